import pytest

import taishin

OTHERS = """
item: {NEW, rows: t.items}
g: {NEW, unit: m/s^2, value: 9.8}
curve: {NEW, table: {columns: [depth, stress], units: {depth: m, stress: kN/m^2}, rows: [[0, 1], [9, 2]]}}
"""


def rule(formula, unit, more=""):
    return f"{OTHERS}x: {{NEW, unit: '{unit}', formula: '{formula}', {more}}}"


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("t.depth + t.thickness / 1000", "m"),
        ("Max(0.3, t.peak / 980)", ""),
        ("t.peak / 100 / g", ""),
        ("1 - t.fines / 100", ""),
        ("t.depth * tan(rad(45 - t.angle / 2))", "m"),
        ("sin(t.angle * pi / 180)", ""),
        ("deg(atan(t.a))", "deg"),
        ("2 * pi * sqrt(t.depth / g)", "s"),
        ("t.stress / 1000", "N/mm²"),
        ("t.thickness / 6000", "m"),
        ("t.stress * t.depth**3 * 10**6", "N·mm"),
        ("Sum(item.height, item, item.height < 20)", "m"),
        ("Interpolate(curve.stress, t.depth)", "kPa"),
    ],
)
def test_units_that_agree_raise_no_finding(lint, formula, unit):
    assert lint(rule(formula, unit), "unit") == []


@pytest.mark.parametrize(
    ("formula", "unit", "finding"),
    [
        ("t.depth + t.thickness", "m", "mixes m and mm"),
        ("t.depth / 1000", "m", "but the rule's unit is m"),
        ("t.peak / g", "", "is in %"),
        ("t.peak / 9.8", "", "is in gal"),
        ("t.peak", "m/s^2", "is in gal, but the rule's unit is m/s^2"),
        ("1 - t.fines", "", "is in %"),
        ("sin(t.angle)", "", "is in deg, but rad is wanted"),
        ("rad(rad(t.angle))", "", "but deg is wanted"),
        ("t.stress * t.depth", "kN/m^2", "is in kN/m,"),
        ("Sum(item.height, item)", "mm", "is in m,"),
        ("Count(item, item.height < t.thickness)", "", "mixes m and mm"),
        ("t.depth if t.p else t.thickness", "m", "mixes m and mm"),
        ("Interpolate(curve.stress, t.thickness)", "kN/m^2", "is in mm, but m is wanted"),
        ("Interpolate(curve.stress, t.depth)", "N/mm^2", "is in kN/m^2"),
        ("170 / (t.stress + 70)", "", "`expects`"),
        ("t.a", "kN per m", "cannot be read"),
    ],
)
def test_a_slip_of_dimension_or_scale_is_found(lint, formula, unit, finding):
    [found] = lint(rule(formula, unit), "unit")
    assert found.startswith("4 x unit") and finding in found


def test_an_empirical_formula_is_held_to_the_units_that_it_expects(lint):
    assert lint(rule("170 / (t.stress + 70)", "", "expects: {t.stress: kN/m^2}"), "unit") == []
    assert lint(rule("2800 * t.a", "kN/m^2", "expects: {t.a: ''}"), "unit") == []
    assert (
        "kgf/cm^2 is wanted"
        in lint(rule("1.7 / (t.stress + 0.7)", "", "expects: {t.stress: kgf/cm^2}"), "unit")[0]
    )
    assert "does not use" in lint(rule("t.a", "", "expects: {t.stress: kN/m^2}"), "unit")[0]
    assert "is in mm" in lint(rule("t.thickness * t.stress", "m", "expects: {t.stress: kN/m^2}"), "unit")[0]


def test_a_template_is_checked_with_what_each_rule_passes_to_it(lint):
    rules = """
    rd: {NEW, parameters: [z], expects: {z: m}, formula: 1 - 0.015 * z}
    good: {NEW, use: rd, with: {z: t.depth}}
    bad: {NEW, use: rd, with: {z: t.thickness}}
    """
    assert [each[:42] for each in lint(rules, "unit")] == ["3 bad unit: `t.thickness` is in mm, but m "]


def test_every_case_must_give_the_unit_of_its_rule(lint):
    rules = "x: {NEW, unit: m, cases: [{when: t.p, formula: t.depth}, {formula: t.thickness}]}"
    [found] = lint(rules, "unit")
    assert "`t.thickness` is in mm" in found


def test_units_pass_into_and_out_of_a_solver(lint):
    solver = "s: {NEW, solver: spectra.record_facts, with: {record: t.thickness}, gives: {peak: gal}, %s}\n"
    assert "not declared under `expects`" in lint(solver % "", "unit", part="unproved")[0]
    assert "is in mm, but m is wanted" in lint(solver % "expects: {record: m}", "unit")[0]
    assert "`s.peak` is in gal" in lint(solver % "" + "x: {NEW, unit: m/s^2, formula: s.peak}", "unit")[0]


def test_an_unknown_unit_is_reported_as_unproved(lint):
    assert "yen is not a known unit" in lint("x: {NEW, unit: yen/m, value: 3}", "unit", part="unproved")[0]


def test_show_gives_the_units_that_a_formula_expects():
    [n1] = taishin.show_rules("2024", "n1").to_dict()["rules"]
    assert n1["expects"] == {"effective_stress": "kN/m^2"}
