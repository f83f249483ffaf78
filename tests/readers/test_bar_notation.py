import pytest

from taishin.errors import InputError
from taishin.readers.project import read_project
from taishin.rulebook.input_files import load_vocabulary

VOCABULARY = load_vocabulary()


def read(key, typed):
    return read_project({"format": 1, "members": [{key: typed}]}, VOCABULARY).data["members"][0][key]


@pytest.mark.parametrize(
    "typed",
    [
        "D19@200",
        "d19 @ 200",
        "D19 ctc 200",
        "D19ctc200",
        "D19 c.t.c.200mm",
        "Ｄ１９＠２００",
        "D19-@200",
        "D19-200@",
    ],
)
def test_every_way_to_write_a_spacing_reads_alike(typed):
    assert read("tension_bars", typed) == {"size": "D19", "spacing": 200}


@pytest.mark.parametrize(
    "typed", ["4-D19", "4D19", "４－Ｄ１９", "4ーD19", "4本-D19", "D19-4本", "D19×4本", "4×D19"]
)
def test_every_way_to_write_a_count_reads_alike(typed):
    assert read("tension_bars", typed) == {"size": "D19", "count": 4}


@pytest.mark.parametrize("typed", [1435, "1435", "1,435 mm2", "１４３５㎟"])
def test_a_bare_number_is_an_area(typed):
    assert read("tension_bars", typed) == {"area": 1435}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("2-D13@200", {"size": "D13", "count": 2, "spacing": 200}),
        ("D13@250×500", {"size": "D13", "spacing": 250, "across": 500}),
        ("2-φ9@150", {"size": "R9", "count": 2, "spacing": 150}),
    ],
)
def test_stirrups_give_their_legs_or_their_grid(typed, expected):
    assert read("stirrups", typed) == expected


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("D19-200", "D19@200 or 4-D19"),
        ("D194本", "D19@200 or 4-D19"),
        ("D19+D16@125", "total area"),
        ("D20@200", "D6 to D51"),
        ("D19@0.2", "spacing"),
        ("2-D19@200", "contradict"),
        ("14.35cm2", "mm"),
        (True, "D19@200"),
        (["D19@200"], "D19@200"),
    ],
)
def test_unclear_bars_are_refused_with_the_cure(typed, message):
    with pytest.raises(InputError) as refusal:
        read("tension_bars", typed)
    assert "members[1].tension_bars" in refusal.value.text.en
    assert message in refusal.value.text.en
