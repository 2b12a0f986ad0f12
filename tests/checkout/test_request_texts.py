"""Lists and emails. A pair of DSS43, ASN35 or LRS71 is two like rails."""

from email.message import EmailMessage

import pytest

from configurator.checkout.code_lists import read_request
from configurator.intake.limits import TableError
from tests.checkout.requests import ASKED, ASN, DSS, LRS, lines_of, misread, read
from tests.intake.files import workbook

TWO_PAIRS = """
DSS43-0690 4 pcs
DSS43-0690 4pcs
DSS43-0690 - 4 pcs.
DSS43-0690: 2
DSS43-0690 = 2
DSS43-0690 - 2
DSS43-0690 (2)
DSS43-0690 (4 pcs)
DSS43-0690 (x2)
DSS43-0690x2
2xDSS43-0690
2 - DSS43-0690
02 DSS43-0690
DSS43-0690, 2 pairs
DSS43-0690;4;pcs
DSS43-0690;PZ;4
4;pcs;DSS43-0690
DSS43-0690;2;134,50
DSS43-0690;rail 690 mm;2;15/01/2027
Telescopic rail DSS43-0690, zinc plated; 2
DSS43-0690 qty: 2
DSS43-0690 Qty.2
DSS43-0690 qty 4 pcs
DSS43-0690, quantity required: 2
DSS43-0690 qty (pcs): 4
Qty 2 DSS43-0690
2 off DSS43-0690
DSS43-0690 2 off
two pairs of DSS43-0690
two (2) pairs of DSS43-0690
DSS43-0690, 2 pairs (4 pcs)
I need 2 Rollon DSS43-0690 by 15 January 2027.
We need four telescopic rails, type DSS43-0690.
We would like to order 2 DSS43-0690
Please quote DSS43-0690, stroke 700 mm, load 120 kg, 2 pairs, delivery 15/01/2027.
Could you quote 4 pcs of DSS43-0690 for a 120 kg drawer at 134.50 EUR each?
RFQ 4711: 4 pcs DSS43-0690
DSS43-0690 L=690 4 pcs
DSS43-0690 4 pcs 134,50 €
n. 4 guide DSS43-0690
N° 4 guide telescopiche Rollon cod. DSS43-0690
n.2 DSS43-0690
DSS43-0690 n. 2
nr 2 coppie DSS43-0690
DSS43-0690 pz. 4
DSS43-0690 pz4
DSS43-0690 q.tà 2
GUIDA TELESCOPICA DSS43-0690 PZ 4
Vi chiediamo offerta per due coppie di guide DSS43-0690 entro il 15 gennaio, corsa 700.
Ci servono 4 pezzi del DSS43-0690 per il 12 set 2027
2 pares de DSS43-0690
dois pares de corrediças DSS43-0690
04 pçs DSS43-0690
DSS43-0690 - 4 un.
DSS43-0690 qtde: 4 peças
Solicito cotação de 4 unidades da referência DSS43-0690 até 22 de janeiro de 2027.
- 2 x DSS43-0690
• DSS43-0690 – 4 pcs
* DSS43-0690 2
1. DSS43-0690 x 2
1) 2 DSS43-0690
1 DSS43-0690 4 pcs
Pos. 10 DSS43-0690 4 pz
Item 3: DSS43-0690, 2 pairs
a) dss 43 690, 2 pairs
4 DSS43-0690 rails
DSS43-0690 4 NR
DSS43-0690|4|pcs
4 pcs guida DSS43 L=690
10 DSS43-0690 Guida telescopica PZ 4 134,50 538,00
100234 DSS43-0690 2
"""


def test_two_pairs_as_people_write_them(catalogue):
    assert misread({text: [(DSS, 2)] for text in TWO_PAIRS.strip().split("\n")}, catalogue) == {}


