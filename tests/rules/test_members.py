"""Members through the public API. Expected values are published, or worked out in the comments."""

import pytest
import yaml

import taishin

# The published shear example: Vcd = 160.07 kN. x = 38.972 mm, so Mud = 495.075 kN × 488.29 mm.
SLAB = {"width": 1000, "height": 600, "fck": 24, "fy": 345, "bars": [{"depth": 504.5, "area": 1435}]}
LOADED = {**SLAB, "name": "W1", "axial": 0, "moment": 120, "shear": 40, "shear_span": 3000}
# The guideline's worked example: Kh2 is 0.34 in 2013 and 0.75 in 2024.
SITE = {
    "facility": {"work": "diagnosis", "municipality": "江東区", "capacity": 1000, "basins": "few"},
    "structure": {"length": 30, "height": 6, "base_depth": 6, "centroid_depth": 3, "foundation": "spread"},
    "site": {
        "groundwater_depth": 12,
        "intensity": {"taisho_kanto": "6-", "genroku_kanto": "6-"},
        "layers": [
            {"thickness": 18, "soil": "clay", "age": "diluvial", "n": 10, "vs": 180, "unit_weight": 17},
            {"thickness": 6, "soil": "gravel", "age": "diluvial", "n": 50, "vs": 420, "unit_weight": 20},
        ],
    },
}


def results(*members, edition="2024", **blocks):
    return taishin.check({"format": 1, "members": list(members), **blocks}, edition).to_dict()["results"]


@pytest.mark.parametrize("edition", ["2013", "2024"])
def test_capacities_need_nothing_but_the_section(edition):
    found = results(SLAB, edition=edition)
    assert found["flexural_capacity"]["value"] == pytest.approx([241.74], abs=0.01)
    assert found["shear_capacity"]["value"] == pytest.approx([160.07], abs=0.005)
    assumed = " ".join(found["shear_capacity"]["assumptions"])
    assert all(words in assumed for words in ("axial force", "stirrups", "bar member"))
    assert found["member_bending_check"]["status"] == "needs_input"


def test_the_published_pier_section_is_reproduced_with_its_member_factor():
    bars = [{"depth": depth, "bars": "29-D32"} for depth in (108, 2592)]
    bars += [{"depth": depth, "bars": "2-D19"} for depth in range(350, 2351, 250)]
    pier = {"width": 4500, "height": 2700, "fck": 27, "fy": 390, "axial": 15089.9, "bars": bars}
    (found,) = results(pier, overrides={"bending_member_factor": 1.1})["flexural_capacity"]["value"]
    assert found == pytest.approx(39541.0, abs=0.05)  # by strips
    assert found == pytest.approx(39497.2, rel=0.0012)  # by a design program


def test_flat_keys_and_shared_materials_give_the_same_capacities_as_layers():
    layers = [{"depth": 500, "area": 1432.5}, {"depth": 70, "area": 794.4}]
    layered = {**SLAB, "bars": layers, "stirrups": {"area": 253.4, "spacing": 200, "fy": 295}}
    flat = {"width": 1000, "height": 600, "tension_bars": "D19@200", "compression_bars": "4-D16"}
    flat |= {"compression_cover": 70, "stirrups": "D13@200x500", "stirrup_fy": 295}
    found = results(layered, flat, structure={"materials": {"fck": 24, "steel": "SD345", "cover": 100}})
    for capacity in ("flexural_capacity", "shear_capacity"):
        assert found[capacity]["value"][0] == pytest.approx(found[capacity]["value"][1])
    # 253.4 × 295 / 200 × 500 / 1.15 / 1.1
    assert found["member_stirrup_shear"]["value"][0] == pytest.approx(147.733, abs=0.001)


def test_a_negative_moment_meets_the_section_turned_over():
    uneven = [{"depth": 100, "area": 700}, {"depth": 504.5, "area": 1435}]
    turned = [{"depth": 500, "area": 700}, {"depth": 95.5, "area": 1435}]
    found = results({**LOADED, "bars": uneven, "moment": -120}, {**LOADED, "bars": turned})
    for result in ("flexural_capacity", "shear_capacity", "member_bending_utilisation"):
        assert found[result]["value"][0] == pytest.approx(found[result]["value"][1])
    assert found["flexural_capacity"]["value"][0] < 160


def test_a_faulty_member_stops_only_itself():
    outside = {**LOADED, "bars": [{"depth": 650, "area": 1435}]}
    found = results(outside, {**LOADED, "fck": None}, {**LOADED, "bars": None}, LOADED)
    for capacity in (found["flexural_capacity"], found["shear_capacity"]):
        assert capacity["row_statuses"] == ["out_of_range", "needs_input", "needs_input", "computed"]
        assert capacity["missing"] == ["members[2].fck", "members[3].bars"]
    assert found["max_utilisation_level2"]["value"] is None


