"""`taishin diff --format html`: old, new and reason (新旧対照表), and what moves for a project."""

from collections import Counter
from dataclasses import dataclass

from markupsafe import Markup

from taishin.diffing import DiffResult
from taishin.reports.html.aspects import Aspects, aspects_of
from taishin.reports.html.document import render, wording
from taishin.reports.html.symbols import unit_text
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.changes import (
    CARRIED,
    KINDS,
    SIDES,
    cells_of,
    concern_of,
    input_value,
    ratio_of,
    side_of,
)
from taishin.reports.wording.numbers import digits_apart, is_number
from taishin.reports.wording.page import Json, Page
from taishin.rulebook.edition import Edition
from taishin.rulebook.printing import natural_key

_COLUMN_WIDTH = 52  # letters of a formula
_MOST_VALUES = 6  # of a result by rows; more are given as a range, and listed under it


@dataclass(frozen=True)
class Side:
    """One edition's rule: by aspect, each line and whether the other edition lacks it."""

    aspects: Aspects
    lines: dict[str, list[tuple[Markup, bool]]]


@dataclass(frozen=True)
class Move:
    effect: Json
    old: str
    new: str
    ratio: str
    rows: list[tuple[str, str, str, str]]  # those that moved: name, old, new, ratio


@dataclass(frozen=True)
class Change:
    change: Json
    old: Side | None
    new: Side | None
    moves: list[Move]


def diff_report(result: DiffResult, language: str) -> str:
    diff = result.to_dict()
    page = wording(language, diff["terms"], result._editions[1] if result._editions else None)
    page.width = _COLUMN_WIDTH
    moves = _moves(page, diff, diff.get("effects", []), [diff[side].get("rows") for side in SIDES])
    related = diff.get("related", True)
    listed = [change for change in diff["changes"] if related or (change["old"] and change["new"])]
    in_order = sorted(listed, key=lambda change: natural_key(change["clause"]))
    # Rules that only follow their clause to a new number share a row.
    groups: dict[object, list[Json]] = {}
    for change in in_order:
        bare = change["kind"] == "renumbered" and change["aspects"] == ["clause"]
        key = (change["old"]["clause"], change["clause"]) if bare else change["id"]
        groups.setdefault(key, []).append(change)
    editions = result._editions or (None, None)
    kind = page.say("Comparison of old and new", "新旧対照表")
    return render(
        "diff.html",
        page,
        " – ".join(filter(None, (diff.get("name"), kind))),
        kind=kind,
        diff=diff,
        moves=moves,
        other_borings={
            other["boring"]: _moves(page, diff, other["effects"], [other[f"{s}_rows"] for s in SIDES])
            for other in diff.get("other_borings", ())
        },
        changes=[
            (_change(page, own[0], editions, moves), own if isinstance(key, tuple) else [])
            for key, own in groups.items()
        ],
        changed={change["id"]: change for change in in_order},
        counts=Counter(change["kind"] for change in diff["changes"]),
        related=related,
        kinds=KINDS,
        carried=CARRIED,
        cells_of=cells_of,
        input_value=input_value,
        digits_apart=digits_apart,
    )


def _change(page: Page, change: Json, editions: tuple[Edition | None, ...], moves: list[Move]) -> Change:
    rules = [change[side] for side in SIDES]
    aspects = change["aspects"] if all(rules) else (*outline.BODY, "round")
    moved = all(rules) and rules[0]["clause"] != rules[1]["clause"]
    keys = [*["clause"] * moved, *aspects]

    def side(rule: Json | None, other: Json | None, edition: Edition | None) -> Side | None:
        if rule is None:
            return None
        shown = aspects_of(page, edition, rule, lambda name: None)
        lines = {}
        for key in dict.fromkeys(keys):
            # Compared as written, since a line also looks different when a rule that it names is retitled.
            own, others = (_written(page, each, key) if each else [] for each in (rule, other))
            html = shown.lines(key)
            lines[key] = [
                (line, bool(other) and text not in others) for line, text in zip(html, own, strict=True)
            ]
        return Side(shown, lines)

    own_moves = [move for move in moves if change["id"] in move.effect["caused_by"]]
    return Change(
        change, side(rules[0], rules[1], editions[0]), side(rules[1], rules[0], editions[1]), own_moves
    )


def _written(page: Page, rule: Json, key: str) -> list[str]:
    if key == "cases":
        return [repr(case) for case in rule["cases"]]
    lines = outline.lines_of(page, rule, key)
    return lines[1:] if key == "table" else lines


def _moves(page: Page, diff: Json, effects: list[Json], rows: list[Json]) -> list[Move]:
    """Those that both sides have come first, in the order of concern."""
    ranked = sorted(
        effects, key=lambda e: (not (e["old_status"] and e["new_status"]), concern_of(e, diff["headline"]))
    )
    return [
        Move(
            effect,
            _summary(page, effect, "old"),
            _summary(page, effect, "new"),
            ratio_of(effect["old"], effect["new"]).replace("x", "×"),
            _rows(page, effect, rows),
        )
        for effect in ranked
    ]


def _summary(page: Page, effect: Json, side: str) -> str:
    values = [value for value in effect[side] or () if value is not None] if effect["for"] else []
    unit = unit_text(effect["unit"])
    if len(values) <= _MOST_VALUES or effect[f"{side}_status"] != "computed":
        return side_of(page, {**effect, "unit": unit}, side).text
    count = phrases.aside(page, page.say(f"{len(values)} rows", f"{len(values)} 行"))
    if all(map(is_number, values)):
        return f"{phrases.value_of(page, min(values))} … {phrases.value_of(page, max(values), unit)}{count}"
    words = list(dict.fromkeys(phrases.value_of(page, value) for value in values))
    return phrases.listed(page, words[:_MOST_VALUES]) + " …" * (len(words) > _MOST_VALUES) + count


def _rows(page: Page, effect: Json, rows: list[Json]) -> list[tuple[str, str, str, str]]:
    """Matched by name, since either side may have rows that the other lacks."""
    scope = effect["for"]
    if not (scope and effect["old"] and effect["new"] and all(scope in own for own in rows)):
        return []
    sides: list[dict[tuple[str, int], object]] = []
    for side, own in zip(SIDES, rows, strict=True):
        seen = Counter[str]()
        sides.append({})
        for row, value in enumerate(effect[side]):
            name = phrases.row_name(page, own, scope, row) or f"#{row + 1}"
            seen[name] += 1
            sides[-1][name, seen[name]] = value
    if any(count > 1 for side in sides for _, count in side) and list(sides[0]) != list(sides[1]):
        return []  # the names do not tell which row became which

    def shown(value: object, digits: int) -> str:
        if effect["kind"] == "check" and value is not None:
            return phrases.met(page, value)
        return phrases.value_of(page, value, None, digits)

    pairs = ((key[0], sides[0].get(key), sides[1].get(key)) for key in sides[1] | sides[0])
    return [
        (name, shown(old, digits), shown(new, digits), ratio_of(old, new).replace("x", "×"))
        for name, old, new in pairs
        if old != new
        for digits in [digits_apart([old, new])]
    ]
