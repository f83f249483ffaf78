"""The results of a project that move between two editions, under the changes that moved them."""

import re
from typing import Any

from taishin.reports.terminal.notes import write_legend, write_warnings
from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.changes import SIDES, concern_of, ratio_of, side_of
from taishin.reports.wording.numbers import column, is_number
from taishin.reports.wording.page import Json, Styled

MOST_ROWS = 40


def write_effects(page: TextPage, diff: Json, names: list[str]) -> None:
    write_verdicts(page, diff, names)
    write_moves(page, diff, names, page.say("Results that move", "結果の変化"))
    if not diff.get("related", True):
        en = "Only results that both rulebooks have are compared. Each verdict also rests on its own checks."
        ja = "両方の基準にある結果だけを比較した。判定には各基準に固有の照査も含まれる。"
        page.text(page.say(en, ja), style="dim")
    write_warnings(page, diff["warnings"])


def write_recap(page: TextPage, diff: Json, names: list[str]) -> None:
    """The verdicts and the headline results again, with their causes."""
    page.heading(page.say("In short", "まとめ"))
    rows: list[list[Cell]] = [
        [page.say("Verdict", "判定"), *(phrases.status(page, diff[s]["verdict"]) for s in SIDES), ""]
    ]
    rows += [
        [phrases.title_of(page, e), *(side_of(page, e, side) for side in SIDES), ", ".join(e["caused_by"])]
        for e in diff["effects"]
        if e["id"] in diff["headline"]
    ]
    page.table(rows, ["", *names, page.say("Caused by", "原因")])


def write_moves(page: TextPage, diff: Json, names: list[str], heading: str) -> None:
    both = [effect for effect in diff["effects"] if effect["old_status"] and effect["new_status"]]
    both.sort(key=lambda effect: concern_of(effect, diff["headline"]))
    groups: dict[tuple[str, ...], list[Json]] = {}
    for effect in both:
        groups.setdefault(tuple(effect["caused_by"]), []).append(effect)
    page.heading(heading + phrases.aside(page, str(len(both))))
    if not both:
        page.text(page.say("No result that both sides have moves.", "両方にある結果に変化はない。"), 2)
    changes, told = {change["id"]: change for change in diff["changes"]}, set[str]()
    for causes, effects in groups.items():
        _moves(page, diff, effects, names)
        if inputs := phrases.grouped_paths(cause for cause in causes if cause not in changes):
            page.item(Styled(page.say("caused by", "原因"), "cyan"), ", ".join(inputs), 4)
        for cause in filter(changes.__contains__, causes):
            _cause(page, changes[cause], told, None if diff.get("related", True) else names)
        page.blank()
    write_legend(page, both)
    for side, other, name in (("new", "old", names[1]), ("old", "new", names[0])):
        alone = [effect for effect in diff["effects"] if not effect[f"{other}_status"]]
        if alone:
            title = page.say(f"Results only in {name}", f"{name} のみの結果")
            page.heading(title + phrases.aside(page, str(len(alone))))
        page.table(
            [[phrases.title_of(page, e), side_of(page, e, side), Styled(e["id"], "dim")] for e in alone]
        )


def write_verdicts(page: TextPage, diff: Json, names: list[str]) -> None:
    page.blank()
    page.text(diff["name"] or "", style="bold")
    rows: list[list[Cell]] = [
        [page.say("Verdict", "判定"), *(phrases.status(page, diff[s]["verdict"]) for s in SIDES)]
    ]
    verdicts = [{boring["name"]: boring["verdict"] for boring in diff[side]["borings"]} for side in SIDES]
    for name in verdicts[1] | verdicts[0]:
        rows.append([name, *(phrases.status(page, own[name]) if name in own else "-" for own in verdicts)])
    for effect in diff["effects"]:
        if effect["id"] in diff["headline"]:
            rows.append([phrases.title_of(page, effect), *(side_of(page, effect, side) for side in SIDES)])
    page.table(rows, ["", *names])
    if boring := diff["boring"]:
        page.text(
            page.say(f"The results are those of boring {boring}.", f"結果は {boring} のもの。"), 2, "dim"
        )
    if "incomplete" in (diff["old"]["verdict"], diff["new"]["verdict"]):
        text = page.say(
            "`taishin check` names what is missing.", "不足している入力は taishin check で確認できる。"
        )
        page.text(text, 2, "dim")


