"""The one error that users see, and the places it points to."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from taishin.language import Text


@dataclass(frozen=True)
class Place:
    """Where a value was written: a line of a text file, or a cell such as `Sheet1!B4`."""

    file: str | None = None
    line: int | None = None
    cell: str | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.cell or self.line) if part)


class InputError(ValueError):
    """Input that cannot be used. The message names the field and the cure; `place` is put before it."""

    def __init__(self, text: Text, place: Place | None = None, field: str | None = None) -> None:
        super().__init__(text, place, field)
        self.text = text
        self.place = place or Place()
        self.field = field

    def message(self, language: str = "en") -> str:
        place = str(self.place)
        return f"{place}: {self.text[language]}" if place else self.text[language]

    def __str__(self) -> str:
        return self.message()


def field_error(field: str, place: Place | None, en: str, ja: str) -> InputError:
    """An error whose message begins with the rule or key that it is about."""
    return InputError(Text(en, ja).after(field), place, field)


def nearest(word: str, known: Iterable[str]) -> Text:
    """A sentence that suggests the closest known word, to append to a message. Empty when none is close."""
    matches = difflib.get_close_matches(word[:100], list(known), n=1)
    if not matches:
        return Text("", "")
    return Text(f" Did you mean {matches[0]}?", f"{matches[0]} の誤りではありませんか。")
