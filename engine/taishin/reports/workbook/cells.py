"""Writing a cell so that a number is a number, and text is never anything but text."""

import math
import re
from typing import Any

from openpyxl.cell.cell import Cell

MAX_TEXT = 32_767  # Excel's limit
MAX_SHEET_NAME = 31
# What XML cannot hold or Excel would hide, and marks that reverse the direction of text.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as A


def put(cell: Cell, value: Any) -> Cell:
    """Also takes the `WriteOnlyCell` of a streamed sheet. None leaves the cell empty."""
    if isinstance(value, int | float) and math.isfinite(value):
        cell.value = value
        if isinstance(value, float):
            cell.number_format = number_format(value)
    elif value is not None:
        cell.value = text = safe_text(str(value))
        cell.data_type = "s"  # openpyxl takes =... for a formula, and #N/A for an error
        if text.lstrip().startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # so that it stays text when the cell is edited
    return cell


def safe_text(text: str) -> str:
    """Control characters are spelt out, and text past Excel's limit ends in a mark."""
    text = _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], text.replace("\r\n", "\n"))
    text = _ESCAPE.sub("_x005F_", text)
    return text if len(text.encode("utf-16-le")) <= 2 * MAX_TEXT else text[: MAX_TEXT // 2 - 1] + "…"


def number_format(number: float) -> str:
    """A short number as it is. Else four digits, or more where those would look round."""
    if (float(f"{number:.6g}") == float(f"{number:.12g}") and 1e-4 <= abs(number) < 1e9) or not number:
        return "General"
    if not 1e-4 <= abs(number) < 1e12:
        return "0.000E+00"
    decimals = max(0, 3 - math.floor(math.log10(abs(number))))
    while decimals < 9 and f"{number:.{decimals}f}".endswith("00"):
        decimals += 1
    return f"0.{'0' * decimals}".rstrip(".")


def sheet_name(wanted: str, taken: list[str]) -> str:
    """A name that Excel accepts, and that is not among `taken` in any case."""
    base = re.sub(r"[\\/*?:\[\]\s]+", " ", _UNSAFE.sub("", wanted))[:MAX_SHEET_NAME].strip(" '") or "Sheet"
    used = {"history", *(name.lower() for name in taken)}  # Excel reserves History
    names = (base if n == 1 else f"{base[: MAX_SHEET_NAME - 6]} ({n})" for n in range(1, len(used) + 2))
    return next(name for name in names if name.lower() not in used)
