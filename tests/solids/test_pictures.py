"""The still pictures, and the scene that the page draws in 3D."""

import io
import re
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageDraw

from catalog.solids import Model, Piece, Place, Travel, at, bar, rectangle
from configurator.families import FAMILIES
from configurator.parts.listing import Listing
from configurator.solids.still import still
from tests.solids.test_step import one_of_each_series


def painted(svg):
    """The picture's fills, painted in order by another library."""
    image = Image.new("RGB", (600, 400), "white")
    for path in ElementTree.parse(io.StringIO(svg)).getroot()[0]:
        for loop in path.get("d").split("M")[1:] if path.get("fill") else ():
            ImageDraw.Draw(image).polygon(
                [float(each) for each in re.findall(r"-?[0-9.]+", loop)], path.get("fill")
            )
    return image


def blue_pixels(image):
    return sum(count for count, (red, _green, blue) in image.getcolors() if blue > red + 60)


@pytest.mark.parametrize("kind", FAMILIES)
def test_every_series_has_a_picture_that_shows_its_moving_part(client, catalogue, kind):
    for part in one_of_each_series(catalogue.families[kind]):
        response = client.get(Listing(catalogue, part).picture_url, headers={"Accept-Language": "it"})
        assert response["Content-Type"] == "image/svg+xml"
        assert "," not in response.text
        assert blue_pixels(painted(response.text)) > 1000, part.code


def test_what_is_hidden_stays_hidden_in_any_order():
    wall = Piece("", "fixed", bar(rectangle(-60, -50, -100, 100), 300), Place(at(-100)))
    cube = Piece("", "moving", bar(rectangle(-5, 5, -5, 5), 10))
    before = cube._replace(place=Place(at(0, -80)))
    for order in (1, -1):
        hidden, seen = (
            Model((wall, each)[::order], (Travel(0, 0, 0, 0),), Place()) for each in (cube, before)
        )
        assert blue_pixels(painted(still(hidden))) == 0
        assert blue_pixels(painted(still(seen))) > 50


def test_the_scene_has_the_pair_and_the_payload_at_its_centre(client, db):
    query = "code=DSS43-0690&stroke_mm=700&payload_kg=100&rail_spacing_mm=400&centre_of_gravity_mm.z=120"
    scene = client.get(f"/part/model.json?{query}").json()
    assert [matrix[13] for matrix in scene["copies"]] == [-200, 200]
    payload = scene["payload"]
    assert (payload["centre"], payload["caption"]) == ([0, 0, 120], "100\xa0kg at its centre of gravity")
    assert payload["matrix"][12:15] == [690 / 2, 0, 120 / 2]  # the middle of the moving members
    assert [scene["moves"][move]["keys"][-1][0] for move in payload["moves"]] == [726]
    assert client.get("/part/model.json?code=DSS43-0690").json()["payload"] is None


def test_a_ring_tables_payload_stays_at_the_rings_centre(dossier):
    model = dossier("HCR25A+60/1000R", radius_mm=1000, travel_deg=360, blocks=4, payload_kg=50).model
    for position_mm in (0, 1234):
        assert model.load.frame_at([position_mm]).origin == pytest.approx((0, -1000, 36), abs=1e-6)
