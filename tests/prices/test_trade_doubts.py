"""Lists that are asked about, refused or warned of. The lists are model-made."""

import pytest

from configurator.intake.limits import TableError
from configurator.prices.price_file import NeedsAnswer
from tests.prices.lists import ONE_RAIL, RAIL, prices, read, said, short


@pytest.mark.parametrize(
    ("content", "cause", "answers"),
    [
        (
            "Item,List price,Discount %,Net price\nDSS43-0690,200,25,134.5",
            "could be the column “Price”",
            {"columns": [("price", "net price")]},
        ),
        (
            "Code,Price 1,Price 2,Price 3\nDSS43-0690,150,134.5,120",
            "could be the column “Price”",
            {"columns": [("price", "Price 2")]},
        ),
        (
            "Code,Price 2048,Price 2049\nDSS43-0690,120,134.5",
            "could be the column “Price”",
            {"columns": [("price", "Price 2049")]},
        ),
        (
            "Code,List price,Your price\nDSS43-0690,200,134.5",
            "could be",
            {"columns": [("price", "Your price")]},
        ),
        ("Artigo;PVP1;PVP3\nDSS43-0690;134,5;110", "could be", {"columns": [("price", "PVP1")]}),
        ("Code,Pcs,Price\nDSS43-0690,10,1345", "may say how many", {"columns": [("per", "Pcs")]}),
        (
            "Code,Sold as,Price each\nDSS43-0690,pair,134.5",
            "may say how many",
            {"columns": [("ignore", "Sold as")]},
        ),
        ("Prices per pair apply from March\nCode,Price\nDSS43-0690,269", "leaves open", {"per": "pair"}),
        ("Codice;Listino;Netto\nDSS43-0690;200;134,5", "could be", {"columns": [("price", "Netto")]}),
        (
            "Code,Price,Quantity\nDSS43-0690,134.5,37",
            "may be the stock",
            {"columns": [("ignore", "Quantity")]},
        ),
        ("Code,Price incl. 22% VAT\nDSS43-0690,134.5", "include tax", {"tax_percent": 0}),
        ("Code,Cost\nDSS43-0690,134.5", "“Cost” is a cost", {"columns": [("price", "Cost")]}),
        ("Code,Gross price\nDSS43-0690,134.5", "not clear whether", {"columns": [("price", "Gross price")]}),
        ("Artikel;VK\nDSS43-0690;134,5", "lacks these columns: Price", {"columns": [("price", "VK")]}),
        ("DSS43-0690;12;134,5", "no header row", {"columns": [("price", "C")]}),
        ("Code,Fits,Price\nW1,DSS43-0690,134.5", "may not be those", {"columns": [("code", "Fits")]}),
        (
            "Code,Qty,Amount\nDSS43-0690,4,134.5",
            "may be the total",
            {"columns": [("price", "Amount"), ("ignore", "Qty")]},
        ),
        ("Prices: rails per pair, cages per 100\nCode,Price\nDSS43-0690,269", "leaves open", {"per": "pair"}),
        ("Prices per pair\nCode,UOM,Price\nDSS43-0690,pcs,134.5", "leaves open", {"per": "piece"}),
        ("Code,Name,Price\nDSS43-0690,Rails in a bag of 10,1345", "leaves open", {"per": "10"}),
        ("Code,Name,Price\nDSS43-0690,Rail *,269\n* Price per pair", "leaves open", {"per": "pair"}),
    ],
    ids=short,
)
def test_what_cannot_be_told_for_sure_is_asked(catalogue, content, cause, answers):
    with pytest.raises(NeedsAnswer, match=cause) as question:
        read(catalogue, content)
    assert RAIL in question.value.file.tables[0].rows[0]
    assert prices(read(catalogue, content, **answers)) == ONE_RAIL


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Code,Price per set\nGR9 300,200", "Row 2: A set of GR9 300 has other pieces too"),
        ("Code,Price,UOM\nGC9,200,box", "Row 2: .*pack of unknown size"),
        ("Code,Price,UOM\nGC9,200,kg", "Row 2: “kg” is not understood"),
        ("Code,Price per pair,Per\nDSS43-0690,269,100", "Row 2: .*for 100 pieces, and also for a pair"),
        ("Code,1 pc,10 pcs\nGC9,4,38", "Row 2: .*“10 pcs” seems to be for all those pieces"),
        ("Code,Price,10+\nGC9,4,5%", "Row 2: “%” is not understood"),
        ("Code,Price\nGC9,4\nAll prices in US dollars", "The price is in dollars"),
        ("Code,Price,\nGC9,4,USD", "The price is in USD"),
        ("Code,Price\nGC9,4\nCurrency: USD", "The price is in USD"),
        ("Cages: prices per 100\nCode,Price\nDSS43-0690,134.5\nGC9,410", "Row 4: .*leaves open"),
        ("Code,Price\nDSS43-0690,134.5\nGC9,410\nCages are priced per 100", "leaves open"),
        ("Code,Price\nRails per pair\nDSS43-0690,269\nLight series\nASN35-0770,80", "Row 5: .*leaves open"),
        ("Code,Price (cents)\nGC9,410", "not clear whether"),
        ("Code,Price\nGC9,4\nVM6,2\n,7", "Row 4: There is a price, but no order code"),
    ],
    ids=short,
)
def test_a_price_that_would_be_misread_is_refused(catalogue, content, cause):
    with pytest.raises(TableError, match=cause):
        read(catalogue, content)


def test_a_price_below_its_cost_and_a_pack_beside_a_price_are_warned_of(catalogue):
    remarks = said(read(catalogue, f"Code,Cost,Price,Pack size\n{RAIL},140,134.5,10"))
    assert f"below the cost beside them: {RAIL}." in remarks
    assert "whatever the size of its pack under “Pack size”" in remarks
