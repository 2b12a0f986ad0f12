"""Requests in which a quantity is easily misread."""

from tests.checkout.requests import ASKED, ASN, DSS, lines_of, misread


def test_numbers_in_words(catalogue):
    counts = {
        "eighteen": 18,
        "twenty five": 25,
        "twenty-five": 25,
        "one hundred and twenty": 120,
        "two thousand five hundred": 2500,
        "half a dozen": 6,
        "ventotto": 28,
        "centoventi": 120,
        "duemilacinquecento": 2500,
        "vinte e cinco": 25,
        "25 (vinte e cinco)": 25,
        "duzentos e dez": 210,
        "2 mil": 2000,
    }
    assert misread({f"{text} {DSS}": [(DSS, count)] for text, count in counts.items()}, catalogue) == {}


def test_what_leaves_no_doubt_is_read(catalogue):
    texts = [
        f"{DSS} ....... 4",
        f"{DSS} / 4",
        f"{DSS};4;replaces {ASN}",
        f"4;{DSS};ex {ASN}",
        f"{DSS},4,like {ASN}",
        f"{DSS}\t4\tcertificate not required",
        f"{DSS};4;replaces cancelled order",
        f"4 {DSS} per Milano, grazie mille",
        f"{DSS} 8 pz per settimana 12",
        f"{DSS} 4 coppie, sconto 10 per cento",
        f"4 pairs {DSS} at 134 per pair",
        f"4 pairs {DSS}, used 8 hours a day",
        f"Please quote 8 pcs {DSS}. Could you ship the 8 pcs by March?",
        f"Rails for our new machine. 4 {DSS} please",
        f"Cod. 125 {DSS} 8 pz",
        f"Part,How many\n{DSS},4",
        f"Part;Qty;Quantità\n{DSS};4;4",
        f"Part,Description,Qty\n{DSS},Replaces DSS43-0770,4",
    ]
    cases = {text: [(DSS, 4)] for text in texts} | {
        f"Qty Code\n1 {DSS}\n2 {ASN}": [(DSS, 1), (ASN, 2)],
        f"{DSS};4;{ASN};2": [(DSS, 4), (ASN, 2)],
        f"4 pairs each of {DSS} and {ASN}": [(DSS, 4), (ASN, 4)],
        f"Part,Qty\n{DSS},4\n{ASN},2\n,6": [(DSS, 4), (ASN, 2)],
        f"We need 120 of the {DSS}": [(DSS, 120)],
        "300 GR9 300": [("GR9 300", 300)],
    }
    assert misread(cases, catalogue) == {}


def test_what_has_two_meanings_is_asked(catalogue):
    texts = [
        f"{DSS} 4 pcs + 2 spare",
        f"{DSS} 2+2",
        f"{DSS} 4 pcs, actually 6",
        f"{DSS} for 10, 50 and 100 pcs",
        f"{DSS} qty 5/10/20",
        f"{DSS} qty tbd",
        f"{DSS} 4 pcs in May, 4 pcs in June",
        f"{DSS} 2 pairs per drawer",
        f"{DSS} 100 pcs/year",
        f"{DSS} 200 pezzi all'anno",
        f"{DSS} 10 peças mensais",
        f"{DSS} x 690",
        f"Drawer 3 {DSS}",
        f"Art. 25 {DSS}",
        f"Pedido: 4 {DSS}",
        f"una decina di {DSS}",
        f"We no longer need {DSS}",
        f"Non serve più {DSS}",
        f"Part,Qty,Status\n{DSS},4,annullato",
        f"Part,Qty left,Qty right\n{DSS},4,4",
        f"Part,Qty x 100\n{DSS},4",
        f"Part,Notes\n{DSS},need 4",
    ]
    cases = {text: [(DSS, ASKED)] for text in texts} | {
        f"{DSS} and {ASN}, 4 pairs": [(DSS, ASKED), (ASN, 4)],
        f"1 {DSS} 690\n2 {ASN} 770": [(DSS, ASKED), (ASN, ASKED)],
        f"4;{DSS};2;{ASN}": [(DSS, ASKED), (ASN, ASKED)],
        f"Part,Qty\n{DSS},4\n,2": [(DSS, 4), ("?", ASKED)],
        f"Part,Qty\n{DSS},4\nDelivery frame,2": [(DSS, 4), ("Delivery frame", ASKED)],
        f"Code,Description,Qty\n{DSS},Rail,4\nAB-12,Total stop,2": [(DSS, 4), ("AB-12", ASKED)],
        f"Part,Description,Qty\n{DSS},Rail DSS43-0770,4": [(f"{DSS} / DSS43-0770", ASKED)],
    }
    assert misread(cases, catalogue) == {}


def test_a_question_offers_the_likely_answers(catalogue):
    (cancelled,), (twice,) = (
        lines_of(f"{DSS}; 4; cancelled"),
        lines_of(f"{DSS} 2 pairs in May, 2 pairs in June"),
    )
    assert "says “cancelled”" in cancelled.problem
    assert [each.quantity for each in cancelled.suggestions] == ["4"]
    assert [each.quantity for each in twice.suggestions] == ["2", "4"]
