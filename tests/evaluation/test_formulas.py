"""Each promise of the formula language. Every expected value is model-calculated."""

import json

import pytest

COMMON = """
item: {NEW, rows: t.items}
never: {NEW, applies: false, value: 1}
big_x: {NEW, for: item, applies: item.x > 1, formula: item.x}
curve: {NEW, table: {columns: [x, y], rows: [[0, 10], [2, 20], [4, 60]]}}
pair: {NEW, table: {keys: 2, columns: [soil, n, v], rows: [[clay, 1, 5], [clay, 2, null], [sand, 1, 7]]}}
side: {NEW, rows: "['north', 'south']"}
"""
# t.c, t.q, the second y and the southern peak are missing.
VALUES = {
    **{"a": 2, "b": 0, "p": True, "word": "clay", "peaks": {"north": 300}},
    "items": [{"x": 1, "y": 10}, {"x": 3}, {"x": 3, "y": 30}, {"x": 2, "y": 5}],
}

COMPUTED = {
    "1 + t.a * 3**2 / 4 - -1": 6.5,
    "-t.a**2": -4,
    "Min(3, t.a, 5) + Max(1, t.a) + Abs(-1) + sign(-3)": 4,
    "sqrt(16) + log10(1000) + log(exp(2))": 9,
    "sin(rad(30)) + deg(atan2(1, 1))": 45.5,
    "[floor(2.7), ceiling(2.1), floor(0.3 / 0.1), ceiling(0.1 * 3 * 10)]": [2, 3, 3, 3],
    "[Round(0.345, 2), Round(2.5, 0), Round(-2.5, 0), Round(1.005, 2), Round(1250, -2)]": [
        0.35,
        3,
        -3,
        1.01,
        1300,
    ],
    "Round(123456789.12, 3) - 123456789.12": 0,
    "sqrt(0.3 - 0.1 * 3)": 0,
    "[0.1 + 0.2 == 0.3, 0.1 + 0.2 > 0.3, 0.1 + 0.2 <= 0.3, 0.3 + 1e-9 > 0.3]": [True, False, True, True],
    "[1 < t.a <= 2, 1 < t.a < 2]": [True, False],
    "And(t.p, Not(Eq(t.a, 3)), Or(false, Ne(t.word, 'sand')))": True,
    "Piecewise((1, t.a < 1), (2, t.a < 3), (3, True))": 2,
    "1 if t.p else t.c": 1,
    "0 if t.b == 0 else 1 / t.b": 0,
    "[false and t.q, t.q and false, true or t.q, t.q or true]": [False, False, True, True],
    "[Given(t.b), Given(t.c), Given(never), Applies(t.c), Applies(never)]": [True, False, False, True, False],
    "[t.word in ['clay', 'sand'], t.word not in ['clay'], ['a', 'b'] == ['b', 'a']]": [True, False, True],
    "Union(['a', 'b'], ['b', 'c'])": ["a", "b", "c"],
    "[Intersection(['a', 'b'], ['b', 'c']), Complement(['a', 'b'], ['b'])]": [["b"], ["a"]],
    "[Subset(['a'], ['a', 'b']), Subset(['c'], ['a'])]": [True, False],
    "[Size([]), Size(Range(3))]": [0, 3],
    "Range(3)": [1, 2, 3],
    "Lookup(pair.v, t.word, 1)": 5,
    "[Interpolate(curve.y, 0), Interpolate(curve.y, 3), Interpolate(curve.y, 4)]": [10, 40, 60],
    "[Sum(item.x, item), Mean(item.x, item), Largest(item.x, item), Smallest(item.x, item)]": [9, 2.25, 3, 1],
    "[First(item.y, item), Last(item.y, item), Count(item), Count(item, item.x == 3)]": [10, 5, 4, 2],
    "Sum(item.y, item, item.x < 3)": 15,
    "First(item.x, item, item.y > 6)": 1,
    "[Any(item.y > 20, item), All(item.y > 20, item)]": [True, False],
    "[Sum(big_x, item), Smallest(big_x, item), First(big_x, item)]": [8, 2, 3],
    "Each(big_x, item)": [None, 3, 3, 2],
    "[Sum(item.x, item, false), Count(item, false)]": [0, 0],
    "[Any(true, item, false), All(false, item, false)]": [False, True],
    "[At(item.y, item, 3), At(side.index, side, 'south')]": [30, 2],
    "[AtLargest(item.index, item, item.x), AtSmallest(item.y, item, item.x, item.x > 1)]": [2, 5],
    "At(side.key, side, " * 30 + "'south'" + ")" * 30: "south",
    "At(t.peaks[side.key], side, 1)": 300,
}
OUT_OF_RANGE = [
    *("1 / t.b", "0 / t.b", "sqrt(-t.a)", "log(t.b)", "asin(t.a)", "(-8)**(1/3)", "9**9**9", "exp(1000)"),
    *(
        "Min(1, 1 / t.b)",
        "Interpolate(curve.y, 4.01)",
        "Interpolate(curve.y, -1)",
        "Lookup(pair.v, 'rock', 1)",
    ),
]
NOT_APPLICABLE = [
    *("never + 1", "Max(never, 1)", "never > 0", "Lookup(pair.v, 'clay', 2)"),
    *("At(item.x, item, 5)", "At(item.x, item, 0)", "At(item.x, item, 1.5)", "At(side.index, side, 'east')"),
    *(f"{op}(item.x, item, false)" for op in ("Mean", "Largest", "Smallest", "First", "Last")),
    "AtLargest(item.x, item, item.x, false)",
]
MISSING = {
    "t.c": [
        "t.c + 1",
        "0 * t.c",
        "t.c**0",
        "1**t.c",
        "Max(t.c, 1)",
        "t.c == t.c",
        "t.c in [1]",
        "Size([t.c])",
    ],
    "t.q": ["not t.q", "true and t.q", "t.q or false", "1 if t.q else 1", "never > 0 or t.q"],
    "t.peaks.south": ["Sum(t.peaks[side.key], side)"],
    "t.items[2].y": [
        *(f"{op}(item.y, item)" for op in ("Sum", "Mean", "Largest", "Smallest", "Each")),
        *("Count(item, item.y > 6)", "Any(item.y > 99, item)", "All(item.y > 0, item)"),
        *("First(item.x, item, item.y > 20)", "AtLargest(item.x, item, item.y)"),
    ],
}


