"""What a family's charts are drawn from."""

from typing import Any, Protocol

from calculations.assessment import Assessment, Figures, Method
from catalog.families.base import FamilyCatalogue


class SizedPart(Protocol):
    """A part that a method has assessed. The floor above supplies it, as a `Dossier`."""

    part: Any
    products: FamilyCatalogue[Any, Any]
    method: Method[Any, Any]
    assessment: Assessment[Any, Any]

    @property
    def life_figure(self) -> str: ...

    @property
    def static_limit_kg(self) -> float | None: ...

    @property
    def payload_sweep(self) -> list[tuple[float, Figures]]: ...
