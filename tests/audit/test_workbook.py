from io import BytesIO

import openpyxl
import pytest

from taishin.cli import main
from taishin.reports.workbook.cells import number_format, put, sheet_name


def workbook(office, *arguments):
    file = office.folder / "out.xlsx"
    assert main([*map(str, arguments), "--format", "xlsx", "-o", str(file)]) in (0, 3)
    return openpyxl.load_workbook(file)


def table(sheet):
    headers, *rows = sheet.values
    return [dict(zip(headers, row, strict=True)) for row in rows]


def checked(office, language):
    project = office.folder / "record.yaml"
    return workbook(office, "check", project, "-e", "trial@1", "--rules", office.rules, "--lang", language)


def test_a_check_has_its_results_rows_and_steps_with_numbers_as_numbers(office):
    office.record()
    book = checked(office, "en")
    results = {row["Rule"]: row for row in table(book["Results"])}
    assert (results["slow"]["Value"], results["slow"]["Unit"], results["enough"]["Status"]) == (
        0.2,
        "s",
        "pass",
    )
    assert [row[-1] for row in book["A rule"].values][1:] == [0.05, 0.0125]
    step = next(row for row in table(book["Steps"]) if row["Rule"] == "demand")
    assert (step["With numbers"], step["Value"]) == ("1.5 * 10 / 3", 5)
    assert {"site.layers[2].vs", 400, "record.yaml:7"} <= {*table(book["Inputs"])[-1].values()}


def test_a_users_formula_is_only_a_name(office):
    office.record(
        ("試験", "'=cmd()'"), more="judgements: {sound: {decision: true, name: '=A1', reason: '#N/A'}}"
    )
    book = checked(office, "ja")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} <= {"s", "n"}
    assert book["概要"]["B1"].value == "=cmd()"
    assert [table(book["技術者の判断"])[0][key] for key in ("判断者", "理由")] == ["=A1", "#N/A"]


def test_a_diff_lists_inputs_moved_rows_and_rules(office, rulebook):
    rulebook.edition("demand: {formula: factor * t.a / 2}", "2", "extends: 1")
    old = office.save(office.record(), "old.json")
    new = office.save(office.record(("400", "500"), edition="trial@2"), "new.json")
    book = workbook(office, "diff", old, new, "--lang", "en")
    assert [(row["Key"], row["Old"], row["New"]) for row in table(book["Inputs"])] == [
        ("site.layers[2].vs", 400, 500)
    ]
    moved = {
        (row["Rule"], row["Row"], row["Old"], row["New"], row["Caused by"]) for row in table(book["Results"])
    }
    assert {("travel", "#2", 0.0125, 0.01, "site.layers[2].vs"), ("demand", None, 5, 7.5, "demand")} <= moved
    (change,) = table(
        workbook(office, "diff", "trial@1", "trial@2", "--rules", office.rules, "--lang=ja")["新旧対照表"]
    )
    assert (change["旧"][-7:], change["新"][-7:]) == ("t.a / 3", "t.a / 2")


def test_control_characters_and_long_text_survive_saving():
    book, stream = openpyxl.Workbook(), BytesIO()
    for row, text in enumerate(["a\x00\x1bb\ud800", "\U0001f600" * 40_000], 1):
        put(book.active.cell(row, 1), text)
    book.save(stream)
    (first,), (second,) = openpyxl.load_workbook(stream).active.values
    assert first == r"a\x00\x1bb\ud800"
    assert second.endswith("…")
    assert len(second.encode("utf-16-le")) <= 2 * 32_767


@pytest.mark.parametrize(("number", "shown"), [(0.34, "General"), (10 / 3, "0.000"), (1.00004123, "0.00000")])
def test_a_number_is_never_formatted_so_that_it_looks_round(number, shown):
    assert number_format(number) == shown


def test_a_sheet_name_is_one_that_excel_accepts():
    assert sheet_name("a/b: [c]?", ["A B C"]) == "a b c (2)"
    assert len(sheet_name("x" * 50, [])) == 31


def test_a_pass_in_which_nothing_was_verified_says_so_beside_the_verdict(office, rulebook):
    values_only = "enough: {removed: true}\nsound: {removed: true}\ndemand: {force: required}"
    rulebook.edition(values_only, "2", "extends: 1")
    office.record()
    project = office.folder / "record.yaml"
    book = workbook(office, "check", project, "-e", "trial@2", "--rules", office.rules, "--lang", "en")
    verdict = next(row for row in book["Summary"].values if row[0] == "Verdict")
    assert verdict[1:3] == ("pass", "Values were computed, but nothing was verified against them.")
