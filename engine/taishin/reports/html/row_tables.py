"""Results by layer, depth or member, as tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import ceil

from markupsafe import Markup, escape

from taishin.evaluation.plain import plain
from taishin.reports.html.calculation import Calculation
from taishin.reports.html.symbols import symbol_html, unit_text
from taishin.reports.wording import phrases
from taishin.reports.wording.frame_keys import named_members
from taishin.reports.wording.letters import width_of
from taishin.reports.wording.numbers import column, is_number
from taishin.reports.wording.page import Json, Page
from taishin.reports.wording.phrases import field_text
from taishin.reports.wording.results import MOST_ROWS, UNMET, remark_of, telling_rows

MOST_COLUMNS = 8  # across an A4 page
_LONG_NAME, _LONG_WORDS = 36, 24  # letters, past which a row's name and a value may wrap
_WRAPPING = "<td class=t>"


@dataclass(frozen=True)
class Grid:
    headers: list[Markup]
    body: Markup


@dataclass(frozen=True)
class RowTables:
    """`shown` are printed. `whole`, where it adds rows or columns, is folded away."""

    title: str
    shown: list[Grid]
    whole: Grid | None
    count: int
    shown_count: int
    selected: bool  # whether rows that apply were left out
    unmet_count: int


def row_tables(calculation: Calculation, scope: str, results: Mapping[str, Json]) -> RowTables | None:
    """Of the results of one clause that are for the same rows. None where the workings already say it all."""
    results = {
        key: result
        for key, result in results.items()
        if result["value"] and (result["status"] != "not_applicable" or any(result["row_reasons"] or ()))
    }
    count = max((len(result["value"]) for result in results.values()), default=0)
    if count < 2:
        return None
    main = {key: r for key, r in results.items() if not r["detail"] or r["symbol"] or r["kind"] == "check"}
    main = {key: result for key, result in main.items() if result["kind"] != "solver"}
    unmet = [any(r["row_statuses"][row] in UNMET for r in results.values()) for row in range(count)]
    rows = [row for row in range(count) if _has_content(main, row)]
    applying = len(rows)
    if applying > MOST_ROWS:
        rows = _telling(calculation, scope, main, rows, unmet)
    lone_step = applying > MOST_ROWS and [result["detail"] for result in main.values()] == [True]
    keys = list(main) if applying > 1 and not lone_step else []
    size = ceil(len(keys) / ceil(len(keys) / MOST_COLUMNS)) if keys else 1
    shown = [
        _grid(calculation, scope, {key: main[key] for key in keys[start : start + size]}, rows, unmet)
        for start in range(0, len(keys), size)
    ]
    partial = len(rows) < count or len(main) < len(results)
    whole = (
        _grid(calculation, scope, _with_outputs(calculation, results), range(count), unmet)
        if partial
        else None
    )
    title = calculation.page.of(calculation.record["rows"][scope]["title"])
    return RowTables(title, shown, whole, count, len(rows), len(rows) < applying, sum(unmet))


def field_table(calculation: Calculation, scope: str) -> Grid | None:
    """What a solver gave for each of its rows, such as section forces."""
    evaluation = calculation.evaluation
    rule = evaluation.edition[scope]
    if not rule.fields or scope not in evaluation.progress or not evaluation.count(scope):
        return None
    items = evaluation.rows(scope).items
    fields = {
        name: _as_result(
            field_text(calculation.page, scope, name),
            unit,
            named_members(calculation.page, name, plain([item.get(name) for item in items])),
        )
        for name, unit in rule.fields.items()
        if name != "name" or scope not in calculation.record["rows"]
    }
    count = evaluation.count(scope)
    return _grid(calculation, scope, fields, range(count), [False] * count)


def _with_outputs(calculation: Calculation, results: Mapping[str, Json]) -> dict[str, Json]:
    """A solver's result is a column for each single value that it gives."""
    page = calculation.page
    found = {key: result for key, result in results.items() if result["kind"] != "solver"}
    for key in (key for key in results if key not in found):
        for name, unit in calculation.evaluation.edition[key].fields.items():
            values = [value and value.get(name) for value in results[key]["value"]]
            if not any(isinstance(value, list | dict) for value in values):
                title = f"{page.of(results[key]['title'])}: {field_text(page, key, name)}"
                found[f"{key}.{name}"] = _as_result(title, unit, values)
    return found


def _as_result(title: str, unit: str, values: list[object]) -> Json:
    statuses = ["not_applicable" if value is None else "computed" for value in values]
    return {
        "title": {"en": title},
        **{"symbol": None, "unit": unit, "value": values, "row_statuses": statuses, "row_reasons": None},
    }


