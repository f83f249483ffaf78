import click

from taishin import diffing
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output, files_of
from taishin.reports.terminal.diff import write_diff


@click.command(
    help=say(
        "Compare two editions.\n\nWith PROJECT, also show the results that move, and why.",
        "二つの版を比較する。\n\nPROJECT を指定すると、変化する結果とその原因も表示する。",
    )
)
@click.argument("old")
@click.argument("new")
@click.argument("project", required=False)
@options.everything
@options.rules
@options.output
def diff(
    old: str,
    new: str,
    project: str | None,
    everything: bool,
    rules: tuple[str, ...],
    format: str,
    file: str | None,
) -> None:
    output = Output("diff", format, file, everything)
    output.send(diffing.diff(old, new, project, rules=rules), write_diff, files_of(project, new, rules))
