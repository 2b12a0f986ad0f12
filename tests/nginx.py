"""A real nginx on a free loopback port, with the configuration that docs/running.md gives."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from tests.server import ROOT, free_port

DOCUMENTED_UPSTREAM = "http://127.0.0.1:8000"
CONFIGURATION = """
daemon off;
master_process off;
pid nginx.pid;
error_log stderr;
events {}
http {
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    scgi_temp_path scgi;
    uwsgi_temp_path uwsgi;
    server {
        listen 127.0.0.1:%(port)d;
        %(block)s
    }
}
"""


def documented_block():
    [block] = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/running.md").read_text(), re.DOTALL)
    assert DOCUMENTED_UPSTREAM in block
    return block


@contextmanager
def nginx_before(server, folder):
    """Yields nginx's URL."""
    places = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"], "/usr/sbin"])
    program = shutil.which("nginx", path=places)
    assert program, "Install nginx, or run scripts/test, which fetches it."
    port, block = free_port(), documented_block().replace(DOCUMENTED_UPSTREAM, server.url)
    (folder / "nginx.conf").write_text(CONFIGURATION % {"port": port, "block": block})
    process = subprocess.Popen([program, "-p", folder, "-c", "nginx.conf"])
    try:
        while not _is_listening(port):
            assert process.poll() is None, "nginx did not start."
            time.sleep(0.02)
        yield f"http://127.0.0.1:{port}"
    finally:
        process.terminate()
        process.wait(30)


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
