"""How wide text is, and how to show the letters in it that would act as commands."""

import re
import unicodedata
from functools import cache

# Controls, direction overrides, line separators and lone surrogates: none may reach a terminal as it is.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def visible(text: str) -> str:
    """The text on one line, with whatever could command a terminal spelt out."""
    return _UNSAFE.sub(lambda found: " " if found[0] in "\t\n" else ascii(found[0])[1:-1], text)


def width_of(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_cells, text))


@cache
def _cells(letter: str) -> int:
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(letter) in "WF" else 1
