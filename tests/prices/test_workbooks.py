"""Price lists in workbooks of every format, and generated lists in every layout."""

import datetime
import random
from decimal import Decimal

import pytest

from configurator.intake.limits import TableError
from configurator.prices.entries import entries_of
from configurator.prices.price_file import NeedsAnswer
from tests.intake.files import EXTENSIONS, book
from tests.prices.lists import OTHER, RAIL, expected, prices, read, said

every_format = pytest.mark.parametrize("extension", EXTENSIONS)


@every_format
def test_every_sheet_with_prices_is_read_and_the_others_are_named(catalogue, extension):
    sheets = {
        "Cover": [["Price list 2027"], ["Tel. 02 1234567"]],
        "Rails": [["Prices per pair"], ["Code", "Price"], [RAIL, 269], ["DSS43-0691", 1]],
        "Tavole": [["Prezzo", "Codice"], [720, "TR6 310"]],
        "Stock": [["Code", "On hand"], [OTHER, 12]],
        "Costs": [["Code", "Price"], [RAIL, 90]],
        "2026": [["Code", "Price"], [RAIL, 120]],
    }
    file = read(catalogue, book(extension, sheets, hidden=["2026"]))
    assert prices(file) == expected((RAIL, 134.5), ("TR6 310", 720))
    assert "hold no prices, and are skipped: “Cover”." in said(file)
    assert "no column is known as their price, so they are skipped: “Stock”." in said(file)
    assert "named as costs, and are skipped: “Costs”." in said(file)
    assert "are hidden, and are skipped: “2026”." in said(file)
    assert [(each.sheet, each.row) for each in file.unknown_codes] == [("Rails", 4)]


@pytest.mark.parametrize(
    ("name", "rows", "cause"),
    [
        ("Old", [["Code", "Price"], [RAIL, 120]], "Sheet “Old”. Row 2: DSS43-0690 is also in row 2 of “New”"),
        ("USD", [["Code", "Price"], [OTHER, 90]], "Sheet “USD”. Row 2: The price is in USD"),
        (
            "IVA inclusa",
            [["Code", "Price"], [OTHER, 90]],
            "Sheet “IVA inclusa”. Row 2: The prices include tax",
        ),
        ("Offers", [["Code", "Special price"], [OTHER, 70]], "Sheet “Offers”. Row 1: It is not clear"),
    ],
)
def test_a_sheet_that_cannot_be_read_is_named_and_can_be_skipped(catalogue, name, rows, cause):
    data = book("xlsx", {"New": [["Code", "Price"], [RAIL, 134.5]], name: rows})
    with pytest.raises(NeedsAnswer, match=cause):
        read(catalogue, data)
    assert prices(read(catalogue, data, skipped_sheets=[name])) == expected((RAIL, 134.5))


def test_the_terms_on_a_cover_sheet_hold_for_the_others(catalogue):
    rails = [["Code", "Price"], [RAIL, 269]]
    data = book("xlsx", {"Rails": rails, "Terms": [["All prices are per pair."]]})
    assert prices(read(catalogue, data)) == expected((RAIL, 134.5))
    with pytest.raises(NeedsAnswer, match="include tax"):
        read(catalogue, book("xlsx", {"Terms": [["Prices include VAT."]], "Rails": rails}))


@every_format
def test_merged_headers_and_number_formats_count(catalogue, extension):
    rows = [
        ["Code", "Price", None],
        [None, 1, 10],
        [RAIL, 134.5, 120],
        [OTHER, 160, "#N/A"],
        ["Total", "=B3+B4"],
    ]
    data = book(extension, {"A": rows}, {"A": ["A1:A2", "B1:C1"]}, {"A": {"B4": '0.00 "€/pair"'}})
    assert prices(read(catalogue, data)) == expected((RAIL, 134.5), (RAIL, 120, 10), (OTHER, 80))


@pytest.mark.parametrize("extension", ["xlsx", "xls"])
def test_an_article_number_keeps_the_zeros_of_its_format(catalogue, extension):
    data = book(extension, {"A": [["SKU", "Code", "Price"], [4123, RAIL, 1]]}, formats={"A": {"A": "000000"}})
    assert read(catalogue, data).articles == {RAIL: "004123"}


