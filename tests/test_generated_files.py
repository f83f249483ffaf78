import json
import runpy
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from taishin.reports.starter import starter_project

ROOT = Path(__file__).parents[1]
GENERATED = runpy.run_path(str(ROOT / "scripts" / "generate.py"))["GENERATED"]
SCHEMA = json.loads((ROOT / "schemas" / "project.schema.json").read_text(encoding="utf-8"))
PROJECTS = {path.stem: path.read_text(encoding="utf-8") for path in (ROOT / "tests" / "cases").glob("*.yaml")}
PROJECTS |= {f"starter-{language}": starter_project(language) for language in ("en", "ja")}
PROJECTS["answers"] = "{format: 1, judgements: {a: {decision: yes, name: b, reason: c}}, overrides: {d: 1}}"


@pytest.mark.parametrize("name", GENERATED)
def test_each_generated_file_is_current(name):
    current = (ROOT / name).read_text(encoding="utf-8") == GENERATED[name]()
    assert current, "run python scripts/generate.py"


def test_the_project_schema_is_a_valid_json_schema():
    assert list(Draft202012Validator(Draft202012Validator.META_SCHEMA).iter_errors(SCHEMA)) == []


@pytest.mark.parametrize("name", sorted(PROJECTS))
def test_the_project_schema_accepts_good_projects(name):
    assert [e.message for e in Draft202012Validator(SCHEMA).iter_errors(yaml.safe_load(PROJECTS[name]))] == []


@pytest.mark.parametrize(
    "project",
    [
        "{name: a}",
        "{format: 2}",
        "{format: 1, sight: {}}",
        "{format: 1, site: {layers: [{thickness: -3}]}}",
        "{format: 1, site: {intensity: {tachikawa: 6}}}",
        "{format: 1, site: {soil_tests: a.xml}}",
        "{format: 1, facility: {municipality: Toshima}}",
        "{format: 1, motions: {tama: {file: a.csv, surface_peak: 500}}}",
        "{format: 1, judgements: {a: {decision: yes}}}",
    ],
)
def test_the_project_schema_refuses_bad_projects(project):
    assert not Draft202012Validator(SCHEMA).is_valid(yaml.safe_load(project))
