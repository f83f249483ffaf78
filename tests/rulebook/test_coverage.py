"""Every clause and table is accounted for, and the account agrees with the rules."""

import re
import unicodedata
from collections import Counter

import pytest

import taishin
from taishin.rulebook.coverage import citations
from taishin.rulebook.folders import CLAUSE_LIST, find_rulebooks, read_document

LISTS = {
    name: heading.with_name(CLAUSE_LIST)
    for name, heading in find_rulebooks().editions.items()
    if heading.with_name(CLAUSE_LIST).is_file()
}
RULES = """
    load: {title: Load, clause: '1.1, table 1', value: 2}
    load_check: {title: Check, clause: '1.2(1), (2), figure 3', check: t.a >= load}
"""
CLAUSES = """
    clauses:
      1.1: {title: Loads, treatment: computed}
      1.2: {title: Checks}
      1.2(1): {title: Walls, treatment: checked}
      1.2(2): {title: Slabs, treatment: checked}
      1.10: {title: History, treatment: explanatory, note: Background}
      table 1: {title: Values, treatment: computed}
"""


def coverage(edition, rules=None):
    return taishin.list_rules(edition, coverage=True, rules=rules).to_dict()


def numbers(edition, rules=None):
    return [entry["clause"] for entry in coverage(edition, rules)["clauses"]]


@pytest.fixture
def listed(rulebook):
    def run(clauses=CLAUSES, rules=RULES):
        rulebook.edition(rules)
        rulebook.write("trial/1/clauses.yaml", clauses)
        return coverage("trial@1", rulebook.folder)

    return run


@pytest.mark.parametrize("name", LISTS)
def test_every_shipped_list_is_valid_and_agrees_with_the_rules(name):
    read_document(LISTS[name], "clauses", validate_shipped=True)
    assert [f"{f['clause']} {f['problem']['en']}" for f in coverage(name)["findings"]] == []


@pytest.mark.parametrize(
    ("clause", "cited"),
    [
        ("2.4.3(4), (5), table 2.13", ["2.4.3(4)", "2.4.3(5)", "table 2.13"]),
        ("tables 2.10, 2.17, 3.1(2)", ["table 2.10", "table 2.17", "3.1(2)"]),
        ("table 2.1, 3.4", ["table 2.1", "3.4"]),
        ("3.3.4(4)イ, ウ, 3.5.2(1) ⑤, ⑥, 解6.2", ["3.3.4(4)", "3.5.2(1)", "解6.2"]),
    ],
)
def test_a_clause_field_is_read_as_the_numbers_it_cites(clause, cited):
    assert citations(clause) == cited


def test_the_rules_of_an_entry_come_from_their_clause_fields(listed):
    found = listed()
    assert [(e["clause"], e["treatment"], [r["id"] for r in e["rules"]]) for e in found["clauses"]] == [
        ("1.1", "computed", ["load"]),
        ("1.2", "checked", []),
        ("1.2(1)", "checked", ["load_check"]),
        ("1.2(2)", "checked", ["load_check"]),
        ("1.10", "explanatory", []),
        ("table 1", "computed", ["load"]),
    ]
    assert found["counts"] == {"checked": 2, "computed": 2, "judgement": 0, "explanatory": 1}
    assert found["findings"] == []


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("Loads, treatment: computed", "Loads, treatment: checked", "no rule checks it"),
        ("Walls, treatment: checked", "Walls, treatment: computed", "no rule computes it"),
        (
            "Walls, treatment: checked",
            "Walls, treatment: explanatory, note: None",
            "a check or question cites",
        ),
        ("explanatory, note: Background", "explanatory", "no note to say why"),
        ("explanatory, note: Background", "judgement", "neither a question nor a note"),
        ("note: Background", "note: Background, rules: [gone]", "gone, which is not a rule"),
        ("table 1: {title: Values, treatment: computed}", "", "is cited by load"),
    ],
)
def test_a_list_that_disagrees_with_the_rules_is_reported(listed, old, new, problem):
    (finding,) = listed(CLAUSES.replace(old, new))["findings"]
    assert problem in finding["problem"]["en"]


