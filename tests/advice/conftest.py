import pytest

from calculations.selection import select
from configurator.families import FAMILIES
from configurator.families.inputs import flatten


@pytest.fixture
def search(catalogue):
    """The selection for an application, given as in the API."""

    def run(application, price_of=None):
        values = dict(application)
        products = catalogue.families[values.pop("kind")]
        method = products.method(FAMILIES[products.kind].application(dict(flatten(values))))
        return select(method, products.candidates(method.application), price_of)

    return run


def doubts(assessment):
    """The reason of each check under review."""
    return {check.id: check.reason for check in assessment.checks if check.status == "review"}


def objections(assessed):
    return [objection.id for objection in assessed.objections]
