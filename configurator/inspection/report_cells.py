"""The figures in a report's cells, each with the unit that the file states for it."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.tolerances import Tolerance
from configurator.inspection.claims import is_accepted
from configurator.inspection.entries import (
    HRC,
    INCH,
    LARGEST_VALUE,
    MM,
    SCALES,
    SCREW,
    Claims,
    Entry,
    Figure,
    Pair,
    as_a_size,
    one_unit,
    unit_named,
)
from configurator.inspection.plan import Plan
from configurator.inspection.roles import Role
from configurator.inspection.sheets import VALUES, Field, Sheet
from configurator.intake.cells import CellError, Number, read_as_decimal, read_number
from configurator.intake.headers import folded
from configurator.intake.limits import shortened
from configurator.intake.tables import Row

_NOTHING = re.compile(r"[-–—/.*]+|n[./]?[ad]\.?", re.IGNORECASE)
_EITHER_SIDE = re.compile(r"±|\+ ?/? ?[-−]")
_BEFORE_LIMITS = re.compile(r"(?=±|\+ ?/? ?[-−])|(?<=[\dm]) ?(?=\+[\d.,]+ ?/)|(?<=[\dm]) (?=0/)")
_AT_MOST = re.compile(r"(?:≤|<=?|m[aá]x\.?) ?(.+)|(.+?) ?m[aá]x\.?", re.IGNORECASE)
_TWO_LIMITS = re.compile(
    r"([-+−]?[\d.,]+) ?(?:/|÷|\.\.\.?|…|to|a|[-–](?= ?\d)(?<!\s-)| [-–] | ) ?([-+−]?[\d.,]+\D*)"
)


class Place(NamedTuple):
    row: Row
    field: Field
    label: str = ""  # of the row, where that and not the header says what the cell holds
    unit: str = ""  # in that label

    @property
    def text(self) -> str:
        return self.row.text(self.field.key)

    @property
    def is_filled(self) -> bool:
        return bool(self.text) and not _NOTHING.fullmatch(self.text)


class Cells:
    """Raises `CellError` for a cell that cannot be read."""

    def __init__(self, sheet: Sheet, plan: Plan) -> None:
        self.sheet, self.plan = sheet, plan

    def position(self, place: Place, row_unit: str = "") -> Figure | None:
        if (number := self.sheet.table.number(place.row, place.field.key)) is None:
            return None
        unit = one_unit(number.value, [number.unit] if number.unit else [], MM, is_position=True)
        is_in_inches = unit_named(row_unit) == INCH  # a unit column's µm are those of the errors
        figure = self._figure(place, number, unit or (INCH if is_in_inches else ""))
        if abs(figure.value * SCALES[figure.unit or MM] / 1000) > LARGEST_VALUE:
            raise CellError(_("“%(text)s” is too large.") % {"text": shortened(place.text)})
        return figure

    def is_same_position(self, one: Place, other: Place) -> bool:
        first, second = self.position(one), self.position(other)
        return bool(first and second and first.value == second.value)

    def footer_entry(self, tolerance: Tolerance, place: Place, unit: str) -> Entry:
        """A figure such as the repeatability below a run. The column that it happens to be in gives it no unit."""
        row, field = place.row, place.field
        number = self.sheet.table.number(row, field.key)
        assert number
        own_unit = read_as_decimal(row.cells[field.key]).unit
        stated = [
            text for text in (own_unit, unit, row.text(str(field.place + 1))) if text and unit_named(text)
        ]
        is_among_errors = field.is_characteristic or field.name is Role.DEVIATION or bool(field.run)
        if not stated and (own_unit or (is_among_errors and number.unit)):
            stated = [number.unit]
        figure = self._figure(place, number, one_unit(number.value, stated, tolerance.unit))
        return Entry(row.number, tolerance, [Pair(figure)])

    def entry(
        self,
        tolerance: Tolerance,
        values: list[tuple[Role, str, Place]],
        others: Mapping[str, Place],
        row_units: Iterable[str] = (),
        position: Figure | None = None,
    ) -> Entry:
        """`values` have a role and a run each. `row_units` are for the figures that have no unit of their own."""
        filled = [each for each in values if each[2].is_filled] or [each for each in values if each[2].text]
        stated = [unit for unit in row_units if unit and not _NOTHING.fullmatch(unit)]
        target = position if tolerance.id == SCREW else None
        figures = [
            (role, run, self._measured(place, tolerance, stated, target)) for role, run, place in filled
        ]
        entry = Entry((filled or values)[0][2].row.number, tolerance, [], position)
        if figures:
            entry.claims = self._claims(others, tolerance)
            self._read_nominal(entry, others.get(Role.NOMINAL), stated)
            self._share_units(entry, [figure for _role, _run, figure in figures], stated)
            entry.pairs = _paired(figures, list(dict.fromkeys(run for _role, run, _place in values)))
        return entry

    def _measured(
        self, place: Place, tolerance: Tolerance, row_units: list[str], target: Figure | None = None
    ) -> Figure:
        key = place.field.key
        header_unit = self.sheet.table.headers[key].unit
        if size := as_a_size(
            place.row.cells[key], tolerance, place.unit or header_unit or next(iter(row_units), ""), target
        ):
            return self._stated(place, Number(size.value, size.unit or header_unit), tolerance)
        number = self.sheet.table.number(place.row, key)
        assert number is not None
        return self._stated(place, number, tolerance)

    def _stated(self, place: Place, number: Number, tolerance: Tolerance) -> Figure:
        unit = number.unit
        if unit == self.sheet.table.headers[place.field.key].unit:
            unit = self._meant_for(tolerance, place.unit or unit)
        unit = one_unit(number.value, [unit] if unit else [], tolerance.unit)
        return self._figure(place, number, HRC if tolerance.unit == HRC else unit)

    def _meant_for(self, tolerance: Tolerance, header_unit: str) -> str:
        """The unit of a header, less what is not meant for this characteristic."""
        if tolerance.unit == HRC and unit_named(header_unit):  # a hardness among the deviations
            return ""
        names = self.plan.columns[tolerance.id].ranks  # "G1 (roll, µm)"
        parts = (part.strip() for part in re.split(r"[()\[\],;]", header_unit))
        return " ".join(part for part in parts if part and folded(f"{tolerance.id} {part}") not in names)

    @staticmethod
    def _figure(place: Place, number: Number, unit: str) -> Figure:
        is_text = isinstance(place.row.cells[place.field.key], str)
        return Figure(number.value, unit, place.label or place.field.text, is_text)

    @staticmethod
    def _share_units(entry: Entry, figures: list[Figure], row_units: list[str]) -> None:
        """A row's unit may differ from that of one column, as long as it is meant for another."""
        if not row_units:
            return
        own_unit, nominal = entry.tolerance.unit, entry.nominal
        unit = one_unit(max(abs(figure.value) for figure in figures), row_units, own_unit)
        if all(figure.unit not in ("", unit) for figure in [*figures, *([nominal] if nominal else [])]):
            one_unit(figures[0].value, [figures[0].unit, *row_units], own_unit)
        for figure in figures:
            figure.unit = figure.unit or unit
        if nominal and not entry.tolerance.is_size:  # the nominal of a size shows its own unit
            nominal.unit = nominal.unit or unit

    def _read_nominal(self, entry: Entry, place: Place | None, row_units: list[str]) -> None:
        """The cell may hold the tolerance too, as "45 ±0.1", or only that, as "max 0.02"."""
        if not place or not place.is_filled:
            return
        tolerance = entry.tolerance
        size, *limit = _BEFORE_LIMITS.split(place.text[:100], maxsplit=1)
        is_only_limits = (
            not size.strip()
            or _AT_MOST.fullmatch(size)
            or (tolerance.unit == HRC and _TWO_LIMITS.fullmatch(size))
        )
        if not is_only_limits:
            cells = place.row.cells | {place.field.key: size.strip()} if limit else place.row.cells
            entry.nominal = self._measured(
                place._replace(row=place.row._replace(cells=cells)), tolerance, row_units
            )
        if (limit or is_only_limits) and not (entry.claims.upper or entry.claims.lower):
            text = limit[0] if limit else size
            entry.claims.lower, entry.claims.upper = self._limits(
                place._replace(label="tol"), text, tolerance
            )

    def _claims(self, places: Mapping[str, Place], tolerance: Tolerance) -> Claims:
        """What cannot be read here is passed over, since none of it is judged."""
        claims = Claims()
        if place := places.get(Role.TOLERANCE):
            claims.lower, claims.upper = self._limits(place, place.text, tolerance)
        for role in (Role.UPPER, Role.LOWER, Role.EXCESS):
            if (place := places.get(role)) and place.is_filled:
                with suppress(CellError):
                    setattr(claims, role, self._measured(place, tolerance, []))
        for role, yes_means in ((Role.EXCESS, False), (Role.STATUS, True)):
            text = places[role].text if role in places else ""
            if claims.is_accepted is not False and (verdict := is_accepted(text, yes_means)) is not None:
                claims.is_accepted, claims.verdict = verdict, shortened(text)
        return claims

    def _limits(self, place: Place, text: str, tolerance: Tolerance) -> tuple[Figure | None, Figure | None]:
        """The lower and the upper, from "±0.1", "+0.1/-0.05", "58-62", "≤ 20 µm" or a bare number."""
        text = " ".join(text[:60].split())
        at_most, both = _AT_MOST.fullmatch(text), _TWO_LIMITS.fullmatch(text)
        parts = (
            both.groups() if both else [(at_most[1] or at_most[2]) if at_most else _EITHER_SIDE.sub("", text)]
        )
        try:
            numbers = [read_number(part.strip()) for part in parts]
            unit = numbers[-1].unit or self.sheet.table.headers[place.field.key].unit
            limits = [self._stated(place, Number(value, unit), tolerance) for value, _unit in sorted(numbers)]
        except CellError:
            return None, None
        if both:
            return limits[0], limits[1]
        most = limits[0]
        if at_most or (tolerance.least_um is not None and not _EITHER_SIDE.search(text)):
            return None, most if at_most else None  # a bare number does not say where a lopsided band lies
        return Figure(Decimal(-1) * most.value, most.unit, most.header), most


def _paired(figures: list[tuple[Role, str, Figure]], runs: list[str]) -> list[Pair]:
    """An actual value and a deviation belong together if they are of one run, or the only two."""
    by_run: dict[str, Pair] = {}
    is_one_pair = sorted(role for role, _run, _figure in figures) == sorted(VALUES) and "" in runs
    for role, run, figure in figures:
        pair = by_run.setdefault("" if is_one_pair else run, Pair(run=0 if is_one_pair else runs.index(run)))
        setattr(pair, role, figure)
    return list(by_run.values())
