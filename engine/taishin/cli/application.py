"""The commands by name, and how each way of ending becomes an exit code."""

from importlib import import_module
from typing import Annotated

import typer

from taishin import __version__
from taishin.cli import EXIT_INTERRUPTED, EXIT_UNUSABLE
from taishin.cli.language import choose_language, say
from taishin.cli.streams import complain, prepare_streams, write_text
from taishin.errors import InputError

# Each is a function of a module in this package, which also has its one-line help in HELP[function name].
COMMANDS = {
    "check": "check:check",
    "diff": "diff:diff",
    "explain": "explain:explain",
    "borehole": "borehole:borehole",
    "init": "init:init",
    "rules list": "rules:list_rules",
    "rules show": "rules:show_rules",
    "rules test": "rules:test_rules",
}


def run(arguments: list[str]) -> int:
    prepare_streams()
    language = choose_language(arguments)
    if arguments in ([], ["rules"]):
        arguments = [*arguments, "--help"]
    try:
        return int(_application(arguments)(arguments, prog_name="taishin", standalone_mode=False) or 0)
    except InputError as error:
        complain(error.message(language))
    except typer.Abort:
        return EXIT_INTERRUPTED
    except Exception as error:
        # Usage errors are Click's, and Typer versions differ on where its classes live.
        if not hasattr(error, "format_message"):
            raise
        command = getattr(getattr(error, "ctx", None), "command_path", "taishin")
        complain(
            say("", "コマンドの指定に誤りがあります: ") + error.format_message(),
            say(f"`{command} --help` shows the usage.", f"使い方は `{command} --help` で表示できます。"),
        )
    return EXIT_UNUSABLE


def _application(arguments: list[str]) -> typer.Typer:
    """With only the command that was asked for, where there is one, so that it pays for no other."""
    from taishin.cli.options import Lang

    def root(
        version: Annotated[
            bool,
            typer.Option(
                "--version",
                callback=_version,
                is_eager=True,
                help=say("Print the version.", "バージョンを表示する。"),
            ),
        ] = False,
        lang: Lang = None,
    ) -> None:
        pass

    application = _group(
        say(
            "Check a facility against a seismic design guideline, and compare its editions.",
            "耐震設計の指針に基づいて施設を照査し、版による違いを比較する。",
        )
    )
    application.callback()(root)
    rules = _group(say("List, show and test the rules.", "ルールの一覧、表示、テスト。"))
    asked = [name for name in COMMANDS if name.split() == arguments[: len(name.split())]]
    for name in asked or COMMANDS:
        home, _, function = COMMANDS[name].partition(":")
        module = import_module(f"taishin.cli.{home}")
        group, _, word = name.rpartition(" ")
        text = say(*module.HELP[function])
        (rules if group else application).command(word, help=text, short_help=text)(getattr(module, function))
    application.add_typer(rules, name="rules")
    return application


def _group(text: str) -> typer.Typer:
    return typer.Typer(
        help=text,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )


def _version(asked: bool) -> None:
    if asked:
        write_text(f"taishin {__version__}\n")
        raise typer.Exit
