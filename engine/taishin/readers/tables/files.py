"""Opening a table file, whose content and not its name tells CSV from Excel."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.spelling import fold, shown
from taishin.readers.tables.delimited import read_delimited
from taishin.readers.tables.sheet import Sheet
from taishin.readers.text import MEGABYTE, decode, is_workbook, read_bytes

MAX_BYTES = 10 * MEGABYTE
MAX_CELLS = 300_000


@dataclass(frozen=True)
class TableFile:
    file: str
    sha256: str
    sheets: list[Sheet]  # a CSV file has one

    def sheet(self, name: str) -> Sheet:
        for sheet in self.sheets:
            if sheet.name is not None and fold(sheet.name) == fold(name):
                return sheet
        names = ", ".join(shown(sheet.name).en for sheet in self.sheets[:30] if sheet.name) or "-"
        message = Text(
            f"there is no sheet {shown(name).en}; the sheets are: {names}",
            f"シート「{shown(name).ja}」がありません。あるシート: {names}",
        )
        raise InputError(message, Place(self.file))


def read_table_file(path: Path, most_bytes: int = MAX_BYTES, most_cells: int = MAX_CELLS) -> TableFile:
    return table_file(read_bytes(path, most_bytes), str(path), most_cells)


def table_file(content: bytes, file: str, most_cells: int = MAX_CELLS) -> TableFile:
    if is_workbook(content):
        from taishin.readers.tables.xlsx import read_xlsx

        sheets = read_xlsx(content, file, most_cells)
    else:
        sheets = [read_delimited(decode(content, file), file, most_cells)]
    return TableFile(file, hashlib.sha256(content).hexdigest(), sheets)
