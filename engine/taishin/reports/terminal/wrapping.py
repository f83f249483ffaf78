"""Measuring and breaking lines of English and Japanese."""

import re
import unicodedata
from functools import cache

# Controls, direction overrides, line separators and lone surrogates: none may reach a terminal as it is.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_WORD = "!-\u052f\u2010-\u22ff"  # Latin, Greek, Cyrillic and mathematical signs
# Japanese breaks between any two letters, except after an opening bracket or before a closing mark (禁則).
_CLOSING = "、。，．）」』】］：；・ー々ぁぃぅぇぉっゃゅょ,.;:)"
_MARKS = r"\[[^\] ]{1,4}\]"  # such as [仮未], which stays whole
_UNIT = re.compile(f" *[（「『【［]*(?:{_MARKS}|[{_WORD}]+|[ァ-ヶー]{{1,8}}|[^ ])[{_CLOSING}]*")


def visible(text: str) -> str:
    """The text on one line, with whatever could command a terminal spelt out."""
    return _UNSAFE.sub(lambda found: " " if found[0] in "\t\n" else ascii(found[0])[1:-1], text)


def width_of(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_cells, text))


def least_width(text: str) -> int:
    """The width below which a word would be cut."""
    return max((width_of(unit.strip()) for unit in _UNIT.findall(text)), default=0)


def wrap(text: str, width: int) -> list[str]:
    if width_of(text) <= width:
        return [text]
    lines, used = [""], 0
    for unit in _UNIT.findall(text):
        for piece in [unit] if width_of(unit.lstrip(" ")) <= width else unit:
            if used and used + width_of(piece) > width:
                lines.append("")
                piece, used = piece.lstrip(" "), 0
            lines[-1] += piece
            used += width_of(piece)
    return lines


@cache
def _cells(letter: str) -> int:
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(letter) in "WF" else 1
