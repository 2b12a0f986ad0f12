"""Two real servers on one database."""

import json
import os
import re
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import pytest

from tests.pdfs import pdf_text
from tests.server import fetch, serve

TIMEOUT_S = 120
STORED = """
import json
from configurator.sales.models import *
print(json.dumps({
    "quotations": {q.number: [len(r.pdf) for r in q.revisions.all()] for q in Quotation.objects.all()},
    "with_mail": list(Mail.objects.exclude(revision=None).values_list("quotation__number", flat=True)),
    "orders": list(Order.objects.values_list("quotation__number", flat=True)),
}))
"""


@pytest.fixture(scope="module")
def servers(tmp_path_factory):
    data_dir = tmp_path_factory.mktemp("concurrency")
    with serve(data_dir) as first, serve(data_dir, SLIDEWAY_WORKERS="2") as second:
        yield first, second
    assert "Traceback" not in first.log


def stored(server):
    return json.loads(server.manage("shell", "--verbosity=0", "--command", STORED))


def issue(server):
    body = {
        "customer": {"name": "Test Customer", "email": "customer@example.com"},
        "lines": [{"code": "DSS43-0690", "quantity": 1}],
    }
    request = Request(
        f"{server.url}/api/v1/quotes", json.dumps(body).encode(), {"Content-Type": "application/json"}
    )
    with fetch(request, timeout=TIMEOUT_S) as response:
        return json.load(response)


def at_once(count, action):
    start = threading.Barrier(count)

    def run(index):
        start.wait()
        return action(index)

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(run, range(count)))


class Visitor:
    def __init__(self):
        self.open = build_opener(ProxyHandler({}), HTTPCookieProcessor()).open

    def read(self, url):
        with self.open(url, timeout=TIMEOUT_S) as response:
            page = response.read().decode()
        self.token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', page)[1]
        return page

    def send(self, url, form):
        """The path that the browser ends at."""
        data = urlencode({**form, "csrfmiddlewaretoken": self.token}).encode()
        with self.open(url, data, timeout=TIMEOUT_S) as response:
            response.read()
            return urlsplit(response.url).path


def test_twenty_quotations_at_once_get_twenty_numbers(servers):
    answers = at_once(20, lambda index: issue(servers[index % 2]))
    counts = sorted(int(answer["number"][-5:]) for answer in answers)
    assert counts == list(range(counts[0], counts[0] + 20))
    assert len(set(re.findall(r"INFO (\d+) POST", servers[0].log))) > 1, "several processes took part"
    path = urlsplit(answers[0]["pdf_url"]).path
    assert len({fetch(server.url + path).read() for server in servers}) == 1


def test_clicks_on_accept_make_one_order(servers):
    answer, visitor = issue(servers[0]), Visitor()
    visitor.read(answer["url"])
    path, form = urlsplit(answer["url"]).path, {"accept": "", "letter": "A", "reference": "PO 1"}
    assert set(at_once(8, lambda index: visitor.send(servers[index % 2].url + path, form))) == {
        f"{path}order/"
    }
    assert stored(servers[0])["orders"] == [answer["number"]]
    assert len({fetch(f"{server.url}{path}order.pdf").read() for server in servers}) == 1


def test_clicks_on_get_the_quotation_make_one_quotation(servers):
    visitor, site = Visitor(), servers[0].url
    visitor.read(f"{site}/part/?code=DSS43-0690")
    visitor.send(f"{site}/basket/add/", {"part": "DSS43-0690", "quantity": 1})
    line = re.search(r'name="remove" value="(\w+)"', visitor.read(f"{site}/basket/"))[1]
    form = {"issue": "", f"quantity-{line}": 1, "name": "Test Customer", "email": "customer@example.com"}
    [path] = set(at_once(4, lambda index: visitor.send(f"{servers[index % 2].url}/basket/", form)))
    assert path.startswith("/quotes/")


def workers_of(server):
    """The children of the process that this test started."""
    children = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            parent = int(stat.read_text().rpartition(")")[2].split()[1])
        except OSError:
            continue
        if parent == server.process.pid:
            children.append(int(stat.parent.name))
    return children


@pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="finds the worker through /proc")
def test_a_worker_killed_while_issuing_loses_no_acknowledged_quotation(servers):
    server, other = servers
    [worker] = workers_of(server)
    acknowledged, cut_off, killing = [], [], threading.Lock()

    def keep_issuing(index):
        while not killing.locked():
            try:
                acknowledged.append(issue(server))
            except (OSError, HTTPException):
                cut_off.append(index)
            if len(acknowledged) >= 3 and killing.acquire(blocking=False):
                os.kill(worker, signal.SIGKILL)

    at_once(4, keep_issuing)
    assert cut_off, "the worker died with work in hand"
    acknowledged.append(issue(server))
    assert len({answer["number"] for answer in acknowledged}) == len(acknowledged)
    for answer in acknowledged:
        assert answer["number"] in pdf_text(fetch(other.url + urlsplit(answer["pdf_url"]).path).read())
    database = stored(server)
    assert all(len(sizes) == 1 and sizes[0] > 0 for sizes in database["quotations"].values())
    assert sorted(database["with_mail"]) == sorted(database["quotations"])
    assert not any(urlsplit(answer["url"]).path.split("/")[3] in server.log for answer in acknowledged)
