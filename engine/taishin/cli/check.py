import typer

from taishin import checking
from taishin.cli import options
from taishin.cli.output import Output, files_of
from taishin.reports.terminal.check import write_check
from taishin.rulebook.loading import DEFAULT_EDITION

HELP = {
    "check": (
        "Check a project. Exits 0 for pass, 1 for fail, 3 for incomplete.",
        "プロジェクトを照査する。終了コードは 適合 0、不適合 1、未完了 3。",
    )
}
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


def check(
    project: options.ProjectFile,
    edition: options.Edition = DEFAULT_EDITION,
    boring: options.Boring = None,
    everything: options.Everything = False,
    rules: options.Rules = None,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    output = Output("check", format, file, everything)
    result = checking.check(project, edition, boring=boring, rules=rules)
    output.send(result, write_check, files_of(project, edition, rules), checking.digest_of)
    raise typer.Exit(EXIT_CODES[result.verdict])
