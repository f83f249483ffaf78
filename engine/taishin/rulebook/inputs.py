"""The keys that a project may hold, as the rule folders declare them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from taishin.language import Text
from taishin.readers.spelling import Spellings, index_spellings

CONTAINERS = ("block", "list", "keyed")


@dataclass(frozen=True)
class Input:
    path: str  # `site.layers[].thickness`, `motions.*.file`
    title: Text
    type: str = "number"
    unit: str | None = None
    symbol: str | None = None  # in the formulas of a report
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # value: its other spellings
    min: float | None = None
    max: float | None = None
    above: float | None = None
    below: float | None = None
    most: int | None = None  # items of a list
    required: bool = False
    help: Text | None = None
    notation: str | None = None  # `depth` (GL-1.5), `blows` (50/12), `plasticity` (NP) or `bars` (D19@200)
    needs: tuple[str, ...] = ()  # keys of the same block that must be given with this one
    excludes: tuple[str, ...] = ()  # keys of the same block that contradict this one
    at_most: str | None = None  # a key of the same block that this number cannot exceed
    like: str | None = None  # another block, whose keys this one takes
    reader: str | None = None  # of a file: `record`, which rules then get in place of the path

    @cached_property
    def spellings(self) -> Spellings:
        return index_spellings(self.choices)


@dataclass(frozen=True)
class Vocabulary:
    declarations: Mapping[str, Mapping[str, Any]]  # plain data, by path

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {path: _input(path, declared) for path, declared in self.declarations.items()}

    @cached_property
    def _children(self) -> dict[str, dict[str, Input]]:
        children: dict[str, dict[str, Input]] = {}
        for path, declared in self.inputs.items():
            parent, _, key = path.rpartition(".")
            children.setdefault(parent, {})[key] = declared
        return children

    def children(self, prefix: str) -> dict[str, Input]:
        """The keys directly under `site`, `site.layers[]` or `motions.*`; under "", the top-level keys."""
        return self._children.get(prefix, {})

    @cached_property
    def _spellings(self) -> dict[str, Spellings]:
        return {
            prefix: index_spellings({key: [declared.title.ja] for key, declared in keys.items()})
            for prefix, keys in self._children.items()
        }

    def spellings(self, prefix: str) -> Spellings:
        """How the keys of `children` may be written: by name, or by Japanese title."""
        return self._spellings.get(prefix, {})

    @cached_property
    def key_words(self) -> frozenset[str]:
        """Every folded spelling of a key, in whatever block."""
        keyed = [declared.spellings for declared in self.inputs.values() if declared.type == "keyed"]
        return frozenset(word for spellings in (*self._spellings.values(), *keyed) for word in spellings)

    @cached_property
    def _constrained(self) -> dict[str, dict[str, Input]]:
        return {
            prefix: {key: d for key, d in keys.items() if d.required or d.needs or d.excludes or d.at_most}
            for prefix, keys in self._children.items()
        }

    def constrained(self, prefix: str) -> dict[str, Input]:
        """Those of `children` that can only be checked once the whole block is read."""
        return self._constrained.get(prefix, {})

    @cached_property
    def record_keys(self) -> list[tuple[str, ...]]:
        """The keys that name a strong-motion record, each as its parts: `motions`, `*`, `file`."""
        paths = (path for path, declared in self.inputs.items() if declared.reader == "record")
        return [tuple(path.replace("[]", ".[]").split(".")) for path in paths]

    def find(self, path: str) -> Input | None:
        """The declaration behind a path such as `site.layers[2].soil` or `motions.tama.file`."""
        prefix = ""
        declared: Input | None = None
        for part in path.split("."):
            key, bracket, _ = part.partition("[")
            if declared and declared.type == "keyed" and key in declared.choices:
                key = "*"
            prefix = f"{prefix}.{key}" if prefix else key
            declared = self.inputs.get(prefix)
            prefix = declared.like if declared and declared.like else prefix
            prefix += "[]" if bracket else ""
        return declared


def _input(path: str, declared: Mapping[str, Any]) -> Input:
    fields = dict(declared)
    fields["title"] = Text.of(declared.get("title", path))
    fields["help"] = Text.of(declared["help"]) if "help" in declared else None
    fields["choices"] = {key: tuple(others) for key, others in declared.get("choices", {}).items()}
    fields |= {key: tuple(declared[key]) for key in ("needs", "excludes") if key in declared}
    return Input(path, **fields)
