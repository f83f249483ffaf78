"""Which spellings count as the same word, and how a value is quoted back in a message."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from taishin.language import Text

_PLAIN = str.maketrans(
    {**dict.fromkeys("‐‑‒–—―−", "-"), **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad")}
)
_LONG_VOWELS = str.maketrans("āīūēōâîûêô", "aiueoaiueo")
_WORD_BREAK = re.compile(r"(?<=[a-z0-9])[\s_-]+(?=[a-z])")
_MOST_SHOWN = 60

Spellings = dict[str, tuple[str, ...]]  # folded spelling: the words that it can mean


def half_width(text: str) -> str:
    """Half-width letters, digits and signs, without invisible marks."""
    return text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_PLAIN)


def narrow(text: str) -> str:
    """Also trimmed, and with a minus for the long vowel mark, which a Japanese keyboard gives for it."""
    return half_width(text).replace("ー", "-").strip()


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """One form for every width, case and spacing: `Ｋōtō Ku` and `koto-ku` agree, as do `Ⅱ 種` and `II種`."""
    words = " ".join(narrow(text).casefold().translate(_LONG_VOWELS).split())
    return _WORD_BREAK.sub("_", words[:500]).replace(" ", "")


def index_spellings(words: Mapping[str, Iterable[str]]) -> Spellings:
    index: Spellings = {}
    for word, others in words.items():
        for spelling in {fold(word), *map(fold, others)}:
            index[spelling] = (*index.get(spelling, ()), word)
    return index


def shown(value: object) -> Text:
    """A short, printable form of whatever the user gave."""
    if isinstance(value, Mapping):
        return Text("a block of keys", "キーの並び")
    if isinstance(value, list | tuple):
        return Text("a list", "リスト")
    if value is None or (isinstance(value, str) and not value):
        return Text("blank", "空欄")
    text = str(value).lower() if isinstance(value, bool) else str(value)
    short = text[:_MOST_SHOWN] + ("..." if len(text) > _MOST_SHOWN else "")
    return Text.of("".join(c if c.isprintable() or c == "\u3000" else ascii(c)[1:-1] for c in short))


class Unusable(Exception):
    """What is wrong with one value. The reader that catches it adds the field, the value and the place."""

    def __init__(self, en: str, ja: str) -> None:
        super().__init__(en, ja)
        self.cure = Text(en, ja)

    def about(self, field: str, value: object) -> Text:
        given = shown(value)
        return Text(f"{field} is {given.en}; {self.cure.en}", f"{field} が「{given.ja}」です。{self.cure.ja}")


@dataclass(frozen=True)
class Spoilt:
    """A cell that no longer holds what was typed. It is refused only if its value is wanted."""

    written: str
    cure: Text

    def __str__(self) -> str:
        return self.written


MADE_A_DATE = Text(
    "Excel has made a date of what was typed, as it does of 50/12 or 6-1; "
    "format the cell as text and type it again",
    "入力（50/12、6-1 など）が Excel で日付に変換されています。"
    "セルの書式を「文字列」にして入力し直してください",
)
