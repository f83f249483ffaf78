import re

import pytest
import yaml
from click.testing import CliRunner

from taishin.cli.init import init
from taishin.readers.project import read_project
from taishin.reports.starter import starter_project
from taishin.rulebook.input_files import load_vocabulary


@pytest.mark.parametrize(("language", "mark"), [("en", "SAMPLE"), ("ja", "記入例")])
def test_the_starter_reads_after_saving_in_cp932_and_is_named_as_a_sample(tmp_path, language, mark):
    (tmp_path / "project.yaml").write_text(starter_project(language), encoding="cp932")
    project = read_project(tmp_path / "project.yaml", load_vocabulary())
    assert mark in project.data["name"]
    assert project.data["facility"]["municipality"] == "江東区"
    assert project.warnings == ()


def test_the_optional_keys_read_once_their_comment_marks_are_removed():
    text = re.sub(
        r"^( *)# (?= *(- |(?!borehole|soil_tests|file|reference_vs|members)\w+:))",
        r"\1",
        starter_project("en"),
        flags=re.M,
    )
    data = read_project(yaml.safe_load(text), load_vocabulary()).data
    assert data["design"]["kh2"] == 0.75
    assert data["structure"]["sections"]["roof"]["outer_bars"] == {"size": "D16", "spacing": 200}
    assert data["judgements"]["joint_movement_small"][0]["decision"] is True
    assert data["site"]["spt"] == [{"depth": 1.3, "n": 8}]
    assert data["site"]["layers"][0]["fc"] == 85


def test_init_writes_a_workbook_for_the_xlsx_format_and_refuses_another_suffix(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert CliRunner().invoke(init, ["--format", "xlsx"]).exit_code == 0
    assert read_project("project.xlsx", load_vocabulary()).data["facility"]["capacity"] == 1500
    assert ".xlsx" in str(CliRunner().invoke(init, ["a.yaml", "--format", "xlsx"]).exception)
