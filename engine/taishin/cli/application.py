"""The commands by name, and how each way of ending becomes an exit code."""

from importlib import import_module

import click

from taishin import __version__
from taishin.cli import EXIT_INTERRUPTED, EXIT_UNUSABLE
from taishin.cli.language import choose_language, say
from taishin.cli.progress import showing_progress
from taishin.cli.streams import complain, prepare_streams
from taishin.errors import InputError

# Each is a Click command, as "module:name" within this package. What it returns is the exit code.
COMMANDS = {
    "check": "check:check",
    "diff": "diff:diff",
    "batch": "batch:batch",
    "explain": "explain:explain",
    "verify": "verify:verify",
    "borehole": "borehole:borehole",
    "spectrum": "spectrum:spectrum",
    "site-response": "site_response:site_response",
    "fit": "fit:fit",
    "init": "init:init",
    "rules": "rules:group",
}


class _Commands(click.Group):
    """Imports a command when it is asked for, so that it pays for no other."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, _, name = COMMANDS[cmd_name].partition(":")
        command: click.Command = getattr(import_module(f"taishin.cli.{module}"), name)
        return command


def run(arguments: list[str]) -> int:
    prepare_streams()
    language = choose_language(arguments)
    if arguments in ([], ["rules"]):
        arguments = [*arguments, "--help"]
    try:
        # File names are taken as typed: on Windows, Click would otherwise expand %, ~ and [ ] in them.
        with showing_progress():
            code = _application().main(arguments, "taishin", standalone_mode=False, windows_expand_args=False)
    except InputError as error:
        complain(error.message(language))
    except click.UsageError as error:
        command = error.ctx.command_path if error.ctx else "taishin"
        complain(
            say("", "コマンドの指定に誤りがあります: ") + error.format_message(),
            say(f"`{command} --help` shows the usage.", f"使い方は `{command} --help` で表示できます。"),
        )
    except click.Abort:
        return EXIT_INTERRUPTED
    else:
        return int(code or 0)
    return EXIT_UNUSABLE


def _application() -> click.Group:
    from taishin.cli import options

    application = _Commands(
        help=say(
            "Check a facility against a seismic design guideline, and compare its editions.",
            "耐震設計の指針に基づいて施設を照査し、版による違いを比較する。",
        ),
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    version = say("Print the version.", "バージョンを表示する。")
    click.version_option(__version__, message="taishin %(version)s", help=version)(application)
    return options.lang(application)
