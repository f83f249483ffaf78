"""The files that a record names, as they are now.

The record alone opens only what lies inside the folder. Anything else is reached, as in `check`, only through
an unchanged project file, whose reader refuses network paths.
"""

import hashlib
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from taishin.audit.stored_inputs import FILE, stored_inputs
from taishin.errors import InputError
from taishin.evaluation.results import Json
from taishin.readers.project import read_project
from taishin.readers.text import MEGABYTE, read_bytes
from taishin.rulebook.inputs import Vocabulary
from taishin.rulebook.loading import load_edition

MAX_BYTES = 200 * MEGABYTE  # above every reader's limit
AT_HAND = ("unchanged", "line_ends")


@dataclass
class InputFiles:
    record: Json
    folder: Path | None
    _waveforms: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def statuses(self) -> dict[str, str]:
        """By name: unchanged, line_ends (nothing else differs), changed or absent."""
        return {name: _status(self.find(name), digest) for name, digest in self.record["files"].items()}

    @cached_property
    def reread(self) -> Json | None:
        """The inputs as an unchanged project file gives them today, if it is there and can be read."""
        name = self.record["project_file"]
        path = self._inside(name) if name in self.record["files"] else None
        if path is None or _status(path, self.record["files"][name]) not in AT_HAND:
            return None
        with suppress(InputError):
            return stored_inputs(read_project(path, self._vocabulary()), str(path))
        return None

    def open_waveform(self, entry: Json, block: Json) -> Any:
        name = entry[FILE]
        path = self.find(name) if self.statuses.get(name) in AT_HAND else None
        if path is None or entry["sha256"] != self.record["files"][name]:
            return None
        from taishin.readers.records.reading import read_record

        request = (path, block.get("unit"), block.get("dt"), block.get("component"))
        if (key := repr(request)) not in self._waveforms:
            try:
                self._waveforms[key] = replace(read_record(*request), sha256=entry["sha256"])
            except InputError:
                self._waveforms[key] = None
        return self._waveforms[key]

    def _vocabulary(self) -> Vocabulary:
        """Shipped declarations win, or a record could make a file's key plain text to pass a network path."""
        declarations = dict(self.record["rules"]["inputs"])
        for path, shipped in load_edition().data["inputs"].items():
            choices = {**declarations.get(path, {}).get("choices", {}), **shipped.get("choices", {})}
            declarations[path] = {**shipped, "choices": choices}
        return Vocabulary(declarations)

    def find(self, name: str) -> Path | None:
        if self.folder and self.reread and name in self.reread["files"]:
            return self.folder / name
        return self._inside(name)

    def _inside(self, name: str) -> Path | None:
        """A name that leads out of the folder is looked for by its last part."""
        parts = [part for part in name.replace("\\", "/").split("/") if part != "."]
        # Windows drops a name's trailing dots and spaces, and a colon makes it a drive.
        ordinary = [bool(part.strip(" .")) and ":" not in part for part in parts]
        if self.folder is None or not parts or not ordinary[-1]:
            return None
        return self.folder.joinpath(*(parts if all(ordinary) else parts[-1:]))


def _status(path: Path | None, digest: str) -> str:
    try:
        content = read_bytes(path, MAX_BYTES) if path else None
    except InputError:
        content = None
    if content is None:
        return "absent"
    if hashlib.sha256(content).hexdigest() == digest:
        return "unchanged"
    unix = content.replace(b"\r\n", b"\n")
    others = (hashlib.sha256(form).hexdigest() for form in (unix, unix.replace(b"\n", b"\r\n")))
    return "line_ends" if digest in others else "changed"
