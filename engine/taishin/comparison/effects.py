"""The results of one project that differ between two evaluations."""

from taishin.comparison.causes import Attribution
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.results import Json, evaluate_all, result_of
from taishin.rulebook.printing import natural_key


def effects_of(
    old: Evaluation, new: Evaluation, shared_only: bool = False, attribution: Attribution | None = None
) -> list[Json]:
    """Working steps are left out. `shared_only` also leaves out results that only one side has."""
    before, after = (
        {rule.id: result_of(side, rule) for rule in evaluate_all(side) if not rule.detail}
        for side in (old, new)
    )
    attribution = attribution or Attribution(old, new)
    effects = []
    for rule_id, result in {**before, **after}.items():
        sides = before.get(rule_id), after.get(rule_id)
        if None in sides and (shared_only or (rule_id in old.edition and rule_id in new.edition)):
            continue
        if all(side is None or side["status"] == "not_applicable" for side in sides):
            continue
        moved, causes = attribution.effect(rule_id)
        if moved[0]:
            effects.append(
                {
                    "id": rule_id,
                    "old": sides[0] and sides[0]["value"],
                    "new": sides[1] and sides[1]["value"],
                    "caused_by": sorted(causes, key=natural_key),
                    "old_status": sides[0] and sides[0]["status"],
                    "new_status": sides[1] and sides[1]["status"],
                    **{
                        key: result[key]
                        for key in ("title", "symbol", "unit", "clause", "kind", "force", "for")
                    },
                    **{key: result[key] for key in ("assumptions", "unverified", "missing")},
                }
            )
    return sorted(effects, key=lambda effect: natural_key(effect["clause"]))
