"""Whatever is in rules/ is found and tested; nothing here names a file or a rule."""

import pytest

from taishin.evaluation.examples import run_examples
from taishin.rulebook.folders import find_rulebooks, read_document, rule_files, yaml_files
from taishin.rulebook.loading import edition_ids, load_edition
from taishin.shipped_data import RULES

CATALOGUE = find_rulebooks()
HEADINGS = {**CATALOGUE.editions, **CATALOGUE.modules}


@pytest.mark.parametrize("name", HEADINGS)
def test_every_shipped_rule_file_is_valid_against_its_schema(name):
    assert read_document(HEADINGS[name], "edition", validate_shipped=True)["format"] == 1
    for file in rule_files(HEADINGS[name]):
        assert read_document(file, "rules", validate_shipped=True), f"{file} is empty"


def test_every_shipped_declaration_of_project_keys_is_valid_against_its_schema():
    files = yaml_files(RULES / "inputs")
    assert files and all(read_document(file, "inputs", validate_shipped=True) for file in files)


def test_every_shipped_module_is_used_by_an_edition():
    used = {layer for name in edition_ids() for layer in load_edition(name).data["layers"]}
    assert set(CATALOGUE.modules) <= used


@pytest.mark.parametrize("name", edition_ids())
def test_every_shipped_example_passes(name):
    results = list(run_examples(load_edition(name)))
    assert results
    assert [f"{r.place}: {r.rule} example {r.number}: {r.problem.en}" for r in results if r.problem] == []
