"""Blocks and lists whose values know the cell that they came from."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from taishin.errors import Place
from taishin.language import Text

Steps = tuple[str | int, ...]  # keys and list positions (from 0), from the top of a block


class PlacedRows(list[Any]):
    """A list of `PlacedBlock`, or of None for a gap."""


class PlacedBlock(dict[str, Any]):
    """At the top of a project, `folder` is where relative paths start, and `warnings` are about its table."""

    warnings: tuple[Text, ...] = ()

    def __init__(self, place: Place, folder: Path | None = None) -> None:
        super().__init__()
        self.place, self.folder = place, folder
        self.places: dict[str, Place] = {}

    def put(self, steps: Sequence[str | int], value: Any, place: Place) -> Place | None:
        """Set a nested value. If something is in the way, nothing is set and its place is returned."""
        key, *rest = steps
        assert isinstance(key, str)
        if not rest:
            if key in self:
                return self.places[key]
            self[key], self.places[key] = value, place
            return None
        kind = PlacedRows if isinstance(rest[0], int) else PlacedBlock
        if key not in self:
            self[key], self.places[key] = PlacedRows() if kind is PlacedRows else PlacedBlock(place), place
        inner = self[key]
        if not isinstance(inner, kind):
            return self.places[key]
        if isinstance(inner, PlacedRows) and isinstance(position := rest.pop(0), int):
            inner.extend([None] * (position + 1 - len(inner)))
            inner[position] = inner[position] or PlacedBlock(place)
            inner = inner[position]
        assert isinstance(inner, PlacedBlock)
        return inner.put(rest, value, place)


def dotted(steps: Steps) -> str:
    """`site.layers[2].soil`, counting from 1."""
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in steps)[1:]
