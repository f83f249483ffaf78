"""`taishin diff` of two records: the inputs that changed, and what they moved."""

from taishin.reports.terminal.diff import write_changes
from taishin.reports.terminal.effects import write_moves, write_verdicts
from taishin.reports.terminal.notes import write_warnings
from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.changes import CARRIED, input_value
from taishin.reports.wording.numbers import digits_apart
from taishin.reports.wording.page import Json, Styled

MOST_INPUTS = 60


def write_record_diff(page: TextPage, diff: Json) -> None:
    page.terms = diff["terms"]
    names = [page.say("old", "旧"), page.say("new", "新")]
    for name, side in zip(names, (diff["old"], diff["new"]), strict=True):
        about = (side["file"], side["edition"], f"taishin {side['made_by']}", side["timestamp"])
        page.item(Styled(f"{name}:", "bold"), " | ".join(filter(None, about)), 0)
    write_verdicts(page, diff, names)
    if (boring := diff["old"]["boring"]) and boring != diff["boring"]:
        page.text(
            page.say(f"The old results are those of {boring}.", f"旧の結果は {boring} のもの。"), 2, "dim"
        )
    write_warnings(page, diff["warnings"])
    _inputs(page, diff["inputs"])
    _carried_answers(page, diff["carried_answers"])
    write_moves(page, diff, names, page.say("Results that move", "結果の変化"))
    for other in diff["other_borings"]:
        own = {"effects": other["effects"], **{s: {"rows": other[f"{s}_rows"]} for s in ("old", "new")}}
        heading = page.say(f"Results that move at {other['boring']}", f"{other['boring']} の結果の変化")
        write_moves(page, {**diff, **own}, names, heading)
    if not diff["changes"]:
        page.blank()
        page.text(page.say("The rules are the same in both.", "ルールは新旧で同一である。"))
    write_changes(page, diff, names)


def _inputs(page: TextPage, inputs: list[Json]) -> None:
    page.heading(page.say("Inputs that changed", "入力値の変更") + phrases.aside(page, str(len(inputs))))
    if not inputs:
        page.text(page.say("None.", "なし。"), 2)
    shown = inputs if page.everything else sorted(inputs, key=lambda each: not each["moved"])[:MOST_INPUTS]
    for change in shown:
        digits = digits_apart([change["old"], change["new"]])
        old, new = (input_value(page, change[side], change["unit"], digits) for side in ("old", "new"))
        path = " ".join(filter(None, (change["boring"], change["path"])))
        page.item(Styled(f"{path}:", "bold"), f"{old} -> {new}")
        count = len(change["moved"])
        about = (
            page.of(change["title"]),
            " -> ".join(dict.fromkeys(filter(None, (change["old_origin"], change["new_origin"])))),
            page.say(f"results moved: {count}", f"変化した結果 {count} 件") if count else "",
        )
        page.text(" | ".join(filter(None, about)), 4, "dim")
    if rest := len(inputs) - len(shown):
        page.text(page.say(f"and {rest} more (--all)", f"ほか {rest} 件（--all で表示）"), 2, "dim")


def _carried_answers(page: TextPage, answers: list[Json]) -> None:
    if answers:
        title = page.say("Answers carried over changed inputs", "入力の変更後も引き継がれた判断")
        page.heading(title + phrases.aside(page, str(len(answers))), "yellow")
    for answer in answers:
        page.text(page.of(answer["title"]) + phrases.aside(page, answer["id"]), 2, "bold")
        said = phrases.value_of(page, answer["decision"]) + phrases.aside(page, answer["name"])
        page.item(page.say("Recorded:", "判断:"), f"{said}: {answer['reason']}", 4)
        page.item(
            page.say("Changed:", "変更:"), ", ".join(phrases.grouped_paths(answer["changed_inputs"])), 4
        )
        page.text(page.say(*CARRIED[answer["state"]]), 4, "yellow")
