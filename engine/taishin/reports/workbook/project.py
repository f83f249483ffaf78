"""A project as a workbook to fill in, laid out from the vocabulary."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from taishin.language import Text
from taishin.readers.placed import Steps
from taishin.readers.project_workbook import BY_RULE, KEY_COLUMNS, has_own_sheet
from taishin.readers.tables.headings import Headings, Key
from taishin.reports.workbook.form import Form
from taishin.rulebook.inputs import Vocabulary

_MAIN, _MORE = Text("Project", "基本条件"), Text("More keys", "その他の項目")
_MAIN_GUIDE = Text(
    "Fill in the yellow cells, and leave blank what you do not know: taishin check names what is missing.",
    "黄色のセルに入力します。不明な項目は空欄のままにしてください。不足する項目は taishin check が示します。",
)
_MORE_GUIDE = Text(
    "Keys that few projects need. Open a group with + in the left margin.",
    "必要な場合だけ入力する項目です。左端の + で各グループを開きます。",
)
_ROW_GUIDE = Text("One item to a row.", "1 行に 1 件ずつ入力します。")
_INNER_LIST = Text(
    "A table: file.csv, or #Name for a sheet of this workbook",
    "表の場所。ファイル名.csv、またはこのブックのシートなら #シート名",
)


def project_workbook(
    project: Mapping[str, Any], vocabulary: Vocabulary, language: str, usual: Mapping[str, Any] | None = None
) -> bytes:
    """Both projects have English keys. The keys of `usual` come first too, with its values as examples."""
    form, headings, usual = Form(language), Headings(vocabulary), usual or {}
    order = {steps: at for at, steps in enumerate(dict.fromkeys([*_paths(usual), *_paths(project)]))}
    keys = _offered(headings, [project])
    main = sorted((key for key in keys if key.steps in order), key=lambda key: order[key.steps])
    more = [key for key in keys if key.steps not in order]

    def in_a_cell(key: Key) -> bool:
        return not has_own_sheet(key) or isinstance(_at(project, key.steps), str)

    _key_sheet(form, _MAIN, _MAIN_GUIDE, list(filter(in_a_cell, main)), project, usual)
    for group in (main, more):
        if group is more:
            _key_sheet(form, _MORE, _MORE_GUIDE, list(filter(in_a_cell, more)), project, usual)
        for key in (key for key in group if not in_a_cell(key)):
            names = (key.titles[-1][language], " ".join(title[language] for title in key.titles), key.path)
            name = next((n for n in names if len(n) <= 31 and _names(headings, n, key)), str(key.steps[-1]))
            _list_sheet(form, name, key, headings, _at(project, key.steps), rare=group is more)
    return form.saved()


def _key_sheet(
    form: Form, name: Text, guide: Text, keys: list[Key], project: Mapping[str, Any], usual: Mapping[str, Any]
) -> None:
    language, rare = form.language, name is _MORE
    sheet = form.sheet(name[language], guide[language], rare)
    form.header(sheet, [key.titles[0][language] for key in KEY_COLUMNS.keys], (44, 30, 9, 70, 40))
    filled_first = sorted(keys, key=lambda key: _at(project, key.steps) is None)
    blocks = sorted(dict.fromkeys(map(_block, filled_first)), key=bool)
    for block, members in groupby(sorted(keys, key=lambda key: blocks.index(_block(key))), _block):
        if block:
            form.band(sheet, " / ".join(title[language] for title in block), len(KEY_COLUMNS.keys))
        for key in members:
            value, advice = _at(project, key.steps), form.advice(key.declared)
            if value is None and (example := _at(usual, key.steps)) is not None:
                example = str(form.written(example, key.declared)).removesuffix(".0")
                advice = f"{advice}\n{Text('Example', '例')[language]}: {example}".strip()
            label = " / ".join(title[language] for title in key.titles[len(block) :])
            form.key_row(sheet, label, key, value, advice, folded=rare and bool(block))


def _block(key: Key) -> tuple[Text, ...]:
    return key.titles[: min(2, len(key.titles) - 1)]


def _list_sheet(form: Form, name: str, key: Key, outer: Headings, given: Any, rare: bool = False) -> str:
    language, kind = form.language, key.declared.type
    headings = BY_RULE.get(kind) or outer.within(key)
    if kind == "judgements":
        answers = [(rule, each) for rule, one in (given or {}).items() for each in _as_list(one)]
        given = [{"id": rule, **answer} for rule, answer in answers]
    elif kind == "overrides":
        given = [{"id": rule, "value": value} for rule, value in (given or {}).items()]
    rows = given or []
    used = {steps for row in rows for steps in _paths(row)}
    columns = [each for each in _offered(headings, rows) if len(each.steps) < 3 or each.steps in used]
    columns.sort(key=lambda each: each.steps not in used and each.steps != ("name",))
    advice = key.declared.help if kind == "list" and key.declared.help else Text("", "")
    sheet = form.sheet(name, f"{_ROW_GUIDE[language]} {advice[language]}".strip(), rare)
    table = []
    for number, row in enumerate(rows, 1):
        values = [_at(row, column.steps) for column in columns]
        for at, column in enumerate(columns):
            if column.declared.type == "list" and isinstance(values[at], list):
                inner = f"{name[:12]} {number} {column.titles[-1][language]}"
                values[at] = "#" + _list_sheet(form, inner, column, headings, values[at])
        table.append(values)
    advices = [_INNER_LIST[language] if has_own_sheet(c) else form.advice(c.declared) for c in columns]
    form.table(sheet, [_heading(headings, column, language) for column in columns], columns, advices, table)
    return sheet.title


def _heading(headings: Headings, key: Key, language: str) -> str:
    unit = f"\n({key.declared.unit.replace('^', '')})" if key.declared.unit else ""
    titled = "\n".join(title[language] for title in key.titles) + unit
    return titled if _names(headings, titled, key) else key.path + unit


def _names(headings: Headings, text: str, key: Key) -> bool:
    return [each.steps for each in headings.candidates(text)[0]] == [key.steps]


def _offered(headings: Headings, blocks: Sequence[Mapping[str, Any]]) -> list[Key]:
    """Bars take one cell, as D19@200. Their own keys appear only where a project has used them."""
    bars = {key.steps for key in headings.keys if key.declared.notation == "bars"}
    return [
        key
        for key in headings.keys
        if key.steps[:-1] not in bars or any(_at(block, key.steps) is not None for block in blocks)
    ]


def _paths(block: Mapping[str, Any], above: Steps = ()) -> list[Steps]:
    return [
        steps
        for key, value in block.items()
        for steps in ((*above, key), *(_paths(value, (*above, key)) if isinstance(value, Mapping) else ()))
    ]


def _at(block: Any, steps: Steps) -> Any:
    for step in steps:
        block = block.get(step) if isinstance(block, Mapping) else None
    return block


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
