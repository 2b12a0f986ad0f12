import os
import sys
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import connections

from configurator import environment
from configurator.desk.accounts import first_manager_link
from configurator.operations.warm_up import warm_up
from configurator.reports.pdf import require_pdf_libraries

THREADS = 4


class Command(BaseCommand):
    help = "Prepare the database and serve Slideway on PORT (8000) of SLIDEWAY_HOST (127.0.0.1)."

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            port = environment.whole_number("PORT", 8000, 1, 65535)
            workers = environment.whole_number("SLIDEWAY_WORKERS", 2, 1, 64)
            require_pdf_libraries()
        except ImproperlyConfigured as error:
            raise CommandError(error) from error
        call_command("prepare", stdout=self.stdout)
        link = first_manager_link()
        connections.close_all()
        host = os.environ.get("SLIDEWAY_HOST") or "127.0.0.1"
        address = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
        self.stdout.write(f"Slideway is at http://{address}/ and keeps its data in {settings.DATA_DIR}")
        if link:
            self.stdout.write(f"Create the first manager at {link} (it works once, within a day)")
        if environment.listed("SLIDEWAY_ALLOWED_HOSTS") and not settings.PUBLIC_URL:
            self.stdout.write(f"Links in mail and PDFs lead to {settings.SITE_URL}: set SLIDEWAY_PUBLIC_URL.")
        self.stdout.flush()
        _run_server(address, workers)


def _run_server(address: str, workers: int) -> None:
    if sys.platform == "win32":
        from waitress import serve

        from configurator.wsgi import application

        warm_up()
        serve(application, listen=address, threads=workers * THREADS)
    else:
        options = [f"--bind={address}", f"--workers={workers}", f"--threads={THREADS}", "--log-level=warning"]
        options += ["--no-control-socket", "--graceful-timeout=10", "--config=python:configurator.worker"]
        os.environ.setdefault("MALLOC_ARENA_MAX", "1")  # or glibc keeps a PDF's memory once for each thread
        if not environment.IS_INSTALLED:
            os.environ["PYTHONPATH"] = str(environment.PACKAGE_DIR.parent)
        os.execv(sys.executable, [sys.executable, "-P", "-m", "gunicorn", *options, "configurator.wsgi"])
