"""What one project's evaluation found, as the plain data that every report is made from."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.judgements import basis_of, is_stale
from taishin.evaluation.labels import label_values
from taishin.evaluation.notes import OPEN, Note, Status, spread
from taishin.evaluation.plain import plain
from taishin.evaluation.pool import MAX_VALUES, too_many
from taishin.evaluation.statuses import row_statuses, rule_statuses
from taishin.language import Text
from taishin.rulebook.printing import natural_key
from taishin.rulebook.rules import FACILITY, Rule

Json = dict[str, Any]


def evaluate_all(evaluation: Evaluation) -> list[Rule]:
    """Evaluate every result, and return them with the working steps that they asked for."""
    edition = evaluation.edition
    for rule_id, definition in edition.definitions.items():
        if (
            not definition.get("detail")
            or "check" in definition
            or "question" in definition
            or "force" in definition
        ) and edition[rule_id].has_result:
            evaluation.column(rule_id)
    return [
        edition[rule_id]
        for rule_id in edition
        if rule_id in evaluation.progress and edition[rule_id].has_result
    ]


def values_of(evaluation: Evaluation, rule: Rule) -> list[Any]:
    """Row by row, as computed so far."""
    values = evaluation.pool.python(evaluation.progress[rule.id].column)
    if (count := sum(map(evaluation.pool.size, values))) > MAX_VALUES:
        raise evaluation.edition.error(rule.id, Text(*too_many(count)))
    return plain_values(rule, values)


def plain_values(rule: Rule, values: list[Any]) -> list[Any]:
    """Of a solver's results, only the fields that the rule gives."""
    if rule.kind == "solver":
        values = [value and {name: value.get(name) for name in rule.fields} for value in values]
    return [plain(value) for value in values]


def result_of(evaluation: Evaluation, rule: Rule) -> Json:
    values = values_of(evaluation, rule)
    statuses, row_notes = _rows(evaluation, rule)
    asked_in_full = evaluation.progress[rule.id].done is None
    status = Status(int(rule_statuses(evaluation, rule)[0])) if asked_in_full else max(statuses)
    notes = _gathered(evaluation, rule, statuses, row_notes)
    result = {
        "status": str(status),
        "value": values[0]
        if rule.scope == FACILITY
        else values
        if values or status == Status.NOT_APPLICABLE
        else None,
        "unit": rule.unit,
        "clause": rule.clause,
        "assumptions": sorted({note.text.en for note in notes if note.kind == "assumption" and note.text}),
        "missing": _subjects(notes, "needs_input"),
        "awaiting": _subjects(notes, "needs_judgement"),
        "unverified": _subjects(notes, "unverified"),
        "overrides": _subjects(notes, "override"),
        "reasons": _reasons(notes, status),
        "title": rule.title.to_dict(),
        "symbol": rule.symbol,
        "kind": rule.kind,
        "for": rule.scope or None,
        "force": rule.force,
        "detail": rule.detail,
        "notes": plain(_remarks(evaluation, rule)),
        "reading": plain(rule.reading),
    }
    if rule.scope != FACILITY:
        pairs = zip(row_notes, statuses, strict=True)
        result["row_statuses"] = [str(status) for status in statuses]
        result["row_reasons"] = [_reasons(own, status) for own, status in pairs] if not rule.detail else None
    return result


def notes_of(evaluation: Evaluation, rules: Iterable[Rule]) -> set[Note]:
    return {note for rule in rules for note in _gathered(evaluation, rule, *_rows(evaluation, rule))}


def assumptions_of(notes: Iterable[Note]) -> list[Json]:
    """Each assumption once, with the rules or project keys that made it."""
    subjects: dict[Any, list[str]] = {}
    for note in notes:
        if note.kind == "assumption" and note.text:
            subjects.setdefault(note.text, []).append(note.subject)
    found = [
        {**text.to_dict(), "made_for": sorted(subjects[text], key=natural_key)} for text in sorted(subjects)
    ]
    return sorted(found, key=lambda assumption: natural_key(assumption["made_for"][0]))


