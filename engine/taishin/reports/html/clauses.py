"""Rules grouped under the clauses that they cite."""

import re
from collections import Counter
from collections.abc import Iterable

from taishin.reports.wording import phrases
from taishin.rulebook.clause_list import Clause, load_clauses
from taishin.rulebook.edition import Edition
from taishin.rulebook.folders import CLAUSE_LIST, find_rulebooks
from taishin.rulebook.printing import natural_key

_LONG = 70  # rules
_SUBCLAUSE = re.compile(r"\(\d+\)")


def clause_list(edition: Edition) -> dict[str, Clause]:
    """By number. Empty for an edition without a list of its clauses."""
    catalogue = find_rulebooks(edition.folders)
    headings = (catalogue.editions.get(layer) for layer in edition.data["layers"])
    if not any(heading and heading.with_name(CLAUSE_LIST).is_file() for heading in headings):
        return {}
    return {clause.number: clause for clause in load_clauses(edition, catalogue)}


def by_section(edition: Edition, rule_ids: Iterable[str]) -> dict[str, list[str]]:
    """Sections in the order of their numbers, each with its rules in the order given.

    A long section is divided by subclause. A short one is not, so that its steps stay in their order.
    """
    numbers = {rule_id: phrases.section_of(edition[rule_id].clause) for rule_id in rule_ids}
    sizes = Counter(numbers.values())
    sections: dict[str, list[str]] = {}
    for rule_id, number in numbers.items():
        subclause = _SUBCLAUSE.match(edition[rule_id].clause, len(number)) if sizes[number] > _LONG else None
        sections.setdefault(number + (subclause[0] if subclause else ""), []).append(rule_id)
    return {number: sections[number] for number in sorted(sections, key=natural_key)}
