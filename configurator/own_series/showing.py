"""A trial of everything that pages show, on a sample of a series' parts, so that no visitor finds a fault."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from catalog.problems import Problem, SeriesError
from catalog.snapshot import Catalogue
from catalog.trial import applications_for, sample_parts
from configurator.charts.plotly import plotly_figure
from configurator.parts.answers import assessment_answer, part_answer
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing

MOST_PARTS = 24
logger = logging.getLogger(__name__)


def try_showing(catalogue: Catalogue, series_code: str) -> None:
    """Raises `SeriesError`."""
    products = catalogue.families[catalogue.series[series_code].kind]
    for part in _thinned(sample_parts(products, series_code)):
        with _refusing_faults(part.code):
            _show_listing(Listing(catalogue, part))
            for place, application in enumerate(applications_for(products, part)):
                dossier = Dossier(catalogue, part, products.method(application))
                _show_dossier(dossier)
                if place == 0:
                    _show_report(dossier)


def _thinned(parts: list[Any]) -> list[Any]:
    """Evenly, with the first and the last kept."""
    if len(parts) <= MOST_PARTS:
        return parts
    return [parts[step * (len(parts) - 1) // (MOST_PARTS - 1)] for step in range(MOST_PARTS)]


@contextmanager
def _refusing_faults(code: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        logger.info("The trial of %a failed", code, exc_info=True)
        message = _(
            "Slideway cannot show %(code)s with these figures. Compare its rows with those of a similar series. (%(error)s)"
        )
        words = {"code": code, "error": f"{type(error).__name__}: {error}"}
        raise SeriesError([Problem(message % words)]) from error


def _show_listing(listing: Listing) -> None:
    from configurator.drawings.envelope_dxf import envelope_dxf

    _evaluate(
        listing, "title", "url", "dimensions", "ratings", "limits", "option_groups", "bill_of_materials"
    )
    part_answer(listing).model_dump_json()
    if listing.envelope:
        envelope_dxf(listing.envelope, listing.title)


def _show_dossier(dossier: Dossier) -> None:
    _evaluate(dossier, "url", "figures", "key_figures", "pick_figures", "tolerances", "envelope")
    assessment_answer(dossier).model_dump_json()
    for shown in dossier.checks:
        _evaluate(shown, "label", "reason", "working", "legend")


def _show_report(dossier: Dossier) -> None:
    """The calculation report has all that a part's page has: tolerances, charts and the envelope's SVG too."""
    for chart in dossier.charts:
        plotly_figure(chart)
    render_to_string("reports/_calculation.html", {"dossier": dossier})


def _evaluate(shown: object, *properties: str) -> None:
    for name in properties:
        getattr(shown, name)
