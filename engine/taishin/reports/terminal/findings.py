"""What failed, what deviates, what is out of range, and what the engineer must decide."""

import json
import re
from functools import partial

from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.letters import width_of
from taishin.reports.wording.numbers import digits_apart, number
from taishin.reports.wording.page import Json, Styled

MOST_ROWS = 8
_PLAIN_COMPARISON = re.compile(r"[^,']+ [<>]=? [^,']+")


def write_findings(page: TextPage, check: Json) -> None:
    judgements = {entry["id"]: entry for entry in check["judgements"]}
    for state, title in (
        ("fail", page.say("Failed", "不適合の項目")),
        ("deviation", page.say("Deviations", "原則・推奨からの逸脱")),
        ("out_of_range", page.say("Out of range", "適用範囲外の項目")),
    ):
        found = {
            rule_id: result
            for rule_id, result in check["results"].items()
            if result["status"] == state and (state != "out_of_range" or result["force"])
        }
        if found:
            page.heading(title + phrases.aside(page, str(len(found))), phrases.status(page, state).style)
        for position, rule_id in enumerate(sorted(found, key=partial(_urgency, check))):
            if position:
                page.blank()
            _finding(page, check, rule_id, judgements.get(rule_id))
        departures = [
            judgements[key] for key in found if key in judgements and found[key]["force"] == "standard"
        ]
        if state == "fail" and departures:
            page.blank()
            advice = page.say(
                "A departure from a standard can be accepted, and is then shown as a deviation. "
                "To accept one, fill in its entry in the project file:",
                "「原則」の項目は、判断者と理由を記録すれば逸脱として扱える。"
                "認める項目について、プロジェクトファイルに次を記入する。",
            )
            page.text(advice, 2)
            _answer_form(page, check, departures)


def _urgency(check: Json, rule_id: str) -> tuple[bool, float]:
    """Required checks lead, and among them the one whose worst row misses by most."""
    misses = (check["worked"].get(rule_id) or {}).get("misses")
    return check["results"][rule_id]["force"] != "required", -misses[0]["excess"] if misses else 0


def write_questions(page: TextPage, check: Json) -> None:
    results = check["results"]
    asked = [entry for entry in check["judgements"] if entry["id"] in results[entry["id"]]["awaiting"]]
    # A case can call for judgement with no question to answer; it is shown where it arises.
    stopped = [
        rule_id
        for rule_id, result in results.items()
        if rule_id in result["awaiting"] and all(rule_id != entry["id"] for entry in asked)
    ]
    if asked or stopped:
        count = phrases.aside(page, str(len(asked) + len(stopped)))
        page.heading(page.say("Awaiting your judgement", "技術者の判断を要する事項") + count, "yellow")
    for rule_id in stopped:
        _finding(page, check, rule_id, None)
        page.blank()
    for entry in asked:
        _finding(page, check, entry["id"], entry)
        page.blank()
    if asked:
        page.text(page.say("Answer in the project file:", "プロジェクトファイルに次を記入する。"), 2)
        _answer_form(page, check, asked)
    answered = [
        entry
        for entry in check["judgements"]
        if entry["answers"] and results[entry["id"]]["status"] in ("computed", "pass") and entry["question"]
    ]
    if answered:
        page.heading(page.say("Judgements recorded", "記録された判断"))
    for entry in answered:
        _finding(page, check, entry["id"], entry)


def _finding(page: TextPage, check: Json, rule_id: str, judgement: Json | None) -> None:
    result = check["results"][rule_id]
    page.text(f"{page.of(result['title'])} {phrases.marks_of(page, result)}", 2, "bold")
    about = [phrases.clause_of(page, result["clause"]), phrases.force(page, result["force"]), rule_id]
    page.text(" | ".join(filter(None, about)), 4, "dim")
    if judgement and judgement["question"]:
        page.text(page.of(judgement["question"]), 4)
    worked = check["worked"].get(rule_id)
    if result["for"]:
        _rows(page, check, result, worked["misses"] if worked else [])
    if worked:
        _comparison(page, worked)
    for words in (*result["reasons"], *result["notes"]):
        page.text(page.of(words), 4)
    for answer in judgement["answers"] if judgement else ():
        decision = phrases.value_of(page, answer["decision"])
        text = f"{decision}{phrases.aside(page, answer.get('name') or '')}: {answer.get('reason') or ''}"
        page.item(page.say("Recorded:", "判断:"), text, 4)
        if answer["stale"]:
            stale = page.say(
                "That was decided for other inputs and no longer counts. Review it, then update its basis.",
                "この判断は変更前の入力に対するもので、無効である。見直したうえで basis を更新すること。",
            )
            page.text(stale, 4, "yellow")
        elif judgement and not answer["basis"]:
            page.text(phrases.untied(page, judgement["basis"]), 4, "yellow")


