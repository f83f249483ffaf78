import click

from taishin import ground_response
from taishin.atomic import write_atomically
from taishin.cli import motion_options, options
from taishin.cli.language import current, say
from taishin.cli.output import Output, files_of
from taishin.cli.streams import complain
from taishin.errors import InputError
from taishin.readers.spelling import Unusable, narrow
from taishin.reports.site_response_csv import motion_csv
from taishin.reports.terminal.site_response import NOT_CONVERGED, write_site_response

EXIT_NOT_CONVERGED = 3


@click.command(
    "site-response",
    help=say(
        "Run a record through the ground of a project.\n\nExits 3 if the iteration does not converge.",
        "一次元地盤応答解析を行う。\n\n収束しない場合の終了コードは 3。",
    ),
)
@click.argument("project")
@click.argument("source", metavar="FILE")
@click.option(
    "--method",
    default="equivalent_linear",
    show_default=True,
    metavar="METHOD",
    help=say(
        "equivalent_linear, frequency_dependent or nonlinear.",
        "equivalent_linear（等価線形）、frequency_dependent（周波数依存型）、nonlinear（逐次非線形）。",
    ),
)
@motion_options.record
@click.option(
    "--input-depth",
    default="base",
    show_default=True,
    metavar="DEPTH",
    help=say("Where the record is: metres, or base.", "入力波形の深度（m）。基盤は base。"),
)
@click.option(
    "--input-wave",
    default="2E",
    show_default=True,
    metavar="2E|E+F",
    help=say("An outcrop motion, or one within the ground.", "入力波形の種類。露頭波 2E または地中波 E+F。"),
)
@click.option("--motion", metavar="FILE", help=say("Write a motion, as CSV.", "応答波形を CSV に書き出す。"))
@click.option(
    "--output-depth",
    default="0",
    show_default=True,
    metavar="DEPTH",
    help=say("Where that motion is: metres, or base.", "書き出す波形の深度（m）。基盤は base。"),
)
@click.option(
    "--output-wave",
    default="E+F",
    show_default=True,
    metavar="2E|E+F",
    help=say("Its kind.", "書き出す波形の種類。"),
)
@motion_options.plot
@options.edition
@options.boring
@options.everything
@options.rules
@options.output
def site_response(
    project: str,
    source: str,
    method: str,
    unit: str | None,
    dt: float | None,
    component: str | None,
    input_depth: str,
    input_wave: str,
    motion: str | None,
    output_depth: str,
    output_wave: str,
    plot: str | None,
    edition: str,
    boring: str | None,
    everything: bool,
    rules: tuple[str, ...],
    format: str,
    file: str | None,
) -> int:
    output, kind = Output("site-response", format, file, everything), motion_options.plot_kind(plot)
    if file or motion or plot:
        motion_options.check_outputs([file, motion, plot], [source, *files_of(project, edition, rules)])
    result = ground_response.site_response(
        project,
        source,
        method,
        edition=edition,
        unit=unit,
        dt=dt,
        component=component,
        input_depth=_depth("--input-depth", input_depth),
        input_wave=input_wave,
        output_depth=_depth("--output-depth", output_depth),
        output_wave=output_wave,
        boring=boring,
        rules=rules,
    )
    if result.converged and plot:
        from taishin.reports.plots.site_response import plot_site_response

        write_atomically(plot, plot_site_response(result, current.get(), kind))
    if result.converged and motion:
        write_atomically(motion, motion_csv(result).encode())
    if result.converged or format != "csv":
        output.send(result, write_site_response)
    # A file of numbers has no room for what the text would have said beside them.
    if format == "csv":
        complain(*(warning[current.get()] for warning in result.to_dict()["warnings"]))
    if not result.converged and (file or motion or plot or format != "text"):
        complain(NOT_CONVERGED[current.get()])
    return 0 if result.converged else EXIT_NOT_CONVERGED


def _depth(flag: str, text: str) -> float | None:
    word = narrow(text).strip().lower()
    try:
        return None if word == "base" else float(word.removeprefix("gl-").removesuffix("m"))
    except ValueError:
        cure = Unusable(
            "give metres below the surface, or base", "地表面からの深さ（m）または base を指定してください"
        )
        raise InputError(cure.about(flag, text)) from None
