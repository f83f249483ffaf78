"""A workbook of formatted tables, in one language."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from taishin.reports.wording import phrases
from taishin.reports.wording.changes import input_value
from taishin.reports.wording.numbers import WORKED_DIGITS
from taishin.reports.wording.page import Json, Page, Styled
from taishin.reports.workbook.cells import put, sheet_name
from taishin.reports.workbook.layout import WIDEST, fit

# By the colour that the terminal gives a status.
_FILLS = {
    "": None,
    "head": "D9E1F2",
    "green": "E2EFDA",
    "red": "F8CBAD",
    "yellow": "FFF2CC",
    "magenta": "E4DFEC",
}


class Book:
    def __init__(self, language: str, terms: Json) -> None:
        self.page = Page(language, WIDEST, everything=True)
        self.page.terms = terms
        self._workbook = Workbook()
        self._workbook.remove(self._workbook.worksheets[0])
        self._workbook.properties.creator = "taishin"
        line, font = Side("thin", color="BFBFBF"), self.page.say("Calibri", "Yu Gothic")
        for name, colour in _FILLS.items():
            style = NamedStyle(f"taishin {name}".strip(), Font(font, 10, bold=name in ("head", "red")))
            style.fill = PatternFill("solid", fgColor=colour) if colour else PatternFill()
            style.border = Border(line, line, line, line)
            style.alignment = Alignment(vertical="top", wrap_text=True)
            self._workbook.add_named_style(style)

    def headers(self, pairs: str) -> list[str]:
        """From `English=日本語|...`."""
        return [self.page.say(*pair.split("=")) for pair in pairs.split("|")]

    def value(self, value: Any) -> Any:
        """A number stays one. Anything else is put into words."""
        if value is None or type(value) in (int, float):
            return value
        return input_value(self.page, value, None, WORKED_DIGITS)

    def status(self, name: str | None) -> Styled | None:
        return phrases.status(self.page, name) if name else None

    def outcome(self, status: str | None, value: Any) -> Any:
        """The value where there is one to show, else the status."""
        return self.value(value) if status == "computed" else self.status(status)

    def lines(self, texts: Iterable[Mapping[str, str] | None]) -> str:
        return "\n".join(filter(None, map(self.page.of, texts)))

    def table(self, title: str, headers: Sequence[str], rows: Iterable[Sequence[Any]], keys: int = 0) -> None:
        """A sheet, unless there are no rows. The headers and the first `keys` columns stay in view."""
        body = list(rows)
        if not body:
            return
        sheet = self._sheet(title, [[Styled(header, "head") for header in headers], *body])
        sheet.freeze_panes = f"{get_column_letter(keys + 1)}2"
        sheet.auto_filter.ref = sheet.dimensions
        sheet.print_title_rows = "1:1"
        sheet.print_title_cols = f"A:{get_column_letter(max(keys, 1))}"

    def form(self, title: str, rows: Sequence[Sequence[Any]]) -> None:
        """A sheet whose first column holds labels. An empty row is a gap."""
        sheet = self._sheet(title, [[Styled(row[0], "head"), *row[1:]] if row else [] for row in rows], False)
        for cells in sheet.iter_rows():
            for cell in cells:
                cell.alignment = Alignment("left", "top", wrap_text=True)

    def content(self) -> bytes:
        stream = BytesIO()
        self._workbook.save(stream)
        return stream.getvalue()

    def _sheet(self, title: str, rows: Sequence[Sequence[Any]], headed: bool = True) -> Worksheet:
        sheet: Worksheet = self._workbook.create_sheet(sheet_name(title, self._workbook.sheetnames))
        cells = [[given if isinstance(given, Styled) else (given, "") for given in row] for row in rows]
        for row, values in enumerate(cells, 1):
            for column, (value, style) in enumerate(values, 1):
                colour = style.rpartition(" ")[2]
                cell: Any = sheet.cell(row, column)
                cell.style = f"taishin {colour if colour in _FILLS else ''}".strip()
                put(cell, None if value == "" else value)
        fit(sheet, [[value for value, _ in row] for row in cells], headed)
        return sheet
