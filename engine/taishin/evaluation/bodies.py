"""One rule on a frame: whether it applies, then its cases, its solver or its question."""

from dataclasses import dataclass

from taishin.evaluation.arithmetic import round_half_up
from taishin.evaluation.columns import EMPTY, NUMBER, TRUTH, Column, Mask, assemble, empty
from taishin.evaluation.frames import Frame
from taishin.evaluation.interpreter import Interpreter
from taishin.evaluation.judgements import decisions
from taishin.evaluation.logic import truth_of
from taishin.evaluation.notes import Index, Tags, take
from taishin.evaluation.progress import NO_CASE, Fork
from taishin.evaluation.selections import chosen, within
from taishin.evaluation.shortcuts import compute_shared, quicker_on_all
from taishin.evaluation.solver_calls import call_solver
from taishin.language import Text
from taishin.rulebook.formula import Call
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


@dataclass(slots=True)
class _Rest:
    """The rows that no case has taken yet."""

    frame: Frame
    rows: Index | None = None  # where the rows of `frame` are in the rule's own frame
    assumed: Tags = 0  # what the conditions so far rest on
    open: Mask | None = None  # while `frame` still holds other rows too

    def only(self, mask: Mask | None) -> "_Rest":
        picked = None if mask is None else chosen(mask)
        if picked is None:
            return _Rest(self.frame, self.rows, self.assumed)
        return _Rest(self.frame.take(picked), within(self.rows, picked), take(self.assumed, picked))


def evaluate_rule(interpreter: Interpreter, frame: Frame) -> Outcome:
    evaluation = interpreter.evaluation
    parts: list[tuple[Index | None, Column]] = []
    forks: list[Fork] = []
    rest, cases = _Rest(frame), branches(interpreter.rule)

    def outcome(case: Case, rows: _Rest) -> tuple[Index | None, Column]:
        return rows.rows, interpreter.tagged(_outcome(interpreter, case, rows.frame), rows.assumed)

    for position, (number, case) in enumerate(cases):
        if case.when is None:
            forks.append(Fork(number, rest.rows, rest.open))
            if (
                rest.rows is None
                and rest.open is not None
                and quicker_on_all(evaluation, case.formula, rest.open)
            ):
                parts.insert(0, outcome(case, rest))  # under the other cases
            else:
                parts.append(outcome(case, rest.only(rest.open)))
            break
        if rest.open is not None and not quicker_on_all(evaluation, case.when, rest.open):
            rest = rest.only(rest.open)
        test = truth_of(interpreter, case.when, rest.frame).only(rest.open)
        rest.assumed = evaluation.notes.union(rest.assumed, test.tags)
        fails = test.fails if rest.open is None else test.fails & rest.open
        if test.unknown is not None:
            undecided = rest.only(test.unknown)
            parts.append((undecided.rows, empty(undecided.frame.size, undecided.assumed)))
        taken, passed_on = test.holds.any(), fails.any()
        if taken:
            if passed_on and test.unknown is None and rest.open is None:
                compute_shared(interpreter, case, cases[position + 1][1], rest.frame)
            forks.append(Fork(number, rest.rows, test.holds))
            parts.append(outcome(case, rest.only(test.holds)))
        if not passed_on:
            break
        if taken or test.unknown is not None:
            rest.open = fails
    return Outcome(_finished(interpreter, assemble(frame.size, parts)), forks)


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
