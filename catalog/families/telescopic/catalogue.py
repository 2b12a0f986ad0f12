"""Telescopic rails as engineering records."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from calculations.assessment import Assessment
from calculations.curves import NO_CURVE, Curve
from calculations.methods.telescopic.limits import (
    HEGRA_DAMPED_MAX_C,
    MAX_ACCELERATION_M_S2,
    light_rail_limit_m_s,
)
from calculations.methods.telescopic.method import TelescopicMethod
from calculations.methods.telescopic.records import (
    CATALOGUE,
    Execution,
    Line,
    Material,
    Rail,
    Size,
    TelescopicApplication,
    Traits,
    sources_for,
    uncoded_options,
)
from calculations.tolerances import Tolerance
from catalog.bill_of_materials import BomLine, PriceItem
from catalog.codes.telescopic import GROUP_LABELS, MATERIALS, Offer, TelescopicCodes, build_code
from catalog.envelope import Envelope
from catalog.families.base import FamilyCatalogue, OptionGroup, PartFacts, within_series_limits
from catalog.families.telescopic import pieces
from catalog.families.telescopic.envelope import rail_envelope
from catalog.families.telescopic.pieces import OPTION_LABELS
from catalog.families.telescopic.rules import LINES, RULES
from catalog.families.telescopic.solids import rail_model, rail_outer
from catalog.families.telescopic.tolerances import rail_tolerances
from catalog.models.telescopic import (
    TABLES,
    TelescopicHoleRows,
    TelescopicHoles,
    TelescopicOption,
    TelescopicRail,
    TelescopicSize,
    TelescopicTolerance,
)
from catalog.rows import Row, SeriesRows
from catalog.solids import Model, Outer

RATINGS = ("c0_radial_n", "c0_axial_n", "mx_nm", "my_nm", "mz_nm", "dynamic_n", "endurance_n")
SPEED_CHARTS = {Line.TELESCOPIC_RAIL: "telescopic_speed", Line.TELERACE: "telerace_speed"}
SAMPLE_SURCHARGE_EUR = 15.0
Assessed = Assessment[TelescopicApplication, Rail] | None


class TelescopicCatalogue(FamilyCatalogue[TelescopicApplication, Rail]):
    kind = "telescopic"
    tables = TABLES
    rules = RULES
    application_type = TelescopicApplication
    trial_inputs = (
        {"orientation": "flat", "rails": 1, "double_stroke": True},
        {"vehicle": True, "damping": True, "material": "stainless", "rails": 3},
    )

    def read(
        self, offered: Sequence[SeriesRows], curves: Mapping[str, Curve], every: Sequence[SeriesRows]
    ) -> None:
        self.parts = tuple(rail for rows in offered for rail in _rails(rows, rows.charts(CATALOGUE, curves)))
        offers: dict[str, dict[str, dict[str, Offer]]] = {}
        self._holes: dict[str, TelescopicHoles] = {}
        self._hole_rows: dict[str, TelescopicHoleRows] = {}
        self._tolerances = {rows.series.code: rows.instances(TelescopicTolerance) for rows in offered}
        for rows in offered:
            for option in rows.tables[TelescopicOption]:
                tokens = offers.setdefault(option["size"], {}).setdefault(option["group"], {})
                tokens[option["token"]] = Offer(option["on_request"], option["max_length_mm"])
            self._holes |= {holes.pk: holes for holes in rows.instances(TelescopicHoles)}
            self._hole_rows |= {heights.pk: heights for heights in rows.instances(TelescopicHoleRows)}
        self._codes: TelescopicCodes = TelescopicCodes(self.parts, offers)
        self._executions = cache(self._build_executions)

    def method(self, application: TelescopicApplication) -> TelescopicMethod:
        return TelescopicMethod(application)

    def candidates(self, application: TelescopicApplication) -> Sequence[Rail]:
        return self._executions(
            application.material, application.needs_lock, application.damping, application.double_stroke
        )

    def _build_executions(
        self, material: Material, lock: bool, damping: bool, both_ways: bool
    ) -> tuple[Rail, ...]:
        """A row that lacks a wanted option stays in the list: its failed check explains the near miss."""
        wanted = {
            "material": next((token for token, name in MATERIALS.items() if name == material), ""),
            "lock": "VG" if lock else "",
            "damping": "DG" if damping else "",
            "double_stroke": "B" if both_ways else "",
        }
        rails = []
        for rail in self.parts:
            if rail.c0_radial_n is not None:
                offers = self._codes.offers(rail)
                chosen: dict[str, Any] = {
                    group: token for group, token in wanted.items() if token in offers.get(group, ())
                }
                rails.append(self._codes.configure(rail, Execution(**chosen)))
        return tuple(rails)

    def as_ordered(self, part: Rail, application: TelescopicApplication) -> Rail:
        return part if part.rails or application.rails == 2 else replace(part, rails=application.rails)

    def siblings(self, part: Rail) -> list[Rail]:
        """Every row of the part's series that is made in its material."""
        material = part.execution.material
        return [
            self._codes.configure(rail, Execution(material=material))
            for rail in self.parts
            if rail.series == part.series
            and (not material or material in self._codes.offers(rail).get("material", ()))
        ]

    def option_groups(self, part: Rail) -> list[OptionGroup]:
        groups = []
        for group, offers in self._codes.offers(part).items():
            if group == "steel" and part.material != "stainless":
                continue
            if offers and group != "hand":  # a set is a pair, so it has one rail of each hand
                choices = {"": str(OPTION_LABELS.get((group, ""), _("Standard")))}
                for token, offer in offers.items():
                    label = pieces.option_label(part.size, group, token)
                    if not uncoded_options(part.size.line, Execution(**dict[str, Any]({group: token}))):
                        label = f"{token} · {label}"
                    if offer.on_request:
                        label = _("%(option)s (on request)") % {"option": label}
                    choices[token] = label
                label = str(capfirst(GROUP_LABELS[group]))
                groups.append(OptionGroup(group, label, getattr(part.execution, group), choices))
        return groups

    def by_material(self, part: Rail) -> dict[str, Rail]:
        tokens = ("", *self._codes.offers(part).get("material", ()))
        rails = (self._codes.configure(part, Execution(material=token)) for token in tokens)
        return {rail.material: rail for rail in rails}

    def facts(self, part: Rail) -> PartFacts:
        size = part.size
        return PartFacts(
            base_code=part.base_code,
            length_mm=part.length_mm,
            stroke_mm=part.stroke_mm,
            mass_kg=part.mass_kg,
            source=part.source,
            ratings={name: getattr(part, name) for name in RATINGS} | {"deflection_t": size.deflection_t},
            dimensions={
                "overall_length_mm": part.overall_length_mm if size.extra_length_mm else None,
                "height_mm": size.height_mm,
                "width_mm": size.width_mm,
            },
            limits=within_series_limits(size.make, _limits(part)),
            set_name="" if part.rails in (None, 2) else _("set"),
        )

    def tolerances(self, part: Rail, assessment: Assessed) -> list[Tolerance]:
        return list(rail_tolerances(part, self._tolerances[part.series]))

    def envelope(self, part: Rail, assessment: Assessed) -> Envelope:
        wants_both_ways = assessment is not None and assessment.application.double_stroke
        holes, rows = self._holes.get(part.base_code), self._hole_rows.get(part.size.code)
        return rail_envelope(part, holes, rows, wants_both_ways)

    def outer(self, part: Rail, assessment: Assessed) -> Outer:
        return rail_outer(part)

    def model(self, part: Rail, assessment: Assessed) -> Model:
        printed = next(rail for rail in self.parts if rail.base_code == part.base_code)
        holes, rows = self._holes.get(part.base_code), self._hole_rows.get(part.size.code)
        return rail_model(
            part,
            printed.stroke_mm / printed.length_mm,
            holes,
            rows,
            assessment.application if assessment else None,
        )

    def bill_of_materials(self, part: Rail, assessment: Assessed) -> list[BomLine]:
        count = part.rails or (assessment.application.rails if assessment else 2)
        return pieces.bill_of_materials(part, count)

    def price_items(self) -> Iterator[PriceItem]:
        """Sample rule: €20 + €0.002 × length × height in mm; twice that in stainless or aluminium."""
        surcharges = {}
        for rail in self.parts:
            offers = self._codes.offers(rail)
            plain_eur = 20 + 0.002 * rail.length_mm * (rail.size.height_mm or rail.size.size)
            for token in ("", *offers.get("material", ())):
                factor = 2 if token or rail.material != "steel" else 1
                sample_eur = None if rail.c0_radial_n is None else factor * plain_eur
                yield PriceItem(build_code(rail, Execution(material=token)), sample_eur)
            for group in offers.keys() - {"material", "hand"}:
                surcharge_eur = None if group == "special" else SAMPLE_SURCHARGE_EUR
                for token in offers[group]:
                    surcharges[pieces.extra_code(rail, token)] = surcharge_eur
        yield from (PriceItem(*surcharge) for surcharge in surcharges.items())


