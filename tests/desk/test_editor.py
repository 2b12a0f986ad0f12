from decimal import Decimal
from unittest.mock import patch

import pytest
from django.http import QueryDict

from catalog.codes.common import CodeError
from catalog.models import Revision
from configurator.families import FAMILIES
from configurator.prices.models import Price
from configurator.sales.issuing import quote
from configurator.sales.models import Customer, Draft, Quotation
from configurator.sales.offer import Offer, Party
from configurator.sales.orders import accept
from configurator.wizard.results import Results
from tests.desk.editing import Editor
from tests.sales.helpers import FAILING, PASSING, UNPRICED, make_quotation, set_seller

pytestmark = pytest.mark.usefixtures("quick_pdfs")


def latest():
    return Quotation.objects.get().latest_revision()


def bring_back(client, quotation, line, part, application):
    form = {"line": line, "part": part, "application": application, "quantity": 1}
    return client.post(quotation.desk_url + "lines/", form, follow=True)


def test_quantities_discounts_prices_free_lines_and_notes(engineer):
    editor = Editor(engineer, make_quotation(PASSING, UNPRICED))
    assert "Line 2 needs a price" in editor.press("issue").text
    editor.press("free_line")
    assert "Line 3 needs a description" in editor.press("issue").text
    editor.line(1, quantity="2", note="By phone").line(3, description="Freight", price_0="45")
    editor.line(
        2, quantity="1", price_0="1.200,50", price_1="100 eur", discount_percent="0", lead_time_days="21"
    )
    assert "Revision B is issued" in editor.press("issue", discount_percent="12,5 %", validity_days="5").text
    revision = latest()
    # 4 rails at 162.40; a left and a right rail with no discount; freight, which takes none either
    assert [str(line.amount) for line in revision.offer.lines] == ["649.60", "1300.50", "45.00"]
    assert (revision.valid_until - revision.issued_at.date()).days == 5
    assert all(
        words in bytes(revision.pdf).decode() for words in ("By phone", "Lead time: 21 days", "Freight")
    )
    assert not Draft.objects.exists()
    assert Editor(engineer, revision.quotation).offer.total == Decimal("1995.10")


def test_a_line_takes_its_lead_time_from_the_price_list(engineer):
    Price.objects.filter(code="DSS43-0690").update(lead_time_days=14)
    Revision.bump(Revision.PRICES)
    assert "Lead time: 14 days" in bytes(make_quotation().latest_revision().pdf).decode()


def test_a_failed_part_needs_a_reason_which_is_printed_and_kept(engineer):
    editor = Editor(engineer, make_quotation(FAILING))
    assert "Line 1 needs a reason" in editor.line(1, reason="  ").press("issue").text
    assert latest().letter == "A"
    page = editor.line(1, reason="A castor carries the drawer.").press("issue").text
    pdf = bytes(latest().pdf).decode()
    assert "recorded by Test Engineer:</strong> A castor carries the drawer." in pdf
    assert latest().offer.lines[0].verdict == "fail"
    assert "Reason recorded for quoting DSS43-0690" in page
    Editor(engineer, latest().quotation).press("issue")
    assert (latest().letter, latest().quotation.events.filter(kind="cleared").count()) == ("C", 1)


def test_a_reason_does_not_cover_a_doubt_that_its_author_never_saw(engineer):
    editor = Editor(engineer, make_quotation(FAILING))
    assert "Line 1 needs a reason" in editor.line(1, reason="Fine.", doubts="life:review").press("issue").text


def test_a_line_is_reopened_in_the_wizard_and_brought_back(engineer):
    quotation = make_quotation(FAILING, PASSING)
    editor = Editor(engineer, quotation).line(
        1, quantity="7", discount_percent="5", price_0="1", reason="Fine."
    )
    wizard = editor.press("wizard", 1)
    assert wizard.context["dossier"].assessment.application.payload_kg == 900
    assert f"Use for line 1 of {quotation}" in wizard.text
    bring_back(engineer, quotation, editor.line_ids[0], "DSS28-0690", FAILING[1])
    line = Editor(engineer, quotation).offer.lines[0]
    assert (line.code, line.quantity, line.discount_percent) == ("DSS28-0690", 7, 5)
    assert line.needs_reason
    assert line.pieces[0].price == line.pieces[0].list_price
    assert "Use for line" not in engineer.get(wizard.redirect_chain[-1][0]).text
    assert "no longer in the quotation" in bring_back(engineer, quotation, "gone", *PASSING).text


@pytest.mark.parametrize("kind", FAMILIES)
def test_every_familys_line_is_the_same_in_the_next_revision(engineer, catalogue, kind):
    family = FAMILIES[kind]
    method = catalogue.families[kind].method(family.application(family.start))
    first = quote(
        Party(name="A", email="a@example.com"), [(Results(catalogue, method, QueryDict()).best.dossier, 2)]
    )
    editor = Editor(engineer, first.quotation)
    issued = [line.model_copy(update={"picture": ""}) for line in first.offer.lines]  # drawn only on issue
    assert Offer.model_validate_json(editor.offer.model_dump_json()).lines == issued
    assert "Use for line 1" in editor.press("wizard", 1).text


