import pytest

import taishin

GRAVEL = {"thickness": 6, "soil": "gravel", "age": "diluvial", "n": 50, "vs": 420, "unit_weight": 20}


def boring(name, thickness, vs):
    clay = {"thickness": thickness, "soil": "clay", "age": "diluvial", "n": 10, "vs": vs, "unit_weight": 17}
    return {"name": name, "site": {"layers": [clay, GRAVEL]}}


def project(**more):
    # TG is 0.8 s (class III, Kh02 0.6) at B-1 and 0.4 s (class II, Kh02 0.8) at B-2.
    return {
        "format": 1,
        "structure": {"height": 6, "base_depth": 1},
        "site": {"groundwater_depth": 12},
        "borings": [boring("B-1", 30, 150), boring("B-2", 18, 180)],
        **more,
    }


def test_each_boring_is_shown_and_the_largest_coefficient_governs():
    found = taishin.check(project()).to_dict()
    assert [(b["name"], b["values"]["kh2"], b["governs"]) for b in found["borings"]] == [
        ("B-1", 0.6, False),
        ("B-2", 0.8, True),
    ]
    assert (found["boring"], found["results"]["kh2"]["value"]) == ("B-2", 0.8)


def test_a_failure_at_one_boring_fails_the_project_whichever_is_shown():
    found = taishin.check(project(design={"kh2": 0.7}), boring="B-1").to_dict()
    assert found["results"]["kh2_check"]["status"] == "pass"
    assert found["verdict"] == "fail"


def test_a_boring_with_the_smaller_kh2_governs_when_only_it_fails():
    found = taishin.check(project(design={"kh1": 0.20})).to_dict()  # class III asks for 0.24
    assert found["boring"] == "B-1"
    assert found["borings"][0]["unmet"]["kh1_check"] == "fail"


def test_layers_outside_the_borings_are_refused():
    with pytest.raises(taishin.InputError, match="move it into an item of borings"):
        taishin.check(project(site={"layers": [GRAVEL]}))


def test_two_borings_cannot_share_a_name():
    with pytest.raises(taishin.InputError, match=r"borings\[2\].name"):
        taishin.check(project(borings=[boring("B", 30, 150), boring("B", 18, 180)]))
