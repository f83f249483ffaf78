"""The house style, and a figure as bytes that are the same on every run.

Build and render a figure inside `house_style()`, since Matplotlib reads its settings at both times.
"""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager, rcsetup
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.text import Text as Label
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from taishin.errors import InputError
from taishin.language import Text

# From Okabe and Ito's palette, which stays distinct to colour-blind readers.
COLOURS = BLUE, RED, GREEN, ORANGE, PURPLE, SKY = (
    "#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9",
)  # fmt: skip
GREY = "#666666"

_JAPANESE_FONTS = (
    *("Yu Gothic", "Meiryo", "BIZ UDPGothic", "MS Gothic", "Hiragino Sans"),
    *("Noto Sans CJK JP", "Noto Sans JP", "IPAexGothic", "IPAPGothic", "IPAGothic", "TakaoPGothic"),
)
_MM_PER_INCH = 25.4
_STYLE = {
    "font.size": 8.5,
    "text.parse_math": False,  # a name may hold dollar signs
    "axes.unicode_minus": False,
    "axes.formatter.useoffset": False,
    "axes.prop_cycle": rcsetup.cycler(color=COLOURS),
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "axes.titley": 1.0,  # or every tick is measured to place the title
    "axes.linewidth": 0.6,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.2,
    "legend.edgecolor": "none",
    "figure.titlesize": 10,
    "savefig.dpi": 200,
    "svg.fonttype": "none",
    "svg.hashsalt": "taishin",
}
_FONT_LIST = re.compile(rb"(<text [^>]*?)(?:'[^'<>]+', )?'DejaVu Sans'")


@contextmanager
def house_style() -> Iterator[None]:
    """The user's own Matplotlib settings have no effect within it, and are as they were afterwards."""
    settings: dict[Any, Any] = {**_STYLE, "font.family": [*filter(None, [_japanese_font()]), "DejaVu Sans"]}
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(settings)
        warnings.filterwarnings("ignore", "Glyph .* missing from")  # `render` refuses where it matters
        yield


def new_figure(width: float, height: float, fitted: bool = True) -> Figure:
    """In millimetres. The text of an A4 page is about 170 wide. Fitting the margins doubles the time."""
    return Figure((width / _MM_PER_INCH, height / _MM_PER_INCH), layout="constrained" if fitted else None)


def label_log_axis(axis: Axis, fine: bool = True) -> None:
    """Plain numbers; if `fine`, 2 and 5 too. Call it after plotting. The default labels need mathtext."""
    low, high = sorted(axis.get_view_interval())
    axis.set_major_locator(LogLocator(subs=(1, 2, 5) if fine and high < 1000 * low else (1,)))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())


def render(figure: Figure, kind: str) -> bytes:
    """`kind` is svg or png."""
    if kind == "png" and not _japanese_font() and any(map(_is_japanese, figure.findobj(Label))):
        raise InputError(
            Text(
                "no Japanese font was found for the PNG; write SVG, or install Noto Sans CJK JP",
                "PNG に使う日本語フォントがありません。SVG にするか、Noto Sans CJK JP を導入してください",
            )
        )
    stream = io.BytesIO()
    unstamped = ("Date", "Creator", "Format", "Type") if kind == "svg" else ("Software",)
    figure.savefig(stream, format=kind, metadata=dict.fromkeys(unstamped))
    if kind != "svg":
        return stream.getvalue()
    # The reader's machine chooses the font, and may not have this one's.
    fonts = ", ".join(f"'{name}'" for name in _JAPANESE_FONTS) + ", sans-serif"
    return _FONT_LIST.sub(rb"\1" + fonts.encode(), stream.getvalue())


def _is_japanese(label: Label) -> bool:
    return any(letter >= "\u3000" for letter in label.get_text())


@cache
def _japanese_font() -> str | None:
    installed = {font.name for font in font_manager.fontManager.ttflist}
    return next((name for name in _JAPANESE_FONTS if name in installed), None)
