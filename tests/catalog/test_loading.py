import shutil

import pytest
from django.contrib import admin
from django.core.management import call_command
from django.urls import reverse

from catalog.loading import DATA_DIR, CatalogueFileError, load_catalogue
from catalog.models import ChartPoint
from catalog.models.telescopic import TelescopicRail


def test_a_reload_changes_nothing_and_keeps_what_staff_entered(db):
    before = list(TelescopicRail.objects.values())
    ChartPoint.objects.create(chart_id="telescopic_q", x=500, y=0.2)
    assert load_catalogue() == 0
    assert load_catalogue(force=True) > len(before)
    assert list(TelescopicRail.objects.values()) == before
    assert ChartPoint.objects.get().chart.key == "telescopic_q"


@pytest.mark.parametrize(
    ("spoilt", "message"),
    [
        ("ASN22-0130,ASN22,13O,", "line 2, column length_mm"),
        ("ASN22-0130,ASN22,nan,", "not a finite number"),
        ("ASN22-0130,ASN23,130,", "line 2, column size"),
        ("ASN22-0210,ASN22,130,", "line 3: ASN22-0210 is listed twice"),
        ("ASN22-0130,ASN22,", "line 2: expected"),
    ],
)
def test_a_bad_cell_is_named_and_nothing_changes(db, tmp_path, spoilt, message):
    rails = shutil.copytree(DATA_DIR, tmp_path / "data") / "telescopic" / "rails.csv"
    rails.write_text(rails.read_text().replace("ASN22-0130,ASN22,130,", spoilt))
    with pytest.raises(CatalogueFileError, match=message):
        load_catalogue(tmp_path / "data")
    assert TelescopicRail.objects.get(code="ASN22-0130").length_mm == 130


def test_every_erratum_applies_to_a_part(catalogue):
    codes = {
        products.facts(part).base_code for products in catalogue.families.values() for part in products.parts
    }
    assert {erratum for code in codes for erratum in catalogue.errata_for(code)} == set(catalogue.errata)


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", check=True, dry_run=True)
    assert "No changes" in capsys.readouterr().out


def test_staff_can_read_every_table(admin_client):
    for model in admin.site._registry:
        url = reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")
        assert admin_client.get(url).status_code == 200


@pytest.mark.parametrize(("speed_m_s", "points"), [("0.5", 1), ("0.9", 0), ("nan", 0)])
def test_staff_enter_chart_points_within_the_catalogues_ceiling(admin_client, speed_m_s, points):
    form = {"points-TOTAL_FORMS": 1, "points-INITIAL_FORMS": 0, "points-0-x": 500, "points-0-y": speed_m_s}
    admin_client.post(reverse("admin:catalog_lostchart_change", args=["telescopic_5Fspeed"]), form)
    assert ChartPoint.objects.count() == points
