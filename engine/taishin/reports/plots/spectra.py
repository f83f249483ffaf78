"""A record with its response spectra, or with the target that it was fitted to."""

from typing import TYPE_CHECKING

import numpy as np
from matplotlib.axes import Axes

from taishin.language import Text
from taishin.readers.records.record import SYNTHETIC, Floats
from taishin.reports.plots.figures import BLUE, GREY, RED, house_style, label_log_axis, new_figure, render
from taishin.reports.wording.letters import visible

if TYPE_CHECKING:
    from taishin.motion_fitting import FittedMotion
    from taishin.spectra import RecordSpectrum

PERIOD = Text("Period (s)", "固有周期 (s)")
ORDINATES = {
    "sa": Text("Absolute acceleration Sa (gal)", "絶対加速度応答 Sa (gal)"),
    "sv": Text("Relative velocity Sv (cm/s)", "相対速度応答 Sv (cm/s)"),
    "sd": Text("Relative displacement Sd (cm)", "相対変位応答 Sd (cm)"),
}
_FEW = 20  # periods: so few are marked, since the line between them is no result


def plot_spectrum(result: "RecordSpectrum", language: str, kind: str) -> bytes:
    record, spectrum = result.record, result.spectrum
    order = np.argsort(spectrum.periods)
    with house_style():
        figure = new_figure(180, 125)
        panels = figure.subplot_mosaic([["wave"] * 3, list(ORDINATES)], height_ratios=(1, 2))
        name = " ".join(filter(None, (record.name, record.component)))
        draw_wave(panels["wave"], record.acceleration, record.dt, name, record.synthetic, language)
        for key, label in ORDINATES.items():
            axes, values = panels[key], getattr(spectrum, key)[order]
            axes.plot(spectrum.periods[order], values, marker="o" if order.size < _FEW else "", markersize=3)
            axes.set(xlabel=PERIOD[language], ylabel=label[language], ylim=(0, 1.08 * values.max() or 1))
            axes.set_title(damping_text(spectrum.damping)[language])
            if spectrum.periods.min() > 0 and spectrum.periods.max() > 10 * spectrum.periods.min():
                axes.set_xscale("log")
                axes.margins(x=0.02)
                label_log_axis(axes.xaxis, fine=False)
        return render(figure, kind)


def plot_fit(result: "FittedMotion", language: str, kind: str) -> bytes:
    fit = result.fit
    with house_style():
        figure = new_figure(180, 140)
        wave, axes = figure.subplots(2, height_ratios=(1, 2.2))
        name = Text(f"Fitted to {result.target.name}", f"{result.target.name} に適合させた波形")
        draw_wave(wave, fit.acceleration, fit.dt, name[language], True, language)
        band = (1 - fit.tolerance) * fit.target, (1 + fit.tolerance) * fit.target
        within = Text(f"Target ±{fit.tolerance:.0%}", f"目標 ±{fit.tolerance:.0%}")
        axes.fill_between(fit.periods, *band, color=GREY, alpha=0.18, linewidth=0, label=within[language])
        axes.loglog(fit.periods, fit.target, "--", color=GREY, label=Text("Target", "目標")[language])
        axes.loglog(fit.periods, fit.sa, color=BLUE, label=Text("Fitted motion", "適合波")[language])
        axes.set(xlabel=PERIOD[language], ylabel=ORDINATES["sa"][language])
        axes.set(xlim=fit.periods[[0, -1]], ylim=(band[0].min() / 1.6, band[1].max() * 1.6))
        axes.set_title(damping_text(fit.damping)[language])
        misfit = Text(f"Largest misfit {fit.misfit:.1%}", f"最大誤差 {fit.misfit:.1%}")[language]
        if not fit.converged:
            misfit += Text(": NOT CONVERGED", "（未収束）")[language]
        axes.set_title(misfit, loc="right", color="black" if fit.converged else RED)
        axes.legend()
        label_log_axis(axes.xaxis)
        label_log_axis(axes.yaxis)
        return render(figure, kind)


def damping_text(damping: float) -> Text:
    return Text(f"Damping {100 * damping:g}%", f"減衰定数 h = {100 * damping:g}%")


def draw_wave(axes: Axes, acceleration: Floats, dt: float, name: str, synthetic: bool, language: str) -> None:
    times, peak = dt * np.arange(acceleration.size), float(np.abs(acceleration).max())
    axes.plot(times, acceleration, linewidth=0.5)
    axes.set(xlim=(0, times[-1]), ylim=(-1.15 * peak, 1.15 * peak))
    axes.set_xlabel(Text("Time (s)", "時間 (s)")[language])
    axes.set_ylabel(Text("Acceleration (gal)", "加速度 (gal)")[language])
    axes.set_title(visible(name if len(name) < 60 else f"{name[:57]}..."))
    axes.set_title(Text(f"Peak {peak:.4g} gal", f"最大加速度 {peak:.4g} gal")[language], loc="right")
    if synthetic:
        axes.text(0.99, 0.95, SYNTHETIC[language], transform=axes.transAxes, ha="right", va="top", color=RED)
