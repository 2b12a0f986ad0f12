"""The customer's and the seller's own numbers, from a request to its order."""

import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from catalog.models import Revision
from configurator.prices.models import Article
from configurator.sales.erasure import erase
from configurator.sales.models import Quotation
from configurator.sales.offer import Offer
from configurator.sales.orders import accept
from tests.checkout.requests import ASN, DSS, lines_of
from tests.desk.editing import Editor
from tests.desk.staff import logged_in
from tests.sales.helpers import make_quotation

pytestmark = pytest.mark.usefixtures("quick_pdfs")
REQUEST = f"Pos;Our code;Part;Qty;UOM\n10;<b>A-77;{DSS};4;pcs\n20;=B-88;{DSS};3;pair"


def number_article(number):
    Article.objects.update_or_create(code=DSS, defaults={"number": number})
    Revision.bump(Revision.PRICES)


def test_the_numbers_last_from_the_request_to_the_order_until_they_are_erased(client, quick_pdfs):
    number_article("RL-4369")
    page = client.post("/codes/", {"file": SimpleUploadedFile("rfq.csv", REQUEST.encode())})
    client.post("/codes/", {"codes": page.context["form"].initial["codes"], "add": ""})
    first, second = (item["id"] for item in client.session["basket"])
    client.post("/basket/add/", {"line": first, "part": DSS, "quantity": 1})
    form = {f"quantity-{first}": 2, f"quantity-{second}": 3, "name": "Anna", "email": "anna@example.com"}
    page = client.post("/basket/", {**form, "issue": ""}, follow=True)
    assert [line.piece_count for line in page.context["offer"].lines] == [4, 6]
    assert "&lt;b&gt;A-77" in page.text

    engineer, quotation = logged_in("engineer"), Quotation.objects.get()
    line_id = quotation.latest_revision().outline["lines"][1]["id"]
    engineer.post(quotation.desk_url + "lines/", {"line": line_id, "part": ASN, "quantity": 1})
    Editor(engineer, quotation).line(1, customer_line="15").press("issue")
    number_article("RL-NEW")
    order = accept(quotation, "B", "PO-1")
    assert all(text in bytes(order.revision.pdf).decode() for text in ("=B-88", "RL-4369"))
    assert '"seller_article": "RL-4369"' in quick_pdfs.call_args.kwargs["attachments"][0].text
    rows = csv.DictReader(io.StringIO(client.get(quotation.get_absolute_url() + "order.csv").text))
    names = ("code", "sets", "quantity", "customer_line", "customer_article", "seller_article")
    assert [[row[name] for name in names] for row in rows] == [
        [DSS, "2", "4", "15", "<b>A-77", "RL-4369"],
        [ASN, "3", "6", "20", "'=B-88", ""],
    ]

    erase(quotation.customer, "Manager")
    kept = repr(
        [*quotation.revisions.values_list("snapshot", "outline"), Quotation.objects.get().search_text]
    )
    assert "a-77" not in kept.lower()


def test_an_early_revision_counts_pieces_only_where_it_can_tell():
    snapshot = make_quotation((DSS, ""), ("GR9 300", ""), quantity=3).latest_revision().snapshot
    for line in snapshot["lines"]:
        del line["pieces_in_a_set"], line["customer_line"], line["customer_article"]
    assert [line.piece_count for line in Offer.model_validate(snapshot).lines] == [6, None]


def test_the_api_takes_the_customer_s_numbers(post_json):
    def post(**fields):
        customer = {"name": "Anna", "email": "anna@example.com"}
        return post_json("quotes", {"customer": customer, "lines": [{"code": DSS, "quantity": 1, **fields}]})

    assert post(customer_article="a\nb").json()["detail"][0]["field"] == "lines.0.customer_article"
    assert post(customer_line="10", customer_article="A-77").status_code == 201
    (line,) = Quotation.objects.get().latest_revision().offer.lines
    assert (line.customer_line, line.customer_article) == ("10", "A-77")


def test_the_seller_s_article_number_suggests_its_part():
    number_article("RL-4369")
    for text in ("rl-4369; 4 pcs", "We need 4 pcs RL-4369.", "Your code;Pcs\nRL-4369;4"):
        (line,) = lines_of(text)
        assert [each.code for each in line.suggestions] == [DSS]


def test_one_answer_settles_all_running_numbers(client):
    page = client.post("/codes/", {"codes": f"1 {DSS}\n2 {ASN}"})
    text = page.context["form"].initial["codes"]
    answers = [client.post("/codes/", {"codes": text, "replace": each}) for each in page.context["numbering"]]
    assert [each.context["form"].initial["codes"] for each in answers] == [
        f"{DSS}; 1\n{ASN}; 2",
        f"{DSS}; 1; line: 1\n{ASN}; 1; line: 2",
    ]


def test_the_basket_names_text_that_was_skipped_unseen(client):
    page = client.post("/codes/", {"codes": f"{DSS}; 2\nand some grease", "add": ""}, follow=True)
    assert "This text was skipped: “and some grease”" in page.text


def test_the_command_prints_the_reading_or_only_the_cause(tmp_path, capsys):
    path = tmp_path / "request.txt"
    path.write_text(f"Hello\n1. dss 43 690, 4 pcs\n2. {ASN}")
    call_command("read_codes", path)
    printed = capsys.readouterr()
    assert printed.out == f"code,sets\n{DSS},2\n{ASN},1\n"
    assert "assumed" in printed.err
    assert "Skipped: Hello" in printed.err
    path.write_text(f"{ASN}; 1\n{DSS}; 3 pcs")
    with pytest.raises(CommandError, match="not a whole number of sets"):
        call_command("read_codes", path)
    assert capsys.readouterr().out == ""
