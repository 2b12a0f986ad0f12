"""What is to be measured on one part."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple, Self

from calculations.inspection import Inspection, Readings, Remark, inspect, suggested_positions_mm
from calculations.tolerances import Tolerance
from catalog.codes.common import CodeError
from catalog.snapshot import current_catalogue
from configurator.inspection.columns import characteristic_columns
from configurator.inspection.display import ToleranceDisplay
from configurator.intake.headers import Column
from configurator.parts.listing import Listing, find_listing
from configurator.sales.models import Order
from configurator.sales.offer import OfferLine


class Plan:
    """What is inspected on a part. Its limits depend on the part alone, never on an application."""

    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self.part: Any = listing.part
        self.stroke_mm = listing.facts.stroke_mm
        self.tolerances = [tolerance for tolerance in listing.tolerances if tolerance.is_inspected]
        self.traced = [tolerance for tolerance in self.tolerances if tolerance.is_traced]
        self.single = [tolerance for tolerance in self.tolerances if not tolerance.is_traced]

    @classmethod
    def of(cls, reference: str) -> Self:
        """Raises `CodeError`."""
        return cls(find_listing(current_catalogue().whole, reference))

    @cached_property
    def columns(self) -> dict[str, Column]:
        """By id, with those of the tolerances that are not inspected."""
        labels = self.listing.family.wording.labels
        return characteristic_columns({each.id: labels[each.id] for each in self.listing.tolerances})

    @property
    def positions_mm(self) -> list[float]:
        return suggested_positions_mm(self.stroke_mm) if self.traced and self.stroke_mm else []

    def shown(self, tolerances: Iterable[Tolerance]) -> list[ToleranceDisplay]:
        return [ToleranceDisplay(tolerance, self.listing.family.wording) for tolerance in tolerances]

    def inspect(self, readings: Readings, remarks: Iterable[Remark] = ()) -> Inspection:
        return inspect(self.tolerances, readings, self.stroke_mm, remarks)


class OrderLine(NamedTuple):
    order: Order
    place: int
    line: OfferLine


def inspectable_lines(order: Order) -> Iterator[OrderLine]:
    for place, line in enumerate(order.offer.lines, start=1):
        with suppress(CodeError):  # a free line, or a part that has left the catalogue
            if line.part and Plan.of(line.part).tolerances:
                yield OrderLine(order, place, line)
