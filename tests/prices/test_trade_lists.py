"""Price lists as the trade lays them out. They are model-made: each lists a known price of one piece in another way."""

from decimal import Decimal

import pytest

from configurator.intake.limits import TableError
from configurator.prices.price_file import NeedsAnswer
from tests.prices.lists import OTHER, RAIL, expected, prices, read, said

ONE_RAIL = expected((RAIL, 134.5))
TWO_RAILS = expected((RAIL, 134.5), (OTHER, 80))
BREAKS = expected((RAIL, 134.5), (RAIL, 120, 10), (RAIL, 110, 50))


def short(value):
    return value[:50] if isinstance(value, str) else ""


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


@pytest.mark.parametrize(
    "content",
    [
        *(
            f"Part number;{headers}\nDSS43-0690;134,50;120,00;110,00"
            for headers in (
                "1-9;10-49;50+",
                "1+;10+;50+",
                "Up to 9;Up to 49;Over 49",
                "Prezzo per 1 pz;Prezzo per 10 pz;Prezzo per 50 pz",
                "Price;Unit price for 10;Unit price for 50",
                "price_1_9;price_10_49;price_50",
                "1;10;50",
                "1 pc;10 pcs;50 pcs",
                "Qty 1;Qty 10;Qty 50",
                "< 10;10 - 49;> 50",
                "Up to 9;10 to 49;50 or more",
                "Price;Price 10+;Price 50+",
                "Price 1;Price 10;Price 50",
                "Price (1–9 pcs);Price (10–49 pcs);Price (≥50 pcs)",
                "Price for 1-9;Price for 10-49;Price for 50+",
                "Prezzo fino a 9 pz;Prezzo da 10 pz;Prezzo oltre 49 pz",
                "da 1 a 9;da 10 a 49;50 e oltre",
                "Preço 1 a 9 un;Preço 10 a 49 un;Preço a partir de 50 un",
                "até 9;10 a 49;acima de 49",
                "Price;;\n;1-9;10-49;50+",
                "Price €;;\nPart number;1;10;50",
            )
        ),
        ";Price per pair;;\nCode;1-4;5-24;25+\nDSS43-0690;269;240;220",
        "Code,Qty 1,Price 1,Qty 2,Price 2,Qty 3,Price 3\nDSS43-0690,1,134.5,10,120,50,110",
        "Code,Price,Break 1,Price 1,Break 2,Price 2\nDSS43-0690,134.5,10,120,50,110",
        "Code,1-9,10-49,50+\nDSS43-0690,1.345E+02,1.2E+02,1.1e2",
        "Code,Min qty,Price,Min qty,Price,Min qty,Price\nDSS43-0690,1,134.5,10,120,50,110",
        "Code,Description,Qty,Price\nDSS43-0690,Rail,1,134.5\n,,10,120\n,,50,110",
        "Code,1-9,10-49,50-99,100+,500+\nDSS43-0690,134.5,120,110,-,POA",
        "Name,Pricelist Items/Product,Pricelist Items/Min. Quantity,Pricelist Items/Fixed Price\n"
        "Public,[DSS43-0690] Rail,0.0,134.5\n,[DSS43-0690] Rail,10.0,120.0\n,[DSS43-0690] Rail,50.0,110.0",
    ],
    ids=short,
)
def test_quantity_breaks_are_read_across_and_down(catalogue, content):
    assert prices(read(catalogue, content)) == BREAKS


