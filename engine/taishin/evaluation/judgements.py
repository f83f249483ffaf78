"""The engineer's answers: to questions, and to departures from a standard."""

import hashlib
import json
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from taishin.evaluation.columns import Column
from taishin.evaluation.frames import Frame
from taishin.evaluation.labels import labels
from taishin.evaluation.notes import STOPS, spread
from taishin.evaluation.plain import plain, rounded
from taishin.language import Text
from taishin.project import Project
from taishin.readers.spelling import fold
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import names_in
from taishin.rulebook.rules import FACILITY, Rule

if TYPE_CHECKING:
    from taishin.evaluation.evaluator import Evaluation
    from taishin.evaluation.interpreter import Interpreter

Answer = Mapping[str, Any]
STALE = Text(
    "the recorded answer was given for other inputs; review it, then update its basis",
    "記録された判断は変更前の入力に対するものです。見直したうえで basis を更新してください",
)


def basis_of(edition: Edition, rule_id: str, project: Project, with_decisions: bool = True) -> str:
    """A short hash of every project value that the rule can depend on. Absent keys play no part."""
    paths = [path.split(".") for path in basis_paths(edition, rule_id)]
    values = [
        {".".join(keys): found for keys in paths if (found := _values_at(data, keys)) is not None}
        for data in project.at_each_boring or (project.data,)
    ]
    for own in values:
        for path in [path for path in own if path.startswith("judgements.")]:
            decisions = [[answer["decision"], answer["rows"]] for answer in own.pop(path)]
            own.update({path: decisions} if with_decisions else {})
    text = json.dumps(_settled(values), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:10]


def basis_paths(edition: Edition, rule_id: str) -> list[str]:
    """The project keys that a rule can depend on, with the overrides and answers on the way."""
    upstream = [edition[other] for other in edition.upstream(rule_id)]
    names = {name for rule in upstream for formula in rule.formulas() for name in names_in(formula)}
    paths = {
        reference.input.path for name in names if (reference := edition.resolve(name)) and reference.input
    }
    paths |= {f"overrides.{rule.id}" for rule in upstream if rule.overridable}
    paths |= {f"judgements.{rule.id}" for rule in upstream[1:] if rule.kind == "question"}
    # A list counts through the fields that are read from it, not whole.
    return sorted(path for path in paths if not any(other.startswith(f"{path}[") for other in paths))


def _settled(value: Any) -> Any:
    """Without what can differ while the inputs stay the same: last digits, and the order of words."""
    if isinstance(value, dict):
        return {key: _settled(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return sorted(value) if all(isinstance(item, str) for item in value) else list(map(_settled, value))
    return rounded(float(value)) if type(value) in (int, float) else plain(value)


def _values_at(data: Any, keys: list[str]) -> Any:
    if not keys or data is None:
        return data
    if keys[0] == "*":
        found = {key: _values_at(value, keys[1:]) for key, value in data.items()}
    elif keys[0].endswith("[]"):
        found = {str(i): _values_at(item, keys[1:]) for i, item in enumerate(data.get(keys[0][:-2], ()))}
    else:
        return _values_at(data.get(keys[0]), keys[1:])
    return {key: value for key, value in found.items() if value is not None} or None


def is_stale(edition: Edition, rule_id: str, project: Project, answer: Answer) -> bool:
    """An answer given while the questions before it were open does not rest on how they are decided."""
    bases = (basis_of(edition, rule_id, project, with_decisions) for with_decisions in (True, False))
    return bool(answer.get("basis")) and not any(basis in answer["basis"] for basis in bases)


def answers(evaluation: "Evaluation", rule: Rule, frame: Frame) -> list[tuple[Answer, bool] | None]:
    """For each row, the answer that covers it and whether that is stale. A later answer beats an earlier."""
    found: list[tuple[Answer, bool] | None] = [None] * frame.size
    recorded = {
        facility: [(answer, is_stale(evaluation.edition, rule.id, project, answer)) for answer in given]
        for facility, project in evaluation.facts.answering
        if (given := project.data["judgements"].get(rule.id))
    }
    if not recorded:
        return found
    by_row = rule.scope != FACILITY and any(a.get("rows") for given in recorded.values() for a, _ in given)
    names = labels(evaluation, rule.scope) if by_row else []
    rows = zip(frame.rows_of(FACILITY).tolist(), frame.rows_of(rule.scope).tolist(), strict=True)
    for position, (facility, row) in enumerate(rows):
        for answer, stale in recorded.get(facility, ()):
            if not by_row or not answer.get("rows") or _names_row(evaluation, rule, row, names[row], answer):
                found[position] = (answer, stale)
    return found


def _names_row(evaluation: "Evaluation", rule: Rule, row: int, label: str, answer: Answer) -> bool:
    return label in answer["rows"] or str(evaluation.rows(rule.scope).positions[row] + 1) in answer["rows"]


def decisions(interpreter: "Interpreter", frame: Frame) -> Column:
    evaluation, rule = interpreter.evaluation, interpreter.rule
    about = interpreter.tags_of([interpreter.evaluate(formula, frame) for formula in rule.about])
    waiting = spread(interpreter.stop("needs_judgement"), frame.size)
    values: list[Any] = [None] * frame.size
    for position, found in enumerate(answers(evaluation, rule, frame)):
        if found and found[1]:
            waiting[position] = interpreter.stop("needs_judgement", STALE)
        elif found:
            values[position] = decision_of(rule, found[0]["decision"])
    return interpreter.tagged(evaluation.pool.column(values, waiting), evaluation.notes.without(about, STOPS))


def decision_of(rule: Rule, decision: Any) -> Any:
    """The option that a decision stands for, or None. On a check, true accepts the departure."""
    spelling = fold(decision) if isinstance(decision, str) else "yes" if decision else "no"
    if rule.kind == "check" and spelling in ("accept", "accepted", "承認", "容認"):
        return True
    options = rule.options or (True, False)
    return next((option for option in options if option is decision or fold(str(option)) == spelling), None)
