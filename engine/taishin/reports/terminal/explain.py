"""`taishin explain`: one result, step by step, down to its inputs."""

from taishin.reports.terminal.inputs import write_inputs
from taishin.reports.terminal.notes import write_assumptions
from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.terminal.wrapping import wrap
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.letters import width_of
from taishin.reports.wording.numbers import WORKED_DIGITS, column
from taishin.reports.wording.page import Json, Styled

MOST_ROWS = 12
LONG_TABLE = 60  # rows of the result; past this, only the most telling are listed
LONG_WORKING = 100  # steps; past this, only the nearest are worked
NEAREST_STEPS = 30


def write_explanation(page: TextPage, explanation: Json) -> None:
    page.terms = explanation["terms"]
    steps = explanation["steps"]
    about = [explanation["name"], explanation["boring"], explanation["edition"]]
    page.text(" | ".join(filter(None, about)), style="dim")
    worked = steps if page.everything or len(steps) <= LONG_WORKING else _nearest(steps)
    for position, step in enumerate(worked):
        if position == 1:
            page.heading(page.say("It rests on", "計算過程"))
            if not page.everything and any(len(each["rows"]) > 1 for each in steps):
                text = page.say(
                    "A step with several rows is worked for one. --row N follows one row of the result, "
                    "and --all works every row.",
                    "複数行の計算は代表の 1 行のみ式を示す。--row N で特定の行を、--all で全行を表示する。",
                )
                page.text(text, style="dim")
                page.blank()
        _step(page, explanation, step, first=not position)
        page.blank()
    _further(page, [step for step in steps if all(step is not each for each in worked)])
    write_inputs(page, explanation["inputs"])
    write_assumptions(page, explanation["assumptions"])


def _nearest(steps: list[Json]) -> list[Json]:
    """Those fewest readings away from the result, in their own order."""
    reads = {step["id"]: step["reads"] for step in steps}
    found = [steps[0]["id"]]
    for name in found:
        found += [other for other in reads[name] if other in reads and other not in found]
    return [step for step in steps if step["id"] in found[:NEAREST_STEPS]]


def _further(page: TextPage, steps: list[Json]) -> None:
    if not steps:
        return
    page.heading(page.say("Further steps", "その他の計算過程") + phrases.aside(page, str(len(steps))))
    advice = page.say(
        "Explain any of these by its id, or give --all to work every one.",
        "各項目は ID を指定して explain で、すべての式は --all で表示できる。",
    )
    page.text(advice, 2, "dim")
    page.table([[phrases.title_of(page, s), _in_brief(page, s), Styled(s["id"], "dim")] for s in steps])


def _in_brief(page: TextPage, step: Json) -> Cell:
    if len(step["rows"]) > 1:
        return page.say(f"{len(step['rows'])} rows", f"{len(step['rows'])} 行")
    return _result(page, step, step["rows"][0]) if step["rows"] else phrases.status(page, step["status"])


def _step(page: TextPage, explanation: Json, step: Json, first: bool) -> None:
    scope, rows = step["for"], step["rows"]
    title = phrases.title_of(page, step)
    if not scope or len(rows) == 1:
        title += f": {_result(page, step, rows[0]).text}"
    elif not rows:
        title += f": {phrases.status(page, step['status']).text}"
    page.text(title, style="bold")
    page.text(f"{phrases.clause_of(page, step['clause'])} | {step['id']}", 2, "dim")
    worked = rows if page.everything or len(rows) == 1 else _telling(explanation, step)
    for row in worked:
        if scope:
            name = phrases.row_name(page, explanation["rows"], scope, row["row"] - 1)
            page.text(f"{page.of(explanation['rows'][scope]['title'])} #{row['row']} {name}", 2, "underline")
        _working(page, step, row)
    if len(worked) < len(rows):
        _every_row(page, explanation, step, first)
    if step["status"] == "needs_input" and step["missing"] and (first or not rows):
        _line(page, page.say("missing", "不足"), ", ".join(phrases.grouped_paths(step["missing"])))
    if step["provenance"] == "unverified" or step["source"]:
        source = [*outline.lines_of(page, step, "provenance"), *outline.lines_of(page, step, "source")]
        _line(page, page.say("source", "出典"), ": ".join(source))
    if step["reading"]:
        _line(page, page.say("reading", "解釈"), page.of(step["reading"]))


def _line(page: TextPage, label: str, text: str, style: str = "") -> None:
    page.item(Styled(label, "dim"), text, 2, 8 if page.language == "ja" else 9, style)


def _result(page: TextPage, step: Json, row: Json) -> Styled:
    state, value = step["status"], step["value"]
    if step["for"]:
        state, value = step["row_statuses"][row["row"] - 1], value[row["row"] - 1]
    if step["kind"] == "solver":
        return phrases.status(page, state)
    return phrases.outcome(page, state, value, step["unit"], WORKED_DIGITS)


def _telling(explanation: Json, step: Json) -> list[Json]:
    """The row that fails by most; else the first with the rule's own status, and a formula if any has."""
    worst = explanation["unmet_rows"][:1] if step["for"] == explanation["steps"][0]["for"] else []

    def rank(row: Json) -> tuple[bool, ...]:
        usual = step["row_statuses"][row["row"] - 1] == step["status"]
        return row["row"] not in worst, not usual, not row["formula"]

    return sorted(step["rows"], key=rank)[:1]


