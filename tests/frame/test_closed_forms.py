"""The plane frame against textbook solutions."""

import numpy as np
import pytest

from taishin.solvers import SolverError
from taishin.solvers.frame import equilibrium
from taishin.solvers.frame.equilibrium import solve
from taishin.solvers.frame.mesh import Line
from taishin.solvers.frame.plane import PlaneFrame
from taishin.solvers.frame.springs import joined, springs_at
from taishin.solvers.frame.stage import shares

EI, EA, HELD = 2e4, 1e10, 1e11


def chain(points, master=None, ei=EI):
    count = len(points)
    elements = np.column_stack([np.arange(count - 1), np.arange(1, count)])
    own = np.arange(count) if master is None else np.array(master)
    return PlaneFrame(np.array(points, float), elements, np.full(count - 1, EA), np.full(count - 1, ei), own)


def fixed(*nodes, freedoms=3):
    return joined([springs_at(np.array(nodes), vector, HELD) for vector in np.eye(3)[:freedoms]])


def load(frame, node, *action):
    loads = np.zeros((len(frame.nodes), 3))
    loads[node] = action
    return loads


def footing(length, ei, pulls=False):
    """On 1,000 kN/m² of bedding."""
    x = np.linspace(0, length, 201)
    areas = np.gradient(x) * np.r_[0.5, np.ones(199), 0.5]
    bed = springs_at(np.arange(201), (0, -1, 0), 1000 * areas, pulls=pulls)
    frame = chain(np.column_stack([x, 0 * x]), ei=ei)
    return frame, joined([bed, springs_at(np.array([100]), (1, 0, 0), 1000.0)]), areas


def end_moments(frame, moved):
    """Positive with tension on the right of one who walks along the element."""
    return frame.basic_forces(moved)[:, 1:] * [-1, 1]


def test_an_inclined_cantilever_deflects_by_pl3_over_3ei():
    frame = chain([(0, 0), (1.5, 2), (3, 4)])
    moved = solve(frame, fixed(0), load(frame, 2, -8, 6, 0)).displacements
    assert moved[2, :2] @ [-0.8, 0.6] == pytest.approx(10 * 5**3 / (3 * EI), rel=1e-5)
    assert end_moments(frame, moved)[0] == pytest.approx([50, 25])


def test_a_rigid_zone_carries_its_load_to_the_flexible_part():
    frame = chain([(0, 0), (3, 0), (4, 0)], master=[0, 2, 2])
    moved = solve(frame, fixed(0), load(frame, 2, 0, 10, 0)).displacements
    assert moved[2, 1] == pytest.approx(10 * (4**3 - 1**3) / (3 * EI), rel=1e-5)


def test_a_portal_with_fixed_feet_shares_its_sway_moment_as_tabulated():
    frame = chain([(0, 0), (0, 4), (8, 4), (8, 0)])
    moved = solve(frame, fixed(0, 3), load(frame, 1, 100, 0, 0)).displacements
    k = 4 / 8
    expected = 100 * 4 / 2 * np.array([-(3 * k + 1), 3 * k]) / (6 * k + 1)
    assert end_moments(frame, moved)[0] == pytest.approx(expected, rel=1e-4)


def test_a_long_beam_on_bedding_that_pulls_follows_hetenyi():
    frame, springs, _ = footing(50, EI, pulls=True)
    moved = solve(frame, springs, load(frame, 100, 0, -100, 0)).displacements
    beta = (1000 / (4 * EI)) ** 0.25
    assert -moved[100, 1] == pytest.approx(100 * beta / 2000, rel=1e-3)
    assert end_moments(frame, moved)[100, 0] == pytest.approx(100 / (4 * beta), rel=2e-3)


def test_a_stiff_footing_loaded_outside_its_middle_third_bears_on_a_triangle():
    frame, springs, areas = footing(6, 1e7)
    pressure = solve(frame, springs, load(frame, 100, 0, -100, 200)).spring_forces[:201] / areas
    assert pressure[0] == pytest.approx(2 * 100 / (3 * (3 - 2)), rel=2e-3)
    assert areas[pressure > 0].sum() == pytest.approx(3, abs=0.04)
    assert pressure.min() == 0


def test_a_footing_loaded_beyond_its_edge_overturns():
    frame, springs, _ = footing(6, 1e7)
    with pytest.raises(SolverError, match="overturns"):
        solve(frame, springs, load(frame, 100, 0, -100, 301))


def test_a_preloaded_spring_sheds_its_preload_and_no_more():
    frame = chain([(0, 0), (0, 3)])
    spring = springs_at(np.array([1]), (1, 0, 0), 1e6, pulls=False, preload=4.0, ground=1.0)
    found = solve(frame, joined([spring, fixed(0)]), load(frame, 1, 0, 0, 0))
    assert found.spring_forces[0] == 0
    assert found.displacements[1, 0] == pytest.approx(4 * 27 / (3 * EI), rel=1e-5)


def test_a_post_on_one_pin_is_a_mechanism():
    frame = chain([(0, 0), (0, 3)])
    with pytest.raises(SolverError, match="mechanism"):
        solve(frame, fixed(0, freedoms=2), load(frame, 1, 0, -1, 0))


def test_contact_that_has_not_settled_gives_no_answer(monkeypatch):
    monkeypatch.setattr(equilibrium, "MAX_ITERATIONS", 1)
    frame, springs, _ = footing(6, 1e7)
    with pytest.raises(SolverError, match="did not settle"):
        solve(frame, springs, load(frame, 100, 0, -100, 200))


def test_a_pressure_that_starts_inside_an_element_keeps_its_resultant_and_its_moment():
    line = Line(np.arange(3), np.array([0, 1, 2.5, 4]))
    forces = shares(line, [3.3, 0.3], [0, 10])
    assert forces.sum() == pytest.approx(15)
    assert (forces * [[0, 1], [1, 2.5], [2.5, 4]]).sum() == pytest.approx(15 * 1.3)
