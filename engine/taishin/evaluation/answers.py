"""Checking a project's judgements and overrides against the rules they name."""

from collections.abc import Callable, Collection

from taishin.errors import InputError, field_error, nearest
from taishin.evaluation.judgements import decision_of
from taishin.language import Text
from taishin.project import Project
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import Constant
from taishin.rulebook.rules import Rule


def check_answers(project: Project, edition: Edition, all_ids: Callable[[], Collection[str]]) -> list[Text]:
    """Warnings for entries that this edition cannot use. An id that no edition has is an error."""
    warnings = []
    for block, check in (("judgements", _check_judgement), ("overrides", _check_override)):
        for rule_id in project.data.get(block, ()):
            if rule_id in edition:
                warnings += check(project, edition[rule_id])
            elif rule_id not in all_ids():
                hint = nearest(rule_id, edition)
                text = Text(
                    f"no edition has this rule.{hint.en}", f"このルールはどの版にもありません。{hint.ja}"
                )
                raise _error(project, f"{block}.{rule_id}", text)
    return warnings


def _check_judgement(project: Project, rule: Rule) -> list[Text]:
    if rule.kind != "question" and not (rule.kind == "check" and rule.force != "required"):
        return [
            Text(
                f"judgements.{rule.id} has no effect: "
                "only a question, or a departure from a standard, takes an answer",
                f"judgements.{rule.id} は無効です。"
                "判断を記録できるのは、判断事項と「原則」からの逸脱だけです",
            )
        ]
    for answer in project.data["judgements"][rule.id]:
        if decision_of(rule, answer["decision"]) is None:
            options = ", ".join(str(option).lower() for option in rule.options or (True, False))
            text = Text(
                f"the decision must be one of: {options}", f"decision は次のいずれかにしてください: {options}"
            )
            raise _error(project, f"judgements.{rule.id}", text)
    return []


def _check_override(project: Project, rule: Rule) -> list[Text]:
    path, value = f"overrides.{rule.id}", project.data["overrides"][rule.id]
    if not rule.overridable or rule.kind != "value":
        # Not an error: the same project may be run against an edition that does allow it.
        return [
            Text(
                f"{path} is ignored: this edition does not let a project replace that value",
                f"{path} は無視しました。この版ではこの値を置き換えられません",
            )
        ]
    shown = [case.formula.value for case in rule.cases if isinstance(case.formula, Constant)]
    shown += [
        example["expect"] for example in rule.examples if type(example.get("expect")) in (bool, int, float)
    ]
    kinds = {float if type(each) is int else type(each) for each in shown} or {float}
    if type(value) not in kinds:
        wanted = Text("true or false", "true か false") if bool in kinds else Text("a word", "語句")
        wanted = Text("a number", "数値") if float in kinds else wanted
        raise _error(project, path, Text(f"must be {wanted.en}", f"{wanted.ja}で指定してください"))
    if (
        isinstance(value, float)
        and value < 0
        and all(each >= 0 for each in shown if isinstance(each, int | float))
    ):
        raise _error(project, path, Text("must not be negative", "負の値は指定できません"))
    return []


def _error(project: Project, path: str, text: Text) -> InputError:
    return field_error(path, project.origins.get(path), text.en, text.ja)
