"""A dynamic analysis made elsewhere earns a pass only through its declared conditions."""

import pytest
import yaml

import taishin

ACCEPTED = {"decision": True, "name": "Example designer", "reason": "Agreed with the owner"}
LOOSE_SAND = [
    {"thickness": 18, "soil": "sand", "age": "alluvial", "n": 5, "vs": 180, "fc": 5, "d50": 0.3, "d10": 0.1},
    {"thickness": 6, "soil": "gravel", "age": "diluvial", "n": 50, "vs": 420},
]


@pytest.fixture
def example(root):
    return yaml.safe_load((root / "examples/dynamic.yaml").read_text(encoding="utf-8"))


@pytest.fixture
def project(example):
    """The example without its results, which these rules do not read."""
    kept = ("format", "facility", "structure", "site", "motions", "design", "dynamic", "judgements")
    return {key: example[key] for key in kept}


def check(project, edition="2024"):
    return taishin.check(project, edition).to_dict()


def unmet(project, edition="2024"):
    return {
        rule: result["status"]
        for rule, result in check(project, edition)["results"].items()
        if rule.startswith("dynamic_") and result["status"] not in ("pass", "computed", "not_applicable")
    }


def test_the_example_passes_2024_on_its_dynamic_analysis(example):
    found = check(example)
    assert (found["verdict"], found["results"]["analysis_standing"]["value"]) == ("pass", "dynamic_elsewhere")


def test_a_declared_analysis_without_conditions_waits_for_them(project):
    del project["dynamic"]
    found = check(project)
    assert found["results"]["analysis_standing"]["value"] == "screening"
    assert {"dynamic.coupling", "dynamic.damping"} <= {
        each["path"] for each in found["missing"] if each["required"]
    }
    assert not [
        rule
        for rule, result in found["results"].items()
        if rule.startswith("dynamic_") and result["kind"] == "check" and result["status"] == "pass"
    ]


@pytest.mark.parametrize("edition", ["2013", "2024"])
def test_a_static_project_is_asked_nothing_about_dynamic_analysis(project, edition):
    del project["dynamic"], project["judgements"]
    project["design"] = {"level2_analysis": ["static_linear"]}
    assert unmet(project, edition) == {}


@pytest.mark.parametrize("design", [{}, {"level2_analysis": ["static_linear"]}])
def test_a_static_result_is_screening_where_2024_requires_a_dynamic_one(project, design):
    del project["dynamic"], project["judgements"]
    project["design"] = design
    new, old = check(project), check(project, "2013")
    assert new["results"]["analysis_standing"]["value"] == "screening"
    assert new["results"]["level2_analysis_check"]["status"] in ("fail", "needs_input")
    assert "analysis_standing" in new["headline"]
    assert old["results"]["analysis_standing"]["value"] == "static_verification"


def test_a_standard_can_be_departed_from_but_a_requirement_cannot(project):
    project["dynamic"] |= {"soil_curves": "published_curves", "side_width": 80}
    project["judgements"] |= dict.fromkeys(["dynamic_soil_curves_check", "dynamic_width_check"], ACCEPTED)
    assert unmet(project) == {
        "dynamic_soil_curves_check": "deviation",
        "dynamic_width_check": "fail",
        "dynamic_width_advice_check": "deviation",
    }


def test_braces_serve_a_large_retrofit_in_2013_only(project):
    project["facility"]["work"] = "retrofit"
    project["motions"]["tokyo_bay_north"] = project["motions"]["central_south"]
    project["dynamic"]["three_d"] = "braces"
    assert (unmet(project, "2013"), unmet(project)) == ({}, {"dynamic_three_d_check": "fail"})


@pytest.mark.parametrize(("settlement", "status"), [(0.02, "needs_judgement"), (0.1, "fail")])
def test_total_stress_in_liquefiable_ground_depends_on_the_settlement(project, settlement, status):
    project["site"] |= {"layers": LOOSE_SAND, "groundwater_depth": 1}
    project["dynamic"]["liquefaction_settlement"] = settlement
    assert unmet(project)["dynamic_effective_stress_check"] == status


def test_the_design_conditions_show_what_was_declared_and_what_is_missing(project):
    del project["dynamic"]["damping"]
    rows = {row["key"]: row["values"] for row in check(project)["conditions"]}
    assert rows["water"][0]["words"] == {"en": "added mass", "ja": "付加質量"}
    assert (rows["boundaries"][2]["value"], rows["boundaries"][2]["unit"]) == (100, "m")
    assert rows["damping"][0]["status"] == "needs_input"
    assert "springs" not in rows
