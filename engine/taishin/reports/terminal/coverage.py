"""`taishin rules list --coverage`."""

from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.outline import TREATMENTS
from taishin.reports.wording.page import Json, Styled

_RULES_SHOWN = 4
_NUMBER_WIDTH, _TREATMENT_WIDTH = 11, 11


def write_coverage(page: TextPage, coverage: Json) -> None:
    page.text(f"{page.of(coverage['edition_title'])} [{coverage['edition']}]", style="bold")
    counts = [
        page.say(f"{count} {TREATMENTS[name][0]}", f"{TREATMENTS[name][1]} {count} 件")
        for name, count in coverage["counts"].items()
    ]
    page.text(page.say("Clauses and tables: ", "条項と表: ") + phrases.listed(page, counts))
    if coverage["findings"]:
        page.heading(page.say("The list and the rules disagree", "一覧とルールの不一致"), "red")
        for finding in coverage["findings"]:
            page.item(_number(page, finding["clause"]), page.of(finding["problem"]))
    page.heading(page.say("Coverage", "条項ごとの扱い"))
    for entry in coverage["clauses"]:
        page.table(_rows(page, entry), widths=[_NUMBER_WIDTH, _TREATMENT_WIDTH, 0], indent=0)
    if not page.everything:
        page.blank()
        page.text(page.say("--all names every rule.", "すべてのルールは --all で表示する。"), style="dim")


def _rows(page: TextPage, entry: Json) -> list[list[Cell]]:
    style = "bold" if entry["heading"] else ""
    treatment = "" if entry["heading"] else page.say(*TREATMENTS[entry["treatment"]])
    # Checks and questions come first, and working steps last.
    ranked = sorted(
        entry["rules"], key=lambda rule: (rule["kind"] not in ("check", "question"), rule["detail"])
    )
    names = [rule["id"] for rule in ranked]
    if not page.everything and (more := len(names) - _RULES_SHOWN) > 0:
        names[_RULES_SHOWN:] = [page.say(f"and {more} more", f"ほか {more} 件")]
    rows: list[list[Cell]] = [
        [Styled(_number(page, entry["clause"]), style), treatment, Styled(page.of(entry["title"]), style)]
    ]
    for line in filter(None, (page.of(entry["note"]), ", ".join(names))):
        rows.append(["", "", Styled(line, "dim")])
    return rows


def _number(page: TextPage, number: str) -> str:
    return page.say(number, number.replace("table ", "表"))
