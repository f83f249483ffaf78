"""Section 4.3 of the land improvement handbook and its draft, on whole projects."""

import json
import math
import random
from pathlib import Path

import numpy as np
import pytest
from scipy.special import ive

import taishin
from taishin.evaluation.examples import run_examples
from taishin.rulebook.loading import load_edition

CURRENT, DRAFT = EDITIONS = ("land-improvement@current", "land-improvement@draft")
EXAMPLE = Path(__file__).parents[2] / "examples" / "land-improvement.yaml"
WALL = {"friction_angle": 30, "wall_friction": 15, "back_angle": 0, "slope": 0, "kh": 0.2}
LOADED = {"height": 5, "unit_weight": 18, "surcharge": 10, "saturated": False}
TANK = {"radius": 10, "water_depth": 5}


def check(edition=DRAFT, **parts):
    return taishin.check({"format": 1, **parts}, edition=edition).to_dict()


def value(found, rule):
    return found["results"][rule]["value"]


def missing(found):
    return {key for result in found["results"].values() for key in result["missing"]}


@pytest.mark.parametrize("edition", EDITIONS)
class TestEitherEdition:
    def test_every_example_holds_and_every_clause_is_covered(self, edition):
        assert [result for result in run_examples(load_edition(edition)) if result.problem] == []
        assert taishin.list_rules(edition, coverage=True).to_dict()["findings"] == []

    def test_a_wall_alone_gives_its_coefficients_and_is_asked_nothing_else(self, edition):
        found = check(edition, wall=WALL)
        assert value(found, "active_coefficient") == pytest.approx(0.45203, abs=5e-6)
        assert (found["verdict"], missing(found)) == ("pass", set())
        found = check(edition, wall=WALL | {"back_angle": 10, "wall_friction": 10})
        assert value(found, "passive_coefficient") == pytest.approx(2.8493, abs=5e-5)

    def test_a_tank_alone_gives_its_period_and_is_asked_nothing_else(self, edition):
        found = check(edition, tank=TANK)
        # 2π / √(1.841 × 0.98 × tanh 0.9205)
        assert value(found, "sloshing_period") == pytest.approx(5.4895, abs=1e-4)
        assert (found["verdict"], missing(found)) == ("pass", set())

    def test_a_project_that_describes_nothing_is_incomplete(self, edition):
        assert check(edition)["verdict"] == "incomplete"

    def test_the_example_project_passes(self, edition):
        assert taishin.check(EXAMPLE, edition=edition).to_dict()["verdict"] == "pass"


@pytest.mark.parametrize(
    ("part", "key"),
    [
        ({"wall": {"kh": 0.2}}, "wall.friction_angle"),
        ({"wall": WALL | {"height": 4}}, "wall.type"),
        ({"wall": WALL | {"saturated": True}}, "wall.submerged_unit_weight"),
        ({"wall": WALL | {"type": "gravity", "height": 4, "unit_weight": 18}}, "wall.surcharge"),
        ({"tank": TANK | {"very_important": True}}, "tank.sv"),
        ({"waterway": {"kh": 0.2}}, "waterway.free_surface"),
        ({"pier": {"kh": 0.2}}, "pier.area"),
        ({"inertia_load": {"weight": 100}}, "inertia_load.level"),
        ({"front_ground": {"surcharge": 0}}, "front_ground.layers"),
        ({"ground_loads": {"structure": "other"}}, "ground_loads.may_flow"),
    ],
)
def test_a_part_half_described_keeps_a_finished_one_from_passing(part, key):
    found = check(open_channel={"base_projects": False}, **part)
    assert found["verdict"] == "incomplete"
    assert key in missing(found)


@pytest.mark.parametrize("seed", range(15))
def test_the_trial_wedge_and_the_closed_form_agree_under_a_plane_surface(seed):
    draw = random.Random(seed).uniform
    angles = {"friction_angle": draw(28, 40), "wall_friction": draw(0, 18), "back_angle": draw(-12, 20)}
    wall = LOADED | angles | {"slope": draw(-10, 10), "kh": draw(0, 0.3)}
    wedge, formula = check(wall=wall | {"type": "gravity"}), check(wall=wall | {"type": "channel"})
    for side in ("active", "passive"):
        assert value(wedge, f"wedge_{side}_thrust") == pytest.approx(
            value(formula, f"{side}_thrust"), rel=1e-6
        )


