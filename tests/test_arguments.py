"""What a program may pass to the public functions by mistake."""

import numpy as np
import pytest

import taishin
from taishin.rulebook import loading

PROJECT = {"format": 1}
POINTS = ([0.1, 1], [100, 100])
# For each function: arguments that will do, and those that are tried with a wrong type.
CALLS = {
    "batch": ({"inventory": "i.csv"}, "inventory editions executor layers checkpoint rules"),
    "check": ({"project": PROJECT}, "project edition boring rules timestamp"),
    "diff": ({"old": "2024", "new": "2024"}, "old new project rules"),
    "explain": ({"project": PROJECT, "rule": "kh1"}, "project rule edition row boring rules"),
    "fit_spectrum": ({"target": POINTS}, "target record period_range damping target_unit seed duration dt"),
    "init": ({}, "file language"),
    "lint_rules": ({}, "rules"),
    "list_rules": ({}, "edition rules"),
    "read_borehole": ({"path": "log.xml"}, "path soil_tests"),
    "response_spectrum": ({"acc": [0, 1], "dt": 0.01, "periods": [1]}, "acc dt periods damping"),
    "run_examples": ({}, "rules"),
    "show_rules": ({}, "edition rule rules"),
    "site_response": (
        {"project": PROJECT, "record": "wave.csv"},
        "project record method edition input_depth input_wave output_depth output_wave boring rules",
    ),
    "verify": ({"record": "record.json"}, "record files"),
}
ANSWER = {"decision": True, "name": "Example designer", "reason": "As surveyed"}


@pytest.mark.parametrize(
    ("function", "argument"), [(name, argument) for name in CALLS for argument in CALLS[name][1].split()]
)
def test_an_argument_of_the_wrong_type_is_refused_by_its_name(function, argument, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for wrong in (1j, [object()], b"x"):
        with pytest.raises(taishin.InputError) as caught:
            getattr(taishin, function)(**CALLS[function][0] | {argument: wrong})
        assert caught.value.field == argument or argument in str(caught.value)


def test_a_wrong_type_is_told_what_would_do():
    with pytest.raises(
        taishin.InputError, match=r"^rules must be a folder's path, or a list of them, not int$"
    ):
        taishin.check(PROJECT, rules=3)


def test_an_array_in_place_of_a_number_is_refused():
    with pytest.raises(taishin.InputError, match="dt"):
        taishin.response_spectrum([0, 1], np.array([1.0, 2.0]), [1])


def test_a_row_between_two_rows_is_refused():
    with pytest.raises(taishin.InputError, match="row must be a whole number"):
        taishin.explain(PROJECT, "layer_vs", row=1.5)


def test_folders_given_as_an_iterator_serve_both_sides_of_a_diff(rulebook):
    rulebook.edition("a: {NEW, value: 1}")
    rulebook.edition("a: {value: 2}", "2", "extends: 1")
    changes = taishin.diff("trial@1", "trial@2", rules=iter([rulebook.folder])).to_dict()["changes"]
    assert [change["id"] for change in changes] == ["a"]


def test_a_mistyped_judgement_is_refused_without_loading_other_editions(rulebook, monkeypatch):
    rulebook.edition("a: {NEW, value: 1}")
    assemble, assembled = loading._assemble, []
    monkeypatch.setattr(
        loading, "_assemble", lambda name, *rest: assembled.append(name) or assemble(name, *rest)
    )
    with pytest.raises(taishin.InputError, match=r"judgements.nonesuch: no edition has this rule"):
        rulebook.check(judgements={"nonesuch": ANSWER})
    assert assembled == ["trial@1"]


def test_a_judgement_that_only_another_edition_asks_for_is_accepted(rulebook):
    rulebook.edition("a: {NEW, value: 1}")
    rulebook.edition("'surveyed' : {NEW, question: Was it surveyed}", "2", "extends: 1")
    assert rulebook.check(judgements={"surveyed": ANSWER})["results"]["a"]["value"] == 1


def test_a_judgement_named_like_a_key_that_is_no_rule_is_refused():
    with pytest.raises(taishin.InputError, match=r"judgements.clause: no edition has this rule"):
        taishin.check(PROJECT | {"judgements": {"clause": ANSWER}})
