"""Finding values that make some conditions hold, or proving that there are none.

SymPy brings each comparison to the form `quantity < threshold`. The thresholds cut a quantity into points and
open intervals, within which no condition changes, so trying one value of each is exhaustive. Quantities are
varied independently. "There are none" is therefore a proof, while values that are found may contradict each
other, unless `is_real` confirms them.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import sympy

from taishin.comparison.proof import TESTS, threshold_of
from taishin.language import Text
from taishin.lint.guards import NO_VALUE
from taishin.rulebook.formula import COMPARISONS, Call, Constant, Name, Node, names_in
from taishin.rulebook.printing import format_formula, format_number
from taishin.rulebook.table_amendment import key_text

if TYPE_CHECKING:
    from taishin.lint.domains import Domains

MAX_STEPS = 5000  # of one search
ALGEBRA = ("+", "-", "*", "/", "**", "neg")
_PRESENCE = ("given", "needs_input", "not_applicable")
_TRUTHS = {True: "true", False: "false"}
_OTHER = "…"  # any word that the conditions do not name


@dataclass(frozen=True)
class Variable:
    kind: str  # number, word, flag or presence
    subject: Any  # a SymPy expression for a number, else a formula


Values = Mapping[Variable, Any]
Test = Callable[[Values], bool | None]  # None where something in the condition has no value


class TooHard(Exception):
    """The search passed its limit."""


class Unset(Exception):
    """A variable whose value must be chosen before going on."""


def _value(values: Values, variable: Variable) -> Any:
    if variable not in values:
        raise Unset(variable)
    return values[variable]


class Logic:
    """Built from every condition that it will be asked about."""

    def __init__(self, domains: "Domains", conditions: Iterable[Node]) -> None:
        self.domains = domains
        self.marks: dict[Variable, dict[Any, None]] = {}  # the thresholds or words that each is tested for
        self.terms: dict[str, Node] = {}  # what each SymPy symbol stands for
        self._tests: dict[Node, Test] = {}
        self._choices: dict[Variable, list[Any]] = {}
        for condition in conditions:
            self.test(condition)

    def test(self, node: Node) -> Test:
        if node not in self._tests:
            self._tests[node] = self._compile(node)
        return self._tests[node]

    def explore(
        self, work: Callable[[Values], Any], start: Values | None = None
    ) -> Iterator[tuple[Values, Any]]:
        """The result of `work` for every way of choosing the values that it asks for."""
        pending = [dict(start or {})]
        for _ in range(MAX_STEPS):
            if not pending:
                return
            values = pending.pop()
            try:
                result = work(values)
            except Unset as unset:
                variable = unset.args[0]
                pending += [{**values, variable: choice} for choice in reversed(self.choices(variable))]
            else:
                yield values, result
        raise TooHard

    def solutions(self, conditions: Sequence[Node]) -> Iterator[Values]:
        tests = [self.test(condition) for condition in reversed(conditions)]  # the last is the most telling
        return (values for values, hold in self.explore(lambda v: all(test(v) for test in tests)) if hold)

    def may_hold(self, conditions: Sequence[Node]) -> bool:
        try:
            return next(self.solutions(conditions), None) is not None
        except (TooHard, OverflowError):
            return True

    def choices(self, variable: Variable) -> list[Any]:
        if variable not in self._choices:
            self._choices[variable] = self._find_choices(variable)
        return self._choices[variable]

    def names(self, variable: Variable) -> set[str]:
        if variable.kind != "number":
            return set(names_in(variable.subject))
        return {
            name for symbol in variable.subject.free_symbols for name in names_in(self.terms[symbol.name])
        }

    def is_real(self, values: Values) -> bool:
        """Whether the values can occur together: they share no name, or solve as linear equations."""
        names = {variable: self.names(variable) for variable in values if variable.kind != "presence"}
        tied = [a for a in names if any(a != b and names[a] & names[b] for b in names)]
        if not tied or any(variable.kind != "number" for variable in tied):
            return not tied
        symbols = sorted({symbol for variable in tied for symbol in variable.subject.free_symbols}, key=str)
        if not all(isinstance(self.terms[symbol.name], Name) for symbol in symbols):
            return False
        try:
            return bool(
                sympy.linsolve([each.subject - sympy.Rational(values[each]) for each in tied], symbols)
            )
        except ValueError:  # not linear
            return False

    def _compile(self, node: Node) -> Test:
        match self.domains.fixed(node) or node:
            case Constant(value):
                return lambda _: value if isinstance(value, bool) else None
            case Call("not", (operand,)):
                inner = self.test(operand)
                return lambda values: None if (truth := inner(values)) is None else not truth
            case Call("and" | "or" as op, operands):
                tests = [self.test(operand) for operand in operands]
                return lambda values: _connective(op == "or", tests, values)
            case Call("If", operands):
                test, *branches = map(self.test, operands)
                return lambda values: None if (t := test(values)) is None else branches[not t](values)
            case Call("Given" | "Applies" as op, (operand,)):
                accepted = _PRESENCE[: 1 if op == "Given" else 2]
                variable = Variable("presence", operand)
                self.marks[variable] = {}
                return lambda values: _value(values, variable) in accepted
            case Call("not in", operands):
                return self.test(Call("not", (Call("in", operands),)))
            case Call("in", (item, among)):
                if isinstance(items := self.domains.fixed(among) or among, Call) and items.op == "List":
                    return self.test(Call("or", tuple(Call("==", (item, each)) for each in items.args)))
            case Call(op, (left, right)) if op in COMPARISONS:
                return self._comparison(
                    op, self.domains.fixed(left) or left, self.domains.fixed(right) or right
                )
        return self._atom(Variable("flag", node), operator.eq, True, [node])

    def _comparison(self, op: str, left: Node, right: Node) -> Test:
        if op in ("==", "!="):
            subject, other = (right, left) if isinstance(left, Constant) else (left, right)
            if isinstance(other, Constant) and isinstance(other.value, bool):
                return self.test(subject if other.value == (op == "==") else Call("not", (subject,)))
            words = (*self.domains.of(subject).seen, getattr(other, "value", None))
            if isinstance(other, Constant) and any(isinstance(word, str | Text) for word in words):
                return self._atom(Variable("word", subject), TESTS[op], key_text(other.value), [subject])
        operands: list[Node] = []
        quantity, threshold, direction = threshold_of(*(self.algebra(n, operands) for n in (left, right)))
        if quantity.is_number:
            truth = bool(TESTS[op](direction * (float(quantity) - threshold), 0))
            return lambda _: truth
        compare = TESTS[op] if direction > 0 else lambda a, b: TESTS[op](b, a)
        return self._atom(Variable("number", quantity), compare, threshold, operands)

    def algebra(self, node: Node, operands: list[Node]) -> Node:
        """Arithmetic on names and numbers alone. All else becomes a name, and is added to `operands`."""
        node = self.domains.fixed(node) or node
        if isinstance(node, Call) and node.op in ALGEBRA:
            return Call(node.op, tuple(self.algebra(argument, operands) for argument in node.args))
        if isinstance(node, Constant) and node != NO_VALUE and isinstance(node.value, float):
            return node
        operands.append(node)
        self.terms[format_formula(node)] = node
        return Name(format_formula(node))

    def _atom(
        self, variable: Variable, compare: Callable[[Any, Any], Any], mark: Any, operands: list[Node]
    ) -> Test:
        self.marks.setdefault(variable, {})[mark] = None
        presences = [Variable("presence", operand) for operand in operands]

        def test(values: Values) -> bool | None:
            if any(each in self.marks and _value(values, each) != "given" for each in presences):
                return None
            return bool(compare(_value(values, variable), mark))

        return test

    def _find_choices(self, variable: Variable) -> list[Any]:
        if variable.kind == "presence":
            return list(_PRESENCE)
        if variable.kind == "flag":
            domain = self.domains.of(variable.subject)
            return [truth for truth in (True, False) if truth in domain.seen or not domain.closed]
        marks = list(self.marks[variable])
        if variable.kind == "word":
            domain = self.domains.of(variable.subject)
            return list(map(key_text, domain.seen)) if domain.closed else [*marks, _OTHER]
        for symbol in variable.subject.free_symbols:  # SymPy's own stand-in, as for a division by zero
            self.terms.setdefault(symbol.name, Name(symbol.name))
        domain = self.domains.of(self.terms.get(str(variable.subject), Name("")))
        if domain.closed and all(isinstance(value, float) for value in domain.seen):
            return sorted(Fraction(repr(value)) for value in domain.seen)
        cuts = sorted({*marks, *(Fraction(repr(x)) for x in (domain.low, domain.high) if math.isfinite(x))})
        spans = pairwise([cuts[0] - 2, *cuts, cuts[-1] + 2])
        between = [Fraction(math.floor(a) + 1) if domain.whole else (a + b) / 2 for a, b in spans]
        return sorted(value for value in {*cuts, *between} if domain.allows(value))


def _connective(decisive: bool, tests: Sequence[Test], values: Values) -> bool | None:
    result: bool | None = not decisive
    for test in tests:
        if (truth := test(values)) is decisive:
            return decisive
        result = None if truth is None else result
    return result


def describe(values: Values) -> str:
    """`ground_period = 0.2, soil = clay`."""
    parts = []
    for variable, value in values.items():
        if variable.kind == "number":
            parts.append(f"{variable.subject} = {format_number(float(value), 9)}")
        elif variable.kind != "presence" or value != "given":
            parts.append(f"{format_formula(variable.subject)} = {_TRUTHS.get(value, value)}")
    return ", ".join(sorted(parts))
