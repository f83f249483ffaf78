"""The pushover curve, with the order of damage."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from taishin.language import Text
from taishin.reports.plots.figures import BLUE, GREEN, GREY, RED, house_style, new_figure, render

_EVENTS = {
    "yield": ("o", Text("Yield", "降伏")),
    "peak_moment": ("s", Text("Peak moment", "最大耐力")),
    "shear_failure": ("x", Text("Shear failure", "せん断破壊")),
    "drift_limit": ("^", Text("Limit of drift", "限界層間変形角")),
}
_MM = 1000


def plot_pushover(analysis: Mapping[str, Any], demand: float | None, language: str) -> bytes:
    """A panel for each direction. Past the limit the curve is dashed, since nothing there is credited."""
    with house_style():
        figure = new_figure(180, 72, fitted=False)
        figure.subplots_adjust(left=0.08, right=0.78, top=0.91, bottom=0.16, wspace=0.08)
        panels = figure.subplots(1, len(analysis["curves"]), squeeze=False, sharey=True)[0]
        for axes, curve in zip(panels, analysis["curves"], strict=True):
            case = next(case for case in analysis["cases"] if case["key"] == curve["key"])
            moved, kh = _MM * np.array(curve["displacement"]), np.array(curve["kh"])
            axes.plot(
                moved, kh, "--", color=GREY, label=Text("Not credited", "限界以降（評価しない）")[language]
            )
            if case["limit_displacement"] is not None:
                limit = _MM * case["limit_displacement"], case["limit_kh"]
                before = np.logical_and.accumulate(moved < limit[0])
                label = Text("Up to the limit", "限界まで")[language]
                axes.plot([*moved[before], limit[0]], [*kh[before], limit[1]], color=BLUE, lw=2, label=label)
                axes.plot(*limit, "D", color=BLUE, ms=6, mfc="none", label=Text("Limit", "限界点")[language])
                reached = f"Kh = {limit[1]:.3g}, {limit[0]:.3g} mm"
                axes.set_title(Text(f"Limit: {reached}", f"限界: {reached}")[language], loc="right", size=8)
            for kind, (marker, name) in _EVENTS.items():
                own = [
                    e for e in analysis["events"] if (e["kind"], e["direction"]) == (kind, curve["direction"])
                ]
                if own:
                    points = [_MM * event["displacement"] for event in own], [event["kh"] for event in own]
                    axes.plot(
                        *points, marker, color="black", ms=3.5, mfc="white", mew=0.7, label=name[language]
                    )
            if demand is not None:
                label = Text(f"Design Kh = {demand:.3g}", f"設計水平震度 {demand:.3g}")[language]
                axes.axhline(demand, color=RED, linewidth=0.9, linestyle="-.", label=label)
            if case["response_displacement"] is not None:
                response = _MM * case["response_displacement"], case["response_kh"]
                axes.plot(
                    *response, "*", color=GREEN, markersize=9, label=Text("Response", "応答値")[language]
                )
            axes.set_title(case["name"][language])
            axes.set(xlabel=Text("Displacement (mm)", "水平変位 (mm)")[language], xlim=(0, None))
        panels[0].set(ylabel=Text("Seismic coefficient Kh", "水平震度 Kh")[language], ylim=(0, None))
        entries = {
            label: handle
            for axes in panels
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        figure.legend(entries.values(), entries, loc="center right", fontsize="small")
        return render(figure, "svg")
