"""The conditions under which each part of a rule is evaluated."""

from collections.abc import Iterator

from taishin.rulebook.formula import REDUCTIONS, Call, Constant, Node
from taishin.rulebook.rules import Rule

Guards = tuple[Node, ...]
NO_VALUE = Constant("\0")  # the outcome of a case that refuses; no rule can write this word


def negated(node: Node) -> Node:
    return Call("not", (node,))


def passed_over(rule: Rule, count: int) -> Guards:
    """What holds once the first `count` cases have been tried and not taken."""
    earlier = [negated(case.when) for case in rule.cases[:count] if case.when]
    return (rule.applies, *earlier) if rule.applies else tuple(earlier)


def case_guards(rule: Rule) -> list[Guards]:
    return [(*passed_over(rule, i), *filter(None, [case.when])) for i, case in enumerate(rule.cases)]


def as_one_formula(rule: Rule) -> Node:
    tree: Node = NO_VALUE
    for case in reversed(rule.cases):
        outcome = case.formula or NO_VALUE
        tree = Call("If", (case.when, outcome, tree)) if case.when else outcome
    return Call("If", (rule.applies, tree, NO_VALUE)) if rule.applies else tree


def guarded_calls(rule: Rule) -> Iterator[tuple[Call, Guards]]:
    """Every call in the rule, apart from those that `Given` only probes."""
    yield from _calls(as_one_formula(rule), ())
    for node in (*rule.about, *rule.arguments.values()):
        yield from _calls(node, passed_over(rule, 0))


def _calls(node: Node, guards: Guards) -> Iterator[tuple[Call, Guards]]:
    if not isinstance(node, Call) or node.op == "Given":
        return
    yield node, guards
    for position, argument in enumerate(node.args):
        more: Guards = ()
        if node.op == "If" and position:
            more = (node.args[0] if position == 1 else negated(node.args[0]),)
        elif node.op in ("and", "or"):
            more = node.args[:position] if node.op == "and" else tuple(map(negated, node.args[:position]))
        elif node.op in REDUCTIONS and position == 0:
            more = node.args[2:]
        elif node.op in ("AtLargest", "AtSmallest") and position < 3:
            more = node.args[3:]
        yield from _calls(argument, (*guards, *more))
