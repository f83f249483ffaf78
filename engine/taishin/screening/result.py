"""The outcome of a batch: each facility in input order, and their ranking."""

import pickle
from collections.abc import Iterator

from taishin.checking import FORMAT
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json
from taishin.rulebook.rules import Rule
from taishin.screening.inventory import Inventory
from taishin.screening.plan import Plan, editions_of, ranking_ids, result_ids, shown_ids
from taishin.screening.worsening import urgency


class BatchResult:
    """The outcome of `batch`. Only `to_dict()` is public."""

    def __init__(self, plan: Plan, inventory: Inventory, records: list[Json], resumed: int) -> None:
        self._plan, self._inventory, self._records, self._resumed = plan, inventory, records, resumed
        self._reports: dict[int, str] = {}  # by row: the path from the HTML summary, once written
        self._editions = editions_of(plan)
        self._positions = [{key: at for at, key in enumerate(result_ids(e))} for e in self._editions]
        ranked = {key: self._positions[-1][key] for key in ranking_ids(self._editions[-1])}
        good = [number for number, record in enumerate(records) if "error" not in record]
        self._ranking = sorted(good, key=lambda number: urgency(records[number], ranked), reverse=True)

    def to_dict(self) -> Json:
        """A fresh copy each time."""
        facilities = [pickle.loads(pickle.dumps(facility)) for facility in _facilities(self, self._positions)]
        return {**_heading(self), "facilities": facilities}

    def __repr__(self) -> str:
        return f"<BatchResult: {len(self._records)} facilities, {bad_rows(self)} with errors>"


def bad_rows(result: BatchResult) -> int:
    return len(result._records) - len(result._ranking)


def name_of(result: BatchResult, number: int) -> str:
    entry = result._inventory.entries[number]
    return entry.name or result._records[number].get("name") or f"#{entry.row[0]}"


def overview_of(result: BatchResult) -> Json:
    """What reports are made from: as `to_dict()`, with only the values that are shown, and not a copy."""
    shown = shown_ids(result._editions[-1])
    positions = [{key: own[key] for key in shown if key in own} for own in result._positions]
    vocabulary = result._editions[-1].vocabulary
    facilities = list(_facilities(result, positions))
    paths = {path for f in facilities for own in f.get("editions", {}).values() for path in own["missing"]}
    return {
        **_heading(result),
        "facilities": facilities,
        "shown": shown,
        "inputs": {path: declared.title.to_dict() for path in paths if (declared := vocabulary.find(path))},
    }


def linked_files(result: BatchResult) -> Iterator[str]:
    return (file for record in result._records for file in record.get("files", ()))


def _heading(result: BatchResult) -> Json:
    editions = result._editions
    named = set(shown_ids(editions[-1]))
    for record in result._records:
        for key, causes in (record.get("change") or {}).get("caused_by", {}).items():
            named.update(causes, [key])
    statuses = {id(e["statuses"]): e["statuses"] for r in result._records for e in r.get("editions", ())}
    named.update(*statuses.values())
    return {
        "format": FORMAT,
        "inventory": result._inventory.layout.file.name,
        "editions": {edition.id: edition.title.to_dict() for edition in editions},
        "ranked_by": ranking_ids(editions[-1]),
        "ranking": list(result._ranking),
        "rules": {key: _about(e[key]) for e in editions for key in sorted(named) if key in e},
        "terms": plain({word: text for e in editions for word, text in e.data["terms"].items()}),
        "warnings": plain(result._inventory.warnings),
    }


def _about(rule: Rule) -> Json:
    return {
        "title": rule.title.to_dict(),
        "symbol": rule.symbol,
        "unit": rule.unit,
        "clause": rule.clause,
        "round": rule.round,
    }


def _facilities(result: BatchResult, positions: list[dict[str, int]]) -> Iterator[Json]:
    ranks = {number: rank for rank, number in enumerate(result._ranking, 1)}
    for number, (entry, record) in enumerate(zip(result._inventory.entries, result._records, strict=True)):
        heading = {"name": name_of(result, number), "row": entry.row[0]}
        if "error" in record:
            yield {**heading, "error": record["error"]["en"], "error_ja": record["error"]["ja"]}
            continue
        sides = zip(result._plan.editions, record["editions"], positions, strict=True)
        yield {
            **heading,
            "rank": ranks[number],
            "editions": {
                edition: {**found, "values": {key: found["values"][at] for key, at in own.items()}}
                for edition, found, own in sides
            },
            "change": record["change"],
            "warnings": record["warnings"],
        }
