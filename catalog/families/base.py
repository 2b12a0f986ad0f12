"""What the rest of Slideway asks of a product family's catalogue."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic

from calculations.application import Application
from calculations.assessment import ApplicationT, Assessment, Method, PartT
from calculations.curves import Curve
from calculations.make import Make, SeriesLimits
from calculations.tolerances import Tolerance
from catalog.bill_of_materials import BomLine, PriceItem
from catalog.codes.common import CodeReader
from catalog.envelope import Envelope
from catalog.models import Series
from catalog.models.common import Tables
from catalog.rows import SeriesRows, stored_rows
from catalog.rules import Rules
from catalog.solids import Model, Outer


@dataclass(frozen=True, kw_only=True)
class PartFacts:
    """A part with no application. Keys carry their units; None is a figure that the catalogue lacks."""

    base_code: str  # the catalogue row, to which errata refer
    length_mm: float | None
    stroke_mm: float | None
    mass_kg: float | None
    source: str
    ratings: Mapping[str, float | None]
    dimensions: Mapping[str, float | None] = field(default_factory=dict)
    limits: Mapping[str, float | None] = field(default_factory=dict)  # of speed, temperature and the like
    # Inputs besides the stroke that an application needs in order to suit the part, such as its radius.
    suits: Mapping[str, float | None] = field(default_factory=dict)
    designation: str = ""  # what an order code that is hard to read stands for
    is_cut_to_length: bool = False  # its row in `parts` stands for every shorter length too
    provisional: str = ""  # why the order code needs confirming, in words; empty if it does not
    set_name: str = ""  # where the family's word for one set does not suit, as “pair” for three rails


def within_series_limits(make: Make, limits: Mapping[str, float | None]) -> dict[str, float | None]:
    """A method's limits, each replaced by the maker's own where that is tighter."""
    found = dict(limits)
    for name, own in (make.limits or SeriesLimits())._asdict().items():
        if own is not None:
            tighter = max if name.startswith("min_") else min
            found[name] = own if (other := found.get(name)) is None else tighter(own, other)
    return found


@dataclass(frozen=True)
class OptionGroup:
    """One choice that a customer has on a part. `name` and a key of `choices` go into `find`'s options."""

    name: str
    label: str
    current: str
    choices: Mapping[str, str]


class FamilyCatalogue(ABC, Generic[ApplicationT, PartT]):
    kind: ClassVar[str]
    tables: ClassVar[Tables]
    rules: ClassVar[Rules]
    application_type: ClassVar[type[Application]]
    trial_inputs: ClassVar[
        tuple[Mapping[str, Any], ...]
    ] = ()  # inputs that exercise this family's own checks
    parts: Sequence[PartT]  # every catalogue row in its base execution, those on request included
    _codes: CodeReader[PartT]  # set by `read`, unless the family overrides `recognises` and `find`

    def __init__(
        self,
        series: Mapping[str, Series],
        curves: Mapping[str, Curve],
        rows: Sequence[SeriesRows] | None = None,
    ) -> None:
        """`series` are those on offer, and `curves` the chart points that staff entered, by chart key.
        `rows` are those of every series of the family; by default, of the shipped ones.
        """
        rows = stored_rows(self.kind, self.tables) if rows is None else rows
        self.read([each for each in rows if each.series.code in series], curves, rows)

    def read(
        self, offered: Sequence[SeriesRows], curves: Mapping[str, Curve], every: Sequence[SeriesRows]
    ) -> None:
        """Make the records. A series on offer may use pieces of a hidden one, which is among `every`."""
        raise NotImplementedError

    @abstractmethod
    def method(self, application: ApplicationT) -> Method[ApplicationT, PartT]: ...

    @abstractmethod
    def candidates(self, application: ApplicationT) -> Sequence[PartT]:
        """Each rated row once, in the execution that the application calls for. On the hot path."""

    def as_ordered(self, part: PartT, application: ApplicationT) -> PartT:
        """The part with whatever its code leaves open, such as a number of blocks, filled in."""
        return part

    def price_key(self, application: ApplicationT) -> Callable[[PartT], Hashable]:
        """Parts with equal keys cost the same as ordered, whatever the application."""

        def key(part: PartT) -> Hashable:
            ordered = self.as_ordered(part, application)
            return ordered.code, *ordered.options.items()

        return key

    def recognises(self, code: str) -> bool:
        """Whether a cleaned code looks like one of this family's, valid or not."""
        return self._codes.recognises(code)

    def find(self, code: str, options: Mapping[str, Any]) -> PartT:
        """Options override what the code says. Raises `CodeError` with the reason."""
        return self._codes.parse(code, options)

    @abstractmethod
    def option_groups(self, part: PartT) -> list[OptionGroup]: ...

    def by_material(self, part: PartT) -> Mapping[str, PartT]:
        """A row in each material that it is made in, its own first. Empty if the tables have no material."""
        return {}

    @abstractmethod
    def facts(self, part: PartT) -> PartFacts: ...

    @abstractmethod
    def bill_of_materials(
        self, part: PartT, assessment: Assessment[ApplicationT, PartT] | None
    ) -> list[BomLine]:
        """The pieces of one set. There is no assessment when a part is quoted by its code alone."""

    def tolerances(self, part: PartT, assessment: Assessment[ApplicationT, PartT] | None) -> list[Tolerance]:
        return []

    def envelope(self, part: PartT, assessment: Assessment[ApplicationT, PartT] | None) -> Envelope | None:
        return None

    def outer(self, part: PartT, assessment: Assessment[ApplicationT, PartT] | None) -> Outer | None:
        """The size of the `model`, which is much quicker to work out."""
        return None

    def model(self, part: PartT, assessment: Assessment[ApplicationT, PartT] | None) -> Model | None:
        return None

    @abstractmethod
    def price_items(self) -> Iterator[PriceItem]:
        """Every entry that the family's bills of materials can be priced from."""
