"""Inherited examples that a user's edition has overtaken.

A utility that raises the zone factor moves every inherited example downstream of it, through no fault of its
own. A shipped edition gets no such allowance: it restates those examples.
"""

from collections.abc import Sequence
from pathlib import Path

from taishin.evaluation.examples import ExampleResult, run_examples
from taishin.rulebook.edition import Edition
from taishin.rulebook.loading import edition_ids, load_edition


def still_binding(
    results: Sequence[ExampleResult], edition: Edition, folders: Sequence[Path]
) -> list[ExampleResult]:
    """Without the mismatches of examples that an ancestor has too, and that hold there."""
    failing = {result.rule for result in results if result.problem}
    shipped = edition_ids()
    if not failing or edition.id in shipped:
        return list(results)
    excused = set()
    for name in edition.ancestors:
        ancestor = load_edition(name, None if name in shipped else folders)  # without folders, it is cached
        inherited = [i for i in failing if i in ancestor and ancestor[i].examples == edition[i].examples]
        excused |= {
            (each.rule, each.number) for each in run_examples(ancestor, inherited) if not each.problem
        }
    return [
        each
        for each in results
        if each.is_fault or not each.problem or (each.rule, each.number) not in excused
    ]
