"""Symbols, units and values as an engineer writes them."""

import re
import unicodedata
from functools import lru_cache
from typing import Any

from markupsafe import Markup, escape

from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import DIGITS
from taishin.reports.wording.page import Json, Page

_GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()}
_PART = re.compile(r"([A-Za-z]+)(?:_([\w,.]+))?('*)|(.)", re.DOTALL)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=1024)
def symbol_html(symbol: str | None) -> Markup:
    """`sigma_v'` is σ′ with v below."""
    html = Markup()
    for base, below, primes, other in _PART.findall(symbol or ""):
        if base:
            html += Markup("<var>{}</var>{}").format(_GREEK.get(base, base), "′" * len(primes))
        if below:
            html += Markup("<sub>{}</sub>").format(_GREEK.get(below, below))
        html += other
    return html


def title_html(page: Page, rule: Json) -> Markup:
    """The title, with the symbol unless the title has it already."""
    title = page.of(rule["title"])
    return (
        escape(title) if phrases.title_of(page, rule) == title else title + " " + symbol_html(rule["symbol"])
    )


def unit_text(unit: str | None) -> str:
    raised = re.sub(r"\^(-?\d+)", lambda found: found[1].translate(_RAISED), unit or "")
    return "°" if raised == "deg" else raised.replace("*", "·")


def value_text(page: Page, value: Any, unit: str | None = None, digits: int = DIGITS) -> str:
    return phrases.value_of(page, value, unit_text(unit), digits)