def _has_content(results: Mapping[str, Json], row: int) -> bool:
    """Why a row does not apply is itself a result."""
    return any(
        result["row_statuses"][row] != "not_applicable"
        or (result["row_reasons"] and result["row_reasons"][row])
        for result in results.values()
    )


def _telling(
    calculation: Calculation, scope: str, results: Mapping[str, Json], rows: list[int], unmet: list[bool]
) -> list[int]:
    """The rows that are worked, the extremes of the results proper, and some of those that fail.

    Depths are all kept, and so are the rows of the load case that is worked, where they fit a page.
    """
    about = calculation.record["rows"][scope]
    if not about["within"] and all(map(is_number, about["labels"])):
        return rows
    kept = {each.step.row for key in results for each in calculation.worked[key]}
    if parents := about["parents"]:
        families = {parents[row] for row in kept}
        beside = [row for row in rows if parents[row] in families]
        kept.update(beside if len(beside) <= MOST_ROWS else ())
    if proper := {key: result for key, result in results.items() if not result["detail"]}:
        kept.update(telling_rows(rows, [False] * len(unmet), proper))
    return sorted({*kept, *[row for row in rows if unmet[row]][:MOST_ROWS]})


def _grid(
    calculation: Calculation, scope: str, results: Mapping[str, Json], rows: Sequence[int], unmet: list[bool]
) -> Grid:
    page = calculation.page
    headers = [Markup("#")]
    columns = [[f"<td>{row + 1}" for row in rows]]
    names = [calculation.row_name(scope, row) for row in rows]
    if any(names):
        headers.append(escape(calculation.evaluation.edition[scope].title[page.language]))
        columns.append(
            [f"<td class={'n' if width_of(name) < _LONG_NAME else 't'}>{escape(name)}" for name in names]
        )
    for key, result in results.items():
        unit = (
            Markup(" <span class=unit>({})</span>").format(unit_text(result["unit"]))
            if result["unit"]
            else ""
        )
        header = page.of(result["title"]) + Markup(" ") + symbol_html(result["symbol"])
        linked = key in calculation.record["results"] and "kind" in result
        headers.append((Markup('<a href="#r-{}">{}</a>').format(key, header) if linked else header) + unit)
        columns.append(_cells(page, result, rows, unmet))
    reasoned = {key: result for key, result in results.items() if any(result["row_reasons"] or ())}
    remarks = [remark_of(page, reasoned, row) for row in rows]
    if any(remarks):
        # Each remark is written once, in the first row that has it.
        firsts: dict[str, int] = {}
        headers.append(escape(page.say("Remark", "備考")))
        columns.append([])
        for row, remark in zip(rows, remarks, strict=True):
            first = firsts.setdefault(remark, row)
            again = page.say(f"as #{first + 1}", f"#{first + 1} に同じ")
            columns[-1].append(f"<td class=t>{escape(again if remark and first != row else remark)}")
    # End tags of cells are optional, and would be a third of the file.
    return Grid(headers, Markup("\n".join("<tr>" + "".join(cells) for cells in zip(*columns, strict=True))))


def _cells(page: Page, result: Json, rows: Sequence[int], unmet: list[bool]) -> list[str]:
    """Each distinct cell is written once: a frame repeats most of its values."""
    values, statuses = result["value"], result["row_statuses"]
    keys = [(statuses[row], repr(values[row]), unmet[row]) for row in rows]
    distinct = dict(zip(keys, rows, strict=True))
    numbers = column([values[row] for row in distinct.values()], [delicate for _, _, delicate in distinct])
    cells = {
        key: _cell(page, statuses[row], values[row], number)
        for (key, row), number in zip(distinct.items(), numbers, strict=True)
    }
    if any(cell.startswith(_WRAPPING) for cell in cells.values()):  # then all its words start on the left
        cells = {key: cell.replace("<td>", _WRAPPING, 1) for key, cell in cells.items()}
    return [cells[key] for key in keys]


def _cell(page: Page, status: str, value: object, number: str | None) -> str:
    if status == "not_applicable":
        return "<td>–"
    if status != "computed":
        return f"<td class={status}>{phrases.status(page, status).text}"
    if number:
        return f"<td>{number.rstrip()}"
    text = phrases.outcome(page, status, value).text
    return f"<td>{escape(text)}" if width_of(text) < _LONG_WORDS else f"{_WRAPPING}{escape(text)}"
