import datetime
import hashlib
import io
import zipfile

import openpyxl
import pytest

from taishin.errors import InputError
from taishin.readers.project import read_project
from taishin.readers.records.reading import read_record
from taishin.readers.records.target import read_target
from taishin.readers.spelling import Unusable
from taishin.readers.tables.files import table_file
from taishin.readers.tables.headings import Headings
from taishin.readers.tables.table import find_table
from taishin.rulebook.input_files import load_vocabulary

VOCABULARY = load_vocabulary()
CLEAN = "thickness,soil,n,vs\n2.5,sand,8,150\n4,gravel,125,1200\n"
LAYERS = [
    {"thickness": 2.5, "soil": "sand", "n": 8, "vs": 150},
    {"thickness": 4, "soil": "gravel", "n": 125, "vs": 1200},  # 50 blows in 12 cm are 125 in 30
]
JAPANESE = '層厚,土質,Ｎ値,せん断波速度\n２．５,砂質土,８,150\n4,礫質土,50/12,"1,200"\n'
ROWS = [["層厚", "土質", "N値", "Vs"], [2.5, "砂質土", 8, 150], [4, "礫質土", "50/12", 1200]]


def workbook(rows, merged=(), formats=None, **more_sheets):
    book = openpyxl.Workbook()
    for name, lines in {"Sheet": rows, **more_sheets}.items():
        sheet = book.active if name == "Sheet" else book.create_sheet(name)
        for line in lines:
            sheet.append(line)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, form in (formats or {}).items():
        book.active[cell].number_format = form
    book.save(content := io.BytesIO())
    return content.getvalue()


def edited(content, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out := io.BytesIO(), "w", 8) as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new))
    return out.getvalue()


@pytest.fixture
def read(tmp_path):
    def read(content, key="site: {layers: FILE}", sheet=""):
        content = content.encode() if isinstance(content, str) else content
        name = "t.xlsx" if content.startswith(b"PK") else "t.csv"
        (tmp_path / name).write_bytes(content)
        (tmp_path / "p.yaml").write_text(f"format: 1\n{key.replace('FILE', name + sheet)}", "utf-8")
        return read_project(tmp_path / "p.yaml", VOCABULARY)

    return read