def test_friction_on_a_virtual_back_is_that_which_makes_the_horizontal_thrust_rankines():
    wall = {"type": "cantilever", "calculation": "stability", "well_drained": True, "friction_angle": 35}
    found = check(wall=wall | {"back_angle": 0, "slope": 0, "kh": 0.25})
    # Under level ground σv = 1 and τ = Kh; Mohr's circle through them touches the envelope.
    sine = math.sin(math.radians(35))
    horizontal = min(np.roots([1 - sine**2, -2 * (1 + sine**2), 1 - sine**2 + 4 * 0.25**2]))
    delta = math.radians(value(found, "wall_delta"))
    assert math.tan(delta) == pytest.approx(0.25 / horizontal)
    assert value(found, "active_coefficient") * math.cos(delta) == pytest.approx(horizontal)


@pytest.mark.parametrize(("radius", "depth"), [(2, 20), (10, 10), (20, 4), (30, 3)])
def test_the_potential_series_matches_the_solution_in_modified_bessel_functions(radius, depth):
    found = check(tank={"radius": radius, "water_depth": depth, "kh": 0.3})
    order = np.arange(5000)
    wave = (order + 0.5) * math.pi
    x = wave * radius / depth
    terms = 4 * (-1.0) ** order / wave**2 * ive(1, x) / (ive(0, x) + ive(2, x))
    exact = [9.8 * 0.3 * depth * terms @ np.cos(wave * (1 - y / 10)) for y in range(11)]
    assert value(found, "potential_impulsive") == pytest.approx(exact, abs=0.004 * exact[-1])


def test_the_potential_wave_height_is_that_of_linear_theory():
    omega = 2 * math.pi / 5.4895
    linear = 2 / (1.8412**2 - 1) * 10 * omega * 0.8 / 9.8
    assert value(check(tank=TANK | {"sv": 0.8}), "potential_wave_height") == pytest.approx(linear, rel=0.002)


@pytest.mark.parametrize(
    ("change", "rule", "reason"),
    [
        ({"kh": 0.7}, "passive_coefficient", "is negative"),
        ({"kh": 2, "back_angle": 20}, "active_coefficient", "90° or more"),
        ({"wall_friction": 40}, "active_coefficient", "cannot exceed"),
        (LOADED | {"type": "gravity", "kh": 0.7}, "wedge_active_thrust", "slides by itself"),
        (LOADED | {"type": "other", "level": 2}, "earth_pressure_method", "At Level 2"),
    ],
)
def test_a_formula_outside_its_range_says_why_and_does_not_pass(change, rule, reason):
    found = check(wall=WALL | change)
    result = found["results"][rule]
    assert (found["verdict"], result["status"], result["value"]) == ("incomplete", "out_of_range", None)
    assert reason in json.dumps(result, ensure_ascii=False)


def test_only_the_draft_asks_about_the_flow_of_liquefied_ground():
    ground = {"structure": "other", "may_flow": True}
    assert [check(edition, ground_loads=ground)["verdict"] for edition in EDITIONS] == ["incomplete"] * 2
    answer = {"decision": True, "name": "Example designer", "reason": "The soil's support is ignored"}
    answered = {"ground_loads": ground, "judgements": {"liquefied_ground_considered": answer}}
    assert [check(edition, **answered)["verdict"] for edition in EDITIONS] == ["pass", "incomplete"]


@pytest.mark.parametrize(
    ("language", "phrases"),
    [("en", ["nothing was verified", "loads only"]), ("ja", ["照査した項目はありません", "荷重の算定のみ"])],
)
def test_a_pass_on_loads_alone_says_that_nothing_was_verified(language, phrases):
    page = taishin.check({"format": 1, "wall": WALL}, edition=DRAFT).to_html(language)
    summary = page[page.index('id="verdict"') :].partition("</dl>")[0]
    assert [phrase for phrase in phrases if phrase not in summary] == []


def test_a_vertical_coefficient_is_not_silently_dropped_by_the_trial_wedge():
    found = check(wall=WALL | LOADED | {"type": "gravity", "kv": -0.1})
    assert (found["verdict"], found["results"]["wedge_active_thrust"]["status"]) == (
        "incomplete",
        "out_of_range",
    )


def test_the_diff_puts_the_few_real_changes_above_the_renumbering():
    changes = taishin.diff(CURRENT, DRAFT).to_dict()["changes"]
    real = [change for change in changes if change["kind"] in ("added", "changed", "removed")]
    assert changes[: len(real)] == real
    assert {change["id"] for change in real if change["kind"] == "changed"} == {
        "seismic_loads",
        "pile_limit_factor",
        "footing_limit_factor",
    }
    assert [change["kind"] for change in changes if change["id"] == "sloshing_period"] == ["renumbered"]
