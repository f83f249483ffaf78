import json

import pytest

from taishin.errors import InputError
from taishin.rulebook.description import describe_rule

PARENT = """
cs: {NEW, value: 0.45, unit: g, round: 2, why: An old reason, examples: [{expect: 0.45}]}
kh: {NEW, formula: 2 * cs}
spare: {NEW, value: 1}
grade: {NEW, table: {by: [t.word], columns: [soil, grade], rows: [[clay, 1], [sand, 2]]}}
"""


@pytest.fixture
def child(rulebook):
    rulebook.edition(PARENT)
    return lambda rules: rulebook.edition(rules, "2", "extends: trial@1")


def test_an_inherited_rule_uses_the_changed_one_and_the_parent_is_untouched(rulebook, child):
    child("cs: {value: 1.0}")
    assert [rulebook.check(name=name)["results"]["kh"]["value"] for name in "12"] == [0.9, 2.0]


def test_an_entry_changes_only_its_fields_and_null_clears_one(child):
    cs = child("cs: {clause: 2.10, round: null}")["cs"]
    assert (cs.clause, cs.round, cs.unit, len(cs.examples)) == ("2.10", None, "g", 1)


def test_a_new_body_drops_the_old_body_and_its_examples(rulebook, child):
    assert child("cs: {formula: 1/4}")["cs"].examples == ()
    assert rulebook.check(name="2")["results"]["cs"]["value"] == 0.25


def test_why_is_not_inherited(child):
    assert child("kh: {clause: 2}")["cs"].why is None


def test_a_rule_can_be_removed_unless_another_needs_it(child):
    assert "spare" not in child("spare: {removed: true}")
    with pytest.raises(InputError, match="kh: unknown name cs"):
        child("cs: {removed: true}")


def test_a_table_is_amended_row_by_row(child):
    table = child("grade: {table: {change: [[sand, 5], [rock, 9]], remove: [clay]}}")["grade"].table
    assert table.rows == (("sand", 5), ("rock", 9))


def test_removing_a_row_that_is_not_there_is_refused(child):
    with pytest.raises(InputError, match="no row rock"):
        child("grade: {table: {remove: [rock]}}")


def test_a_misspelt_id_is_not_taken_for_a_new_rule(child):
    with pytest.raises(InputError, match="Did you mean spare"):
        child("spair: {value: 2}")


def test_modules_replace_the_parent_and_the_edition_replaces_its_modules(rulebook):
    rulebook.edition("{a: {NEW, value: 1}, b: {NEW, value: 1}, c: {NEW, value: 1}}")
    rulebook.module("m", "{b: {NEW, value: 2}, c: {NEW, value: 2}}")
    rulebook.edition("c: {value: 3}", "2", "extends: trial@1\nimports: [m]")
    results = rulebook.check(name="2")["results"]
    assert [results[name]["value"] for name in "abc"] == [1, 2, 3]


def test_a_module_may_use_names_of_the_importing_edition_and_of_other_modules(rulebook):
    rulebook.module("inner", "a: {NEW, value: 3}")
    rulebook.module("outer", "b: {NEW, formula: a * c}", "imports: [inner]")
    rulebook.edition("c: {NEW, value: 5}", heading="imports: [outer]")
    assert rulebook.check()["results"]["b"]["value"] == 15


def test_without_drops_the_rules_of_a_module(rulebook):
    rulebook.module("m", "a: {NEW, value: 3}")
    rulebook.edition("b: {NEW, value: 1}", heading="imports: [m]")
    assert list(rulebook.edition("", "2", "extends: trial@1\nwithout: [m]")) == ["b"]


def test_a_module_that_the_parent_has_is_not_applied_again(rulebook):
    rulebook.module("m", "a: {NEW, value: 3}")
    rulebook.edition("a: {clause: 7}", heading="imports: [m]")
    assert rulebook.edition("", "2", "extends: trial@1\nimports: [m]")["a"].clause == "7"


def test_a_folder_of_ones_own_can_extend_a_shipped_edition(rulebook):
    rulebook.edition("cs: {value: 0.8}", heading="extends: tokyo-water@2024")
    assert rulebook.check()["results"]["cs"]["value"] == 0.8


TEMPLATE = """
ratio: {NEW, parameters: [top, bottom], formula: top / bottom, reading: As a ratio, provenance: cited}
r: {NEW, use: ratio, with: {top: t.a + 1, bottom: t.b * 2}}
"""


def test_a_template_lends_its_body_reading_and_provenance_and_has_no_result(rulebook):
    rule = rulebook.edition(TEMPLATE)["r"]
    assert (rule.reading.en, rule.provenance) == ("As a ratio", "cited")
    results = rulebook.check({"a": 5, "b": 4})["results"]
    assert {name: result["value"] for name, result in results.items()} == {"r": 0.75}


def test_changing_a_template_changes_its_users(rulebook):
    rulebook.edition(TEMPLATE)
    rulebook.edition("ratio: {formula: top * bottom}", "2", "extends: trial@1")
    assert rulebook.check({"a": 5, "b": 4}, "2")["results"]["r"]["value"] == 48


def test_a_description_is_json_with_the_body_as_it_runs(rulebook):
    described = json.loads(json.dumps(describe_rule(rulebook.edition(TEMPLATE), "r")))
    assert described["cases"][0]["formula"] == "(t.a + 1) / (t.b * 2)"
    assert (described["template"], described["origin"]) == ("ratio", "trial@1")


def test_a_description_has_the_table_reason_and_examples(rulebook):
    edition = rulebook.edition(PARENT)
    table, cs = describe_rule(edition, "grade")["table"], describe_rule(edition, "cs")
    assert (table["by"], table["rows"]) == (["t.word"], [["clay", 1], ["sand", 2]])
    assert (cs["why"]["en"], cs["examples"], cs["cases"][0]["value"]) == (
        "An old reason",
        [{"expect": 0.45}],
        0.45,
    )
