from typing import Annotated

from typer import Argument

from taishin import diffing
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output, files_of
from taishin.reports.terminal.diff import write_diff

HELP = {
    "diff": (
        "Compare two editions, and their results for a project.",
        "二つの版の条文と、プロジェクトの結果を比較する。",
    )
}


def diff(
    old: Annotated[str, Argument(metavar="OLD", help=say("The earlier edition.", "旧版。"))],
    new: Annotated[str, Argument(metavar="NEW", help=say("The later edition.", "新版。"))],
    project: Annotated[
        str | None,
        Argument(
            metavar="[PROJECT]", help=say("A project to run under both.", "両方の版で照査するプロジェクト。")
        ),
    ] = None,
    everything: options.Everything = False,
    rules: options.Rules = None,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    output = Output("diff", format, file, everything)
    output.send(diffing.diff(old, new, project, rules=rules), write_diff, files_of(project, new, rules))
