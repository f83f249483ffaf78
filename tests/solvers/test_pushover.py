import json
from pathlib import Path

import numpy as np
import pytest

from taishin.solvers import SolverError, frame, pushover
from taishin.solvers.pushover import equilibrium
from taishin.solvers.pushover.energy import elastic_coefficients, response

BOXES = json.loads((Path(__file__).parent / "data/pushover_opensees.json").read_text("utf-8"))["boxes"]
RUN = {"demand": 0.8, "equal_energy": True, "limit_drift": 0.01, "final_drift": 0.015}
WALL_WEIGHT, WALL_HEIGHT = 24.5 * 0.4 * 5, 5  # kN/m and m, above the base slab
WALL = {
    "cracking_moment": 20,
    "cracking_curvature": 1.5e-4,
    "yield_moment": 49,
    "yield_curvature": 2e-3,
    "peak_moment": 53.9,
    "peak_curvature": 0.03,
    "shear_capacity": 1e4,
}


def open_basin(span=20.0):
    """Empty and above ground, so that each wall is a cantilever under its own inertia."""
    sizes = dict.fromkeys(["haunch", "rigid_beyond", "roof_rigid_beyond", "base_rigid_beyond"], (0, 0))
    sizes |= {"thickness": [0.4, 1], "width": [1, 1], "strip": [1, 1], "modulus": [2.5e7, 2.5e7]}
    layout = frame.box(
        span=span, height=6, base_depth=0, basins=1, bays=1, spans=None, unit_weight=24.5, haunch_slope=0,
        part=["wall", "base"], **sizes,
    )["layout"]  # fmt: skip
    springs = {"base_spring_at_rest": 1e6, "base_spring": 1e6, "shear_spring_ratio": 0.3}
    case = {"key": "empty", "dug_side": "neither_side"}
    return {
        "layout": layout,
        "case": case,
        "kh": 0.8,
        "roof_load": 0,
        "floor_load": 0,
        "uplift": 0,
        **springs,
    }


def push(conditions, section_of, **run):
    rows = pushover.sections(conditions=conditions)["rows"]
    points = [section_of(row) for row in rows]
    for own in points:
        own.setdefault("limit_curvature", own["peak_curvature"])
        for name in ("yield_moment", "yield_curvature", "peak_moment", "peak_curvature"):
            own.setdefault(f"strong_{name}", own[name])
    columns = {name: [own[name] for own in points] for name in points[0]}
    return pushover.analyse(conditions=conditions, section=[r["key"] for r in rows], **columns, **RUN | run)


def cantilever(span=20.0, run=(), **changes):
    def section_of(row):
        scale = 1 if row["part"] == "wall" else 100
        return {k: v * scale if v and "curvature" not in k else v for k, v in (WALL | changes).items()}

    return push(open_basin(span), section_of, **dict(run))


def elastic(row, shear_capacity=1e9):
    rigidity = 2.5e7 * row["width"] / 1000 * (row["height"] / 1000) ** 3 / 12
    points = {"cracking": 1.0, "yield": 2.0, "peak": 3.0}
    curvatures = {f"{name}_curvature": value for name, value in points.items()}
    moments = {f"{name}_moment": value * rigidity for name, value in points.items()}
    return {**curvatures, **moments, "shear_capacity": shear_capacity}


@pytest.mark.parametrize("box", BOXES)
def test_the_curve_is_within_five_percent_of_opensees(box):
    curve, reference = pushover.analyse(**BOXES[box]["given"], **RUN)["curves"][0], BOXES[box]
    same_law, hysteretic = reference["ElasticMultiLinear"], reference["HystereticSM"]
    ours = np.interp(same_law["displacement"], curve["displacement"], curve["kh"])
    assert ours == pytest.approx(same_law["kh"], rel=0.05)
    # Unloading matters only at the first point, a drift of 1/5000, where static cracks close again.
    assert ours[1:] == pytest.approx(hysteretic["kh"][1:], rel=0.05)


def test_a_cantilever_yields_and_peaks_at_its_foot_as_statics_says():
    found = cantilever()
    case, foot_moment = found["cases"][0], WALL_WEIGHT * WALL_HEIGHT / 2
    assert case["yield_kh"] == pytest.approx(49 / foot_moment, rel=1e-3)
    assert (case["limit"], case["limit_kh"]) == ("peak_moment", pytest.approx(53.9 / foot_moment, rel=1e-3))
    assert [event["kind"] for event in found["events"]] == [
        "yield",
        "yield",
        "peak_moment",
        "peak_moment",
        "drift_limit",
    ]
    assert all(".foot." in event["key"] for event in found["events"][:4])
    assert case["final_drift"] == pytest.approx(0.015, rel=0.01)


def test_a_cantilever_deflects_as_its_curvatures_integrate():
    heights = np.linspace(0, WALL_HEIGHT, 2001)  # from the top
    curvatures = np.interp(49 * (heights / WALL_HEIGHT) ** 2, [0, 20, 49], [0, 1.5e-4, 2e-3])
    tip = (curvatures * heights).mean() * WALL_HEIGHT
    assert cantilever()["cases"][0]["yield_displacement"] == pytest.approx(tip, rel=0.03)


def test_shear_failure_before_yield_earns_no_ductility():
    case = cantilever(shear_capacity=14.7)["cases"][0]
    assert (case["limit"], case["yield_kh"], case["response_kh"]) == ("shear_failure", None, None)
    assert case["elastic_capacity"] == pytest.approx(14.7 / WALL_WEIGHT, rel=1e-3)


