"""A project's list given as a table: `layers.csv`, `book.xlsx#Sheet`, or `#Sheet` of the same workbook."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.placed import PlacedBlock
from taishin.readers.spelling import Unusable
from taishin.readers.tables.files import MAX_BYTES, TableFile, table_file
from taishin.readers.tables.headings import Headings
from taishin.readers.tables.sheet import Sheet
from taishin.readers.tables.table import MAX_TITLE_ROWS, find_table, recognised
from taishin.readers.text import read_bytes
from taishin.readers.typed_values import read_value, too_many
from taishin.rulebook.inputs import Input, Vocabulary

MAX_ROWS = 20_000  # of all the tables of one project
LAYERS = "site.layers"
_DEPTH = Input("", Text("", ""), unit="m", notation="depth", min=0, max=1000)
LAYER_DEPTHS = {
    "top": replace(_DEPTH, path="top", title=Text("Top depth", "上端深度")),
    "bottom": replace(_DEPTH, path="bottom", title=Text("Bottom depth", "下端深度")),
}
_AGREEMENT = 0.0051  # m: depths are logged to the centimetre
_THICKNESS = Input("thickness", Text("Thickness", "層厚"), unit="m")
_REFERENCE = re.compile(r"(|.+\.(?:csv|tsv|txt|xls[xm]?))(?:[#＃](.+))?", re.I)

_opened = lru_cache(maxsize=2)(table_file)  # a workbook is named once for each of its lists


class ListFiles:
    """Reads the tables that one project names, and notes their hashes in `files`."""

    def __init__(self, vocabulary: Vocabulary, folder: Path, files: dict[str, str]) -> None:
        self.vocabulary, self.folder, self.files = vocabulary, folder, files
        self.sheets_read: set[tuple[str, str | None]] = set()
        self.count = 0

    def rows(self, written: str, declared: Input, place: Place) -> list[PlacedBlock] | None:
        """None when the text does not name a table."""
        named = _REFERENCE.fullmatch(written.strip().strip('"'))
        if not named or not (named[1] or (place.cell and place.file)):
            return None
        name = named[1] and read_value(named[1], Input("", declared.title, "file"))
        path = self.folder / name if name else Path(str(place.file))
        try:
            book = _opened(read_bytes(path, MAX_BYTES), str(path))
            sheet = book.sheet(named[2]) if named[2] else self._sheet_for(book, declared)
        except InputError as error:
            raise Unusable(error.message("en"), error.message("ja")) from None
        if name:
            self.files[name] = book.sha256
        self.sheets_read.add((str(path), sheet.name))
        self.count += len(sheet.rows)
        if self.count > MAX_ROWS:
            raise too_many(self.count, MAX_ROWS)
        if rows := list_rows(sheet, self.vocabulary, declared):
            return rows
        raise Unusable(
            "that table has no rows below its header; fill it in, or leave the key out",
            "表の見出しの下に行がありません。記入するか、このキーを省いてください",
        )

    def _sheet_for(self, book: TableFile, declared: Input) -> Sheet:
        """The only sheet, else the one named after the list, else the only one with its headings."""
        sheets = [sheet for sheet in book.sheets if sheet.rows] or book.sheets
        if len(sheets) > 1:
            top, own = Headings(self.vocabulary), _headings(self.vocabulary, declared)
            named = [
                sheet
                for sheet in sheets
                if any(key.declared.path == declared.path for key in top.named(str(sheet.name)))
            ]
            sheets = named or [sheet for sheet in sheets if recognised(sheet, own) > 1]
        if len(sheets) == 1:
            return sheets[0]
        example = f"{Path(book.file).name}#{next((s.name for s in sheets or book.sheets), 'Sheet1')}"
        message = Text(
            f"it is not clear which sheet is meant; name it, as in {example}",
            f"どのシートか判別できません。{example} のようにシート名を付けてください",
        )
        raise InputError(message, Place(book.file))


def list_rows(sheet: Sheet, vocabulary: Vocabulary, declared: Input) -> list[PlacedBlock]:
    most = declared.most or MAX_ROWS
    if len(sheet.rows) > 2 * most + MAX_TITLE_ROWS:  # the exact count is checked with the values
        raise InputError(too_many(len(sheet.rows), most).about(declared.path, []), sheet.place(1))
    table = find_table(sheet, _headings(vocabulary, declared))
    rows = [block for row in table.rows if (block := table.block(row))]
    return with_thicknesses(rows) if declared.path == LAYERS else rows


def with_thicknesses(layers: Sequence[PlacedBlock]) -> list[PlacedBlock]:
    """Replace `top` and `bottom` by `thickness`, in place. What is given twice must agree."""
    if not any(key in layer for layer in layers for key in LAYER_DEPTHS):
        return list(layers)
    depth = 0.0
    for layer in layers:
        top, bottom, thickness = (_number(layer, each) for each in (*LAYER_DEPTHS.values(), _THICKNESS))
        if top is not None and abs(top - depth) > _AGREEMENT:
            en = f"the top is at {top:g} m, but must be at {depth:g} m; list the layers without a gap"
            ja = f"上端深度が {top:g} m ですが、{depth:g} m のはずです。地表から隙間なく並べてください"
            raise InputError(Text(en, ja), layer.places["top"], "top")
        if bottom is None:
            if thickness is None:
                en, ja = "give this layer's bottom depth or thickness", "下端深度または層厚を記入してください"
                raise InputError(Text(en, ja), layer.place, "bottom")
            bottom = depth + thickness
        elif bottom <= depth:
            en = f"the bottom is at {bottom:g} m; it must be below the layer's top, at {depth:g} m"
            ja = f"下端深度が {bottom:g} m です。上端（{depth:g} m）より深くしてください"
            raise InputError(Text(en, ja), layer.places["bottom"], "bottom")
        elif thickness is None:
            layer.put(("thickness",), round(bottom - depth, 9), layer.places["bottom"])
        elif abs(depth + thickness - bottom) > _AGREEMENT:
            en = f"the thickness is {thickness:g} m, but the depths give {bottom - depth:g} m; correct one"
            ja = f"層厚が {thickness:g} m ですが、深度からは {bottom - depth:g} m です。修正してください"
            raise InputError(Text(en, ja), layer.places["thickness"], "thickness")
        depth = bottom
        for key in LAYER_DEPTHS:
            layer.pop(key, None)
    return list(layers)


def _number(layer: PlacedBlock, declared: Input) -> float | None:
    key = declared.path
    try:
        return read_value(layer[key], declared) if key in layer else None
    except Unusable as error:
        raise InputError(error.about(key, layer[key]), layer.places[key], key) from None


def _headings(vocabulary: Vocabulary, declared: Input) -> Headings:
    return Headings(vocabulary, f"{declared.path}[]", LAYER_DEPTHS if declared.path == LAYERS else None)
