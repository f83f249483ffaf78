"""Numbers rounded for reading, but never onto a limit that they miss."""

import math
from collections.abc import Sequence
from typing import Any, TypeGuard

from taishin.evaluation.arithmetic import TOLERANCE

DIGITS = 4
WORKED_DIGITS = 6  # as in the substituted formulas


def is_number(value: Any) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def number(value: float, digits: int = DIGITS) -> str:
    """Limits are round numbers, so a value that would round to one gets more digits: 1.0004, not 1.000."""
    if value and not 1e-6 <= abs(value) < 1e12:
        return f"{value:.{digits}g}"
    text = _off_round(value, _decimals(value, digits), "0")
    return text.rstrip("0").rstrip(".") if "." in text else text


def digits_apart(values: Sequence[Any]) -> int:
    """Enough digits that different numbers look different."""
    numbers = [value for value in values if is_number(value)]
    for digits in range(DIGITS, 13):
        shown: dict[str, float] = {}
        if all(_same(shown.setdefault(number(value, digits), value), value) for value in numbers):
            break
    return digits


def column(values: Sequence[Any], delicate: Sequence[bool] = ()) -> list[str | None]:
    """With their points in line, and None for what is no number. `delicate` rows stand beside a failure."""
    numbers = [value for value in values if is_number(value)]
    sizes = [abs(value) for value in numbers if value] or [0]
    # Four digits of the largest, and one more decimal where the smallest needs it; never under two of that.
    most = _decimals(max(sizes), DIGITS)
    most = max(most + (_decimals(min(sizes), 3) > most), _decimals(min(sizes), 2))
    if most > 8:
        return [number(value) if is_number(value) else None for value in values]
    decimals = next((n for n in range(most) if all(_same(round(value, n), value) for value in numbers)), most)
    texts = [
        _cell(value, decimals, careful) if is_number(value) else None
        for value, careful in zip(values, delicate or [False] * len(values), strict=True)
    ]
    longest = max((_tail(text) for text in texts if text), default=0)
    return [text and text + " " * (longest - _tail(text)) for text in texts]


def _cell(value: float, decimals: int, delicate: bool) -> str:
    if delicate and not _same(round(value, decimals), value):
        return _off_round(value, max(decimals, _decimals(value, DIGITS)), "0")
    return _off_round(value, decimals, "00")


def _tail(text: str) -> int:
    return len(text) - len(text.partition(".")[0])


def _decimals(value: float, digits: int) -> int:
    return max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0


def _same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=TOLERANCE)


def _off_round(value: float, decimals: int, zeros: str) -> str:
    text = f"{value + 0.0:.{decimals}f}"
    while text.replace(".", "").endswith(zeros) and not _same(float(text), value) and decimals < 20:
        decimals += 1
        text = f"{value:.{decimals}f}"
    return text
