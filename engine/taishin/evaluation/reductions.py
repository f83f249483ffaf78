"""Sums, extremes and choices over rows."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from taishin.evaluation.arithmetic import close
from taishin.evaluation.columns import (
    NUMBER,
    POOLED,
    TRUTH,
    Column,
    Floats,
    Mask,
    RuleFault,
    assemble,
    constant,
)
from taishin.evaluation.frames import Frame
from taishin.evaluation.notes import STOPS, Index, Status, Tags, spread, take, where
from taishin.evaluation.selections import Selection, chosen
from taishin.language import Text
from taishin.rulebook.formula import OVER_ROWS, Call, Constant, Name
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import FACILITY

if TYPE_CHECKING:
    from taishin.evaluation.interpreter import Interpreter

MAX_PAIRS = 20_000_000
_NO_ROW = Text("no row qualifies", "該当する行がありません")


@dataclass(frozen=True)
class Span:
    """For each row of a frame, the run of rows of another scope that belong with it."""

    scope: str
    starts: Index
    counts: Index
    tags: Tags


@dataclass(frozen=True)
class Terms:
    """The rows that count in a reduction, including those of which it is unknown whether they do."""

    frame: Frame
    groups: Index  # the outer row of each, ascending
    column: Column
    skipped: Tags  # for each outer row: what was assumed in leaving other rows out


def over_rows(interpreter: "Interpreter", call: Call, frame: Frame) -> Column:
    if frame.size > 1 and call.op != "At" and _has_no_rows(interpreter, call):
        one = over_rows(interpreter, call, frame.take(np.zeros(1, np.intp)))
        return Column(constant(one.values[0], frame.size), one.kind, int(spread(one.tags, 1)[0]))
    span = span_of(interpreter, call, frame)
    if call.op == "At":
        found = _at(interpreter, call, frame, span)
    elif call.op in ("AtLargest", "AtSmallest"):
        found = _at_extreme(interpreter, call, frame, span)
    else:
        found = _reduce(interpreter, call.op, terms_of(interpreter, call, frame, span), frame.size)
    if isinstance(span.tags, int) and not span.tags:
        return found
    unknown = spread(interpreter.evaluation.notes.status(span.tags), frame.size) != Status.COMPUTED
    known = Column(np.where(unknown, np.nan, found.values), found.kind, where(unknown, 0, found.tags))
    return interpreter.tagged(known, span.tags)


def _has_no_rows(interpreter: "Interpreter", call: Call) -> bool:
    """Whether no facility has any, and all for the same reason. The answer for one then holds for all."""
    evaluation, scope = interpreter.evaluation, format_formula(call.args[OVER_ROWS[call.op]])
    rows = evaluation.rows(scope)
    return not rows.size and isinstance(rows.tags, int) and evaluation.edition[scope].scope == FACILITY


def span_of(interpreter: "Interpreter", call: Call, frame: Frame) -> Span:
    evaluation = interpreter.evaluation
    scope = format_formula(call.args[OVER_ROWS[call.op]])
    evaluation.note_read(interpreter.rule.id, scope)
    anchor = next(above for above in evaluation.edition.lineage(scope)[1:] if above in frame.index)
    counts, tags = evaluation.rows_under(scope, anchor)
    rows = frame.rows_of(anchor)
    if not evaluation.count(scope):
        return Span(scope, np.zeros_like(rows), np.zeros_like(rows), take(tags, rows))
    return Span(scope, (np.cumsum(counts) - counts)[rows], counts[rows], take(tags, rows))


def terms_of(interpreter: "Interpreter", call: Call, frame: Frame, span: Span) -> Terms:
    """What the call reduces: its first argument, or for AtLargest and AtSmallest the `by` argument."""
    position = 3 if call.op.startswith("At") else OVER_ROWS[call.op] + 1
    term = Constant(1.0) if call.op == "Count" else call.args[2 if call.op.startswith("At") else 0]
    notes = interpreter.evaluation.notes
    if (pairs := int(span.counts.sum())) > MAX_PAIRS:
        raise RuleFault(
            f"{call.op} would visit {pairs:,} rows, past the limit of {MAX_PAIRS:,}; use fewer rows",
            f"{call.op} の対象が {pairs:,} 行あり、上限の {MAX_PAIRS:,} を超えています。行を減らしてください",
        )
    groups = np.repeat(np.arange(frame.size), span.counts)
    rows = np.arange(pairs) + (span.starts - np.cumsum(span.counts) + span.counts)[groups]
    terms = Terms(
        _joined(interpreter, frame, span, groups, rows), groups, Column(constant(1, pairs), TRUTH), 0
    )

    def keep(terms: Terms, column: Column, dropped: Mask) -> Terms:
        if not dropped.any():
            return Terms(terms.frame, terms.groups, column, terms.skipped)
        kept = np.flatnonzero(~dropped)
        assumed = notes.gather(
            notes.without(take(column.tags, dropped), STOPS), terms.groups[dropped], frame.size
        )
        return Terms(
            terms.frame.take(kept), terms.groups[kept], column.take(kept), notes.union(terms.skipped, assumed)
        )

    if len(call.args) > position:
        test = interpreter.evaluate(call.args[position], terms.frame)
        terms = keep(terms, test, (test.of_kind(TRUTH) == 0) | interpreter.inapplicable(test))
    sure = chosen(terms.column.values == 1)
    column = assemble(terms.frame.size, [(sure, interpreter.evaluate(term, terms.frame.take(sure)))])
    column = interpreter.tagged(column, terms.column.tags)
    return keep(terms, column, interpreter.inapplicable(column) & (call.op != "Each"))


def _joined(interpreter: "Interpreter", frame: Frame, span: Span, groups: Index, rows: Index) -> Frame:
    own = interpreter.evaluation.frame(span.scope, rows).index
    around = {scope: Selection(groups, rows) for scope, rows in frame.index.items() if scope not in own}
    return Frame(len(rows), {**around, **own}, (frame, groups))


def _reduce(interpreter: "Interpreter", op: str, terms: Terms, size: int) -> Column:
    notes, column, groups = interpreter.evaluation.notes, terms.column, terms.groups
    counts = np.bincount(groups, minlength=size)
    if op in ("First", "Last"):
        rows = chosen(counts > 0)
        ends = np.cumsum(counts)
        picks = (ends - counts if op == "First" else ends - 1)[counts > 0]
        return _or_none(interpreter, assemble(size, [(rows, column.take(picks))]), counts, terms.skipped)
    if op == "Each":
        return _each(interpreter, terms, counts)
    tags = notes.union(notes.gather(column.tags, groups, size), terms.skipped)
    if op in ("Any", "All"):
        decisive = float(op == "Any")
        deciding = column.of_kind(TRUTH) == decisive
        decided = np.bincount(groups[deciding], minlength=size) > 0
        values = np.where(decided, decisive, np.bincount(groups, column.values, size) * 0 + 1 - decisive)
        tags = where(decided, notes.gather(take(column.tags, deciding), groups[deciding], size), tags)
        return Column(values, TRUTH, tags)
    if op in ("Sum", "Count", "Mean"):
        values = np.bincount(groups, column.of_kind(NUMBER), size).astype(np.float64)
        if op != "Mean":
            return Column(values, NUMBER, tags)
        values = values / counts
    else:
        values = _extreme(op == "Largest", column.of_kind(NUMBER), counts)
    return _or_none(interpreter, Column(values, NUMBER), counts, tags)


def _extreme(largest: bool, values: Floats, counts: Index) -> Floats:
    extremes = np.full(len(counts), np.nan)
    if len(values):
        starts = (np.cumsum(counts) - counts)[counts > 0]
        extremes[counts > 0] = (np.maximum if largest else np.minimum).reduceat(values, starts)
    return extremes


def _or_none(interpreter: "Interpreter", column: Column, counts: Index, tags: Tags) -> Column:
    none = where(counts == 0, interpreter.stop("not_applicable", _NO_ROW), 0)
    return interpreter.tagged(interpreter.tagged(column, none), tags)


def _each(interpreter: "Interpreter", terms: Terms, counts: Index) -> Column:
    notes, pool, column = interpreter.evaluation.notes, interpreter.evaluation.pool, terms.column
    blank = interpreter.inapplicable(column)
    unknown = np.bincount(terms.groups[np.isnan(column.values) & ~blank], minlength=len(counts)) > 0
    items, ends = pool.python(column), np.cumsum(counts).tolist()
    codes = [pool.code(items[end - count : end]) for end, count in zip(ends, counts.tolist(), strict=True)]
    tags = notes.gather(
        where(blank, notes.without(column.tags, STOPS), column.tags), terms.groups, len(counts)
    )
    return Column(np.where(unknown, np.nan, codes), POOLED, notes.union(tags, terms.skipped))


def _at(interpreter: "Interpreter", call: Call, frame: Frame, span: Span) -> Column:
    which = interpreter.evaluate(call.args[2], frame)
    if which.kind == POOLED:
        return _at_key(interpreter, call, frame, span, which)
    numbers = np.rint(which.of_kind(NUMBER))
    there = (numbers >= 1) & (numbers <= span.counts) & close(numbers, which.values)
    groups = np.flatnonzero(there)
    inner = _joined(
        interpreter, frame, span, groups, span.starts[groups] + numbers[groups].astype(np.intp) - 1
    )
    found = assemble(frame.size, [(chosen(there), interpreter.evaluate(call.args[0], inner))])
    return _or_none(interpreter, found, (there | np.isnan(numbers)).astype(np.intp), which.tags)


def _at_key(interpreter: "Interpreter", call: Call, frame: Frame, span: Span, key: Column) -> Column:
    """The key is not evaluated again, or each At inside another would double the work."""
    wanted = Name(f"#{id(key)}")

    def read(name: str, inner: Frame) -> Column:
        if name != wanted.id:
            return interpreter.read(name, inner)
        assert inner.outer
        return key.take(inner.outer[1])

    search = Call("First", (*call.args[:2], Call("==", (Name(f"{span.scope}.key"), wanted))))
    terms = terms_of(replace(interpreter, read=read), search, frame, span)
    return _reduce(interpreter, "First", terms, frame.size)


def _at_extreme(interpreter: "Interpreter", call: Call, frame: Frame, span: Span) -> Column:
    terms = terms_of(interpreter, call, frame, span)
    extreme = _reduce(interpreter, call.op.removeprefix("At"), terms, frame.size)
    hits = np.flatnonzero(close(terms.column.values, extreme.values[terms.groups]))
    groups, firsts = np.unique(terms.groups[hits], return_index=True)
    found = interpreter.evaluate(call.args[0], terms.frame.take(hits[firsts]))
    return interpreter.tagged(assemble(frame.size, [(groups, found)]), extreme.tags)
