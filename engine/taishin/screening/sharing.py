"""Sharing out one table of every facility's layers, or other rows, by the name in each row.

A slip in a name takes rows from a facility whose remaining ones still make a valid site. So a facility that
probably lost or gained rows is an error, and one that only could have carries a warning.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import groupby, pairwise

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.placed import Steps
from taishin.readers.spelling import shown
from taishin.readers.tables.sheet import Cell, Row
from taishin.readers.tables.table import Table
from taishin.screening.entries import BORING, DITTO, LAYERS, Entry, spelling_of

ByName = Mapping[str, list[int]]  # positions in the inventory, by `spelling_of` the name

_MOST_WARNINGS = 20
_LONGEST = 100  # characters of a name that are compared
# What tells sister facilities apart, so that 第2配水池 is not taken for a slip of 第1配水池.
_NUMBERING = re.compile(r"\d+|(?<![a-z])[a-z](?![a-z])|[一二三四五六七八九十東西南北新旧]")


@dataclass(frozen=True, slots=True)
class _Run:
    """Rows next to one another, of one facility and one boring."""

    written: Cell
    name: str
    boring: str
    rows: list[Row]

    @property
    def site(self) -> tuple[str, str]:
        return self.name, self.boring


@dataclass(frozen=True)
class _Doubt:
    text: Text
    place: Place
    likely: Iterable[str]  # the names of the facilities that are refused for it
    possible: Iterable[str]  # and of those that are warned

    @property
    def warning(self) -> Text:
        return self.text.after(self.place)


def share_out(table: Table, column: int, steps: Steps, entries: list[Entry], by_name: ByName) -> list[Text]:
    """Give each row to the facility named in `column`. Returns warnings about the table as a whole."""
    runs = _runs(table, column)
    for run in runs:
        for number in by_name.get(run.name, ()):
            entries[number].lists.setdefault(steps, []).extend(run.rows)
    unknown = list(_unknown_names(runs, table, column, by_name))
    known = [run for run in runs if run.name in by_name]
    for doubt in (*unknown, *(_scattered(known, table, column) if steps == LAYERS else ())):
        for number in (number for name in doubt.likely for number in by_name[name]):
            error = entries[number].error or InputError(doubt.text, doubt.place)
            entries[number] = replace(entries[number], error=error)
        for number in (number for name in doubt.possible for number in by_name[name]):
            if not (entry := entries[number]).error:
                entries[number] = replace(entry, warnings=(*entry.warnings, doubt.warning))
    warnings = [doubt.warning for doubt in unknown[:_MOST_WARNINGS]]
    if (more := len(unknown) - _MOST_WARNINGS) > 0:
        warnings.append(
            Text(f"{more} more names match no facility", f"ほかに {more} 件の名称がどの施設とも一致しません")
        )
    return warnings


def _runs(table: Table, column: int) -> list[_Run]:
    """A blank or a ditto mark continues the row above."""
    borings = next((at for at, key in table.columns.items() if key.path == BORING.path), None)
    runs: list[_Run] = []
    written: Cell = ""
    name = ""
    boring: dict[str, str] = defaultdict(str)  # the latest of each facility
    for row in table.rows:
        if (cell := row[1][column]) != written and cell not in DITTO:
            written, name = cell, spelling_of(cell)
        if borings is not None and row[1][borings] not in DITTO:
            boring[name] = spelling_of(row[1][borings])
        if not runs or runs[-1].name != name or runs[-1].boring != boring[name]:
            runs.append(_Run(written, name, boring[name], []))
        runs[-1].rows.append(row)
    return runs


def _unknown_names(runs: Sequence[_Run], table: Table, column: int, by_name: ByName) -> Iterator[_Doubt]:
    """Either a slip, or a facility that was left off the list."""
    near = _one_slip_from({run.name for run in runs} - by_name.keys(), by_name)
    groups = [(known, list(own)) for known, own in groupby(runs, lambda run: run.name in by_name)]
    for at, (known, own) in enumerate(groups):
        if known:
            continue
        beside = [group[-1].name for _, group in groups[max(at - 1, 0) : at]]
        beside += [group[0].name for _, group in groups[at + 1 : at + 2]]
        amid = len(beside) == 2 and beside[0] == beside[1]
        for run in own:
            touching = beside if run in (own[0], own[-1]) else []
            likely = [name for name in beside if amid or name in near[run.name] or _cut_from(run.name, name)]
            if len(run.rows) == 1:
                likely = likely or [name for name in touching if _alike(run.name, name)]
            place = table.sheet.place(run.rows[0][0], column)
            yield _Doubt(_no_such_facility(run), place, likely, {*touching, *near[run.name]})


def _no_such_facility(run: _Run) -> Text:
    if not run.name:
        return Text("these rows name no facility; fill it in", "この行に施設名がありません。記入してください")
    given = shown(run.written)
    return Text(
        f"no facility is named {given.en}; correct the name, or delete its rows. "
        "Until then, the facility that was meant lacks them",
        f"「{given.ja}」という施設はありません。名称を直すか、その行を削除してください。"
        "名称の誤りであれば、本来の施設からこの行が欠けています",
    )


def _one_slip_from(unknown: set[str], names: Iterable[str]) -> dict[str, set[str]]:
    """For each unknown name, those that differ by a character changed, added, dropped or moved."""

    def forms(name: str) -> set[str]:
        return {name, *(name[:at] + name[at + 1 :] for at in range(min(len(name), _LONGEST)))} - {""}

    near: dict[str, set[str]] = {name: set() for name in unknown}
    by_form = defaultdict(list)
    for name in unknown:
        for form in forms(name):
            by_form[form, *_NUMBERING.findall(name)].append(name)
    for name in names if unknown else ():
        numbering = _NUMBERING.findall(name)
        for other in (other for form in forms(name) for other in by_form.get((form, *numbering), ())):
            near[other].add(name)
    return near


def _cut_from(one: str, other: str) -> bool:
    """As 金町 is from 金町配水池."""
    short, long = sorted((one, other), key=len)
    return len(short) > 1 and short in long and _NUMBERING.findall(one) == _NUMBERING.findall(other)


def _alike(one: str, other: str) -> bool:
    return SequenceMatcher(None, one[:_LONGEST], other[:_LONGEST]).ratio() > 0.5


def _scattered(runs: Sequence[_Run], table: Table, column: int) -> Iterator[_Doubt]:
    """Layers that lie apart from the rest of their column, as when a name is mistyped as another's."""
    runs = [
        replace(own[0], rows=[row for run in own for row in run.rows]) if len(own) > 1 else own[0]
        for own in (list(group) for _, group in groupby(runs, lambda run: run.site))
    ]
    positions = defaultdict(list)
    for at, run in enumerate(runs):
        positions[run.name].append(at)
    # A table sorted by layer or by depth is scattered throughout, and says nothing about any one row.
    mixed = len(runs) > 2 * len({run.site for run in runs}) or (len(positions) > 1 and _in_turn(runs))
    for name, own in positions.items():
        counts, taken = Counter(runs[at].boring for at in own), set(own)
        main = max(own, key=lambda at: len(runs[at].rows))
        for at in own if len(own) > 1 else ():
            run, beside = runs[at], {other.name for other in runs[max(at - 1, 0) : at + 2]}
            lone = len(run.rows) == 1
            amid = lone and 0 < at < len(runs) - 1 and runs[at - 1].site == runs[at + 1].site
            apart = counts[run.boring] > 1 or taken.isdisjoint((at - 1, at + 1))
            if not amid and ((at == main and not lone) or not apart):
                continue
            place = table.sheet.place(run.rows[0][0], column)
            text = _apart(run, runs[main if at != main else own[1]].rows[0][0])
            if mixed:
                yield _Doubt(text, place, (), [name])
                break
            yield _Doubt(text, place, beside if amid else (), beside)


def _in_turn(runs: Sequence[_Run]) -> bool:
    """Whether the table is sorted by layer: all the first layers, then all the second, and so on."""
    counts: Counter[str] = Counter()
    levels: list[int] = []
    for run in runs:
        levels += range(counts[run.name], counts[run.name] + len(run.rows))
        counts[run.name] += len(run.rows)
    return all(upper <= lower for upper, lower in pairwise(levels))


def _apart(run: _Run, other: int) -> Text:
    given = shown(run.written)
    return Text(
        f"this layer of {given.en} lies apart from those at row {other}, so a name may be mistyped; "
        "correct it, or put the layers of each facility and boring together",
        f"「{given.ja}」の地層が {other} 行目の地層と離れており、名称の誤りの可能性があります。"
        "名称を直すか、施設・孔ごとに地層を続けて並べてください",
    )
