"""Customers' own sheets. A pair of DSS43, ASN35 or LRS71 is two like rails."""

import csv
import io
import random

import pytest

from configurator.checkout.code_lists import read_request
from configurator.intake.headers import names
from configurator.intake.limits import TableError
from tests.checkout.requests import ASKED, ASN, DSS, LRS, lines_of, misread, read
from tests.intake.files import EXTENSIONS, book

IN_SETS = names(
    "Order qty, Qty required, QTY., Q'ty, Quantity ordered, Req. Qty, Total qty, Required, Pairs, "
    "No. of pairs, Qty (sets), Q.tà richiesta, Quantità ordinata, Q.TA', Qta, Coppie, Da ordinare, "
    "Qtd. pedida, Qtde solicitada, Quant., Quantidade (pares), OrderQty, order_qty"
)
IN_PIECES = names(
    "Qty (pcs), Qty [pc], Qty/pcs, Pcs, Pieces, Units, No. of rails, Pezzi, N. pezzi, N° pz, Q.tà (pz), "
    "Quantità in pezzi, Peças, Qtd (un), Nº de peças, Unidades"
)


def test_quantity_headers(catalogue):
    cases = {f"Part;{header}\n{DSS};4": [(DSS, 4)] for header in IN_SETS}
    cases |= {f"Part;{header}\n{DSS};4": [(DSS, 2)] for header in IN_PIECES}
    assert misread(cases, catalogue) == {}


SHEETS = """
Pos,Part number,Order qty,UOM
1,DSS43-0690,4,pcs
2,ASN35-0770,3,pair

Riga;Descrizione;U.M.;Q.tà;Prezzo;Consegna
10;GUIDA TELESCOPICA DSS43-0690 ZINCATA L=690;NR;4,000;134,50;15/01/2027
20;Guida Rollon cod. ASN35-0770;CP;3,000;80,00;15/01/2027

Item;Descrição;Un;Qtde;Valor unit.
1;Corrediça DSS43-0690;PÇ;4;134
2;Corrediça ASN35-0770;PAR;3;80
;Total;;7;776

ACME Ltd;;
12 High Street;;
RFQ no;4711;
Date;15/01/2027;
Drawing;Article;Qty
1204;DSS43-0690;2
1205;ASN35-0770;3
Total;;5
Note: the DSS43-0690 must be delivered first;;
Page;1;of 1

Code;Qty in stock;Qty per machine;Qty to order
DSS43-0690;7;1;2
ASN35-0770;9;1;3

Code;Pairs;Pieces
DSS43-0690;;4
ASN35-0770;3;6

Code;Qty;Unit
DSS43-0690;4;N°
ASN35-0770;3;Pair(s)

Code;Qty (each)
DSS43-0690;4
ASN35-0770;6

Code;Qty;
DSS43-0690;4;pcs
ASN35-0770;3;pairs

Code;Qty
DSS43-0690;4 pz
ASN35-0770;n. 3 coppie

Code;Description;Qty
;;pcs
DSS43-0690;rail;4
ASN35-0770;rail;6

Code;Description;Quantity;
;;in stock;to order
DSS43-0690;rail;7;2
ASN35-0770;rail;7;3

Quantità in pezzi;
Codice;Quantità
DSS43-0690;4
ASN35-0770;6

Code;Qty
DSS43-0690;2
Second machine;
Pcs;Code
6;ASN35-0770

Code;Description;Qty
DSS43-0690;replaces LRS71-0400;2
;rail ASN35-0770;3

| Code | Qty |
|---|---|
| DSS43-0690 | 2 |
| ASN35-0770 | 3 |

Hello,
please quote, if you can, the following:
Pos   Code         Qty   Unit
1     DSS43-0690   4     pcs
2     ASN35-0770   3     pairs
Regards, Anna, ACME Ltd, Leeds

Pos Code Qty
1 DSS43-0690 2
2 ASN35-0770 3

Code Qty (pcs)
DSS43-0690 4
ASN35-0770 6

No.;Description
1;4 pcs DSS43-0690
2;3 pairs of ASN35-0770
"""


def test_layouts(catalogue):
    assert misread({text: [(DSS, 2), (ASN, 3)] for text in SHEETS.strip().split("\n\n")}, catalogue) == {}


def test_unclear_rows_are_asked(catalogue):
    cases = {
        f"Code;Qty;Unit\n{DSS};4;kg\n{ASN};3 pairs;pcs\n{LRS};;pcs": [
            (DSS, ASKED),
            (ASN, ASKED),
            (LRS, ASKED),
        ],
        f"Code;Qty 1;Qty 2\n{DSS};2;10": [(DSS, ASKED)],
        f"Code;Qty per machine\n{DSS};2": [(DSS, ASKED)],
        f"Code;Qty\n{DSS};to be agreed": [(DSS, ASKED)],
        f"Description;Qty;UM\nCoppia guide {DSS};4;PZ": [(DSS, ASKED)],
        f"Code;Finish;Qty\n{DSS};NIC;4": [(f"{DSS} / {DSS} NIC", ASKED)],
        f"Code;Qty (m)\n{DSS};2": [(DSS, ASKED)],
        f"Code;Qty\n{DSS};2\nGrease gun;1": [(DSS, 2), ("Grease gun", ASKED)],
        f"Code;Note;Qty\nDSS43-0691;like {ASN};2": [("DSS43-0691", ASKED)],
        f"Old code;New code;Qty\n{DSS};{ASN};2": [(f"{DSS} / {ASN}", ASKED)],
        f"Description;Qty\n{DSS} or {ASN};2": [(f"{DSS} or {ASN}", ASKED)],
    }
    assert misread(cases, catalogue) == {}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"Code;Price\n{DSS};135", "No column is headed"),
        (f"Codice;N.\n{DSS};4\n{ASN};2", "No column is headed"),
        (f"Code,Qty\n{DSS},1,000\n{ASN},2", "more cells than headers|split"),
    ],
)
def test_a_sheet_without_clear_quantities_is_refused(catalogue, text, cause):
    with pytest.raises(TableError, match=cause):
        read_request(catalogue, text)


