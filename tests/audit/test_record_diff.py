import json

import jsonschema
import pytest

import taishin
from taishin.cli import main


def compare(old, new):
    diff = taishin.diff(old, new).to_dict()
    return diff, {effect["id"]: effect["caused_by"] for effect in diff["effects"]}


def answer(rule_id, basis=None):
    tie = f", basis: '{basis}'" if basis else ""
    return f"judgements: {{{rule_id}: {{decision: true, name: Example designer, reason: Seen{tie}}}}}\n"


def basis(record, rule_id="sound"):
    return next(entry["basis"] for entry in record["judgements"] if entry["id"] == rule_id)


def test_each_changed_input_is_named_with_its_place_and_only_what_it_moved(office, root):
    old = office.save(office.record(name="old"), "old.json")
    new = office.save(
        office.record(("200", "100"), ("400", "500"), ("a: 10", "a: 30"), name="new"), "new.json"
    )
    diff, causes = compare(old, str(new))
    assert causes == {
        "slow": ["site.layers[1].vs"],  # the second layer is too stiff to count on either side
        "travel": ["site.layers[1].vs", "site.layers[2].vs"],
        "demand": ["t.a"],
        "enough": ["t.a"],
    }
    change = next(each for each in diff["inputs"] if each["path"] == "site.layers[2].vs")
    keys = ("old", "new", "old_origin", "new_origin", "moved")
    assert [change[key] for key in keys] == [400, 500, "old.yaml:7", "new.yaml:7", ["travel"]]
    assert (diff["old"]["verdict"], diff["new"]["verdict"], diff["changes"]) == ("incomplete", "fail", [])
    schema = json.loads((root / "schemas" / "diff.schema.json").read_text("utf-8"))
    jsonschema.validate(diff, schema)
    jsonschema.validate(
        taishin.diff("trial@1", "trial@1", {"format": 1}, rules=office.rules).to_dict(), schema
    )


def test_a_record_does_not_differ_from_itself(office):
    record = office.record(more=office.waveform())
    diff, causes = compare(record, record)
    assert (diff["inputs"], diff["files"], causes) == ([], [], {})


def test_added_layers_overrides_answers_and_waveforms_are_causes(office):
    more = "    - {thickness: 2, vs: 100}\noverrides: {factor: 2}\n" + answer("sound")
    diff, causes = compare(
        office.record(more=office.waveform()), office.record(more=more + office.waveform(peak=200))
    )
    assert causes["slow"] == ["site.layers[3]"]
    assert causes["demand"] == ["overrides.factor"]
    assert "judgements.sound" in causes["sound"]
    assert causes["scaled"] == ["motions.tama.file"]
    assert {"path": "wave.csv", "kind": "changed"} in diff["files"]


def test_a_changed_rule_and_a_changed_input_are_told_apart(office, rulebook):
    rulebook.edition("demand: {formula: factor * t.a / 2}", "2", "extends: 1")
    diff, causes = compare(office.record(), office.record(("200", "100"), edition="trial@2"))
    assert [(change["id"], change["kind"]) for change in diff["changes"]] == [("demand", "changed")]
    assert (causes["demand"], causes["slow"]) == (["demand"], ["site.layers[1].vs"])


def test_a_change_at_a_boring_that_does_not_govern_is_traced_there(office):
    def record(**speeds):
        borings = [{"name": n, "site": {"layers": [{"thickness": 10, "vs": vs}]}} for n, vs in speeds.items()]
        return taishin.check({"format": 1, "borings": borings}, "trial@1", rules=office.rules).to_dict()

    diff, causes = compare(record(A=200, B=100, C=280), record(A=250, B=100, D=280))
    assert (diff["boring"], causes) == ("B", {})
    assert [(each["boring"], each["path"], each["kind"]) for each in diff["inputs"]] == [
        (None, "borings[3]", "removed"),
        (None, "borings[3]", "added"),
        ("A", "site.layers[1].vs", "changed"),
    ]
    (other,) = diff["other_borings"]
    assert (other["boring"], other["effects"][0]["old"], other["effects"][0]["new"]) == ("A", 0.2, 0.16)


def test_an_answer_carried_over_changed_inputs_is_flagged(office):
    first, second = basis(office.record()), basis(office.record(("200", "100")))

    def carried(old, new, edit=("200", "100")):
        diff, causes = compare(
            office.record(more=answer("sound", old)), office.record(edit, more=answer("sound", new))
        )
        return [(each["state"], each["changed_inputs"]) for each in diff["carried_answers"]], causes.get(
            "sound"
        )

    changed = ["site.layers[1].vs"]
    assert carried(first, first) == ([("stale", changed)], changed)
    assert carried(None, None) == ([("untied", changed)], None)
    assert carried(first, second) == ([("renewed", changed)], None)
    assert carried(first, first, ("a: 10", "a: 11")) == ([], None)


def test_a_departure_that_goes_stale_is_put_down_to_the_input(office):
    given = answer("enough", basis(office.record(("a: 10", "a: 30")), "enough"))
    diff, causes = compare(*(office.record(("a: 10", f"a: {a}"), more=given) for a in (30, 31)))
    effect = next(effect for effect in diff["effects"] if effect["id"] == "enough")
    assert (effect["old_status"], effect["new_status"], causes["enough"]) == ("deviation", "fail", ["t.a"])


def test_a_basis_survives_unrelated_rules_but_not_an_override_behind_it(office, rulebook):
    rulebook.edition("other: {NEW, formula: t.c * 2}", "2", "extends: 1")
    given = answer("enough", basis(office.record(("a: 10", "a: 30")), "enough"))
    later = office.record(("a: 10", "a: 30, c: 100"), more=given, edition="trial@2")
    assert later["results"]["enough"]["status"] == "deviation"
    overridden = office.record(("a: 10", "a: 30"), more=given + "overrides: {factor: 9}")
    assert overridden["results"]["enough"]["status"] == "fail"


def test_an_answer_without_a_basis_is_shown_with_the_basis_to_add(office, capsys):
    wanted = basis(office.record(more=answer("sound")))
    main(
        [
            "check",
            str(office.folder / "record.yaml"),
            "-e",
            "trial@1",
            "--rules",
            str(office.rules),
            "--lang=en",
        ]
    )
    words = " ".join(capsys.readouterr().out.split())
    assert "not tied to its inputs" in words
    assert f"basis: '{wanted}'" in words


def test_an_edited_record_is_compared_as_it_replays_with_a_warning(office):
    old, new = office.record(), office.record()
    new["verdict"] = "pass"
    diff, _ = compare(old, new)
    assert (diff["new"]["verdict"], diff["new"]["consistent"]) == ("incomplete", False)
    assert any("new record does not replay" in warning["en"] for warning in diff["warnings"])


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_command_prints_the_inputs_and_refuses_a_record_beside_an_edition(office, capsys, language):
    old = str(office.save(office.record(more=answer("sound")), "old.json"))
    new = str(office.save(office.record(("200", "100"), more=answer("sound")), "new.json"))
    assert main(["diff", old, new, "--lang", language]) == 0
    assert "site.layers[1].vs: 200 m/s -> 100 m/s" in capsys.readouterr().out
    assert main(["diff", old, "2024"]) == 2
    assert main(["diff", old, new, "-o", new]) == 2
