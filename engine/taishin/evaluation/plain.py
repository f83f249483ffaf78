"""Values as plain JSON data."""

import hashlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from taishin.language import Text

MAX_ARRAY = 2000  # a longer array, such as a waveform, is stood for by its length and peak


def plain(value: Any) -> Any:
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, int | float | np.number):
        return plain_number(float(value))
    if isinstance(value, Text):
        return value.to_dict()
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.bool_):
        if value.size > MAX_ARRAY:
            return {"length": value.size, "peak": plain(np.abs(value).max())}
        return plain(value.tolist())
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return {"sha256": getattr(value, "sha256", None) or hashlib.sha256(repr(value).encode()).hexdigest()}


def plain_number(number: float) -> float | int:
    """Whole numbers lose their point, so that method 4 reads as 4."""
    return int(number) if number.is_integer() and abs(number) < 1e15 else number
