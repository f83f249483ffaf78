"""JSON laid out for reading and for comparing line by line."""

import json
from typing import Any

OPEN_LEVELS = 3  # down to each key of a result; indenting further makes a record half as large again


def json_text(value: Any, ascii_only: bool, level: int = 0) -> str:
    """A list of plain values takes one line, and so does anything deeper than `OPEN_LEVELS`."""
    is_block = isinstance(value, dict)
    is_table = isinstance(value, list) and any(isinstance(item, dict | list) for item in value)
    if level >= OPEN_LEVELS or not value or not (is_block or is_table):
        return json.dumps(value, ensure_ascii=ascii_only, allow_nan=False)
    keys = (
        [f"{json.dumps(str(key), ensure_ascii=ascii_only)}: " for key in value]
        if is_block
        else [""] * len(value)
    )
    items = (json_text(item, ascii_only, level + 1) for item in (value.values() if is_block else value))
    lines = ",\n".join(f" {' ' * level}{key}{item}" for key, item in zip(keys, items, strict=True))
    opening, closing = "{}" if is_block else "[]"
    return f"{opening}\n{lines}\n{' ' * level}{closing}"
