"""The rows that a formula is being evaluated on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np

from taishin.evaluation.columns import Column
from taishin.evaluation.notes import Index, Tags
from taishin.evaluation.selections import Selection


@dataclass(frozen=True)
class Rows:
    """All the rows of one scope, such as every layer of every facility, in the order of their parents."""

    lists: Sequence[Sequence[Any]]  # for each parent row
    tags: Tags = 0  # for each parent row: what its list assumes, or why there is none

    @cached_property
    def counts(self) -> Index:
        return np.fromiter(map(len, self.lists), np.intp, len(self.lists))

    @cached_property
    def parents(self) -> Index:
        return np.repeat(np.arange(len(self.lists)), self.counts)

    @cached_property
    def positions(self) -> Index:
        """Counted from 0 within the parent."""
        return np.arange(self.size) - (np.cumsum(self.counts) - self.counts)[self.parents]

    @cached_property
    def items(self) -> list[Any]:
        return list(chain.from_iterable(self.lists))

    @property
    def size(self) -> int:
        return len(self.parents)


@dataclass(slots=True)
class Frame:
    """For each scope in reach, which of its rows each row of the frame stands on; None is all, in order."""

    size: int
    index: Mapping[str, Selection | None]
    outer: "tuple[Frame, Index] | None" = (
        None  # inside a sum: the frame around it, and each row's place there
    )

    def take(self, rows: Index | None) -> "Frame":
        if rows is None:
            return self
        index = {scope: Selection(rows, own) for scope, own in self.index.items()}
        return Frame(len(rows), index, self.outer and (self.outer[0], self.outer[1][rows]))

    def rows_of(self, scope: str) -> Index:
        own = self.index[scope]
        return np.arange(self.size) if own is None else own.rows

    def pick(self, column: Column, scope: str) -> Column:
        """A column of all the scope's rows, as the frame sees it."""
        own = self.index[scope]
        return column if own is None else own.of(column)
