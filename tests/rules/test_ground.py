"""The ground rules on whole projects, with the oddities of real logs."""

import pytest

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.examples import run_examples
from taishin.evaluation.notes import spread
from taishin.readers.project import read_project
from taishin.rulebook.loading import load_edition

SAND = {"soil": "sand", "age": "alluvial", "n": 6, "unit_weight": 18, "fc": 8, "d50": 0.25}
CLAY = {"soil": "clay", "age": "alluvial", "n": 5, "unit_weight": 16, "fc": 90, "ip": 40}
BASE = {"thickness": 6, "soil": "gravel", "age": "diluvial", "n": 50, "vs": 420}
ANSWER = {"decision": True, "name": "Example designer", "reason": "Seen in the cores"}


def evaluate(layers, water=2, spt=None, edition="2024", **top):
    site = {"layers": layers, "groundwater_depth": water, "intensity": {"taisho_kanto": "6-"}}
    project = {"format": 1, "site": {**site, "spt": spt} if spt else site, **top}
    rules = load_edition(edition)
    return Evaluation(rules, [read_project(project, rules.vocabulary)])


def values(evaluation, rule):
    return evaluation.pool.python(evaluation.column(rule))


def notes(evaluation, rule, kind):
    tags = spread(evaluation.column(rule).tags, 1).tolist()
    return {note.subject for tag in tags for note in evaluation.notes.sets[tag] if note.kind == kind}


def test_a_deep_water_table_settles_liquefaction_without_any_grading():
    found = evaluate([{"thickness": 15, "soil": "sand"}], water=12)
    assert values(found, "liquefies") == [False]
    assert values(found, "pl_level2") == [0]


def test_sand_without_grading_names_the_grading_of_that_layer():
    found = evaluate([{"thickness": 3, **CLAY}, {"thickness": 3, "soil": "sand", "n": 6}, BASE])
    assert values(found, "liquefies") == [None]
    assert {"site.layers[2].fc", "site.layers[2].d50"} <= notes(found, "liquefies", "needs_input")


def test_clay_without_grading_does_not_liquefy_only_as_an_assumption():
    found = evaluate([{"thickness": 9, "soil": "clay", "age": "alluvial", "n": 5}, BASE])
    assert values(found, "liquefies") == [False]
    assert "point_fines_trigger" in notes(found, "liquefies", "assumption")


def test_loose_sand_that_no_test_reached_is_not_called_safe():
    layers = [{"thickness": 4, **CLAY}, {"thickness": 2, **SAND}, BASE]
    found = evaluate(layers, spt=[{"depth": 3, "n": 5}])
    assert values(found, "liquefies") == [None]
    assert notes(found, "liquefies", "needs_input") == {"site.spt"}


def test_a_log_that_ends_in_soft_ground_is_not_called_safe():
    assert values(evaluate([{"thickness": 24, **CLAY}]), "liquefies") == [None]
    assert values(evaluate([{"thickness": 25, **CLAY}]), "liquefies") == [False]


def test_a_thin_saturated_base_of_a_sand_layer_is_assessed():
    found = evaluate([{"thickness": 2.2, **SAND}, {"thickness": 5, **CLAY}, BASE])
    assert values(found, "liquefies") == [True]


def test_a_layer_of_unknown_make_up_below_bedrock_does_not_stop_the_period():
    found = evaluate([{"thickness": 10, "vs": 200}, BASE, {"thickness": 4}])
    assert values(found, "ground_period") == [pytest.approx(4 * 10 / 200)]


def test_a_test_below_the_last_layer_asks_for_that_layer():
    found = evaluate([{"thickness": 4, **CLAY}, BASE], spt=[{"depth": 3, "n": 5}, {"depth": 11, "n": 8}])
    assert values(found, "liquefies") == [None]
    assert "site.layers" in notes(found, "liquefies", "needs_input")


def test_the_order_of_the_tests_changes_only_the_order_of_the_results():
    tests = [{"depth": depth, "n": n} for depth, n in [(2.3, 0), (3.3, 9), (3.3, 4), (6.3, 12)]]
    down, up = (evaluate([{"thickness": 8, **SAND}, BASE], spt=order) for order in (tests, tests[::-1]))
    assert values(down, "fl_level2") == pytest.approx(values(up, "fl_level2")[::-1])
    assert values(down, "pl_level2") == pytest.approx(values(up, "pl_level2"))
    assert values(down, "pl_level2")[0] > 0


def test_water_above_the_ground_counts_as_water_at_the_surface():
    flooded, level = (evaluate([{"thickness": 3, **SAND}, BASE], water=depth) for depth in (-1, 0))
    assert values(flooded, "fl_level1") == values(level, "fl_level1")
    assert "water_depth" in notes(flooded, "fl_level1", "assumption")


