"""A value for each row.

Every column is an array of floats. True and false are 1 and 0; words, lists and solver results are their
number in a pool. A row without a value is NaN, and its tag says why.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from taishin.evaluation.notes import Index, Tags, spread, take
from taishin.language import Text

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

NUMBER, TRUTH, POOLED, EMPTY = "number", "truth", "pooled", "empty"
_MANY = 1000  # rows, from which short cuts save more than they cost
_KIND_NAMES = {
    NUMBER: Text("a number", "数値"),
    TRUTH: Text("true or false", "真偽値"),
    POOLED: Text("a word or a list", "語句またはリスト"),
}


class RuleFault(Exception):
    """A mistake in a rule that shows only when it runs. The evaluator adds the rule's file and line."""

    def __init__(self, en: str, ja: str) -> None:
        super().__init__(en, ja)
        self.text = Text(en, ja)


@dataclass(slots=True, eq=False)
class Column:
    """Never changed once made; not frozen only because that would slow every operation."""

    values: Floats
    kind: str
    tags: Tags = 0

    def take(self, rows: Index | None) -> "Column":
        if rows is None:
            return self
        values = constant(self.values[0], len(rows)) if is_constant(self.values) else self.values.take(rows)
        return Column(values, self.kind, take(self.tags, rows))

    def of_kind(self, kind: str) -> Floats:
        common_kind(kind, self.kind)
        return self.values

    def gaps(self) -> Mask | None:
        """The rows without a value, or None if there are none."""
        values = self.values
        least = values[0] if is_constant(values) else values.min(initial=0)  # NaN if any is
        return np.isnan(values) if math.isnan(least) else None

    def present(self) -> Mask:
        if is_constant(self.values):
            return np.full(len(self.values), not math.isnan(self.values[0]))
        return ~np.isnan(self.values)


def constant(value: float, size: int) -> Floats:
    """One value for many rows takes no memory."""
    if size < _MANY:
        return np.full(size, value)
    values: Floats = np.ndarray((size,), np.float64, np.float64(value).tobytes(), strides=(0,))
    return values


def is_constant(values: Floats) -> bool:
    """Whether `constant` made these for many rows, so that work on the first does for all."""
    return values.strides == (0,) and values.size >= _MANY


def empty(size: int, tags: Tags) -> Column:
    return Column(constant(math.nan, size), EMPTY, tags)


def common_kind(expected: str, found: str) -> str:
    if EMPTY not in (expected, found) and expected != found:
        wanted, got = _KIND_NAMES[expected], _KIND_NAMES[found]
        raise RuleFault(
            f"{got.en} stands where {wanted.en} is needed; check the formula, and quote words",
            f"{wanted.ja}が必要な箇所に{got.ja}があります。式を確認し、語句は引用符で囲んでください",
        )
    return found if expected == EMPTY else expected


def assemble(size: int, parts: Sequence[tuple[Index | None, Column]]) -> Column:
    """One column from parts that share no row. A first part for all rows (None) lies under the others."""
    if parts and parts[-1][0] is None:
        return parts[-1][1]
    values, kind = np.empty(size), EMPTY
    placed = [(rows, part.values) for rows, part in parts]
    if sum(len(own) for _, own in placed) < size:
        values.fill(math.nan)
    elif parts and parts[0][0] is not None:
        # Filling is quicker than placing, so the longest constant part can go under the others.
        placed.sort(key=lambda part: -len(part[1]) * is_constant(part[1]))
        if is_constant(placed[0][1]):
            values.fill(placed.pop(0)[1][0])
    for rows, own in placed:
        values[slice(None) if rows is None else rows] = own[0] if is_constant(own) else own
    tags: Tags = 0
    for rows, part in parts:
        kind = common_kind(kind, part.kind)
        if not (isinstance(tags, int) and isinstance(part.tags, int) and part.tags == 0):
            tags = spread(tags, size)
            tags[slice(None) if rows is None else rows] = part.tags
    return Column(values, kind, tags)
