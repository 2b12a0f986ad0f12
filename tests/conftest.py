import pytest
from django.utils import translation
from hypothesis import HealthCheck, settings

from catalog.loading import load_catalogue
from catalog.snapshot import current_catalogue
from configurator.families import FAMILIES
from configurator.families.inputs import flatten
from configurator.operations.translations import compile_translations
from configurator.parts.dossier import Dossier
from configurator.prices.sample_prices import load_sample_prices
from tests.nginx import nginx_before
from tests.server import serve

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
compile_translations()


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """The slowest first, so that the parallel runs end together."""
    items.sort(key=lambda item: "browser" not in item.path.parts)


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    """Loaded once, so no test may flush the database: those that need real commits start a server."""
    with django_db_blocker.unblock():
        load_catalogue()
        load_sample_prices()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with serve(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture(scope="session")
def nginx_url(server, tmp_path_factory):
    with nginx_before(server, tmp_path_factory.mktemp("nginx")) as url:
        yield url


@pytest.fixture(autouse=True)
def _english():
    """A request leaves its language active in the thread that runs the tests."""
    with translation.override("en"):
        yield


@pytest.fixture
def catalogue(db):
    return current_catalogue()


@pytest.fixture
def dossier(catalogue):
    """A part in an application, given as in the API. The stroke defaults to the part's own."""

    def make(code, options=None, **application):
        products, part = catalogue.find(code, options)
        family = FAMILIES[products.kind]
        if "stroke_mm" in family.start:
            application.setdefault("stroke_mm", products.facts(part).stroke_mm)
        return Dossier(catalogue, part, products.method(family.application(dict(flatten(application)))))

    return make


@pytest.fixture
def assess(dossier):
    return lambda *part, **application: dossier(*part, **application).assessment


@pytest.fixture
def post_json(client, db):
    return lambda route, body: client.post(f"/api/v1/{route}", body, content_type="application/json")
