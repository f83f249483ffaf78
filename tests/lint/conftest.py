import textwrap

import pytest

import taishin

BOTH = "title: {en: A rule, ja: ルール}, clause: 1"
INPUTS = """
t.depth: {title: depth, unit: m, min: 0, max: 100}
t.thickness: {title: thickness, unit: mm, above: 0}
t.peak: {title: peak, unit: gal}
t.angle: {title: angle, unit: deg}
t.fines: {title: fines, unit: '%'}
t.stress: {title: stress, unit: kN/m^2}
t.count: {title: count, type: integer, min: 0}
t.items[].height: {title: height, unit: m}
"""


@pytest.fixture
def lint(rulebook, monkeypatch):
    """Lints one edition, and returns the entries of the kinds asked for. `NEW` is a title and a clause."""
    rulebook.write("inputs/units.yaml", INPUTS)

    def lint(rules, *kinds, name="1", heading="", part="findings"):
        if "unused_input" not in kinds:  # it would load every shipped edition
            monkeypatch.setattr("taishin.lint.unused_inputs.unused_inputs", lambda *_: ())
        rulebook.write(f"trial/{name}/edition.yaml", f"format: 1\ntitle: {{en: Trial, ja: 試行}}\n{heading}")
        rulebook.write(f"trial/{name}/rules.yaml", textwrap.dedent(rules).replace("NEW", BOTH))
        found = taishin.lint_rules(f"trial@{name}", rules=rulebook.folder).to_dict()
        entries = [each for each in found[part] if each["kind"] in (*kinds, "load")]
        assert all(each["problem"]["ja"] != each["problem"]["en"] for each in entries)
        return [
            f"{each['place'].rpartition(':')[2]} {each['id']} {each['kind']}: {each['problem']['en']}"
            for each in entries
        ]

    return lint
