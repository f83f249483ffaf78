"""The distinct sections of a box, for which the rules find curves and capacities."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from taishin.solvers import SolverError, rule_solver
from taishin.solvers.frame.equilibrium import solve
from taishin.solvers.frame.forces import member_forces
from taishin.solvers.frame.mesh import Member
from taishin.solvers.frame.model import build_model
from taishin.solvers.pushover.laws import Skeleton, rising

FACES = ("outer", "inner")  # the face in tension under a negative and a positive moment
_MM = 1000
# Curvature x height at a section's peak. Real sections give 0.001 to about 1; far outside, a run only stalls.
PEAK_STRAIN_SPREAD = (1e-4, 100.0)


@dataclass(frozen=True, slots=True)
class Section:
    """One section bent one way, per metre of strip."""

    skeleton: Skeleton
    strong: Skeleton  # with bars stronger than specified, which raises the shear
    limit_curvature: float
    shear_capacity: float


def section_key(member: Member, position: float, face: str) -> str:
    return f"{member.key}.{_height(member, position)}.{face}"


def _height(member: Member, position: float) -> int:
    """In mm. Inside a joint it stays as at the face."""
    return round(member.height_at(min(max(position, member.faces[0]), member.faces[1])) * _MM)


@rule_solver
def sections(*, conditions: Mapping[str, Any]) -> dict[str, Any]:
    """A row for each member, height and face in tension, with the member's mean axial force at rest."""
    model = build_model(conditions)
    stage, frame = model.static_stage(), model.mesh.frame
    forces = member_forces(model.mesh, stage, solve(frame, stage.springs, stage.loads))
    rows = {}
    for member in model.mesh.members:
        own = member.elements[~frame.rigid[member.elements]]
        axial = float(np.average(forces[own, :, 0].mean(axis=1), weights=frame.lengths[own])) * member.strip
        for position in member.at.tolist():
            for face in FACES:
                key = section_key(member, position, face)
                sizes = {"width": round(member.width * _MM, 3), "height": _height(member, position)}
                rows[key] = {
                    "key": key,
                    "member": member.key,
                    "part": member.part,
                    "face": face,
                    "axial": round(axial, 3),
                    **sizes,
                }
    return {"rows": list(rows.values())}


def read_sections(
    members: Sequence[Member], keys: Sequence[str], columns: Mapping[str, Sequence[float | None]]
) -> dict[str, Section]:
    """From the rules' columns, which are for a whole section, to values per metre of strip."""
    owners = {member.key: member for member in members}
    found = {}
    for i, key in enumerate(keys):
        owner, height, _ = key.split(".")
        member = owners[owner]
        row = {name: value for name, column in columns.items() if (value := column[i]) is not None}
        _check_usable(member, int(height) / _MM, row)
        skeleton, strong = (_skeleton(member, row, prefix) for prefix in ("", "strong_"))
        limit = min(row["limit_curvature"], skeleton.curvatures[2])
        found[key] = Section(skeleton, strong, limit, row["shear_capacity"] / member.strip)
    return found


def _check_usable(member: Member, height: float, row: Mapping[str, float]) -> None:
    en, ja = member.name["en"], member.name["ja"]
    if "shear_capacity" not in row:
        raise SolverError(
            f"the {en} has no shear capacity, which the pushover takes from the checks of the frame. "
            "See first why the frame analysis gave no section forces",
            f"{ja}のせん断耐力がありません。プッシュオーバー解析には骨組の部材照査の値を用います。"
            "先に、骨組解析で断面力が得られなかった理由を確認してください",
        )
    for curvature in (row["peak_curvature"], row["strong_peak_curvature"]):
        if not PEAK_STRAIN_SPREAD[0] <= curvature * height <= PEAK_STRAIN_SPREAD[1]:
            raise SolverError(
                f"the {en} peaks at a curvature of {curvature:.3g} 1/m, which no section {height:g} m thick "
                "does. Check the unit of the curvatures, and the reinforcement",
                f"{ja}の最大耐力点の曲率 {curvature:.3g} 1/m は、高さ {height:g} m の断面ではあり得ません。"
                "曲率の単位と配筋を確認してください",
            )


def _skeleton(member: Member, row: Mapping[str, float], prefix: str) -> Skeleton:
    def points(quantity: str, per: float) -> tuple[float, float, float]:
        peak = row[f"{prefix}peak_{quantity}"]
        return row[f"cracking_{quantity}"] / per, row.get(f"{prefix}yield_{quantity}", peak) / per, peak / per

    curvatures, moments = points("curvature", 1), points("moment", member.strip)
    if min(*curvatures[1:], *moments[1:]) <= 0:
        raise SolverError(
            f"the bars of the {member.name['en']} yield under its axial force alone. Check its reinforcement",
            f"{member.name['ja']}の鉄筋が軸方向力だけで降伏します。配筋を確認してください",
        )
    if min(curvatures[0], moments[0]) <= 0:  # cracked by tension alone, so straight to yield
        curvatures, moments = (curvatures[1] / 2, *curvatures[1:]), (moments[1] / 2, *moments[1:])
    return rising(Skeleton(curvatures, moments))
