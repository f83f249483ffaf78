"""The arguments and options that commands share."""

from enum import StrEnum
from typing import Annotated

from typer import Argument, Option

from taishin.cli.language import say


class _Language(StrEnum):
    ja = "ja"
    en = "en"


ProjectFile = Annotated[
    str, Argument(metavar="PROJECT", help=say("The project file (YAML).", "プロジェクトファイル（YAML）。"))
]
Edition = Annotated[
    str,
    Option(
        "--edition",
        "-e",
        metavar="EDITION",
        help=say(
            "An edition, as `taishin rules list` names them.", "適用する版。一覧は taishin rules list。"
        ),
    ),
]
Boring = Annotated[
    str | None,
    Option(
        "--boring",
        metavar="NAME",
        help=say(
            "Show this boring, not the one that governs.", "支配的な孔に代えて、この孔の結果を表示する。"
        ),
    ),
]
Rules = Annotated[
    list[str] | None,
    Option(
        "--rules",
        metavar="DIR",
        help=say("A folder of your own rules. May be repeated.", "独自ルールのフォルダー。複数指定できる。"),
    ),
]
Everything = Annotated[
    bool,
    Option(
        "--all", help=say("Leave nothing out of the text.", "途中の計算や適用外の項目も省略せずに表示する。")
    ),
]
Format = Annotated[
    str,
    Option("--format", metavar="FORMAT", help=say("Such as text or json.", "出力形式（text、json など）。")),
]
OutputFile = Annotated[
    str | None,
    Option("--output", "-o", metavar="FILE", help=say("Write to this file.", "このファイルに書き出す。")),
]
Lang = Annotated[
    _Language | None,
    Option(
        "--lang",
        case_sensitive=False,
        help=say(
            "By default TAISHIN_LANG, else the system's.",
            "表示言語。既定は TAISHIN_LANG、なければ OS の設定。",
        ),
    ),
]