def _moves(page: TextPage, diff: Json, effects: list[Json], names: list[str]) -> None:
    for effect in effects:
        title = f"{phrases.title_of(page, effect)}{phrases.aside(page, effect['id'])}"
        marks = phrases.marks_of(page, effect)
        labels = [diff[side]["rows"].get(effect["for"], {}).get("labels") for side in SIDES]
        if effect["for"] and effect["old"] and effect["new"]:
            rows = diff["new"]["rows"]
            paired = (effect, rows) if labels[0] == labels[1] else _by_label(effect, rows, *labels)
            if paired:
                page.text(f"{title} {marks}", 2)
                _rows(page, paired[1], paired[0], names)
                continue
        old, new = (side_of(page, effect, side) for side in SIDES)
        if old == new and effect["for"]:
            new = Styled(new.text + phrases.aside(page, page.say("other rows", "行が異なる")), new.style)
        if (
            isinstance(effect["old"], list)
            and isinstance(effect["new"], list)
            and len(old.text + new.text) > 120
        ):
            move = _difference(page, effect["old"], effect["new"]) or f"{old.text} -> {new.text}"
        else:
            move = f"{old.text} -> {new.text}{phrases.aside(page, ratio_of(effect['old'], effect['new']))}"
        page.table([[title, Styled(f"{move} {marks}".rstrip(), new.style)]], widths=[page.width * 3 // 5, 0])


def _by_label(effect: Json, rows: Json, old: Any, new: Any) -> tuple[Json, Json] | None:
    """Sides with different rows, where numbers such as depths label them, spread over the rows of both."""
    if not all(own and all(map(is_number, own)) and len(set(own)) == len(own) for own in (old, new)):
        return None
    if all(is_number(v) and abs(v - label) < 0.01 for v, label in zip(effect["new"], new, strict=False)):
        return None  # the result is the label itself
    labels, scope = sorted({*old, *new}), effect["for"]
    spread = {
        side: list(map(dict(zip(own, effect[side], strict=False)).get, labels))
        for side, own in zip(SIDES, (old, new), strict=True)
    }
    return effect | spread, rows | {scope: rows[scope] | {"labels": labels}}


def _difference(page: TextPage, old: list[Any], new: list[Any]) -> str:
    """Of two long lists of words, what came and went."""
    if not all(isinstance(item, str) for item in (*old, *new)):
        return ""
    came, went = [item for item in new if item not in old], [item for item in old if item not in new]
    parts = ((page.say("adds", "追加"), came), (page.say("drops", "削除"), went))
    return "; ".join(f"{label}: {phrases.value_of(page, items)}" for label, items in parts if items)


def _rows(page: TextPage, rows: Json, effect: Json, names: list[str]) -> None:
    scope = effect["for"]
    moved = [
        row for row, pair in enumerate(zip(effect["old"], effect["new"], strict=False)) if pair[0] != pair[1]
    ]
    shown = moved if page.everything else moved[:MOST_ROWS]

    def cells(side: str) -> list[Cell]:
        values = [effect[side][row] for row in shown]
        if effect["kind"] == "check":
            return ["-" if value is None else phrases.met(page, value) for value in values]
        return [text or phrases.value_of(page, v) for text, v in zip(column(values), values, strict=True)]

    labels = [phrases.row_name(page, rows, scope, row) or f"#{row + 1}" for row in shown]
    ratios = [ratio_of(effect["old"][row], effect["new"][row]) for row in shown]
    unit = phrases.aside(page, phrases.unit_of(effect["unit"]))
    headers = [page.of(rows[scope]["title"]), *(name + unit for name in names), page.say("Ratio", "比")]
    page.table(list(zip(labels, cells("old"), cells("new"), ratios, strict=True)), headers, {1, 2, 3}, 4)
    if effect["old_status"] != effect["new_status"]:
        page.text(" -> ".join(phrases.status(page, effect[f"{side}_status"]).text for side in SIDES), 4)
    if rest := len(moved) - len(shown):
        page.text(page.say(f"and {rest} more rows (--all)", f"ほか {rest} 行（--all で表示）"), 4, "dim")


def _cause(page: TextPage, change: Json, told: set[str], rulebooks: list[str] | None) -> None:
    """Between unrelated `rulebooks`, a clause number means nothing without its book."""
    label = Styled(page.say("caused by", "原因"), "cyan")
    where = f", {phrases.clause_of(page, change['clause'])}"
    if rulebooks:
        clauses = (
            f"{name} {phrases.clause_of(page, change[side]['clause'])}"
            for name, side in zip(rulebooks, SIDES, strict=True)
            if change[side]
        )
        where = _constants(page, change) + phrases.aside(page, "; ".join(clauses))
    page.item(label, f"{change['id']}: {page.of(change['title'])}{where}", 4)
    why = page.of(change["why"])
    if why not in told:
        told.add(why)
        page.text(why, 9 if page.language == "ja" else 14, "dim")


def _constants(page: TextPage, change: Json) -> str:
    """Both values of a rule that is a plain number on each side."""
    if not (change["old"] and change["new"]):
        return ""
    old, new = (" ".join(outline.lines_of(page, change[side], "cases")) for side in SIDES)
    if old == new or not all(re.fullmatch(r"-?[\d.]+( \S+)?", text) for text in (old, new)):
        return ""
    return f", {old} -> {new}"
