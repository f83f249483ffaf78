"""Ways to move fewer values between the rows of a batch. None computes a row that would not be asked for.

They are not taken for one project, whose steps and trace show just what its formulas read, in order.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from taishin.evaluation.arithmetic import NUMERIC
from taishin.evaluation.columns import Mask
from taishin.evaluation.frames import Frame
from taishin.rulebook.formula import COMPARISONS, LOGICAL, Call, Constant, Name, Node
from taishin.rulebook.rules import Case

if TYPE_CHECKING:
    from taishin.evaluation.evaluator import Evaluation
    from taishin.evaluation.interpreter import Interpreter

_LEAST_SHARE = 0.2  # of the rows; fewer are quicker to pick out


def quicker_on_all(evaluation: "Evaluation", formula: Node | None, wanted: Mask) -> bool:
    """Whether to work a formula out on every row and ignore the unwanted ones, rather than pick rows out."""
    return (
        evaluation.size > 1
        and _at_hand(evaluation, formula)
        and int(np.count_nonzero(wanted)) >= _LEAST_SHARE * len(wanted)
    )


def _at_hand(evaluation: "Evaluation", formula: Node | None) -> bool:
    """Plain arithmetic and logic, on values that are already known in every row."""
    if isinstance(formula, Name):
        return evaluation.knows(formula.id)
    if isinstance(formula, Call) and (formula.op in NUMERIC or formula.op in LOGICAL):
        return all(_at_hand(evaluation, argument) for argument in formula.args)
    return isinstance(formula, Constant)


def compute_shared(interpreter: "Interpreter", case: Case, following: Case, frame: Frame) -> None:
    """A rule that both sides of a fork are sure to ask for is computed in one go, instead of in two parts."""
    evaluation = interpreter.evaluation
    if evaluation.size > 1:
        later = set(_always_read(following.when or following.formula))
        for name in _always_read(case.formula):
            if name in later and name in evaluation.edition and name not in evaluation.finished:
                interpreter.read(name, frame)


def _always_read(formula: Node | None) -> Iterator[str]:
    if isinstance(formula, Name):
        yield formula.id
    elif isinstance(formula, Call) and (formula.op in NUMERIC or formula.op in COMPARISONS):
        for argument in formula.args:
            yield from _always_read(argument)
