"""Typing slips that YAML reports obscurely or reads as something else, each with its cure."""

import re
from collections.abc import Sequence
from typing import Any

import yaml

from taishin.errors import InputError, Place
from taishin.language import Text

WIDE_INDENT = Text(
    "A full-width space is used for indentation; use ordinary spaces.",
    "字下げに全角空白が使われています。半角空白にしてください。",
)
_SLIPS = (
    ("^```", Text("Delete the ``` lines around the text.", "前後の ``` の行を削除してください。")),
    (r"^ *-?\u3000", WIDE_INDENT),
    (
        r"^ *\t",
        Text(
            "A tab is used for indentation; use spaces.",
            "字下げにタブが使われています。半角空白にしてください。",
        ),
    ),
    (
        r"^[^:#]*：|[{,][^:#]*：",
        Text(
            "The colon is full-width; write an ordinary colon and a space.",
            "コロンが全角です。半角のコロンと半角空白にしてください。",
        ),
    ),
    (
        r":\u3000|\u3000#",
        Text(
            "The space after a colon or before # is full-width; use an ordinary space.",
            "コロンの後または # の前の空白が全角です。半角空白にしてください。",
        ),
    ),
    (
        r"^[ -]*[｛［＃－]|^[^:]*: *[｛［]|[{\[].*([｝］]|[，、] *\w+:)",
        Text(
            "A bracket, comma, dash or # is full-width; use the ordinary one.",
            "括弧、カンマ、ハイフンまたは # が全角です。半角にしてください。",
        ),
    ),
    (
        r"^[ -]*[^\W\d]\w+:[^\s/\\]",
        Text("Put a space after the colon.", "コロンの後に半角空白を入れてください。"),
    ),
    (
        r': *"[^"]*\\',
        Text(
            "Put a path with backslashes in single quotes, not double.",
            "\\ を含むパスは \" \" ではなく ' ' で囲んでください。",
        ),
    ),
)


def punctuation_slip(line: str) -> Text | None:
    """The likely cause, for a line, key or value that has already been refused."""
    return next((cure for pattern, cure in _SLIPS if re.search(pattern, line[:300])), None)


def syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    marks = [mark.line + 1 for mark in (error.context_mark, error.problem_mark) if mark]
    lines = text.split("\n")
    # A slip is often noticed one line late, where the parser can no longer continue.
    for line in [n for mark in marks[::-1] for n in (mark, mark - 1) if 0 < n <= len(lines)]:
        if not lines[line - 1].lstrip(" ").startswith("#") and (slip := punctuation_slip(lines[line - 1])):
            message = Text(f"this is not valid YAML. {slip.en}", f"YAML として読めません。{slip.ja}")
            return InputError(message, Place(file, line))
    start, start_ja = (
        (f" from line {marks[0]}", f"{marks[0]} 行目以降の") if len(set(marks)) > 1 else ("", "")
    )
    message = Text(
        f"this is not valid YAML ({error.problem}); check the indentation, "
        f"brackets and quotes{start}, and the space after each colon",
        f"YAML として読めません（{error.problem}）。{start_ja}字下げ、"
        "括弧、引用符、コロンの後の空白を確認してください",
    )
    return InputError(message, Place(file, marks[-1] if marks else None))


def split_number(before: Any, after: Any) -> Text | None:
    """The message when two scalar events are one number cut by a comma, as in `{capacity: 3,000}`."""
    if not (_touch(before, after) and before.value[-1:].isdecimal() and after.value[:1].isdecimal()):
        return None
    number = f"{before.value[-20:]},{after.value[:20]}"
    return Text(
        f"inside braces or brackets, the comma splits {number} into two items; "
        "write thousands without a comma, and decimals with a point",
        f"{{ }} や [ ] の中では、{number} がカンマで 2 つの項目に分かれます。"
        "桁区切りのカンマは省き、小数点はピリオドで書いてください",
    )


def split_thousands(events: Sequence[Any]) -> Text | None:
    """Likewise in a list: `[1,500, 2,000]` and `[3,000]` hold thousands, while `[100,200]` need not."""
    pairs = [(events[i - 1], events[i]) for i in range(1, len(events))]
    joined = [pair for pair in pairs if _touch(*pair) and re.fullmatch(r"\d{3}(\.\d*)?", pair[1].value)]
    spaced = bool(joined) and not all(_touch(*pair) for pair in pairs)
    return next((split_number(*pair) for pair in joined if spaced or pair[1].value[0] == "0"), None)


def _touch(before: Any, after: Any) -> bool:
    """Whether two unquoted scalars have only a comma between them."""
    return bool(
        after.start_mark.index == before.end_mark.index + 1
        and getattr(before, "style", "none") in (None, "")
        and getattr(after, "style", "none") in (None, "")
    )
