import click

from taishin import starting
from taishin.cli import options
from taishin.cli.language import current, say
from taishin.cli.output import Output
from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.reports.terminal.init import write_started


@click.command(
    help=say(
        "Write a commented project to start from.\n\nFILE is project.yaml by default. "
        "With --format xlsx, or a name that ends in .xlsx, it is an Excel workbook.",
        "記入例つきのプロジェクトファイルを作成する。\n\nFILE の既定は project.yaml。"
        "--format xlsx または拡張子 .xlsx で Excel ブックになる。",
    )
)
@click.argument("project", metavar="[FILE]", required=False)
@click.option(
    "--force", is_flag=True, help=say("Replace the file if it exists.", "既存のファイルを上書きする。")
)
@options.output
def init(project: str | None, force: bool, format: str, file: str | None) -> None:
    output = Output("init", "text" if format == "xlsx" else format, None)
    if project and file and project != file:
        text = Text(
            "name the new project once: as FILE, or with -o", "作成先は FILE と -o の一方で指定してください"
        )
        raise InputError(text, Place(file))
    name = project or file or ("project.xlsx" if format == "xlsx" else starting.DEFAULT_FILE)
    if format == "xlsx" and not name.lower().endswith(".xlsx"):
        text = Text("a workbook's name ends in .xlsx", "Excel ブックの拡張子は .xlsx にしてください")
        raise InputError(text, Place(name))
    started = starting.init(name, language=current.get(), force=force)
    output.send(started, write_started)
