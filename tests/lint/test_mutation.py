import runpy

import pytest


@pytest.fixture(scope="module")
def mutate(root):
    return runpy.run_path(str(root / "scripts" / "mutate_rules.py"))["main"]


RULES = """
f: {NEW, table: {columns: [soil, factor], rows: [[clay, 3], [sand, 4]]}}
limit: {NEW, value: 10}
x: {NEW, cases: [{when: t.a <= limit, formula: '2 * Lookup(f.factor, t.word)'}, {value: 7}],
    examples: [{given: {t.a: 10, t.word: clay}, expect: 6}]}
broken: {NEW, value: 5, examples: [{expect: 6}]}
"""


def test_numbers_that_no_passing_example_pins_are_listed(mutate, rulebook, capsys):
    rulebook.edition(RULES)
    rulebook.edition("", name="2", heading="extends: 1")
    assert mutate(["trial@1", "trial@2", "--rules", str(rulebook.folder)]) == 1
    *survivors, share = capsys.readouterr().out.splitlines()
    assert [line.partition("rules.yaml:")[2].partition(" in ")[0] for line in survivors] == [
        "1: f: 4",
        "3: x: 7",
        "5: broken: 5",
    ]
    assert share.startswith("caught 3 of 6 numbers: 50.0%")


def test_a_threshold_with_an_example_on_one_side_fails_the_stricter_measure(mutate, rulebook, capsys):
    rulebook.edition(RULES)
    mutate(["trial@1", "--rules", str(rulebook.folder), "--both"])
    assert "limit: 10 in" in capsys.readouterr().out


def test_the_examples_pin_a_seeded_sample_of_the_liquefaction_numbers(mutate, capsys):
    files = ["--file", "liquefaction", "--file", "road-bridge-fl"]
    assert mutate([*files, "--sample", "60"]) == 0, capsys.readouterr().out
