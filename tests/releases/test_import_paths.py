"""Every released module can still be imported, with its public names."""

import subprocess
import sys
from importlib import import_module

import pytest

from configurator.moved import MODULES, NAMES, PREFIX
from tests.releases.public_names import released_names
from tests.server import ROOT


def test_every_released_name_is_still_there():
    missing = []
    for path, names in released_names().items():
        module = import_module(path)
        missing += [f"{path}.{name}" for name in names if not hasattr(module, name)]
    assert missing == []


def test_an_old_path_gives_the_module_itself():
    for old_path, new_path in MODULES.items():
        module = import_module(PREFIX + old_path)
        assert module is import_module(PREFIX + new_path)
        assert module.__name__ == module.__spec__.name == PREFIX + new_path


def test_a_name_that_moved_is_the_same_object_at_its_old_place():
    for old_path, new_places in NAMES.items():
        old = import_module(PREFIX + old_path)
        for new_path, names in new_places.items():
            new = import_module(PREFIX + new_path)
            assert all(getattr(old, name) is getattr(new, name) for name in names)


def test_a_name_that_never_existed_is_still_an_error():
    with pytest.raises(ImportError):
        from configurator.dossier import Nothing  # noqa: F401
    with pytest.raises(ModuleNotFoundError):
        import_module("configurator.nothing")


def test_each_form_of_import_works_in_a_new_process():
    program = """
import django
django.setup()
from configurator import dossier
import configurator.prices.views
from configurator.sales.basket import Basket
from configurator.sales.orders import Answer
print(dossier.Listing.__name__, configurator.prices.views.price_lists.__name__)
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "Listing price_lists\n", done.stderr
