"""Where lists put their breaks, prices, lead times and article numbers. The lists are model-made."""

import pytest

from tests.prices.lists import BREAKS, ONE_RAIL, OTHER, RAIL, TWO_RAILS, expected, prices, read, said, short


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
