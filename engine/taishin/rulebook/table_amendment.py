"""Amending an inherited table row by row, and the shape that every table must have."""

from collections.abc import Mapping, Sequence
from typing import Any

from taishin.errors import Place, field_error
from taishin.rulebook.rules import key_count


def key_text(key: object) -> str:
    """Keys match by spelling, so that the number 7 finds the intensity '7'."""
    return f"{key:.12g}" if isinstance(key, int | float) and not isinstance(key, bool) else str(key)


def row_key(row: Sequence[Any], keys: int) -> tuple[str, ...]:
    return tuple(key_text(cell) for cell in row[:keys])


def amend_table(
    rule_id: str, table: Mapping[str, Any] | None, amendment: Mapping[str, Any], place: Place
) -> dict[str, Any]:
    if table is None or not set(amendment) <= {"change", "remove"}:
        raise field_error(
            rule_id,
            place,
            "a table needs `columns` and `rows`; only an inherited one takes `change` and `remove`",
            "表には `columns` と `rows` が必要です。`change` と `remove` は継承した表にだけ使えます",
        )
    keys = key_count(table)
    rows = {row_key(row, keys): row for row in table["rows"]}
    for key in amendment.get("remove", ()):
        if rows.pop(row_key(key if isinstance(key, list) else [key], keys), None) is None:
            raise field_error(
                rule_id, place, f"there is no row {key} to remove", f"削除する行 {key} がありません"
            )
    rows.update({row_key(row, keys): row for row in amendment.get("change", ())})
    return {**table, "rows": list(rows.values())}


def check_table(rule_id: str, table: Mapping[str, Any], place: Place) -> None:
    width, seen = len(table["columns"]), set()
    for number, row in enumerate(table["rows"], 1):
        key = row_key(row, key_count(table))
        if len(row) != width:
            raise field_error(
                rule_id,
                place,
                f"row {number} has {len(row)} cells; give one for each of the {width} columns",
                f"{number} 行目のセルが {len(row)} 個です。列の数（{width}）に合わせてください",
            )
        if key in seen:
            raise field_error(
                rule_id,
                place,
                f"row {number} repeats the key {', '.join(key)}; remove it, or raise `keys`",
                f"{number} 行目のキー {', '.join(key)} が重複しています。"
                "削除するか `keys` を増やしてください",
            )
        seen.add(key)
