"""The motions and the depth profiles of a site response."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from matplotlib.figure import Figure, SubFigure
from matplotlib.ticker import MaxNLocator

from taishin.language import Text
from taishin.reports.plots.figures import BLUE, GREY, house_style, new_figure, render
from taishin.reports.plots.spectra import draw_wave
from taishin.reports.wording.phrases import METHOD_NAMES

if TYPE_CHECKING:
    from taishin.ground_response import SiteResponse

_BY_NODE = {
    "acceleration": (Text("Acceleration (gal)", "加速度 (gal)"), 1),
    "displacement": (Text("Displacement (cm)", "相対変位 (cm)"), 100),
    "stress": (Text("Stress (kN/m²)", "せん断応力 (kN/m²)"), 1),
}


def plot_site_response(result: "SiteResponse", language: str, kind: str) -> bytes:
    assert result.surface is not None
    data, record = result.to_dict(), result._record
    wave, depth = data["input"]["wave"], data["input"]["depth"]
    source = Text(
        f"Input, {wave} at {depth:g} m: {record.name}", f"入力（深度 {depth:g} m、{wave}）: {record.name}"
    )
    surface = Text("Surface", "地表面")[language] + (f": {data['boring']}" if data["boring"] else "")
    with house_style():
        figure = new_figure(180, 175)
        figure.suptitle(METHOD_NAMES[data["method"]][language])
        waves, profiles = figure.subfigures(2, squeeze=False).flat
        upper, lower = waves.subplots(2)
        draw_wave(upper, result.surface, result.dt, surface, record.synthetic, language)
        draw_wave(lower, record.acceleration, record.dt, source[language], record.synthetic, language)
        # The samples can miss the peak, which a nonlinear analysis finds between them.
        peak = f"{data['surface_peak']:.4g} gal"
        upper.set_title(Text(f"Peak {peak}", f"最大加速度 {peak}")[language], loc="right")
        draw_profiles(profiles, data["profiles"], language)
        return render(figure, kind)


def draw_profiles(figure: Figure | SubFigure, response: Mapping[str, Any], language: str) -> None:
    """Five panels of peaks against depth, from the `nodes` and `sublayers` of a response."""
    nodes, sublayers = response["nodes"], response["sublayers"]
    panels = figure.subplots(1, 5, sharey=True)
    depths = [node["depth"] for node in nodes]
    for axes, (key, (label, scale)) in zip(panels, _BY_NODE.items(), strict=False):
        axes.plot([scale * node[key] for node in nodes], depths)
        axes.set_xlabel(label[language])

    def steps(key: str, scale: float = 1) -> tuple[list[float], list[float]]:
        ends = [(scale * row[key], row[end]) for row in sublayers for end in ("top", "bottom")]
        return [value for value, _ in ends], [depth for _, depth in ends]

    panels[3].plot(*steps("peak_strain", 100))
    panels[3].set_xlabel(Text("Strain (%)", "せん断ひずみ (%)")[language])
    panels[4].plot(*steps("initial_vs"), "--", color=GREY, label=Text("Initial", "初期")[language])
    panels[4].plot(*steps("vs"), color=BLUE, label=Text("Shaken", "地震時")[language])
    panels[4].set_xlabel("Vs (m/s)")
    panels[4].legend(loc="lower left", fontsize="small", handlelength=1.2)
    panels[0].set(ylim=(depths[-1] or 1, 0), ylabel=Text("Depth (m)", "深度 (m)")[language])
    panels[0].set_title(Text("Peaks by depth", "最大値の深度分布")[language])
    for axes in panels:
        axes.set_xlim(0, 1.05 * axes.get_xlim()[1])
        axes.xaxis.set_major_locator(MaxNLocator(3))