@pytest.fixture
def outcomes(rulebook):
    """By formula, the given fields of its result. One rulebook holds them all, since loading is slow."""

    def run(formulas, *fields):
        rules = "".join(f"r{i}: {{NEW, formula: {json.dumps(text)}}}\n" for i, text in enumerate(formulas))
        results = rulebook.results(COMMON + rules, **VALUES)
        return {text: tuple(results[f"r{i}"][field] for field in fields) for i, text in enumerate(formulas)}

    return run


def test_formulas_give_the_values_worked_by_hand(outcomes):
    expected = {
        text: ("computed", pytest.approx(value) if type(value) in (int, float) else value, [])
        for text, value in COMPUTED.items()
    }
    assert outcomes(COMPUTED, "status", "value", "missing") == expected


def test_what_has_no_real_value_or_no_table_row_is_out_of_range(outcomes):
    assert outcomes(OUT_OF_RANGE, "status", "value") == dict.fromkeys(OUT_OF_RANGE, ("out_of_range", None))


def test_what_rests_on_nothing_does_not_apply(outcomes):
    assert outcomes(NOT_APPLICABLE, "status", "value") == dict.fromkeys(
        NOT_APPLICABLE, ("not_applicable", None)
    )


def test_a_missing_input_is_named_and_is_never_zero(outcomes):
    expected = {text: ("needs_input", None, [path]) for path, texts in MISSING.items() for text in texts}
    assert outcomes(expected, "status", "value", "missing") == expected


def test_a_missing_list_is_not_an_empty_one(rulebook):
    rules = """
        item: {NEW, rows: t.items}
        n: {NEW, formula: Count(item)}
        ok: {NEW, check: 'All(item.x > 0, item)'}
    """
    results = rulebook.results(rules)
    assert [(results[name]["status"], results[name]["missing"]) for name in ("n", "ok")] == [
        ("needs_input", ["t.items"])
    ] * 2
