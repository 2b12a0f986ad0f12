from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

from catalog.models import Revision
from configurator.prices.entries import entries_of
from configurator.prices.models import Price, PriceChange, PriceImport
from configurator.prices.price_list import current_prices
from configurator.prices.sample_prices import load_sample_prices
from tests.intake.files import workbook

CLEAN = "code,price,currency,min_quantity\nDSS43-0690,1234.50,EUR,1\nDSS43-0690,1100.00,EUR,10\nASN35-0770,80.00,EUR,1\n"
ITALIAN = (
    "Listino prezzi 2026 – città;;\r\n;;\r\nCodice articolo;Q.tà minima;Prezzo di listino\r\n"
    "dss 43 690;1;€ 1.234,50\r\nDSS43-0690;10;€ 1.100\r\n;;\r\nASN35–770;;€ 80,00\r\n"
)
PORTUGUESE = "Código\tPreço (€/un)\tQuantidade mínima\nDSS43-0690\t1 234,5\t1\nDSS43-0690\t1100\t10\nASN35-0770\t80\t0\n"
WORKBOOK = workbook(
    ["Prices in EUR"],
    ["Part no.", "Unit price", "MOQ"],
    ["DSS43-0690", 1234.5],
    ["DSS43-0690", 1100, 10],
    ["ASN35-0770", "80"],
)


def state():
    prices = Price.objects.order_by("code", "min_quantity").values_list(
        "code", "min_quantity", "price", "is_sample"
    )
    return list(prices), PriceImport.objects.count(), Revision.current(Revision.PRICES)


@pytest.mark.parametrize(
    "content",
    [CLEAN, ITALIAN.encode("cp1252"), PORTUGUESE.encode("utf-16"), WORKBOOK],
    ids=["clean", "Italian Excel", "UTF-16", "XLSX"],
)
def test_exports_of_all_kinds_import_like_a_clean_file(import_prices, set_price, content):
    assert import_prices(content)[0] == CLEAN.splitlines()
    # Breaks count pieces, and a set is two rails.
    assert [set_price("DSS43-0690", sets) for sets in (4, 5)] == [2469, 2200]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("ASN35-0770;abc", "“abc” is not a number"),
        ("ASN35-0770;-5", "must be from 0"),
        ("ASN35-0770;1e12", "must be from 0"),
        ("ASN35-0770;1.250", "two ways"),
        ("ASN35-0770;$5", r"in \$, but the seller’s currency is EUR"),
        ("ASN35-0770;5 €;;;USD", "in USD"),
        ("ASN35-0770;5k", "“k” is not understood"),
        ("ASN35-0770;5 €/m", "“m” is not understood"),
        ("ASN35-0770;5%", "“%” is not understood"),
        ("ASN35-0770;5;2,5", "whole number of pieces"),
        ("ASN35-0770;5;-1", "whole number of pieces"),
        ("ASN35-0770;5;1;40 months", "days or weeks"),
        ("ASN35-0770;5;1;40000", "days or weeks"),
        ("ASN35-0770;5;1;;;100 kg", "price of one piece"),
        (";5", "no order code"),
        ("DSS43-0690;;5", "price is empty"),
        ("dss43 690;11", "also in row 2"),
        ("DSS43-0690;on request;5", "also in row 2"),
    ],
)
def test_a_bad_row_is_named_and_nothing_changes(import_prices, row, cause):
    before = state()
    with pytest.raises(CommandError, match=f"Row 3: .*{cause}"):
        import_prices(f"code;price;min quantity;lead time;currency;per\nDSS43-0690;10\n{row}\n")
    assert state() == before


@pytest.mark.parametrize(
    "content",
    [
        "Prices in USD\ncode,price\nDSS43-0690,5",
        "code,price (USD)\nDSS43-0690,€5",
        workbook(
            ["code", "price"],
            ["DSS43-0690", 5],
            edit=lambda book: setattr(book.active["B2"], "number_format", "[$£-809]#,##0.00"),
        ),
    ],
    ids=["title", "header", "cell format"],
)
def test_another_currency_is_refused_wherever_it_is_stated(import_prices, content):
    with pytest.raises(CommandError, match="seller’s currency is EUR"):
        import_prices(content)


