import json
import re
import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from taishin.reports.terminal.wrapping import wrap
from taishin.reports.wording.numbers import column, number
from taishin.reports.wording.phrases import grouped_paths

BEAMS = """
beam: {title: {en: Beam, ja: 梁}, clause: '1', rows: Range(300)}
usage:
  title: {en: Usage, ja: 照査値}
  clause: '1'
  for: beam
  formula: 1.0000004 if beam.index == 77 else 0.5 + beam.index / 1000
usage_check: {title: {en: Usage is within 1, ja: 照査}, clause: '1', for: beam, check: usage <= 1}
span:
  title: {en: Span, ja: 支間}
  clause: '2'
  formula: 2 * 3
  examples: [{expect: 7}]
"""


@pytest.fixture
def beams(tmp_path):
    """A project, and the options that choose a small rulebook of 300 rows."""
    folder = tmp_path / "rules" / "beams" / "1"
    folder.mkdir(parents=True)
    (folder / "edition.yaml").write_text("format: 1\ntitle: {en: Beams, ja: 梁}", encoding="utf-8")
    (folder / "beams.yaml").write_text(BEAMS, encoding="utf-8")
    (tmp_path / "p.yaml").write_text("format: 1")
    return tmp_path / "p.yaml", "--rules", tmp_path / "rules", "--edition", "beams"


def test_check_gives_the_verdict_then_failures_then_what_is_missing_then_values(run, outline):
    ran = run("check", outline)
    assert ran.out.startswith("FAIL Example reservoir")
    assert ran.out.index("\nFailed") < ran.out.index("\nMissing input") < ran.out.index("\nValues by clause")
    assert re.search(r"declared design\.kh2 0\.34 by the rules .*?Kh2 0\.75 ", ran.words)


def test_the_printed_form_accepts_a_departure_only_once_it_is_filled_in(run, outline, tmp_path):
    form = textwrap.dedent(re.search(r" +judgements:\n(.+\n)+", run("check", outline).out)[0])
    project, original = tmp_path / "p.yaml", outline.read_text("utf-8") + "\n"
    project.write_text(original + form, encoding="utf-8")
    assert run("check", project).code == 2
    filled = form.replace("# who decides", "Example designer").replace("# why", "Ductility was studied")
    project.write_text(original + filled, encoding="utf-8")
    ran = run("check", project)
    assert "Failed" not in ran.out
    assert "Deviations" in ran.out
    assert "(Example designer): Ductility was studied" in ran.words


def test_diff_names_cs_alone_as_the_cause_of_the_worked_examples_kh2(run, reservoir):
    ran = run("diff", "2013", "2024", reservoir)
    first = ran.out.partition("Results that move")[2].partition("\n\n")[0]
    assert ran.code == 0
    assert "0.34 -> 0.75" in first
    assert re.findall(r"caused by (\w+)", first) == ["cs"]
    assert ran.out.index("Changes of substance") < ran.out.index("Only renumbered")


def test_explain_substitutes_the_numbers_of_the_worked_example(run, outline):
    words = run("explain", outline, "kh2", "--edition", "2013").words
    assert "= Max(0.3, 0.45 * (0.8 - 0.166667 * (0.8 - 0.5))) = 0.3375 -> 0.34" in words
    assert re.search(r"structure\.centroid_depth .*? 3 m reservoir\.yaml:\d+", words)


@pytest.mark.parametrize("language", ["en", "ja"])
def test_every_report_fits_80_columns_and_cp932(run, monkeypatch, reservoir, lowland, language):
    monkeypatch.setenv("COLUMNS", "80")
    for arguments in [
        ["check", reservoir],
        ["check", lowland, "--all"],
        ["diff", "2013", "2024", lowland],
        ["explain", lowland, "pl_level2"],
        ["borehole", lowland.with_name("BED0001.XML")],
        ["rules", "list"],
        ["rules", "show", "2024"],
    ]:
        ran = run(*arguments, "--lang", language)
        assert ran.out and not ran.err
        assert [line for line in ran.out.splitlines() if cell_len(line) >= 80] == []
        assert not re.search(rb"\\[ux][0-9a-f]{2}", ran.out.encode("cp932", "taishin").replace(b"\\n", b""))


def test_a_real_log_has_fl_or_a_reason_at_every_depth(run, shared, tmp_path):
    stem = shared / "data" / "boreholes" / "fukui_18000230651401952"
    site = {"borehole": f"{stem}_BED0001.XML", "soil_tests": f"{stem}_STB0001.XML"}
    (tmp_path / "p.yaml").write_text(json.dumps({"format": 1, "site": site}))
    out = run("check", tmp_path / "p.yaml").out
    table = next(block for block in out.split("\n\n") if "Remark" in block and "fl_level1" in block)
    rows = re.findall(r"^ +\d+ +\d+\.\d+ +(.*)$", table, re.MULTILINE)
    assert len(rows) == 35  # the tests in the log
    assert all(re.match(r"\d+\.\d+|- +- +\w", row) for row in rows)
    assert "site.corrections" in out


