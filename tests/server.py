"""The real `serve` command in a process of its own, on a free loopback port."""

import hashlib
import os
import shutil
import socket
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.error import URLError
from urllib.request import ProxyHandler, build_opener

import psycopg

ROOT = Path(__file__).parent.parent
MANAGE = (sys.executable, str(ROOT / "manage.py"))
START_TIMEOUT_S = 180
# Without bytecode files, each of the many processes would compile the project again.
NOT_INHERITED = ("DJANGO_SETTINGS_MODULE", "PYTHONDONTWRITEBYTECODE")
fetch = build_opener(ProxyHandler({})).open
_collected, _copying = [], threading.Lock()


def environment_for(data_dir):
    """One database for each data directory, also on PostgreSQL."""
    environment = {name: value for name, value in os.environ.items() if name not in NOT_INHERITED}
    if postgresql := os.environ.get("SLIDEWAY_TEST_POSTGRESQL"):
        name = f"server_{hashlib.sha256(bytes(data_dir)).hexdigest()[:16]}"
        with (
            psycopg.connect(f"{postgresql}/postgres", autocommit=True) as admin,
            suppress(psycopg.errors.DuplicateDatabase),
        ):
            admin.execute(f"CREATE DATABASE {name}")
        environment["DATABASE_URL"] = f"{postgresql}/{name}"
    return environment | {"SLIDEWAY_DATA_DIR": str(data_dir)}


def manage(data_dir, *arguments, **variables):
    command, environment = [*MANAGE, *map(str, arguments)], environment_for(data_dir) | variables
    return subprocess.run(command, env=environment, capture_output=True, text=True)


@dataclass
class Server:
    url: str
    data_dir: Path
    environment: dict
    process: subprocess.Popen

    def manage(self, *arguments):
        """Run a management command on this server's database, and return what it printed."""
        done = manage(self.data_dir, *arguments, **self.environment)
        assert done.returncode == 0, done.stderr
        return done.stdout

    @property
    def log(self):
        return (self.data_dir / "server.log").read_text()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serve(data_dir, command=MANAGE, **variables):
    if command == MANAGE:
        _reuse_static_files(data_dir)
    port = free_port()
    environment = environment_for(data_dir) | {"PORT": str(port), "SLIDEWAY_WORKERS": "1", **variables}
    with (data_dir / "server.log").open("a") as log:
        process = subprocess.Popen([*command, "serve"], env=environment, cwd=data_dir, stdout=log, stderr=log)
    server = Server(f"http://127.0.0.1:{port}", data_dir, environment, process)
    try:
        _wait_until_ready(server)
        if command == MANAGE:
            _collected.append(data_dir / "static")
        yield server
    finally:
        process.terminate()
        process.wait(30)


def _reuse_static_files(data_dir):
    """Collecting them is half of a first start. The server still checks that they are up to date."""
    with _copying:
        if _collected and not (data_dir / "static" / ".collected").exists():
            shutil.copytree(_collected[0], data_dir / "static", dirs_exist_ok=True)


def _wait_until_ready(server):
    deadline = time.monotonic() + START_TIMEOUT_S
    while server.process.poll() is None and time.monotonic() < deadline:
        try:
            fetch(f"{server.url}/healthz", timeout=30).close()
            return
        except (URLError, ConnectionError, TimeoutError):
            time.sleep(0.2)
    raise RuntimeError(f"The server did not start:\n{server.log}")
