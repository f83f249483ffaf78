"""A plane frame of Euler-Bernoulli elements with rigid zones.

A node has three freedoms: x to the right, y upward, and an anticlockwise rotation.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

_END_MOMENTS = np.array([[4.0, 2.0], [2.0, 4.0]])  # per EI/L and unit end rotation


@dataclass(frozen=True, eq=False)
class PlaneFrame:
    nodes: Floats  # (n, 2)
    elements: Indices  # (e, 2)
    ea: Floats
    ei: Floats
    master: Indices  # the node that each node follows as a rigid body; itself when it is free

    @cached_property
    def rigid(self) -> Flags:
        """Elements wholly inside a rigid zone. They have no stiffness of their own."""
        ends = self.master[self.elements]
        return np.asarray(ends[:, 0] == ends[:, 1])

    @cached_property
    def chords(self) -> Floats:
        return np.asarray(self.nodes[self.elements[:, 1]] - self.nodes[self.elements[:, 0]])

    @cached_property
    def lengths(self) -> Floats:
        return np.asarray(np.hypot(*self.chords.T))

    @cached_property
    def freedoms(self) -> Indices:
        """(e, 6): the freedoms at both ends of each element."""
        return (3 * self.elements[:, :, None] + np.arange(3)).reshape(-1, 6)

    @cached_property
    def compatibility(self) -> Floats:
        """(e, 3, 6): from end displacements to the stretch and the two end rotations from the chord."""
        c, s = self.chords.T / self.lengths
        a, b, zero = s / self.lengths, c / self.lengths, np.zeros_like(c)
        rows = [[-c, -s, zero, c, s, zero], [-a, b, zero + 1, a, -b, zero], [-a, b, zero, a, -b, zero + 1]]
        return np.array(rows).transpose(2, 0, 1)

    @cached_property
    def reduction(self) -> sparse.csr_matrix:
        """T, with u = T q, where q holds the freedoms of the free nodes only."""
        count = len(self.nodes)
        free, place = np.unique(self.master, return_inverse=True)
        dx, dy = (self.nodes - self.nodes[self.master]).T
        rows = 3 * np.arange(count) + np.array([[0], [1], [2], [0], [1]])
        columns = 3 * place + np.array([[0], [1], [2], [2], [2]])
        values = np.concatenate([np.ones(3 * count), -dy, dx])
        return sparse.csr_matrix((values, (rows.ravel(), columns.ravel())), shape=(3 * count, 3 * len(free)))

    @cached_property
    def reduced_stiffness(self) -> sparse.csc_matrix:
        return sparse.csc_matrix(self.reduction.T @ self.stiffness() @ self.reduction)

    @cached_property
    def rigid_body_modes(self) -> Floats:
        """(3n, 3): two shifts and a turn, each of about unit size."""
        x, y = (self.nodes - self.nodes.mean(axis=0)).T
        reach = np.hypot(x, y).max()
        modes = np.zeros((len(x), 3, 3))
        modes[:, 0, 0] = modes[:, 1, 1] = 1
        modes[:, :, 2] = np.column_stack([-y, x, np.ones_like(x)]) / reach
        return modes.reshape(-1, 3)

    def stiffness(self) -> sparse.csr_matrix:
        blocks = self.compatibility.transpose(0, 2, 1) @ self._basic_stiffness @ self.compatibility
        rows, columns = np.repeat(self.freedoms, 6, axis=1), np.tile(self.freedoms, 6)
        size = 3 * len(self.nodes)
        return sparse.csr_matrix((blocks.ravel(), (rows.ravel(), columns.ravel())), shape=(size, size))

    def basic_forces(self, displacements: Floats) -> Floats:
        """(e, 3): tension, and the anticlockwise moment on each end. Zero in rigid elements."""
        ends = displacements.ravel()[self.freedoms][:, :, None]
        return np.asarray((self._basic_stiffness @ self.compatibility @ ends)[:, :, 0])

    def resistance(self, displacements: Floats) -> Floats:
        """K u, element by element, so that each balances itself however short and stiff it is."""
        ends = self.basic_forces(displacements)[:, None, :] @ self.compatibility
        return np.bincount(self.freedoms.ravel(), ends.ravel(), displacements.size).astype(np.float64)

    @cached_property
    def _basic_stiffness(self) -> Floats:
        scale = ~self.rigid / self.lengths
        basic = np.zeros((len(scale), 3, 3))
        basic[:, 0, 0] = self.ea * scale
        basic[:, 1:, 1:] = (self.ei * scale)[:, None, None] * _END_MOMENTS
        return basic
