"""The reader leans on a private part of openpyxl, so it is held to what the public part reads."""

import datetime
import io
import zipfile

import openpyxl

from taishin.readers.spelling import Spoilt
from taishin.readers.tables.xlsx import read_xlsx

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
STRINGS = (
    f'<sst xmlns="{MAIN}"><si><t>配水池</t><rPh sb="0" eb="3"><t>ハイスイチ</t></rPh></si>'
    "<si><r><t>m</t></r><r><rPr><b/></rPr><t>3</t></r></si></sst>"
)
DECLARED = (
    '<Override PartName="/xl/strings.xml" ContentType="application/vnd.openxmlformats-officedocument.'
    'spreadsheetml.sharedStrings+xml"/>'
)


def as_excel_saves(book):
    """With shared strings, one with a reading and one in two fonts, and the result of a formula."""
    book.save(saved := io.BytesIO())
    changes = {
        't="n"><v>9000</v>': 't="s"><v>0</v>',
        't="n"><v>9001</v>': 't="s"><v>1</v>',
        "<v>9002</v>": "<f>5/2</f><v>2.5</v>",
        "<Override ": f"{DECLARED}<Override ",
    }
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(out := io.BytesIO(), "w") as copy:
        copy.writestr("xl/strings.xml", STRINGS)
        for name in source.namelist():
            text = source.read(name).decode()
            for old, new in changes.items():
                text = text.replace(old, new, 1)
            copy.writestr(name, text)
    return out.getvalue()


def test_cells_and_merged_ranges_are_those_that_openpyxl_itself_reads():
    book = openpyxl.Workbook()
    book.active.append([9000, 9001, 9002, True, None, "text", -3, 1e-7])
    book.create_sheet("地層")["C4"] = "merged"
    book["地層"].merge_cells("C4:D6")
    content = as_excel_saves(book)
    sheets = read_xlsx(content, "t.xlsx", 1000)
    assert sheets[0].rows == [(1, ["配水池", "m3", 2.5, True, "", "text", -3, 1e-7])]
    public = openpyxl.load_workbook(io.BytesIO(content), data_only=True)
    for own, theirs in zip(sheets, public, strict=True):
        cells = {
            (row, at + 1): cell for row, cells in own.rows for at, cell in enumerate(cells) if cell != ""
        }
        assert own.name == theirs.title
        assert cells == {
            (c.row, c.column): c.value for row in theirs.rows for c in row if c.value is not None
        }
        ranges = [(r.min_row, r.max_row, r.min_col - 1, r.max_col - 1) for r in theirs.merged_cells.ranges]
        assert list(own.merged) == ranges


def test_a_workbooks_own_number_formats_are_seen():
    book = openpyxl.Workbook()
    book.active.append([0.35, 0.35, datetime.date(1950, 12, 1)])
    for cell, form in zip(book.active[1], ("0.000%", '0.00"%"', 'yy"年"m"月"'), strict=True):
        cell.number_format = form
    percentage, labelled, date = read_xlsx(as_excel_saves(book), "t.xlsx", 1000)[0].rows[0][1]
    assert (percentage, labelled, type(date), str(date)) == ("35%", 0.35, Spoilt, "1950-12-01")
