"""What a list of bare prices does to lead times and breaks, and the warnings that come of comparing."""

import pytest
from django.core.management import CommandError

from configurator.prices.models import Article, Price
from tests.prices.lists import OTHER, RAIL

FULL = f"code,price,min qty,lead time\n{RAIL},100,1,10\n{RAIL},90,10,15\n{OTHER},80,1,\n"
LIST_AND_NET = f"Item,List price,Discount %,Net price\n{RAIL},200.00,25,{{}}\n"


def stored(code=RAIL):
    rows = Price.objects.filter(code=code).order_by("min_quantity")
    return list(rows.values_list("min_quantity", "price", "lead_time_days"))


@pytest.mark.parametrize(
    ("flags", "left"),
    [
        ([], [(1, 105, None)]),
        (["--keep-lead-times"], [(1, 105, 10)]),
        (["--keep-breaks"], [(1, 105, None), (10, 90, 15)]),
        (["--keep-breaks", "--keep-lead-times"], [(1, 105, 10), (10, 90, 15)]),
    ],
)
def test_bare_prices_say_what_they_remove_and_can_keep_it(import_prices, flags, left):
    import_prices(FULL)
    remarks = import_prices(f"code,price\n{RAIL},105\n{OTHER},81", *flags)[1]
    assert stored() == left
    for what, flag in (("lead times", "--keep-lead-times"), ("quantity breaks", "--keep-breaks")):
        outcome = f"kept: {RAIL}." if flag in flags else f"removed: {RAIL}. {flag} keeps them."
        assert f"no {what} for these codes, so the present ones are {outcome}" in remarks


def test_a_new_break_keeps_the_lead_time_that_held_at_its_quantity(import_prices):
    import_prices(FULL)
    import_prices(f"code,1-4,5-19,20+\n{RAIL},100,95,85", "--keep-lead-times", "--keep-breaks")
    assert stored() == [(1, 100, 10), (5, 95, 10), (20, 85, 15)]


@pytest.mark.parametrize(
    ("rows", "flags", "warning"),
    [
        (f"{OTHER},120.01,1", [], f"move by more than half: {OTHER}."),
        (f"{OTHER},39.99,1", [], f"move by more than half: {OTHER}."),
        (f"{OTHER},120,1", [], None),
        (f"{OTHER},80,1\n{OTHER},80.01,10", [], f"dearer than the one before it: {OTHER}."),
        (f"{OTHER},80,1\n{OTHER},8,10", [], f"less than half of the one before it: {OTHER}."),
        (f"{RAIL},85,1", ["--keep-breaks"], f"dearer than the one before it: {RAIL}."),
    ],
)
def test_odd_prices_are_warned_of(import_prices, rows, flags, warning):
    import_prices(FULL)
    remarks = import_prices(f"code,price,min qty\n{rows}", "--dry-run", *flags)[1]
    assert warning in remarks if warning else "half" not in remarks


def test_a_choice_of_columns_is_remembered_once_it_is_applied(import_prices):
    import_prices(LIST_AND_NET.format(150), "--column", "price=Net price", "--dry-run")
    with pytest.raises(CommandError, match=r"(?s)could be the column “Price”.*--column price=HEADER"):
        import_prices(LIST_AND_NET.format(150))
    import_prices(LIST_AND_NET.format(150), "--column", "price=Net price")
    for price in (160, 170):
        remarks = import_prices(LIST_AND_NET.format(price))[1]
        assert stored() == [(1, price, None)]
        assert "as chosen for an earlier file, with prices from “Net price”" in remarks
    import_prices(LIST_AND_NET.format(170), "--column", "price=List price")
    assert import_prices(LIST_AND_NET.format(1), "--dry-run")[0][1] == f"{RAIL},200.00,EUR,1"


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--column", "price=Netto"], "No column is headed “Netto”. The headers are: “Item”, “List price”"),
        (["--column", "cost=Net price"], "is not ROLE=HEADER"),
        (["--tax-included", "0.22"], "not a rate in per cent"),
        (["--per", "kg"], "is not piece, pair"),
        (["--skip-sheet", "Old"], "no sheet “Old”"),
    ],
)
def test_a_wrong_flag_is_named(import_prices, flags, cause):
    with pytest.raises(CommandError, match=cause):
        import_prices(LIST_AND_NET.format(150), *flags)


def test_an_article_number_outlasts_a_list_without_any(import_prices):
    remarks = import_prices(f"Our code,Part number,Price\n100234,{RAIL},1\n100235,{OTHER},1")[1]
    assert f"New article numbers: {RAIL} → 100234" in remarks
    import_prices(f"code,price\n{RAIL},1.2")
    import_prices(f"code,price,our code\n{RAIL},1,\n{OTHER},1,-")
    assert dict(Article.objects.values_list("code", "number")) == {RAIL: "100234"}
