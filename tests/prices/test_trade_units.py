"""What a listed price is for: a piece, a pair, a set or a pack, with or without tax. The lists are model-made."""

from decimal import Decimal

import pytest

from configurator.prices.price_file import NeedsAnswer
from tests.prices.lists import BREAKS, ONE_RAIL, RAIL, TWO_RAILS, expected, prices, read, said, short


@pytest.mark.parametrize(
    "content",
    [
        "code,price,per\nDSS43-0690,269.00,pair\nASN35-0770,80.00,piece",
        "Codice;U.M.;Prezzo\nDSS43-0690;CP;269,00\nASN35-0770;PZ;80,00",
        "Código;Unidade;Preço unitário\nDSS43-0690;par;269,00\nASN35-0770;un;80,00",
        "Code,Unit price,Unit\nDSS43-0690,269,Set\nASN35-0770,80,Each",
        "Code,Price,Comes as\nDSS43-0690,269,pair\nASN35-0770,80,single",
        "Code,Price,Per\nDSS43-0690,269,2\nASN35-0770,800,10 pcs",
        "Code,Price,Per\nDSS43-0690,269,set of 2\nASN35-0770,80,",
        "Code,Price,Notes\nDSS43-0690,269,price per pair\nASN35-0770,80,load 120 kg per pair",
        "Code,Description,Price\nDSS43-0690,Telescopic rail (pair),269\nASN35-0770,Rail for 200 kg (per pair),80",
        "Code;Price\nDSS43-0690;269,00 €/coppia\nASN35-0770;80,00 €/pz",
        "Code;Price\nDSS43-0690;€ 13.450,00 per 100\nASN35-0770;80,00 cad.",
        "Material;Amount;Unit;per;UoM\nDSS43-0690;13.450,00;EUR;100;PC\nASN35-0770;80,00;EUR;1;PC",
        "Code,Pack size,Pack price\nDSS43-0690,4,538\nASN35-0770,10,800",
        "Code,UOM,Pack qty,Price\nDSS43-0690,box,4,538\nASN35-0770,pcs,10,80",
        "Prices per pair unless stated\nCode,Price,Per\nDSS43-0690,269,\nASN35-0770,80,piece",
        "Code,Price\nRails (per pair),\nDSS43-0690,269\nSingle rails,\nASN35-0770,80",
        "Code,Price per pair\nDSS43-0690,269\n\nPrice each,Part number\n80,ASN35-0770",
        "Heavy rails: prices per pair\nCode,Price\nDSS43-0690,269\n\nLight rails\nRef,Price\nASN35-0770,80",
        "Heavy rails\nCode,Price\nDSS43-0690,134.5\n\nLight rails - prices per pair\nCode,Price\nASN35-0770,160",
    ],
    ids=short,
)
def test_each_row_is_converted_by_its_own_unit(catalogue, content):
    file = read(catalogue, content)
    assert prices(file) == TWO_RAILS
    assert "converted to one piece" in said(file)


@pytest.mark.parametrize(
    ("wording", "listed"),
    [
        *(
            (text, "269,00")
            for text in ("Price per pair", "Price/pair", "Pair price", "Price (pair)", "EUR/pair")
        ),
        *(
            (text, "269,00")
            for text in ("Price per set", "Prezzo a coppia", "Prezzo alla coppia", "Prezzo coppia")
        ),
        *(
            (text, "269,00")
            for text in ("Prezzo €/coppia", "Preço por par", "Preço/par (€)", "Preço por conjunto")
        ),
        *((text, "13450") for text in ("Price per 100", "Price/100", "Price (€/100 pcs)", "Prezzo x 100 pz")),
        *(
            (text, "13450")
            for text in ("Prezzo al cento", "Preço por cento", "Preço por 100 peças", "Price 100 pcs")
        ),
        *((text, "134500") for text in ("Price per 1000", "Price per 1,000 pcs", "Prezzo al mille")),
        ("Price per set of 4", "538"),
        ("Price per 10 pairs", "2690"),
        *(
            (text, "134,50")
            for text in ("EUR", "€/pz", "€/pcs", "Price/pc", "Unit price (EUR, excl. VAT)", "Prezzo + IVA")
        ),
        *(
            (text, "134,50")
            for text in ("Listino 2027", "Listino 1", "PVP1", "Dealer price", "Preço sem IVA", "Netto")
        ),
        *(
            (text, "134,50")
            for text in ("Price from 01/01/2027", "Price EXW", "SalesUnitPrice", "Prezzo cad.")
        ),
    ],
)
def test_a_header_says_what_the_price_is_for(catalogue, wording, listed):
    assert prices(read(catalogue, f"Code;{wording}\n{RAIL};{listed}")) == ONE_RAIL


