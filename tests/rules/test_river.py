"""The river guideline on whole projects. Expected values are worked from its printed formulas."""

from pathlib import Path

import pytest

import taishin

RIVER = "river@2012"
EXAMPLE = Path(__file__).parents[2] / "examples" / "river.yaml"
SAND = {"soil": "sand", "age": "alluvial", "n": 8, "unit_weight": 18, "fc": 5, "d50": 0.25}
BASE = {"thickness": 5, "soil": "gravel", "age": "diluvial", "n": 50}
# N = 8 gives 160 m/s, so TG is a fortieth of the thickness.
THICKNESS = {"I": 4, "II": 16, "III": 30}


def project(ground="II", period=0.5, zone="strong", water=None, design=None, **top):
    site = {"zone": zone, "layers": [{"thickness": THICKNESS[ground], **SAND}, BASE]}
    if water is not None:
        site["groundwater_depth"] = water
    design = {"cs": 0.5, **(design or {})}
    return {"format": 1, "site": site, "structure": {"period": period}, "design": design, **top}


def check(source):
    return taishin.check(source, RIVER).to_dict()


def values(source, *ids):
    results = check(source)["results"]
    return [results[rule]["value"] for rule in ids]


@pytest.mark.parametrize(
    ("ground", "period", "zone", "spectra", "coefficients"),
    [
        ("I", 0.05, "strong", [160, 700, 606], [0.16, 0.40, 0.40]),
        ("II", 0.5, "moderate", [213, 723, 1488], [0.21, 0.36, 0.74]),
        ("III", 1.0, "weak", [210, 700, 1050], [0.21, 0.35, 0.53]),
        ("III", 8.0, "strong", [56, 250, 92], [0.10, 0.40, 0.40]),
    ],
)
def test_layers_zone_period_and_cs_are_enough_for_spectra_and_coefficients(
    ground, period, zone, spectra, coefficients
):
    source, levels = project(ground, period, zone), ("level1", "level2_1", "level2_2")
    assert values(source, "ground_class", "ground_period") == [ground, pytest.approx(THICKNESS[ground] / 40)]
    assert values(source, *(f"spectrum_{level}" for level in levels)) == spectra
    assert values(source, *(f"kh_{level}" for level in levels)) == coefficients


def test_a_project_with_nothing_to_check_is_incomplete_and_asked_only_for_its_coefficients():
    record = check(project(water=12))
    waiting = {rule for rule, result in record["results"].items() if result["status"].startswith("needs")}
    assert (record["verdict"], waiting) == ("incomplete", {"kh1_check", "kh2_check"})


@pytest.mark.parametrize(("kh2_2", "verdict"), [(0.88, "pass"), (0.87, "fail")])
def test_the_coefficients_used_decide_the_verdict(kh2_2, verdict):
    assert check(project(water=12, design={"kh1": 0.25, "kh2_1": 0.43, "kh2_2": kh2_2}))["verdict"] == verdict


@pytest.mark.parametrize(("subsidence", "verdict"), [(0.5, "pass"), (0.6, "fail"), (None, "incomplete")])
def test_a_levee_needs_no_period_and_is_judged_by_its_crest_after_subsidence(subsidence, verdict):
    river = {
        "kind": "levee",
        "water_level": {"estuary": False, "normal_high": 3, "tsunami_expected": False},
        "crest": {"level": 5, "settlement": 1.5} | ({"subsidence": subsidence} if subsidence else {}),
    }
    levee = {"format": 1, "site": project(water=12)["site"], "river": river}
    answer = {"decision": True, "name": "Example designer", "reason": "The fill is above the water table"}
    assert check(levee | {"judgements": {"levee_body_considered": answer}})["verdict"] == verdict
    assert check(levee)["verdict"] != "pass"


@pytest.mark.parametrize(
    "river",
    [
        {"earth_pressure": {"height": 5}},
        {"water_pressure": {"depth": 3}},
        {"water_level": {"normal_high": 2}},
        {"crest": {"level": 4}},
        {"magnitude": 6},
    ],
)
def test_a_part_that_is_begun_but_cannot_be_worked_out_stops_a_pass(river):
    assert check(project(water=12, design={"kh1": 1, "kh2": 1}, river=river))["verdict"] == "incomplete"


def test_fl_is_found_for_both_types_down_to_20_m():
    source = project("III", water=0)
    source["site"]["spt"] = [{"depth": depth, "n": 8} for depth in (10, 20, 20.1)]
    # At 10 m: stresses 180 and 82, N1 = 8.947, RL = 0.20234, cw = 1.3377, L = 1.8659 kh.
    trench, inland, lower = values(source, "fl_trench", "fl_inland", "fl_level2")
    assert (trench[0], inland[0]) == pytest.approx((0.2711, 0.2418), abs=1e-4)
    assert lower[0] == inland[0]
    assert [fl is not None for fl in lower] == [True, True, False]


def test_ground_that_liquefies_holds_the_verdict_until_the_engineer_answers():
    record = check(project(water=1, design={"kh1": 1, "kh2": 1}))
    assert record["results"]["liquefaction_considered"]["status"] == "needs_judgement"
    assert record["verdict"] == "incomplete"


def test_a_stiff_clay_lens_is_outside_the_vs_formula_and_leaves_the_class_open():
    source = project()
    source["site"]["layers"].insert(0, {"thickness": 2, "soil": "clay", "n": 30})
    assert check(source)["results"]["ground_class"]["status"] == "out_of_range"


def test_the_example_passes_with_the_loads_worked_by_hand():
    assert check(EXAMPLE)["verdict"] == "pass"
    earth, water = values(EXAMPLE, "active_earth_thrust", "hydrodynamic_thrust")
    assert earth[2] == pytest.approx(0.75 * 44 + (0.21 + 0.9 * 0.6 * 99.4 / 70) * 165)
    assert water[0] == pytest.approx(7 / 12 * 9.8 * 0.30 * 4**2)


@pytest.mark.parametrize(("ground", "rule"), [("I", "level2_2"), ("II", "level1"), ("III", "level2_1")])
def test_a_motion_can_be_fitted_to_a_design_spectrum(ground, rule):
    fit = taishin.fit_spectrum(
        edition=RIVER, rule=f"spectrum_{rule}", project=project(ground), period_range=(0.2, 2), duration=20
    )
    assert fit.converged
