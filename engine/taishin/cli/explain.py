import click

from taishin import checking
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output, files_of
from taishin.reports.terminal.explain import write_explanation


@click.command(
    help=say(
        "Work one result down to its inputs.\n\nRULE is its id, as `taishin check` prints it.",
        "一つの結果の計算過程を入力値までたどる。\n\nRULE は taishin check が結果の横に示す ID。",
    )
)
@click.argument("project")
@click.argument("rule")
@options.edition
@click.option(
    "--row",
    type=int,
    metavar="N",
    help=say("One layer, depth or member, counted from 1.", "層、深度、部材などの行番号（1 から）。"),
)
@options.boring
@options.everything
@options.rules
@options.output
def explain(
    project: str,
    rule: str,
    edition: str,
    row: int | None,
    boring: str | None,
    everything: bool,
    rules: tuple[str, ...],
    format: str,
    file: str | None,
) -> None:
    output = Output("explain", format, file, everything)
    result = checking.explain(project, rule, edition, row=row, boring=boring, rules=rules)
    output.send(result, write_explanation, files_of(project, edition, rules))