def test_lines_are_added_by_code_by_wizard_and_from_the_basket_and_removed(engineer):
    quotation = make_quotation()
    editor = Editor(engineer, quotation)
    assert "Did you mean" in editor.press("save", code="DSS43-0691").text
    editor.press("save", code="asn35 770")
    engineer.post("/basket/add/", {"part": "DSS28-0690", "quantity": 4})
    editor.press("basket")
    assert not engineer.session["basket"]
    editor.line(1, quantity="none").press("remove", 1)
    bring_back(engineer, quotation, "", *PASSING)
    lines = [(line.code, line.quantity) for line in Editor(engineer, quotation).offer.lines]
    assert lines == [("ASN35-0770", 1), ("DSS28-0690", 4), ("DSS43-0690", 1)]


@pytest.mark.parametrize(
    ("field", "text", "message"),
    [
        ("discount_percent", "101", "from 0 to 100"),
        ("discount_percent", "-1", "from 0 to 100"),
        ("discount_percent", "NaN", "not a number"),
        ("price_0", "1e999", "from 0 to 9,999,999"),
        ("price_0", "1.250", "at most two decimals"),
        ("price_0", "5 USD", "not a number"),
        ("quantity", "0", "greater than or equal to 1"),
        ("note", "a\0", "Null characters"),
    ],
)
def test_a_bad_entry_is_named_at_its_field_and_the_others_stay(engineer, field, text, message):
    editor = Editor(engineer, make_quotation()).line(1, **{field: text})
    response = editor.press("issue", note="Keep me")
    assert message in " ".join(response.context["rows"][0].form.errors[field])
    assert editor.values["note"] == "Keep me"
    assert (latest().letter, Draft.objects.count()) == ("A", 0)


def test_two_engineers_do_not_overwrite_each_other_unawares(engineer, manager):
    quotation = make_quotation()
    first, second = Editor(engineer, quotation), Editor(manager, quotation)
    first.press("save", code="ASN35-0770")
    assert "has changed in the meantime" in second.press("issue", discount_percent="7").text
    assert (latest().letter, second.values["discount_percent"]) == ("A", "7")
    second.press("issue")
    assert [line.discount_percent for line in latest().offer.lines] == [7, 7]


def test_an_acceptance_during_the_rendering_wins(engineer, quick_pdfs):
    editor = Editor(engineer, make_quotation())

    def accept_meanwhile(html, **options):
        accept(Quotation.objects.get(), "A", "PO")
        return b"pdf"

    quick_pdfs.side_effect = accept_meanwhile
    assert "nothing was issued" in editor.press("issue").text
    assert Quotation.objects.values_list("status", "letter").get() == ("accepted", "A")


def test_a_draft_is_previewed_and_discarded_unseen_by_the_customer(client, engineer):
    quotation = make_quotation()
    editor = Editor(engineer, quotation)
    editor.press("save", discount_percent="50")
    preview = editor.press("preview").text
    assert all(words in preview for words in ("Draft, not an offer", "556.80"))
    assert quotation.secret not in preview
    assert "556.80" not in client.get(quotation.get_absolute_url()).text
    editor.press("discard")
    assert Editor(engineer, quotation).offer.total == Decimal("1113.60")


def test_the_desk_starts_a_quotation_with_the_standing_discount(client, engineer):
    Customer.objects.create(name="Known", email="known@example.com", discount_percent=50)
    engineer.post("/basket/add/", {"part": "DSS43-0690", "quantity": 1})
    engineer.post("/desk/new/", {"name": "Known", "email": "KNOWN@example.com", "language": "en"})
    quotation = Quotation.objects.get()
    assert client.get(quotation.get_absolute_url()).status_code == 404
    assert "Nothing has been issued" in engineer.get(quotation.desk_url).text
    Editor(engineer, quotation).press("issue")
    assert "185.60" in client.get(quotation.get_absolute_url()).text
    assert latest().letter == "A"


def test_a_quotation_that_was_never_issued_is_dropped(engineer):
    engineer.post("/desk/new/", {"name": "Caller", "email": "caller@example.com", "language": "en"})
    assert "Dropped before it was issued" in Editor(engineer, Quotation.objects.get()).press("discard").text
    assert Quotation.objects.get().status == "declined"


def test_a_request_opens_with_the_standing_discount_and_a_revision_with_its_own(engineer):
    quotation = make_quotation()
    Customer.objects.update(discount_percent=20)
    editor = Editor(engineer, quotation)
    assert editor.values["discount_percent"] == "20"
    editor.press("issue", discount_percent="")
    assert Editor(engineer, quotation).values["discount_percent"] == "0"


def test_a_typed_price_does_not_change_its_currency(engineer):
    quotation = make_quotation()
    Editor(engineer, quotation).line(1, price_0="100").press("issue")
    assert not latest().offer.has_sample_prices
    set_seller(currency="USD")
    assert Editor(engineer, quotation).offer.total is None


def test_a_part_that_left_the_catalogue_can_only_be_removed(engineer):
    quotation = make_quotation()
    with patch("catalog.snapshot.Catalogue.find", side_effect=CodeError("No such part.")):
        editor = Editor(engineer, quotation)
        assert "No such part." in editor.press("preview").text
        assert "Line 1 is no longer in the catalogue" in editor.press("issue").text
        editor.press("remove", 1)
    assert "It has no lines" in editor.press("issue").text
