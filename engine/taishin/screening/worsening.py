"""What got worse for a facility between two editions, why, and where that puts it among the others."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from taishin.comparison.causes import Attribution
from taishin.evaluation.arithmetic import TOLERANCE
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import OPEN
from taishin.evaluation.results import Json
from taishin.evaluation.statuses import VERDICTS
from taishin.rulebook.printing import natural_key
from taishin.screening.plan import ranking_ids, result_ids

TRENDS = ("not_worse", "unknown", "worse")


class Worsening:
    def __init__(self, old: Evaluation, new: Evaluation) -> None:
        self._ranking, self._edition = ranking_ids(new.edition), new.edition
        self._positions = [{key: at for at, key in enumerate(result_ids(e.edition))} for e in (old, new)]
        self._effect = cache(Attribution(old, new).effect)

    def of(self, old: Json, new: Json, site: int) -> Json:
        """Between two findings. Causes are traced at `site`, the boring that governs in the new edition."""
        ratios, added, worse, unknown = {}, {}, [], []
        for key in self._ranking:
            was, now = (
                side["values"][at[key]] if key in at else None
                for side, at in zip((old, new), self._positions, strict=True)
            )
            if new["statuses"].get(key) in OPEN or (now and old["statuses"].get(key) in OPEN):
                unknown.append(key)
                continue
            if {type(was), type(now)} <= {int, float} and size_of(was) > 0:
                ratios[key] = size_of(now) / size_of(was)
            if isinstance(now, list) and (more := [item for item in now if item not in (was or ())]):
                added[key] = more
            if key in added or (not isinstance(now, list) and size_of(now) > size_of(was) * (1 + TOLERANCE)):
                worse.append(key)
        failed = self._newly(old, new, ("fail",))
        opened = self._newly(old, new, OPEN) if old["verdict"] == "pass" else []
        slipped = VERDICTS.index(new["verdict"]) > VERDICTS.index(old["verdict"])
        return {
            "trend": "worse" if slipped or failed or worse else "unknown" if unknown else "not_worse",
            "worse": worse,
            "unknown": unknown,
            "ratios": ratios,
            "added": added,
            "newly_failed": failed,
            "newly_open": opened,
            "caused_by": {key: self._causes(key, site) for key in (*worse, *failed, *opened)},
        }

    def _newly(self, old: Json, new: Json, statuses: Sequence[str]) -> list[str]:
        return [
            key
            for key, status in new["statuses"].items()
            if status in statuses and old["statuses"].get(key) not in statuses and self._edition[key].binding
        ]

    def _causes(self, rule_id: str, site: int) -> list[str]:
        return sorted(
            (key for key, sites in self._effect(rule_id)[1].items() if sites[site]), key=natural_key
        )


def size_of(value: Any) -> float:
    """A number itself, 1 for true, or the length of a list."""
    return float(len(value) if isinstance(value, list) else value if isinstance(value, int | float) else 0)


def urgency(record: Json, positions: Mapping[str, int]) -> tuple[float, ...]:
    """Larger comes first. `positions` says where the last edition's ranked results are among its values."""
    first, last, change = record["editions"][0], record["editions"][-1], record["change"]
    verdict = VERDICTS.index(last["verdict"])
    standing = (verdict, *(size_of(last["values"][at]) for at in positions.values()))
    if change is None:
        return standing
    growth = [
        round(change["ratios"].get(key, math.inf), 9) if key in change["worse"] else 0 for key in positions
    ]
    slipped = verdict if verdict > VERDICTS.index(first["verdict"]) else 0
    return (TRENDS.index(change["trend"]), slipped, bool(change["newly_failed"]), *growth, *standing)
