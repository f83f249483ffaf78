"""XML with line numbers and limits. The DTD is never opened, and entities are refused."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.parsers.expat import ErrorString, ExpatError

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.borehole.records import MAX_DEPTH, warning
from taishin.readers.spelling import half_width
from taishin.readers.text import MEGABYTE, decode, read_bytes

MAX_BYTES = 8 * MEGABYTE
MAX_NESTING = 20
MAX_TAGS = 150_000  # opening and closing; attributes and references count too
MAX_RECORDS = 1000  # of one kind
MAX_DAMAGE = 10  # unreadable characters; more than this is another encoding
DAMAGED = "\ufffd"
MAX_FIELD = 200  # characters kept; names and numbers are far shorter

_DECLARATION = re.compile(r"\A[\s\ufeff]*<\?xml\s[^>]*>")
_STRAY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#[0-9]+|#x[0-9a-fA-F]+);)|[\x01-\x08\x0b\x0c\x0e-\x1f]")
_NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")


@dataclass(slots=True)
class Element:
    tag: str
    place: Place
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def descendants(self) -> Iterator["Element"]:
        for child in self.children:
            yield child
            if child.children:
                yield from child.descendants()

    def written(self, *names: str) -> str:
        """The first of the named fields that is filled in. A field's tag may start with its record's."""
        tags = {*names, *(f"{self.tag}_{name}" for name in names)}
        return next((part.text for part in self.descendants() if part.tag in tags and part.text), "")

    def number(self, *names: str) -> float | None:
        return number(self.written(*names))

    def depth(self, *names: str) -> float | None:
        depth = self.number(*names)
        return round(depth, 3) if depth is not None and 0 <= depth <= MAX_DEPTH else None


@dataclass(frozen=True)
class Document:
    root: Element
    version: str
    sha256: str
    filled: dict[str, list[Element]]  # by tag, without the empty records that some programs write

    def records(self, *tags: str) -> list[Element]:
        found = [element for tag in tags for element in self.filled.get(tag, []) if element.children]
        if len(found) > MAX_RECORDS:
            raise InputError(
                Text(
                    f"the file passes the limit of {MAX_RECORDS:,} {found[0].tag} records; shorten the log",
                    f"{found[0].tag} が上限の {MAX_RECORDS:,} 件を超えています。件数を減らしてください",
                ),
                found[MAX_RECORDS].place,
            )
        return found

    def heading(self, *tags: str) -> Element:
        """A lone field such as ボーリング名; an empty one when the file has none."""
        return next((self.filled[tag][0] for tag in tags if tag in self.filled), Element("", self.root.place))


def number(text: str) -> float | None:
    text = half_width(text)
    return float(text) if _NUMBER.fullmatch(text) else None


def read_document(path: Path, warnings: list[Text]) -> Document:
    content, file = read_bytes(path, MAX_BYTES), str(path)
    text = _decode(content, file, warnings)
    if sum(map(text.count, "<&=")) > MAX_TAGS:
        raise InputError(
            Text(
                f"the file passes the limit of {MAX_TAGS:,} tags; check that it is one borehole's file",
                f"タグの数が上限の {MAX_TAGS:,} 個を超えています。ファイルを確認してください",
            ),
            Place(file, 1),
        )
    # The declared encoding is often wrong, and the text is decoded already.
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text)
    try:
        tree = _parse(text, file)
    except InputError:
        stray = _STRAY.search(text)
        if not stray:
            raise
        tree = _parse(_STRAY.sub(lambda found: "&amp;" if found[0] == "&" else "?", text, MAX_RECORDS), file)
        warnings.append(
            warning(
                Place(file, text.count("\n", 0, stray.start()) + 1),
                "a bare & or a control character is not valid XML; it was read as text",
                "XML では使えない & または制御文字があり、文字として読みました",
            )
        )
    return Document(tree.top.children[0], tree.version, hashlib.sha256(content).hexdigest(), tree.filled)


def _decode(content: bytes, file: str, warnings: list[Text]) -> str:
    """Programs that cut a remark to a number of bytes leave half a character, which need not cost the log."""
    try:
        return decode(content, file)
    except InputError:
        for encoding in ("utf-8", "cp932"):
            text = content.decode(encoding, "replace")
            if 0 < text.count(DAMAGED) <= MAX_DAMAGE and "\0" not in text:
                text = decode(text.encode(), file)
                place = Place(file, text.count("\n", 0, text.index(DAMAGED)) + 1)
                en = "a character cannot be read; a soil name or number that holds one is not used"
                warnings.append(
                    warning(place, en, "読めない文字があります。その文字を含む土質名や数値は使いません")
                )
                return text
        raise


class _Tree:
    """Receives the parser's events, so that limits apply while reading."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.expat: Any = None
        self.top = Element("", Place(file))
        self.open = [self.top]
        self.pieces: list[str] = []
        self.version = ""
        self.filled: dict[str, list[Element]] = {}
        self.has_text = [False]

    def place(self) -> Place:
        return Place(self.file, self.expat.CurrentLineNumber)

    def start(self, tag: str, attributes: list[str]) -> None:
        if len(self.open) > MAX_NESTING:
            raise InputError(
                Text(
                    f"nesting is deeper than the limit of {MAX_NESTING} levels; check the file",
                    f"入れ子が上限の {MAX_NESTING} 段を超えています。ファイルを確認してください",
                ),
                self.place(),
            )
        if len(self.open) == 1:
            named = dict(zip(attributes[::2], attributes[1::2], strict=True))
            self.version = half_width(named.get("DTD_version", "")[:20]).strip()
        element = Element(tag.rpartition("}")[2][:MAX_FIELD], self.place())
        self.open[-1].children.append(element)
        self.open.append(element)
        self.has_text.append(False)
        self.pieces.clear()

    def end(self, _tag: str) -> None:
        element = self.open.pop()
        if not element.children:
            words = " ".join("".join(self.pieces).strip()[:MAX_FIELD].split())
            element.text = words if words.isprintable() else "".join(filter(str.isprintable, words))
        if self.has_text.pop() or element.text:
            self.has_text[-1] = True
            self.filled.setdefault(element.tag, []).append(element)

    def doctype(self, _name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            raise InputError(
                Text(
                    "entities and other declarations in the DOCTYPE are not allowed; delete the part in [ ]",
                    "DOCTYPE 内の実体（ENTITY）などの宣言は使えません。[ ] の部分を削除してください",
                ),
                self.place(),
            )


def _parse(text: str, file: str) -> _Tree:
    from defusedxml.ElementTree import DefusedXMLParser, ParseError

    tree = _Tree(file)
    parser = DefusedXMLParser(forbid_entities=True, forbid_external=True)
    tree.expat = expat = parser.parser
    expat.StartElementHandler, expat.EndElementHandler = tree.start, tree.end
    expat.CharacterDataHandler, expat.StartDoctypeDeclHandler = tree.pieces.append, tree.doctype
    try:
        # Programs that save the file again leave an empty [] in the DOCTYPE.
        parser.feed(re.sub(r"(<!DOCTYPE[^<>\[]{0,500})\[(\s*)\]", r"\1\2", text, count=1))
        expat.Parse("", True)
    except (ParseError, ExpatError) as error:
        cause = ErrorString(error.code)
        raise InputError(
            Text(
                f"this is not well-formed XML ({cause}); check that it is the XML file and is not cut short",
                f"XML として読めません（{cause}）。"
                "XML ファイルであること、途中で切れていないことを確認してください",
            ),
            tree.place(),
        ) from None
    return tree
