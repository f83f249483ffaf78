"""One row of an inventory, from its cells to a project."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.project import Project
from taishin.readers.placed import PlacedBlock, Steps, dotted
from taishin.readers.project import FORMAT, read_project
from taishin.readers.project_blocks import refusal
from taishin.readers.spelling import Unusable, narrow
from taishin.readers.tables.lists import with_thicknesses
from taishin.readers.tables.sheet import Cell, Row
from taishin.readers.tables.table import Table
from taishin.readers.typed_values import read_value
from taishin.rulebook.inputs import Input, Vocabulary

PROJECT = Input("project", Text("Project file", "プロジェクト"), "file")
BORING = Input("boring", Text("Boring", "孔名"), "text")
LAYERS: Steps = ("site", "layers")
DITTO = frozenset(("", "〃", "々", "同上", "″", "”", '"'))  # a name that continues the row above


@dataclass(frozen=True)
class Layout:
    """An inventory's headers, without the rows. No table counts the facility's name among its columns."""

    file: Path  # absolute, since a worker may have another working directory
    facilities: Table
    lists: Mapping[Steps, Table]  # by the project list that a further sheet holds, such as site.layers


@dataclass(frozen=True, slots=True)
class Entry:
    name: str  # may be blank
    row: Row
    lists: dict[Steps, list[Row]]
    warnings: tuple[Text, ...] = ()
    error: InputError | None = None  # found while the sheets were matched


def spelling_of(name: Cell) -> str:
    """One form for a name in any width, case and spacing."""
    return "".join(narrow(str(name)).casefold().split())


def place_of(entry: Entry, layout: Layout, key: str = "") -> Place:
    columns = [at for at, column in layout.facilities.columns.items() if column.path == key]
    return layout.facilities.sheet.place(entry.row[0], *columns)


def read_entry(entry: Entry, layout: Layout, vocabulary: Vocabulary) -> tuple[Project, Path]:
    """The project, and the folder to which the names of its files are relative."""
    source = source_of(entry, layout)
    if isinstance(source, PlacedBlock):
        return read_project(source, vocabulary), layout.file.parent
    try:
        return read_project(source, vocabulary), source.parent
    except InputError as error:
        text = error.text.after(error.place)
        raise InputError(text, place_of(entry, layout, PROJECT.path), error.field or PROJECT.path) from None


def source_of(entry: Entry, layout: Layout) -> PlacedBlock | Path:
    """What `check` would be given for this facility."""
    if entry.error:
        raise entry.error
    block = layout.facilities.block(entry.row, layout.file.parent)
    if PROJECT.path in block:
        return layout.file.parent / _project_file(block, entry)
    if not block and not entry.lists:
        text = Text(
            "this row has only a name; give a project file, or fill in its other columns",
            "この行には名称しかありません。プロジェクトファイルを指定するか、ほかの列に入力してください",
        )
        raise InputError(text, block.place)
    block.setdefault("format", FORMAT)
    block.warnings = entry.warnings
    if entry.name:
        block["name"] = entry.name
    for steps, rows in entry.lists.items():
        _put_rows(block, steps, [layout.lists[steps].block(row) for row in rows])
    return block


def _project_file(block: PlacedBlock, entry: Entry) -> str:
    file = _taken(block, PROJECT)
    if others := [*block, *map(dotted, entry.lists)]:
        text = Text(
            f"this row names a project file, and {others[0]} is given for it too; keep one of the two",
            f"この行にはプロジェクトファイルと {others[0]} の両方があります。どちらか一方にしてください",
        )
        raise InputError(text, block.places.get(others[0], block.place), others[0])
    return file


def _taken(block: PlacedBlock, declared: Input) -> str:
    cell = block.pop(declared.path)
    try:
        return str(read_value(cell, declared))
    except Unusable as error:
        raise refusal(error, cell, declared.path, block.places[declared.path]) from None


def _put_rows(block: PlacedBlock, steps: Steps, rows: list[PlacedBlock]) -> None:
    """A row that names no boring belongs to the one above it."""
    by_boring: dict[str, list[PlacedBlock]] = {}
    first_spelt: dict[str, str] = {}
    boring = ""
    for row in rows:
        if BORING.path in row and (name := _taken(row, BORING)) not in DITTO:
            boring = first_spelt.setdefault(spelling_of(name), name)
        if row:  # not one that only gives the name for those below it
            by_boring.setdefault(boring, []).append(row)
    for boring, own in by_boring.items():
        place, path = own[0].place, steps
        if boring:
            names = [each and each.get("name") for each in _list_at(block, "borings")]
            number = names.index(boring) if boring in names else len(names)
            block.put(("borings", number, "name"), boring, place)
            path = ("borings", number, *steps)
        if clash := block.put(path, with_thicknesses(own) if steps[-1] == "layers" else own, place):
            text = Text(
                f"{dotted(path)} is also given at {place}; keep one of the two",
                f"{dotted(path)} は {place} にも指定があります。どちらか一方にしてください",
            )
            raise InputError(text, clash, dotted(path))


def _list_at(block: PlacedBlock, key: str) -> list[Any]:
    return found if isinstance(found := block.get(key), list) else []
