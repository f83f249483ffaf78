"""Numerical methods: arrays in, arrays out. They import nothing from the rest of the package.

A rule calls one as `solver: module.function`, with keyword arguments, and gets a mapping back.
"""

import functools
import importlib
import pkgutil
import re
from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from typing import Any, TypeVar

Solver = Callable[..., Mapping[str, Any]]
_Function = TypeVar("_Function", bound=Solver)

ColumnSolver = Callable[..., Sequence["Mapping[str, Any] | SolverError"]]
_Columns = TypeVar("_Columns", bound=ColumnSolver)

_marked: dict[str, Solver] = {}
_by_column: dict[Solver, ColumnSolver] = {}
# Set by whoever shows progress. It gets the name of the work in both languages, and the share done.
progress_listener: ContextVar[Callable[[str, str, float], None] | None] = ContextVar("progress", default=None)


class SolverError(ValueError):
    """There is no answer: impossible input, a mechanism, or an iteration that failed."""

    def __init__(self, en: str, ja: str) -> None:
        super().__init__(en, ja)
        self.en, self.ja = en, ja

    def __str__(self) -> str:
        return self.en


def report_progress(en: str, ja: str, done: float) -> None:
    if listener := progress_listener.get():
        listener(en, ja, done)


def rule_solver(function: _Function) -> _Function:
    """Let rules call this function, under the name of its module or subpackage of `solvers`."""
    _marked[f"{function.__module__.split('.')[2]}.{function.__name__}"] = function
    return function


def column_solver(function: _Columns) -> _Columns:
    """As `rule_solver`, for a function that solves all the rows of a rule in one call.

    Each argument has one item for each row. So has the answer: a mapping, or that row's SolverError.
    """

    @functools.wraps(function)
    def one_row(**arguments: Any) -> Mapping[str, Any]:
        (answer,) = function(**{name: [value] for name, value in arguments.items()})
        if isinstance(answer, SolverError):
            raise answer
        return answer

    _by_column[rule_solver(one_row)] = function
    return function


def find_column_solver(name: str) -> ColumnSolver | None:
    solver = find_solver(name)
    return _by_column.get(solver) if solver else None


def is_solver_name(name: str) -> bool:
    """Whether the name points into this package. Nothing is imported to find out."""
    modules = {module.name for module in pkgutil.iter_modules(__path__)}
    return bool(re.fullmatch(r"[a-z_0-9]+\.[a-z_0-9]+", name)) and name.partition(".")[0] in modules


def find_solver(name: str) -> Solver | None:
    if name not in _marked and is_solver_name(name):
        importlib.import_module(f"{__name__}.{name.partition('.')[0]}")
    return _marked.get(name)
