"""Every family's envelopes, as SVG and as DXF."""

import io
import random
from itertools import combinations
from xml.etree import ElementTree

import ezdxf
import pytest
from django.utils import translation
from ezdxf import bbox

from catalog.envelope import Arc, Box, Dimension, Envelope, Hole, View
from configurator.drawings.envelope_dxf import envelope_dxf
from configurator.drawings.envelope_svg import draw
from configurator.drawings.layout import lay_out, text_width
from configurator.families import FAMILIES
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing
from configurator.templatetags.envelopes import dxf_url
from tests.families.applications import random_methods, some_candidates

every_family = pytest.mark.parametrize("kind", FAMILIES)
# The figures that must each be the width or height of a view. A curved rail's length runs along its arc.
EXTENTS = dict.fromkeys(FAMILIES, ("length_mm", "height_mm", "width_mm")) | {
    "curved": ("height_mm", "width_mm")
}


def read_dxf(data):
    return ezdxf.read(io.StringIO(data.decode()))


def view_sizes(document):
    """Width and height of each view, as ezdxf measures the file."""
    blocks = [insert.block() for insert in document.modelspace().query("INSERT")]
    return [tuple(bbox.extents(block).size.vec2) for block in blocks]


def sample_listings(catalogue, kind, each_series):
    chance, products = random.Random(kind), catalogue.families[kind]
    for code in dict.fromkeys(part.series for part in products.parts):
        parts = [part for part in products.parts if part.series == code]
        yield from (Listing(catalogue, part) for part in chance.sample(parts, min(each_series, len(parts))))
    for method in random_methods(catalogue, FAMILIES[kind], 4 * each_series):
        yield from (Dossier(catalogue, part, method) for part in some_candidates(catalogue, method, 1))


@every_family
def test_a_dxf_passes_the_audit_and_its_extents_are_the_catalogues_dimensions(client, catalogue, kind):
    listings = [listing for listing in sample_listings(catalogue, kind, 1) if listing.envelope]
    assert listings
    for listing in listings:
        document = read_dxf(client.get(dxf_url(listing)).content)
        audit = document.audit()
        assert not audit.errors + audit.fixes
        assert document.units == ezdxf.units.MM
        sizes = view_sizes(document)
        assert sizes == [pytest.approx(view.extents[2:4], abs=0.02) for view in listing.envelope.views]
        measured = [dimension.get_measurement() for dimension in document.modelspace().query("DIMENSION")]
        placed = [each.dimension for panel in lay_out(listing.envelope) for each in panel.dimensions]
        assert measured == pytest.approx([dimension.length_mm for dimension in placed])
        stated = listing.sizes | {
            "length_mm": listing.sizes.get("overall_length_mm") or listing.facts.length_mm
        }
        sides_mm = [side_mm for size in sizes for side_mm in size]
        for name in EXTENTS[kind]:
            if stated.get(name):
                assert pytest.approx(stated[name], abs=0.02) in sides_mm, (listing.part.code, name)


@every_family
def test_each_view_is_an_svg_whose_figures_keep_clear_of_each_other(catalogue, kind):
    for listing in sample_listings(catalogue, kind, 5):
        if not listing.envelope:
            continue
        drawing = draw(listing.envelope)
        pictures = drawing.main + drawing.details
        assert len(pictures) == len(listing.envelope.views)
        for picture in pictures:
            assert ElementTree.fromstring(picture.svg).tag == "svg"
        for panel in lay_out(listing.envelope):
            for one, other in combinations(panel.dimensions, 2):
                if one.row and (one.dimension.side, one.row) == (other.dimension.side, other.row):
                    apart = abs(one.text_at - other.text_at) * panel.scale
                    assert apart >= (text_width(one.text) + text_width(other.text)) / 2, listing.part.code


@pytest.mark.parametrize(
    ("code", "sizes"),
    [  # closed, extended and section, from the catalogue's L, H, A and B
        ("DSS43-0690", [(690, 120), (690 + 726, 120), (28, 120)]),
        ("DSB28-0690", [(690 + 52, 84), (690 + 52 + 714, 84), (17, 84)]),
        ("DSD63-0610", [(610, 208), (610 + 2 * 398, 208), (40, 208)]),
        ("HGT080-0500-0600", [(500, 80), (500 + 600, 80), (36, 80)]),
        ("LRS56-0300", [(300, 0), (300 + 320, 0)]),
    ],
)
def test_a_rails_dxf_has_its_printed_dimensions(client, db, code, sizes):
    response = client.get("/part/envelope.dxf", {"code": code})
    assert response["Content-Disposition"] == f'attachment; filename="{code}.dxf"'
    assert view_sizes(read_dxf(response.content)) == [pytest.approx(size) for size in sizes]


def test_the_dxf_follows_the_options_and_the_application(client, db):
    def extended_mm(**query):
        return view_sizes(read_dxf(client.get("/part/envelope.dxf", query).content))[1][0]

    assert extended_mm(code="HGT080-0500", **{"option.double_stroke": "B"}) == 1500
    assert extended_mm(code="ASN22-0130") == 130 + 76
    assert extended_mm(code="ASN22-0130", stroke_mm=70, payload_kg=5, double_stroke=1) == 130 + 2 * 76


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ({"code": "DSS43-0691"}, "comes in these lengths"),
        ({"code": "DSS43-0690", "option.lock": "VG"}, "offers no choice of lock"),
        ({"code": "DSS43-0690", "stroke_mm": "nan", "payload_kg": 5}, "Check these inputs"),
    ],
)
def test_a_bad_request_for_a_dxf_leads_to_the_reason(client, db, query, reason):
    assert reason in client.get("/part/envelope.dxf", query, follow=True).text


def test_arcs_holes_and_radii_keep_their_size():
    shapes = (Arc((0, 0), 100, 45, 135), Hole((0, 20), 10), Arc((0, 50), 5, layer="moving"))
    envelope = Envelope((View("Plan", shapes, (Dimension((0, 0), (0, 100), "radius"),)),), "A table")
    document = read_dxf(envelope_dxf(envelope, "A part"))
    size = pytest.approx((100 * 2**0.5, 100 - 15), abs=0.02)
    assert view_sizes(document) == [size]
    assert envelope.views[0].extents[2:4] == size
    assert [entity.dxf.layer for entity in document.blocks["VIEW_1"]] == ["FIXED", "HOLES", "MOVING"]
    assert ">R 100<" in draw(envelope).main[0].svg


def test_a_decimal_comma_reaches_the_figures_and_not_the_geometry():
    view = View("<b>", (Box(0, 0, 22.5, 104),), (Dimension((0, 0), (22.5, 0), "below"),))
    envelope = Envelope((view,), "A table")
    english = draw(envelope).main[0]
    with translation.override("it"):
        italian = draw(envelope).main[0]
    assert ">22,5<" in italian.svg
    assert (italian.svg.replace("22,5", "22.5"), italian.share) == (english.svg, english.share)
    assert "<b>" not in english.svg
