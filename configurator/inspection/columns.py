"""The names that a measurement file gives to positions and characteristics."""

from collections.abc import Iterator, Mapping

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from configurator.display.text import Text
from configurator.intake.headers import Column, names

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
    last_resorts=names(
        "mm, l, length, target, displacement, lunghezza, spostamento, comprimento, deslocamento"
    ),
    asides=r"along|lungo(?: la)?|ao longo|(?<=\w )(?:stroke|corsa|curso)|carriage|slider|table|axis|carro|cursore|tavola|asse"
    r"|mesa|eixo|x",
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
    last_resorts=names(
        "property, dimension, inspection, grandezza, verifica, voce, grandeza, verificação, ensaio"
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
    last_resorts=names("result, risultato, resultado, lettura, leitura"),
)
OPTIONAL_POSITION = Column("position", POSITION.label, _POSITION_HEADERS, required=False, is_numeric=True)
BY_CHARACTERISTIC = (CHARACTERISTIC, MEASURED, UNIT, OPTIONAL_POSITION)

# What the makers' sheets and inspectors call a characteristic, besides its id and its label.
OTHER_NAMES = {
    "g1": "G1 roll, G1 rolling, G1 rollio, G1 rolamento, roll G1, rollio G1",
    "g2": "G2 pitch, G2 pitching, G2 beccheggio, G2 arfagem, pitch G2, beccheggio G2",
    "g3": "G3 yaw, G3 yawing, G3 imbardata, G3 guinada, yaw G3, imbardata G3",
    "g4": "G4 parallelism, G4 parallelismo, G4 paralelismo, G4 parallelismo cursore/basamento, "
    "parallelism G4, parallelismo G4",
    "positioning": "position error, posizionamento, posicionamento, position deviation, linear error, "
    "errore di posizione, errore lineare, erro de posição, erro linear",
    "repeatability": "ripetibilità, repetibilidade, repetitividade",
    "flatness": "planarity, planarità, planicidade, planeza, planaridade",
    "lateral_parallelism": "side parallelism, parallelism side, parallelism lateral, parallelismo laterale, "
    "paralelismo lateral",
    "top_parallelism": "upper parallelism, parallelism top, parallelism upper, parallelismo superiore, "
    "paralelismo superior, paralelismo topo",
    "vertical_parallelism": "parallelism vertical, parallelismo verticale, paralelismo vertical",
    "raceway_parallelism": "parallelism raceway, parallelism raceways, parallelismo piste, parallelismo delle piste, "
    "paralelismo das pistas, paralelismo pista",
    "height": "altezza, altura, quota altezza, cota altura",
    "width": "larghezza, largura",
    "length": "lunghezza, comprimento",
    "dimension_x": "X, quota X, cota X, dimensão X",
    "dimension_y": "Y, quota Y, cota Y, dimensão Y",
    "hole_pitch": "hole spacing, passo fori, passo dei fori, interasse fori, passo dos furos, "
    "distância entre furos",
    "hole_span": "hole span, first hole to last hole",
    "stroke": "travel, extension, estensione, extensão",
    "axial_play": "axial clearance, axial backlash, end play",
    "roughness": "Ra, surface finish, rugosità, rugosità Ra, rugosidade, rugosidade Ra",
    "hardness": "durezza, dureza, HRC, Rockwell hardness",
    "radial_clearance": "clearance, gioco radiale, folga radial",
}
_ANY_PARALLELISM = names("parallelism, parallelismo, paralelismo")
_BESIDE_A_CHARACTERISTIC = (
    r"^\d+[.)]|error|errore|erro|deviation|scostamento|desvio|measured|misurato|medido|actual|rilevato|effettivo|reale|dev|scarto"
    r"|accuracy|precisione"
    r"|precis[aã]o|running|movimento|table|tavola|mesa|carriage|carro|rail|guida|guia|surface|face|piano|superf[ií]cie"
)


def characteristic_columns(labels: Mapping[str, Text]) -> dict[str, Column]:
    """The columns by tolerance id. A part with only one parallelism also accepts plain "parallelism"."""
    parallelisms = [id for id in labels if "parallelism" in id]
    return {
        id: Column(
            id,
            label,
            (
                *_in_every_language(label),
                *names(OTHER_NAMES.get(id, id)),
                *(_ANY_PARALLELISM if parallelisms == [id] else ()),
            ),
            required=False,
            is_numeric=True,
            asides=_BESIDE_A_CHARACTERISTIC,
        )
        for id, label in labels.items()
    }


def _in_every_language(label: Text) -> Iterator[str]:
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            text = str(label)
        yield text