@pytest.mark.parametrize("is_footnote", [False, True])
@pytest.mark.parametrize(
    ("line", "listed"),
    [
        ("Prices per 100 pieces", 13450),
        ("All prices are for 100 pcs", 13450),
        ("Prezzi in euro per 100 pezzi", 13450),
        ("Preços em €/100 un.", 13450),
        ("Prices in EUR, per pair, excl. VAT", 269),
        ("I prezzi si intendono per coppia di guide, IVA esclusa", 269),
        ("Listino 2027 (prezzi a coppia)", 269),
        ("Tabela de preços - preços por par", 269),
        ("Telescopic rails, price per set", 269),
        ("Slides are sold and priced in pairs", 269),
        ("Price unit: pair", 269),
        ("Prezzo coppia", 269),
        ("Preços para 100 peças", 13450),
        ("Prices per 25", 3362.5),
        ("Prezzi aggiornati al 10 gennaio 2027", 134.5),
        ("Prices valid for 10 weeks", 134.5),
        ("Price list 2026/10", 134.5),
        ("Price list 10", 134.5),
        ("Listino kit", 134.5),
        ("Prezzi franco destino per ordini superiori a 1.000 euro", 134.5),
        ("Preços FOB Curitiba/PR", 134.5),
        ("Prices are per single slide, not per pair", 134.5),
        ("Packing: 2 EUR per box", 134.5),
        ("ACME Inc. Tax ID 12-3456789", 134.5),
        ("Prices excl. VAT. Freight 12 EUR incl. VAT", 134.5),
        ("Prices include delivery but not VAT", 134.5),
        ("Preço do par", 269),
        ("Prezzo della coppia", 269),
        ("Prezzi % pezzi", 13450),
        ("Trasporto incluso - IVA 22% a vostro carico", 134.5),
        ("VAT inclusive prices are available on request", 134.5),
        ("Portes grátis acima de 250 € (IVA incluído)", 134.5),
        ("Price list for 2027", 134.5),
        ("Prices per 1 January 2027", 134.5),
        ("Listino per serie DSS", 134.5),
        ("Minimum order 100 pieces", 134.5),
        ("Rails are sold in pairs, prices per piece", 134.5),
        ("Load capacity is per pair", 134.5),
        ("Prices do not include VAT", 134.5),
        ("Prezzi IVA non inclusa", 134.5),
        ("Prezzi IVA esclusa, imballo incluso", 134.5),
        ("Prezzi non comprensivi di IVA", 134.5),
        ("Os preços não incluem IVA", 134.5),
        ("Aos preços acresce IVA à taxa legal em vigor", 134.5),
        ("Prices excl. VAT incl. delivery", 134.5),
        ("Delivery included, VAT excluded", 134.5),
        ("Freight 15 EUR incl. VAT", 134.5),
        ("P.IVA 01234567890", 134.5),
    ],
)
def test_a_title_or_a_footnote_says_what_the_prices_are_for(catalogue, line, listed, is_footnote):
    table = f"Code,Price\n{RAIL},{listed}"
    assert prices(read(catalogue, f"{table}\n\n{line}" if is_footnote else f"{line}\n{table}")) == ONE_RAIL


@pytest.mark.parametrize(
    "content",
    [
        "Slides - price per pair\nCode,Price\nDSS43-0690,269\nPage 1 of 2\nCode,Price\nASN35-0770,160\nTables\nTR6 310,720",
        "Code,Price\nSLIDES - prices per pair\nSeries DSS\nDSS43-0690,269\nSeries ASN\nASN35-0770,160\nTables\nTR6 310,720",
        "Code,Price\nDSS43-0690,269\nASN35-0770,160\nPrices above are per pair\nTables\nTR6 310,720",
        "Code;Price\nGuide;€/coppia\nDSS43-0690;269\nASN35-0770;160\nTavole;\nTR6 310;720",
    ],
    ids=short,
)
def test_a_heading_s_unit_ends_with_its_family(catalogue, content):
    assert prices(read(catalogue, content)) == [*TWO_RAILS, *expected(("TR6 310", 720))]


