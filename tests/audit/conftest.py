import json
import math
from dataclasses import dataclass
from pathlib import Path

import pytest

import taishin
from taishin.audit.hashing import hash_of
from taishin.audit.record import hashes_of

RULES = """
slow: {NEW, unit: s, formula: 'Sum(4 * layer.thickness / layer.vs, layer, layer.vs < 300)'}
layer: {NEW, rows: site.layers}
travel: {NEW, for: layer, unit: s, formula: layer.thickness / layer.vs}
factor:
  title: Factor
  clause: 2
  overridable: true
  cases:
    - {when: Given(t.b), formula: t.b}
    - {value: 1.5, assume: {en: The factor is taken as 1.5, ja: 係数は 1.5 とした}}
demand: {NEW, formula: factor * t.a / 3}
enough: {NEW, check: demand <= 10, force: standard}
sound: {NEW, question: Is the ground sound?, about: [slow], accept: [true]}
wave:
  title: Wave
  clause: 3
  applies: Given(motions.tama.file)
  solver: spectra.record_facts
  with: {record: motions.tama.file}
  gives: {peak: gal, dt: s, acceleration: gal}
spectrum:
  title: Spectrum
  clause: 3
  solver: spectra.ordinates
  with: {acceleration: wave.acceleration, dt: wave.dt, periods: 0.5, damping: 0.05}
  gives: {sa: gal}
scaled: {NEW, formula: spectrum.sa / 980}
pulse:
  title: Pulse
  clause: 3
  applies: Given(t.c)
  solver: spectra.ordinates
  with: {acceleration: '[0, t.c, 0, 0]', dt: 0.01, periods: 0.5, damping: 0.05}
  gives: {sa: gal}
pulse_ratio: {NEW, formula: pulse.sa / t.c}
"""
PROJECT = """\
format: 1
name: 試験
t: {a: 10}
site:
  layers:
    - {thickness: 10, vs: 200}
    - {thickness: 5, vs: 400}
"""


@dataclass(frozen=True)
class Office:
    """A folder in which projects are written and checked against a small rulebook."""

    folder: Path
    rules: Path

    def record(self, *edits, more="", name="record", edition="trial@1"):
        """`edits` are pairs of old and new text for the project, and `more` is added to its end."""
        text = PROJECT + more
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        project = self.folder / f"{name}.yaml"
        project.write_text(text, "utf-8", newline="\n")
        return taishin.check(project, edition, rules=self.rules).to_dict()

    def save(self, record, name="record.json"):
        (self.folder / name).write_text(json.dumps(record, ensure_ascii=False, indent=1), "utf-8")
        return self.folder / name

    def waveform(self, name="wave.csv", peak=300):
        """Too long to be written into a record. Returns the project's entry for it."""
        lines = (f"{i / 100:.2f},{peak * math.sin(i * math.pi / 20):.4f}\n" for i in range(2100))
        (self.folder / name).write_text(
            "time (s),acceleration (gal)\n" + "".join(lines), "utf-8", newline="\n"
        )
        return f"motions: {{tama: {{file: {name}}}}}\n"


@pytest.fixture
def office(rulebook, tmp_path):
    rulebook.write("trial/1/edition.yaml", "format: 1\ntitle: Trial\nheadline: [demand]\ngoverning: [slow]\n")
    rulebook.write("trial/1/rules.yaml", RULES)
    (tmp_path / "work").mkdir()
    return Office(tmp_path / "work", rulebook.folder)


@pytest.fixture
def rehash():
    """What someone would do to hide an edit."""

    def rehash(record):
        for entry in record["rules"]["definitions"]:
            entry["sha256"] = hash_of(entry["rule"])
        record["hashes"] = hashes_of(record)
        return record

    return rehash
