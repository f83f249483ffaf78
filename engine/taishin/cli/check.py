import click

from taishin import checking
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output, files_of
from taishin.reports.terminal.check import write_check

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


@click.command(
    help=say(
        "Check a project against an edition.\n\nExits 0 for pass, 1 for fail, 3 for incomplete.",
        "プロジェクトを照査する。\n\n終了コードは 適合 0、不適合 1、未完了 3。",
    )
)
@click.argument("project")
@options.edition
@options.boring
@click.option(
    "--timestamp",
    metavar="TIME",
    help=say("Date the record: now, or an ISO 8601 time.", "監査記録に記す日時。now または ISO 8601 形式。"),
)
@options.everything
@options.rules
@options.output
def check(
    project: str,
    edition: str,
    boring: str | None,
    timestamp: str | None,
    everything: bool,
    rules: tuple[str, ...],
    format: str,
    file: str | None,
) -> int:
    output = Output("check", format, file, everything)
    result = checking.check(project, edition, boring=boring, rules=rules, timestamp=timestamp)
    output.send(result, write_check, files_of(project, edition, rules), checking.digest_of)
    return EXIT_CODES[result.verdict]
