"""The status of each row and each rule, and the verdict, for all facilities at once."""

import numpy as np

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.judgements import answers, decision_of
from taishin.evaluation.notes import Index, Status, spread
from taishin.rulebook.rules import FACILITY, Rule

VERDICTS = ("pass", "incomplete", "fail")


def row_statuses(evaluation: Evaluation, rule: Rule) -> Index:
    if rule.id not in evaluation.statuses:
        evaluation.statuses[rule.id] = _judged(evaluation, rule)
        evaluation.statuses[rule.id].setflags(write=False)
    return evaluation.statuses[rule.id]


def _judged(evaluation: Evaluation, rule: Rule) -> Index:
    column = evaluation.column(rule.id)
    statuses = spread(evaluation.notes.status(column.tags), len(column.values)).copy()
    if rule.kind == "check":
        met = column.values == 1
    elif rule.accept is not None:
        met = np.array([value in rule.accept for value in evaluation.pool.python(column)], np.bool_)
    else:
        return statuses
    unmet = ~met & ~np.isnan(column.values)
    statuses[met] = Status.PASS
    statuses[unmet] = Status.DEVIATION if rule.force == "advice" else Status.FAIL
    if rule.kind == "check" and rule.force == "standard" and unmet.any():
        rows = np.flatnonzero(unmet)
        for row, found in zip(
            rows, answers(evaluation, rule, evaluation.frame(rule.scope, rows)), strict=True
        ):
            if found and not found[1] and decision_of(rule, found[0]["decision"]):
                statuses[row] = Status.DEVIATION
    return statuses


def rule_statuses(evaluation: Evaluation, rule: Rule) -> Index:
    """For each facility, the highest status among its rows. Rows that cannot be listed count too."""
    statuses = row_statuses(evaluation, rule)
    if rule.scope == FACILITY:
        return statuses
    listing = spread(evaluation.notes.status(evaluation.rows_under(rule.scope, FACILITY)[1]), evaluation.size)
    highest = np.where(listing == Status.COMPUTED, Status.NOT_APPLICABLE, listing)
    np.maximum.at(highest, evaluation.frame(rule.scope).rows_of(FACILITY), statuses)
    return highest


def verdicts(evaluation: Evaluation) -> list[str]:
    """An edition in which no binding rule applies has checked nothing, so that is no pass."""
    highest = np.zeros(evaluation.size, np.intp)
    for rule_id, definition in evaluation.edition.definitions.items():
        if definition.keys() & {"force", "check", "question", "use"}:
            rule = evaluation.edition[rule_id]
            if rule.binding and rule.has_result:
                highest = np.maximum(highest, rule_statuses(evaluation, rule))
    unsettled = (highest >= Status.NEEDS_JUDGEMENT) | (highest == Status.NOT_APPLICABLE)
    return [VERDICTS[level] for level in np.where(highest == Status.FAIL, 2, unsettled).tolist()]
