"""Listing, showing and testing the rules of an edition."""

from dataclasses import dataclass

from taishin.checking import FORMAT
from taishin.evaluation import examples
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json
from taishin.evaluation.superseded import still_binding
from taishin.rulebook.clause_list import load_clauses
from taishin.rulebook.coverage import coverage_of
from taishin.rulebook.description import describe_rule
from taishin.rulebook.edition import Edition
from taishin.rulebook.folders import find_rulebooks
from taishin.rulebook.loading import DEFAULT_EDITION, Folders, edition_ids, load_edition, rule_folders
from taishin.rulebook.printing import natural_key

_LISTED = ("id", "title", "clause", "kind", "symbol", "unit", "for", "force", "detail", "provenance")


@dataclass(frozen=True, repr=False)
class Listing:
    """The outcome of `list_rules` or `run_examples`."""

    _data: Json

    def to_dict(self) -> Json:
        return self._data


@dataclass(frozen=True, repr=False)
class ShownRules(Listing):
    """The outcome of `show_rules`."""

    _edition: Edition

    def to_html(self, lang: str = "en") -> str:
        """The rules as a document, in `en` or `ja`. Save it as UTF-8."""
        from taishin.reports.html.rulebook import rulebook_report

        return rulebook_report(self, lang)


def list_rules(edition: str = DEFAULT_EDITION, *, coverage: bool = False, rules: Folders = None) -> Listing:
    """The rules of one edition in the order of their clauses, and the editions that there are.

    With `coverage`, its clauses and tables instead, each with its treatment and the rules that cover it.
    """
    folders = rule_folders(rules)
    loaded = load_edition(edition, folders)
    if coverage:
        return Listing(
            {**_heading(loaded), **coverage_of(loaded, load_clauses(loaded, find_rulebooks(folders)))}
        )
    editions = [
        loaded if other == loaded.id else load_edition(other, folders) for other in edition_ids(folders)
    ]
    return Listing(
        {
            **_heading(loaded),
            "editions": [{"edition": each.id, "title": each.title.to_dict()} for each in editions],
            "rules": [{key: rule[key] for key in _LISTED} for rule in _described(loaded)],
        }
    )


def show_rules(
    edition: str = DEFAULT_EDITION, rule: str | None = None, *, rules: Folders = None
) -> ShownRules:
    """One rule in full or, without `rule`, all of them."""
    loaded = load_edition(edition, rules)
    shown = _described(loaded) if rule is None else [describe_rule(loaded, rule)]
    return ShownRules({**_heading(loaded), "terms": plain(loaded.data["terms"]), "rules": shown}, loaded)


def run_examples(*editions: str, rules: Folders = None) -> Listing:
    """Run the examples in the rules of these editions, or of all. `findings` lists those that fail."""
    folders = rule_folders(rules)
    loaded = {
        each.id: each for each in (load_edition(name, folders) for name in editions or edition_ids(folders))
    }
    ran = {name: list(examples.run_examples(each)) for name, each in loaded.items()}
    results = {name: still_binding(ran[name], each, folders) for name, each in loaded.items()}
    counts = [
        {
            "edition": name,
            "examples": len(own),
            "failed": sum(bool(result.problem) for result in own),
            "superseded": len(ran[name]) - len(own),
        }
        for name, own in results.items()
    ]
    findings = [
        {
            "edition": result.edition,
            "id": result.rule,
            "example": result.number,
            "place": str(result.place),
            "problem": result.problem.to_dict(),
        }
        for own in results.values()
        for result in own
        if result.problem
    ]
    return Listing({"format": FORMAT, "editions": counts, "findings": findings})


def _heading(edition: Edition) -> Json:
    return {"format": FORMAT, "edition": edition.id, "edition_title": edition.title.to_dict()}


def _described(edition: Edition) -> list[Json]:
    in_order = sorted(edition, key=lambda rule_id: natural_key(edition[rule_id].clause))
    return [describe_rule(edition, rule_id) for rule_id in in_order]
