"""Whether the units in a rule agree, in dimension and in scale.

A bare number takes the unit of what it is added to or compared with. As a factor it is a pure number, unless
it is a conversion such as 1000 or 980. Some numbers may be either, so a formula has a set of readings, and
one of them must fit.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import product

from taishin.language import Text
from taishin.lint.dimensions import PURE, Unit, number_in, parse_unit
from taishin.lint.findings import Finding, place_of
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import COMPARISONS, TABLE_FUNCTIONS, Call, Constant, Name, Node, walk
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Rule

MAX_READINGS = 64
_CURE = Text(
    "convert, or declare an empirical formula with `expects`",
    "換算するか、経験式なら `expects` を書いてください",
)
_MAY_BE = {
    **dict.fromkeys((980.0, 981.0, 980.665), "gal"),
    **dict.fromkeys((9.8, 9.81, 9.80665), "m/s^2"),
    **{size: f"1/{size}" for size in (0.01, 0.1, 10.0, 100.0, 24.0, 60.0, 3600.0, 86400.0)},
    180.0: "deg",
}
_ALIKE = ("+", "-", "Min", "Max", "Union", "Intersection", "Complement")
_AS_FIRST = (
    *("neg", "Abs", "floor", "ceiling", "Round", "Outer", "Keyed", "Sum", "Mean", "Largest", "Smallest"),
    *("First", "Last", "Each", "At", "AtLargest", "AtSmallest"),
)
_OF_PURE = ("exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "deg")


@dataclass(frozen=True)
class Measure:
    readings: tuple[Unit, ...] = (PURE,)  # none when it is unknown, or already reported
    bare: bool = False

    def fits(self, unit: Unit) -> bool:
        return self.bare or not self.readings or any(unit.same(reading) for reading in self.readings)

    def __str__(self) -> str:
        return str(self.readings[0])


_UNKNOWN, _BARE = Measure(()), Measure(bare=True)


def disagreements(rule: Rule, edition: Edition) -> Iterator[Finding]:
    check = _Check(rule, edition)
    check.declarations()
    if rule.kind != "template":  # checked in each rule that uses it, with the parameters filled in
        check.body()
    yield from check.found


def _measure(text: object) -> Measure:
    unit = parse_unit(str(text or ""))
    return Measure((unit,)) if unit else _UNKNOWN


def _number(value: float) -> Measure:
    exponent = math.log10(abs(value)) if value else 0
    if abs(exponent) >= 3 and math.isclose(exponent, round(exponent)):
        return Measure((Unit((), -round(exponent)),), bare=True)
    if value and value % 1000 == 0:  # 6000 may be 6 and a conversion
        return Measure((PURE, *_number(1000).readings), bare=True)
    return Measure((PURE, *_measure(_MAY_BE[value]).readings), bare=True) if value in _MAY_BE else _BARE


@dataclass
class _Check:
    rule: Rule
    edition: Edition
    found: list[Finding] = field(default_factory=list)
    plain_numbers: tuple[Node, ...] = ()  # what `expects` lists

    def report(self, part: Node | None, en: str, ja: str, proved: bool = True) -> Measure:
        place = place_of(self.edition, self.rule.id, part)
        self.found.append(Finding("unit", self.rule.id, place, Text(en, ja), proved))
        return _UNKNOWN

    def declarations(self) -> None:
        rule = self.rule
        columns = rule.table.units if rule.table else {}
        for text in (rule.unit or "", *rule.fields.values(), *columns.values(), *dict(rule.expects).values()):
            if (unit := parse_unit(str(text))) is None:
                en = f"the unit {text} cannot be read; write it like kN*m or kN/m^2"
                self.report(None, en, f"単位 {text} を読めません。kN*m や kN/m^2 のように書いてください")
            elif names := ", ".join(unit.foreign):
                en = f"{names} is not a known unit, so it agrees only with itself"
                self.report(
                    None, en, f"{names} は未知の単位のため、同じ表記とだけ一致するものとしました", False
                )
        for name in columns:
            if rule.table and name not in rule.table.columns:
                self.report(
                    None, f"`units` names {name}, which is no column", f"`units` の {name} は列にありません"
                )

    def body(self) -> None:
        rule = self.rule
        parts = {part for formula in rule.formulas() for part in walk(formula)} if rule.expects else set()
        for node, text in rule.expects:
            written = format_formula(node)
            if written in rule.arguments or node in parts:
                self.require(rule.arguments.get(written, node), text)
            else:
                en = f"`expects` names {written}, which the rule does not use"
                self.report(None, en, f"`expects` の {written} はこのルールで使われていません")
        self.plain_numbers = () if rule.solver else tuple(node for node, _ in rule.expects)
        for node in filter(None, (rule.applies, *(case.when for case in rule.cases), *rule.about)):
            self.of(node)
        for formula in filter(None, (case.formula for case in rule.cases)):
            measure = self.of(formula)
            if rule.kind == "value" and not (rule.expects and measure.fits(PURE)):
                self.require(formula, rule.unit, measure, is_result=True)
        expected = {format_formula(node) for node, _ in rule.expects}
        unchecked = [name for name, node in rule.arguments.items() if not self.of(node).fits(PURE)]
        if names := ", ".join(name for name in unchecked if name not in expected):
            en = f"the units that the solver takes for {names} are not declared under `expects`"
            self.report(None, en, f"ソルバーの引数 {names} の単位が `expects` にありません", False)

    def require(
        self, node: Node, text: object, found: Measure | None = None, is_result: bool = False
    ) -> None:
        found, wanted = found or self.of(node), _measure(text)
        if wanted.readings and not found.fits(wanted.readings[0]):
            part, unit = format_formula(node), text or 1
            en, ja = (
                (f"the rule's unit is {unit}", "ルールの単位")
                if is_result
                else (f"{unit} is wanted", "必要な単位")
            )
            self.report(
                node,
                f"`{part}` is in {found}, but {en}; {_CURE.en}",
                f"`{part}` の単位は {found} ですが、{ja}は {unit} です。{_CURE.ja}",
            )

    def of(self, node: Node) -> Measure:
        if node in self.plain_numbers:
            return _BARE
        if isinstance(node, Constant):
            return _number(node.value) if isinstance(node.value, float) else _BARE
        if isinstance(node, Name):
            return self.declared(node.id)
        op, args = node.op, node.args
        if op in TABLE_FUNCTIONS:
            return self.table(node)
        if op in _OF_PURE or op == "rad":
            self.require(
                args[0], "deg" if op == "rad" else "rad" if op in ("sin", "cos", "tan", "deg") else ""
            )
            return _measure("deg" if op == "deg" else "")
        if op in ("**", "sqrt"):
            return self.power(args[0], args[1] if op == "**" else Constant(0.5))
        parts = [self.of(argument) for argument in args]
        if op in ("*", "/"):
            pairs = product(parts[0].readings, parts[1].readings)
            readings = dict.fromkeys(a * b ** (1 if op == "*" else -1) for a, b in pairs)
            return Measure(tuple(readings)[:MAX_READINGS], parts[0].bare and parts[1].bare)
        if op in _ALIKE or op == "If":
            return self.alike(node, parts[op == "If" :])
        if op == "List":  # a solver may take a list of unlike things
            return _common(parts) or _UNKNOWN
        if op in (*COMPARISONS, "in", "not in", "atan2"):
            named = [self.declared(each.id) for each in args if isinstance(each, Name)]
            self.alike(node, named if len(named) == len(args) else parts)
        return parts[0] if op in _AS_FIRST else Measure()

    def alike(self, node: Call, parts: list[Measure]) -> Measure:
        if common := _common(parts):
            return common
        units = dict.fromkeys(str(part) for part in parts if part.readings and not part.bare)
        part = format_formula(node)
        return self.report(
            node,
            f"`{part}` mixes {' and '.join(units)}; {_CURE.en}",
            f"`{part}` で単位 {' と '.join(units)} が混在しています。{_CURE.ja}",
        )

    def power(self, base: Node, power: Node) -> Measure:
        measure, exponent = self.of(base), number_in(power)
        if exponent is None:
            self.require(base, "", measure)
            self.require(power, "")
            return _BARE if measure.bare else Measure()
        if (size := number_in(base)) == 10 and abs(exponent) < 100:
            return _number(size**exponent)
        return Measure(tuple(reading**exponent for reading in measure.readings), measure.bare)

    def table(self, call: Call) -> Measure:
        name, _, column = format_formula(call.args[0]).partition(".")
        owner = self.edition[name]
        assert owner.table
        for key, argument in zip(owner.table.columns, call.args[1:], strict=False):
            self.require(argument, owner.table.units.get(key))
        is_value = owner.kind == "value" and column == owner.table.columns[-1]
        return _measure(owner.table.units.get(column, owner.unit if is_value else ""))

    def declared(self, name: str) -> Measure:
        reference = self.edition.resolve(name)
        if reference is None or (reference.input and reference.input.type == "file"):
            return _UNKNOWN
        if reference.input:
            return _measure(reference.input.unit)
        owner = self.edition[str(reference.rule)]
        if reference.kind == "rule":
            return _measure(owner.unit)
        if reference.field in owner.fields or reference.field in (None, "index"):
            return _measure(owner.fields.get(str(reference.field)))
        source = self.edition.source_of(owner.id)
        if source and source.kind == "table" and (table := self.edition[str(source.rule)].table):
            return _measure(
                table.units.get(table.columns[0] if reference.field == "key" else str(reference.field))
            )
        formula = owner.cases[0].formula
        return _Check(owner, self.edition).of(formula) if formula else _UNKNOWN


def _common(parts: Iterable[Measure]) -> Measure | None:
    """The readings that all share, or None when there is none."""
    firm = [part for part in parts if not part.bare]
    known = [part for part in firm if part.readings]
    if not known:
        return _UNKNOWN if firm else _BARE
    shared = tuple(reading for reading in known[0].readings if all(part.fits(reading) for part in known))
    return Measure(shared) if shared else None
