"""A spectrum of 8,192 samples at 300 periods, warm, against eqsig; and how time grows with length."""

import sys
import time
import timeit
from collections.abc import Callable

import eqsig.sdof
import numpy as np

import taishin

TARGET = 30
MOST_GROWTH = 13  # for ten times the length
DT, DAMPING = 0.01, 0.05
PERIODS = np.geomspace(0.02, 10, 300)


def best(work: Callable[[], object], calls: int) -> float:
    """Processor time for one call. Calls are timed in batches, since that clock is coarse on Windows."""
    work()
    return min(timeit.repeat(work, timer=time.process_time, number=calls, repeat=5)) / calls


def main() -> int:
    motion = 200 * np.random.default_rng(1).standard_normal(8192) * np.hanning(8192)
    longer = np.tile(motion, 10)
    ours = best(lambda: taishin.response_spectrum(motion, DT, PERIODS, DAMPING), 50)
    growth = best(lambda: taishin.response_spectrum(longer, DT, PERIODS, DAMPING), 5) / ours
    peer = best(lambda: eqsig.sdof.true_response_spectra(motion, DT, PERIODS, DAMPING), 1)
    # eqsig's spectrum puts the peak in place of Sa at short periods; its histories do not.
    expected = np.abs(eqsig.sdof.response_series(motion, DT, PERIODS, DAMPING)[2]).max(axis=1)
    error = np.abs(taishin.response_spectrum(motion, DT, PERIODS, DAMPING).sa / expected - 1).max()
    print(f"taishin {1000 * ours:.2f} ms, eqsig {1000 * peer:.0f} ms: x{peer / ours:.0f} (target x{TARGET})")
    print(f"ten times the length: x{growth:.1f} (at most x{MOST_GROWTH})")
    print(f"largest difference in Sa: {error:.0e} (at most 1e-06)")
    return 0 if peer / ours >= TARGET and growth <= MOST_GROWTH and error <= 1e-6 else 1


if __name__ == "__main__":
    sys.exit(main())
