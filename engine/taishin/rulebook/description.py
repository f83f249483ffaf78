"""A rule as plain JSON, for showing it and for setting two editions side by side."""

from typing import Any

from taishin.language import Text
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import Call, Constant, Node
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Case, Rule, Table

Json = dict[str, Any]


def describe_rule(edition: Edition, rule_id: str) -> Json:
    """Everything about one rule. Every key is always there, and null or empty where the rule has none."""
    rule = edition.rule(rule_id)
    return {
        "id": rule.id,
        "edition": edition.id,
        "origin": edition.data["origins"][rule.id],
        **outline_of(rule),
        "why": as_json(rule.why),
        "depends_on": edition.dependencies(rule.id),
        "examples": [dict(example) for example in rule.examples],
    }


def outline_of(rule: Rule) -> Json:
    """What the rule says, apart from where it was written, why, and its examples."""
    return {
        "kind": rule.kind,
        "title": rule.title.to_dict(),
        "clause": rule.clause,
        "symbol": rule.symbol,
        "unit": rule.unit,
        "expects": {format_formula(name): unit for name, unit in rule.expects},
        "for": rule.scope or None,
        "force": rule.force,
        "applies": _written(rule.applies),
        "round": rule.round,
        "detail": rule.detail,
        "overridable": rule.overridable,
        "provenance": rule.provenance,
        "source": as_json(rule.source),
        "reading": as_json(rule.reading),
        "note": as_json(rule.note),
        "cases": [] if rule.table else [_case(case) for case in rule.cases],
        "table": _table(rule, rule.table) if rule.table else None,
        "question": _question(rule) if rule.question else None,
        "solver": _solver(rule) if rule.solver else None,
        "fields": dict(rule.fields),
        "label": _written(rule.label),
        "parameters": list(rule.parameters),
        "template": rule.template,
    }


def as_json(value: Any) -> Any:
    """A table cell, a literal or a text."""
    if isinstance(value, tuple):
        return [as_json(item) for item in value]
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return value.to_dict() if isinstance(value, Text) else value


def _case(case: Case) -> Json:
    return {
        "when": _written(case.when),
        "outcome": case.refusal or "formula",
        "formula": _written(case.formula),
        "value": _literal(case.formula),
        "reason": as_json(case.reason),
        "needs": list(case.needs),
        "assume": as_json(case.assume),
        "note": as_json(case.note),
    }


def _literal(node: Node | None) -> Any:
    """The value of a formula that is no more than a value, so that its words can be translated."""
    if isinstance(node, Call) and node.op == "List":
        items = [_literal(item) for item in node.args]
        return None if None in items else items
    return as_json(node.value) if isinstance(node, Constant) else None


def _table(rule: Rule, table: Table) -> Json:
    lookup = rule.cases[0].formula if rule.cases else None
    return {
        "by": [format_formula(key) for key in lookup.args[1:]] if isinstance(lookup, Call) else [],
        "keys": table.keys,
        "columns": list(table.columns),
        "units": dict(table.units),
        "rows": as_json(table.rows),
    }


def _question(rule: Rule) -> Json:
    return {
        "text": as_json(rule.question),
        "options": as_json(rule.options),
        "accept": as_json(rule.accept),
        "about": [format_formula(formula) for formula in rule.about],
    }


def _solver(rule: Rule) -> Json:
    arguments = {name: format_formula(formula) for name, formula in rule.arguments.items()}
    return {"name": rule.solver, "with": arguments, "optional": list(rule.optional)}


def _written(node: Node | None) -> str | None:
    return None if node is None else format_formula(node)
