"""The table of design conditions that a calculation report carries, filled in for one project."""

from typing import Any

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import Status, spread
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json
from taishin.evaluation.statuses import rule_statuses
from taishin.language import Text
from taishin.rulebook.conditions import condition_rows
from taishin.rulebook.inputs import Input


def conditions_of(evaluation: Evaluation) -> Json:
    """A row is left out when its `when` rule is false, or when nothing that it shows applies."""
    edition, table = evaluation.edition, evaluation.edition.data.get("conditions")
    filled = []
    for row in condition_rows(edition):
        condition = _shown(evaluation, row.when) if row.when else None
        if condition and (condition["value"] is False or condition["status"] == "not_applicable"):
            continue
        shown = (_shown(evaluation, name) for name in row.show)
        if values := [value for value in shown if value["status"] != "not_applicable"]:
            filled.append(
                {
                    "key": row.key,
                    "group": row.group.to_dict(),
                    "heading": row.heading.to_dict(),
                    "values": values,
                }
            )
    return {"conditions_title": edition[table].title.to_dict() if table else None, "conditions": filled}


def _shown(evaluation: Evaluation, name: str) -> Json:
    edition = evaluation.edition
    declared = None if name in edition else edition.vocabulary.find(name)
    if declared:
        column, title, symbol, unit = evaluation.facts.project_key(name), declared.title, None, declared.unit
        statuses = spread(evaluation.notes.status(column.tags), 1)
    else:
        rule = edition[name]
        column, title, symbol, unit = evaluation.column(name), rule.title, rule.symbol, rule.unit
        statuses = rule_statuses(evaluation, rule)
    value = plain(evaluation.pool.python(column)[0])
    return {
        "id": name,
        "title": title.to_dict(),
        "symbol": symbol,
        "status": str(Status(int(statuses[0]))),
        "value": value,
        "unit": unit,
        "words": _words(value, edition.data["terms"], declared),
    }


def _words(value: Any, terms: Json, declared: Input | None) -> dict[str, str] | None:
    if isinstance(value, dict):
        return Text.of(value).to_dict()
    items = value if isinstance(value, list) else [value]
    if not items or not all(isinstance(item, str) for item in items):
        return None
    if declared and declared.type == "text":
        return Text.of(value).to_dict()
    spellings = declared.choices if declared else {}
    texts = [
        Text.of(terms.get(item) or {"en": item, "ja": next(iter(spellings.get(item, ())), item)})
        for item in items
    ]
    return {"en": ", ".join(text.en for text in texts), "ja": "、".join(text.ja for text in texts)}
