import json
from pathlib import Path

import pytest

import taishin

CASES = Path(__file__).parent / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text("utf-8"))


@pytest.mark.parametrize("edition", ["2013", "2024"])
@pytest.mark.parametrize("case", EXPECTED)
def test_each_case_gives_the_values_of_a_separate_calculation(case, edition):
    results = taishin.check(CASES / f"{case}.yaml", edition).to_dict()["results"]
    for rule, expected in EXPECTED[case][edition].items():
        value = results[rule]["value"]
        if isinstance(expected, list) and all(isinstance(word, str) for word in expected):
            assert sorted(value) == sorted(expected), rule
        elif isinstance(expected, str | bool):
            assert value == expected, rule
        elif isinstance(expected, list):
            assert value == [None if x is None else pytest.approx(x, rel=1e-4) for x in expected], rule
        else:
            assert value == pytest.approx(expected, rel=1e-4), rule


def test_the_worked_example_passes_its_kh2_check_only_in_2013():
    project = CASES / "worked-example.yaml"
    statuses = [
        taishin.check(project, e).to_dict()["results"]["kh2_check"]["status"] for e in ("2013", "2024")
    ]
    assert statuses == ["pass", "fail"]


def test_a_project_with_nothing_in_it_is_incomplete_and_passes_no_check():
    found = taishin.check({"format": 1}).to_dict()
    assert found["verdict"] == "incomplete"
    assert not [rule for rule, result in found["results"].items() if result["status"] == "pass"]
    assert "site.layers" in found["results"]["ground_period"]["missing"]
    assert found["results"]["kh2"]["missing"] == ["structure.base_depth", "structure.height"]


def test_every_public_log_gives_a_ground_period_or_names_what_is_missing(shared):
    logs = [file for file in sorted((shared / "data/boreholes").iterdir()) if "STB" not in file.name]
    assert logs
    for log in logs:
        found = taishin.check({"format": 1, "site": {"borehole": str(log)}}).to_dict()
        json.dumps(found, allow_nan=False)
        period = found["results"]["ground_period"]
        assert period["status"] == "computed" or period["missing"], log.name