def _working(page: TextPage, step: Json, row: Json) -> None:
    for condition in row["conditions"]:
        state = phrases.holding(page, condition["value"])
        plain = condition["numbers"] in (condition["formula"], "True", "False")
        numbers = "" if plain else f"   [{condition['numbers']}]"
        text = condition["formula"] + numbers
        if condition["value"] is False and not page.everything and width_of(text) > 2 * page.width:
            text = wrap(text, page.width - 24)[0] + " ... (--all)"
        _line(page, state, text, "" if condition["value"] else "dim")
    for name, argument in row["arguments"].items():
        formula = "" if name == argument["formula"] else f" = {argument['formula']}"
        value = phrases.value_of(page, argument["value"], digits=WORKED_DIGITS)
        _line(page, page.say("with", "入力"), f"{name}{formula} = {value}")
    if step["kind"] == "solver":
        answer = step["value"][row["row"] - 1] if step["for"] else step["value"]
        for name, part in (answer or {}).items():
            _line(
                page,
                page.say("gives", "出力"),
                f"{name} = {phrases.value_of(page, part, digits=WORKED_DIGITS)}",
            )
    if row["formula"]:
        _formula(page, step, row)
    for found in row["table_rows"]:
        cells = (
            f"{phrases.field_text(page, found['table'], name)}: {outline.cell_of(page, cell)}"
            for name, cell in found["cells"].items()
        )
        _line(page, page.say("table", "表"), found["table"] + phrases.aside(page, "; ".join(cells)))
    if row["outcome"]:
        _line(
            page,
            page.say("so", "結果"),
            phrases.status(page, row["outcome"]).text + phrases.aside(page, page.of(row["reason"])),
        )
    if step["id"] in step["overrides"]:
        _line(page, page.say("given", "指定値"), f"overrides.{step['id']}")
    for key, label in (("assumption", ("assumed", "仮定")), ("note", ("note", "注記"))):
        if row[key]:
            _line(page, page.say(*label), page.of(row[key]))


def _formula(page: TextPage, step: Json, row: Json) -> None:
    value = phrases.value_of(page, row["value"], step["unit"], WORKED_DIGITS)
    bare = phrases.value_of(page, row["value"], None, WORKED_DIGITS)
    parts = [row["formula"], row["numbers"]]
    parts = [part for part in dict.fromkeys(parts) if part not in (bare, repr(row["value"]))]
    if not parts and not row["conditions"]:
        return
    if row["value"] is not None:
        final = _result(page, step, row).text
        if step["round"] is not None and final != value:
            value += f" -> {final}" + phrases.aside(page, page.say("rounded", "四捨五入"))
        parts.append(final if step["kind"] == "check" else value)
    if step["kind"] == "check":
        lines = [parts[0], *(f"-> {part}" for part in parts[1:])]
    else:
        lines = [f"= {part}" for part in parts]
    if width_of(" ".join(lines)) < page.width - 12:
        lines = [" ".join(lines)]
    for position, line in enumerate(lines):
        name = (
            page.say("check", "照査")
            if step["kind"] == "check"
            else phrases.symbol_of(step) or page.say("value", "値")
        )
        _line(page, "" if position else name, line)


def _every_row(page: TextPage, explanation: Json, step: Json, first: bool) -> None:
    """The result that was asked for gets a table; the steps under it, a run of values."""
    rows = step["rows"]
    if not first:
        runs: list[tuple[str, list[int]]] = []
        for row in rows:
            text = _result(page, {**step, "unit": None}, row).text
            if runs and runs[-1][0] == text:
                runs[-1][1].append(row["row"])
            else:
                runs.append((text, [row["row"]]))
        texts = [f"#{phrases.ranges(numbers)}:{text}" for text, numbers in runs[: MOST_ROWS * 3]]
        _line(page, page.say("all rows", "各行"), "  ".join(texts) + " ..." * (len(texts) < len(runs)))
        return
    if len(rows) > LONG_TABLE:
        places = {number: place for place, number in enumerate(explanation["unmet_rows"])}
        states = step["row_statuses"]
        rows = sorted(
            rows, key=lambda r: (places.get(r["row"], len(places)), states[r["row"] - 1] != step["status"])
        )[: MOST_ROWS * 2]
    numbers = column([step["value"][row["row"] - 1] for row in rows])
    table: list[list[Cell]] = []
    for row, number in zip(rows, numbers, strict=True):
        index = row["row"] - 1
        reasons = step["row_reasons"][index] if step["row_reasons"] else [row["reason"]]
        remark = "; ".join(map(page.of, reasons)) or row["numbers"] or ""
        remark = "" if remark.lstrip("-").replace(".", "").isdigit() else remark  # only the result again
        name = phrases.row_name(page, explanation["rows"], step["for"], index)
        table.append([str(row["row"]), name, number or _result(page, step, row), remark])
    result = (phrases.symbol_of(step) or page.say("Result", "結果")) + phrases.aside(
        page, phrases.unit_of(step["unit"])
    )
    page.blank()
    headers = [
        "#",
        page.of(explanation["rows"][step["for"]]["title"]),
        result,
        page.say("From", "計算・理由"),
    ]
    page.table(table, headers, {0, 2} if any(numbers) else {0})
    if rest := len(step["rows"]) - len(rows):
        text = page.say(f"and {rest} more rows, which --all works", f"ほか {rest} 行（--all で表示）")
        page.text(text, 2, "dim")
