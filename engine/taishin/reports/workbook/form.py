"""Sheets to type into: labelled cells with drop-downs, kept as text where Excel would make dates."""

import math
from collections.abc import Mapping, Sequence
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from taishin.language import Text
from taishin.readers.spelling import fold
from taishin.readers.tables.headings import Key
from taishin.reports.wording.letters import width_of
from taishin.reports.workbook.cells import put, sheet_name
from taishin.rulebook.inputs import Input

_HEADER_ROW = 2
_SPARE_ROWS = 15
_LAST_ROW = 5002  # that has a drop-down
_LINE_HEIGHT = 16  # points
_FILLS = {"label": None, "note": None, "head": "D9E1F2", "band": "EDEDED", "entry": "FFFBE5"}
_YES, _NO = Text("yes", "はい"), Text("no", "いいえ")
_SEVERAL = Text("Several may be given, with commas between", "複数ある場合は「、」で区切る")
_BARS = Text("As on drawings: D19@200, 4-D22", "図面の表記で書く: D19@200、4-D22")
_MOST_LISTED = 8


class Form:
    def __init__(self, language: str) -> None:
        self.language = language
        self._book = Workbook()
        self._book.properties.creator = "taishin"
        self._choices = self._book.worksheets[0]
        self._choices.title = Text("#Choices", "#選択肢")[language]
        self._ranges: dict[tuple[str, ...], str] = {}
        self._font, line = Text("Calibri", "Yu Gothic")[language], Side("thin", color="BFBFBF")
        for name, colour in _FILLS.items():
            font = Font(self._font, 10, name in ("head", "band"), color="595959" if name == "note" else None)
            style = NamedStyle(f"taishin {name}", font, border=Border(line, line, line, line))
            style.fill = PatternFill("solid", fgColor=colour) if colour else PatternFill()
            style.alignment = Alignment("left", "center", wrap_text=name != "band")
            self._book.add_named_style(style)

    def sheet(self, name: str, guide: str, rare: bool) -> Worksheet:
        sheet: Worksheet = self._book.create_sheet(sheet_name(name, self._book.sheetnames))
        put(sheet["A1"], guide).font = Font(self._font, 10)
        sheet.row_dimensions[1].height = 1.5 * _LINE_HEIGHT
        sheet.sheet_properties.tabColor = "BFBFBF" if rare else "FFD966"
        sheet.sheet_properties.outlinePr.summaryBelow = False  # type: ignore[union-attr]
        sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
        sheet.freeze_panes = f"B{_HEADER_ROW + 1}"
        return sheet

    def header(self, sheet: Worksheet, titles: Sequence[str], widths: Sequence[float]) -> None:
        for column, (title, width) in enumerate(zip(titles, widths, strict=True), 1):
            _cell(sheet, _HEADER_ROW, column, title, "head")
            sheet.column_dimensions[get_column_letter(column)].width = width
        _fit_row(sheet, _HEADER_ROW, titles)

    def band(self, sheet: Worksheet, title: str, width: int) -> None:
        row = sheet.max_row + 1
        for column in range(1, width + 1):
            _cell(sheet, row, column, title if column == 1 else None, "band")

    def key_row(self, sheet: Worksheet, label: str, key: Key, value: Any, advice: str, folded: bool) -> None:
        row, unit = sheet.max_row + 1, (key.declared.unit or "").replace("^", "")
        _cell(sheet, row, 1, label, "label")
        written = self._entry(sheet, row, 2, value, key.declared)
        for column, text in enumerate((unit, advice, key.path), 3):
            _cell(sheet, row, column, text or None, "note")
        self._guide(sheet, f"B{row}", key.declared, "")
        _fit_row(sheet, row, [label, written, unit, advice, key.path])
        if folded:
            sheet.row_dimensions[row].outlineLevel, sheet.row_dimensions[row].hidden = 1, True

    def table(
        self, sheet: Worksheet, titles: list[str], keys: list[Key], advices: list[str], rows: list[list[Any]]
    ) -> None:
        widths = [
            max(28 if key.declared.type == "text" else 11, min(26, 3 + max(map(width_of, title.split("\n")))))
            for title, key in zip(titles, keys, strict=True)
        ]
        self.header(sheet, titles, widths)
        for row, values in enumerate([*rows, *[[None] * len(keys)] * _SPARE_ROWS], _HEADER_ROW + 1):
            cells = enumerate(zip(values, keys, strict=True), 1)
            _fit_row(
                sheet, row, [self._entry(sheet, row, at, value, key.declared) for at, (value, key) in cells]
            )
        for column, (key, advice) in enumerate(zip(keys, advices, strict=True), 1):
            letter = get_column_letter(column)
            sheet.column_dimensions[letter].number_format = _format(key.declared)
            self._guide(sheet, f"{letter}{_HEADER_ROW + 1}:{letter}{_LAST_ROW}", key.declared, advice)

    def advice(self, declared: Input) -> str:
        lines = [declared.help[self.language]] if declared.help else []
        if declared.type in ("choice", "choices") and len(declared.choices) <= _MOST_LISTED:
            lines.append(" / ".join(self._offered(declared)))
        if declared.type in ("choices", "numbers"):
            lines.append(_SEVERAL[self.language])
        if declared.notation == "bars" and not declared.help:
            lines.append(_BARS[self.language])
        return "\n".join(lines)

    def written(self, value: Any, declared: Input) -> Any:
        """A value as it is typed into one cell. A block has none: its keys have cells of their own."""
        if value is None or isinstance(value, Mapping):
            return None
        if isinstance(value, list):
            between = "\n" if declared.type in ("texts", "rows") else Text(", ", "、")[self.language]
            return between.join(str(self.written(item, declared)) for item in value) or None
        if isinstance(value, bool):
            return (_YES if value else _NO)[self.language]
        if len(meanings := declared.spellings.get(fold(str(value)), ())) == 1:
            return self._label(meanings[0], declared)
        if isinstance(value, str) or _format(declared) == "@":
            return str(value)
        return float(value)

    def saved(self) -> bytes:
        self._book.move_sheet(self._choices, len(self._book.worksheets) - 1)
        self._choices.sheet_state = "hidden"
        self._choices.sheet_view.tabSelected = False
        self._book.active = 0
        self._book.calculation.fullCalcOnLoad = False
        content = BytesIO()
        self._book.save(content)
        return content.getvalue()

    def _entry(self, sheet: Worksheet, row: int, column: int, value: Any, declared: Input) -> str:
        written = self.written(value, declared)
        _cell(sheet, row, column, written, "entry").number_format = _format(declared)
        return str(written or "")

    def _label(self, choice: str, declared: Input) -> str:
        words = (choice, *declared.choices[choice]) if self.language == "ja" else ()
        own = (word for word in words if not word.isascii() and declared.spellings[fold(word)] == (choice,))
        return next(own, choice)

    def _offered(self, declared: Input) -> tuple[str, ...]:
        if declared.type in ("boolean", "word"):
            return _YES[self.language], _NO[self.language]
        return tuple(self._label(choice, declared) for choice in declared.choices)

    def _guide(self, sheet: Worksheet, cells: str, declared: Input, prompt: str) -> None:
        """A drop-down, and a note shown on entering the cell. Other spellings may still be typed."""
        words = self._offered(declared)
        if not words and not prompt:
            return
        guide = DataValidation(allow_blank=True, showInputMessage=True, prompt=prompt[:250] or None)
        if words:
            guide.type, guide.formula1 = "list", self._range(words)
        guide.add(cells)
        sheet.add_data_validation(guide)

    def _range(self, words: tuple[str, ...]) -> str:
        if words not in self._ranges:
            column = len(self._ranges) + 1
            for row, word in enumerate(words, 1):
                _cell(self._choices, row, column, word, "label").number_format = "@"
            letter = get_column_letter(column)
            self._ranges[words] = f"'{self._choices.title}'!${letter}$1:${letter}${len(words)}"
        return self._ranges[words]


def _format(declared: Input) -> str:
    """Text, unless only a number can be typed: Excel makes dates of 50/12 and 1-2."""
    return "General" if declared.type in ("number", "integer") and declared.notation != "blows" else "@"


def _cell(sheet: Worksheet, row: int, column: int, value: Any, style: str) -> Any:
    cell: Any = sheet.cell(row, column)
    cell.style = f"taishin {style}"
    return put(cell, value)


def _fit_row(sheet: Worksheet, row: int, texts: Sequence[str]) -> None:
    lines = 1
    for column, text in enumerate(texts, 1):
        width = sheet.column_dimensions[get_column_letter(column)].width - 1
        lines = max(lines, sum(max(1, math.ceil(width_of(line) / width)) for line in text.split("\n")))
    sheet.row_dimensions[row].height = lines * _LINE_HEIGHT + 2
