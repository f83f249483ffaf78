"""What one edition found for each of many sites, taken from its columns."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from taishin.evaluation.borings import severities
from taishin.evaluation.columns import NUMBER, POOLED
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import Index, Note, Status, spread
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json, evaluate_all, plain_values
from taishin.evaluation.statuses import VERDICTS, rule_statuses
from taishin.language import Text
from taishin.rulebook.printing import natural_key
from taishin.rulebook.rules import FACILITY, Rule
from taishin.screening.plan import result_ids, shown_ids

_MARKS = {"assumption": "assumptions", "unverified": "unverified", "override": "overrides"}


class Findings:
    """Sites with the same statuses or notes share one dict of them, which keeps a large inventory small."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, edition = evaluation, evaluation.edition
        ids = result_ids(edition)
        evaluate_all(evaluation)
        rules = [r for r in edition.values() if r.has_result and (r.binding or not r.detail or r.id in ids)]
        self.severities = severities(evaluation)
        self._values = list(zip(*(self._plain(edition[key]) for key in ids), strict=True))
        self._statuses = self._by_pattern(
            [rule_statuses(evaluation, rule) for rule in rules],
            lambda row: {
                rule.id: str(Status(status))
                for rule, status in zip(rules, row, strict=True)
                if status > Status.PASS
            },
        )
        tags = {rule.id: self._tags(rule) for rule in rules}
        shown = shown_ids(edition)
        self._rests_on = self._by_pattern([tags[key] for key in shown], lambda row: self._marks(shown, row))
        self._missing = self._by_pattern([tags[r.id] for r in rules if r.binding], self._missing_paths)
        self._notes = self._by_pattern(list(tags.values()), self._resting)

    def of(self, site: int) -> Json:
        notes, guesses = self._notes[site]
        project = self.evaluation.facts.projects[site]
        if guesses:
            own = {text for path, text in project.assumptions.items() if self._declared(path) in guesses}
            notes = {**notes, "assumptions": [*notes["assumptions"], *plain(sorted(own))]}
        return {
            "verdict": VERDICTS[int(self.severities[site][0])],
            "boring": project.boring,
            "values": self._values[site] if self._values else (),
            "statuses": self._statuses[site],
            "rests_on": self._rests_on[site],
            "missing": self._missing[site],
            **notes,
        }

    def _by_pattern(self, columns: Sequence[Index], describe: Callable[[list[int]], Any]) -> list[Any]:
        """`describe` for each site's row across the columns, called once for each distinct row."""
        matrix = np.array(columns, np.intp).reshape(len(columns), self.evaluation.size).T
        described: dict[bytes, Any] = {}
        keys = [row.tobytes() for row in matrix]
        for key, row in zip(keys, matrix, strict=True):
            if key not in described:
                described[key] = describe(row.tolist())
        return [described[key] for key in keys]

    def _plain(self, rule: Rule) -> list[Any]:
        evaluation, column = self.evaluation, self.evaluation.column(rule.id)
        values: list[Any]
        if column.kind in (NUMBER, POOLED):
            _, firsts, positions = np.unique(column.values, return_index=True, return_inverse=True)
            once = plain_values(rule, evaluation.pool.python(column.take(firsts)))
            values = list(map(once.__getitem__, positions.tolist()))
        else:
            values = evaluation.pool.python(column)
        if rule.scope == FACILITY:
            return values
        ends = [0, *np.cumsum(evaluation.rows_under(rule.scope, FACILITY)[0]).tolist()]
        inapplicable = (rule_statuses(evaluation, rule) == Status.NOT_APPLICABLE).tolist()
        return [
            values[start:end] if end > start or none else None
            for (start, end), none in zip(pairwise(ends), inapplicable, strict=True)
        ]

    def _tags(self, rule: Rule) -> Index:
        """For each site, the notes of all the rule's rows."""
        evaluation, notes = self.evaluation, self.evaluation.notes
        tags = notes.excused(evaluation.column(rule.id).tags)
        if rule.scope != FACILITY:
            tags = notes.gather(tags, evaluation.frame(rule.scope).rows_of(FACILITY), evaluation.size)
            tags = notes.union(tags, evaluation.rows_under(rule.scope, FACILITY)[1])
        return spread(tags, evaluation.size)

    def _notes_in(self, tags: Iterable[int]) -> set[Note]:
        return set().union(*map(self.evaluation.notes.sets.__getitem__, set(tags)))

    def _marks(self, ids: list[str], tags: list[int]) -> dict[str, list[str]]:
        kinds = ({note.kind for note in self._notes_in([tag])} for tag in tags)
        marks = ([mark for kind, mark in _MARKS.items() if kind in own] for own in kinds)
        return {key: own for key, own in zip(ids, marks, strict=True) if own}

    def _missing_paths(self, tags: list[int]) -> list[str]:
        """Without row numbers, which the evaluator gives only for a project on its own."""
        paths = {note.subject for note in self._notes_in(tags) if note.kind == "needs_input"}
        return sorted({self._declared(path) if "[" in path else path for path in paths})

    def _resting(self, tags: list[int]) -> tuple[Json, set[str]]:
        """What the results rest on, and the project keys among it whose values a reader guessed."""
        notes, edition = self._notes_in(tags), self.evaluation.edition
        assumed = [note for note in notes if note.kind == "assumption"]
        texts: set[Text] = {note.text for note in assumed if note.text and note.subject in edition}
        found: Json = {"assumptions": [text.to_dict() for text in sorted(texts)]}
        for kind in ("unverified", "override"):
            found[_MARKS[kind]] = sorted({n.subject for n in notes if n.kind == kind}, key=natural_key)
        return found, {self._declared(note.subject) for note in assumed if note.subject not in edition}

    def _declared(self, path: str) -> str:
        declared = self.evaluation.edition.vocabulary.find(path)
        return declared.path if declared else path
