"""Why a rule differs between two editions, whichever of them is the later."""

from collections.abc import Collection, Mapping
from typing import Any

from taishin.language import Text
from taishin.rulebook.edition import Edition


def related(old: Edition, new: Edition) -> bool:
    """Whether the two are, or descend from, editions of one rulebook."""
    rulebooks = [
        {layer.partition("@")[0] for layer in each.data["layers"] if "@" in layer} for each in (old, new)
    ]
    return bool(rulebooks[0] & rulebooks[1])


def stated_reasons(old: Edition, new: Edition) -> dict[str, Text]:
    """By rule, the `why` of every edition and module that only one of the two has, oldest first.

    Between unrelated rulebooks only first editions speak: a later one's reasons are about its own past.
    """
    found: dict[str, list[Text]] = {}
    for edition, other in ((old, new), (new, old)):
        own: dict[str, list[Text]] = {}
        by_layer: Mapping[str, Mapping[str, Any]] = edition.data.get("reasons", {})
        layers = edition.data["layers"]
        for layer in layers if related(old, new) else [name for name in layers if "@" in name][:1]:
            if layer not in other.data["layers"]:
                for rule_id, why in by_layer.get(layer, {}).items():
                    own.setdefault(rule_id, []).append(Text.of(why))
        # Going back to an ancestor, the reason is the descendant's.
        found = {**own, **found} if new.id in old.data["layers"] else {**found, **own}
    return {rule_id: _joined(reasons) for rule_id, reasons in found.items()}


def borrowed_reasons(edition: Edition, changed: Collection[str], stated: Collection[str]) -> dict[str, str]:
    """For a changed rule without a reason: its template, or the changed rule that it is a step towards."""
    lenders = {
        rule_id: template
        for rule_id in changed
        if rule_id in edition and rule_id not in stated and (template := edition[rule_id].template) in stated
    }
    reached = [
        rule_id for rule_id in edition if rule_id in changed and (rule_id in stated or rule_id in lenders)
    ]
    for user in reached:
        for step in filter(None, (*edition.dependencies(user), edition[user].template)):
            if step in changed and step not in stated and step not in lenders and _serves(edition, step):
                lenders[step] = lenders.get(user, user)
                reached.append(step)
    return {rule_id: str(lender) for rule_id, lender in lenders.items()}


def _serves(edition: Edition, rule_id: str) -> bool:
    """Whether the rule is there for the sake of others, and not as a clause of its own."""
    rule = edition[rule_id]
    return rule.detail or not rule.has_result or "@" not in edition.data["origins"][rule_id]


def _joined(reasons: list[Text]) -> Text:
    distinct = list(dict.fromkeys(reasons))
    return Text("; ".join(why.en for why in distinct), "／".join(why.ja for why in distinct))
