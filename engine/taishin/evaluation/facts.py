"""Project values as columns, each absent one named and each guessed one marked."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import repeat
from typing import TYPE_CHECKING, Any

import numpy as np

from taishin.evaluation.columns import NUMBER, Column, empty
from taishin.evaluation.frames import Frame
from taishin.evaluation.notes import Index, Tags, spread
from taishin.language import Text
from taishin.project import Project
from taishin.rulebook.edition import Reference
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import FACILITY

if TYPE_CHECKING:
    from taishin.evaluation.evaluator import Evaluation


class Facts:
    """With one project, a missing field names its row (`site.layers[3].fc`); in a batch, only its list."""

    def __init__(self, evaluation: "Evaluation", projects: Sequence[Project]) -> None:
        self.evaluation = evaluation
        self.projects = projects
        self._row_paths: dict[str, list[str]] = {}
        self._blocks: dict[str, Sequence[Any]] = {}

    @cached_property
    def answering(self) -> list[tuple[int, Project]]:
        return [(i, project) for i, project in enumerate(self.projects) if project.data.get("judgements")]

    @cached_property
    def overrides(self) -> dict[str, dict[int, Any]]:
        """By rule id, then by facility."""
        found: dict[str, dict[int, Any]] = {}
        for facility, project in enumerate(self.projects):
            for rule_id, value in project.data.get("overrides", {}).items():
                found.setdefault(rule_id, {})[facility] = value
        return found

    @cached_property
    def _guessing(self) -> list[tuple[int, Project]]:
        return [(i, project) for i, project in enumerate(self.projects) if project.assumptions]

    def project_key(self, path: str) -> Column:
        evaluation = self.evaluation
        absent = evaluation.notes.one("needs_input", path)
        if not self.projects:
            return empty(evaluation.size, absent)
        column = evaluation.pool.column(self._at(path), absent)
        guesses = [(i, path, p.assumptions[path]) for i, p in self._guessing if path in p.assumptions]
        return self._with_guesses(column, guesses)

    def _at(self, path: str) -> Sequence[Any]:
        """Each project's value. Blocks are kept, since their keys are asked for one by one."""
        block, _, key = path.rpartition(".")
        if block not in self._blocks:
            self._blocks[block] = self._at(block) if block else [project.data for project in self.projects]
        return _dig(self._blocks[block], key) if any(self._blocks[block]) else [None] * len(self.projects)

    def row_field(self, reference: Reference) -> Column:
        evaluation, scope, field = self.evaluation, reference.scope, str(reference.field)
        rows = evaluation.rows(scope)
        if field == "index":
            return Column((rows.positions + 1).astype(np.float64), NUMBER)
        if field == "key" and not reference.input:
            values = [item.get("key") if isinstance(item, Mapping) else item for item in rows.items]
        else:
            values = list(_dig(rows.items, field))
        if not reference.input:
            column = evaluation.pool.column(values, evaluation.notes.one("not_applicable", scope))
            source = evaluation.edition.source_of(scope)
            unverified = (
                evaluation.provenance_tag(source.rule)
                if source and source.kind == "table" and source.rule
                else 0
            )
            return Column(column.values, column.kind, evaluation.notes.union(column.tags, unverified))
        column = evaluation.pool.column(values, self._absent(reference, np.arange(rows.size), None))
        if not self._guessing:
            return column
        facilities = evaluation.frame(scope).rows_of(FACILITY).tolist()
        paths = [f"{row}.{field}" for row in self.row_paths(scope)]
        texts = [self.projects[i].assumptions.get(path) for i, path in zip(facilities, paths, strict=True)]
        return self._with_guesses(column, [(i, paths[i], text) for i, text in enumerate(texts) if text])

    def asking_for(self, name: str, frame: Frame, note: Text | None) -> Tags:
        """The tags of a case that says it needs this input."""
        reference = self.evaluation.edition.resolve(name)
        if reference and reference.kind == "field" and reference.input:
            return self._absent(reference, frame.rows_of(reference.scope), note)
        return self.evaluation.notes.one("needs_input", name, note)

    def row_paths(self, scope: str) -> list[str]:
        """Where each row of a project list is in its project."""
        if scope not in self._row_paths:
            edition, rows = self.evaluation.edition, self.evaluation.rows(scope)
            formula = edition[scope].cases[0].formula
            name = format_formula(formula) if formula else scope
            source = edition.resolve(name)
            lists = [name] * rows.size
            if source and source.kind == "field":
                owners = self.evaluation.frame(scope).rows_of(source.scope).tolist()
                lists = [f"{self.row_paths(source.scope)[owner]}.{source.field}" for owner in owners]
            numbers = (rows.positions + 1).tolist()
            self._row_paths[scope] = [
                f"{path}[{number}]" for path, number in zip(lists, numbers, strict=True)
            ]
        return self._row_paths[scope]

    def _absent(self, reference: Reference, rows: Index, note: Text | None) -> Tags:
        notes = self.evaluation.notes
        assert reference.input
        if self.evaluation.size > 1:
            return notes.one("needs_input", reference.input.path, note)
        paths = self.row_paths(reference.scope)
        return np.array(
            [notes.one("needs_input", f"{paths[row]}.{reference.field}", note) for row in rows], np.intp
        )

    def _with_guesses(self, column: Column, guesses: list[tuple[int, str, Text]]) -> Column:
        if not guesses:
            return column
        notes, tags = self.evaluation.notes, spread(0, len(column.values))
        for row, path, text in guesses:
            declared = self.evaluation.edition.vocabulary.find(path) if self.evaluation.size > 1 else None
            tags[row] = (
                notes.one("assumption", declared.path) if declared else notes.one("assumption", path, text)
            )
        return Column(column.values, column.kind, notes.union(column.tags, tags))


def _dig(items: Sequence[Any], path: str) -> Sequence[Any]:
    for key in path.split("."):
        try:
            items = list(map(dict.get, items, repeat(key)))
        except TypeError:
            items = [item.get(key) if isinstance(item, dict) else None for item in items]
    return items
