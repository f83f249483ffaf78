"""Springs between a frame and the ground, some of which cannot pull."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np
from scipy import sparse

from taishin.solvers.frame.plane import Flags, Floats, Indices


@dataclass(frozen=True, eq=False)
class Springs:
    """Each shortens by vector · u − ground. Its force is positive in compression, against the vector."""

    node: Indices
    vector: Floats  # (k, 3); the third part is the lever arm of a spring that acts beside its node
    stiffness: Floats
    pulls: Flags
    preload: Floats  # the force before anything moves; below zero it is an open gap times the stiffness
    ground: Floats  # displacement of the far end, along the vector

    @property
    def initial(self) -> Floats:
        return self._carried(self.preload)

    def shortening(self, displacements: Floats) -> Floats:
        return np.asarray((self.vector * displacements.reshape(-1, 3)[self.node]).sum(axis=1) - self.ground)

    def engaged(self, displacements: Floats) -> Flags:
        return self.pulls | (self.preload + self.stiffness * self.shortening(displacements) >= 0)

    def forces(self, displacements: Floats) -> Floats:
        return self._carried(self.preload + self.stiffness * self.shortening(displacements))

    def matrix(self, freedoms: int) -> sparse.csr_matrix:
        """B, with vector · u = B u."""
        rows, columns = np.repeat(np.arange(len(self.node)), 3), 3 * self.node[:, None] + np.arange(3)
        return sparse.csr_matrix(
            (self.vector.ravel(), (rows, columns.ravel())), shape=(len(self.node), freedoms)
        )

    def _carried(self, force: Floats) -> Floats:
        return np.where(self.pulls, force, np.maximum(force, 0))


def springs_at(
    node: Indices,
    vector: Sequence[float],
    stiffness: Floats | float,
    *,
    pulls: bool = True,
    preload: Floats | float = 0.0,
    ground: Floats | float = 0.0,
) -> Springs:
    """Springs that share one direction."""
    ones = np.ones(len(node))
    return Springs(
        node,
        np.outer(ones, vector),
        ones * stiffness,
        np.full(len(node), pulls),
        ones * preload,
        ones * ground,
    )


def joined(groups: Sequence[Springs]) -> Springs:
    return Springs(
        *(np.concatenate([getattr(group, field.name) for group in groups]) for field in fields(Springs))
    )
