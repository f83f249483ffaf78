"""The sheets of an Excel workbook. Nothing is calculated, and no link or macro is followed."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

from openpyxl import load_workbook
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.spelling import MADE_A_DATE, Spoilt
from taishin.readers.tables.delimited import too_many_cells
from taishin.readers.tables.sheet import AS_BLANK, MAX_COLUMNS, Cell, Row, Sheet
from taishin.readers.text import MEGABYTE

MAX_PARTS = 2000
MAX_MERGED = 20_000  # ranges in a sheet
_BYTES_PER_CELL = 80  # of XML, with room for its text and style
# Japanese Excel's built-in date formats, such as m"月"d"日", which openpyxl takes for numbers.
_JAPANESE_DATES = frozenset((*range(27, 37), *range(50, 59)))
_LITERAL = re.compile(r'"[^"]*"|\\.|_.')
_MAIN_PART = "xl/workbook.xml"
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
_NOT_CALCULATED = Text(
    "the formula has no saved result; open the workbook in Excel and save it",
    "数式の計算結果が保存されていません。Excel で開いて保存し直してください",
)
_FRACTION = Text(
    "Excel has divided what was typed as a fraction; format the cell as text and type it again",
    "入力が分数として割り算されています。セルの書式を「文字列」にして入力し直してください",
)
_ERROR = Text(
    "that is an Excel error; mend the formula, or type the value",
    "Excel のエラー値です。数式を直すか、値を入力してください",
)


def read_xlsx(content: bytes, file: str, most_cells: int) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that openpyxl would drop on saving
            return _sheets(content, file, most_cells)
    except InputError:
        raise
    except Exception:  # zipfile, zlib, the XML parser and openpyxl each fail in many ways on a damaged file
        message = Text(
            "this is not an Excel workbook, or it is damaged; open it in Excel and save it as .xlsx",
            "Excel ブックとして読めないか、壊れています。Excel で開き、.xlsx 形式で保存し直してください",
        )
        raise InputError(message, Place(file)) from None


def _sheets(content: bytes, file: str, most_cells: int) -> list[Sheet]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        _check_size(archive, file, most_cells)
        # Programs that write formulas without calculating them store 0, and ask Excel to recalculate.
        stale = _MAIN_PART in archive.namelist() and _RECALCULATE.search(archive.read(_MAIN_PART))
    book: Any = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    parts = [sheet._worksheet_path for sheet in book.worksheets]
    if len(set(parts)) < len(parts):
        raise zipfile.BadZipFile
    sheets: list[Sheet] = []
    count = 0
    for sheet in book.worksheets:
        with sheet._get_source() as source:
            parser = _Parser(source, sheet, bool(stale))
            rows = []
            for number, cells in parser.parse():
                row = _row(number, cells)
                count += max(1, len(cells), len(row[1]) if row else 0)
                if count > most_cells:
                    raise too_many_cells(most_cells, file)
                rows += [row] if row else []
        ranges = parser.merged_cells.mergeCell if parser.merged_cells else ()
        if len(ranges) > MAX_MERGED:
            raise too_many_cells(most_cells, file)
        merged = tuple((r.min_row, r.max_row, r.min_col - 1, r.max_col - 1) for r in ranges)
        sheets.append(Sheet(file, sheet.title, rows, merged))
    return sheets


def _check_size(archive: zipfile.ZipFile, file: str, most_cells: int) -> None:
    """zipfile never unpacks more than the size that a part declares. Pictures are not unpacked at all."""
    parts, most = archive.infolist(), most_cells * _BYTES_PER_CELL
    pictures = sum(part.compress_size for part in parts if part.filename.startswith("xl/media/"))
    if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > most + 2 * pictures:
        size = f"{most / MEGABYTE:.0f} MB"
        message = Text(
            f"unpacked, the workbook passes the limit of {size} or {MAX_PARTS:,} parts; "
            "copy the table into a new workbook, or save it as CSV",
            f"ブックの展開後の大きさが上限（{size}、{MAX_PARTS:,} 部品）を超えています。"
            "表を新しいブックにコピーするか、CSV で保存してください",
        )
        raise InputError(message, Place(file))


def _row(number: int, cells: list[dict[str, Any]]) -> Row | None:
    filled = {cell["column"] - 1: cell["value"] for cell in cells if cell["value"] != ""}
    if not filled:
        return None
    # Whatever lies past the last column that is read is shown in it, where no heading will match.
    row: list[Cell] = [""] * (min(max(filled), MAX_COLUMNS) + 1)
    for column, value in filled.items():
        row[min(column, MAX_COLUMNS)] = value
    return number, row


class _Parser(WorkSheetParser):
    """The parser behind openpyxl's read-only sheets, which themselves hide formulas and merged cells."""

    def __init__(self, source: Any, sheet: Any, stale: bool) -> None:
        book = sheet.parent
        ids = [style.numFmtId for style in book._cell_styles]
        dates = {*book._date_formats, *(at for at, id_ in enumerate(ids) if id_ in _JAPANESE_DATES)}
        super().__init__(source, sheet._shared_strings, True, book.epoch, dates)
        own = dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))
        forms = [_LITERAL.sub("", own.get(id_) or BUILTIN_FORMATS.get(id_, "")) for id_ in ids]
        self.percentages = {at for at, form in enumerate(forms) if "%" in form}
        self.fractions = {at for at, form in enumerate(forms) if "?/" in form}
        self.stale = stale

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        value = cell["value"]
        unsaved = element.get("t") != "str" if value is None else self.stale and value == 0
        if unsaved and (formula := element.find(FORMULA_TAG)) is not None:
            value = Spoilt(f"={formula.text or ''}", _NOT_CALCULATED)
        elif cell["data_type"] == "e":
            value = Spoilt(str(value), _ERROR)
        elif isinstance(value, str):
            value = (unescape(value) if "_x" in value else value).replace("\r", "").strip()
            value = AS_BLANK.get(value, value)
        elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            value = Spoilt(str(value).removesuffix(" 00:00:00"), MADE_A_DATE)
        elif value is None:
            value = ""
        elif cell["style_id"] in self.percentages and cell["data_type"] == "n":
            value = f"{value * 100:.15g}%"  # as it is shown: 35% is not a fines content of 0.35%
        elif cell["style_id"] in self.fractions:
            value = Spoilt(f"{value:g}", _FRACTION)
        cell["value"] = value
        return cell
