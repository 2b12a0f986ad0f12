"""What a header in a measuring machine's report says that its column holds."""

import re
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from configurator.inspection.columns import CHARACTERISTIC, POSITION, UNIT
from configurator.intake.headers import (
    CLEAR,
    LAST_RESORT,
    LONGEST_HEADER,
    VAGUE,
    Column,
    is_unit,
    match_headers,
    names,
)


class Role(StrEnum):
    NAME = "characteristic"
    POSITION = "position"
    UNIT = "unit"
    NOMINAL = "nominal"
    ACTUAL = "actual"
    DEVIATION = "deviation"
    UPPER = "upper"
    LOWER = "lower"
    TOLERANCE = "tolerance"
    EXCESS = "excess"
    STATUS = "status"
    SERIAL = "serial"
    AXIS = "ax"  # of a report in blocks, whose names stand above each header


_OF_A_VALUE = r"values?|val|valor[ei]?|valores|size|dimension[e]?|dimens[aã]o|quota|cota|misura|medida"
_OF_A_POSITION = r"position|pos|posizione|posi[cç][aã]o"


def _column(
    role: Role, clear: str, vague: str = "", last_resorts: str = "", asides: str = _OF_A_VALUE
) -> Column:
    vague_headers, last = (names(text) if text else () for text in (vague, last_resorts))
    return Column(role, role, names(clear), vague_headers=vague_headers, last_resorts=last, asides=asides)


def _limit_names(sides: str, own: str) -> str:
    kinds = names(
        "tol, toll, tolerance, tolleranza, tolerância, limit, lim, limite, spec, spec limit, tol limit, "
        "tolerance limit, specification limit, limite tolleranza, limite tolerância"
    )
    both_orders = (f"{kind} {side}, {side} {kind}" for kind in kinds for side in names(sides))
    return ", ".join([own, *both_orders])


ROLES = (
    POSITION,
    _column(
        Role.NOMINAL,
        "nom, nominale, nominali, nominais, target, theoretical, theo, teorico, design, drawing, set value, "
        "setpoint, commanded, command, programmed, comandata, comandada, programmata, programada, teorica, alvo, "
        "obiettivo, objetivo",
        "reference, expected, required, requirement, specified, spec, specification, riferimento, richiesto, previsto, "
        "prescritto, referência, especificado, especificação",
        asides=f"{_OF_A_VALUE}|{_OF_A_POSITION}",
    ),
    _column(
        Role.ACTUAL,
        "act, actuals, meas, measured, reading, effettivo, effettiva, misurato, misurata, rilevato, rilevata, "
        "reale, attuale, medido, real, atual, efetivo, efectivo, efetiva, encontrado, obtido, riscontrato, "
        "observed, posição medida, cota medida, dimensão medida, laser reading, measured result, "
        "measurement result, measurement value",
        "value, measurement, valore, misura, misurazione, valor, medida, medição",
        "result, results, risultati, resultados, risultato, resultado, lettura, leitura, laser",
        asides=f"{_OF_A_VALUE}|{_OF_A_POSITION}|laser",
    ),
    _column(
        Role.DEVIATION,
        "dev, deviations, scostamento, scost, scarto, deviazione, desvio, desv, measured deviation, "
        "measured error, error measured, errore rilevato, errore misurato, scostamento rilevato, erro medido, "
        "desvio medido, actual deviation, deviation from nominal, dev from nominal",
        "error, err, errore, erro, difference, diff, differenza, diferença, delta, Δ, afastamento",
    ),
    _column(
        Role.UPPER,
        _limit_names(
            "plus, upper, up, high, hi, max, sup, superiore, superior, massimo, máximo, máxima",
            "usl, utl, ul, lse, lss, ls, upper deviation, upper dev, scostamento superiore, scost sup, "
            "desvio superior, afastamento superior",
        ),
    ),
    _column(
        Role.LOWER,
        _limit_names(
            "minus, lower, low, lo, lw, min, inf, inferiore, inferior, minimo, mínima",
            "lsl, ltl, ll, lie, lsi, li, lower deviation, lower dev, scostamento inferiore, scost inf, "
            "desvio inferior, afastamento inferior",
        ),
    ),
    _column(
        Role.TOLERANCE,
        "tol, toll, tolerances, tolleranza, tolleranze, tolerância, tolerâncias",
        "limit, limits, limite, allowed, ammesso, admissível, errore ammesso, errore max ammesso, erro admissível",
    ),
    _column(
        Role.EXCESS,
        "out of tol, out of tolerance, oot, out, out of spec, exceed, exceeds, exceeded, exceedance, fuori tol, "
        "fuori toll, fuori tolleranza, eccedenza, superamento, fora de tol, fora de tolerância, excesso, excedente",
    ),
    _column(
        Role.STATUS,
        "verdict, judgment, judgement, judge, pass fail, ok nok, ok ng, ok ko, ok, in tol, in tolerance, "
        "evaluation, conformity, esito, stato, giudizio, conforme, conformità, estado, situação, avaliação, "
        "conformidade, parecer, aprovado",
    ),
    _column(
        Role.SERIAL,
        "serial number, serial no, sn, matricola, numero di serie, número de série, nº de série",
        asides="",
    ),
    _column(Role.AXIS, "ax, axis", asides=""),
    UNIT,
    _column(Role.UNIT, "um, u m, un, unid, udm, unit of measure, unidade de medida", asides=""),
    CHARACTERISTIC,
    _column(
        Role.NAME,
        "characteristics, characteristic name, nome caratteristica",
        "feature name, element, element name, elemento, label, designation, designação, measurement item, "
        "measured item, inspection item, item name, dimension name, char, parâmetro, controlo, controle",
        "dim, type, tipo, dimensione, dimensão, cota",
        asides="",
    ),
)
_DIRECTION = re.compile(
    r"(?<![^\W_])(?:(?:on|in|di|de|na) )?(?:forwards?|fwd|fw|outward|reverse|rev|backwards?|back|bwd|bw|return"
    r"|andata|avanti|ritorno|indietro|ida|avan[cç]o|volta|retorno|recuo|regresso"
    r"|positiv[eoa]|negativ[eoa])(?![^\W_])\.?|[↑↓→←]|\([-+−]\)|(?<=\w) ?[-+−](?= *(?:$|[(\[]))",
    re.IGNORECASE,
)
_RUN_WORD = re.compile(
    r"(?<![^\W_])(?:run|pass|trial|sample|cycle|direction|dir|prova|ciclo|passata|campione|direzione|ensaio"
    r"|amostra|passagem|sentido)(?![^\W\d_])\.?",
    re.IGNORECASE,
)
_RUN_NUMBER = re.compile(r"(?<![\d.,])(?<!\b[gGwW])(?:#|n[.°º] ?)?\d{1,2}[ªº°]?(?![\d.,])")
_LEFT_OVER = re.compile(r"[(\[][ ,]*[)\]]|(?<=[(\[])[ ,]+|[ ,]+(?=[)\]])")
_OF_A_TOLERANCE = re.compile(r"tol|lim", re.IGNORECASE)


