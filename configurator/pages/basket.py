"""The parts that a visitor has collected, kept in their session."""

import secrets
from collections.abc import Collection, Iterable
from typing import NotRequired, TypedDict

from django.http import HttpRequest
from django.utils.translation import gettext as _

from configurator.parts.listing import Listing
from configurator.sales.offer import MOST_SETS, CustomerReference, size_problem
from configurator.sales.outline import BasketError, OutlineLine, Wanted

__all__ = ["Basket", "BasketError", "Item", "basket_size", "reference_of"]
SESSION_KEY = "basket"


class Item(TypedDict):
    id: str
    part: str  # a part reference
    application: str  # a canonical wizard query, or empty
    quantity: int
    customer_line: NotRequired[str]
    customer_article: NotRequired[str]


def reference_of(item: Item) -> CustomerReference:
    return CustomerReference(item.get("customer_line", ""), item.get("customer_article", ""))


def _key(item: Item) -> tuple[str, str, CustomerReference]:
    """Lines with the same key are one line."""
    return item["part"], item["application"], reference_of(item)


def _item(id: str, line: OutlineLine) -> Item:
    item = Item(id=id, part=line.part, application=line.application, quantity=line.quantity)
    if any(line.reference):
        item["customer_line"], item["customer_article"] = line.reference
    return item


class Basket:
    def __init__(self, request: HttpRequest) -> None:
        self._session = request.session
        self.items: list[Item] = self._session.get(SESSION_KEY, [])

    def add(self, listing: Listing, quantity: int) -> None:
        self.add_all([(listing, quantity)])

    def add_all(self, wanted: Iterable[Wanted]) -> None:
        """Add every part, or raise `BasketError` and add none.

        A part adds to a line that has the same application and the same references of the customer's.
        """
        items = {_key(item): item.copy() for item in self.items}
        for each in wanted:
            new = _item(secrets.token_hex(4), OutlineLine.of(*each))
            if item := items.get(_key(new)):
                item["quantity"] += new["quantity"]
            else:
                items[_key(new)] = new
            _check_size(items.values())
        self._store(list(items.values()))

    def place_of(self, id: str) -> int | None:
        """The line's number as the basket shows it, from 1."""
        return next((place for place, item in enumerate(self.items, start=1) if item["id"] == id), None)

    def update(self, id: str, listing: Listing) -> None:
        """Put a part in a line, which keeps its quantity, references and place, or raise `BasketError`.

        A line that then equals it is merged into it. This line's id stays, so the same update can be sent twice.
        """
        old = next((item for item in self.items if item["id"] == id), None)
        new = _item(id, OutlineLine.of(listing, 0, reference_of(old) if old else CustomerReference()))
        twins = [item for item in self.items if item is old or _key(item) == _key(new)]
        new["quantity"] = sum(item["quantity"] for item in twins)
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
