"""A formula tree as a SymPy expression, built node by node. No text is ever handed to SymPy to parse.

Numbers are exact rationals, and names and words are real symbols. What SymPy has no meaning for (sums over
rows, tables, lists) is one symbol, named after its converted arguments: from an undefined function SymPy
would lift conditions that hold only row by row. Where a condition is wanted, a symbol holds when it equals 1;
where a number is wanted, a condition is 1 or 0.

SymPy cancels as it builds, so x/x is 1. `restrictions` gives what the formula needs in order to have a value.
"""

import operator
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

import sympy

from taishin.rulebook.formula import COMPARISONS, PI, Call, Constant, Name, Node, walk

Expression = Any  # SymPy has no type annotations

MAX_BITS = 4096  # of a number that is worked out exactly
MAX_EXPONENT = 700  # exp of more than this is beyond a float
MAX_EXTREMES = 6  # SymPy compares every pair of arguments of Min and Max
MAX_CHOICES = 8  # inside one comparison, where each doubles the work

_ZERO, _ONE = Constant(0.0, "0"), Constant(1.0, "1")
_RELATIONS = dict(zip(COMPARISONS, (sympy.Lt, sympy.Le, sympy.Gt, sympy.Ge, sympy.Eq, sympy.Ne), strict=True))
_CONNECTIVES = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}


def to_sympy(node: Node) -> Expression:
    """The formula's value."""
    if isinstance(node, Name):
        return sympy.Symbol(node.id, real=True)
    if isinstance(node, Constant):
        return _constant(node)
    if _is_condition(node):
        return _choice(to_condition(node), sympy.S.One, sympy.S.Zero)
    if node.op == "If":
        return _choice(to_condition(node.args[0]), to_sympy(node.args[1]), to_sympy(node.args[2]))
    arguments = [to_sympy(argument) for argument in node.args]
    # SymPy gives up on extreme numbers, such as tan(1e200), with errors of several kinds.
    with suppress(ArithmeticError, AttributeError, TypeError, ValueError):
        found = _FUNCTIONS[node.op](*arguments) if node.op in _FUNCTIONS else None
        if found is not None and _is_workable(found):
            return found
    return _unknown(node.op, arguments)


def to_condition(node: Node) -> Expression:
    """The formula as a SymPy Boolean."""
    if isinstance(node, Call):
        if node.op in _CONNECTIVES:
            return _CONNECTIVES[node.op](*map(to_condition, node.args))
        if node.op in _RELATIONS:
            return _relation(node)
        if node.op == "If":
            return _either(*map(to_condition, node.args))
        if (items := _listed(node)) is not None:
            among = sympy.Or(*(_relation(Call("==", (node.args[0], item))) for item in items))
            return among if node.op == "in" else sympy.Not(among)
    return _relation(Call("==", (node, _ONE)))


def restrictions(node: Node) -> Iterator[tuple[str, Expression]]:
    """Each term, in any branch, that must be `nonzero` or `nonnegative` for the arithmetic to be real."""
    for part in walk(node):
        match part:
            case Call("/", (_, denominator)):
                yield "nonzero", to_sympy(denominator)
            case Call("sqrt", (radicand,)):
                yield "nonnegative", to_sympy(radicand)
            case Call("log" | "log10", (argument,)):
                yield from ((need, to_sympy(argument)) for need in ("nonzero", "nonnegative"))
            case Call("asin" | "acos", (argument,)):
                yield "nonnegative", 1 - to_sympy(argument) ** 2
            case Call("tan", (angle,)):
                yield "nonzero", sympy.cos(to_sympy(angle))
            case Call("**", (base, power)):
                exponent = to_sympy(power)
                if not exponent.is_integer:
                    yield "nonnegative", to_sympy(base)
                if not exponent.is_nonnegative:
                    yield "nonzero", to_sympy(base)


def _constant(node: Constant) -> Expression:
    if node == PI:
        return sympy.pi
    if isinstance(node.value, bool | float):
        exact = Fraction(repr(float(node.value)))  # the decimal as written, not its nearest binary fraction
        return sympy.Rational(exact.numerator, exact.denominator)
    return sympy.Symbol(repr(node.value), real=True)


def _listed(call: Call) -> tuple[Node, ...] | None:
    """The items of `x in [a, b]`."""
    match call:
        case Call("in" | "not in", (_, Call("List", items))):
            return items
    return None


def _is_condition(call: Call) -> bool:
    return call.op in _RELATIONS or call.op in _CONNECTIVES or _listed(call) is not None


def _unknown(op: str, arguments: Iterable[Expression]) -> Expression:
    return sympy.Symbol(f"{op}({', '.join(map(str, arguments))})", real=True)


