"""How much of one rule has been computed."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taishin.evaluation.columns import Column, Mask, assemble, common_kind
from taishin.evaluation.notes import Index, spread
from taishin.evaluation.selections import Selection, chosen, within

NO_CASE = -1  # the rule does not apply, or a condition could not be decided


class Fork(NamedTuple):
    """A case, and the rows that took it."""

    number: int
    among: Index | None  # None is all, here and below
    taken: Mask | None


class Progress:
    """A rule is computed in parts, as rows ask for it. The parts are joined only if the whole is wanted."""

    def __init__(self, known: Column) -> None:
        self.size = len(known.values)
        done = known.present()
        self.done: Mask | None = None if done.all() else done  # None once every row is
        self._kind = known.kind
        self._parts: list[tuple[Index | None, Column]] = [(None, known)]
        self._forks: list[tuple[Index | None, Sequence[Fork]]] = []

    @property
    def column(self) -> Column:
        """Rows that are not done have no value and no notes."""
        if len(self._parts) > 1:
            self._parts = [(None, assemble(self.size, self._parts))]
        return self._parts[0][1]

    def lacking(self, asked: Selection | None) -> list[Selection | None]:
        """The asked rows that are not done, once each and in order, as one part or as none."""
        if self.done is None:
            return []
        wanted = ~self.done if asked is None else asked.mask(self.size) & ~self.done
        count = np.count_nonzero(wanted)
        if not count:
            return []
        if asked and count == len(asked.picked) < self.size and asked.ascending:
            return [asked]
        rows = chosen(wanted)
        return [None if rows is None else Selection(rows)]

    def add(self, part: Selection | None, column: Column, forks: Sequence[Fork]) -> None:
        self._kind = common_kind(self._kind, column.kind)
        rows = part.rows if part else None
        self._parts.append((rows, column))
        self._forks.append((rows, forks))
        if part and self.done is not None:
            self.done |= part.mask(self.size)
        if part is None or self.done is None or self.done.all():
            self.done = None

    def case_numbers(self) -> set[int]:
        return {fork.number for _, forks in self._forks for fork in forks}

    def case_of_each_row(self) -> Index:
        numbers = spread(NO_CASE, self.size)
        for part, forks in self._forks:
            for number, among, taken in forks:
                rows = within(part, within(among, None if taken is None else chosen(taken)))
                numbers[slice(None) if rows is None else rows] = number
        return numbers
