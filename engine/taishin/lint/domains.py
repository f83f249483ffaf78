"""The values that a formula can take: a list of them where that is known, and bounds otherwise.

Every answer errs on the wide side. The domain of a list is that of its items.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from taishin.lint.guards import case_guards
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import TABLE_FUNCTIONS, Call, Constant, Name, Node, walk
from taishin.rulebook.inputs import Input
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Rule

MAX_LISTED = 200
_AS_FIRST = (
    *("Outer", "Keyed", "Largest", "Smallest", "First", "Last", "Each", "At", "AtLargest", "AtSmallest"),
    *("Intersection", "Complement"),
)
# Not negative where their arguments are not.
_SIGN_KEEPING = ("Min", "Max", "Mean", "Sum", "+", "*", "/", "**", "ceiling", "floor", "Round", "rad", "deg")


@dataclass(frozen=True)
class Domain:
    seen: tuple[Any, ...] = ()  # values that it can take
    closed: bool = False  # it takes no others
    low: float = -math.inf
    high: float = math.inf
    excluded: tuple[float, ...] = ()  # bounds that are not themselves allowed
    whole: bool = False

    def allows(self, number: Any) -> bool:
        inside = self.low <= float(number) <= self.high and float(number) not in self.excluded
        return inside and (not self.whole or number == int(number))


ANYTHING = Domain()


def listed(values: Iterable[Any]) -> Domain:
    seen = tuple(dict.fromkeys(item for value in values for item in _items(value)))
    if seen and all(isinstance(value, float) for value in seen):
        return Domain(seen, True, min(seen), max(seen))
    return Domain(seen, True)


def _items(value: Any) -> list[Any]:
    if isinstance(value, tuple):
        return [item for each in value for item in _items(each)]
    return [] if value is None else [value]


def either(domains: Iterable[Domain]) -> Domain:
    parts = [domain for domain in domains if domain.seen or not domain.closed]
    union = listed(part.seen for part in parts)
    if all(part.closed for part in parts):
        return union
    low, high = min(part.low for part in parts), max(part.high for part in parts)
    excluded = tuple(x for x in (low, high) if math.isfinite(x) and not any(p.allows(x) for p in parts))
    return Domain(union.seen, False, low, high, excluded, all(part.whole for part in parts))


def of_input(declared: Input) -> Domain:
    if declared.type in ("choice", "choices"):
        return listed(declared.choices)
    if declared.type == "boolean":
        return listed((True, False))
    low = max(bound for bound in (declared.min, declared.above, -math.inf) if bound is not None)
    high = min(bound for bound in (declared.max, declared.below, math.inf) if bound is not None)
    excluded = tuple(bound for bound in (declared.above, declared.below) if bound is not None)
    domain = Domain((), False, low, high, excluded, declared.type == "integer")
    if domain.whole and high - low < MAX_LISTED:
        return listed(float(n) for n in range(math.ceil(low), math.floor(high) + 1) if domain.allows(n))
    return domain


class Domains:
    """For one edition. With `inputs_only`, nothing is assumed of the value of a rule."""

    def __init__(self, edition: Edition, inputs_only: bool = False) -> None:
        self.edition = edition
        self.inputs_only = inputs_only
        self._rules: dict[str, Domain] = {}

    def fixed(self, node: Node) -> Node | None:
        """The constant, or the list of constants, that a name stands for."""
        rule = self.edition.get(node.id) if isinstance(node, Name) and not self.inputs_only else None
        if (
            rule
            and rule.kind == "value"
            and len(rule.cases) == 1
            and not (rule.overridable or rule.cases[0].when)
        ):
            formula = rule.cases[0].formula
            if formula and rule.round is None and not any(isinstance(part, Name) for part in walk(formula)):
                return formula
        return None

    def of(self, node: Node) -> Domain:
        if isinstance(node, Constant):
            return listed([node.value])
        if isinstance(node, Name):
            return self._of_name(node.id)
        op, args = node.op, node.args
        if op in _AS_FIRST:
            return self.of(args[0])
        if op in ("If", "List", "Union"):
            return either(map(self.of, args[op == "If" :]))
        if op in ("Count", "Size", "Range"):
            return Domain(low=int(op == "Range"), whole=True)
        if op in TABLE_FUNCTIONS:
            cells = self._of_column(*format_formula(args[0]).split(".", 1))
            return cells if op == "Lookup" else Domain(low=cells.low, high=cells.high)
        if op in ("Abs", "sqrt", "exp"):
            return Domain(low=0)
        if op in _SIGN_KEEPING:
            parts = [self.of(each) for each in (args[:1] if op in ("Mean", "Sum", "**", "Round") else args)]
            if op in ("Min", "Max", "Mean"):
                pick = min if op == "Min" else max
                return Domain(low=pick(part.low for part in parts), high=pick(part.high for part in parts))
            low = 0 if all(part.low >= 0 for part in parts) else -math.inf
            return Domain(low=low, whole=op in ("ceiling", "floor"))
        return ANYTHING

    def of_rule(self, rule: Rule) -> Domain:
        if rule.id not in self._rules:
            self._rules[rule.id] = self._of_outcomes(rule)
        return self._rules[rule.id]

    def _of_outcomes(self, rule: Rule) -> Domain:
        from taishin.lint.logic import Logic

        if rule.kind == "question":
            return listed(rule.options)
        source = self.edition.source_of(rule.id) if rule.kind == "rows" else None
        if source and source.kind == "table":
            return self._of_column(str(source.rule), "key")
        if not rule.cases or source:
            return ANYTHING
        parts = []
        for case, guards in zip(rule.cases, case_guards(rule), strict=True):
            domain = self.of(case.formula) if case.formula else listed(())
            if guards and isinstance(case.formula, Name) and any(isinstance(v, str) for v in domain.seen):
                # A word that an earlier case has taken does not get this far.
                tests = {word: Call("==", (case.formula, Constant(word))) for word in domain.seen}
                logic = Logic(self, [*guards, *tests.values()])
                domain = replace(domain, seen=tuple(w for w in tests if logic.may_hold([*guards, tests[w]])))
            parts.append(domain)
        union = either(parts)
        if (rule.overridable or rule.round is not None) and not any(isinstance(v, str) for v in union.seen):
            return Domain(low=0) if union.low >= 0 and not rule.overridable else ANYTHING
        return union

    def _of_name(self, name: str) -> Domain:
        reference = self.edition.resolve(name)
        if reference and reference.input:
            return of_input(reference.input)
        if reference and reference.field == "index":
            return Domain(low=1, whole=True)
        if reference is None or self.inputs_only or reference.kind not in ("rule", "field"):
            return ANYTHING
        rule = self.edition[str(reference.rule)]
        if reference.field in (None, "key"):
            return self.of_rule(rule)
        source = self.edition.source_of(rule.id)
        is_table = source and source.kind == "table" and reference.field not in rule.fields
        return self._of_column(str(source.rule), str(reference.field)) if source and is_table else ANYTHING

    def _of_column(self, name: str, column: str) -> Domain:
        table = self.edition[name].table if name in self.edition and not self.inputs_only else None
        if table is None:
            return ANYTHING
        position = table.columns.index(column) if column in table.columns else 0
        return listed(row[position] for row in table.rows)
