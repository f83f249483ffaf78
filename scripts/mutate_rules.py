"""Perturb each number in the rules, one at a time, and see whether an example notices.

A number is any numeric literal in a formula, condition, value, table or solver argument, counted once where
it is written, however many editions inherit it. It is raised, and then lowered, by 2% (a zero by 0.02). It is
caught when, for either change, an example that passed before fails, in any edition that has the number.
Nothing is excluded as harmless. Exits 1 when fewer than 95% are caught.
"""

import argparse
import ast
import copy
import json
import random
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.examples import run_examples
from taishin.lint.fingerprints import fingerprints
from taishin.rulebook.edition import Edition
from taishin.rulebook.loading import edition_ids, load_edition
from taishin.rulebook.printing import natural_key

STEP = 0.02
TARGET = 0.95
FORMULA_KEYS = ("formula", "check", "rows", "applies", "when", "otherwise", "with", "about", "by")

Route = tuple[str | int, ...]  # through a rule's definition


@dataclass
class Number:
    rule: str
    place: Place
    value: float
    context: str
    span: tuple[int, int] | None  # its bytes, when it is part of a formula
    routes: list[tuple[Edition, Route]] = field(default_factory=list)  # in each edition that has it

    def __str__(self) -> str:
        return f"{self.place}: {self.rule}: {self.value:g} in {self.context}"


def numbers_in(editions: Sequence[Edition]) -> list[Number]:
    found: dict[object, Number] = {}
    for edition in editions:
        for rule_id, definition in edition.definitions.items():
            for route, value, span, text in _literals(definition, ()):
                if span:
                    place = edition.place(rule_id, _at(definition, route))
                    key: object = (rule_id, place, route, span)
                elif route[0] == "table":  # an amended table keeps rows that were written elsewhere
                    place, text = edition.place(rule_id), str(definition["table"]["rows"][route[2]])
                    key = (rule_id, text, route[3:])
                else:
                    place = edition.place(rule_id)
                    key = (rule_id, place, route)
                found.setdefault(key, Number(rule_id, place, value, text, span)).routes.append(
                    (edition, route)
                )
    return list(found.values())


def _literals(part: Any, route: Route, kind: str = "") -> Iterator[tuple[Route, float, Any, str]]:
    if isinstance(part, list):
        for position, item in enumerate(part):
            yield from _literals(item, (*route, position), kind)
    elif isinstance(part, dict):
        for key, item in part.items():
            if route == ("with",):
                yield from _literals(item, (*route, key), "formula")
            elif key == "value" or (*route, key) == ("table", "rows"):
                yield from _literals(item, (*route, key), "value")
            elif key in (*FORMULA_KEYS, "cases", "table"):
                yield from _literals(item, (*route, key), "formula")
    elif kind == "value" and type(part) in (int, float):
        yield route, part, None, "its value"
    elif kind == "formula" and isinstance(part, str):
        source = _source(part)
        for node in ast.walk(ast.parse(source, mode="eval")):
            if isinstance(node, ast.Constant) and type(node.value) in (int, float):
                start, end = node.col_offset, node.end_col_offset
                marked = b"%b>>%b<<%b" % (source[:start][-45:], source[start:end], source[end:][:25])
                yield route, node.value, (start, end), marked.decode(errors="ignore")


def _source(formula: str) -> bytes:
    return " ".join(formula.split()).encode()


def _at(definition: Any, route: Route) -> Any:
    for key in route:
        definition = definition[key]
    return definition


def mutated(edition: Edition, route: Route, number: Number, step: float) -> Edition:
    value = number.value * (1 + step) if number.value else step
    definition = copy.deepcopy(edition.definitions[number.rule])
    holder = _at(definition, route[:-1])
    if number.span:
        source = _source(holder[route[-1]])
        holder[route[-1]] = (
            f"{source[: number.span[0]].decode()}({value!r}){source[number.span[1] :].decode()}"
        )
    else:
        holder[route[-1]] = value
    changed = Edition(
        {**edition.data, "rules": {**edition.definitions, number.rule: definition}}, edition.places
    )
    changed.vocabulary = edition.vocabulary  # the same, and slow to build again
    return changed


