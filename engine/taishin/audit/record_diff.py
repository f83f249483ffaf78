"""Comparing two audit records, such as a submission and its resubmission."""

from collections.abc import Iterator
from pathlib import Path

from taishin.audit.input_causes import input_effects
from taishin.audit.input_changes import InputChange, changes_behind, input_changes
from taishin.audit.reading import faults_named, read_audit_record
from taishin.audit.replay import Replay
from taishin.audit.stored_rules import shipped_relative
from taishin.audit.verifying import standing_of_rules
from taishin.checking import FORMAT, Source, file_of
from taishin.comparison.changes import compare_editions
from taishin.comparison.reasons import related
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.judgements import basis_of, basis_paths, is_stale
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json, evaluate_all, rows_of
from taishin.language import Text
from taishin.readers.placed import dotted
from taishin.readers.project_blocks import ANSWER
from taishin.rulebook.edition import Edition

Pair = tuple[int, int]  # a boring's position in each record


def diff_records(old_source: Source, new_source: Source) -> Json:
    """Both are replayed, since causes are found by trying rules on the other side's values."""
    old = _replay(old_source, None)
    new = _replay(new_source, old.shown)
    sides = _side(old, old_source), _side(new, new_source)
    with faults_named(file_of(new_source)):
        pairs = _pairs(old, new)
        changes = {
            (i, j): list(input_changes(old.record["inputs"][i]["values"], new.record["inputs"][j]["values"]))
            for i, j in pairs
        }
        everywhere = [
            change for change in changes[pairs[0]] if all(change in own for own in changes.values())
        ]
        kin = related(old.edition, new.edition)
        effects = {
            (i, j): input_effects(old.evaluations[i], new.evaluations[j], own, kin)
            for (i, j), own in changes.items()
            if (i, j) == pairs[0] or len(own) > len(everywhere)
        }
        names = {pair: new.record["inputs"][pair[1]]["boring"] for pair in pairs}
        inputs = [_input(old, new, pairs[0], None, change, effects[pairs[0]]) for change in everywhere]
        inputs += [
            _input(old, new, pair, names[pair], change, effects[pair])
            for pair, own in changes.items()
            for change in own
            if change not in everywhere
        ]
        first, second = old.evaluations[pairs[0][0]], new.evaluations[pairs[0][1]]
        all_changes = [change for own in changes.values() for change in own]
        return {
            "format": FORMAT,
            "old": {**sides[0], "boring": first.facts.projects[0].boring, "rows": _rows(first)},
            "new": {**sides[1], "boring": names[pairs[0]], "rows": _rows(second)},
            "terms": {**old.record["terms"], **new.record["terms"]},
            "changes": compare_editions(_with_reasons(old, sides[0]), _with_reasons(new, sides[1])),
            "name": new.outcome["name"],
            "boring": names[pairs[0]],
            "headline": new.outcome["headline"],
            "inputs": [*_borings(old, new), *inputs],
            "files": _files(old.record["files"], new.record["files"]),
            "effects": effects[pairs[0]],
            "other_borings": [
                {
                    "boring": names[i, j],
                    "effects": own,
                    "old_rows": _rows(old.evaluations[i]),
                    "new_rows": _rows(new.evaluations[j]),
                }
                for (i, j), own in effects.items()
                if (i, j) != pairs[0]
            ],
            "carried_answers": list(_carried_answers(first, second, all_changes)),
            "warnings": plain(
                [*_warnings(sides[0], Text("old", "旧")), *_warnings(sides[1], Text("new", "新"))]
            ),
        }


def _replay(source: Source, beside: Evaluation | None) -> Replay:
    record, file = read_audit_record(source), file_of(source)
    with faults_named(file):
        # Without its files, a waveform's analysis is taken from the record, which is what is being compared.
        return Replay(record, None, beside)


def _side(replay: Replay, source: Source) -> Json:
    file = file_of(source)
    return {
        "file": Path(file).name if file else None,
        **{key: replay.outcome[key] for key in ("name", "edition", "verdict", "borings")},
        "title": replay.edition.title.to_dict(),
        "made_by": replay.record["product"]["version"],
        "timestamp": replay.record["timestamp"],
        "consistent": replay.consistent,
        "rules": standing_of_rules(replay)["status"],
    }


def _rows(evaluation: Evaluation) -> Json:
    return rows_of(evaluation, evaluate_all(evaluation))


def _with_reasons(replay: Replay, side: Json) -> Edition:
    """A record leaves out why its rules changed. This release knows that of its own."""
    return (shipped_relative(replay.record) if side["rules"] == "shipped" else None) or replay.edition


