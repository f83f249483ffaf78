"""One load case of the frame: its loads, its moments in each direction, and each member's utilisation."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from taishin.language import Text
from taishin.reports.plots.figures import (
    BLUE,
    GREY,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    house_style,
    new_figure,
    render,
)
from taishin.reports.wording.numbers import number
from taishin.solvers.frame.directions import NAMES, SIGNS
from taishin.solvers.frame.geometry import Box, read_layout

Member = Mapping[str, Any]

_DIRECTIONS = {way: Text.of(NAMES[way]) for way in SIGNS}
_LABEL: dict[str, Any] = {"ha": "center", "va": "center", "size": 6.5}
_PLATE = {"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.95}
_MOST_LABELS = 26  # members: with more, only the largest values are written
_LABEL_ROOM = (0.06, 0.03)  # across and up, as parts of a panel's width; a smaller moment gives way
_WIDTH, _TITLE, _LEGEND = 180, 6, 13  # mm


def plot_frame(analysis: Mapping[str, Any], utilisation: Mapping[Any, Any], language: str) -> bytes:
    """`utilisation` is by the key of a section."""
    conditions, members = analysis["conditions"], analysis["drawing"]["members"]
    box = read_layout(conditions["layout"])
    tall = conditions["layout"]["height"]
    reach = min(0.3 * tall, 0.2 * box.span)  # of the largest pressure or moment, in metres of drawing
    across, up = box.span + 2.6 * reach, tall + 2.2 * reach
    panel = min(60, max(22, _WIDTH / 2 * up / across))
    height = 2 * (panel + _TITLE) + _LEGEND
    with house_style():
        figure = new_figure(_WIDTH, height, fitted=False)
        lows = (_LEGEND + panel + _TITLE, _LEGEND)
        loads, used, *moments = panels = [
            figure.add_axes((left, low / height, 0.49, panel / height)) for low in lows for left in (0, 0.51)
        ]
        for axes in panels:
            axes.set(
                xlim=(-1.3 * reach, across - 1.3 * reach), ylim=(-1.1 * reach, up - 1.1 * reach), aspect=1
            )
            axes.set_axis_off()
            axes.add_collection(LineCollection([_ends(m) for m in members], colors="black", linewidths=0.9))
        _loads(loads, conditions, box, reach, language)
        _utilisation(used, members, analysis["sections"], utilisation, language)
        diagrams = analysis["drawing"]["diagrams"]
        largest = max(np.abs(d["moment"]).max() for way in _DIRECTIONS for d in diagrams[way].values())
        for axes, (way, name) in zip(moments, _DIRECTIONS.items(), strict=True):
            title = Text(
                f"Moment, {name.en} (kN·m/m, on the tension side)",
                f"曲げモーメント {name.ja}（kN·m/m、引張側に表示）",
            )
            _title(axes, title[language])
            _moments(axes, members, diagrams[way], reach / (largest or 1))
        if loads.get_legend_handles_labels()[0]:
            figure.legend(loc="lower center", ncols=3, fontsize=6.5, borderaxespad=0)
        return render(figure, "svg")


def _title(axes: Axes, text: str) -> None:
    axes.set_title(text, size=8, pad=2)


def _ends(member: Member) -> list[tuple[float, float]]:
    return [(member["x"][end], member["y"][end]) for end in (0, -1)]


def _loads(axes: Axes, given: Mapping[str, Any], box: Box, reach: float, language: str) -> None:
    """Pressures are stacked outward from the face that they act on."""
    kh = f"Kh = {given['kh']:.3g}"
    _title(
        axes, Text(f"Loads, rightward: self-weight, {kh} →", f"荷重 右向き（自重、慣性力 {kh} →）")[language]
    )
    heights, top = box.base_depth - np.array(given["depth"], float), given["layout"]["height"]
    faces = {"left_side": (0, -1), "right_side": (box.span, 1)}
    walls = {side: face for side, face in faces.items() if heights.size and given["case"]["dug_side"] != side}
    # Each load: its name, its colour, and where it acts as (upright, face, outward, positions, pressures).
    loads: list[tuple[Text, str, list[tuple[bool, float, int, Any, Any]]]] = [
        (name, colour, [(True, *walls[side], heights, given[key]) for side in sides if side in walls])
        for key, sides, name, colour in (
            ("earth_at_rest", faces, Text("Earth at rest", "静止土圧"), "#b08d57"),
            ("groundwater", faces, Text("Groundwater", "地下水圧"), BLUE),
            ("earth_increase", ["left_side"], Text("Seismic earth increment", "地震時増分土圧"), RED),
        )
    ]
    inside = [box.between(*basin) for basin in box.basins]
    for key, name, colour in (
        ("water_static", Text("Stored water", "静水圧"), SKY),
        ("water_dynamic", Text("Dynamic water (→ on both faces)", "動水圧（両面とも →）"), PURPLE),
    ):
        basins = zip(inside, given["water_height"], given[key], strict=False)
        acting = [
            (True, face, outward, box.floor + np.array(above, float), pressures)
            for ends, above, pressures in basins
            for face, outward in zip(ends, (1, -1), strict=True)
        ]
        loads.append((name, colour, acting))
    uplift, roof = given["uplift"] + given["seismic_uplift"], given["roof_load"] * ("roof" in box.parts)
    loads += [
        (Text("Roof load", "上載荷重"), GREY, [(False, top, 1, (0, box.span), (roof, roof))]),
        (Text("Uplift", "揚圧力"), ORANGE, [(False, 0, -1, (0, box.span), (uplift, uplift))]),
    ]
    stacks: dict[tuple[bool, float, int], Any] = {}
    bands = []
    for name, colour, acting in loads:
        own = []
        for upright, face, outward, positions, pressures in (each for each in acting if np.any(each[4])):
            under = stacks.get((upright, face, outward), np.zeros(len(positions)))
            stacks[upright, face, outward] = over = under + np.abs(pressures)
            own.append((upright, face, outward * np.r_[under, over[::-1]], np.r_[positions, positions[::-1]]))
        if own:
            peak = max(np.abs(each[4]).max(initial=0) for each in acting)
            bands.append(
                (Text(f"{name.en}, up to ", f"{name.ja} 最大 ")[language] + f"{peak:.3g} kN/m²", colour, own)
            )
    scale = reach / max((stack.max() for stack in stacks.values()), default=1)
    for label, colour, own in bands:
        shapes = [
            np.c_[face + scale * out, along][:, :: 1 if upright else -1] for upright, face, out, along in own
        ]
        axes.add_collection(PolyCollection(shapes, facecolors=colour, alpha=0.6, linewidths=0, label=label))
    axes.plot(
        [-1.3 * reach, 0, np.nan, box.span, box.span + 1.3 * reach], [box.base_depth] * 5, color=GREY, lw=0.6
    )
    for position in given["pile_positions"]:
        axes.plot([position, position], [0, -reach], color="black", linewidth=1.5)
    if moved := np.abs(given["ground_displacement"]).max(initial=0):
        shear = np.abs([*given["wall_shear"], given["roof_shear"], given["base_shear"]]).max()
        note = Text(
            f"Ground displacement up to {1000 * moved:.3g} mm, surface shear up to {shear:.3g} kN/m²",
            f"地盤変位 最大 {1000 * moved:.3g} mm、周面せん断力 最大 {shear:.3g} kN/m²",
        )
        axes.text(box.span / 2, top + 0.75 * reach, note[language], **_LABEL)


def _moments(axes: Axes, members: Sequence[Member], diagram: Mapping[str, Any], scale: float) -> None:
    shapes, labels = [], []
    for member in members:
        x, y, moment = member["x"], member["y"], diagram[member["key"]]["moment"]
        upright = abs(y[-1] - y[0]) > abs(x[-1] - x[0])
        # A positive moment has its tension below a slab, or to the right of an upright.
        curve = np.c_[x + scale * moment * upright, y - scale * moment * (not upright)]
        shapes.append(np.vstack([_ends(member)[0], curve, _ends(member)[1]]).round(3))
        at = int(np.abs(moment).argmax())
        # Drawn a little along the member, away from the labels of the others at that joint.
        place = curve[at] + 0.3 * (np.array([x.mean(), y.mean()]) - (x[at], y[at]))
        labels.append((abs(moment[at]), *place))
    axes.add_collection(
        PolyCollection(shapes, facecolors="#cfe3ee", edgecolors=BLUE, linewidths=0.5, alpha=0.8)
    )
    written: list[tuple[float, float]] = []
    room = np.ptp(axes.get_xlim()) * np.array(_LABEL_ROOM)
    for value, x, y in sorted(labels, reverse=True)[:_MOST_LABELS]:
        if not any(np.all(np.abs(np.subtract((x, y), other)) < room) for other in written):
            written.append((x, y))
            axes.text(x, y, f"{value:.0f}" if value >= 10 else f"{value:.1f}", bbox=_PLATE, **_LABEL)


def _utilisation(
    axes: Axes,
    members: Sequence[Member],
    sections: Sequence[Member],
    values: Mapping[Any, Any],
    language: str,
) -> None:
    title = Text("Largest utilisation of each member", "部材ごとの照査値の最大")
    _title(axes, title[language])
    labels = []
    for member in members:
        own = [values.get(section["key"]) for section in sections if section["member"] == member["key"]]
        known = [value for value in own if isinstance(value, float)]
        if known:
            # A member with a section that could not be verified may be worse than it shows.
            labels.append((max(known), "≥" * (len(known) < len(own)), _ends(member)))
    failing = [ends for value, _, ends in labels if value > 1]
    axes.add_collection(LineCollection(failing, colors=RED, linewidths=2.6))
    for value, prefix, ends in sorted(labels, reverse=True)[:_MOST_LABELS]:
        x, y = np.mean(ends, axis=0)
        text = number(value, 3) if f"{value:.2f}" == "1.00" else f"{value:.2f}"
        weight = "bold" if value > 1 else "normal"
        axes.text(
            x, y, prefix + text, color=RED if value > 1 else "black", weight=weight, bbox=_PLATE, **_LABEL
        )
    if not labels:
        axes.text(0.5, 0.04, Text("Not verified", "照査なし")[language], transform=axes.transAxes, **_LABEL)
