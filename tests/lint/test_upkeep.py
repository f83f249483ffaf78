"""Planted faults of loading, wording and coverage, and the command itself."""

import json

import pytest

import taishin
from taishin.cli import main


@pytest.mark.parametrize(
    ("rules", "finding"),
    [
        ("x: {NEW, formula: y}\ny: {NEW, formula: x}", "form a cycle"),
        ("y: {NEW, value: 1}\nx: {NEW, formula: t.depht}", "2 x load: x: unknown name t.depht"),
        ("x: {NEW, formula: 1, units: m}", "unknown key"),
        ("x: {NEW, solver: nowhere.solve}", "no solver nowhere.solve"),
        ("x: {NEW, solver: spectra.nothing}", "1 x solver: there is no solver spectra.nothing"),
        (
            "x: {NEW, solver: spectra.record_facts, with: {recrod: 1}}",
            "takes no recrod. Did you mean record?",
        ),
        ("x: {NEW, solver: spectra.record_facts}", "needs record"),
    ],
)
def test_a_rule_that_cannot_run_is_a_finding(lint, rules, finding):
    assert finding in lint(rules, "solver")[0]


def test_a_text_in_one_language_and_a_word_without_a_term_are_found(lint):
    rules = """
    terms: {firm: {en: firm, ja: 堅固}, loose: {en: loose}}
    a: {title: Only English, clause: 1, value: II, source: A citation}
    b: {NEW, cases: [{when: t.p, value: firm}, {when: t.q, value: soft},
                     {out_of_range: {ja: 範囲外}}]}
    """
    found = [each.partition(";")[0] for each in lint(rules, "translation")]
    assert [each for each in found if not each.split()[1].startswith("t")] == [
        "1 loose translation: `loose` lacks ja",
        "2 a translation: `title` lacks en, ja",
        "3 b translation: it can give soft",
        "4 b translation: `out_of_range` lacks en",
    ]


def test_a_change_of_substance_needs_a_reason_but_a_rewriting_does_not(lint):
    lint("a: {NEW, value: 1}\nb: {NEW, value: 1}\nc: {NEW, formula: t.a / 2}\nd: {NEW, value: 1}")
    later = "a: {value: 2}\nb: {value: 2, why: Raised}\nc: {formula: 0.5 * t.a}\nd: {removed: true}"
    found = lint(later, "reason", name="2", heading="extends: 1")
    assert [each[:10] for each in found] == ["1 a reason", "4 d reason"]


def test_a_project_key_that_no_rulebook_reads_is_found(lint):
    lint("y: {NEW, formula: t.b}", "unused_input", name="2")
    found = lint("item: {NEW, rows: t.items}\nx: {NEW, formula: 't.a + Sum(item.x, item)'}", "unused_input")
    unused = {each.split()[1] for each in found}
    assert {"t.c", "t.items[].y"} <= unused
    assert not {"t", "t.a", "t.b", "t.items[].x", "site.borehole"} & unused


COVERED = """
f: {NEW, table: {columns: [soil, factor], rows: [[clay, 1], [sand, 2]]}}
curve: {NEW, table: {columns: [x, y], rows: [[0, 0], [1, 10], [2, 40]]}}
x:
  title: x
  clause: 1
  cases:
    - {when: t.p, formula: 'Lookup(f.factor, t.word)'}
    - {when: t.q, formula: 'Interpolate(curve.y, t.a)'}
    - {formula: 1 if t.a > 0 else 2}
  examples:
    - {given: {t.p: true, t.word: clay}, expect: 1}
    - {given: {t.p: false, t.q: true, t.a: 0.5}, expect: 5}
"""
MORE = """\
    - {given: {t.p: true, t.word: sand}, expect: 2}
    - {given: {t.p: false, t.q: true, t.a: 2}, expect: 40}
    - {given: {t.p: false, t.q: false, t.a: 1}, expect: 1}
    - {given: {t.p: false, t.q: false, t.a: 0}, expect: 2}
"""


def test_cases_branches_and_rows_that_no_example_reaches_are_named(lint):
    assert [each.removesuffix("; add one") for each in lint(COVERED, "unreached")] == [
        "1 f unreached: no example reaches the table at sand",
        "2 curve unreached: no example reaches the table at 2",
        "9 x unreached: no example reaches case 3",
        "9 x unreached: no example reaches the branch where `t.a > 0` holds",
        "9 x unreached: no example reaches the branch where `t.a > 0` does not hold",
    ]
    assert lint(COVERED + MORE, "unreached", "example") == []


def test_an_example_that_fails_is_a_finding_and_reaches_nothing(lint):
    found = lint("x: {NEW, value: 1, examples: [{expect: 2}]}", "unreached", "example")
    assert [each.split()[2] for each in found] == ["example:", "unreached:"]


def test_the_rules_that_use_a_template_cover_it_between_them(lint):
    rules = """
    step: {NEW, parameters: [z], cases: [{when: z < 0, value: 0}, {formula: 1 if z < 5 else 2}]}
    a: {NEW, use: step, with: {z: t.a},
        examples: [{given: {t.a: -1}, expect: 0}, {given: {t.a: 1}, expect: 1}]}
    """
    assert len(lint(rules, "unreached")) == 1
    assert lint(rules + "b: {NEW, use: step, with: {z: 7}, examples: [{expect: 2}]}", "unreached") == []


def test_an_inherited_mistake_is_reported_once(lint):
    lint("a: {NEW, value: 1}\nx: {NEW, cases: [{when: t.a < 1, formula: a}]}")
    assert len(lint("a: {value: 2}", "gap", name="2", heading="extends: 1")) == 1


def test_an_inherited_example_may_be_superseded_but_a_rule_may_not_break(lint):
    lint("a: {NEW, value: 1}\nx: {NEW, formula: 2 * a, examples: [{expect: 2}]}")
    assert lint("a: {value: 3}", "example", name="2", heading="extends: 1") == []
    assert len(lint("a: {value: high}", "example", name="2", heading="extends: 1")) == 1
    assert len(lint("x: {examples: [{expect: 3}]}", "example", name="2", heading="extends: 1")) == 1


def test_the_command_exits_1_on_a_finding_and_2_on_an_unknown_edition(lint, rulebook, capsys):
    lint("x: {NEW, formula: x}")
    command = ["rules", "lint", "trial@1", "--rules", str(rulebook.folder)]
    assert main([*command, "--lang", "ja"]) == 1
    text = capsys.readouterr().out
    assert "rules.yaml:1: x [load]" in text and "循環" in text
    assert main([*command, "--format", "json"]) == 1
    assert (
        json.loads(capsys.readouterr().out) == taishin.lint_rules("trial@1", rules=rulebook.folder).to_dict()
    )
    assert main(["rules", "lint", "1999"]) == 2


def test_a_source_may_be_a_bare_citation_but_not_an_english_sentence(lint):
    rules = """\
    a: {NEW, value: 1, provenance: cited, source: 'JIS A 1219; Iwasaki et al. (1982)'}
    b: {NEW, value: 1, provenance: cited, source: '道路橋示方書 V, from one secondary source'}
    """
    found = [each for each in lint(rules, "translation") if "`source`" in each]
    assert [each[:15] for each in found] == ["2 b translation"]


def test_a_mistyped_name_in_a_figure_is_found(lint):
    heading = "figures:\n  column:\n    kind: soil_column\n    top: a\n    levels: [t.depth, t.dpeth]\n"
    (found,) = lint("a: {NEW, value: 1}", "figure", heading=heading)
    assert found.startswith("7 column figure: `levels` names t.dpeth,")
