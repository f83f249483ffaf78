"""The options that commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from taishin.cli.language import say
from taishin.rulebook.loading import DEFAULT_EDITION

Command = TypeVar("Command", bound=Callable[..., Any])

edition = click.option(
    "--edition",
    "-e",
    default=DEFAULT_EDITION,
    show_default=True,
    metavar="EDITION",
    help=say("An edition, as `taishin rules list` names them.", "適用する版。一覧は taishin rules list。"),
)
boring = click.option(
    "--boring",
    metavar="NAME",
    help=say("Show this boring, not the one that governs.", "支配的な孔に代えて、この孔の結果を表示する。"),
)
rules = click.option(
    "--rules",
    multiple=True,
    metavar="DIR",
    help=say("A folder of your own rules. May be repeated.", "独自ルールのフォルダー。複数指定できる。"),
)
everything = click.option(
    "--all",
    "everything",
    is_flag=True,
    help=say("Leave nothing out of the text.", "途中の計算や適用外の項目も省略せずに表示する。"),
)
# Only declared here: the language is settled before parsing.
lang = click.option(
    "--lang",
    type=click.Choice(["ja", "en"], case_sensitive=False),
    expose_value=False,
    help=say(
        "By default TAISHIN_LANG, else the system's.", "表示言語。既定は TAISHIN_LANG、なければ OS の設定。"
    ),
)
_format = click.option(
    "--format",
    default="text",
    show_default=True,
    metavar="FORMAT",
    help=say("Such as text or json.", "出力形式（text、json など）。"),
)
_file = click.option(
    "--output", "-o", "file", metavar="FILE", help=say("Write to this file.", "このファイルに書き出す。")
)


def output(command: Command) -> Command:
    """What every command takes. The function gets `format` and `file`."""
    return _format(_file(lang(command)))