def test_soft_diluvial_sand_enters_fl_once_the_engineer_says_so():
    layers = [{"thickness": 6, **SAND, "age": "diluvial"}, BASE]
    assert notes(evaluate(layers), "liquefies", "needs_judgement") == {"soft_diluvial"}
    for decision in (True, False):
        judged = evaluate(layers, judgements={"soft_diluvial": {**ANSWER, "decision": decision}})
        assert values(judged, "liquefies") == [decision]


def test_a_soft_surface_layer_makes_class_i_ground_class_ii_once_the_engineer_says_so():
    layers = [{"thickness": 3, **SAND}, BASE]
    assert values(evaluate(layers), "ground_class") == ["I"]
    assert values(evaluate(layers, judgements={"soft_surface_as_class_ii": ANSWER}), "ground_class") == ["II"]


@pytest.mark.parametrize("edition", ["2013", "2024"])
def test_bedrock_at_the_surface_is_class_i_and_does_not_liquefy(edition):
    found = evaluate([{"thickness": 8, "soil": "rock", "vs": 700}], edition=edition)
    assert [values(found, rule) for rule in ("ground_period", "ground_class", "liquefies")] == [
        [0],
        ["I"],
        [False],
    ]


def test_another_rulebook_can_import_the_modules_with_its_own_criteria(tmp_path):
    own = {
        "layer_vs_from_n": "for: layer, formula: 80 * layer_n**(1/3)",
        "bedrock_layer": "for: layer, formula: layer_n >= 50",
        "bedrock_run": "value: 5",
        "bedrock_depth": "formula: logged_bedrock_depth",
        "liquefaction_depth_limit": "value: 20",
        "layer_age_excluded": "for: layer, formula: layer_age == 'diluvial'",
    }
    folder = tmp_path / "other" / "1"
    folder.mkdir(parents=True)
    title = "title: {en: Other, ja: Other}"
    (folder / "edition.yaml").write_text(f"format: 1\n{title}\nimports: [road-bridge-fl-2002]\n", "utf-8")
    rules = "".join(f"{name}: {{{title}, clause: '1', {body}}}\n" for name, body in own.items())
    (folder / "ground.yaml").write_text(rules, "utf-8")
    edition = load_edition("other@1", [tmp_path])
    assert [(r.rule, r.problem.en) for r in run_examples(edition) if r.problem] == []
    project = {"format": 1, "site": {"layers": [{"thickness": 8, "n": 8}, BASE]}}
    found = Evaluation(edition, [read_project(project, edition.vocabulary)])
    assert values(found, "ground_period") == [pytest.approx(4 * 8 / 160)]


def every_metre(*blows):
    return [{"depth": depth + 0.3, "n": n} for depth, n in enumerate(blows, 1)]


@pytest.mark.parametrize("edition", ["2013", "2024"])
@pytest.mark.parametrize(
    ("blows", "depth"),
    [
        ((33, 32, 48, 115, 75, 56, 79, 47, 62), 4.3),
        ((5, 6, 7, 8, 9, 10, 50, 50, 50), 7.3),
        ((50, 50, 50, 30, 50, 50, 50, 50, 50), 5.3),
        ((50, 50, 50, 50, 50, 20, 20, 20, 20), 0),
        ((20, 300, 300, 300, 300, 20, 300, 300, 20), None),
    ],
)
def test_bedrock_starts_where_the_tests_stay_at_refusal(edition, blows, depth):
    found = evaluate([{"thickness": 9.5, "soil": "gravel"}], spt=every_metre(*blows), edition=edition)
    assert values(found, "bedrock_depth") == [depth]


def test_tests_within_bedrock_do_not_stiffen_the_ground_above_it():
    found = evaluate([{"thickness": 9.5, "soil": "sand"}], spt=every_metre(10, 10, 10, *[50] * 6))
    assert values(found, "ground_period") == [pytest.approx(4 * 4.3 / (103 * 10**0.211))]


def test_an_untested_sand_bed_leaves_pl_open_between_two_bounds():
    layers = [{"thickness": 4, **SAND}, {"thickness": 1, "soil": "sand", "n": 6}, BASE]
    spt = [{"depth": 3, "n": 5}]
    found = evaluate(layers, spt=spt)
    (least,), (most,) = values(found, "pl_level2_least"), values(found, "pl_level2_most")
    assert values(found, "pl_level2") == [None]
    assert least == pytest.approx((1 - values(found, "fl_level2")[0]) * 8.5 * 2)
    assert most - least == pytest.approx(7.75)