def missing_of(evaluation: Evaluation, notes: set[Note], results: dict[str, Json]) -> list[Json]:
    """Each missing input with how to supply it. `required` ones hold the verdict back."""
    found = []
    for path in _subjects(notes, "needs_input"):
        declared = evaluation.edition.vocabulary.find(path)
        needed_by = [rule_id for rule_id, result in results.items() if path in result["missing"]]
        advice = sorted({note.text for note in notes if note[:2] == ("needs_input", path) and note.text})
        found.append(
            {
                "path": path,
                "title": plain(declared and declared.title),
                "type": declared and declared.type,
                "unit": declared and declared.unit,
                "choices": list(declared.choices) if declared else [],
                "help": plain(advice + ([declared.help] if declared and declared.help else [])),
                "required": any(evaluation.edition[rule_id].binding for rule_id in needed_by),
                "needed_by": [rule_id for rule_id in needed_by if not results[rule_id]["detail"]],
            }
        )
    return found


def judgements_of(evaluation: Evaluation, results: dict[str, Json]) -> list[Json]:
    """The questions that arise and the departures from a standard, each with any answers recorded for it."""
    edition, project = evaluation.edition, evaluation.facts.projects[0]
    found = []
    for rule_id, result in results.items():
        rule = edition[rule_id]
        recorded = project.data.get("judgements", {}).get(rule_id, ())
        departs = (rule.kind, rule.force) == ("check", "standard") and result["status"] in (
            "fail",
            "deviation",
        )
        asked = rule.kind == "question" and rule_id in result["awaiting"]
        if recorded or departs or asked:
            answers = [
                {**plain(answer), "stale": is_stale(edition, rule_id, project, answer)} for answer in recorded
            ]
            found.append(
                {
                    "id": rule_id,
                    "question": plain(rule.question),
                    "options": list(rule.options or (True,)),
                    "basis": basis_of(edition, rule_id, project),
                    "answers": answers,
                }
            )
    return found


def rows_of(evaluation: Evaluation, rules: Iterable[Rule]) -> Json:
    """The title and row labels of each scope that has results. Rows with only a number have a null label."""
    edition = evaluation.edition
    scopes = dict.fromkeys(scope for rule in rules for scope in edition.lineage(rule.scope)[-2::-1])
    return {
        scope: {
            "title": edition[scope].title.to_dict(),
            "unit": edition[scope].unit,
            "labels": plain(label_values(evaluation, scope)),
            "within": edition[scope].scope or None,
            "parents": (evaluation.rows(scope).parents + 1).tolist() if edition[scope].scope else None,
        }
        for scope in scopes
    }


def _rows(evaluation: Evaluation, rule: Rule) -> tuple[list[Status], list[frozenset[Note]]]:
    """Rows of a working step that nobody asked for do not apply."""
    progress = evaluation.progress[rule.id]
    tags = spread(progress.column.tags, len(progress.column.values))
    if progress.done is None:
        statuses = row_statuses(evaluation, rule)
    else:
        statuses = np.where(progress.done, evaluation.notes.status(tags), Status.NOT_APPLICABLE)
    return [Status(s) for s in statuses.tolist()], [evaluation.notes.sets[tag] for tag in tags.tolist()]


def _gathered(
    evaluation: Evaluation, rule: Rule, statuses: list[Status], row_notes: list[frozenset[Note]]
) -> set[Note]:
    """The notes of a rule's rows, and of the listing of those rows."""
    listing = evaluation.rows_under(rule.scope, FACILITY)[1] if rule.scope != FACILITY else 0
    of_rows = (_relevant(own, status) for own, status in set(zip(row_notes, statuses, strict=True)))
    return set(evaluation.notes.sets[int(spread(listing, 1)[0])]).union(*of_rows)


def _relevant(notes: frozenset[Note], status: Status) -> frozenset[Note]:
    """What is missing from a row that does not apply is not missing."""
    if status != Status.NOT_APPLICABLE:
        return notes
    return frozenset(note for note in notes if note.kind not in OPEN)


def _subjects(notes: Iterable[Note], kind: str) -> list[str]:
    return sorted({note.subject for note in notes if note.kind == kind}, key=natural_key)


def _reasons(notes: Iterable[Note], status: Status) -> list[Json]:
    kinds = ("out_of_range", str(status)) if status == Status.FAIL else (str(status),)
    return [
        text.to_dict() for text in sorted({note.text for note in notes if note.kind in kinds and note.text})
    ]


def _remarks(evaluation: Evaluation, rule: Rule) -> list[Any]:
    """The notes of the cases taken, then the rule's own."""
    taken = [
        rule.cases[n] for n in sorted(evaluation.progress[rule.id].case_numbers()) if rule.cases and n >= 0
    ]
    return [note for note in dict.fromkeys([*(case.note for case in taken), rule.note]) if note]
