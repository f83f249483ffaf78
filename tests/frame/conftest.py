import copy
import json
from pathlib import Path

import pytest
import yaml

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.results import result_of
from taishin.readers.project import read_project
from taishin.rulebook.loading import load_edition

BOXES = yaml.safe_load(Path(__file__).with_name("boxes.yaml").read_text(encoding="utf-8"))


class Results:
    """As the results of a check, but evaluated only when asked for, which spares the member checks."""

    def __init__(self, project, edition):
        self.evaluation = Evaluation(edition, [read_project(project, edition.vocabulary)])

    def __getitem__(self, rule):
        self.evaluation.column(rule)
        return result_of(self.evaluation, self.evaluation.edition[rule])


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
            known[key] = Results(project, load_edition(edition))
        return known[key]

    return results


@pytest.fixture(scope="session")
def rows():
    """The `sections` or `cases` of every load case, by key."""
    return lambda results, kind: {
        row["key"]: row for load in results["frame_analysis"]["value"] for row in load[kind]
    }
