"""The cells in which two tables differ. Rows are matched by key and columns by name."""

from typing import Any

from taishin.rulebook.description import Json, as_json
from taishin.rulebook.rules import Table
from taishin.rulebook.table_amendment import row_key


def changed_cells(old: Table, new: Table) -> list[Json]:
    """A row that is added or removed is one entry without a column, holding its cells by column."""
    before, after = _rows(old), _rows(new)
    columns = dict.fromkeys((*new.columns[new.keys :], *old.columns[old.keys :]))
    cells = []
    for key in {**after, **before}:
        name, was = before.get(key, (None, None))
        name, now = after.get(key, (name, None))
        if was is None or now is None:
            kind = "added" if was is None else "removed"
            cells.append({"kind": kind, "row": name, "column": None, "old": was, "new": now})
            continue
        cells += [
            {"kind": "changed", "row": name, "column": column, "old": was.get(column), "new": now.get(column)}
            for column in columns
            if _meaning(was.get(column)) != _meaning(now.get(column))
        ]
    return cells


def _rows(table: Table) -> dict[tuple[str, ...], tuple[Any, Json | None]]:
    return {
        row_key(row, table.keys): (
            as_json(row[: table.keys]),
            dict(zip(table.columns[table.keys :], as_json(row[table.keys :]), strict=True)),
        )
        for row in table.rows
    }


def _meaning(cell: Any) -> Any:
    """Words in any order are the same list, and true is not 1."""
    if isinstance(cell, list):
        return sorted(cell) if all(isinstance(item, str) for item in cell) else [*map(_meaning, cell)]
    return isinstance(cell, bool), cell
