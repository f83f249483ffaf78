"""Numbers and arrays that a caller passes to a function of the package."""

from numbers import Real

import numpy as np
from numpy.typing import NDArray

from taishin.errors import InputError
from taishin.language import Text
from taishin.readers.spelling import Unusable


def number_within(name: str, value: object, least: float, most: float, hint: Text | None = None) -> float:
    if isinstance(value, np.ndarray) and value.shape == ():
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real) or value < least or not value <= most:
        en, ja = (f" ({hint.en})", f"（{hint.ja}）") if hint else ("", "")
        cure = Unusable(
            f"it must be a number from {least:.10g} to {most:.10g}{en}",
            f"{least:.10g}～{most:.10g} の数値にしてください{ja}",
        )
        raise InputError(cure.about(name, value), field=name)
    return float(value)


def numbers_within(
    name: str, values: object, least: float, most: float, counts: tuple[int, int]
) -> NDArray[np.float64]:
    """A flat array of between `counts[0]` and `counts[1]` numbers. A lone number is an array of one."""
    try:
        array = np.atleast_1d(np.asarray(values))
    except ValueError:
        array = np.array([None])
    flat = array.ndim == 1 and array.dtype.kind in "iuf" and not np.ma.is_masked(values)
    if not flat or not counts[0] <= array.size <= counts[1]:
        text = Text(
            f"{name} must be a flat list of {counts[0]:,} to {counts[1]:,} numbers",
            f"{name} は {counts[0]:,}～{counts[1]:,} 個の数値を 1 列に並べたものにしてください",
        )
        raise InputError(text, field=name)
    numbers = array.astype(np.float64)
    if not (inside := (numbers >= least) & (numbers <= most)).all():
        at = int(inside.argmin())
        number_within(f"{name}[{at}]", float(numbers[at]), least, most)
    return numbers
