import os
import subprocess
import sys
from typing import NamedTuple

import pytest

from taishin.cli import main


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def words(self):
        """The output regardless of where lines break."""
        return " ".join(self.out.split())


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.setenv("TAISHIN_LANG", "en")
    monkeypatch.setenv("COLUMNS", "100")

    def run(*arguments):
        return Ran(main([str(argument) for argument in arguments]), *capsys.readouterr())

    return run


@pytest.fixture
def spawn(root):
    def spawn(*arguments, **environment):
        return subprocess.Popen(
            [sys.executable, "-m", "taishin", *map(str, arguments)],
            env={**os.environ, "PYTHONPATH": str(root / "engine"), "TAISHIN_LANG": "en", **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )

    return spawn


@pytest.fixture
def reservoir(root):
    return root / "examples" / "reservoir.yaml"


@pytest.fixture
def outline(root):
    return root / "tests" / "cli" / "reservoir.yaml"


@pytest.fixture
def lowland(root):
    return root / "examples" / "borehole" / "project.yaml"
