"""The calculation reports that an HTML summary links to, in a folder beside it."""

import re
from pathlib import Path

from taishin.atomic import write_atomically
from taishin.checking import check
from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.screening.entries import Entry, Layout, source_of
from taishin.screening.plan import Plan
from taishin.screening.result import BatchResult, name_of
from taishin.screening.workers import Workers
from taishin.solvers import report_progress

_LONGEST_NAME = 40  # characters, which leaves room within Windows' 260 for a path


def write_reports(result: BatchResult, summary: Path, most: int, language: str, workers: Workers) -> None:
    """Under the last edition, for the `most` facilities that rank highest."""
    numbers, inventory = result._ranking[:most], result._inventory
    if not numbers or (summary.exists() and not summary.is_file()):
        return
    folder = summary.with_name(f"{summary.stem}_reports")
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        text = Text(
            f"the folder for the reports cannot be made ({error.strerror}); write the summary elsewhere",
            f"計算書のフォルダーを作成できません（{error.strerror}）。別の出力先を指定してください",
        )
        raise InputError(text, Place(str(folder))) from None
    calls = [(result._plan, inventory.layout, inventory.entries[number], language) for number in numbers]
    with workers.each(_report, calls) as finished:
        for count, (call, html) in enumerate(finished, 1):
            row = inventory.entries[numbers[call]].row[0]
            name = file_name(row, name_of(result, numbers[call]))
            write_atomically(folder / name, html.encode("utf-8", "backslashreplace"))
            result._reports[row] = f"{folder.name}/{name}"
            report_progress("Writing reports", "計算書の作成", count / len(calls))


def file_name(row: int, name: str) -> str:
    """The row number makes it unique in any case or width, and never a device such as CON."""
    words = re.sub(r"\W+", "_", name)[:_LONGEST_NAME].strip("_")
    return f"{row:05d}-{words}".rstrip("-") + ".html"


def _report(plan: Plan, layout: Layout, entry: Entry, language: str) -> str:
    return check(source_of(entry, layout), plan.editions[-1], rules=plan.rules).to_html(language)