def test_a_break_that_the_spreadsheet_made_a_date_is_refused(catalogue):
    first_of_september = datetime.date(2026, 9, 1)
    for rows in (
        [["Code", first_of_september, "10-49", "50+"], [RAIL, 134.5, 120, 110]],
        [["Code", "Qty", "Price"], [RAIL, first_of_september, 134.5]],
    ):
        with pytest.raises(TableError, match="date"):
            read(catalogue, book("xlsx", {"A": rows}))


WORDS = [
    {"code": "Part number", "price": "Price", "from": "Min qty", "per": "Per", "own": "Our ref", "cost": "Cost", "total": "Total", "title": "Prices {}", 1: "piece", 2: "pair", 100: "100 pcs", "for": "per", "tax": "incl. VAT"},
    {"code": "Codice", "price": "Prezzo", "from": "Q.tà minima", "per": "U.M.", "own": "Cod. interno", "cost": "Costo", "total": "Totale", "title": "Prezzi {}", 1: "pezzo", 2: "coppia", 100: "100 pz", "for": "per", "tax": "IVA inclusa"},
    {"code": "Referência", "price": "Preço", "from": "Qtd. mínima", "per": "Preço por", "own": "Código interno", "cost": "Custo", "total": "Subtotal", "title": "Preços {}", 1: "peça", 2: "par", 100: "100 peças", "for": "por", "tax": "com IVA"},
]  # fmt: skip


def laid_out(chance, wanted, is_taxed):
    """One table of the prices in `wanted`, which are by code and quantity, in a layout chosen by chance."""
    words, pack = chance.choice(WORDS), chance.choice([1, 2, 100])
    said_in, is_across = chance.choice(["title", "header", "column", "footnote"]), chance.random() < 0.5
    per = f"{words['for']} {words[pack]}"
    price = " ".join([words["price"], *[per] * (said_in == "header"), *[words["tax"]] * is_taxed])

    def listed(amount):
        return amount * pack * (Decimal("1.25") if is_taxed else 1)

    def least(pieces):
        return pieces // 2 if pack == 2 and pieces > 1 else pieces

    if is_across:
        records = [
            {words["code"]: code}
            | {f"{price} {least(pieces)}+": listed(amount) for pieces, amount in breaks.items()}
            for code, breaks in wanted.items()
        ]
    else:
        records = [
            {words["code"]: code, words["from"]: least(pieces), price: listed(amount)}
            for code, breaks in wanted.items()
            for pieces, amount in breaks.items()
        ]
    extras = {words["per"]: words[pack]} if said_in == "column" else {}
    extras |= dict(
        chance.sample([(words["own"], "A-17"), (words["cost"], Decimal("0.01")), ("Notes", "x")], 2)
    )
    headers = list({header: None for record in records for header in [*record, *extras]})
    chance.shuffle(headers)
    rows = [[(record | extras).get(header) for header in headers] for record in records]
    total = [
        words["total"] if each == words["code"] else 7 if each.startswith(price) else None for each in headers
    ]
    line = [[words["title"].format(per)]]
    return [*line * (said_in == "title"), headers, *rows, total, *line * (said_in == "footnote")]


def as_text(chance, rows):
    separator, mark = chance.choice([",.", ";,", "\t,", "|."])

    def cell(value):
        return f"{value:.4f}".replace(".", mark) if isinstance(value, Decimal) else str(value or "")

    text = "\r\n".join(separator.join(map(cell, row)) for row in rows)
    return text.encode(chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252", "mac_roman"]))


@pytest.mark.parametrize("extension", ["csv", *EXTENSIONS])
def test_a_generated_list_reads_back_the_same_in_any_layout(catalogue, extension):
    codes = sorted(entries_of(catalogue).kinds)
    for seed in range(60 if extension == "csv" else 20):
        chance = random.Random(seed)
        wanted = {
            code: {
                pieces: Decimal(chance.randint(1, 5_000_000)) / 100
                for pieces in (1, 10, 50)[: chance.randint(1, 3)]
            }
            for code in chance.sample(codes, 8)
        }
        is_taxed = chance.random() < 0.3
        if extension == "csv":
            data = as_text(chance, laid_out(chance, wanted, is_taxed))
        else:
            halves = {"One": dict(list(wanted.items())[:4]), "Two": dict(list(wanted.items())[4:])}
            data = book(extension, {name: laid_out(chance, half, is_taxed) for name, half in halves.items()})
        file = read(catalogue, data, tax_percent=Decimal(25) if is_taxed else None)
        found = {(code, least): price for code, price, least in prices(file)}
        assert found == {(code, least): each[least] for code, each in wanted.items() for least in each}, seed
