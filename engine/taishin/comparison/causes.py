"""Which changed rules, or changed inputs, actually moved a result.

A changed rule is a cause where its old and new forms give different values from the same operands. A moved
operand passes its causes on only where the rule is sensitive to it: putting back its old value alone, or
bringing in its new value alone, changes the rule's value. Solvers are not rerun for this, so every moved
argument of a solver counts.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from taishin.comparison.alignment import Alignment
from taishin.evaluation.bodies import evaluate_rule
from taishin.evaluation.columns import Column, Mask, RuleFault, assemble, empty
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.frames import Frame
from taishin.evaluation.interpreter import Interpreter
from taishin.evaluation.statuses import rule_statuses
from taishin.rulebook.formula import names_in
from taishin.rulebook.rules import FACILITY, Rule, Table

Causes = dict[str, Mask]  # by rule id or project key: the facilities in which it is a cause


class Attribution:
    """`new` must have been made `beside` `old`, on the same facilities in the same order."""

    def __init__(self, old: Evaluation, new: Evaluation) -> None:
        self.old, self.new = old, new
        self.rows = Alignment(old, new)
        self.nowhere = np.zeros(new.size, np.bool_)
        self._moved = cache(self._find_moved)
        self._causes = cache(self._find_causes)
        self._old_column = cache(self._carry)

    def effect(self, rule_id: str) -> tuple[Mask, Causes]:
        """The facilities in which a result's value or status differs, and why."""
        if not self._is_result_in_both(rule_id):
            return ~self.nowhere, {rule_id: ~self.nowhere}
        old, new = self.old.edition[rule_id], self.new.edition[rule_id]
        moved, causes = self._moved(rule_id), dict(self._causes(rule_id))
        if new.scope != FACILITY:
            moved = moved | self._moved(new.scope)
            _add(causes, self._causes(new.scope), ~self.nowhere)
        restated = (rule_statuses(self.old, old) != rule_statuses(self.new, new)) & ~moved
        _add(causes, {rule_id: restated}, restated)
        return moved | restated, causes

    def moves(self, rule_id: str) -> bool:
        """Whether a result that both sides have differs anywhere. Its causes are not looked for."""
        old, new = self.old.edition[rule_id], self.new.edition[rule_id]
        return bool(
            self._moved(rule_id).any()
            or (new.scope != FACILITY and self._moved(new.scope).any())
            or (rule_statuses(self.old, old) != rule_statuses(self.new, new)).any()
        )

    def _is_result_in_both(self, rule_id: str) -> bool:
        editions = (self.old.edition, self.new.edition)
        return self.rows.shares(rule_id) and all(
            rule_id in each and each[rule_id].has_result for each in editions
        )

    def _carry(self, name: str) -> Column:
        return self.rows.carried(self.old.column(name), self.old.reference(name).scope)

    def _find_moved(self, name: str) -> Mask:
        if not self.rows.shares(name):
            return self.nowhere  # whatever reads it has itself changed
        reference = self.new.reference(name)
        if reference.kind == "table":
            return self.nowhere | (self.old.edition[name].table != self.new.edition[name].table)
        if reference.kind == "rows":
            match = self.rows.match(name)
            return match.gained | match.lost
        return self.rows.differing(self._old_column(name), self.new.column(name), reference.scope)

    def _find_causes(self, name: str) -> Causes:
        moved, reference = self._moved(name), self.new.reference(name)
        causes: Causes = {}
        if not moved.any():
            return causes
        source = self.new.edition.source_of(name) if reference.kind == "rows" else None
        if declared := reference.input or (source and source.input):
            return {name if reference.kind == "input" else declared.path: moved}
        if reference.kind == "table":
            return {name: moved}
        rule = self.new.edition[str(reference.rule)]
        if rule.kind in ("value", "check"):
            causes = self._probed(rule, moved)
        unexplained = moved & ~np.any([self.nowhere, *causes.values()], axis=0)
        if unexplained.any():
            for operand in self._operands(rule):
                _add(causes, self._causes(operand), unexplained & self._within_reach(operand, rule))
            if reference.kind == "rows" and rule.scope != FACILITY:
                _add(causes, self._causes(rule.scope), unexplained)
            if _substance(self.old.edition[rule.id]) == _substance(rule):
                unexplained &= ~np.any([self.nowhere, *causes.values()], axis=0)
            _add(causes, {rule.id: unexplained}, unexplained)
        return causes

    def _within_reach(self, operand: str, rule: Rule) -> Mask:
        """Rows that come with a new load case, say, cannot move a value in another load case."""
        lineage = self.new.edition.lineage
        if self.new.reference(operand).kind != "rows":
            return ~self.nowhere
        anchor = next(scope for scope in lineage(operand)[1:] if scope in lineage(rule.scope))
        return ~self.nowhere if anchor == FACILITY else self.rows.regrouped(operand, anchor)

    def _operands(self, rule: Rule) -> list[str]:
        """The moved names that the rule read in either edition, and still has."""
        own = {name.partition(".")[0] for formula in rule.formulas() for name in names_in(formula)}
        read = {**self.new.reads.get(rule.id, {}), **self.old.reads.get(rule.id, {})}
        return [name for name in read if name.partition(".")[0] in own and self._moved(name).any()]

    def _probed(self, rule: Rule, moved: Mask) -> Causes:
        old_rule = self.old.edition[rule.id]
        causes: Causes = {}
        operands, changed = self._operands(rule), _substance(old_rule) != _substance(rule)
        if not changed and len(operands) < 2:
            return {}
        old, new = self._old_column(rule.id), self.new.column(rule.id)
        on_old_values = self._what_if(rule, lambda name: True)
        leftover = self._differ(on_old_values, old, rule)
        if changed:
            source = leftover | self._differ(self._what_if(old_rule, lambda name: False), new, rule)
            _add(causes, {rule.id: source}, moved)
        undone = {name: self._differ(self._what_if(rule, name.__eq__), new, rule) for name in operands}
        for operand, matters in undone.items():
            of_rows = self.new.reference(operand).kind == "rows"
            # New rows bring the other changes with them, so bringing them in says little about the rows
            # themselves. It counts only where putting back no single operand changes the value.
            undecided = ~np.any(list(undone.values()), axis=0) if of_rows else ~matters
            if (moved & self._moved(operand) & undecided).any():
                alone = self._differ(self._what_if(rule, operand.__ne__), on_old_values, rule)
                matters = matters | (undecided & alone)
            if of_rows:
                matters = matters | (leftover & self.rows.match(operand).lost)
            _add(causes, self._causes(operand), moved & matters)
        return causes

    def _differ(self, left: Column | None, right: Column | None, rule: Rule) -> Mask:
        return (
            ~self.nowhere if left is None or right is None else self.rows.differing(left, right, rule.scope)
        )

    def _what_if(self, rule: Rule, from_old: Callable[[str], bool]) -> Column | None:
        """Either edition's form of a rule on the new rows, with some operands at their old values."""
        old, new = self.old, self.new

        def read(name: str, frame: Frame) -> Column:
            scope = (new if new.edition.resolve(name) else old).reference(name).scope
            if scope not in frame.index:
                raise RuleFault("", "")
            shared = self.rows.shares(name)
            if from_old(name) if shared else not new.edition.resolve(name):
                column = self._old_column(name)
            else:
                column = new.column(name)
            old_rows = (
                self.rows.match(scope).old_rows if scope != FACILITY and self.rows.shares(scope) else None
            )
            if old_rows is not None:
                # Rows that only the new edition has come and go with the rows themselves.
                extra = np.flatnonzero(old_rows < 0)
                if from_old(scope) or not new.edition.resolve(name):
                    filling = empty(extra.size, new.notes.one("not_applicable", scope))
                else:
                    filling = new.column(name).take(extra)
                column = assemble(len(old_rows), [(None, column), (extra, filling)])
            return frame.pick(column, scope)

        def table(name: str) -> Table:
            has = [each.edition[name].table for each in (new, old) if name in each.edition]
            found = rule.table if name == rule.id else has[-1 if from_old(name) else 0]
            if found is None:
                raise RuleFault("", "")
            return found

        rows_used = [
            name
            for f in rule.formulas()
            for name in names_in(f)
            if "rows" in old.edition.definitions.get(name, ())
        ]
        if rule.kind not in ("value", "check") or not all(map(self.rows.shares, rows_used)):
            return None
        try:
            with np.errstate(all="ignore"):
                return evaluate_rule(Interpreter(new, rule, read, table), new.frame(rule.scope)).column
        except RuleFault:
            return None


def _substance(rule: Rule) -> tuple[Any, ...]:
    cases = [replace(case, reason=None, assume=None, note=None) for case in rule.cases]
    return (rule.applies, cases, rule.round, rule.table, rule.solver, rule.arguments, rule.options)


def _add(causes: Causes, more: Causes, where: Mask) -> None:
    for name, facilities in more.items():
        if (facilities & where).any():
            causes[name] = causes.get(name, False) | (facilities & where)
