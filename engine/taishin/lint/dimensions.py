"""A unit as powers of force, length and time, with a scale. An angle or a percentage is a scale alone."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from taishin.errors import InputError
from taishin.rulebook.formula import Call, Constant, Name, Node, parse_formula

_CLOSE = 1e-6
_BASES = ("N", "m", "s")
_DEFINED = {
    **{"mm": "m/1000", "cm": "m/100", "km": "1000*m", "ha": "10000*m^2", "L": "m^3/1000"},
    **{"kN": "1000*N", "MN": "1000*kN", "kgf": "9.80665*N", "tf": "1000*kgf"},
    **{"kg": "N*s^2/m", "t": "1000*kg", "J": "N*m", "kJ": "kN*m"},
    **{"Pa": "N/m^2", "kPa": "kN/m^2", "MPa": "N/mm^2", "GPa": "kN/mm^2"},
    **{"ms": "s/1000", "min": "60*s", "h": "60*min", "day": "24*h", "year": "365.25*day", "Hz": "1/s"},
    **{"gal": "cm/s^2", "Gal": "gal", "kine": "cm/s", "rad": "1", "deg": "pi/180", "percent": "1/100"},
}


@dataclass(frozen=True)
class Unit:
    powers: tuple[tuple[str, float], ...] = ()
    scale: float = 0.0  # log10 of its size in N, m and s

    def __mul__(self, other: "Unit") -> "Unit":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return _unit(powers, self.scale + other.scale)

    def __pow__(self, exponent: float) -> "Unit":
        return _unit({base: power * exponent for base, power in self.powers}, self.scale * exponent)

    def same(self, other: "Unit") -> bool:
        ratio = self * other**-1
        return not ratio.powers and abs(ratio.scale) < _CLOSE

    @property
    def foreign(self) -> list[str]:
        """Names that are no known unit. Each counts as a dimension of its own."""
        return [base for base, _ in self.powers if base not in _BASES]

    def __str__(self) -> str:
        usual = ("1", "%", "deg", "m", "mm", "cm", "s", "gal", "m/s^2", "m/s", "kN", "N", "kN*m", "N*mm")
        for text in (*usual, "kN/m", "kN/m^2", "N/mm^2", "kN/m^3", "mm^2"):
            if (known := parse_unit(text)) and self.same(known):
                return text
        size = 10 ** max(-300, min(300, self.scale - 3 * dict(self.powers).get("N", 0)))
        names = [
            ("kN" if base == "N" else base) + f"^{power:.3g}" * (power != 1) for base, power in self.powers
        ]
        return "*".join(names if math.isclose(size, 1) else [f"{size:.4g}", *names])


PURE = Unit()


def _unit(powers: Mapping[str, float], scale: float) -> Unit:
    return Unit(
        tuple(sorted((b, round(p, 9)) for b, p in powers.items() if abs(p) > _CLOSE)), round(scale, 9)
    )


@cache
def parse_unit(text: str) -> Unit | None:
    """None when the text is not a product of powers."""
    spelt = re.sub("([²³])", r"^\1", text).replace("%", "percent").replace("°", "deg")
    spelt = re.sub("[·・]", "*", unicodedata.normalize("NFKC", spelt)).replace("^", "**")
    try:
        return _from_tree(parse_formula(spelt)) if spelt.strip() else PURE
    except InputError:
        return None


def _from_tree(node: Node) -> Unit | None:
    match node:
        case Name(name):
            return parse_unit(_DEFINED[name]) if name in _DEFINED else Unit(((name, 1),))
        case Constant(float() as size) if size > 0:
            return Unit((), math.log10(size))
        case Call("*" | "/" as op, (left, right)):
            first, second = _from_tree(left), _from_tree(right)
            return first * second ** (1 if op == "*" else -1) if first and second else None
        case Call("**", (base, power)):
            unit, exponent = _from_tree(base), number_in(power)
            return unit**exponent if unit and exponent is not None else None
    return None


def number_in(node: Node) -> float | None:
    """The value of a number such as `-3/4`."""
    match node:
        case Constant(float() as number):
            return number
        case Call("neg", (operand,)) if (inner := number_in(operand)) is not None:
            return -inner
        case Call("/", (left, right)) if (top := number_in(left)) is not None and (
            bottom := number_in(right)
        ):
            return top / bottom
    return None