def _pairs(old: Replay, new: Replay) -> list[Pair]:
    """Borings of one name. First comes the one that the new record shows, if need be beside the old one's."""
    names = {site["boring"]: position for position, site in enumerate(old.record["inputs"])}
    shown = (
        names.get(new.outcome["boring"], old.evaluations.index(old.shown)),
        new.evaluations.index(new.shown),
    )
    named = [
        (names[site["boring"]], j) for j, site in enumerate(new.record["inputs"]) if site["boring"] in names
    ]
    return list(dict.fromkeys([shown, *named]))


def _input(
    old: Replay, new: Replay, pair: Pair, boring: str | None, change: InputChange, effects: list[Json]
) -> Json:
    path = change.path
    declared = new.edition.vocabulary.find(path) or old.edition.vocabulary.find(path)
    title, unit = (declared.title, declared.unit) if declared else (None, None)
    cause = path
    if change.new_steps[0] in ("judgements", "overrides"):
        cause, rule = dotted(change.new_steps[:2]), new.edition.get(str(change.new_steps[1]))
        title, unit = rule.title if rule else None, rule.unit if rule and cause == path else None
        if title and (part := ANSWER.inputs.get(str(change.new_steps[-1]))):
            title = Text(f"{title.en}: {part.title.en.lower()}", f"{title.ja}: {part.title.ja}")
    origins = old.record["inputs"][pair[0]]["origins"], new.record["inputs"][pair[1]]["origins"]
    return {
        "path": path,
        "kind": change.kind,
        "boring": boring,
        "title": plain(title),
        "unit": unit,
        "old": change.old,
        "new": change.new,
        "old_origin": None if change.old is None else origins[0].get(dotted(change.old_steps)),
        "new_origin": None if change.new is None else origins[1].get(dotted(change.new_steps)),
        "moved": [effect["id"] for effect in effects if {path, cause} & {*effect["caused_by"]}],
    }


def _borings(old: Replay, new: Replay) -> Iterator[Json]:
    """Those that only one record has."""
    before, after = ([site["boring"] for site in side.record["inputs"]] for side in (old, new))
    for kind, own, other in (("removed", before, after), ("added", after, before)):
        for number, name in enumerate(own, 1):
            if name and name not in other:
                yield {
                    "path": f"borings[{number}]",
                    "kind": kind,
                    "title": {"en": "Boring", "ja": "ボーリング地点"},
                    "old": name if kind == "removed" else None,
                    "new": name if kind == "added" else None,
                    **dict.fromkeys(("boring", "unit", "old_origin", "new_origin")),
                    "moved": [],
                }


def _files(old: Json, new: Json) -> list[Json]:
    return [
        {"path": name, "kind": "added" if name not in old else "removed" if name not in new else "changed"}
        for name in sorted({*old, *new})
        if old.get(name) != new.get(name)
    ]


def _carried_answers(old: Evaluation, new: Evaluation, changes: list[InputChange]) -> Iterator[Json]:
    """Answers whose words stayed the same while the inputs that they rest on changed."""
    edition, before, after = new.edition, old.facts.projects[0], new.facts.projects[0]
    for rule_id, answers in after.data.get("judgements", {}).items():
        basis = basis_of(edition, rule_id, after) if rule_id in edition else None
        if basis is None or basis == basis_of(edition, rule_id, before):
            continue
        earlier = before.data.get("judgements", {}).get(rule_id, ())
        behind = (changes_behind(path, changes, edition.vocabulary) for path in basis_paths(edition, rule_id))
        paths = list(dict.fromkeys(change.path for own in behind for change in own))
        for answer in answers:
            if any(all(answer[key] == was[key] for key in ("decision", "reason")) for was in earlier):
                stale = is_stale(edition, rule_id, after, answer)
                yield {
                    "id": rule_id,
                    "title": edition[rule_id].title.to_dict(),
                    **{key: answer[key] for key in ("decision", "name", "reason")},
                    "state": "stale" if stale else "renewed" if answer["basis"] else "untied",
                    "basis": basis,
                    "changed_inputs": paths,
                }


def _warnings(side: Json, name: Text) -> Iterator[Text]:
    if not side["consistent"]:
        yield Text(
            f"The {name.en} record does not replay as it is written, and the values here are the replay's. "
            "`taishin verify` shows where it differs",
            f"{name.ja}記録は再計算と一致しません。ここに示す値は再計算によるものです。"
            "相違箇所は `taishin verify` で確認してください",
        )
    if side["rules"] != "shipped":
        yield Text(
            f"The rules of the {name.en} record are not those shipped with this release. "
            "`taishin verify` shows how they differ",
            f"{name.ja}記録のルールは、この版に同梱のものではありません。"
            "相違は `taishin verify` で確認できます",
        )