@pytest.mark.parametrize(
    "content",
    [
        "Item Code,Item Name,Price List,UOM,Rate\nDSS43-0690,Rail,Standard Selling,Nos,134.5",
        "item_code,price_list,price_list_rate,currency\nDSS43-0690,Standard Buying,90,EUR\nDSS43-0690,Standard Selling,134.5,EUR",
        "Item Code,Buying,Selling,Rate,Customer,Valid Upto\nDSS43-0690,1,0,90,,\nDSS43-0690,0,1,100,Acme,\n"
        "DSS43-0690,0,1,125,,2020-12-31\nDSS43-0690,0,1,134.5,,",
        "Item Code,Valuation Rate,Standard Selling Rate,Default Unit of Measure\nDSS43-0690,90,134.5,Nos",
        "Name,Internal Reference,Sales Price,Cost,Quantity On Hand,Unit of Measure\nRail,DSS43-0690,134.5,90,12,Units",
        "id,default_code,name,standard_price,list_price\n__export__.product_7,DSS43-0690,Rail,90,134.5",
        "Nome,Riferimento interno,Prezzo di vendita,Costo,Unità di misura\nGuida,DSS43-0690,134.5,90,Unità",
        "Nome;Referência Interna;Custo;Preço de Venda\nCalha;DSS43-0690;90;134,5",
        "No.,Description,Base Unit of Measure,Unit Cost,Unit Price,Price Includes VAT\nDSS43-0690,Rail,PCS,90,134.5,No",
        "*ItemCode,ItemName,PurchasesUnitPrice,SalesUnitPrice\nDSS43-0690,Rail,90,134.5",
        "Title,Variant SKU,Variant Price,Variant Compare At Price,Cost per item\nRail,DSS43-0690,134.5,150,90",
        "Cod.;Descrizione;Prezzo forn.;Listino 1;Listino 1 (ivato)\nDSS43-0690;Guida;90;134,5;164,09",
        "Code,Cost price,Price,Margin %\nDSS43-0690,90,134.5,33",
        "Codice;Prezzo acquisto;Prezzo vendita\nDSS43-0690;90;134,5",
        "Code,Price USD,Price EUR,Price GBP\nDSS43-0690,150,134.5,120",
        "Code,Price incl. VAT,Price excl. VAT\nDSS43-0690,164.09,134.5",
        "Code,Price,Price excl. VAT\nDSS43-0690,164.09,134.5",
        "Code,Price per pair,Price per piece\nDSS43-0690,269,134.5",
        "Code,Old price,New price\nDSS43-0690,120,134.5",
        "Code,Price 2020,Price\nDSS43-0690,120,134.5",
        "Code,Gross price,Net price\nDSS43-0690,200,134.5",
        "Code,Price,Discount 10+,Discount 50+\nDSS43-0690,134.5,5,10",
        ",,Discount %,\nCode,Price,10+,50+\nDSS43-0690,134.5,5,10",
        "Code,Qty,Unit price,Total price\nDSS43-0690,1,134.5,134.5",
        "Codigo;Tipo;UF;Preco\nDSS43-0690;PA;PR;134,5",
        "Código;Obs.;Preço\nDSS43-0690;Par de aperto 10 Nm;134,5",
        "Cliente;Codice;Fascia;Prezzo;Vendite\nACME;DSS43-0690;B;134,5;0",
        "Code,Length,Unit,Price,From\nDSS43-0690,690,mm,134.5,01/01/2026",
        "Código;Preço;30/60\nDSS43-0690;134,5;139",
        "Code,Qty 1,Price 1,Qty 2,Price 2\nDSS43-0690,1,134.5,0,0.00",
        "Codice / Code;Prezzo / Price\nDSS43-0690;134,5",
        "Code;Price 26/27\nDSS43-0690;134,5",
        "#,Code,Price\n10,DSS43-0690,134.5",
        "Código;Un. Med.;Vlr. Unitário;Moeda\nDSS43-0690;PAR;269;1",
        "Code,Price\nDSS43-0690,134.50*\n* While stocks last. Prices in USD are available on request",
        "Typ,Price\nRollon DSS43-0690,134.5",
        "Item,Replaces,Price\nDSS43-0690,DSS43-0610,134.5",
    ],
    ids=short,
)
def test_the_selling_price_is_told_from_the_other_columns(catalogue, content):
    assert prices(read(catalogue, content)) == ONE_RAIL


