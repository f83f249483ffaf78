"""One result across an inventory: at the head of the ranking, and over all facilities."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.reports.plots.figures import BLUE, GREEN, GREY, RED, new_figure
from taishin.reports.wording.batch import BatchWords
from taishin.reports.wording.letters import visible
from taishin.reports.wording.numbers import is_number
from taishin.reports.wording.page import Json

MOST_NAMED = 25
_LONGEST_NAME = 22


def screening_figure(words: BatchWords, key: str) -> Figure:
    known = words.valued(key)
    named, spread = known[:MOST_NAMED], len(known) > MOST_NAMED
    figure = new_figure(250, 26 + 4.2 * len(named))
    axes = figure.subplots(1, 1 + spread, squeeze=False)[0]
    _draw_head(axes[0], words, key, named)
    if spread:
        _draw_spread(axes[1], words, key, known)
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside upper right", ncols=len(words.editions))
    return figure


def _colour(words: BatchWords, edition: str) -> str:
    return RED if edition == words.editions[-1] else BLUE if edition == words.editions[0] else GREEN


def _values(facilities: Sequence[Json], edition: str, key: str) -> list[float]:
    values = (facility["editions"][edition]["values"].get(key) for facility in facilities)
    return [value if is_number(value) else float("nan") for value in values]


def _draw_head(axes: Axes, words: BatchWords, key: str, facilities: Sequence[Json]) -> None:
    rows = range(len(facilities))
    first, last = (_values(facilities, words.editions[at], key) for at in (0, -1))
    axes.hlines(rows, first, last, GREY, linewidth=0.8)
    for edition in words.editions:
        filled = edition == words.editions[-1]
        axes.plot(
            _values(facilities, edition, key),
            rows,
            "o",
            color=_colour(words, edition),
            fillstyle="full" if filled else "none",
            markersize=4.5 if filled else 7,
            label=words.edition(edition),
        )
    names = (" ".join(visible(facility["name"]).split()) for facility in facilities)
    short = [name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…" for name in names]
    axes.set_yticks(rows, [f"{own['rank']}. {name}" for own, name in zip(facilities, short, strict=True)])
    axes.set(ylim=(len(facilities) - 0.4, -0.6), xlabel=words.title(key))
    axes.set_xlim(min(0, *last), 1.08 * axes.get_xlim()[1])


def _draw_spread(axes: Axes, words: BatchWords, key: str, facilities: Sequence[Json]) -> None:
    """Counts at or above each value, which need no bins and keep every facility."""
    for edition in words.editions:
        values = sorted(
            (value for value in _values(facilities, edition, key) if value == value), reverse=True
        )
        counts = {value: count for count, value in enumerate(values, 1)}
        if counts:
            axes.step(
                [values[0], *counts], [0, *counts.values()], where="post", color=_colour(words, edition)
            )
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(xlabel=words.title(key), ylabel=words.page.say("Facilities at or above", "その値以上の施設数"))
    axes.set_ylim(bottom=0)
