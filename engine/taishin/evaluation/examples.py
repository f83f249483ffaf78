"""Running the examples written in the rules."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import numpy as np

from taishin.errors import InputError, Place
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.frames import Rows
from taishin.evaluation.labels import label_values
from taishin.evaluation.notes import STOPS, Status, spread
from taishin.evaluation.statuses import rule_statuses
from taishin.language import Text
from taishin.project import Project
from taishin.rulebook.edition import Edition, Reference
from taishin.rulebook.references import check_references
from taishin.rulebook.rules import FACILITY, Rule, cell_value
from taishin.rulebook.table_amendment import key_text

_FRACTION = re.compile(r"(-?[0-9.]+)/([0-9.]*[1-9][0-9.]*)")


@dataclass(frozen=True)
class ExampleResult:
    edition: str
    rule: str
    number: int  # from 1
    place: Place
    problem: Text | None
    is_fault: bool = False  # a rule could not be evaluated at all


def run_examples(
    edition: Edition, rule_ids: list[str] | None = None, start: Callable[..., Evaluation] = Evaluation
) -> Iterator[ExampleResult]:
    """`start` makes each example's evaluation, for a caller that wants to watch it."""
    for rule_id in edition if rule_ids is None else rule_ids:
        for number, example in enumerate(edition[rule_id].examples, 1):
            is_fault = False
            try:
                evaluation = example_evaluation(edition, rule_id, example, start)
                problem = _problem(evaluation, evaluation.edition[rule_id], example)
            except InputError as error:
                problem, is_fault = error.text, error.field is not None
            yield ExampleResult(edition.id, rule_id, number, edition.place(rule_id), problem, is_fault)


def example_evaluation(
    edition: Edition, rule_id: str, example: Mapping[str, Any], start: Callable[..., Evaluation] = Evaluation
) -> Evaluation:
    """An evaluation set up with the example's `given`, in which nothing has been computed yet."""
    if edition[rule_id].kind == "template":
        edition = _with_open_parameters(edition, edition[rule_id])
    answer = {"judgements": {rule_id: [{"decision": example["answer"]}]}} if "answer" in example else {}
    evaluation = start(edition, [Project(answer)])
    given = {name: _value(value) for name, value in example.get("given", {}).items()}
    references = {name: _reference(edition, rule_id, name) for name in given}
    rule = edition[rule_id]
    scopes = {rule.scope} | {str(r.rule) if r.kind == "rows" else r.scope for r in references.values()}
    lengths = {
        references[name].scope: len(value)
        for name, value in given.items()
        if isinstance(value, tuple) and references[name].kind != "rows"
    }
    lineages = {each for scope in scopes for each in edition.lineage(scope)}
    # Rows that others are made from come first.
    for scope in sorted(lineages, key=lambda each: (len(edition.upstream(each)) if each else 0, each)):
        if scope != FACILITY:
            _give_rows(evaluation, scope, given, lengths.get(scope))
        for name, value in given.items():
            if references[name].scope == scope and references[name].kind != "rows":
                _give(evaluation, rule_id, name, value)
    return evaluation


def _with_open_parameters(edition: Edition, template: Rule) -> Edition:
    """The template as an ordinary rule, beside one rule for each parameter that the example then sets."""
    own = {key: value for key, value in edition.definitions[template.id].items() if key != "parameters"}
    heading = {key: own[key] for key in ("title", "clause")}
    parameters = {name: {**heading, "cases": [{"needs_input": "name"}]} for name in template.parameters}
    opened = Edition(
        {**edition.data, "rules": {**edition.definitions, **parameters, template.id: own}}, edition.places
    )
    reached = {rule_id: opened.definitions[rule_id] for rule_id in opened.upstream(template.id)}
    templates = {d["use"]: edition.definitions[d["use"]] for d in reached.values() if "use" in d}
    opened = Edition({**edition.data, "rules": {**templates, **reached}}, edition.places)
    check_references(opened)
    return opened


def _reference(edition: Edition, rule_id: str, name: str) -> Reference:
    reference = edition.resolve(name)
    if reference is None or reference.kind in ("table", "column") or name == rule_id:
        raise InputError(Text(f"`given` cannot set {name}", f"`given` に {name} は指定できません"))
    return reference