def test_stronger_bars_can_bring_on_a_shear_failure_that_specified_ones_would_not():
    # The foot's shear is 21.6 kN at the peak moment, and 23.5 kN as soon as the stronger bars yield.
    specified = cantilever(shear_capacity=22.5)["cases"][0]
    stronger = cantilever(shear_capacity=22.5, strong_yield_moment=58.8, strong_peak_moment=64.7)["cases"][0]
    assert (specified["limit"], stronger["limit"]) == ("peak_moment", "shear_failure")
    assert stronger["elastic_capacity"] < specified["elastic_capacity"]


def test_a_section_that_crushes_before_it_yields_earns_no_ductility():
    case = cantilever(yield_moment=None, yield_curvature=None, peak_curvature=4e-3)["cases"][0]
    assert case["elastic_capacity"] == pytest.approx(53.9 / (WALL_WEIGHT * WALL_HEIGHT / 2), rel=5e-3)


def test_a_section_that_cracks_above_its_peak_moment_is_held_to_that_peak():
    case = cantilever(cracking_moment=80, cracking_curvature=6e-4)["cases"][0]
    assert case["limit_kh"] == pytest.approx(53.9 / (WALL_WEIGHT * WALL_HEIGHT / 2), rel=1e-3)


def test_without_a_final_drift_the_run_ends_at_the_first_failure():
    case = cantilever(run={"limit_drift": None, "final_drift": None})["cases"][0]
    assert case["final_drift"] == pytest.approx(case["limit_drift"], rel=0.02)


def test_a_ductility_of_three_gives_the_usual_cs():
    shifts, loads = np.array([0, 0.01, 0.03]), np.array([0, 0.3, 0.3])
    assert 0.3 / elastic_coefficients(shifts, loads, 1)[-1] == pytest.approx(1 / np.sqrt(2 * 3 - 1))


def test_equal_energy_reduces_the_guidelines_080_to_its_plateau_of_034():
    shifts, loads = np.array([0, 0.002, 0.01, 0.05]), np.array([0, 0.2, 0.34, 0.34])
    energies = elastic_coefficients(shifts, loads, 2)
    ductility = ((0.80 / 0.34) ** 2 + 1) / 2
    assert response(shifts, loads, energies, 0.80) == pytest.approx((0.01 * ductility, 0.34))
    assert response(shifts, loads, energies, 0.3)[1] == 0.3  # cracking alone reduces nothing
    assert response(shifts, loads, energies, 1.03) is None


MOVING = {"ground_moves": True, "earth_increase": [0, 0], "ground_displacement": [0.03, 0]}
MOVING |= {"wall_shear": [0, 30], "wall_shear_spring": [900, 900], "base_shear": 30}
PILES = {"pile_positions": [1, 5.5, 10, 15], "pile_spacing": 3, "pile_springs": [4e5, 6e4, 9e4, 3e5]}


@pytest.mark.parametrize(
    "changes", [{"base_spring": 8e4, "seismic_uplift": 15}, MOVING, PILES, MOVING | PILES]
)
def test_elastic_members_reach_the_linear_frames_largest_shear_at_the_design_load(changes):
    conditions = BOXES["buried"]["given"]["conditions"] | changes
    case = {**conditions["case"], "load_case": "full", "state": "completed", "unreduced": False}
    conditions |= {"case": case, "layout": json.loads(json.dumps(conditions["layout"]))}
    conditions["layout"]["haunch_slope"] = 0  # the linear frame's stiffness ignores haunches
    conditions["layout"]["parts"]["wall"] |= {"rigid_beyond": 0.15, "roof_rigid_beyond": -0.1}
    linear = [row for row in frame.analyse(**conditions)["sections"] if row["checks_shear"]]
    for part in ("wall", "base", "column"):
        largest = max(abs(row["shear"]) for row in linear if row["part"] == part)
        found = push(
            conditions,
            lambda row, part=part, largest=largest: elastic(row, largest if row["part"] == part else 1e9),
            limit_drift=None,
            final_drift=None,
        )
        assert min(case["limit_kh"] for case in found["cases"]) == pytest.approx(0.8, rel=0.01), part


def test_a_roof_that_cannot_carry_itself_gives_a_reason_and_no_number():
    given = BOXES["above_ground"]["given"]
    weak = {name: [value / 20 for value in given[name]] for name in given if name.endswith("moment")}
    with pytest.raises(SolverError, match="static loads"):
        pushover.analyse(**given | weak, **RUN)


def test_a_basin_that_floats_gives_a_reason_and_no_number():
    given = BOXES["above_ground"]["given"]
    with pytest.raises(SolverError, match=r"lifts|floats|mechanism"):
        pushover.analyse(**given | {"conditions": given["conditions"] | {"uplift": 500}}, **RUN)


def test_a_basin_that_tips_over_first_gives_a_reason_and_no_number():
    with pytest.raises(SolverError, match="tips over"):
        push(open_basin(span=2.0), elastic, limit_drift=None, final_drift=None)


@pytest.mark.parametrize("curvature", [3e-5, 3e7])
def test_a_curvature_that_no_section_has_is_refused_before_any_step(curvature, monkeypatch):
    monkeypatch.delattr("taishin.solvers.pushover.analysis.push")
    with pytest.raises(SolverError, match=r"left wall peaks at a curvature of 3e.0[57] 1/m.* 0\.4 m thick"):
        cantilever(peak_curvature=curvature)


def test_an_iteration_that_fails_gives_a_reason_and_no_number(monkeypatch):
    def never(*arguments, **options):
        raise equilibrium.NoEquilibrium

    monkeypatch.setattr("taishin.solvers.pushover.path.balance", never)
    with pytest.raises(SolverError, match="did not converge"):
        cantilever()
