"""A table as CSV that Japanese Excel opens with a double click."""

import csv
import io
from collections.abc import Iterable, Sequence
from itertools import chain

BYTE_ORDER_MARK = "\ufeff"  # without it, Excel takes UTF-8 for Shift_JIS
_FORMULA_SIGNS = tuple("=+-@＝＋－＠")


def csv_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """To be saved as UTF-8. None is an empty cell, and numbers keep every digit."""
    text = io.StringIO()
    # The writer quotes only the line breaks that its own terminator has, so it is given both.
    writer = csv.writer(text, lineterminator="\r\n")
    for row in chain([header], rows):
        writer.writerow(map(_cell, row))
    return BYTE_ORDER_MARK + text.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str) and (value.lstrip().startswith(_FORMULA_SIGNS) or value[:1] in ("\t", "\r")):
        return f"'{value}"
    return value
