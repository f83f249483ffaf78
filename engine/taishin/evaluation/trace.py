"""How a value came about: the branch taken and the formula with its numbers put in.

Nothing is recorded while rules run. Every value is remembered, so a step is worked out again on demand.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from graphlib import TopologicalSorter
from typing import Any

import numpy as np

from taishin.evaluation.bodies import branches
from taishin.evaluation.columns import Column
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.frames import Frame
from taishin.evaluation.interpreter import Interpreter
from taishin.evaluation.notes import Index
from taishin.evaluation.reductions import span_of, terms_of
from taishin.language import Text
from taishin.rulebook.formula import OVER_ROWS, TABLE_FUNCTIONS, Call, Constant, Name, Node
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Case, Rule
from taishin.rulebook.table_amendment import row_key

MAX_TERMS = 12  # a longer sum or list is shown by its value or its name
_EXPANSIONS = {"Sum": "+", "Largest": "Max", "Smallest": "Min"}


@dataclass(frozen=True)
class Worked:
    formula: Node
    numbers: Node
    value: Any


@dataclass(frozen=True)
class TableRow:
    table: str
    cells: dict[str, Any]


@dataclass(frozen=True)
class Step:
    """One rule in one row."""

    row: int
    conditions: tuple[Worked, ...] = ()  # those tried, in order
    case: Case | None = None  # None when a condition could not be decided
    worked: Worked | None = None
    arguments: tuple[tuple[str, Worked], ...] = ()  # of a solver, or what a question is about
    table_rows: tuple[TableRow, ...] = ()


def steps_of(evaluation: Evaluation, rule: Rule, rows: Sequence[int]) -> list[Step]:
    """An overridden row has a step with nothing in it."""
    return _steps(evaluation.interpreter(rule), rows)


def step_with_reads(evaluation: Evaluation, rule: Rule, row: int) -> tuple[Step, dict[str, set[int]]]:
    """One row's step, and the rows of each name that it read."""
    used: dict[str, set[int]] = {}

    def read(name: str, frame: Frame) -> Column:
        used.setdefault(name, set()).update(frame.rows_of(evaluation.reference(name).scope).tolist())
        return evaluation.read(name, frame)

    return _steps(replace(evaluation.interpreter(rule), read=read), [row])[0], used


def ancestry(evaluation: Evaluation, rule: Rule, rows: Sequence[int]) -> dict[str, list[int]]:
    """Every rule, key and field that those rows rest on, with the rows used; users come first."""
    edition = evaluation.edition
    used: dict[str, set[int]] = {rule.id: set(rows)}

    def read(name: str, frame: Frame) -> Column:
        reference = evaluation.reference(name)
        owner = str(reference.rule) if reference.kind == "output" else name
        used.setdefault(owner, set()).update(frame.rows_of(reference.scope).tolist())
        if reference.kind == "field" and not edition.source_of(reference.scope):
            parents = evaluation.rows(reference.scope).parents[frame.rows_of(reference.scope)]
            used.setdefault(reference.scope, set()).update(parents.tolist())
        return evaluation.read(name, frame)

    graph = {rule_id: edition.dependencies(rule_id) for rule_id in edition.upstream(rule.id)}
    order = list(TopologicalSorter(graph).static_order())[::-1]
    for rule_id in order:
        if rule_id in used:
            _steps(replace(evaluation.interpreter(edition[rule_id]), read=read), sorted(used[rule_id]))
    return {name: sorted(used[name]) for name in dict.fromkeys([*order, *used]) if name in used}


def _steps(interpreter: Interpreter, rows: Sequence[int]) -> list[Step]:
    evaluation, rule = interpreter.evaluation, interpreter.rule
    steps = {row: Step(row) for row in rows}
    overridden = rule.overridable and rule.id in evaluation.facts.overrides
    rest = np.array([] if overridden else rows, np.intp)

    def work(formula: Node, rows: Index) -> list[Worked]:
        frame = evaluation.frame(rule.scope, rows)
        substitution = _Substitution(interpreter, [])
        with np.errstate(all="ignore"):
            values = evaluation.pool.python(interpreter.evaluate(formula, frame))
            numbers = substitution.of(formula, frame)
        for row, table_row in substitution.table_rows:
            steps[row] = replace(
                steps[row], table_rows=(*(r for r in steps[row].table_rows if r != table_row), table_row)
            )
        return [Worked(formula, *pair) for pair in zip(numbers, values, strict=True)]

    for _, case in branches(rule):
        taken, rest = rest, rest[:0]
        if case.when and taken.size:
            # `applies` is shown as written, not as the negation that guards the rule.
            guard = isinstance(case.when, Call) and case.when.args[0] is rule.applies
            tests = work(rule.applies if guard and rule.applies else case.when, taken)
            for row, test in zip(taken.tolist(), tests, strict=True):
                steps[row] = replace(steps[row], conditions=(*steps[row].conditions, test))
            taken, rest = (
                taken[[t.value is not guard and t.value is not None for t in tests]],
                taken[[t.value is guard for t in tests]],
            )
        if not taken.size:
            continue
        worked = work(case.formula, taken) if case.formula else [None] * taken.size
        named = {} if case.refusal else {**rule.arguments, **{format_formula(f): f for f in rule.about}}
        arguments = {name: work(formula, taken) for name, formula in named.items()}
        for position, row in enumerate(taken.tolist()):
            own = tuple((name, each[position]) for name, each in arguments.items())
            steps[row] = replace(steps[row], case=case, worked=worked[position], arguments=own)
    return list(steps.values())


