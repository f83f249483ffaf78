"""Writing to a console or pipe that may be closed, or unable to show every character."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from taishin.errors import InputError
from taishin.language import Text
from taishin.reports.wording.letters import visible

_STAND_INS = {
    **dict.fromkeys("–—−‐‑", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”″", '"'),
    **{"≤": "<=", "≥": ">=", "≈": "~", "·": "*", "×": "x", "→": "->", "〜": "~", "°": " deg"},
}


def prepare_streams() -> None:
    codecs.register_error("taishin", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="taishin")


def write_text(text: str) -> None:
    with writing(sys.stdout):
        sys.stdout.write(text)


def complain(*lines: str) -> None:
    with suppress(InputError), writing(sys.stderr):
        sys.stderr.write("".join(f"{visible(line)}\n" for line in lines))


@contextmanager
def writing(stream: TextIO) -> Iterator[None]:
    """A reader that has left, as `head` does, is no error: the exit code must still be the verdict's."""
    try:
        yield
        stream.flush()
    except OSError as error:
        # Otherwise Python flushes again at exit, and reports that.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives EINVAL for a closed pipe
            cause = error.strerror
            text = Text(f"the output cannot be written ({cause})", f"出力を書き込めません（{cause}）")
            raise InputError(text) from None


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """m³ becomes m3 and ō becomes o. What has no plain form is written as its code, never as `?`."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    parts = unicodedata.normalize("NFKD", letter)
    plain = _STAND_INS.get(letter) or "".join(part for part in parts if not unicodedata.combining(part))
    return plain if plain.isascii() else ascii(letter)[1:-1], error.start + 1
