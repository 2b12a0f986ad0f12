"""Parts side by side."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.display.checks import CheckDisplay
from configurator.display.text import Text
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Figure


class Comparison(NamedTuple):
    """A row for whatever any of the parts has, with None where one lacks it."""

    checks: list[tuple[Text, list[CheckDisplay | None]]]
    figures: list[tuple[Text, list[Figure | None]]]


def compare(dossiers: Sequence[Dossier]) -> Comparison:
    checks = [{shown.check.id: shown for shown in dossier.checks} for dossier in dossiers]
    figures = [_figures(dossier) for dossier in dossiers]
    check_labels = {id: shown.label for part in checks for id, shown in part.items()}
    figure_labels = {name: figure.label for part in figures for name, figure in part.items()}
    return Comparison(
        [(label, [part.get(id) for part in checks]) for id, label in check_labels.items()],
        [(label, [part.get(name) for part in figures]) for name, label in figure_labels.items()],
    )


def _figures(dossier: Dossier) -> dict[str, Figure]:
    """A calculated figure wins over a printed one of the same name, as in the results: a length includes its lock."""
    figures = {figure.name: figure for figure in dossier.figures}
    for printed in (*dossier.dimensions, *dossier.ratings):
        figures[printed.name] = figures.get(printed.name, printed)._replace(has_erratum=printed.has_erratum)
    return figures
