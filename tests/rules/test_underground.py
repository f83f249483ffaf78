"""The four response displacement conventions, on whole projects."""

import math
from pathlib import Path

import pytest
import yaml

import taishin
from taishin.evaluation.examples import run_examples
from taishin.rulebook.loading import load_edition

NAMES = ("displacement", "nuclear", "car-park", "railway")
EXAMPLE = Path(__file__).parents[2] / "examples" / "underground.yaml"
TONNE = 9.80665  # kN


def example(**changes):
    project = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    for block, values in changes.items():
        project[block] = project.get(block, {}) | values
    return project


def check(project, name="car-park"):
    return taishin.check({"format": 1, **project}, edition=f"underground@{name}").to_dict()


def value(found, rule):
    return found["results"][rule]["value"]


def status(found, rule):
    return found["results"][rule]["status"]


@pytest.mark.parametrize("name", NAMES)
class TestEachEdition:
    def test_every_example_holds(self, name):
        assert [run for run in run_examples(load_edition(f"underground@{name}")) if run.problem] == []

    def test_the_example_passes_and_only_all_three_loads_follow_the_advice(self, name):
        found = check(example(), name)
        assert found["verdict"] == "pass"
        assert status(found, "rational_loads") == ("pass" if name == "car-park" else "deviation")

    def test_a_project_with_nothing_to_compute_is_incomplete(self, name):
        assert check({"name": "Empty"}, name)["verdict"] == "incomplete"


def soil_like_box(bedding, stiffer=1):
    """A thin 10 m square box, deep in uniform ground with its racking stiffness and its mass.

    `bedding` is k L⁴ / (48 EI), for springs across all four faces and none along them.
    """
    ei, section = 25e6 * 0.1**3 / 12, {"thickness": 100}
    spring = bedding * 48 * ei / 10**4
    return {
        "structure": {
            **{"length": 20, "width": 10.1, "height": 10.1, "base_depth": 80, "materials": {"fck": 24}},
            "sections": {"roof": section, "wall": section, "base": section},
        },
        "site": {"bedrock_depth": 100, "layers": [{"thickness": 100, "vs": 40, "unit_weight": 18}]},
        "buried": {"velocity": 0.2, "base_shear_strength": 1000},
        "overrides": {
            "surface_modulus": 12 * ei / 9.95**3 / stiffer,  # 9.95 m bends, between the rigid zones
            "concrete_unit_weight": 18 * 10.1**2 / 4,
            "shear_spring_ratio": 1e-6,
            "roof_has_springs": True,
            **dict.fromkeys(["station_subgrade", "base_subgrade", "roof_subgrade"], spring),
        },
    }


@pytest.mark.parametrize("stiffer", [1, 4])
def test_on_soft_springs_a_box_racks_as_the_ground_does_over_their_ratio_of_stiffness(stiffer):
    found = check(soil_like_box(1e-3, stiffer))
    assert value(found, "racking_ratio") == pytest.approx(1 / stiffer, rel=0.005)


@pytest.mark.parametrize(("name", "shear"), [("car-park", 1), ("displacement", 0)])
def test_on_firmer_springs_the_racking_is_that_of_a_ritz_solution(name, shear):
    # Members bend as cubics. Springs resist that curve too, so even with shear the ratio is below 1.
    bedding = 0.5
    expected = (shear + bedding * 2 / 5) / (1 + bedding * 17 / 35)
    assert value(check(soil_like_box(bedding), name), "racking_ratio") == pytest.approx(expected, rel=0.02)


def test_the_loads_on_the_example_are_those_worked_by_hand():
    period = 4 * (4 / 110 + 12 / 120 + 8 / 190)
    modulus = (4 * 18 + 12 * 16.5 + 8 * 19) / 24 / 9.8 * (96 / period) ** 2
    roof, base = (modulus / (math.pi * 24) * 0.24 * period * math.sin(math.pi * z / 48) for z in (4, 11))
    weight = 24.5 * (14 * 1.7 + 5.3 * (1.6 + 0.6 / 4) + 2 * 0.3**2) + 5 * 12.4
    inertia = (base - roof) / (422 / 24 * 7) * weight
    expected = {
        "displacement": (0, 0),
        "car-park": (roof, base),
        "nuclear": (roof, roof + inertia / 14),
        "railway": (4 / math.pi * 18 / 9.8 * 110 * 0.06, 0),
    }
    for name, shears in expected.items():
        found = check(example(), name)
        assert (value(found, "roof_shear"), value(found, "base_shear")) == pytest.approx(shears)


