"""Proving two formulas equal: follow every way their conditions can fall, then compare by algebra.

A condition can also be undecided, because something in it has no value. That is followed too, so a formula
that needs an input where the other does not is a different formula.
"""

import math
import operator
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy

from taishin.rulebook.formula import COMPARISONS, Call, Constant, Name, Node, names_in
from taishin.rulebook.symbolic import Expression, restrictions, to_sympy

MAX_PATHS = 4000
MAX_TERMS = 400  # of a polynomial that is multiplied out

_ORDER = (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne)
TESTS = dict(zip(COMPARISONS, _ORDER, strict=True))
_TRUE, _FALSE = Constant(True), Constant(False)

Needs = frozenset[Hashable]  # the names that must have values, and the restrictions that must hold


@dataclass(frozen=True)
class _Undecided:
    needs: Needs


class _Fork(Exception):
    """A question that the path has not settled, and its possible answers."""

    def __init__(self, question: tuple[Any, ...], answers: Sequence[Any]) -> None:
        self.question, self.answers = question, answers


def proved_equal(old: Node, new: Node) -> bool:
    """For trees of arithmetic and conditions. False means only that no proof was found."""
    paths = [_Path()]
    for _ in range(MAX_PATHS):
        path = paths.pop()
        try:
            if not path.agrees(old, new):
                return False
        except _Fork as fork:
            paths += [_Path({**path.answers, fork.question: answer}) for answer in fork.answers]
        if not paths:
            return True
    return False


@dataclass(frozen=True)
class _Path:
    answers: dict[tuple[Any, ...], Any] = field(default_factory=dict)

    def agrees(self, old: Node, new: Node) -> bool:
        before, after = self._resolve(old), self._resolve(new)
        if _TRUE in (before, after) or _FALSE in (before, after) or _Undecided in (type(before), type(after)):
            return self._as_truth(before) == self._as_truth(after)
        assert not isinstance(before, _Undecided) and not isinstance(after, _Undecided)
        return before == after or _equal_terms(before, after)

    def _resolve(self, node: Node) -> Node | _Undecided:
        """What is left of the tree on this path: arithmetic, a word, true or false."""
        if not isinstance(node, Call):
            return node
        if node.op == "If":
            test = self._truth(node.args[0])
            return (
                test if isinstance(test, _Undecided) else self._resolve(node.args[1 if test == _TRUE else 2])
            )
        if node.op == "not":
            test = self._truth(node.args[0])
            return test if isinstance(test, _Undecided) else Constant(test == _FALSE)
        if node.op in ("and", "or"):
            return self._connective(node)
        parts = [self._resolve(argument) for argument in node.args]
        terms = tuple(part for part in parts if not isinstance(part, _Undecided))
        if len(terms) < len(parts):
            return _undecided(parts)
        return self._compare(node.op, *terms) if node.op in COMPARISONS else Call(node.op, terms)

    def _truth(self, node: Node) -> Node | _Undecided:
        return self._as_truth(self._resolve(node))

    def _as_truth(self, term: Node | _Undecided) -> Node | _Undecided:
        if not isinstance(term, Name):
            return term
        return self._lacking(term) or Constant(self._ask(("holds", term), (True, False)))

    def _connective(self, call: Call) -> Node | _Undecided:
        decisive, tests = Constant(call.op == "or"), []
        for operand in call.args:
            tests.append(self._truth(operand))
            if tests[-1] == decisive:
                return decisive
        return _undecided(tests) if _Undecided in map(type, tests) else Constant(call.op == "and")

    def _compare(self, op: str, left: Node, right: Node) -> Node | _Undecided:
        if lacking := self._lacking(Call("-", (left, right))):
            return lacking
        if _is_word(left):
            left, right = right, left
        if _is_word(right):
            return Constant(TESTS[op](0 if self._is(left, right) else 1, 0))
        if {left, right} & {_TRUE, _FALSE}:
            return Constant(TESTS[op](self._as_truth(left) != self._as_truth(right), 0))
        subject, threshold, direction = threshold_of(left, right)
        return Constant(TESTS[op](direction * self._side(subject, threshold), 0))

    def _lacking(self, term: Node) -> _Undecided | None:
        needs = _needs(term)
        return _Undecided(needs) if needs and not self._ask(("has a value", needs), (True, False)) else None

    def _is(self, term: Node, word: Node) -> bool:
        if isinstance(term, Constant):
            return term == word
        known = [q[2] for q, answer in self.answers.items() if q[:2] == ("is", term) and answer]
        return word in known if known else bool(self._ask(("is", term, word), (True, False)))

    def _side(self, subject: Expression, threshold: Fraction) -> int:
        """The sign of subject - threshold, which the path's other thresholds on that subject may settle."""
        if subject == 0:
            return (threshold < 0) - (threshold > 0)
        for question, side in self.answers.items():
            if question[:2] == ("side", subject):
                step = (question[2] > threshold) - (question[2] < threshold)
                if side * step >= 0:
                    return int(side or step)
        raise _Fork(("side", subject, threshold), (-1, 0, 1))

    def _ask(self, question: tuple[Any, ...], answers: Sequence[Any]) -> Any:
        if question not in self.answers:
            raise _Fork(question, answers)
        return self.answers[question]


