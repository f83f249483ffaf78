from typing import Annotated

from typer import Argument, Option

from taishin import starting
from taishin.cli import options
from taishin.cli.language import current, say
from taishin.cli.output import Output
from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.reports.terminal.init import write_started

HELP = {"init": ("Write a commented project to start from.", "記入例つきのプロジェクトファイルを作成する。")}


def init(
    project: Annotated[
        str | None,
        Argument(metavar="[FILE]", help=say("By default, project.yaml.", "既定は project.yaml。")),
    ] = None,
    force: Annotated[
        bool, Option("--force", help=say("Replace the file if it exists.", "既存のファイルを上書きする。"))
    ] = False,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    output = Output("init", format, None)
    if project and file and project != file:
        text = Text(
            "name the new project once: as FILE, or with -o", "作成先は FILE と -o の一方で指定してください"
        )
        raise InputError(text, Place(file))
    started = starting.init(project or file or starting.DEFAULT_FILE, language=current.get(), force=force)
    output.send(started, write_started)
