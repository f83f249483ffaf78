"""The box as a whole: its loads, what its foundation carries, and how far it moves."""

import numpy as np

from taishin.solvers.frame.model import BoxModel
from taishin.solvers.frame.plane import Floats
from taishin.solvers.frame.stage import Stage, shares


def totals(
    model: BoxModel, loads: Floats, stage: Stage, springs: Floats, displacements: Floats
) -> dict[str, float]:
    """`loads`, `springs` (forces) and `displacements` are whole values at the end of `stage`."""
    nodes = model.mesh.frame.nodes
    under = ~np.isin(stage.kinds, ["side", "cover"])
    horizontal, vertical, overturning = _resultant(model, nodes, loads)
    carried = _resultant(
        model, nodes[stage.springs.node[under]], (springs[:, None] * stage.springs.vector)[under]
    )
    feet, heads = np.array(model.mesh.drift_nodes).T
    sway = displacements[:, 0]
    found = {
        "vertical": -vertical,
        "horizontal": abs(horizontal),
        "overturning": abs(overturning),
        "base_vertical": -carried[1],
        "base_horizontal": abs(carried[0]),
        "base_moment": abs(carried[2]),
        **_bearing(model, springs[stage.kinds == "bearing"]),
        **_piles(model, stage, springs),
        "displacement": np.abs(sway).max(),
        "base_displacement": np.abs(sway[feet]).max(),
        "drift": np.abs((sway[heads] - sway[feet]) / (nodes[heads, 1] - nodes[feet, 1])).max(),
    }
    # Rounding turns the noise in a symmetric case into a plain zero.
    return {key: round(float(value), 6 if abs(value) < 1e-6 else 10) for key, value in found.items()}


def _resultant(model: BoxModel, points: Floats, actions: Floats) -> tuple[float, float, float]:
    """About the middle of the underside."""
    fx, fy, moments = actions.T
    return fx.sum(), fy.sum(), (moments + (points[:, 0] - model.box.span / 2) * fy - points[:, 1] * fx).sum()


def _bearing(model: BoxModel, forces: Floats) -> dict[str, float]:
    if not forces.size:
        return {"base_pressure": 0.0, "contact_ratio": 0.0}
    areas = shares(model.mesh.slabs["base"], (0, model.box.span), 1).ravel()
    return {
        "base_pressure": (forces / areas).max(),
        "contact_ratio": areas[forces > 0].sum() / model.box.span,
    }


def _piles(model: BoxModel, stage: Stage, springs: Floats) -> dict[str, float]:
    """The largest forces at the head of one pile."""
    axial, lateral, turning = (
        springs[stage.kinds == f"pile_{kind}"] * model.given.pile_spacing
        for kind in ("axial", "lateral", "rotation")
    )
    below_head = stage.springs.vector[stage.kinds == "pile_lateral", 2] - model.box.floor / 2
    return {
        "pile_compression": axial.max(initial=0),
        "pile_tension": (-axial).max(initial=0),
        "pile_shear": np.abs(lateral).max(initial=0),
        "pile_moment": np.abs(turning + lateral * below_head).max(initial=0),
    }
