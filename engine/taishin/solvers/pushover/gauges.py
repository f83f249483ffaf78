"""What is watched during a run: curvature, shear and drift, each over its limit."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from taishin.solvers.frame.mesh import Mesh, nearest
from taishin.solvers.frame.plane import Indices
from taishin.solvers.pushover.components import End, Loading, Members
from taishin.solvers.pushover.equilibrium import State
from taishin.solvers.pushover.laws import Floats


@dataclass(frozen=True, slots=True)
class Gauges:
    bent: list[End]
    bent_rows: Indices
    yield_curvatures: Floats  # (n, 2): under a negative and a positive moment
    limit_curvatures: Floats
    sheared: list[End]
    shear_capacities: Floats
    moment_rows: Indices  # the component whose moment tells which face is in tension
    shear_of_forces: sparse.csr_array
    shear_held: Floats
    shear_of_factor: Floats
    sway: sparse.csr_array  # head of each upright relative to its foot
    heights: Floats

    def usage(self, state: State) -> dict[str, Floats]:
        """Each watched value over its limit. Shear keeps its sign, so that it varies smoothly."""
        curvatures = state.deformations[self.bent_rows]
        shears = self.shear_of_forces @ state.forces + self.shear_held + state.factor * self.shear_of_factor
        return {
            "yield": curvatures / _by_sign(self.yield_curvatures, curvatures),
            "peak": curvatures / _by_sign(self.limit_curvatures, curvatures),
            "shear": shears / _by_sign(self.shear_capacities, state.forces[self.moment_rows]),
            "drift": self.sway @ state.displacements / self.heights,
        }


def _by_sign(pairs: Floats, values: Floats) -> Floats:
    return np.where(values < 0, pairs[:, 0], pairs[:, 1])


def fit_gauges(mesh: Mesh, members: Members, loading: Loading) -> Gauges:
    rows = np.array([i for i, end in enumerate(members.bending) if end.yields])
    bent = [members.bending[i] for i in rows]
    sheared, moment_rows = _shear_places(mesh, members)
    feet, heads = np.array(mesh.drift_nodes).T
    transform, nodes = mesh.frame.reduction, mesh.frame.nodes
    return Gauges(
        bent,
        rows,
        np.array([[s.skeleton.curvatures[1] for s in end.sections] for end in bent]),
        np.array([[s.limit_curvature for s in end.sections] for end in bent]),
        sheared,
        np.array([[s.shear_capacity for s in end.sections] for end in sheared]),
        moment_rows,
        *_shears(mesh, members, loading, sheared, moment_rows),
        sparse.csr_array(transform[3 * heads] - transform[3 * feet]),
        nodes[heads, 1] - nodes[feet, 1],
    )


def _shear_places(mesh: Mesh, members: Members) -> tuple[list[End], Indices]:
    """The element ends between the places where shear is checked, and the nearest end that bends to each."""
    sheared: list[End] = []
    rows: list[int] = []
    for member in mesh.members:
        first, last = (nearest(member.at, position) for position in member.shear_places)
        own = [end for end in members.ends if end.member is member][2 * first : max(2 * last, 2 * first + 1)]
        bending = [i for i, end in enumerate(members.bending) if end.member is member]
        start = 2 * members.bending[bending[0]].element
        sheared += own
        rows += [bending[min(max(2 * end.element + end.far - start, 0), len(bending) - 1)] for end in own]
    return sheared, np.array(rows)


def _shears(
    mesh: Mesh, members: Members, loading: Loading, sheared: Sequence[End], moment_rows: Indices
) -> tuple[sparse.csr_array, Floats, Floats]:
    """Shear as that of the nearest flexible element, plus the loads between its middle and the place."""
    frame, stage, count = mesh.frame, loading.stage, len(members.weights)
    normals = np.repeat(frame.chords[:, ::-1] * [-1, 1] / frame.lengths[:, None], 2, axis=0)
    # Along a member come the seats of loads: an element's near end, its far end, and a pile under that end.
    passed, slopes = (
        sparse.dok_array((len(sheared), 3 * len(frame.elements))),
        sparse.dok_array((len(sheared), count)),
    )
    for i, (end, row) in enumerate(zip(sheared, moment_rows.tolist(), strict=True)):
        near, known = row - row % 2, members.bending[row].element
        slope = end.member.inner / frame.lengths[known]
        slopes[i, near], slopes[i, near + 1] = -slope, slope
        middle, place = 3 * known + 1, 3 * end.element + 2 * end.far
        for seat in range(min(middle, place), max(middle, place)):
            passed[i, seat] = 1 if place > middle else -1
    crossing = passed.tocsr()
    ends = np.arange(len(normals))
    seats = ends + ends // 2
    spring_seats = np.where(
        np.char.startswith(stage.kinds, "pile"), seats[stage.seats | 1] + 1, seats[stage.seats]
    )
    pushes = -(stage.springs.vector[:, :2] * normals[stage.seats]).sum(axis=1)
    of_springs = crossing[:, spring_seats] @ sparse.diags_array(pushes)
    held, growing = (
        crossing[:, seats] @ (actions.reshape(-1, 3)[:, :2] * normals).sum(axis=1)
        for actions in (loading.held_actions, stage.actions)
    )
    return sparse.csr_array(sparse.hstack([slopes, of_springs])), held - of_springs @ loading.settled, growing
