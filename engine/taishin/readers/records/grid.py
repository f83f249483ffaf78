"""Text or CSV as a header and a grid of numbers, whatever separates the cells."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise, takewhile

import numpy as np

from taishin.readers.records.record import SOURCE, Fault, Floats
from taishin.readers.records.samples import check_last_value, check_length, is_number, number, words_of
from taishin.readers.records.statements import stated_count, stated_step

MAX_HEADER_LINES = 200
MAX_COLUMNS = 64

_COMMENT = ("#", "%", "!", "//", '"#')
_NUMERIC_LINE = re.compile(r"""[\s,;|"']*[-+]?\.?\d[-+\d.eEdD\s,;|"']*""")
_SPOILT = re.compile(
    r"[-+]?(?:\d*\.\d\S*|nan|inf|infinity|\*+)|n/?a|null|-|欠測|#(?:n/a|\w+[!?]|div/0!|#{2,12})", re.I
)
_ERROR_CELL = re.compile(r"#(?:N/A|[A-Z/0]+[!?])")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?")
_STATEMENT = re.compile("[=:]")
_UNIT_CELL = re.compile(r"[(\[].*|.*/s.*|m?s(?:ec)?|秒|g(?:al)?|[cm]?m|kine|-?", re.I)
_BRACKET_SPACE = re.compile(r"\s+(?=[(\[])")


@dataclass(frozen=True)
class Grid:
    header: Sequence[str]  # the lines above the first row of numbers
    titles: tuple[str, ...]  # by column; empty when the header has none
    rows: list[tuple[int, list[str]]]  # the line, and its cells
    unfinished: bool  # no line break follows the last row

    def table(self) -> Floats:
        width = len(self.rows[0][1])
        for line, cells in self.rows:
            if len(cells) != width:
                raise Fault(
                    f"this row has {len(cells)} values, and the first has {width}; mend it if the file is "
                    "damaged. If one series runs along the rows, give the component as all",
                    f"この行の値は {len(cells)} 個で、最初の行の {width} 個と異なります。破損していれば修正"
                    "してください。1 成分を横に並べた形式なら、成分（component）に all を指定してください",
                    line,
                )
        if width > MAX_COLUMNS:
            raise Fault(
                f"there are {width:,} columns, and the limit is {MAX_COLUMNS}; keep those that you need. "
                "If one series runs along the rows, give the component as all",
                f"列が {width:,} 個あり、上限の {MAX_COLUMNS} を超えています。必要な列だけを残してください。"
                "1 成分を横に並べた形式なら、成分（component）に all を指定してください",
                self.rows[0][0],
            )
        values = np.array([number(cell, line) for line, cells in self.rows for cell in cells])
        if self.unfinished:
            check_last_value([cells[-1] for _, cells in self.rows[-30:]], self.rows[-1][0])
        return values.reshape(-1, width)


def read_grid(lines: Sequence[str], may_be_cut: bool = True) -> Grid:
    filled = [(at, line) for at, line in enumerate(lines, 1) if line.strip(" \t,;|\"'")]
    check_length(len(filled) - MAX_HEADER_LINES)
    filled = _without_remarks(filled)
    first = next((i for i, (_, line) in enumerate(filled[:MAX_HEADER_LINES]) if _is_numeric(line)), None)
    if first is None:
        raise Fault(
            "no rows of numbers were found; give K-NET or KiK-net ASCII, JMA CSV, PEER AT2, or columns of "
            "numbers as text or CSV",
            "数値の行が見つかりません。K-NET・KiK-net の ASCII、気象庁の CSV、PEER の AT2、"
            "または数値を列に並べたテキスト・CSV を指定してください",
        )
    check_length(len(filled) - first)
    body = [(at, line) for at, line in filled[first:] if not _is_comment(line)]
    separator = next((mark for mark in ";\t|," if mark in body[0][1].strip()), None)
    if separator == "\t" and not any(line.startswith("\t") or '"' in line for _, line in body):
        separator = None  # tabs that only line the columns up
    rows = [(at, _cells(line, separator, at)) for at, line in body]
    margin = min(next((i for i, cell in enumerate(cells) if cell), 0) for _, cells in rows)
    rows = _with_plain_numbers([(at, cells[margin:]) for at, cells in rows])
    if "\t" in body[0][1].strip():
        separator = separator or "\t"
    titles = _titles(filled[max(0, first - 2) : first], separator, margin, len(rows[0][1]))
    header = ["" if line.startswith(SOURCE) else line for line in lines[: body[0][0] - 1]]
    return Grid(header, titles, rows, may_be_cut and body[-1][0] == len(lines))


def _without_remarks(filled: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """Drop the titled columns at the right that hold no number in any row."""
    mark = next((mark for mark in ";\t," if filled and mark in filled[-1][1]), None)
    if mark is None:
        return filled
    split = partial(_cells, separator=mark, at=None)
    head = [split(line) for _, line in filled[:MAX_HEADER_LINES]]
    for i, (titles, first) in enumerate(pairwise(head)):
        width = len(list(takewhile(is_number, first)))
        if width and len(titles) > width and not any(map(is_number, titles)):
            rows = [(at, split(line)) for at, line in filled[i:]]
            if _is_comment(filled[i][1]) or any(is_number(c) for _, row in rows for c in row[width:]):
                break
            return filled[:i] + [(at, mark.join(row[:width])) for at, row in rows]
        if width:
            break
    return filled


def _refuse_damaged_row(line: str, cells: list[str], at: int) -> None:
    """The line above the first sound row must not be a row of numbers passing for titles."""
    words = [cell for cell in cells if not is_number(cell)]
    if _SPOILT.fullmatch(cells[0]) or (words and is_number(cells[0])):
        number(words[0] if words else cells[0], at)
    elif 0 < len(words) < len(cells) and not (stated_step([line]) or stated_count([line])):
        raise Fault(
            "this line mixes words and numbers; mend it, or start it with # if it is part of the header",
            "この行は文字と数値が混在しています。修正するか、ヘッダーであれば行頭に # を付けてください",
            at,
        )


def _is_numeric(line: str) -> bool:
    return _NUMERIC_LINE.fullmatch(line) is not None and not re.match(r"\d{4}-\d\d-\d\d", line)


def _is_comment(line: str) -> bool:
    return line.startswith(_COMMENT) and not _ERROR_CELL.match(line) and not line.startswith("###")


def _cells(line: str, separator: str | None, at: int | None) -> list[str]:
    if separator is None:
        return [word.strip("\"'") for word in words_of(line)]
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        raise Fault(
            "this line is not CSV; correct it", "この行は CSV として読めません。修正してください", at
        ) from None
    cells = [cell.strip().strip("'") for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _with_plain_numbers(rows: list[tuple[int, list[str]]]) -> list[tuple[int, list[str]]]:
    """A comma within a cell is a decimal point or groups thousands, where the other cells show which."""
    marked = [cell for _, cells in rows for cell in cells if "," in cell]
    if not marked:
        return rows
    points = any("." in cell for _, cells in rows for cell in cells)
    if points == all(map(_THOUSANDS.fullmatch, marked)):
        return [(at, [cell.replace(",", "" if points else ".") for cell in cells]) for at, cells in rows]
    return rows


def _titles(above: list[tuple[int, str]], separator: str | None, margin: int, width: int) -> tuple[str, ...]:
    """The titles of the columns, joined with a row of units where one lies beneath them."""
    found: list[list[str]] = []
    for at, line in reversed(above):
        text = line if line.startswith('"') else line.lstrip("#%!/ ")
        if separator:
            cells = [cell for cell in _cells(text, separator, at)[margin:] if cell or separator != "\t"]
        if not separator or (separator == "\t" and len(cells) != width):
            cells = _BRACKET_SPACE.sub("", text).replace('"', "").split()
        if not found and not _is_comment(line) and 0 < len(cells) <= width and "=" not in line:
            _refuse_damaged_row(line, cells, at)
        if len(cells) != width or _STATEMENT.search(line) or (width == 1 and _is_comment(line)):
            break
        found.insert(0, cells)
        if not all(map(_UNIT_CELL.fullmatch, cells)):
            break
    return tuple(" ".join(parts).strip() for parts in zip(*found, strict=True))