def _relation(call: Call) -> Expression:
    """A choice inside a comparison is lifted out here, since SymPy's own way of doing so can take minutes."""
    choices = list(dict.fromkeys(_choices(call.args)))
    if not choices:
        left, right = map(to_sympy, call.args)
        if _too_close(left - right):
            return sympy.Eq(_unknown(call.op, (left, right)), 1)
        return _RELATIONS[call.op](left, right)
    if sum(isinstance(part, Call) and part.op == "If" for part in walk(call)) + len(choices) > MAX_CHOICES:
        return sympy.Eq(_unknown(call.op, map(to_sympy, call.args)), 1)
    first = choices[0]
    condition, *branches = first.args if first.op == "If" else (first, _ONE, _ZERO)
    return _either(to_condition(condition), *(_relation(_taking(call, first, branch)) for branch in branches))


def _too_close(difference: Expression) -> bool:
    """Deciding whether two irrational numbers that agree to many digits are equal may never end."""
    return bool(difference.is_number and not difference.is_Rational and abs(difference.evalf(15)) < 1e-30)


def _choices(nodes: Iterable[Node]) -> Iterator[Call]:
    for node in nodes:
        if isinstance(node, Call) and (node.op == "If" or _is_condition(node)):
            yield node
        elif isinstance(node, Call) and node.op in _FUNCTIONS:
            yield from _choices(node.args)


def _taking(call: Call, choice: Call, branch: Node) -> Call:
    def taken(node: Node) -> Node:
        if isinstance(node, Call) and node.op in _FUNCTIONS:
            return _taking(node, choice, branch)
        return branch if node == choice else node

    return Call(call.op, tuple(map(taken, call.args)))


def _either(condition: Expression, then: Expression, otherwise: Expression) -> Expression:
    return (condition & then) | (~condition & otherwise)


def _choice(condition: Expression, then: Expression, otherwise: Expression) -> Expression:
    return sympy.Piecewise((then, condition), (otherwise, True), evaluate=condition in (True, False))


def _is_workable(expression: Expression) -> bool:
    """SymPy refuses to compare what is not real, such as 1/0 or sqrt(-1), and is slow on long numbers."""
    if expression.has(sympy.nan, sympy.zoo, sympy.I) or expression.is_extended_real is False:
        return False
    if expression.is_number and not expression.is_Rational and not abs(expression.evalf(15)) < 1e30:
        return False
    return _largest_integer(expression).bit_length() <= MAX_BITS


def _largest_integer(expression: Expression) -> int:
    return max((max(abs(number.p), number.q) for number in expression.atoms(sympy.Rational)), default=0)


def _power(base: Expression, exponent: Expression) -> Expression | None:
    if _largest_integer(base).bit_length() * _largest_integer(exponent) > MAX_BITS or _vast(exponent):
        return None
    return base**exponent


def _vast(argument: Expression) -> bool:
    return bool(argument.is_number and not abs(complex(argument.evalf(5))) < MAX_EXPONENT)


def _exponential(function: Callable[[Expression], Expression]) -> Callable[[Expression], Expression | None]:
    def bounded(argument: Expression) -> Expression | None:
        is_power = argument.has(sympy.log) and _largest_integer(argument) > MAX_BITS  # exp(n log a) is a**n
        return None if is_power or _vast(argument) else function(argument)

    return bounded


def _extreme(function: Callable[..., Expression]) -> Callable[..., Expression]:
    return lambda *values: function(*values, evaluate=len(values) <= MAX_EXTREMES)


def _round(value: Expression, decimals: Expression) -> Expression | None:
    scale = _power(sympy.Integer(10), decimals)
    return scale and sympy.sign(value) * sympy.floor(abs(value) * scale + sympy.S.Half) / scale


# None stands for a value that is too large to work out.
_FUNCTIONS: dict[str, Callable[..., Expression | None]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "neg": operator.neg},
    **{name: getattr(sympy, name) for name in ("Abs", "sign", "sqrt", "log", "floor", "ceiling", "tanh")},
    **{name: getattr(sympy, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    **{name: _exponential(getattr(sympy, name)) for name in ("exp", "sinh", "cosh")},
    **{"Min": _extreme(sympy.Min), "Max": _extreme(sympy.Max), "**": _power, "Round": _round},
    "atan2": lambda y, x: sympy.atan2(y, x, evaluate=y.is_number and x.is_number),
    "log10": lambda value: sympy.log(value) / sympy.log(10),
    "rad": lambda degrees: degrees * sympy.pi / 180,
    "deg": lambda radians: radians * 180 / sympy.pi,
}
