"""Gaps and overlaps between a rule's cases, and cases that can never be taken."""

from collections.abc import Iterator
from itertools import combinations

from taishin.language import Text
from taishin.lint.continuity import meet
from taishin.lint.domains import ANYTHING, Domain, Domains
from taishin.lint.findings import Finding, place_of
from taishin.lint.guards import case_guards, negated, passed_over
from taishin.lint.logic import Logic, TooHard, Values, describe
from taishin.rulebook.formula import Call, Node, walk
from taishin.rulebook.rules import Case, Rule

Fault = tuple[str, Node | None, Text, bool]  # kind, where, what, and whether it is proved


def faults(rule: Rule, domains: Domains) -> Iterator[Finding]:
    conditions = [node for node in (rule.applies, *(case.when for case in rule.cases)) if node]
    if not any(case.when for case in rule.cases):
        return
    found: list[Fault] = []
    try:
        # A parameter's bounds are known only where a template is used; a use need not reach every case.
        if not rule.template:
            own = rule.kind != "template" and domains.edition.data["origins"][rule.id] == domains.edition.id
            found += _unreachable(rule, Logic(_Lasting(domains, words=own), conditions))
        if rule.kind != "template":
            logic = Logic(domains, conditions)
            found += _gap(rule, logic)
            found += _overlaps(rule, logic, domains)
    except (TooHard, OverflowError):
        text = Text(
            "its conditions combine in too many ways, or hold extreme numbers",
            "条件の組合せが多すぎるか、数値が極端なため調べきれません",
        )
        found.append(("gap", None, text, False))
    for kind, part, text, proved in found:
        yield Finding(kind, rule.id, place_of(domains.edition, rule.id, part), text, proved)


class _Lasting(Domains):
    """What a case may be judged unreachable by. Another edition may well change a constant."""

    def __init__(self, full: Domains, words: bool) -> None:
        super().__init__(full.edition, inputs_only=True)
        self.full, self.words = full, words

    def of(self, node: Node) -> Domain:
        known = self.full.of(node) if self.words else ANYTHING
        return known if sum(isinstance(value, str) for value in known.seen) > 1 else super().of(node)


def _unreachable(rule: Rule, logic: Logic) -> Iterator[Fault]:
    for number, (case, guards) in enumerate(zip(rule.cases, case_guards(rule), strict=True), 1):
        is_safety_net = case.refusal and not case.when
        if not is_safety_net and next(logic.solutions(guards), None) is None:
            text = Text(
                f"case {number} can never be taken; check its condition, and those before it",
                f"{number} 番目の場合に該当する値はありません。前の条件と併せて確認してください",
            )
            yield "unreachable", case.when or case.formula, text, True


def _gap(rule: Rule, logic: Logic) -> Iterator[Fault]:
    if rule.cases[-1].when and (found := _witness(logic, passed_over(rule, len(rule.cases)))):
        at = describe(found[0]) or rule.id
        if found[1]:
            text = Text(
                f"no case covers {at}; widen a condition, or end with an `out_of_range` case that says why",
                f"{at} に該当する場合がありません。条件を広げるか `out_of_range` を加えてください",
            )
        else:
            text = Text(
                f"no case covers {at}, if that can occur", f"{at} が起こり得るなら、該当する場合がありません"
            )
        yield "gap", rule.cases[-1].when, text, found[1]


def _overlaps(rule: Rule, logic: Logic, domains: Domains) -> Iterator[Fault]:
    guards, matters = case_guards(rule), [_matters(case, domains) for case in rule.cases]
    for (i, first), (j, second) in combinations(enumerate(rule.cases), 2):
        if not (second.when and matters[i] and matters[i] == matters[j]) or _outcome(first) == _outcome(
            second
        ):
            continue
        if not logic.may_hold([guards[i][-1], second.when]):
            continue
        # In a ladder, the earlier case is a part carved out of the later.
        if not logic.may_hold([*guards[i], negated(second.when)]):
            continue
        for values in logic.solutions([*guards[i], second.when]):
            if logic.is_real(values) and not meet(
                first.formula, second.formula, values, logic, rule.continuous
            ):
                at = describe(values)
                text = Text(
                    f"cases {i + 1} and {j + 1} both claim {at}, with different outcomes; narrow one of them",
                    f"{at} は {i + 1} 番目と {j + 1} 番目の場合に重なります。一方を狭めてください",
                )
                yield "overlap", second.when, text, True
                break


def _matters(case: Case, domains: Domains) -> set[object]:
    """What the condition is about. A guard against either end of a range, which comes first, has none."""
    if not case.when or (
        case.refusal and any(isinstance(p, Call) and p.op in ("or", "not") for p in walk(case.when))
    ):
        return set()
    return {variable for variable in Logic(domains, [case.when]).marks if variable.kind != "presence"}


def _outcome(case: Case) -> object:
    return case.formula, case.refusal, case.needs


def _witness(logic: Logic, conditions: tuple[Node, ...]) -> tuple[Values, bool] | None:
    """Values that meet the conditions, real ones if there are any, and whether they are."""
    doubtful = None
    for values in logic.solutions(conditions):
        if logic.is_real(values):
            return values, True
        doubtful = doubtful or (values, False)
    return doubtful
