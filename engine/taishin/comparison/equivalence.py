"""Whether two formulas always give the same result. What cannot be proved within bounds is a difference.

Parts that are not algebra (a sum over rows, a lookup, a rounding) are first replaced by names, and two such
parts share a name when their arguments are equivalent. Trying numbers then finds most differences, and only
what survives that goes to SymPy.
"""

from dataclasses import dataclass, field

from taishin.comparison.probe import differ_somewhere
from taishin.rulebook.formula import COMPARISONS, Call, Constant, Name, Node, names_in

MAX_COMPARISONS = 300  # of parts, for one pair of formulas
MAX_PROOFS = 20

_ALGEBRA = ("+", "-", "*", "/", "neg", "sqrt", "Abs", "exp", "rad", "deg", "sin", "cos", "tan")
_LOGIC = ("If", "and", "or", "not", *COMPARISONS)
_SYMMETRIC = ("+", "*", "and", "or", "==", "!=")
_TEN = Constant(10.0, "10.0")


def equivalent(old: Node, new: Node, ordered: bool = False) -> bool:
    """Equal in value, and without a value in the same places. `ordered` makes the order of words count."""
    try:
        return _Comparison(ordered).same(old, new)
    except RecursionError:  # hundreds of cases
        return False


@dataclass
class _Comparison:
    ordered: bool
    parts: list[Call] = field(default_factory=list)
    comparisons: int = 0
    proofs: int = 0

    def same(self, old: Node, new: Node) -> bool:
        if old == new:
            return True
        return set(names_in(old)) == set(names_in(new)) and self._agree(
            self._algebra(old), self._algebra(new)
        )

    def _agree(self, old: Node, new: Node) -> bool:
        if old == new:
            return True
        if set(names_in(old)) != set(names_in(new)) or not (isinstance(old, Call) or isinstance(new, Call)):
            return False
        self.comparisons += 1
        if self.comparisons > MAX_COMPARISONS or self.proofs >= MAX_PROOFS or differ_somewhere(old, new):
            return False
        match old, new:
            case Call("If", before), Call("If", after) if all(map(self._agree, before, after)):
                return True  # case by case, which spares following every combination
        from taishin.comparison.proof import proved_equal

        self.proofs += 1
        return proved_equal(old, new)

    def _algebra(self, node: Node) -> Node:
        """The tree with nothing left in it but arithmetic, conditions and names."""
        match node:
            case Constant(float() as number, written) if written != "pi":
                return Constant(number, repr(number))  # without its digits, 1 would equal true
            case Constant() | Name():
                return node
            case Call("in", (value, Call("List", items))) if _are_words(items):
                tested = self._algebra(value)
                return Call("or", tuple(Call("==", (tested, word)) for word in sorted(items, key=repr)))
            case Call("not in", arguments):
                return Call("not", (self._algebra(Call("in", arguments)),))
            case Call("in", (value, Call("List", items))):
                among = self._named(Call("Among", tuple(map(self._algebra, items))))
                return self._named(Call("in", (self._algebra(value), among)))
            case Call(">" | ">=" as op, (left, right)):
                return self._algebra(Call(op.replace(">", "<"), (right, left)))
            case Call("log10", arguments):
                numerator = self._algebra(Call("log", arguments))
                return Call("/", (numerator, self._algebra(Call("log", (_TEN,)))))
        operands = [self._algebra(operand) for operand in _operands(node)]
        call = Call(node.op, tuple(sorted(operands, key=repr) if node.op in _SYMMETRIC else operands))
        is_fixed_power = call.op == "**" and not names_in(call.args[1])
        return call if call.op in _ALGEBRA or call.op in _LOGIC or is_fixed_power else self._named(call)

    def _named(self, call: Call) -> Name:
        for number, known in enumerate(self.parts):
            if known.op == call.op and len(known.args) == len(call.args) and self._match(known, call):
                return Name(f"#{number}")
        self.parts.append(call)
        return Name(f"#{len(self.parts) - 1}")

    def _match(self, known: Call, call: Call) -> bool:
        is_set = call.op in ("Union", "Intersection") or (call.op == "List" and _are_words(call.args))
        if call.op not in ("Min", "Max", "Among") and (self.ordered or not is_set):
            return all(map(self._agree, known.args, call.args))
        unmatched = list(known.args)
        for argument in call.args:
            twin = next((other for other in unmatched if self._agree(other, argument)), None)
            if twin is None:
                return False
            unmatched.remove(twin)
        return True


def _operands(call: Call) -> list[Node]:
    """Max(a, Max(b, c)) has three."""
    found: list[Node] = []
    for argument in call.args:
        nested = (
            isinstance(argument, Call) and argument.op == call.op and call.op in ("Min", "Max", "and", "or")
        )
        found += _operands(argument) if nested and isinstance(argument, Call) else [argument]
    return found


def _are_words(items: tuple[Node, ...]) -> bool:
    return bool(items) and all(isinstance(item, Constant) and isinstance(item.value, str) for item in items)
