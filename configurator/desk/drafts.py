"""The outline that the editor works on, from one revision to the next."""

import uuid

from django.db import transaction
from django.utils.translation import gettext as _

from configurator.parts.listing import Listing
from configurator.sales.issuing import Refused, new_quotation
from configurator.sales.models import Customer, Draft, Event, Quotation, State
from configurator.sales.offer import Party
from configurator.sales.outline import BasketError, Outline, OutlineLine
from configurator.seller.models import Seller


class Working:
    """The saved draft, or else a fresh one made from the latest revision."""

    def __init__(self, quotation: Quotation) -> None:
        self.quotation = quotation
        self.draft = Draft.objects.filter(quotation=quotation).first()
        self.version = self.draft.version if self.draft else quotation.letter
        self.outline = Outline.model_validate(self.draft.outline) if self.draft else self._fresh()
        currency = Seller.current().currency
        if self.outline.currency != currency:
            self.outline.currency = currency
            for line in self.outline.lines:
                line.prices = {}

    def _fresh(self) -> Outline:
        revision, customer = self.quotation.latest_revision(), self.quotation.customer
        outline = Outline.model_validate(revision.outline)
        if not revision.issued_by and outline.customer:
            outline.discount_percent = customer.discount_percent
            outline.customer.address = outline.customer.address or customer.address
        return outline

    @transaction.atomic
    def save(self, by: str) -> None:
        """Raises `Refused` if the quotation or its draft has moved on since this was read."""
        self.quotation.lock()
        drafts = Draft.objects.filter(quotation=self.quotation)
        current = drafts.values_list("version", flat=True).first() or self.quotation.letter
        if current != self.version or not self.quotation.can_be_revised:
            raise Refused(_("The quotation has changed in the meantime, so nothing was saved."))
        self.version = uuid.uuid4().hex
        values = {"outline": self.outline.model_dump(mode="json"), "version": self.version, "saved_by": by}
        Draft.objects.update_or_create(quotation=self.quotation, defaults=values)

    @transaction.atomic
    def discard(self, by: str) -> None:
        """Deletes the draft. A quotation that has no revision yet is closed instead, and keeps its draft."""
        quotation = self.quotation
        quotation.lock()
        if quotation.letter:
            Draft.objects.filter(quotation=quotation, version=self.version).delete()
        elif quotation.status == State.DRAFT:
            quotation.status = State.DECLINED
            quotation.save()
            quotation.events.create(kind=Event.Kind.DROPPED, by=by)

    def replace_part(self, line_id: str, listing: Listing) -> None:
        """Keeps the line's quantity, discount, note, references and the prices that apply. Its clearance goes."""
        lines = self.outline.lines
        index = next((index for index, line in enumerate(lines) if line.id == line_id), None)
        if index is None:
            raise BasketError(_("That line is no longer in the quotation."))
        old = lines[index]
        new = OutlineLine.of(listing, old.quantity, old.reference)
        if (new.part, new.application) == (old.part, old.application):
            return
        codes = {piece.code for piece in listing.bill_of_materials}
        new.prices = {code: price for code, price in old.prices.items() if code in codes}
        new.discount_percent, new.note = old.discount_percent, old.note
        new.lead_time_days = old.lead_time_days if new.part == old.part else None
        self.outline.lines = [line for line in lines if line is not old]
        self.outline.add(new)
        self.outline.lines.insert(index, self.outline.lines.pop())


@transaction.atomic
def start_quotation(party: Party, language: str, lines: list[OutlineLine], by: str) -> Quotation:
    """Creates a quotation with a draft and no revision. Its customer cannot see it yet."""
    seller = Seller.current()
    quotation = new_quotation(party, seller, language)
    quotation.customer = Customer.for_party(party)
    quotation.save()
    discount = quotation.customer.discount_percent
    outline = Outline(customer=party, lines=lines, currency=seller.currency, discount_percent=discount)
    Draft.objects.create(
        quotation=quotation, outline=outline.model_dump(mode="json"), version=uuid.uuid4().hex, saved_by=by
    )
    quotation.events.create(kind=Event.Kind.STARTED, by=by)
    return quotation
