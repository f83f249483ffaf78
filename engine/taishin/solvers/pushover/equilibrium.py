"""Equilibrium of components whose laws never fall.

The potential energy is then convex, so Newton's method with a line search finds the one answer there is.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import LinAlgError, solveh_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee

from taishin.solvers.pushover.laws import Floats, Law

MAX_ITERATIONS = 80
TOLERANCE = 1e-6  # largest unbalanced force over the sum of the loads
SLACK = 1e-8  # share of its stiffness that an open spring keeps, in the search direction only


class NoEquilibrium(ArithmeticError):
    """The loads cannot be balanced."""


@dataclass(frozen=True, slots=True)
class System:
    """Deformations are `strain @ displacements`; each component does work over its `weight`."""

    strain: sparse.csr_array
    transposed: sparse.csr_array
    weights: Floats
    law: Law
    least_slopes: Floats
    order: NDArray[np.intp]  # of the unknowns, for a narrow band
    to_band: sparse.csr_array  # from the components' stiffnesses to the lower band of the matrix

    def solve(self, slopes: Floats, loads: Floats) -> Floats:
        """Displacements under the tangent stiffness, for each column of loads."""
        stiffnesses = self.weights * np.maximum(slopes, self.least_slopes)
        band = (self.to_band @ stiffnesses).reshape(-1, len(self.order))
        found = np.empty_like(loads)
        try:
            found[self.order] = solveh_banded(band, loads[self.order], lower=True, check_finite=False)
        except LinAlgError:
            raise NoEquilibrium from None
        return found


@dataclass(frozen=True, slots=True)
class State:
    factor: float  # on the seismic loads
    displacements: Floats
    deformations: Floats
    forces: Floats
    slopes: Floats


def assemble(strain: sparse.csr_array, weights: Floats, law: Law) -> System:
    size = strain.shape[1]
    pattern = sparse.csr_matrix(abs(strain).T @ abs(strain))
    order = reverse_cuthill_mckee(pattern, symmetric_mode=True).astype(np.intp)
    place = np.argsort(order)
    counts = np.diff(strain.indptr)
    owner = np.repeat(np.arange(len(counts)), counts)
    same_owner = sparse.csr_array((np.ones(len(owner)), (np.arange(len(owner)), owner)))
    pairs = (same_owner @ same_owner.T).tocoo()
    lower = place[strain.indices[pairs.row]] >= place[strain.indices[pairs.col]]
    first, second = pairs.row[lower], pairs.col[lower]
    column = place[strain.indices[second]]
    diagonal = place[strain.indices[first]] - column
    to_band = sparse.csr_array(
        (strain.data[first] * strain.data[second], (diagonal * size + column, owner[first])),
        shape=((diagonal.max() + 1) * size, len(counts)),
    )
    least = SLACK * law.slopes.max(axis=1)
    return System(strain, strain.T.tocsr(), weights, law, least, order, to_band)


def balance(
    system: System,
    start: Floats,
    loads: Floats,
    *,
    offsets: Floats | float = 0.0,
    factor: float = 0.0,
    pattern: Floats | None = None,
) -> State:
    """The state that balances `loads`, with `offsets` taken off the deformations.

    With a `pattern`, the displacement that it works through stays as in `start`, and its factor is found.
    That is displacement control, and it passes a plateau that load control cannot.
    """
    displacements = start
    for _ in range(MAX_ITERATIONS):
        deformations = system.strain @ displacements - offsets
        forces, slopes = system.law.respond(deformations)
        applied = loads if pattern is None else loads + factor * pattern
        unbalanced = applied - system.transposed @ (system.weights * forces)
        if np.abs(unbalanced).max() <= TOLERANCE * (np.abs(applied).sum() + 1):
            return State(factor, displacements, deformations, forces, slopes)
        if pattern is None:
            step = system.solve(slopes, unbalanced)
        else:
            free, unit = system.solve(slopes, np.column_stack([unbalanced, pattern])).T
            change = -float(pattern @ free / (pattern @ unit))
            step, factor, applied = free + change * unit, factor + change, applied + change * pattern
        displacements = displacements + _step_length(system, deformations, forces, step, applied) * step
    raise NoEquilibrium


def _step_length(system: System, deformations: Floats, forces: Floats, step: Floats, loads: Floats) -> float:
    """Where the energy stops falling along the step, to a tenth of its first slope."""
    change = system.strain @ step
    work, external = system.weights * change, float(loads @ step)
    first = float(forces @ work) - external
    low, high, length = 0.0, 1.0, 1.0
    for _ in range(50):
        trial, slopes = system.law.respond(deformations + length * change)
        slope = float(trial @ work) - external
        if first >= 0 or abs(slope) <= -0.1 * first or (length == 1 and slope < 0):
            break
        low, high = (length, high) if slope < 0 else (low, length)
        newton = length - slope / max(float(slopes @ (work * change)), 1e-300)
        length = newton if low < newton < high else (low + high) / 2
    return length