FORMS = {
    "clean": CLEAN,
    "cp932": JAPANESE.encode("cp932"),
    "byte order mark": JAPANESE.encode("utf-8-sig"),
    "Excel's Unicode text": JAPANESE.replace(",", "\t").replace("1\t200", "1,200").encode("utf-16"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "title and blanks": "地層\nBoring B-1; 2020\n\n" + CLEAN.replace("\n", "\n,,,\n"),
    "blank column": "".join(f",{line},,\n" for line in CLEAN.split()),
    "units in brackets": CLEAN.replace("thickness,soil,n,vs", "Thickness [m],SOIL,N value (回),Vs（m/sec）"),
    "symbols": CLEAN.replace("thickness,soil,n,vs", "層厚 H (m),土 質,N,せん断波速度 Vs (m/s)"),
    "units row": CLEAN.replace("vs\n", "vs\n(m),-,回,m/s\n"),
    "dashes for no value": "thickness,soil,n,vs,fc\n-,-,-,m/s,%\n2.5,sand,8,150,－\n4,gravel,125,1200,-\n",
    "total and footnote": CLEAN + "合 計,,133\n※ N値は平均\n",
    "pasted with its fence": f"```csv\n{CLEAN}```\n",
    "keys under titles": "層厚,土質,N値,せん断波速度\n" + CLEAN,
    "remarks": "No.,thickness,soil,n,vs,備考,#colour\n1,2.5,sand,8,150,loose,grey\n2,4,gravel,125,1200\n",
    "bottom depths": "下端深度 (GL-m),soil,n,vs\nGL-2.5,sand,8,150\n6.5,gravel,125,1200\n",
    "all depths": "top,bottom,thickness,soil,n,vs\n0,2.5,2.5,sand,8,150\n2.5,6.5,4,gravel,125,1200\n",
    "workbook": workbook(ROWS),
    "merged title": workbook([["地層一覧"], [], *ROWS], merged=["A1:D1"]),
    "sheet by its headings": workbook([["表紙"]], B1=ROWS),
    "sheet by its name": workbook([ROWS[0], ROWS[1]], 地層=ROWS),
    "saved formula": edited(workbook(ROWS), b"<v>2.5</v>", b"<f>5/2</f><v>2.5</v>"),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_of_layers_reads_the_same_however_it_was_saved(read, form):
    assert read(FORMS[form]).data["site"]["layers"] == LAYERS


def test_the_file_is_hashed_and_each_value_keeps_its_cell(read):
    content = workbook([["other"]], B1=[["title"], *ROWS])
    project = read(content, sheet="#B1")
    assert project.files["t.xlsx"] == hashlib.sha256(content).hexdigest()
    assert str(project.origins["site.layers[2].n"]).endswith("t.xlsx:B1!C4")
    assert "50/12" in project.assumptions["site.layers[2].n"].en
    assert str(read("x\n\n" + CLEAN).origins["site.layers[2].n"]).endswith("t.csv:5")


def test_a_percentage_is_read_as_it_is_shown(read):
    content = workbook([["thickness", "fc"], [1, 0.35]], formats={"B2": "0%"})
    assert read(content).data["site"]["layers"] == [{"thickness": 1, "fc": 35}]


def test_member_forces_come_from_a_table_with_grouped_headings(read):
    rows = [
        ["名称", "引張鉄筋", None, "せん断補強鉄筋", "曲げモーメント", "bars[1].depth", "bars[1].area"],
        [None, "呼び名", "間隔", None, "(kN・m)"],
        ["wall", "D19", 200, "2-D13@250", -120.5],
        [None, None, None, None, 80, 500, 1000],
    ]
    content = workbook(rows, merged=["A1:A2", "B1:C1", "D1:D2", "A3:A4"])
    assert read(content, "members: FILE").data["members"] == [
        {
            "name": "wall",
            "tension_bars": {"size": "D19", "spacing": 200},
            "stirrups": {"size": "D13", "count": 2, "spacing": 250},
            "moment": -120.5,
        },
        {"name": "wall", "moment": 80, "bars": [{"depth": 500, "area": 1000}]},
    ]


def with_n(value, form=None):
    return workbook([["thickness", "n"], [1, value]], formats=form and {"B2": form})


REFUSED = [
    ("thickness (cm),n\n250,8\n", "t.csv:1", "thickness is in m"),
    ("thickness,n\nft,\n8,8\n", "t.csv:1", "thickness is in m"),
    ("thickness,max_damping (%)\n1,0.2\n", "t.csv:1", "has no unit"),
    ("thicknes,n\n1,8\n", "t.csv:1", "Did you mean thickness?"),
    ("層厚,thickness\n1,1\n", "t.csv:1", "column A is thickness too"),
    ("1,sand\n2,clay\n", "t.csv:1", "no header was found"),
    ("thickness,n\n1,8\nthickness,n,vs\n2,9,100\n", "t.csv:3", "column C, which has no heading"),
    (workbook([{1000: 1}] * 400), "t.xlsx", "more than the limit"),
    ("thickness,n\n", "p.yaml:2", "no rows below its header"),
    ("thickness,,n\n1,2,3\n", "t.csv:2", "column B, which has no heading"),
    ("thickness,vs,n\n1,1,200,\n", "t.csv:2", "a comma has split a number"),
    ('thickness,name\n1,"Ac\n2,As\n', "t.csv:2", "is not closed"),
    ("thickness\tn\n1,5\t8\n", "t.csv:2", "comma is ambiguous"),
    ("thickness,n\n1,Dec-50\n", "t.csv:2", "Excel has made a date"),
    ("bottom,n\n3,8\n2,8\n", "t.csv:3", "must be below the layer's top, at 3 m"),
    ("top,bottom\n0,2\n3,5\n", "t.csv:3", "must be at 2 m"),
    ("bottom,thickness\n2,2\n5,2\n", "t.csv:3", "the depths give 3 m"),
    ("bottom,n\n2,8\n,9\n5,9\n", "t.csv:3", "bottom depth or thickness"),
    ("thickness\n" + "1\n" * 501, "p.yaml:2", "limit is 500"),
    ("," * 400_000, "t.csv", "limit of 300,000 cells"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "t.csv", "save it as .xlsx"),
    (with_n(datetime.date(1950, 12, 1)), "Sheet!B2", "Excel has made a date"),
    (edited(with_n(18598, "0.00"), b'numFmtId="2"', b'numFmtId="55"'), "Sheet!B2", "Excel has made a date"),
    (with_n(50 / 12, "# ??/??"), "Sheet!B2", "as a fraction"),
    (with_n("#DIV/0!"), "Sheet!B2", "an Excel error"),
    (with_n("=1+1"), "Sheet!B2", "no saved result"),
    (edited(with_n(7), b"<v>7</v>", b"<f>1+1</f><v>0</v>"), "Sheet!B2", "no saved result"),
    (workbook([["thickness", "n"], [4, 8], [None, 9]], merged=["A2:A3"]), "Sheet!A3", "merged cells"),
    (workbook(ROWS, B2=ROWS), "t.xlsx", "as in t.xlsx#Sheet"),
    (workbook(ROWS)[:900], "t.xlsx", "damaged"),
    (edited(workbook(ROWS), b"<sheetData>", b"<sheetData>" + b" " * 30_000_000), "t.xlsx", "unpacked"),
]


@pytest.mark.parametrize(("content", "place", "cure"), REFUSED, ids=[cure for *_, cure in REFUSED])
def test_a_table_that_could_be_misread_is_refused_with_its_place_and_cure(read, content, place, cure):
    with pytest.raises(InputError) as caught:
        read(content)
    assert f"{place}: " in str(caught.value)
    assert cure in str(caught.value)


@pytest.mark.parametrize(
    ("heading", "path"),
    [
        ("Facility.Capacity", "facility.capacity"),
        ("容量（㎥）", "facility.capacity"),
        ("height", "structure.height"),
        ("wall.height", "wall.height"),
        ("Groundwater depth", "site.groundwater_depth"),
        ("groundwater_depth_m", "site.groundwater_depth"),
        ("地下\n水位", "site.groundwater_depth"),
        ("想定震度 立川断層帯", "site.intensity.tachikawa"),
        ("側壁.部材厚 (mm)", "structure.sections.wall.thickness"),
        ("地層[2].N値", "site.layers[2].n"),
        ("構造物本体の重量（空水時）", "uplift.weight"),
    ],
)
def test_a_heading_names_its_key(heading, path):
    assert Headings(VOCABULARY).match(heading).path == path


def test_a_heading_that_fits_several_keys_names_them():
    with pytest.raises(Unusable, match=r"sections\.roof\.haunch or structure\.sections\.wall\.haunch"):
        Headings(VOCABULARY).match("haunch")


@pytest.mark.parametrize(
    ("heading", "advice"),
    [
        ("地盤種別", "mean design.ground_class"),
        ("震度", "mean site.intensity."),
        ("竣工年", "name, facility."),
    ],
)
def test_an_unknown_heading_is_pointed_to_a_key_that_could_be_meant(heading, advice):
    with pytest.raises(Unusable, match=advice):
        Headings(VOCABULARY).match(heading)


def test_a_row_is_a_project_whose_errors_name_the_cell_and_whose_paths_start_at_its_folder(tmp_path):
    (tmp_path / "layers.csv").write_text(CLEAN)
    content = workbook([["format", "地層", "capacity"], [1, "layers.csv", 300], [1, None, -3]])
    table = find_table(table_file(content, "all.xlsx").sheets[0], Headings(VOCABULARY))
    good, bad = (table.block(row, tmp_path) for row in table.rows)
    assert read_project(good, VOCABULARY).data["site"]["layers"] == LAYERS
    with pytest.raises(InputError, match=r"all\.xlsx:Sheet!C3: facility\.capacity is -3"):
        read_project(bad, VOCABULARY)


def test_names_and_choices_read_the_same_from_another_program(read):
    members = read("name,level\nハ\u3099ルフ\u3099\xa0室,2.0\n", "members: FILE").data["members"]
    assert members == [{"name": "バルブ 室", "level": "level2"}]


def test_a_record_and_a_target_spectrum_are_read_from_a_workbook(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(
        workbook([["時刻 (s)", "加速度 (gal)"], *([i / 100, (-1) ** i * i] for i in range(30))])
    )
    record = read_record(path)
    assert (record.dt, record.acceleration[:4].tolist()) == (0.01, [0, -1, 2, -3])
    path.write_bytes(workbook([["周期 (s)", "Sa (gal)"], [0.1, 500], [1, 900]]))
    assert [column.tolist() for column in read_target(str(path), None)] == [[0.1, 1], [500, 900]]
