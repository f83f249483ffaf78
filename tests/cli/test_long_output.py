"""The example has hundreds of sections, and its text must still answer the owner's question at a glance."""

import re

import taishin


def test_the_failures_open_with_the_worst_section_and_name_its_level_and_load_case(run, reservoir):
    results = taishin.check(reservoir).to_dict()["results"]
    failures = run("check", reservoir).out.partition("\nFailed")[2]
    first = next(line for line in failures.splitlines() if line.lstrip().startswith("#"))
    assert f"Level 2, full, {results['governing_member_level2']['value']['en']}" in first
    assert first.endswith(f"{results['max_utilisation_level2']['value']:.3f} > 1")


def test_an_unverified_table_is_listed_with_its_title(run, reservoir):
    assert "Young's modulus of concrete (concrete_moduli)" in run("check", reservoir).words


def test_a_long_explanation_works_the_worst_row_and_still_names_every_step(run, reservoir):
    steps = taishin.explain(reservoir, "member_shear_check").to_dict()["steps"]
    utilisations = next(step["value"] for step in steps if step["id"] == "member_shear_utilisation")
    out = run("explain", reservoir, "member_shear_check").out
    worked = int(re.search(r"Section #(\d+)", out)[1])
    assert round(utilisations[worked - 1], 6) == round(max(filter(None, utilisations)), 6)
    assert {step["id"] for step in steps} <= set(out.split())
    assert len(out.splitlines()) < 1500


def test_a_solver_gives_one_line_for_each_output_and_counts_its_rows(run, reservoir):
    out = run("explain", reservoir, "frame_load_cases").out
    assert re.search(r"^  gives +cases = \d+ rows$", out, re.M)
