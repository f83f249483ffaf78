"""The rules in which two editions differ."""

from taishin.comparison.cells import changed_cells
from taishin.comparison.reasons import borrowed_reasons, related, stated_reasons
from taishin.comparison.substance import aspects_of_substance
from taishin.rulebook.description import Json, as_json, outline_of
from taishin.rulebook.edition import Edition
from taishin.rulebook.printing import natural_key

_RANKS = {"changed": 0, "added": 0, "removed": 0, "renumbered": 1, "reworded": 2}


def compare_editions(old: Edition, new: Edition) -> list[Json]:
    """One entry for each rule that differs: changes of substance, then renumbering, then rewording.

    `aspects` names the keys in which `old` and `new` differ; of a changed rule, only those of substance.
    `why_from` names the rule whose reason is given, where the rule has none of its own.
    """
    reasons = stated_reasons(old, new)
    entries = (_change(old, new, rule_id, rule_id in reasons) for rule_id in dict.fromkeys((*new, *old)))
    changes = [entry for entry in entries if entry]
    substantial = {change["id"] for change in changes if _RANKS[change["kind"]] == 0}
    lenders: dict[str, str] = {}
    if related(old, new):
        lenders = borrowed_reasons(old, substantial, reasons) | borrowed_reasons(new, substantial, reasons)
    for change in changes:
        lender = lenders.get(change["id"])
        change |= {"why": as_json(reasons.get(lender or change["id"])), "why_from": lender}
    return sorted(changes, key=lambda change: (_RANKS[change["kind"]], natural_key(change["clause"])))


def _change(old: Edition, new: Edition, rule_id: str, has_reason: bool) -> Json | None:
    was, now = old.get(rule_id), new.get(rule_id)
    before, after = outline_of(was) if was else None, outline_of(now) if now else None
    if was is None or now is None or before is None or after is None:
        return _entry(rule_id, "added" if now else "removed", before, after, [], [])
    # By repr, since true equals 1 in Python.
    differing = [key for key in after if repr(before[key]) != repr(after[key])]
    if not differing:
        return None
    substance = list(aspects_of_substance(was, now, bool(now.table) and _gives_rows(new, rule_id)))
    # Only its author can say whether other words ask another question, and does so by giving a reason.
    if has_reason and was.question != now.question and "question" not in substance:
        substance.append("question")
    kind = "changed" if substance else "renumbered" if "clause" in differing else "reworded"
    cells = changed_cells(was.table, now.table) if was.table and now.table else []
    return _entry(rule_id, kind, before, after, substance or differing, cells)


def _entry(
    rule_id: str, kind: str, old: Json | None, new: Json | None, aspects: list[str], cells: list[Json]
) -> Json:
    latest = new or old or {}
    return {
        "id": rule_id,
        "kind": kind,
        **{key: latest[key] for key in ("title", "clause", "detail")},
        "aspects": aspects,
        "old": old,
        "new": new,
        "cells": cells,
    }


def _gives_rows(edition: Edition, table_id: str) -> bool:
    return any(definition.get("rows") == table_id for definition in edition.definitions.values())
