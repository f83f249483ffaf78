"""The values of a project that an explanation rests on, each with its file and line."""

from taishin.reports.terminal.text_page import Cell, TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import WORKED_DIGITS
from taishin.reports.wording.page import Json, Styled
from taishin.rulebook.printing import natural_key


def write_inputs(page: TextPage, inputs: list[Json]) -> None:
    if not inputs:
        return
    page.heading(page.say("Inputs", "入力値"))
    rows: list[list[Cell]] = []
    files = list(dict.fromkeys(_file(entry) for entry in inputs if entry["origin"]))
    names = [file.replace("\\", "/").rpartition("/")[2] for file in files]
    short = dict(zip(files, names if len(set(names)) == len(files) else files, strict=True))
    inputs = sorted(inputs, key=lambda entry: natural_key(entry["path"]))
    for entry in inputs:
        if entry["value"] is not None:
            origin = entry["origin"] and entry["origin"].replace(_file(entry), short[_file(entry)], 1)
            value = phrases.value_of(page, entry["value"], entry["unit"], WORKED_DIGITS)
            value += phrases.aside(page, page.say("assumed", "仮定") if entry["assumption"] else "")
            rows.append(
                [entry["path"], page.of(entry["title"]), Styled(value, "bold"), Styled(origin or "", "dim")]
            )
    page.table(rows)
    if absent := phrases.grouped_paths(entry["path"] for entry in inputs if entry["value"] is None):
        page.item(page.say("Not given:", "入力なし:"), ", ".join(absent), style="dim")


def _file(entry: Json) -> str:
    file, _, line = str(entry["origin"]).rpartition(":")
    return file if line.isdigit() else str(entry["origin"])
