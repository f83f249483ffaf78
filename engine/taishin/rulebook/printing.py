"""A formula tree as text, with no more brackets than it needs. The text parses back to the same tree."""

import re

from taishin.language import Text
from taishin.rulebook.formula import COMPARISONS, Call, Constant, Name, Node

ATOM = 9
_BINDING = {
    **{"If": 0, "or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "**": 8},
    **dict.fromkeys((*COMPARISONS, "in", "not in"), 4),
}


def format_number(number: float, digits: int = 6) -> str:
    """Up to `digits` significant digits, but whole numbers of any everyday size in full."""
    return f"{number:.0f}" if 10**digits - 1 <= abs(number) < 1e12 else f"{number + 0.0:.{digits}g}"


def binding(node: Node) -> int:
    """How tightly the top of the tree binds. An operand looser than its place needs brackets."""
    if isinstance(node, Constant) and isinstance(node.value, float) and node.value < 0:
        return _BINDING["+"]
    return _BINDING.get(node.op, ATOM) if isinstance(node, Call) else ATOM


def chain_of(node: Node) -> list[Call] | None:
    """The links of `a < b <= c`, or None when the tree is no such chain."""
    if not isinstance(node, Call) or node.op != "and":
        return None
    links = [link for link in node.args if isinstance(link, Call) and link.op in ("<", "<=")]
    joined = all(left.args[1] == right.args[0] for left, right in zip(links, links[1:], strict=False))  # noqa: RUF007
    return links if joined and len(links) == len(node.args) else None


def format_formula(node: Node) -> str:
    if isinstance(node, Name):
        return node.id
    if isinstance(node, Constant):
        return _constant(node)
    level, args = binding(node), node.args
    if links := chain_of(node):
        return _operand(links[0].args[0], 5) + "".join(
            f" {link.op} {_operand(link.args[1], 5)}" for link in links
        )
    match node.op:
        case "If":
            return f"{_operand(args[1], 1)} if {_operand(args[0], 1)} else {format_formula(args[2])}"
        case "not":
            return f"not {_operand(args[0], level)}"
        case "neg":
            return f"-{_operand(args[0], level + 1)}"
        case "**":
            return f"{_operand(args[0], ATOM)}**{_operand(args[1], level)}"
        case "List":
            return f"[{', '.join(map(format_formula, args))}]"
        case "Keyed":
            return format_formula(args[0]).replace(".*", f"[{format_formula(args[1])}]")
        case op if op in _BINDING:
            first = _operand(args[0], level if op in "+-*/" else level + 1)
            return f" {op} ".join([first, *(_operand(argument, level + 1) for argument in args[1:])])
    return f"{node.op}({', '.join(map(format_formula, args))})"


def _operand(node: Node, least: int) -> str:
    text = format_formula(node)
    return f"({text})" if binding(node) < least else text


def _constant(node: Constant) -> str:
    if node.written is not None:
        return node.written
    if isinstance(node.value, float):
        return format_number(node.value)
    return repr(node.value.en if isinstance(node.value, Text) else node.value)


def natural_key(text: str) -> list[tuple[str, int]]:
    """Sorts `layers[2]` before `layers[10]`, and clause 2.4 before 2.10."""
    return [(words, int(digits or -1)) for words, digits in re.findall(r"([^0-9]*)([0-9]{0,18})", text)]
