"""What a project declares, or leaves out, cannot earn it a pass."""

import pytest
import yaml

import taishin

ACCEPTED = {"decision": True, "name": "Example designer", "reason": "Shown by pushover analysis"}
DESIGN = {
    "kh1": 0.19,
    "kh2": 0.34,
    "cs": 0.45,
    "static_method": "seismic_coefficient",
    "level2_analysis": ["static_linear"],
}
DEEP = {"length": 30, "width": 20, "height": 12, "base_depth": 12, "foundation": "spread"}


@pytest.fixture
def statuses(root):
    def run(edition, design, accept=(), **blocks):
        project = yaml.safe_load((root / "tests/cases/worked-example.yaml").read_text(encoding="utf-8"))
        project |= {"design": design, **blocks}
        if accept:
            project["judgements"] = dict.fromkeys(accept, ACCEPTED)
        results = taishin.check(project, edition=edition).to_dict()["results"]
        return {rule: result["status"] for rule, result in results.items()}

    return run


def test_an_accepted_cs_is_a_deviation_in_2024(statuses):
    found = statuses("2024", DESIGN, accept=["cs_check", "kh2_check"])
    assert (found["cs_check"], found["kh2_check"]) == ("deviation", "deviation")
    assert found["kh2_declared_cs_check"] == "pass"


@pytest.mark.parametrize("design", [{"kh2": 0.33}, {"kh2": 0.15, "cs": 0.2}, {"cs": 1.0}, {"kv2": 0.16}])
def test_an_acceptance_excuses_nothing_but_cs(statuses, design):
    found = statuses("2024", DESIGN | design, accept=["cs_check", "kh2_check", "kv2_check"])
    assert found["kh2_declared_cs_check"] == "fail"


def test_an_accepted_shortfall_waits_for_the_cs_behind_it(statuses):
    assert statuses("2024", {"kh2": 0.34}, accept=["kh2_check"])["kh2_declared_cs_check"] == "needs_input"


def test_an_override_does_not_lower_cs(statuses):
    assert statuses("2013", {"kh2": 0.30}, overrides={"cs": 0.3})["kh2_check"] == "fail"


def test_response_displacement_takes_no_reduction_in_2013(statuses):
    design = DESIGN | {"static_method": "response_displacement"}
    found = statuses("2013", design, accept=["cs_check", "kh2_check"], structure=DEEP)
    assert found["kh2_declared_cs_check"] == "fail"


def test_declaring_inertia_below_ten_metres_needs_a_judgement(statuses):
    found = statuses("2013", DESIGN | {"dominant_effect": "inertia"}, structure=DEEP)
    assert found["inertia_dominates"] == "needs_judgement"


def test_a_dynamic_design_owes_its_waves_and_pushover_but_no_kh2(statuses):
    found = statuses("2024", {"level2_analysis": ["dynamic_nonlinear"]})
    owed = ["wave_count_check", "inland_records_check", "pushover_check", "level2_load_cases_check"]
    assert {found[rule] for rule in owed} == {"needs_input"}
    assert found["kh2_check"] == "not_applicable"
