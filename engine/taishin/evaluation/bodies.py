"""One rule on a frame: whether it applies, then its cases, its solver or its question."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from taishin.evaluation.arithmetic import NUMERIC, round_half_up
from taishin.evaluation.columns import EMPTY, NUMBER, TRUTH, Column, assemble, empty
from taishin.evaluation.frames import Frame
from taishin.evaluation.interpreter import Interpreter
from taishin.evaluation.judgements import decisions
from taishin.evaluation.logic import truth_of
from taishin.evaluation.notes import Index, Tags, take
from taishin.evaluation.progress import NO_CASE, Fork
from taishin.evaluation.selections import chosen, within
from taishin.evaluation.solver_calls import call_solver
from taishin.language import Text
from taishin.rulebook.formula import COMPARISONS, Call, Name, Node
from taishin.rulebook.rules import Case, Rule

_UNCOVERED = Case(
    refusal="out_of_range", reason=Text("no case of the rule covers this", "該当する場合分けがありません")
)


@dataclass(frozen=True)
class Outcome:
    column: Column
    forks: list[Fork]


def branches(rule: Rule) -> list[tuple[int, Case]]:
    """The rule's `applies`, its cases and the gap after them, as one list of numbered cases."""
    guard = [(NO_CASE, Case(Call("not", (rule.applies,)), refusal="not_applicable"))] if rule.applies else []
    return [*guard, *enumerate(rule.cases or (Case(),)), (NO_CASE, _UNCOVERED)]


def evaluate_rule(interpreter: Interpreter, frame: Frame) -> Outcome:
    notes = interpreter.evaluation.notes
    parts: list[tuple[Index | None, Column]] = []
    forks: list[Fork] = []
    rest: Index | None = None  # the rows that no case has taken yet
    assumed: Tags = 0  # for those rows: what the conditions so far rest on
    remaining = frame
    cases = branches(interpreter.rule)
    for position, (number, case) in enumerate(cases):
        if case.when is None:
            parts.append((rest, interpreter.tagged(_outcome(interpreter, case, remaining), assumed)))
            forks.append(Fork(number))
            break
        test = truth_of(interpreter, case.when, remaining)
        assumed = notes.union(assumed, test.tags)
        forks.append(Fork(number, test.holds, test.unknown))
        if test.unknown is not None:
            unknown = np.flatnonzero(test.unknown)
            parts.append((within(rest, unknown), empty(unknown.size, take(assumed, unknown))))
        if test.holds.any():
            taken = chosen(test.holds)
            if taken is not None and test.unknown is None:
                _compute_shared(interpreter, case, cases[position + 1][1], remaining)
            outcome = _outcome(interpreter, case, remaining.take(taken))
            tags = assumed if taken is None else take(assumed, taken)
            parts.append((within(rest, taken), interpreter.tagged(outcome, tags)))
        if not (fails := test.fails).any():
            break
        if (left := chosen(fails)) is not None:
            rest, assumed, remaining = within(rest, left), take(assumed, left), remaining.take(left)
    return Outcome(_finished(interpreter, assemble(frame.size, parts)), forks)


def _compute_shared(interpreter: Interpreter, case: Case, following: Case, frame: Frame) -> None:
    """A rule that both sides of a fork are sure to ask for is computed in one go, instead of in two parts.

    Not for one project, whose steps are listed in the order of its formulas.
    """
    evaluation = interpreter.evaluation
    if evaluation.size > 1:
        later = set(_always_read(following.when or following.formula))
        for name in _always_read(case.formula):
            if name in later and name in evaluation.edition and name not in evaluation.finished:
                interpreter.read(name, frame)


def _always_read(formula: Node | None) -> Iterator[str]:
    if isinstance(formula, Name):
        yield formula.id
    elif isinstance(formula, Call) and (formula.op in NUMERIC or formula.op in COMPARISONS):
        for argument in formula.args:
            yield from _always_read(argument)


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
