"""The NumPy evaluator against SymPy, on every shipped formula and every function of the language."""

import math
import random
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
import sympy

from taishin.evaluation.arithmetic import NUMERIC
from taishin.evaluation.columns import NUMBER, POOLED, TRUTH
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.frames import Frame
from taishin.language import Text
from taishin.rulebook.formula import (
    COMPARISONS,
    ELEMENTARY,
    Call,
    Constant,
    Name,
    parse_formula,
    walk,
)
from taishin.rulebook.loading import edition_ids, load_edition
from taishin.rulebook.printing import format_formula
from taishin.rulebook.symbolic import restrictions, to_condition, to_sympy

DRAWS = 200  # evaluated by NumPy; SymPy then checks a few, chosen to have different results
CHECKED = 5
CONNECTIVES = ("and", "or", "not")


def is_leaf(node):
    """A name, or a part such as a sum over rows that only the evaluator has a meaning for."""
    if not isinstance(node, Call):
        return isinstance(node, Name)
    if node.op in ("in", "not in"):
        return not (isinstance(node.args[1], Call) and node.args[1].op == "List")
    return node.op not in (*NUMERIC, *COMPARISONS, *CONNECTIVES, "If")


def parts_of(node):
    """The formula, and each formula inside its leaves."""
    yield node
    for part in walk(node):
        if isinstance(part, Call) and is_leaf(part):
            yield from part.args


def is_word(node):
    return isinstance(node, Constant) and isinstance(node.value, str | Text)


def kind_of(node, kinds, wanted=None):
    """What the node gives. Meanwhile `kinds` learns what each leaf must be, from how it is used."""
    if isinstance(node, Constant):
        return POOLED if is_word(node) else TRUTH if isinstance(node.value, bool) else NUMBER
    if is_leaf(node):
        kinds[node] = kinds.get(node) or wanted
        return kinds[node]
    if node.op in ("If", "==", "!=", "in", "not in"):
        alike = node.args[1:] if node.op == "If" else node.args
        alike = (node.args[0], *node.args[1].args) if "in" in node.op else alike
        found = [kind_of(part, kinds, wanted if node.op == "If" else None) for part in alike]
        common = next(filter(None, found), None)
        for part, own in zip(alike, found, strict=True):
            if common and not own:
                kind_of(part, kinds, common)
        if node.op == "If":
            kind_of(node.args[0], kinds, TRUTH)
        return common if node.op == "If" else TRUTH
    for part in node.args:
        kind_of(part, kinds, TRUTH if node.op in CONNECTIVES else NUMBER)
    return NUMBER if node.op in NUMERIC else TRUTH


def shape_of(formula):
    """The formula with its leaves named in order, so that many rules share one shape; and their kinds."""
    kinds = {}
    for _ in range(2):
        kind_of(formula, kinds)
    names = {leaf: Name(f"x{number}") for number, leaf in enumerate(kinds)}

    def renamed(node):
        if isinstance(node, Call) and not is_leaf(node):
            is_list = "in" in node.op.split()
            rest = [Call("List", tuple(map(renamed, node.args[1].args)))] if is_list else []
            return Call(node.op, (*map(renamed, node.args[:1] if is_list else node.args), *rest))
        return names.get(node, node)

    return renamed(formula), tuple((names[leaf].id, kind or NUMBER) for leaf, kind in kinds.items())


def draw(kind, numbers, words, chance):
    if kind != NUMBER:
        return chance.choice(words if kind == POOLED else [True, False])
    if chance.random() < 0.3:
        return chance.choice(numbers)  # on a boundary
    return round(chance.choice([1, *numbers]) * chance.uniform(-0.3, 2), 2)


def compare_with_sympy(shape, kinds, evaluation):
    """How many points were compared."""
    chance = random.Random(0)
    constants = [node for node in walk(shape) if isinstance(node, Constant)]
    numbers = [1.0, *(node.value for node in constants if type(node.value) is float and node.written != "pi")]
    words = list(dict.fromkeys([*(node.value for node in constants if is_word(node)), "another word"]))
    drawn = {name: [draw(kind, numbers, words, chance) for _ in range(DRAWS)] for name, kind in kinds}
    columns = {name: evaluation.pool.column(values) for name, values in drawn.items()}
    interpreter = replace(
        evaluation.interpreter(next(iter(evaluation.edition.values()))),
        read=lambda name, frame: frame.pick(columns[name], ""),
    )
    with np.errstate(all="ignore"):
        results = evaluation.pool.python(interpreter.evaluate(shape, Frame(DRAWS, {"": None})))

    def exact(value):
        if value in words:
            return sympy.Integer(words.index(value))
        return sympy.Rational(Fraction(repr(float(value))))

    rows = [row for row, result in enumerate(results) if result is not None]
    rows = list(dict.fromkeys([*{results[row]: row for row in rows}.values(), *rows]))
    expression = to_sympy(shape).xreplace({to_sympy(Constant(word)): exact(word) for word in words})
    compared = 0
    for row in rows:
        point = {name: values[row] for name, values in drawn.items()}
        try:
            value = expression.xreplace({to_sympy(Name(name)): exact(v) for name, v in point.items()})
        except (TypeError, ValueError):  # SymPy also works out the branch not taken, which may not be real
            continue
        assert math.isclose(value, exact(results[row]), rel_tol=1e-8, abs_tol=1e-10), (
            f"{format_formula(shape)} at {point}: NumPy gives {results[row]}, SymPy {value}"
        )
        compared += 1
        if compared == CHECKED:
            break
    return compared


