"""Where a curve that is marked `continuous` jumps."""

import math
from collections.abc import Collection, Iterator, Mapping
from itertools import product
from typing import Any

import sympy

from taishin.language import Text
from taishin.lint.domains import Domains
from taishin.lint.findings import Finding
from taishin.lint.guards import NO_VALUE, as_one_formula
from taishin.lint.logic import Logic, TooHard, Values, Variable, describe
from taishin.rulebook.formula import OVER_ROWS, Call, Constant, Name, Node, literal, names_in, walk
from taishin.rulebook.printing import format_formula, format_number
from taishin.rulebook.rules import EXACTLY, Rule
from taishin.rulebook.symbolic import Expression, to_sympy
from taishin.rulebook.table_amendment import key_text, row_key

MAX_CURVES = 200  # one for each combination of table keys
MAX_UNFOLDING = 4
_UNSETTLED = Text(
    "whether its pieces meet could not be worked out", "区間の境界で連続かどうかを判定できません"
)


def jumps(rule: Rule, domains: Domains) -> Iterator[Finding]:
    if rule.continuous is None or rule.kind == "template":
        return
    place = domains.edition.place(rule.id)
    try:
        for keys, curve in _curves(rule, domains):
            for text, proved in _jumps(curve, keys, domains, rule.continuous):
                yield Finding("jump", rule.id, place, text, proved)
    except (TooHard, OverflowError):
        yield Finding("jump", rule.id, place, _UNSETTLED, False)


def meet(
    left: Node | None, right: Node | None, values: Values, logic: Logic, tolerance: float | None
) -> bool:
    """Whether two formulas agree at these values, each number among them being a threshold."""
    numbers = {variable: value for variable, value in values.items() if variable.kind == "number"}
    if not (left and right and numbers) or any(x not in logic.marks[each] for each, x in numbers.items()):
        return False
    step = _step(*(_at(formula, numbers, logic) for formula in (left, right)))
    return step is not None and step <= (tolerance or EXACTLY)


def _curves(rule: Rule, domains: Domains) -> Iterator[tuple[str, Node]]:
    """The rule as one formula, for each choice of the table rows that it reads."""
    tree = as_one_formula(rule)
    tested = {name for condition in _conditions(tree) for name in names_in(condition)}
    tree = _unfolded(tree, tested, domains, MAX_UNFOLDING)
    lookups = [part for part in walk(tree) if isinstance(part, Call) and part.op == "Lookup"]
    keys = {k: domains.of(k) for call in lookups for k in call.args[1:] if not isinstance(k, Constant)}
    listed = {key: domain.seen for key, domain in keys.items() if domain.closed}
    if math.prod(map(len, listed.values())) > MAX_CURVES:
        raise TooHard
    for values in product(*listed.values()):
        chosen: dict[Node, Any] = dict(zip(listed, values, strict=True))
        named = "".join(f", {format_formula(key)} = {key_text(value)}" for key, value in chosen.items())
        yield named, _looked_up(tree, chosen, domains)


def _conditions(tree: Node) -> list[Node]:
    return [part.args[0] for part in walk(tree) if isinstance(part, Call) and part.op == "If"]


def _unfolded(node: Node, tested: Collection[str], domains: Domains, depth: int) -> Node:
    """With other rules written out, where they are constants, table cells or functions of what is tested."""
    if isinstance(node, Call) and node.op not in (*OVER_ROWS, "Lookup", "Given", "Applies"):
        return Call(node.op, tuple(_unfolded(each, tested, domains, depth) for each in node.args))
    rule = domains.edition.get(node.id) if isinstance(node, Name) and depth else None
    if rule is None or rule.kind != "value" or len(rule.cases) != 1 or not (formula := rule.cases[0].formula):
        return node
    written = _unfolded(formula, tested, domains, depth - 1)
    names = names_in(written)
    is_cell = isinstance(written, Call) and written.op == "Lookup"
    follows = rule.id not in tested and any(name in tested for name in names)
    return written if rule.round is None and (is_cell or follows or not names) else node


