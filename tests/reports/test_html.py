"""What the HTML reports say."""

import hashlib
import os
import re
import subprocess
import sys

import numpy as np
import pytest

import taishin
from taishin.reports.plots.shaking import peak_accelerations
from taishin.rulebook.loading import edition_ids

MARKUP = "<script>alert(1)</script>"
ROWS = """
item: {NEW, rows: t.items}
ratio: {NEW, for: item, symbol: r, formula: item.x / item.y}
enough: {NEW, for: item, check: ratio <= 1}
"""


def part(html, start, end='<div class="step'):
    """From an id to the next step."""
    return html.partition(f'id="{start}"')[2].partition(end)[0]


def words(parsed, html):
    return re.sub(r"\s", "", parsed(html).text)


def trial(rulebook, values, language="en", **blocks):
    return taishin.check({"format": 1, "t": values, **blocks}, "trial@1", rules=rulebook.folder).to_html(
        language
    )


def test_the_example_is_one_small_file_whose_references_all_resolve(example_report, parsed):
    assert parsed(example_report).faults() == []
    assert "default-src 'none'" in example_report
    assert len(example_report.encode()) < 3e6


def test_the_first_page_names_every_failure_and_assumption(example, example_report, parsed):
    record, summary = example.to_dict(), part(example_report, "summary", "</section>")
    failed = [key for key, result in record["results"].items() if result["status"] == "fail"]
    assert "kh2_check" in failed
    assert all(f'href="#r-{key}"' in part(summary, "fail", "</table>") for key in failed)
    expected = [
        "判定: 不適合",
        "概略検討",
        "模擬地震動",
        "有資格技術者",
        *(a["ja"] for a in record["assumptions"]),
    ]
    assert [text for text in expected if text not in parsed(summary).text] == []


def test_kh2_is_worked_as_formula_numbers_and_result(example_report, parsed):
    # 1.0 × (0.8 − 1/6 × (0.8 − 0.5)) = 0.75.
    assert "=max(0.3,1×(0.8−0.166667×(0.8−0.5)))=0.75" in words(parsed, part(example_report, "r-kh2"))


def test_an_input_is_linked_to_its_file_and_line_and_the_file_is_hashed(example_report, root):
    source = (root / "examples" / "reservoir.yaml").read_bytes()
    line = next(n for n, text in enumerate(source.decode().splitlines(), 1) if text.startswith("  kh2:"))
    assert 'href="#i-design.kh2"' in part(example_report, "r-kh2_check")
    assert f"reservoir.yaml:{line}<" in part(example_report, "i-design.kh2", "</tr>")
    assert hashlib.sha256(source).hexdigest() in example_report


def test_the_example_has_each_kind_of_figure_with_its_words_as_text(example_report, parsed):
    drawn = parsed("".join(re.findall("<svg.*?</svg>", example_report))).text
    for label in (
        "N値",
        "絶対加速度応答",
        "最大値の深度分布",
        "曲げモーメント",
        "せん断破壊",
        "静止土圧",
        "水平変位",
    ):
        assert label in drawn


def test_the_row_worked_is_the_one_that_governs_and_what_it_reads(rulebook, parsed):
    rulebook.edition(ROWS)
    html = trial(rulebook, {"items": [{"x": 11, "y": 10}, {"x": 9, "y": 4}, {"x": 20, "y": 40}]})
    assert "2.25≤1⇒FAIL" in words(parsed, part(html, "r-enough"))
    assert 'href="#i-t.items[2].x"' in part(html, "r-ratio")
    assert "2of3rows,asin#2" in words(parsed, part(html, "fail", "</table>"))


def test_a_long_table_prints_its_failures_and_keeps_every_row_in_a_fold(rulebook):
    rulebook.edition(ROWS)
    items = [{"x": 1 + (number == 70), "y": 1.5} for number in range(1, 101)]
    printed, _, folded = trial(rulebook, {"items": items}).partition("<details")
    assert "<tr><td>70<td>1.333<td class=fail>" in printed
    assert printed.count("<tr><td>") < 20 < 100 <= folded.count("<tr><td>")


