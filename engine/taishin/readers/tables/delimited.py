"""CSV, with commas, tabs or semicolons."""

import csv
import io
import re
from contextlib import suppress
from itertools import chain

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.tables.sheet import AS_BLANK, Row, Sheet

_STATED = re.compile(r'"?sep=([,;\t|])"?[,;\t]*\n', re.I)
_DECIMAL_COMMA = re.compile(r"(?:GL)?[-+]?[0-9]+(?:\.[0-9]{3})*,[0-9]+(?:[eE][-+]?[0-9]+)?")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_DECIMAL_POINT = re.compile(r"[-+]?[0-9,]*\.[0-9]+")
_END = "\0"  # never in decoded text; a quote left open swallows it
_SAMPLE = 20_000  # characters


def read_delimited(text: str, file: str, most_cells: int) -> Sheet:
    stated = _STATED.match(text)
    if stated:
        text = text[stated.end() - 1 :]
    separator = stated[1] if stated else max("\t;,", key=lambda mark: _fit(text[:_SAMPLE], mark))
    if text.count(separator) + text.count("\n") > most_cells:
        raise too_many_cells(most_cells, file)
    reader = csv.reader(chain(io.StringIO(text), [_END]), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    line = 1
    known = dict(AS_BLANK)  # cells with the same text share it, since a large table repeats most
    with suppress(csv.Error):
        for cells in reader:
            stripped = list(map(str.strip, cells))
            if any(stripped := list(map(known.setdefault, stripped, stripped))):
                rows.append((line, stripped))  # type: ignore[arg-type]
            line = reader.line_num + 1
    if not rows or rows[-1][1] != [_END]:
        message = Text(
            'a quotation mark (") in this row is not closed, or a cell is far too long; correct the row',
            'この行の引用符（"）が閉じていないか、セルが長すぎます。修正してください',
        )
        raise InputError(message, Place(file, rows[-1][0] if rows and _END in str(rows[-1][1][-1]) else line))
    rows.pop()
    if separator == ";" and "," in text:
        _read_decimal_commas(rows)
    return Sheet(file, None, rows)


def too_many_cells(most: int, file: str) -> InputError:
    message = Text(
        f"the file holds more than the limit of {most:,} cells; split it, or delete unused rows and sheets",
        f"セルの数が上限の {most:,} 個を超えています。分割するか、不要な行やシートを削除してください",
    )
    return InputError(message, Place(file))


def _fit(sample: str, mark: str) -> tuple[int, int]:
    """How many rows the mark divides, and into how many cells."""
    rows = csv.reader(io.StringIO(sample), delimiter=mark, skipinitialspace=True)
    widths = [len(row) for row in rows if len(row) > 1]
    return len(widths), sum(widths)


def _read_decimal_commas(rows: list[Row]) -> None:
    """Semicolons go with decimal commas, if some number can only be read so and none has a point."""
    texts = {cell for _, cells in rows for cell in cells if isinstance(cell, str)}
    marked: dict[object, str] = {
        text: text.replace(".", "").replace(",", ".") for text in texts if _DECIMAL_COMMA.fullmatch(text)
    }
    if all(_THOUSANDS.fullmatch(str(text)) for text in marked) or any(map(_DECIMAL_POINT.fullmatch, texts)):
        return
    for _, cells in rows:
        cells[:] = [marked.get(cell, cell) for cell in cells]
