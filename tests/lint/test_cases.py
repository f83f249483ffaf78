"""Planted mistakes in cases, curves and table keys, and sound rules that look like them."""

import pytest

CASES = ("gap", "overlap", "unreachable")
PERIOD_CLASS = "c: {NEW, cases: [{when: t.a < 1, value: I}, {when: t.a < 2, value: II}, {value: III}]}\n"


def cases(*conditions):
    listed = (
        f'{{when: "{when}", value: {n}}}' if when else f"{{value: {n}}}" for n, when in enumerate(conditions)
    )
    return f"x: {{NEW, cases: [{', '.join(listed)}]}}\n"


@pytest.mark.parametrize(
    ("conditions", "finding"),
    [
        (("t.a < 0.2", "t.a > 0.2"), "gap: no case covers t.a = 0.2;"),
        (("t.a <= 10", "20 <= t.a"), "gap: no case covers t.a = 15;"),
        (("2 * t.a < 1", "t.a / 5 > 0.1"), "gap: no case covers t.a = 0.5;"),
        (("t.depth > 0",), "gap: no case covers t.depth = 0;"),
        (("t.a < t.b", "t.b < t.a"), "gap: no case covers t.a - t.b = 0;"),
        (("t.word == 'clay'", "t.word in ['sand']"), "gap: no case covers t.word = rock;"),
        (("t.p", "t.q"), "gap: no case covers t.p = false, t.q = false;"),
        (("Given(t.a)",), "gap: no case covers t.a = needs_input;"),
        (("c == 'I'", "c == 'II'"), "gap: no case covers c = III;"),
        (("t.a <= 0.2", "0.2 <= t.a < 0.6", ""), "overlap: cases 1 and 2 both claim t.a = 0.2,"),
        (("t.a <= 10", "t.a >= 5"), "overlap: cases 1 and 2 both claim t.a = 5,"),
        (("t.word in ['clay', 'sand']", "t.word in ['sand', 'rock']"), "both claim t.word = sand,"),
        (("t.a < 2", "t.a < 1", ""), "unreachable: case 2 "),
        (("t.depth < 0", ""), "unreachable: case 1 "),
        (("t.word == 'caly'", ""), "unreachable: case 1 "),
        (("c == 'IV'", ""), "unreachable: case 1 "),
        (("t.p", "not t.p", ""), "unreachable: case 3 "),
    ],
)
def test_a_fault_in_the_cases_is_found_with_its_counterexample(lint, conditions, finding):
    found = lint(PERIOD_CLASS + cases(*conditions), *CASES)
    assert any(each.startswith("2 x ") and finding in each for each in found), found


@pytest.mark.parametrize(
    "conditions",
    [
        ("t.a < 0.2", "0.2 <= t.a < 0.6", "0.6 <= t.a"),
        ("t.a < 1", "t.a < 2", ""),
        ("t.a == 0", "t.a < 5", ""),
        ("t.p", "t.a > 3", "t.b > 3", ""),
        ("t.depth == 0", "t.depth > 0"),
        ("t.thickness > 0",),
        ("t.count <= 1", "t.count >= 2"),
        ("t.a < t.b", "t.b <= t.a <= t.c", "t.a > t.c and t.a >= t.b"),
        ("c == 'I'", "c in ['II', 'III']"),
        ("not Given(t.a)", "t.a < 1", "t.a >= 1"),
    ],
)
def test_sound_cases_raise_no_finding(lint, conditions):
    assert lint(PERIOD_CLASS + cases(*conditions), *CASES) == []


def test_a_case_may_wait_for_a_constant_that_a_later_edition_changes(lint):
    assert lint("method: {NEW, value: old}\n" + cases("method == 'new'", ""), *CASES) == []


def test_a_finding_points_at_the_line_of_its_condition(lint):
    rules = """
    x:
      title: x
      clause: 1
      cases:
        - {when: t.a <= 1, value: 1}
        - {when: t.a >= 1, value: 2}
    """
    assert [each[:11] for each in lint(rules, *CASES)] == ["6 x overlap"]


def test_ranges_may_share_an_end_at_which_they_agree(lint):
    rules = "x: {NEW, cases: [{when: t.a <= 2, formula: 3 * t.a}, {when: t.a >= 2, value: 6}]}"
    assert lint(rules, *CASES) == []
    assert len(lint(rules.replace("6", "7"), *CASES)) == 1


def test_applies_and_named_limits_count_towards_covering_the_cases(lint):
    rules = "top: {NEW, value: 5}\nx: {NEW, applies: t.a < top, cases: [{when: t.a < 5, value: 1}]}"
    assert lint(rules, *CASES) == []
    assert "t.a = 5;" in lint(rules.replace("value: 5", "value: 6"), *CASES)[0]


