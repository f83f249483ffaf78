"""Loading an edition by name."""

import os
from collections.abc import Iterable
from pathlib import Path

from taishin.argument_types import require
from taishin.errors import InputError, Place, nearest
from taishin.language import Text
from taishin.rulebook.conditions import check_conditions
from taishin.rulebook.edition import Edition
from taishin.rulebook.edition_cache import cached_edition
from taishin.rulebook.folders import Catalogue, find_rulebooks
from taishin.rulebook.inheritance import Draft
from taishin.rulebook.input_files import load_vocabulary
from taishin.rulebook.references import check_references

DEFAULT_RULEBOOK = "tokyo-water"
DEFAULT_EDITION = "2024"
_FOLDERS = Text("a folder's path, or a list of them", "フォルダーのパスかそのリスト")

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


def rule_folders(rules: Folders) -> list[Path]:
    """An iterator is used up here, so whoever loads more than once keeps the list."""
    if isinstance(rules, str | bytes | os.PathLike):
        folders = [rules]
    else:
        folders = list(rules) if isinstance(rules, Iterable) else [rules] if rules else []
    for folder in folders:
        require("rules", folder, str | os.PathLike, _FOLDERS)
    return list(map(Path, folders))


def edition_ids(rules: Folders = None) -> list[str]:
    return list(find_rulebooks(rule_folders(rules)).editions)


def load_edition(name: str | int = DEFAULT_EDITION, rules: Folders = None) -> Edition:
    """`name` is `rulebook@edition`, an edition of the default rulebook, or a rulebook with one edition."""
    folders = rule_folders(rules)
    catalogue = find_rulebooks(folders)
    edition_id = _full_id(str(name), catalogue)
    if folders:
        return _assemble(edition_id, catalogue, folders)
    return cached_edition(edition_id, lambda: _assemble(edition_id, catalogue, []))


def _full_id(name: str, catalogue: Catalogue) -> str:
    of_rulebook = [known for known in catalogue.editions if known.startswith(f"{name}@")]
    for candidate in (name, f"{DEFAULT_RULEBOOK}@{name}", *(of_rulebook if len(of_rulebook) == 1 else ())):
        if candidate in catalogue.editions:
            return candidate
    known, hint = ", ".join(catalogue.editions), nearest(name, catalogue.editions)
    text = Text(
        f"there is no edition {name}; the editions are {known}.{hint.en}",
        f"版 {name} はありません。使える版: {known}。{hint.ja}",
    )
    raise InputError(text, field="edition")


def _assemble(edition_id: str, catalogue: Catalogue, folders: list[Path]) -> Edition:
    draft = Draft(catalogue)
    draft.apply_edition(edition_id)
    data = {
        "id": edition_id,
        "title": draft.heading["title"],
        "layers": draft.layers,
        **{
            key: [rule_id for rule_id in draft.heading.get(key, ()) if rule_id in draft.rules]
            for key in ("headline", "governing")
        },
        "screening": {
            key: [rule_id for rule_id in ids if rule_id in draft.rules]
            for key, ids in draft.heading.get("screening", {}).items()
        },
        "conditions": draft.heading.get("conditions"),
        "terms": draft.terms,
        "inputs": load_vocabulary(folders).declarations,
        "rules": draft.rules,
        "removed": draft.removed,
        "reasons": draft.reasons,
        "origins": {rule_id: draft.origins[rule_id] for rule_id in draft.rules},
    }
    edition = Edition(data, draft.places, folders)
    check_edition(edition, Place(str(catalogue.editions[edition_id])))
    return edition


def check_edition(edition: Edition, heading: Place) -> None:
    """What must hold before rules run, whether they come from folders or from an audit record."""
    check_references(edition)
    check_conditions(edition, heading)
