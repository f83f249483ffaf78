"""The reference pages that are generated from the rules."""

from collections.abc import Callable
from typing import Any

from taishin.diffing import diff
from taishin.reports.markdown import markdown_table
from taishin.rulebook.loading import DEFAULT_RULEBOOK, edition_ids, load_edition
from taishin.rulebook.printing import natural_key
from taishin.rulebook.rules import Rule

NOTICE = "Generated from the rules by `python scripts/generate.py`."


def changes_page(old: str, new: str) -> str:
    """Rules that share a reason share a row."""
    changes = diff(old, new).to_dict()["changes"]
    by_reason: dict[str, list[dict[str, Any]]] = {}
    for change in changes:
        if change["kind"] in ("changed", "added", "removed"):
            by_reason.setdefault(change["why"]["en"], []).append(change)
    rows = [
        (
            group[0]["clause"],
            "<br>".join(f"{c['title']['en']} (`{c['id']}`, {c['kind']})" for c in group),
            why,
        )
        for why, group in by_reason.items()
    ]
    lead = f"The changes of substance from {old} to {new}. `taishin diff {old} {new}` shows them in full."
    return _page("Changed rules", lead, markdown_table(("Clause", "Rules", "Reason"), rows))


def readings_page() -> str:
    sections = [
        f"## {rulebook}\n\n"
        + markdown_table(("Clause", "Rule", "Reading"), [(r.clause, f"`{r.id}`", text) for r, text in rules])
        for rulebook, rules in _by_rulebook(lambda rule: rule.reading.en if rule.reading else None).items()
    ]
    lead = "How each unclear, contradictory or misprinted passage was read."
    return _page("Readings", lead, *sections)


def unverified_page() -> str:
    def described(rule: Rule) -> str | None:
        source = rule.source.en if rule.source else "No source"
        return f"{rule.title.en}. {source}" if rule.provenance == "unverified" else None

    sections = [
        f"## {rulebook}\n\n"
        + markdown_table(
            ("Rule", "What it is, and where it comes from", "Takes an override"),
            [(f"`{r.id}`", text, "yes" if r.kind == "value" else "no") for r, text in rules],
        )
        for rulebook, rules in _by_rulebook(described).items()
    ]
    lead = (
        "Values that no opened source confirms. `taishin rules show RULE` prints each. A result that "
        "rests on one says so, and a project can [supply its own](../limits.md#unverified-values)."
    )
    return _page("Unverified values", lead, *sections)


def _by_rulebook(text_of: Callable[[Rule], str | None]) -> dict[str, list[tuple[Rule, str]]]:
    """Each text once in a rulebook, under the clause of its last edition."""
    found: dict[str, dict[str, Rule]] = {}
    for name in sorted(edition_ids(), key=lambda name: not name.startswith(DEFAULT_RULEBOOK)):
        own: dict[str, Rule] = {}
        for rule in load_edition(name).values():
            if text := text_of(rule):
                own.setdefault(text, rule)
        found.setdefault(name.partition("@")[0], {}).update(own)
    return {
        rulebook: sorted(
            ((rule, text) for text, rule in rules.items()), key=lambda p: natural_key(p[0].clause)
        )
        for rulebook, rules in found.items()
        if rules
    }


def _page(title: str, lead: str, *sections: str) -> str:
    return "\n\n".join([f"# {title}", f"{lead} {NOTICE}", *sections]) + "\n"