def _is_word(node: Node) -> bool:
    return isinstance(node, Constant) and not isinstance(node.value, bool | float)


def _undecided(parts: Sequence[Node | _Undecided]) -> _Undecided:
    return _Undecided(
        frozenset().union(*(p.needs if isinstance(p, _Undecided) else _needs(p) for p in parts))
    )


@lru_cache(maxsize=1024)
def _equal_terms(old: Node, new: Node) -> bool:
    if _needs(old) != _needs(new):
        return False
    return bool(_expanded((to_sympy(old) - to_sympy(new)).as_numer_denom()[0]) == 0)


@lru_cache(maxsize=1024)
def _needs(term: Node) -> Needs:
    needs: set[Hashable] = set(names_in(term))
    for need, expression in restrictions(term):
        if need == "nonzero":
            factors = sympy.Mul.make_args(sympy.factor_terms(expression.as_numer_denom()[0]))
            bases = [
                factor.base if factor.is_Pow and factor.exp.is_positive else factor for factor in factors
            ]
            needs.update((need, _primitive(base)[1]) for base in bases if not base.is_nonzero)
        elif not expression.is_nonnegative:
            scale, primitive = _primitive(expression)
            needs.add((need, scale > 0, primitive))
    return frozenset(needs)


@lru_cache(maxsize=1024)
def threshold_of(left: Node, right: Node) -> tuple[Expression, Fraction, int]:
    """left - right as a positive multiple of direction * (subject - threshold)."""
    offset, rest = _expanded(to_sympy(left) - to_sympy(right)).as_coeff_Add()
    scale, subject = _primitive(rest)
    return subject, -Fraction(offset.p, offset.q) / scale, 1 if scale > 0 else -1


def _primitive(expression: Expression) -> tuple[Fraction, Expression]:
    """A rational factor, and a form that all multiples of the expression share."""
    scale, primitive = _expanded(expression).primitive() if expression != 0 else (sympy.S.One, expression)
    sign = -1 if primitive.could_extract_minus_sign() else 1
    return Fraction(sign * scale.p, scale.q) or Fraction(1), sign * primitive


def _expanded(expression: Expression) -> Expression:
    return sympy.expand(expression) if _terms(expression) <= MAX_TERMS else expression


def _terms(expression: Expression) -> float:
    """An upper bound on the number of terms met in multiplying out."""
    counts = [_terms(argument) for argument in expression.args]
    if max(counts, default=0) > MAX_TERMS:
        return math.inf
    if expression.is_Add:
        return sum(counts)
    if expression.is_Pow and expression.exp.is_Rational and counts[0] > 1:
        power = int(min(math.ceil(abs(expression.exp)), MAX_TERMS))
        return min(math.comb(int(counts[0]) + power - 1, power), MAX_TERMS + 1)
    return math.prod(counts) if expression.is_Mul or expression.is_Pow else 1
