"""Numbers, comparisons and lists: the operations that need nothing but their arguments."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from taishin.evaluation.columns import Floats, Mask, RuleFault, is_constant
from taishin.rulebook.table_amendment import key_text

# Far above the noise of binary floats, and far below any digit that a guideline prints.
TOLERANCE = 1e-11
MAX_RANGE = 10_000


# The functions here that most rules use work in place: on long columns, new arrays cost more than the sums.


def round_half_up(values: Floats, decimals: Any) -> Floats:
    scale = 10.0**decimals
    rounded = _scaled_size(values, scale)
    # A half on paper rounds up, but with many digits kept the allowance must not reach the last of them.
    allowance = rounded * TOLERANCE
    rounded += np.minimum(allowance, 1e-3, out=allowance)
    rounded += 0.5
    np.copysign(np.floor(rounded, out=rounded), values, out=rounded)
    rounded /= scale
    rounded += 0.0  # no negative zero
    return rounded


def _scaled_size(values: Floats, scale: Any) -> Floats:
    sizes = np.abs(values)
    sizes *= scale
    return sizes


def close(left: Floats, right: Floats) -> Mask:
    return np.abs(left - right) <= TOLERANCE * np.maximum(np.abs(left), np.abs(right))


def _snapped(values: Floats) -> Floats:
    whole = np.rint(values)
    return np.where(close(values, whole), whole, values)


def _power(base: Floats, exponent: Floats) -> Floats:
    return np.where(np.isnan(base + exponent), np.nan, np.power(base, exponent))


def _difference(left: Floats, right: Floats) -> Floats:
    """What is equal on paper differs by nothing, so its root exists and its sign is 0."""
    difference = left - right
    difference[np.abs(difference) <= _scaled_size(left, 1e-14)] = 0
    return difference


def _vanishing(function: Callable[[Floats], Floats]) -> Callable[[Floats], Floats]:
    """cos 90° is 0 on paper, so that dividing by it is out of range and not merely huge."""

    def exact_at_zeros(angles: Floats) -> Floats:
        values = function(angles)
        return np.where(np.abs(values) <= 1e-15 * np.abs(angles), 0.0, values)

    return exact_at_zeros


_sin, _cos = _vanishing(np.sin), _vanishing(np.cos)

NUMERIC: dict[str, Callable[..., Floats]] = {
    **{"+": np.add, "-": _difference, "*": np.multiply, "/": np.divide, "**": _power, "neg": np.negative},
    **{"Abs": np.abs, "sign": np.sign, "sqrt": np.sqrt, "exp": np.exp, "log": np.log, "log10": np.log10},
    **{"sin": _sin, "cos": _cos, "sinh": np.sinh, "cosh": np.cosh, "tanh": np.tanh},
    **{"asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "atan2": np.arctan2},
    **{"rad": np.radians, "deg": np.degrees, "Round": round_half_up},
    "tan": lambda angles: _sin(angles) / _cos(angles),
    "Min": lambda *values: reduce(np.minimum, values),
    "Max": lambda *values: reduce(np.maximum, values),
    "floor": lambda values: np.floor(_snapped(values)),
    "ceiling": lambda values: np.ceil(_snapped(values)),
}


def satisfied(op: str, left: Floats, right: Floats) -> Mask:
    """A comparison that allows for rounding. Its answer means nothing where a side is NaN."""
    if is_constant(right):
        right = right[:1]
        if is_constant(left):
            return np.full(len(left), satisfied(op, left[:1], right)[0])
    margin = _scaled_size(right, TOLERANCE)
    match op:
        case "<" | ">=":
            beyond = left < np.subtract(right, margin, out=margin)
        case ">" | "<=":
            beyond = left > np.add(right, margin, out=margin)
        case _:
            beyond = (left < right - margin) | (left > right + margin)
    return beyond if op in ("<", ">", "!=") else ~beyond


def compare(op: str, left: Floats, right: Floats) -> Floats:
    """1 or 0, and NaN where a side is."""
    return np.where(np.isnan(left) | np.isnan(right), np.nan, satisfied(op, left, right))


def same(left: Any, right: Any) -> bool:
    """Equality of pooled values: lists of words in any order."""
    if isinstance(left, tuple) and isinstance(right, tuple) and all(isinstance(x, str) for x in left + right):
        return set(left) == set(right)
    return left is right or (not isinstance(left, np.ndarray | dict) and bool(left == right))


def as_list(value: Any) -> Sequence[Any]:
    if isinstance(value, np.ndarray):
        return list(value.tolist())
    if not isinstance(value, tuple):
        raise RuleFault(
            f"{str(value)[:40]} stands where a list is needed; write it in [ ]",
            f"リストが必要な箇所に {str(value)[:40]} があります。[ ] で囲んでください",
        )
    return value


def _holds(items: Any, value: Any) -> bool:
    return key_text(value) in map(key_text, as_list(items))


def _range(count: Any) -> tuple[float, ...]:
    if not isinstance(count, float) or count > MAX_RANGE:
        raise RuleFault(
            f"Range takes a number up to the limit of {MAX_RANGE}, not {count}",
            f"Range の引数は上限 {MAX_RANGE} までの数値です（{count} が渡されました）",
        )
    return tuple(map(float, range(1, int(count * (1 + TOLERANCE)) + 1)))


ON_LISTS: dict[str, Callable[..., Any]] = {
    "List": lambda *items: items,
    "in": lambda value, items: _holds(items, value),
    "not in": lambda value, items: not _holds(items, value),
    "Union": lambda *lists: tuple({key_text(x): x for items in lists for x in as_list(items)}.values()),
    "Intersection": lambda left, right: tuple(x for x in as_list(left) if _holds(right, x)),
    "Complement": lambda left, right: tuple(x for x in as_list(left) if not _holds(right, x)),
    "Subset": lambda left, right: all(_holds(right, x) for x in as_list(left)),
    "Size": lambda items: float(len(as_list(items))),
    "Range": _range,
}