@pytest.mark.parametrize(
    ("clauses", "message"),
    [
        ("clauses:\n  1.1: {title: Loads}", "clauses.yaml:2: 1.1: add a treatment"),
        ("clauses:\n  1.1: {treatment: computed}", "add a title"),
        ("clauses:\n  1.1: {title: Loads, treatment: done}", "must be one of"),
        ("amends: true\nrenumber: {9: 8}\nclauses: {}", "no such entry"),
        ("clauses: {}", "has no list of clauses"),
        ("", "add clauses"),
    ],
)
def test_a_faulty_list_is_refused_with_its_cure_but_does_not_stop_a_check(listed, rulebook, clauses, message):
    with pytest.raises(taishin.InputError, match=message):
        listed(clauses)
    assert rulebook.check({"a": 2})["verdict"] == "pass"


def test_a_list_is_inherited_amended_or_replaced(listed, rulebook):
    listed()
    rulebook.edition("load: {value: 3}", "2", "extends: 1")
    assert numbers("trial@2", rulebook.folder) == numbers("trial@1", rulebook.folder)
    swap = "amends: true\nrenumber: {1.1: 1.2, 1.2: 1.1, 1.10: null}\nclauses: {table 1: null}"
    rulebook.write("trial/2/clauses.yaml", swap)
    assert numbers("trial@2", rulebook.folder) == ["1.1", "1.1(1)", "1.1(2)", "1.2"]
    rulebook.write("trial/2/clauses.yaml", "clauses: {5: {title: All, treatment: computed}}")
    assert numbers("trial@2", rulebook.folder) == ["5"]
    rulebook.write("trial/2/clauses.yaml", "amends: true\nrenumber: {1.1: 1.2}\nclauses: {}")
    with pytest.raises(taishin.InputError, match="two entries"):
        numbers("trial@2", rulebook.folder)


@pytest.fixture(scope="module")
def paragraphs(shared):
    """Of the bureau's comparison table, which gives the two editions in turn, page by page."""
    text = (shared / "sources/tokyo-water-2013-vs-2024.txt").read_text(encoding="utf-8")
    parts = re.split(r"\n|</?(?:p|li|td)\b[^>]*>", unicodedata.normalize("NFKC", text))
    return [bare for part in parts if (bare := re.sub(r"</?[a-z][^<>]*>|[\s#*]", "", part))]


def test_every_clause_in_the_tables_of_contents_is_listed(paragraphs):
    entries = (re.fullmatch(r"第?(\d(?:\.\d)*)\D.*\.{5}\d+", line) for line in paragraphs)
    printed = Counter(entry[1] for entry in entries if entry)
    both = [*numbers("2013"), *numbers("2024")]
    assert printed == Counter(number for number in both if re.fullmatch(r"[\d.]+", number))


def test_every_numbered_item_in_the_text_is_listed(paragraphs):
    # Sentences and the steps of a chart are not headings. Two items of 2024 nest inside 3.3.4(4).
    nested = ("(1)設計用計画地下水位の想定", "(2)浮力に対する安全性の確認")
    headings = [line for line in paragraphs if line not in nested and not re.search(r"。|\.\.\.", line)]
    printed = Counter(item[0] for line in headings if (item := re.match(r"\(\d+\)", line)))
    both = [*numbers("2013"), *numbers("2024")]
    assert printed == Counter(re.findall(r"\(\d+\)", " ".join(both)))


def test_every_table_in_the_text_is_listed(paragraphs):
    captions = [line for line in paragraphs if not re.search(r"。|\([23]/[23]\)", line)]
    printed = Counter(f"table {t[1]}" for line in captions if (t := re.match(r"表(\d\.\d\d?)", line)))
    both = [*numbers("2013"), *numbers("2024")]
    assert printed == Counter(number for number in both if number.startswith("table"))
