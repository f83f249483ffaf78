"""Conditions, which in each row hold, fail or cannot be decided."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from taishin.evaluation.arithmetic import same, satisfied
from taishin.evaluation.columns import NUMBER, POOLED, TRUTH, Column, Mask, common_kind, constant, is_constant
from taishin.evaluation.frames import Frame
from taishin.evaluation.notes import STOPS, Index, Tags, where
from taishin.evaluation.selections import chosen
from taishin.evaluation.shortcuts import quicker_on_all
from taishin.rulebook.formula import LOGICAL, Call, Constant, Node

if TYPE_CHECKING:
    from taishin.evaluation.interpreter import Interpreter


@dataclass(slots=True)
class Truth:
    """Masks are an eighth the size of a column, so a condition becomes one only if it is kept as a value."""

    holds: Mask
    unknown: Mask | None  # None when every row is decided
    tags: Tags

    @property
    def possible(self) -> Mask:
        return self.holds if self.unknown is None else self.holds | self.unknown

    @property
    def fails(self) -> Mask:
        return ~self.possible

    def negated(self) -> "Truth":
        return Truth(self.fails, self.unknown, self.tags)

    def only(self, rows: Mask | None) -> "Truth":
        """The other rows fail, and have no notes."""
        if rows is None:
            return self
        unknown = None if self.unknown is None else self.unknown & rows
        return Truth(self.holds & rows, _if_any(unknown), where(rows, self.tags, 0))

    def column(self) -> Column:
        if self.unknown is None and np.count_nonzero(self.holds) in (0, len(self.holds)):
            return Column(constant(float(self.holds.any()), len(self.holds)), TRUTH, self.tags)
        values = self.holds.astype(np.float64)
        if self.unknown is not None:
            values[self.unknown] = np.nan
        return Column(values, TRUTH, self.tags)


def truth_of(interpreter: "Interpreter", node: Node, frame: Frame) -> Truth:
    if not isinstance(node, Call) or node.op not in LOGICAL or not frame.size:
        return _from_column(interpreter.evaluate(node, frame))
    match node.op:
        case "and":
            return _every(interpreter, node.args, frame, True)
        case "or":
            return _every(interpreter, node.args, frame, False).negated()
        case "not":
            return truth_of(interpreter, node.args[0], frame).negated()
        case "Given" | "Applies":
            column = interpreter.evaluate(node.args[0], frame)
            holds = column.present() if node.op == "Given" else ~interpreter.inapplicable(column)
            return Truth(holds, None, interpreter.evaluation.notes.without(column.tags, STOPS))
    return _comparison(interpreter, node, frame)


def _from_column(column: Column) -> Truth:
    values = column.of_kind(TRUTH)
    holds = np.full(len(values), values[0] == 1) if is_constant(values) else values == 1
    return Truth(holds, column.gaps(), column.tags)


def _comparison(interpreter: "Interpreter", call: Call, frame: Frame) -> Truth:
    left, right = (interpreter.evaluate(argument, frame) for argument in call.args)
    tags = interpreter.tags_of([left, right])
    if call.op not in ("==", "!="):
        holds = satisfied(call.op, left.of_kind(NUMBER), right.of_kind(NUMBER))
    elif common_kind(left.kind, right.kind) != POOLED:
        holds = satisfied(call.op, left.values, right.values)
    elif Constant in map(type, call.args):
        # A word is pooled once, so its number stands for it. Lists can be equal under different numbers.
        holds = (np.equal if call.op == "==" else np.not_equal)(left.values, right.values)
    else:
        holds = interpreter.evaluation.pool.apply(same, [left, right]).values == (call.op == "==")
    unknown = _either(left.gaps(), right.gaps())
    return Truth(holds if unknown is None else holds & ~unknown, unknown, tags)


def _every(interpreter: "Interpreter", operands: tuple[Node, ...], frame: Frame, wanted: bool) -> Truth:
    """Whether each operand is as wanted. One that is not decides the matter, and the rest are not asked."""

    def as_wanted(operand: Node, frame: Frame) -> Truth:
        truth = truth_of(interpreter, operand, frame)
        return truth if wanted else truth.negated()

    so_far = as_wanted(operands[0], frame)
    for operand in operands[1:]:
        possible = so_far.possible
        if not possible.any():
            break
        if quicker_on_all(interpreter.evaluation, operand, possible):
            right = as_wanted(operand, frame).only(possible)
        else:
            rows = chosen(possible)
            right = _widened(as_wanted(operand, frame.take(rows)), rows, frame.size)
        so_far = _both(interpreter, so_far, right)
    return so_far


def _both(interpreter: "Interpreter", left: Truth, right: Truth) -> Truth:
    """`right` was asked only where `left` is possible. Where it fails, the notes of `left` are irrelevant."""
    notes = interpreter.evaluation.notes
    holds = left.holds & right.holds
    tags = where(left.possible & right.fails, right.tags, notes.union(left.tags, right.tags))
    if left.unknown is None and right.unknown is None:
        return Truth(holds, None, tags)
    if (
        left.unknown is not None
        and right.unknown is not None
        and (both := left.unknown & right.unknown).any()
    ):
        # An operand that is merely unknown keeps the matter open, whatever the other does.
        still_open = both & ~(notes.inapplicable(left.tags) & notes.inapplicable(right.tags))
        tags = where(still_open, notes.without(tags, ["not_applicable"]), tags)
    return Truth(holds, _if_any(left.possible & right.possible & ~holds), tags)


def _widened(truth: Truth, rows: Index | None, size: int) -> Truth:
    """From some rows to all. The others fail, and have no notes."""
    if rows is None:
        return truth

    def placed(values: Mask) -> Mask:
        whole = np.zeros(size, np.bool_)
        whole[rows] = values
        return whole

    tags = truth.tags
    if not isinstance(tags, int) or tags:
        tags = np.zeros(size, np.intp)
        tags[rows] = truth.tags
    return Truth(placed(truth.holds), None if truth.unknown is None else placed(truth.unknown), tags)


def _if_any(mask: Mask | None) -> Mask | None:
    return mask if mask is not None and mask.any() else None


def _either(left: Mask | None, right: Mask | None) -> Mask | None:
    return right if left is None else left if right is None else left | right
