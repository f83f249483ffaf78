"""Loads and springs of one stage of loading, gathered from pressures along the lines of a mesh."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from taishin.solvers.frame.mesh import Line, Mesh, nearest
from taishin.solvers.frame.plane import Floats, Indices
from taishin.solvers.frame.springs import Springs, joined, springs_at

Vector = Sequence[float]  # x, y and the moment of a unit force


@dataclass(frozen=True, eq=False)
class Stage:
    actions: Floats  # (e, 2, 3): each element's share of the loads, at its two ends
    loads: Floats  # (n, 3): the same, by node
    springs: Springs
    seats: Indices  # for each spring, 2 × element + end
    kinds: NDArray[np.str_]  # for each spring, what it stands for


def shares(line: Line, positions: ArrayLike, values: ArrayLike) -> Floats:
    """(e, 2): an intensity, linear between its points and zero beyond, as forces at the elements' ends."""
    points, intensities = np.asarray(positions, float), np.asarray(values, float)
    result = np.zeros((len(line.elements), 2))
    if points.size < 2:
        return result
    order = np.argsort(points)
    points, intensities = points[order], np.broadcast_to(intensities, points.shape)[order]
    cuts = np.union1d(line.at, points)
    cuts = cuts[(cuts >= max(points[0], line.at[0])) & (cuts <= min(points[-1], line.at[-1]))]
    at_cuts = np.interp(cuts, points, intensities)
    near, far, length = at_cuts[:-1], at_cuts[1:], np.diff(cuts)
    element = np.searchsorted(line.at, cuts[:-1], side="right") - 1
    force = (near + far) / 2 * length
    moment = force * (cuts[:-1] - line.at[element]) + (near + 2 * far) * length**2 / 6
    at_far_end = moment / np.diff(line.at)[element]
    np.add.at(result, element, np.column_stack([force - at_far_end, at_far_end]))
    return result


def end_positions(line: Line) -> Floats:
    return np.column_stack([line.at[:-1], line.at[1:]])


class StageBuilder:
    def __init__(self, mesh: Mesh) -> None:
        self._elements, self._node_count = mesh.frame.elements, len(mesh.frame.nodes)
        self._actions = np.zeros((len(self._elements), 2, 3))
        self._groups: list[tuple[Springs, Indices, str]] = []

    def load(self, line: Line, vector: Vector, positions: ArrayLike, values: ArrayLike) -> None:
        self._actions[line.elements] += shares(line, positions, values)[:, :, None] * np.asarray(vector)

    def bed(
        self,
        kind: str,
        line: Line,
        vector: Vector,
        stiffness: Floats,
        *,
        pulls: bool = True,
        preload: Floats | float = 0.0,
        ground: Floats | float = 0.0,
    ) -> None:
        """Springs along a line. Arrays are (e, 2), as `shares` gives them."""
        seats = (2 * line.elements[:, None] + np.arange(2)).ravel()
        held, moved = (np.broadcast_to(value, stiffness.shape).ravel() for value in (preload, ground))
        nodes = self._elements.ravel()[seats]
        springs = springs_at(nodes, vector, stiffness.ravel(), pulls=pulls, preload=held, ground=moved)
        self._groups.append((springs, seats, kind))

    def props(
        self, kind: str, line: Line, vector: Vector, positions: Sequence[float], stiffness: float
    ) -> None:
        """Springs at single nodes, each seated on the element that ends there."""
        cuts = np.array([nearest(line.at, position) for position in positions], np.intp)
        seats = np.maximum(2 * (line.elements[0] + cuts) - 1, 2 * line.elements[0])
        self._groups.append((springs_at(self._elements.ravel()[seats], vector, stiffness), seats, kind))

    def finish(self) -> Stage:
        loads = np.zeros((self._node_count, 3))
        np.add.at(loads, self._elements, self._actions)
        springs, seats, kinds = zip(*self._groups, strict=True)
        names = np.repeat(kinds, [len(own) for own in seats])
        return Stage(self._actions, loads, joined(springs), np.concatenate(seats), names)
