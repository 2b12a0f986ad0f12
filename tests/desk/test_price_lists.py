import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from configurator.intake.limits import MEGABYTE
from configurator.prices.entries import entries_of
from configurator.prices.models import Price, PriceImport, PriceUpload
from configurator.prices.price_list import current_prices
from configurator.prices.reading import read_price_file
from configurator.seller.models import Seller

LIST = "code;price;min_quantity;lead time\nDSS43-0690;100;1;10\nDSS43-0690;1,125;1000;\n<b>x</b>;1;;\n"


@pytest.fixture
def manager(client, django_user_model):
    client.force_login(
        django_user_model.objects.create_user("boss", is_staff=True, is_superuser=True),
        "django.contrib.auth.backends.ModelBackend",
    )
    return client


def upload(client, content=LIST + "ASN35-0770;2,5;;"):
    file = SimpleUploadedFile("list.csv", content.encode() if isinstance(content, str) else content)
    return client.post(reverse("price_upload"), {"file": file}, follow=True)


def apply(client, preview):
    return client.post(preview.request["PATH_INFO"], {"apply": preview.context["plan"].revision}, follow=True)


def test_nothing_changes_until_the_preview_is_applied_and_then_only_once(manager, set_price):
    preview = upload(manager)
    for text in ("removes all sample prices", "&lt;b&gt;x&lt;/b&gt;", "100.00\xa0EUR", "1.125\xa0EUR"):
        assert text in preview.text
    assert current_prices().is_sample
    assert "Prices added: 3." in apply(manager, preview).text
    assert "already been applied" in apply(manager, preview).text
    assert (set_price("DSS43-0690"), PriceImport.objects.get().author) == (200, "boss")


def test_a_discarded_file_changes_nothing(manager):
    manager.post(upload(manager).request["PATH_INFO"], {"discard": ""})
    assert current_prices().is_sample
    assert not PriceUpload.objects.exists()


def test_a_preview_that_other_changes_have_overtaken_is_shown_again(manager, import_prices, set_price):
    preview = upload(manager)
    import_prices("code,price\nDSS43-0690,80")
    again = apply(manager, preview)
    assert "have changed since this preview" in again.text
    assert "+25\xa0%" in again.text
    assert set_price("DSS43-0690") == 160
    Seller(currency="BRL").save()
    assert "currency has changed" in apply(manager, again).text


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (LIST, "Row 3: Under “price”: “1,125” can be read in two ways"),
        (b"x" * (10 * MEGABYTE + 1), "larger than 10 MB"),
        ("code,price\n" + "A,1\n" * 100_001, "more than 100,000 rows"),
        (b"", "empty"),
    ],
    ids=["bad row", "size", "rows", "empty"],
)
def test_a_refused_upload_says_why(manager, content, cause):
    assert cause in upload(manager, content).text
    assert not PriceUpload.objects.exists()


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_an_export_imports_again_unchanged(manager, extension):
    apply(manager, upload(manager))
    plan = upload(manager, manager.get(reverse("price_export", args=[extension])).content).context["plan"]
    assert (plan.changes, plan.unchanged, plan.left_out) == ([], 3, 0)


def test_sample_prices_are_never_exported(manager):
    assert len(manager.get(reverse("price_export", args=["csv"])).text.splitlines()) == 1


def test_the_blank_list_holds_every_entry_and_imports_once_filled_in(manager, catalogue):
    blank = manager.get(reverse("blank_price_list", args=["csv"])).content
    filled = read_price_file(blank.replace(b",,EUR,", b",5,EUR,"), catalogue, "EUR")
    per_metre = [line.split(",")[0] for line in blank.decode().splitlines() if "For each metre" in line]
    assert "TV80+M" in per_metre
    assert "DEF35D+M" not in per_metre  # an option
    assert [row.code for row in filled.rows] == list(entries_of(catalogue).kinds)
    assert (filled.warnings, filled.left_out) == ([], 0)


