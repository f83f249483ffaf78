"""Matching the rows and values of two evaluations of the same facilities."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from taishin.evaluation.arithmetic import close, same
from taishin.evaluation.columns import EMPTY, NUMBER, POOLED, Column, Mask, assemble, empty
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import Index, spread
from taishin.evaluation.plain import plain
from taishin.rulebook.rules import FACILITY


@dataclass(frozen=True)
class Match:
    old_rows: Index | None  # for each new row: its old row, or -1. None when the rows are the same
    gained: Mask  # by facility
    lost: Mask


class Alignment:
    """Rows match by their key or name under matching parents, and otherwise by their order."""

    def __init__(self, old: Evaluation, new: Evaluation) -> None:
        self.old, self.new = old, new
        self.match = cache(self._match)

    def shares(self, name: str) -> bool:
        """Whether both editions have this name, for the same rows."""
        old, new = self.old.edition.resolve(name), self.new.edition.resolve(name)
        if old is None or new is None:
            return old is new
        same_rows = self.old.edition.lineage(old.scope) == self.new.edition.lineage(new.scope)
        return same_rows and (old.kind in ("rows", "table")) == (new.kind in ("rows", "table"))

    def carried(self, column: Column, scope: str) -> Column:
        """An old column on the new rows. A row that is new does not apply."""
        old_rows = self.match(scope).old_rows
        if old_rows is None:
            return column
        matched = np.flatnonzero(old_rows >= 0)
        blank = empty(len(old_rows), self.new.notes.one("not_applicable", scope))
        return assemble(len(old_rows), [(None, blank), (matched, column.take(old_rows[matched]))])

    def differing(self, left: Column, right: Column, scope: str) -> Mask:
        """The facilities in which two columns on the new rows differ, among rows of both editions."""
        size, notes = len(left.values), self.new.notes
        absent = np.isnan(left.values), np.isnan(right.values)
        differ = absent[0] != absent[1]
        if (neither := absent[0] & absent[1]).any():
            differ |= neither & (spread(notes.status(left.tags), size) != notes.status(right.tags))
        if EMPTY not in (left.kind, right.kind):
            equal = left.values == right.values
            if left.kind != right.kind:
                equal = np.zeros(size, np.bool_)
            elif left.kind == NUMBER:
                equal = close(left.values, right.values)
            elif left.kind == POOLED:
                equal = self.new.pool.apply(_equal, [left, right]).values == 1
            differ |= ~equal & ~absent[0] & ~absent[1]
        old_rows = self.match(scope).old_rows
        return _by_facility(self.new, scope, differ if old_rows is None else differ & (old_rows >= 0))

    def regrouped(self, scope: str, anchor: str) -> Mask:
        """The facilities where a row of `anchor`, present in both editions, gains or loses `scope` rows."""
        anchors, own = self.match(anchor).old_rows, self.match(scope).old_rows
        old_counts, counts = self.old.rows_under(scope, anchor)[0], self.new.rows_under(scope, anchor)[0]
        anchors = np.arange(len(counts)) if anchors is None else anchors
        differ = np.zeros(len(counts), np.bool_)
        if own is not None:
            differ[self.new.frame(scope).rows_of(anchor)[own < 0]] = True
        both = anchors >= 0
        differ[both] |= old_counts[anchors[both]] != counts[both]
        return _by_facility(self.new, anchor, differ & both)

    def _match(self, scope: str) -> Match:
        nowhere = np.zeros(self.new.size, np.bool_)
        if scope == FACILITY:
            return Match(None, nowhere, nowhere)
        above = self.match(self.new.edition[scope].scope).old_rows
        old, new = self.old.rows(scope), self.new.rows(scope)
        old_keys, new_keys = list(map(_key, old.items)), list(map(_key, new.items))
        if above is None and old_keys == new_keys and np.array_equal(old.counts, new.counts):
            return Match(None, nowhere, nowhere)
        numbers = {key: row for row, key in enumerate(_numbered(old.parents, old_keys))}
        parents = new.parents if above is None else above[new.parents]
        old_rows = np.array([numbers.get(key, -1) for key in _numbered(parents, new_keys)], np.intp)
        kept = np.zeros(old.size, np.bool_)
        kept[old_rows[old_rows >= 0]] = True
        return Match(
            old_rows, _by_facility(self.new, scope, old_rows < 0), _by_facility(self.old, scope, ~kept)
        )


def _by_facility(evaluation: Evaluation, scope: str, rows: Mask) -> Mask:
    if scope == FACILITY:
        return rows
    return np.bincount(evaluation.frame(scope).rows_of(FACILITY)[rows], minlength=evaluation.size) > 0


def _key(item: Any) -> Any:
    return item.get("key", item.get("name")) if isinstance(item, dict) else item


def _numbered(parents: Index, keys: list[Any]) -> list[tuple[int, str, int]]:
    seen: Counter[tuple[int, str]] = Counter()
    numbered = []
    for pair in zip(parents.tolist(), map(str, keys), strict=True):
        seen[pair] += 1
        numbered.append((*pair, seen[pair]))
    return numbered


def _equal(left: Any, right: Any) -> bool:
    if left is right:
        return True
    if isinstance(left, np.ndarray) or isinstance(right, np.ndarray):
        return np.array_equal(left, right)
    if isinstance(left, Mapping) and isinstance(right, Mapping):
        return left.keys() == right.keys() and all(_equal(left[key], right[key]) for key in left)
    if isinstance(left, tuple | list) and isinstance(right, tuple | list):
        if all(isinstance(word, str) for word in (*left, *right)):
            return same(tuple(left), tuple(right))
        return len(left) == len(right) and all(map(_equal, left, right))
    return bool(plain(left) == plain(right))
