"""What a release wrote or read, every later release must open. Never edit a folder of an earlier release."""

from pathlib import Path

import pytest

import taishin

FOLDERS = sorted(folder for folder in (Path(__file__).parent / "stored").iterdir() if folder.is_dir())


@pytest.mark.parametrize(
    "file",
    [file for folder in FOLDERS for file in sorted(folder.glob("*.json"))],
    ids=lambda file: f"{file.parent.name}/{file.name}",
)
def test_a_stored_record_still_verifies(file):
    found = taishin.verify(file).to_dict()
    assert (found["differences"], found["broken_hashes"], found["not_rerun"]) == ([], [], [])
    assert {each["status"] for each in found["files"]} == {"unchanged"}
    assert found["input_differences"] == []
    assert found["verified"]


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_stored_project_and_rule_folder_still_open(folder):
    rules = folder / "rules"
    editions = [f"{file.parents[1].name}@{file.parent.name}" for file in rules.glob("*/*/edition.yaml")]
    projects = list(folder.glob("*.yaml"))
    assert editions and projects and any(folder.glob("*.json"))
    for project in projects:
        for edition in editions:
            results = taishin.check(project, edition, rules=rules).to_dict()["results"]
            assert any(result["status"] == "computed" for result in results.values())
