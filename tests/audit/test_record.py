import hashlib
import json
import os
import subprocess
import sys

import pytest

import taishin


def test_a_record_holds_each_input_with_its_line_and_each_file_with_its_hash(office):
    record = office.record()
    (inputs,) = record["inputs"]
    assert inputs["values"]["site"]["layers"][1] == {"thickness": 5, "vs": 400}
    assert inputs["origins"]["site.layers[2].vs"] == "record.yaml:7"
    digest = hashlib.sha256((office.folder / "record.yaml").read_bytes()).hexdigest()
    assert record["files"] == {"record.yaml": digest}
    assert record["product"] == {"name": "taishin", "version": taishin.__version__}


def test_the_bytes_depend_on_neither_the_working_directory_nor_the_hash_seed(root):
    project = root / "examples" / "borehole" / "project.yaml"

    def run(path, folder, seed):
        environment = {**os.environ, "PYTHONPATH": str(root / "engine"), "PYTHONHASHSEED": seed}
        command = [sys.executable, "-m", "taishin", "check", str(path), "--format", "json"]
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=False).stdout

    written = run(project, root, "1")
    assert written == run("../borehole/project.yaml", project.parent, "2")
    record = json.loads(written)
    assert record == taishin.check(project).to_dict()
    assert record["inputs"][0]["origins"]["site.spt[1].n"].startswith("BED0001.XML:")


def test_a_rules_hash_ignores_comments_line_ends_and_examples(office):
    before, file = office.record(), office.rules / "trial" / "1" / "rules.yaml"
    text = file.read_text("utf-8").replace("  overridable:", "  examples: [{expect: 1.5}]\n  overridable:")
    file.write_text(f"# A remark\n{text}", "utf-8", newline="\r\n")
    assert office.record() == before
    file.write_text(text.replace("t.a / 3", "t.a / 4"), "utf-8")
    pairs = zip(before["rules"]["definitions"], office.record()["rules"]["definitions"], strict=True)
    assert [old["id"] for old, new in pairs if old["sha256"] != new["sha256"]] == ["demand"]


def test_a_hash_can_be_worked_out_as_the_manual_says(office):
    entry = next(each for each in office.record()["rules"]["definitions"] if each["id"] == "enough")
    text = b'{"check":"demand <= 10","clause":"1","force":"standard","title":"A rule"}'
    assert entry["sha256"] == hashlib.sha256(text).hexdigest()


def test_the_timestamp_is_null_unless_it_is_asked_for(office, monkeypatch):
    def stamp(wanted=None):
        return taishin.check({"format": 1}, "trial@1", rules=office.rules, timestamp=wanted).to_dict()[
            "timestamp"
        ]

    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    assert stamp() is None
    assert stamp("now").endswith("Z")
    assert stamp("2026-04-01T09:00+09:00") == "2026-04-01T09:00:00+09:00"
    with pytest.raises(taishin.InputError, match="give now, or a time"):
        stamp("yesterday")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert stamp() == stamp("now") == "1970-01-02T00:00:00Z"


def test_changing_a_record_changes_no_later_one():
    result = taishin.check({"format": 1})
    first = result.to_dict()
    first["rules"]["definitions"][0]["rule"]["title"]["en"] = "Edited"
    assert "Edited" not in json.dumps([result.to_dict(), taishin.check({"format": 1}).to_dict()])
