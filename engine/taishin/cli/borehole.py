from typing import Annotated

from typer import Argument, Option

from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output
from taishin.readers.borehole import read_borehole
from taishin.reports.terminal.borehole import write_borehole

HELP = {"borehole": ("Show a borehole log as it is read.", "ボーリング柱状図 XML の読み取り結果を表示する。")}


def borehole(
    log: Annotated[
        str, Argument(metavar="FILE", help=say("The log (XML).", "ボーリング交換用データ（XML）。"))
    ],
    soil_tests: Annotated[
        str | None,
        Option(
            "--soil-tests", metavar="FILE", help=say("Its soil tests (XML).", "土質試験結果一覧表（XML）。")
        ),
    ] = None,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    Output("borehole", format, file).send(read_borehole(log, soil_tests), write_borehole, [log, soil_tests])
