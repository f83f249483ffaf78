"""A sheet as a table: the header found below any title, and each row as a block of keys."""

import re
from bisect import bisect_left
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.placed import PlacedBlock
from taishin.readers.spelling import Spoilt, Unusable, fold, narrow, shown
from taishin.readers.tables.delimited import too_many_cells
from taishin.readers.tables.headings import Headings, Key, check_unit, is_remark
from taishin.readers.tables.sheet import MAX_COLUMNS, Cell, Row, Sheet, column_letters
from taishin.readers.typed_numbers import is_numeric
from taishin.readers.units import looks_like_unit

MAX_TITLE_ROWS = 30
_SCORED = 60  # columns, which are enough to tell the header
_MOST_PADDED = 30_000_000  # cells, once short rows are as long as the header

_UNIT_LABELS = ("単位", "unit", "units")  # at the head of a row of units
_MERGED = Text(
    "a number in merged cells could count once or for each row; unmerge them and fill in every row",
    "結合セルの数値は、各行の値か合計か判別できません。結合を解除し、行ごとに入力してください",
)
_ASIDE = re.compile(
    r"(?P<total>[合小総]?\s*計|(?:sub|grand )?totals?)|(?:※|注\d?[)）:：.]|notes?:|```).*", re.I | re.S
)
_SPLIT_THOUSANDS = re.compile(r"(?:^|\0)-?[0-9]{1,3}\0[0-9]{3}(?:\.[0-9]+)?(?:\0|$)")


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    columns: dict[int, Key]  # by position in a row
    remarks: frozenset[int]  # columns that are only for people
    rows: list[Row]  # below the header; each is at least as long as the header
    width: int  # of the header

    def block(self, row: Row, folder: Path | None = None) -> PlacedBlock:
        """A row's filled cells, nested as in a project file. They are not yet read as values."""
        self.check(row)
        number, cells = row
        block = PlacedBlock(self.sheet.place(number, min(self.columns)), folder)
        for column, key in self.columns.items():
            if cells[column] != "":
                place = block.place if self.sheet.name is None else self.sheet.place(number, column)
                put_cell(block, key, cells[column], place)
        return block

    def check(self, row: Row) -> None:
        """Refuse a row with a value under no heading, which may mean that the others have shifted."""
        number, cells = row
        if len(cells) == len(self.columns) + len(self.remarks):
            return
        known = self.columns.keys() | self.remarks
        stray = next((at for at, cell in enumerate(cells) if cell != "" and at not in known), None)
        overlong = self.sheet.name is None and len(cells) > self.width
        if overlong and _SPLIT_THOUSANDS.search("\0".join(map(str, cells))):
            message = Text(
                "this row has more cells than the header; if a comma has split a number such as 3,000, "
                "write it without the comma",
                "この行は見出しよりセルが多くなっています。3,000 のような桁区切りのカンマは省いてください",
            )
            raise InputError(message, self.sheet.place(number))
        if stray is not None:
            value, letters = shown(cells[stray]), column_letters(stray)
            message = Text(
                f"{value.en} is in column {letters}, which has no heading; "
                "add one (# for remarks), or delete it",
                f"「{value.ja}」のある {letters} 列に見出しがありません。"
                "見出し（備考なら #）を付けるか、値を削除してください",
            )
            raise InputError(message, self.sheet.place(number, stray))


def put_cell(block: PlacedBlock, key: Key, cell: object, place: Place) -> None:
    if other := block.put(key.steps, _items(cell, key.declared.type), place):
        at = other.cell or other.line
        message = Text(
            f"{key.path} is also given at {at}; keep one of the two",
            f"{key.path} は {at} にも指定があります。どちらか一方にしてください",
        )
        raise InputError(message, place, key.path)


def find_table(sheet: Sheet, headings: Headings) -> Table:
    """Raises InputError when there is no header, or a heading in it cannot be used."""
    start, end, titles = _header(sheet, headings)
    rows, number = [row for row in sheet.rows[end:] if not _is_aside(row[1])], sheet.rows[end - 1][0]
    units: Row = (number, [])
    while rows and (_is_units(rows[0][1]) or _repeats(rows[0][1], titles, headings)):
        if _is_units(row := rows[0][1]) and not units[1]:
            units = rows[0]
        elif _is_units(row):
            break
        del rows[0]
    columns: dict[int, Key] = {}
    remarks = set()
    for at, title in enumerate(titles):
        if title and is_remark(title) and not headings.candidates(title)[0]:
            remarks.add(at)
        elif title:
            unit = str(units[1][at]) if at < len(units[1]) else ""
            columns[at] = _column(title, unit, headings, columns, sheet.place(number, at))
    width = max(len(cells) for _, cells in sheet.rows[start:end])
    if len(rows) * width > _MOST_PADDED:
        raise too_many_cells(_MOST_PADDED, sheet.file)
    if sheet.merged:
        rows = _unmerged(rows, sheet)
    padded = [
        row if len(row[1]) >= width else (row[0], row[1] + [""] * (width - len(row[1]))) for row in rows
    ]
    return Table(sheet, columns, frozenset(remarks), padded, width)


def recognised(sheet: Sheet, headings: Headings) -> int:
    """How many keys the sheet's likeliest header names."""
    rows = sheet.rows[:MAX_TITLE_ROWS]
    return max((_score(_texts(cells), headings) for _, cells in rows), default=0)


