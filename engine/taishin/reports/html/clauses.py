"""Rules grouped under the clauses that they cite."""

from collections.abc import Iterable

from taishin.reports.terminal import phrases
from taishin.rulebook.clause_list import CLAUSE_LIST, Clause, load_clauses
from taishin.rulebook.edition import Edition
from taishin.rulebook.folders import find_rulebooks
from taishin.rulebook.printing import natural_key


def clause_list(edition: Edition) -> dict[str, Clause]:
    """By number. Empty for an edition without a list of its clauses."""
    catalogue = find_rulebooks(edition.folders)
    headings = (catalogue.editions.get(layer) for layer in edition.data["layers"])
    if not any(heading and heading.with_name(CLAUSE_LIST).is_file() for heading in headings):
        return {}
    return {clause.number: clause for clause in load_clauses(edition, catalogue)}


def by_section(edition: Edition, rule_ids: Iterable[str]) -> dict[str, list[str]]:
    """Sections in the order of their numbers, each with its rules in the order given."""
    sections: dict[str, list[str]] = {}
    for rule_id in rule_ids:
        sections.setdefault(phrases.section_of(edition[rule_id].clause), []).append(rule_id)
    return {number: sections[number] for number in sorted(sections, key=natural_key)}
