import click

from taishin.audit import verifying
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output, files_of_record
from taishin.reports.terminal.verify import write_verification


@click.command(
    help=say(
        "Replay an audit record, which is the JSON from check.\n\nExits 0 if nothing is found, else 1.",
        "監査記録（check の JSON）を再計算して検証する。\n\n終了コードは 指摘なし 0、指摘あり 1。",
    )
)
@click.argument("record")
@click.option(
    "--files",
    metavar="DIR",
    help=say(
        "The folder of the project file. By default, the record's.",
        "プロジェクトファイルのあるフォルダー。既定は監査記録と同じ場所。",
    ),
)
@options.everything
@options.output
def verify(record: str, files: str | None, everything: bool, format: str, file: str | None) -> int:
    output = Output("verify", format, file, everything)
    result = verifying.verify(record, files=files)
    output.send(result, write_verification, files_of_record(record, files))
    return 0 if result.verified else 1
