"""What a row is called."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from taishin.evaluation.columns import RuleFault
from taishin.evaluation.interpreter import Interpreter
from taishin.rulebook.table_amendment import key_text

if TYPE_CHECKING:
    from taishin.evaluation.evaluator import Evaluation


def label_values(evaluation: "Evaluation", scope: str) -> list[Any]:
    """What names each row: its `label`, else its key or name, else None."""
    rule = evaluation.edition[scope]
    if rule.label:
        with np.errstate(all="ignore"):
            unrecorded = Interpreter(evaluation, rule, evaluation.read, partial(evaluation.table_for, ""))
            try:
                return evaluation.pool.python(unrecorded.evaluate(rule.label, evaluation.frame(scope)))
            except RuleFault as fault:
                raise evaluation.edition.error(scope, fault.text) from fault
    items = evaluation.rows(scope).items
    return [item.get("key", item.get("name")) if isinstance(item, Mapping) else item for item in items]


def labels(evaluation: "Evaluation", scope: str) -> list[str]:
    numbers = (evaluation.rows(scope).positions + 1).tolist()
    pairs = zip(label_values(evaluation, scope), numbers, strict=True)
    return [key_text(number if label is None else _in_english(label)) for label, number in pairs]


def _in_english(label: Any) -> Any:
    """A table gives text for people as a Text, and a solver as a mapping."""
    if isinstance(label, tuple):
        return ", ".join(key_text(_in_english(part)) for part in label)
    return label.get("en", label) if isinstance(label, Mapping) else getattr(label, "en", label)
