"""A project kept in an Excel workbook: sheets of keys and values, and a sheet for each list."""

from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.placed import PlacedBlock, PlacedRows
from taishin.readers.project_blocks import ANSWER
from taishin.readers.spelling import Unusable, narrow, shown
from taishin.readers.tables.files import TableFile
from taishin.readers.tables.headings import Headings, Key, check_unit, is_remark
from taishin.readers.tables.lists import list_rows
from taishin.readers.tables.sheet import Sheet
from taishin.readers.tables.table import MAX_TITLE_ROWS, find_table, put_cell
from taishin.rulebook.inputs import Input, Vocabulary


def _columns(**titles: Text) -> dict[str, Input]:
    return {name: Input(name, title, "text") for name, title in titles.items()}


_NOTHING = Vocabulary({})
_RULE, _VALUE = Text("Rule id", "ルールID"), Text("Value", "値")
KEY_COLUMNS = Headings(
    _NOTHING,
    extra=_columns(
        item=Text("Item", "項目"),
        value=_VALUE,
        unit=Text("Unit", "単位"),
        help=Text("Help", "説明"),
        key=Text("Key", "キー"),
    ),
)
BY_RULE = {
    "judgements": Headings(_NOTHING, extra=_columns(id=_RULE) | ANSWER.inputs),
    "overrides": Headings(_NOTHING, extra=_columns(id=_RULE, value=_VALUE)),
}


def read_workbook(book: TableFile, vocabulary: Vocabulary) -> tuple[PlacedBlock, list[Sheet]]:
    """The project as written, and the sheets that are not part of it unless one of its cells names them."""
    project, headings, others = PlacedBlock(Place(book.file)), Headings(vocabulary), []
    for sheet in book.sheets:
        if not sheet.rows or is_remark(str(sheet.name)):
            continue
        named = [key for key in headings.named(str(sheet.name)) if has_own_sheet(key)]
        if _holds_keys(sheet):
            _read_keys(sheet, headings, project)
        elif len(named) != 1:
            others.append(sheet)
        elif items := _items(sheet, named[0].declared, vocabulary):
            put_cell(project, named[0], items, sheet.place(sheet.rows[0][0]))
    if not project:
        message = Text(
            "this workbook holds no project; taishin init project.xlsx writes one to start from",
            "プロジェクトのブックではありません。taishin init project.xlsx でひな形を作成できます",
        )
        raise InputError(message, Place(book.file))
    return project, others


def has_own_sheet(key: Key) -> bool:
    return key.declared.type == "list" or key.declared.type in BY_RULE


def not_read(sheet: Sheet) -> Text:
    name = shown(sheet.name)
    return Text(
        f"the sheet {name.en} was not read, as no list has that name; "
        "rename it, or start its name with # if it holds remarks",
        f"シート「{name.ja}」は該当する項目がないため、読んでいません。"
        "名前を直すか、メモであれば名前の先頭に # を付けてください",
    )


def _holds_keys(sheet: Sheet) -> bool:
    for _, cells in sheet.rows[:MAX_TITLE_ROWS]:
        found = {key.path for cell in cells[:20] for key in KEY_COLUMNS.candidates(str(cell))[0]}
        if "value" in found and found & {"item", "key"}:
            return True
    return False


def _read_keys(sheet: Sheet, headings: Headings, project: PlacedBlock) -> None:
    table = find_table(sheet, KEY_COLUMNS)
    for row in map(table.block, table.rows):
        if "value" not in row:
            continue
        column = "key" if "key" in row else "item"
        name, label = str(row.get(column, "")), str(row.get("item", ""))
        try:
            key = headings.match(name)
            if headings.candidates(label)[0] and not headings.fits(label, key):
                raise Unusable(
                    f"the row is labelled {shown(label).en}, which is another key; correct one of the two",
                    f"この行の項目名「{shown(label).ja}」は別のキーです。どちらかを修正してください",
                )
            column = "unit"
            check_unit(narrow(str(row.get("unit", ""))), key)
        except Unusable as error:
            given = shown(name)
            text = Text(f"the key {given.en}: {error.cure.en}", f"項目「{given.ja}」: {error.cure.ja}")
            raise InputError(text, row.places.get(column, row.places["value"])) from None
        put_cell(project, key, row["value"], row.places["value"])


def _items(sheet: Sheet, declared: Input, vocabulary: Vocabulary) -> Any:
    if declared.type == "list":
        return list_rows(sheet, vocabulary, vocabulary.inputs[declared.like or declared.path])
    table, block = find_table(sheet, BY_RULE[declared.type]), PlacedBlock(sheet.place(sheet.rows[0][0]))
    for row in filter(None, map(table.block, table.rows)):
        if "id" not in row:
            text = Text("this row has no rule id; add it", "この行にルール ID がありません。記入してください")
            raise InputError(text, row.place, declared.path)
        rule = narrow(str(row.pop("id")))
        if declared.type == "judgements":
            block.put((rule,), PlacedRows(), row.place)  # unless an earlier row has
            block[rule].append(row)
        elif "value" in row:
            put_cell(block, Key((rule,), declared), row["value"], row.places["value"])
    return block
