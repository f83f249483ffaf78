"""Some of the rows of a scope."""

from collections import deque
from collections.abc import Hashable
from functools import cached_property

import numpy as np

from taishin.evaluation.columns import Column, Mask
from taishin.evaluation.notes import Index


class Selection:
    """Rows picked from a wider selection or, without one, from the whole scope. A row may repeat.

    Moving values between rows costs more than the arithmetic on them. So a rule that was computed on a
    selection is read from it, or from a narrower one, without a detour through the whole scope.
    """

    def __init__(self, picked: Index, wider: "Selection | None" = None) -> None:
        self.picked = picked
        self.wider = wider
        self._mask: Mask | None = None
        self.computed: dict[Hashable, Column] = {}
        self._recent: deque[tuple[Column, Column]] = deque(maxlen=2)

    @cached_property
    def rows(self) -> Index:
        """As rows of the whole scope."""
        return self.picked if self.wider is None else self.wider.rows.take(self.picked)

    @cached_property
    def ascending(self) -> bool:
        return bool((self.rows[1:] > self.rows[:-1]).all())

    def mask(self, size: int) -> Mask:
        """True at the selected rows of a scope of this size."""
        if self._mask is None:
            self._mask = np.zeros(size, np.bool_)
            self._mask[self.rows] = True
        return self._mask

    def recall(self, source: Hashable) -> Column | None:
        """The source's values here, if they were computed here or on a wider selection."""
        if source in self.computed or self.wider is None:
            return self.computed.get(source)
        known = self.wider.recall(source)
        return known and known.take(self.picked)

    def of(self, whole: Column) -> Column:
        """The selected values. A formula often asks for them twice running, as in `Given(x) and x > 0`."""
        for source, values in self._recent:
            if source is whole:
                return values
        self._recent.append((whole, whole.take(self.rows)))
        return self._recent[-1][1]


def chosen(mask: Mask) -> Index | None:
    """The true rows, or None when that is all of them."""
    return None if np.count_nonzero(mask) == len(mask) else mask.nonzero()[0]


def within(rows: Index | None, subset: Index | None) -> Index | None:
    """A subset of some rows, as rows of the whole."""
    return subset if rows is None else rows if subset is None else rows.take(subset)