def _limits(rail: Rail) -> dict[str, float | None]:
    size = rail.size
    speed_m_s = light_rail_limit_m_s(rail) if size.line is Line.LIGHT_RAIL else size.max_speed_m_s
    max_c = (
        min(size.max_temperature_c, HEGRA_DAMPED_MAX_C) if rail.execution.damping else size.max_temperature_c
    )
    return {
        "min_temperature_c": size.min_temperature_c,
        "max_temperature_c": max_c,
        # Where the speed limit falls with the length, the table gives only its highest value.
        "top_speed_m_s" if size.line in SPEED_CHARTS else "max_speed_m_s": speed_m_s,
        "max_acceleration_m_s2": MAX_ACCELERATION_M_S2 if size.line is Line.TELESCOPIC_RAIL else None,
        "lock_load_n": size.lock_load_n,
    }


def _rails(rows: SeriesRows, charts: Mapping[str, Curve]) -> Iterator[Rail]:
    rails = rows.by_parent(TelescopicRail)
    for size in (_size(row, rows, charts) for row in rows.of_series(TelescopicSize)):
        for row in sorted(rails[size.code], key=lambda row: row["length_mm"]):
            yield Rail(**row, base_code=row["code"], series=size.series, size=size, material=size.material)


def _size(row: Row, rows: SeriesRows, charts: Mapping[str, Curve]) -> Size:
    line, traits = LINES[rows.series.method], rows.traits(Traits)
    return Size(
        **row,
        series=rows.series.code,
        line=line,
        make=rows.make,
        traits=traits,
        sources=sources_for(line, rows.make, row["source"]),
        q_chart=charts.get("telescopic_q_dse" if traits.sag_by_length else "telescopic_q", NO_CURVE),
        position_chart=charts.get("telerace_fp", NO_CURVE) if line is Line.TELERACE else NO_CURVE,
        speed_chart=charts.get(SPEED_CHARTS.get(line, ""), NO_CURVE),
    )
