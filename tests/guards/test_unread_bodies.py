"""A client that is refused before its body is read gets the answer, and then that to its next request."""

import json
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

APPLICATION = json.dumps({"kind": "telescopic", "stroke_mm": 700, "payload_kg": 100}).encode()


def connect(url):
    return closing(HTTPConnection(urlsplit(url).netloc, timeout=30))


def post(connection, path, body):
    """An iterator is sent in chunks."""
    connection.request("POST", path, body, {"Content-Type": "application/json"})
    response = connection.getresponse()
    return response, response.read().decode()


@pytest.mark.parametrize(
    ("path", "size_bytes", "status"),
    [
        ("/api/v1/select", 2**20 + 1, 413),
        ("/api/v1/select", 40 * 2**20, 413),
        ("/api/v1/nothing", 50_000, 404),
        ("/api/v1/nothing", 2**16, 404),
        ("/basket/add/", 500_000, 403),
        ("/static/js/live.js", 500_000, 405),
    ],
)
def test_the_next_request_follows_a_refusal(server, path, size_bytes, status):
    with connect(server.url) as connection:
        assert post(connection, path, b" " * size_bytes)[0].status == status
        response, _text = post(connection, "/api/v1/select", APPLICATION)
        assert (response.status, response.headers["Connection"]) == (200, "keep-alive")


def test_a_long_body_within_the_limit_is_read(server):
    with connect(server.url) as connection:
        assert post(connection, "/api/v1/select", APPLICATION.rjust(500_000))[0].status == 200


def test_a_body_that_is_too_long_is_refused_before_it_is_sent(server):
    with connect(server.url) as connection:
        connection.request("POST", "/api/v1/select", headers={"Content-Length": str(10**9)})
        assert connection.getresponse().status == 413


def test_a_chunked_body_is_asked_for_its_length(server):
    with connect(server.url) as connection:
        response, text = post(connection, "/api/v1/select", iter([APPLICATION, b" " * 500_000]))
        assert response.status == 411
        assert "Content-Length" in json.loads(text)["detail"]
        assert post(connection, "/api/v1/select", APPLICATION)[0].status == 200


def test_nginx_gives_a_chunked_body_its_length_and_passes_a_refusal_on(nginx_url):
    with connect(nginx_url) as connection:
        assert "1 MB" in post(connection, "/api/v1/select", b" " * 2**23)[1]
        assert post(connection, "/api/v1/select", iter([APPLICATION]))[0].status == 200
