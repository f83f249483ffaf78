"""Which parts of a rule differ in what they do, and not only in how they are written."""

from collections.abc import Iterator, Sequence

from taishin.comparison.cells import changed_cells
from taishin.comparison.equivalence import equivalent
from taishin.rulebook.formula import Call, Constant, Node
from taishin.rulebook.rules import Case, Rule, Table
from taishin.rulebook.table_amendment import row_key

_ALWAYS = Constant(True)
_SETTINGS = {"for": "scope", **{name: name for name in ("kind", "unit", "force", "round", "overridable")}}


def aspects_of_substance(old: Rule, new: Rule, gives_rows: bool) -> Iterator[str]:
    """Named by the keys of a rule's description. `gives_rows` marks a table whose order is that of rows."""
    yield from (key for key, name in _SETTINGS.items() if getattr(old, name) != getattr(new, name))
    ordered = new.kind == "rows"
    same_reach = equivalent(old.applies or _ALWAYS, new.applies or _ALWAYS)
    same_cases = old.cases == new.cases or equivalent(_tree(old.cases), _tree(new.cases), ordered)
    # A condition may have moved between `applies` and the cases.
    if not same_reach and (same_cases or not equivalent(_guarded(old), _guarded(new), ordered)):
        yield "applies"
    elif not same_reach:
        same_cases = True
    if not _same_table(old.table, new.table, gives_rows) or (not same_cases and old.table and new.table):
        yield "table"
    if not same_cases and not (old.table and new.table):
        yield "cases"
    if not _same_question(old, new):
        yield "question"
    if not _same_solver(old, new):
        yield "solver"
    if old.fields != new.fields:
        yield "fields"
    if set(old.parameters) != set(new.parameters):
        yield "parameters"


def _tree(cases: Sequence[Case]) -> Node:
    tree = _outcome(Case(refusal="out_of_range"))
    for case in reversed(cases):
        tree = Call("If", (case.when, _outcome(case), tree)) if case.when else _outcome(case)
    return tree


def _guarded(rule: Rule) -> Node:
    return Call("If", (rule.applies or _ALWAYS, _tree(rule.cases), _outcome(Case(refusal="not_applicable"))))


def _outcome(case: Case) -> Node:
    if case.formula is None:
        return Constant(f"\0{case.refusal} {sorted(case.needs)}")  # a word that no rule can write
    return Call("Assumed", (case.formula,)) if case.assume else case.formula


def _same_table(old: Table | None, new: Table | None, gives_rows: bool) -> bool:
    if old is None or new is None:
        return old is new
    if gives_rows and _order(old) != _order(new):
        return False
    return (
        old.columns[: old.keys] == new.columns[: new.keys]
        and set(old.columns) == set(new.columns)
        and old.units == new.units
        and not changed_cells(old, new)
    )


def _order(table: Table) -> list[tuple[str, ...]]:
    return [row_key(row, table.keys) for row in table.rows]


def _same_question(old: Rule, new: Rule) -> bool:
    return (
        set(old.options) == set(new.options)
        and (old.accept is None, set(old.accept or ())) == (new.accept is None, set(new.accept or ()))
        and equivalent(Call("Among", old.about), Call("Among", new.about))
    )


def _same_solver(old: Rule, new: Rule) -> bool:
    return (
        (old.solver, set(old.arguments), set(old.optional))
        == (new.solver, set(new.arguments), set(new.optional))
    ) and all(equivalent(old.arguments[name], new.arguments[name], ordered=True) for name in old.arguments)
