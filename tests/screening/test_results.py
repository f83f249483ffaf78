import itertools
import re

import numpy as np
import pytest
import yaml

import taishin
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import spread
from taishin.project import Project
from taishin.screening import chunks

OLD, NEW = "tokyo-water@2013", "tokyo-water@2024"
FIXED = """importance_rank bedrock_depth ground_period ground_class underground scenarios kh1 kh02
level2_method cs kh2 kh2_check fl_level1 fl_level2 liquefies pl_level2 large_facility static_method
level2_analysis level2_load_cases pushover_required flexural_capacity shear_capacity max_utilisation_level2
uplift_safety_level1 pushover_margin"""


def of_projects(tmp_path, projects, **options):
    file = tmp_path / "inventory.csv"
    file.write_text(
        "\n".join(["name,project", *(f"F{n},{path}" for n, path in enumerate(projects))]), "utf-8"
    )
    return taishin.batch(file, **options).to_dict()


def assert_as_check(facility, project):
    for edition, found in facility["editions"].items():
        checked = taishin.check(project, edition).to_dict()
        results = checked["results"]
        assert (found["verdict"], found["boring"]) == (checked["verdict"], checked["boring"])
        assert {key for key, r in results.items() if not r["for"] and not r["detail"]} <= set(found["values"])
        for key, value in found["values"].items():
            expected = results[key]["value"]
            assert value == expected or value == pytest.approx(expected, rel=1e-9), key
        assert found["statuses"].items() <= {key: r["status"] for key, r in results.items()}.items()
        missing = {re.sub(r"\[\d+\]", "[]", each["path"]) for each in checked["missing"] if each["required"]}
        assert set(found["missing"]) == missing
        assert {each["en"] for each in checked["assumptions"]} <= {
            each["en"] for each in found["assumptions"]
        }


def test_projects_evaluated_together_give_what_check_gives_for_each(root, tmp_path):
    projects = [root / "tests/cli/reservoir.yaml", root / "examples/borehole/project.yaml"]
    for number, case in enumerate(sorted((root / "tests/cases").glob("*.yaml"))[:6]):
        document = yaml.safe_load(case.read_text("utf-8"))
        if "borehole" not in (project := document.get("project", document)).get("site", {}):
            projects.append(tmp_path / f"{number}.yaml")
            projects[-1].write_text(yaml.safe_dump(project), "utf-8")
    facilities = of_projects(tmp_path, projects)["facilities"]
    assert len(facilities) > 5
    for facility, project in zip(facilities, projects, strict=True):
        assert_as_check(facility, project)
    assert set(FIXED.split()) <= set(facilities[0]["editions"][NEW]["values"])


def test_a_facility_that_needs_solvers_gets_them(root, tmp_path):
    project = root / "examples/reservoir.yaml"
    (facility,) = of_projects(tmp_path, [project])["facilities"]
    assert [found["verdict"] for found in facility["editions"].values()] == ["pass", "fail"]
    assert facility["change"]["caused_by"]["kh2"] == ["cs"]
    assert_as_check(facility, project)


def test_the_worked_example_goes_from_034_to_075_because_of_cs(inventory):
    (facility,) = inventory.add("A", capacity=3000, kh2=0.34).run()["facilities"]
    assert [facility["editions"][edition]["values"]["kh2"] for edition in (OLD, NEW)] == [0.34, 0.75]
    change = facility["change"]
    assert change["ratios"]["kh2"] == pytest.approx(0.75 / 0.34)
    assert change["added"]["level2_analysis"] == ["dynamic_nonlinear"]
    assert "pushover_required" in change["worse"]
    assert change["newly_failed"] == ["kh2_check"]
    assert change["caused_by"]["kh2"] == change["caused_by"]["kh2_check"] == ["cs"]
    assert "assumptions" in facility["editions"][NEW]["rests_on"]["kh2"]


def test_a_new_failure_ranks_first_then_the_larger_ratio_and_the_input_order_is_kept(inventory):
    inventory.add("no ground", vs=None)
    inventory.add("class III", vs=100, base_depth=1, centroid="")  # 0.30 (the floor) to 0.60
    inventory.add("class II", base_depth=1, centroid="")  # 0.36 to 0.80
    inventory.add("fails", vs=100, base_depth=1, centroid="", kh2=0.3)
    result = inventory.run()
    assert [each["name"] for each in result["facilities"]] == ["no ground", "class III", "class II", "fails"]
    assert result["ranking"] == [3, 2, 1, 0]
    unknown = result["facilities"][0]
    assert unknown["change"]["trend"] == "unknown"
    assert unknown["editions"][NEW]["values"]["kh2"] is None
    assert "site.layers" in unknown["editions"][NEW]["missing"]


