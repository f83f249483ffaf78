import click

from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output
from taishin.readers.borehole import read_borehole
from taishin.reports.terminal.borehole import write_borehole


@click.command(
    help=say("Show a borehole log (XML) as it is read.", "ボーリング柱状図（XML）の読み取り結果を表示する。")
)
@click.argument("log", metavar="FILE")
@click.option(
    "--soil-tests", metavar="FILE", help=say("Its soil tests (XML).", "土質試験結果一覧表（XML）。")
)
@options.output
def borehole(log: str, soil_tests: str | None, format: str, file: str | None) -> None:
    Output("borehole", format, file).send(read_borehole(log, soil_tests), write_borehole, [log, soil_tests])
