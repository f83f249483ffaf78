"""The cross-section of a box: where its members stand, and whether they fit."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from taishin.solvers import SolverError, rule_solver

MAX_BAYS = 40
_SPAN_TOLERANCE = 0.01  # m
_LEAST_CLEARANCE = 0.1  # m, between opposite haunches
JAPANESE = {"roof": "頂版", "wall": "側壁", "base": "底版", "partition": "隔壁", "column": "柱"}


@dataclass(frozen=True)
class Part:
    thickness: float
    haunch: float  # side of the 45° haunches where this upright meets the slabs
    width: float  # at right angles to the section, and
    strip: float  # the breadth of structure that this width serves; both 1 for a plate
    modulus: float
    rigid_beyond: float  # how far its rigid zone passes the face of a slab; negative stops short
    roof_rigid_beyond: float  # the same for each slab, at the face of this upright
    base_rigid_beyond: float


@dataclass(frozen=True)
class Box:
    """x runs from the outer face of the left wall, and y from the underside."""

    span: float
    height: float
    base_depth: float
    unit_weight: float
    haunch_slope: float  # the steepest part of a haunch that counts towards a section's height
    parts: Mapping[str, Part]
    uprights: tuple[str, ...]  # the part of each, from the left
    axes: tuple[float, ...]

    @property
    def floor(self) -> float:
        return self.parts["base"].thickness

    @property
    def soffit(self) -> float:
        return self.height - (self.parts["roof"].thickness if "roof" in self.parts else 0)

    @property
    def basins(self) -> list[tuple[int, int]]:
        """The uprights on either side of each basin."""
        return list(pairwise(i for i, part in enumerate(self.uprights) if part != "column"))

    def between(self, left: int, right: int) -> tuple[float, float]:
        """The facing sides of two uprights."""
        near, far = (self.parts[self.uprights[i]].thickness / 2 for i in (left, right))
        return self.axes[left] + near, self.axes[right] - far

    def upright_weight(self, part: str) -> float:
        """Per metre of height between the slabs, without haunches."""
        own = self.parts[part]
        return self.unit_weight * own.thickness * own.width / own.strip

    def haunch_weight(self, part: str) -> float:
        """At one end of an upright."""
        return self.unit_weight * self.parts[part].haunch ** 2 / 2 * (1 if part == "wall" else 2)


def read_layout(layout: Mapping[str, Any]) -> Box:
    parts = {name: Part(**part) for name, part in layout["parts"].items()}
    return Box(
        **{**layout, "parts": parts, "uprights": tuple(layout["uprights"]), "axes": tuple(layout["axes"])}
    )


@rule_solver
def box(
    *,
    span: float,
    height: float,
    base_depth: float,
    basins: float,
    bays: float,
    spans: Sequence[float] | None,
    unit_weight: float,
    haunch_slope: float,
    part: Sequence[str],
    **properties: Sequence[float],
) -> dict[str, Any]:
    """Lay out a box. `properties` are the fields of Part, each with a value for every entry of `part`."""
    parts = {
        name: Part(**{key: column[i] for key, column in properties.items()}) for i, name in enumerate(part)
    }
    count = int(basins * bays)
    if count > MAX_BAYS:
        raise SolverError(
            f"the section has {count} bays, and the limit is {MAX_BAYS}. Analyse one block between joints",
            f"径間数が{count}で、上限の{MAX_BAYS}を超えています。"
            "目地で区切られたブロックごとに計算してください",
        )
    uprights = ("wall", *("column" if i % int(bays) else "partition" for i in range(1, count)), "wall")
    axes = _axes(span, parts["wall"].thickness, count, spans)
    section = Box(span, height, base_depth, unit_weight, haunch_slope, parts, uprights, axes)
    _check_parts(section)
    _check_clearances(section)
    clear, ends = section.soffit - section.floor, 1 + ("roof" in parts)
    weight = unit_weight * span * (height - clear) + sum(
        section.upright_weight(name) * clear + ends * section.haunch_weight(name) for name in uprights
    )
    return {
        "layout": asdict(section),
        "concrete_weight": weight,
        "clear_height": clear,
        "basin_lengths": [
            right - left for left, right in (section.between(*pair) for pair in section.basins)
        ],
        "symmetric": bool(np.allclose(axes, span - np.array(axes[::-1]), atol=_SPAN_TOLERANCE)),
    }


def _axes(span: float, wall: float, count: int, spans: Sequence[float] | None) -> tuple[float, ...]:
    total = span - wall
    if spans is None:
        spans = [total / count] * count
    elif len(spans) != count or abs(sum(spans) - total) > _SPAN_TOLERANCE:
        raise SolverError(
            f"structure.frame.spans must hold {count} spans that add up to {total:g} m between the centre "
            "lines of "
            f"the walls; it holds {len(spans)} that add up to {sum(spans):g} m",
            "structure.frame.spans には、"
            f"合計が側壁の軸線間距離 {total:g} m になる支間長を{count}個記入してください"
            f"（現在は{len(spans)}個、合計 {sum(spans):g} m）",
        )
    return (*(wall / 2 + np.cumsum([0, *spans[:-1]])).tolist(), span - wall / 2)


def _check_parts(section: Box) -> None:
    for name, part in section.parts.items():
        if name not in {"roof", "base", *section.uprights}:
            key = "bays" if name == "column" else "basins"
            raise SolverError(
                f"a {name} is given, but the section has no place for one. "
                f"Set structure.frame.{key} to 2 or more",
                f"{JAPANESE[name]}の断面がありますが、配置する位置がありません。"
                f"structure.frame.{key} を2以上にしてください",
            )
        if part.haunch and name not in ("wall", "partition"):
            raise SolverError(
                f"the {name} has a haunch. Give haunches under the wall or partition that they belong to",
                f"{JAPANESE[name]}にハンチが記入されています。ハンチは側壁または隔壁に記入してください",
            )
        if part.width > part.strip:
            raise SolverError(
                "the columns are wider than their spacing. Check width and spacing, both in mm",
                "柱の奥行寸法が間隔を超えています。width と spacing（いずれも mm）を確認してください",
            )
    if "roof" not in section.parts and (
        "column" in section.parts or section.base_depth > section.height + 1e-9
    ):
        raise SolverError(
            "a structure with columns or below ground level needs a roof. Give structure.sections.roof",
            "柱がある構造物や天端が地表面より低い構造物には頂版が必要です。"
            "structure.sections.roof を記入してください",
        )


def _check_clearances(section: Box) -> None:
    haunches = [section.parts[name].haunch for name in section.uprights]
    if section.soffit - section.floor - max(haunches) * (1 + ("roof" in section.parts)) < _LEAST_CLEARANCE:
        raise SolverError(
            f"the slabs and haunches fill the height of {section.height:g} m. "
            "Check them (mm) and structure.height",
            f"版厚とハンチで高さ {section.height:g} m が埋まります。"
            "部材寸法（mm）と structure.height を確認してください",
        )
    for bay in range(len(haunches) - 1):
        left, right = section.between(bay, bay + 1)
        if right - left - haunches[bay] - haunches[bay + 1] < _LEAST_CLEARANCE:
            raise SolverError(
                f"walls, columns and haunches fill bay {bay + 1}. "
                "Check them (mm), the span and the number of bays",
                f"第{bay + 1}径間が壁、柱とハンチで埋まります。"
                "部材寸法（mm）、支間長と径間数を確認してください",
            )
