"""A target spectrum from text or CSV: period and absolute acceleration, in two columns or by title."""

import re

import numpy as np

from taishin.errors import InputError, Place
from taishin.readers.records.grid import Grid, read_grid
from taishin.readers.records.reading import MAX_BYTES, given_unit, lines_of
from taishin.readers.records.record import Fault, Floats
from taishin.readers.records.statements import GAL, plain_words, stated_unit, unit_named
from taishin.readers.text import local_path, read_bytes

MAX_POINTS = 2000

_PERIOD = re.compile(r"period|周期|^t(?![a-z])")
_SA = re.compile(r"(?<![a-z])p?sa(?![a-z])|acc|加速度")
_NEITHER = re.compile(
    r"freq|hz|振動数|周波数|time|時刻|時間|(?<![a-z])(?:p?s[vd]|ms)(?![a-z])|(?<!加)速度|変位"
)


def read_target(file: str, unit: str | None) -> tuple[Floats, Floats]:
    """Periods (s) and Sa (gal)."""
    try:
        grid = read_grid(lines_of(read_bytes(local_path(file), MAX_BYTES), file), may_be_cut=False)
        table = grid.table()
        period, sa = _columns(grid, table.shape[1])
        title = grid.titles[sa] if grid.titles else ""
        stated = stated_unit([title]) or unit_named(title.rpartition(" ")[2]) or stated_unit(grid.header)
        factor = gal_per_unit(stated, unit)
        order = check_points(table[:, period], table[:, sa], [line for line, _ in grid.rows])
    except Fault as fault:
        raise InputError(fault.text, Place(file, fault.line), fault.field) from None
    return table[order, period], table[order, sa] * factor


def gal_per_unit(stated: str | None, given: str | None) -> float:
    units = {stated, given_unit(given)} - {None}
    if len(units) > 1:
        raise Fault(
            f"the target is in {stated}, not {given}; leave --target-unit out",
            f"目標スペクトルの単位は {given} ではなく {stated} です。--target-unit を外してください",
            field="target_unit",
        )
    if not units:
        raise Fault(
            f"the target states no unit of acceleration; give --target-unit ({', '.join(GAL)})",
            f"目標スペクトルの単位が分かりません。--target-unit（{', '.join(GAL)}）で指定してください",
            field="target_unit",
        )
    return GAL[str(units.pop())]


def check_points(periods: Floats, sa: Floats, lines: list[int] | None = None) -> list[int]:
    """The points in rising order, without one at period 0, which no log axis holds."""
    order = [int(at) for at in np.argsort(periods, kind="stable") if periods[at] != 0]
    if not 2 <= len(order) <= MAX_POINTS:
        raise Fault(
            f"a target needs from 2 to {MAX_POINTS:,} periods above 0",
            f"目標スペクトルには、正の周期が 2～{MAX_POINTS:,} 点必要です",
        )
    for before, at in zip([None, *order], order, strict=False):
        if periods[at] < 0 or sa[at] <= 0 or (before is not None and periods[before] == periods[at]):
            raise Fault(
                f"the target has Sa {sa[at]:g} at {periods[at]:g} s; give each period once, and both above 0",
                f"周期 {periods[at]:g} 秒の目標値が {sa[at]:g} です。重複をなくし、正の値にしてください",
                lines[at] if lines else None,
            )
    return order


def _columns(grid: Grid, width: int) -> tuple[int, int]:
    titles = [plain_words(title) for title in grid.titles]
    periods = [i for i, title in enumerate(titles) if _PERIOD.search(title)]
    ordinates = [i for i, title in enumerate(titles) if _SA.search(title)]
    if len(periods) == len(ordinates) == 1 and periods != ordinates:
        columns = periods[0], ordinates[0]
    else:
        columns = (1, 0) if periods == [1] or ordinates == [0] else (0, 1)
        if width != 2:
            raise _unclear(grid)
    if titles and any(_NEITHER.search(titles[i]) for i in columns):
        raise _unclear(grid)
    return columns


def _unclear(grid: Grid) -> Fault:
    return Fault(
        "a target has one column of periods in seconds and one of Sa; title them period_s and sa_gal",
        "目標スペクトルは周期（秒）と Sa を 1 列ずつ並べます。見出しを period_s と sa_gal にしてください",
        grid.rows[0][0],
    )
