"""What an earthquake adds to a roofed box whose faces stay bonded to the ground."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from taishin.solvers import rule_solver
from taishin.solvers.frame.equilibrium import Solution, solve
from taishin.solvers.frame.forces import member_forces
from taishin.solvers.frame.model import build_model
from taishin.solvers.frame.places import checked_places


@rule_solver
def increment(*, depth: Sequence[float], **conditions: Any) -> dict[str, Any]:
    """Solve under the seismic fields of Conditions, with no normal state and springs that also pull.

    The problem is linear, so only rightward loading is solved: leftward loading reverses every sign.
    """
    nothing = [0.0] * len(depth)
    unloaded = {"uplift": 0, "base_spring_at_rest": 0, "earth_at_rest": nothing, "earth_increase": nothing}
    buried = {"case": {"dug_side": "neither_side"}, "ground_moves": True, "depth": depth}
    model = build_model({**unloaded, **buried, **conditions})
    mesh = model.mesh
    stage = model.seismic_stage(1, Solution(np.zeros((len(mesh.frame.nodes), 3)), np.zeros(0), 0))
    springs = stage.springs
    bonded = replace(springs, pulls=np.ones_like(springs.pulls), preload=np.zeros_like(springs.preload))
    stage = replace(stage, springs=bonded)
    solution = solve(mesh.frame, bonded, stage.loads)
    forces = member_forces(mesh, stage, solution)

    feet, heads = np.array(mesh.drift_nodes).T
    nodes, (sway, rise, _) = mesh.frame.nodes, solution.displacements.T
    height, width = nodes[heads[0], 1] - nodes[feet[0], 1], nodes[feet[-1], 0] - nodes[feet[0], 0]
    # A box that rocks clockwise as a whole sways without straining.
    rocking = (rise[feet[0]] + rise[heads[0]] - rise[feet[-1]] - rise[heads[-1]]) / (2 * width)
    return {
        "sections": [row for member in mesh.members for row in checked_places(member, forces)],
        "racking": float((sway[heads] - sway[feet])[[0, -1]].mean() - rocking * height),
        "storey": float(height),
        "residual": solution.residual,
    }
