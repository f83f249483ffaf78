"""The spectrum that a motion is fitted to: from points, a file, or a rule of an edition."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from taishin.errors import InputError, nearest
from taishin.evaluation.columns import NUMBER
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.results import assumptions_of, notes_of, result_of
from taishin.language import Text
from taishin.project import Project
from taishin.readers.arguments import number_within, numbers_within
from taishin.readers.project import read_project
from taishin.readers.records.record import Fault, Floats
from taishin.readers.records.statements import unit_named
from taishin.readers.records.target import MAX_POINTS, check_points, gal_per_unit, read_target
from taishin.rulebook.edition import Edition
from taishin.rulebook.rules import FACILITY
from taishin.solvers.fitting import check_periods

PERIOD_RANGE = (0.01, 20.0)  # s, the widest that can be fitted
SA_RANGE = (0.001, 50_000.0)  # gal

ProjectSource = str | os.PathLike[str] | Mapping[str, Any]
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
    checked = _periods((periods[0], periods[-1]) if span is None else span)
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


def rule_target(
    edition: Edition, rule_id: str, source: ProjectSource | None, unit: str | None, span: Span, damping: float
) -> Target:
    """The rule's value for the project, with each period in turn as `structure.period`."""
    if rule_id not in edition or not edition[rule_id].has_result or edition[rule_id].scope != FACILITY:
        hint = nearest(rule_id, set(edition) - {rule_id})
        raise _unusable(
            f"{edition.id} has no rule {rule_id} with one value for the facility.{hint.en}",
            f"{edition.id} に、施設ごとに 1 つの値を持つルール {rule_id} はありません。{hint.ja}",
        )
    if span is None:
        raise _unusable(
            "a rule states no range of periods; give --range, such as 0.1:5",
            "ルールには周期の範囲がありません。--range 0.1:5 のように指定してください",
        )
    periods = _periods(span)
    project = read_project({"format": 1} if source is None else source, edition.vocabulary)
    if project.borings:
        raise _unusable(
            "each boring may have its own spectrum; give a project with one site",
            "スペクトルはボーリングごとに異なり得ます。1 地点だけのプロジェクトを指定してください",
        )
    projects = [_at_period(project, edition, period, damping) for period in periods.tolist()]
    evaluation = Evaluation(edition, projects)
    column = evaluation.column(rule_id)
    at = int(np.isnan(column.values).argmax())
    single = Evaluation(edition, [projects[at]])  # unlike a batch, it names each missing input exactly
    single.column(rule_id)
    result = result_of(single, edition[rule_id])
    if result["value"] is None:
        why = ", ".join(result["missing"]) or result["status"]
        raise _unusable(
            f"{rule_id} has no value at {periods[at]:.3g} s ({why}); complete --project, or narrow --range",
            f"{rule_id} は周期 {periods[at]:.3g} 秒で値が求まりません（{why}）。"
            "--project の入力を補うか、--range を狭めてください",
        )
    if column.kind != NUMBER or not any("structure.period" in names for names in evaluation.reads.values()):
        raise _unusable(
            f"{rule_id} is not a number that depends on structure.period; name a design spectrum",
            f"{rule_id} は structure.period で決まる数値ではありません。設計スペクトルを指定してください",
        )
    stated = edition[rule_id].unit
    try:
        factor = gal_per_unit(unit_named(stated) if stated else None, unit)
    except Fault as fault:
        raise InputError(fault.text, field=fault.field) from None
    assumptions = tuple(map(Text.of, assumptions_of(notes_of(single, [edition[rule_id]]))))
    return Target(f"{edition.id} {rule_id}", periods, column.values * factor, assumptions)


def _at_period(project: Project, edition: Edition, period: float, damping: float) -> Project:
    structure = project.data.get("structure", {}) | {"period": period}
    if (
        "structure.damping" in edition.vocabulary.inputs
        and structure.setdefault("damping", damping) != damping
    ):
        raise _unusable(
            f"structure.damping is {structure['damping']:g}; give the same as --damping",
            f"structure.damping が {structure['damping']:g} です。--damping にも同じ値を指定してください",
        )
    return replace(project, data=project.data | {"structure": structure})


def _points(source: Any, unit: str | None) -> tuple[Floats, Floats]:
    if not isinstance(source, Sequence | np.ndarray) or len(source) != 2:
        raise _unusable(
            "target is the path of a file, or a pair of lists: the periods and Sa",
            "target にはファイルのパスか、周期のリストと Sa のリストの組を指定してください",
        )
    periods = numbers_within("target[0]", source[0], 0, 1e6, (2, MAX_POINTS))
    sa = numbers_within("target[1]", source[1], 0, 1e6, (periods.size, periods.size))
    try:
        order = check_points(periods, sa)
        return periods[order], sa[order] * gal_per_unit(None, unit or "gal")
    except Fault as fault:
        raise InputError(fault.text, field="target") from None


def _periods(span: Sequence[float]) -> Floats:
    shortest, longest = numbers_within("period_range", span, -1e9, 1e9, (2, 2)).tolist()
    if not PERIOD_RANGE[0] <= shortest < longest <= PERIOD_RANGE[1]:
        limits = "{:g}:{:g}".format(*PERIOD_RANGE)
        raise _unusable(
            f"the periods to fit are {shortest:g}:{longest:g} s; give a rising --range within {limits}",
            f"適合させる周期が {shortest:g}:{longest:g} 秒です。--range を {limits} 内の昇順にしてください",
        )
    return check_periods(shortest, longest)


def _unusable(en: str, ja: str) -> InputError:
    return InputError(Text(en, ja))
