"""Strict YAML that remembers lines and spelling.

Only `true`, `false`, `null` and decimal numbers are resolved, so `NO` and `010` are never a boolean or an
octal. Keys are always text, and `str()` of a number gives it back as written (`2.10`).
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

import yaml

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.text import MEGABYTE
from taishin.readers.wide_yaml import with_narrow_marks
from taishin.readers.yaml_slips import WIDE_INDENT, split_number, split_thousands, syntax_error

MAX_BYTES = 2 * MEGABYTE
MAX_DEPTH = 20
MAX_VALUES = 80_000  # counted with every alias expanded, and long text as one value in 100 characters
MAX_DIRECTIVES = 100  # libyaml compares each with all the others

_TOO_DEEP = Text(
    f"nesting is deeper than the limit of {MAX_DEPTH} levels; flatten it",
    f"入れ子が上限の {MAX_DEPTH} 段を超えています。浅くしてください",
)
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE = re.compile(r"[-+]?[0-9]{1,18}")
_DECIMAL = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WIDE_BLANK_LINE = re.compile(r"^[ \t]*+\u3000[ \t\u3000]*+$|^ *+\t[ \t]*+$", re.M)
_WIDE_MARK = re.compile("[\u3000：]")
_WORDS: dict[str, bool | None] = {
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys(("", "~", "null", "Null", "NULL"), None),
}


class Block(dict[str, Any]):
    """A mapping, with the line it starts on and the line of each key."""

    line: int
    lines: dict[str, int]


class Items(list[Any]):
    """A sequence, with the line it starts on and the line of each item."""

    line: int
    lines: list[int]
    quoted: frozenset[int] = frozenset()  # the positions of items written in quotes


class _AsWritten:
    def __init__(self, written: str) -> None:
        self.written = str(written)

    def __str__(self) -> str:
        return self.written


class Decimal(_AsWritten, float):
    pass


class Whole(_AsWritten, int):
    pass


def line_of(container: object, key: str | int) -> int | None:
    """The line of a key or item, or None for data that did not come from YAML."""
    if isinstance(container, Block):
        return container.lines.get(str(key), container.line)
    if isinstance(container, Items) and isinstance(key, int):
        return container.lines[key]
    return None


def parse_yaml(text: str, file: str, is_key: Callable[[str], bool] = lambda _: False) -> Any:
    """The single document in `text`; None when it is empty. `is_key` knows the keys that are not ASCII."""
    if text.count("\n%") > MAX_DIRECTIVES:
        en = f"more than the limit of {MAX_DIRECTIVES} lines start with %; delete them"
        ja = f"% で始まる行が上限の {MAX_DIRECTIVES} 行を超えています。削除してください"
        raise InputError(Text(en, ja), Place(file))
    text = _WIDE_BLANK_LINE.sub("", text.replace("\xa0", " "))  # no-break spaces come with pasted text
    if not _WIDE_MARK.search(text):
        return _parse(text, file)
    # A full-width space looks as wide as two. If the file also reads with one, the two readings must agree.
    wide, thin = (
        with_narrow_marks(text, lambda word: word.isascii() or is_key(word), indent) for indent in ("  ", " ")
    )
    document = _parse(wide, file)
    if thin != wide:
        try:
            other = _parse(thin, file)
        except InputError:
            return document
        if other != document:
            pairs = enumerate(zip(wide.split("\n"), thin.split("\n"), strict=True), 1)
            raise InputError(WIDE_INDENT, Place(file, next(at for at, (a, b) in pairs if a != b)))
    return document


def _parse(text: str, file: str) -> Any:
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), file).document()
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem) and error.problem_mark:  # libyaml can notice it first
            raise InputError(_TOO_DEEP, Place(file, error.problem_mark.line + 1)) from None
        raise syntax_error(error, text, file) from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        raise InputError(
            Text("there is a control character here; delete it", "制御文字があります。削除してください"),
            Place(file, text.count("\n", 0, control.start()) + 1 if control else None),
        ) from None


@lru_cache(maxsize=4096)
def _unquoted(text: str) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if _WHOLE.fullmatch(text):
        return Whole(text)
    return Decimal(text) if _DECIMAL.fullmatch(text) else text


class _Builder:
    """Builds values from parser events, so that limits apply before anything large exists."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = 0
        self.deepest = 0

    def document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                document = self.value(next(self.events), 0)
                documents += [] if document is None else [document]
                if len(documents) > 1:
                    raise self.error(
                        event,
                        "a second document starts here; keep one to a file",
                        "2 つ目の文書が始まっています。1 ファイルに 1 文書としてください",
                    )
        return documents[0] if documents else None

    def value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.error(
                event,
                f"the tag {event.tag} is not allowed; delete it",
                f"タグ {event.tag} は使えません。削除してください",
            )
        before, deepest_before, self.deepest = self.values, self.deepest, depth
        if isinstance(event, yaml.ScalarEvent):
            self.count(event, 1 + len(event.value) // 100, depth)
            value = event.value if event.style or event.tag else _unquoted(event.value)
        else:
            self.count(event, 1, depth)
            value = (self.items if isinstance(event, yaml.SequenceStartEvent) else self.block)(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.error(
                event,
                f"*{event.anchor} refers to nothing complete above it; define &{event.anchor} first",
                f"*{event.anchor} の参照先がありません。先に &{event.anchor} を定義してください",
            )
        value, size, height = self.anchors[event.anchor]
        self.count(event, size, depth + height)
        return value

    def items(self, start: Any, depth: int) -> Items:
        items = Items()
        items.line, items.lines = start.start_mark.line + 1, []
        events = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.lines.append(event.start_mark.line + 1)
            items.append(self.value(event, depth + 1))
            events.append(event)
        if start.flow_style and len(events) > 1 and (split := split_thousands(events)):
            raise self.error(start, split.en, split.ja)
        items.quoted = frozenset(n for n, e in enumerate(events) if getattr(e, "style", None) in ("'", '"'))
        return items

    def block(self, start: Any, depth: int) -> Block:
        block = Block()
        block.line, block.lines = start.start_mark.line + 1, {}
        merged = []
        previous = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(event, "a key must be plain text", "キーは文字列で書いてください")
            key = event.value
            if key[:1].isdecimal() and previous and (split := split_number(previous, event)):
                raise self.error(event, split.en, split.ja)
            if key[:1] == "\u3000" and not start.flow_style:  # it would join the wrong block
                raise self.error(event, WIDE_INDENT.en, WIDE_INDENT.ja)
            if key in block:
                first = block.lines[key]
                raise self.error(
                    event,
                    f"duplicate key {key}, also on line {first}; keep one of the two",
                    f"キー {key} が {first} 行目と重複しています。どちらか一方にしてください",
                )
            value = self.value(previous := next(self.events), depth + 1)
            if key == "<<" and isinstance(value, Block):
                merged.append(value)
            else:
                block[key], block.lines[key] = value, line
        for source in merged:
            for key in [key for key in source if key not in block]:
                block[key], block.lines[key] = source[key], source.lines[key]
        return block

    def count(self, event: Any, size: int, depth: int) -> None:
        self.values += size
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self.error(event, _TOO_DEEP.en, _TOO_DEEP.ja)
        if self.values > MAX_VALUES:
            raise self.error(
                event,
                f"the file holds more than the limit of {MAX_VALUES:,} values, aliases included; shorten it",
                f"値の数（エイリアスの展開を含む）が上限の {MAX_VALUES:,} 個を超えています。減らしてください",
            )

    def error(self, event: Any, en: str, ja: str) -> InputError:
        return InputError(Text(en, ja), Place(self.file, event.start_mark.line + 1))
