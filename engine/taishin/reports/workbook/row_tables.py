"""A sheet for each kind of row, such as layers, depths or members."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.plain import plain
from taishin.reports.wording import phrases
from taishin.reports.wording.frame_keys import named_members
from taishin.reports.wording.page import Json
from taishin.reports.workbook.sheets import Book

Column = tuple[str, list[Any]]  # a header and its cells


def table_titles(book: Book, record: Json) -> dict[str, str]:
    """By kind of row. Kinds that share a title get their ids too."""
    titles = {scope: book.page.of(rows["title"]) for scope, rows in record["rows"].items()}
    uses = Counter(titles.values())
    return {scope: title if uses[title] == 1 else f"{title} {scope}" for scope, title in titles.items()}


def write_row_table(book: Book, record: Json, evaluation: Evaluation, scope: str, title: str) -> None:
    """The fields that a solver gave each row, then a column for each rule, in the order of calculation."""
    page, rows = book.page, record["rows"]
    labels = rows[scope]["labels"]
    columns = [*_fields(book, evaluation, scope), *_results(book, record, scope)]
    columns = [column for column in columns if any(cell is not None for cell in column[1])]
    if not columns:
        return
    names = [
        label
        if type(label) in (int, float) and not rows[scope]["within"]
        else phrases.row_name(page, rows, scope, row)
        for row, label in enumerate(labels)
    ]
    headers = [page.say("No.", "番号"), _header(book, page.of(rows[scope]["title"]), rows[scope]["unit"])]
    cells = zip(range(1, len(labels) + 1), names, *(column[1] for column in columns), strict=True)
    book.table(title, [*headers, *(column[0] for column in columns)], cells, 2)


def _fields(book: Book, evaluation: Evaluation, scope: str) -> Iterator[Column]:
    for name, unit in evaluation.edition[scope].fields.items():
        if name not in ("key", "name"):
            values = plain(evaluation.pool.python(evaluation.column(f"{scope}.{name}")))
            cells = [_single(book, value) for value in named_members(book.page, name, values)]
            yield _header(book, phrases.field_text(book.page, scope, name), unit), cells


def _results(book: Book, record: Json, scope: str) -> Iterator[Column]:
    for step in record["steps"]:
        rule_id, result = step["id"], record["results"][step["id"]]
        if result["for"] != scope or not result["value"]:
            continue
        title = phrases.title_of(book.page, result)
        if result["kind"] != "solver":
            pairs = zip(result["row_statuses"], result["value"], strict=True)
            cells = [
                None if status == "not_applicable" else book.outcome(status, value) for status, value in pairs
            ]
            yield f"{_header(book, title, result['unit'])}\n{rule_id}", cells
            continue
        rule = next(entry["rule"] for entry in record["rules"]["definitions"] if entry["id"] == rule_id)
        for name, unit in rule.get("gives", {}).items():
            cells = [_single(book, value and value[name]) for value in result["value"]]
            field = phrases.field_text(book.page, rule_id, name)
            yield f"{_header(book, f'{title}: {field}', unit)}\n{rule_id}", cells


def _single(book: Book, value: Any) -> Any:
    """A solver's curves and tables have no place in one cell."""
    return None if isinstance(value, list | dict) and not phrases.is_text(value) else book.value(value)


def _header(book: Book, title: str, unit: Any) -> str:
    return title + phrases.aside(book.page, phrases.unit_of(unit))
