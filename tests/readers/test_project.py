import copy
import hashlib
from pathlib import Path

import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from taishin.errors import InputError, Place
from taishin.readers.project import read_project
from taishin.rulebook.input_files import load_vocabulary

VOCABULARY = load_vocabulary()
CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.yaml"))
SITE = """format: 1
name: 配水池
site:
  layers:
    - {thickness: 2, soil: clay}
    - thickness: 3
      soil: sand
"""


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(content):
        Path("site.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_project("site.yaml", VOCABULARY)

    return read


def from_dict(**blocks):
    return read_project({"format": 1, **blocks}, VOCABULARY)


@pytest.mark.parametrize("case", CASES, ids=lambda path: path.stem)
def test_a_clean_project_reads_as_pyyaml_reads_it_from_a_file_or_a_dict(case):
    expected = yaml.safe_load(case.read_text(encoding="utf-8"))
    assert read_project(case, VOCABULARY).data == expected
    assert read_project(expected, VOCABULARY).data == expected


def test_every_path_has_its_line_and_the_file_has_its_hash(read):
    project = read(SITE)
    lines = {"format": 1, "name": 2, "site": 3, "site.layers": 4}
    lines |= {"site.layers[1]": 5, "site.layers[1].thickness": 5, "site.layers[1].soil": 5}
    lines |= {"site.layers[2]": 6, "site.layers[2].thickness": 6, "site.layers[2].soil": 7}
    assert project.origins == {path: Place("site.yaml", line) for path, line in lines.items()}
    assert project.files == {"site.yaml": hashlib.sha256(SITE.encode()).hexdigest()}
    assert type(project.data["site"]["layers"][0]["thickness"]) is float


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encoding_and_line_ends_do_not_change_the_result(read, encoding, line_end):
    assert read(SITE.replace("\n", line_end).encode(encoding)).data == yaml.safe_load(SITE)


def test_japanese_titles_and_any_case_serve_as_keys(read):
    typed = "FORMAT:\xa01\n地盤:\n　\n  想定震度: {立川断層帯地震: 6強}\n"
    typed += "  地層:\n  - {層厚: ２ｍ, Ｎ値: 4, Unit Weight: 17}\n"
    site = {"intensity": {"tachikawa": "6+"}, "layers": [{"thickness": 2, "n": 4, "unit_weight": 17}]}
    assert read(typed).data == {"format": 1, "site": site}


def test_the_keys_of_each_shipped_block_have_distinct_spellings():
    prefixes = {path.rpartition(".")[0] for path in VOCABULARY.inputs}
    assert [keys for p in prefixes for keys in VOCABULARY.spellings(p).values() if len(keys) > 1] == []


def test_what_is_null_blank_or_empty_is_absent():
    site = {"layers": [], "spt": [None, {"n": " "}], "groundwater_depth": "　"}
    project = from_dict(name="", facility=None, structure={}, site=site)
    assert (project.data, list(project.origins)) == ({"format": 1}, ["format"])


def test_zero_and_false_are_not_absent():
    site = {"groundwater_depth": 0, "improved": False, "layers": [{"n": 0}]}
    assert from_dict(site=site).data["site"] == site


def test_a_dict_may_hold_numpy_values_and_tuples_and_is_left_untouched(tmp_path):
    file = Path(tmp_path, "b.csv")
    file.write_text("time_s,acc_gal\n0,1\n0.01,-3\n0.02,2\n")
    layer = {"thickness": np.float32(0.1), "n": np.int64(4), "soil": np.str_("砂"), "fill": np.True_}
    source = {"format": 1, "site": {"layers": (layer,)}, "motions": {"tama": {"file": file}}}
    before = copy.deepcopy(source)
    data = read_project(source, VOCABULARY).data
    assert data["site"] == {"layers": [{"thickness": 0.1, "n": 4, "soil": "sand", "fill": True}]}
    assert data["motions"]["tama"]["file"].peak == 3
    assert source == before


def test_a_scaled_n_value_is_an_assumption():
    project = from_dict(site={"spt": [{"n": "12/30"}, {"n": "50/12"}]})
    assert list(project.assumptions) == ["site.spt[2].n"]


def test_a_bare_negative_depth_is_above_ground_with_a_warning():
    project = from_dict(site={"groundwater_depth": -1.5})
    assert project.data["site"]["groundwater_depth"] == -1.5
    assert "GL-1.5 if it is below" in project.warnings[0].en
    assert from_dict(site={"groundwater_depth": "GL+1.5"}).warnings == ()


def test_answers_become_lists_with_their_basis_and_rows_as_text(read):
    project = read(
        """format: 1
judgements:
  one: {判断: はい, name: Example designer, reason: Tested, basis: [0012345678, 12345e6789]}
  several:
    - {decision: no, name: Example designer, reason: Dense, rows: [2, tama]}
    - {decision: inertia, name: Example designer, reason: Stiff}
  unanswered:
overrides: {number: ０.５, word: II, flag: false, intensity: 6+}
"""
    )
    common = {"name": "Example designer", "basis": [], "rows": []}
    assert project.data["judgements"] == {
        "one": [{**common, "decision": True, "reason": "Tested", "basis": ["0012345678", "12345e6789"]}],
        "several": [
            {**common, "decision": False, "reason": "Dense", "rows": ["2", "tama"]},
            {**common, "decision": "inertia", "reason": "Stiff"},
        ],
    }
    assert project.data["overrides"] == {"number": 0.5, "word": "II", "flag": False, "intensity": "6+"}
    assert [project.origins[path].line for path in ("judgements.several", "overrides.flag")] == [4, 8]


def test_a_borehole_fills_the_site_and_what_the_project_gives_wins(read, shared):
    log = shared / "data" / "boreholes" / "fukui_18000230651401952_BED0001.XML"
    project = read(
        f"format: 1\nsite:\n  borehole: '{log}'\n  groundwater_depth: GL-7\n  spt: [{{depth: 2, n: 50/12}}]"
    )
    assert project.data["site"]["groundwater_depth"] == 7
    assert project.data["site"]["spt"] == [{"depth": 2, "n": 125}]
    assert project.origins["site.spt[1].n"] == Place("site.yaml", 5)
    assert Path(project.origins["site.layers[1].thickness"].file) == log
    assert project.files[log.as_posix()] == hashlib.sha256(log.read_bytes()).hexdigest()
    assert any("50/12" in warning.en for warning in project.warnings)


def test_a_borehole_is_looked_for_beside_the_project_file(tmp_path):
    (tmp_path / "site.yaml").write_text("format: 1\nsite: {borehole: logs\\a.xml}", encoding="utf-8")
    with pytest.raises(InputError, match="no such file") as caught:
        read_project(tmp_path / "site.yaml", VOCABULARY)
    assert (Path(caught.value.place.file), caught.value.place.line) == (tmp_path / "site.yaml", 2)
    assert str(tmp_path / "logs" / "a.xml") in str(caught.value)


def test_an_error_names_the_file_line_field_and_cure(read):
    with pytest.raises(InputError) as caught:
        read(SITE.replace("thickness: 3", "thickness: -3"))
    assert str(caught.value) == "site.yaml:6: site.layers[2].thickness is -3; it must be above 0 (m)"
    assert caught.value.field == "site.layers[2].thickness"
    assert "0（m）より大きい値" in caught.value.message("ja")


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        ("site:\n  layers:\n  - thicknes: 2", 4, "site.layers[1].thicknes. Did you mean thickness?"),
        ("site:\n  groundwater: 2", 3, "Did you mean groundwater_depth?"),
        ("site:\n  capacity: 2", 3, "belongs under facility"),
        ("site:\n  capacty: 2", 3, "capacity belongs under facility"),
        ("site.improved: true", 2, "improved belongs under site"),
        ("motions: {tachikwa: {}}", 2, "Did you mean tachikawa?"),
        ("name: a\n名称: b", 3, "name is given twice, as name and as 名称"),
        ("name: a\nname: b", 3, "duplicate key name, also on line 2"),
        ("site: 3", 2, "site is 3; it must hold keys"),
        ("site: {layers: {thickness: 3}}", 2, "it must be a list"),
        ("site: {layers: [3]}", 2, "site.layers[1] is 3; it must hold keys"),
        ("structure: {height: true}", 2, "structure.height is true; it must be a number in m"),
        ("structure: {height: [3]}", 2, "is a list; it must be a number"),
        ("structure: {height: .nan}", 2, "finite"),
        ("structure: {height: -.inf}", 2, "finite"),
        ("structure: {height: 1e999}", 2, "is 1e999; it must be a finite"),
        ("structure: {height: 6000}", 2, "Check the unit"),
        ("site: {layers: [{unit_weight: 1.8}]}", 2, "at least 5 (kN/m^3)"),
        ("motions: {tama: {surface_peak: 6.9}}", 2, "(gal)"),
        ("site: {layers: [" + "{n: 1}, " * 501 + "]}", 2, "the limit is 500"),
        ("site: {spt: [{d10: 0.3, d50: 0.2}]}", 2, "site.spt[1].d10 is 0.3; it cannot be above d50"),
        ("site:\n  soil_tests: a.xml", 3, "without site.borehole"),
        ("motions: {tama: {file: a.csv, surface_peak: 500}}", 2, "contradict each other"),
        ("site: {borehole: 'https://example.invalid/a.xml'}", 2, "a URL is never opened"),
        ("site:\n  borehole: \\\\example.invalid\\share\\a.xml", 3, "copy the file beside the project"),
        ('site:\n  borehole: "logs\\new.xml"', 3, "single quotes"),
        ('site:\n  borehole: "C:\\data\\a.xml"', 3, "single quotes"),
        ('name: "\\e[31m"', 2, "is \\x1b[31m; it holds a control character"),
        ("facility: {capacity: 3,000}", 2, "the comma splits 3,000"),
        ("facility: {capacity: 3,000m3, plant_capacity: 9,000m3}", 2, "the comma splits 3,000m3"),
        ("structure: {height: 1,5}", 2, "the comma splits 1,5"),
        ("site: {layers: [{name: Ac, upper}]}", 2, "put text that holds a comma in quotes"),
        ("site:\n intensity:\n　tama: 7", 4, "full-width space is used for indentation"),
        ("site:\n  改良：true", 2, "The colon is full-width"),
        ("site:\n\timproved: true", 3, "A tab is used"),
        ("site: {improved:true}", 2, "Put a space after the colon"),
        ("site: {improved: true，zone: weak}", 2, "comma, dash or # is full-width"),
        (
            "judgements:\n  a: {decision: yes, name: ' ', reason: b}",
            3,
            "judgements.a[1].name (Who decided) is missing",
        ),
        ("judgements:\n  a: yes", 3, "it must hold keys (decision, name, reason"),
        ("judgements:\n  a: {decision: yes, name: a, reason: b, rows: [1.5]}", 3, "item 1 is 1.5"),
        ("overrides: {a: [1]}", 2, "a single value"),
        ("overrides: {a: .nan}", 2, "finite"),
        ("overrides:\n  a: 1,5", 3, "ambiguous"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_a_bad_project_is_refused_with_its_cause(read, body, line, words):
    with pytest.raises(InputError) as caught:
        read(f"format: 1\n{body}\n")
    assert words in str(caught.value)
    assert caught.value.place == Place("site.yaml", line)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "the file is empty"),
        ("# nothing\n", "the file is empty"),
        ("```yaml\nformat: 1\n```\n", "Delete the ``` lines"),
        ("- 1\n", "not a project"),
        ("name: a\n", "format is missing"),
        ("format:\n", "format is missing"),
        ("fromat: 1\n", "Did you mean format?"),
        ("future: 1\nformat: 2\n", "site.yaml:2: format is 2; this version of taishin reads format 1"),
        ("format: 1.5\n", "whole number"),
        (b"PK\x03\x04\0\0\xff\xd8\x81", "not an Excel workbook"),
        (b"XX\x03\x04\0\0\xff\xd8\x81", "not text"),
    ],
)
def test_a_file_that_is_not_a_project_of_this_format_says_so(read, content, words):
    with pytest.raises(InputError) as caught:
        read(content)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("absent.yaml", "no such file"),
        (".", "not a file"),
        ("https://example.invalid/a", "URL"),
        (3, "not int"),
    ],
)
def test_a_source_that_cannot_be_opened_says_why(source, words):
    with pytest.raises(InputError, match=words):
        read_project(source, VOCABULARY)


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8) | st.binary(max_size=2),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3) | st.integers(), inner, max_size=2)
    ),
    max_leaves=4,
)


