"""The worked example of docs/writing-rules.md."""

import re

import pytest

import taishin
from taishin.cli import main


@pytest.fixture(scope="module")
def folder(root):
    return root / "examples" / "own-rules"


@pytest.fixture(scope="module")
def guide(root):
    return (root / "docs" / "writing-rules.md").read_text("utf-8")


def test_the_guide_prints_the_files_as_they_are(guide, folder):
    blocks = re.findall(r"```yaml\n(.*?)```", guide, re.S)
    files = sorted(folder.glob("*/**/*.yaml"))
    assert len(files) == 4
    for file in files:
        schema, _, text = file.read_text("utf-8").partition("\n")
        assert text in blocks
        assert (file.parent / schema.partition("$schema=")[2]).is_file()


def test_the_commands_of_the_guide_succeed(guide, root, monkeypatch, capsys):
    monkeypatch.chdir(root)
    commands = re.findall(r"^taishin (.*)$", guide, re.M)
    assert len(commands) == 3
    for command in commands:
        assert main(command.split()) == 0, capsys.readouterr().out


def test_the_zone_factor_and_the_scenario_each_move_their_coefficient(folder):
    effects = taishin.diff("2024", "minato-water", folder / "project.yaml", rules=folder).to_dict()["effects"]
    moved = {each["id"]: (each["old"], each["new"], each["caused_by"]) for each in effects}
    assert moved["kh1"] == (0.2, pytest.approx(1.2 * 0.2), ["cz"])  # class II ground
    assert moved["kh2"] == (0.8, pytest.approx(931 / 980), ["scenario_candidates"])