def test_several_parts_in_one_text(catalogue):
    texts = [
        "please quote 4 pcs DSS43-0690 and 3 pairs of ASN35-0770",
        "4 pcs DSS43-0690, 3 pairs ASN35-0770",
        "DSS43-0690, 4 pcs, ASN35-0770, 3 pairs",
        "DSS43-0690 x2; ASN35-0770 x3",
        "2 x DSS43-0690 + 3 x ASN35-0770",
        "DSS43-0690 (4 pcs) and ASN35-0770 (6 pcs).",
        "n. 4 guide DSS43-0690 e n. 3 coppie ASN35-0770",
        "2 pares de DSS43-0690 e três pares de ASN35-0770",
        "Code: DSS43-0690\nQty: 4 pcs\n\nCode: ASN35-0770\nDescription: rail\nQty: 3",
        "Qty: 2\nPart: DSS43-0690\nQty: 3\nPart: ASN35-0770",
        "DSS43-0690\n2\nASN35-0770\n3",
        "For our new machine we would like you to quote 4 pcs of\nDSS43-0690, and for the older one we need 3\npairs of ASN35-0770.",
        "1. DSS43-0690 - 4 pcs\n2. ASN35-0770 - 3 pairs",
        "1 DSS43-0690 2\n2 ASN35-0770 3",
        "10 DSS43-0690 4 pcs\n20 ASN35-0770 6 pcs",
        "1 2 DSS43-0690\n2 3 ASN35-0770",
        "1 4 pcs DSS43-0690\n2 3 pairs ASN35-0770",
        "1;DSS43-0690;2\n2;ASN35-0770;3",
        "1,DSS43-0690,4,pcs\n2,ASN35-0770,3,pair",
        "2 DSS43-0690\n3 ASN35-0770",
        "2\nDSS43-0690\n3\nASN35-0770",
        "Please quote: 1) DSS43-0690 x 2, 2) ASN35-0770 x 3",
        "1. DSS43-0690\n   4 pcs\n2. ASN35-0770\n   3 pairs\nACME Ltd | Unit 4, Park Road | PO Box 12",
        "All quantities are in pieces.\nDSS43-0690 4\nASN35-0770 6",
        "Subject: RFQ DSS43-0690\n\n2 x DSS43-0690\n3 x ASN35-0770\nThe DSS43-0690 are needed first.",
        "Sorry, we need 2 x DSS43-0690 and 3 x ASN35-0770.\n\n> Please quote 9 x DSS43-0690",
        "Hello, Maria\nDSS43-0690, 2\nASN35-0770, 3\nVia Roma, 12\nTel. 02 1234 5678",
    ]
    assert misread({text: [(DSS, 2), (ASN, 3)] for text in texts}, catalogue) == {}


def test_codes_that_hold_spaces_and_options(catalogue):
    cases = {
        "please quote 2 sets of GR9 300 and 3 pcs TR6 310": [("GR9 300", 2), ("TR6 310", 3)],
        "RM/RV 92025 900,2": [("RM/RV 92025 900", 2)],
        "GR9 300 13 sets": [("GR9 300", 13)],
        "2 sets GR9 300 13": [("GR9 300 13", 2)],
        "1. GR9 300 2\n2. TR6 310": [("GR9 300", 2), ("TR6 310", 1)],
        "4 pcs DSS43-0690 NIC for the oven": [("DSS43-0690-NIC", 2)],
        "HGTA080-0500 e 2 coppie DSS43-0690": [("HGTA080-0500", 1), (DSS, 2)],
        "4 x HGT080-0500 400": [("HGT080-0500-0400", 4)],
        "we need 5 pcs HCR25A 2 UU C1+60/1000R H 2T, thanks": [("HCR25A 2 UU C1+60/1000R H 2T", 5)],
        "n. 2 assi V0820207N12601A": [("V0820207N12601A", 2)],
        "RM/RV 92025 500, 12 sets": [("RM/RV 92025 500", 12)],
        "DSS43-0690 and ASN35-0770, 2 pairs each": [(DSS, 2), (ASN, 2)],
        "2 pairs of each:\nDSS43-0690\nASN35-0770": [(DSS, 2), (ASN, 2)],
        "a pair of DSS43-0690 and una coppia di ASN35-0770": [(DSS, 1), (ASN, 1)],
    }
    assert misread(cases, catalogue) == {}


