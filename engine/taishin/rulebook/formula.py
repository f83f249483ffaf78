"""The formula tree, and the whitelist that builds it from text. Nothing here executes a formula."""

import ast
import math
import threading
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from taishin.errors import InputError, nearest
from taishin.language import Text

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_PARTS = 4000  # a chain of comparisons repeats its middle, so short text can make a large tree


@dataclass(frozen=True, slots=True)
class Constant:
    value: float | bool | str | Text
    written: str | None = None


@dataclass(frozen=True, slots=True)
class Name:
    id: str


@dataclass(frozen=True, slots=True)
class Call:
    """A function or an operator. `If` takes (condition, then, else); `Keyed` a name with `*`, and a key."""

    op: str
    args: tuple["Node", ...]


Node = Constant | Name | Call

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGICAL = frozenset({*COMPARISONS, "and", "or", "not", "Given", "Applies"})
ELEMENTARY = (
    *("Abs", "sign", "sqrt", "exp", "log", "log10", "floor", "ceiling", "rad", "deg"),
    *("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"),
)
REDUCTIONS = ("Sum", "Mean", "Largest", "Smallest", "First", "Last", "Any", "All", "Each")
# Which argument names the rows.
OVER_ROWS = {**dict.fromkeys((*REDUCTIONS, "At", "AtLargest", "AtSmallest"), 1), "Count": 0}
TABLE_FUNCTIONS = ("Lookup", "Interpolate")
_ARGUMENTS = {
    **dict.fromkeys((*ELEMENTARY, "Given", "Applies", "Size", "Range", "Outer", "Not"), (1, 1)),
    **dict.fromkeys(("atan2", "Round", "Intersection", "Complement", "Subset", "Interpolate"), (2, 2)),
    **dict.fromkeys(("Eq", "Ne"), (2, 2)),
    **dict.fromkeys(("Min", "Max", "And", "Or", "Union", "Lookup"), (2, 99)),
    **dict.fromkeys(REDUCTIONS, (2, 3)),
    **dict.fromkeys(("AtLargest", "AtSmallest"), (3, 4)),
    "Count": (1, 2),
    "At": (3, 3),
    "Piecewise": (1, 99),
}
_SYNONYMS = {"And": "and", "Or": "or", "Not": "not", "Eq": "==", "Ne": "!="}
_OPERATORS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.USub: "neg"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.And: "and", ast.Or: "or", ast.Not: "not", ast.In: "in", ast.NotIn: "not in"},
    **{ast.BitAnd: "and", ast.BitOr: "or", ast.Invert: "not"},
}
PI = Constant(math.pi, "pi")
BUILT_IN = {"pi": PI, "true": Constant(True), "false": Constant(False)}
_PARSING = threading.Lock()


@lru_cache(maxsize=8192)
def parse_formula(text: str, max_length: int = MAX_LENGTH) -> Node:
    if len(text) > max_length:
        raise _refusal(
            f"the formula is longer than the limit of {max_length} characters; split it into several rules",
            f"式が上限の {max_length} 文字を超えています。複数のルールに分けてください",
        )
    source = " ".join(text.split())
    try:
        tree = _python_tree(source)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = getattr(error, "msg", "too complex")
        raise _refusal(
            f"the formula `{source[:80]}` cannot be read ({cause}); check its brackets and operators",
            f"式 `{source[:80]}` を読めません（{cause}）。括弧と演算子を確認してください",
        ) from None
    return _Whitelist(source.encode()).node(tree.body, 0)


def _python_tree(source: str) -> ast.Expression:
    """Python 3.11 raises SystemError if two threads parse at once, as those of a Dask worker can."""
    with _PARSING, warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(source, mode="eval")
        except SystemError:  # the other thread was in some library
            return ast.parse(source, mode="eval")


def literal(value: object) -> Node:
    """The tree for a rule's `value`."""
    if isinstance(value, list | tuple):
        return Call("List", tuple(literal(item) for item in value))
    if isinstance(value, Mapping):
        return Constant(Text.of(value))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Constant(float(value), repr(value))
    return Constant(value if isinstance(value, bool) else str(value))


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Call):
        for argument in node.args:
            yield from walk(argument)


def names_in(node: Node) -> list[str]:
    return list(dict.fromkeys(part.id for part in walk(node) if isinstance(part, Name)))


def replace_names(node: Node, replacements: Mapping[str, Node]) -> Node:
    if isinstance(node, Name):
        return replacements.get(node.id, node)
    if isinstance(node, Call):
        return Call(node.op, tuple(replace_names(argument, replacements) for argument in node.args))
    return node


def _refusal(en: str, ja: str) -> InputError:
    return InputError(Text(en, ja))


