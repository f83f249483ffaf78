"""Soil and age from the words of a log, by the table in rules/soil-names.yaml."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from taishin.readers.spelling import half_width
from taishin.readers.text import read_text
from taishin.readers.yaml_document import MAX_BYTES, parse_yaml
from taishin.shipped_data import RULES

Basis = Literal["noun", "alternating", "vague", "symbol"]

_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_BRACKETS = re.compile(r"[(\[【〔<〈]([^)\]】〕>〉]*)[)\]】〕>〉]?")


@dataclass(frozen=True)
class Classification:
    soil: str | None
    basis: Basis
    fill: bool


@dataclass(frozen=True)
class _Word:
    soil: str
    role: str  # noun, mostly, partly or vague


def classify(names: Sequence[str], symbols: Sequence[str] = ()) -> Classification:
    """A layer has up to two names. The first outranks the second, and both outrank what is in brackets."""
    spelt = [_spelling(name) for name in names]
    fill = any(_pattern("fill").search(name) for name in spelt)
    outside = [_words(_BRACKETS.sub("・", name)) for name in spelt]
    parts = outside + [_words(inside) for name in spelt for inside in _BRACKETS.findall(name)]
    loose = fill or any(_pattern("blocks").search(name) for name in spelt)

    def found(soil: str | None, basis: Basis) -> Classification:
        return Classification("gravel" if loose and soil == "rock" else soil, basis, fill)

    def soils(role: str, among: list[list[_Word]]) -> list[str]:
        return [word.soil for part in among for word in reversed(part) if word.role == role]

    nouns = soils("noun", parts)
    if any(_pattern("alternating").search(name) for name in spelt) and len(set(nouns)) > 1:
        for soil in ("sand", "gravel"):
            if soil in nouns:
                return found(soil, "alternating")
    if governing := nouns or soils("mostly", parts):
        return found(governing[0], "noun")
    if vague := soils("vague", parts):
        return found(vague[0], "vague")
    for symbol in symbols:
        for soil, pattern in _table()["symbols"]:
            if re.fullmatch(pattern, half_width(symbol)):
                return found(soil, "symbol")
    return found(None, "noun")


def ages_in(text: str, kind: Literal["names", "codes", "strata"]) -> set[str]:
    return {age for age, pattern in _table()["ages"][kind].items() if re.search(pattern, half_width(text))}


def _words(name: str) -> list[_Word]:
    words = []
    for match in _any_word().finditer(name):
        word = _dictionary()[match[0]]
        following = _any_word().match(name, match.end())
        if following and word.soil != "rock" == _dictionary()[following[0]].soil:
            continue  # the 砂 of 砂岩
        role = next((role for role in ("mostly", "partly") if _pattern(role).match(name, match.end())), None)
        words.append(_Word(word.soil, role) if role and word.role == "noun" else word)
    return words


def _spelling(name: str) -> str:
    name = half_width(name).translate(_KATAKANA).replace(" ", "").replace("·", "・").lower()
    return re.sub(r"(?<=[ロピャレォナェコカ])[-一]", "ー", name)


@cache
def _table() -> Any:
    path = RULES / "soil-names.yaml"
    return parse_yaml(read_text(path, MAX_BYTES), str(path))


@cache
def _dictionary() -> dict[str, _Word]:
    return {
        _spelling(word): _Word(soil, role)
        for key, role in (("vague", "vague"), ("nouns", "noun"))
        for soil, words in _table()[key].items()
        for word in words
    }


@cache
def _any_word() -> re.Pattern[str]:
    return _longest_of(_dictionary())


@cache
def _pattern(key: str) -> re.Pattern[str]:
    return _longest_of(_spelling(word) for word in _table()[key])


def _longest_of(words: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, sorted(words, key=len, reverse=True))))
