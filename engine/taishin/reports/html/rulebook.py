"""`taishin rules show --format html`: the rules as a document, to be read beside the printed guideline."""

from taishin.listing import ShownRules
from taishin.reports.html.aspects import aspects_of
from taishin.reports.html.clauses import by_section, clause_list
from taishin.reports.html.document import render, wording
from taishin.reports.wording.outline import KINDS, TREATMENTS, example_of


def rulebook_report(shown: ShownRules, language: str) -> str:
    listing, edition = shown.to_dict(), shown._edition
    page = wording(language, listing["terms"], edition)
    rules = {rule["id"]: rule for rule in listing["rules"]}
    keys: dict[str, None] = {}

    def anchor_of(name: str) -> str | None:
        reference = edition.resolve(name)
        if reference and reference.input:
            keys[reference.input.path] = None
            return f"i-{reference.input.path}"
        return f"r-{reference.rule}" if reference and reference.rule in rules else None

    sections = {
        number: [aspects_of(page, edition, rules[rule_id], anchor_of) for rule_id in ids]
        for number, ids in by_section(edition, rules).items()
    }
    return render(
        "rulebook.html",
        page,
        page.of(listing["edition_title"]),
        listing=listing,
        sections=sections,
        clauses=clause_list(edition),
        whole=len(rules) == len(edition),
        inputs=[edition.vocabulary.inputs[path] for path in sorted(keys)],
        kinds=KINDS,
        treatments=TREATMENTS,
        example_of=example_of,
    )
