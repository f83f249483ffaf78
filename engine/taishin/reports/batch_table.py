"""A batch as one flat table in ranked order, with the rows that could not be evaluated last."""

from collections.abc import Callable, Iterator
from typing import Any

from taishin.reports.csv_table import csv_table
from taishin.reports.wording import phrases
from taishin.reports.wording.batch import BatchWords
from taishin.reports.wording.numbers import is_number
from taishin.reports.wording.page import Json, Page, Styled
from taishin.screening.result import BatchResult, overview_of

Column = tuple[str, Callable[[Json], Any]]  # a heading, and its cell for a facility
Joined = Callable[[list[str]], str]


def batch_csv(result: BatchResult, language: str) -> str:
    words = BatchWords(Page(language, 0, everything=True), overview_of(result))
    headers, rows = flat_table(words, "; ".join, "; ".join)
    return csv_table(headers, ([c.text if isinstance(c, Styled) else c for c in row] for row in rows))


def flat_table(
    words: BatchWords, missing: Joined, assumptions: Joined
) -> tuple[list[str], Iterator[list[Any]]]:
    """`missing` and `assumptions` put a facility's list of each into one cell."""
    page, say, shown = words.page, words.page.say, words.overview["shown"]
    columns: list[Column] = [
        (say("Change", "変化"), lambda f: words.trend(f["change"]["trend"]))
    ] * words.compares
    columns += _by_edition(
        words, say("Verdict", "判定"), lambda found: phrases.status(page, found["verdict"])
    )
    columns += [column for key in shown[:1] for column in _result(words, key)]
    if words.compares:
        columns += [
            (say("Newly required or found", "新たに必要・該当"), lambda f: "; ".join(words.demands(f))),
            (say("Not comparable", "比較できない項目"), lambda f: "; ".join(words.titles(f, "unknown"))),
            (say("Newly failed", "新たな不適合"), lambda f: "; ".join(words.titles(f, "newly_failed"))),
            (say("Newly open", "新たな未完了"), lambda f: "; ".join(words.titles(f, "newly_open"))),
            (
                say("Clause responsible", "原因の条項"),
                lambda f: "; ".join(f"{words.clause(key)} [{key}]" for key in words.causes_of(f)),
            ),
        ]
    columns += [column for key in shown[1:] for column in _result(words, key)]
    columns += _by_edition(words, say("Governing boring", "支配的な孔"), lambda found: found["boring"])
    columns += [
        (say("Qualified values", "値の注記"), lambda f: "; ".join(_qualified(words, f))),
        (say("Missing input", "不足している入力"), lambda f: missing(words.missing_of(f))),
        (say("Assumptions", "仮定"), lambda f: assumptions(words.assumptions_of(f))),
        (say("Warnings", "注意"), lambda f: "; ".join(map(page.of, f["warnings"]))),
    ]

    def rows() -> Iterator[list[Any]]:
        for facility in words.ranked:
            cells = (cell(facility) for _, cell in columns)
            yield [facility["rank"], facility["name"], facility["row"], *cells, None]
        for facility in words.bad:
            cells = (Styled(say("error", "エラー"), "red") if not at else None for at in range(len(columns)))
            yield [None, facility["name"], facility["row"], *cells, words.error(facility)]

    first = [say("Rank", "順位"), say("Name", "施設名"), say("Row", "行")]
    return [*first, *(header for header, _ in columns), say("Error", "エラー")], rows()


def _by_edition(words: BatchWords, title: str, cell: Callable[[Json], Any]) -> list[Column]:
    def column(edition: str) -> Column:
        return f"{title} {words.edition(edition)}", lambda facility: cell(facility["editions"][edition])

    return list(map(column, words.editions))


def _result(words: BatchWords, key: str) -> list[Column]:
    worded: dict[str, str] = {}

    def cell(found: Json) -> Any:
        value, status = found["values"].get(key), found["statuses"].get(key)
        if value is None:
            return status and phrases.status(words.page, status)
        if is_number(value):
            return value
        if (spelt := repr(value)) not in worded:
            worded[spelt] = phrases.outcome(words.page, "computed", value).text
        return worded[spelt]

    unit = phrases.aside(words.page, phrases.unit_of(words.rules[key]["unit"]))
    columns = _by_edition(words, words.title(key) + unit, cell)
    if words.compares and key in words.numbers:
        columns.append(
            (f"{words.symbol(key)} {words.page.say('ratio', '比')}", lambda f: words.ratio(f, key))
        )
    return columns


def _qualified(words: BatchWords, facility: Json) -> list[str]:
    """A number cannot carry its marks in its own cell."""
    by_mark: dict[str, dict[str, None]] = {}
    for found in facility["editions"].values():
        for key, marks in found["rests_on"].items():
            for mark in marks if key in words.rules and found["values"].get(key) is not None else ():
                by_mark.setdefault(mark, {})[words.symbol(key)] = None
    return [
        f"{phrases.meanings_of(words.page, {mark: True})[0]}: {phrases.listed(words.page, names)}"
        for mark, names in by_mark.items()
    ]
