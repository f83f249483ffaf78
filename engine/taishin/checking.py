"""Checking a project against an edition, and explaining one result."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cache, cached_property
from itertools import accumulate, pairwise
from numbers import Real
from typing import Any

from taishin.argument_types import require_text, wrong_type
from taishin.audit.solver_steps import SolverLog
from taishin.audit.timestamps import timestamp_of
from taishin.evaluation.answers import check_answers
from taishin.evaluation.borings import borings_of, named, worst_verdict
from taishin.evaluation.conditions import conditions_of
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.explanation import brief_steps, explanation_of, worked_check
from taishin.evaluation.plain import plain
from taishin.evaluation.results import (
    Json,
    assumptions_of,
    evaluate_all,
    judgements_of,
    missing_of,
    notes_of,
    result_of,
    rows_of,
)
from taishin.language import Text
from taishin.project import Project
from taishin.readers.project import read_project
from taishin.rulebook.edition import Edition
from taishin.rulebook.loading import DEFAULT_EDITION, Folders, load_edition
from taishin.rulebook.rule_ids import defined_anywhere

FORMAT = 1

Source = str | os.PathLike[str] | Mapping[str, Any]


class Outcome:
    """What the rules give at every boring, with the results of one. A check and its replay both make one."""

    def __init__(self, evaluations: list[Evaluation], warnings: list[Text], boring: str | None) -> None:
        self._evaluations = evaluations
        self._evaluation = evaluation = named(evaluations, boring)
        self._warnings = warnings
        self._conditions = conditions_of(evaluation)
        self._rules = evaluate_all(evaluation)
        self.edition: str = evaluation.edition.id
        self.verdict: str = worst_verdict(evaluations)

    def with_steps(self) -> Json:
        summary = summary_of(self)
        return {**summary, "steps": brief_steps(self._evaluation, self._rules, summary["results"])}


class CheckResult(Outcome):
    """The outcome of `check`. `verdict` is pass, fail or incomplete; `to_dict()` is the audit record."""

    def __init__(
        self,
        edition: Edition,
        project: Project,
        warnings: list[Text],
        boring: str | None = None,
        file: str | None = None,
        timestamp: str | None = None,
    ) -> None:
        self._project, self._file, self._timestamp = project, file, timestamp
        self._logs = [SolverLog(site.boring) for site in project.sites]
        pairs = zip(project.sites, self._logs, strict=True)
        super().__init__([Evaluation(edition, [site], solve=log) for site, log in pairs], warnings, boring)

    def to_dict(self) -> Json:
        """A fresh copy each time, so that changing it can touch neither this result nor the loaded rules."""
        record: Json = json.loads(self._record)
        return record

    def to_html(self, lang: str = "en") -> str:
        """The calculation report, in `en` or `ja`. Save it as UTF-8."""
        from taishin.reports.html.check import check_report

        return check_report(self, lang)

    @cached_property
    def _record(self) -> str:
        from taishin.audit.record import record_of

        outcome, edition = self.with_steps(), self._evaluation.edition
        return json.dumps(record_of(outcome, edition, self._project, self._file, self._logs, self._timestamp))

    def __repr__(self) -> str:
        return f"<CheckResult {self.edition}: {self.verdict}>"


@dataclass(frozen=True, repr=False)
class Explanation:
    """The outcome of `explain`."""

    _data: Json

    def to_dict(self) -> Json:
        return self._data


def check(
    project: Source,
    edition: str = DEFAULT_EDITION,
    *,
    boring: str | None = None,
    rules: Folders = None,
    timestamp: str | datetime | None = None,
) -> CheckResult:
    """Run a project, given as a path or a dict, against an edition. `rules` adds folders of your own rules.

    With several borings the verdict is the worst of them, and the results are those of the governing one, or
    of `boring`. `timestamp`, which is "now" or a time, dates the record.
    """
    require_text("boring", boring, optional=True)
    time = timestamp_of(timestamp)
    loaded = load_edition(edition, rules)
    read = read_project(project, loaded.vocabulary)
    return CheckResult(loaded, read, warnings_for(read, loaded), boring, file_of(project), time)


def file_of(source: Source) -> str | None:
    return os.fspath(source) if isinstance(source, str | os.PathLike) else None


def explain(
    project: Source,
    rule: str,
    edition: str = DEFAULT_EDITION,
    *,
    row: int | None = None,
    boring: str | None = None,
    rules: Folders = None,
) -> Explanation:
    """One result down to the inputs. `row`, counted from 1, picks one layer, depth or member."""
    if row is not None and not (isinstance(row, Real) and row % 1 == 0):
        raise wrong_type("row", row, Text("a whole number", "整数"))
    require_text("boring", boring, optional=True)
    loaded = load_edition(edition, rules)
    wanted, read = loaded.rule(rule), read_project(project, loaded.vocabulary)
    warnings_for(read, loaded)
    evaluation = named([Evaluation(loaded, [site]) for site in read.sites], boring)
    return Explanation({**_heading(evaluation), **explanation_of(evaluation, wanted, row)})


def warnings_for(project: Project, edition: Edition) -> list[Text]:
    """Raises InputError for a judgement or override that cannot be meant."""
    answered = {*project.data.get("judgements", ()), *project.data.get("overrides", ())}
    known = cache(lambda: defined_anywhere(answered, edition))
    of_files = dict.fromkeys(warning for site in project.sites for warning in site.warnings)
    return [*of_files, *check_answers(project, edition, known)]


def summary_of(result: Outcome) -> Json:
    """A check without its steps."""
    evaluation, rules = result._evaluation, result._rules
    results = {rule.id: result_of(evaluation, rule) for rule in rules}
    notes = notes_of(evaluation, [rule for rule in rules if not rule.detail or rule.binding])
    return {
        **_heading(evaluation),
        "verdict": result.verdict,
        "headline": list(evaluation.edition.data["headline"]),
        "borings": borings_of(result._evaluations),
        **result._conditions,
        "results": results,
        "rows": rows_of(evaluation, rules),
        "missing": missing_of(evaluation, notes, results),
        "assumptions": assumptions_of(notes),
        "judgements": judgements_of(evaluation, results),
        "warnings": plain(result._warnings),
    }


def digest_of(result: CheckResult) -> Json:
    """The summary, with what its advice needs: each unmet check worked, and the depths of a borehole log."""
    summary, evaluation = summary_of(result), result._evaluation
    worked = {
        rule.id: worked_check(evaluation, rule, summary["results"][rule.id])
        for rule in result._rules
        if rule.kind == "check" and summary["results"][rule.id]["status"] in ("fail", "deviation")
    }
    site = evaluation.facts.projects[0].data.get("site", {})
    depths = accumulate((layer.get("thickness", 0) for layer in site.get("layers", ())), initial=0.0)
    log = {
        "corrections": list(pairwise(depths)),
        "spt_corrections": [(test["depth"],) for test in site.get("spt", ())],
    }
    unverified = {name for found in summary["results"].values() for name in found["unverified"]}
    titles = {name: evaluation.edition[name].title.to_dict() for name in unverified}
    return {**summary, "worked": worked, "titles": titles, "log": log if "borehole" in site else None}


def _heading(evaluation: Evaluation) -> Json:
    edition = evaluation.edition
    return {
        "format": FORMAT,
        "edition": edition.id,
        "edition_title": edition.title.to_dict(),
        "name": evaluation.facts.projects[0].data.get("name"),
        "boring": evaluation.facts.projects[0].boring,
        "terms": plain(edition.data["terms"]),
    }
