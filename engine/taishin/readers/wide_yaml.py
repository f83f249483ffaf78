"""YAML typed with the Japanese input method on: full-width indentation, colons and the spaces after them."""

import re
from collections.abc import Callable

_LEAD = re.compile(r"(?:[ \u3000]|-[ \u3000])*")
_KEY = re.compile(r"([\w.%\[\]*・]{1,100})[ \u3000]?(：|:(?=[ \u3000]|$))[ \u3000]*")
_IN_BRACES = re.compile(r"""'[^']*'|"(?:[^"\\]|\\.)*"|([{,][ \u3000]*)([\w.%・]{1,100})(：|:)[ \u3000]*""")
_COMMENT = re.compile(r"\u3000(?=#[ \u3000])")
_LONGEST = 5000  # characters of a line that is mended


def with_narrow_marks(text: str, is_key: Callable[[str], bool], indent: str) -> str:
    """Every line stays where it is. A colon is mended only after a key, and quoted or block text never."""

    def in_braces(found: re.Match[str]) -> str:
        before, key, colon = found.groups()
        if not key or found[0].endswith(":") or (colon == "：" and not is_key(key)):
            return found[0]
        return before.replace("\u3000", " ") + f"{key}: "

    lines = text.split("\n")
    owner, opening = -1, ""  # the column of the key whose value may go on below, and how that value opens
    for number, line in enumerate(lines):
        margin = len(line) - len(line.lstrip(" "))
        if not line.strip() or (margin > owner and opening in ("|", ">", "'", '"')) or len(line) > _LONGEST:
            continue
        rest = line[len(written := _LEAD.match(line)[0]) :]  # type: ignore[index]
        lead = written.replace("\u3000", indent)
        if len(lead) > owner and opening in ("|", ">"):
            lines[number] = lead + rest
            continue
        if rest.startswith("#"):
            lines[number] = lead + rest
            continue
        inside = len(lead) > owner and opening in ("{", "[")
        head = ""
        if (found := _KEY.match(rest)) and (found[2] == ":" or is_key(found[1])):
            head, rest = f"{found[1]}: ", rest[found.end() :]
        if not inside:
            owner, opening = len(lead) if head else len(lead.rstrip(" ")) - 1, rest[:1]
        if opening in ("{", "["):
            rest = _IN_BRACES.sub(in_braces, rest)
        if "'" not in rest and '"' not in rest:
            rest = _COMMENT.sub(" ", rest)
        lines[number] = lead + head + rest
    return "\n".join(lines)
