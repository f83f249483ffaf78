"""Reading an inventory: a table of facilities, and tables of their layers or other lists."""

import os
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.placed import Steps, dotted
from taishin.readers.project_blocks import refusal
from taishin.readers.spelling import Unusable, shown
from taishin.readers.tables.files import read_table_file
from taishin.readers.tables.headings import Headings, is_remark
from taishin.readers.tables.lists import LAYER_DEPTHS
from taishin.readers.tables.sheet import Row, Sheet
from taishin.readers.tables.table import Table, find_table, recognised
from taishin.readers.text import MEGABYTE, local_path
from taishin.readers.typed_values import read_value
from taishin.rulebook.inputs import Input, Vocabulary
from taishin.screening.entries import BORING, LAYERS, PROJECT, Entry, Layout, spelling_of
from taishin.screening.sharing import share_out

MAX_BYTES = 200 * MEGABYTE
MAX_CELLS = 20_000_000

_FACILITY = Input("facility_name", Text("Facility", "施設名"), "text")
_NAME = Input("name", Text("Name", "名称"), "text")

File = str | os.PathLike[str]


@dataclass(frozen=True)
class Inventory:
    layout: Layout
    entries: list[Entry]
    warnings: list[Text]


def read_inventory(file: File, layers: File | None, vocabulary: Vocabulary) -> Inventory:
    """Raises InputError only for what spoils every row, such as an unknown heading."""
    headings = Headings(vocabulary, extra={each.path: each for each in (PROJECT, _FACILITY)})
    main, lists, warnings = _sorted_sheets(file, _sheets(file), headings)
    if layers is not None:
        lists[LAYERS] = _sheet_of_layers(layers, vocabulary, LAYERS in lists)
    table = find_table(main, headings)
    if not table.rows:
        text = Text("there is no facility below the header", "見出しの下に施設の行がありません")
        raise InputError(text, main.place(main.rows[-1][0]))
    column = _name_column(table)
    entries = [_entry(row, column, main) for row in table.rows]
    by_name: dict[str, list[int]] = defaultdict(list)
    for number, entry in enumerate(entries):
        if entry.name:
            by_name[spelling_of(entry.name)].append(number)
    tables = {}
    for steps, sheet in lists.items():
        own = find_table(sheet, _list_headings(steps, vocabulary))
        warnings += share_out(own, _name_column(own), steps, entries, by_name)
        tables[steps] = _header_only(own)
    _mark_namesakes(entries, by_name, main, column)
    return Inventory(Layout(Path(file).absolute(), _header_only(table), tables), entries, warnings)


def _sheets(file: File) -> list[Sheet]:
    return [sheet for sheet in read_table_file(local_path(file), MAX_BYTES, MAX_CELLS).sheets if sheet.rows]


def _list_headings(steps: Steps, vocabulary: Vocabulary) -> Headings:
    extra = {**(LAYER_DEPTHS if steps == LAYERS else {}), _FACILITY.path: _FACILITY, BORING.path: BORING}
    prefix = f"{dotted(steps)}[]"
    extra |= {} if "name" in vocabulary.children(prefix) else {_NAME.path: _NAME}
    return Headings(vocabulary, prefix, extra)


def _sheet_of_layers(file: File, vocabulary: Vocabulary, in_inventory: bool) -> Sheet:
    """The only sheet, else the only one with the headings of layers."""
    sheets, headings = _sheets(file), _list_headings(LAYERS, vocabulary)
    if not sheets:
        text = Text("the file is empty; check the path", "ファイルが空です。パスを確認してください")
        raise InputError(text, Place(os.fspath(file)))
    if len(sheets) > 1:
        sheets = [own for own in sheets if not is_remark(str(own.name)) and recognised(own, headings) > 1]
    if in_inventory or len(sheets) != 1:
        text = Text(
            "give the layers as one sheet: either in the inventory, or in this file",
            "地層は 1 枚のシートにまとめ、施設一覧のブックか、このファイルのどちらか一方に置いてください",
        )
        raise InputError(text, Place(os.fspath(file)))
    return sheets[0]


def _sorted_sheets(
    file: File, sheets: list[Sheet], headings: Headings
) -> tuple[Sheet, dict[Steps, Sheet], list[Text]]:
    """The facilities, the sheets that are named after a list, and a warning for each other sheet."""
    lists: dict[Steps, Sheet] = {}
    others = []
    for sheet in sheets:
        keys = headings.candidates(sheet.name)[0] if sheet.name and len(sheets) > 1 else []
        if len(keys) == 1 and keys[0].declared.type == "list" and keys[0].steps not in lists:
            lists[keys[0].steps] = sheet
        elif not (sheet.name and is_remark(sheet.name)):
            others.append(sheet)
    if not others:
        raise InputError(
            Text("it holds no table of facilities", "施設の表がありません"), Place(os.fspath(file))
        )
    main = next((sheet for sheet in others if recognised(sheet, headings) > 1), others[0])
    unread = [
        Text(
            f"the sheet {name} was not read as a table of all facilities; "
            "call a sheet of layers `layers`, and start the name of any other with #",
            f"シート「{name}」は全施設の表としては読んでいません。"
            "地層のシートは「地層」とし、それ以外は名前の先頭に # を付けてください",
        )
        for name in (shown(sheet.name).en for sheet in others if sheet is not main)
    ]
    return main, lists, unread


def _name_column(table: Table) -> int:
    columns = {key.path: at for at, key in table.columns.items()}
    if (column := columns.get(_FACILITY.path, columns.get(_NAME.path))) is None:
        text = Text(
            "no column names the facility; add one with the heading name",
            "施設の名称の列がありません。見出し「施設名」の列を追加してください",
        )
        raise InputError(text, table.sheet.place(table.sheet.rows[0][0]))
    return column


def _header_only(table: Table) -> Table:
    name = _name_column(table)
    columns = {at: key for at, key in table.columns.items() if at != name}
    if not columns:
        text = Text("the table has no column but the name", "名称以外の列がありません")
        raise InputError(text, table.sheet.place(table.sheet.rows[0][0]))
    sheet = replace(table.sheet, rows=[], merged=())
    return replace(table, sheet=sheet, columns=columns, remarks=table.remarks | {name}, rows=[])


def _entry(row: Row, column: int, sheet: Sheet) -> Entry:
    cell = row[1][column]
    try:
        return Entry(read_value(cell, _NAME) if cell != "" else "", row, {})
    except Unusable as error:
        return Entry(shown(cell).en, row, {}, error=refusal(error, cell, "name", sheet.place(row[0], column)))


def _mark_namesakes(entries: list[Entry], by_name: dict[str, list[int]], sheet: Sheet, column: int) -> None:
    for numbers in (numbers for numbers in by_name.values() if len(numbers) > 1):
        for number in numbers:
            entry = entries[number]
            other = entries[numbers[number == numbers[0]]].row[0]
            text = Text(f"row {other} has the same name", f"{other} 行目に同じ名称があります")
            if entry.lists:
                text = Text(
                    f"{text.en}, so it is not known whose layers are whose; give each its own name",
                    f"{text.ja}。地層などの行がどちらのものか判別できないため、別の名称にしてください",
                )
                entries[number] = replace(entry, error=InputError(text, sheet.place(entry.row[0], column)))
            else:
                entries[number] = replace(entry, warnings=(*entry.warnings, text))
