"""Breaking lines of English and Japanese."""

import re

from taishin.reports.wording.letters import width_of

_WORD = "!-\u052f\u2010-\u22ff"  # Latin, Greek, Cyrillic and mathematical signs
# Japanese breaks between any two letters, except after an opening bracket or before a closing mark (禁則).
_CLOSING = "、。，．）」』】］：；・ー々ぁぃぅぇぉっゃゅょ,.;:)"
_MARKS = r"\[[^\] ]{1,4}\]"  # such as [仮未], which stays whole
_UNIT = re.compile(f" *[（「『【［]*(?:{_MARKS}|[{_WORD}]+|[ァ-ヶー]{{1,8}}|[^ ])[{_CLOSING}]*")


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
