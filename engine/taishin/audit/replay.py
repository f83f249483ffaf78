"""Running a record's rules on its inputs again."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from taishin.audit.agreement import ARITHMETIC, SOLVER, Difference, differences, solver_agrees
from taishin.audit.hashing import hash_of
from taishin.audit.input_files import InputFiles
from taishin.audit.record import hashes_of
from taishin.audit.solver_steps import decoded, given, holds
from taishin.audit.stored_inputs import restored_sites
from taishin.audit.stored_rules import restored_edition
from taishin.checking import Outcome
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.plain import MAX_ARRAY, Summary, plain
from taishin.evaluation.results import Json
from taishin.evaluation.solver_calls import solve
from taishin.language import Text
from taishin.rulebook.rules import FACILITY, Rule
from taishin.solvers import SolverError


@dataclass
class RecordedSolver:
    """Stands in for `solve` at one boring.

    A result that agrees with the record gives way to the record's own numbers, so that what follows from it
    can be held to the accuracy of arithmetic.
    """

    record: Json
    boring: str | None
    rerun: int = 0
    unmatched: int = 0  # rerun, with nothing in the record to compare
    not_rerun: list[Json] = field(default_factory=list)
    disagreeing: list[tuple[str, Difference]] = field(default_factory=list)

    def __post_init__(self) -> None:
        steps = self.record["solver_steps"]
        self._stored = {
            (step["id"], step["row"] - 1): step for step in steps if step["boring"] == self.boring
        }

    def __call__(self, rule: Rule, row: int, arguments: Mapping[str, Any]) -> Mapping[str, Any]:
        stored = self._stored.get((rule.id, row))
        error = (
            SolverError(stored["error"]["en"], stored["error"]["ja"]) if stored and stored["error"] else None
        )
        if holds(arguments, lambda value: isinstance(value, Summary)):
            self.not_rerun.append({"id": rule.id, "row": row + 1, "boring": self.boring})
            if error or not stored:
                raise error or SolverError("the record lacks this result", "監査記録にこの結果がありません")
            return dict(decoded(stored["result"]))
        self.rerun += 1
        recorded = plain(decoded(stored["result"])) if stored else self._shown(rule, row)
        try:
            result = solve(rule, row, arguments)
        except SolverError as fresh:
            if error is None:
                self._disagree(rule, row, recorded, fresh.en)
            raise error or fresh from None
        replayed = plain(given(rule, result))
        if recorded is None and error is None:
            self.unmatched += 1
        elif solver_agrees(recorded, replayed):
            return {**result, **_with_numbers(given(rule, result), recorded)}
        elif stored:
            self._disagree(rule, row, recorded or stored["error"], replayed)
        return result

    def _shown(self, rule: Rule, row: int) -> Any:
        if self.boring != self.record["boring"]:
            return None
        value = self.record["results"].get(rule.id, {}).get("value")
        if rule.scope == FACILITY:
            return value
        return value[row] if isinstance(value, list) and row < len(value) else None

    def _disagree(self, rule: Rule, row: int, recorded: Any, replayed: Any) -> None:
        path = ".".join(filter(None, ("solver_steps", self.boring, f"{rule.id}[{row + 1}]")))
        first = next(differences(recorded, replayed, path, SOLVER), Difference(path, recorded, replayed))
        self.disagreeing.append((rule.id, first))


def _with_numbers(value: Any, recorded: Any) -> Any:
    """The solver's own structure and types, holding the numbers of a plain result of the same shape."""
    if isinstance(value, Mapping):
        return {key: _with_numbers(item, recorded[str(key)]) for key, item in value.items()}
    if isinstance(value, list | tuple):
        items = list(map(_with_numbers, value, recorded))
        return items if isinstance(value, list) else tuple(items)
    if isinstance(value, np.ndarray) and value.size <= MAX_ARRAY:
        return np.array(recorded, value.dtype).reshape(value.shape)
    return type(value)(recorded) if isinstance(value, int | float | np.number) else value


class Replay:
    """`folder` is where the record's files may be. `beside` lets two replays be compared."""

    def __init__(self, record: Json, folder: Path | None, beside: Evaluation | None = None) -> None:
        self.record = record
        self.edition = restored_edition(record)
        self.files = InputFiles(record, folder)
        self.solvers = [RecordedSolver(record, site["boring"]) for site in record["inputs"]]
        self.evaluations: list[Evaluation] = []
        for site, solver in zip(restored_sites(record, self.files.open_waveform), self.solvers, strict=True):
            beside = Evaluation(self.edition, [site], beside=beside, solve=solver)
            self.evaluations.append(beside)
        warnings = [Text.of(warning) for warning in record["warnings"]]
        outcome = Outcome(self.evaluations, warnings, record["boring"])
        self.shown = outcome._evaluation
        self.outcome = outcome.with_steps()
        self.differences = list(self._differences())
        self.broken_hashes = list(self._broken_hashes())

    @property
    def consistent(self) -> bool:
        return not self.differences and not self.broken_hashes

    def _differences(self) -> Iterator[tuple[str | None, Difference]]:
        """Each with its step. They come in the order of the replay, so the first is where things part."""
        record, outcome = self.record, self.outcome
        steps = [{step["id"]: step for step in side["steps"]} for side in (record, outcome)]
        of_solvers = [found for solver in self.solvers for found in solver.disagreeing]
        for rule_id in {**steps[1], **steps[0], **record["results"], **dict(of_solvers)}:
            yield from (found for found in of_solvers if found[0] == rule_id)
            for key, (old, new) in (("results", (record["results"], outcome["results"])), ("steps", steps)):
                for found in differences(old.get(rule_id), new.get(rule_id), f"{key}.{rule_id}"):
                    yield rule_id, found
        if len(steps[0]) != len(record["steps"]):
            yield None, Difference("steps", len(record["steps"]), len(outcome["steps"]))
        loose = any(solver.unmatched for solver in self.solvers)
        for key in outcome:
            if key in record and key not in ("results", "steps"):
                tolerance = SOLVER if key == "borings" and loose else ARITHMETIC
                yield from ((None, found) for found in differences(record[key], outcome[key], key, tolerance))

    def _broken_hashes(self) -> Iterator[str]:
        yield from (
            part for part, own in hashes_of(self.record).items() if self.record["hashes"][part] != own
        )
        for entry in self.record["rules"]["definitions"]:
            if hash_of(entry["rule"]) != entry["sha256"]:
                yield f"rules.{entry['id']}"
