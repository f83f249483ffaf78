"""Laying an edition's files over its parent and its modules, to give one set of plain definitions."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from taishin.errors import Place, field_error, nearest
from taishin.readers.yaml_document import Items, line_of
from taishin.rulebook.folders import Catalogue, read_document, rule_files
from taishin.rulebook.rules import BODIES, BODY_PARTS
from taishin.rulebook.table_amendment import amend_table, check_table

MAX_ANCESTRY = 30
_FORMULA_KEYS = ("formula", "check", "rows", "applies", "label", "when", "otherwise")


@dataclass
class Draft:
    """An edition while its layers are applied."""

    catalogue: Catalogue
    rules: dict[str, dict[str, Any]] = field(default_factory=dict)
    places: dict[str, dict[str, list[Any]]] = field(default_factory=dict)
    origins: dict[str, str] = field(default_factory=dict)
    creators: dict[str, str] = field(default_factory=dict)
    removed: dict[str, Any] = field(default_factory=dict)
    reasons: dict[str, dict[str, Any]] = field(default_factory=dict)  # by layer, each rule's `why`
    terms: dict[str, Any] = field(default_factory=dict)
    heading: dict[str, Any] = field(default_factory=dict)
    layers: list[str] = field(default_factory=list)

    def apply_edition(self, edition_id: str, below: tuple[str, ...] = ()) -> None:
        file = self.catalogue.editions[edition_id]
        heading = read_document(file, "edition")
        below = (*below, edition_id)
        if "extends" in heading:
            parent = str(heading["extends"])
            parent = parent if "@" in parent else f"{edition_id.partition('@')[0]}@{parent}"
            self._check_link(
                parent, self.catalogue.editions, below, Place(str(file), line_of(heading, "extends"))
            )
            self.apply_edition(parent, below)
        # The parent's reasons explain its own changes, not this edition's.
        self.rules = {key: {k: v for k, v in rule.items() if k != "why"} for key, rule in self.rules.items()}
        self.removed = {}
        for module in heading.get("without", ()):
            self._check_link(module, self.layers, (), Place(str(file), line_of(heading, "without")))
            self.layers.remove(module)
            for rule_id in [key for key in self.rules if self.creators[key] == module]:
                del self.rules[rule_id]
        self._apply_files(edition_id, file, heading, below)
        self.heading.update(_plain(heading))

    def _apply_files(self, layer: str, file: Path, heading: Any, below: tuple[str, ...]) -> None:
        for module in heading.get("imports", ()):
            self._check_link(
                module, self.catalogue.modules, below, Place(str(file), line_of(heading, "imports"))
            )
            if module not in self.layers:
                module_file = self.catalogue.modules[module]
                self._apply_files(
                    module, module_file, read_document(module_file, "edition"), (*below, module)
                )
        self.layers.append(layer)
        written: dict[str, Place] = {}
        for rule_file in rule_files(file):
            document = read_document(rule_file, "rules")
            self.terms.update(_plain(document.pop("terms", {})))
            for rule_id, entry in document.items():
                place = Place(str(rule_file), line_of(document, rule_id))
                if written.setdefault(rule_id, place) != place:
                    raise field_error(
                        rule_id,
                        place,
                        f"duplicate rule, also at {written[rule_id]}; keep one of the two",
                        f"{written[rule_id]} と重複しています。どちらか一方にしてください",
                    )
                self._apply_entry(layer, rule_id, entry, place)

    def _apply_entry(self, layer: str, rule_id: str, entry: Any, place: Place) -> None:
        places = {"": [place.file, place.line]}
        patch = _plain(_formulas_as_text(entry, places, place.file))
        bodies = [body for body in BODIES if patch.get(body) is not None]
        replaces = "@" not in layer and bodies and "title" in patch
        inherited = {} if replaces else self.rules.get(rule_id, {})
        if not inherited and not (bodies and patch.get("title") and patch.get("clause")):
            hint = nearest(rule_id, self.rules)
            raise field_error(
                rule_id,
                place,
                f"no such rule is inherited, and a new rule needs a title, a clause and a body.{hint.en}",
                f"継承元にこのルールはありません。新しいルールには title、clause と本体が必要です。{hint.ja}",
            )
        if patch.get("why"):
            self.reasons.setdefault(layer, {})[rule_id] = patch["why"]
        if patch.pop("removed", False):
            self.rules.pop(rule_id, None)
            self.removed[rule_id] = patch.get("why")
            return
        if "table" in bodies and "columns" not in patch["table"]:
            patch["table"] = amend_table(rule_id, inherited.get("table"), patch["table"], place)
        if bodies:
            inherited = {k: v for k, v in inherited.items() if k not in (*BODIES, *BODY_PARTS, "examples")}
        rule = {key: value for key, value in {**inherited, **patch}.items() if value is not None}
        check_shape(rule_id, rule, place)
        self.rules[rule_id] = rule
        self.places[rule_id] = places if bodies else {**places, **self.places[rule_id]}
        self.origins[rule_id] = layer
        self.creators[rule_id] = self.creators[rule_id] if inherited else layer

    @staticmethod
    def _check_link(name: str, known: Any, below: tuple[str, ...], place: Place) -> None:
        if name in below or len(below) > MAX_ANCESTRY:
            path = " -> ".join((*below, name))
            raise field_error(
                name,
                place,
                f"a cycle, or more than {MAX_ANCESTRY} steps ({path}); remove one link",
                f"循環しているか、{MAX_ANCESTRY} 段を超えています（{path}）。参照を外してください",
            )
        if name not in known:
            options = ", ".join(known)
            raise field_error(
                name, place, f"not found; use one of: {options}", f"見つかりません。候補: {options}"
            )


def check_shape(rule_id: str, rule: dict[str, Any], place: Place) -> None:
    bodies = [body for body in BODIES if body in rule]
    if len(bodies) != 1 or "title" not in rule or "clause" not in rule:
        options = ", ".join(BODIES)
        raise field_error(
            rule_id,
            place,
            f"a rule has a title, a clause and exactly one of: {options}",
            f"ルールには title、clause と、次のうち 1 つだけが必要です: {options}",
        )
    body = rule[bodies[0]]
    if bodies[0] in ("cases", "check") and isinstance(body, list) and any("when" not in c for c in body[:-1]):
        raise field_error(
            rule_id,
            place,
            "only the last case may go without `when`",
            "`when` を省けるのは最後の場合だけです",
        )
    if "table" in rule:
        check_table(rule_id, rule["table"], place)


def _formulas_as_text(entry: Any, places: dict[str, list[Any]], file: str | None) -> dict[str, Any]:
    """`formula: 0.30` and `clause: 2.10` are text, as written. Each formula's line goes into `places`."""

    def text(container: Any, key: Any) -> Any:
        value = container[key]
        if isinstance(value, Items):  # `formula: [a, b]` is a list formula that YAML took apart
            parts = (repr(item) if n in value.quoted else str(item) for n, item in enumerate(value))
            value = f"[{', '.join(parts)}]"
        if value is not None:
            places.setdefault(str(value), [file, line_of(container, key)])
        return None if value is None else str(value)

    converted = dict(entry)
    for key, value in entry.items():
        if key in ("cases", "check") and isinstance(value, list):
            converted[key] = [_formulas_as_text(case, places, file) for case in value]
        elif key in _FORMULA_KEYS:
            converted[key] = text(entry, key)
        elif key in ("clause", "unit") and value is not None:
            converted[key] = str(value)
        elif key == "with" and value:
            converted[key] = {name: text(value, name) for name in value}
        elif key == "about" and value:
            converted[key] = [text(value, position) for position in range(len(value))]
        elif key == "table" and value and "by" in value:
            converted[key] = {**value, "by": [text(value["by"], i) for i in range(len(value["by"]))]}
    return converted


def _plain(document: Any) -> Any:
    return json.loads(json.dumps(document))