def test_a_long_table_keeps_the_failing_and_extreme_rows(run, beams):
    def rows(*flags):
        return re.findall(r"^ +(\d+) +([\d.]+) +(pass|FAIL)$", run("check", *beams, *flags).out, re.MULTILINE)

    assert rows() == [("1", "0.501", "pass"), ("77", "1.0000004", "FAIL")]
    assert len(rows("--all")) == 300


def test_a_near_miss_is_worked_with_enough_digits_to_miss(run, beams):
    assert "1.0000004 <= 1 -> FAIL" in run("explain", beams[0], "usage_check", "--row", 77, *beams[1:]).words


def test_rules_test_exits_1_and_names_the_example_that_fails(run, beams):
    ran = run("rules", "test", "beams", *beams[1:3])
    assert ran.code == 1
    assert "beams@1 span, example 1" in ran.out
    assert "expected 7, got 6" in ran.out


def test_each_boring_is_listed_under_the_verdict(run, tmp_path):
    def boring(name, thickness):
        clay = {"thickness": thickness, "soil": "clay", "n": 10, "vs": 150}
        return {
            "name": name,
            "site": {"layers": [clay, {"thickness": 6, "soil": "gravel", "n": 50, "vs": 420}]},
        }

    project = tmp_path / "p.yaml"
    project.write_text(json.dumps({"format": 1, "borings": [boring("B-1", 30), boring("B-2", 15)]}))
    out = run("check", project, "--boring", "B-2").out
    assert re.search(r"B-1.* III\b.*\n +B-2.* II\b", out)  # TG is 0.8 s and 0.4 s
    assert "those of B-2" in out


def test_a_users_text_stays_text(run, tmp_path):
    project = tmp_path / "p.yaml"
    project.write_text('format: 1\nname: "[red]A[/red] \\u202eB"')
    assert r"[red]A[/red] \u202eB" in run("check", project).out
    for arguments in (["check", "a\x1b[2Jb"], ["check", project, "extra\x1b[2J"]):
        assert "\x1b" not in run(*arguments).err


@given(st.floats(1e-9, 1e-2), st.sampled_from([-1, 1]), st.sampled_from([0.2, 0.6, 1, 1.15, 350, 5000]))
def test_a_number_is_never_rounded_onto_a_limit_that_it_misses(gap, side, limit):
    value = limit * (1 + side * gap)
    for printed in (number(value), column([value, 20 * limit], [True, False])[0]):
        assert (float(printed) - limit) * side > 0


def test_rounding_noise_is_not_printed():
    assert [number(0.1 + 0.2), number(18.599999999999998), number(30420.4)] == ["0.3", "18.6", "30420.4"]


def test_paths_are_grouped_by_key():
    paths = [f"site.layers[{n}].fc" for n in (2, 5, 6, 7)]
    assert grouped_paths([*paths, "design.kh2"]) == ["site.layers[2,5-7].fc", "design.kh2"]


@given(st.integers(16, 40))
def test_japanese_wraps_without_losing_a_letter_or_starting_a_line_with_a_stop(width):
    text = "地下水位（10m以浅）を確認し、レベル2地震動の「設計水平震度」を求める。" * 3
    lines = wrap(text, width)
    assert "".join(lines) == text
    assert all(
        cell_len(line) <= width and line[0] not in "、。）」" and line[-1] not in "（「" for line in lines
    )


def test_coverage_is_printed_as_each_edition_numbers_it(run):
    assert (
        "3.3.7(6) checked Stored water dynamic_water_check"
        in run("rules", "list", "--coverage", "2013").words
    )
    assert (
        "3.2.7(6) 照査 内容水 dynamic_water_check" in run("rules", "list", "--coverage", "--lang", "ja").words
    )


def test_a_failed_comparison_shows_the_flag_that_fails_it_and_not_what_chose_the_case(
    run, rulebook, tmp_path
):
    rulebook.edition("""
    ratio: {NEW, detail: true, formula: t.a / 2}
    stated: {title: Force is stated, clause: 1, detail: true, formula: t.a > 5}
    sound: {title: Force is sound, clause: 1, detail: true, formula: t.a > 0}
    enough: {NEW, applies: t.p, check: ratio <= 1 and sound and stated}
    """)
    (tmp_path / "p.yaml").write_text("format: 1\nt: {a: 1, p: true}\n", encoding="utf-8")
    words = run("check", tmp_path / "p.yaml", "-e", "trial@1", "--rules", rulebook.folder).words
    assert "Force is stated no" in words
    assert [text for text in ("Force is sound", "t.p", "declared") if text in words] == []


def test_explain_cuts_short_a_long_condition_that_does_not_hold_unless_all_is_asked(run, rulebook, tmp_path):
    when = " and ".join(f"t.a > {limit}" for limit in range(100, 120))
    rulebook.edition(f"size: {{NEW, cases: [{{when: {when}, value: 1}}, {{otherwise: 2}}]}}")
    (tmp_path / "p.yaml").write_text("format: 1\nt: {a: 1}\n", encoding="utf-8")
    command = ("explain", tmp_path / "p.yaml", "size", "-e", "trial@1", "--rules", rulebook.folder)
    assert "t.a > 119" not in run(*command).words
    assert "t.a > 119" in run(*command, "--all").words
