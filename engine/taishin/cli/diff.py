from itertools import chain

import click

from taishin import diffing
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output, files_of, files_of_record
from taishin.reports.terminal.diff import write_diff
from taishin.reports.terminal.record_diff import write_record_diff


@click.command(
    help=say(
        "Compare two editions, or two audit records.\n\n"
        "With PROJECT, or with records, also show the results that move, and why.",
        "二つの版、または二つの監査記録を比較する。\n\n"
        "PROJECT か監査記録を指定すると、変化する結果とその原因も表示する。",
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
    result = diffing.diff(old, new, project, rules=rules)
    if diffing.is_record(old):
        output.send(result, write_record_diff, chain(files_of_record(old), files_of_record(new)))
    else:
        output.send(result, write_diff, files_of(project, new, rules))
