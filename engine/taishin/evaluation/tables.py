"""Looking up and interpolating in a rule's table."""

from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from taishin.evaluation.arithmetic import satisfied
from taishin.evaluation.columns import NUMBER, Column, Floats, Mask, RuleFault
from taishin.evaluation.frames import Frame
from taishin.evaluation.notes import where
from taishin.language import Text
from taishin.rulebook.formula import Call
from taishin.rulebook.printing import format_formula, format_number
from taishin.rulebook.rules import Table
from taishin.rulebook.table_amendment import row_key

if TYPE_CHECKING:
    from taishin.evaluation.interpreter import Interpreter


def from_table(interpreter: "Interpreter", call: Call, frame: Frame) -> Column:
    name, _, column = format_formula(call.args[0]).partition(".")
    table = interpreter.table(name)
    cells = [row[table.columns.index(column)] for row in table.rows]
    keys = [interpreter.evaluate(argument, frame) for argument in call.args[1:]]
    if call.op == "Lookup":
        text = Text(f"{name} has no row for this case", f"表 {name} に該当する行がありません")
        outside = interpreter.stop("out_of_range", text)
        found = _lookup(interpreter, table, cells, keys, outside)
    else:
        values, beyond = _interpolate(table, cells, keys[0])
        span = f"{format_number(table.rows[0][0])} - {format_number(table.rows[-1][0])}"
        text = Text(
            f"the value is outside the range of {name}, {span}", f"表 {name} の範囲（{span}）の外です"
        )
        outside = interpreter.stop("out_of_range", text)
        found = Column(values, NUMBER, where(beyond, outside, 0))
    provenance = where(np.asarray(found.tags == outside), 0, interpreter.evaluation.provenance_tag(name))
    return interpreter.tagged(interpreter.tagged(found, provenance), interpreter.tags_of(keys))


def _lookup(
    interpreter: "Interpreter", table: Table, cells: list[Any], keys: list[Column], outside: int
) -> Column:
    pool = interpreter.evaluation.pool
    numbers = {row_key(row, table.keys): number for number, row in enumerate(table.rows)}
    blank = interpreter.stop("not_applicable", Text("the table gives no value here", "表に値がありません"))

    def look_up(distinct: list[tuple[Any, ...]]) -> Column:
        rows = np.array([numbers.get(row_key(key, table.keys), -1) for key in distinct], np.intp)
        found = pool.column([*cells, None]).take(rows)
        return Column(found.values, found.kind, where(rows < 0, outside, where(~found.present(), blank, 0)))

    return pool.answer(look_up, keys)


def _interpolate(table: Table, cells: list[Any], key: Column) -> tuple[Floats, Mask]:
    knots = [row[0] for row in table.rows]
    if (
        not knots
        or any(type(x) is not float for x in knots + cells)
        or any(a >= b for a, b in pairwise(knots))
    ):
        raise RuleFault(
            "Interpolate needs a table of numbers whose keys rise from row to row",
            "Interpolate には、キーが昇順に並んだ数値の表が必要です",
        )
    x = key.of_kind(NUMBER)
    outside = satisfied("<", x, np.array(knots[:1])) | satisfied(">", x, np.array(knots[-1:]))
    return np.where(outside | np.isnan(x), np.nan, np.interp(x, knots, cells)), outside
