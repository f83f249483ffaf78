"""One line on a terminal that shows how long work is going."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from taishin.cli.language import say
from taishin.reports.wording.letters import width_of
from taishin.solvers import progress_listener

PATIENCE = 0.5  # s of work before anything is shown
_REFRESH = 0.1  # s
_BAR = 20


class _Line:
    def __init__(self) -> None:
        self.due: float | None = None
        self.width = 0

    def __call__(self, en: str, ja: str, done: float) -> None:
        now = time.monotonic()
        self.due = now + PATIENCE if self.due is None else self.due
        if now >= self.due:
            self.due = now + _REFRESH
            self._write(f"{say(en, ja)} [{'#' * round(_BAR * done):.<{_BAR}}] {done:4.0%}")

    def clear(self) -> None:
        if self.width:
            self._write("")

    def _write(self, text: str) -> None:
        # Spaces erase the last line, since an old Windows console knows no escape codes.
        padding, self.width = " " * (self.width - width_of(text)), width_of(text)
        with suppress(OSError):
            sys.stderr.write(f"\r{text}{padding}\r")
            sys.stderr.flush()


@contextmanager
def showing_progress() -> Iterator[None]:
    line = _Line()
    token = progress_listener.set(line if sys.stderr.isatty() else None)
    try:
        yield
    finally:
        progress_listener.reset(token)
        line.clear()


def clear_progress() -> None:
    """Called before a result is printed."""
    line = progress_listener.get()
    if isinstance(line, _Line):
        line.clear()
