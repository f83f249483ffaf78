import copy
import json

import pytest

import taishin
from taishin.audit import verifying
from taishin.audit.releases import rules_hash
from taishin.audit.stored_rules import restored_edition
from taishin.cli import main
from taishin.evaluation import solver_calls
from taishin.solvers import spectra


def found(record, **options):
    return taishin.verify(record, **options).to_dict()


def rule(record, rule_id):
    return next(entry["rule"] for entry in record["rules"]["definitions"] if entry["id"] == rule_id)


def test_a_record_replays_without_its_project_or_rule_folder(office):
    record = office.record(more="judgements: {sound: {decision: true, name: Example designer, reason: Seen}}")
    result = found(record)
    assert (result["verified"], result["verdict"], result["rules"]["status"]) == (True, "pass", "own")
    assert result["files"] == [{"path": "record.yaml", "status": "absent"}]


@pytest.mark.parametrize(
    ("edit", "step", "path"),
    [
        (lambda r: r["results"]["demand"].update(value=5.00001), "demand", "results.demand.value"),
        (lambda r: r["results"]["travel"].update(value=[0.05, 0.02]), "travel", "results.travel.value[2]"),
        (lambda r: r["results"]["sound"].update(status="pass"), "sound", "results.sound.status"),
        (lambda r: r["results"]["enough"].update(value=1), "enough", "results.enough.value"),
        (lambda r: r["results"]["demand"].update(assumptions=[]), "demand", "results.demand.assumptions"),
        (lambda r: r["results"].pop("sound"), "sound", "results.sound"),
        (lambda r: r["results"].update(extra=r["results"]["enough"]), "extra", "results.extra"),
        (lambda r: r.update(verdict="pass"), None, "verdict"),
        (lambda r: r.update(assumptions=[]), None, "assumptions"),
        (lambda r: r.update(name="Another"), None, "name"),
        (lambda r: r["steps"].pop(0), "slow", "steps.slow"),
        (
            lambda r: r["steps"][0]["worked"].update(numbers="4 * 10 / 201"),
            "slow",
            "steps.slow.worked.numbers",
        ),
        (lambda r: r["inputs"][0]["values"]["t"].update(a=11), "demand", "results.demand.value"),
        (lambda r: rule(r, "factor")["cases"][1].update(value=1), "factor", "results.factor.value"),
    ],
)
def test_an_edit_is_found_at_its_first_step_even_with_the_hashes_recomputed(office, rehash, edit, step, path):
    record = office.record()
    edit(record)
    result = found(rehash(record))
    assert not result["verified"]
    assert (result["first_difference"]["step"], result["first_difference"]["path"]) == (step, path)


def test_an_edit_that_moves_no_result_is_found_by_its_hash(office):
    record = office.record()
    record["inputs"][0]["values"]["t"]["p"] = True
    rule(record, "enough")["provenance"] = "cited"
    result = found(record)
    assert result["first_difference"] is None
    assert result["broken_hashes"] == ["inputs", "rules", "rules.enough"]
    assert (result["verified"], result["rules"]["status"]) == (False, "altered")


def test_inputs_that_the_unchanged_project_does_not_give_are_found(office, rehash):
    forged, honest = office.record(("a: 10", "a: 9")), office.record()
    result = found(office.save(rehash({**forged, "files": honest["files"]})))
    assert (result["consistent"], result["verified"]) == (True, False)
    assert result["input_differences"] == [{"path": "inputs[1].values.t.a", "recorded": 9, "replayed": 10}]


def test_input_files_are_compared_beside_the_record_or_in_the_folder_given(office, tmp_path):
    file, project = office.save(office.record()), office.folder / "record.yaml"
    assert found(file)["files"][0]["status"] == "unchanged"
    project.write_bytes(project.read_bytes().replace(b"\n", b"\r\n"))
    assert (found(file)["files"][0]["status"], found(file)["verified"]) == ("line_ends", True)
    project.write_bytes(project.read_bytes() + b"# later\n")
    moved = file.rename(tmp_path / "moved.json")
    assert found(moved)["verified"]
    result = found(moved, files=office.folder)
    assert (result["files"][0]["status"], result["consistent"], result["verified"]) == (
        "changed",
        True,
        False,
    )


def test_rules_are_called_shipped_only_if_they_equal_this_releases(rehash, monkeypatch):
    record = taishin.check({"format": 1}).to_dict()
    assert found(record)["rules"] == {
        "status": "shipped",
        "compared_with": "tokyo-water@2024",
        "differing": [],
    }
    rule(record, "kh2")["round"] = 3  # no result of an empty project moves
    altered = found(rehash(record))
    assert (altered["rules"]["status"], altered["rules"]["differing"]) == ("altered", ["kh2"])
    assert (altered["consistent"], altered["verified"]) == (True, False)
    record["product"]["version"] = "0.0.1"
    unknown = found(record)
    assert (unknown["rules"]["status"], unknown["verified"]) == ("unknown_release", False)
    releases = {"0.0.1": {record["edition"]: "0" * 64}}
    monkeypatch.setattr(verifying, "released_rules", lambda: releases)
    assert found(record)["rules"]["status"] == "altered"
    releases["0.0.1"][record["edition"]] = rules_hash(restored_edition(record))
    earlier = found(record)
    assert (earlier["rules"]["status"], earlier["rules"]["differing"]) == ("other_release", ["kh2"])
    assert earlier["verified"]