def test_breaks_may_run_to_thousands(catalogue):
    for content in (
        "Code;1-999;1.000-2.499;2.500+\nGC9;4;3;2,5",
        "Code;Qty;Price\nGC9;1+;4\nGC9;1k+;3\nGC9;2.500+;2,5",
    ):
        assert prices(read(catalogue, content)) == expected(("GC9", 4), ("GC9", 3, 1000), ("GC9", 2.5, 2500))


def test_a_set_has_as_many_pieces_as_the_part_s_own(catalogue):
    content = "Code,Price per set\nTLN40HP-1970,300\nTR6 310,720\nHGT080+VO,36\nDSB28-0690-L,100"
    assert [row.price for row in read(catalogue, content).rows] == [150, 720, 18, 50]


def test_a_list_of_pairs_counts_its_breaks_in_pairs(catalogue):
    assert (
        prices(read(catalogue, f"Code,Qty,Price per pair\n{RAIL},1,269\n{RAIL},5,240\n{RAIL},50 pcs,220"))
        == BREAKS
    )


@pytest.mark.parametrize(
    "content",
    [
        "Listino 2027, IVA inclusa;\nCodice;Prezzo\nDSS43-0690;164,09",
        "Prezzi comprensivi di IVA al 22%\nCodice;Prezzo netto\nDSS43-0690;164,09",
        "Prices inc VAT excl. freight\nCode;Price\nDSS43-0690;164,09",
        *(
            f"{title}\nCode;Price\nDSS43-0690;164,09"
            for title in (
                "IVA inclusa, spedizione in 24 ore",
                "Prices include delivery and VAT",
                "Prices include all taxes",
                "IVA e trasporto inclusi",
                "Prezzi i.i.",
                "VAT (22%) included",
            )
        ),
        "Codice;Listino;Prezzo\nDSS43-0690;Pubblico ivato;164,09",
        "Freight excluded VAT included\nCode;Price\nDSS43-0690;164,09",
        "Code,Price\nDSS43-0690,164.09\nAll prices include 22% VAT",
        "Code,Price\nDSS43-0690,164.09\n,VAT 22% included",
        "Preços com IVA incluído à taxa legal\nCódigo;Preço\nDSS43-0690;164,09",
        "Code;Price\nDSS43-0690;164,09 € IVA incl.",
        "Code;Price;Note\nDSS43-0690;164,09;incl. VAT",
        "No.,Unit Price,Price Includes VAT\nDSS43-0690,164.09,Yes",
        "Internal Reference,Sales Price,Customer Taxes\nDSS43-0690,164.09,22% incl.",
        *(
            f"Code;{header}\nDSS43-0690;164,09"
            for header in (
                "Price incl. VAT",
                "Price (tax included)",
                "Price with tax",
                "Prezzo ivato",
                "Prezzo IVA 22% inclusa",
                "Listino 1 (ivato)",
                "Preço c/ IVA",
                "PVP com IVA",
                "Preço com impostos",
            )
        ),
    ],
    ids=short,
)
def test_prices_with_tax_are_refused_until_the_rate_is_confirmed(catalogue, content):
    with pytest.raises(NeedsAnswer, match="The prices include tax"):
        read(catalogue, content)
    file = read(catalogue, content, tax_percent=Decimal(22))
    assert prices(file) == ONE_RAIL  # 134.50 × 1.22 = 164.09
    assert "Tax of 22 % is taken off" in said(file)


def test_a_rate_that_the_file_contradicts_is_refused(catalogue):
    for content in (f"Code,Price incl. 22% VAT\n{RAIL},1", f"Code,Price incl. VAT,VAT %\n{RAIL},5,22"):
        with pytest.raises(NeedsAnswer, match="tax as 22 %, not 23 %"):
            read(catalogue, content, tax_percent=Decimal(23))