def test_a_sales_engineer_sees_prices_and_their_history_but_cannot_import(
    manager, django_user_model, import_prices
):
    import_prices("code,price\nDSS43-0690,80")
    preview = upload(manager)
    django_user_model.objects.update(is_superuser=False)
    assert (upload(manager).status_code, apply(manager, preview).status_code) == (403, 403)
    import_prices("code,price\nDSS43-0690,60")
    for url in (
        f"{reverse('price_lists')}?code=dss43&changes=x",
        PriceImport.objects.first().get_absolute_url(),
    ):
        page = manager.get(url)
        assert "−25\xa0%" in page.text
        assert page.context["changes"][0].new_price == 60


def answer(client, preview, button="read", **changes):
    form = preview.context["form"]
    data = {field.name: field.value() for field in form if field.value() is not None}
    return client.post(
        preview.request["PATH_INFO"],
        {**data, **changes, button: getattr(preview.context.get("plan"), "revision", "")},
        follow=True,
    )


def test_a_manager_says_which_column_is_which_and_only_once(manager, set_price):
    content = "Item,List price,<i>Net</i> price,Net price\nDSS43-0690,200,1,{}"
    question = upload(manager, content.format(150))
    for text in ("could be the column “Price”", "&lt;i&gt;Net&lt;/i&gt; price", "<li>DSS43-0690</li>"):
        assert text in question.text
    assert 'name="apply"' not in question.text
    manager.post(question.request["PATH_INFO"], {"apply": ""})
    assert not PriceImport.objects.exists()
    both = answer(manager, question, column_0_1="price", column_0_3="price")
    assert "could be the column “Price”" in both.text
    apply(manager, answer(manager, both, column_0_1="ignore"))
    assert set_price("DSS43-0690") == 300
    apply(manager, upload(manager, content.format(160)))
    assert (set_price("DSS43-0690"), PriceUpload.objects.count()) == (320, 0)


def test_tax_is_taken_off_once_the_manager_gives_its_rate(manager, set_price):
    question = upload(manager, "Listino, IVA inclusa;\nCodice;Prezzo\nDSS43-0690;164,09")
    assert "The prices include tax" in question.text
    assert "not a number" in answer(manager, question, tax_percent="x").text
    apply(manager, answer(manager, question, tax_percent="22 %"))
    assert set_price("DSS43-0690") == 269


def test_an_answer_that_was_typed_is_never_applied_unseen_nor_lost(manager, set_price):
    preview = answer(manager, upload(manager, "code,price\nDSS43-0690,122"), "apply", tax_percent="22")
    assert "Nothing is applied yet" in preview.text
    assert current_prices().is_sample
    answer(manager, preview, "apply")
    assert set_price("DSS43-0690") == 200


def test_the_preview_offers_to_keep_lead_times_and_breaks(manager, import_prices, set_price):
    import_prices("code,price,moq,lead time\nDSS43-0690,100,1,10\nDSS43-0690,90,10,10")
    first = preview = upload(manager, "code,price\nDSS43-0690,105")
    assert preview.text.count("the present ones are removed: DSS43-0690.") == 2
    for name in ("breaks", "lead_times"):
        preview = manager.post(preview.request["PATH_INFO"], {"toggle": name}, follow=True)
    assert preview.text.count("the present ones are kept: DSS43-0690.") == 2
    stale = {"apply": first.context["plan"].revision, "seen": first.context["version"]}
    assert "read in another way since" in manager.post(first.request["PATH_INFO"], stale, follow=True).text
    apply(manager, preview)
    assert list(Price.objects.order_by("price").values_list("price", "lead_time_days")) == [
        (90, 10),
        (105, 10),
    ]


def test_article_numbers_are_searched_and_exported(manager):
    apply(manager, upload(manager, "Code,MPN,Price\n=100234,DSS43-0690,5\n,ASN35-0770,6"))
    found = manager.get(reverse("price_lists"), {"code": "1002"})
    assert [(price.code, price.article) for price in found.context["prices"]] == [("DSS43-0690", "=100234")]
    plan = upload(manager, manager.get(reverse("price_export", args=["csv"])).content).context["plan"]
    assert (plan.changes, plan.file.articles) == ([], {"DSS43-0690": "=100234"})
