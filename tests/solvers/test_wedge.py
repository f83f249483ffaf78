"""The trial wedge against a separate search that clips polygons and solves each wedge's equilibrium."""

import math
import random

import numpy as np
import pytest

from taishin.solvers import SolverError
from taishin.solvers.wedge import critical

LEVEL = {
    "side": "active",
    "height": 5,
    "back_angle": 0,
    "distances": (),
    "rises": (),
    "surcharges": (),
    "far_slope": 0,
    "far_surcharge": 0,
    "unit_weight": 18,
    "friction_angle": 30,
    "wall_friction": 0,
    "seismic_angle": 0,
}


def thrust(case, angle, weight):
    sense = 1 if case["side"] == "active" else -1
    wall = math.radians(case["back_angle"] + sense * case["wall_friction"])
    slip = math.radians(angle - sense * case["friction_angle"])
    directions = [[math.cos(wall), -math.sin(slip)], [math.sin(wall), math.cos(slip)]]
    on_wall, on_slip = np.linalg.solve(
        directions, [sense * weight * math.tan(math.radians(case["seismic_angle"])), weight]
    )
    return on_wall if on_slip > 0 else math.nan


def thrusts_to_points_of_the_surface(case):
    """Slip lines are drawn to points along the ground; those that leave the ground earlier are dropped."""
    top = np.array([-case["height"] * math.tan(math.radians(case["back_angle"])), case["height"]])
    ends = top + np.array([*zip(case["distances"], case["rises"], strict=True), (60, case["rises"][-1])])
    outline, carried, lowest = [top], 0, math.inf
    for end, load in zip(ends, [*case["surcharges"], case["far_surcharge"]], strict=True):
        start = outline[-1]
        for share in np.linspace(0, 1, 251)[1:] ** 2:
            point = start + share * (end - start)
            angle = math.degrees(math.atan2(point[1], point[0]))
            if angle < lowest:
                lowest = angle
                x, y = np.array([*outline, point]).T
                area = (x[1:] @ y[:-1] - x[:-1] @ y[1:]) / 2
                yield thrust(
                    case, angle, case["unit_weight"] * area + carried + load * math.dist(start, point)
                )
        carried += load * math.dist(start, end)
        outline.append(end)


@pytest.mark.parametrize("seed", range(20))
def test_a_broken_surface_gives_the_extreme_thrust_of_a_search_along_the_ground(seed):
    draw = random.Random(seed).uniform
    case = LEVEL | {
        "side": ("active", "passive")[seed % 2],
        "back_angle": draw(-10, 15),
        "distances": (draw(1, 3), draw(4, 6), draw(7, 12)),
        "rises": (draw(-0.5, 1.5), draw(-0.5, 2), draw(0, 3)),
        "surcharges": (0, draw(0, 30), 0),
        "far_surcharge": draw(0, 10),
        "wall_friction": draw(0, 15),
        "seismic_angle": draw(0, 15),
    }
    trials = [value for value in thrusts_to_points_of_the_surface(case) if value > 0]
    expected = max(trials) if case["side"] == "active" else min(trials)
    assert thrust(case, **critical(**case)) == pytest.approx(expected, rel=1e-3)


def test_a_smooth_wall_under_level_ground_slips_at_rankines_angles():
    assert critical(**LEVEL)["angle"] == pytest.approx(60, abs=1e-4)
    assert critical(**LEVEL | {"side": "passive"})["angle"] == pytest.approx(30, abs=1e-4)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"seismic_angle": 31}, "slides by itself"),
        ({"side": "passive", "far_slope": -31}, "slides by itself"),
        ({"back_angle": 50, "wall_friction": 20, "seismic_angle": 20}, "No plane wedge"),
        ({"side": "passive", "far_slope": 30, "wall_friction": 30}, "No plane wedge"),
        ({"distances": (3, 2), "rises": (1, 1), "surcharges": (0, 0)}, "increasing distance"),
        ({"back_angle": -40, "distances": (1,), "rises": (9,), "surcharges": (0,)}, "crosses"),
    ],
)
def test_ground_with_no_governing_wedge_is_refused_with_the_reason(change, reason):
    with pytest.raises(SolverError, match=reason):
        critical(**LEVEL | change)