def test_a_near_miss_is_not_printed_as_the_limit_itself(rulebook, parsed):
    rulebook.edition("small: {NEW, check: t.a <= 1}")
    assert "1.0000004≤1⇒FAIL" in words(parsed, part(trial(rulebook, {"a": 1.0000004}), "r-small"))


def test_a_missing_input_is_an_open_item(rulebook, parsed):
    rulebook.edition("small: {NEW, check: t.a <= 1}")
    html = trial(rulebook, {})
    assert "INCOMPLETE" in part(html, "verdict", "</div>")
    assert "t.a" in part(html, "open", "</table>")
    assert parsed(html).faults() == []


def test_a_deviation_shows_who_accepted_it_and_why(rulebook, parsed):
    rulebook.edition("small: {NEW, force: standard, check: t.a <= 1}")
    answer = {"decision": "accept", "name": "Example designer", "reason": MARKUP}
    html = trial(rulebook, {"a": 2}, judgements={"small": answer})
    assert f"Example designer: {MARKUP}" in parsed(part(html, "deviation", "</table>")).text
    assert MARKUP not in html


def test_a_figure_is_declared_as_data_and_markup_in_it_stays_text(rulebook, parsed):
    rules = f"""
    item: {{NEW, rows: t.items}}
    factor: {{title: '{MARKUP} id="x"', clause: 1, for: item, formula: item.y / 2}}
    """
    figure = (
        "figures: {log: {kind: soil_column, top: item.x, bottom: item.y, depth: item.y, safety: [factor]}}"
    )
    rulebook.edition(rules, heading=figure)
    html = trial(rulebook, {"items": [{"x": 0, "y": 3}]})
    assert f'{MARKUP} id="x"' in parsed(html[html.index("<svg") : html.index("</svg>")]).text
    assert [tag for tag, _ in parsed(html).tags].count("script") == 1
    rulebook.edition("", "2", "extends: trial@1\nfigures: {log: null}")
    project = {"format": 1, "t": {"items": [{"x": 0, "y": 3}]}}
    assert "<svg" not in taishin.check(project, "trial@2", rules=rulebook.folder).to_html()


@pytest.mark.parametrize(
    ("language", "names"), [("en", "Tokyo Waterworks|tokyo-water"), ("ja", "東京都水道局|tokyo-water")]
)
def test_an_edition_with_its_own_title_does_not_name_the_one_it_extends(root, language, names):
    folder = root / "examples" / "own-rules"
    result = taishin.check(folder / "project.yaml", "minato-water@2026", rules=folder)
    html = result.to_html(language)
    assert result.to_dict()["edition_title"][language] in html
    assert re.findall(names, html) == []


@pytest.mark.parametrize("edition", edition_ids())
def test_every_shipped_edition_gives_a_report_and_a_rulebook_with_all_its_rules(edition, parsed):
    assert parsed(taishin.check({"format": 1}, edition).to_html("en")).faults() == []
    shown = taishin.show_rules(edition)
    document = parsed(shown.to_html("ja"))
    assert document.faults() == []
    assert {f"r-{rule['id']}" for rule in shown.to_dict()["rules"]} <= set(document.ids)


def test_the_comparison_gives_old_new_reason_and_effect(example_diff, parsed):
    html = example_diff.to_html("ja")
    old, new, reason = (words(parsed, cell) for cell in part(html, "r-cs", "</tbody>").split("<td>")[1:4])
    why = next(change["why"]["ja"] for change in example_diff.to_dict()["changes"] if change["id"] == "cs")
    assert "=0.45" in old
    assert "=1" in new
    assert words(parsed, why) in reason
    assert "0.34→0.75" in reason
    assert parsed(html).faults() == []


def test_editions_compare_without_a_project(parsed):
    document = parsed(taishin.diff("2013", "2024").to_html())
    assert ("r-cs" in document.ids, "effects" in document.ids, document.faults()) == (True, False, [])


