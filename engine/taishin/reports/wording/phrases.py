"""Values, statuses, names and paths in the reader's language."""

import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

from taishin.language import Text
from taishin.reports.wording.frame_keys import section_name
from taishin.reports.wording.numbers import DIGITS, is_number, number
from taishin.reports.wording.page import Json, Page, Styled

_STATUSES = {
    "computed": ("computed", "算定", ""),
    "pass": ("pass", "適合", "green"),
    "fail": ("FAIL", "不適合", "bold red"),
    "incomplete": ("incomplete", "未完了", "yellow"),
    "deviation": ("deviation", "逸脱", "magenta"),
    "not_applicable": ("not applicable", "適用外", "dim"),
    "needs_input": ("needs input", "入力不足", "yellow"),
    "needs_judgement": ("needs judgement", "判断待ち", "yellow"),
    "out_of_range": ("out of range", "適用範囲外", "yellow"),
}
_FORCES = {"required": ("required", "必須"), "standard": ("standard", "原則"), "advice": ("advice", "推奨")}
# The key of a result: its mark, and what that means.
MARKS = {
    "assumptions": (("A", "仮"), ("rests on an assumption", "仮定を含む")),
    "unverified": (("U", "未"), ("rests on an unverified value", "未確認の値を含む")),
    "overrides": (("O", "指"), ("rests on a value that the project supplied", "指定値を含む")),
    "reading": (("R", "解"), ("follows our reading of an unclear clause", "条文の解釈を含む")),
}
METHOD_NAMES = {
    "equivalent_linear": Text("Equivalent-linear site response", "一次元地盤応答解析（等価線形）"),
    "frequency_dependent": Text(
        "Frequency-dependent equivalent-linear site response", "一次元地盤応答解析（周波数依存型等価線形）"
    ),
    "nonlinear": Text("Nonlinear site response", "一次元地盤応答解析（逐次非線形）"),
}
_INDEX = re.compile(r"\[(\d+)\]")


def status(page: Page, name: str) -> Styled:
    en, ja, style = _STATUSES[name]
    return Styled(page.say(en, ja), style)


def force(page: Page, name: str | None) -> str:
    return page.say(*_FORCES[name]) if name else ""


def holding(page: Page, value: bool | None) -> str:
    """The label of a case's condition."""
    return page.say(*{True: ("since", "成立"), False: ("not", "不成立"), None: ("unknown", "不明")}[value])


def met(page: Page, value: object) -> str:
    """Of a check in one row."""
    return page.say("met", "満たす") if value else page.say("NOT MET", "満たさない")


def untied(page: Page, basis: str) -> str:
    return page.say(
        f"This answer is not tied to its inputs, and would still count if they changed. Add basis: '{basis}'",
        f"この判断は入力値と結び付いておらず、入力が変わっても有効なままになる。"
        f"basis: '{basis}' を追記すること。",
    )


def listed(page: Page, words: Iterable[str]) -> str:
    return page.say(", ", "、").join(words)


def aside(page: Page, text: str) -> str:
    return page.say(f" ({text})", f"（{text}）") if text else ""


def unit_of(unit: str | None) -> str:
    return str(unit or "").replace("^", "").replace("*", " ")


def value_of(page: Page, value: Any, unit: str | None = None, digits: int = DIGITS) -> str:
    if value is None:
        return "-"
    if isinstance(value, bool):
        return page.say("yes", "はい") if value else page.say("no", "いいえ")
    if is_number(value):
        return f"{number(value, digits)} {unit_of(unit)}".rstrip()
    if isinstance(value, Mapping):
        if is_text(value):
            return page.of(value)
        if not page.everything and any(map(is_record, value.values())):
            return "{" + listed(page, value) + "}"
        return "{" + listed(page, (f"{k}: {value_of(page, v)}" for k, v in value.items())) + "}"
    if isinstance(value, list | tuple):
        if not page.everything and len(value) > 1 and is_record(value):
            return page.say(f"{len(value)} rows", f"{len(value)} 行")
        if len(value) > 12 and all(map(is_number, value)) and not page.everything:
            ends = f"{number(min(value))} .. {value_of(page, max(value), unit)}"
            return ends + aside(page, page.say(f"{len(value)} values", f"{len(value)} 個"))
        items = listed(page, (value_of(page, item, None, digits) for item in value))
        return f"{items} {unit_of(unit)}".rstrip() if value else page.say("none", "なし")
    return page.of(page.terms.get(value)) or str(value)


