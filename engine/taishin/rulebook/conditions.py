"""The table that an edition names as its `conditions`: what a calculation report must list."""

from dataclasses import dataclass

from taishin.errors import InputError, Place, nearest
from taishin.language import Text
from taishin.rulebook.edition import Edition
from taishin.rulebook.inputs import CONTAINERS
from taishin.rulebook.rules import FACILITY

COLUMNS = ["item", "group", "heading", "show", "when"]


@dataclass(frozen=True)
class ConditionRow:
    key: str
    group: Text
    heading: Text
    show: tuple[str, ...]  # rule ids and project keys
    when: str | None


def condition_rows(edition: Edition) -> list[ConditionRow]:
    """An inherited table may name rules that this edition has removed. Those are left out."""
    table_id = edition.data.get("conditions")
    rows = edition.definitions[table_id]["table"]["rows"] if table_id else ()
    terms = edition.data["terms"]
    return [
        ConditionRow(
            str(key),
            Text.of(terms.get(group, group) if isinstance(group, str) else group or ""),
            Text.of(heading),
            tuple(name for name in _names(show) if _can_show(edition, name)),
            when if when and _can_show(edition, str(when)) else None,
        )
        for key, group, heading, show, when in rows
    ]


def check_conditions(edition: Edition, heading: Place) -> None:
    table_id = edition.data["conditions"]
    if not table_id:
        return
    table = edition.definitions.get(table_id, {}).get("table", {})
    if table.get("columns") != COLUMNS:
        columns = ", ".join(COLUMNS)
        text = Text(
            f"conditions: {table_id} must be a table with the columns {columns}",
            f"conditions: {table_id} は {columns} の列を持つ表にしてください",
        )
        raise InputError(text, heading, "conditions")
    if edition.data["origins"][table_id] != edition.id:
        return
    for name in (name for *_, show, when in table["rows"] for name in (*_names(show), *_names(when))):
        if not _can_show(edition, name):
            hint = nearest(name, [*edition, *edition.vocabulary.inputs])
            text = Text(
                f"{name} is not a rule or project key with one value for the facility.{hint.en}",
                f"{name} は、施設に一つの値を持つルールでも入力キーでもありません。{hint.ja}",
            )
            raise edition.error(table_id, text)


def _names(cell: object) -> list[str]:
    return [] if cell is None else [str(name) for name in (cell if isinstance(cell, list) else [cell])]


def _can_show(edition: Edition, name: str) -> bool:
    if name in edition:
        rule = edition[name]
        return rule.has_result and rule.kind != "solver" and rule.scope == FACILITY
    declared = edition.vocabulary.find(name)
    return bool(declared and "[" not in name and declared.type not in (*CONTAINERS, "file"))
