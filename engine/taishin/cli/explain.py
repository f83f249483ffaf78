from typing import Annotated

from typer import Argument, Option

from taishin import checking
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output, files_of
from taishin.reports.terminal.explain import write_explanation
from taishin.rulebook.loading import DEFAULT_EDITION

HELP = {"explain": ("Work one result down to its inputs.", "一つの結果の計算過程を入力値までたどる。")}


def explain(
    project: options.ProjectFile,
    rule: Annotated[str, Argument(metavar="RULE", help=say("The id of a result.", "結果のルール ID。"))],
    edition: options.Edition = DEFAULT_EDITION,
    row: Annotated[
        int | None,
        Option(
            "--row",
            metavar="N",
            help=say("One layer, depth or member, counted from 1.", "層、深度、部材などの行番号（1 から）。"),
        ),
    ] = None,
    boring: options.Boring = None,
    everything: options.Everything = False,
    rules: options.Rules = None,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    output = Output("explain", format, file, everything)
    result = checking.explain(project, rule, edition, row=row, boring=boring, rules=rules)
    output.send(result, write_explanation, files_of(project, edition, rules))
