"""The spectrum that a motion is fitted to, and one given as points or as a file."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from taishin.errors import InputError
from taishin.language import Text
from taishin.readers.arguments import number_within, numbers_within
from taishin.readers.records.record import Fault, Floats
from taishin.readers.records.target import MAX_POINTS, check_points, gal_per_unit, read_target
from taishin.solvers.fitting import check_periods

PERIOD_RANGE = (0.01, 20.0)  # s, the widest that can be fitted
SA_RANGE = (0.001, 50_000.0)  # gal

Span = Sequence[float] | None


@dataclass(frozen=True, eq=False)
class Target:
    name: str
    periods: Floats  # every one at which the fit is checked
    sa: Floats  # gal
    assumptions: tuple[Text, ...] = ()

    def __post_init__(self) -> None:
        for value in (self.sa.min(), self.sa.max()):
            number_within("Sa", float(value), *SA_RANGE, Text("gal; check the unit", "gal。単位を確認"))


def tabulated_target(source: Any, unit: str | None, span: Span) -> Target:
    """Straight between its points on log axes, as design spectra are drawn."""
    if isinstance(source, str | os.PathLike):
        name, (periods, sa) = Path(source).name, read_target(os.fspath(source), unit)
    else:
        name, (periods, sa) = "target", _points(source, unit)
    checked = periods_to_fit((periods[0], periods[-1]) if span is None else span)
    if checked[0] < periods[0] or checked[-1] > periods[-1]:
        known = f"{periods[0]:g}:{periods[-1]:g}"
        raise InputError(
            Text(
                f"the target covers only the periods {known} s; keep --range within them",
                f"目標スペクトルの周期は {known} 秒です。--range をこの範囲内にしてください",
            ),
            field="period_range",
        )
    checked = np.union1d(checked, periods[(periods > checked[0]) & (periods < checked[-1])])
    return Target(name, checked, np.exp(np.interp(np.log(checked), np.log(periods), np.log(sa))))


def _points(source: Any, unit: str | None) -> tuple[Floats, Floats]:
    if not isinstance(source, Sequence | np.ndarray) or len(source) != 2:
        raise InputError(
            Text(
                "target is the path of a file, or a pair of lists: the periods and Sa",
                "target にはファイルのパスか、周期のリストと Sa のリストの組を指定してください",
            )
        )
    periods = numbers_within("target[0]", source[0], 0, 1e6, (2, MAX_POINTS))
    sa = numbers_within("target[1]", source[1], 0, 1e6, (periods.size, periods.size))
    try:
        order = check_points(periods, sa)
        return periods[order], sa[order] * gal_per_unit(None, unit or "gal")
    except Fault as fault:
        raise InputError(fault.text, field="target") from None


def periods_to_fit(span: Sequence[float]) -> Floats:
    shortest, longest = numbers_within("period_range", span, -1e9, 1e9, (2, 2)).tolist()
    if not PERIOD_RANGE[0] <= shortest < longest <= PERIOD_RANGE[1]:
        limits = "{:g}:{:g}".format(*PERIOD_RANGE)
        text = Text(
            f"the periods to fit are {shortest:g}:{longest:g} s; give a rising --range within {limits}",
            f"適合させる周期が {shortest:g}:{longest:g} 秒です。--range を {limits} 内の昇順にしてください",
        )
        raise InputError(text)
    return check_periods(shortest, longest)
