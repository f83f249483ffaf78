"""Whether a solver exists and takes the arguments that a rule gives it."""

import inspect
from collections.abc import Iterator

from taishin.errors import nearest
from taishin.language import Text
from taishin.lint.findings import Finding, place_of
from taishin.rulebook.edition import Edition
from taishin.rulebook.rules import Rule
from taishin.solvers import find_solver


def misfits(rule: Rule, edition: Edition) -> Iterator[Finding]:
    if rule.solver:
        for argument, text in _misfits(rule, rule.solver):
            yield Finding("solver", rule.id, place_of(edition, rule.id, rule.arguments.get(argument)), text)


def _misfits(rule: Rule, name: str) -> Iterator[tuple[str, Text]]:
    solver = find_solver(name)
    if solver is None:
        en, ja = "use one of those in the manual", "マニュアルにあるものを指定してください"
        yield "", Text(f"there is no solver {name}; {en}", f"ソルバー {name} はありません。{ja}")
        return
    parameters = inspect.signature(solver).parameters.values()
    named = {each.name: each for each in parameters if each.kind != each.VAR_KEYWORD}
    for key in rule.arguments:
        if key not in named and len(named) == len(parameters):
            hint = nearest(key, named)
            yield (
                key,
                Text(f"{name} takes no {key}.{hint.en}", f"{name} に引数 {key} はありません。{hint.ja}"),
            )
    for key, parameter in named.items():
        if key not in rule.arguments and parameter.default is parameter.empty:
            yield (
                "",
                Text(f"{name} needs {key}; add it to `with`", f"`with` に {name} の引数 {key} が必要です"),
            )
    for key in rule.optional:
        if key not in rule.arguments:
            yield (
                "",
                Text(f"{key} is `optional` but not in `with`", f"`optional` の {key} が `with` にありません"),
            )
