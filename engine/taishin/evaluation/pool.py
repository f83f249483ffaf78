"""Words, lists and solver results, which stand in a column as numbers."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from taishin.evaluation.columns import NUMBER, POOLED, TRUTH, Column, RuleFault, assemble, empty, is_constant
from taishin.evaluation.notes import Index, Tags, where
from taishin.rulebook.table_amendment import key_text

MAX_VALUES = 1_000_000  # in a list with the lists inside it, and in one rule's result


def too_many(count: int) -> tuple[str, str]:
    return (
        f"it gives {count:,} values, past the limit of {MAX_VALUES:,}; use fewer rows or shorter lists",
        f"値が {count:,} 個あり、上限の {MAX_VALUES:,} を超えています。行やリストを減らしてください",
    )


class Pool:
    """Equal objects share one number."""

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
        return Column(array, kinds.pop(), where(np.isnan(array), absent, 0) if type(None) in types else 0)

    def python(self, column: Column) -> list[Any]:
        """The column as Python values, with None where there is none."""
        values = column.values.tolist()
        if column.kind == POOLED:
            return [self.objects[int(code)] if code == code else None for code in values]
        if column.kind == TRUTH:
            return [bool(value) if value == value else None for value in values]
        return [value if value == value else None for value in values]

    def apply(self, function: Callable[..., Any], columns: Sequence[Column]) -> Column:
        """Call a Python function once for each distinct combination of values, where all are present."""
        return self.answer(lambda rows: self.column([function(*row) for row in rows]), columns)

    def answer(self, answers: Callable[[list[tuple[Any, ...]]], Column], columns: Sequence[Column]) -> Column:
        """As `apply`, with one call that gives a column for all the distinct combinations."""

        def asked(distinct: list[Column]) -> Column:
            return answers(list(zip(*map(self.python, distinct), strict=True)))

        gaps = [mask for column in columns if (mask := column.gaps()) is not None]
        varying = [column for column in columns if not is_constant(column.values)]
        if not gaps and len(varying) == 1 and varying[0].kind == POOLED:
            # The column's own numbers index the answers.
            codes = varying[0].values.astype(np.intp)
            if len(codes) >= len(self.objects):
                used = np.bincount(codes) > 0
                words = Column(np.flatnonzero(used).astype(np.float64), POOLED)
                firsts = np.zeros(len(words.values), np.intp)
                found = asked([words if each is varying[0] else each.take(firsts) for each in columns])
                return found.take(np.cumsum(used) - 1).take(codes)
        present = np.flatnonzero(~np.any(gaps, axis=0)) if gaps else None
        known = [column.take(present) for column in columns]
        firsts, positions = _distinct_rows(known)
        found = asked([column.take(firsts) for column in known]).take(positions)
        return assemble(len(columns[0].values), [(present, found)])


def _distinct_rows(columns: Sequence[Column]) -> tuple[Index, Index]:
    """One row for each distinct combination of values (none NaN), and each row's position among those."""
    size = len(columns[0].values)
    codes = np.zeros(size, np.intp)
    if size <= 1:
        return codes, codes
    for column in (column for column in columns if not is_constant(column.values)):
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
