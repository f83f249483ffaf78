"""Whole projects through the rules and the solver, against separate calculations."""

import pytest
import yaml

import taishin
from taishin.solvers.frame import analyse

LIQUEFIABLE = [
    {
        "thickness": 5,
        "soil": "sand",
        "age": "alluvial",
        "n": 6,
        "unit_weight": 18,
        "fc": 5,
        "d50": 0.3,
        "d10": 0.1,
    },
    {
        "thickness": 13,
        "soil": "clay",
        "age": "diluvial",
        "n": 10,
        "vs": 160,
        "unit_weight": 17,
        "fc": 90,
        "ip": 30,
    },
    {"thickness": 6, "soil": "gravel", "age": "diluvial", "n": 50, "vs": 420, "unit_weight": 20},
]


def conditions(results, key):
    given = [load["conditions"] for load in results["frame_analysis"]["value"] if load]
    return next(own for own in given if own["case"]["key"] == key)


def test_the_wall_of_an_open_basin_is_a_cantilever_under_water_and_its_own_inertia(run, rows):
    foot = rows(run("rocking"), "sections")["level2.full.rightward.right_wall.foot"]
    beta = 0.670 + (0.835 - 0.670) * (5.8 / 5 - 1) / 0.5
    still, dynamic, weight = 9.8 * 5**2 / 2, beta * 7 / 12 * 9.8 * 0.8 * 5**2, 24.5 * 0.6 * 5.4
    assert foot["axial"] == pytest.approx(weight)
    assert abs(foot["shear"]) == pytest.approx(still + dynamic + 0.8 * weight, rel=2e-3)
    assert foot["moment"] == pytest.approx(still * 5 / 3 + dynamic * 0.4 * 5 + 0.8 * weight * 2.7, rel=2e-3)


def test_the_loads_add_up_to_the_weights_less_the_uplift(run, rows):
    results = run("half_buried")
    concrete = 24.5 * (16.6 * 1.0 + 5 * (1.2 + 0.4 + 2 * 0.4 * 0.6 / 4) + 8 * 0.3**2 / 2)
    dead, water = concrete + 4 * 16.6 + 2 * 15, 9.8 * 4.5 * 15
    assert results["frame_box"]["value"]["concrete_weight"] == pytest.approx(concrete)
    full = rows(results, "cases")["level2.full.leftward"]
    assert full["vertical"] == pytest.approx(dead + water - 9.8 * 1.5 * 16.6)
    assert full["base_vertical"] == pytest.approx(full["vertical"])


@pytest.mark.parametrize("box", ["rocking", "on_piles"])
def test_a_foundation_with_no_soil_beside_it_carries_every_load(run, rows, box):
    for case in rows(run(box, {"structure.base_depth": 0}), "cases").values():
        carried = [case[key] for key in ("base_vertical", "base_horizontal", "base_moment")]
        assert carried == pytest.approx([case["vertical"], case["horizontal"], case["overturning"]], abs=1e-3)


def test_two_pinned_piles_share_the_load_by_statics(run, rows):
    piles = {"positions": [0.3, 8.3], "coupling_spring": 0, "rotation_spring": 0}
    changes = {"structure.base_depth": 0} | {f"structure.frame.piles.{key}": v for key, v in piles.items()}
    case = rows(run("on_piles", changes), "cases")["level2.full.rightward"]
    assert case["pile_compression"] == pytest.approx(2.5 * (case["vertical"] / 2 + case["overturning"] / 8))
    assert case["pile_moment"] == 0


def test_piles_are_loaded_at_cs_1_while_the_2013_members_are_not(run):
    results = run("on_piles", edition="2013")
    assert conditions(results, "level2.full")["kh"] == 0.36
    assert conditions(results, "level2.full.unreduced")["kh"] == 0.80
    assert not results["frame_analysis"]["value"][-1]["sections"]


def test_a_symmetric_box_gives_mirror_images_in_the_two_directions(run, rows):
    sections = rows(run("buried"), "sections")
    left, right = (
        sections[f"level2.full.{way}.foot"] for way in ("leftward.left_wall", "rightward.right_wall")
    )
    assert [left[key] for key in ("axial", "moment")] == pytest.approx([right["axial"], right["moment"]])


def test_a_haunch_counts_only_as_far_as_a_slope_of_one_in_three(run, rows):
    sections = {key.split("rightward.")[-1]: row for key, row in rows(run("half_buried"), "sections").items()}
    assert [sections[key]["height"] for key in ("left_wall.foot", "partition_1.foot")] == [700, 600]
    assert sections["roof_1.left_shear"]["position"] == pytest.approx(0.25)
    assert sections["roof_1.left_shear"]["height"] == pytest.approx(400 + 50 / 3, abs=1e-3)
    assert (sections["column_1.head"]["width"], sections["column_1.head"]["height"]) == (600, 400)


