"""Words in the two languages that the product speaks."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "ja"]


@dataclass(frozen=True, order=True)
class Text:
    en: str
    ja: str

    def __getitem__(self, language: str) -> str:
        return self.ja if language == "ja" else self.en

    def after(self, lead: object) -> "Text":
        """With a place, key or name and a colon before it, unless that is blank."""
        return Text(f"{lead}: {self.en}", f"{lead}: {self.ja}") if str(lead) else self

    def to_dict(self) -> dict[str, str]:
        return {"en": self.en, "ja": self.ja}

    @staticmethod
    def of(words: Mapping[str, object] | str) -> "Text":
        """Read `{en: ..., ja: ...}`. A lone language, or plain text, stands for both."""
        if not isinstance(words, Mapping):
            return Text(str(words), str(words))
        en, ja = words.get("en"), words.get("ja")
        return Text(str(en or ja or ""), str(ja or en or ""))
