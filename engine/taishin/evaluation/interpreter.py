"""A formula on a frame of rows. A branch is evaluated only on the rows that take it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from taishin.evaluation import reductions, tables
from taishin.evaluation.arithmetic import NUMERIC, ON_LISTS
from taishin.evaluation.columns import (
    NUMBER,
    POOLED,
    TRUTH,
    Column,
    Mask,
    assemble,
    constant,
    empty,
    is_constant,
)
from taishin.evaluation.frames import Frame
from taishin.evaluation.logic import truth_of
from taishin.evaluation.notes import Index, Tags, where
from taishin.evaluation.selections import chosen, within
from taishin.language import Text
from taishin.rulebook.formula import LOGICAL, OVER_ROWS, TABLE_FUNCTIONS, Call, Constant, Name, Node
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
        if op in LOGICAL:
            return truth_of(self, node, frame).column()
        if op in OVER_ROWS:
            return reductions.over_rows(self, node, frame)
        if op in TABLE_FUNCTIONS:
            return tables.from_table(self, node, frame)
        if op in ON_LISTS:
            if not node.args:
                return self._constant((), frame.size)
            columns = [self.evaluate(argument, frame) for argument in node.args]
            return self.tagged(self.evaluation.pool.apply(ON_LISTS[op], columns), self.tags_of(columns))
        if op == "Outer":
            assert frame.outer
            return self.evaluate(node.args[0], frame.outer[0].take(frame.outer[1]))
        return self._keyed(node, frame) if op == "Keyed" else self._choice(node, frame)

    def tags_of(self, columns: Sequence[Column]) -> Tags:
        tags: Tags = 0
        for column in columns:
            tags = self.evaluation.notes.union(tags, column.tags)
        return tags

    def tagged(self, column: Column, tags: Tags) -> Column:
        if isinstance(tags, int) and not tags:
            return column
        return Column(column.values, column.kind, self.evaluation.notes.union(column.tags, tags))

    def stop(self, kind: str, text: Text | None = None) -> int:
        return self.evaluation.notes.one(kind, self.rule.id, text)

    def inapplicable(self, column: Column) -> Mask:
        gaps = column.gaps()
        if gaps is None:
            return np.zeros(len(column.values), np.bool_)
        return gaps & self.evaluation.notes.inapplicable(column.tags)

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

    def _choice(self, node: Call, frame: Frame) -> Column:
        test = truth_of(self, node.args[0], frame)
        parts: list[tuple[Index | None, Column]] = []
        for branch, taking in ((node.args[1], test.holds), (node.args[2], test.fails)):
            if taking.any():
                rows = chosen(taking)
                parts.append((rows, self.evaluate(branch, frame.take(rows))))
        return self.tagged(assemble(frame.size, parts), test.tags)

    def _keyed(self, node: Call, frame: Frame) -> Column:
        pattern, keys = format_formula(node.args[0]), self.evaluate(node.args[1], frame)
        parts: list[tuple[Index | None, Column]] = []
        known = np.flatnonzero(~np.isnan(keys.values))
        for code in sorted(set(keys.values[known].tolist())):
            rows = within(known, chosen(keys.values[known] == code))
            key = self.evaluation.pool.objects[int(code)] if keys.kind == POOLED else code
            parts.append((rows, self.read(pattern.replace("*", key_text(key)), frame.take(rows))))
        return self.tagged(assemble(frame.size, parts), keys.tags)
