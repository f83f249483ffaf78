"""The directions of loading, and how they enter the keys and names of results."""

from collections.abc import Mapping
from typing import Any

SIGNS = {"rightward": 1, "leftward": -1}
NAMES = {
    "at_rest": {"en": "normal state", "ja": "常時"},
    "rightward": {"en": "rightward", "ja": "右向き"},
    "leftward": {"en": "leftward", "ja": "左向き"},
}


def heading(case: str, direction: str) -> dict[str, Any]:
    return {"key": f"{case}.{direction}", "name": NAMES[direction], "direction": direction}


def directed(row: Mapping[str, Any], case: str, direction: str) -> dict[str, Any]:
    """A row for a place in the frame, as one of those of a load case in a direction."""
    name, way = row["name"], NAMES[direction]
    return {
        **row,
        "key": f"{case}.{direction}.{row['key']}",
        "name": {"en": f"{name['en']} ({way['en']})", "ja": f"{name['ja']}（{way['ja']}）"},
        "direction": direction,
    }
