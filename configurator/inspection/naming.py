"""Which characteristic a row's name stands for, however a measuring program has numbered or shortened it."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from configurator.inspection.entries import unit_named
from configurator.intake.headers import Column, folded

LONGEST_NAME = 200
LEAST_LIKENESS = 0.84  # of a misspelt name
_ONE_WORD_FOR = {
    "flatness": "flat planarita planicidade planeza planaridade planarity",
    "parallelism": "parl par parallel parall paral parallelismo paralelismo",
    "lateral": "lat side laterale lato fianco",
    "top": "upper sup superiore superior topo",
    "vertical": "vert verticale",
    "raceway": "raceways pista piste pistas",
    "height": "altezza altura hgt",
    "width": "larghezza largura",
    "length": "lunghezza comprimento",
    "difference": "diff differenza diferenca variation",
    "hole": "holes foro fori furo furos",
    "roughness": "rugosita rugosidade",
}
_USUAL_WORD = {word: usual for usual, words in _ONE_WORD_FOR.items() for word in words.split()}
# Words that number a feature, or say where or how it was probed, and leave it the same characteristic.
_IDLE = re.compile(
    r"\d+|[a-wz]|p\d+|in|to|at|dei|delle|dell|dos|das|no|nr|dim|fcf|gdt|dist|point|pt|punto|ponto|pos"
    r"|overall|total|totale|left|right|front|rear|centre|center|middle|corner|sx|dx|sinistra|destra|anteriore"
    r"|posteriore|centro|esquerda|direita|frente|longitudinal|longitudinale|transverse|trasversale|transversal"
    r"|datum|rif|ref|plane|plano|block|pattino|patim|slider|cursore|hrc|actual|effettivo|real|rilevato"
    r"|(?:bi|uni)dire\w+|forward|reverse|andata|ritorno|ida|volta"
)
_WORD = re.compile(r"(?<![^\W_])[gwp]\d(?!\d)|[^\W\d_]+|\d+", re.IGNORECASE)
_ENDS_IN_UNIT = re.compile(r"(.+)[(\[_\s](\w+)[)\]]?")
# What else a measuring machine reports. In a plain list, any other unknown name is taken for a mistake.
_OTHER_FEATURE = re.compile(
    r"diam|radius|raggio|raio|width|length|depth|profond|profund|thick|spessore|espessura|angle|angolo|angulo"
    r"|distan|interasse|perpend|ortogonal|square|round|circ[ou]lar|rotond|c[iy]lind|concentr|coa[sx]|run ?out"
    r"|symm|simm?etr|straight|rettilin|retili|retitu|profil|perfil|posi[tzc]|hole|bore|slot|thread|chamfer"
    r"|roughness|hardness|durez|weight|peso|mass"
)


class Named(NamedTuple):
    id: str
    unit: str = ""  # as in "Height (mm)"


class Names:
    """The names of one part's characteristics."""

    def __init__(self, columns: Mapping[str, Column]) -> None:
        self.columns = columns
        self.words = {
            id: {self._words(name, column) for name in (id, *column.headers)} - {frozenset()}
            for id, column in columns.items()
        }
        self.find, self.resembled = cache(self._find), cache(self._resembled)

    def _find(self, name: str) -> Named | None:
        readings = [(_in_words(name), "")]
        if (match := _ENDS_IN_UNIT.fullmatch(readings[0][0])) and unit_named(match[2]):
            readings.insert(0, (match[1], match[2]))
        for text, unit in readings:
            for matches in (self._is_named, self._is_named_with_asides, self._has_the_words):
                if len(ids := [id for id in self.columns if matches(text, id)]) == 1:
                    return Named(ids[0], unit)
        return None

    def _is_named(self, text: str, id: str) -> bool:
        return folded(text) in self.columns[id].ranks

    def _is_named_with_asides(self, text: str, id: str) -> bool:
        return self._is_named(self.columns[id].without_asides(text), id)

    def _has_the_words(self, text: str, id: str) -> bool:
        words = self._words(text, self.columns[id])
        if id in ("flatness", "height"):  # both are measured on the top face
            words -= {"top"}
        return words in self.words[id] and words not in ({"x"}, {"y"})  # "X1" is any coordinate

    def _resembled(self, name: str) -> list[str]:
        """The characteristics that an unknown name could be meant for."""
        name, found = _in_words(name), []
        for id, column in self.columns.items():
            words = self._words(name, column)
            if (
                any(known <= words and known not in ({"x"}, {"y"}) for known in self.words[id])
                or ("parallelism" in words and "parallelism" in id)
                or get_close_matches(re.sub(r"\d+$", "", folded(name)), list(column.ranks), 1, LEAST_LIKENESS)
            ):
                found.append(id)
        return found

    @staticmethod
    def _words(text: str, column: Column) -> frozenset[str]:
        spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", text)
        words = (folded(word) for word in _WORD.findall(spaced) if column.without_asides(word))
        return frozenset(_USUAL_WORD.get(word, word) for word in words if word and not _IDLE.fullmatch(word))


def _in_words(name: str) -> str:
    """A drawing's symbols stand for the names."""
    return re.sub("//|[∥⫽]", " parallelism ", re.sub("[⏥▱]", " flatness ", name[:LONGEST_NAME])).strip()


def is_other_feature(name: str) -> bool:
    words = (folded(word) for word in _WORD.findall(name[:LONGEST_NAME]))
    return name.startswith(("Ø", "⌀")) or any(
        _OTHER_FEATURE.match(_USUAL_WORD.get(word, word)) for word in words
    )
