"""Comparing two editions, and their effects on a project."""

from dataclasses import dataclass

from taishin.checking import FORMAT, Source, warnings_for
from taishin.comparison.effects import effects_of
from taishin.evaluation.borings import borings_of, governing, worst_verdict
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json, evaluate_all, rows_of
from taishin.readers.project import read_project
from taishin.rulebook.edition import Edition
from taishin.rulebook.loading import Folders, load_edition


@dataclass(frozen=True, repr=False)
class DiffResult:
    """The outcome of `diff`."""

    _data: Json

    def to_dict(self) -> Json:
        return self._data


def diff(old: str, new: str, project: Source | None = None, *, rules: Folders = None) -> DiffResult:
    """What differs between two editions and, given a project, which of those changes move which results."""
    from taishin.comparison.changes import compare_editions

    before, after = load_edition(old, rules), load_edition(new, rules)
    data: Json = {
        "format": FORMAT,
        "old": {"edition": before.id, "title": before.title.to_dict()},
        "new": {"edition": after.id, "title": after.title.to_dict()},
        "terms": plain({**before.data["terms"], **after.data["terms"]}),
        "changes": compare_editions(before, after),
    }
    if project is not None:
        read = read_project(project, after.vocabulary)
        warnings = [text for edition in (before, after) for text in warnings_for(read, edition, rules)]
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
            "effects": effects_of(first, second, shared_only=not _related(before, after)),
            "warnings": plain(list(dict.fromkeys(warnings))),
        }
    return DiffResult(data)


def _related(old: Edition, new: Edition) -> bool:
    """Whether the two are, or descend from, editions of one rulebook."""
    rulebooks = [
        {layer.partition("@")[0] for layer in each.data["layers"] if "@" in layer} for each in (old, new)
    ]
    return bool(rulebooks[0] & rulebooks[1])
