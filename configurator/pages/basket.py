"""The parts that a visitor has collected, kept in their session."""

import secrets
from collections.abc import Collection, Iterable
from typing import TypedDict

from django.http import HttpRequest
from django.utils.translation import gettext as _

from configurator.parts.listing import Listing
from configurator.sales.offer import MOST_SETS, size_problem
from configurator.sales.outline import BasketError, OutlineLine

__all__ = ["Basket", "BasketError", "Item", "basket_size"]
SESSION_KEY = "basket"


class Item(TypedDict):
    id: str
    part: str  # a part reference
    application: str  # a canonical wizard query, or empty
    quantity: int


class Basket:
    def __init__(self, request: HttpRequest) -> None:
        self._session = request.session
        self.items: list[Item] = self._session.get(SESSION_KEY, [])

    def add(self, listing: Listing, quantity: int) -> None:
        self.add_all([(listing, quantity)])

    def add_all(self, wanted: Iterable[tuple[Listing, int]]) -> None:
        """Add every part, or raise `BasketError` and add none. A repeated part and application adds to its line."""
        items = {(item["part"], item["application"]): item.copy() for item in self.items}
        for listing, quantity in wanted:
            part, query = listing.reference, listing.application_query
            if item := items.get((part, query)):
                item["quantity"] += quantity
            else:
                items[part, query] = Item(
                    id=secrets.token_hex(4), part=part, application=query, quantity=quantity
                )
            _check_size(items.values())
        self._store(list(items.values()))

    def place_of(self, id: str) -> int | None:
        """The line's number as the basket shows it, from 1."""
        return next((place for place, item in enumerate(self.items, start=1) if item["id"] == id), None)

    def update(self, id: str, listing: Listing) -> None:
        """Put a part in a line, which keeps its quantity and place. Raises `BasketError` and changes nothing.

        A line that then equals it is merged into it. This line's id stays, so the same update can be sent twice.
        """
        part, query = listing.reference, listing.application_query
        twins = [
            item
            for item in self.items
            if item["id"] == id or (item["part"], item["application"]) == (part, query)
        ]
        new = Item(id=id, part=part, application=query, quantity=sum(item["quantity"] for item in twins))
        items = [
            new if item["id"] == id else item for item in self.items if item["id"] == id or item not in twins
        ]
        _check_size(items)
        self._store(items)

    def lines(self) -> list[OutlineLine]:
        return [OutlineLine.model_validate({**item, "id": secrets.token_hex(4)}) for item in self.items]

    def set_quantities(self, quantities: dict[str, int]) -> None:
        self._store(
            [{**item, "quantity": quantities.get(item["id"], item["quantity"])} for item in self.items]
        )

    def remove(self, id: str) -> None:
        self._store([item for item in self.items if item["id"] != id])

    def clear(self) -> None:
        self._store([])

    def _store(self, items: list[Item]) -> None:
        self.items = self._session[SESSION_KEY] = items


def _check_size(items: Collection[Item]) -> None:
    if any(item["quantity"] > MOST_SETS for item in items):
        raise BasketError(_("A line holds at most %(count)d sets.") % {"count": MOST_SETS})
    if problem := size_problem(sum(bool(item["application"]) for item in items), len(items)):
        raise BasketError(problem)


def basket_size(request: HttpRequest) -> dict[str, object]:
    """A context processor. Lazy, so that a live update does not read the session."""
    return {
        "basket_size": lambda: len(request.session.get(SESSION_KEY, ())) if hasattr(request, "session") else 0
    }
