"""The remarks that several commands print under their results."""

from collections.abc import Iterable

from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording.page import Json
from taishin.reports.wording.phrases import MARKS, aside, grouped_paths


def write_legend(page: TextPage, results: Iterable[Json]) -> None:
    used = {key for result in results for key in MARKS if result.get(key)}
    meanings = [
        f"[{page.say(*m)}] {page.say(*meaning)}" for key, (m, meaning) in MARKS.items() if key in used
    ]
    page.text(page.say("; ", "  ").join(meanings), style="dim")


def write_assumptions(page: TextPage, assumptions: list[Json], key: str = "made_for") -> None:
    if assumptions:
        page.heading(page.say("Assumptions", "仮定") + aside(page, str(len(assumptions))))
    for assumption in assumptions:
        page.item("-", page.of(assumption) + aside(page, ", ".join(grouped_paths(assumption[key]))))


def write_warnings(page: TextPage, warnings: list[Json]) -> None:
    if warnings:
        page.heading(page.say("Warnings", "注意") + aside(page, str(len(warnings))), "yellow")
    for warning in warnings:
        page.item("-", page.of(warning))
