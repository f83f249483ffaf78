"""Steps as plain data: all of a check in brief, or one result down to its inputs."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from taishin.errors import InputError, Place
from taishin.evaluation.arithmetic import satisfied
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import Status
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json, assumptions_of, notes_of, result_of, rows_of
from taishin.evaluation.trace import Step, Worked, ancestry, steps_of
from taishin.language import Text
from taishin.rulebook.formula import COMPARISONS, Call, Constant, Node
from taishin.rulebook.printing import format_formula, format_number
from taishin.rulebook.rules import FACILITY, Rule

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def brief_steps(evaluation: Evaluation, rules: Iterable[Rule], results: dict[str, Json]) -> list[Json]:
    """In an order in which they can be redone. Every row has its case; the row of most concern is worked."""
    steps = []
    for rule in sorted(rules, key=lambda rule: evaluation.finished.get(rule.id, -1)):
        row = telling_row(results[rule.id])
        worked = steps_of(evaluation, rule, [] if row is None else [row])
        steps.append(
            {
                "id": rule.id,
                "reads": sorted(evaluation.reads.get(rule.id, ())),
                "cases": [number + 1 or None for number in evaluation.cases_taken(rule.id).tolist()],
                "worked": _step(rule, worked[0]) if worked else None,
            }
        )
    return steps


def telling_row(result: Json) -> int | None:
    """The first row with the rule's own status, counted from 0."""
    if not result["for"]:
        return 0
    statuses = result["row_statuses"]
    applies = result["status"] in statuses and (
        result["status"] != str(Status.NOT_APPLICABLE) or not result["detail"]
    )
    return statuses.index(result["status"]) if applies else None


def misses_of(evaluation: Evaluation, rule: Rule, result: Json) -> list[Json]:
    """The rows where a check is not met, led by the one that misses its first inequality by most.

    Rows count from 1. `sides` is that inequality as it turned out, such as [2.1, ">", 1], where it is missed.
    """
    if not result["for"]:
        return []
    unmet = np.flatnonzero(np.array(result["row_statuses"]) == result["status"]).tolist()
    misses: dict[int, Json] = {row: {"row": row + 1, "excess": 0.0, "sides": None} for row in unmet}
    for row, excess, sides in excesses_of(evaluation, rule, unmet):
        if sides:
            misses[row].update(excess=excess, sides=sides)
    return sorted(misses.values(), key=lambda miss: -miss["excess"])


def excesses_of(
    evaluation: Evaluation, rule: Rule, rows: Sequence[int]
) -> Iterator[tuple[int, float, list[float | str] | None]]:
    """Each row whose case starts with an inequality, how far past it the row is, and its sides if missed.

    The excess is a share of the larger side, and is negative where there is some to spare.
    """
    asked = np.array(rows, np.intp)
    taken = evaluation.cases_taken(rule.id)[asked]
    for number, case in enumerate(rule.cases):
        test = _leading_test(case.formula)
        alike = asked[taken == number]
        if isinstance(test, Call) and test.op in _OPPOSITE and alike.size:
            interpreter, frame = evaluation.interpreter(rule), evaluation.frame(rule.scope, alike)
            with np.errstate(all="ignore"):
                left, right = (interpreter.evaluate(side, frame).values for side in test.args)
                gap = np.nan_to_num(np.abs(left - right) / np.maximum(np.abs(left), np.abs(right)))
            missed = ~satisfied(test.op, left, right)
            for at in np.flatnonzero(~np.isnan(left) & ~np.isnan(right)):
                sides: list[float | str] = [float(left[at]), _OPPOSITE[test.op], float(right[at])]
                # Rounded, so that mirror images keep their order on every machine.
                size = round(float(gap[at]), 9)
                yield (int(alike[at]), size, sides) if missed[at] else (int(alike[at]), -size, None)


def _leading_test(formula: Node | None) -> Node | None:
    """The first part of an `and`, passing over a guard such as `V > 0`, which ranks every row alike."""
    while isinstance(formula, Call) and formula.op == "and":
        match formula.args:
            case (Call(">", (_, Constant(0.0))), Call(op) as second, *_) if op in _OPPOSITE:
                formula = second
            case _:
                formula = formula.args[0]
    return formula


