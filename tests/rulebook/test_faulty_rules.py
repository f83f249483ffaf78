"""A mistake in a rule file is an InputError with the file, the line and the cure."""

from pathlib import Path

import pytest

from taishin.errors import InputError
from taishin.rulebook.loading import load_edition

SOUND = "item: {NEW, rows: t.items}\nratio: {NEW, parameters: [top], formula: top / 2}\n"
TABLE = "columns: [k, v], rows: [[1, 2]]"


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("r: {NEW, fromula: 1}", "unknown key. Did you mean formula"),
        ("r: {NEW, value: 1, value: 2}", "value"),
        ("item: {NEW, value: 1}", "item"),
        ("r: {NEW, value: .inf}", "finite"),
        ("r: {NEW, value: .nan}", "finite"),
        ("r: {NEW, value: 1e999}", "finite"),
        ("r: {NEW, table: {columns: [k, v], rows: [[1, -.inf]]}}", "finite"),
        ("r: {title: A rule, value: 1}", "needs a title, a clause and a body"),
        ("r: {NEW, value: 1, formula: 2}", "exactly one of"),
        ("r: {NEW, value: 1, force: must}", "required, standard, advice"),
        ("r: {NEW, formula: t.aa}", "unknown name t.aa.*Did you mean t.a"),
        ("r: {NEW, formula: t.word == clay}", "quote it if it is a word"),
        ("r: {NEW, cases: [{needs_input: t.z}]}", "unknown name t.z"),
        ("r: {NEW, formula: r + 1}", "cycle, r -> r"),
        (f"r: {{NEW, table: {{by: [r], {TABLE}}}}}", "cycle, r -> r"),
        ("r: {NEW, formula: item.x}", "add `for: item`"),
        ("r: {NEW, for: ratio, value: 1}", "does not name rows"),
        ("r: {NEW, formula: 'Sum(1, t.a)'}", "does not name rows"),
        ("r: {NEW, formula: Outer(t.a)}", "inside a sum"),
        ("r: {NEW, formula: 'Lookup(t.a, 1)'}", "table.column"),
        ("r: {NEW, cases: [{value: 1}, {value: 2}]}", "only the last case"),
        ("r: {NEW, cases: [{value: 1, formula: 2}]}", "exactly one of"),
        ("r: {NEW, table: {columns: [k, v], rows: [[1]]}}", "row 1 has 1 cells"),
        ("r: {NEW, table: {columns: [k, v], rows: [[1, 2], [1, 3]]}}", "repeats the key 1"),
        ("r: {NEW, use: ratio, with: {bottom: 1}}", "exactly top"),
        ("r: {NEW, use: item}", "not a template"),
        ("r: {NEW, solver: os.getcwd}", "no solver os.getcwd"),
        ("r: !!python/name:os.getcwd", "tag"),
        ("pi: {NEW, value: 3}", "built into formulas"),
        ("site: {NEW, value: 3}", "is a project key"),
    ],
)
def test_a_faulty_rule_is_refused_at_its_line(rulebook, rule, message):
    with pytest.raises(InputError) as caught:
        rulebook.edition(SOUND + rule)
    error = caught.value
    assert (Path(error.place.file).name, error.place.line) == ("rules.yaml", 3)
    assert caught.match(message) and error.text.ja != error.text.en


def test_the_line_is_that_of_the_faulty_formula(rulebook):
    with pytest.raises(InputError, match=r"rules\.yaml:7: r: unknown name nothing"):
        rulebook.edition("""
            r:
              title: A rule
              clause: 1
              cases:
                - when: t.p
                  formula: 1
                - otherwise: 2 * nothing
        """)


@pytest.mark.parametrize("body", ["formula: t.word + 1", "check: t.a", "formula: t.a and t.p", "rows: t.a"])
def test_a_value_of_the_wrong_kind_is_refused_at_its_rule_when_it_runs(rulebook, body):
    user = "\nn: {NEW, formula: Count(r)}" if "rows" in body else ""
    with pytest.raises(InputError, match=r"rules\.yaml:1: r: .* is needed"):
        rulebook.results(f"r: {{NEW, {body}}}{user}", a=1, p=True, word="clay")


def test_a_cycle_is_spelt_out_even_in_a_branch_never_taken(rulebook):
    with pytest.raises(InputError, match=r"a -> b -> a|b -> a -> b"):
        rulebook.edition("{a: {NEW, formula: 1 if true else b}, b: {NEW, formula: a}}")


def test_the_same_id_in_two_files_names_both(rulebook):
    rulebook.write("trial/1/other.yaml", "r: {NEW, value: 1}")
    with pytest.raises(InputError, match=r"rules\.yaml:1: r: duplicate rule, also at .*other\.yaml:1"):
        rulebook.edition("r: {NEW, value: 2}")


def test_a_later_format_asks_for_an_upgrade_before_its_keys_are_judged(rulebook):
    rulebook.write("trial/1/edition.yaml", "novelty: 1\nformat: 2\ntitle: Trial")
    with pytest.raises(InputError, match=r"edition\.yaml:2: format is 2.*upgrade"):
        load_edition("trial@1", rules=rulebook.folder)


@pytest.mark.parametrize(
    ("heading", "message"),
    [("extends: trial@1", "cycle"), ("extends: trial@0", "not found"), ("imports: [absent]", "not found")],
)
def test_a_broken_link_is_refused_at_its_line(rulebook, heading, message):
    with pytest.raises(InputError, match=rf"edition\.yaml:3: .*{message}"):
        rulebook.edition("", heading=heading)


def chain(length):
    return "r0: {NEW, value: 0}\n" + "".join(
        f"r{i}: {{NEW, formula: r{i - 1} + 1}}\n" for i in range(1, length)
    )


def test_a_chain_of_rules_runs_up_to_its_limit_and_is_refused_past_it(rulebook):
    last_first = "\n".join(reversed(chain(200).splitlines()))
    assert rulebook.results(last_first)["r199"]["value"] == 199
    with pytest.raises(InputError, match="limit of 200 rules"):
        rulebook.edition(chain(201))


def test_too_many_rows_are_refused(rulebook):
    with pytest.raises(InputError, match="limit of 10000"):
        rulebook.results("{row: {NEW, rows: Range(1e9)}, n: {NEW, formula: Count(row)}}")
