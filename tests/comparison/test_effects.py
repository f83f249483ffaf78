import json

import pytest

import taishin


def effects(old, new, project, **options):
    return {e["id"]: e for e in taishin.diff(old, new, project, **options).to_dict()["effects"]}


def test_cs_alone_moves_kh2_in_the_worked_example(root):
    found = effects("2013", "2024", root / "tests/cases/worked-example.yaml")
    assert (found["kh2"]["old"], found["kh2"]["new"], found["kh2"]["caused_by"]) == (0.34, 0.75, ["cs"])
    assert found["kh2_check"]["caused_by"] == ["cs"]
    assert not {"bedrock_depth", "kh1", "kh02"} & set(found)


def test_the_bedrock_rule_is_a_cause_where_it_changes_the_ground_class(root):
    found = effects("2013", "2024", root / "tests/cases/deeper-bedrock.yaml")
    assert all(cause.startswith("bedrock") for cause in found["kh1"]["caused_by"])
    assert set(found["kh2"]["caused_by"]) == {"cs", *found["ground_class"]["caused_by"]}


def test_a_result_that_stays_put_is_no_effect_though_its_rules_changed(root):
    assert "kh2" not in effects("2013", "2024", root / "tests/cases/deep-basin.yaml")


def test_an_edition_against_itself_moves_nothing(root):
    assert effects("2024", "2024", root / "tests/cases/liquefiable.yaml") == {}


@pytest.fixture
def causes(tmp_path):
    def run(old, changes):
        for name, heading, rules in (("a", {}, old), ("b", {"extends": "a"}, changes)):
            folder = tmp_path / "book" / name
            folder.mkdir(parents=True)
            (folder / "edition.yaml").write_text(json.dumps({"title": name, **heading}))
            bodies = {
                key: body if isinstance(body, dict) else {"formula": body} for key, body in rules.items()
            }
            entries = {key: {"title": key, "clause": "1", **body} for key, body in bodies.items()}
            (folder / "rules.yaml").write_text(json.dumps(entries))
        return effects("book@a", "book@b", {"format": 1}, rules=tmp_path)["r"]["caused_by"]

    return run


def rows(*table):
    return {"table": {"columns": ["name", "x"], "rows": list(table)}}


@pytest.mark.parametrize(
    ("old", "changes", "expected"),
    [
        pytest.param({"a": "1", "b": "5", "r": "Max(a, b)"}, {"a": "2", "b": "6"}, ["b"], id="masked by Max"),
        pytest.param(
            {"a": "0", "b": "0", "r": "a * b"}, {"a": "2", "b": "3"}, ["a", "b"], id="only together"
        ),
        pytest.param(
            {"a": "0", "b": "0", "r": "a > 1 or b > 1"}, {"a": "2", "b": "3"}, ["a", "b"], id="either"
        ),
        pytest.param({"a": "1", "r": "2 * a + 2"}, {"a": "2", "r": "2 * (a + 1)"}, ["a"], id="rearranged"),
        pytest.param({"a": "1", "r": "Min(a, 9)"}, {"a": "2", "r": "Min(a, 8)"}, ["a"], id="cap not reached"),
        pytest.param(
            {"a": "1", "r": "Min(a, 9)"}, {"a": "20", "r": "Min(a, 8)"}, ["a", "r"], id="cap reached"
        ),
        pytest.param(
            {"a": "1", "b": "1", "r": "a if a > 0 else b"}, {"a": "2", "b": "3"}, ["a"], id="branch"
        ),
        pytest.param(
            {"a": "1", "t": rows(["p", 1], ["q", 2]), "r": "a * Lookup(t.x, 'p')"},
            {"a": "2", "t": rows(["p", 1], ["q", 3])},
            ["a"],
            id="other table row",
        ),
        pytest.param(
            {"a": "1", "n": "3", "i": {"rows": "Range(n)"}, "r": "Smallest(a * i.index, i)"},
            {"a": "2", "n": "4"},
            ["a"],
            id="new row that does not govern",
        ),
        pytest.param(
            {"a": "1", "n": "3", "i": {"rows": "Range(n)"}, "r": "Largest(a * i.index, i)"},
            {"a": "2", "n": "4"},
            ["a", "n"],
            id="new row that governs",
        ),
        pytest.param(
            {"a": "1", "n": "3", "i": {"rows": "Range(n)"}, "r": "Sum(a, i)"},
            {"a": "2", "n": "2"},
            ["a", "n"],
            id="row lost",
        ),
    ],
)
def test_only_the_changes_that_move_a_result_are_its_causes(causes, old, changes, expected):
    assert causes(old, changes) == expected


@pytest.mark.parametrize(
    ("result", "expected"),
    [("Largest(load, case)", ["factor"]), ("All(load < 8, case)", ["case", "factor"])],
)
def test_an_added_row_is_a_cause_only_where_it_would_decide_the_result(causes, result, expected):
    # The loads go from [6] to [18, 9]. The new row is never the largest, but it breaks the limit too.
    old = {
        "factor": "1",
        "case": {"rows": "Range(1)"},
        "load": {"for": "case", "formula": "factor * 6 / case.index"},
        "r": result,
    }
    assert sorted(causes(old, {"factor": "3", "case": {"rows": "Range(2)"}})) == expected


def test_the_failing_wall_of_the_example_is_traced_to_cs_and_not_to_the_added_load_case(root):
    # The full reservoir governs, and both editions have that case. Other sections fail in the added one.
    found = effects("2013", "2024", root / "examples/reservoir.yaml")
    assert found["max_utilisation_level2"]["caused_by"] == ["cs"]
    assert found["member_shear_check"]["caused_by"] == ["cs", "level2_load_cases"]
