"""The rule files as written, for the lines that a loaded edition no longer knows."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from taishin.errors import Place
from taishin.readers.text import read_text
from taishin.readers.yaml_document import MAX_BYTES, line_of, parse_yaml
from taishin.rulebook.edition import Edition
from taishin.rulebook.folders import find_rulebooks, rule_files, yaml_files
from taishin.shipped_data import RULES


class Sources:
    """Only for layers that have loaded, so every file is known to be valid."""

    def __init__(self, folders: Sequence[Path]) -> None:
        self.folders = folders
        catalogue = find_rulebooks(folders)
        self.headings = {**catalogue.editions, **catalogue.modules}
        self._layers: dict[str, dict[Path, Any]] = {}

    @cached_property
    def inputs(self) -> dict[Path, Any]:
        return {file: read(file) for root in (RULES, *self.folders) for file in yaml_files(root / "inputs")}

    def files(self, layer: str) -> dict[Path, Any]:
        if layer not in self._layers:
            self._layers[layer] = {file: read(file) for file in rule_files(self.headings[layer])}
        return self._layers[layer]

    def entries(self, edition: Edition, rule_id: str) -> Iterator[tuple[Place, Any]]:
        """Each place where the edition or its layers write this rule, the latest first."""
        for layer in reversed(edition.data["layers"]):
            for file, document in self.files(layer).items():
                if rule_id in document:
                    yield Place(str(file), line_of(document, rule_id)), document[rule_id]

    def case_place(self, edition: Edition, rule_id: str, number: int) -> Place:
        for place, entry in self.entries(edition, rule_id):
            cases = entry.get("cases") or entry.get("check")
            if isinstance(cases, list) and len(cases) == len(edition[rule_id].cases):
                return Place(place.file, line_of(cases, number))
            if place == edition.place(rule_id):
                break
        return edition.place(rule_id)


def read(file: Path) -> Any:
    return parse_yaml(read_text(file, MAX_BYTES), str(file)) or {}