@pytest.mark.parametrize(
    "marker", ["{}. ", "{}.", "{}) ", "({}) ", "0{} - ", "{} – ", "Pos. {}0 ", "#{} ", "{}.\t"]
)
def test_a_list_s_numbers_are_kept_as_line_numbers(catalogue, marker):
    lines = lines_of("\n".join(marker.format(place) + code for place, code in enumerate((DSS, ASN, LRS), 1)))
    assert [(line.sets, line.is_assumed) for line in lines] == [(1, True)] * 3
    assert [line.entry.customer_line.strip("0") for line in lines] == ["1", "2", "3"]


def test_other_numbers_never_become_the_quantity(catalogue):
    texts = [
        "Please quote DSS43-0690, stroke 700",
        "Please quote DSS43-0690 for 120 kg",
        "DSS43-0690 700 mm",
        "DSS43-0690 1200 N",
        "DSS43-0690 by 15/01/2027",
        "DSS43-0690 entro il 15 gennaio",
        "DSS43-0690 para 3 de março",
        "Ordine n. 45 DSS43-0690",
        "DSS43-0690 at € 134",
        "DSS43-0690, delivery in 4 weeks",
        "DSS43-0690 for a drawer 600 x 400",
        "DSS43-0690\nTel. +39 02 1234 5678\nVia Verdi n. 4\n20100 Milano\nVAT DE123456789",
    ]
    for text in texts:
        assert [(line.sets, line.is_assumed) for line in lines_of(text, catalogue)] == [(1, True)], text


def test_what_is_unclear_is_asked_and_nothing_is_dropped(catalogue):
    one_line = [
        "DSS43-0690 for 4 drawers",
        "DSS43-0690 4-6 pairs",
        "4 or 6 pairs of DSS43-0690",
        "DSS43-0690, 10/20/50 pcs",
        "DSS43-0690, 2 pairs per machine, 5 machines",
        "DSS43-0690, 2 pairs (6 pcs)",
        "2 boxes of DSS43-0690",
        "2 x 2 pairs DSS43-0690",
        "DSS43-0690;2;7",
        "DSS43-0690 1 200 pcs",
        "Please quote DSS43-0690. Each drawer has 2 rails.",
        "Can you quote the DSS43-0690?\nWe need 6.",
        "Last year we bought 10 pcs DSS43-0690.",
        "please quote DSS43-0690 700 for us",
    ]
    cases = {text: [(DSS, ASKED)] for text in one_line} | {
        "1 DSS43-0690\n2 ASN35-0770": [(DSS, ASKED), (ASN, ASKED)],
        "10;DSS43-0690\n20;ASN35-0770\n30;LRS71-0400": [(DSS, ASKED), (ASN, ASKED), (LRS, ASKED)],
        "2 pairs of DSS43-0690 and ASN35-0770": [(DSS, 2), (ASN, ASKED)],
        "2 pairs of DSS43-0690 or ASN35-0770": [(DSS, ASKED), (ASN, ASKED)],
        "2 pairs of DSS43-0690 and 2 pairs of hinges": [(DSS, 2), ("2 pairs of hinges", ASKED)],
        "Please also quote DDS43-0690 and 3 pairs ASN35-0770": [("DDS43-0690", ASKED), (ASN, 3)],
        "We need 4 pcs DSS43-069O soon": [("DSS43-069O", ASKED)],
        "We need 4 pcs DSS43-0690 NIK soon": [("DSS43-0690 NIK", ASKED)],
        "DSS43-0690\n4 pcs grease gun": [(DSS, 1), ("4 pcs grease gun", ASKED)],
        "2 DSS43-0690\n5 grease guns": [(DSS, 2), ("grease guns", ASKED)],
        "DSS43-0690 2\nBOLT M8": [(DSS, 2), ("BOLT M8", ASKED)],
        "DSS43-0690;2\nXY-1234;5": [(DSS, 2), ("XY-1234", ASKED)],
        "2 x DSS43-0690\n> 3 x ASN35-0770": [(DSS, 2), (ASN, ASKED)],
    }
    assert misread(cases, catalogue) == {}


