"""What import-linter's contracts in pyproject.toml cannot see."""

import ast
from graphlib import TopologicalSorter

import grimp

from configurator.moved import MODULES, PREFIX
from tests.server import ROOT


def test_no_files_import_each_other_in_a_circle():
    """The contracts compare siblings, so they miss a circle through a package's own `__init__.py`."""
    graph = grimp.build_graph("configurator", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    TopologicalSorter(imports).prepare()


def test_no_source_file_imports_by_an_old_path():
    """import-linter would not follow such an import, so it could cross the floors unseen."""
    old_paths = {PREFIX + path for path in MODULES}
    for path in (ROOT / "configurator").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                imported = {node.module, *(f"{node.module}.{alias.name}" for alias in node.names)}
                assert not imported & old_paths, path
