"""What the linter reports."""

from dataclasses import dataclass
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import Node, parse_formula, walk


@dataclass(frozen=True)
class Finding:
    kind: str
    id: str | None  # of the rule or project key
    place: Place
    problem: Text
    proved: bool = True  # False where the matter could not be settled either way
    edition: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "edition": self.edition,
            "id": self.id,
            "place": str(self.place),
            "problem": self.problem.to_dict(),
        }


def place_of(edition: Edition, rule_id: str, part: Node | None = None) -> Place:
    """The line of the rule's formula that is, or else holds, this part; failing that, the rule's own."""
    trees = {text: _parsed(text) for text in edition.places.get(rule_id, ()) if text and part}
    exact = (text for text, tree in trees.items() if tree == part)
    holding = (text for text, tree in trees.items() if tree and part and part in walk(tree))
    return edition.place(rule_id, next(exact, None) or next(holding, None))


def _parsed(text: str) -> Node | None:
    try:
        return parse_formula(text)
    except InputError:
        return None