def test_each_of_many_basins_is_emptied_in_turn_but_for_mirror_images(run, rows):
    changes = {"facility.basins": "many", "structure.frame.basins": 3, "structure.width": 15.6}
    even, uneven = (
        rows(run("buried", changes | extra), "cases") for extra in ({}, {"structure.frame.spans": [4, 5, 6]})
    )
    assert [f"level2.basin_{n}_empty.leftward" in even for n in (1, 2, 3)] == [True, True, False]
    assert "level2.basin_3_empty.leftward" in uneven


def test_digging_one_side_away_leaves_the_other_pushing_with_the_groundwater_lowered(run, rows):
    cases = rows(run("half_buried", {"structure.frame.extension": "left"}), "cases")
    assert cases["level1.full.at_rest"]["horizontal"] == 0
    assert cases["level1.full.extension.at_rest"]["horizontal"] == pytest.approx(
        0.5 * (17 * 3.5**2 / 2 + 5 * 3.5)
    )
    assert "level1.right_empty.extension.leftward" in cases


def test_liquefaction_softens_the_springs_and_adds_uplift_in_2013_and_is_a_judgement_in_2024(run):
    changes = {
        "site.layers": LIQUEFIABLE,
        "structure.base_depth": 6,
        "design.static_method": "seismic_coefficient",
    }
    old, new = (run("half_buried", changes, edition) for edition in ("2013", "2024"))
    assert conditions(old, "level2.full")["wall_spring"][10] == 0
    assert conditions(new, "level2.full")["wall_spring"][10] > 0
    assert conditions(old, "level2.full")["seismic_uplift"] == pytest.approx((18 - 9.8) * 3)
    assert conditions(new, "level2.full")["seismic_uplift"] == 0
    assert new["liquefaction_in_static_model"]["status"] == "needs_judgement"


def test_method_2_takes_ground_displacement_from_a_response_analysis_or_asks_for_one(run):
    changes = {"motions.central_south": {"surface_peak": 900, "bedrock_peak": 500}}
    assert run("buried", changes)["frame_equilibrium"]["status"] == "needs_input"
    profile = [
        {"depth": 0, "displacement": -0.10, "shear_stress": 0},
        {"depth": 10, "displacement": -0.05, "shear_stress": -100},
    ]
    given = conditions(run("buried", changes | {"structure.frame.ground_response": profile}), "level2.full")
    assert [given["ground_displacement"][0], given["roof_shear"], given["base_shear"]] == pytest.approx(
        [0.03, 20, 80]
    )


@pytest.mark.parametrize(
    ("box", "changes", "reason"),
    [
        ("buried", {"structure.height": 1.4}, "fill the height"),
        ("buried", {"structure.width": 1.7}, "fill bay 1"),
        ("buried", {"structure.frame.spans": [5, 6]}, "add up to 10 m"),
        ("buried", {"structure.frame.water_depth": 4.7}, "deeper than the inside height"),
        ("buried", {"structure.sections.roof": None}, "needs a roof"),
        ("buried", {"structure.frame.basins": 1}, "no place for one"),
        ("buried", {"structure.sections.base.haunch": 200}, "has a haunch"),
        ("buried", {"structure.base_depth": 24}, "log ends above"),
        ("half_buried", {"structure.frame.bays": 12, "structure.frame.basins": 4}, "limit is 40"),
        ("half_buried", {"structure.sections.column.spacing": 500}, "wider than their spacing"),
        ("half_buried", {"structure.base_depth": 6, "site.groundwater_depth": 0}, "floats"),
        ("rocking", {"structure.width": 3}, "overturns"),
        ("on_piles", {"structure.frame.piles.positions": [1, 9]}, "between 0 and 8.6"),
        ("on_piles", {"structure.frame.piles.rotation_spring": 0}, "cannot exceed"),
        ("on_piles", {"structure.foundation": "spread"}, "Piles are given"),
        (
            "on_piles",
            {
                f"structure.frame.piles.{k}": v
                for k, v in [("positions", [4]), ("coupling_spring", 0), ("rotation_spring", 0)]
            },
            "mechanism",
        ),
    ],
)
def test_a_frame_that_cannot_stand_gives_its_reason_and_no_number(run, box, changes, reason):
    result = run(box, changes)["frame_equilibrium"]
    assert (result["status"], result["value"]) == ("out_of_range", None)
    assert reason in str(result["reasons"])


