"""Formulas keep their meaning when they are typeset."""

import re
from html import unescape

import pytest

from taishin.reports.html.document import wording
from taishin.reports.html.mathml import mathml
from taishin.reports.html.names import terms_of
from taishin.reports.html.symbols import symbol_html, unit_text
from taishin.rulebook.formula import Call, Constant, parse_formula


def typeset(formula, language="en"):
    """As text, with a fraction as {above}{below} and a power as {base}{exponent}."""
    page, node = wording(language, {}), parse_formula(formula) if isinstance(formula, str) else formula
    html = str(mathml(page, node, terms_of(page, None, [node], lambda name: None)))
    html = re.sub(r"<(mfrac|msup)>", r"\1{", html).replace("</mrow><mrow>", "}{")
    html = re.sub(r"</(mfrac|msup)>", "}", html)
    return unescape(re.sub("<[^>]*>", "", html)).replace("\xa0", " ")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a - (b - c)", "a−(b−c)"),
        ("(a + b) * c", "(a+b)×c"),
        ("(a + b) / (c * d)", "mfrac{a+b}{c×d}"),
        ("(a / b) ** 2", "msup{(mfrac{a}{b})}{2}"),
        ("a ** (2 / 3)", "msup{a}{2/3}"),
        ("a ** (1 / (b + c))", "msup{a}{1/(b+c)}"),
        ("-(a + b)", "−(a+b)"),
        ("(-a) ** 2", "msup{(−a)}{2}"),
        ("a / b / 1000", "mfrac{a}{b}/1000"),
        ("a / b / 1e6", "mfrac{a}{b}/(1×msup{106})"),
        ("0.2 <= t < 0.6", "0.2≤t<0.6"),
        ("Abs(a - b) >= Max(0.30, c)", "|a−b|≥max(0.30,c)"),
        ("a and b or c", "(aandb)orc"),
        ("not Given(a)", "a is not given"),
        ("not (a or b)", "not(aorb)"),
        ("Sum(h / v, layer, h > 0)", "Σlayer(mfrac{h}{v}|h>0)"),
        ("log(a) + log10(a)", "ln(a)+log10(a)"),
    ],
)
def test_brackets_and_signs_are_those_of_the_formula(formula, expected):
    assert typeset(formula) == expected


def test_a_negative_number_that_is_put_in_gets_brackets():
    assert typeset(Call("-", (Constant(1.0), Constant(-2.0)))) == "1−(−2)"
    assert typeset(Call("**", (Constant(-2.0), Constant(2.0)))) == "msup{(−2)}{2}"


def test_a_condition_comes_first_in_japanese():
    assert typeset("a if c else b", "ja") == "cのときa、それ以外はb"


def test_a_choice_within_a_union_keeps_its_brackets():
    assert typeset("Union(a if c else b, d)") == "((aifcelseb)∪d)"


def test_a_long_formula_is_cut_so_that_it_can_wrap_and_loses_nothing():
    names = [f"name{number}" for number in range(20)]
    node, page = parse_formula(" + ".join(names)), wording("en", {})
    assert mathml(page, node, terms_of(page, None, [node], lambda name: None)).count("<math>") == 20
    assert typeset(node) == "+".join(names)


def test_symbols_and_units_are_written_as_in_print():
    assert symbol_html("sigma_v'") == "<var>σ</var>′<sub>v</sub>"
    assert symbol_html("lambda") == "<var>λ</var>"
    assert symbol_html("<b>") == "&lt;<var>b</var>&gt;"
    assert (unit_text("kN/m^3"), unit_text("kN*m")) == ("kN/m³", "kN·m")