def _looked_up(node: Node, chosen: Mapping[Node, Any], domains: Domains) -> Node:
    if node in chosen:
        return Constant(chosen[node])
    if not isinstance(node, Call):
        return node
    args = tuple(_looked_up(each, chosen, domains) for each in node.args)
    key = [each.value for each in args[1:] if isinstance(each, Constant)]
    if node.op != "Lookup" or len(key) < len(args) - 1:
        return Call(node.op, args)
    name, _, column = format_formula(args[0]).partition(".")
    table = domains.edition[name].table
    assert table
    rows = (row for row in table.rows if row_key(row, table.keys) == row_key(key, table.keys))
    cell = next((row[table.columns.index(column)] for row in rows), None)
    return NO_VALUE if cell is None else literal(cell)


def _jumps(curve: Node, keys: str, domains: Domains, tolerance: float) -> Iterator[tuple[Text, bool]]:
    logic = Logic(domains, _conditions(curve))

    def piece(values: Values, node: Node = curve) -> Node:
        if not isinstance(node, Call) or node.op in OVER_ROWS:
            return node
        if node.op != "If":
            return Call(node.op, tuple(piece(values, each) for each in node.args))
        truth = logic.test(node.args[0])(values)
        return NO_VALUE if truth is None else piece(values, node.args[1 if truth else 2])

    for values, here in list(logic.explore(piece)):
        for variable, beside in _neighbours(values, logic):
            for others, there in logic.explore(piece, {**values, variable: beside}):
                if here == there or NO_VALUE in (*walk(here), *walk(there)) or not logic.is_real(others):
                    continue
                left, right = (_at(each, {variable: values[variable]}, logic) for each in (here, there))
                if (step := _step(left, right)) is None:
                    yield _UNSETTLED, False
                elif step > tolerance:
                    at, size = describe({variable: values[variable]}) + keys, f"{100 * step:.3g}%"
                    one, other = sorted(
                        format_number(float(x)) if x.is_number and x.is_real else str(x)
                        for x in (left, right)
                    )
                    en = f"at {at} it jumps between {one} and {other} ({size})"
                    ja = f"{at} で {one} と {other} の間に段差（{size}）があります"
                    yield Text(en, ja), True


def _neighbours(values: Values, logic: Logic) -> Iterator[tuple[Variable, Any]]:
    """For each quantity that stands on a threshold, a value on either side of it."""
    for variable, value in values.items():
        if variable.kind == "number" and value in logic.marks[variable]:
            domain = logic.domains.of(logic.terms.get(str(variable.subject), Name("")))
            if not (domain.closed or domain.whole):
                choices = logic.choices(variable)
                position = choices.index(value)
                yield from ((variable, x) for x in choices[max(0, position - 1) : position + 2] if x != value)


def _at(formula: Node, numbers: Values, logic: Logic) -> Expression:
    """The formula where each of these quantities has its value."""
    expression = to_sympy(_with_terms(formula, logic))
    for variable, value in numbers.items():
        for symbol in sorted(variable.subject.free_symbols, key=str):
            solved, root = sympy.solve_linear(variable.subject - sympy.Rational(value), symbols=[symbol])
            if solved == symbol:
                expression = expression.subs(symbol, root)
                break
    return expression


def _with_terms(node: Node, logic: Logic) -> Node:
    if isinstance(node, Call) and format_formula(node) not in logic.terms:
        return Call(node.op, tuple(_with_terms(each, logic) for each in node.args))
    return node if isinstance(node, Constant) else logic.algebra(node, [])


def _step(left: Expression, right: Expression) -> float | None:
    """The relative difference, or None when it depends on something else."""
    if left == right:
        return 0.0
    ratio = sympy.cancel(sympy.factor_terms(left) / sympy.factor_terms(right)) if right != 0 else sympy.S.Zero
    if not (ratio.is_number and ratio.is_real):
        return None
    return abs(float(ratio) - 1) / max(abs(float(ratio)), 1)
