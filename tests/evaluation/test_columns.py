"""A batch gives each project what it would get alone, and leaving an input out never changes a value."""

import copy
import random
import weakref

import numpy as np
import pytest

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import spread
from taishin.evaluation.statuses import row_statuses, verdicts
from taishin.readers.project import read_project
from taishin.rulebook.loading import edition_ids, load_edition

RULES = """
item: {NEW, rows: t.items}
slice: {NEW, for: item, rows: Range(item.x)}
side: {NEW, rows: "['north', 'south'] if t.p else ['south']"}
grade: {NEW, table: {by: [t.word], columns: [soil, grade], rows: [[clay, 1], [sand, null]]}}
curve: {NEW, table: {columns: [x, y], rows: [[0, 10], [2, 20]]}}
step: {NEW, detail: true, for: item, applies: item.x != 1, formula: item.y / item.x}
band: {NEW, cases: [{when: t.a < 1 and t.p, value: low}, {when: t.b > 1 or t.q, formula: t.word}]}
mixed: {NEW, formula: "sqrt(t.a) if t.q else grade + Interpolate(curve.y, t.b)", round: 1}
words: {NEW, formula: "Union([band], ['clay'])"}
part: {NEW, for: slice, formula: step * slice.index if item.y > 0 else t.a}
above: {NEW, for: item, formula: "Sum(step, item, item.index < Outer(item.index))"}
within: {NEW, for: item, formula: "Mean(part, slice)"}
listed: {NEW, formula: "Each(step, item, item.y >= 0)"}
first: {NEW, formula: "First(item.x, item, item.y > 0)"}
last: {NEW, formula: "Last(part, slice)"}
best: {NEW, formula: "AtLargest(side.key, side, t.peaks[side.key])"}
picked: {NEW, formula: "At(item.y, item, t.a) + At(side.index, side, best)"}
some: {NEW, check: "Any(step > 0, item) or All(item.y < 2, item)"}
each: {NEW, for: item, check: "item.y <= Largest(item.x, item)"}
"""


def trial_values(chance, present):
    def some(**values):
        return {key: value for key, value in values.items() if chance.random() < present}

    def number():
        return chance.choice([-1, 0, 1, 2, 3])

    return some(
        **{key: number() for key in "ab"},
        **{key: chance.random() < 0.5 for key in "pq"},
        word=chance.choice(["clay", "sand", "rock"]),
        peaks=some(north=number(), south=number()),
        items=[{"x": number(), **some(y=number())} for _ in range(chance.randint(1, 4))],
    )


def read(values, edition):
    return read_project({"format": 1, "t": values}, edition.vocabulary)


def by_project(edition, projects):
    """For each project: its verdict, and by rule the value, status and kinds of note in each row."""
    evaluation = Evaluation(edition, projects)
    found = [{"verdict": verdict} for verdict in verdicts(evaluation)]
    for rule in edition.values():
        if rule.has_result and not rule.solver:
            column = evaluation.column(rule.id)
            owners = evaluation.frame(rule.scope).rows_of("").tolist()
            tags = spread(column.tags, len(owners))
            rows = zip(
                owners, evaluation.pool.python(column), row_statuses(evaluation, rule), tags, strict=True
            )
            for owner, value, status, tag in rows:
                kinds = {note.kind for note in evaluation.notes.sets[tag]}
                value = pytest.approx(value, rel=1e-12) if isinstance(value, float) else value
                found[owner].setdefault(rule.id, []).append((value, status, kinds))
    return found


def test_a_batch_of_random_projects_equals_one_by_one(rulebook):
    edition, chance = rulebook.edition(RULES), random.Random(1)
    projects = [read(trial_values(chance, 0.8), edition) for _ in range(80)]
    alone = [by_project(edition, [project])[0] for project in projects]
    assert {found["verdict"] for found in alone} == {"pass", "fail", "incomplete"}
    assert by_project(edition, projects) == alone
    # Past a thousand rows, constants are stored in another way.
    assert by_project(edition, projects * 13)[-80:] == alone


@pytest.mark.parametrize("name", edition_ids())
def test_a_batch_of_the_sample_projects_equals_one_by_one(name, root):
    edition = load_edition(name)
    projects = [
        read_project(file, edition.vocabulary) for file in sorted((root / "tests/cases").glob("*.yaml"))
    ]
    assert len(projects) > 1
    assert by_project(edition, projects) == [by_project(edition, [project])[0] for project in projects]


def test_a_value_found_without_an_input_is_the_value_found_with_it(rulebook):
    edition, chance = rulebook.edition(RULES), random.Random(2)
    whole = [trial_values(chance, 1) for _ in range(300)]
    partial = copy.deepcopy(whole)
    for values in partial:
        block, key = chance.choice(
            [*((values, key) for key in ("a", "b", "q", "word")), (chance.choice(values["items"]), "y")]
        )
        del block[key]
    full, lacking = (Evaluation(edition, [read(v, edition) for v in batch]) for batch in (whole, partial))
    lost = 0
    for rule in edition.values():
        if rule.has_result:
            values = (each.pool.python(each.column(rule.id)) for each in (full, lacking))
            for known, found in zip(*values, strict=True):
                assert found is None or found == known, rule.id
                lost += found != known
    assert lost > 100
    assert all(v in (w, "incomplete") for v, w in zip(verdicts(lacking), verdicts(full), strict=True))


def test_a_rule_that_both_cases_use_is_not_asked_where_the_condition_is_undecided(rulebook):
    edition = rulebook.edition("""
        step: {NEW, detail: true, formula: t.a * 10}
        result: {NEW, cases: [{when: t.p, formula: step + 1}, {formula: step - 1}]}
    """)
    decided = [{"a": 1, "p": True}, {"a": 2, "p": False}]
    for values, expected, done in (
        (decided, [11, 19], None),
        ([*decided, {"a": 3}], [11, 19, None], [1, 1, 0]),
    ):
        evaluation = Evaluation(edition, [read(each, edition) for each in values])
        assert evaluation.pool.python(evaluation.column("result")) == expected
        assert np.array_equal(evaluation.progress["step"].done, done)


def test_an_evaluation_is_freed_as_soon_as_it_is_dropped(rulebook):
    edition = rulebook.edition(RULES)
    evaluation = Evaluation(edition, [read(trial_values(random.Random(1), 1), edition)])
    verdicts(evaluation)
    watch = weakref.ref(evaluation)
    del evaluation
    assert watch() is None