@dataclass
class _Whitelist:
    source: bytes
    parts: int = 0

    def node(self, tree: ast.expr, depth: int) -> Node:
        self.parts += 1
        if self.parts > max(MAX_PARTS, len(self.source)):
            raise _refusal(
                f"the formula has more than the limit of {MAX_PARTS} parts; split it into several rules",
                f"式の要素数が上限の {MAX_PARTS} を超えています。複数のルールに分けてください",
            )
        if depth > MAX_DEPTH:
            raise _refusal(
                f"the formula nests deeper than the limit of {MAX_DEPTH} levels; split it into several rules",
                f"式の入れ子が上限の {MAX_DEPTH} 段を超えています。複数のルールに分けてください",
            )
        match tree:
            case ast.Constant(value=bool() | str() as value):
                return Constant(value)
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
                return Constant(float(number), self.written(tree))
            case ast.Name(id=name) if name in BUILT_IN:
                return BUILT_IN[name]
            case ast.Name() | ast.Attribute() | ast.Subscript():
                return self.name(tree, depth)
            case ast.UnaryOp(op=ast.UAdd()):
                return self.node(tree.operand, depth + 1)
            case ast.UnaryOp():
                return self.call(_OPERATORS[type(tree.op)], [tree.operand], depth)
            case ast.BinOp(op=ast.BitXor()):
                raise _refusal(
                    "write a power with ** instead of ^", "べき乗は ^ ではなく ** と書いてください"
                )
            case ast.BinOp() if type(tree.op) in _OPERATORS:
                return self.call(_OPERATORS[type(tree.op)], [tree.left, tree.right], depth)
            case ast.BoolOp():
                return self.call(_OPERATORS[type(tree.op)], tree.values, depth)
            case ast.Compare() if all(type(op) in _OPERATORS for op in tree.ops):
                sides = [tree.left, *tree.comparators]
                links = [
                    self.call(_OPERATORS[type(op)], sides[i : i + 2], depth) for i, op in enumerate(tree.ops)
                ]
                return links[0] if len(links) == 1 else Call("and", tuple(links))
            case ast.IfExp():
                return self.call("If", [tree.test, tree.body, tree.orelse], depth)
            case ast.List() | ast.Tuple():
                return self.call("List", tree.elts, depth)
            case ast.Call(func=ast.Name(id=function), keywords=[]):
                return self.function(function, tree.args, depth)
        raise self.forbidden(tree)

    def call(self, op: str, arguments: list[ast.expr], depth: int) -> Call:
        return Call(op, tuple(self.node(argument, depth + 1) for argument in arguments))

    def name(self, tree: ast.expr, depth: int) -> Node:
        parts: list[str] = []
        keys: list[Node] = []
        part = tree
        while isinstance(part, ast.Attribute | ast.Subscript):
            if isinstance(part, ast.Subscript):
                keys.append(self.node(part.slice, depth + 1))
            parts.append(part.attr if isinstance(part, ast.Attribute) else "*")
            part = part.value
        if (
            not isinstance(part, ast.Name)
            or len(keys) > 1
            or any(p.startswith("_") for p in [*parts, part.id])
        ):
            raise self.forbidden(tree)
        name = Name(".".join([part.id, *reversed(parts)]))
        if keys and isinstance(keys[0], Constant):
            return Name(name.id.replace("*", str(keys[0].value)))
        return Call("Keyed", (name, keys[0])) if keys else name

    def function(self, function: str, arguments: list[ast.expr], depth: int) -> Node:
        if function not in _ARGUMENTS:
            hint = nearest(function, _ARGUMENTS)
            raise _refusal(
                f"{function} is not a function of the formula language.{hint.en}",
                f"関数 {function} は式の中で使えません。{hint.ja}",
            )
        least, most = _ARGUMENTS[function]
        if not least <= len(arguments) <= most:
            count = str(least) if least == most else f"{least}-{most}"
            raise _refusal(
                f"{function} takes {count} arguments, not {len(arguments)}",
                f"{function} の引数は {count} 個です（{len(arguments)} 個あります）",
            )
        if function == "Piecewise":
            return self.piecewise(arguments, depth)
        return self.call(_SYNONYMS.get(function, function), arguments, depth)

    def piecewise(self, pieces: list[ast.expr], depth: int) -> Node:
        match self.node(pieces[0], depth + 1):
            case Call("List", (value, Constant(True, None))) if len(pieces) == 1:
                return value
            case Call("List", (value, condition)) if len(pieces) > 1:
                return Call("If", (condition, value, self.piecewise(pieces[1:], depth + 1)))
        raise _refusal(
            "Piecewise takes (value, condition) pairs and ends with (value, True)",
            "Piecewise には (値, 条件) の組を並べ、最後を (値, True) としてください",
        )

    def written(self, tree: ast.expr) -> str:
        return self.source[tree.col_offset : tree.end_col_offset].decode()

    def forbidden(self, tree: ast.expr) -> InputError:
        part = self.written(tree)[:80]
        return _refusal(
            f"`{part}` is not allowed in a formula; use finite numbers, names and the listed functions",
            f"`{part}` は式の中で使えません。有限の数値、名前、所定の関数で書いてください",
        )