@pytest.mark.parametrize(
    "key",
    [
        "structure.frame.water_depth",
        "structure.sections.wall.thickness",
        "structure.frame.basins",
        "structure.foundation",
    ],
)
def test_a_missing_dimension_is_asked_for_by_name(run, key):
    result = run("half_buried", {key: None})["frame_equilibrium"]
    assert result["status"] == "needs_input"
    assert key in result["missing"]


def test_a_project_without_a_frame_solves_nothing(run):
    results = run("buried", {"structure.frame": None, "structure.sections": None})
    assert results["frame_equilibrium"]["status"] == "not_applicable"
    assert not results["frame_analysis"]["value"]


def test_a_roof_held_by_a_stiff_shear_spring_moves_with_the_ground(run):
    given = conditions(run("buried"), "level2.full")
    diagrams = analyse(**given | {"roof_spring": 1e4, "roof_shear_spring": 1e8})["drawing"]["diagrams"]
    moved = diagrams["leftward"]["roof_1"]["dx"] - diagrams["at_rest"]["roof_1"]["dx"]
    assert moved.mean() == pytest.approx(-given["ground_displacement"][0], rel=0.02)


def test_the_example_passes_2013_and_loses_a_wall_in_2024_to_cs(root):
    project = root / "examples" / "reservoir.yaml"
    change = taishin.diff("2013", "2024", project).to_dict()
    effects = {effect["id"]: effect for effect in change["effects"]}
    assert (change["old"]["verdict"], change["new"]["verdict"]) == ("pass", "fail")
    assert [effects["kh2"][key] for key in ("old", "new", "caused_by")] == [0.34, 0.75, ["cs"]]
    utilisation = effects["max_utilisation_level2"]
    assert utilisation["old"] < 1 < utilisation["new"]
    assert "cs" in utilisation["caused_by"]
    governing = taishin.check(project).to_dict()["results"]["governing_member_level2"]["value"]
    assert "wall" in governing["en"]


@pytest.fixture(scope="module")
def example(root):
    return taishin.check(root / "examples" / "reservoir.yaml").to_dict()["results"]


def test_the_examples_loads_and_the_statics_of_its_wall_agree_with_a_hand_calculation(example, rows):
    dead = 24.5 * (20 * 1.1 + 4.9 * (1.2 + 0.5 + 2 * 0.25 / 5) + 8 * 0.3**2 / 2) + 10 * 20 + 2 * 18.3
    beta = 0.921 + (0.983 - 0.921) * (9.15 / 4.5 - 2)
    still, dynamic, active = 9.8 * 4.5**2 / 2, beta * 7 / 12 * 9.8 * 0.75 * 4.5**2, 0.24 + 1.08 * 0.75
    full = rows(example, "cases")["level2.full.rightward"]
    assert full["vertical"] == pytest.approx(dead + 9.8 * 4.5 * 18.3)
    earth = (active - 0.5) * 17 * 6**2 / 2
    assert full["horizontal"] == pytest.approx(0.75 * dead + 4 * dynamic + earth, rel=1e-3)
    # Moments about the head of the left wall, which stands from 5.3 m to 0.4 m below ground.
    foot, head = (
        rows(example, "sections")[f"level2.full.rightward.left_wall.{end}"] for end in ("foot", "head")
    )
    soil = active * 17 * 4.9**2 * (5.3 / 3 + 0.4 / 6)
    inertia = 0.75 * 24.5 * (0.6 * 4.9 + 0.3**2) * 4.9 / 2
    loads = soil + inertia + dynamic * (4.9 - 0.4 * 4.5) - still * (4.9 - 4.5 / 3)
    assert head["moment"] == pytest.approx(foot["moment"] + foot["shear"] * 4.9 - loads, abs=0.5)


def test_the_examples_pushover_runs_to_one_and_a_half_times_the_safety_limit(example):
    assert min(example["pushover_drift_reached"]["value"]) >= 0.015
    assert example["pushover_event_past_limit"]["value"][:2] == [False, True]


def test_a_level_verified_dynamically_alone_waits_for_every_part_and_ignores_the_static_sections(root):
    project, framed = (
        yaml.safe_load((root / "examples" / name).read_text("utf-8"))
        for name in ("dynamic.yaml", "reservoir.yaml")
    )
    project["structure"] = framed["structure"]
    static, dynamic = project["members"][:3], project["members"][3:]

    def verdict(parts):
        members = static + [{**member, "part": part} for member in dynamic for part in parts]
        return taishin.check(project | {"members": members}).to_dict()["verdict"]

    every_part = list(framed["structure"]["sections"])
    assert [verdict(parts) for parts in ([], ["wall"], every_part)] == ["incomplete", "incomplete", "pass"]
