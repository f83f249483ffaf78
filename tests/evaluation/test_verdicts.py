"""Checks, questions, the engineer's answers and overrides."""

import pytest

from taishin.errors import InputError

PASSING = "sound: {NEW, check: true}\n"


def answer(decision, **more):
    return {"r": {"decision": decision, "name": "Example designer", "reason": "As agreed", **more}}


def outcome(checked):
    return checked["results"]["r"]["status"], checked["verdict"]


@pytest.mark.parametrize(
    ("force", "a", "accepted", "expected"),
    [
        ("required", 1, False, ("pass", "pass")),
        ("required", 0, False, ("fail", "fail")),
        ("required", 0, True, ("fail", "fail")),
        ("required", None, False, ("needs_input", "incomplete")),
        ("standard", 0, False, ("fail", "fail")),
        ("standard", 0, True, ("deviation", "pass")),
        ("standard", None, True, ("needs_input", "incomplete")),
        ("advice", 0, False, ("deviation", "pass")),
        ("advice", None, False, ("needs_input", "pass")),
    ],
)
def test_the_force_of_a_check_decides_what_failing_it_means(rulebook, force, a, accepted, expected):
    rulebook.edition(PASSING + f"r: {{NEW, check: t.a >= 1, force: {force}}}")
    assert outcome(rulebook.check({"a": a}, judgements=answer(True) if accepted else {})) == expected


def test_a_failure_outranks_what_is_missing(rulebook):
    rulebook.edition("{item: {NEW, rows: t.items}, r: {NEW, for: item, check: item.x > 1}}")
    assert outcome(rulebook.check({"items": [{"x": 2}, {"y": 1}]})) == ("needs_input", "incomplete")
    assert outcome(rulebook.check({"items": [{"x": 0}, {"y": 1}]})) == ("fail", "fail")


def test_a_check_on_rows_that_are_not_given_is_no_pass(rulebook):
    rulebook.edition(PASSING + "item: {NEW, rows: t.items}\nr: {NEW, for: item, check: item.x > 1}")
    assert outcome(rulebook.check()) == ("needs_input", "incomplete")


def test_checking_nothing_is_no_pass(rulebook):
    rulebook.edition("r: {NEW, applies: false, check: true}")
    assert outcome(rulebook.check()) == ("not_applicable", "incomplete")


@pytest.mark.parametrize(("force", "verdict"), [("null", "pass"), ("required", "incomplete")])
def test_the_verdict_waits_for_a_value_only_if_it_has_force(rulebook, force, verdict):
    rulebook.edition(PASSING + f"r: {{NEW, formula: 1 / t.a, force: {force}}}")
    assert outcome(rulebook.check({"a": 0})) == ("out_of_range", verdict)


def test_a_question_holds_back_what_uses_it_until_it_is_answered(rulebook):
    rulebook.edition("""
        r: {NEW, question: Which way, options: [left, right]}
        s: {NEW, formula: 1 if r == 'left' else 2}
    """)
    assert rulebook.check()["results"]["s"]["status"] == "needs_judgement"
    assert rulebook.check(judgements=answer("right"))["results"]["s"]["value"] == 2
    with pytest.raises(InputError, match="one of: left, right"):
        rulebook.check(judgements=answer("up"))


def test_with_accept_an_answer_passes_or_fails(rulebook):
    rulebook.edition("r: {NEW, question: Is it safe, accept: [true]}")
    assert [outcome(rulebook.check(judgements=given)) for given in ({}, answer(True), answer(False))] == [
        ("needs_judgement", "incomplete"),
        ("pass", "pass"),
        ("fail", "fail"),
    ]


def test_an_answer_given_for_other_inputs_no_longer_counts(rulebook):
    rulebook.edition("r: {NEW, question: Is it safe, accept: [true], about: [t.a]}")
    given = answer(True, basis=rulebook.check({"a": 1})["judgements"][0]["basis"])
    assert outcome(rulebook.check({"a": 1, "b": 5}, judgements=given)) == ("pass", "pass")
    assert outcome(rulebook.check({"a": 2}, judgements=given)) == ("needs_judgement", "incomplete")


def test_an_answer_can_be_for_some_rows_only(rulebook):
    rulebook.edition("{item: {NEW, rows: t.items}, r: {NEW, for: item, question: Is it safe}}")
    checked = rulebook.check({"items": [{"x": 1}, {"x": 2}]}, judgements=answer(True, rows=[2]))
    assert checked["results"]["r"]["row_statuses"] == ["needs_judgement", "computed"]


@pytest.mark.parametrize(
    ("field", "value", "overrides"),
    [("overridable: true", 10, ["r"]), ("provenance: unverified", 10, ["r"]), ("provenance: cited", 2, [])],
)
def test_a_project_replaces_only_the_values_that_allow_it(rulebook, field, value, overrides):
    rulebook.edition(f"{{r: {{NEW, value: 1, {field}}}, s: {{NEW, formula: 2 * r}}}}")
    checked = rulebook.check(overrides={"r": 5})
    assert (checked["results"]["s"]["value"], checked["results"]["s"]["overrides"]) == (value, overrides)
    assert bool(checked["warnings"]) == (not overrides)


def test_a_result_says_that_it_rests_on_an_unverified_value_until_the_project_supplies_one(rulebook):
    rulebook.edition("{r: {NEW, value: 1, provenance: unverified}, s: {NEW, formula: 2 * r}}")
    assert rulebook.check()["results"]["s"]["unverified"] == ["r"]
    assert rulebook.check(overrides={"r": 5})["results"]["s"]["unverified"] == []
