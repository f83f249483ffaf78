"""Telling two formulas apart by trying numbers, which is far quicker than importing SymPy."""

from collections.abc import Iterator, Mapping

import numpy as np

from taishin.evaluation.arithmetic import NUMERIC, compare
from taishin.evaluation.columns import Floats
from taishin.rulebook.formula import COMPARISONS, Call, Constant, Name, Node, walk

TRIALS = 256
NOISE = 1e-7  # far above what rearranging does to a float; smaller differences are left to the proof


def differ_somewhere(old: Node, new: Node) -> bool:
    """For trees of arithmetic and conditions. False means only that no difference was met."""
    random = np.random.default_rng(0)
    nodes = [*walk(old), *walk(new)]
    leaves: dict[Node, Floats] = {}
    for node in nodes:
        if isinstance(node, Constant) and node not in leaves:
            number = node.value if isinstance(node.value, bool | float) else random.uniform(1, 9)
            leaves[node] = np.full(TRIALS, float(number))
    marks = np.array([1.0, *(values[0] for values in leaves.values())])
    flags = {flag for node in nodes for flag in _conditions(node)}
    for node in nodes:
        if isinstance(node, Name) and node not in leaves:
            # On the formulas' own constants, where their boundaries lie, and around them.
            factors = np.where(random.random(TRIALS) < 0.4, 1, random.uniform(-0.5, 2.5, TRIALS))
            numbers = random.choice(marks, TRIALS) * factors
            leaves[node] = random.choice([0.0, 1.0], TRIALS) if node in flags else numbers
    with np.errstate(all="ignore"):
        before, after = _value(old, leaves), _value(new, leaves)
        scale = np.abs(before) + np.abs(after) + np.abs(marks).max()
        return bool((np.abs(before - after) > NOISE * scale).any())


def _conditions(node: Node) -> Iterator[Node]:
    match node:
        case Call("and" | "or" | "not", operands):
            yield from operands
        case Call("If", (condition, _, _)):
            yield condition
        case Call("==" | "!=", (tested, Constant(bool())) | (Constant(bool()), tested)):
            yield tested


def _value(node: Node, leaves: Mapping[Node, Floats]) -> Floats:
    if not isinstance(node, Call):
        return leaves[node]
    values = [_value(argument, leaves) for argument in node.args]
    if node.op in COMPARISONS:
        return compare(node.op, *values)
    if node.op == "If":
        return np.where(np.isnan(values[0]), np.nan, np.where(values[0] == 1, values[1], values[2]))
    if node.op == "not":
        return 1 - values[0]
    found = NUMERIC[{"and": "Min", "or": "Max"}.get(node.op, node.op)](*values)
    return np.where(np.isfinite(found), found, np.nan)