@pytest.mark.parametrize(
    "content",
    [
        "Code,Price\nDSS43-0690,134.50\nASN35-0770,80\nTotal,214.50",
        "Code,Name,Price\nDSS43-0690,Total extension,134.50\n,Subtotal DSS,134.50\nASN35-0770,Rail,80\n,Grand total,214.50",
        "Codice;Descrizione;Prezzo\nSerie DSS;;\nDSS43-0690;Guida;134,50\nTotale serie DSS;;134,50\nASN35-0770;Guida;80",
        "Código;Preço\nDSS43-0690;134,50\nASN35-0770;80\n;214,50",
        "Code,Price\nDSS43-0690,134.50\nPage 1 of 2\nCode,Price\nASN35-0770,80\nValid until further notice, E&OE, ex works",
        "Code,Price,,Code,Price\nDSS43-0690,134.50,,ASN35-0770,80",
    ],
    ids=short,
)
def test_totals_and_headings_are_no_prices(catalogue, content):
    file = read(catalogue, content)
    assert (prices(file), file.left_out) == (TWO_RAILS, 0)


@pytest.mark.parametrize(
    "words",
    [
        "Price on request",
        "-",
        "—",
        "N/A",
        "n.d.",
        "P.O.A.",
        "Prezzo a richiesta",
        "Preço sob consulta",
        "Consultar",
    ],
)
def test_words_for_no_price_put_a_code_on_request(catalogue, words):
    file = read(catalogue, f"Code;Price\n{RAIL};134,5\n{OTHER};{words}")
    assert prices(file) == expected((RAIL, 134.5), (OTHER, None))
    assert f"On request, and so without a price: {OTHER}." in said(file)


@pytest.mark.parametrize(
    ("header", "text", "days"),
    [
        *(("Lead time", text, 0) for text in ("ex stock", "Pronta consegna", "a magazzino", "Imediato")),
        *(
            ("Lead time", text, 14)
            for text in ("2 wks", "two weeks", "1/2 sett.", "1 a 2 semanas", "2W", "ca. 14 gg")
        ),
        # Ten working days are two weeks.
        *(("Lead time", text, 14) for text in ("10 working days", "10 gg lavorativi", "5-10 dias úteis")),
        *(
            ("Lead time", text, None)
            for text in ("tbc", "-", "n.d.", "out of stock", "su richiesta", "end of May")
        ),
        ("Lead time", "2 months", 60),
        ("Lead time", "24/48h", 2),
        ("Lead time", "a week", 7),
        ("Availability", "3 weeks", 21),
        ("Prazo (sem frete)", "10", 10),
        ("Delivery (EUR)", "12", None),
        ("Lead time (weeks)", "1,5", 11),
        ("Lead time (working days)", "5", 7),
        ("Lead Time in days", "5", 5),
        ("Lead time\n;;weeks", "3", 21),
        ("Consegna (settimane)", "5 gg", 5),
    ],
)
def test_lead_times_are_read_in_words(catalogue, header, text, days):
    file = read(catalogue, f"Code;Price;{header}\n{RAIL};134,5;{text}")
    assert file.rows[0].lead_time_days == days
    assert ("not understood" in said(file)) == (text == "end of May")


@pytest.mark.parametrize(
    ("headers", "number", "kept"),
    [
        ("Code,Manufacturer part number", "100234", "100234"),
        ("Our ref,Part number", "RL-0042", "RL-0042"),
        ("Codice,Codice produttore", "00017", "00017"),
        ("Referência interna,Nome", "CT.43.690", "CT.43.690"),
        ("Code,MPN", "PC 100", "PC 100"),
        ("SKU,Rollon", "A17", "A17"),
        ("Item,Part number", "001", None),
        ("Model,Code", "DSS43", None),
        ("Ns. cod. art.,Cod. Rollon", "X-1", "X-1"),
        ("Product,Code", "Telescopic rail 43 mm", None),
        ("Supplier code,Code", "88123", None),
    ],
)
def test_the_seller_s_own_article_number_is_kept(catalogue, headers, number, kept):
    file = read(catalogue, f"{headers},Price\n{number},{RAIL},134.50")
    assert (prices(file), file.articles.get(RAIL)) == (ONE_RAIL, kept)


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
