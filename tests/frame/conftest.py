import copy
import json
from pathlib import Path

import pytest
import yaml

import taishin

BOXES = yaml.safe_load(Path(__file__).with_name("boxes.yaml").read_text(encoding="utf-8"))


@pytest.fixture(scope="session")
def run():
    """The results for one of boxes.yaml, with dotted keys changed (None removes one)."""
    known = {}

    def results(box, changes=None, edition="2024"):
        key = box, json.dumps(changes), edition
        if key not in known:
            project = copy.deepcopy(BOXES[box])
            for path, value in (changes or {}).items():
                *parents, last = path.split(".")
                block = project
                for parent in parents:
                    block = block.setdefault(parent, {})
                block.pop(last) if value is None else block.update({last: value})
            known[key] = taishin.check(project, edition=edition).to_dict()["results"]
        return known[key]

    return results


@pytest.fixture(scope="session")
def rows():
    """The `sections` or `cases` of every load case, by key."""
    return lambda results, kind: {
        row["key"]: row for load in results["frame_analysis"]["value"] for row in load[kind]
    }
