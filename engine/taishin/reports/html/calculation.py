"""One check as a report sees it: its record, the rows that are worked, and where each name leads."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from taishin.evaluation.evaluator import Evaluation
from taishin.reports.html.names import Term, terms_of
from taishin.reports.html.worked_rows import WorkedRow
from taishin.reports.wording import phrases
from taishin.reports.wording.page import Json, Page
from taishin.rulebook.formula import Node


@dataclass
class Calculation:
    """What links ask for is noted, so that the report can hold a target for each."""

    page: Page
    evaluation: Evaluation
    record: Json
    worked: Mapping[str, list[WorkedRow]]
    linked_rules: dict[str, None] = field(default_factory=dict)  # tables and rows, which have no result
    linked_paths: dict[str, None] = field(default_factory=dict)
    _names: dict[tuple[str, int], str] = field(default_factory=dict)

    def terms(
        self, formulas: Iterable[Node], reads: Mapping[str, set[int]], own_symbol: str | None = None
    ) -> dict[str, Term]:
        edition = self.evaluation.edition
        return terms_of(self.page, edition, formulas, lambda name: self._anchor(name, reads), own_symbol)

    def row_name(self, scope: str, row: int) -> str:
        rows = self.record["rows"]
        if (scope, row) not in self._names:
            self._names[scope, row] = phrases.row_name(self.page, rows, scope, row) if scope in rows else ""
        return self._names[scope, row]

    def numbered_row(self, scope: str, row: int) -> str:
        """A depth is bracketed, or it would run into the row's number."""
        name = self.row_name(scope, row)
        return f"#{row + 1}" + (phrases.aside(self.page, name) if name[:1].isdigit() else f" {name}".rstrip())

    def _anchor(self, name: str, reads: Mapping[str, set[int]]) -> str | None:
        """None for a rule in a branch that was never taken."""
        reference = self.evaluation.edition.resolve(name)
        if reference is None:
            return None
        if reference.input and (path := self._path(name, reads)):
            self.linked_paths[path] = None
            return f"i-{path}"
        rule_id = str(reference.rule)
        if reference.kind in ("rule", "output"):
            return f"r-{rule_id}" if rule_id in self.record["results"] else None
        if rule_id not in self.record["results"]:
            self.linked_rules[rule_id] = None
        return f"r-{rule_id}"

    def _path(self, name: str, reads: Mapping[str, set[int]]) -> str | None:
        """The project key that was read or, where several were, the block or list that holds them."""
        reference = self.evaluation.reference(name)
        if reference.kind != "field":
            head, star, tail = name.partition(".*")
            keyed = [read for read in reads if read.startswith(f"{head}.") and read.endswith(tail)]
            return keyed[0] if star and len(keyed) == 1 else head
        rows = sorted(reads.get(name, ()))
        if not rows:
            return None
        path = self.evaluation.facts.row_paths(reference.scope)[rows[0]]
        return f"{path}.{reference.field}" if len(rows) == 1 else path.rpartition("[")[0]
