"""`taishin diff`: what moves for a project, then what changed, clause by clause."""

from collections import Counter
from difflib import SequenceMatcher
from itertools import zip_longest

from taishin.reports.terminal.effects import write_effects, write_recap
from taishin.reports.terminal.rules import write_table
from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.changes import KINDS, cells_of
from taishin.reports.wording.page import Json, Styled

MOST_CELLS = 30
ONE_SCREEN = 10  # changes; after more, the verdicts have scrolled away


def write_diff(page: TextPage, diff: Json) -> None:
    page.terms = diff["terms"]
    old, new = diff["old"]["edition"], diff["new"]["edition"]
    page.text(f"{old} -> {new}", style="bold")
    same_rulebook = old.partition("@")[0] == new.partition("@")[0]
    names = [name.partition("@")[2] if same_rulebook else name for name in (old, new)]
    counts = Counter(change["kind"] for change in diff["changes"])
    tally = [
        page.say(f"{counts[k]} {en}", f"{ja} {counts[k]} 件") for k, (en, ja, _) in KINDS.items() if counts[k]
    ]
    if not diff["related"]:
        tally = [
            page.say(f"{counts['changed']} in both that differ", f"共通で相違あり {counts['changed']} 件"),
            *(
                page.say(f"{counts[kind]} only in {name}", f"{name} のみ {counts[kind]} 件")
                for kind, name in zip(("removed", "added"), names, strict=True)
            ),
        ]
    page.text(
        page.say("Rules: ", "ルール: ") + (phrases.listed(page, tally) or page.say("no change", "変更なし"))
    )
    if "effects" in diff:
        write_effects(page, diff, names)
    if diff["related"] or page.everything:
        write_changes(page, diff, names)
    else:
        _shared_rules(page, diff, names)
    if "effects" in diff and len(diff["changes"]) > ONE_SCREEN:
        write_recap(page, diff, names)


def _shared_rules(page: TextPage, diff: Json, names: list[str]) -> None:
    """Unrelated rulebooks differ in nearly every rule, so only those that both have are worth a list."""
    changed = [change for change in diff["changes"] if change["kind"] == "changed"]
    if changed:
        heading = page.say("Rules in both that differ", "共通で内容が異なるルール")
        page.heading(heading + phrases.aside(page, str(len(changed))))
    if "effects" in diff:
        rows = [
            [
                phrases.title_of(page, change["new"]) + phrases.aside(page, change["id"]),
                *(phrases.clause_of(page, change[side]["clause"]) for side in ("old", "new")),
            ]
            for change in changed
        ]
        page.table(rows, [page.say("Rule", "ルール"), *names])
        page.blank()
    else:
        told: dict[str, str] = {}
        for change in changed:
            _change(page, change, names, told)
    en = "--all sets out every rule, with those that only one rulebook has."
    page.text(page.say(en, "--all で、一方にしかないものを含む全ルールの内容を表示する。"), style="dim")


def write_changes(page: TextPage, diff: Json, names: list[str]) -> None:
    substance = [change for change in diff["changes"] if change["kind"] in ("changed", "added", "removed")]
    if substance:
        page.heading(
            page.say("Changes of substance", "内容の変更") + phrases.aside(page, str(len(substance)))
        )
    told: dict[str, str] = {}
    for change in substance:
        _change(page, change, names, told)
    for kind in ("renumbered", "reworded"):
        _of_form(page, [change for change in diff["changes"] if change["kind"] == kind], names)


