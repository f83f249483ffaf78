"""Finding which springs are in contact, and the displacements that go with them."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from taishin.solvers import SolverError
from taishin.solvers.frame.plane import Floats, PlaneFrame
from taishin.solvers.frame.springs import Springs

MAX_ITERATIONS = 60
# A released spring keeps this share of its stiffness in the tangent only, so that no trial is singular.
_RELEASED = 1e-7
_CONVERGED = 1e-7
_LEAST_RESTRAINT = 1e-10

_MECHANISM = (
    "the frame is a mechanism: its springs or piles leave it free to slide, sink or turn. Check the supports",
    "骨組が不安定です。ばねや杭が滑動、沈下または回転を拘束していません。支持条件を確認してください",
)
_LIFTS_OFF = (
    "the structure lifts off or overturns: ground that cannot pull does not hold these loads",
    "構造物が浮き上がるか転倒します。引張に抵抗しない地盤では、この荷重とつり合いません",
)
_UNSETTLED = (
    "the contact between structure and ground did not settle in {} iterations. Check the springs",
    "構造物と地盤の接触状態が{}回の反復で収束しません。ばね定数を確認してください",
)


@dataclass(frozen=True, eq=False)
class Solution:
    displacements: Floats  # (n, 3)
    spring_forces: Floats
    residual: float  # of the whole body's equilibrium, as a share of the loads


def solve(frame: PlaneFrame, springs: Springs, loads: Floats) -> Solution:
    """Balance nodal loads (n, 3), which are added to a state that the springs' preloads already hold."""
    transform, stiffness = frame.reduction, frame.reduced_stiffness
    full = springs.matrix(loads.size)
    coupling, modes = full @ transform, full @ frame.rigid_body_modes
    if not _restrains(modes, springs.stiffness):
        raise SolverError(*_MECHANISM)
    unknowns = np.zeros(transform.shape[1])
    displacements = np.zeros(loads.size)
    engaged = springs.engaged(displacements)
    change = springs.forces(displacements) - springs.initial
    for _ in range(MAX_ITERATIONS):
        tangent = sparse.diags(springs.stiffness * np.where(engaged, 1, _RELEASED))
        try:
            factors = splu((stiffness + coupling.T @ tangent @ coupling).tocsc())
        except RuntimeError:
            raise SolverError(*_MECHANISM) from None
        unknowns += factors.solve(
            transform.T @ (loads.ravel() - frame.resistance(displacements) - full.T @ change)
        )
        displacements = transform @ unknowns
        before, engaged = engaged, springs.engaged(displacements)
        forces = springs.forces(displacements)
        change = forces - springs.initial
        size = float(np.abs(loads).sum() + np.abs(change).sum()) or 1.0
        residual = float(np.abs(loads.ravel() @ frame.rigid_body_modes - change @ modes).max()) / size
        unbalanced = np.abs(springs.stiffness * springs.shortening(displacements) + springs.preload)[
            before != engaged
        ]
        if residual < _CONVERGED and unbalanced.sum() < _CONVERGED * size:
            return Solution(displacements.reshape(-1, 3), forces, residual)
    if not _can_hold(springs, modes, loads.ravel() @ frame.rigid_body_modes):
        raise SolverError(*_LIFTS_OFF)
    raise SolverError(*(text.format(MAX_ITERATIONS) for text in _UNSETTLED))


def _restrains(modes: Floats, stiffness: Floats) -> bool:
    """Whether the springs resist every movement of the frame as a rigid body."""
    restraints = np.linalg.eigvalsh(modes.T @ (stiffness[:, None] * modes))
    return bool(restraints[0] > _LEAST_RESTRAINT * restraints[-1])


def _can_hold(springs: Springs, modes: Floats, resultant: Floats) -> bool:
    """Whether any spring forces at all balance the loads without a pull where none is possible."""
    from scipy.optimize import nnls

    acting = springs.stiffness > 0
    target = resultant + springs.initial[acting] @ modes[acting]
    directions = np.concatenate([modes[acting], -modes[acting & springs.pulls]])
    return bool(nnls(directions.T, target)[1] <= _CONVERGED * np.abs(target).sum())
