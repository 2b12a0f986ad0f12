"""Two servers on one database, and backups."""

import hashlib
import json
import lzma
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from urllib.parse import urlsplit
from urllib.request import Request

import pytest

from tests.releases.freeze import FOLDER
from tests.server import environment_for, fetch, manage, serve
from tests.settings import POSTGRESQL

APPLICATION = {"stroke_mm": 700, "payload_kg": 100}
QUOTE = {
    "customer": {"name": "Test Customer", "email": "customer@example.com"},
    "lines": [{"code": "DSS43-0690", "quantity": 1}],
}


def post(server, route, body):
    return json.load(fetch(Request(f"{server.url}/api/v1/{route}", json.dumps(body).encode())))


def pdf_at(server, quotation):
    return fetch(server.url + urlsplit(quotation["pdf_url"]).path).read()


@pytest.fixture(scope="module")
def servers(tmp_path_factory):
    """Started at the same moment, on an empty database."""
    data_dir = tmp_path_factory.mktemp("shared")
    environment_for(data_dir)
    with ExitStack() as stack, ThreadPoolExecutor() as pool:
        yield list(pool.map(stack.enter_context, [serve(data_dir), serve(data_dir)]))


def test_two_servers_serve_the_same_quotation(servers):
    quotation = post(servers[0], "quotes", QUOTE)
    assert pdf_at(servers[1], quotation) == pdf_at(servers[0], quotation)


def test_two_servers_see_a_change_to_the_catalogue(servers):
    def deflections_mm():
        body = {"code": "DSS43-0690", "application": APPLICATION}
        return [round(post(server, "check", body)["figures"]["deflection_mm"], 3) for server in servers]

    assert deflections_mm() == [0.231, 0.231]
    servers[0].manage("shell", "-c", "ChartPoint.objects.create(chart_id='telescopic_q', x=726, y=0.5)")
    assert deflections_mm() == [0.337, 0.337]


def test_two_servers_see_a_change_to_the_prices(servers, tmp_path):
    def show(price):
        return [price in fetch(f"{server.url}/part/?code=DSS43-0690").read().decode() for server in servers]

    assert show("371.20") == [True, True]
    (tmp_path / "prices.csv").write_text("code,price\nDSS43-0690,123.45\n")
    servers[0].manage("import_prices", tmp_path / "prices.csv")
    assert show("246.90") == [True, True]


def test_a_restored_backup_gives_identical_pdfs(servers, tmp_path):
    quotation, backup = post(servers[0], "quotes", QUOTE), tmp_path / "backup"
    servers[0].manage("backup", backup)
    assert "exists already" in manage(servers[0].data_dir, "backup", backup).stderr
    assert "not empty" in manage(servers[0].data_dir, "restore", backup).stderr
    (tmp_path / "cut").write_bytes(backup.read_bytes()[: backup.stat().st_size // 2])
    assert manage(tmp_path, "restore", tmp_path / "cut").stderr.startswith("CommandError")
    assert manage(tmp_path, "restore", backup).returncode == 0
    with serve(tmp_path) as restored:
        assert pdf_at(restored, quotation) == pdf_at(servers[0], quotation)
        assert post(restored, "quotes", QUOTE)["number"] > quotation["number"]


@pytest.mark.skipif(not POSTGRESQL, reason="runs under scripts/with-postgresql")
def test_a_sqlite_database_moves_to_postgresql_with_its_pdfs(tmp_path):
    """As docs/running.md says."""
    old, dump = tmp_path / "old", tmp_path / "slideway.jsonl"
    old.mkdir()
    (old / "slideway.sqlite3").write_bytes(lzma.decompress((FOLDER / "first.sqlite3.xz").read_bytes()))
    dumping = (
        "dumpdata",
        "--format=jsonl",
        "--natural-foreign",
        "-e",
        "contenttypes",
        "-e",
        "auth.permission",
        "-o",
        dump,
    )
    steps = [manage(old, *arguments, DATABASE_URL="") for arguments in (["migrate"], dumping)]
    steps += [manage(tmp_path, "migrate"), manage(tmp_path, "loaddata", dump)]
    assert [step.stderr for step in steps if step.returncode] == []
    with serve(tmp_path) as moved:
        for path, digest in json.loads((FOLDER / "first.json").read_text())["sha256"].items():
            assert hashlib.sha256(fetch(moved.url + path).read()).hexdigest() == digest
        assert post(moved, "quotes", QUOTE)["number"]