def test_solver_steps_are_rerun_only_where_their_waveform_is_at_hand(office):
    file = office.save(office.record(("a: 10", "a: 10, c: 100"), more=office.waveform()))
    (office.folder / "record.yaml").unlink()
    assert [found(file)[key] for key in ("verified", "solvers_rerun", "not_rerun")] == [True, 3, []]
    (office.folder / "wave.csv").unlink()
    result = found(file)
    assert (result["verified"], result["solvers_rerun"]) == (True, 1)
    assert [step["id"] for step in result["not_rerun"]] == ["wave", "spectrum"]


def test_a_solver_result_forged_throughout_is_found_once_the_waveform_is_there(office, rehash):
    entry = office.waveform(peak=200)
    forged = office.record(more=entry)
    office.waveform(peak=300)
    digest = office.record(more=entry)["files"]["wave.csv"]
    forged = json.loads(json.dumps(forged).replace(forged["files"]["wave.csv"], digest))
    assert found(rehash(forged))["not_rerun"]
    assert found(office.save(forged))["first_difference"]["step"] == "wave"


@pytest.mark.parametrize(("error", "verified"), [(1e-5, True), (1e-2, False)])
def test_a_solver_may_differ_as_it_would_on_another_machine(office, monkeypatch, error, verified):
    record = office.record(("a: 10", "a: 10, c: 100"))
    record["results"]["demand"]["value"] *= 1 + 1e-13

    def elsewhere(**arguments):
        return {"sa": spectra.ordinates(**arguments)["sa"] * (1 + error)}

    monkeypatch.setattr(solver_calls, "find_solver", lambda name: elsewhere)
    monkeypatch.setattr(solver_calls, "_remembered", {})
    result = found(record)
    assert result["verified"] is verified
    assert verified or result["first_difference"]["step"] == "pulse"


def test_every_boring_is_replayed(office, rehash):
    borings = [
        {"name": name, "site": {"layers": [{"thickness": 10, "vs": vs}]}}
        for name, vs in (("A", 200), ("B", 100))
    ]
    record = taishin.check({"format": 1, "borings": borings}, "trial@1", rules=office.rules).to_dict()
    assert (record["boring"], found(record)["verified"]) == ("B", True)
    record["inputs"][0]["values"]["site"]["layers"][0]["vs"] = 250
    assert found(rehash(record))["first_difference"]["path"] == "borings[1].values.slow"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_copy_made_on_windows_verifies(office, encoding):
    file = office.folder / "copy.json"
    file.write_text(json.dumps(office.record(), sort_keys=True, indent=4), encoding, newline="\r\n")
    assert found(file)["verified"]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: "", "not an audit record"),
        (lambda text: '{"format": 1, "changes": []}', "not an audit record"),
        (lambda text: '{"a":' + "[" * 200_000, "nests deeper"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "upgrade taishin"),
        (lambda text: text.replace('"verdict"', '"verdict": "pass", "verdict"', 1), "given twice"),
        (lambda text: text.replace('"value": 5,', '"value": NaN,', 1), "not a finite number"),
        (lambda text: text.replace('"steps"', '"stops"'), "add steps"),
        (lambda text: text.replace("factor * t.a / 3", "__import__('os').getcwd()"), "demand: "),
        (lambda text: text.replace("factor * t.a / 3", "absent * 2"), "unknown name absent"),
        (lambda text: text.replace("factor * t.a / 3", "enough"), "cycle"),
        (lambda text: text.replace("spectra.ordinates", "os.getcwd"), "no solver os.getcwd"),
        (lambda text: text.replace('"overridable"', '"overrideable"'), "unknown key"),
        (lambda text: text.replace('"values": {', '"values": {"overrides": 3, ', 1), "do not fit together"),
    ],
)
def test_an_unusable_record_is_refused_with_the_reason(office, capsys, spoil, message):
    file = office.folder / "spoilt.json"
    file.write_text(spoil(json.dumps(office.record())), "utf-8")
    assert main(["verify", str(file), "--lang", "en"]) == 2
    error = capsys.readouterr().err
    assert message in error
    assert error.startswith(f"{file}: ")


def test_an_oversized_file_is_refused_unread(tmp_path):
    with (tmp_path / "large.json").open("wb") as file:
        file.truncate(101 * 1024 * 1024)
    with pytest.raises(taishin.InputError, match="the limit is 100 MB"):
        taishin.verify(tmp_path / "large.json")


def test_a_record_alone_opens_nothing_outside_its_folder(office, rehash, tmp_path):
    record = office.record()
    outside = tmp_path / "outside.yaml"
    outside.write_bytes((office.folder / "record.yaml").read_bytes())
    names = [outside.as_posix(), f"/{outside.as_posix()}", "../outside.yaml", "..\\outside.yaml"]
    record["files"] = dict.fromkeys(names, record["files"]["record.yaml"])
    assert {file["status"] for file in found(office.save(rehash(record)))["files"]} == {"absent"}


def test_a_declaration_cannot_turn_text_into_a_network_path(office, rulebook):
    office.waveform()
    rulebook.write("inputs/wave.yaml", "t.wave: {title: wave, type: text, reader: record}")
    with pytest.raises(taishin.InputError, match=r"network path|URL"):
        office.record(("a: 10", f"wave: '//{office.folder.as_posix().lstrip('/')}/wave.csv'"))


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_command_exits_1_and_names_the_first_step(office, capsys, language):
    record = office.record()
    assert main(["verify", str(office.save(record)), "--lang", language]) == 0
    edited = copy.deepcopy(record)
    edited["results"]["demand"]["value"] = 4
    assert main(["verify", str(office.save(edited)), "--lang", language]) == 1
    assert {"en": "differs is demand.", "ja": "箇所は demand。"}[language] in capsys.readouterr().out
    assert main(["verify", str(office.save(record)), "-o", str(office.folder / "record.yaml")]) == 2
