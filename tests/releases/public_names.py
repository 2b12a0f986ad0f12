"""Lists the modules of a release with their public names, for test_import_paths.py to hold.

After a release: `python -m tests.releases.public_names COMMIT` adds that commit's names to the stored list.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

STORED = Path(__file__).with_suffix(".txt")  # on each line a module, then its names
PACKAGES = ("calculations", "catalog", "configurator")


def git(*arguments: str) -> str:
    return subprocess.run(["git", *arguments], check=True, capture_output=True, encoding="utf-8").stdout


def defined_names(source: str) -> Iterator[str]:
    """What a module defines or lists in `__all__`. What it only imports for its own use does not count."""
    for node in ast.parse(source).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            for name in (each for target in targets for each in ast.walk(target)):
                if isinstance(name, ast.Name) and isinstance(name.ctx, ast.Store):
                    yield from ast.literal_eval(node.value) if name.id == "__all__" else [name.id]


def released_names() -> dict[str, set[str]]:
    return {module: set(names) for module, *names in map(str.split, STORED.read_text().splitlines())}


def add_release(commit: str) -> None:
    modules = released_names()
    for path in git("ls-tree", "-r", "--name-only", commit, *PACKAGES).splitlines():
        if path.endswith(".py"):
            module = path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
            names = {name for name in defined_names(git("show", f"{commit}:{path}")) if name[0] != "_"}
            modules.setdefault(module, set()).update(names)
    STORED.write_text("".join(" ".join([path, *sorted(modules[path])]) + "\n" for path in sorted(modules)))


if __name__ == "__main__":
    add_release(sys.argv[1])
