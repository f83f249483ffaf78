"""Which rows of each rule a report works in full.

A check is worked where it comes closest to failing, and an extreme where it is found. What those rows read
is worked in the same rows, so that a reader can follow one member or depth down to the inputs.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter

import numpy as np

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.explanation import excesses_of, telling_row
from taishin.evaluation.reductions import span_of, terms_of
from taishin.evaluation.results import Json
from taishin.evaluation.trace import Step, step_with_reads
from taishin.reports.wording.numbers import is_number
from taishin.rulebook.formula import OVER_ROWS, Call, Node, names_in
from taishin.rulebook.rules import Rule

MOST_ROWS = 4  # of one rule; the rest are in its table
_FEW = 2  # a step that reads more rows of one name is summing them
_EXTREMES = {"Largest": 1, "AtLargest": 1, "Smallest": -1, "AtSmallest": -1}
_OF_CHECK, _OF_EXTREME, _OF_OTHER = range(3)


@dataclass(frozen=True)
class WorkedRow:
    step: Step
    reads: Mapping[str, set[int]]  # by name, the rows read


def worked_rows(evaluation: Evaluation, results: Mapping[str, Json]) -> dict[str, list[WorkedRow]]:
    """By rule id. A check's governing row comes first."""
    edition = evaluation.edition
    graph = {rule_id: edition.dependencies(rule_id) for rule_id in edition}
    asked: dict[str, dict[int, int]] = {}  # by rule and row: how much it matters, 0 being most
    followed: dict[str, dict[int, None]] = {}  # by scope: the rows worked so far
    typical: dict[str, list[int]] = {}
    worked: dict[str, list[WorkedRow]] = {}

    def ask(name: str, row: int, rank: int) -> None:
        rows = asked.setdefault(name.partition(".")[0], {})
        rows[row] = min(rank, rows.get(row, rank))

    for rule_id in filter(results.__contains__, reversed(list(TopologicalSorter(graph).static_order()))):
        rule, result = edition[rule_id], results[rule_id]
        if rule.scope not in typical:
            typical[rule.scope] = _by_size(
                result for result in results.values() if result["for"] == rule.scope
            )
        preferred = [*followed.get(rule.scope, ()), *typical[rule.scope]]
        rows = _rows_for(evaluation, rule, result, asked.get(rule_id, {}), preferred)
        worked[rule_id] = []
        for row, rank in rows.items():
            step, reads = step_with_reads(evaluation, rule, row)
            worked[rule_id].append(WorkedRow(step, reads))
            followed.setdefault(rule.scope, {})[row] = None
            for name, own in reads.items():
                if len(own) <= _FEW and evaluation.reference(name).kind in ("rule", "output"):
                    for each in sorted(own):
                        ask(name, each, rank)
            if step.worked and step.worked.value is not None:
                for name, found in _extremes(evaluation, rule, row, step.worked.formula):
                    ask(name, found, _OF_EXTREME if not rule.scope else _OF_OTHER)
    return worked


def _rows_for(
    evaluation: Evaluation, rule: Rule, result: Json, asked: Mapping[int, int], preferred: list[int]
) -> dict[int, int]:
    if not rule.scope:
        return {0: _OF_OTHER}
    first, statuses = telling_row(result), result["row_statuses"]
    if first is None:
        return {}
    alike = [row for row, status in enumerate(statuses) if status == result["status"]]
    applying = [row for row in asked if row < len(statuses) and statuses[row] != "not_applicable"]
    own: dict[int, int] = {}
    if rule.kind == "check":
        own = {
            _governing(evaluation, rule, alike) if result["status"] != "not_applicable" else first: _OF_CHECK
        }
    elif rule.force and (numbered := [row for row in alike if is_number(result["value"][row])]):
        own = dict.fromkeys(
            (pick(numbered, key=result["value"].__getitem__) for pick in (min, max)), _OF_CHECK
        )
    elif not applying or (result["status"] != "computed" and not set(applying) & set(alike)):
        own = {next(filter(set(alike).__contains__, preferred), first): _OF_OTHER}
    rest = sorted((row for row in applying if row not in own), key=asked.__getitem__)
    # A row that only a passing remark reads is not worth a second working.
    wanted = [row for row in rest if asked[row] < _OF_OTHER] or ([] if own else rest[:1])
    return own | {row: asked[row] for row in sorted(wanted[: MOST_ROWS - len(own)])}


def _by_size(results: Iterable[Json]) -> list[int]:
    """Rows in which quantities are large come first: a working full of zeros shows nothing."""
    scores = Counter[int]()
    for result in results:
        sizes = {row: abs(value) for row, value in enumerate(result["value"] or ()) if is_number(value)}
        most = max(sizes.values(), default=0) or 1
        scores.update({row: round(100 * size / most) for row, size in sizes.items()})
    return [row for row, _ in scores.most_common()]


def _governing(evaluation: Evaluation, rule: Rule, rows: list[int]) -> int:
    """Of rows with one status, that in which the check's first inequality has the least to spare."""
    excess = {row: excess for row, excess, _ in excesses_of(evaluation, rule, rows)}
    return max(rows, key=lambda row: excess.get(row, -np.inf))


def _extremes(evaluation: Evaluation, rule: Rule, row: int, node: Node) -> Iterator[tuple[str, int]]:
    """The names under each Largest or Smallest, with the row in which it was found."""
    if not isinstance(node, Call) or node.op in ("If", "and", "or"):
        return
    if node.op not in OVER_ROWS:
        for argument in node.args:
            yield from _extremes(evaluation, rule, row, argument)
    elif node.op in _EXTREMES:
        interpreter, frame = (
            evaluation.interpreter(rule),
            evaluation.frame(rule.scope, np.array([row], np.intp)),
        )
        with np.errstate(all="ignore"):
            span = span_of(interpreter, node, frame)
            terms = terms_of(interpreter, node, frame, span)
        if not np.isnan(terms.column.values).all():
            position = np.nanargmax(_EXTREMES[node.op] * terms.column.values)
            found = int(terms.frame.rows_of(span.scope)[position])
            for name in names_in(node.args[0]):
                reference = evaluation.reference(name)
                if reference.kind in ("rule", "output") and reference.scope == span.scope:
                    yield name, found
