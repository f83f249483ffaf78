import random

import numpy as np
import pytest

from taishin.comparison.equivalence import equivalent
from taishin.comparison.proof import proved_equal
from taishin.evaluation.evaluator import Evaluation
from taishin.readers.project import read_project
from taishin.rulebook.formula import parse_formula

SAME = [
    ("0.5", "1/2"),
    ("0.30", "0.1 + 0.2"),
    ("Max(0.3, cs * (k - r * (k - kb)))", "Max(cs * k * (1 - r) + kb * r * cs, 3/10)"),
    ("Max(a, Max(b, c))", "Max(c, b, a)"),
    ("a / (b * c)", "a / c / b"),
    ("(x - 10) / 18", "x / 18 - 5/9"),
    ("1 / (2 * x + 2)", "0.5 / (1 + x)"),
    ("a / b + c / d", "(a * d + b * c) / (b * d)"),
    ("100 * n**(1/3)", "n**(1/3) / 0.01"),
    ("0.0882 * sqrt(n / 1.7)", "(n / 1.7)**0.5 * 0.0882"),
    ("sqrt(x**2)", "Abs(x)"),
    ("sin(rad(a))", "sin(a * pi / 180)"),
    ("log10(2 * x)", "log(x + x) / log(10)"),
    ("exp(a + b)", "exp(a) * exp(b)"),
    ("a < b", "b > a"),
    ("a < b", "not a >= b"),
    ("2 * a + 2 <= b", "b / 2 - a >= 1"),
    ("p and (q or a < 1)", "(1 > a or q) and p"),
    ("not (p and q)", "not p or not q"),
    ("p", "p == true"),
    ("1 < a <= 2", "a <= 2 and a > 1"),
    ("1 if x < 0.2 else 2 if x < 0.6 else 3", "3 if x >= 0.6 else 2 if x >= 0.2 else 1"),
    ("2 * (a if p else b)", "b + b if not p else 2 * a"),
    ("w in ['a', 'b']", "w == 'b' or w == 'a'"),
    ("1 if w == 'a' else 2 if w == 'b' else 3", "2 if w == 'b' else 1 if w == 'a' else 3"),
    ("x in [1, 2]", "x in [2, 1]"),
    ("['a', 'b']", "['b', 'a']"),
    ("4 * Sum(h / v, layer, h > 0)", "Sum(1 / v * h, layer, 0 < h) * 4"),
    ("9**9**9 * a", "a * 9**9**9"),
]
DIFFERENT = [
    ("a < b", "a <= b"),
    ("a < b", "b < a"),
    ("1/3", "0.333333333333"),
    ("x < 0.2", "x < 0.2000001"),
    ("x * 1.000000001", "x"),
    ("sqrt(x**2)", "x"),
    ("sqrt(x)**2", "x"),
    ("exp(log(x))", "x"),
    ("x * y / y", "x + 0 * y"),
    ("(x**2 - 1) / (x - 1)", "x + 1"),
    ("a / (b / c)", "a * c / b"),
    ("sqrt(a) * sqrt(b)", "sqrt(a * b)"),
    ("log(x**2)", "2 * log(x)"),
    ("a + 0 * b", "a"),
    ("a if p else a", "a"),
    ("p or not p", "true"),
    ("a if p else b", "a + 0 * b if p else b"),
    ("x / x > 0", "x * 0 + 1 > 0"),
    ("Round(a + b, 2)", "Round(a, 2) + Round(b, 2)"),
    ("Round(a, 2)", "Round(a, 3)"),
    ("Max(a, b)", "Min(a, b)"),
    ("x + (1 if x == 12345.678 else 0)", "x"),
    ("w in ['a', 'b']", "w in ['a', 'c']"),
    ("[1, 2]", "[2, 1]"),
    ("['a', 'a', 'b']", "['a', 'b', 'b']"),
    ("Complement(a, b)", "Complement(b, a)"),
    ("true", "1"),
    ("Sum(a * b, layer)", "Sum(a, layer) * Sum(b, layer)"),
    ("Sum(a, layer, a < 1)", "Sum(a, layer, a <= 1)"),
    ("9**9**9", "9**9**8"),
    ("(a + b + c + d)**99 * 1e-290", "(a + b + c - d)**99 * 1e-290"),
]


@pytest.mark.parametrize(("old", "new"), SAME)
def test_a_rearranged_formula_is_the_same(old, new):
    assert equivalent(parse_formula(old), parse_formula(new))
    assert equivalent(parse_formula(new), parse_formula(old))


@pytest.mark.parametrize("probing", [True, False])
@pytest.mark.parametrize(("old", "new"), DIFFERENT)
def test_another_value_boundary_domain_or_input_is_a_difference(old, new, probing, monkeypatch):
    if not probing:
        monkeypatch.setattr("taishin.comparison.equivalence.differ_somewhere", lambda old, new: False)
    assert not equivalent(parse_formula(old), parse_formula(new))
    assert not equivalent(parse_formula(new), parse_formula(old))


def random_formula(chance, depth, condition=False):
    if condition:
        forms = ["({} < {})", "({} >= {})", "({} == {})", "({c} and {d})", "({c} or {d})", "(not {c})"]
        form = chance.choice(forms if depth else forms[:3])
    elif depth:
        form = chance.choice(
            ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "sqrt({})", "({} if {c} else {})"]
        )
    else:
        return chance.choice(["t.a", "t.a", "t.b", "0", "1"])
    below = max(depth - 1, 0)
    tests = {key: random_formula(chance, below, True) for key in "cd" if f"{{{key}}}" in form}
    return form.format(*(random_formula(chance, below) for _ in range(form.count("{}"))), **tests)


def test_formulas_proved_equal_evaluate_alike_even_where_an_input_is_missing(rulebook):
    edition, chance = rulebook.edition("r: {NEW, value: 1}"), random.Random(0)
    values = [None, -2, -1, 0, 0.5, 1, 2]
    points = [{"format": 1, "t": {"a": a, "b": b}} for a in values for b in values]
    evaluation = Evaluation(edition, [read_project(point, edition.vocabulary) for point in points])
    texts = dict.fromkeys(random_formula(chance, chance.randint(1, 2), i % 2 == 0) for i in range(120))
    trees = [parse_formula(text) for text in texts]
    with np.errstate(all="ignore"):
        columns = [
            evaluation.interpreter(edition["r"]).evaluate(tree, evaluation.frame("")) for tree in trees
        ]
    proved = [(i, j) for i in range(len(trees)) for j in range(i) if proved_equal(trees[i], trees[j])]
    assert len(proved) > 20
    for i, j in proved:
        assert np.allclose(columns[i].values, columns[j].values, equal_nan=True), (trees[i], trees[j])
