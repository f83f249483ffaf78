"""Texts in one language only, and words that no term translates."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from taishin.errors import Place
from taishin.language import Text
from taishin.lint.domains import Domains
from taishin.lint.findings import Finding
from taishin.lint.sources import Sources, read
from taishin.readers.yaml_document import line_of
from taishin.rulebook.edition import Edition
from taishin.rulebook.rules import Rule

_TEXTS = (
    *("title", "source", "reading", "note", "why", "question", "help"),
    *("assume", "not_applicable", "out_of_range", "needs_judgement"),
)
_ENGLISH_WORD = re.compile(r"[a-z][a-z0-9_]+")  # unlike II, 6+ or 江東区, which read the same in both
_ENGLISH_PROSE = re.compile(r"\b[a-z]{2,},? [a-z]{2,}\b(?<!et al)")  # a title has capitals


def in_files(edition: Edition, sources: Sources) -> Iterator[Finding]:
    for layer in edition.data["layers"]:
        yield from _in_entry(sources.headings[layer], layer, read(sources.headings[layer]))
        for file, document in sources.files(layer).items():
            for rule_id, entry in document.items():
                if rule_id != "terms":
                    yield from _in_entry(file, rule_id, entry)
            for word in document.get("terms", ()):
                yield from _in_text(file, word, document["terms"], word)


def in_inputs(sources: Sources) -> Iterator[Finding]:
    for file, document in sources.inputs.items():
        for path, declared in document.items():
            yield from _in_entry(file, path, declared)


def missing_terms(rules: Iterable[Rule], domains: Domains) -> Iterator[Finding]:
    """Each word is reported once, at the first rule that can give it."""
    edition = domains.edition
    known = set(edition.data["terms"])
    for rule in rules:
        if rule.kind in ("value", "question", "rows") and not rule.label:
            words = [word for word in domains.of_rule(rule).seen if isinstance(word, str)]
            if absent := [word for word in words if word not in known and _ENGLISH_WORD.fullmatch(word)]:
                known.update(absent)
                listed = ", ".join(absent)
                text = Text(
                    f"it can give {listed}; translate each under `terms`",
                    f"値 {listed} の訳語がありません。`terms` に追加してください",
                )
                yield Finding("translation", rule.id, edition.place(rule.id), text)


def _in_entry(file: Path, name: str, entry: Any) -> Iterator[Finding]:
    for key, value in entry.items():
        if key == "source" and isinstance(value, str):
            if _ENGLISH_PROSE.search(value):  # a bare citation may stay in its own language
                yield from _in_text(file, name, entry, key)
        elif key in _TEXTS and value is not None:
            yield from _in_text(file, name, entry, key)
        elif key in ("cases", "check") and isinstance(value, list):
            for case in value:
                yield from _in_entry(file, name, case)
        elif key == "value" and isinstance(value, dict):
            yield from _in_text(file, name, entry, key)
        elif key == "table" and value:
            for row in (*value.get("rows", ()), *value.get("change", ())):
                for position in (i for i, cell in enumerate(row) if isinstance(cell, dict)):
                    yield from _in_text(file, name, row, position)


def _in_text(file: Path, name: str, container: Any, key: str | int) -> Iterator[Finding]:
    words = container[key] if isinstance(container[key], dict) else {}
    if absent := ", ".join(language for language in ("en", "ja") if not words.get(language, "").strip()):
        label = key if isinstance(key, str) else "table"
        text = Text(
            f"`{label}` lacks {absent}; write {{en: ..., ja: ...}}",
            f"`{label}` に {absent} がありません。{{en: ..., ja: ...}} の形で書いてください",
        )
        yield Finding("translation", name, Place(str(file), line_of(container, key)), text)
