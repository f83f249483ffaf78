"""The evaluator: an edition's rules on columns of projects, each row computed once and on demand."""

import sys
import weakref
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from taishin.evaluation.arithmetic import as_list
from taishin.evaluation.bodies import evaluate_rule
from taishin.evaluation.columns import Column, RuleFault, empty
from taishin.evaluation.facts import Facts
from taishin.evaluation.frames import Frame, Rows
from taishin.evaluation.interpreter import Interpreter
from taishin.evaluation.notes import Index, Notes, Tags, spread, where
from taishin.evaluation.pool import Pool
from taishin.evaluation.progress import NO_CASE, Progress
from taishin.evaluation.selections import Selection
from taishin.evaluation.solver_calls import solve
from taishin.project import Project
from taishin.rulebook.edition import Edition, Reference
from taishin.rulebook.rules import FACILITY, Rule, Table

Solve = Callable[[Rule, int, Mapping[str, Any]], Mapping[str, Any]]
MAX_ROWS = 5_000_000
# A rule asks for the rules it needs as it goes, so the longest chain allowed needs this many Python frames.
_RECURSION = 30_000


class Evaluation:
    """One edition on some projects, or on `size` facilities whose values come from `give`.

    Two evaluations whose values are compared share a pool and notes, through `beside`.
    """

    def __init__(
        self,
        edition: Edition,
        projects: Sequence[Project] = (),
        *,
        size: int | None = None,
        beside: "Evaluation | None" = None,
        solve: Solve = solve,
    ) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION))
        self.edition = edition
        self.size = len(projects) if size is None else size
        self.pool: Pool = beside.pool if beside else Pool()
        self.notes: Notes = beside.notes if beside else Notes()
        # A cycle here would keep every column until the garbage collector came round.
        self.facts = Facts(weakref.proxy(self), projects)
        self.solve = solve
        self.reads: dict[str, dict[str, None]] = {}  # by rule: the names it asked for, in order
        self.progress: dict[str, Progress] = {}
        self.finished: dict[str, int] = {}  # by rule: its rank in the order of first completion
        self.statuses: dict[str, Index] = {}  # by rule: of each row, once the whole rule is judged
        self._columns: dict[str, Column] = {}
        self._rows: dict[str, Rows] = {}
        self._under: dict[tuple[str, str], tuple[Index, Tags]] = {}

    def give(self, name: str, column: Column) -> None:
        """Set a rule, project key or field for all its rows, instead of evaluating it."""
        self._columns[name] = column

    def give_rows(self, scope: str, rows: Rows) -> None:
        self._rows[scope] = rows
        self._under.clear()

    def copy_given(self, other: "Evaluation") -> None:
        self._columns, self._rows = dict(other._columns), dict(other._rows)

    def column(self, name: str) -> Column:
        """Any name's value in every row of its scope."""
        return self.read(name, self.frame(self.reference(name).scope))

    def reference(self, name: str) -> Reference:
        # A computed key that no project can hold is simply absent.
        return self.edition.resolve(name) or Reference("input")

    def read(self, name: str, frame: Frame) -> Column:
        reference = self.reference(name)
        if name not in self._columns:
            if reference.kind == "rule":
                return self._rule(name, frame.index[reference.scope])
            if reference.kind == "output":
                return self.output(self.read(str(reference.rule), frame), reference)
            is_field = reference.kind == "field"
            self._columns[name] = (
                self.facts.row_field(reference) if is_field else self.facts.project_key(name)
            )
        return frame.pick(self._columns[name], reference.scope)

    def knows(self, name: str) -> bool:
        """Whether a name can be read in every row without computing anything."""
        return name in self._columns or (name in self.progress and self.progress[name].done is None)

    def output(self, results: Column, reference: Reference) -> Column:
        """One field of a solver's results."""
        found = self.pool.apply(lambda result: result.get(reference.field), [results])
        blank = results.present() & ~found.present()
        tags = where(blank, self.notes.one("not_applicable", str(reference.rule)), 0)
        return Column(found.values, found.kind, self.notes.union(results.tags, tags))

    def interpreter(self, rule: Rule) -> Interpreter:
        return Interpreter(self, rule, partial(self._read_for, rule.id), partial(self.table_for, rule.id))

    def note_read(self, reader: str, name: str) -> None:
        self.reads.setdefault(reader, {})[name] = None

    def table_for(self, reader: str, name: str) -> Table:
        if name != reader:
            self.note_read(reader, name)
        table = self.edition[name].table
        assert table
        return table

    def provenance_tag(self, rule_id: str) -> int:
        unverified = (
            self.edition.definitions.get(rule_id) and self.edition[rule_id].provenance == "unverified"
        )
        return self.notes.one("unverified", rule_id) if unverified else 0

    def cases_taken(self, rule_id: str) -> Index:
        """For each row, the number of the rule's case that gave its value, or NO_CASE."""
        if rule_id in self.progress:
            return self.progress[rule_id].case_of_each_row()
        return spread(NO_CASE, self.count(self.edition[rule_id].scope))

    def count(self, scope: str) -> int:
        return self.size if scope == FACILITY else self.rows(scope).size

    def frame(self, scope: str, rows: Index | None = None) -> Frame:
        return self._frame(scope, None if rows is None else Selection(rows))

    def rows(self, scope: str) -> Rows:
        if scope not in self._rows:
            self._rows[scope] = self._make_rows(self.edition[scope])
        return self._rows[scope]

    def rows_under(self, scope: str, anchor: str) -> tuple[Index, Tags]:
        """For each row of an enclosing scope: its count of `scope` rows, and why that may be unknown."""
        if (scope, anchor) in self._under:
            return self._under[scope, anchor]
        size = self.count(anchor)
        tags: Tags = 0
        lineage = self.edition.lineage(scope)
        for level in lineage[: lineage.index(anchor)]:
            own = self.rows(level).tags
            if isinstance(own, int) and not own:
                continue
            owners = self.frame(self.edition[level].scope).rows_of(anchor)
            tags = self.notes.union(tags, self.notes.gather(self.notes.excused(own), owners, size))
        owners = self.frame(scope).rows_of(anchor)
        counts = np.bincount(owners, minlength=size) if owners.size else np.broadcast_to(np.intp(0), size)
        self._under[scope, anchor] = counts, tags
        return self._under[scope, anchor]

    def _read_for(self, reader: str, name: str, frame: Frame) -> Column:
        self.note_read(reader, name)
        return self.read(name, frame)

    def _frame(self, scope: str, rows: Selection | None) -> Frame:
        index = {scope: rows}
        size = self.count(scope) if rows is None else len(rows.picked)
        while scope != FACILITY:
            parents = Selection(self.rows(scope).parents)
            scope = self.edition[scope].scope
            rows = parents if rows is None else Selection(rows.rows, parents)
            index[scope] = rows
        return Frame(size, index)

    def _rule(self, rule_id: str, rows: Selection | None) -> Column:
        rule = self.edition[rule_id]
        if rule_id not in self.progress:
            self.progress[rule_id] = Progress(self._overridden(rule))
        progress = self.progress[rule_id]
        if rows and (known := rows.recall(progress)):
            return known
        for part in progress.lacking(rows):
            computed = self._advance(rule, progress, part)
            if rows and part is rows:
                return rows.computed.setdefault(progress, computed)
        return rows.of(progress.column) if rows else progress.column

    def _overridden(self, rule: Rule) -> Column:
        """The values that projects supply in place of the rule's."""
        size = self.count(rule.scope)
        supplied = self.facts.overrides.get(rule.id) if rule.overridable and rule.kind == "value" else None
        if not supplied or not size:
            return empty(size, 0)
        facilities = self.frame(rule.scope).rows_of(FACILITY).tolist()
        column = self.pool.column([supplied.get(facility) for facility in facilities])
        tags = where(column.present(), self.notes.one("override", rule.id), 0)
        return Column(column.values, column.kind, tags)

    def _advance(self, rule: Rule, progress: Progress, part: Selection | None) -> Column:
        try:
            with np.errstate(all="ignore"):
                outcome = evaluate_rule(self.interpreter(rule), self._frame(rule.scope, part))
            progress.add(part, outcome.column, outcome.forks)
        except RuleFault as fault:
            raise self.edition.error(rule.id, fault.text) from fault
        self.finished.setdefault(rule.id, len(self.finished))
        return outcome.column

    def _make_rows(self, rule: Rule) -> Rows:
        source = self.edition.source_of(rule.id)
        if source and source.kind == "table":
            table = self.table_for(rule.id, str(source.rule))
            items = [{"key": row[0], **dict(zip(table.columns, row, strict=True))} for row in table.rows]
            self.give(str(source.rule), self.pool.column([tuple(items)]).take(np.zeros(self.size, np.intp)))
        column = self._rule(rule.id, None)
        try:
            lists = [() if value is None else as_list(value) for value in self.pool.python(column)]
            if sum(map(len, lists)) > MAX_ROWS:
                raise RuleFault(
                    f"more than the limit of {MAX_ROWS:,} rows", f"行数が上限の {MAX_ROWS:,} を超えています"
                )
        except RuleFault as fault:
            raise self.edition.error(rule.id, fault.text) from fault
        return Rows(lists, column.tags)
