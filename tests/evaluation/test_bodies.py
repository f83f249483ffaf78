"""Cases, tables, rows and solvers, and what a result carries with it."""

import pytest

from taishin import solvers
from taishin.evaluation.examples import run_examples

ITEMS = [{"x": 2}, {"x": 1}, {"x": 3}]
CASES = """
r:
  title: A rule
  clause: 1
  cases:
    - {when: t.a < 1, value: low, note: The first band}
    - {when: t.a < 2, formula: t.word}
    - {when: t.a < 3, not_applicable: Exempt}
    - {when: t.a < 4, out_of_range: Untested}
    - {when: t.a < 5, needs_input: t.b}
    - {when: t.a < 6, needs_judgement: Unclear}
"""


@pytest.mark.parametrize(
    ("a", "status", "value", "missing"),
    [
        (0, "computed", "low", []),
        (1, "needs_input", None, ["t.word"]),
        (2, "not_applicable", None, []),
        (3, "out_of_range", None, []),
        (4, "needs_input", None, ["t.b"]),
        (5, "needs_judgement", None, []),
        (6, "out_of_range", None, []),
        (None, "needs_input", None, ["t.a"]),
    ],
)
def test_the_first_case_that_holds_decides_and_alone_asks_for_input(rulebook, a, status, value, missing):
    result = rulebook.results(CASES, a=a)["r"]
    assert (result["status"], result["value"], result["missing"]) == (status, value, missing)


def test_a_reason_reaches_the_results_that_depend_on_it(rulebook):
    results = rulebook.results(CASES + "s: {NEW, formula: r == 'low'}", a=2)
    assert [reason["en"] for reason in results["s"]["reasons"]] == ["Exempt"]


def test_an_undecided_condition_does_not_fall_through_to_otherwise(rulebook):
    result = rulebook.results("r: {NEW, cases: [{when: t.p, value: 1}, {otherwise: 2}]}")["r"]
    assert (result["status"], result["missing"]) == ("needs_input", ["t.p"])


def test_a_value_is_literal(rulebook):
    results = rulebook.results("{a: {NEW, value: t.a}, b: {NEW, value: [NO, x]}, c: {NEW, value: 2e5}}")
    assert [results[name]["value"] for name in "abc"] == ["t.a", ["NO", "x"], 200000]


def test_other_rules_use_the_rounded_value(rulebook):
    results = rulebook.results("{r: {NEW, formula: t.a, round: 2}, s: {NEW, formula: 100 * r}}", a=0.345)
    assert (results["r"]["value"], results["s"]["value"]) == (0.35, pytest.approx(35))


def test_an_assumption_is_carried_by_what_depends_on_it_even_through_a_condition(rulebook):
    rulebook.edition("""
        a: {NEW, cases: [{when: Given(t.a), formula: t.a}, {value: 1, assume: Taken as 1}]}
        sum: {NEW, formula: a + 1}
        branch: {NEW, cases: [{when: a > 5, value: 1}, {otherwise: 2}]}
        apart: {NEW, formula: 1 if true else a}
    """)
    guessed, given = rulebook.check()["results"], rulebook.check({"a": 1})["results"]
    assert [name for name in guessed if guessed[name]["assumptions"] == ["Taken as 1"]] == [
        "a",
        "sum",
        "branch",
    ]
    assert not any(result["assumptions"] for result in given.values())


def test_a_working_step_is_evaluated_only_where_it_is_asked_for(rulebook):
    rulebook.edition("{step: {NEW, detail: true, formula: t.a}, r: {NEW, formula: step if t.p else 0}}")
    assert "step" not in rulebook.check({"p": False})["results"]
    assert [entry["path"] for entry in rulebook.check({"p": True})["missing"]] == ["t.a"]


@pytest.mark.parametrize(
    ("word", "status", "value"),
    [("clay", "computed", 0.16), ("sand", "not_applicable", None), ("rock", "out_of_range", None)],
)
def test_a_table_with_by_gives_its_last_column(rulebook, word, status, value):
    table = "{by: [t.word], columns: [soil, other, k], rows: [[clay, 9, 0.16], [sand, 9, null]]}"
    result = rulebook.results(f"r: {{NEW, table: {table}}}", word=word)["r"]
    assert (result["status"], result["value"]) == (status, value)


