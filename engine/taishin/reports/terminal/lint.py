"""`taishin rules lint`."""

from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording.page import Json

MOST_UNPROVED = 10


def write_lint(page: TextPage, lint: Json) -> None:
    findings, unproved = lint["findings"], lint["unproved"]
    if findings:
        page.heading(page.say("Findings", "指摘"), "red")
        _entries(page, findings)
    if unproved:
        page.heading(page.say("Could not be proved", "証明できなかった事項"))
        _entries(page, unproved if page.everything else unproved[:MOST_UNPROVED])
        if not page.everything and (more := len(unproved) - MOST_UNPROVED) > 0:
            page.text(
                page.say(f"--all shows {more} more.", f"残り {more} 件は --all で表示する。"), style="dim"
            )
    page.blank()
    for each in lint["editions"]:
        count = each["rules"]
        checked = page.say(f"{count} rules", f"ルール {count} 件")
        unread = page.say("not checked, since it does not load", "読み込めないため未検査")
        page.text(f"{each['edition']}: {unread if count is None else checked}", style="dim")
    en = f"Findings: {len(findings)}. Not proved: {len(unproved)}."
    ja = f"指摘 {len(findings)} 件、未証明 {len(unproved)} 件。"
    page.text(page.say(en, ja), style="bold red" if findings else "bold green")


def _entries(page: TextPage, entries: list[Json]) -> None:
    for entry in entries:
        page.code([f"{entry['place']}: {entry['id'] or entry['edition']} [{entry['kind']}]"], 0)
        page.text(page.of(entry["problem"]), 2)