@pytest.mark.parametrize("axial", [10_000, -500])
def test_an_axial_force_beyond_the_section_fails_and_gives_no_number(axial):
    found = results({**LOADED, "axial": axial})
    for result in ("flexural_capacity", "shear_capacity"):
        assert (found[result]["status"], found[result]["value"]) == ("out_of_range", [None])
    assert found["member_bending_check"]["status"] == found["member_shear_check"]["status"] == "fail"


def test_pure_tension_passes_only_where_the_bars_can_carry_it_without_a_moment():
    pulled = {**LOADED, "axial": -400, "moment": 0, "kh": 0.75}
    even = {**pulled, "bars": [{"depth": 100, "area": 1435}, {"depth": 500, "area": 1435}]}
    assert results(even, pulled, **SITE)["member_bending_check"]["row_statuses"] == ["pass", "out_of_range"]


def test_forces_at_the_2013_coefficient_pass_2013_and_are_stale_in_2024():
    old, new = (results(LOADED, edition=e, design={"kh2": 0.34}, **SITE) for e in ("2013", "2024"))
    checks = ("member_bending_check", "member_shear_check", "member_failure_mode_check")
    assert {old[check]["status"] for check in ("member_coefficient_check", *checks)} == {"pass"}
    assert new["member_coefficient_check"]["status"] == "fail"
    assert {new[check]["status"] for check in checks} == {"out_of_range"}
    assert "stale" in new["member_bending_check"]["reasons"][0]["en"]
    assert new["max_utilisation_level2"]["value"] == pytest.approx(120 / 241.74, rel=1e-4)


def test_a_row_has_its_own_coefficient_and_fails_even_on_stale_forces():
    rows = [LOADED, {**LOADED, "kh": 0.34}, {**LOADED, "kh": 0.34, "moment": 250}]
    found = results(*rows, member_forces={"kh2": 0.75}, design={"kh2": 0.34}, **SITE)
    assert found["member_bending_check"]["row_statuses"] == ["pass", "out_of_range", "fail"]


def test_without_a_coefficient_the_checks_wait_and_the_utilisation_is_shown():
    found = results(LOADED, {**LOADED, "name": "W2", "shear": -120}, **SITE)
    assert found["member_shear_check"]["status"] == "needs_input"
    assert found["member_shear_check"]["missing"] == ["member_forces.kh2"]
    assert found["max_utilisation_level2"]["value"] == pytest.approx(120 / 160.07, rel=1e-4)
    assert found["governing_member_level2"]["value"] == "W2"


def test_forces_by_another_static_method_do_not_pass():
    found = results(LOADED, member_forces={"kh2": 0.75, "static_method": "応答変位法"}, **SITE)
    assert found["member_method_check"]["status"] == "fail"
    assert found["member_bending_check"]["status"] == "out_of_range"


def test_a_dynamic_result_is_verified_by_curvature_and_goes_stale_with_its_scenario():
    # The ultimate curvature is 0.0035 / 38.972 mm = 0.089808 1/m.
    rows = [{**LOADED, "moment": 260, "curvature": 0.045}, LOADED]
    forces = {"level2_analysis": "dynamic_nonlinear", "scenarios": ["tokyo_bay_north"], "steel_factor": 1.2}
    blocks = {"member_forces": forces, "design": {"level2_analysis": ["dynamic_nonlinear"]}, **SITE}
    old, new = (results(*rows, edition=e, **blocks) for e in ("2013", "2024"))
    assert old["member_bending_utilisation"]["value"][0] == pytest.approx(0.045 / 0.089808, rel=1e-4)
    assert old["member_bending_check"]["row_statuses"] == ["pass", "needs_input"]
    assert old["member_bending_check"]["missing"] == ["members[2].curvature"]
    assert new["member_scenarios_check"]["status"] == "fail"
    assert "pass" not in new["member_bending_check"]["row_statuses"]
    assert new["member_damage_level"]["value"] == [3, 2]


def test_dynamic_results_do_not_pass_unless_the_design_declares_that_analysis():
    row = {**LOADED, "analysis": "dynamic_nonlinear", "curvature": 0.001}
    forces = {"scenarios": ["central_south"], "steel_factor": 1.2}
    found = results(row, member_forces=forces, design={"level2_analysis": ["static_linear"]}, **SITE)
    assert found["member_bending_check"]["status"] == "out_of_range"


def test_a_pushover_from_a_coefficient_already_reduced_by_cs_is_stale():
    row = {**LOADED, "analysis": "static_nonlinear", "curvature": 0.001}
    for kh, status in ((0.34, "out_of_range"), (0.75, "pass")):
        assert results({**row, "kh": kh}, edition="2013", **SITE)["member_bending_check"]["status"] == status