class Witnesses:
    """Which rules' examples evaluate a given rule. No other example can notice a change in it."""

    def __init__(self, editions: Sequence[Edition]) -> None:
        self.prints = {edition.id: fingerprints(edition) for edition in editions}
        self.upstream: dict[tuple[str, str], set[str]] = {}
        self.touched: dict[tuple[str, str], set[str]] = {}

    def of(self, number: Number) -> Iterator[tuple[Edition, Route, str]]:
        """The rule's own examples come first. Examples that two editions share unchanged come once."""
        met = set()
        for own in (True, False):
            for edition, route in number.routes:
                for rule_id in [number.rule] if own else edition:
                    if edition[rule_id].examples and number.rule in self._upstream(edition, rule_id):
                        key = self.prints[edition.id][rule_id], json.dumps(edition[rule_id].examples)
                        if key not in self.touched:
                            self.touched[key] = _evaluated(edition, rule_id)
                        if key not in met and number.rule in self.touched[key]:
                            met.add(key)
                            yield edition, route, rule_id

    def _upstream(self, edition: Edition, rule_id: str) -> set[str]:
        key = rule_id, self.prints[edition.id][rule_id]
        if key not in self.upstream:
            self.upstream[key] = _with_templates(edition, set(edition.upstream(rule_id)))
        return self.upstream[key]


def _evaluated(edition: Edition, rule_id: str) -> set[str]:
    """Nothing, if an example fails already: it would seem to catch every change."""
    runs: list[Evaluation] = []

    def start(*arguments: Any) -> Evaluation:
        runs.append(Evaluation(*arguments))
        return runs[-1]

    if any(result.problem for result in run_examples(edition, [rule_id], start)):
        return set()
    names = {name.partition(".")[0] for run in runs for read in run.reads.values() for name in read}
    return _with_templates(edition, {rule_id, *names, *(name for run in runs for name in run.progress)})


def _with_templates(edition: Edition, names: set[str]) -> set[str]:
    return names | {edition.definitions[name].get("use", name) for name in names if name in edition}


def is_caught(number: Number, witnesses: Witnesses, steps: Sequence[float] = (STEP, -STEP)) -> bool:
    mutants: dict[str, list[Edition]] = {}
    for edition, route, rule_id in witnesses.of(number):
        if edition.id not in mutants:
            mutants[edition.id] = [mutated(edition, route, number, step) for step in steps]
        if any(result.problem for each in mutants[edition.id] for result in run_examples(each, [rule_id])):
            return True
    return False


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("editions", nargs="*", metavar="EDITION", help="by default, all")
    parser.add_argument("--rules", action="append", metavar="DIR", help="a folder of your own rules")
    parser.add_argument("--file", action="append", metavar="PART", help="only files whose path holds this")
    parser.add_argument("--sample", type=int, metavar="N", help="only N numbers, drawn with a fixed seed")
    parser.add_argument("--both", action="store_true", help="count a number only if both changes are caught")
    options = parser.parse_args(arguments)
    try:
        editions = [
            load_edition(name, options.rules) for name in options.editions or edition_ids(options.rules)
        ]
    except InputError as error:
        parser.error(str(error))
    numbers = numbers_in(editions)
    if parts := [Path(part).as_posix() for part in options.file or ()]:
        numbers = [n for n in numbers if any(part in Path(str(n.place.file)).as_posix() for part in parts)]
    if options.sample:
        numbers = random.Random(0).sample(numbers, min(max(options.sample, 0), len(numbers)))
    if not numbers:
        parser.error("no number was found in those files")
    witnesses = Witnesses(editions)
    trials = [[STEP], [-STEP]] if options.both else [[STEP, -STEP]]
    caught = len(numbers)
    for number in sorted(numbers, key=lambda each: natural_key(str(each.place))):
        if not all(is_caught(number, witnesses, steps) for steps in trials):
            caught -= 1
            print(number, flush=True)
    print(f"caught {caught} of {len(numbers)} numbers: {caught / len(numbers):.1%} (target {TARGET:.0%})")
    return int(caught < TARGET * len(numbers))


if __name__ == "__main__":
    sys.exit(main())
