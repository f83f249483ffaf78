import json
import subprocess
import sys

import pytest

from taishin.comparison.changes import compare_editions
from taishin.rulebook.loading import load_edition

EXTENDS = "extends: trial@1"
TABLE = "table: {by: [t.word], columns: [soil, k], rows: [[clay, 1], [sand, 2]]}"
CASES = "cases: [{when: t.a < 1, formula: t.b}, {otherwise: 2}]"


@pytest.fixture
def changes(rulebook):
    return lambda old, new: compare_editions(rulebook.edition(old), rulebook.edition(new, "2", EXTENDS))


def summary(found):
    return [(change["id"], change["kind"]) for change in found]


@pytest.mark.parametrize(
    ("old", "new", "aspect"),
    [
        ("value: 0.45", "value: 1.0", "cases"),
        ("value: 1", "value: true", "cases"),
        ("value: 1", "unit: m", "unit"),
        ("value: 1", "round: 2", "round"),
        ("value: 1", "applies: t.p", "applies"),
        ("value: 1", "for: item", "for"),
        ("value: 1", "overridable: true", "overridable"),
        ("value: 1", "cases: [{value: 1, assume: A guess}]", "cases"),
        ("check: t.p", "force: advice", "force"),
        ("question: Which, options: [a, b]", "options: [a, c]", "question"),
        ("question: Safe", "accept: [true]", "question"),
        ("question: Safe", "question: Sound, why: A stricter test", "question"),
        (CASES, CASES.replace("<", "<="), "cases"),
        (CASES, "cases: [{when: t.a < 1, formula: t.b}]", "cases"),
        ("cases: [{not_applicable: Exempt}]", "cases: [{out_of_range: Exempt}]", "cases"),
        ("cases: [{needs_input: t.a}]", "cases: [{needs_input: t.b}]", "cases"),
        (TABLE, TABLE.replace("t.word", "t.a"), "table"),
        (TABLE, TABLE.replace("by:", "units: {k: m}, by:"), "table"),
        ("""rows: "['a', 'b']" """, """rows: "['b', 'a']" """, "cases"),
    ],
)
def test_a_change_of_substance_names_the_part_that_changed(changes, old, new, aspect):
    (change,) = changes(f"item: {{NEW, rows: t.items}}\nr: {{NEW, {old}}}", f"r: {{{new}}}")
    assert (change["kind"], change["aspects"]) == ("changed", [aspect])


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("value: 0.5", "formula: 1/2"),
        ("value: -2", "formula: -4/2"),
        ("value: [a, b]", "value: [b, a]"),
        ("value: 1", "title: Another name"),
        ("value: 1", "reading: Read thus"),
        ("question: Safe", "question: Is it safe"),
        ("value: 1, applies: t.a < t.b", "applies: t.b > t.a"),
        ("value: 1, applies: t.p", "applies: null, cases: [{when: t.p, value: 1}, {not_applicable: Exempt}]"),
        (CASES, "formula: 'Piecewise((2, t.a >= 1), (t.b, True))'"),
        (CASES, "cases: [{when: t.a >= 1, value: 2}, {when: t.a < 1, formula: t.b}]"),
        (TABLE, TABLE.replace("[clay, 1], [sand, 2]", "[sand, 2.0], [clay, 1]")),
    ],
)
def test_the_same_rule_in_other_words_is_reworded(changes, old, new):
    assert summary(changes(f"r: {{NEW, {old}}}", f"r: {{{new}}}")) == [("r", "reworded")]


def test_examples_alone_are_no_change(changes):
    assert changes("r: {NEW, value: 1}", "r: {examples: [{expect: 1}]}") == []


