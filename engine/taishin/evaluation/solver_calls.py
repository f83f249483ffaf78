"""Calling a solver once for each row."""

import hashlib
import inspect
import math
import pickle
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from taishin.evaluation.columns import Column, RuleFault
from taishin.evaluation.frames import Frame
from taishin.evaluation.notes import STOPS, spread
from taishin.language import Text
from taishin.rulebook.rules import Rule
from taishin.solvers import SolverError, find_column_solver, find_solver

if TYPE_CHECKING:
    from taishin.evaluation.interpreter import Interpreter

# Two editions often put the same question to a solver.
MAX_REMEMBERED = 24
_remembered: dict[bytes, Mapping[str, Any]] = {}


def solve(rule: Rule, row: int, arguments: Mapping[str, Any]) -> Mapping[str, Any]:
    """Run the rule's solver. `row` lets a replay, which stands in for this function, find a stored result."""
    solver = find_solver(str(rule.solver))
    if solver is None:
        raise RuleFault(f"there is no solver {rule.solver}", f"ソルバー {rule.solver} はありません")
    try:
        inspect.signature(solver).bind(**arguments)
    except TypeError as error:
        raise RuleFault(
            f"`with` does not fit {rule.solver}: {error}",
            f"`with` が {rule.solver} の引数と合いません: {error}",
        ) from None
    key = _key(rule, arguments)
    result = _remembered.pop(key, None) or solver(**arguments)
    _remembered[key] = result
    for stale in list(_remembered)[:-MAX_REMEMBERED]:
        _remembered.pop(stale, None)
    return result


def _key(rule: Rule, arguments: Mapping[str, Any]) -> bytes:
    return hashlib.sha256(pickle.dumps((rule.solver, dict(arguments)))).digest()


def call_solver(interpreter: "Interpreter", frame: Frame) -> Column:
    evaluation, rule = interpreter.evaluation, interpreter.rule
    columns = {name: interpreter.evaluate(formula, frame) for name, formula in rule.arguments.items()}
    for name in set(rule.optional) & set(columns):
        column = columns[name]
        columns[name] = Column(column.values, column.kind, evaluation.notes.without(column.tags, STOPS))
    values = {name: evaluation.pool.python(column) for name, column in columns.items()}
    failures = spread(0, frame.size)
    results: list[Mapping[str, Any] | None] = [None] * frame.size
    needed = [column for name, column in values.items() if name not in rule.optional]
    ready = [position for position in range(frame.size) if all(c[position] is not None for c in needed)]
    # A replay stands in for `solve`, and is asked row by row. A log only needs to hear of the failures.
    log_failure = getattr(evaluation.solve, "log_failure", None)
    direct = evaluation.solve is solve or log_failure
    together = find_column_solver(str(rule.solver)) if ready else None
    answers: Sequence[Mapping[str, Any] | SolverError] = ()
    rows = frame.rows_of(rule.scope).tolist()
    for number, position in enumerate(ready):
        try:
            if together and not answers:
                answers = together(**{name: [c[p] for p in ready] for name, c in values.items()})
            answer = answers[number] if together else None
            if answer is None or not direct:
                arguments = {name: column[position] for name, column in values.items()}
                if isinstance(answer, Mapping):  # so that the replay's own call finds it solved
                    _remembered[_key(rule, arguments)] = answer
                answer = evaluation.solve(rule, rows[position], arguments)
            if isinstance(answer, SolverError):
                if log_failure:
                    log_failure(rule, rows[position], answer)
                raise answer
            results[position] = _checked(rule, answer)
        except SolverError as error:
            failures[position] = interpreter.stop("out_of_range", Text(error.en, error.ja))
        except (TypeError, ValueError, LookupError, AttributeError, ArithmeticError) as error:
            raise RuleFault(
                f"{rule.solver} cannot use the values of `with` ({error}); check their kinds and lengths",
                f"{rule.solver} は `with` の値を扱えません（{error}）。型と長さを確認してください",
            ) from error
    return interpreter.tagged(
        evaluation.pool.column(results, failures), interpreter.tags_of(list(columns.values()))
    )


def _checked(rule: Rule, result: Mapping[str, Any]) -> Mapping[str, Any]:
    if absent := [name for name in rule.fields if name not in result]:
        names = ", ".join(absent)
        raise RuleFault(f"{rule.solver} does not give {names}", f"{rule.solver} は {names} を返しません")
    if not all(_finite(result[name]) for name in rule.fields):
        raise SolverError("the solver's result is not finite", "ソルバーの結果が有限の値になりません")
    return result


def _finite(value: Any) -> bool:
    if isinstance(value, list | tuple | dict):
        return all(map(_finite, value.values() if isinstance(value, dict) else value))
    if isinstance(value, np.ndarray):
        return value.dtype.kind != "f" or bool(np.isfinite(value).all())
    return not isinstance(value, float | np.floating) or math.isfinite(value)
