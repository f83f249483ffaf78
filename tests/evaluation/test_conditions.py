"""The table of design conditions is data that any edition can supply."""

import pytest

import taishin

HEADING = "conditions: listed\n"
RULES = """
    terms: {clay: {en: soft clay, ja: 粘性土}, basics: {en: Basics, ja: 基本}}
    doubled: {NEW, unit: m, formula: 2 * t.a}
    wanted: {NEW, detail: true, formula: t.p}
    unused: {NEW, applies: t.q, value: 1}
    listed:
      title: Conditions
      clause: 1
      table:
        columns: [item, group, heading, show, when]
        rows:
          - [size, basics, Size, [doubled, unused], null]
          - [soil, basics, Soil, [t.word], wanted]
"""


def test_rows_show_rules_and_project_keys_that_apply(rulebook):
    rulebook.edition(RULES, heading=HEADING)
    size, soil = rulebook.check({"a": 2, "p": True, "q": False, "word": "clay"})["conditions"]
    assert [(each["id"], each["value"], each["unit"]) for each in size["values"]] == [("doubled", 4, "m")]
    assert (soil["group"]["ja"], soil["values"][0]["words"]) == ("基本", {"en": "soft clay", "ja": "粘性土"})


@pytest.mark.parametrize(("values", "keys"), [({"p": False}, ["size"]), ({}, ["size", "soil"])])
def test_a_row_is_dropped_only_when_its_condition_is_known_to_be_false(rulebook, values, keys):
    rulebook.edition(RULES, heading=HEADING)
    assert [row["key"] for row in rulebook.check(values)["conditions"]] == keys


def test_an_edition_without_the_table_has_no_conditions(rulebook):
    rulebook.edition(RULES)
    assert rulebook.check()["conditions"] == []


def test_a_later_edition_may_remove_a_rule_that_the_table_shows(rulebook):
    rulebook.edition(RULES, heading=HEADING)
    rulebook.edition("doubled: {removed: true}", "2", "extends: 1")
    assert [row["key"] for row in rulebook.check({"q": False}, "2")["conditions"]] == ["soil"]


@pytest.mark.parametrize(
    ("rules", "heading", "message"),
    [
        (RULES.replace("[t.word]", "[t.wrod]"), HEADING, "t.wrod is not a rule or project key"),
        (RULES.replace("[t.word]", "[t.items]"), HEADING, "t.items is not a rule or project key"),
        (RULES, "conditions: doubled", "must be a table with the columns"),
    ],
)
def test_a_faulty_table_is_refused_on_loading(rulebook, rules, heading, message):
    with pytest.raises(taishin.InputError, match=message):
        rulebook.edition(rules, heading=heading)
