"""Column widths, row heights and the printed page. A spreadsheet does not fit them when it opens a file."""

from collections.abc import Sequence
from itertools import zip_longest
from math import ceil
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from taishin.reports.wording.letters import width_of

WIDEST = 48  # characters
_NUMBER, _HEADER = 9, 14  # the room that a number takes, and the most that a header asks for before it wraps
_PAGE = 290  # characters across A4 at the smallest legible scale
_LINE, _TALLEST = 14.5, 409  # points; the second is Excel's limit


def fit(sheet: Worksheet, rows: Sequence[Sequence[Any]], headed: bool) -> None:
    sizes = [[_line_widths(value) for value in row] for row in rows]
    widths = [_column_width(column, headed) for column in zip_longest(*sizes, fillvalue=[])]
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width + 2
    for row, cells in enumerate(sizes, 1):
        # Lines break between words, and so a little early.
        lines = (
            sum(1 if size <= width else ceil(1.1 * size / width) for size in cell)
            for cell, width in zip(cells, widths, strict=False)
        )
        sheet.row_dimensions[row].height = min(_LINE * max([1, *lines]) + 2, _TALLEST)
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.page_setup.fitToWidth = ceil(sum(widths) / _PAGE)
    sheet.page_margins.left = sheet.page_margins.right = 0.4


def _line_widths(value: Any) -> list[int]:
    if isinstance(value, str):
        return [width_of(line) for line in value.split("\n")] if value else []
    return [] if value is None else [_NUMBER]


def _column_width(column: Sequence[list[int]], headed: bool) -> int:
    """Wide enough for four cells in five; the rest wrap."""
    body = sorted(max(cell) for cell in column[headed:] if cell) or [0]
    header = min(max([0, *column[0]]) + 2, _HEADER) if headed else 0
    return min(max(body[len(body) * 4 // 5], min(body[-1], _HEADER), header, 4), WIDEST)
