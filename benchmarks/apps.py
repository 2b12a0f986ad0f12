import os

from django.apps import AppConfig


class BenchmarksConfig(AppConfig):
    name = "benchmarks"

    def ready(self) -> None:
        """How a server that the benchmark starts comes by the larger catalogue."""
        from benchmarks import tenfold

        if os.environ.get(tenfold.VARIABLE):
            tenfold.install()
