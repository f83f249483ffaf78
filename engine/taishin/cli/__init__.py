"""The `taishin` command."""

import atexit
import gc
import sys
from collections.abc import Sequence

EXIT_UNUSABLE = 2
EXIT_FAULT = 70  # EX_SOFTWARE; Python's own 1 would read as "the design fails"
EXIT_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit code."""
    # Importing and loading rules make many objects and little garbage, so collecting often only costs time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # nor is there any use in collecting on the way out
    try:
        from taishin.cli.application import run

        return run(list(sys.argv[1:] if arguments is None else arguments))
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    except Exception:
        import traceback

        from taishin.cli.streams import complain

        complain(
            *traceback.format_exc().splitlines(),
            "taishin: internal error; there is no result. Please report the lines above.",
            "taishin: 内部エラーのため結果は得られていません。上記の内容を報告してください。",
        )
        return EXIT_FAULT
