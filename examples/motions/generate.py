"""Write the example's two synthetic bedrock motions: python examples/motions/generate.py

They have the peaks of the guideline's table 2.17, and nothing else of the bureau's waveforms. The spectrum
is invented for the example. They are not design motions.
"""

from pathlib import Path

import taishin
from taishin.readers.records import record_csv

PERIODS = [0.03, 0.08, 0.2, 1.5, 5.0]  # s
SA = [750, 1700, 1700, 200, 25]  # gal, at 5% damping, before scaling to the peak
MOTIONS = {"tokyo_bay_north": (697, 2013), "central_south": (638, 2024)}  # peak (gal), seed


def motion_csv(peak: float, seed: int) -> str:
    fitted = taishin.fit_spectrum((PERIODS, SA), seed=seed, duration=20.48)
    if not fitted.converged:
        raise SystemExit(f"seed {seed} did not converge")
    scale = peak / abs(fitted.acceleration).max()
    notes = [
        "outcrop motion (2E) on bedrock: an example only and not for design",
        f"made by generate.py from seed {seed}: fitted within {fitted.fit.misfit:.1%} "
        f"to {scale:.4f} times its spectrum",
    ]
    return record_csv(scale * fitted.acceleration, fitted.dt, synthetic=True, notes=notes)


if __name__ == "__main__":
    for name, (peak, seed) in MOTIONS.items():
        Path(__file__).with_name(f"{name}.csv").write_bytes(motion_csv(peak, seed).encode())