@given(ANYTHING)
def test_any_value_under_any_key_is_refused_or_reads_to_a_fixed_point(value):
    for path in [*VOCABULARY.inputs, "judgements.a", "judgements.a.rows", "overrides.a"]:
        source = value
        for key in reversed(path.replace("*", "tama").split(".")):
            source = {key.removesuffix("[]"): [source] if key.endswith("[]") else source}
        try:
            data = from_dict(**source).data
        except InputError as error:
            assert error.message("ja").encode("utf-8")
        else:
            assert read_project(data, VOCABULARY).data == data


@pytest.mark.parametrize(
    "text",
    [
        "site:\n　improved: true\n　layers:\n　　- n: 1\n　　　vs: 90",
        "site:\n  layers:\n　  -　n: 1\n       vs: 90\n　improved: true",
        "site：\n  improved：true　# 改良済み\n  layers:　[{n：1, vs:　90}]",
        "地盤：\n　地盤改良：　あり\n　地層：\n　- Ｎ値：１\n　　せん断波速度：９０",
    ],
)
def test_full_width_indentation_and_colons_read_as_ordinary_ones(tmp_path, text):
    (tmp_path / "p.yaml").write_text(f"format: 1\n{text}", "utf-8")
    site = read_project(tmp_path / "p.yaml", load_vocabulary()).data["site"]
    assert site == {"improved": True, "layers": [{"n": 1, "vs": 90}]}


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("A池：第１　#2", "A池：第１　#2"),
        ("|\n  note：a\n  　名称：b", "note：a\n　名称：b"),
        ("'a\n  name：b'", "a name：b"),
        ("\n  注意：a", "注意：a"),
    ],
)
def test_full_width_marks_inside_text_are_kept(tmp_path, written, name):
    (tmp_path / "p.yaml").write_text(f"format: 1\nname: {written}", "utf-8")
    assert read_project(tmp_path / "p.yaml", load_vocabulary()).data["name"] == name