def test_substance_comes_first_in_clause_order_then_renumbering_then_rewording(changes):
    found = changes(
        "".join(f"{name}: {{NEW, value: 1}}\n" for name in "abcd"),
        """
        a: {title: Another name}
        b: {clause: 1.1, title: Another name}
        c: {clause: 2.10, value: 2}
        d: {removed: true}
        e: {title: A rule, clause: 2.9, value: 1}
        """,
    )
    assert summary(found) == [
        ("d", "removed"),
        ("e", "added"),
        ("c", "changed"),
        ("b", "renumbered"),
        ("a", "reworded"),
    ]
    assert (found[0]["new"], found[1]["old"]) == (None, None)


def test_a_table_changes_cell_by_cell(changes):
    (change,) = changes(
        f"r: {{NEW, {TABLE}}}", "r: {table: {change: [[sand, 2.5], [rock, 3]], remove: [clay]}}"
    )
    assert change["cells"] == [
        {"kind": "changed", "row": ["sand"], "column": "k", "old": 2, "new": 2.5},
        {"kind": "added", "row": ["rock"], "column": None, "old": None, "new": {"k": 3}},
        {"kind": "removed", "row": ["clay"], "column": None, "old": {"k": 1}, "new": None},
    ]


def test_the_order_of_a_table_is_substance_when_it_is_the_order_of_rows(changes):
    old = "{r: {NEW, table: {columns: [k], rows: [[a], [b]]}}, row: {NEW, rows: r}}"
    assert summary(changes(old, "r: {table: {columns: [k], rows: [[b], [a]]}}")) == [("r", "changed")]


def test_reasons_are_those_of_the_editions_in_between_in_either_direction(rulebook):
    first = rulebook.edition("".join(f"{name}: {{NEW, value: 1, why: First}}\n" for name in "abc"))
    rulebook.edition("{a: {value: 2, why: Second}, b: {removed: true, why: Obsolete}}", "2", EXTENDS)
    third = rulebook.edition("{a: {value: 3, why: Third}, c: {value: 3}}", "3", "extends: trial@2")
    for pair in ((first, third), (third, first)):
        reasons = {change["id"]: change["why"] and change["why"]["en"] for change in compare_editions(*pair)}
        assert reasons == {"a": "Second; Third", "b": "Obsolete", "c": None}


def test_a_templates_user_and_a_working_step_borrow_a_reason(changes):
    found = changes(
        """
        form: {NEW, parameters: [x], formula: x}
        user: {NEW, use: form, with: {x: 1}}
        r: {NEW, value: 1}
        """,
        """
        form: {formula: 2 * x, why: Doubled}
        step: {NEW, detail: true, value: 2}
        r: {formula: step, why: Stepped}
        """,
    )
    assert {change["id"]: (change["why"]["en"], change["why_from"]) for change in found} == {
        "form": ("Doubled", None),
        "user": ("Doubled", "form"),
        "step": ("Stepped", "r"),
        "r": ("Stepped", None),
    }


def test_every_change_of_substance_from_2013_to_2024_has_a_reason():
    found = json.loads(json.dumps(compare_editions(load_edition("2013"), load_edition("2024"))))
    substance = {c["id"]: c for c in found if c["kind"] in ("changed", "added", "removed")}
    assert (substance["cs"]["kind"], substance["pl_level2"]["kind"]) == ("changed", "added")
    assert "kh2" not in substance
    assert [name for name, change in substance.items() if not change["why"]] == []


def test_an_edition_does_not_differ_from_itself():
    assert compare_editions(load_edition("2024"), load_edition("2024")) == []


def test_a_plain_difference_is_found_without_importing_sympy(rulebook):
    rulebook.edition(f"r: {{NEW, {CASES}}}")
    rulebook.edition(f"r: {{{CASES.replace('<', '<=')}}}", "2", EXTENDS)
    code = """
import sys, taishin
found = taishin.diff("trial@1", "trial@2", rules=sys.argv[1]).to_dict()["changes"]
print(found[0]["kind"], "sympy" in sys.modules)
"""
    run = subprocess.run(
        [sys.executable, "-c", code, rulebook.folder], capture_output=True, text=True, check=True
    )
    assert run.stdout.split() == ["changed", "False"]
