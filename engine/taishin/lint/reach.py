"""Running the examples while watching which cases, branches and table rows they reach."""

import json
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from taishin.errors import Place
from taishin.evaluation.columns import Column
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.examples import run_examples
from taishin.evaluation.frames import Frame
from taishin.evaluation.interpreter import Interpreter
from taishin.evaluation.superseded import still_binding
from taishin.language import Text
from taishin.lint.findings import Finding, place_of
from taishin.lint.fingerprints import substance
from taishin.lint.sources import Sources
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import TABLE_FUNCTIONS, Call, Node, parse_formula, replace_names, walk
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Rule, Table
from taishin.rulebook.table_amendment import row_key

MOST_ROWS_NAMED = 8


class Watched(Evaluation):
    """`marks` gains (rule, branch, truth) and (table, row) as they are reached."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.marks: set[Hashable] = set()

    def interpreter(self, rule: Rule) -> Interpreter:
        plain = super().interpreter(rule)
        return _Watcher(self, rule, plain.read, plain.table, self.marks)

    def involved(self) -> set[str]:
        return {*self.progress, *(name for names in self.reads.values() for name in names)}

    def all_marks(self) -> Iterator[Hashable]:
        yield from self.marks
        for rule_id, progress in self.progress.items():
            rule = self.edition[rule_id]
            owner = self.edition.get(rule.template or rule_id, rule)
            for number in progress.case_numbers():
                yield (rule_id, rule.cases, number)
                yield (owner.id, owner.cases, number)
        for name in {name.partition(".")[0] for names in self.reads.values() for name in names}:
            source = self.edition.source_of(name) if _is_rows(self.edition, name) else None
            if source and source.kind == "table" and (table := self.edition[str(source.rule)].table):
                yield from ((source.rule, row) for row in table.rows)


@dataclass(frozen=True)
class _Watcher(Interpreter):
    marks: set[Hashable]

    def evaluate(self, node: Node, frame: Frame) -> Column:
        found = super().evaluate(node, frame)
        if isinstance(node, Call) and frame.size and node.op == "If":
            truths = self.evaluate(node.args[0], frame).values
            self.marks.update(
                (self.rule.id, node, truth) for truth in (True, False) if (truths == truth).any()
            )
        elif isinstance(node, Call) and frame.size and node.op in TABLE_FUNCTIONS:
            name = format_formula(node.args[0]).partition(".")[0]
            keys = [self.evaluation.pool.python(self.evaluate(key, frame)) for key in node.args[1:]]
            rows = _rows_read(
                node.op, self.table(name), [key for key in zip(*keys, strict=True) if None not in key]
            )
            self.marks.update((name, row) for row in rows)
        return found


def _rows_read(op: str, table: Table, keys: list[tuple[Any, ...]]) -> list[tuple[Any, ...]]:
    if op == "Lookup":
        wanted = {row_key(key, table.keys) for key in keys}
        return [row for row in table.rows if row_key(row, table.keys) in wanted]
    knots = [row[0] for row in table.rows]
    inside = [x for (x,) in keys if knots[0] <= x <= knots[-1]]
    return [table.rows[i] for x in inside for i in (bisect_right(knots, x) - 1, bisect_left(knots, x))]


def _is_rows(edition: Edition, name: str) -> bool:
    return "rows" in edition.definitions.get(name, ())


class Reach:
    """What the passing examples of all the editions run so far have reached."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.marks: set[Hashable] = set()
        # By rule and its examples: for each time they all passed, what the rules that they evaluated did.
        self.passed: dict[tuple[str, str], list[dict[str, str]]] = {}

    def run(self, edition: Edition) -> Iterator[Finding]:
        """Examples that have passed are run again only if a rule that they evaluated differs here."""
        does = {rule_id: substance(edition, rule_id) for rule_id in edition}
        keys = {rule.id: (rule.id, json.dumps(rule.examples)) for rule in edition.values() if rule.examples}
        fresh = {
            rule_id: {rule_id}
            for rule_id, key in keys.items()
            if not any(before.items() <= does.items() for before in self.passed.get(key, ()))
        }
        started: list[Watched] = []

        def start(*arguments: Any) -> Watched:
            started.append(Watched(*arguments))
            return started[-1]

        failures = []
        for result in run_examples(edition, list(fresh), start):
            if result.problem:
                failures.append(result)
            else:
                self.marks.update(started[-1].all_marks())
                fresh[result.rule].update(started[-1].involved())
            started.clear()
        for rule_id in fresh.keys() - {result.rule for result in failures}:
            given = (name for example in edition[rule_id].examples for name in example.get("given", ()))
            involved = {name.partition(".")[0] for name in (*fresh[rule_id], *given)} & does.keys()
            involved |= {
                scope for each in involved for scope in edition.lineage(edition[each].scope) if scope
            }
            self.passed.setdefault(keys[rule_id], []).append({each: does[each] for each in involved})
        for result in still_binding(failures, edition, self.sources.folders):
            assert result.problem
            text = Text(
                f"example {result.number}: {result.problem.en}",
                f"計算例 {result.number}: {result.problem.ja}",
            )
            yield Finding("example", result.rule, result.place, text)

    def unreached(self, editions: Iterable[Edition]) -> Iterator[Finding]:
        for edition in editions:
            for rule in edition.values():
                gaps = (
                    *self._cases(edition, rule),
                    *self._branches(edition, rule),
                    *self._rows(edition, rule),
                )
                for place, en, ja in gaps:
                    text = Text(
                        f"no example reaches {en}; add one", f"{ja}を通る計算例がありません。追加してください"
                    )
                    yield Finding("unreached", rule.id, place, text, edition=edition.id)

    def _taken(self, rule: Rule) -> set[int]:
        """A solver or a question is one case."""
        return {n for n in range(len(rule.cases) or 1) if (rule.id, rule.cases, n) in self.marks}

    def _cases(self, edition: Edition, rule: Rule) -> Iterator[tuple[Place, str, str]]:
        if rule.kind in ("rows", "table", "question") or rule.table:
            return
        # A template's cases are its own to cover; a rule that uses it need only be reached.
        if not (taken := self._taken(rule)):
            yield edition.place(rule.id), "this rule", "このルール"
        elif not rule.template:
            for number in sorted(set(range(len(rule.cases))) - taken):
                place = self.sources.case_place(edition, rule.id, number)
                yield place, f"case {number + 1}", f"{number + 1} 番目の場合"

    def _branches(self, edition: Edition, rule: Rule) -> Iterator[tuple[Place, str, str]]:
        formulas = _arguments(edition, rule.id).values() if rule.template else rule.formulas()
        choices = [p for f in formulas for p in walk(f) if isinstance(p, Call) and p.op == "If"]
        if not choices or rule.kind == "rows" or not self._taken(rule):
            return
        users = [i for i, definition in edition.definitions.items() if definition.get("use") == rule.id]
        for choice in choices:
            forms = [(rule.id, choice), *((i, replace_names(choice, _arguments(edition, i))) for i in users)]
            for truth in (True, False):
                if not any((*form, truth) in self.marks for form in forms):
                    test = format_formula(choice.args[0])
                    en, ja = ("holds", "成り立つ") if truth else ("does not hold", "成り立たない")
                    place = place_of(edition, rule.id, choice)
                    yield place, f"the branch where `{test}` {en}", f"`{test}` が{ja}側の分岐"

    def _rows(self, edition: Edition, rule: Rule) -> Iterator[tuple[Place, str, str]]:
        if (table := rule.table) and not _only_for_reading(edition, rule, table):
            keys = [row_key(row, table.keys) for row in table.rows if (rule.id, row) not in self.marks]
            named = "; ".join(", ".join(key) for key in keys[:MOST_ROWS_NAMED])
            if more := keys[MOST_ROWS_NAMED:]:
                named += f" (+{len(more)})"
            if keys:
                yield edition.place(rule.id), f"the table at {named}", f"表の行 {named} "


def _only_for_reading(edition: Edition, rule: Rule, table: Table) -> bool:
    """A table of words that no rule consults, such as the layout of a report."""
    if rule.cases or any(isinstance(cell, float) for row in table.rows for cell in row):
        return False
    return not any(rule.id in edition.dependencies(other) for other in edition)


def _arguments(edition: Edition, rule_id: str) -> dict[str, Node]:
    return {name: parse_formula(text) for name, text in edition.definitions[rule_id].get("with", {}).items()}