@dataclass(frozen=True)
class _Substitution:
    """Follows the evaluator down a formula, so a name in a branch not taken stays a name."""

    interpreter: Interpreter
    table_rows: list[tuple[int, TableRow]]

    def of(self, node: Node, frame: Frame) -> list[Node]:
        if isinstance(node, Constant) or frame.size == 0:
            return [node] * frame.size
        if isinstance(node, Name) or node.op in ("Given", "Applies", "Outer", "Keyed"):
            return self._value(node, frame)
        if node.op in OVER_ROWS:
            return self._expanded(node, frame) if node.op in _EXPANSIONS else self._value(node, frame)
        if node.op in TABLE_FUNCTIONS:
            self._note_table_rows(node, frame)
            return self._value(node, frame)
        reach = self._reach(node, frame)
        arguments = [
            self._where(argument, frame, mask) for argument, mask in zip(node.args, reach, strict=True)
        ]
        return [_tidied(node.op, tuple(each[row] for each in arguments)) for row in range(frame.size)]

    def _reach(self, call: Call, frame: Frame) -> list[Any]:
        """For each argument, the rows in which it was evaluated."""
        everywhere = np.ones(frame.size, np.bool_)
        if call.op == "If":
            test = self.interpreter.evaluate(call.args[0], frame).values
            return [everywhere, test == 1, test == 0]
        if call.op in ("and", "or"):
            before = [Call(call.op, call.args[:count]) for count in range(1, len(call.args))]
            return [
                everywhere,
                *(self.interpreter.evaluate(b, frame).values != (call.op == "or") for b in before),
            ]
        return [everywhere] * len(call.args)

    def _where(self, node: Node, frame: Frame, mask: Any) -> list[Node]:
        reached = iter(self.of(node, frame.take(np.flatnonzero(mask))))
        return [next(reached) if taken else node for taken in mask.tolist()]

    def _value(self, node: Node, frame: Frame) -> list[Node]:
        values = self.interpreter.evaluation.pool.python(self.interpreter.evaluate(node, frame))
        return [_shown(value) or node for value in values]

    def _expanded(self, call: Call, frame: Frame) -> list[Node]:
        terms = terms_of(self.interpreter, call, frame, span_of(self.interpreter, call, frame))
        counts = np.bincount(terms.groups, minlength=frame.size)
        totals = self._value(call, frame)
        short = np.array(
            [0 < n <= MAX_TERMS and total is not call for n, total in zip(counts, totals, strict=True)]
        )
        parts = iter(self.of(call.args[0], terms.frame.take(np.flatnonzero(short[terms.groups]))))
        op = _EXPANSIONS[call.op]
        for row in np.flatnonzero(short).tolist():
            own = [next(parts) for _ in range(counts[row])]
            totals[row] = (
                reduce(lambda a, b: Call(op, (a, b)), own)
                if op == "+" or len(own) == 1
                else Call(op, tuple(own))
            )
        return totals

    def _note_table_rows(self, call: Call, frame: Frame) -> None:
        if frame.outer:
            return
        name = format_formula(call.args[0]).partition(".")[0]
        table, pool = self.interpreter.table(name), self.interpreter.evaluation.pool
        keys = zip(
            *(pool.python(self.interpreter.evaluate(key, frame)) for key in call.args[1:]), strict=True
        )
        for row, key in zip(frame.rows_of(self.interpreter.rule.scope).tolist(), keys, strict=True):
            found = [cells for cells in table.rows if row_key(cells, table.keys) == row_key(key, table.keys)]
            if call.op == "Interpolate" and not found and key[0] is not None:
                found = [c for c in table.rows if c[0] < key[0]][-1:] + [
                    c for c in table.rows if c[0] > key[0]
                ][:1]
            self.table_rows.extend(
                (row, TableRow(name, dict(zip(table.columns, c, strict=True)))) for c in found
            )


def _tidied(op: str, args: tuple[Node, ...]) -> Node:
    """Conditions that are plainly true or false are folded away, and so is what they make irrelevant."""
    truths = [
        arg.value if isinstance(arg, Constant) and isinstance(arg.value, bool) else None for arg in args
    ]
    if op == "If" and truths[0] is not None:
        return args[1 if truths[0] else 2]
    if op == "not" and truths[0] is not None:
        return Constant(not truths[0])
    if op in ("and", "or"):
        if (op == "or") in truths:
            return Constant(op == "or")
        args = tuple(arg for arg, truth in zip(args, truths, strict=True) if truth is None)
        if len(args) < 2:
            return args[0] if args else Constant(op == "and")
    return Call(op, args)


def _shown(value: Any) -> Node | None:
    if isinstance(value, bool | float | str | Text):
        return Constant(value)
    if isinstance(value, tuple) and len(value) <= MAX_TERMS:
        items = [_shown(item) for item in value]
        return Call("List", tuple(item for item in items if item)) if all(items) else None
    return None
