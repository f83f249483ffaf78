"""Spelling out load cases: which basins hold water, and which side is dug away."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from taishin.solvers import SolverError, rule_solver
from taishin.solvers.frame.geometry import MAX_BAYS

_WATER = {
    "full": ("full", "満水"),
    "empty": ("empty", "空水"),
    "lowest_operating": ("lowest operating level", "最低水位"),
}
Filling = tuple[str, tuple[str, str], list[int]]  # key, name, and the empty basins counted from 1


@rule_solver
def load_cases(
    *,
    level1: Sequence[str],
    level2: Sequence[str],
    unreduced: bool,
    basins: float,
    symmetric: bool,
    dug_side: str,
) -> dict[str, Any]:
    """Every load case to solve. Where the box is symmetric, the mirror image of a case is left out.

    `unreduced` repeats Level 2, for a foundation that is checked under another seismic coefficient.
    """
    if not 1 <= basins <= MAX_BAYS:
        raise SolverError(
            f"the section has {basins:g} basins; it must have 1 to {MAX_BAYS}",
            f"池数が{basins:g}です。1～{MAX_BAYS}としてください",
        )
    motions = [(1, False, level1), (2, False, level2), *([(2, True, level2)] if unreduced else [])]
    sides = dict.fromkeys(["neither_side", dug_side])
    cases = []
    for (level, repeated, waters), side in product(motions, sides):
        dug = side != "neither_side"
        for water in waters:
            for key, name, empty in _fillings(water, int(basins), symmetric and not dug):
                words = [(f"level{level}", f"Level {level}", f"レベル{level}"), (key, *name)]
                words += [("extension", "extension", "増設状態")] * dug
                words += [("unreduced", "unreduced", "低減なし")] * repeated
                keys, en, ja = zip(*words, strict=True)
                case = {"key": ".".join(keys), "name": {"en": ", ".join(en), "ja": " ".join(ja)}}
                case_fields = {
                    "level": level,
                    "load_case": water,
                    "unreduced": repeated,
                    "empty_basins": empty,
                }
                state = {"state": "extension" if dug else "completed", "dug_side": side}
                cases.append({**case, **case_fields, **state})
    return {"cases": [{**case, "description": case} for case in cases]}


def _fillings(water: str, count: int, mirrored: bool) -> Iterator[Filling]:
    """A single basin cannot have only one side empty."""
    basins = list(range(1, count + 1))
    if water in _WATER:
        yield water, _WATER[water], basins if water == "empty" else []
    elif water not in ("one_side_empty", "one_empty"):
        raise SolverError(f"the frame has no load case {water}", f"骨組解析に荷重ケース {water} はありません")
    elif water == "one_empty":
        for basin in basins[: (count + 1) // 2 if mirrored else count]:
            yield f"basin_{basin}_empty", (f"basin {basin} empty", f"第{basin}池空水"), [basin]
    elif count > 1:
        yield "left_empty", ("left side empty", "左側空水"), basins[: count // 2]
        if not mirrored:
            yield "right_empty", ("right side empty", "右側空水"), basins[-(count // 2) :]
