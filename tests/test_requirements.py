"""A package that is imported directly is declared, so that no other package's release can take it away."""

import ast
import re
import sys
from importlib.metadata import packages_distributions

import pytest

from tests.server import ROOT

PRODUCT = ("calculations", "catalog", "configurator")
TOOLS = ("benchmarks", "tests")


def _normalised(distribution):
    return re.sub(r"[-_.]+", "-", distribution).lower()


def _declared(files):
    text = "\n".join((ROOT / file).read_text() for file in files)
    return {_normalised(name) for name in re.findall(r"^\w[\w.-]*", text, re.MULTILINE)}


def _imported(node):
    """The top-level packages that a syntax tree imports at run time."""
    if isinstance(node, ast.Import):
        yield from (alias.name.partition(".")[0] for alias in node.names)
    elif isinstance(node, ast.ImportFrom) and not node.level:
        yield node.module.partition(".")[0]
    elif isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
        for statement in node.orelse:
            yield from _imported(statement)
    elif not isinstance(node, ast.expr):
        for child in ast.iter_child_nodes(node):
            yield from _imported(child)


@pytest.fixture(scope="module")
def distributions():
    return packages_distributions()


@pytest.mark.parametrize(
    ("folders", "files"),
    [(PRODUCT, ["requirements.txt"]), (TOOLS, ["requirements.txt", "requirements-dev.txt"])],
)
def test_every_imported_package_is_declared(distributions, folders, files):
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
    imported = {package for path in paths for package in _imported(ast.parse(path.read_bytes()))}
    declared = _declared(files)
    undeclared = [
        package
        for package in imported - {*sys.stdlib_module_names, *PRODUCT, *TOOLS}
        if declared.isdisjoint(map(_normalised, distributions.get(package, [package])))
    ]
    assert not undeclared
