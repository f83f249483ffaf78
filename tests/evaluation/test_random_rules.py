"""Rulebooks drawn at random: a batch computes for each project just what it would compute alone."""

import random

import numpy as np
import pytest

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import spread
from taishin.readers.project import read_project

TABLES = """
item: {NEW, rows: t.items}
grade: {NEW, provenance: unverified, table: {columns: [soil, value], rows: [[clay, 1], [sand, null]]}}
"""
RULES = 12
FORMS = {
    "number": [
        *("({number} + {number})", "({number} * {number})", "({number} / {number})", "Max({number}, 1)"),
        *("({number} if {truth} else {number})", "Lookup(grade.value, {word})"),
        *("At({item_number}, item, {number})", "Sum({item_number}, item, {item_truth})"),
    ],
    "truth": [
        *("({number} < {number})", "({number} == {number})", "({word} != 'clay')", "({word} == {word})"),
        *("({truth} and {truth})", "({truth} or {truth} or {truth})", "(not {truth})"),
        *("Applies({number})", "Any({item_truth}, item)"),
    ],
    "word": ["('rock' if {truth} else {word})"],
}


class Drawn:
    """Fills the blanks of a form with further formulas."""

    def __init__(self, chance, names, scope, depth):
        self.chance, self.names, self.scope, self.depth = chance, names, scope, depth

    def __getitem__(self, blank):
        scope, kind = ("item", blank[5:]) if blank.startswith("item_") else (self.scope, blank)
        if not self.depth or self.chance.random() < 0.3:
            return self.chance.choice([*self.names[kind, ""], *self.names[kind, scope]])
        deeper = Drawn(self.chance, self.names, scope, self.depth - 1)
        return self.chance.choice(FORMS[kind]).format_map(deeper)


def draw_rules(chance):
    names = {(kind, scope): [] for kind in FORMS for scope in ("", "item")}
    names["number", ""] += ["t.a", "t.b", "1"]
    names["number", "item"] += ["item.x", "item.y"]
    names["truth", ""] += ["t.p", "t.q"]
    names["word", ""] += ["t.word"]
    lines = [TABLES]
    for number in range(RULES):
        kind, scope = chance.choice(["number", "number", "truth", "word"]), chance.choice(["", "", "item"])
        drawn = Drawn(chance, names, scope, 2)
        last = chance.choice([f'formula: "{drawn[kind]}"'] * 3 + ["not_applicable: why", "out_of_range: why"])
        cases = [
            f'{{when: "{drawn["truth"]}", formula: "{drawn[kind]}"{chance.choice(["", ", assume: so"])}}}'
            for _ in range(chance.randint(1, 3))
        ]
        rows = "for: item, " if scope else ""
        lines.append(f"r{number}: {{NEW, detail: true, {rows}cases: [{', '.join(cases)}, {{{last}}}]}}")
        names[kind, scope] += [f"r{number}"] * 2
    return "\n".join(lines)


def draw_project(chance, edition):
    def some(**choices):
        return {key: chance.choice(each) for key, each in choices.items() if chance.random() < 0.95}

    numbers, truths = [0, 1, 2, 3], [True, False]
    values = some(a=numbers, b=numbers, p=truths, q=truths, word=["clay", "sand", "rock"])
    items = [{"x": chance.choice(numbers), **some(y=numbers)} for _ in range(chance.randint(1, 3))]
    return read_project({"format": 1, "t": {**values, "items": items}}, edition.vocabulary)


def computed(edition, projects):
    """For each project, the rows that the last three rules asked for: value, case and kinds of note."""
    evaluation = Evaluation(edition, projects)
    for number in range(RULES - 3, RULES):
        evaluation.column(f"r{number}")
    found = [{} for _ in projects]
    for rule_id in evaluation.progress.keys() - {"item"}:
        progress = evaluation.progress[rule_id]
        owners = evaluation.frame(edition[rule_id].scope).rows_of("")
        values, cases = evaluation.pool.python(progress.column), evaluation.cases_taken(rule_id)
        tags = spread(progress.column.tags, len(owners))
        for row in range(len(owners)) if progress.done is None else np.flatnonzero(progress.done):
            kinds = {note.kind for note in evaluation.notes.sets[tags[row]]}
            found[owners[row]].setdefault(rule_id, []).append((values[row], cases[row], kinds))
    return found


@pytest.mark.parametrize("seed", range(12))
def test_a_batch_asks_for_the_same_rows_and_finds_the_same_values(rulebook, seed):
    chance = random.Random(seed)
    edition = rulebook.edition(draw_rules(chance))
    projects = [draw_project(chance, edition) for _ in range(25)]
    alone = [computed(edition, [project])[0] for project in projects]
    assert any(value is not None for found in alone for rows in found.values() for value, _, _ in rows)
    assert computed(edition, projects) == alone
    # Past a thousand rows, constants are stored in another way.
    assert computed(edition, projects * 120)[-25:] == alone
