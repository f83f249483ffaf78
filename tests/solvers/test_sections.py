import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from taishin.solvers import SolverError, find_solver
from taishin.solvers.sections import bending_points, working_stresses

REFERENCE = json.loads(Path(__file__).with_name("sections_reference.json").read_text("utf-8"))["sections"]
SHAPE = {"width": 1000, "height": 600, "bar_depths": [100, 500], "bar_areas": [1000, 1500], "axial": 0}
WALL = {
    **SHAPE,
    "peak_stress": 16,
    "peak_strain": 0.002,
    "ultimate_strain": 0.0035,
    "yield_stress": 345,
    "steel_modulus": 200_000,
}


def together(solver, sections):
    return solver(**{key: [section[key] for section in sections] for key in sections[0]})


def points(**changes):
    return together(bending_points, [WALL | changes])[0]


def stresses(**changes):
    return together(working_stresses, [SHAPE | {"modular_ratio": 15} | changes])[0]


def strips(top, curvature, concrete, steel):
    """Force (kN) and moment (kN·m) of WALL by 6,000 strips, given the two stress laws."""
    depths, bars = (np.arange(6000) + 0.5) / 10, np.array(WALL["bar_depths"])
    forces = np.r_[
        concrete(top - curvature * depths) * 100, steel(top - curvature * bars) * WALL["bar_areas"]
    ]
    return forces.sum() / 1e3, forces @ (300 - np.r_[depths, bars]) / 1e6


def design_strips(top, curvature):
    def concrete(strain):
        return 16 * (1 - (1 - np.clip(strain / 0.002, 0, 1)) ** 2)

    return strips(top, curvature, concrete, lambda strain: np.clip(200_000 * strain, -345, 345))


def test_ultimate_moments_are_within_one_percent_of_concreteproperties():
    found = together(bending_points, [case["given"] for case in REFERENCE])
    expected = [case["ultimate_moment"] for case in REFERENCE]
    assert [own["ultimate_moment"] for own in found] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("case", [case for case in REFERENCE if case["working"]])
def test_cracked_stresses_are_within_one_percent_of_concreteproperties(case):
    found = stresses(**{key: case["given"][key] for key in SHAPE}, moment=case["working"]["moment"])
    assert found == pytest.approx({key: case["working"][key] for key in found}, rel=0.01)


@pytest.mark.parametrize("axial", [-600, 0, 1500, 3500])
def test_first_yield_agrees_with_strip_integration(axial):
    strain = 345 / 200_000
    top = brentq(lambda top: design_strips(top, (top + strain) / 500)[0] - axial, -strain, 0.0035, xtol=1e-14)
    curvature, found = (top + strain) / 500, points(axial=axial)
    assert found["yield_curvature"] == pytest.approx(curvature * 1e3, rel=1e-5)
    assert found["yield_moment"] == pytest.approx(design_strips(top, curvature)[1], rel=1e-5)


@given(st.floats(-800, 9500))
def test_the_ultimate_state_carries_its_axial_force_and_moment(axial):
    found = points(axial=axial)
    force, moment = design_strips(0.0035, found["ultimate_curvature"] / 1e3)
    assert (force, moment) == pytest.approx((axial, found["ultimate_moment"]), abs=0.5)


@given(st.floats(-10, 10), st.floats(-10, 10))
def test_cracked_stresses_recover_the_plane_that_made_the_forces(top, bottom):
    axial, moment = strips(top, (top - bottom) / 600, lambda s: np.maximum(s, 0), lambda s: 15 * s)
    at_bars = [top + (bottom - top) * depth / 600 for depth in SHAPE["bar_depths"]]
    expected = {"concrete": max(top, bottom, 0), "steel": 15 * max(0, -min(at_bars))}
    assert stresses(axial=axial, moment=moment) == pytest.approx(expected, rel=1e-3, abs=1e-3)


def test_pure_tension_is_shared_by_the_bars_alone():
    assert stresses(axial=-200, moment=0) == pytest.approx({"concrete": 0, "steel": 100})


def test_an_unloaded_section_has_no_stress():
    assert stresses(moment=0) == {"concrete": 0, "steel": 0}


def test_above_the_balanced_force_there_is_no_yield_point():
    found = points(axial=6000)
    assert (found["yield_moment"], found["yield_curvature"]) == (None, None)


def test_uneven_bars_in_tension_need_a_moment():
    # All but 2.5 kN of the bars' 862.5 kN is used, and their resultant is 40 mm below mid-height.
    found = points(axial=-860)
    assert 33 < found["least_moment"] < 34.5 < found["ultimate_moment"] < 36


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"axial": 16 * 600 + 862.5}, "axial force is beyond"),
        ({"axial": -862.5}, "axial force is beyond"),
        ({"axial": 10_400}, "moment of this sign"),
        ({"bar_depths": [100, 600]}, "impossible"),
        ({"bar_depths": [-1, 500]}, "impossible"),
        ({"bar_depths": [], "bar_areas": []}, "impossible"),
        ({"bar_areas": [1000, 600_000]}, "impossible"),
        ({"width": 0}, "impossible"),
        ({"peak_stress": 0}, "impossible"),
    ],
)
def test_a_section_without_an_answer_gives_its_reason_and_spares_the_rest(changes, reason):
    refused, sound = together(bending_points, [WALL | changes, WALL])
    assert isinstance(refused, SolverError) and reason in refused.en
    assert sound == points()


def test_asked_for_one_row_as_a_replay_does_the_solver_answers_or_raises():
    one_row = find_solver("sections.bending_points")
    assert one_row(**WALL) == points()
    with pytest.raises(SolverError):
        one_row(**WALL | {"axial": 1e6})
