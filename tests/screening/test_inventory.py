import pytest
from openpyxl import Workbook

import taishin

NEW = "tokyo-water@2024"


def kh2_of(result):
    return [each.get("error") or each["editions"][NEW]["values"]["kh2"] for each in result["facilities"]]


def test_a_workbook_with_japanese_labels_is_read_and_a_bad_cell_is_named(tmp_path):
    book = Workbook()
    sheets = {
        "施設": [
            ["配水池一覧"],
            [],
            ["施設名", "構造物 高さ (m)", "底面深度", "重心深度"],
            ["第１", 6, "GL-6.0", 3],
            ["第2", -6, 6, 3],
        ],
        "地層": [
            ["施設名", "下端深度 (m)", "土質", "Vs"],
            ["第1", 18, "粘性土", 180],
            [None, 24, "礫質土", 420],
        ],
        "表紙": [["令和8年度"]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "i.xlsx")
    result = taishin.batch(tmp_path / "i.xlsx").to_dict()
    good, bad = kh2_of(result)
    assert good == 0.75
    assert "施設!B5: structure.height is -6" in bad
    assert "表紙" in result["warnings"][0]["ja"]


def test_layers_may_be_columns_or_a_file_of_each_row(tmp_path):
    (tmp_path / "own.csv").write_text("thickness,soil,vs\n18,clay,180\n6,gravel,420")
    keys = ",".join(f"site.layers[{n}].{key}" for n in (1, 2) for key in ("thickness", "soil", "vs"))
    lines = [
        f"name,structure.height,base_depth,centroid_depth,site.layers,{keys}",
        "A,6,6,3,,18,clay,180,6,gravel,420",
        "B,6,6,3,own.csv",
    ]
    (tmp_path / "i.csv").write_bytes("\r\n".join(lines).encode("cp932"))
    assert kh2_of(taishin.batch(tmp_path / "i.csv").to_dict()) == [0.75, 0.75]


def test_a_bad_layer_is_named_in_its_own_file(inventory):
    bad, good = kh2_of(inventory.add("A", vs="fast").add("B").run())
    assert "layers.csv:2: site.layers[1].vs is fast" in bad
    assert good == 0.75


def test_namesakes_are_refused_only_where_their_layers_could_be_confused(inventory):
    result = inventory.add("A").add("Ａ").add("B", vs=None).add("B", vs=None).add("", vs=None).run()
    first, second, third, _, nameless = result["facilities"]
    assert "row 3 has the same name" in first["error"] and "row 2 has the same name" in second["error"]
    assert third["warnings"][0]["en"] == "row 5 has the same name"
    assert (nameless["name"], "error" in nameless) == ("#6", False)


@pytest.mark.parametrize("line", [1, 2])
def test_a_slip_in_a_layers_name_never_gives_a_result_without_that_layer(inventory, line):
    inventory.add("Kinuta").add("Oji")
    inventory.layers[line] = inventory.layers[line].replace("Kinuta", "Kinuda")
    bad, good = kh2_of(inventory.run())
    assert "no facility is named Kinuda" in bad
    assert good == 0.75


def test_layers_of_a_facility_left_off_the_list_are_a_warning(inventory):
    inventory.add("A").add("Gone").rows.pop()
    result = inventory.run()
    assert kh2_of(result) == [0.75]
    assert "Gone" in result["warnings"][0]["en"]


def test_a_project_that_is_absent_or_given_beside_keys_is_that_rows_error(root, tmp_path):
    project = root / "tests/cli/reservoir.yaml"
    (tmp_path / "i.csv").write_text(
        f"name,project,structure.height\nA,none.yaml,\nB,{project},6\nC,,\n,{project},"
    )
    result = taishin.batch(tmp_path / "i.csv").to_dict()
    absent, both, empty, good = kh2_of(result)
    assert "i.csv:2: " in absent and "none.yaml" in absent
    assert "keep one of the two" in both
    assert "only a name" in empty
    assert (good, result["facilities"][3]["name"]) == (0.75, "Example reservoir")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no table of facilities"),
        ("name,structure.height", "no facility below"),
        ("structure.height,capacity\n6,6", "no column names the facility"),
        ("name,hieght\nA,6", "Did you mean"),
    ],
)
def test_what_spoils_every_row_is_refused(tmp_path, text, message):
    (tmp_path / "i.csv").write_text(text)
    with pytest.raises(taishin.InputError, match=message):
        taishin.batch(tmp_path / "i.csv")


def test_a_path_may_keep_the_quotes_with_which_windows_copies_it(tmp_path):
    (tmp_path / "own.csv").write_text("thickness,soil,vs\n18,clay,180\n6,gravel,420")
    (tmp_path / "i.csv").write_text('name,height,base_depth,site.layers\nA,6,6,"""own.csv"""')
    assert kh2_of(taishin.batch(tmp_path / "i.csv").to_dict()) == [0.75]


def test_a_file_of_layers_may_have_other_sheets_but_not_be_empty(inventory, tmp_path):
    inventory.add("A").save()
    book = Workbook()
    for line in inventory.layers:
        book.active.append(line.split(","))
    book.create_sheet("凡例").append(["N は平均値"])
    book.save(tmp_path / "l.xlsx")
    assert kh2_of(taishin.batch(inventory.file, layers=tmp_path / "l.xlsx").to_dict()) == [0.75]
    inventory.layers_file.write_text("")
    with pytest.raises(taishin.InputError, match="the file is empty"):
        taishin.batch(inventory.file, layers=inventory.layers_file)


def test_the_spellings_that_people_type_give_the_values_of_the_plain_ones(tmp_path):
    header = (
        "施設名\tCapacity（ｍ³）\t高さ\t底面深度 [m]\t地下水位\t想定震度 大正関東地震\t設計に用いた地盤種別"
    )
    rows = ["plain\t3000\t6\t6\t1.5\t6+\tII", "\t\t", "typed\t3,000\t　６\t６．０\tGL-1.5\t6強\tⅡ種"]
    layers = ["施設名;層厚 (m);土質;地質年代;Ｎ値", "plain;18;sand;alluvial;10", ";6;gravel;diluvial;125"]
    layers += ["ｔｙｐｅｄ;１８;砂質土;沖積;10", ";6;礫質土;洪積;50/12"]  # 50 blows in 12 cm are 125 in 30
    (tmp_path / "i.txt").write_bytes("\r\n".join(["施設一覧", header, *rows]).encode("utf-16"))
    (tmp_path / "l.csv").write_bytes("\r".join(layers).encode("cp932"))
    result = taishin.batch(tmp_path / "i.txt", layers=tmp_path / "l.csv").to_dict()
    plain, typed = (facility["editions"][NEW] for facility in result["facilities"])
    assert (typed["values"], typed["statuses"]) == (plain["values"], plain["statuses"])
    assert plain["values"]["ground_class"] == "II"
