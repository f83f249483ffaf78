"""A value for each row.

Every column is an array of floats. True and false are 1 and 0; words, lists and solver results are their
number in a pool. A row without a value is NaN, and its tag says why.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taishin.evaluation.notes import Index, Tags, spread, take
from taishin.language import Text
from taishin.rulebook.table_amendment import key_text

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

NUMBER, TRUTH, POOLED, EMPTY = "number", "truth", "pooled", "empty"
MAX_VALUES = 1_000_000  # in a list with the lists inside it, and in one rule's result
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


@dataclass(slots=True)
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


def too_many(count: int) -> tuple[str, str]:
    return (
        f"it gives {count:,} values, past the limit of {MAX_VALUES:,}; use fewer rows or shorter lists",
        f"値が {count:,} 個あり、上限の {MAX_VALUES:,} を超えています。行やリストを減らしてください",
    )


def constant(value: float, size: int) -> Floats:
    """One value for many rows takes no memory."""
    if size < _MANY:
        return np.full(size, value)
    values: Floats = np.ndarray((size,), np.float64, np.float64(value).tobytes(), strides=(0,))
    return values


def is_constant(values: Floats) -> bool:
    """Whether `constant` made these for many rows, so that work on the first does for all."""
    return values.strides == (0,) and values.size >= _MANY


def has_gaps(values: Floats) -> bool:
    """Whether any is NaN, which the least of them then is."""
    return bool(values.size) and math.isnan(values[0] if is_constant(values) else values.min())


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
    """One column from parts, each for some of its rows (None for all). A later part overwrites an earlier."""
    if parts and parts[-1][0] is None:
        return parts[-1][1]
    values, kind = np.empty(size), EMPTY
    if not parts or parts[0][0] is not None:
        values.fill(math.nan)
    tags: Tags = 0
    for rows, part in parts:
        chosen, kind = slice(None) if rows is None else rows, common_kind(kind, part.kind)
        values[chosen] = part.values[0] if is_constant(part.values) else part.values
        if not (isinstance(tags, int) and isinstance(part.tags, int) and part.tags == 0):
            tags = spread(tags, size)
            tags[chosen] = part.tags
    return Column(values, kind, tags)


class Pool:
    """Words, lists and other objects, each under one number."""

    def __init__(self) -> None:
        self.objects: list[Any] = []
        self._codes: dict[Any, int] = {}
        self._sizes: dict[int, int] = {}  # by id, for the pooled lists that hold lists

    def size(self, value: Any) -> int:
        return self._sizes.get(id(value), len(value)) if isinstance(value, tuple) else 1

    def code(self, value: Any) -> int:
        value = tuple(value) if isinstance(value, list) else value
        # Lists share their parts, so a few short rules can describe one too large ever to print or hash.
        size = sum(map(self.size, value)) + 1 if isinstance(value, tuple) and tuple in map(type, value) else 0
        if size > MAX_VALUES:
            raise RuleFault(*too_many(size))
        try:
            # The type keeps [True] apart from [1.0].
            key = (value, type(value[0])) if isinstance(value, tuple) and value else value
            code = self._codes.setdefault(key, len(self.objects))
        except TypeError:
            code = self._codes.setdefault(("object", id(value)), len(self.objects))
        if code == len(self.objects):
            self.objects.append(value)
            if size:
                self._sizes[id(value)] = size
        return code

    def column(self, values: Sequence[Any], absent: Tags = 0) -> Column:
        """Python values as a column; None takes the tag `absent`. Numbers among words become words."""
        types = set(map(type, values))
        kinds = {_kind_of(found) for found in types - {type(None)}}
        if not kinds:
            return empty(len(values), absent)
        if POOLED in kinds or len(kinds) > 1:
            if len(kinds) > 1:
                values = [key_text(value) if isinstance(value, int | float) else value for value in values]
            if types <= {str, type(None)}:
                codes = {word: word if word is None else self.code(word) for word in dict.fromkeys(values)}
                values = list(map(codes.__getitem__, values))
            else:
                values = [None if value is None else self.code(value) for value in values]
            kinds = {POOLED}
        array = np.array(values, np.float64)
        return Column(array, kinds.pop(), np.where(np.isnan(array), absent, 0) if type(None) in types else 0)

    def python(self, column: Column) -> list[Any]:
        """The column as Python values, with None where there is none."""
        values = column.values.tolist()
        if column.kind == POOLED:
            return [self.objects[int(code)] if code == code else None for code in values]
        if column.kind == TRUTH:
            return [bool(value) if value == value else None for value in values]
        return [value if value == value else None for value in values]

    def apply(self, function: Callable[..., Any], columns: Iterable[Column]) -> Column:
        """Call a Python function once for each distinct combination of values, where all are present."""
        columns = list(columns)
        if (quick := self._apply_by_code(function, columns)) is not None:
            return quick
        present = np.flatnonzero(~np.isnan(sum(column.values for column in columns)))
        firsts, positions = distinct_rows([column.take(present) for column in columns])
        arguments = [self.python(column.take(present[firsts])) for column in columns]
        found = self.column([function(*row) for row in zip(*arguments, strict=True)]).take(positions)
        size = len(columns[0].values)
        return assemble(size, [(None if present.size == size else present, found)])

    def _apply_by_code(self, function: Callable[..., Any], columns: list[Column]) -> Column | None:
        """Where only one column varies, and is pooled, its codes index the answers."""
        varying = [column for column in columns if not is_constant(column.values)]
        if len(varying) != 1 or varying[0].kind != POOLED or len(varying[0].values) < _MANY:
            return None
        if any(has_gaps(column.values) for column in columns):
            return None
        codes = varying[0].values.astype(np.intp)
        present = np.bincount(codes) > 0
        distinct = Column(np.flatnonzero(present).astype(np.float64), POOLED)
        firsts = np.zeros(len(distinct.values), np.intp)
        arguments = [self.python(distinct if each is varying[0] else each.take(firsts)) for each in columns]
        found = self.column([function(*row) for row in zip(*arguments, strict=True)])
        return found.take(np.cumsum(present) - 1).take(codes)


def distinct_rows(columns: Sequence[Column]) -> tuple[Index, Index]:
    """One row for each distinct combination of values (none NaN), and each row's position among those."""
    size = len(columns[0].values)
    codes = np.zeros(size, np.intp)
    if size <= 1:
        return codes, codes
    for column in columns:
        own = np.unique(column.values, return_inverse=True)[1] if column.kind == NUMBER else column.values
        codes = codes * (int(own.max()) + 1) + own.astype(np.intp)
        if codes.max() > 1_000_000:
            codes = np.unique(codes, return_inverse=True)[1]
        else:
            codes = (np.cumsum(np.bincount(codes) > 0) - 1)[codes]
    firsts = np.empty(codes.max() + 1, np.intp)
    firsts[codes] = np.arange(size)
    return firsts, codes


def _kind_of(found: type) -> str:
    if issubclass(found, bool | np.bool_):
        return TRUTH
    return NUMBER if issubclass(found, int | float | np.number) else POOLED
