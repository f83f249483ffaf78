"""Values as plain JSON data."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from taishin.language import Text

MAX_ARRAY = 2000  # a longer array, such as a waveform, is stood for by its length and peak
FILE_IDENTITY = ("sha256", "component", "unit", "dt")  # one file can be read as several waveforms


@dataclass(frozen=True, eq=False)
class Summary:
    """In a replay: a waveform or a long array of which only the plain form is known."""

    shown: Mapping[str, Any]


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
    if isinstance(value, Summary):
        return dict(value.shown)
    if hasattr(value, "sha256"):
        return {key: plain(getattr(value, key, None)) for key in FILE_IDENTITY}
    return {"type": type(value).__name__}  # its repr could hold an address, which differs from run to run


def rounded(number: float) -> float:
    """To 12 digits: more than a rule's comparisons can see, and short of those that vary by machine."""
    return float(f"{number:.12g}") + 0.0


def plain_number(number: float) -> float | int:
    """Whole numbers lose their point, so that method 4 reads as 4."""
    return int(number) if number.is_integer() and abs(number) < 1e15 else number