def test_no_check_passes_on_an_axial_force_that_was_left_out():
    row = {key: value for key, value in LOADED.items() if key != "axial"}
    found = results(row, design={"kh2": 0.75}, **SITE)
    for check in ("member_bending_check", "member_shear_check", "member_failure_mode_check"):
        assert (found[check]["status"], found[check]["missing"]) == ("needs_input", ["members[1].axial"])


@pytest.mark.parametrize("edition", ["2013", "2024"])
def test_compression_adds_no_shear_capacity_unless_the_project_asks(edition):
    row = {**SLAB, "axial": 241.74}  # M0 = N h / 6 is a tenth of Mud, so the factor would be 1.2
    assert results(row, edition=edition)["shear_capacity"]["value"] == pytest.approx([160.07], abs=0.005)
    found = results(row, edition=edition, overrides={"axial_compression_credited": True})
    assert found["shear_capacity"]["value"] == pytest.approx([1.2 * 160.07], abs=0.01)


def test_the_failure_mode_is_not_skipped_by_listing_no_member_end():
    found = results({**LOADED, "at_end": False}, design={"kh2": 0.75}, **SITE)
    assert found["members_level2_check"]["status"] == "needs_input"


def test_a_safety_factor_weaker_than_the_table_is_a_departure():
    assert results(LOADED, overrides={"concrete_factor": 1.0})["safety_factors_check"]["status"] == "fail"


def test_level_1_compares_stresses_with_one_and_a_half_times_the_allowable():
    # np = 0.025, so the steel is at 150 N/mm²; the allowable shear is 0.45 × 1200 × 7/8 × 500.
    slab = {**LOADED, "width": 1200, "bars": [{"depth": 500, "area": 1000}], "moment": 70, "level": 1}
    found = results(slab, design={"kh1": 0.19}, **SITE)
    assert found["member_bending_utilisation"]["value"] == pytest.approx([150 / 294])
    assert found["member_shear_utilisation"]["value"] == pytest.approx([40 / (1.5 * 236.25)])
    assert found["member_bending_check"]["status"] == "pass"
    assert found["members_level2_check"]["status"] == "needs_input"


def test_a_project_without_members_or_a_frame_waits_for_them():
    found = results(**SITE)
    for result in ("members_level1_check", "members_level2_check", "max_utilisation_level2"):
        assert (found[result]["status"], found[result]["missing"]) == ("needs_input", ["members"])


def test_an_unfinished_frame_holds_back_the_verdict_but_not_the_listed_capacities():
    found = results(LOADED, structure={"sections": {"wall": {"thickness": 600}}})
    assert found["shear_capacity"]["value"] == pytest.approx([160.07], abs=0.005)
    assert (
        found["members_level2_check"]["status"] == found["max_utilisation_level2"]["status"] == "needs_input"
    )


@pytest.fixture
def reservoir(root):
    """The example, with walls so lightly reinforced that their moment governs."""
    project = yaml.safe_load((root / "examples" / "reservoir.yaml").read_text("utf-8"))
    project.pop("pushover", None)
    project["motions"] = {}
    project["structure"]["materials"] = {"fck": 24, "fy": 345, "cover": 100}
    project["structure"]["sections"]["wall"] |= {"outer_bars": "D16@250", "inner_bars": "D13@250"}
    return project


def test_frame_sections_follow_the_listed_members_and_take_the_bars_of_the_face_in_tension(reservoir):
    check = taishin.check({**reservoir, "members": [LOADED]}, "2013").to_dict()
    value = {key: result["value"] for key, result in check["results"].items()}
    assert check["rows"]["member"]["labels"][0] == "W1"
    assert value["flexural_capacity"][0] == pytest.approx(241.74, abs=0.01)
    rows = zip(value["member_part"], value["member_moment"], value["member_tension_steel"], strict=True)
    assert {(moment > 0, round(area, 1)) for part, moment, area in rows if part == "wall" and moment} == {
        (True, 506.8),
        (False, 794.4),
    }


def test_the_diff_traces_the_failing_wall_to_cs(reservoir):
    effects = {
        effect["id"]: effect for effect in taishin.diff("2013", "2024", reservoir).to_dict()["effects"]
    }
    largest = effects["max_utilisation_level2"]
    assert largest["new"] > max(1, largest["old"])
    assert "cs" in largest["caused_by"]


def test_listed_dynamic_results_replace_the_frame_where_the_design_is_dynamic_alone(reservoir):
    reservoir["design"]["level2_analysis"] = ["dynamic_nonlinear"]
    found = taishin.check({**reservoir, "members": [{**LOADED, "curvature": 0.045}]}).to_dict()["results"]
    assert found["max_utilisation_level2"]["value"] == pytest.approx(0.045 / 0.089808, rel=1e-4)
    assert found["governing_member_level2"]["value"] == "W1"
