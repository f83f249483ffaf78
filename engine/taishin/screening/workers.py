"""Handing calls to the caller's executor, or else to a process for each core."""

import gc
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, as_completed
from contextlib import closing, contextmanager, suppress
from contextvars import Context
from typing import Any, TypeVar

from taishin.errors import InputError
from taishin.language import Text

_Result = TypeVar("_Result")
# With a process on every core, threads within each would only wait for one another.
_ONE_THREAD = dict.fromkeys(
    (
        *("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"),
        *("VECLIB_MAXIMUM_THREADS", "NUMBA_NUM_THREADS"),
    ),
    "1",
)
_MOST_PROCESSES = 60  # Windows can wait on no more
_DIED = Text(
    "a worker process ended abruptly, perhaps for lack of memory; run again, with fewer workers if need be",
    "ワーカーが異常終了しました（メモリー不足など）。必要なら並列数を減らして再実行してください",
)


class Workers:
    """Its own processes start only when there is work to share, and end with `close`."""

    def __init__(self, executor: Executor | None = None, count: int | None = None) -> None:
        self._executor, self._count = executor, count
        self._own: Any = None

    def close(self) -> None:
        if self._own:
            feeder = getattr(getattr(self._own, "_call_queue", None), "_thread", None)
            self._own.shutdown(kill_workers=True)
            if feeder:  # it frees a semaphore as it ends; if Python exits first, loky warns of a leak
                feeder.join(timeout=1)
            self._executor = self._own = None

    @contextmanager
    def each(
        self, function: Callable[..., _Result], calls: Sequence[tuple[Any, ...]]
    ) -> Iterator[Iterator[tuple[int, _Result]]]:
        """The number of each call with its result, as they finish."""
        if self._executor is None and len(calls) > 1 and self._count != 1:
            self._executor = self._own = _processes(self._count)
        if self._executor is None:
            # In a context of its own, a solver's progress does not break into that of the run.
            yield ((number, Context().run(function, *call)) for number, call in enumerate(calls))
            return
        futures = {}
        try:
            for number, call in enumerate(calls):
                task: tuple[Any, ...] = (_then_collect, function) if self._own else (function,)
                futures[self._executor.submit(*task, *call)] = number
            yield ((futures.pop(future), future.result()) for future in as_completed(list(futures)))
        except BrokenExecutor:
            raise InputError(_DIED) from None
        finally:
            for future in () if self._own else futures:
                future.cancel()


def workers_for(executor: Executor | None = None, count: int | None = None) -> closing[Workers]:
    return closing(Workers(executor, count))


def _processes(count: int | None) -> Executor | None:
    """Loky's processes do not import the caller's script, so that needs no `__main__` guard."""
    import loky

    count = min(count or loky.cpu_count(), _MOST_PROCESSES)
    if count == 1:
        return None
    pool: Executor = loky.ProcessPoolExecutor(
        count, initializer=_prepare, initargs=(os.getpid(),), env=_ONE_THREAD
    )
    return pool


def _prepare(parent: int) -> None:
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    gc.disable()


def _end_with(parent: int) -> None:
    """A worker whose parent was killed would otherwise wait on its pipe for ever."""
    import psutil

    with suppress(psutil.NoSuchProcess):
        psutil.Process(parent).wait()
    os._exit(1)


def _then_collect(function: Callable[..., _Result], *arguments: Any) -> _Result:
    """An evaluation is all in use until its call ends, and all garbage afterwards."""
    try:
        return function(*arguments)
    finally:
        gc.collect(0)
