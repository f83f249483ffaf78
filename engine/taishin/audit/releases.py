"""The rules that each release shipped, by hash, so that an old record's claim to them can be confirmed."""

import json
from pathlib import Path

from taishin.audit.hashing import hash_of
from taishin.audit.stored_rules import stored_rules
from taishin.rulebook.edition import Edition

RELEASES = Path(__file__).with_name("releases.json")


def released_rules() -> dict[str, dict[str, str]]:
    """By version, then by edition."""
    releases: dict[str, dict[str, str]] = json.loads(RELEASES.read_text("utf-8"))
    return releases


def rules_hash(edition: Edition) -> str:
    """Of the rules alone: a user's folder may add project keys to a shipped edition."""
    return hash_of([[entry["id"], entry["sha256"]] for entry in stored_rules(edition)["definitions"]])
