import hashlib
import json
import lzma

import pytest

from tests.releases.freeze import FOLDER
from tests.server import fetch, manage, serve


@pytest.mark.parametrize("release", sorted(path.stem for path in FOLDER.glob("*.json")))
def test_a_database_of_a_landed_release_opens_whole(release, tmp_path):
    expected = json.loads((FOLDER / f"{release}.json").read_text())
    (tmp_path / "slideway.sqlite3").write_bytes(
        lzma.decompress((FOLDER / f"{release}.sqlite3.xz").read_bytes())
    )
    with serve(tmp_path) as server:
        for path, digest in expected["sha256"].items():
            assert hashlib.sha256(fetch(server.url + path).read()).hexdigest() == digest, path
        for path, texts in expected["texts"].items():
            page = fetch(server.url + path).read().decode()
            assert [text for text in texts if text not in page] == [], path
        part_page = fetch(
            f"{server.url}/size/telescopic/part/?code=DSS43-0690&stroke_mm=700&payload_kg=100"
        ).read()
        assert b"0.337" in part_page  # from the chart point that staff had entered
        assert b"160.00" in fetch(f"{server.url}/part/?code=LRS71-0400").read()  # and their price list


def test_migrating_alone_makes_the_first_releases_catalogue_whole(tmp_path, monkeypatch):
    monkeypatch.delenv("SLIDEWAY_TEST_POSTGRESQL", raising=False)
    (tmp_path / "slideway.sqlite3").write_bytes(lzma.decompress((FOLDER / "first.sqlite3.xz").read_bytes()))
    program = """
from django.core.management import call_command
from catalog.snapshot import Catalogue
from catalog.trial import sizing_problems
call_command("migrate", verbosity=0)
catalogue = Catalogue()
print(list(sizing_problems(catalogue)), catalogue.find("DSD43-0690")[1].size.traits.always_both_ways)
"""
    done = manage(tmp_path, "shell", "--no-imports", "-c", program)
    assert done.stdout == "[] True\n", done.stderr