def _column(title: str, unit: str, headings: Headings, before: dict[int, Key], place: Place) -> Key:
    try:
        key = headings.match(title)
        if fold(unit) not in _UNIT_LABELS:
            title = f"{title} {unit}".strip()
            check_unit(narrow(unit).strip("()[]"), key)
        if twin := [column_letters(at) for at, other in before.items() if other.steps == key.steps]:
            raise Unusable(
                f"column {twin[0]} is {key.path} too; keep one of the two",
                f"{twin[0]} 列も {key.path} です。どちらか一方にしてください",
            )
    except Unusable as error:
        given = shown(" ".join(title.split()))
        text = Text(f"the heading {given.en}: {error.cure.en}", f"見出し「{given.ja}」: {error.cure.ja}")
        raise InputError(text, place) from None
    return key


def _header(sheet: Sheet, headings: Headings) -> tuple[int, int, list[str]]:
    """The one or two rows that name the most keys: where they start and end, and the headings."""
    top = [_texts(cells) for _, cells in sheet.rows[:MAX_TITLE_ROWS]]
    options = [(at, at + 1, titles) for at, titles in enumerate(top)]
    scores = [_score(titles, headings) for titles in top]
    for at in range(len(top) - 1):
        if scores[at] or scores[at + 1]:
            options.append((at, at + 2, _stacked(top[at][:_SCORED], top[at + 1][:_SCORED], headings)))
            scores.append(_score(options[-1][2], headings))
    if not any(scores):
        some = headings.examples[:4]
        message = Text(
            f"no header was found; above the values, put a row of keys "
            f"({', '.join(k.path for k in some)}, ...)",
            f"見出しの行が見つかりません。値の上に項目名（{'、'.join(k.titles[-1].ja for k in some)} など）"
            "の行を置いてください",
        )
        raise InputError(message, sheet.place(sheet.rows[0][0] if sheet.rows else 1))
    best = options[scores.index(max(scores))]
    # Of two tables, the first must not be taken for the title of the second.
    whole = (at for at in range(best[0] - 1) if 1 < scores[at] == sum(map(bool, top[at])))
    start, end, _ = next((options[at] for at in whole), best)
    return start, end, _stacked(top[start], top[end - 1], headings) if end - start > 1 else top[start]


def _stacked(upper: list[str], lower: list[str], headings: Headings) -> list[str]:
    """A heading over two rows. A group's name stands at its first column, as when its cells are merged."""
    titles, group = [], ""
    for at in range(max(len(upper), len(lower))):
        above, below = (row[at] if at < len(row) else "" for row in (upper, lower))
        group = above or (group if below else "")
        forms = (f"{group}.{below}", f"{above} {below}", f"{above}{below}") if below else ()
        titles.append(next((form for form in forms if headings.candidates(form)[0]), below or above))
    return titles


def _texts(cells: list[Cell]) -> list[str]:
    return [str(cell) for cell in cells[:MAX_COLUMNS]]


def _score(titles: list[str], headings: Headings) -> int:
    found = (headings.candidates(title)[0] for title in set(titles[:_SCORED]) if title)
    return len({tuple(key.steps for key in keys) for keys in found if keys})


def _is_aside(cells: list[Cell]) -> bool:
    """A row of totals, which would pass for one more layer, or a footnote."""
    first = next(filter(None, cells), "")
    found = _ASIDE.fullmatch(first) if isinstance(first, str) else None
    return bool(found and (found["total"] or len(cells) - cells.count("") == 1))


def _is_units(cells: list[Cell]) -> bool:
    words = [narrow(str(cell)) for cell in cells if cell != ""]
    return all(looks_like_unit(word) or fold(word) in _UNIT_LABELS for word in words)


def _repeats(cells: list[Cell], titles: list[str], headings: Headings) -> bool:
    """Whether a row is the header again, as keys beneath their titles."""
    pairs = [(text, title) for text, title in zip(_texts(cells), titles, strict=False) if text]
    return len(pairs) > 1 and all(
        (keys := headings.candidates(text))[0] and keys[0] == headings.candidates(title)[0] and not keys[1]
        for text, title in pairs
    )


def _unmerged(rows: list[Row], sheet: Sheet) -> list[Row]:
    """A word in cells that are merged down a column holds for each of those rows."""
    rows = [(number, list(cells)) for number, cells in rows]
    numbers, done = [number for number, _ in rows], set()
    for first, last, column, _ in sheet.merged:
        start, end = bisect_left(numbers, first), bisect_left(numbers, last + 1)
        if start == end or numbers[start] != first or column >= len(rows[start][1]):
            continue
        value = rows[start][1][column]
        if is_numeric(str(value)):
            value = Spoilt(str(value), _MERGED)
        for number, cells in rows[start + 1 : end]:
            if (number, column) in done:
                break
            done.add((number, column))
            cells.extend([""] * (column + 1 - len(cells)))
            cells[column] = value
    return rows


def _items(cell: object, kind: str) -> Any:
    """Several values in one cell have line breaks or semicolons between them; numbers may have commas."""
    if not isinstance(cell, str) or kind not in ("numbers", "texts", "rows", "choices"):
        return cell
    if kind == "choices":
        return cell.replace("\n", ",")
    if kind == "rows" and re.fullmatch(r"[\d\s,、，;；]+", cell):
        return re.findall(r"\d+", cell)
    if kind == "numbers":
        return re.split(r"\s*[;；、\n]\s*|[,，]\s+", cell)
    return re.split(r"\s*[;；\n]\s*", cell)