def test_a_rule_for_rows_has_a_value_for_each_and_null_where_it_does_not_apply(rulebook):
    rules = (
        "{item: {NEW, rows: t.items}, r: {NEW, for: item, applies: item.x > 1, formula: item.x * item.index}}"
    )
    assert rulebook.results(rules, items=ITEMS)["r"]["value"] == [2, None, 9]


def test_outer_is_the_rules_own_row(rulebook):
    rules = """
        item: {NEW, rows: t.items}
        top: {NEW, for: item, formula: 'Sum(item.x, item, item.index < Outer(item.index))'}
    """
    assert rulebook.results(rules, items=ITEMS)["top"]["value"] == [0, 2, 3]


def test_nested_rows_reach_their_parent_and_are_summed_within_it(rulebook):
    rules = """
        item: {NEW, rows: t.items}
        slice: {NEW, for: item, rows: Range(item.x)}
        r: {NEW, for: slice, formula: 10 * item.index + slice.index}
        each: {NEW, for: item, formula: 'Sum(r, slice)'}
        total: {NEW, formula: 'Sum(r, slice)'}
    """
    results = rulebook.results(rules, items=ITEMS)
    assert [results[name]["value"] for name in ("r", "each", "total")] == [
        [11, 12, 21, 31, 32, 33],
        [23, 21, 96],
        140,
    ]


def test_the_rows_of_a_table_have_its_columns_and_a_sum_over_other_rows_keeps_them_in_reach(rulebook):
    rules = """
        item: {NEW, rows: t.items}
        levels: {NEW, table: {columns: [name, least], rows: [[low, 1], [high, 3]]}}
        level: {NEW, rows: levels}
        key: {NEW, for: level, formula: level.key}
        r: {NEW, for: level, formula: 'Count(item, item.x >= level.least)'}
    """
    results = rulebook.results(rules, items=ITEMS)
    assert (results["key"]["value"], results["r"]["value"]) == (["low", "high"], [3, 1])


@pytest.fixture
def halving(monkeypatch):
    def halve(number):
        if number < 0:
            raise solvers.SolverError("negative", "負の値")
        return {"half": number / 2}

    monkeypatch.setitem(solvers._marked, "trial.halve", halve)
    monkeypatch.setattr("taishin.rulebook.references.is_solver_name", lambda name: name == "trial.halve")


def test_a_solver_runs_for_each_row_that_has_its_input_and_may_find_no_answer(rulebook, halving):
    rules = """
        item: {NEW, rows: t.items}
        solved: {NEW, for: item, solver: trial.halve, with: {number: item.x}, gives: {half: m}}
        r: {NEW, for: item, formula: solved.half}
    """
    result = rulebook.results(rules, items=[{"x": 3}, {"x": -1}, {"y": 1}])["r"]
    assert result["value"] == [1.5, None, None]
    assert result["row_statuses"] == ["computed", "out_of_range", "needs_input"]


def test_examples_pass_when_right_and_fail_when_wrong(rulebook):
    edition = rulebook.edition("""
        item: {NEW, rows: t.items}
        r:
          title: A rule
          clause: 1
          formula: Sum(item.x, item) * t.a
          examples:
            - {given: {item.x: [2, 4], t.a: 1/6}, expect: 1, assumed: false}
            - {given: {item.x: 2}, status: needs_input}
            - {given: {item.x: 2, t.a: 1}, expect: 2.01, tolerance: 0.01}
            - {given: {item.x: 2, t.a: 1}, expect: 2.01}
            - {given: {item.x: [2, null], t.a: 1}, expect: 2}
            - {given: {item.x: 2, t.a: 1}, status: pass}
            - {given: {item.x: 2, t.a: 1}, expect: 2, assumed: true}
            - {given: {item.x: 2, t.a: 1, t.z: 1}, expect: 2}
    """)
    assert [result.number for result in run_examples(edition) if result.problem] == [4, 5, 6, 7, 8]
