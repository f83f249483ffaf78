"""A design spectrum from a rule of an edition, as the target that a motion is fitted to."""

from dataclasses import replace

import numpy as np

from taishin.checking import Source
from taishin.errors import InputError, nearest
from taishin.evaluation.columns import NUMBER
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.results import assumptions_of, notes_of, result_of
from taishin.fitting_targets import Span, Target, periods_to_fit
from taishin.language import Text
from taishin.project import Project
from taishin.readers.project import read_project
from taishin.readers.records.record import Fault
from taishin.readers.records.statements import unit_named
from taishin.readers.records.target import gal_per_unit
from taishin.rulebook.edition import Edition
from taishin.rulebook.rules import FACILITY


def rule_target(
    edition: Edition, rule_id: str, source: Source | None, unit: str | None, span: Span, damping: float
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
    periods = periods_to_fit(span)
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


def _unusable(en: str, ja: str) -> InputError:
    return InputError(Text(en, ja))
