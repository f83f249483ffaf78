"""Shipped editions, kept as JSON in the user's cache folder so that a check need not parse every YAML file.

An entry is named by the hash of the rules and of the code that assembles them, so it is never stale.
"""

import hashlib
import json
import os
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

from taishin.errors import InputError
from taishin.reports.atomic import write_atomically
from taishin.rulebook.edition import Edition
from taishin.shipped_data import RULES

MAX_ENTRIES = 40

_loaded: dict[str, Edition] = {}


def cached_edition(edition_id: str, assemble: Callable[[], Edition]) -> Edition:
    if edition_id not in _loaded:
        folder = Path(os.environ.get("TAISHIN_CACHE") or user_cache_path("taishin", appauthor=False))
        file = folder / f"{edition_id}-{_fingerprint()}.json"
        _loaded[edition_id] = _read(file) or _write(file, assemble())
    return _loaded[edition_id]


@cache
def _fingerprint() -> str:
    digest = hashlib.sha256()
    for file in sorted([*RULES.rglob("*.y*ml"), *Path(__file__).parent.glob("*.py")], key=str):
        digest.update(os.fsencode(file) + file.read_bytes())
    return digest.hexdigest()[:24]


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