def worked_check(evaluation: Evaluation, rule: Rule, result: Json) -> Json | None:
    """A check that is not met, in its worst row, with the values that it compared."""
    misses = misses_of(evaluation, rule, result)
    row = misses[0]["row"] - 1 if misses else telling_row(result)
    if row is None:
        return None
    (step,) = steps_of(evaluation, rule, [row])
    edition, frame = evaluation.edition, evaluation.frame(rule.scope, np.array([row], np.intp))
    operands = []
    for name in sorted(evaluation.reads.get(rule.id, ())):
        reference = evaluation.reference(name)
        about = reference.input or (edition[name] if reference.kind == "rule" else None)
        if about is None or "*" in name or reference.scope not in edition.lineage(rule.scope):
            continue
        (value,) = evaluation.pool.python(evaluation.read(name, frame))
        if value is not None and (reference.input is None or reference.input.type not in ("list", "block")):
            operands.append(
                {
                    "name": name,
                    "declared": reference.input is not None,
                    "title": about.title.to_dict(),
                    "symbol": getattr(about, "symbol", None),
                    "unit": about.unit,
                    "value": plain(value),
                }
            )
    return {**_step(rule, step), "operands": operands, "misses": misses}


def explanation_of(evaluation: Evaluation, rule: Rule, row: int | None) -> Json:
    """`row` counts from 1; without it, every row is explained."""
    if not rule.has_result:
        text = Text(
            f"{rule.id} has no value of its own; `taishin rules show` prints it",
            f"{rule.id} は値を持ちません。内容は `taishin rules show` で表示できます",
        )
        raise InputError(text)
    evaluation.column(rule.id)
    count = evaluation.count(rule.scope)
    if row is not None and not 1 <= row <= count:
        raise InputError(
            Text(f"{rule.id} has rows 1 to {count}, not {row}", f"{rule.id} の行は 1～{count} です")
        )
    used = ancestry(evaluation, rule, range(count) if row is None else [row - 1])
    edition = evaluation.edition
    rules = [edition[name] for name in used if name in edition and edition[name].has_result]
    steps = [
        {
            "id": each.id,
            **result_of(evaluation, each),
            "provenance": each.provenance,
            "source": plain(each.source),
            "round": each.round,
            "reads": sorted(name for name in edition.dependencies(each.id) if name in used),
            "rows": [_step(each, step) for step in steps_of(evaluation, each, used[each.id])],
        }
        for each in rules
    ]
    unmet = row is None and rule.kind == "check" and steps[0]["status"] in ("fail", "deviation")
    return {
        "id": rule.id,
        "unmet_rows": [miss["row"] for miss in misses_of(evaluation, rule, steps[0])] if unmet else [],
        "steps": steps,
        "inputs": [found for name, rows in used.items() for found in _inputs(evaluation, name, rows)],
        "rows": rows_of(evaluation, rules),
        "assumptions": assumptions_of(notes_of(evaluation, [rule])),
    }


def _step(rule: Rule, step: Step) -> Json:
    case = step.case
    return {
        "row": None if rule.scope == FACILITY else step.row + 1,
        "conditions": [_worked(condition) for condition in step.conditions],
        **(_worked(step.worked) if step.worked else {"formula": None, "numbers": None, "value": None}),
        "arguments": {name: _worked(argument) for name, argument in step.arguments},
        "table_rows": [{"table": found.table, "cells": plain(found.cells)} for found in step.table_rows],
        "outcome": case and case.refusal,
        "reason": plain(case and case.reason),
        "assumption": plain(case and case.assume),
        "note": plain(case and case.note),
    }


def _worked(worked: Worked) -> Json:
    """The value is the formula's, before any rounding."""
    return {
        "formula": format_formula(worked.formula),
        "numbers": format_formula(
            kept_apart(worked.numbers) if isinstance(worked.value, bool) else worked.numbers
        ),
        "value": plain(worked.value),
    }


def kept_apart(node: Node) -> Node:
    """Two numbers that are compared get the digits to differ, so that 1.0000004 <= 1 does not read 1 <= 1."""
    if not isinstance(node, Call):
        return node
    numbers = [arg.value for arg in node.args if isinstance(arg, Constant) and isinstance(arg.value, float)]
    if node.op in COMPARISONS and len(numbers) == 2 and len({format_number(n) for n in numbers}) == 1:
        written = [format_number(number, 12) for number in numbers]
        if written[0] != written[1]:
            return Call(node.op, tuple(map(Constant, numbers, written)))
    return Call(node.op, tuple(map(kept_apart, node.args)))


def _inputs(evaluation: Evaluation, name: str, rows: Sequence[int]) -> list[Json]:
    reference = evaluation.reference(name)
    declared = reference.input
    if not declared or declared.type in ("list", "block", "keyed"):
        return []
    project, values = evaluation.facts.projects[0], evaluation.pool.python(evaluation.column(name))
    found: list[dict[str, Any]] = []
    for row in rows:
        is_field = reference.kind == "field"
        path = f"{evaluation.facts.row_paths(reference.scope)[row]}.{reference.field}" if is_field else name
        found.append(
            {
                "path": path,
                "title": declared.title.to_dict(),
                "value": plain(values[row]),
                "unit": declared.unit,
                "origin": str(project.origins.get(path, Place())) or None,
                "assumption": plain(project.assumptions.get(path)),
            }
        )
    return found