def test_a_facility_gives_the_same_alone_as_among_many(inventory):
    (alone,) = inventory.add("A").run()["facilities"]
    for number in range(120):  # enough layers and depths for the evaluator's short cuts
        inventory.add(f"B{number}", vs=90 + number, base_depth=1 + number % 7, centroid="")
    assert {**inventory.run()["facilities"][0], "rank": 1} == alone


def test_one_edition_ranks_by_verdict_then_value(inventory):
    result = (
        inventory.add("0.60", vs=100, base_depth=1)
        .add("0.75")
        .add("fails", vs=100, kh2=0.1)
        .run(editions="2024")
    )
    assert result["ranking"] == [2, 1, 0]
    assert result["facilities"][0]["change"] is None


def test_the_edition_says_what_is_ranked_and_the_first_is_compared_with_the_last(rulebook, tmp_path):
    heading = "screening: {ranking: [load]}"
    for name, power in (("1", 1), ("2", 5), ("3", 2)):
        rulebook.edition(
            f"power: {{NEW, value: {power}}}\nload: {{NEW, formula: t.a ** power}}", name, heading
        )
    (tmp_path / "i.csv").write_text("name,t.a\nfalls,0.5\ndoubles,2\ntriples,3")
    result = taishin.batch(tmp_path / "i.csv", [f"trial@{n}" for n in "123"], rules=rulebook.folder).to_dict()
    assert result["ranking"] == [2, 1, 0]
    changes = [(each["change"]["trend"], each["change"]["ratios"]["load"]) for each in result["facilities"]]
    assert changes == [("not_worse", 0.5), ("worse", 2), ("worse", 3)]
    assert result["facilities"][1]["editions"]["trial@2"]["values"]["load"] == 32


def test_a_row_whose_rules_raise_stops_no_other(rulebook, tmp_path):
    rulebook.edition("count: {NEW, formula: Size(Range(t.a))}")
    (tmp_path / "i.csv").write_text("name,t.a\nA,1\nB,99999\nC,3")
    first, bad, last = taishin.batch(tmp_path / "i.csv", "trial@1", rules=rulebook.folder).to_dict()[
        "facilities"
    ]
    assert "i.csv:3: " in bad["error"] and "Range" in bad["error"]
    assert [each["editions"]["trial@1"]["values"]["count"] for each in (first, last)] == [1, 3]


def test_an_internal_fault_costs_only_its_row(inventory, monkeypatch):
    evaluated = chunks._evaluated

    def faulty(editions, projects, solving):
        if any(project.data["name"] == "B" for project in projects):
            raise ZeroDivisionError("planted")
        return evaluated(editions, projects, solving)

    monkeypatch.setattr(chunks, "_evaluated", faulty)
    facilities = inventory.add("A").add("B").add("C").run()["facilities"]
    assert ["planted" in each.get("error", "") for each in facilities] == [False, True, False]


def test_the_worst_of_several_borings_governs(inventory):
    inventory.add("two", vs=None, base_depth=1).add("one", vs=None, base_depth=1)
    inventory.layers = [
        "facility,boring,thickness,soil,age,n,vs",
        "two,B-1,18,clay,diluvial,10,100\n,,6,gravel,diluvial,50,420",  # class III
        "two,B-2,18,clay,diluvial,10,180\n,,6,gravel,diluvial,50,420",  # class II
        "one,,18,clay,diluvial,10,100\n,,6,gravel,diluvial,50,420",
    ]
    found = [each["editions"][NEW] for each in inventory.run()["facilities"]]
    assert [(each["boring"], each["values"]["kh2"]) for each in found] == [("B-2", 0.8), (None, 0.6)]


def test_short_cuts_for_long_columns_change_no_value_or_note(rulebook):
    edition = rulebook.edition("""
        item: {NEW, rows: t.items}
        half: {NEW, formula: t.a / (1 + 1)}
        both: {NEW, formula: t.a > 1 and Given(t.b) and not t.word == 'clay'}
        either: {NEW, formula: 2 < 1 or half >= t.b}
        none: {NEW, applies: t.a > 0, formula: 'Sum(item.x, item) + 1 / (2 - 2)'}
        case: {NEW, cases: [{when: Given(t.c), value: 9}, {when: both, formula: half}, {otherwise: t.b}]}
    """)
    values = itertools.product((None, 0.0, 1.0, 4.0), (None, 2.0), ("clay", "sand"))
    blocks = [{k: v for k, v in zip(("a", "b", "word"), row, strict=True) if v is not None} for row in values]
    projects = [Project({"t": block}) for block in blocks]

    def found(evaluation, key, row):
        column = evaluation.column(key).take(np.array([row]))
        return evaluation.pool.python(column), evaluation.notes.sets[spread(column.tags, 1)[0]]

    many = Evaluation(edition, projects * 400)
    for row, project in enumerate(projects):
        for key in ("case", "half", "both", "either", "none"):
            assert found(many, key, row) == found(Evaluation(edition, [project]), key, 0)
