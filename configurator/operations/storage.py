"""Backups in each database's own format, so that an old one migrates like any old database."""

import os
import sqlite3
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.core.management.base import CommandError
from django.db import connection

PREPARE_LOCK = 0x511DE
SIGNATURES = {"sqlite": b"SQLite format 3", "postgresql": b"PGDMP"}


def back_up(path: Path) -> None:
    """A consistent copy, while the server runs. The file appears whole or not at all."""
    if path.exists():
        raise CommandError(f"{path} exists already. Name a new file.")
    if not connection.introspection.table_names():
        raise CommandError("The database is empty. Check SLIDEWAY_DATA_DIR and DATABASE_URL.")
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder) / "backup"
        draft.touch(mode=0o600)
        if connection.vendor == "sqlite":
            with closing(sqlite3.connect(draft)) as copy:
                connection.connection.backup(copy)
                copy.execute("PRAGMA journal_mode=DELETE")  # one file, which opens on a read-only disk
        else:
            _run_postgresql_tool("pg_dump", "--format=custom", f"--file={draft}")
        draft.rename(path)


def restore(path: Path) -> None:
    """Only into an empty database, so that a slip cannot destroy a quotation."""
    with path.open("rb") as file:
        if not file.read(16).startswith(SIGNATURES[connection.vendor]):
            raise CommandError(f"{path} is not a backup of a {connection.display_name} database.")
    if connection.introspection.table_names():
        raise CommandError("The database is not empty. Set SLIDEWAY_DATA_DIR or DATABASE_URL to a new one.")
    if connection.vendor != "sqlite":
        _run_postgresql_tool(
            "pg_restore", "--single-transaction", "--no-owner", "--no-privileges", str(path.resolve())
        )
        return
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as backup:
            if (finding := backup.execute("PRAGMA integrity_check").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(finding)
            backup.execute("SELECT 1 FROM catalog_revision")
            backup.backup(connection.connection)
    except sqlite3.DatabaseError as error:
        raise CommandError(f"{path} is damaged, or is not Slideway's: {error}") from error


def _run_postgresql_tool(tool: str, *arguments: str) -> None:
    """Django's own client knows how to pass the address as options, and the password out of sight."""
    (_psql, *options, name), variables = connection.client.settings_to_cmd_args_env(
        connection.settings_dict, []
    )
    try:
        command = [tool, *options, f"--dbname={name}", *arguments]
        subprocess.run(
            command, env={**os.environ, **(variables or {})}, check=True, capture_output=True, text=True
        )
    except FileNotFoundError as error:
        raise CommandError(f"{tool} is not on the PATH. Install PostgreSQL's client programs.") from error
    except subprocess.CalledProcessError as error:
        raise CommandError(error.stderr.strip()) from error


@contextmanager
def one_server_at_a_time() -> Iterator[None]:
    """Servers that start together take turns to migrate. The lock is freed if its process dies."""
    if connection.vendor == "sqlite":
        with closing(sqlite3.connect(settings.DATA_DIR / "prepare.lock", timeout=600)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            yield
        return
    with closing(connection.copy()) as holder, holder.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [PREPARE_LOCK])
        yield
