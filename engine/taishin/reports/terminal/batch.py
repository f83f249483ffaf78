"""A batch on the terminal: the head of the ranking, and what lies behind it."""

from collections import Counter
from collections.abc import Sequence
from typing import TypeVar

from taishin.reports.batch_words import BatchWords
from taishin.reports.terminal import phrases
from taishin.reports.terminal.page import Cell, Json, Page, Styled

MOST_FACILITIES = 30
MOST_NOTES = 8

_Item = TypeVar("_Item")


def write_batch(page: Page, overview: Json) -> None:
    words, say = BatchWords(page, overview), page.say
    page.heading(say("Screening of ", "一括照査: ") + overview["inventory"])
    page.table([[label, text] for label, text in words.tally()])
    if words.ranked:
        _ranking(words)
    _listing(
        page,
        say("Rows that could not be evaluated", "評価できなかった行"),
        [[Styled(facility["name"], "red"), words.error(facility)] for facility in words.bad],
        most=MOST_FACILITIES,
    )
    count = say("Facilities", "施設数")
    causes = [[words.clause(key), words.title(key), key, f"{n:,}"] for key, n in words.causes.items()]
    _listing(page, say("Clauses responsible", "原因の条項"), causes, ["", "", "", count], MOST_FACILITIES)
    missing = [[path, words.input_title(path), f"{n:,}"] for path, n in words.missing.items()]
    _listing(page, say("Input that verdicts wait for", "判定に不足している入力"), missing, ["", "", count])
    assumptions = [[text, f"{n:,}"] for text, n in words.assumptions.items()]
    _listing(page, say("Assumptions", "仮定"), assumptions, ["", count])
    warnings = [["", page.of(warning)] for warning in overview["warnings"]]
    warnings += [[own["name"], page.of(warning)] for own in words.ranked for warning in own["warnings"]]
    _listing(page, say("Warnings", "注意"), warnings)


def _ranking(words: BatchWords) -> None:
    page, say = words.page, words.page.say
    shown = words.ranked if page.everything else words.ranked[:MOST_FACILITIES]
    # What is newly required has long names that most facilities share, so it is lettered.
    demands = Counter(demand for facility in shown for demand in words.demands(facility))
    letters = {demand: _letter(at) for at, (demand, _) in enumerate(demands.most_common())}
    headers = ["#", say("Name", "施設名"), *map(words.edition, words.editions)]
    headers += [words.symbol(words.lead) if words.lead else "", say("Ratio", "比")]
    headers += [say("Also worse", "その他の悪化"), say("Clause", "原因の条項")]
    page.heading(say("Ranking", "順位"))
    page.table([_row(words, facility, letters) for facility in shown], headers, {0}, indent=0, keys=2)
    _left_out(page, shown, words.ranked)
    page.blank()
    for demand, letter in letters.items():
        page.item(f"{letter})", demand, 0)
    marks = {mark for f in shown for own in f["editions"].values() for mark in own["rests_on"].get(words.lead, ())}
    phrases.write_legend(page, [dict.fromkeys(marks, True)])
    page.text(words.order(), style="dim")


def _row(words: BatchWords, facility: Json, letters: dict[str, str]) -> list[Cell]:
    page, lead, change = words.page, words.lead, facility["change"]
    sides = list(facility["editions"].values())
    values = " -> ".join(words.value({**own, "rests_on": {}}, lead) for own in sides) if lead else ""
    marks = {mark: True for own in sides for mark in own["rests_on"].get(lead, ())}
    if lead and all(own["values"].get(lead) is None for own in sides):
        values, marks = words.value(sides[-1], lead), {}
    others = [",".join(sorted(letters[demand] for demand in words.demands(facility)))]
    if change:
        others += [words.symbol(key) for key in change["worse"] if key in words.numbers[1:]]
        if failed := len(change["newly_failed"]):
            others.append(page.say(f"{failed} failed", f"不適合 {failed}"))
        if change["trend"] == "unknown":
            others.append(words.trend("unknown").text)
    ratio = words.ratio(facility, lead)
    clauses = dict.fromkeys(phrases.section_of(words.rules[key]["clause"]) for key in words.causes_of(facility))
    return [
        str(facility["rank"]),
        facility["name"],
        *(phrases.status(page, own["verdict"]) for own in sides),
        f"{values} {phrases.marks_of(page, marks)}".rstrip(),
        "" if ratio is None else f"{ratio:.2f}",
        " ".join(filter(None, others)),
        " ".join([*clauses][: None if page.everything else 1]),
    ]


def _letter(number: int) -> str:
    return chr(ord("a") + number % 26) * (number // 26 + 1)


def _listing(
    page: Page, title: str, rows: Sequence[Sequence[Cell]], headers: Sequence[str] = (), most: int = MOST_NOTES
) -> None:
    if rows:
        shown = rows if page.everything else rows[:most]
        page.heading(title + phrases.aside(page, f"{len(rows):,}"))
        page.table(shown, headers, {len(headers) - 1})
        _left_out(page, shown, rows)


def _left_out(page: Page, shown: Sequence[_Item], everything: Sequence[_Item]) -> None:
    if more := len(everything) - len(shown):
        text = page.say(f"{more:,} more; --all shows them.", f"ほか {more:,} 件は --all で表示する。")
        page.text(text, 2, "yellow")