@pytest.mark.parametrize(
    "header",
    [
        "Pos;Our code;Your code;Qty",
        "Item;Part number;Manufacturer part number;Qty",
        "Riga;Codice articolo;Descrizione;Q.tà",
        "Linha;Código interno;Referência;Qtd",
        "#;Kostenstelle;Teil;Qty",
    ],
)
def test_the_code_column_is_told_by_its_content(catalogue, header):
    lines = lines_of(f"{header}\n10;TR-1001;{DSS};2\n20;400123;{ASN};3")
    assert [(line.entry.code, *line.reference) for line in lines] == [
        (DSS, "10", "TR-1001"),
        (ASN, "20", "400123"),
    ]


def test_every_sheet_with_quantities_is_read_and_the_others_are_named(catalogue):
    sheets = {
        "Cover": [["Request 4711"], ["Pages", 2]],
        "Old": [[DSS, 9]],
        "Line 1": [["Code", "Pcs"], [DSS, 4]],
        "Line 2": [[1, ASN, 3], [2, LRS, 5]],
        "Choices": [[DSS], [ASN]],
        "Prices": [["Code", "Price"], [DSS, 135]],
    }
    data = book("xlsx", sheets, hidden=["Old"])
    assert read(data) == [(DSS, 2), (ASN, 3), (LRS, 5)]
    named = [remark.partition(": ")[2] for remark in read_request(catalogue, data=data).remarks]
    assert named == ["Line 1, Line 2.", "Cover, Choices, Prices.", "Old."]


# Each code with the pieces in its set, as the catalogues sell it.
PARTS = {DSS: 2, ASN: 2, LRS: 2, "HGT080-0500": 2, "DEF28-0690-NIC": 2, "TR6 310": 1, "V0820207N12601A": 1}
LANGUAGES = [
    (
        "Pos",
        "Our code",
        "Part number",
        "Order qty",
        "UOM",
        "Unit price",
        "Due date",
        "pcs",
        "sets",
        "Rail",
        "Total",
    ),
    (
        "Riga",
        "Ns. codice",
        "Descrizione",
        "Q.tà richiesta",
        "U.M.",
        "Prezzo",
        "Consegna",
        "PZ",
        "kit",
        "Guida",
        "Totale",
    ),
    (
        "Item",
        "Cód. interno",
        "Referência",
        "Qtd. pedida",
        "Unid.",
        "Preço",
        "Prazo",
        "pç",
        "jogos",
        "Calha",
        "Total",
    ),
]
SENTENCES = (
    "{n} {unit} {code}",
    "{code} - {n} {unit}",
    "{code}, {n} {unit}, 120 kg",
    "{noun} {code} ({n} {unit})",
)


def generated(seed):
    """A request, and its lines as code, sets, line number and article."""
    pick = random.Random(seed)
    *headers, pieces, sets, noun, total = pick.choice(LANGUAGES)
    step, is_described = pick.choice((1, 10)), pick.random() < 0.3
    wanted, rows = [], []
    for place in range(1, pick.randint(2, 6) + 1):
        code, count = pick.choice(list(PARTS)), pick.randint(1, 400)
        article = pick.choice(("A-{}", "40{}", "MP.{}.X")).format(1000 * place + pick.randrange(1000))
        quantity = (count * PARTS[code], pieces) if pick.random() < 0.5 else (count, sets)
        wanted.append((code, count, str(place * step), article))
        cell = f"{noun} {code} Rollon" if is_described else pick.choice((code, code.lower()))
        rows.append([place * step, article, cell, *quantity, pick.randint(5, 900), "15/01/2027"])
    if seed % 3 == 0:
        marker, sentence = pick.choice(("{}. ", "{}) ", "Pos. {} ", "{} - ", "{} ")), pick.choice(SENTENCES)
        lines = [
            marker.format(row[0]) + sentence.format(n=row[3], unit=row[4], code=line[0], noun=noun)
            for row, line in zip(rows, wanted, strict=True)
        ]
        text = "\n".join(["Hello,", "", *lines, "", "Anna Neri", "Tel. +39 011 555 0123"])
        return text, [(*line[:3], "") for line in wanted]
    order = pick.sample(range(7), 7)
    table = [[row[place] for place in order] for row in (headers, *rows)]
    table = [["ACME"], ["RFQ", 4711], [], *table, [total, None, 99]][pick.choice((0, 3)) :]
    if seed % 3 == 1 and seed % 2:
        return book(pick.choice(EXTENSIONS), {"Request": table}), wanted
    output = io.StringIO()
    csv.writer(output, delimiter=pick.choice(",;\t")).writerows(table)
    return output.getvalue().encode(pick.choice(("utf-8-sig", "cp1252", "utf-16"))), wanted


def test_a_generated_request_reads_back_the_same(catalogue):
    for seed in range(90):
        request, wanted = generated(seed)
        lines = lines_of(request, catalogue)
        assert [
            line.problem or (line.listing.part.code, line.sets, *line.reference) for line in lines
        ] == wanted, request