def test_a_gap_that_rests_on_nonlinear_algebra_is_reported_as_unproved(lint):
    rules = cases("t.a**2 >= 4", "-2 < t.a < 2")
    assert lint(rules, *CASES) == []
    assert "if that can occur" in lint(rules, *CASES, part="unproved")[0]


def test_conditions_with_too_many_combinations_are_reported_as_unproved(lint):
    either = " and ".join(f"(t.a + {n} * t.b > 0 or t.c + {n} * t.b > 0)" for n in range(1, 12))
    rules = cases(f"({either}) and t.p", f"({either}) and t.p", "")
    assert "too many ways" in lint(rules, *CASES, part="unproved")[0]


SPECTRUM = """
corners: {NEW, table: {columns: [soil, corner, plateau],
                       rows: [[clay, 0.5, 400], [sand, 0.4, 500], [rock, 0.2, %s]]}}
corner: {NEW, formula: 'Lookup(corners.corner, t.word)'}
s: {NEW, continuous: %s, cases: [{when: t.a <= corner, formula: 't.b * Lookup(corners.plateau, t.word)'},
                                 {formula: t.b * 200 / t.a}]}
"""


def test_a_curve_that_jumps_is_found_for_the_table_row_at_fault(lint):
    assert lint(SPECTRUM % (1000, "true"), "jump") == []
    assert lint(SPECTRUM % (1000, "true"), "jump", part="unproved") == []
    assert lint(SPECTRUM % (995, "true"), "jump") == [
        "4 s jump: at t.a = 0.2, t.word = rock it jumps between 1000*t.b and 995*t.b (0.5%)"
    ]


def test_a_tolerance_allows_a_step_that_comes_of_rounding(lint):
    assert lint(SPECTRUM % (995, 0.01), "jump") == []
    assert len(lint(SPECTRUM % (980, 0.01), "jump")) == 1


def test_a_jump_is_found_through_another_rule_and_inside_a_formula(lint):
    rules = (
        "low: {NEW, formula: sqrt(t.a)}\nx: {NEW, continuous: true, formula: low if t.a < 4 else t.a - %s}"
    )
    assert lint(rules % 2, "jump") == []
    assert lint(rules % 1, "jump") == ["2 x jump: at t.a = 4 it jumps between 2 and 3 (33.3%)"]


def test_a_piece_that_runs_to_infinity_is_a_jump(lint):
    assert len(lint("x: {NEW, continuous: true, formula: 0 if t.a < 1 else 1 / (t.a - 1)}", "jump")) == 1


def test_pieces_that_depend_on_different_inputs_are_not_proved_to_meet(lint):
    rules = "x: {NEW, continuous: true, formula: t.b if t.a < 4 else t.c}"
    assert len(lint(rules, "jump", part="unproved")) == 1


TABLE = "f: {NEW, table: {columns: [soil, factor], rows: [[clay, 1], [sand, 2]]}}\n"


def test_a_key_without_a_row_is_named(lint):
    found = lint(TABLE + "x: {NEW, formula: 'Lookup(f.factor, t.word)'}", "missing_row")
    assert found[0].startswith("2 x missing_row: f has no row for rock;")
    by_class = "k: {NEW, table: {by: [c], columns: [c, k], rows: [[I, 1], [III, 2]]}}"
    assert "no row for II;" in lint(PERIOD_CLASS + by_class, "missing_row")[0]


@pytest.mark.parametrize(
    "rules",
    [
        """x: {NEW, applies: t.word != 'rock', formula: 'Lookup(f.factor, t.word)'}""",
        """x: {NEW, formula: "0 if t.word == 'rock' else Lookup(f.factor, t.word)"}""",
        """soft: {NEW, formula: t.word != 'rock'}
x: {NEW, applies: soft, formula: 'Lookup(f.factor, t.word)'}""",
        """k: {NEW, cases: [{when: t.word == 'rock', value: sand}, {formula: t.word}]}
x: {NEW, formula: 'Lookup(f.factor, k)'}""",
    ],
)
def test_a_key_that_cannot_reach_the_table_needs_no_row(lint, rules):
    assert lint(TABLE + rules, "missing_row") == []


def test_keys_that_cannot_be_listed_are_reported_as_unproved(lint):
    assert (
        len(lint(TABLE + "x: {NEW, formula: 'Lookup(f.factor, t.a)'}", "missing_row", part="unproved")) == 1
    )
