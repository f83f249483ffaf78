from collections.abc import Sequence
from dataclasses import replace

import click
import numpy as np

from taishin.atomic import write_atomically
from taishin.cli import motion_options, options
from taishin.cli.language import current, say
from taishin.cli.output import Output
from taishin.errors import InputError
from taishin.readers.records import read_record
from taishin.readers.spelling import Unusable, narrow
from taishin.reports.terminal.motions import write_spectrum
from taishin.spectra import MAX_PERIOD, MAX_PERIODS, USUAL_PERIODS, RecordSpectrum, response_spectrum


@click.command(help=say("Show the response spectra of a record.", "加速度記録の応答スペクトルを表示する。"))
@click.argument("source", metavar="FILE")
@motion_options.record
@motion_options.damping
@click.option(
    "--periods",
    metavar="PERIODS",
    help=say(
        "In seconds: a list, as 0.1,0.5,1, or FROM:TO:COUNT on a log scale. By default 0.02 to 10.",
        "周期（秒）。0.1,0.5,1 のように並べるか、始点:終点:個数（対数等間隔）。既定は 0.02～10。",
    ),
)
@motion_options.plot
@options.everything
@options.output
def spectrum(
    source: str,
    unit: str | None,
    dt: float | None,
    component: str | None,
    damping: str,
    periods: str | None,
    plot: str | None,
    everything: bool,
    format: str,
    file: str | None,
) -> None:
    output, kind = Output("spectrum", format, file, everything), motion_options.plot_kind(plot)
    motion_options.check_outputs([file, plot], [source])
    chosen, ratio = _periods(periods), motion_options.read_damping(damping)
    record = read_record(source, unit, dt, component)
    result = RecordSpectrum(record, response_spectrum(record.acceleration, record.dt, chosen, ratio))
    if plot:
        from taishin.reports.plots.spectra import plot_spectrum

        write_atomically(plot, plot_spectrum(result, current.get(), kind))
    replace(output, everything=everything or periods is not None).send(result, write_spectrum)


def _periods(text: str | None) -> Sequence[float]:
    if text is None:
        return USUAL_PERIODS
    cure = Unusable(
        f"write seconds as 0.1,0.5,1, or as FROM:TO:COUNT with FROM above 0 and COUNT up to {MAX_PERIODS:,}",
        f"0.1,0.5,1 のように並べるか、始点:終点:個数（始点は正、{MAX_PERIODS:,} 個まで）で指定してください",
    )
    if ":" not in narrow(text):
        return motion_options.read_numbers("--periods", text, r"[,、\s]+", cure)
    match motion_options.read_numbers("--periods", text, ":", cure):
        case [first, last, count] if 0 < first < last <= MAX_PERIOD and count in range(2, MAX_PERIODS + 1):
            return [float(f"{period:.8g}") for period in np.geomspace(first, last, int(count))]
    raise InputError(cure.about("--periods", text))