def _rows(page: TextPage, check: Json, result: Json, misses: list[Json]) -> None:
    scope = result["for"]
    rows = [miss["row"] for miss in misses] or [
        row for row, state in enumerate(result["row_statuses"], 1) if state == result["status"]
    ]
    shown = rows if page.everything else rows[:MOST_ROWS]
    names = [f"#{row} {phrases.row_name(page, check['rows'], scope, row - 1)}".rstrip() for row in shown]
    rest = len(rows) - len(shown)
    more = [page.say(f"and {rest} more", f"ほか {rest} 件")] if rest else []
    title = page.of(check["rows"][scope]["title"])
    if len(misses) > 1 and misses[0]["sides"]:
        page.text(page.say(f"{title}, worst first:", f"{title}（厳しい順）:"), 4)
        table: list[list[Cell]] = [[name, _sides(miss)] for name, miss in zip(names, misses, strict=False)]
        page.table(table + [[text, ""] for text in more], indent=6)
    elif names:
        page.item(f"{title}:", phrases.listed(page, names + more), 4)
    if len(misses) > 1:
        page.text(page.say(f"In #{rows[0]}:", f"#{rows[0]} の場合:"), 4)


def _sides(miss: Json) -> Styled:
    if not miss["sides"]:
        return Styled("")
    left, sign, right = miss["sides"]
    digits = digits_apart([left, right])
    return Styled(f"{number(left, digits)} {sign} {number(right, digits)}", "bold")


def _comparison(page: TextPage, worked: Json) -> None:
    formula = worked["formula"] or ""
    compares = _PLAIN_COMPARISON.fullmatch(formula)
    # What only chose the case is no side of the comparison.
    named = [
        each for each in worked["operands"] if compares and each["name"] in re.findall(r"[\w.]+", formula)
    ]
    operands = sorted(named or worked["operands"], key=lambda operand: not operand["declared"])
    digits = digits_apart([operand["value"] for operand in operands])
    against = any(operand["declared"] for operand in operands)
    declared, required = page.say("declared", "入力値"), page.say("by the rules", "規定値")
    rows: list[list[Cell]] = [
        [
            Styled((declared if operand["declared"] else required) if against else "", "dim"),
            operand["name"] if operand["declared"] else phrases.title_of(page, operand),
            Styled(phrases.value_of(page, operand["value"], operand["unit"], digits), "bold"),
        ]
        for operand in operands
        if against or not isinstance(operand["value"], bool) or (named and _stands_against(operand, formula))
    ]
    page.table(rows, indent=4)
    if compares:
        label = Styled(page.say("must hold", "照査式"), "dim")
        page.item(label, formula, 4, width_of(required) + 2 if against else 0)


def _stands_against(flag: Json, formula: str) -> bool:
    return bool(flag["value"]) == bool(re.search(rf"\bnot {re.escape(flag['name'])}\b", formula))


def _answer_form(page: TextPage, check: Json, entries: list[Json]) -> None:
    """What only the engineer can supply is left blank, so that pasting it decides nothing."""
    lines = ["judgements:"]
    for entry in entries:
        result = check["results"][entry["id"]]
        options = " | ".join(o if isinstance(o, str) else json.dumps(o) for o in entry["options"])
        lines += [
            f"  {entry['id']}:",
            "    decision: accept" if result["kind"] == "check" else f"    decision:  # {options}",
            f"    name:      # {page.say('who decides', '判断者')}",
            f"    reason:    # {page.say('why', '理由')}",
            f"    basis: '{entry['basis']}'",
        ]
        if result["for"]:
            rows = [row for row, state in enumerate(result["row_statuses"], 1) if state == result["status"]]
            if rows and not check["rows"][result["for"]]["within"]:
                lines.append(f"    rows: {rows}")
    page.code(lines)