def _give_rows(evaluation: Evaluation, scope: str, given: Mapping[str, Any], length: int | None) -> None:
    """Rows follow the example's keys, else their own formula if it has an answer, else its lists."""
    edition = evaluation.edition
    parents = evaluation.count(edition[scope].scope)
    trial = Evaluation(edition, evaluation.facts.projects, beside=evaluation)
    trial.copy_given(evaluation)
    natural = trial.rows(scope)
    if scope in given:
        keys = given[scope] if isinstance(given[scope], tuple) else (given[scope],)
        by_key = {key_text(item.get("key")): item for item in natural.items if isinstance(item, Mapping)}
        evaluation.give_rows(scope, Rows([[by_key.get(key_text(key), key) for key in keys]] * parents))
    elif not natural.size or length not in (None, natural.size):
        each: list[Any] = [{}] * ((length or parents) // max(parents, 1) if length != 0 else 0)
        evaluation.give_rows(scope, Rows([each] * parents))


def _give(evaluation: Evaluation, rule_id: str, name: str, value: Any) -> None:
    reference = evaluation.reference(name)
    size = evaluation.count(reference.scope)
    values = list(value) if reference.scope != FACILITY and isinstance(value, tuple) else [value] * size
    if len(values) != size:
        raise InputError(
            Text(
                f"{name} has {len(values)} values for {size} rows",
                f"{name} の値が {len(values)} 個、行は {size} 個です",
            )
        )
    if reference.input and reference.input.type == "choice":
        values = [None if item is None else key_text(item) for item in values]
    stopped = [_stop_named(item) for item in values]
    absent = np.array([evaluation.notes.one(stop or "needs_input", name) for stop in stopped], np.intp)
    evaluation.give(
        name, evaluation.pool.column([None if s else v for s, v in zip(stopped, values, strict=True)], absent)
    )


def _stop_named(value: Any) -> str | None:
    return value if isinstance(value, str) and value in STOPS else None


def _value(written: Any) -> Any:
    if isinstance(written, list):
        return tuple(map(_value, written))
    if isinstance(written, dict) and set(written) == {"acceleration", "dt"}:
        samples = np.array(_value(written["acceleration"]), np.float64)
        return SimpleNamespace(acceleration=samples, dt=_value(written["dt"]), synthetic=True)
    if isinstance(written, dict) and not set(written) <= {"en", "ja"}:
        return {key: _value(item) for key, item in written.items()}
    if isinstance(written, str) and (fraction := _FRACTION.fullmatch(written)):
        return float(fraction[1]) / float(fraction[2])
    return cell_value(written)


def _problem(evaluation: Evaluation, rule: Rule, example: Mapping[str, Any]) -> Text | None:
    if rule.kind == "table":
        return Text(
            "a table without `by` has no value; test a rule that reads it", "`by` のない表には例を書けません"
        )
    if rule.kind == "rows":
        found: Any = tuple(label_values(evaluation, rule.id))
        status = Status(int(spread(evaluation.notes.status(evaluation.rows(rule.id).tags), 1).max(initial=0)))
        tags = evaluation.rows(rule.id).tags
    else:
        column = evaluation.column(rule.id)
        values, tags = evaluation.pool.python(column), column.tags
        found = values[0] if rule.scope == FACILITY else tuple(values)
        status = Status(int(rule_statuses(evaluation, rule)[0]))
    if "status" in example and example["status"] != str(status):
        return _mismatch(example["status"], f"{status} {_causes(evaluation, tags)}")
    expected = _value(example.get("expect"))
    if "expect" in example and rule.kind == "check" and expected in ("pass", "fail"):
        expected = expected == "pass"
    tolerance = example.get("tolerance", 1e-6)
    if "expect" in example and not _matches(expected, found, tolerance, rule.scope != FACILITY):
        return _mismatch(example["expect"], f"{found} ({status}) {_causes(evaluation, tags)}")
    assumed = any(
        n.kind == "assumption" for tag in spread(tags, 1).tolist() for n in evaluation.notes.sets[tag]
    )
    return (
        _mismatch(f"assumed: {not assumed}", f"assumed: {assumed}")
        if example.get("assumed", assumed) != assumed
        else None
    )


def _matches(expected: Any, found: Any, tolerance: float, by_row: bool = False) -> bool:
    found = tuple(found.tolist()) if isinstance(found, np.ndarray) else found
    if by_row and len(found) == 1 and _matches(expected, found[0], tolerance):
        return True
    if isinstance(expected, dict) and isinstance(found, Mapping):
        return all(_matches(item, found.get(key), tolerance) for key, item in expected.items())
    if isinstance(expected, tuple) and isinstance(found, tuple | list):
        if not by_row and all(isinstance(word, str) for word in (*expected, *found)):
            return sorted(expected) == sorted(found)
        return len(expected) == len(found) and all(map(_matches, expected, found, [tolerance] * len(found)))
    if type(expected) is float and isinstance(found, int | float) and not isinstance(found, bool):
        return math.isclose(expected, found, rel_tol=tolerance, abs_tol=0 if expected else 1e-9)
    if isinstance(found, Text) and isinstance(expected, str):
        return expected in (found.en, found.ja)
    return key_text(expected) == key_text(found)


def _causes(evaluation: Evaluation, tags: Any) -> str:
    notes = {note for tag in spread(tags, 1).tolist() for note in evaluation.notes.sets[tag]}
    return ", ".join(sorted({note.subject for note in notes if note.kind.startswith(("needs", "out"))}))


def _mismatch(expected: object, found: str) -> Text:
    found = found.strip()[:300]
    return Text(f"expected {expected}, got {found}", f"期待値は {expected} ですが、結果は {found} です")
