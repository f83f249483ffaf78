"""Uplift, foundations, joints and pushover, from a project to its results."""

import pytest
import yaml

import taishin

SAND = {"soil": "sand", "age": "alluvial", "unit_weight": 19, "fc": 5, "d50": 0.3, "d10": 0.1}
CLAY = {"soil": "clay", "age": "alluvial", "n": 3, "vs": 150, "unit_weight": 16, "fc": 90, "ip": 30}
BEDROCK = {"thickness": 6, "soil": "gravel", "age": "diluvial", "n": 50, "vs": 420, "unit_weight": 20}
LOOSE_SITE = {
    "groundwater_depth": 1,
    "intensity": {"taisho_kanto": "6-", "genroku_kanto": "6-"},
    "layers": [{"thickness": 2, **CLAY}, {"thickness": 16, "n": 2, "vs": 150, **SAND}, BEDROCK],
}
LIMITS = {"compression": 9000, "tension": 9000, "shear": 9000, "moment": 9000, "displacement": 500}
PILES = {"positions": [1, 7, 13, 19], "spacing": 3, "axial_spring": 4e5, "lateral_spring": 6e4}
PILES |= {"coupling_spring": 9e4, "rotation_spring": 3e5}


@pytest.fixture
def plain(root):
    return yaml.safe_load((root / "tests/cases/worked-example.yaml").read_text("utf-8"))


@pytest.fixture
def framed(root):
    project = yaml.safe_load((root / "examples/reservoir.yaml").read_text("utf-8"))
    return project | {
        "motions": {name: {"surface_peak": 690, "bedrock_peak": 440} for name in project["motions"]}
    }


def results(project, edition="2024"):
    return taishin.check(project, edition).to_dict()["results"]


def test_liquefied_sand_lifts_harder_and_holds_nothing(plain):
    project = plain | {"site": LOOSE_SITE, "uplift": {"weight": 30000, "water_weight": 25000}}
    old, new = results(project, "2013"), results(project)
    assert old["uplift_level1"]["value"] == pytest.approx(600 * (9.8 + 4 * 18))
    buoyancy, friction = 600 * (9.8 + 4 * 19), 100 * 2 * 30  # only the clay grips, at 10 N
    assert new["uplift_safety_level1"]["value"] == pytest.approx((30000 + friction) / buoyancy)
    assert new["uplift_safety_level2"]["value"] == pytest.approx((55000 + friction) / buoyancy)
    assert [new[f"uplift_level{level}_check"]["status"] for level in (1, 2)] == ["fail", "pass"]


def test_flotation_waits_for_a_weight(plain):
    found = results(plain | {"site": LOOSE_SITE})["uplift_level1_check"]
    assert (found["status"], found["missing"]) == ("needs_input", ["uplift.weight"])


def test_a_project_that_says_nothing_passes_no_foundation_joint_or_crisis_check(plain):
    found = results(plain)
    owed = ["sliding_check", "bearing_check", "joint_displacement_check", "crisis_scenarios_check"]
    assert {found[rule]["status"] for rule in owed} == {"needs_input"}


def test_a_structure_without_joints_says_so_but_cannot_hide_one_that_it_lists(plain):
    plain["structure"]["has_joints"] = False
    assert results(plain)["joint_displacement_check"]["status"] == "not_applicable"
    assert (
        results(plain | {"joints": [{"name": "Inlet"}]})["joint_displacement_check"]["status"]
        == "needs_input"
    )


def test_supplied_loads_are_checked_and_the_2012_factors_are_owned_up_to(plain):
    load = {"along": "width", "kh": 0.19, "vertical": 30000, "moment": 60000}
    cases = {"full": 12500, "empty": 12501, "one_side_empty": 0}  # 0.5 x 30000 / 1.2 = 12500
    loads = [{"name": case, "load_case": case, "horizontal": force, **load} for case, force in cases.items()]
    # e = 2 m leaves 16 m x 30 m, on which 125 kN/m² carries twice the load.
    found = results(plain | {"foundation": {"friction": 0.5, "ultimate_bearing": 125, "loads": loads}})
    assert found["sliding_check"]["value"] == [True, False, True]
    assert {found[rule]["status"] for rule in ("base_loads_check", "overturning_check", "bearing_check")} == {
        "pass"
    }
    assert "2012" in str(found["bearing_check"]["assumptions"])


def test_piles_are_checked_at_cs_of_one_in_2013_and_need_another_analysis_in_2024(framed):
    framed["structure"] |= {"foundation": "piles", "frame": framed["structure"]["frame"] | {"piles": PILES}}
    framed |= {
        "foundation": {"pile_limits": {"level1": LIMITS, "level2": LIMITS}},
        "pushover": {"run": False},
    }
    old = results(framed, "2013")
    assert (old["kh2"]["value"], old["kh2_unreduced"]["value"]) == (0.34, 0.75)
    level1, level2 = old["pile_shear"]["value"]
    assert level2 > level1 * 0.75 / 0.19 * 0.8  # at 0.34 it would be about half of this
    assert old["pile_capacity_check"]["status"] == "pass"
    assert results(framed)["pile_method_check"]["status"] == "needs_input"


def test_the_pushover_runs_only_where_it_is_required_or_asked_for(framed):
    assert results(framed, "2013")["pushover_capacity"]["status"] == "not_applicable"
    asked = results(framed | {"pushover": {"run": True}}, "2013")
    assert asked["pushover_capacity"]["status"] == "computed"
    framed["facility"]["capacity"] = 1999
    assert results(framed)["pushover_margin"]["status"] == "not_applicable"


def test_water_deeper_than_the_basin_is_reported_and_leaves_the_pushover_open(framed):
    framed["structure"]["frame"]["water_depth"] = 5.5  # the lowest operating level can still be analysed
    found = results(framed)
    assert "water is deeper" in found["members_level2_check"]["reasons"][0]["en"]
    assert found["pushover_margin"]["status"] == "out_of_range"


def test_taishins_own_pushover_meets_the_requirement_and_finds_the_walls_shear_failure(framed):
    framed["design"].pop("pushover", None)
    for section in framed["structure"]["sections"].values():
        section.pop("stirrups", None)
        section |= dict.fromkeys(["outer_bars", "inner_bars"], "D22@150")  # so that the whole frame sways
    found = results(framed)
    assert found["pushover_check"]["status"] == "pass"
    assert "shear_failure" in found["pushover_limit"]["value"]
    # The static part of the shear does not grow with the shaking, so the margin is below 1 / utilisation.
    assert 0 < found["pushover_margin"]["value"] < 1 / found["max_utilisation_level2"]["value"] < 1
    assert found["pushover_cs"]["status"] == "not_applicable"
    assert min(found["pushover_drift_reached"]["value"]) >= 0.015
