"""Proving what can be proved about a rulebook, and saying what cannot."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from taishin.checking import FORMAT
from taishin.errors import InputError
from taishin.lint.findings import Finding
from taishin.listing import Listing
from taishin.rulebook.edition import Edition
from taishin.rulebook.loading import Folders, edition_ids, load_edition, rule_folders
from taishin.rulebook.printing import natural_key


def lint_rules(*editions: str, rules: Folders = None) -> Listing:
    """Lint these editions with those that they extend, or all. See `findings` and `unproved`."""
    folders = rule_folders(rules)
    loaded, named, faults = _load(editions or edition_ids(folders), folders)
    distinct: dict[object, Finding] = {}
    for finding in (*faults, *_findings(loaded, folders, everything=not editions)):
        distinct.setdefault(replace(finding, edition=None), finding)
    # Someone who names only editions of their own is not answerable for the shipped ones behind them.
    shipped = set(edition_ids())
    behind = set() if not editions or any(name in shipped for name in named) else shipped
    found = [finding for finding in distinct.values() if finding.edition not in behind]
    found.sort(key=lambda finding: natural_key(str(finding.place)))
    return Listing(
        {
            "format": FORMAT,
            "editions": [
                *(
                    {"edition": name, "rules": len(edition)}
                    for name, edition in loaded.items()
                    if name not in behind
                ),
                *({"edition": fault.edition, "rules": None} for fault in faults),
            ],
            "findings": [finding.to_dict() for finding in found if finding.proved],
            "unproved": [finding.to_dict() for finding in found if not finding.proved],
        }
    )


def _load(names: Sequence[str], folders: list[Path]) -> tuple[dict[str, Edition], set[str], list[Finding]]:
    """The editions with their ancestors, the full ids of those named, and what would not load.

    Ancestors come first, so that a finding names the edition where it arose.
    """
    loaded: dict[str, Edition] = {}
    named, faults = set(), []
    wanted = list(names)
    for name in wanted:
        try:
            edition = load_edition(name, folders)
        except InputError as error:
            if not error.place.file:  # no such edition
                raise
            faults.append(Finding("load", error.field, error.place, error.text, edition=name))
        else:
            loaded[edition.id] = edition
            named |= {edition.id} if name in names else set()
            wanted += [ancestor for ancestor in edition.ancestors if ancestor not in wanted]
    return dict(sorted(loaded.items(), key=lambda item: (len(item[1].ancestors), item[0]))), named, faults


def _findings(loaded: dict[str, Edition], folders: list[Path], everything: bool) -> Iterator[Finding]:
    # These import SymPy.
    from taishin.lint import cases, continuity, figures, lookups, reasons, solver_use, translations, units
    from taishin.lint.domains import Domains
    from taishin.lint.fingerprints import fingerprints
    from taishin.lint.reach import Reach
    from taishin.lint.sources import Sources
    from taishin.lint.unused_inputs import unused_inputs

    sources = Sources(folders)
    reach = Reach(sources)
    done: set[str] = set()
    for edition in loaded.values():
        prints = fingerprints(edition)
        fresh = [edition[rule_id] for rule_id in edition if prints[rule_id] not in done]
        done.update(prints.values())
        domains = Domains(edition)
        found = [
            *reach.run(edition),
            *translations.in_files(edition, sources),
            *translations.missing_terms(fresh, domains),
            *reasons.unexplained(edition, loaded, sources),
        ]
        for rule in fresh:
            found += solver_use.misfits(rule, edition)
            found += units.disagreements(rule, edition)
            found += cases.faults(rule, domains)
            found += continuity.jumps(rule, domains)
            found += lookups.missing_rows(rule, domains)
        yield from (replace(finding, edition=edition.id) for finding in found)
    yield from reach.unreached(loaded.values())
    yield from figures.unknown_names(loaded.values(), sources, everything)
    if loaded:
        yield from translations.in_inputs(sources)
        yield from unused_inputs(loaded, sources, everything)
