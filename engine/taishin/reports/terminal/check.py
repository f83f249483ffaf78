"""`taishin check`: the verdict, what stands in its way, what it rests on, and the values."""

from taishin.reports.terminal.findings import write_findings, write_questions
from taishin.reports.terminal.missing import write_missing
from taishin.reports.terminal.notes import write_assumptions, write_warnings
from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.terminal.values import write_values
from taishin.reports.wording import phrases
from taishin.reports.wording.page import Json, Styled
from taishin.reports.wording.results import rested_on, tally_of


def write_check(page: TextPage, check: Json) -> None:
    page.terms = check["terms"]
    _verdict(page, check)
    _borings(page, check)
    write_findings(page, check)
    write_missing(page, check)
    write_questions(page, check)
    write_warnings(page, check["warnings"])
    write_assumptions(page, check["assumptions"])
    _resting_on(page, check, "unverified", page.say("Unverified values", "未確認の値"))
    _resting_on(page, check, "overrides", page.say("Values supplied by the project", "指定値"))
    write_values(page, check)


def _verdict(page: TextPage, check: Json) -> None:
    verdict, results = phrases.status(page, check["verdict"]), check["results"]
    label = Styled(page.say(verdict.text.upper(), f"判定: {verdict.text}"), f"bold {verdict.style}")
    page.item(label, check["name"] or "", 0, style="bold")
    page.text(f"{page.of(check['edition_title'])} [{check['edition']}]", style="dim")
    page.text(tally_of(page, check))
    page.blank()
    headline = [results[rule_id] for rule_id in check["headline"] if rule_id in results]
    page.table(
        [
            [
                phrases.title_of(page, result),
                phrases.outcome(page, result["status"], result["value"], result["unit"]),
                Styled(phrases.marks_of(page, result), "dim"),
            ]
            for result in headline
            if result["status"] != "not_applicable"
        ]
    )


def _borings(page: TextPage, check: Json) -> None:
    if not check["borings"]:
        return
    results = check["results"]
    shown = [key for key in check["borings"][0]["values"] if key in results and not results[key]["for"]]
    rows: list[list[Cell]] = [
        [
            boring["name"] + phrases.aside(page, page.say("governs", "支配") * boring["governs"]),
            phrases.status(page, boring["verdict"]),
            *(phrases.value_of(page, boring["values"][key], results[key]["unit"]) for key in shown),
        ]
        for boring in check["borings"]
    ]
    titles = [phrases.symbol_of(results[key]) or page.of(results[key]["title"]) for key in shown]
    page.blank()
    page.table(rows, [page.say("Boring", "孔名"), page.say("Verdict", "判定"), *titles])
    for boring in check["borings"]:
        others = [
            key for key, state in boring["unmet"].items() if results.get(key, {}).get("status") != state
        ]
        if others:
            page.item(f"{boring['name']}:", page.say("also unmet: ", "この孔で未達: ") + ", ".join(others))
    name = check["boring"]
    page.text(
        page.say(
            f"The results shown are those of {name}; --boring NAME shows another.",
            f"表示は {name} の結果。他の孔は --boring 孔名 で表示できる。",
        ),
        2,
        "dim",
    )


def _resting_on(page: TextPage, check: Json, key: str, title: str) -> None:
    results = check["results"]
    subjects = rested_on(results, key)
    if not subjects:
        return
    page.heading(title + phrases.aside(page, str(len(subjects))))
    for subject in subjects:
        rule = results.get(subject)
        name = phrases.title_of(page, rule) if rule else page.of(check["titles"].get(subject))
        text = name + phrases.aside(page, subject) if name else subject
        if rule and not rule["for"] and rule["value"] is not None:
            text += f": {phrases.value_of(page, rule['value'], rule['unit'])}"
        page.item("-", text)
    if key == "unverified":
        advice = page.say(
            "Confirm each in its source. To use your own, give it under `overrides`, by its id.",
            "出典で確認すること。別の値を用いる場合は overrides にルール ID と値を書く。",
        )
        page.text(advice, 2, "dim")
