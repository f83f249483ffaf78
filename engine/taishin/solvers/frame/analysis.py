"""One load case of a box: the normal state, then an earthquake in each direction."""

from typing import Any

import numpy as np

from taishin.solvers import SolverError, rule_solver
from taishin.solvers.frame.directions import SIGNS, directed, heading
from taishin.solvers.frame.equilibrium import solve
from taishin.solvers.frame.forces import member_forces
from taishin.solvers.frame.mesh import Mesh
from taishin.solvers.frame.model import BoxModel, build_model
from taishin.solvers.frame.places import checked_places
from taishin.solvers.frame.plane import Floats
from taishin.solvers.frame.totals import totals


@rule_solver
def analyse(**conditions: Any) -> dict[str, Any]:
    """Solve a box under the fields of Conditions, which come back as `conditions` for other solvers."""
    model = build_model(conditions)
    mesh, case = model.mesh, model.given.case
    static = model.static_stage()
    _check_afloat(model, static.loads)
    rest = solve(mesh.frame, static.springs, static.loads)
    at_rest = member_forces(mesh, static, rest)
    labels = {key: case[key] for key in ("level", "load_case", "state", "unreduced")}
    cases, sections, residuals = [], [], [rest.residual]
    diagrams = {"at_rest": _diagram(mesh, at_rest, rest.displacements)}
    if case["level"] == 1:  # each water level of Level 2 would only repeat it
        found = totals(model, static.loads, static, rest.spring_forces, rest.displacements)
        cases.append(
            {**heading(case["key"], "at_rest"), **labels, "level": 0, **found, "residual": rest.residual}
        )
    for direction, sign in SIGNS.items():
        seismic = model.seismic_stage(sign, rest)
        loads = static.loads + seismic.loads
        _check_afloat(model, loads)
        quake = solve(mesh.frame, seismic.springs, seismic.loads)
        forces = at_rest + member_forces(mesh, seismic, quake)
        displacements = rest.displacements + quake.displacements
        found = totals(model, loads, seismic, quake.spring_forces, displacements)
        cases.append({**heading(case["key"], direction), **labels, **found, "residual": quake.residual})
        residuals.append(quake.residual)
        diagrams[direction] = _diagram(mesh, forces, displacements)
        if not case["unreduced"]:
            rows = (row for member in mesh.members for row in checked_places(member, forces))
            sections += [{**labels, **directed(row, case["key"], direction)} for row in rows]
    return {
        "conditions": conditions,
        "cases": cases,
        "sections": sections,
        "residual": max(residuals),
        "drawing": {"members": _outline(mesh), "diagrams": diagrams},
    }


def _check_afloat(model: BoxModel, loads: Floats) -> None:
    upward = loads[:, 1].sum()
    if upward >= 0 and not model.given.pile_positions:
        raise SolverError(
            f"the structure floats: uplift exceeds its weight by {upward:.0f} kN per metre. "
            "The frame counts no wall friction. "
            "Check the groundwater depth, the member sizes and the fixed loads",
            f"構造物が浮き上がります。揚圧力が重量を奥行1m当たり {upward:.0f} kN 上回ります。"
            "骨組解析では側壁の摩擦を見込みません。地下水位、部材寸法と固定荷重を確認してください",
        )


def _outline(mesh: Mesh) -> list[dict[str, Any]]:
    """Each member's centre line, with a point at both ends of each element, as in the diagrams."""
    return [
        {
            "key": member.key,
            "name": member.name,
            "part": member.part,
            "thickness": member.thickness,
            "inner": member.inner,
            **dict(zip("xy", mesh.frame.nodes[mesh.frame.elements[member.elements].ravel()].T, strict=True)),
        }
        for member in mesh.members
    ]


def _diagram(mesh: Mesh, forces: Floats, displacements: Floats) -> dict[str, dict[str, Floats]]:
    """Per metre of strip. A positive moment has its tension below a slab, or to the right of an upright."""
    moved = displacements[mesh.frame.elements][:, :, :2]
    values = np.concatenate([forces, moved], axis=2)
    names = ("axial", "shear", "moment", "dx", "dy")
    return {m.key: dict(zip(names, values[m.elements].reshape(-1, 5).T, strict=True)) for m in mesh.members}