def _change(page: TextPage, change: Json, names: list[str], told: dict[str, str]) -> None:
    en, ja, style = KINDS[change["kind"]]
    old, new = change["old"], change["new"]
    title = f"{phrases.title_of(page, new or old)}{phrases.aside(page, change['id'])}"
    clause = phrases.clause_of(page, change["clause"])
    page.item(Styled(f"[{page.say(en, ja)}]", style), f"{clause}  {title}", 0, style="bold")
    if old and new:
        _side_by_side(page, change, names)
    else:
        rule = new or old
        for key in outline.BODY:
            if (
                key == "table"
                and rule["table"]
                and (page.everything or len(rule["table"]["rows"]) <= MOST_CELLS)
            ):
                write_table(page, change["id"], rule["table"], 4)
                continue
            for line in outline.lines_of(page, rule, key):
                page.item(f"{outline.label_of(page, key)}:" if key == "applies" else "|", line, 4)
    if why := page.of(change["why"]):
        source = change["why_from"] or told.setdefault(why, change["id"])
        text = why if source == change["id"] else page.say(f"see {source}", f"{source} を参照")
        page.item(Styled(page.say("Why:", "理由:"), "cyan"), text, 4)
    page.blank()


def _side_by_side(page: TextPage, change: Json, names: list[str]) -> None:
    old, new = change["old"], change["new"]
    rows: list[list[Styled]] = []
    for key in dict.fromkeys([*["clause"] * (old["clause"] != new["clause"]), *change["aspects"]]):
        before, after = outline.lines_of(page, old, key), outline.lines_of(page, new, key)
        if key == "table" and change["cells"] and before[1:] == after[1:]:
            continue
        for line, pair in enumerate(_aligned(before, after)):
            style = "dim" if pair[0] == pair[1] else ""
            label = "" if line else outline.label_of(page, key)
            mark = "" if len(before) + len(after) <= 2 else "=" if style else "*"
            rows.append([Styled(label, "dim"), Styled(mark, style), *(Styled(text, style) for text in pair)])
    half = (page.width - 21) // 2
    if all(len(row[2].text + row[3].text) < half and not row[1].text for row in rows):
        for label_cell, _, was, now in rows:
            page.item(Styled(f"{label_cell.text}:", "dim"), f"{was.text} -> {now.text}", 4)
    else:
        page.table(rows, ["", "", *names], indent=4, widths=[10, 1, half, half])
    _changed_cells(page, change, names)


def _aligned(before: list[str], after: list[str]) -> list[tuple[str, str]]:
    """Lines that both sides have stay level with each other."""
    pairs: list[tuple[str, str]] = []
    for _, start, end, new_start, new_end in SequenceMatcher(None, before, after, False).get_opcodes():
        pairs += zip_longest(before[start:end], after[new_start:new_end], fillvalue="-")
    return pairs


def _changed_cells(page: TextPage, change: Json, names: list[str]) -> None:
    cells = change["cells"] if page.everything else change["cells"][:MOST_CELLS]
    rows = [
        [
            outline.cell_of(page, cell["row"]),
            phrases.field_text(page, change["id"], cell["column"])
            if cell["column"]
            else page.say(*KINDS[cell["kind"]][:2]),
            *(cells_of(page, cell[side]) for side in ("old", "new")),
        ]
        for cell in cells
    ]
    page.table(rows, [page.say("Row", "行"), page.say("Column", "列"), *names], indent=4, keys=2)
    if rest := len(change["cells"]) - len(cells):
        page.text(page.say(f"and {rest} more cells (--all)", f"ほか {rest} 件（--all で表示）"), 4, "dim")


def _of_form(page: TextPage, changes: list[Json], names: list[str]) -> None:
    if not changes:
        return
    en, ja, _ = KINDS[changes[0]["kind"]]
    page.heading(page.say(f"Only {en}", f"{ja}のみ") + phrases.aside(page, str(len(changes))))
    groups: dict[tuple[str, ...], list[str]] = {}
    renumbered = changes[0]["kind"] == "renumbered"
    for change in changes:
        clauses = tuple(phrases.clause_of(page, change[side]["clause"]) for side in ("old", "new"))
        aspects = phrases.listed(page, (outline.label_of(page, key) for key in change["aspects"]))
        groups.setdefault(clauses if renumbered else (clauses[1], aspects), []).append(change["id"])
    headers = names if renumbered else [page.say("Clause", "条項"), page.say("In", "箇所")]
    page.table(
        [[*key, ", ".join(ids)] for key, ids in groups.items()], [*headers, page.say("Rules", "ルール")]
    )
