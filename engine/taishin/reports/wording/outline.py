"""What a rule says, as lines: for showing one rule, and for setting two side by side."""

import json
from typing import Any

from taishin.reports.wording import phrases
from taishin.reports.wording.page import Json, Page

EXACT = 12  # digits: a rule's own numbers are never rounded

LABELS = {
    "title": ("Title", "名称"),
    "clause": ("Clause", "条項"),
    "kind": ("Kind", "種類"),
    "symbol": ("Symbol", "記号"),
    "unit": ("Unit", "単位"),
    "expects": ("Expects", "入力の単位"),
    "for": ("For each", "対象"),
    "force": ("Force", "区分"),
    "applies": ("Applies if", "適用条件"),
    "parameters": ("Parameters", "引数"),
    "template": ("Template", "ひな形"),
    "cases": ("Rule", "規定"),
    "table": ("Table", "表"),
    "question": ("Question", "判断事項"),
    "solver": ("Solver", "解析"),
    "fields": ("Gives", "出力"),
    "label": ("Row label", "行の名称"),
    "round": ("Decimals", "小数桁"),
    "detail": ("Working step", "途中の計算"),
    "overridable": ("Overridable", "指定可"),
    "provenance": ("Provenance", "根拠"),
    "source": ("Source", "出典"),
    "reading": ("Reading", "解釈"),
    "note": ("Note", "注記"),
}
_PROVENANCES = {
    "printed": ("printed in the guideline", "指針に記載"),
    "cited": ("from a cited standard, through secondary sources", "引用基準（二次資料による）"),
    "unverified": ("unverified", "未確認"),
}
KINDS = {
    "value": "算定",
    "check": "照査",
    "question": "判断",
    "solver": "解析",
    "rows": "行",
    "table": "表",
    "template": "ひな形",
}
TREATMENTS = {
    "checked": ("checked", "照査"),
    "computed": ("computed", "算定"),
    "judgement": ("judgement", "判断"),
    "explanatory": ("explanatory", "解説"),
}
BODY = ("applies", "cases", "table", "question", "solver")


def label_of(page: Page, key: str) -> str:
    return page.say(*LABELS.get(key, (key, key)))


def cell_of(page: Page, value: Any) -> str:
    return phrases.value_of(page, value, digits=EXACT)


def lines_of(page: Page, rule: Json, key: str) -> list[str]:
    """One aspect of a rule. Empty where the rule has none."""
    value = rule.get(key)
    if value is None or value is False or value in ([], {}):
        return []
    match key:
        case "cases":
            return [_case(page, rule, case) for case in value]
        case "table":
            size = page.say(f"{len(value['rows'])} rows", f"{len(value['rows'])} 行")
            by = ", ".join(value["by"])
            columns = phrases.listed(
                page, (phrases.field_text(page, rule.get("id", ""), name) for name in value["columns"])
            )
            return [
                f"{columns}{phrases.aside(page, size)}",
                *([page.say(f"by {by}", f"{by} で引く")] if by else []),
            ]
        case "question":
            parts = (
                ("options", "Options", "選択肢"),
                ("accept", "Passes", "適合"),
                ("about", "About", "対象"),
            )
            more = [
                f"{page.say(en, ja)}: {cell_of(page, value[part])}" for part, en, ja in parts if value[part]
            ]
            return [page.of(value["text"]), *more]
        case "solver":
            return [value["name"], *(f"{name} = {formula}" for name, formula in value["with"].items())]
        case "fields" | "expects":
            return [
                ", ".join(name + phrases.aside(page, phrases.unit_of(unit)) for name, unit in value.items())
            ]
        case "force":
            return [phrases.force(page, value)]
        case "provenance":
            return [page.say(*_PROVENANCES[value])]
        case "clause":
            return [phrases.clause_of(page, value)]
    return [value if isinstance(value, str) else cell_of(page, value)]


def example_of(example: Json) -> str:
    def written(value: object) -> str:
        return json.dumps(value, ensure_ascii=False).replace('"', "")

    given = ", ".join(f"{name} = {written(value)}" for name, value in example.get("given", {}).items())
    rest = (
        written(v) if k in ("expect", "status") else f"{k}: {written(v)}"
        for k, v in example.items()
        if k != "given"
    )
    return f"{given} -> {', '.join(rest)}".lstrip()


def _case(page: Page, rule: Json, case: Json) -> str:
    if case["outcome"] != "formula":
        cause = page.of(case["reason"]) or ", ".join(case["needs"])
        text = phrases.status(page, case["outcome"]).text + phrases.aside(page, cause)
    elif case["value"] is None:
        text = case["formula"]
    elif rule["kind"] == "check":
        text = phrases.status(page, "pass" if case["value"] else "fail").text
    else:
        text = phrases.value_of(page, case["value"], rule["unit"], EXACT)
    if case["assume"]:
        text += phrases.aside(page, page.say("assumed: ", "仮定: ") + page.of(case["assume"]))
    if case["when"]:
        return page.say(f"if {case['when']}: {text}", f"{case['when']} のとき: {text}")
    return page.say(f"otherwise: {text}", f"それ以外: {text}") if len(rule["cases"]) > 1 else text
