"""The main measurements again, with ten times the catalogue and 100,000 quotations. It must run last."""

from collections.abc import Iterator

from benchmarks import inbox, pdf, selection, serving, tenfold, wizard
from benchmarks.measuring import Measurement


def _searches() -> list[Measurement]:
    return [each for module in (selection, wizard) for each in module.run() if each.unit == "ms"]


def run() -> Iterator[Measurement]:
    before = _searches()
    inbox.fill()
    tenfold.install()
    for small, large in zip(before, _searches(), strict=True):
        yield Measurement(
            f"Tenfold: {large.name} ({large.value:.0f} ms)", large.value / small.value, "×", tenfold.TIMES
        )
    for each in (*pdf.run(), *serving.run()):
        name = each.name if each.name.startswith(" ") else f"Tenfold: {each.name}"
        # The target for memory is set for the real catalogue.
        yield each._replace(name=name, target=None if each.unit == "MB" else each.target)