class Meaning(NamedTuple):
    name: str  # a `Role`, or the id of a tolerance
    rank: int  # of two columns with one meaning, the lower is read
    unit: str
    run: str = ""  # what tells one of several runs or repeats from the others


# One column for each rank of each role, the clearest first, so that a match tells its rank too.
_RANKED = {
    Column(
        f"{role.name} {place} {rank}",
        "",
        tuple(name for name in role.ranks if role.ranks[name] == rank),
        asides=role.asides,
    ): (
        Role(role.name),
        rank,
    )
    for rank in (CLEAR, VAGUE, LAST_RESORT)
    for place, role in enumerate(ROLES)
}
_ROLE_AND_RANK = {column.name: found for column, found in _RANKED.items()}


def meaning(text: str, characteristics: Iterable[Column] = ()) -> Meaning | None:
    """
    >>> meaning("-TOL").name, meaning("Toll. + [mm]").name, meaning("Deviation %")
    (<Role.LOWER: 'lower'>, <Role.UPPER: 'upper'>, None)
    >>> meaning("Errore ritorno 2 (µm)")[2:]
    ('µm', 'ritorno 2')
    """
    if "%" in text or len(text) > LONGEST_HEADER:
        return None
    text, columns = " ".join(text.split()), (*characteristics, *_RANKED)
    text = re.sub(r"(?i)\breal\b", "reale", text)  # or "Valor real" would be a value in Brazil's currency
    if _OF_A_TOLERANCE.search(text):
        return _matched(_signs_in_words(text), [], columns)
    marks: list[str] = []
    for pattern in (_DIRECTION, _RUN_WORD, _RUN_NUMBER):
        if not (more := pattern.findall(text)) and pattern is not _DIRECTION:
            continue
        marks += more
        text = _LEFT_OVER.sub("", pattern.sub(" ", text)).strip(" _-")
        if found := _matched(text, marks, columns):
            return found
    unit = text.strip("()[] ")
    # "Forward (µm)", "Run 2" or just "3". A bare "Run" or "Direction" heads a column of labels.
    if any(not _RUN_WORD.fullmatch(mark) for mark in marks) and (not unit or is_unit(unit)):
        return Meaning(Role.ACTUAL, VAGUE, unit, _run(marks))
    return None


def _matched(text: str, marks: list[str], columns: tuple[Column, ...]) -> Meaning | None:
    for column, (header,) in match_headers([text], columns).items():
        name, rank = _ROLE_AND_RANK.get(column, (column, CLEAR))
        if name is Role.POSITION and text.casefold().strip(".") == "pos":  # often just the number of a line
            rank += 1
        is_measured = name in (Role.ACTUAL, Role.DEVIATION) or not isinstance(name, Role)
        if is_measured or not marks:
            return Meaning(name, rank, header.unit, _run(marks))
    return None


def _run(marks: list[str]) -> str:
    return " ".join(mark.strip() for mark in marks).casefold()


def _signs_in_words(text: str) -> str:
    """Headers are compared without their punctuation, which is all that tells +Tol from -Tol."""
    text = re.sub(r"\(?(?:±|\+ ?/? ?[-−])\)?", " ", text)
    text = re.sub(r"\(\+\)|\+", " plus ", text)
    return re.sub(r"\([-−–]\)|^[-−–]|[-−–](?= *(?:$|[(\[]))", " minus ", text).strip()
