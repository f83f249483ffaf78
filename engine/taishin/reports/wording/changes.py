"""What differs between two editions or two records."""

from typing import Any

from taishin.audit.stored_inputs import FILE
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.numbers import digits_apart, is_number
from taishin.reports.wording.page import Json, Page, Styled

SIDES = ("old", "new")
KINDS = {
    "changed": ("changed", "変更", "yellow"),
    "added": ("added", "追加", "green"),
    "removed": ("removed", "削除", "red"),
    "renumbered": ("renumbered", "条項番号の変更", ""),
    "reworded": ("reworded", "表現の変更", ""),
}
CARRIED = {
    "stale": (
        "Its basis no longer matches, so it does not count.",
        "basis が一致しないため、この判断は無効である。",
    ),
    "untied": (
        "It has no basis, so it STILL COUNTS. Ask whether it was reviewed.",
        "basis がないため、この判断は有効なままである。見直されたか確認すること。",
    ),
    "renewed": (
        "Its basis was renewed, with the same decision and reason.",
        "判断と理由は同じまま、basis が更新されている。",
    ),
}


def concern_of(effect: Json, headline: list[str]) -> tuple[bool, ...]:
    """The headline, then checks that fail on either side, then values before the checks that remain."""
    fails = "fail" in (effect["old_status"], effect["new_status"])
    return effect["id"] not in headline, not fails, effect["kind"] == "check"


def side_of(page: Page, effect: Json, side: str) -> Styled:
    state, value = effect[f"{side}_status"], effect[side]
    if state is None:
        return Styled("-", "dim")
    if effect["for"] and value:
        value = [item for item in value if item is not None]
    return phrases.outcome(page, state, value, effect["unit"], digits_apart([effect["old"], effect["new"]]))


def ratio_of(old: Any, new: Any) -> str:
    if not (is_number(old) and is_number(new) and old * new > 0) or (old % 1 == new % 1 == 0 and old < 10):
        return ""  # small whole numbers are ranks and methods, not amounts
    return f"x{new / old:.2f}"


def cells_of(page: Page, value: object) -> str:
    """One cell, or the cells of a whole row."""
    if isinstance(value, dict) and not phrases.is_text(value):
        parts = [
            f"{outline.cell_of(page, k)}: {outline.cell_of(page, v)}"
            for k, v in value.items()
            if v is not None
        ]
        return "; ".join(parts)
    return outline.cell_of(page, value)


def input_value(page: Page, value: Any, unit: str | None, digits: int) -> str:
    """A waveform is told by its file and the start of its hash."""
    if isinstance(value, dict) and FILE in value:
        return f"{value[FILE]} #{str(value['sha256'])[:8]}"
    return phrases.value_of(page, value, unit, digits)
