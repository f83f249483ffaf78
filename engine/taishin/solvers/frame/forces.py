"""Section forces along the members, rigid zones included."""

import numpy as np

from taishin.solvers.frame.equilibrium import Solution
from taishin.solvers.frame.mesh import Mesh
from taishin.solvers.frame.plane import Floats
from taishin.solvers.frame.stage import Stage


def spring_actions(stage: Stage, solution: Solution) -> Floats:
    """(k, 3): what each spring adds to the loads on the frame in this stage."""
    return -(solution.spring_forces - stage.springs.initial)[:, None] * stage.springs.vector


def member_forces(mesh: Mesh, stage: Stage, solution: Solution) -> Floats:
    """(e, 2, 3): compression, shear and moment at both ends of each element, in the signs of PlaneFrame.

    Loads that were lumped at a node are put back on the elements they came from, so shear runs smoothly.
    Each member is followed by statics from one flexible element, which also reaches into its rigid zones.
    """
    frame = mesh.frame
    pushes, single = spring_actions(stage, solution), np.char.startswith(stage.kinds, "pile")
    spread, props = stage.actions.copy(), np.zeros_like(stage.actions)
    np.add.at(spread.reshape(-1, 3), stage.seats[~single], pushes[~single])
    np.add.at(props.reshape(-1, 3), stage.seats[single], pushes[single])
    basic = frame.basic_forces(solution.displacements)
    forces = np.zeros_like(spread)
    for member in mesh.members:
        own, lengths = member.elements, frame.lengths[member.elements]
        c, s = frame.chords[own[0]] / lengths[0]
        # How an action (x, y, moment) changes compression, shear and moment as it is passed.
        jump = np.array([[c, -s, 0], [s, c, 0], [0, 0, -1]])
        steps = np.zeros((len(own), 4, 3))  # near load, the element's length, far load, a pile
        steps[:, 0], steps[:, 2], steps[:, 3] = (
            spread[own, 0] @ jump,
            spread[own, 1] @ jump,
            props[own, 1] @ jump,
        )
        known = int(np.argmax(lengths * ~frame.rigid[own]))
        tension, near, far = basic[own[known]]
        start = np.array([-tension, (near + far) / lengths[known], -near])
        steps[:, 1, 2] = _followed(steps, known, start)[:, 0, 1] * lengths
        values = _followed(steps, known, start)
        forces[own, 0], forces[own, 1] = values[:, 0] - steps[:, 0], values[:, 2]
    return forces


def _followed(steps: Floats, known: int, start: Floats) -> Floats:
    """The running total of the steps, shifted to equal `start` at the near end of the known element."""
    totals = np.cumsum(steps.reshape(-1, 3), axis=0).reshape(steps.shape)
    return np.asarray(totals - totals[known, 0] + start)
