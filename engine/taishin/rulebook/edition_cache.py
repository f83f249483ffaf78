"""Shipped editions, kept as JSON in the user's cache folder so that a check need not parse every YAML file.

An entry is named by the paths, sizes and times of the rule files and of the code that assembles them, so
editing or upgrading either makes a new one.
"""

import hashlib
import json
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from taishin.atomic import write_atomically
from taishin.cache_folder import cache_folder
from taishin.errors import InputError
from taishin.rulebook.edition import Edition
from taishin.shipped_data import RULES

MAX_ENTRIES = 40

_loaded: dict[str, Edition] = {}


def cached_edition(edition_id: str, assemble: Callable[[], Edition]) -> Edition:
    if edition_id not in _loaded:
        file = cache_folder() / f"{edition_id}-{_fingerprint()}.json"
        _loaded[edition_id] = _read(file) or _write(file, assemble())
    return _loaded[edition_id]


@cache
def _fingerprint() -> str:
    stamps = sorted([*_stamps(str(RULES)), *_stamps(str(Path(__file__).parent))])
    return hashlib.sha256(ascii(stamps).encode()).hexdigest()[:24]


def _stamps(folder: str) -> Iterator[tuple[str, int, int, int]]:
    """Listing is enough: opening every file is slow on Windows, and would grow with each rulebook."""
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.name.endswith((".yaml", ".yml", ".py")):
                status = entry.stat()
                yield entry.path, status.st_size, status.st_mtime_ns, status.st_ctime_ns
            elif entry.is_dir() and entry.name != "__pycache__":
                yield from _stamps(entry.path)


def _read(file: Path) -> Edition | None:
    try:
        checksum, _, content = file.read_bytes().partition(b"\n")
    except OSError:
        return None
    if checksum.decode("latin-1") != hashlib.sha256(content).hexdigest():
        return None
    return Edition(*json.loads(content))


def _write(file: Path, edition: Edition) -> Edition:
    content = json.dumps([edition.data, edition.places]).encode()
    with suppress(OSError, InputError):  # without a writable cache, loading is only slower
        file.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(file, hashlib.sha256(content).hexdigest().encode() + b"\n" + content)
        entries = sorted(file.parent.glob("*@*-*.json"), key=lambda entry: entry.stat().st_mtime)
        for entry in entries[:-MAX_ENTRIES]:
            entry.unlink()
    return edition
