from typing import Any

import click

from taishin.atomic import write_atomically
from taishin.cli import motion_options, options
from taishin.cli.language import current, say
from taishin.cli.output import Output, files_of
from taishin.motion_fitting import fit_spectrum
from taishin.readers.records import read_record
from taishin.readers.spelling import Unusable
from taishin.reports.terminal.motions import write_fit

_RANGE = Unusable(
    "write seconds as FROM:TO, such as 0.1:5", "0.1:5 のように 始点:終点（秒）で指定してください"
)


@click.command(
    help=say(
        "Fit a record, or seeded noise, to a target spectrum.",
        "加速度記録または乱数波を、目標スペクトルに適合させる。",
    )
)
@click.argument("source", metavar="[RECORD]", required=False)
@click.option(
    "--target", metavar="FILE", help=say("A CSV of period and Sa.", "目標スペクトル（周期と Sa の CSV）。")
)
@click.option(
    "--target-unit",
    metavar="UNIT",
    help=say("Where the target does not state it.", "目標に記載がない場合の単位。"),
)
@click.option(
    "--rule",
    metavar="RULE",
    help=say(
        "A rule that depends on structure.period, as the target.", "目標とする、固有周期で決まるルール。"
    ),
)
@click.option(
    "--project", metavar="FILE", help=say("That rule's inputs.", "そのルールの入力となるプロジェクト。")
)
@options.edition
@options.rules
@click.option(
    "--range",
    "span",
    metavar="FROM:TO",
    help=say(
        "The periods to fit (s). By default, the file's.", "適合させる周期（秒）。既定は CSV の全範囲。"
    ),
)
@motion_options.damping
@click.option(
    "--seed", type=int, metavar="N", help=say("Of the noise. By default 1.", "乱数の種。既定は 1。")
)
@click.option(
    "--duration",
    type=float,
    metavar="SECONDS",
    help=say(
        "Of the noise. By default 40, in steps of 0.01.", "乱数波の継続時間。既定は 40 秒（0.01 秒刻み）。"
    ),
)
@motion_options.record
@click.option(
    "--save", metavar="FILE", help=say("Write the motion, as CSV.", "適合させた波形を CSV に書き出す。")
)
@motion_options.plot
@options.everything
@options.output
def fit(
    source: str | None,
    unit: str | None,
    dt: float | None,
    component: str | None,
    span: str | None,
    damping: str,
    save: str | None,
    plot: str | None,
    everything: bool,
    format: str,
    file: str | None,
    **aim: Any,
) -> int:
    output, kind = Output("fit", format, file, everything), motion_options.plot_kind(plot)
    inputs = [source, aim["target"], *files_of(aim["project"], aim["edition"], aim["rules"])]
    motion_options.check_outputs([file, save, plot], inputs)
    if source is None and (unit or component):
        raise click.UsageError(
            say("--unit and --component need a RECORD.", "--unit と --component には RECORD が必要です。")
        )
    result = fit_spectrum(
        record=None if source is None else read_record(source, unit, dt, component),
        dt=dt if source is None else None,
        period_range=None if span is None else motion_options.read_numbers("--range", span, "[:,~]", _RANGE),
        damping=motion_options.read_damping(damping),
        **aim,
    )
    if save is not None:
        write_atomically(save, result.to_csv().encode("utf-8-sig", "backslashreplace"))
    if plot:
        from taishin.reports.plots.spectra import plot_fit

        write_atomically(plot, plot_fit(result, current.get(), kind))
    output.send(result, write_fit)
    return 0 if result.converged else 1
