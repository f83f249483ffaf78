"""What a log holds. Every value keeps the line it came from, and the guess behind it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from taishin.errors import Place
from taishin.language import Text

MAX_DEPTH = 5000.0  # m; larger figures, such as 9999, stand for "none"
GRADINGS = ("fc", "ip", "d50", "d10")


@dataclass(frozen=True)
class Fact:
    value: Any
    place: Place
    assumption: Text | None = None


@dataclass(frozen=True)
class Span:
    """A range of depth and what is known of it: a layer, a sample, a velocity or an age."""

    top: float
    bottom: float
    place: Place
    facts: Mapping[str, Fact] = field(default_factory=dict)
    assumption: Text | None = None  # about the range itself

    @property
    def thickness(self) -> float:
        return tidy(self.bottom - self.top)

    @property
    def middle(self) -> float:
        return tidy((self.top + self.bottom) / 2)

    def holds(self, depth: float) -> bool:
        return self.top <= depth < self.bottom

    def overlap(self, other: "Span") -> float:
        return max(0.0, tidy(min(self.bottom, other.bottom) - max(self.top, other.top)))

    def values(self) -> dict[str, Any]:
        return {key: fact.value for key, fact in self.facts.items()}


def tidy(depth: float) -> float:
    """Without binary noise, so that depths that are equal on paper compare as equal."""
    return round(depth, 6)


def warning(place: Place, en: str, ja: str) -> Text:
    """A remark that starts with the file's name and line. The folder is left out, as it varies by machine."""
    name = (place.file or "").replace("\\", "/").rpartition("/")[2]
    return Text(en, ja).after(Place(name, place.line, place.cell))
