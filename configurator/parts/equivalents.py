"""Parts of other series that fit a part's space and carry its load. A missing figure is never a match."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calculations.application import InputError
from calculations.assessment import LESS_PAYLOAD, Method
from calculations.checks import Status
from calculations.methods.curved.order import order_by_code
from calculations.selection import select
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing

Measures = dict[str, float | None]


@dataclass(frozen=True, kw_only=True)
class Rules:
    """Only static ratings are compared: the series' dynamic ones rest on different formulas."""

    ratings: tuple[str, ...]
    space: tuple[str, ...] = ("length_mm", "height_mm", "width_mm")
    # Where a substitute has the second rating as well, the lower of the two counts.
    lesser_ratings: Mapping[str, str] = field(default_factory=dict)
    # What a substitute must also offer, as inputs to the family's method.
    features: Callable[[Listing], Mapping[str, Any]]
    # Only parts with the same value of this are compared, because the others' figures mean something else.
    sort: Callable[[Listing], object] = lambda listing: None


def _rail_features(listing: Listing) -> dict[str, Any]:
    rail = listing.part
    return {
        "material": rail.material,
        "lock": bool(rail.execution.lock or rail.size.lock_load_n),
        "damping": bool(rail.execution.damping or rail.size.damped),
        "double_stroke": bool(rail.execution.double_stroke) or rail.size.double_stroke == "standard",
    }


def _guide_features(listing: Listing) -> dict[str, Any]:
    order = order_by_code(listing.part)
    return {"blocks": order.blocks, "rails": order.rails}


RULES = {
    "telescopic": Rules(
        ratings=("c0_radial_n", "c0_axial_n", "mx_nm", "my_nm", "mz_nm"),
        lesser_ratings={"c0_radial_n": "endurance_n"},
        features=_rail_features,
    ),
    "axis": Rules(
        ratings=(
            "fz_static_n",
            "fy_static_n",
            "mx_static_nm",
            "my_static_nm",
            "mz_static_nm",
            "screw_static_n",
        ),
        features=lambda listing: {"covered": listing.part.has_bellows},
    ),
    "stage": Rules(
        ratings=("c0_radial_n", "set_rating_n"),
        features=lambda listing: {"sliding": bool(listing.facts.dimensions["band_width_mm"])},
        # A table, a double rail with its blocks, or loose rails, whose width is that of one side alone.
        sort=lambda listing: (listing.part.row.size.is_table, listing.facts.dimensions["spacing_mm"] is None),
    ),
    "curved": Rules(
        ratings=("c0_n", "ma_nm", "mb_nm", "mc_nm"),
        space=("height_mm", "width_mm", "block_length_mm"),
        lesser_ratings={"c0_n": "c0_curve_n", **{f"m{axis}_nm": f"m{axis}_curve_nm" for axis in "abc"}},
        features=_guide_features,
        sort=lambda listing: listing.facts.dimensions["radius_mm"],
    ),
}


class Substitute(NamedTuple):
    listing: Listing
    measures: Measures
    missing: list[str]  # the figures that it, or the original, lacks
    needs_review: bool  # by its verdict, or because either code's size is provisional

    @property
    def is_equivalent(self) -> bool:
        return not (self.missing or self.needs_review)


class Comparison:
    """Finds a part's substitutes. They must carry the application's load or, if there is no application,
    match every rating of the part.
    """

    def __init__(self, original: Listing) -> None:
        self.original = original
        self.rules = RULES[original.family.kind]
        self.is_sized = isinstance(original, Dossier)
        self.measures = self._measures(original)
        self.ratings = [] if self.is_sized else [name for name in self.rules.ratings if self.measures[name]]
        self._method = original.method if isinstance(original, Dossier) else self._unloaded_method()

    @property
    def is_possible(self) -> bool:
        return self._method is not None

    def _unloaded_method(self) -> Method[Any, Any] | None:
        """A method with almost no load, whose checks test only a substitute's travel and features."""
        original, family = self.original, self.original.family
        travel = {name: value for name, value in original.facts.suits.items() if value}
        if original.facts.stroke_mm:
            travel["stroke_mm"] = original.facts.stroke_mm
        if not (travel and self.ratings):
            return None
        values = {**travel, **self.rules.features(original), LESS_PAYLOAD.field: LESS_PAYLOAD.easiest}
        try:
            return original.products.method(family.application(values))
        except InputError:
            return None

    def _measures(self, listing: Listing) -> Measures:
        facts = listing.facts
        length_mm = facts.dimensions.get("overall_length_mm") or facts.length_mm
        return {**facts.ratings, **facts.dimensions, "length_mm": length_mm, "stroke_mm": facts.stroke_mm}

    def substitutes(self) -> list[Substitute]:
        """One part of each series: the best equivalent, or else the first that no known figure rules out."""
        by_series: dict[str, list[Substitute]] = {}
        for found in self._not_ruled_out():
            by_series.setdefault(found.listing.part.series, []).append(found)
        chosen = [max(of_series, key=lambda each: each.is_equivalent) for of_series in by_series.values()]
        if isinstance(self.original, Dossier):  # so that their links and prices keep the application
            catalogue, method = self.original.catalogue, self.original.method
            return [each._replace(listing=Dossier(catalogue, each.listing.part, method)) for each in chosen]
        return chosen

    def _not_ruled_out(self) -> Iterator[Substitute]:
        if not (method := self._method):
            return
        original, products, rules = self.original, self.original.products, self.rules
        others = [
            part for part in products.candidates(method.application) if part.series != original.part.series
        ]
        for match in select(method, others).matches:
            listing = Listing(original.catalogue, products.as_ordered(match.part, method.application))
            if rules.sort(listing) != rules.sort(original):
                continue
            measures = self._measures(listing)
            if _has_section(self.measures) and not _has_section(measures):
                continue  # with no height or width, nothing suggests that it fits
            for name, lesser in rules.lesser_ratings.items():
                if (rating := measures[name]) and (lesser_rating := measures[lesser]):
                    measures[name] = min(rating, lesser_rating)
            pairs = {name: (measures[name], self.measures[name]) for name in rules.space}
            pairs |= {name: (self.measures[name], measures[name]) for name in self.ratings}
            if not any(lower and higher and lower > higher for lower, higher in pairs.values()):
                missing = [name for name, pair in pairs.items() if not all(pair)]
                is_provisional = bool(listing.facts.provisional or original.facts.provisional)
                yield Substitute(
                    listing, measures, missing, is_provisional or match.verdict is not Status.PASS
                )


def _has_section(measures: Measures) -> bool:
    return bool(measures["height_mm"] or measures["width_mm"])
