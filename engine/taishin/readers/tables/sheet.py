"""The cells of one CSV file or Excel sheet, before anything is known of their meaning."""

from dataclasses import dataclass

from taishin.errors import Place
from taishin.readers.spelling import Spoilt

MAX_COLUMNS = 1000
AS_BLANK = dict.fromkeys("-－−―‐—–ーｰ─", "")  # a dash is how a table says that there is no value

Cell = str | float | bool | Spoilt  # a blank is "", and text has no space around it
Row = tuple[int, list[Cell]]  # the line or row number, and the cells from the first column on


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str | None  # None for a CSV file
    rows: list[Row]  # without the blank ones; they may differ in length
    merged: tuple[tuple[int, int, int, int], ...] = ()  # first and last row number, first and last column

    def place(self, row: int, column: int = 0) -> Place:
        """Columns count from 0."""
        if self.name is None:
            return Place(self.file, row)
        return Place(self.file, cell=f"{self.name}!{column_letters(column)}{row}")


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