def test_two_records_show_the_input_that_changed_and_what_it_moved(rulebook, parsed):
    rulebook.edition("double: {NEW, formula: 2 * t.a}")
    html = taishin.diff(rulebook.check({"a": 30}), rulebook.check({"a": 40})).to_html()
    assert "t.a30401:" in words(parsed, part(html, "inputs", "</table>"))
    assert "6080×1.33t.a" in words(parsed, part(html, "e-double", "</tr>"))
    assert parsed(html).faults() == []


def test_a_report_is_the_same_each_time_and_leaves_the_record_alone(root):
    project = root / "examples" / "borehole" / "project.yaml"
    result = taishin.check(project)
    assert result.to_html() == result.to_html()
    assert result.to_dict() == taishin.check(project).to_dict()


def test_an_unknown_language_is_refused():
    with pytest.raises(taishin.InputError, match="use en or ja"):
        taishin.show_rules("2024", "kh2").to_html("jp")


def test_a_page_sent_to_a_shift_jis_console_is_still_the_same_page(parsed):
    command = [
        sys.executable,
        "-m",
        "taishin",
        "rules",
        "show",
        "2024",
        "kh2",
        "--format",
        "html",
        "--lang",
        "ja",
    ]
    sent = subprocess.run(
        command, capture_output=True, check=True, env={**os.environ, "PYTHONIOENCODING": "cp932"}
    )
    expected = taishin.show_rules("2024", "kh2").to_html("ja")
    assert words(parsed, sent.stdout.decode("utf-8")) == words(parsed, expected)


def test_the_plotted_spectrum_of_a_sudden_load_is_the_textbook_overshoot():
    # Undamped, a step of 100 gal gives twice that, whatever the period.
    found = peak_accelerations(np.full(2001, 100.0), 0.001, np.array([0.2, 1.0]), 0)
    assert found == pytest.approx([200, 200], rel=1e-4)


def test_a_column_that_shares_its_name_with_another_keeps_its_own_label(example_report):
    assert "呼び名: D19、公称断面積: 286.5" in example_report  # not 地域, the other `area`


def test_a_japanese_report_gives_its_sources_in_japanese(example_report):
    assert "原文とは未照合" in example_report
    assert "secondary source" not in example_report


def test_sliding_is_worked_in_the_case_with_least_to_spare_despite_its_guard(example_report):
    """The empty basin has the least weight to give friction."""
    working = example_report.partition('id="r-sliding_check"')[2].partition('class="line')[0]
    assert "レベル1 空水" in working


GUARDED = """
ready:
  title: Ready
  clause: 1
  check:
    - {when: t.a < 0 and t.a < -1 and t.a < -2 and t.a < -3 and t.a < -4 and t.a < -5, needs_input: t.items}
    - {when: t.a == 77, value: false}
    - {when: t.a > 10 and t.a > 11 and t.a > 12 and t.a > 13 and t.a > 14 and t.a > 15, needs_input: t.items}
    - value: true
"""


def test_long_tests_for_missing_input_are_folded_unless_one_of_them_holds(rulebook):
    rulebook.edition(GUARDED)
    folded, _, shown = part(trial(rulebook, {"a": 1}), "r-ready", "</section>").partition("</details>")
    assert "cases tried: 2" in folded
    assert "<mn>15</mn>" in folded
    assert "<mn>77</mn>" in shown
    stopped = part(trial(rulebook, {"a": 20}), "r-ready", "</section>")
    assert "<mn>15</mn>" in stopped
    assert "<details" not in stopped


def test_the_first_page_leads_with_the_check_that_misses_by_most(example_report):
    failures = part(example_report, "fail", "</table>")
    checks = re.findall(r'href="#r-(member_\w+_check)"', failures)  # 2.10, 1.23 and 1.14 against 1
    assert checks == ["member_shear_check", "member_failure_mode_check", "member_bending_check"]
    assert "業務区分" not in failures


def test_a_pushover_section_is_named_in_words_and_not_by_its_key(example_report):
    assert "柱1 h = 500 mm 外側引張" in example_report
    assert not re.search(r"\.\d+\.(outer|inner)", example_report)


def test_a_column_of_a_table_takes_the_term_of_that_table(parsed):
    text = parsed(taishin.show_rules("2024", "bar_sizes").to_html("ja")).text
    assert "公称断面積" in text
    assert "地域" not in text
