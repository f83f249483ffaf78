"""The options of the commands that read a record or draw a figure."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

import click

from taishin.cli.language import say
from taishin.cli.options import Command
from taishin.cli.output import refuse_input
from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.records.samples import is_number
from taishin.readers.spelling import Unusable, narrow

_unit = click.option(
    "--unit",
    metavar="UNIT",
    help=say(
        "gal, g, m/s2 or mm/s2, where the record does not state it.",
        "加速度の単位（gal、g、m/s2、mm/s2）。ファイルに記載がない場合に指定する。",
    ),
)
_dt = click.option(
    "--dt",
    type=float,
    metavar="SECONDS",
    help=say(
        "The time step, where no record states it.", "時間刻み（秒）。ファイルに記載がない場合に指定する。"
    ),
)
_component = click.option(
    "--component",
    metavar="NAME",
    help=say(
        "A column's title or number; or all, for one series that runs along the rows.",
        "成分（列の見出しまたは列番号）。1 成分を横に並べた形式では all。",
    ),
)
damping = click.option(
    "--damping",
    default="0.05",
    show_default=True,
    metavar="H",
    help=say("As 0.05 or 5%.", "減衰定数（0.05 または 5%）。"),
)
plot = click.option(
    "--plot",
    metavar="FILE",
    help=say("Draw a figure, as .svg or .png.", "図を .svg または .png に書き出す。"),
)


def record(command: Command) -> Command:
    """The function gets `unit`, `dt` and `component`."""
    return _unit(_dt(_component(command)))


def read_damping(text: str) -> float:
    word = narrow(text)
    digits = word.removesuffix("%").strip()
    if is_number(digits) and "d" not in digits.lower() and (word.endswith("%") or float(digits) < 1):
        return float(f"{float(digits) / 100:.12g}") if word.endswith("%") else float(digits)
    cure = Unusable(
        "write a fraction below 1, as 0.05, or a percentage, as 5%", "0.05 または 5% の形にしてください"
    )
    raise InputError(cure.about("--damping", text))


def read_numbers(flag: str, text: str, separators: str, cure: Unusable) -> list[float]:
    try:
        return [float(word) for word in re.split(separators, narrow(text).strip(", "))]
    except ValueError:
        raise InputError(cure.about(flag, text)) from None


def plot_kind(file: str | None) -> str:
    kind = Path(file or "").suffix.lower()[1:]
    if file is not None and kind not in ("svg", "png"):
        text = Text(
            "end the name of a plot with .svg or .png", "図のファイル名は .svg か .png で終えてください"
        )
        raise InputError(text, Place(file))
    return kind


def check_outputs(outputs: Iterable[str | None], inputs: Iterable[str | Path | None]) -> None:
    """Before any is written: none may be an input, or another of them."""
    sources, seen = list(inputs), set()
    for file in (output for output in outputs if output is not None):
        refuse_input(file, sources)
        if (path := os.path.normcase(os.path.realpath(file))) in seen:
            text = Text(
                "two outputs have this name; give each its own",
                "2 つの出力が同じ名前です。別のファイル名にしてください",
            )
            raise InputError(text, Place(file))
        seen.add(path)
