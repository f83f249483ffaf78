"""The resolved inputs in which two records differ."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from taishin.audit.stored_inputs import FILE
from taishin.evaluation.plain import FILE_IDENTITY, rounded
from taishin.readers.placed import Steps, dotted
from taishin.rulebook.inputs import Vocabulary


@dataclass(frozen=True)
class InputChange:
    """A value that is absent is None. An item of a list may be at another position on each side."""

    old_steps: Steps
    new_steps: Steps
    old: Any
    new: Any

    @property
    def kind(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    @property
    def path(self) -> str:
        return dotted(self.old_steps if self.is_row and self.new is None else self.new_steps)

    @property
    def is_row(self) -> bool:
        return isinstance(self.new_steps[-1], int)


def leaves_of(values: Any, steps: Steps = ()) -> Iterator[tuple[str, Any]]:
    """Each single value with its path. A waveform is one value, and so is a list of words or numbers."""
    if isinstance(values, dict) and FILE not in values:
        for key, value in values.items():
            yield from leaves_of(value, (*steps, key))
    elif isinstance(values, list) and all(isinstance(item, dict) for item in values):
        for position, item in enumerate(values):
            yield from leaves_of(item, (*steps, position))
    else:
        yield dotted(steps), values


def input_changes(old: Any, new: Any, old_steps: Steps = (), new_steps: Steps = ()) -> Iterator[InputChange]:
    """Key by key. Items of lists are matched as a diff matches rows: by name, and otherwise in order."""
    sides = [side for side in (old, new) if side is not None]
    if all(isinstance(side, dict) and FILE not in side for side in sides):
        old, new = old or {}, new or {}
        for key in {**new, **old}:
            yield from input_changes(old.get(key), new.get(key), (*old_steps, key), (*new_steps, key))
    elif all(isinstance(side, list) and all(isinstance(item, dict) for item in side) for side in sides):
        # An answer's name is who gave it, and is no key.
        before, after = (_keyed(side or [], new_steps[:1] != ("judgements",)) for side in (old, new))
        for key in {**after, **before}:
            if key in before and key in after:
                i, j = before[key], after[key]
                yield from input_changes(old[i], new[j], (*old_steps, i), (*new_steps, j))
            else:
                i = after[key] if key in after else before[key]
                was, now = (None, new[i]) if key in after else (old[i], None)
                yield InputChange((*old_steps, i), (*new_steps, i), was, now)
    elif _meaning(old) != _meaning(new):
        yield InputChange(old_steps, new_steps, old, new)


def changes_behind(name: str, changes: list[InputChange], vocabulary: Vocabulary) -> list[InputChange]:
    """The changes to a project key, which may be a pattern such as `site.layers[].vs`, or a whole list."""
    pattern = re.escape(name).replace(r"\[\]", r"\[\d+\]").replace(r"\*", r"[^.]+")
    under = [change for change in changes if re.match(rf"{pattern}($|[.\[])", change.path)]
    declared = vocabulary.inputs.get(name)
    if declared and declared.type == "list":
        return [change for change in under if change.is_row] or under
    rows = [change for change in changes if change.is_row]
    return under or [row for row in rows if name.startswith(re.sub(r"\[\d+\]", "[]", row.path))]


def _keyed(items: list[dict[str, Any]], by_name: bool) -> dict[tuple[str, int], int]:
    seen: Counter[str] = Counter()
    positions = {}
    for position, item in enumerate(items):
        name = str(item.get("key", item.get("name"))) if by_name else ""
        seen[name] += 1
        positions[name, seen[name]] = position
    return positions


def _meaning(value: Any) -> Any:
    """Words in any order are the same list, true is not 1, and a waveform is the same under another name."""
    if isinstance(value, dict):
        return [value.get(key) for key in FILE_IDENTITY] if FILE in value else value
    if isinstance(value, list):
        return sorted(value) if all(isinstance(item, str) for item in value) else [*map(_meaning, value)]
    return rounded(value) if type(value) in (int, float) else (value,)
