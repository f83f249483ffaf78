"""`taishin rules list`, `show` and `test`."""

from itertools import groupby

from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.page import Json, Styled

_LABEL_WIDTH = 13


def write_list(page: TextPage, listing: Json) -> None:
    page.heading(page.say("Editions", "使える版"))
    page.table([[Styled(each["edition"], "bold"), page.of(each["title"])] for each in listing["editions"]])
    rules = [rule for rule in listing["rules"] if page.everything or not rule["detail"]]
    page.heading(page.say(f"Rules of {listing['edition']}", f"{listing['edition']} のルール"))
    id_width = min(max((len(rule["id"]) for rule in rules), default=1), page.width * 2 // 5)
    for section, own in groupby(rules, lambda rule: phrases.section_of(rule["clause"])):
        page.text(section, style="bold")
        rows: list[list[Cell]] = [
            [
                rule["id"],
                phrases.title_of(page, rule),
                Styled(page.say(rule["kind"], outline.KINDS[rule["kind"]]), "dim"),
            ]
            for rule in own
        ]
        page.table(rows, widths=[id_width, 0, 8])
    page.blank()
    text = page.say("`taishin rules show ID` prints a rule.", "内容は taishin rules show ID で表示できる。")
    if hidden := len(listing["rules"]) - len(rules):
        text += page.say(
            f" --all adds {hidden} working steps.", f"途中の計算 {hidden} 件は --all で表示する。"
        )
    page.text(text, style="dim")


def write_rules(page: TextPage, listing: Json) -> None:
    page.terms = listing["terms"]
    page.text(f"{page.of(listing['edition_title'])} [{listing['edition']}]", style="dim")
    for rule in listing["rules"]:
        page.heading(phrases.title_of(page, rule) + phrases.aside(page, rule["id"]))
        for key in outline.LABELS:
            if key not in ("title", "symbol", "kind"):
                _aspect(page, outline.label_of(page, key), outline.lines_of(page, rule, key))
            if key == "table" and rule["table"]:
                write_table(page, rule["id"], rule["table"], 4)
        _aspect(
            page,
            page.say("Case notes", "場合の注記"),
            [page.of(c["note"]) for c in rule["cases"] if c["note"]],
        )
        _aspect(page, page.say("Why changed", "改定理由"), [page.of(rule["why"])] if rule["why"] else [])
        _aspect(page, page.say("Uses", "参照"), [", ".join(rule["depends_on"])] if rule["depends_on"] else [])
        _aspect(page, page.say("Written in", "定義元"), [rule["origin"]])
        if len(listing["rules"]) == 1:
            _aspect(
                page,
                page.say("Examples", "計算例"),
                [outline.example_of(example) for example in rule["examples"]],
            )


def write_tests(page: TextPage, tests: Json) -> None:
    rows: list[list[Cell]] = [
        [
            each["edition"],
            str(each["examples"]),
            str(each["examples"] - each["failed"]),
            Styled(str(each["failed"]), "bold red" if each["failed"] else "green"),
        ]
        for each in tests["editions"]
    ]
    headers = [("Edition", "版"), ("Examples", "計算例"), ("Passed", "一致"), ("Failed", "不一致")]
    page.table(rows, [page.say(*header) for header in headers], {1, 2, 3}, 0)
    for each in tests["editions"]:
        if count := each["superseded"]:
            en = f"{each['edition']}: inherited examples that its changes supersede: {count}"
            ja = f"{each['edition']}: この版の変更で結果が変わる継承元の計算例 {count} 件は除いた。"
            page.text(page.say(en, ja), style="dim")
    for finding in tests["findings"]:
        page.blank()
        example = page.say(f"example {finding['example']}", f"計算例 {finding['example']}")
        page.text(f"{finding['edition']} {finding['id']}, {example}", style="bold")
        page.code([finding["place"]], 2)
        page.text(page.of(finding["problem"]), 2)


def write_table(page: TextPage, rule_id: str, table: Json, indent: int) -> None:
    headers = [
        phrases.field_text(page, rule_id, name)
        + phrases.aside(page, phrases.unit_of(table["units"].get(name)))
        for name in table["columns"]
    ]
    rows = [[outline.cell_of(page, cell) for cell in row] for row in table["rows"]]
    page.table(rows, headers, indent=indent, keys=table["keys"])


def _aspect(page: TextPage, label: str, lines: list[str]) -> None:
    for position, line in enumerate(lines):
        lead = Styled("" if position else label, "dim")
        if len(lines) > 1:
            page.table([[lead, Styled("-", "dim"), line]], widths=[_LABEL_WIDTH - 2, 1, 0])
        else:
            page.item(lead, line, 2, _LABEL_WIDTH)