@pytest.fixture(scope="module")
def shipped():
    rules = [rule for name in edition_ids() for rule in load_edition(name).values()]
    return list(dict.fromkeys(node for rule in rules for node in (*rule.formulas(), rule.label) if node))


@pytest.fixture(scope="module")
def evaluation():
    return Evaluation(load_edition(), size=DRAWS)


def test_numpy_and_sympy_agree_on_every_shipped_formula(shipped, evaluation):
    parts = [
        part for node in shipped for part in parts_of(node) if isinstance(part, Call) and not is_leaf(part)
    ]
    shapes = dict.fromkeys(map(shape_of, parts))
    assert len(shapes) > 100
    unreached = [format_formula(s) for s, kinds in shapes if not compare_with_sympy(s, kinds, evaluation)]
    assert unreached == []


@pytest.mark.parametrize(
    "formula",
    [
        *(f"{function}(x)" for function in ELEMENTARY),
        *(f"x {op} y" for op in (*COMPARISONS, "+", "-", "*", "/", "**")),
        *("atan2(x, y + 3)", "Round(x, 1)", "Min(x, y, 1)", "Max(x, y)", "-x * pi", "p and not q or r"),
        *("w in ['a', 'b']", "x not in [1, 2]", "'a' if p else w", "(p if x < 1 else q) and r"),
        "2 * (x if p else y) < (1 if q else x)",
    ],
)
def test_numpy_and_sympy_agree_on_each_operation(formula, evaluation):
    assert compare_with_sympy(*shape_of(parse_formula(formula)), evaluation) == CHECKED


def test_the_comparison_notices_a_wrong_evaluator(evaluation, monkeypatch):
    monkeypatch.setitem(NUMERIC, "log", np.log10)
    with pytest.raises(AssertionError, match="NumPy gives"):
        compare_with_sympy(*shape_of(parse_formula("2 * log(Sum(x, layer))")), evaluation)


def test_every_shipped_formula_converts_whole(shipped):
    assert all(isinstance(to_sympy(node), sympy.Expr) for node in shipped)


def test_decimals_are_exact():
    assert to_sympy(parse_formula("0.1 + 0.2")) == sympy.Rational(3, 10)


def test_names_that_sympy_reserves_are_ordinary_real_symbols():
    names = sympy.symbols("N E S I beta gamma", real=True)
    assert to_sympy(parse_formula("N + E + S + I + beta + gamma")) == sum(names)


def test_a_condition_is_a_sympy_boolean():
    x = sympy.Symbol("x", real=True)
    assert to_condition(parse_formula("0.2 <= x < 0.6")).as_set() == sympy.Interval.Ropen(
        *sympy.S(["1/5", "3/5"])
    )
    assert to_condition(parse_formula("x in [1, 2]")) == sympy.Eq(x, 1) | sympy.Eq(x, 2)


def test_a_sum_over_rows_is_one_unknown_whatever_the_order_of_its_terms():
    total = to_sympy(parse_formula("Sum(a + b, layer, a < 1)"))
    assert total.is_Symbol
    assert total == to_sympy(parse_formula("Sum(b + a, layer, a < 1)"))
    assert total != to_sympy(parse_formula("Sum(a + b, layer, a <= 1)"))


def test_what_sympy_cancels_is_still_a_restriction():
    x = sympy.Symbol("x", real=True)
    assert set(restrictions(parse_formula("sqrt(x)**2 / x"))) == {("nonzero", x), ("nonnegative", x)}


@pytest.mark.parametrize(
    "formula",
    [
        *("9**9**9", "9**9**9**9", "((9**99)**99)**99", "0.45**0.123456789", "Round(x, 1e99)", "1/0"),
        *("floor(exp(exp(exp(exp(9)))))", "exp(1e12 * log(9))", "sqrt(-1)", "asin(2)", "(-8)**(1/3)"),
        *("log(0)", "atan2(0, 0)", "tan(pi/2)", "*".join(["1e299"] * 38)),
    ],
)
def test_a_number_that_is_vast_or_not_real_stays_unknown(formula):
    assert to_condition(parse_formula(f"Max({formula}, 1) > 2")).free_symbols
