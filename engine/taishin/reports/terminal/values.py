"""The results of a check, clause by clause."""

from taishin.reports.terminal.notes import write_legend
from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.letters import width_of
from taishin.reports.wording.numbers import column, is_number
from taishin.reports.wording.page import Json, Styled
from taishin.reports.wording.results import MOST_ROWS, UNMET, is_binding, remark_of, telling_rows
from taishin.rulebook.printing import natural_key


def write_values(page: TextPage, check: Json) -> None:
    shown = {key: result for key, result in check["results"].items() if page.everything or _matters(result)}
    sections: dict[str, dict[str | None, Json]] = {}
    for rule_id, result in shown.items():
        scope = result["for"] if result["value"] else None
        sections.setdefault(phrases.section_of(result["clause"]), {}).setdefault(scope, {})[rule_id] = result
    page.heading(page.say("Values by clause", "条項別の算定結果"))
    for section in sorted(sections, key=natural_key):
        scopes = sections[section]
        page.text(section, style="bold")
        singles = sorted(scopes.get(None, {}).items(), key=lambda pair: pair[1]["kind"] == "check")
        for rule_id, result in singles:
            _single(page, rule_id, result)
        for position, scope in enumerate(filter(None, scopes)):
            if singles or position:
                page.blank()
            _table(page, check, scope, scopes[scope])
        page.blank()
    write_legend(page, shown.values())
    closing = page.say(
        "`taishin explain PROJECT ID` works any result down to its inputs.",
        "計算過程は taishin explain プロジェクト ID で表示できる。",
    )
    if hidden := len(check["results"]) - len(shown):
        closing += page.say(
            f" --all adds {hidden} working steps and results that do not apply or lack optional input.",
            f"途中の計算、適用外の項目など {hidden} 件は --all で表示する。",
        )
    page.text(closing, style="dim")


def _matters(result: Json) -> bool:
    binding = is_binding(result)
    if result["detail"]:
        return False
    if result["status"] == "not_applicable":
        # Why every depth is excluded is itself a result.
        return binding and result["kind"] == "value" and any(result.get("row_reasons") or ())
    has_values = result["for"] and any(value is not None for value in result["value"] or ())
    return binding or has_values or result["status"] not in ("needs_input", "needs_judgement")


def _single(page: TextPage, rule_id: str, result: Json) -> None:
    """Title, value and id on one line, or a long value under the other two."""
    text, style = phrases.outcome(page, result["status"], result["value"], result["unit"])
    if result["status"] in ("not_applicable", "out_of_range"):
        text += phrases.aside(page, "; ".join(map(page.of, result["reasons"])))
    if result["value"] is not None:
        text = f"{text} {phrases.marks_of(page, result)}".rstrip()
    title, name = phrases.title_of(page, result), Styled(rule_id, "dim")
    title_width, id_width = page.width // 2, min(len(rule_id), page.width // 2)
    if title_width + width_of(text) + id_width + 6 <= page.width:
        page.table([[title, Styled(text, style), name]], widths=[title_width, 0, id_width])
    else:
        page.table([[title, name]], widths=[0, id_width])
        page.text(text, 6, style)


def _table(page: TextPage, check: Json, scope: str, results: Json) -> None:
    about = check["rows"][scope]
    count = max(len(result["value"]) for result in results.values())
    by_depth = all(map(is_number, about["labels"])) and not (about["within"] or phrases.only_numbered(about))
    labelled = {key for key, r in results.items() if by_depth and _repeats(about["labels"], r["value"])}
    states = [
        {r["row_statuses"][row] for key, r in results.items() if key not in labelled} for row in range(count)
    ]
    applying = [row for row in range(count) if states[row] != {"not_applicable"}]
    remarks = [remark_of(page, results, row) for row in range(count)]
    if not (applying or page.everything) and len(set(remarks)) == 1:
        titles = phrases.listed(
            page, (page.of(r["title"]) for key, r in results.items() if key not in labelled)
        )
        state = page.say(f"not applicable in any of {count} rows", f"全 {count} 行で適用外")
        page.text(f"{titles}: {state}{phrases.aside(page, remarks[0])}", 2)
        return
    rows = list(range(count)) if page.everything or by_depth or not applying else applying
    total = len(rows)
    everyone = [result for result in check["results"].values() if result["for"] == scope and result["value"]]
    unmet = [any(r["row_statuses"][row] in UNMET for r in everyone) for row in range(count)]
    if (
        total > MOST_ROWS
        and not (page.everything or by_depth)
        and any(r["kind"] == "check" for r in everyone)
    ):
        rows = telling_rows(rows, unmet, results)
    columns: list[list[Cell]] = [[Styled(str(row + 1), "dim") for row in rows]]
    headers, right = ["#"], {0}
    if not labelled:
        columns.append([phrases.row_name(page, check["rows"], scope, row) for row in rows])
        headers.append(page.of(about["title"]))
        right |= {1} if by_depth else set()
    for result in results.values():
        numbers = column([result["value"][row] for row in rows], [unmet[row] for row in rows])
        right |= {len(columns)} if any(numbers) or not any(result["value"]) else set()
        columns.append([text or _cell(page, result, row) for text, row in zip(numbers, rows, strict=True)])
        unit = f"({phrases.unit_of(result['unit'])})" if result["unit"] else ""
        headers.append(
            " ".join(filter(None, [phrases.title_of(page, result), unit, phrases.marks_of(page, result)]))
        )
    columns.append([remarks[row] for row in rows])
    headers.append(page.say("Remark", "備考"))
    page.table(list(zip(*columns, strict=True)), headers, right, keys=2, roomy=() if labelled else {1})
    page.text(", ".join(results), 2, "dim")
    if len(rows) < total:
        text = page.say(
            f"{len(rows)} of {total} rows: those that fail, and the extremes. --all shows every row.",
            f"全 {total} 行のうち、不適合の行と最大・最小の {len(rows)} 行を表示。全行は --all で表示する。",
        )
        page.text(text, 2, "yellow")


def _repeats(labels: list[float], values: list[object]) -> bool:
    """Whether a result is the label itself, before rounding."""
    return all(is_number(v) and abs(v - label) < 0.006 for label, v in zip(labels, values, strict=False))


def _cell(page: TextPage, result: Json, row: int) -> Cell:
    state = result["row_statuses"][row]
    if state == "not_applicable":
        return Styled("-", "dim")
    return (
        phrases.value_of(page, result["value"][row]) if state == "computed" else phrases.status(page, state)
    )
