"""Columns of text, JMA's CSV among them: which is time, and which are acceleration."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from taishin.language import Text
from taishin.readers.records import statements
from taishin.readers.records.grid import Grid, read_grid
from taishin.readers.records.record import NOT_CONVERGED, Channel, Contents, Fault, Floats
from taishin.readers.records.samples import check_count, series

_TIME = re.compile(
    r"(?:^|\s)(?:(?:time|t|sec|seconds?)(?![a-z])(?![ -](?:history|series))|時刻(?!歴)|時間|経過時間|秒)"
)
_MILLISECONDS = re.compile(r"(?<![a-z])(?:ms|msec)(?![a-z])|ミリ秒")
_ACCELERATION = re.compile(r"acc|加速度")
_COUNTER = re.compile(r"(?:no\.?|n|i|#|index|step|番号|ステップ)$")
_OTHER_QUANTITY = re.compile(
    r"(?<![a-z])(?:vel|disp|period|freq|kine)|(?<!加)速度|変位|周期|[(\[_ ](?:[cm]?m)(?:[/_]s(?:ec)?)?[)\]]?$"
)
_BRACKETED = re.compile(r"[(\[].*[)\]]")
_JITTER = 0.3  # of a step: rounded times stay within it, and a lost row does not


def read_columns(lines: Sequence[str], along_rows: bool) -> Contents:
    grid = read_grid(lines)
    dt, warnings = statements.stated_step(grid.header), []
    if along_rows:
        channels = [_along_rows(grid)]
    else:
        channels, timed = _channels(grid)
        if timed and dt and abs(timed - dt) > 1e-3 * dt:
            raise Fault(
                f"the header states a time step of {dt:g} s, but the time column steps by {timed:g} s; "
                "correct the one that is wrong",
                f"ヘッダーの時間刻みは {dt:g} 秒ですが、時刻の列は {timed:g} 秒刻みです。"
                "誤っている方を修正してください",
                grid.rows[0][0],
            )
        dt = dt or timed
        if not timed:
            _check_gaps(grid)
    count = channels[0].values.size
    if (stated := statements.stated_count(grid.header)) is not None:
        check_count(count, stated, grid.rows[-1][0])
    if (
        dt
        and any(line.lstrip('"').startswith("SITE CODE") for line in grid.header)
        and round(count * dt, 6) % 1
    ):
        warnings.append(
            Text(
                f"the JMA record lasts {count * dt:g} s, not a whole number of seconds; it may be cut short",
                f"気象庁の記録の長さが {count * dt:g} 秒で端数があります。途中で切れている可能性があります",
            )
        )
    if any(NOT_CONVERGED in line for line in grid.header):
        warnings.append(
            Text(
                "its header says that the calculation which made this motion did not converge",
                "この波形を作成した計算は収束していません（ヘッダーの記載による）",
            )
        )
    return Contents(tuple(channels), dt, statements.says_synthetic(grid.header), tuple(warnings))


def _along_rows(grid: Grid) -> Channel:
    width = len(grid.rows[0][1])
    full = Grid(grid.header, (), grid.rows[:-1] or grid.rows, False)
    if len(grid.rows) > 2 and (
        len(set(grid.titles)) > 1 or (width > 1 and _rises_evenly(full.table()[:, 0]))
    ):
        raise Fault(
            "the file has a time column or titled columns, so its component cannot be all; name one column",
            "時刻の列または見出しのある列があるため、成分に all は指定できません。列を 1 つ指定してください",
            field="component",
        )
    return series(grid.rows, statements.stated_unit(grid.header))


def _channels(grid: Grid) -> tuple[list[Channel], float | None]:
    """The columns that may be acceleration, and the step of the time column if there is one."""
    table, lines = grid.table(), np.array([line for line, _ in grid.rows], np.intp)
    width = table.shape[1]
    # Where one column has a unit in its title, that unit says nothing of the others.
    titled = any(statements.stated_unit([title]) for title in grid.titles)
    common_unit = None if titled else statements.stated_unit(grid.header)
    channels: list[Channel] = []
    dt = None
    for index, title in enumerate(grid.titles or [""] * width):
        values, words = table[:, index], statements.plain_words(title)
        unit = statements.stated_unit([title]) or statements.unit_named(words.rpartition(" ")[2])
        measured = bool(unit or _ACCELERATION.search(words))
        if not measured and _OTHER_QUANTITY.search(words):
            continue
        if width > 1 and not measured:
            leading = not channels and _rises_evenly(values)
            if _TIME.search(words) and (leading or words != "t"):
                dt = _step(values / (1000 if _MILLISECONDS.search(words) else 1), lines)
                continue
            if leading:
                step = _step(values, lines)
                dt = dt if step >= 1 or _COUNTER.match(words) else step  # whole steps only number the rows
                continue
        # Brackets hold a unit of the column's own, even if it is not one that is known.
        unit = unit or (None if _BRACKETED.search(words) else common_unit)
        bare = re.sub(r"[\s_]*(?:[(\[].*|(?<![a-z])(?:gal|g))$", "", title, flags=re.I)
        names = tuple(dict.fromkeys(filter(None, (title, bare, *bare.split()[-1:]))))
        channels.append(Channel(values, lines, unit, index + 1, names))
    if not channels or (width == 1 and table.size > 20 and _rises_evenly(table[:, 0])):
        raise Fault(
            "no column holds acceleration; give a time history of acceleration",
            "加速度の列がありません。加速度の時刻歴を指定してください",
            grid.rows[0][0],
        )
    return channels, dt


def _rises_evenly(values: Floats) -> bool:
    """True of a time column even where a few of its rows are damaged, and of no acceleration."""
    steps = np.diff(values)
    return bool(
        steps.size > 1 and np.mean(steps >= 0) > 0.9 and np.mean(steps > 0) > 0.4 and values[-1] > values[1]
    )


def _step(times: Floats, lines: NDArray[np.intp]) -> float:
    steps = np.diff(times)
    usual = float(np.median(steps)) if steps.size else 0.0
    uneven = np.abs(steps - usual) > _JITTER * usual if usual > 0 else steps <= 0
    dt = float(times[-1] - times[0]) / max(1, steps.size)
    if not uneven.any():
        uneven = np.abs(times - times[0] - dt * np.arange(times.size))[1:] > _JITTER * dt
    if uneven.any():
        at = int(uneven.argmax())
        raise Fault(
            f"the time goes from {times[at]:g} to {times[at + 1]:g}; it must rise in equal steps. "
            "Restore lost rows or digits, or resample the record",
            f"時刻が {times[at]:g} から {times[at + 1]:g} になっています。等間隔で増える必要があります。"
            "欠けた行や桁を補うか、等間隔に補間してください",
            int(lines[at + 1]),
        )
    return float(f"{dt:.9g}")


def _check_gaps(grid: Grid) -> None:
    """With no time column, nothing shows whether an empty row is a lost sample."""
    lines = np.array([line for line, _ in grid.rows])
    gaps = np.diff(lines)
    if gaps.size and (wider := gaps > gaps.min()).any():
        raise Fault(
            "this row has no value, and may be a lost sample; fill it in, or delete the row",
            "この行に値がなく、データが欠けている可能性があります。値を補うか、行を削除してください",
            int(lines[wider.argmax()]) + 1,
        )
