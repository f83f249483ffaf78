"""An edition with its inheritance resolved: plain definitions, and rules built from them on first use."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from threading import get_ident
from typing import Any

from taishin.argument_types import require_text
from taishin.errors import InputError, Place, field_error, nearest
from taishin.language import Text
from taishin.rulebook.formula import Call, Name, Node, names_in, parse_formula, replace_names
from taishin.rulebook.inputs import Input, Vocabulary
from taishin.rulebook.rules import BODIES, BODY_PARTS, FACILITY, Rule, build_rule


@dataclass(frozen=True)
class Reference:
    """A name's meaning: a rule, input, field (of a row), output (of a solver), column, rows or table."""

    kind: str
    scope: str = FACILITY
    rule: str | None = None
    field: str | None = None
    input: Input | None = None


class Edition(Mapping[str, Rule]):
    """Rules by id, in the order written.

    `data` is plain JSON and is all that an edition is: `id`, `title`, `headline`, `terms`, `inputs`, `rules`,
    `layers` (its ancestors and modules, oldest first), `removed` (why, by id), `reasons` (why, by layer and
    id) and `origins` (the layer that last wrote each rule). `places` only serves error messages: by rule id,
    the [file, line] of the rule (under "") and of each formula.
    """

    def __init__(
        self, data: Mapping[str, Any], places: Mapping[str, Any] | None = None, folders: Sequence[Path] = ()
    ) -> None:
        self.folders = list(folders)  # the user's own, with their other editions, clause titles and figures
        self.data = data
        self.id: str = data["id"]
        self.title = Text.of(data["title"])
        self.definitions: Mapping[str, Mapping[str, Any]] = data["rules"]
        self.vocabulary = Vocabulary(data["inputs"])
        self.places = places or {}
        self._rules: dict[str, Rule] = {}
        self._dependencies: dict[str, list[str]] = {}
        self._references: dict[str, Reference | None] = {}
        self._resolving: set[tuple[int, str]] = set()

    @property
    def ancestors(self) -> list[str]:
        """The editions that this one extends, oldest first."""
        return [layer for layer in self.data["layers"] if "@" in layer and layer != self.id]

    def __getitem__(self, rule_id: str) -> Rule:
        if rule_id not in self._rules:
            self._rules[rule_id] = self._build(rule_id)
        return self._rules[rule_id]

    def __contains__(self, rule_id: object) -> bool:
        return rule_id in self.definitions

    def __iter__(self) -> Iterator[str]:
        return iter(self.definitions)

    def __len__(self) -> int:
        return len(self.definitions)

    def rule(self, rule_id: str) -> Rule:
        """Like indexing, for an id that a user typed."""
        require_text("rule", rule_id)
        if rule_id not in self:
            hint = nearest(rule_id, self)
            raise InputError(
                Text(
                    f"{self.id} has no rule {rule_id}; `taishin rules list` shows the ids.{hint.en}",
                    f"{self.id} にルール {rule_id} はありません。"
                    f"一覧は `taishin rules list` で表示できます。{hint.ja}",
                )
            )
        return self[rule_id]

    def place(self, rule_id: str, mentioning: str | None = None) -> Place:
        """Where the rule is written, or the first of its formulas that holds the given text."""
        places = self.places.get(rule_id, {})
        written = next((text for text in places if mentioning and mentioning in text), "")
        return Place(*places.get(mentioning if mentioning in places else written, ()))

    def error(self, rule_id: str, text: Text, mentioning: str | None = None) -> InputError:
        return field_error(rule_id, self.place(rule_id, mentioning), text.en, text.ja)

    def lineage(self, scope: str) -> list[str]:
        """The scope, its parent, and so on up to the facility."""
        scopes = [scope]
        while scopes[-1] != FACILITY:
            scopes.append(self.definitions[scopes[-1]].get("for", FACILITY))
        return scopes

    def source_of(self, rows: str) -> Reference | None:
        """The project list or the table that these rows are, if they are one."""
        formula = self[rows].cases[0].formula
        source = self.resolve(formula.id) if isinstance(formula, Name) else None
        is_list = source and source.input and source.input.type == "list"
        return source if source and (is_list or source.kind == "table") else None

    def resolve(self, name: str) -> Reference | None:
        if name not in self._references:
            # Kept apart from the answers, which threads share: None there would read as an unknown name.
            attempt = (get_ident(), name)
            if attempt in self._resolving:
                return None  # rows defined by their own field must not recurse
            self._resolving.add(attempt)
            try:
                self._references[name] = self._resolve(name)
            finally:
                self._resolving.discard(attempt)
        return self._references[name]

    def dependencies(self, rule_id: str) -> list[str]:
        """The rules that this one names, in any branch, with the rows it is for."""
        if rule_id not in self._dependencies:
            self._dependencies[rule_id] = self._named_by(rule_id)
        return list(self._dependencies[rule_id])

    def _named_by(self, rule_id: str) -> list[str]:
        rule = self[rule_id]
        own_columns = [f"{rule_id}.{column}" for column in rule.table.columns] if rule.table else []
        names = [name for formula in rule.formulas() for name in names_in(formula) if name not in own_columns]
        heads = [name.partition(".")[0] for name in names]
        return [
            head
            for head in dict.fromkeys([rule.scope, *heads])
            if head in self and head not in rule.parameters
        ]

    def upstream(self, rule_id: str) -> list[str]:
        """The rule and all that it can depend on."""
        found, seen = [rule_id], {rule_id}
        for known in found:
            fresh = [other for other in self.dependencies(known) if other not in seen]
            found += fresh
            seen.update(fresh)
        return found

    def _resolve(self, name: str) -> Reference | None:
        head, _, field = name.partition(".")
        if head not in self:
            declared = self.vocabulary.inputs.get(name) or self.vocabulary.find(name)
            return Reference("input", input=declared) if declared else None
        rule = self[head]
        if not field:
            kind = "rule" if rule.has_result else rule.kind
            return None if kind == "template" else Reference(kind, rule.scope, head)
        if rule.table and field in rule.table.columns:
            return Reference("column", FACILITY, head, field)
        if rule.kind == "solver" and field in rule.fields:
            return Reference("output", rule.scope, head, field)
        return self._row_field(rule, field) if rule.kind == "rows" else None

    def _row_field(self, rule: Rule, field: str) -> Reference | None:
        source = self.source_of(rule.id)
        declared = None
        known = field in ("index", "key") or field in rule.fields
        if source and source.input:
            path = f"{source.input.path}[].{field}"
            declared = self.vocabulary.inputs.get(path) or self.vocabulary.find(path)
        elif source and source.rule and (table := self[source.rule].table):
            known = known or field in table.columns
        return Reference("field", rule.id, rule.id, field, declared) if known or declared else None

    def _build(self, rule_id: str) -> Rule:
        definition = self.definitions[rule_id]

        def parse(text: str) -> Node:
            try:
                return parse_formula(text)
            except InputError as error:
                raise self.error(rule_id, error.text, text) from None

        rule = build_rule(rule_id, definition, parse)
        return self._fill_template(rule) if rule.template else rule

    def _fill_template(self, user: Rule) -> Rule:
        template_id = str(user.template)
        template = self.definitions.get(template_id, {})
        if "parameters" not in template or "use" in template:
            text = Text(
                f"{template_id} is not a template; "
                "`use` takes a rule with `parameters` and a body of its own",
                f"{template_id} はひな形ではありません。"
                "`use` には `parameters` と本体を持つルールを指定してください",
            )
            raise self.error(user.id, text)
        if set(user.arguments) != set(template["parameters"]):
            wanted = ", ".join(template["parameters"])
            raise self.error(
                user.id,
                Text(
                    f"`with` must give exactly {wanted}", f"`with` には {wanted} を過不足なく指定してください"
                ),
            )
        self[template_id]  # a faulty formula is reported at the template
        taken = (*BODIES, *BODY_PARTS, "reading", "provenance", "source", "unit", "round", "applies")
        inherited = {key: template[key] for key in taken if key in template}
        own = {
            key: value
            for key, value in self.definitions[user.id].items()
            if key not in ("with", "applies", "label")
        }
        rule = build_rule(
            user.id, {**inherited, **own}, lambda text: replace_names(parse_formula(text), user.arguments)
        )
        if user.applies and rule.applies:
            return replace(rule, applies=Call("and", (user.applies, rule.applies)))
        return replace(rule, applies=user.applies or rule.applies)
