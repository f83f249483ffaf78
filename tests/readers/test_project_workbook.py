import json
import shutil
from pathlib import Path

import openpyxl
import pytest

import taishin
from taishin.readers.project import read_project
from taishin.readers.project_workbook import has_own_sheet
from taishin.readers.tables.headings import Headings
from taishin.readers.yaml_document import parse_yaml
from taishin.reports.starter import starter_project, starter_workbook
from taishin.reports.workbook.project import project_workbook
from taishin.rulebook.input_files import load_vocabulary

ROOT = Path(__file__).parents[2]
VOCABULARY = load_vocabulary([ROOT / "examples" / "own-rules"])
EXAMPLES = sorted([*ROOT.glob("examples/*.yaml"), *ROOT.glob("examples/*/project.yaml")])
NESTED = """
format: 1
name: '=1+1'
structure: {frame: {spans: [4.5, 5.25]}, sections: {wall: {outer_bars: {area: 1200}, inner_bars: D16@200}}}
site: {soil_curves: [{name: 1-2, strain: [0.000001, 0.001], modulus_ratio: [1, 0.5], damping: [0.02, 0.1]}]}
borings:
  - {name: B-1, site: {groundwater_depth: GL-1.5, layers: [{thickness: 3, n: 50/12, fill: true}]}}
  - {name: B-2, site: {spt: [{depth: 1.3, n: 4}]}, motions: {tama: {surface_peak: 500, bedrock_peak: 300}}}
members: [{name: a, bars: [{depth: 100, bars: 4-D19}, {depth: 500, area: 900}]}]
overrides: {a: 0.5, b: false, c: sand}
judgements:
  d:
    - {decision: true, name: Example designer, reason: "two\\nlines", basis: ['0123456789', 12e4567890]}
    - {decision: implement, name: Example designer, reason: r, rows: [2, 'wall, top']}
"""


def converted(source, language):
    target = source.with_suffix(".xlsx")
    target.write_bytes(project_workbook(parse_yaml(source.read_text("utf-8"), ""), VOCABULARY, language))
    return target


def meaning(path):
    """All that the rules see of a project."""
    sites = read_project(path, VOCABULARY).sites
    seen = [[site.data, sorted(site.assumptions.items()), site.warnings, site.boring] for site in sites]
    return json.loads(json.dumps(seen, default=lambda value: getattr(value, "sha256", None) or str(value)))


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    return shutil.copytree(ROOT / "examples", tmp_path_factory.mktemp("copy") / "examples")


@pytest.fixture(scope="module")
def starter(tmp_path_factory):
    path = tmp_path_factory.mktemp("starter") / "starter.xlsx"
    taishin.init(path, language="ja")
    return path


@pytest.fixture
def changed(starter, tmp_path):
    def changed(change):
        book = openpyxl.load_workbook(starter)
        rows = {row[4].value: row for row in book["基本条件"].iter_rows()}
        change(book, rows)
        book.save(tmp_path / "p.xlsx")
        return read_project(tmp_path / "p.xlsx", VOCABULARY)

    return changed


@pytest.mark.parametrize("example", [str(path.relative_to(ROOT / "examples")) for path in EXAMPLES])
def test_every_example_means_the_same_in_a_workbook(examples, example):
    assert meaning(converted(examples / example, "ja")) == meaning(examples / example)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_borings_inner_lists_judgements_and_overrides_survive_a_workbook(tmp_path, language):
    (source := tmp_path / "p.yaml").write_text(NESTED, "utf-8")
    assert meaning(converted(source, language)) == meaning(source)


def test_the_starter_workbook_gives_the_results_of_the_starter_file_and_its_record_replays(starter, tmp_path):
    (source := tmp_path / "p.yaml").write_text(starter_project("ja"), "utf-8")
    record = taishin.check(starter).to_dict()
    assert record["results"] == taishin.check(source).to_dict()["results"]
    assert record["inputs"][0]["origins"]["site.layers[1].thickness"] == "starter.xlsx:地層!B3"
    (saved := starter.with_name("record.json")).write_text(json.dumps(record), "utf-8")
    assert taishin.verify(saved).to_dict()["verified"]


def test_the_workbook_offers_every_key_and_keeps_as_text_what_excel_would_make_a_date(starter):
    book = openpyxl.load_workbook(starter)
    rows = {row[4].value: row for name in ("基本条件", "その他の項目") for row in book[name].iter_rows()}
    keys = Headings(load_vocabulary()).keys
    bars = {key.steps for key in keys if key.declared.notation == "bars"}
    assert [k.path for k in keys if not (k.path in rows or has_own_sheet(k) or k.steps[:-1] in bars)] == []
    assert len(book.sheetnames) == 3 + sum(map(has_own_sheet, keys))
    intensity = rows["site.intensity.tachikawa"][1]
    assert (intensity.value, intensity.number_format) == ("震度6弱", "@")
    assert {cell.value: cell.offset(5).number_format for cell in book["地層"][2]}["N値"] == "@"
    work = rows["facility.work"][1].coordinate
    source = next(each for each in book["基本条件"].data_validations.dataValidation if work in each).formula1
    assert [cell.value for (cell,) in book["#選択肢"][source.partition("!")[2]]] == [
        "新設",
        "耐震診断",
        "耐震補強",
    ]


def test_the_english_workbook_has_english_labels(tmp_path):
    (path := tmp_path / "p.xlsx").write_bytes(starter_workbook("en"))
    assert openpyxl.load_workbook(path).sheetnames[:2] == ["Project", "Layers"]
    assert read_project(path, VOCABULARY).data["facility"]["capacity"] == 1500


@pytest.mark.parametrize(
    ("column", "value", "message"),
    [
        (1, -3, r"基本条件!B\d+: structure.height is -3"),
        (2, "cm", r"基本条件!C\d+: .*structure.height is in m"),
        (0, "長さ", "labelled 長さ, which is another key"),
        (4, "structure.hieght", "Did you mean structure.height"),
    ],
)
def test_a_slip_in_a_row_names_its_cell(changed, column, value, message):
    with pytest.raises(taishin.InputError, match=message):
        changed(lambda _, rows: setattr(rows["structure.height"][column], "value", value))


def test_a_key_given_on_two_sheets_is_refused(changed):
    with pytest.raises(taishin.InputError, match=r"structure\.height is also given at 基本条件!B"):
        changed(lambda book, _: book["その他の項目"].append(["構造物.高さ", 7]))


def test_a_sheet_that_is_not_read_is_named_in_a_warning(changed):
    project = changed(lambda book, _: setattr(book["地層"], "title", "地層 (2)"))
    assert "layers" not in project.data["site"]
    assert "the sheet 地層 (2) was not read" in project.warnings[0].en
