"""What must hold before an edition can run: known names, used in the right rows, and no cycles."""

from graphlib import CycleError, TopologicalSorter

from taishin.errors import InputError, nearest
from taishin.language import Text
from taishin.rulebook.edition import Edition, Reference
from taishin.rulebook.formula import BUILT_IN, OVER_ROWS, TABLE_FUNCTIONS, Call, Name, Node
from taishin.rulebook.rules import FACILITY, Rule
from taishin.solvers import is_solver_name

MAX_CHAIN = 200  # rules that depend on one another in a line

Scopes = tuple[frozenset[str], ...]  # the rows in reach, innermost sum last


def check_references(edition: Edition) -> None:
    for rule in edition.values():
        _check_heading(edition, rule)
    _check_order(edition)
    for rule in edition.values():
        if rule.kind == "template":
            continue  # checked with its parameters filled in, in each rule that uses it
        scopes = (frozenset(edition.lineage(rule.scope)),)
        needs = [
            Name(name) for case in rule.cases for name in case.needs if not edition.vocabulary.find(name)
        ]
        for formula in (*rule.formulas(), *needs):
            if not (rule.kind == "rows" and formula is rule.cases[0].formula and edition.source_of(rule.id)):
                _check_node(edition, rule, formula, scopes)
        if rule.label:
            _check_node(edition, rule, rule.label, (frozenset(edition.lineage(rule.id)),))


def _check_heading(edition: Edition, rule: Rule) -> None:
    if rule.id in edition.vocabulary.inputs:
        text = Text(
            "this id is a project key; rename the rule",
            "この id はプロジェクトのキーと同じです。名前を変えてください",
        )
        raise edition.error(rule.id, text)
    if rule.id in BUILT_IN or rule.id in ("True", "False"):
        text = Text(
            "this id is built into formulas; rename the rule",
            "この id は式の組み込みの名前です。名前を変えてください",
        )
        raise edition.error(rule.id, text)
    if rule.scope != FACILITY and "rows" not in edition.definitions.get(rule.scope, ()):
        raise _not_rows(edition, rule, rule.scope)
    if rule.solver and not is_solver_name(rule.solver):
        text = Text(
            f"there is no solver {rule.solver}; use one of those in the manual",
            f"ソルバー {rule.solver} はありません。マニュアルにあるものを指定してください",
        )
        raise edition.error(rule.id, text)


def _check_order(edition: Edition) -> None:
    graph = {rule_id: edition.dependencies(rule_id) for rule_id in edition}
    try:
        order = list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        path = " -> ".join(cycle)
        text = Text(
            f"the rules form a cycle, {path}; remove one of these references",
            f"ルールが循環しています（{path}）。いずれかの参照を外してください",
        )
        raise edition.error(cycle[0], text, cycle[1]) from None
    depths: dict[str, int] = {}
    for rule_id in order:
        depths[rule_id] = 1 + max((depths[other] for other in graph[rule_id]), default=0)
        if depths[rule_id] > MAX_CHAIN:
            text = Text(
                f"it ends a chain longer than the limit of {MAX_CHAIN} rules; join some steps",
                f"ルールの連鎖が上限の {MAX_CHAIN} 段を超えています。途中の式をまとめてください",
            )
            raise edition.error(rule_id, text)


def _check_node(edition: Edition, rule: Rule, node: Node, scopes: Scopes) -> None:
    if isinstance(node, Name):
        _check_value(edition, rule, node.id, scopes)
    if not isinstance(node, Call):
        return
    reach = [scopes] * len(node.args)
    skipped = None
    if node.op in OVER_ROWS:
        skipped = OVER_ROWS[node.op]
        rows = node.args[skipped]
        if not isinstance(rows, Name) or _resolve(edition, rule, rows.id).kind != "rows":
            raise _not_rows(edition, rule, rows.id if isinstance(rows, Name) else node.op)
        inner = (*scopes, scopes[-1] | set(edition.lineage(rows.id)))
        reach = [inner, inner, scopes] if node.op == "At" else [inner] * len(node.args)
    elif node.op in TABLE_FUNCTIONS:
        skipped = 0
        _check_table_call(edition, rule, node)
    elif node.op == "Outer":
        if len(scopes) == 1:
            text = Text("Outer belongs inside a sum over rows", "Outer は行の集計の中で使ってください")
            raise edition.error(rule.id, text, "Outer")
        reach = [scopes[:-1]]
    for position, argument in enumerate(node.args):
        if position != skipped:
            _check_node(edition, rule, argument, reach[position])


def _check_value(edition: Edition, rule: Rule, name: str, scopes: Scopes) -> None:
    reference = _resolve(edition, rule, name)
    if reference.kind in ("rows", "table", "column"):
        text = Text(
            f"{name} is not a single value; use one of its fields, or Lookup for a table",
            f"{name} は単一の値ではありません。行の項目を指定するか、表なら Lookup を使ってください",
        )
        raise edition.error(rule.id, text, name)
    if reference.scope not in scopes[-1]:
        rows = reference.scope
        text = Text(
            f"{name} has a value for each {rows}; add `for: {rows}`, or reduce it, as in Sum({name}, {rows})",
            f"{name} は {rows} ごとの値です。"
            f"`for: {rows}` を付けるか、Sum({name}, {rows}) などで集計してください",
        )
        raise edition.error(rule.id, text, name)


def _check_table_call(edition: Edition, rule: Rule, call: Call) -> None:
    column = call.args[0]
    reference = _resolve(edition, rule, column.id) if isinstance(column, Name) else None
    table = edition[str(reference.rule)].table if reference and reference.kind == "column" else None
    if table is None or table.keys != len(call.args) - 1:
        text = Text(
            f"{call.op} takes table.column, then one value for each key of the table",
            f"{call.op} には「表.列」と、表のキーと同じ数の値を指定してください",
        )
        raise edition.error(rule.id, text, call.op)


def _resolve(edition: Edition, rule: Rule, name: str) -> Reference:
    reference = edition.resolve(name)
    if reference is None:
        head = name.partition(".")[0]
        known = [*edition, *edition.vocabulary.inputs]
        if head in edition:
            owner = edition[head]
            source = edition.source_of(head) if owner.kind == "rows" else None
            keys = edition.vocabulary.children(f"{source.input.path}[]") if source and source.input else ()
            known = [
                f"{head}.{key}"
                for key in (*keys, *owner.fields, *(owner.table.columns if owner.table else ()))
            ]
        hint = nearest(name, known)
        text = Text(
            f"unknown name {name}; define it as a rule or a project key, "
            f"or quote it if it is a word.{hint.en}",
            f"名前 {name} は未定義です。ルールか入力項目として定義するか、"
            f"語句なら引用符で囲んでください。{hint.ja}",
        )
        raise edition.error(rule.id, text, name)
    return reference


def _not_rows(edition: Edition, rule: Rule, name: str) -> InputError:
    known = ", ".join(rule_id for rule_id, definition in edition.definitions.items() if "rows" in definition)
    cure = Text(f"use one of: {known}", f"候補: {known}")
    cure = (
        cure if known else Text("define them in a rule with `rows`", "`rows` を持つルールで定義してください")
    )
    text = Text(f"{name} does not name rows; {cure.en}", f"{name} は行の定義ではありません。{cure.ja}")
    return edition.error(rule.id, text, name)
