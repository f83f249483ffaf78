"""A slip in the table of all facilities' layers never leaves a facility looking sound with the wrong ones."""

import pytest

import taishin

FIRST, SECOND, THIRD = "第1配水池", "第2配水池", "金町浄水場"
# TG = 4 × (9 + 9) / 180 = 0.4 s with all three layers.
COLUMN = ("9,clay,180", "9,clay,180", "6,gravel,420")
CLEAN = [FIRST] * 3 + [SECOND] * 3 + [THIRD] * 3


@pytest.fixture
def screened(tmp_path):
    def run(lines, header="facility,thickness,soil,vs"):
        rows = "".join(f"\n{name},6,6" for name in (FIRST, SECOND, THIRD))
        (tmp_path / "i.csv").write_text(f"name,structure.height,base_depth{rows}", encoding="utf-8")
        (tmp_path / "l.csv").write_text("\n".join([header, *lines]), encoding="utf-8")
        found = taishin.batch(tmp_path / "i.csv", "2024", layers=tmp_path / "l.csv").to_dict()
        return [outcome(facility) for facility in found["facilities"]]

    return run


def outcome(facility):
    if "error" in facility:
        return "error"
    period = facility["editions"]["tokyo-water@2024"]["values"]["ground_period"]
    return "warned" if facility["warnings"] else period and round(period, 9)


def layers(names=CLEAN, **renamed):
    return [f"{renamed.get(f'r{at}', name)},{COLUMN[at % 3]}" for at, name in enumerate(names)]


@pytest.mark.parametrize(
    ("rows", "slip"),
    [
        ([0, 1], "第2配水地"),
        ([1, 2], "第2配池"),
        ([0, 1], "第2水配池"),
        ([1, 2], "第2"),
        ([1], "第2配水池池"),
    ],
)
def test_a_slip_in_some_of_a_facilitys_rows_refuses_it(screened, rows, slip):
    assert screened(layers(**{f"r{3 + row}": slip for row in rows}))[1] == "error"


@pytest.mark.parametrize(("row", "name"), [(1, "x"), (2, "第7配水池"), (1, THIRD)])
def test_one_layer_amid_a_facilitys_or_named_much_like_it_refuses_that_facility(screened, row, name):
    assert screened(layers(**{f"r{row}": name}))[0] == "error"


def test_a_stray_layer_between_facilities_stops_none_and_warns_all_whose_it_could_be(screened):
    assert screened(layers(r2="x")) == ["warned", "warned", 0.4]
    assert screened(layers(r2=THIRD)) == ["warned"] * 3


def test_layers_added_at_the_foot_of_the_table_are_read_with_a_warning(screened):
    lines = layers()
    assert screened([*lines[:2], *lines[3:], lines[2]]) == ["warned", 0.4, "warned"]


def test_a_sister_facility_left_off_the_list_only_warns_its_neighbours(screened):
    assert screened(layers([*CLEAN[:3], *["第7配水池"] * 3, *CLEAN[3:]])) == ["warned", "warned", 0.4]


def test_a_slip_far_from_its_facility_warns_that_facility(screened):
    assert screened(layers([*CLEAN, "第1配水地", "第1配水地"]))[:2] == ["warned", 0.4]


@pytest.mark.parametrize("mark", ["〃", "同上"])
def test_a_ditto_mark_continues_the_row_above(screened, mark):
    assert screened(layers([mark if at % 3 else name for at, name in enumerate(CLEAN)])) == [0.4] * 3


def test_a_header_repeated_between_facilities_refuses_none(screened):
    lines = layers()
    assert screened([*lines[:3], "facility,thickness,soil,vs", *lines[3:]]) == ["warned", "warned", 0.4]


def test_a_table_sorted_by_layer_is_read_with_a_warning(screened):
    lines = [f"{name},{layer}" for layer in COLUMN for name in (FIRST, SECOND, THIRD)]
    assert screened(lines) == ["warned"] * 3


def test_a_table_sorted_in_another_way_is_read_with_a_warning(screened):
    lines = layers()
    assert screened([lines[at] for at in (0, 3, 1, 6, 2, 4, 7, 5, 8)]) == ["warned"] * 3


def test_a_name_may_have_a_row_of_its_own_above_depths(screened):
    lines = [FIRST, ",18,clay,180", ",24,gravel,420"]
    assert screened(lines, "facility,bottom,soil,vs") == [0.4, None, None]


@pytest.mark.parametrize(
    ("borings", "expected"),
    [(("B1", "ｂ１", "〃"), 0.4), (("B1", "B7", "B1"), "error"), (("B1", "", "", "B2", "", ""), 0.4)],
)
def test_a_borings_layers_stay_together_however_its_name_is_typed(screened, borings, expected):
    lines = [f"{line},{boring}" for line, boring in zip(layers([FIRST] * 6), borings, strict=False)]
    assert screened(lines, "facility,thickness,soil,vs,boring")[0] == expected


def test_a_facilitys_own_report_carries_the_warning(inventory, tmp_path):
    inventory.add("A").add("Gone").rows.pop()
    assert inventory.command("--format", "html", "-o", tmp_path / "s.html") == 0
    assert "no facility is named Gone" in (tmp_path / "s_reports/00002-A.html").read_text(encoding="utf-8")


def test_the_ranking_marks_a_facility_that_may_lack_layers(inventory, capsys):
    inventory.add("Sound").add("Doubtful").add("Gone").rows.pop()
    assert inventory.command() == 0
    lines = capsys.readouterr().out.splitlines()
    ranked = {name: next(line for line in lines if name in line) for name in ("Sound", "Doubtful")}
    assert ranked["Doubtful"].startswith("!")
    assert "!" not in ranked["Sound"]
