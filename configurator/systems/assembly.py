"""A sized system as the page shows it and the basket takes it."""

from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from calculations.checks import Status, worst_status
from calculations.methods.axis.system import SizedAxis, System
from catalog.bill_of_materials import BomLine
from catalog.codes.axis.accessories import PLATE
from catalog.families.axis.stacking import system_model
from catalog.snapshot import Catalogue
from catalog.solids import Model
from configurator.display.quantities import quantity
from configurator.parts import links
from configurator.parts.dossier import Dossier
from configurator.prices.price_list import current_prices

INPUT_DIGITS = 4


class Member(NamedTuple):
    """One axis of the system. Where nothing fits, `dossier` is the nearest miss, if there is one."""

    name: str
    fits: bool
    dossier: Dossier | None
    carried: str
    results_url: str
    price: Decimal | None


class Assembly:
    def __init__(self, catalogue: Catalogue, system: System) -> None:
        self.application = system.application
        self.prices = current_prices()
        self._catalogue = catalogue
        self._products = catalogue.families["axis"]
        sized = system.size(self._products.candidates)
        self.members = [self._member(each, inner) for each, inner in zip(sized, [None, *sized], strict=False)]
        self.is_complete = all(member.fits for member in self.members)
        self.dossiers = [member.dossier for member in self.members if member.fits and member.dossier]

    def _member(self, sized: SizedAxis, inner: SizedAxis | None) -> Member:
        name, method, selection = sized
        dossier = price = None
        if part := sized.best:
            if inner:
                kit = (sized.kit_to_carry(inner) or PLATE).code
                part = self._products.find(part.code, {**part.options, "assembly_kit": kit})
            dossier = Dossier(self._catalogue, part, method)
            price = self.prices.set_price(dossier.bill_of_materials)
        elif selection.near_misses:
            dossier = Dossier(self._catalogue, selection.near_misses[0].assessment.part, method)
        carried = quantity(method.application.payload_kg, "kg", INPUT_DIGITS)
        url = links.page_url("results", method.application)
        return Member(name.upper(), bool(selection.matches), dossier, carried, url, price)

    @property
    def verdict(self) -> Status:
        return (
            worst_status(each.assessment.verdict for each in self.dossiers)
            if self.is_complete
            else Status.FAIL
        )

    @cached_property
    def model(self) -> Model | None:
        if not self.is_complete:
            return None
        return system_model(
            {name.lower(): dossier.part for name, _fits, dossier, *_ in reversed(self.members) if dossier}
        )

    @property
    def bill_of_materials(self) -> list[BomLine]:
        return [line for dossier in self.dossiers for line in dossier.bill_of_materials]

    @property
    def price(self) -> Decimal | None:
        return self.prices.set_price(self.bill_of_materials)

    @property
    def provisional(self) -> str:
        return next(filter(None, (dossier.facts.provisional for dossier in self.dossiers)), "")
