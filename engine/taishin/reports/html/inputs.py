"""The project's values, each with the file and line that it came from."""

import re
from dataclasses import dataclass
from typing import Any

from taishin.audit.input_changes import leaves_of
from taishin.audit.stored_inputs import FILE
from taishin.reports.html.calculation import Calculation
from taishin.reports.html.symbols import unit_text, value_text
from taishin.reports.wording import phrases
from taishin.reports.wording.outline import EXACT
from taishin.reports.wording.page import Page
from taishin.rulebook.inputs import Input

_ANSWERS = {"decision": "判断", "name": "判断者", "reason": "理由", "basis": "根拠", "rows": "対象"}
_LAST_PART = re.compile(r"(\.[^.\[]+|\[\d+\])$")


@dataclass(frozen=True)
class Value:
    path: str
    title: str
    text: str
    assumption: str


@dataclass(frozen=True)
class InputRow:
    """The values of one block that share a place, as those typed on one line do."""

    path: str
    title: str
    origin: str
    values: list[Value]
    anchors: list[str]  # the blocks and lists that begin here


def input_rows(calculation: Calculation) -> tuple[list[InputRow], list[str]]:
    """The rows, and the keys that a formula asked for but the project lacks."""
    page, record = calculation.page, calculation.record
    site = next(site for site in record["inputs"] if site["boring"] == record["boring"])
    edition = calculation.evaluation.edition
    vocabulary = edition.vocabulary
    rows: list[InputRow] = []
    placed: set[str] = set()

    def title_of(path: str) -> str:
        """An item of a list has its number, and an entry of a keyed block its key."""
        declared, (parent, _, last) = vocabulary.find(path), path.rpartition(".")
        key, _, number = last.rstrip("]").partition("[")
        holder = vocabulary.find(parent) if parent else None
        if parent in ("judgements", "overrides") and key in edition:
            return f"{title_of(parent)}: {edition[key].title[page.language]}"
        if parent.startswith("judgements."):
            return page.say(key, _ANSWERS.get(key, key))
        title = declared.title[page.language] if declared else key
        if holder and holder.type == "keyed":
            title += phrases.aside(page, _word(page, holder, key))
        return f"{title} #{number}" if number else title

    for path, value in leaves_of(site["values"]):
        if value is None or path == "format":
            continue
        lineage, declared = _lineage(path), vocabulary.find(path)
        origin = next((site["origins"][each] for each in lineage if each in site["origins"]), "")
        block = lineage[1] if len(lineage) > 1 else ""
        if not rows or (rows[-1].path, rows[-1].origin) != (block, origin):
            rows.append(InputRow(block, title_of(block) if block else "", origin, [], []))
        rows[-1].anchors.extend(e for e in lineage[1:] if e not in placed and e in calculation.linked_paths)
        placed.update(lineage)
        if isinstance(value, dict):
            text = value[FILE]
        elif declared and declared.type in ("text", "file") and isinstance(value, str):
            text = value
        else:
            items = value if isinstance(value, list) else [value]
            text = phrases.listed(page, (_word(page, declared, item) for item in items))
            text = f"{text} {unit_text(declared.unit if declared else None)}".rstrip()
        rows[-1].values.append(Value(path, title_of(path), text, page.of(site["assumptions"].get(path))))
    return rows, sorted(path for path in calculation.linked_paths if path not in placed)


def _word(page: Page, declared: Input | None, value: Any) -> str:
    """A key's own label for a choice comes before the edition's word, which may have another sense."""
    labels = declared.choices.get(value, ()) if declared and isinstance(value, str) else ()
    return labels[0] if labels and page.language == "ja" else value_text(page, value, None, EXACT)


def _lineage(path: str) -> list[str]:
    """The path, then each block or list that holds it."""
    outer = _LAST_PART.sub("", path)
    return [path] if outer == path else [path, *_lineage(outer)]
