"""The soil column, with N, Vs and the safety against liquefaction by depth."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle

from matplotlib.axes import Axes

from taishin.language import Text
from taishin.reports.plots.figures import BLUE, GREEN, GREY, PURPLE, RED, house_style, new_figure, render

Points = Sequence[tuple[float, float]]  # depth, value

_FILLS = {"clay": "#cfe3ee", "sand": "#f6e8b1", "gravel": "#e6c49c", "rock": "#cccccc"}
_MOST_SAFETY = 3  # larger values are drawn on the edge, so that those near 1 can be read


@dataclass(frozen=True)
class Stratum:
    top: float
    bottom: float
    soil: str | None
    name: str
    n: float | None
    vs: float | None


def plot_soil_column(
    strata: Sequence[Stratum],
    tests: Points,
    safety: Mapping[str, Points],
    levels: Mapping[str, float],
    language: str,
) -> bytes:
    """`safety` and `levels`, such as the water table, are by their titles."""
    deepest = max([strata[-1].bottom, *(depth for depth, _ in tests)])
    with house_style():
        figure = new_figure(180, 110, fitted=False)
        figure.subplots_adjust(left=0.07, right=0.98, top=0.98, bottom=0.19, wspace=0.14)
        log, blows, velocity, factors = figure.subplots(1, 4, sharey=True)
        log.set(ylim=(deepest, 0), xlim=(0, 1), xticks=[], ylabel=Text("Depth (m)", "深度 (m)")[language])
        log.set_xlabel(Text("Soil", "土質")[language])
        log.grid(False)
        for number, stratum in enumerate(strata, 1):
            fill = _FILLS.get(stratum.soil or "", "white")
            log.axhspan(stratum.top, stratum.bottom, facecolor=fill, edgecolor=GREY, linewidth=0.5)
            if stratum.bottom - stratum.top > deepest / 35:
                middle = (stratum.top + stratum.bottom) / 2
                log.text(0.5, middle, f"#{number} {stratum.name}", ha="center", va="center", size="small")
        _steps(
            blows, strata, [stratum.n for stratum in strata], Text("Layer", "層の値")[language] * bool(tests)
        )
        if tests:
            depths, values = zip(*tests, strict=True)
            blows.plot(
                values, depths, "o", color="black", markersize=2.5, label=Text("Test", "試験値")[language]
            )
        _steps(velocity, strata, [stratum.vs for stratum in strata], "")
        for axes, label in ((blows, Text("N-value", "N値")[language]), (velocity, "Vs (m/s)")):
            axes.set(xlabel=label, xlim=(0, 1.1 * max(axes.get_xlim()[1], 1)))
        _safety(factors, safety, language)
        for (title, depth), style in zip(levels.items(), cycle(("--", "-.", ":")), strict=False):
            for axes in (log, blows, velocity, factors):
                label = f"{title} {depth:.4g} m" if axes is log else ""
                axes.axhline(depth, color=GREY, linestyle=style, linewidth=0.8, label=label)
        if levels or tests or safety:
            figure.legend(loc="lower center", ncols=3, fontsize="small")
        return render(figure, "svg")


def _steps(axes: Axes, strata: Sequence[Stratum], values: Sequence[float | None], label: str) -> None:
    """A layer without a value leaves a gap."""
    depths = [depth for stratum in strata for depth in (stratum.top, stratum.bottom)]
    axes.plot(
        [float("nan") if value is None else value for value in values for _ in "tb"], depths, label=label
    )


def _safety(axes: Axes, safety: Mapping[str, Points], language: str) -> None:
    axes.set(xlim=(0, _MOST_SAFETY), xlabel="FL", xticks=range(_MOST_SAFETY + 1))
    axes.set_xticklabels([*map(str, range(_MOST_SAFETY)), f"≥{_MOST_SAFETY}"])
    if not safety:
        none = Text("No FL at\nany depth", "FL を算定した\n深度なし")[language]
        axes.text(
            0.5,
            0.5,
            none,
            transform=axes.transAxes,
            ha="center",
            va="center",
            color=GREY,
            backgroundcolor="white",
            zorder=5,
        )
        return
    axes.axvline(1, color="black", linewidth=0.8)
    styles = cycle(zip("os^D", (BLUE, RED, GREEN, PURPLE), strict=True))
    for (title, points), (marker, colour) in zip(safety.items(), styles, strict=False):
        shown = [min(value, _MOST_SAFETY) for _, value in points]
        depths = [depth for depth, _ in points]
        axes.plot(shown, depths, marker, color=colour, markersize=3, label=title, clip_on=False)
