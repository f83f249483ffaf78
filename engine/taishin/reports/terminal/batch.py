"""A batch on the terminal: the head of the ranking, and what lies behind it."""

from collections import Counter
from collections.abc import Sequence
from typing import TypeVar

from taishin.reports.terminal.notes import write_legend
from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.batch import BatchWords
from taishin.reports.wording.page import Json, Styled

MOST_FACILITIES = 30
MOST_NOTES = 8

_Item = TypeVar("_Item")


def write_batch(page: TextPage, overview: Json) -> None:
    words, say = BatchWords(page, overview), page.say
    page.heading(say("Screening of ", "一括照査: ") + overview["inventory"])
    page.table([[label, text] for label, text in words.tally()])
    if words.ranked:
        _ranking(page, words)
    _listing(
        page,
        say("Rows that could not be evaluated", "評価できなかった行"),
        [[Styled(facility["name"], "red"), words.error(facility)] for facility in words.bad],
        most=MOST_FACILITIES,
    )
    count = say("Facilities", "施設数")
    causes = [[words.clause(key), words.title(key), key, f"{n:,}"] for key, n in words.causes.items()]
    _listing(
        page,
        say("Clauses responsible", "原因の条項"),
        causes,
        [say("Clause", "条項"), say("Rule", "ルール"), "ID", count],
        MOST_FACILITIES,
    )
    missing = [[path, words.input_title(path), f"{n:,}"] for path, n in words.missing.items()]
    _listing(
        page,
        say("Input that verdicts wait for", "判定に不足している入力"),
        missing,
        [say("Key", "キー"), say("Item", "項目"), count],
    )
    assumptions = [[text, f"{n:,}"] for text, n in words.assumptions.items()]
    _listing(page, say("Assumptions", "仮定"), assumptions, [say("Assumption", "仮定"), count])
    warnings = [[own["name"], page.of(warning)] for own in words.ranked for warning in own["warnings"]]
    said = {text for _, text in warnings}
    warnings += [["", text] for text in map(page.of, overview["warnings"]) if text not in said]
    _listing(page, say("Warnings", "注意"), warnings)


def _ranking(page: TextPage, words: BatchWords) -> None:
    say = page.say
    shown = words.ranked if page.everything else words.ranked[:MOST_FACILITIES]
    # What is newly required has long names that most facilities share, so it is lettered.
    demands = Counter(demand for facility in shown for demand in _also_worse(words, facility))
    letters = {demand: _letter(at) for at, (demand, _) in enumerate(demands.most_common())}
    headers = ["#", say("Name", "施設名"), *map(words.edition, words.editions)]
    headers += [words.symbol(words.lead) if words.lead else "", say("Ratio", "比")]
    headers += [say("Also", "ほか"), say("Fails", "不適合"), say("Clause", "原因")]
    page.heading(say("Ranking", "順位"))
    page.table([_row(words, facility, letters) for facility in shown], headers, {0}, indent=0, keys=2)
    _left_out(page, shown, words.ranked)
    page.blank()
    for demand, letter in letters.items():
        page.item(f"{letter})", demand, 0)
    if any(facility["warnings"] for facility in shown):
        doubt = say("! The facility has a warning, listed below.", "! 注意のある施設（内容は後掲）")
        page.text(doubt, style="yellow")
    if words.compares:
        key = say(
            "Also: what else got worse; ? where a result is open in either edition. "
            "Fails: checks that newly fail.",
            "ほか: その他の悪化（? は未確定で比較できない項目あり）  不適合: 新たに不適合となった照査の数",
        )
        page.text(key, style="dim")
    marks = {
        mark for f in shown for own in f["editions"].values() for mark in own["rests_on"].get(words.lead, ())
    }
    write_legend(page, [dict.fromkeys(marks, True)])
    page.text(words.order(), style="dim")


def _row(words: BatchWords, facility: Json, letters: dict[str, str]) -> list[Cell]:
    page, lead, change = words.page, words.lead, facility["change"]
    sides = list(facility["editions"].values())
    values = " -> ".join(words.value({**own, "rests_on": {}}, lead) for own in sides) if lead else ""
    marks = {mark: True for own in sides for mark in own["rests_on"].get(lead, ())}
    if lead and all(own["values"].get(lead) is None for own in sides):
        values, marks = words.value(sides[-1], lead), {}
    others = ",".join(sorted(letters[text] for text in _also_worse(words, facility)))
    ratio = words.ratio(facility, lead)
    clauses = dict.fromkeys(
        phrases.section_of(words.rules[key]["clause"]) for key in words.causes_of(facility)
    )
    return [
        Styled(f"! {facility['rank']}", "yellow") if facility["warnings"] else str(facility["rank"]),
        facility["name"],
        *(phrases.status(page, own["verdict"]) for own in sides),
        f"{values} {phrases.marks_of(page, marks)}".rstrip(),
        "" if ratio is None else f"{ratio:.2f}",
        ",".join(filter(None, [others, "?" if change and change["unknown"] else ""])),
        str(len(words.titles(facility, "newly_failed")) or ""),
        " ".join([*clauses][: None if page.everything else 1]),
    ]


def _also_worse(words: BatchWords, facility: Json) -> list[str]:
    worse = facility["change"]["worse"] if facility["change"] else ()
    rises = words.page.say("rises", "増加")
    return [
        *words.demands(facility),
        *(f"{words.title(key)}: {rises}" for key in words.numbers[1:] if key in worse),
    ]


def _letter(number: int) -> str:
    return chr(ord("a") + number % 26) * (number // 26 + 1)


def _listing(
    page: TextPage,
    title: str,
    rows: Sequence[Sequence[Cell]],
    headers: Sequence[str] = (),
    most: int = MOST_NOTES,
) -> None:
    if rows:
        shown = rows if page.everything else rows[:most]
        page.heading(title + phrases.aside(page, f"{len(rows):,}"))
        page.table(shown, headers, {len(headers) - 1})
        _left_out(page, shown, rows)


def _left_out(page: TextPage, shown: Sequence[_Item], everything: Sequence[_Item]) -> None:
    if more := len(everything) - len(shown):
        text = page.say(f"{more:,} more; --all shows them.", f"ほか {more:,} 件は --all で表示する。")
        page.text(text, 2, "yellow")
