import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

import taishin
from taishin.rulebook.loading import load_edition

settings.register_profile("seeded", derandomize=True, max_examples=50, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    """The folder of real public files, which is not part of the repository."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the shared folder is absent")
    return folder


# Project keys for small rulebooks, under a block that no shipped rule reads.
TRIAL_INPUTS = """
t: {title: Trial, type: block}
t.a: {title: a}
t.b: {title: b}
t.c: {title: c}
t.p: {title: p, type: boolean}
t.q: {title: q, type: boolean}
t.word: {title: word, type: choice, choices: {clay: [], sand: [], rock: []}}
t.items: {title: items, type: list}
t.items[].x: {title: x}
t.items[].y: {title: y}
t.peaks: {title: peaks, type: keyed, choices: {north: [], south: []}}
t.peaks.*: {title: peak}
"""


@dataclass(frozen=True)
class Rulebook:
    """A folder of rules, written as an author would. Its editions are `trial@1`, `trial@2` and so on."""

    folder: Path

    def write(self, path, text):
        """`NEW` in the text is short for the title and clause that a new rule needs."""
        file = self.folder / path
        file.parent.mkdir(parents=True, exist_ok=True)
        text = textwrap.dedent(text).lstrip("\n").replace("NEW", "title: A rule, clause: 1")
        file.write_text(text, encoding="utf-8")

    def module(self, name, rules, heading=""):
        self.write(f"modules/{name}/module.yaml", f"format: 1\ntitle: Module\n{heading}")
        self.write(f"modules/{name}/rules.yaml", rules)

    def edition(self, rules, name="1", heading=""):
        self.write(f"trial/{name}/edition.yaml", f"format: 1\ntitle: Trial\n{heading}")
        self.write(f"trial/{name}/rules.yaml", rules)
        return load_edition(f"trial@{name}", rules=self.folder)

    def check(self, values=None, name="1", **blocks):
        """The whole result, for a project with these values under `t`."""
        project = {"format": 1, "t": values or {}, **blocks}
        return taishin.check(project, f"trial@{name}", rules=self.folder).to_dict()

    def results(self, rules, **values):
        self.edition(rules)
        return self.check(values)["results"]


@pytest.fixture
def rulebook(tmp_path):
    book = Rulebook(tmp_path / "rules")
    book.write("inputs/trial.yaml", TRIAL_INPUTS)
    return book
