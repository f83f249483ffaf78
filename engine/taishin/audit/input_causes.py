"""Which changed inputs moved which results, between two replays."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from taishin.audit.input_changes import InputChange, changes_behind
from taishin.comparison.causes import Attribution, Causes
from taishin.comparison.effects import effects_of
from taishin.errors import InputError
from taishin.evaluation.columns import Mask
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.judgements import basis_paths, is_stale
from taishin.evaluation.results import Json
from taishin.readers.placed import Steps
from taishin.rulebook.printing import natural_key
from taishin.rulebook.rules import Rule

MOST_TRIED = 12  # changed rows of one key; of more, all are named


def input_effects(old: Evaluation, new: Evaluation, changes: list[InputChange], related: bool) -> list[Json]:
    """As `effects_of`, with each input among the causes named by its own path."""
    attribution = _InputAttribution(old, new, changes)
    effects = effects_of(old, new, not related, attribution)
    for effect in effects:
        causes = {path for name in effect["caused_by"] for path in attribution.paths_of(name, effect["id"])}
        effect["caused_by"] = sorted(causes, key=natural_key)
    return effects


class _NeedsSolver(Exception):
    """Solvers are not rerun to find causes."""


def _refuse(rule: Rule, row: int, arguments: Mapping[str, Any]) -> Mapping[str, Any]:
    raise _NeedsSolver


class _InputAttribution(Attribution):
    """Adds the inputs that no formula names: overrides and judgements."""

    def __init__(self, old: Evaluation, new: Evaluation, changes: list[InputChange]) -> None:
        super().__init__(old, new)
        self.changes = changes
        self._swapped = cache(self._swap)

    def effect(self, rule_id: str) -> tuple[Mask, Causes]:
        moved, causes = super().effect(rule_id)
        if not self._is_result_in_both(rule_id) or not (answers := self._of_answers(rule_id)):
            return moved, causes
        # A departure that is accepted, or no longer is, changes its status and not its value.
        if (
            not self._moved(rule_id).any()
            and self.old.edition[rule_id].force == self.new.edition[rule_id].force
        ):
            causes.pop(rule_id, None)
            causes |= dict.fromkeys(answers, moved)
        return moved, causes

    def paths_of(self, name: str, rule_id: str) -> list[str]:
        if (
            name.startswith(("judgements.", "overrides."))
            or name in self.old.edition
            or name in self.new.edition
        ):
            return [name]
        found = changes_behind(name, self.changes, self.new.edition.vocabulary)
        if 1 < len(found) <= MOST_TRIED:
            found = [
                change for change in found if self._matters(self.changes.index(change), rule_id)
            ] or found
        return [change.path for change in found] or [name]

    def _find_causes(self, name: str) -> Causes:
        moved = self._moved(name)
        if not moved.any() or name not in self.new.edition or name not in self.old.edition:
            return super()._find_causes(name)
        supplied = [
            side.facts.overrides.get(name) if side.edition[name].overridable else None
            for side in (self.old, self.new)
        ]
        if any(supplied) and changes_behind(f"overrides.{name}", self.changes, self.new.edition.vocabulary):
            return {f"overrides.{name}": moved}
        causes = super()._find_causes(name)
        if self.new.edition[name].kind == "question" and (answers := self._of_answers(name)):
            if self.old.edition[name].options == self.new.edition[name].options:
                causes.pop(name, None)
            causes |= dict.fromkeys(answers, moved)
        return causes

    def _of_answers(self, rule_id: str) -> list[str]:
        """The answer itself if it changed, and the inputs whose change made it stale or valid again."""
        sides = [(side.edition, side.facts.projects[0]) for side in (self.old, self.new)]
        given = [project.data.get("judgements", {}).get(rule_id, ()) for _, project in sides]
        said = [[(answer["decision"], answer["rows"], answer["basis"]) for answer in own] for own in given]
        if said[0] != said[1]:
            return [f"judgements.{rule_id}"]
        stale = [
            [is_stale(edition, rule_id, project, answer) for answer in own]
            for (edition, project), own in zip(sides, given, strict=True)
        ]
        if stale[0] == stale[1]:
            return []
        vocabulary = self.new.edition.vocabulary
        paths = basis_paths(self.new.edition, rule_id)
        behind = [change.path for path in paths for change in changes_behind(path, self.changes, vocabulary)]
        return behind or [f"judgements.{rule_id}"]

    def _matters(self, number: int, rule_id: str) -> bool:
        """Whether undoing this change alone, or making it alone, moves the result."""
        if self.changes[number].is_row or not self._is_result_in_both(rule_id):
            return True
        try:
            return any(Attribution(side, trial).moves(rule_id) for side, trial in self._swapped(number))
        except (_NeedsSolver, InputError):
            return True

    def _swap(self, number: int) -> list[tuple[Evaluation, Evaluation]]:
        change, pairs = self.changes[number], []
        for side, steps, other, other_steps in (
            (self.new, change.new_steps, self.old, change.old_steps),
            (self.old, change.old_steps, self.new, change.new_steps),
        ):
            project = side.facts.projects[0]
            data = _with(project.data, steps, _at(other.facts.projects[0].data, other_steps))
            together = tuple(data if own is project.data else own for own in project.at_each_boring)
            project = replace(project, data=data, at_each_boring=together)
            pairs.append((side, Evaluation(side.edition, [project], beside=side, solve=_refuse)))
        return pairs


def _at(data: Any, steps: Steps) -> Any:
    for step in steps:
        data = data[step] if isinstance(step, int) else (data or {}).get(step)
    return data


def _with(data: Any, steps: Steps, value: Any) -> Any:
    if not steps:
        return value
    copy = (data or {}).copy()
    copy[steps[0]] = _with(_at(data, steps[:1]), steps[1:], value)
    return copy
