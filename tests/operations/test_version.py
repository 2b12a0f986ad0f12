import re
import sys

import pytest

from configurator.cli import main
from tests.server import ROOT


@pytest.mark.parametrize("arguments", [["--version"], ["version"], ["serve", "--version"]])
def test_the_version_is_slideways(monkeypatch, capsys, arguments):
    monkeypatch.setattr(sys, "argv", ["slideway", *arguments])
    main()
    [version] = re.findall(r'^version = "(.+)"', (ROOT / "pyproject.toml").read_text(), re.MULTILINE)
    assert capsys.readouterr().out == f"{version}\n"
