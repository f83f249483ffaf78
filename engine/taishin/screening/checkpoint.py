"""Finished rows kept on disk, so that an interrupted run can go on where it stopped.

A record is found by the hash of its cells, the headers, the rules and the code. It also holds the hashes of
the files that it read. So nothing stale is ever taken up, and a change to one row spoils only that row.
"""

import hashlib
import io
import pickle
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NoReturn

from taishin.atomic import write_atomically
from taishin.errors import InputError, Place
from taishin.evaluation.results import Json
from taishin.language import Text
from taishin.screening.entries import Entry, Layout
from taishin.screening.plan import Plan

_SUFFIX = ".taishin-part"


class _PlainData(pickle.Unpickler):
    """Unlike JSON, a pickle keeps shared values shared. With no classes allowed, it can run nothing."""

    def find_class(self, module: str, name: str) -> NoReturn:
        raise pickle.UnpicklingError(name)


def keys_of(plan: Plan, layout: Layout, entries: list[Entry]) -> list[str]:
    tables = (layout.facilities, *layout.lists.values())
    headers = [(t.sheet, t.width, [(at, key.steps) for at, key in t.columns.items()]) for t in tables]
    common = hashlib.sha256(repr((plan, layout.file, list(layout.lists), headers)).encode()).digest()
    return [hashlib.sha256(common + ascii(entry).encode()).hexdigest() for entry in entries]


def load(folder: Path) -> dict[str, Json]:
    """The records that still hold, by key."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        text = Text(
            f"the checkpoint folder cannot be made ({error.strerror}); choose another",
            f"途中経過のフォルダーを作成できません（{error.strerror}）。別の場所を指定してください",
        )
        raise InputError(text, Place(str(folder))) from None
    digest_of = cache(_digest_of)
    records: dict[str, Json] = {}
    for file in folder.glob(f"*{_SUFFIX}"):
        with suppress(OSError, pickle.UnpicklingError):
            content = file.read_bytes()
            if hashlib.sha256(content).hexdigest()[:32] == file.stem:
                for key, record in _PlainData(io.BytesIO(content)).load().items():
                    if all(digest_of(path) == digest for path, digest in record["files"].items()):
                        records[key] = record
    return records


def save(folder: Path, records: Mapping[str, Json | None]) -> None:
    """A bad row is not kept, since its cure may be a file that was not there."""
    if good := {key: record for key, record in records.items() if record and "error" not in record}:
        content = pickle.dumps(good)
        with suppress(InputError):  # a full disk costs only the means to resume
            write_atomically(folder / f"{hashlib.sha256(content).hexdigest()[:32]}{_SUFFIX}", content)


def discard(folder: Path) -> None:
    with suppress(OSError):
        for file in [*folder.glob(f"*{_SUFFIX}"), *folder.glob(".taishin-*.tmp")]:
            file.unlink()
        folder.rmdir()


def _digest_of(path: str) -> str | None:
    try:
        with Path(path).open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return None
