"""One site under two rulebooks that share modules but no ancestor."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import taishin

EXAMPLE = Path(__file__).parents[2] / "examples" / "river.yaml"
BOTH_WAYS = [("river@2012", "2024"), ("2024", "river@2012")]


def text_of(*arguments):
    run = subprocess.run(
        [sys.executable, "-m", "taishin", "diff", *map(str, arguments), "--lang", "en"],
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    return " ".join(run.stdout.split())


@pytest.mark.parametrize("pair", BOTH_WAYS)
def test_liquefaction_below_20_m_is_put_down_to_the_depth_limit(pair):
    diff = taishin.diff(*pair, EXAMPLE).to_dict()
    effects = {effect["id"]: effect for effect in diff["effects"]}
    river, tokyo = (effects["fl_level2"][side] for side in ("old", "new")[:: -1 if pair[0] == "2024" else 1])
    assert river[-2:] == [None, None]
    assert None not in tokyo[-2:]
    assert "liquefaction_depth_limit" in effects["fl_level2"]["caused_by"]
    assert not diff["related"]
    assert not {"crest_check", "importance_rank"} & effects.keys()


@pytest.mark.parametrize("pair", BOTH_WAYS)
def test_a_revision_of_one_rulebook_is_not_given_as_the_reason_it_differs_from_another(pair):
    changes = taishin.diff(*pair).to_dict()["changes"]
    reasons = [change["why"]["en"] for change in changes if change["kind"] == "changed" and change["why"]]
    assert reasons
    assert all("river guideline" in reason for reason in reasons)


def test_the_text_counts_rules_of_one_side_and_pairs_slices_by_depth(tmp_path):
    project = yaml.safe_load(EXAMPLE.read_text("utf-8"))
    del project["site"]["spt"]
    path = tmp_path / "slices.yaml"
    path.write_text(yaml.safe_dump(project), "utf-8")
    text = text_of("river@2012", "2024", path)
    assert re.search(r"\d+ only in river@2012, \d+ only in tokyo-water@2024", text)
    assert "importance_rank" not in text
    assert "20 m -> 25 m" in text
    assert re.search(r" 19\.5 0\.\d+ 0\.\d+ x\S+ 20\.5 - 0\.\d+ ", text)


def test_all_lists_the_rules_that_only_one_rulebook_has():
    assert "importance_rank" in text_of("river@2012", "2024", "--all")
