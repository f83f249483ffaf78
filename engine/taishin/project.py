"""A project as the rules see it: valid, in canonical spelling, with the files it names already read."""

from dataclasses import dataclass, field
from typing import Any

from taishin.errors import Place
from taishin.language import Text


@dataclass(frozen=True)
class Project:
    """Paths are dotted and count list items from 1: `site.layers[2].thickness`."""

    data: dict[str, Any]  # nested as in the file; numbers are floats, and what was left out is absent
    origins: dict[str, Place] = field(default_factory=dict)  # by path
    assumptions: dict[str, Text] = field(default_factory=dict)  # by path: what a reader had to guess
    warnings: tuple[Text, ...] = ()
    files: dict[str, str] = field(default_factory=dict)  # SHA-256 by path, relative to the project file
    boring: str | None = None  # its name, when this is the project as seen at one of its `borings`
    at_each_boring: tuple[dict[str, Any], ...] = ()  # then also its `data` at all of them, for judgements
    borings: tuple["Project", ...] = ()  # the project at each of them, which is what rules are run on

    @property
    def sites(self) -> tuple["Project", ...]:
        return self.borings or (self,)
