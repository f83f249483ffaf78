"""What a value carries besides itself: why it is absent, and what it assumes.

Each row of a column holds one small integer, a tag, that stands for a set of notes.
"""

from collections.abc import Callable, Iterable
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taishin.language import Text

Index = NDArray[np.intp]
Tags = int | Index  # a plain int holds for every row; 0 is the empty set


class Status(IntEnum):
    """In rising order of concern: a rule over many rows has the highest status among them."""

    NOT_APPLICABLE = 0
    COMPUTED = 1
    PASS = 2
    DEVIATION = 3
    NEEDS_JUDGEMENT = 4
    NEEDS_INPUT = 5
    OUT_OF_RANGE = 6
    FAIL = 7

    def __str__(self) -> str:
        return self.name.lower()


class Note(NamedTuple):
    kind: str  # a key of STOPS, or assumption, unverified or override
    subject: str  # a project path or a rule id
    text: Text | None = None


# The notes that leave a row without a value. The first one present decides its status.
STOPS = {
    "not_applicable": Status.NOT_APPLICABLE,
    "out_of_range": Status.OUT_OF_RANGE,
    "needs_input": Status.NEEDS_INPUT,
    "needs_judgement": Status.NEEDS_JUDGEMENT,
}
OPEN = tuple(kind for kind in STOPS if kind != "not_applicable")  # a value is wanted, and there is none yet


class Notes:
    def __init__(self) -> None:
        self.sets: list[frozenset[Note]] = [frozenset()]
        self._tags = {self.sets[0]: 0}
        self._unions: dict[tuple[int, int], int] = {}
        self._statuses = [Status.COMPUTED]

    def tag(self, notes: Iterable[Note]) -> int:
        key = frozenset(notes)
        if key not in self._tags:
            self._tags[key] = len(self.sets)
            self.sets.append(key)
            kinds = {note.kind for note in key}
            self._statuses.append(next((STOPS[kind] for kind in STOPS if kind in kinds), Status.COMPUTED))
        return self._tags[key]

    def one(self, kind: str, subject: str, text: Text | None = None) -> int:
        return self.tag([Note(kind, subject, text)])

    def status(self, tags: Tags) -> Tags:
        return _mapped(tags, lambda tag: int(self._statuses[tag]))

    def inapplicable(self, tags: Tags) -> NDArray[np.bool_]:
        return np.asarray(self.status(tags) == Status.NOT_APPLICABLE)

    def without(self, tags: Tags, kinds: Iterable[str]) -> Tags:
        return _mapped(tags, lambda tag: self.tag(note for note in self.sets[tag] if note.kind not in kinds))

    def excused(self, tags: Tags) -> Tags:
        """A row that does not apply misses nothing, and keeps only what it assumes."""
        inapplicable = self.inapplicable(tags)
        return where(inapplicable, self.without(tags, STOPS), tags) if inapplicable.any() else tags

    def union(self, left: Tags, right: Tags) -> Tags:
        if isinstance(left, int):
            left, right = right, left
        if isinstance(right, int):
            constant = right
            return _mapped(left, lambda tag: self._union(tag, constant)) if constant else left
        assert not isinstance(left, int)
        joined: Index = np.maximum(left, right)
        both = np.flatnonzero((left != right) & (np.minimum(left, right) != 0))
        if both.size:
            (lefts, left_codes), (rights, right_codes) = _distinct(left[both]), _distinct(right[both])
            joined[both] = _mapped(
                left_codes * len(rights) + right_codes,
                lambda pair: self._union(lefts[pair // len(rights)], rights[pair % len(rights)]),
            )
        return joined

    def gather(self, tags: Tags, groups: Index, size: int) -> Tags:
        """The union of the tags in each of `size` groups."""
        if isinstance(tags, int):
            return where(np.bincount(groups, minlength=size) > 0, tags, 0)
        marked = np.flatnonzero(tags)
        if not marked.size:
            return 0
        tags, groups = tags[marked], groups[marked]
        distinct, _ = _distinct(tags)
        gathered = np.zeros(size, np.intp)
        if len(distinct) >= size:
            for group in _distinct(groups)[0]:
                members = set(tags[groups == group].tolist())
                gathered[group] = self.tag(note for tag in members for note in self.sets[tag])
        else:
            for tag in distinct:
                holders = np.flatnonzero(np.bincount(groups[tags == tag]))
                gathered[holders] = self.union(gathered[holders], tag)
        return gathered

    def _union(self, left: int, right: int) -> int:
        if (left, right) not in self._unions:
            self._unions[left, right] = self.tag(self.sets[left] | self.sets[right])
        return self._unions[left, right]


def where(mask: NDArray[np.bool_], chosen: Tags, otherwise: Tags) -> Tags:
    alike = isinstance(chosen, int) and isinstance(otherwise, int) and chosen == otherwise
    if alike or chosen is otherwise or not mask.any():
        return otherwise
    return chosen if mask.all() else np.where(mask, chosen, otherwise)


def take(tags: Tags, rows: Index | NDArray[np.bool_]) -> Tags:
    return tags if isinstance(tags, int) else tags[rows]


def spread(tags: Tags, size: int) -> Index:
    return np.full(size, tags, np.intp) if isinstance(tags, int) else tags


def _distinct(codes: Index) -> tuple[list[int], Index]:
    """The distinct codes, and each row's position among them. Counting is much quicker than sorting."""
    present = np.bincount(codes) > 0
    return np.flatnonzero(present).tolist(), (np.cumsum(present) - 1)[codes]


def _mapped(tags: Tags, function: Callable[[int], int]) -> Tags:
    if isinstance(tags, int):
        return function(tags)
    if tags.size <= 16:
        return np.array([function(tag) for tag in tags.tolist()], np.intp)
    distinct, codes = _distinct(tags)
    return np.array([function(tag) for tag in distinct], np.intp)[codes]