def test_with_inertia_and_springs_held_alike_the_diff_blames_perimeter_shear_alone():
    project = example(overrides={"inertia_acts": True, "roof_has_springs": False})
    found = taishin.diff("underground@displacement", "underground@car-park", project).to_dict()
    effects = {effect["id"]: effect for effect in found["effects"]}
    for rule in ("largest_moment", "largest_shear", "racking"):
        assert effects[rule]["caused_by"] == ["perimeter_shear"]
    assert effects["racking"]["new"] > effects["racking"]["old"]


def test_the_springs_of_table_3_4_7_are_reproduced():
    found = check({"buried": {"tunnel": {"shear_modulus": 9450 * TONNE}}})
    printed = {
        "tunnel_axial_spring": [28350, 9450, 29680],
        "tunnel_lateral_spring": [28350, 9450, 151200, 237800],
        "tunnel_vertical_spring": [28350, 28350, 151200, 237800],
    }
    for rule, springs in printed.items():
        assert [k / TONNE for k in value(found, rule) if k] == pytest.approx(springs, rel=1.3e-3)


def test_the_thrust_is_that_of_the_worst_wedge():
    alpha, beta, phi, delta = map(math.radians, (80, 10, 35, 17))
    height, weight, surcharge, kh, kv = 5, 18, 12, 0.2, 0.1

    def thrust(plane):
        top = height / math.sin(alpha) * math.sin(alpha + plane) / math.sin(plane - beta)
        load = (weight * height / math.sin(alpha) * math.sin(alpha + beta) / 2 + surcharge) * top
        push = (1 - kv) * math.sin(plane - phi) + kh * math.cos(plane - phi)
        return load * push / math.sin(alpha - delta + plane - phi)

    wall = {"height": height, "unit_weight": weight, "surcharge": surcharge, "kh": kh, "kv": kv}
    wall |= {"back_angle": 80, "slope": 10, "friction_angle": 35, "wall_friction": 17}
    worst = max(thrust(math.radians(tenths / 10)) for tenths in range(150, 900))
    found = check({"buried": {"earth_pressure": wall}})
    assert value(found, "seismic_thrust") == pytest.approx(worst, rel=1e-4)


WIDE = {
    "structure": {"width": 42, "frame": {"bays": 6}},
    "buried": {"wide_method": True, "irregular_ground": False, "bends_as_plate": False},
}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"site": {"bedrock_depth": 10}}, "largest_moment"),
        ({"site": {"bedrock_depth": 0}}, "largest_moment"),
        ({"structure": {"base_depth": 5}}, "largest_moment"),
        ({"structure": {"foundation": "piles"}}, "largest_moment"),
        ({"buried": WIDE["buried"]}, "wide_moment"),
        ({**WIDE, "buried": WIDE["buried"] | {"irregular_ground": True}}, "wide_moment"),
    ],
)
def test_a_box_outside_the_method_is_out_of_range_and_no_pass(changes, rule):
    found = check(example(**changes))
    assert (status(found, rule), found["verdict"]) == ("out_of_range", "incomplete")


def test_the_short_method_is_the_same_in_every_edition():
    first, second = (check(example(**WIDE), name) for name in ("displacement", "car-park"))
    assert first["verdict"] == "pass"
    assert value(first, "wide_moment") == value(second, "wide_moment")


@pytest.mark.parametrize("left_out", ["judgements", "structure", "site", "buried"])
def test_a_box_with_a_block_left_out_is_incomplete(left_out):
    assert (
        check({key: block for key, block in example().items() if key != left_out})["verdict"] == "incomplete"
    )


def test_uplift_by_the_mean_fl_fails_where_the_ground_below_the_base_is_looser():
    depths = [16.5, 17.5, 18.5, 19.5]
    points = [{"depth": z, "fl": fl} for z, fl in zip(depths, (0.6, 1.0, 1.2, 1.2), strict=True)]
    found = check(example(site={"groundwater_depth": 5}, buried={"liquefaction": points, "uplift_fl": 1.0}))
    assert (value(found, "mean_fl"), value(found, "least_fl")) == pytest.approx((1.0, 0.6))
    assert found["verdict"] == "fail"


def test_a_member_that_fails_in_shear_first_gets_no_credit_for_ductility():
    column = {"name": "Column", "shear_at_flexural_capacity": 900, "shear_capacity": 600, "shear": 700}
    found = check({"buried": {"members": [column | {"ductility_demand": 1.5, "ductility_capacity": 6}]}})
    assert (value(found, "buried_failure_mode"), found["verdict"]) == (["shear_first"], "fail")
