"""The two layouts of a measurement file, and the names that their columns and rows go by."""

from collections.abc import Iterator

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from configurator.intake.headers import Column
from configurator.text import Text

_POSITION_HEADERS = (
    *("pos", "posizione", "posição", "measuring position", "nominal position", "target position"),
    *("carriage position", "stroke position", "posizione cursore", "posizione nominale", "posição nominal"),
)
POSITION = Column(
    "position",
    _("Position"),
    _POSITION_HEADERS,
    is_numeric=True,
    vague_headers=("x", "stroke", "travel", "distance", "corsa", "quota", "distanza", "curso", "distância"),
)
UNIT = Column("unit", _("Unit"), ("units", "uom", "unità", "unità di misura", "unidade"), required=False)
CHARACTERISTIC = Column(
    "characteristic",
    _("Characteristic"),
    ("caratteristica", "característica"),
    vague_headers=(
        *("id", "name", "check", "feature", "parameter", "item", "test", "description"),
        *("controllo", "parametro", "descrizione", "denominazione", "descrição", "nome"),
    ),
)
MEASURED = Column(
    "measured",
    _("Measured"),
    (
        *("measured value", "measured error", "error measured", "measured deviation", "actual", "reading"),
        *("misurato", "valore misurato", "rilevato", "valore rilevato", "errore rilevato"),
        *("medido", "valor medido", "erro medido", "desvio medido"),
    ),
    is_numeric=True,
    vague_headers=(
        *("value", "measurement", "error", "deviation"),
        *("valore", "misura", "errore", "scostamento", "valor", "medida", "medição", "erro", "desvio"),
    ),
)
OPTIONAL_POSITION = Column("position", POSITION.label, _POSITION_HEADERS, required=False, is_numeric=True)
BY_CHARACTERISTIC = (CHARACTERISTIC, MEASURED, UNIT, OPTIONAL_POSITION)

# What the makers' own sheets call a characteristic, and the same in the other languages.
MAKERS_NAMES = {
    "g1": ("G1 roll", "G1 rollio", "G1 rolamento", "Precisione G1"),
    "g2": ("G2 pitch", "G2 beccheggio", "G2 arfagem", "Precisione G2"),
    "g3": ("G3 yaw", "G3 imbardata", "G3 guinada", "Precisione G3"),
    "g4": ("G4 parallelism", "G4 parallelismo", "G4 parallelismo cursore/basamento", "Precisione G4"),
    "positioning": (
        "position error",
        "positioning error",
        "errore di posizionamento",
        "erro de posicionamento",
    ),
    "flatness": ("planarità", "planicidade", "planeza"),
    "lateral_parallelism": (
        "parallelismo laterale",
        "parallelismo di movimento laterale",
        "paralelismo lateral",
    ),
    "top_parallelism": ("parallelismo superiore", "paralelismo superior"),
}


def characteristic_column(id: str, label: Text) -> Column:
    names = (*_in_every_language(label), *MAKERS_NAMES.get(id, ()))
    return Column(id, label, names, required=False, is_numeric=True)


def _in_every_language(label: Text) -> Iterator[str]:
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            text = str(label)
        yield text
