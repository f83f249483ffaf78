"""Comparing two editions and their effects on a project, or two audit records."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Integral

from taishin.argument_types import require
from taishin.checking import FORMAT, Source, warnings_for
from taishin.comparison.effects import effects_of
from taishin.comparison.reasons import related
from taishin.errors import InputError
from taishin.evaluation.borings import borings_of, governing, worst_verdict
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json, evaluate_all, rows_of
from taishin.language import Text
from taishin.readers.project import read_project
from taishin.rulebook.edition import Edition
from taishin.rulebook.loading import Folders, load_edition, rule_folders

_SIDE = Text("an edition's name or an audit record", "版の名前か監査記録")
_RECORDS_ALONE = Text(
    "compare two editions, or two audit records; "
    "records hold their own project and rules, so give nothing else",
    "比較できるのは版どうし、または監査記録どうしです。監査記録にはプロジェクトや --rules を指定しません",
)


@dataclass(frozen=True, repr=False)
class DiffResult:
    """The outcome of `diff`."""

    _data: Json
    _editions: tuple[Edition, Edition] | None = None

    def to_dict(self) -> Json:
        return self._data

    def to_html(self, lang: str = "en") -> str:
        """The table of old, new and reason, in `en` or `ja`. Save it as UTF-8."""
        from taishin.reports.html.diff import diff_report

        return diff_report(self, lang)


def diff(old: Source, new: Source, project: Source | None = None, *, rules: Folders = None) -> DiffResult:
    """What differs between two editions and, given a project, which of those changes move which results.

    Given two audit records, as paths or dicts: which inputs and rules changed, and what each moved.
    """
    from taishin.comparison.changes import compare_editions

    for name, side in (("old", old), ("new", new)):
        require(name, side, str | Integral | os.PathLike | Mapping, _SIDE)
    folders = rule_folders(rules)
    if is_record(old) or is_record(new):
        from taishin.audit.record_diff import diff_records

        if not (is_record(old) and is_record(new)) or project is not None or folders:
            raise InputError(_RECORDS_ALONE)
        return DiffResult(diff_records(old, new))
    before, after = load_edition(str(old), folders), load_edition(str(new), folders)
    data: Json = {
        "format": FORMAT,
        "old": {"edition": before.id, "title": before.title.to_dict()},
        "new": {"edition": after.id, "title": after.title.to_dict()},
        "related": related(before, after),
        "terms": plain({**before.data["terms"], **after.data["terms"]}),
        "changes": compare_editions(before, after),
    }
    if project is not None:
        read = read_project(project, after.vocabulary)
        warnings = [text for edition in (before, after) for text in warnings_for(read, edition)]
        olds = [Evaluation(before, [site]) for site in read.sites]
        news = [Evaluation(after, [site], beside=own) for site, own in zip(read.sites, olds, strict=True)]
        # Effects are traced at one boring: the one that governs in the new edition.
        second = governing(news)
        first = olds[news.index(second)]
        for side, evaluations, shown in ((data["old"], olds, first), (data["new"], news, second)):
            side["verdict"], side["borings"] = worst_verdict(evaluations), borings_of(evaluations)
            side["rows"] = rows_of(shown, evaluate_all(shown))
        data |= {
            "name": read.data.get("name"),
            "boring": second.facts.projects[0].boring,
            "headline": list(after.data["headline"]),
            "effects": effects_of(first, second, shared_only=not data["related"]),
            "warnings": plain(list(dict.fromkeys(warnings))),
        }
    return DiffResult(data, (before, after))


def is_record(source: object) -> bool:
    """Told by its form alone, so that a file named 2024 cannot take the place of that edition."""
    if isinstance(source, Mapping | os.PathLike):
        return True
    return isinstance(source, str) and bool(re.search(r"[/\\]|\.[a-z]+$", source, re.IGNORECASE))
