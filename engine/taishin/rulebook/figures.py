"""Which results feed the figures of a report, as an edition and its modules declare them."""

from typing import Any

from taishin.rulebook.edition import Edition
from taishin.rulebook.folders import find_rulebooks, read_document


def declared_figures(edition: Edition) -> dict[str, dict[str, Any]]:
    """By name. A later layer changes only the fields it gives, and null drops the figure."""
    catalogue = find_rulebooks(edition.folders)
    files = {**catalogue.modules, **catalogue.editions}
    figures: dict[str, dict[str, Any]] = {}
    for layer in filter(files.__contains__, edition.data["layers"]):
        for name, fields in read_document(files[layer], "edition").get("figures", {}).items():
            figures[name] = {} if fields is None else {**figures.get(name, {}), **fields}
    return {name: fields for name, fields in figures.items() if "kind" in fields}
