"""Slips in rule files and projects that show only when they are used."""

import pytest

import taishin


def test_quoted_items_of_an_unquoted_list_formula_are_words(rulebook):
    results = rulebook.results("""
        a: {NEW, value: 3}
        words: {NEW, formula: ['a', "it's"]}
        numbers: {NEW, formula: [a, 2]}
    """)
    assert (results["words"]["value"], results["numbers"]["value"]) == (["a", "it's"], [3, 2])


def test_lists_that_double_from_rule_to_rule_are_refused(rulebook):
    doubling = "".join(f"a{n + 1}: {{NEW, formula: [a{n}, a{n}]}}\n" for n in range(60))
    with pytest.raises(taishin.InputError, match=r"rules.yaml:11: a10: .*limit of 1,000,000"):
        rulebook.results("a0: {NEW, formula: Range(1000)}\n" + doubling)


def test_a_result_too_large_to_print_is_refused(rulebook):
    with pytest.raises(taishin.InputError, match=r"rules.yaml:2: wide: it gives 100,000,000 values"):
        rulebook.results("row: {NEW, rows: Range(10000)}\nwide: {NEW, for: row, formula: Range(10000)}")


def test_a_log_that_is_not_there_is_reported_at_the_line_that_names_it(tmp_path):
    project = tmp_path / "site.yaml"
    project.write_text("format: 1\nsite:\n  borehole: gone.xml\n")
    with pytest.raises(taishin.InputError, match=r"site.yaml:3: site.borehole: .*gone.xml: no such file"):
        taishin.check(project)


def test_a_folder_given_as_a_project_is_refused_in_one_language(tmp_path):
    with pytest.raises(taishin.InputError) as caught:
        taishin.check(tmp_path)
    assert "not a file" not in caught.value.message("ja")
    assert caught.value.message().count(str(tmp_path)) == 1


def test_an_absurd_number_of_basins_is_out_of_range(rulebook):
    results = rulebook.results("""
        cases:
          {NEW, solver: frame.load_cases, gives: {cases: ''},
           with: {level1: ['full'], level2: ['full'], unreduced: false, basins: 1e12, symmetric: true,
                  dug_side: "'neither_side'"}}
    """)
    assert results["cases"]["status"] == "out_of_range"
