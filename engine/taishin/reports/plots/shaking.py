"""One site response in a report: the motions, their spectra and the peaks by depth."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from taishin.language import Text
from taishin.readers.records.record import Floats
from taishin.reports.plots.figures import BLUE, GREY, house_style, label_log_axis, new_figure, render
from taishin.reports.plots.site_response import draw_profiles
from taishin.reports.plots.spectra import ORDINATES, PERIOD, damping_text, draw_wave
from taishin.solvers.oscillators import step_coefficients
from taishin.spectra import USUAL_PERIODS

_MARGINS = {"top": 0.92, "bottom": 0.16, "hspace": 0.6, "wspace": 0.3}


def plot_shaking(
    response: Mapping[str, Any], record: Mapping[str, Any] | None, damping: float | None, language: str
) -> bytes:
    """`record` is the input motion, as `spectra.record_facts` gives it. Without `damping`, no spectra."""
    synthetic = bool(record and record["synthetic"])
    waves = [(Text("Surface", "地表面")[language], np.asarray(response["surface"]), response["dt"])]
    if record:
        waves.append(
            (Text("Input", "入力地震動")[language], np.asarray(record["acceleration"]), record["dt"])
        )
    with house_style():
        figure = new_figure(180, 135, fitted=False)
        figure.subplots_adjust(left=0.08, right=0.98, top=0.9, bottom=0.19, wspace=0.12)
        above, below = figure.subfigures(2, squeeze=False, height_ratios=(1.25, 1)).flat
        layout = [[name, *["spectra"] * (damping is not None)] for name, _, _ in waves]
        panels = above.subplot_mosaic(layout, width_ratios=(1.7, 1)[: len(layout[0])], gridspec_kw=_MARGINS)
        for name, samples, dt in waves:
            draw_wave(panels[name], samples, dt, name, synthetic, language)
            panels[name].set(xlabel=panels[name].get_xlabel() * (name == waves[-1][0]), ylabel="gal")
        # The samples can miss the peak, which a nonlinear analysis finds between them.
        peak = f"{response['surface_peak']:.4g} gal"
        panels[waves[0][0]].set_title(Text(f"Peak {peak}", f"最大加速度 {peak}")[language], loc="right")
        if damping is not None:
            axes, periods = panels["spectra"], np.array(USUAL_PERIODS)
            for (name, samples, dt), colour, style in zip(waves, (BLUE, GREY), ("-", "--"), strict=False):
                axes.semilogx(
                    periods,
                    peak_accelerations(samples, dt, periods, damping),
                    style,
                    color=colour,
                    label=name,
                )
            axes.set(xlabel=PERIOD[language], ylabel=ORDINATES["sa"][language], ylim=(0, None))
            axes.set_title(damping_text(damping)[language])
            axes.legend(loc="upper right", fontsize="small")
            axes.minorticks_off()
            label_log_axis(axes.xaxis, fine=False)
        draw_profiles(below, response, language)
        return render(figure, "svg")


def peak_accelerations(samples: Floats, dt: float, periods: Floats, damping: float) -> Floats:
    """Sa by the steps of `oscillators.peaks`, uncompiled: compiling takes longer than a few curves do."""
    c = step_coefficients(2 * np.pi / periods * dt, damping)
    x, y, most = np.zeros((3, periods.size))
    for a0, a1 in pairwise(samples.tolist()):
        x, y = c[0] * x + c[1] * y + c[2] * a0 + c[3] * a1, c[4] * x + c[5] * y + c[6] * a0 + c[7] * a1
        np.maximum(most, np.abs(c[8] * x + c[9] * y), out=most)
    return np.asarray(most)
