import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from taishin.errors import InputError
from taishin.rulebook.formula import COMPARISONS, Call, Constant, Name, parse_formula, walk
from taishin.rulebook.loading import edition_ids, load_edition
from taishin.rulebook.printing import format_formula

BINARY = (*COMPARISONS, "+", "-", "*", "/", "**", "and", "or", "in", "not in", "Max", "List")


def calls(children):
    return st.one_of(
        st.builds(Call, st.sampled_from(BINARY), st.tuples(children, children)),
        st.builds(Call, st.sampled_from(["neg", "not", "sqrt"]), st.tuples(children)),
        st.builds(Call, st.sampled_from(["If", "and", "or"]), st.tuples(children, children, children)),
    )


LEAVES = st.sampled_from(
    [parse_formula(text) for text in ("a", "layer.n", "0.30", "2e5", "pi", "'II'", "true")]
)


@settings(max_examples=300)
@given(st.recursive(LEAVES, calls, max_leaves=10))
def test_any_tree_prints_as_text_that_parses_back_to_it(tree):
    assert parse_formula(format_formula(tree)) == tree


def can_be_typed(node):
    """A `value` may also be a negative number or a text in two languages, which no formula can hold."""
    values = [part.value for part in walk(node) if isinstance(part, Constant)]
    return all(isinstance(value, str) or (isinstance(value, bool | float) and value >= 0) for value in values)


@pytest.mark.parametrize("name", edition_ids())
def test_every_shipped_formula_prints_as_text_that_parses_back_to_it(name):
    trees = [node for rule in load_edition(name).values() for node in rule.formulas() if can_be_typed(node)]
    assert trees
    assert [parse_formula(format_formula(tree), max_length=100_000) for tree in trees] == trees


@pytest.mark.parametrize(
    "text", ["a - (b - c)", "(a**b)**c", "-a**2", "(-a)**2", "0 < a <= 0.30", "motions[s.key].peak"]
)
def test_brackets_and_digits_print_as_written(text):
    assert format_formula(parse_formula(text)) == text


def test_only_pi_is_built_in():
    assert [parse_formula(name) for name in ("N", "E", "gamma")] == [Name("N"), Name("E"), Name("gamma")]
    assert parse_formula("pi").value == pytest.approx(3.14159265)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "__import__('os')",
            "eval('1')",
            "a.__class__",
            "().__class__",
            "a.real()",
            "lambda: 1",
            "(x := 1)",
        ),
        *(
            "[x for x in a]",
            "f'{a}'",
            "{1: 2}",
            "Max(*a, 1)",
            "Max(a, b, key=c)",
            "a[1:2]",
            "a is b",
            "a % 2",
        ),
        *("import os", "a; b", "1j", "1e999", "None", "b'a'", "", "a +", "a\0"),
    ],
)
def test_what_is_not_in_the_language_is_refused(text):
    with pytest.raises(InputError):
        parse_formula(text)


def test_a_formula_that_would_write_a_file_is_refused_and_writes_nothing(rulebook, tmp_path):
    target = tmp_path / "written"
    with pytest.raises(InputError, match="not allowed"):
        rulebook.edition(f"""r: {{NEW, formula: "open('{target.as_posix()}', 'w').write('x')"}}""")
    assert not target.exists()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1 + " * 500 + "1", "limit of 2000 characters"),
        ("-" * 41 + "1", "limit of 40 levels"),
        ("(" * 900 + "1" + ")" * 900, "cannot be read"),
        ("1 < (" * 30 + "a" + ") < 2" * 30, "limit of 4000 parts"),
        ("a ^ 2", r"with \*\*"),
        ("max(a, b)", "Did you mean Max"),
        ("sqrt(a, b)", "takes 1 arguments, not 2"),
        ("Piecewise((1, a < 1))", r"ends with \(value, True\)"),
    ],
    ids=lambda text: text[:20],
)
def test_a_refusal_names_the_limit_or_the_cure(text, message):
    with pytest.raises(InputError, match=message):
        parse_formula(text)
