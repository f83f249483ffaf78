"""Whether any edition has a rule of some id, found without loading them all."""

import re
from collections.abc import Collection

from taishin.readers.text import read_text
from taishin.readers.yaml_document import MAX_BYTES
from taishin.rulebook.edition import Edition
from taishin.rulebook.folders import Catalogue, find_rulebooks, rule_files
from taishin.rulebook.loading import load_edition


def defined_anywhere(ids: Collection[str], edition: Edition) -> set[str]:
    """Those of `ids` that are rules of some edition. The nearest relatives of `edition` are tried first."""
    catalogue, rulebook = find_rulebooks(edition.folders), edition.id.partition("@")[0]
    found = {rule_id for rule_id in ids if rule_id in edition}
    sought = _written_as_keys(set(ids) - found, catalogue)
    for other in sorted(catalogue.editions, key=lambda other: not other.startswith(f"{rulebook}@")):
        if other != edition.id and not sought <= found:
            found |= sought.intersection(load_edition(other, edition.folders))
    return found


def _written_as_keys(ids: set[str], catalogue: Catalogue) -> set[str]:
    """Searching the text is a hundred times as quick as parsing it, and a mistyped id is seldom there."""
    headings = (*catalogue.editions.values(), *catalogue.modules.values())
    texts = (read_text(file, MAX_BYTES) for heading in headings for file in rule_files(heading))
    return ids.intersection(key for text in texts for key in re.findall(r"\b(\w+)['\"]?\s*:", text))
