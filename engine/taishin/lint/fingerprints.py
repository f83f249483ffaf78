"""Telling when a rule is inherited with nothing changed in or behind it, so that it is checked once."""

import hashlib
import json
from graphlib import TopologicalSorter

from taishin.rulebook.edition import Edition

_WORDING = ("title", "clause", "symbol", "why", "reading", "note", "source", "examples")


def fingerprints(edition: Edition) -> dict[str, str]:
    """By rule: a digest of what it does, and of all that it can depend on."""
    graph = {rule_id: edition.dependencies(rule_id) for rule_id in edition}
    found: dict[str, str] = {}
    for rule_id in TopologicalSorter(graph).static_order():
        content = json.dumps([rule_id, substance(edition, rule_id), [found[each] for each in graph[rule_id]]])
        found[rule_id] = hashlib.sha256(content.encode()).hexdigest()
    return found


def substance(edition: Edition, rule_id: str) -> str:
    """What the rule itself does, with its template."""
    written = [edition.definitions[each] for each in (rule_id, edition[rule_id].template) if each]
    return json.dumps(
        [{key: value for key, value in each.items() if key not in _WORDING} for each in written]
    )
