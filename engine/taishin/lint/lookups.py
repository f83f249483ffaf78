"""Keys that can reach a table which has no row for them."""

import math
from collections.abc import Collection, Iterator
from itertools import product

from taishin.language import Text
from taishin.lint.domains import Domains
from taishin.lint.findings import Finding, place_of
from taishin.lint.guards import Guards, as_one_formula, guarded_calls
from taishin.lint.logic import Logic
from taishin.rulebook.formula import Call, Constant, Name, Node, names_in
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Rule
from taishin.rulebook.table_amendment import row_key

MAX_KEYS = 2000
MAX_UNFOLDING = 3


def missing_rows(rule: Rule, domains: Domains) -> Iterator[Finding]:
    for call, guards in guarded_calls(rule):
        if call.op == "Lookup" and rule.kind != "template" and (found := _missing(call, guards, domains)):
            yield Finding("missing_row", rule.id, place_of(domains.edition, rule.id, call), *found)


def _missing(call: Call, guards: Guards, domains: Domains) -> tuple[Text, bool] | None:
    name = format_formula(call.args[0]).partition(".")[0]
    table, keys = domains.edition[name].table, call.args[1:]
    assert table
    if Call("Given", (call,)) in guards:
        return None
    possible = [domains.of(key) for key in keys]
    if not all(each.closed for each in possible) or math.prod(len(each.seen) for each in possible) > MAX_KEYS:
        en = f"the keys that can reach {name} cannot be listed, so it may lack a row"
        return Text(en, f"表 {name} を引くキーを列挙できないため、行の不足は調べていません"), False
    present = {row_key(row, table.keys) for row in table.rows}
    tests = {
        row_key(values, table.keys): [Call("==", (k, Constant(v))) for k, v in zip(keys, values, strict=True)]
        for values in product(*(each.seen for each in possible))
        if row_key(values, table.keys) not in present
    }
    if not tests:
        return None
    wanted = {each for key in keys for each in names_in(key)}
    conditions = [_unfolded(guard, wanted, domains, MAX_UNFOLDING) for guard in guards]
    logic = Logic(domains, [*conditions, *(test for each in tests.values() for test in each)])
    if absent := "; ".join(", ".join(key) for key in tests if logic.may_hold([*conditions, *tests[key]])):
        en = f"{name} has no row for {absent}; add the row, or a case that says why there is none"
        return Text(
            en, f"表 {name} に {absent} の行がありません。行を追加するか、場合分けで除いてください"
        ), True
    return None


def _unfolded(condition: Node, wanted: Collection[str], domains: Domains, depth: int) -> Node:
    """A condition that is another rule is written out, where that rule tests one of the keys."""
    if isinstance(condition, Call) and condition.op in ("and", "or", "not", "If"):
        return Call(condition.op, tuple(_unfolded(each, wanted, domains, depth) for each in condition.args))
    rule = domains.edition.get(condition.id) if isinstance(condition, Name) and depth else None
    if rule is None or rule.id in wanted or not rule.cases or rule.overridable:
        return condition
    written = _unfolded(as_one_formula(rule), wanted, domains, depth - 1)
    return written if any(name in wanted for name in names_in(written)) else condition
