"""Reading `clauses.yaml`: the numbered clauses and tables of an edition, and how each is treated."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place, field_error
from taishin.language import Text
from taishin.readers.yaml_document import line_of
from taishin.rulebook.edition import Edition
from taishin.rulebook.folders import CLAUSE_LIST, Catalogue, read_document
from taishin.rulebook.printing import natural_key

Entries = dict[str, dict[str, Any]]


@dataclass(frozen=True)
class Clause:
    number: str  # `2.4.3(4)`, `table 2.12`
    title: Text
    treatment: str | None  # None for a heading, which takes its treatment from its subclauses
    note: Text | None
    rules: tuple[str, ...]  # those that cover it without citing it


def is_within(number: str, heading: str) -> bool:
    return number.startswith((f"{heading}.", f"{heading}("))


def load_clauses(edition: Edition, catalogue: Catalogue) -> list[Clause]:
    """The edition's own list or its nearest ancestor's, in the order of the numbers."""
    entries: Entries = {}
    for layer in edition.data["layers"]:
        if (
            layer in catalogue.editions
            and (file := catalogue.editions[layer].with_name(CLAUSE_LIST)).is_file()
        ):
            entries = _apply(file, entries)
    if not entries:
        text = Text(
            f"{edition.id} has no list of clauses; write {CLAUSE_LIST} beside this file",
            f"{edition.id} には条項の一覧がありません。同じフォルダーに {CLAUSE_LIST} を作成してください",
        )
        raise InputError(text, Place(str(catalogue.editions[edition.id])))
    return [
        Clause(
            number,
            Text.of(entry["title"]),
            entry.get("treatment"),
            Text.of(entry["note"]) if "note" in entry else None,
            tuple(entry.get("rules", ())),
        )
        for number in sorted(entries, key=lambda number: (" " in number, natural_key(number)))
        for entry in [entries[number]]
    ]


def _apply(file: Path, inherited: Entries) -> Entries:
    document = read_document(file, "clauses")
    written = document["clauses"]
    entries = _renumbered(inherited, document.get("renumber", {}), file) if document.get("amends") else {}
    for key, patch in written.items():
        merged = {**entries.pop(str(key), {}), **(patch or {})}
        if patch is not None:
            entries[str(key)] = {field: value for field, value in merged.items() if value is not None}
    for key in (key for key in written if written[key] is not None):
        if complaint := _complaint(str(key), entries[str(key)], entries):
            raise field_error(str(key), Place(str(file), line_of(written, key)), complaint.en, complaint.ja)
    return entries


def _renumbered(entries: Entries, moves: Mapping[Any, Any], file: Path) -> Entries:
    targets = {str(old): None if new is None else str(new) for old, new in moves.items()}
    for key in moves:
        if str(key) not in entries:
            text = Text("the parent's list has no such entry", "継承元の一覧にこの番号はありません")
            raise field_error(str(key), Place(str(file), line_of(moves, key)), text.en, text.ja)
    moved: Entries = {}
    for number, entry in entries.items():
        old = max((old for old in targets if number == old or is_within(number, old)), key=len, default="")
        target = targets.get(old, "")
        if target is None:
            continue
        new = target + number[len(old) :]
        if new in moved:
            text = Text(
                "renumbering gives two entries this number; move the other one too",
                "番号の変更で 2 つの項目がこの番号になります。もう一方の番号も変更してください",
            )
            raise field_error(new, Place(str(file), line_of(moves, old)), text.en, text.ja)
        moved[new] = entry
    return moved


def _complaint(number: str, entry: Mapping[str, Any], numbers: Iterable[str]) -> Text | None:
    if "title" not in entry:
        return Text("add a title", "title を追加してください")
    if "treatment" not in entry and not any(is_within(other, number) for other in numbers):
        return Text(
            "add a treatment: computed, checked, judgement or explanatory",
            "treatment（computed、checked、judgement、explanatory のいずれか）を追加してください",
        )
    return None
