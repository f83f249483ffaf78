"""One rule on a frame: whether it applies, then its cases, its solver or its question."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from taishin.evaluation.arithmetic import round_half_up
from taishin.evaluation.columns import EMPTY, NUMBER, TRUTH, Column, assemble, empty, has_gaps
from taishin.evaluation.frames import Frame, rows_at, within
from taishin.evaluation.interpreter import Interpreter
from taishin.evaluation.judgements import decisions
from taishin.evaluation.notes import Index, Tags, take
from taishin.evaluation.solver_calls import call_solver
from taishin.language import Text
from taishin.rulebook.formula import Call
from taishin.rulebook.rules import Case, Rule

NO_CASE = -1  # the rule does not apply, or a condition could not be decided
_UNCOVERED = Case(
    refusal="out_of_range", reason=Text("no case of the rule covers this", "該当する場合分けがありません")
)


@dataclass(frozen=True)
class Outcome:
    column: Column
    cases: Sequence[tuple[Index | None, int]] = ()  # rows, and the number of the case they took


def branches(rule: Rule) -> list[tuple[int, Case]]:
    """The rule's `applies`, its cases and the gap after them, as one list of numbered cases."""
    guard = [(NO_CASE, Case(Call("not", (rule.applies,)), refusal="not_applicable"))] if rule.applies else []
    return [*guard, *enumerate(rule.cases or (Case(),)), (NO_CASE, _UNCOVERED)]


def evaluate_rule(interpreter: Interpreter, frame: Frame) -> Outcome:
    rule, notes = interpreter.rule, interpreter.evaluation.notes
    parts: list[tuple[Index | None, Column]] = []
    cases: list[tuple[Index | None, int]] = []
    rest: Index | None = None  # the rows that no case has taken yet
    assumed: Tags = 0  # for those rows: what the conditions so far rest on
    remaining = frame
    for number, case in branches(rule):
        if case.when is None:
            parts.append((rest, interpreter.tagged(_outcome(interpreter, case, remaining), assumed)))
            cases.append((rest, number))
            break
        test = interpreter.condition(case.when, remaining)
        assumed = notes.union(assumed, test.tags)
        if has_gaps(test.values):
            unknown = np.flatnonzero(np.isnan(test.values))
            parts.append((within(rest, unknown), empty(unknown.size, take(assumed, unknown))))
        taken = rows_at(test.values, 1)
        if taken is None or taken.size:
            outcome = _outcome(interpreter, case, remaining.take(taken))
            tags = assumed if taken is None else take(assumed, taken)
            taken = within(rest, taken)
            parts.append((taken, interpreter.tagged(outcome, tags)))
            cases.append((taken, number))
        if (left := rows_at(test.values, 0)) is not None:
            if not left.size:
                break
            rest, assumed, remaining = within(rest, left), take(assumed, left), remaining.take(left)
    return Outcome(_finished(interpreter, assemble(frame.size, parts)), cases)


def _outcome(interpreter: Interpreter, case: Case, frame: Frame) -> Column:
    evaluation, rule = interpreter.evaluation, interpreter.rule
    if case.refusal == "needs_input":
        wanted = [
            empty(frame.size, evaluation.facts.asking_for(name, frame, case.note)) for name in case.needs
        ]
        return empty(frame.size, interpreter.tags_of(wanted))
    if case.refusal:
        return empty(frame.size, interpreter.stop(case.refusal, case.reason))
    if case.formula is None:
        column = call_solver(interpreter, frame) if rule.solver else decisions(interpreter, frame)
    else:
        column = interpreter.evaluate(case.formula, frame)
    if case.assume:
        column = interpreter.tagged(column, evaluation.notes.one("assumption", rule.id, case.assume))
    return interpreter.tagged(column, evaluation.provenance_tag(rule.id))


def _finished(interpreter: Interpreter, column: Column) -> Column:
    rule = interpreter.rule
    if rule.kind == "check":
        column.of_kind(TRUTH)
    if rule.round is not None and column.kind != EMPTY:
        return Column(round_half_up(column.of_kind(NUMBER), rule.round), NUMBER, column.tags)
    return column
