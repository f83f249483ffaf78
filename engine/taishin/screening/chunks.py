"""The work that an executor is given: some rows of an inventory, read and evaluated together on columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any

from taishin.checking import warnings_for
from taishin.errors import InputError, Place
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json
from taishin.evaluation.solver_calls import solve
from taishin.language import Text
from taishin.project import Project
from taishin.rulebook.edition import Edition
from taishin.rulebook.rules import FACILITY, Rule
from taishin.screening.entries import Entry, Layout, place_of, read_entry
from taishin.screening.findings import Findings
from taishin.screening.plan import Plan, editions_of
from taishin.screening.worsening import Worsening
from taishin.solvers import SolverError


@dataclass
class _Deferral:
    """Stands in for the solvers, to learn which rows need one. Solvers that take whole columns still run."""

    asked: dict[str, set[int]] = field(default_factory=dict)  # rows, by scope

    def __call__(self, rule: Rule, row: int, arguments: Mapping[str, Any]) -> Mapping[str, Any]:
        self.asked.setdefault(rule.scope, set()).add(row)
        raise SolverError("deferred", "deferred")

    def log_failure(self, rule: Rule, row: int, error: SolverError) -> None:
        """Having this method is what lets a column solver answer directly."""


def screen(plan: Plan, layout: Layout, entries: Sequence[Entry], solving: bool) -> list[Json | None]:
    """A record for each entry, of plain data only. Unless `solving`, one that needs a solver gets None."""
    editions = editions_of(plan)
    records: dict[int, Json | None] = {}
    projects: dict[int, Project] = {}
    headings: dict[int, Json] = {}
    for number, entry in enumerate(entries):
        try:
            project, folder = read_entry(entry, layout, editions[-1].vocabulary)
            warnings = [text for each in editions for text in warnings_for(project, each)]
        except Exception as error:
            records[number] = _failure(error, place_of(entry, layout))
            continue
        projects[number] = project
        headings[number] = {
            "name": project.data.get("name"),
            "files": {str(folder / name): digest for name, digest in project.files.items()},
            "warnings": plain(list(dict.fromkeys([*entry.warnings, *warnings]))),
        }
    # Halving finds the rows whose evaluation raises, and leaves the others on columns.
    waiting = [list(projects)] if projects else []
    while waiting:
        numbers = waiting.pop()
        try:
            found = _evaluated(editions, [projects[number] for number in numbers], solving)
        except Exception as error:
            if half := len(numbers) // 2:
                waiting += [numbers[:half], numbers[half:]]
            else:
                records[numbers[0]] = _failure(error, place_of(entries[numbers[0]], layout))
        else:
            records |= {n: own and headings[n] | own for n, own in zip(numbers, found, strict=True)}
    return [records[number] for number in range(len(entries))]


def _evaluated(editions: Sequence[Edition], projects: Sequence[Project], solving: bool) -> list[Json | None]:
    sites = [site for project in projects for site in project.sites]
    evaluations: list[Evaluation] = []
    for edition in editions:
        beside = evaluations[0] if evaluations else None
        evaluations.append(Evaluation(edition, sites, beside=beside, solve=solve if solving else _Deferral()))
    findings = [Findings(evaluation) for evaluation in evaluations]
    worsening = Worsening(evaluations[0], evaluations[-1]) if len(editions) > 1 else None
    spans = [range(*ends) for ends in pairwise(accumulate((len(p.sites) for p in projects), initial=0))]
    records = []
    for span in spans:
        governing = [max(span, key=each.severities.__getitem__) for each in findings]
        found = [each.of(site) for each, site in zip(findings, governing, strict=True)]
        change = worsening and worsening.of(found[0], found[-1], governing[-1])
        records.append({"editions": found, "change": change})
    deferred = {site for evaluation in evaluations for site in _deferred_sites(evaluation)}
    return [
        record if deferred.isdisjoint(span) else None for record, span in zip(records, spans, strict=True)
    ]


def _deferred_sites(evaluation: Evaluation) -> list[int]:
    asked = evaluation.solve.asked if isinstance(evaluation.solve, _Deferral) else {}
    owners = (evaluation.frame(scope).rows_of(FACILITY)[list(rows)] for scope, rows in asked.items())
    return [site for sites in owners for site in sites.tolist()]


def _failure(error: Exception, row: Place) -> Json:
    if not isinstance(error, InputError):
        cause = f"{type(error).__name__}: {error}"[:300]
        text = Text(
            f"internal error ({cause}); there is no result for this row. Please report it",
            f"内部エラー（{cause}）のため、この行の結果はありません。この内容を報告してください",
        )
        error = InputError(text, row)
    # A fault in a linked file or a rule is put after the row that met it.
    lead = "" if error.place.file == row.file else f"{row}: "
    return {"error": {language: lead + error.message(language) for language in ("en", "ja")}}
