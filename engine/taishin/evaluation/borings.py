"""Which of several borings governs."""

from collections.abc import Sequence
from typing import Any

from taishin.errors import InputError
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import Status
from taishin.evaluation.plain import plain
from taishin.evaluation.statuses import VERDICTS, rule_statuses, verdicts
from taishin.language import Text
from taishin.rulebook.rules import FACILITY


def governing(evaluations: Sequence[Evaluation]) -> Evaluation:
    """The first of those that are most severe."""
    return evaluations[0] if len(evaluations) == 1 else max(evaluations, key=severities)


def severities(evaluation: Evaluation) -> list[tuple[float, ...]]:
    """For each site: how bad its verdict is, then each `governing` result in turn."""
    columns: list[list[Any]] = [[VERDICTS.index(verdict) for verdict in verdicts(evaluation)]]
    for rule_id in evaluation.edition.data["governing"]:
        if evaluation.edition[rule_id].scope == FACILITY:
            values = evaluation.pool.python(evaluation.column(rule_id))
            columns.append([value if isinstance(value, int | float) else -1.0 for value in values])
    return list(zip(*columns, strict=True))


def named(evaluations: Sequence[Evaluation], boring: str | None) -> Evaluation:
    """The evaluation at that boring or, without a name, at the one that governs."""
    by_name = {evaluation.facts.projects[0].boring: evaluation for evaluation in evaluations}
    if boring is not None and boring not in by_name:
        names = ", ".join(filter(None, by_name)) or "-"
        text = Text(
            f"the project has no boring {boring}; its borings are: {names}",
            f"ボーリング {boring} はありません。プロジェクトの孔名: {names}",
        )
        raise InputError(text, field="boring")
    return governing(evaluations) if boring is None else by_name[boring]


def worst_verdict(evaluations: Sequence[Evaluation]) -> str:
    return max((verdicts(evaluation)[0] for evaluation in evaluations), key=VERDICTS.index)


def borings_of(evaluations: Sequence[Evaluation]) -> list[dict[str, Any]]:
    """Each boring's verdict and main values. Empty for a project that lists no borings."""
    if not evaluations[0].facts.projects[0].boring:
        return []
    chosen = governing(evaluations)
    edition = chosen.edition
    shown = [
        rule_id
        for rule_id in dict.fromkeys([*edition.data["governing"], *edition.data["headline"]])
        if any(rule_statuses(each, edition[rule_id])[0] != Status.NOT_APPLICABLE for each in evaluations)
    ]
    binding = (
        [rule for rule in edition.values() if rule.binding and rule.has_result]
        if len(evaluations) > 1
        else []
    )
    return [
        {
            "name": evaluation.facts.projects[0].boring,
            "governs": evaluation is chosen,
            "verdict": verdicts(evaluation)[0],
            "values": {rule_id: _value(evaluation, rule_id) for rule_id in shown},
            "unmet": {
                rule.id: str(status)
                for rule in binding
                if (status := Status(int(rule_statuses(evaluation, rule)[0]))) > Status.PASS
            },
        }
        for evaluation in evaluations
    ]


def _value(evaluation: Evaluation, rule_id: str) -> Any:
    values = plain(evaluation.pool.python(evaluation.column(rule_id)))
    return values[0] if evaluation.edition[rule_id].scope == FACILITY else values