def test_a_failure_while_writing_changes_nothing(import_prices, monkeypatch):
    before = state()
    monkeypatch.setattr(Revision, "bump", lambda name: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        import_prices(CLEAN)
    assert state() == before


def test_a_dry_run_prints_the_same_and_changes_nothing(import_prices):
    before = state()
    assert import_prices(CLEAN, "--dry-run")[0] == CLEAN.splitlines()
    assert state() == before


def test_a_missing_file_is_refused(db, tmp_path):
    with pytest.raises(CommandError, match="No such file"):
        call_command("import_prices", tmp_path / "absent.csv")


def test_what_is_left_out_or_doubtful_is_listed(import_prices):
    printed, remarks = import_prices(
        "code,price,moq,notes\nDSS43-0691,5\nBOLT-M8,1\nASN35-0770,\nDSS43-0690,0,5\nDSS43-0690,0,5\n"
    )
    assert printed[1:] == ["DSS43-0690,0.00,EUR,5"]
    for remark in (
        "Row 2: “DSS43-0691”",
        "Did you mean DSS43-0690",
        "Row 3: “BOLT-M8”",
        "no price: row 4.",
        "free: row 5.",
    ):
        assert remark in remarks
    assert "single piece: DSS43-0690." in remarks
    assert "not read: notes." in remarks


def test_a_file_with_no_known_code_does_not_retire_the_samples(import_prices):
    with pytest.raises(CommandError, match=r"(?s)No row has.*Row 2: “BOLT-M8”"):
        import_prices("code,price\nBOLT-M8,1")
    assert current_prices().is_sample


def test_the_first_real_list_retires_the_samples_for_good(import_prices, set_price):
    import_prices("code,price\nDSS43-0690,10")
    assert (current_prices().is_sample, set_price("DSS43-0690"), set_price("ASN35-0770")) == (False, 20, None)
    import_prices("code,price\nDSS43-0690,Su richiesta")
    load_sample_prices()
    assert not Price.objects.exists()


def test_a_file_replaces_all_prices_of_its_codes_and_records_that(import_prices, set_price):
    import_prices(CLEAN)
    import_prices("code,price,lead time\nDSS43-0690,1300,2 weeks\nDSS43-0770,5,")
    assert (set_price("DSS43-0690", 50), set_price("ASN35-0770")) == (2600, 160)
    record = PriceImport.objects.first()
    assert (record.added, record.changed, record.removed, record.unchanged) == (1, 1, 1, 0)
    changes = PriceChange.objects.filter(price_import=record).order_by("pk")
    assert list(
        changes.values_list("code", "min_quantity", "old_price", "new_price", "new_lead_time_days")
    ) == [
        ("DSS43-0690", 1, Decimal("1234.5"), 1300, 14),
        ("DSS43-0690", 10, 1100, None, None),
        ("DSS43-0770", 1, None, 5, None),
    ]


def test_options_cost_their_surcharges_unless_the_whole_code_has_a_price(import_prices, set_price):
    import_prices("code,price\nHGT080-0500,100\nhgt080 + dg,7.2549\nHGT080+Z,3\nhgt80 500 z,101")
    assert set_price("HGT080-0500-DG-Z") == Decimal("220.50")  # 2 × 110.25
    assert set_price("HGT080-0500-Z") == 202
    assert set_price("HGT080-0500-EG") is None


def test_cut_axes_cost_by_length_and_cages_by_element(import_prices, set_price):
    import_prices(
        "code;price\nV0820207N1A;500\ntv80+m;400 €/m\nGR9 300;40\nAA9;0,8125\nGA9;2\n"
        "HCR25A+BLOCK;100\nHCR25A+1000R/M;600\nHCR25A+UU;5"
    )
    assert set_price("V0820207N12601A") == 1004  # 500 + 1.26 m × 400
    assert set_price("GR9 300", cage="AA") == Decimal("193.88")  # 4 × 40 + 2 × (11 × 0.8125 → 8.94) + 8 × 2
    assert set_price("HCR25A 2 UU+60/1000R") == Decimal("838.20")  # 2 × (100 + 5) + 1.047 m × 600


def test_a_price_for_a_whole_set_is_never_taken_for_that_of_one_rail(import_prices):
    printed, remarks = import_prices("code,price\nGR9 300 AA,200\ngr9-300 08,220\ngr9 300 qs,50")
    assert printed[1:] == ["GR9 300 08,220.00,EUR,1", "GR9 300 QS,50.00,EUR,1"]
    assert "“GR9 300 AA” is left out" in remarks
    assert "own prices are not used: GR9 300 08." in remarks


def test_the_lead_time_is_that_of_the_slowest_entry(import_prices, pieces):
    import_prices(
        "code,price,from,lead time\nHGT080-0500,9,1,5\nHGT080-0500,8,10,30\nHGT080+DG,1,1,\nHGT080+Z,1,1,20\nASN35-0770,1,1,"
    )
    days = current_prices().lead_time_days
    assert [days(pieces("HGT080-0500"), sets) for sets in (4, 5)] == [5, 30]
    assert [days(pieces(code)) for code in ("HGT080-0500-DG", "HGT080-0500-Z", "HGT080-0500-EG")] == [
        5,
        20,
        None,
    ]
    assert days(pieces("HGT080-0500") + pieces("ASN35-0770")) is None


def test_every_price_item_is_known_in_any_case(catalogue):
    entries = entries_of(catalogue)
    assert [code for code in entries.kinds if entries.read(code.lower()).code != code] == []


def test_every_piece_of_every_part_can_be_priced_under_its_own_code(catalogue):
    entries = entries_of(catalogue)
    codes = {
        piece.code
        for family in catalogue.families.values()
        for part in family.parts
        for piece in family.bill_of_materials(part, None)
        if not piece.pricings
    }
    assert [code for code in codes if entries.read(code) != (code, True)] == []


@pytest.mark.parametrize(
    "header",
    [
        "Catalogue number;Price per piece",
        "Product code;Price/unit",
        "Reference;Price excl. VAT",
        "Code;List price 2026",
        "Codice;Prezzo € IVA esclusa",
        "Artigo;Preço s/ IVA",
        "Ref.;PVP",
        "Code;Price (€)\n;EUR",
    ],
)
def test_headers_in_plain_words_are_read(import_prices, header):
    assert import_prices(f"{header}\nASN35-0770;12,50\n", "--dry-run")[0][1:] == ["ASN35-0770,12.50,EUR,1"]


@pytest.mark.parametrize(
    "header", ["Price incl. VAT", "Prezzo IVA inclusa", "Valor IVA", "Price per box", "Price USD excl. VAT"]
)
def test_a_header_that_changes_what_the_price_means_is_refused(import_prices, header):
    with pytest.raises(CommandError, match="Row"):
        import_prices(f"Code;{header}\nASN35-0770;12,50\n", "--dry-run")


def test_breaks_and_lead_times_may_be_ranges(import_prices):
    rows = ["1-9;12;in stock", "10+;11;2–3 weeks", "≥ 50 pcs;10;5-10"]
    import_prices("Code;Qty;Price;Lead time\n" + "".join(f"ASN35-0770;{row}\n" for row in rows))
    stored = Price.objects.order_by("min_quantity").values_list("min_quantity", "price", "lead_time_days")
    assert list(stored) == [(1, 12, 0), (10, 11, 21), (50, 10, 10)]


def test_a_merged_cell_holds_for_each_of_its_rows(import_prices):
    data = workbook(
        ["Code", "Price", "From quantity"],
        [None, "EUR"],
        ["ASN35-0770", 12, 1],
        [None, 11, 10],
        ["ASN35-0850", 13],
        ["ASN35-0930", 14],
        edit=lambda book: [book.active.merge_cells(cells) for cells in ("A1:A2", "A3:A4", "C4:C5")],
    )
    assert import_prices(data, "--dry-run")[0][1:] == [
        "ASN35-0770,12.00,EUR,1",
        "ASN35-0770,11.00,EUR,10",
        "ASN35-0850,13.00,EUR,10",
        "ASN35-0930,14.00,EUR,1",
    ]


def test_a_currency_in_escaped_letters_of_a_format_counts(import_prices):
    def in_dollars(book):
        book.active["B2"].number_format = r"0.00\ \U\S\D"

    with pytest.raises(CommandError, match="Row 2: The price is in USD"):
        import_prices(workbook(["Code", "Price"], ["ASN35-0770", 12], edit=in_dollars))
