"""A formula on a frame of rows. A branch is evaluated only on the rows that take it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from taishin.evaluation import reductions, tables
from taishin.evaluation.arithmetic import NUMERIC, ON_LISTS, compare, same
from taishin.evaluation.columns import (
    NUMBER,
    POOLED,
    TRUTH,
    Column,
    Mask,
    assemble,
    common_kind,
    constant,
    empty,
    has_gaps,
    is_constant,
)
from taishin.evaluation.frames import Frame, chosen, rows_at, within
from taishin.evaluation.notes import STOPS, Index, Status, Tags, where
from taishin.language import Text
from taishin.rulebook.formula import COMPARISONS, OVER_ROWS, TABLE_FUNCTIONS, Call, Constant, Name, Node
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Rule, Table
from taishin.rulebook.table_amendment import key_text

if TYPE_CHECKING:
    from taishin.evaluation.evaluator import Evaluation


@dataclass(frozen=True)
class Interpreter:
    """Evaluates the formulas of one rule. `read` and `table` are where a what-if puts other values."""

    evaluation: "Evaluation"
    rule: Rule
    read: Callable[[str, Frame], Column]
    table: Callable[[str], Table]

    def evaluate(self, node: Node, frame: Frame) -> Column:
        if frame.size == 0:
            return empty(0, 0)
        if isinstance(node, Name):
            return self.read(node.id, frame)
        if isinstance(node, Constant):
            return self._constant(node.value, frame.size)
        op = node.op
        if op in NUMERIC:
            return self._numeric(node, [self.evaluate(argument, frame) for argument in node.args])
        if op in COMPARISONS:
            return self._comparison(
                op, self.evaluate(node.args[0], frame), self.evaluate(node.args[1], frame)
            )
        if op in OVER_ROWS:
            return reductions.over_rows(self, node, frame)
        if op in TABLE_FUNCTIONS:
            return tables.from_table(self, node, frame)
        if op in ON_LISTS:
            if not node.args:
                return self._constant((), frame.size)
            columns = [self.evaluate(argument, frame) for argument in node.args]
            return self.tagged(self.evaluation.pool.apply(ON_LISTS[op], columns), self.tags_of(columns))
        return self._control(node, frame)

    def condition(self, node: Node, frame: Frame) -> Column:
        column = self.evaluate(node, frame)
        column.of_kind(TRUTH)
        return column

    def tags_of(self, columns: Sequence[Column]) -> Tags:
        tags: Tags = 0
        for column in columns:
            tags = self.evaluation.notes.union(tags, column.tags)
        return tags

    def tagged(self, column: Column, tags: Tags) -> Column:
        return Column(column.values, column.kind, self.evaluation.notes.union(column.tags, tags))

    def stop(self, kind: str, text: Text | None = None) -> int:
        return self.evaluation.notes.one(kind, self.rule.id, text)

    def inapplicable(self, column: Column) -> Mask:
        mask = np.isnan(column.values)
        if mask.any():
            mask &= self.evaluation.notes.status(column.tags) == Status.NOT_APPLICABLE
        return mask

    def _constant(self, value: object, size: int) -> Column:
        if isinstance(value, bool | float):
            return Column(constant(float(value), size), TRUTH if isinstance(value, bool) else NUMBER)
        return Column(constant(float(self.evaluation.pool.code(value)), size), POOLED)

    def _numeric(self, node: Call, columns: list[Column]) -> Column:
        arguments = [column.of_kind(NUMBER) for column in columns]
        tags = self.tags_of(columns)
        if all(map(is_constant, arguments)):
            value = NUMERIC[node.op](*(argument[:1] for argument in arguments))[0]
            if math.isfinite(value):
                return Column(constant(value, len(arguments[0])), NUMBER, tags)
        values = NUMERIC[node.op](*arguments)
        if not math.isfinite(values.sum()):
            undefined = ~np.isfinite(values) & ~np.isnan(reduce(np.maximum, arguments))
            if undefined.any():
                part = format_formula(node)
                text = Text(f"{part} has no real, finite value here", f"{part} が有限の実数になりません")
                values = np.where(undefined, np.nan, values)
                tags = self.evaluation.notes.union(tags, where(undefined, self.stop("out_of_range", text), 0))
        return Column(values, NUMBER, tags)

    def _comparison(self, op: str, left: Column, right: Column) -> Column:
        tags = self.tags_of([left, right])
        if op not in ("==", "!="):
            return Column(compare(op, left.of_kind(NUMBER), right.of_kind(NUMBER)), TRUTH, tags)
        if common_kind(left.kind, right.kind) != POOLED:
            return Column(compare(op, left.values, right.values), TRUTH, tags)
        equal = self.evaluation.pool.apply(same, [left, right]).values
        return Column(equal if op == "==" else 1 - equal, TRUTH, tags)

    def _control(self, node: Call, frame: Frame) -> Column:
        first = node.args[0]
        match node.op:
            case "and" | "or":
                return self._connective(node, frame)
            case "not":
                column = self.condition(first, frame)
                if is_constant(column.values):
                    return Column(constant(1 - column.values[0], frame.size), TRUTH, column.tags)
                return Column(1 - column.values, TRUTH, column.tags)
            case "Given" | "Applies":
                column = self.evaluate(first, frame)
                present = constant(1, frame.size)
                if has_gaps(column.values):
                    absent = np.isnan(column.values) if node.op == "Given" else self.inapplicable(column)
                    present = constant(0, frame.size) if absent.all() else (~absent).astype(np.float64)
                return Column(present, TRUTH, self.evaluation.notes.without(column.tags, STOPS))
            case "Outer":
                assert frame.outer
                return self.evaluate(first, frame.outer[0].take(frame.outer[1]))
            case "Keyed":
                return self._keyed(node, frame)
        test = self.condition(first, frame)
        parts: list[tuple[Index | None, Column]] = []
        for branch, truth in ((node.args[1], 1), (node.args[2], 0)):
            rows = chosen(test.values == truth)
            if rows is None or rows.size:
                parts.append((rows, self.evaluate(branch, frame.take(rows))))
        return self.tagged(assemble(frame.size, parts), test.tags)

    def _connective(self, node: Call, frame: Frame) -> Column:
        """One operand that decides the matter (false in `and`, true in `or`) makes the others irrelevant."""
        notes, decisive = self.evaluation.notes, float(node.op == "or")
        so_far = self.condition(node.args[0], frame)
        for operand in node.args[1:]:
            known = not has_gaps(so_far.values)
            rows = rows_at(so_far.values, 1 - decisive) if known else chosen(so_far.values != decisive)
            if rows is not None and not rows.size:
                break
            right = self.condition(operand, frame.take(rows))
            if known and isinstance(so_far.tags, int) and not so_far.tags:
                # The left side is plainly known, and does not decide, so the right side is the answer.
                answer = Column(right.values, TRUTH, right.tags)
                so_far = assemble(frame.size, [(None, so_far), (rows, answer)])
                continue
            left = so_far.take(rows)
            decided = right.values == decisive
            values = np.where(decided, decisive, np.maximum(left.values, right.values))
            tags = where(decided, right.tags, notes.union(left.tags, right.tags))
            if (both := np.isnan(left.values) & np.isnan(right.values)).any():
                # An operand that is merely unknown keeps the matter open, whatever the other does.
                still_open = both & ~(self.inapplicable(left) & self.inapplicable(right))
                tags = where(still_open, notes.without(tags, ["not_applicable"]), tags)
            so_far = assemble(frame.size, [(None, so_far), (rows, Column(values, TRUTH, tags))])
        return so_far

    def _keyed(self, node: Call, frame: Frame) -> Column:
        pattern, keys = format_formula(node.args[0]), self.evaluate(node.args[1], frame)
        parts: list[tuple[Index | None, Column]] = []
        known = np.flatnonzero(~np.isnan(keys.values))
        for code in np.unique(keys.values[known]).tolist():
            rows = within(known, chosen(keys.values[known] == code))
            key = self.evaluation.pool.objects[int(code)] if keys.kind == POOLED else code
            parts.append((rows, self.read(pattern.replace("*", key_text(key)), frame.take(rows))))
        return self.tagged(assemble(frame.size, parts), keys.tags)
