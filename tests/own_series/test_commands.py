"""From a template to a quotation, by the commands."""

import pytest
from django.core.management import CommandError

from catalog.models import OwnSeries
from catalog.snapshot import current_catalogue
from configurator.prices.models import Price
from tests.own_series.books import Book, template

pytestmark = pytest.mark.usefixtures("one_part_shown")
WEIGHT_N = 50 * 9.81
# The model, one rating of the new maker's, the part and its application, its static safety worked out from that
# rating, and a price list with what one set then costs.
JOURNEYS = {
    "telescopic": (
        ("DSC", "rails", "AX43-0690", {"c0_radial_n": 6000}),
        ("AX43-0690", {"stroke_mm": 600}),
        6000 / WEIGHT_N,
        ("AX43-0690,100.50", "201.00"),  # a pair
    ),
    "axis": (
        ("TT", "sizes", "AX155", {"fz_static_n": 50_000}),
        ("AX1516057N03401A", {"stroke_mm": 90}),
        50_000 / WEIGHT_N,
        ("AX1516057N03401A,1500", "1500.00"),
    ),
    "stage": (
        ("TR", "rows", "AX3 105", {"rating_n": 1950}),
        ("AX3 105", {"stroke_mm": 20}),
        1950 / (1.1 * WEIGHT_N + 1.03 * 9.81),  # with a preload of 10 %, and the table's own 1.03 kg
        ("AX3 105,320", "320.00"),
    ),
    "curved": (
        ("HCR", "rails", "AX25A+60/1000R", {"c0_n": 36_000}),
        ("AX25A+60/1000R", {"radius_mm": 1000, "arc_deg": 60}),
        36_000 / WEIGHT_N,
        ("AX25A+BLOCK,150\nAX25A+1000R/M,1000", "1197.00"),  # a block and 1.047 m of rail
    ),
}


@pytest.mark.usefixtures("one_sizing_trial")
@pytest.mark.parametrize("kind", JOURNEYS)
def test_another_makers_series_is_sized_priced_and_quoted(
    kind, command, import_book, tmp_path, post_json, quick_pdfs
):
    (model, sheet, row, rating), (code, inputs), safety, (price_list, set_eur) = JOURNEYS[kind]
    command("export_series", model, tmp_path / "ax.xlsx", "--as", "AX", "--maker", "Acme")
    printed = import_book(Book((tmp_path / "ax.xlsx").read_bytes()).set(sheet, row, **rating))
    assert "Maker: Acme" in printed
    assert f"exactly the figures of {model}" in printed
    assert Price.objects.filter(is_sample=True, code__startswith="AX").exists()

    line = {
        "code": code,
        "application": {"payload_kg": 50, "centre_of_gravity_mm": {"x": 0, "y": 0, "z": 0}, **inputs},
    }
    assert post_json("check", line).json()["figures"]["static_safety"] == pytest.approx(safety, rel=1e-3)

    (tmp_path / "prices.csv").write_text(f"code,price\n{price_list}\n")
    command("import_prices", tmp_path / "prices.csv")
    customer = {"name": "Test Customer", "email": "customer@example.com"}
    quotation = post_json("quotes", {"customer": customer, "lines": [{"code": code, "quantity": 1}]}).json()
    assert (quotation["status"], quotation["total"], quotation["sample_prices"]) == ("issued", set_eur, False)


@pytest.mark.usefixtures("no_trials")
def test_a_series_is_previewed_replaced_and_withdrawn(command, import_book):
    book = template().set("rails", "AX43-0690", c0_radial_n=6000)
    assert "This is a new series." in import_book(book, "--dry-run")
    assert not OwnSeries.objects.exists()
    import_book(book)
    printed = import_book(book.set("rails", "AX43-0690", c0_radial_n=6100))
    assert "changed: rails AX43-0690, c0_radial_n: 6000 -> 6100" in printed
    assert current_catalogue().find("AX43-0690")[1].c0_radial_n == 6100
    command("withdraw_series", "AX")
    assert "AX" not in current_catalogue().series
    assert not Price.objects.filter(code__startswith="AX").exists()


@pytest.mark.usefixtures("no_sizing_trial")
@pytest.mark.parametrize("broken", ["drawings.envelope_dxf.envelope_dxf", "own_series.showing.plotly_figure"])
def test_a_series_that_a_page_could_not_show_is_refused(import_book, monkeypatch, broken):
    monkeypatch.setattr(f"configurator.{broken}", lambda *arguments: 1 / 0)
    with pytest.raises(
        CommandError, match=r"Nothing was changed.\nSlideway cannot show AX43-\d+ .*ZeroDivision"
    ):
        import_book(template())
    assert not OwnSeries.objects.exists()


@pytest.mark.usefixtures("no_trials")
def test_the_series_is_not_stored_if_its_sample_prices_fail(import_book, monkeypatch):
    monkeypatch.setattr("configurator.own_series.importing.load_sample_prices", lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        import_book(template())
    assert "AX" not in current_catalogue().series


def test_refusals_say_that_nothing_was_changed(command, tmp_path):
    shipped, other = tmp_path / "dsc.xlsx", tmp_path / "other.xlsx"
    command("export_series", "DSC", shipped)
    for arguments, words in [
        (("import_series", shipped), "row 2, column A (code): This name belongs to Rollon DSC"),
        (("import_series", other), "No such file"),
        (("export_series", "DSX", other), "The choices are: ASN"),
        (("export_series", "DSC", other, "--maker", "Acme"), "--maker needs --as"),
        (("export_series", "DSC", tmp_path / "dsc.csv"), "must end in .xlsx"),
        (("withdraw_series", "DSC"), "can be hidden"),
    ]:
        with pytest.raises(CommandError, match=r"^Nothing was changed\.") as error:
            command(*arguments)
        assert words in str(error.value)
    assert not other.exists()


def test_an_export_keeps_the_file_that_was_there(command, tmp_path):
    file = tmp_path / "rails.xlsx"
    file.write_bytes(b"hours of typing")
    command("export_series", "DSC", file)
    assert (tmp_path / "rails.old1.xlsx").read_bytes() == b"hours of typing"
    assert file.read_bytes().startswith(b"PK")