@pytest.mark.parametrize(
    ("text", "sets", "pieces"),
    [
        ("DSS43-0690|rails=3; 6 pcs", 2, 6),
        ("DSB28-0690; 2 pairs", 2, 4),
        ("TLN40HP-1970; 4 pcs", 2, 4),
        ("DSS43-0690; 1 dozen", 6, 12),
        ("TR6 310; 3 pcs", 3, 3),
        ("V0820207N12601A; 3 pz", 3, 3),
        ("RK3 075; 4 pcs", 2, 4),
        ("GR9 300; 3", 3, 12),
        ("RM/RV 92025 500; 3 sets", 3, 12),
        ("HCR25A+60/500R; 2 pcs", 2, 2),
    ],
)
def test_pieces_and_sets_in_each_family(catalogue, text, sets, pieces):
    assert [(line.sets, line.pieces) for line in lines_of(text)] == [(sets, pieces)]


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("DSS43-0690; 5 pcs", [2, 3]),
        ("DSS43-0690; 1 pc", [1]),
        ("DSB28-0690-L; 4 pcs", [2, 4]),  # a pair is one left and one right rail
        ("GR9 300; 8 pcs", [2, 8]),  # four rails with cages and end pieces
        ("GR9 300; 2 pairs", [1, 2]),
        ("TR6 310; 2 pairs", [4, 2]),
    ],
)
def test_odd_pieces_and_pieces_of_a_mixed_set_are_asked(catalogue, text, choices):
    (line,) = lines_of(text)
    assert "A set is" in line.problem
    assert [int(each.quantity) for each in line.suggestions] == choices


def test_the_customer_s_article_is_read_from_a_line(catalogue):
    text = "10;A-77;DSS43-0690;2\n20;100234;ASN35-0770;3\nPos. 30 LRS71-0400 4 pcs (ns. cod. 55.120)"
    assert [tuple(line.reference) for line in lines_of(text)] == [
        ("10", "A-77"),
        ("20", "100234"),
        ("30", "55.120"),
    ]


def test_greetings_and_signatures_are_shown_as_skipped(catalogue):
    skipped = ["Buongiorno", "Cordiali saluti", "Anna Neri, tel. 011 555 0123", "anna@gr9.example.com"]
    text = "\n".join([skipped[0], "ci servono n. 4 guide DSS43-0690.", *skipped[1:]])
    assert read(text) == [(DSS, 2)]
    assert read_request(catalogue, text).skipped == skipped


def mail(text, subtype="plain", **attachments):
    message = EmailMessage()
    message["From"], message["Subject"] = "anna@example.com", "Cotação DSS43-0690"
    message.set_content(text, subtype=subtype, charset="iso-8859-1", cte="quoted-printable")
    for ending, content in attachments.items():
        message.add_attachment(content, "application", "octet-stream", filename=f"pedido.{ending}")
    return message.as_bytes()


def test_saved_emails(catalogue):
    table = "<tr><td><p>Código</p><td><p>Peças</p></tr><tr><td>DSS43-0690<td>4<tr><td>ASN35-0770<td>6"
    attached = mail("Segue o pedido.", xlsx=workbook(["Código", "Qtd"], [DSS, 2], [ASN, 3]), pdf=b"%PDF")
    mails = [
        mail("Bom dia,\n\n" + "por favor " * 6 + "cotar 4 peças DSS43-0690 e três pares de ASN35-0770."),
        mail(f"<style>p {{}}</style><p>Bom dia,</p><table>{table}</table><p>Anna</p>", "html"),
        attached,
    ]
    assert misread({each: [(DSS, 2), (ASN, 3)] for each in mails}, catalogue) == {}
    assert read_request(catalogue, data=attached).remarks == ["These attachments were not read: pedido.pdf."]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"Dear Sir,\nplease call me.", "No order code"),
        (b"%PDF-1.7", "not a"),
        (b"word " * 2000, "too much text"),
        (b"word\n" * 1001, "more than"),
        (mail("", xlsx=b"PK\x03\x04 broken"), "pedido.xlsx: "),
    ],
    ids=["no code", "PDF", "long line", "many lines", "damaged attachment"],
)
def test_refused_files(catalogue, data, cause):
    with pytest.raises(TableError, match=cause):
        read_request(catalogue, data=data)
