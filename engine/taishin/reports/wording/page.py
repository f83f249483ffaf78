"""The language of a report, and the terms of the edition that it is about."""

from collections.abc import Mapping
from typing import Any, NamedTuple

Json = dict[str, Any]


class Styled(NamedTuple):
    text: str
    style: str = ""


class Page:
    """`width` is in letters. With `everything`, no long value is cut short."""

    def __init__(self, language: str, width: int, everything: bool = False) -> None:
        self.language = language
        self.width = width
        self.everything = everything
        self.terms: Mapping[str, Mapping[str, str]] = {}

    def say(self, en: str, ja: str) -> str:
        return ja if self.language == "ja" else en

    def of(self, words: Mapping[str, str] | None) -> str:
        """From `{en, ja}`."""
        return (words.get(self.language) or words.get("en") or "") if words else ""
