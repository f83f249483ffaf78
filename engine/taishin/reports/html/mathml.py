"""A formula tree as MathML.

Browsers do not break a line inside <math>, so a long formula is a run of them, cut after operators.
A link is an HTML element inside <mi>, since Chromium follows no `href` on MathML itself.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from html import unescape

from markupsafe import Markup, escape

from taishin.language import Text
from taishin.reports.html.names import Term
from taishin.reports.wording import phrases
from taishin.reports.wording.letters import width_of
from taishin.reports.wording.page import Page
from taishin.rulebook.formula import OVER_ROWS, PI, TABLE_FUNCTIONS, Call, Constant, Name, Node
from taishin.rulebook.printing import ATOM, binding, chain_of, format_number

_CUT = "<cut>"  # escaped text cannot hold it
_TAG = re.compile("<[^>]*>")
_UNCUT = 48  # letters that are kept on one line
_SIGNS = {
    **{"+": "+", "-": "−", "*": "×", "/": "/", "in": "∈", "not in": "∉"},
    **{"<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥", "==": "=", "!=": "≠"},
}
_SET_SIGNS = {"Union": "∪", "Intersection": "∩", "Complement": "∖", "Subset": "⊆"}
_FENCES = {"Abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉", "List": "{}"}
_PRESENCE = {  # said of a value, and the opposite
    "Given": (("is given", "あり"), ("is not given", "なし")),
    "Applies": (("applies", "適用"), ("does not apply", "適用外")),
}
_WORDS = {
    "and": ("and", "かつ"),
    "or": ("or", "または"),
    "Min": ("min", "min"),
    "Max": ("max", "max"),
    "log": ("ln", "ln"),
    "Sum": ("Σ", "Σ"),
    "Smallest": ("min", "min"),
    "Largest": ("max", "max"),
    "Mean": ("mean", "平均"),
    "First": ("first", "最初"),
    "Last": ("last", "最後"),
    "Any": ("any", "いずれか"),
    "All": ("all", "すべて"),
    "Each": ("each", "各値"),
    "Count": ("count", "個数"),
    "Size": ("count", "個数"),
    "Round": ("round", "四捨五入"),
    "Outer": ("this row", "当該行"),
    "not": ("not", "否定"),
    "AtLargest": ("where largest:", "次が最大の行:"),
    "AtSmallest": ("where smallest:", "次が最小の行:"),
}


def mathml(page: Page, node: Node, terms: Mapping[str, Term]) -> Markup:
    """`terms` has every name in the formula."""
    written = _Writer(page, terms).node(node)
    pieces = written.split(_CUT) if _width(written) > _UNCUT else [_whole(written)]
    return Markup("<wbr>".join(f"<math>{piece}</math>" for piece in pieces if piece))


@dataclass(frozen=True)
class _Writer:
    page: Page
    terms: Mapping[str, Term]

    def node(self, node: Node) -> str:
        if isinstance(node, Name):
            return f"<mi>{self.terms[node.id].html}</mi>"
        if isinstance(node, Constant):
            return self._constant(node)
        if links := chain_of(node):
            rest = (_sign(_SIGNS[link.op]) + self._operand(link.args[1], 5) for link in links)
            return self._operand(links[0].args[0], 5) + "".join(rest)
        if node.op in OVER_ROWS:
            return self._over_rows(node)
        return self._operator(node) if binding(node) < ATOM else self._function(node)

    def _constant(self, node: Constant) -> str:
        if node == PI:
            return "<mi>π</mi>"
        if isinstance(node.value, float):
            digits, _, power = (node.written or format_number(node.value)).lower().partition("e")
            number = f"<mn>{escape(digits.replace('-', '−'))}</mn>"
            tens = f"<msup><mn>10</mn><mn>{int(power or 0)}</mn></msup>".replace("-", "−")
            return f"<mrow>{number}<mo>×</mo>{tens}</mrow>" if power else number
        if isinstance(node.value, bool):
            return _text(self.page.say("true", "真") if node.value else self.page.say("false", "偽"))
        words = phrases.value_of(
            self.page, node.value.to_dict() if isinstance(node.value, Text) else node.value
        )
        return _text(self.page.say(f"“{words}”", f"「{words}」"))

    def _operator(self, call: Call) -> str:
        op, args, level = call.op, call.args, binding(call)
        if op == "If":
            test, then, otherwise = self._operand(args[0], 1), self._operand(args[1], 1), self.node(args[2])
            if self.page.language == "ja":
                return test + _joining("のとき") + then + _joining("、それ以外は") + otherwise
            return then + _joining("if") + test + _joining("else") + otherwise
        if op == "neg":
            return f"<mrow><mo>−</mo></mrow>{self._operand(args[0], level + 1)}"
        if op == "not" and isinstance(inner := args[0], Call) and inner.op in _PRESENCE:
            return self._presence(inner, negated=True)
        if op == "not":
            return self._word(op) + _fenced(self.node(args[0]))
        if op == "**":
            base = self._operand(args[0], ATOM, fraction=False)
            power = self.node(args[1])
            if isinstance(ratio := args[1], Call) and ratio.op == "/":  # built up, it would read as 24⅔
                power = _text("/").join(self._operand(each, ATOM, fraction=False) for each in ratio.args)
            if _width(base) > _UNCUT:  # raised from its closing bracket, so that it can still be cut
                return f"{base}<msup><mrow></mrow><mrow>{_whole(power)}</mrow></msup>"
            return f"<msup><mrow>{_whole(base)}</mrow><mrow>{_whole(power)}</mrow></msup>"
        if op == "/":
            above, below = map(self.node, args)
            converts = "<mfrac>" in above and isinstance(args[1], Constant)  # a unit, as in `a / b / 1000`
            if max(_width(above), _width(below)) <= self.page.width and not converts:
                return f"<mfrac><mrow>{_whole(above)}</mrow><mrow>{_whole(below)}</mrow></mfrac>"
        sign = _joining(self.page.say(*_WORDS[op])) if op in _WORDS else _sign(_SIGNS[op])
        # `and` within `or` keeps its brackets: a reader should not need to know which binds tighter.
        others = 3 if op == "or" else level + 1
        first = self._operand(args[0], level if op in "+-*/" else others)
        return sign.join([first, *(self._operand(argument, others) for argument in args[1:])])

    def _function(self, call: Call) -> str:
        op, args = call.op, [self.node(argument) for argument in call.args]
        if op in _PRESENCE:
            return self._presence(call, negated=False)
        if op in _FENCES:
            return _fenced(_listed(args), _FENCES[op])
        if op in _SET_SIGNS:
            return _fenced(_sign(_SET_SIGNS[op]).join(self._operand(each, 1) for each in call.args))
        if op == "sqrt" and _width(args[0]) <= self.page.width:
            return f"<msqrt>{_whole(args[0])}</msqrt>"
        if op == "Keyed" or op in TABLE_FUNCTIONS:
            how = _text(self.page.say("interpolated", "補間")) if op == "Interpolate" else ""
            return args[0] + _CUT + _fenced(_listed([*args[1:], *filter(None, [how])]), "[]")
        return self._word(op) + _fenced(_listed(args))

    def _over_rows(self, call: Call) -> str:
        op, args = call.op, [self.node(argument) for argument in call.args]
        rows = args.pop(OVER_ROWS[op])
        if op == "At":
            return self._operand(call.args[0], ATOM) + _CUT + _fenced(rows + _sign(":") + args[1], "[]")
        if op.startswith("At"):
            choice = rows + _joining(self.page.say(*_WORDS[op])) + _sign("|").join(args[1:])
            return self._operand(call.args[0], ATOM) + _CUT + _fenced(choice, "[]")
        head = f"<msub>{self._word(op)}{rows}</msub>"
        return head + _CUT + _fenced(_sign("|").join(args)) if args else head

    def _operand(self, node: Node, least: int, fraction: bool = True) -> str:
        """A built-up fraction is its own bracket, except under a power."""
        written = self.node(node)
        built_up = fraction and isinstance(node, Call) and node.op == "/" and _CUT not in written
        is_product = isinstance(node, Constant) and "<msup>" in written  # 2 × 10³
        is_product |= isinstance(node, Name) and bool(
            re.search("[/ ]", self.terms[node.id].symbol or "")
        )  # Z/H
        level = binding(Call("*", ())) if is_product and binding(node) == ATOM else binding(node)
        return _fenced(written) if level < least and not built_up else written

    def _presence(self, call: Call, negated: bool) -> str:
        word = self.page.say(*_PRESENCE[call.op][negated])
        return f"{self._operand(call.args[0], ATOM)}<mtext>&nbsp;{word}</mtext>"

    def _word(self, op: str) -> str:
        return _text(self.page.say(*_WORDS.get(op, (op, op))))


def _fenced(written: str, fences: str = "()") -> str:
    """Brackets stretch around a fraction, but only within one <math>."""
    left, right = fences[0], fences[1]
    written = written if _width(written) > _UNCUT else _whole(written)
    if _width(written) > _UNCUT or "<mfrac>" not in written:
        return f"<mtext>{left}</mtext>{written}<mtext>{right}</mtext>"
    return f"<mrow><mo>{left}</mo>{written}<mo>{right}</mo></mrow>"


def _listed(items: Iterable[str]) -> str:
    return f"<mo form=infix>,</mo>{_CUT}".join(items)


def _sign(sign: str) -> str:
    return f"<mo form=infix stretchy=false>{sign}</mo>{_CUT}"


def _joining(word: str) -> str:
    return f"<mtext class=j>{word}</mtext>{_CUT}"


def _text(words: str) -> str:
    return f"<mtext>{escape(words)}</mtext>"


def _whole(written: str) -> str:
    return written.replace(_CUT, "")


@lru_cache(maxsize=4096)
def _width(written: str) -> int:
    return width_of(unescape(_TAG.sub("", written))) + 2 * written.count("infix")
