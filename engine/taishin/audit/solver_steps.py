"""The solver results that a record must carry, because their arguments cannot be rebuilt from it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from taishin.evaluation.plain import MAX_ARRAY, Summary, plain
from taishin.evaluation.results import Json
from taishin.evaluation.solver_calls import solve
from taishin.rulebook.rules import Rule
from taishin.solvers import SolverError

_ARRAY, _SUMMARY = "$array", "$summary"


@dataclass
class SolverLog:
    """Stands in for `solve` at one boring, and keeps each call that failed or that rests on a waveform."""

    boring: str | None
    calls: list[tuple[Rule, int, Mapping[str, Any] | SolverError]] = field(default_factory=list)

    def __call__(self, rule: Rule, row: int, arguments: Mapping[str, Any]) -> Mapping[str, Any]:
        try:
            result = solve(rule, row, arguments)
        except SolverError as error:
            self.log_failure(rule, row, error)
            raise
        if holds(arguments, _is_summarised):
            self.calls.append((rule, row, result))
        return result

    def log_failure(self, rule: Rule, row: int, error: SolverError) -> None:
        self.calls.append((rule, row, error))

    @property
    def steps(self) -> list[Json]:
        return [
            {
                "boring": self.boring,
                "id": rule.id,
                "row": row + 1,
                "result": None if isinstance(outcome, SolverError) else _encoded(given(rule, outcome)),
                "error": {"en": outcome.en, "ja": outcome.ja} if isinstance(outcome, SolverError) else None,
            }
            for rule, row, outcome in self.calls
        ]


def given(rule: Rule, result: Mapping[str, Any]) -> Json:
    """The part of a result that rules can read."""
    return {name: result[name] for name in rule.fields if name in result}


def holds(value: Any, test: Any) -> bool:
    if isinstance(value, dict | tuple | list):
        return any(holds(item, test) for item in (value.values() if isinstance(value, dict) else value))
    return bool(test(value))


def decoded(value: Any) -> Any:
    if isinstance(value, list):
        return [decoded(item) for item in value]
    if not isinstance(value, dict):
        return value
    if _SUMMARY in value:
        return Summary(value[_SUMMARY])
    if _ARRAY in value:
        return np.array(value[_ARRAY])
    return {key: decoded(item) for key, item in value.items()}


def _encoded(value: Any) -> Any:
    """Unlike `plain`, this keeps the kinds of things, since the result may be handed to another solver."""
    if isinstance(value, Mapping):
        return {str(key): _encoded(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [_encoded(item) for item in value]
    if _is_summarised(value):
        return {_SUMMARY: plain(value)}
    if isinstance(value, np.ndarray):
        return {_ARRAY: value.tolist()}
    return value.item() if isinstance(value, np.generic) else value


def _is_summarised(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.size > MAX_ARRAY
    return not (value is None or isinstance(value, str | int | float | np.generic) or hasattr(value, "ja"))