def is_text(value: Any) -> bool:
    return isinstance(value, Mapping) and set(value) == {"en", "ja"}


def is_record(value: Any) -> bool:
    """Whether it is, or lists, a block of named values, such as solvers pass to one another."""
    if isinstance(value, list | tuple):
        return any(map(is_record, value))
    return isinstance(value, Mapping) and not is_text(value)


def outcome(page: Page, state: str, value: Any, unit: str | None = None, digits: int = DIGITS) -> Styled:
    """The value where there is one to show, else the status."""
    if state == "computed" and isinstance(value, bool) and page.language == "ja":
        return Styled("該当" if value else "非該当", "bold")
    return Styled(value_of(page, value, unit, digits), "bold") if state == "computed" else status(page, state)


def symbol_of(rule: Json) -> str:
    """`K_h2` is written Kh2, but `gamma_t` keeps its bar."""
    return re.sub(r"^([A-Za-z])_", r"\1", rule.get("symbol") or "")


def title_of(page: Page, rule: Json) -> str:
    title, symbol = page.of(rule["title"]), symbol_of(rule)
    named = re.search(rf"(?<![A-Za-z]){re.escape(symbol)}(?![A-Za-z])", title)
    return f"{title} {symbol}" if symbol and not named else title


def clause_of(page: Page, clause: str) -> str:
    if page.language != "ja":
        return clause
    for en, ja in (("tables?", "表"), (r"fig(?:ure)?s?\.?", "図"), (r"eq(?:uation)?s?\.?", "式")):
        clause = re.sub(rf"\b{en} ", ja, clause)
    return clause


def section_of(clause: str) -> str:
    """The first number of a clause, by which results are grouped."""
    found = re.match(r"\d+(?:[.-]\d+)*", clause)
    return found[0] if found else clause.partition(",")[0]


def marks_of(page: Page, result: Json) -> str:
    marks = "".join(page.say(*mark) for key, (mark, _) in MARKS.items() if result.get(key))
    return f"[{marks}]" if marks else ""


def meanings_of(page: Page, result: Json) -> list[str]:
    """Its marks, in words."""
    return [page.say(*meaning) for key, (_, meaning) in MARKS.items() if result.get(key)]


def only_numbered(rows: Json) -> bool:
    """Whether the labels of a kind of row are 1, 2, 3 and so on, and so say nothing."""
    return bool(rows["labels"] == list(range(1, len(rows["labels"]) + 1)))


def row_name(page: Page, rows: Json, scope: str, row: int) -> str:
    """The label of a row counted from 0, after those of the rows that it lies within."""
    own = rows[scope]
    label = own["labels"][row] if row < len(own["labels"]) else None
    unnamed = label is None or (label == row + 1 and only_numbered(own))
    name = "" if unnamed else section_name(page, label) or value_of(page, label, own["unit"])
    if own["within"] not in rows:
        return name
    parent = own["parents"][row] - 1
    outer = row_name(page, rows, own["within"], parent) or str(parent + 1)
    return f"{outer} / {name}" if name else outer


def ranges(numbers: Iterable[int]) -> str:
    """2,5-7"""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(sorted(set(numbers))), lambda p: p[1] - p[0])]
    return ",".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def pattern_of(path: str) -> str:
    """The path without the number of its first list item."""
    return _INDEX.sub("[]", path, count=1)


def index_of(path: str) -> int | None:
    found = _INDEX.search(path)
    return int(found[1]) if found else None


def grouped_paths(paths: Iterable[str]) -> list[str]:
    """`site.layers[2,5-7].fc` for that key of four layers."""
    groups: dict[str, list[int]] = {}
    for path in paths:
        groups.setdefault(pattern_of(path), []).extend(filter(None, [index_of(path)]))
    return [pattern.replace("[]", f"[{ranges(own)}]", 1) for pattern, own in groups.items()]


def field_text(page: Page, owner: str, field: str) -> str:
    """A term for `owner.field` comes first, as `area` is a district in one table and a section in another."""
    return page.of(page.terms.get(f"{owner}.{field}")) or value_of(page, field)
