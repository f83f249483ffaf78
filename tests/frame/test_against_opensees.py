"""From the project file to section forces, against benchmarks/frame_reference.py."""

import json
from pathlib import Path

import pytest

STORED = json.loads(Path(__file__).with_name("opensees.json").read_text(encoding="utf-8"))
FORCES = ("axial", "shear", "moment")


@pytest.mark.parametrize("box", ["half_buried", "buried", "rocking", "on_piles"])
def test_section_forces_are_within_one_percent_of_the_largest_in_their_member(run, rows, box):
    ours = rows(run(box), "sections")
    theirs = {key.split("/")[1]: values for key, values in STORED.items() if key.startswith(f"{box}/")}
    assert len(theirs) >= 24
    errors = []
    for key, values in theirs.items():
        member, place = key.rsplit(".", 1)
        own = [other for name, other in theirs.items() if name.startswith(f"{member}.")]
        for i, force in enumerate(FORCES):
            scale = max(abs(other[i] or 0) for other in own)
            if key in ours and values[i] is not None:
                errors.append((abs(ours[key][force] - values[i]) / scale, key, force))
            elif values[i] is not None:
                # A peak has no row of its own only if an end has it, or no moment has that sign.
                sign = {"span_positive": 1, "span_negative": -1}[place]
                checked = [sign * row[force] for name, row in ours.items() if name.startswith(f"{member}.")]
                errors.append(((sign * values[i] - max(0, *checked)) / scale, key, force))
    assert max(errors)[0] < 0.01, sorted(errors)[-4:]


def test_the_rocking_box_does_lift_part_of_its_base(run, rows):
    assert 0.3 < rows(run("rocking"), "cases")["level2.full.rightward"]["contact_ratio"] < 0.95
