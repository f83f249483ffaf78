"""Fitting a motion to a target spectrum of absolute acceleration.

Fourier amplitudes are first scaled by the ratio of target to response. Each later step is the smallest
change, weighted by the motion's envelope, that moves every oscillator's peak towards the target at the
instant when it occurs (after Kaul, 1978, and Lilhanand and Tseng, 1988).
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from taishin.solvers import report_progress
from taishin.solvers.baseline import Baseline, baseline_under
from taishin.solvers.spectra import Floats, spectrum

TOLERANCE = 0.10
_AIM = 0.05  # stopping well inside the tolerance leaves room between the periods checked
_CONTROLS_PER_DECADE = 100
_CHECKS_PER_CONTROL = 4
_SCALINGS = 6
_CORRECTIONS = 80
_OTHER_INSTANTS = 200
_SLOWEST_KEPT = 10.0  # s: a record's shorter periods are motion, not baseline
_RIDGE = 0.1  # neighbouring oscillators peak together, which leaves the equations nearly singular


@dataclass(frozen=True, eq=False)
class Fit:
    acceleration: Floats
    dt: float
    damping: float
    periods: Floats  # at which the fit was checked
    target: Floats
    sa: Floats
    tolerance: float = TOLERANCE

    @property
    def misfit(self) -> float:
        """The largest difference from the target, as a fraction of it."""
        return float(np.abs(self.sa / self.target - 1).max())

    @property
    def converged(self) -> bool:
        return self.misfit <= self.tolerance


def seeded_noise(seed: int, count: int) -> Floats:
    """Noise that builds up over a tenth of its length, holds until half way, then dies away."""
    time = np.linspace(0, 1, count)
    envelope = np.minimum((time / 0.1) ** 2, np.exp(-7 * np.maximum(time - 0.5, 0)))
    # NumPy promises that this generator's stream never changes.
    noise: Floats = envelope * np.minimum(1, (1 - time) / 0.03) * np.random.RandomState(seed).randn(count)
    return noise


def check_periods(shortest: float, longest: float) -> Floats:
    controls = max(1, math.ceil(_CONTROLS_PER_DECADE * math.log10(longest / shortest)))
    return np.geomspace(shortest, longest, controls * _CHECKS_PER_CONTROL + 1)


def fit_motion(
    start: Floats,
    dt: float,
    periods: Floats,
    target: Floats,
    damping: float,
    *,
    from_noise: bool = False,
) -> Fit:
    """The best fit found, converged or not. It ends with no velocity or displacement.

    `periods` rise, as closely as `check_periods` spaces them. A record keeps what it has outside their
    range, scaled; noise has that filtered away.
    """
    from taishin.solvers.oscillators import histories, step_coefficients

    def assess(motion: Floats) -> Fit:
        return Fit(motion, dt, damping, periods, target, spectrum(motion, dt, periods, damping).sa)

    envelope = _envelope(start, dt, periods[-1])
    baseline = baseline_under(envelope, dt, max(0 if from_noise else _SLOWEST_KEPT, 2 * periods[-1]))
    motion = baseline.removed(_band_limited(start, dt, periods) if from_noise else start)
    best = current = assess(motion)
    for _ in range(_SCALINGS):
        current = assess(baseline.removed(_scaled(current, envelope)))
        best = min(best, current, key=lambda fit: fit.misfit)
    coefficients = step_coefficients(2 * np.pi * dt / periods, damping)
    pulse = np.zeros(start.size + 1)
    pulse[1] = 1
    for step in range(_CORRECTIONS):
        if best.misfit <= _AIM:
            break
        report_progress("Fitting the spectrum", "スペクトル適合", step / _CORRECTIONS)
        controls = _worst_of_each_group(current)
        chosen = np.ascontiguousarray(coefficients[:, controls])
        responses, influence = histories(current.acceleration, chosen), histories(pulse, chosen)[:, 1:]
        change = _correction(responses, influence, target[controls], envelope, baseline)
        current = assess(baseline.removed(current.acceleration + change))
        best = min(best, current, key=lambda fit: fit.misfit)
    return best


def _envelope(motion: Floats, dt: float, longest: float) -> Floats:
    """The running strength of a motion, from 0 to 1, and 0 at both ends."""
    width = max(1, min(round(max(longest, 1.0) / dt), motion.size // 4))
    power = (motion / np.abs(motion).max()) ** 2
    for _ in range(2):
        power = np.convolve(power, np.ones(width), "same")
    from_ends = np.minimum(np.arange(motion.size), np.arange(motion.size)[::-1])
    taper = np.sin(np.pi / 2 * np.minimum(1, from_ends / min(width, 1 / dt))) ** 2
    envelope: Floats = np.sqrt(power / power.max()) * taper
    return envelope


def _filtered(motion: Floats, dt: float, gain: Callable[[Floats], Floats]) -> Floats:
    """`gain` is a function of frequency. Padding keeps the end from wrapping round to the start."""
    size = 1 << (2 * motion.size - 1).bit_length()
    return np.fft.irfft(np.fft.rfft(motion, size) * gain(np.fft.rfftfreq(size, dt).astype(np.float64)), size)[
        : motion.size
    ]


def _band_limited(noise: Floats, dt: float, periods: Floats) -> Floats:
    low, high = 0.8 / periods[-1], 1.25 / periods[0]
    motion = _filtered(noise, dt, lambda f: f**4 / np.hypot(f**4, low**4) / np.hypot(1, (f / high) ** 4))
    tapered: Floats = motion * np.minimum(1, 50 * _envelope(noise, dt, 0))
    return tapered


def _scaled(fit: Fit, envelope: Floats) -> Floats:
    ratios = np.log(fit.target / fit.sa)
    level = float(np.exp(ratios.mean()))
    gains = np.exp(ratios)[::-1] / level
    motion = _filtered(fit.acceleration, fit.dt, lambda f: np.interp(f, 1 / fit.periods[::-1], gains))
    # The filter spreads the motion in time; quiet stretches are kept quiet.
    scaled: Floats = level * (fit.acceleration + (motion - fit.acceleration) * np.minimum(1, 5 * envelope))
    return scaled


def _worst_of_each_group(fit: Fit) -> list[int]:
    errors = np.abs(np.log(fit.sa / fit.target))
    starts = range(0, errors.size, _CHECKS_PER_CONTROL)
    return [start + int(errors[start : start + _CHECKS_PER_CONTROL].argmax()) for start in starts]


def _correction(
    responses: Floats, pulse_responses: Floats, target: Floats, envelope: Floats, baseline: Baseline
) -> Floats:
    oscillators, instants = _peaks_to_move(np.abs(responses) / target[:, None])
    peaks = responses[oscillators, instants]
    # Single precision halves the work, and each step is checked exactly.
    influence = np.zeros((peaks.size, envelope.size), np.float32)
    for row, (oscillator, instant) in enumerate(zip(oscillators, instants, strict=True)):
        influence[row, : instant + 1] = pulse_responses[oscillator, instant::-1]
    influence -= (influence @ baseline.shapes.T.astype(np.float32)) @ baseline.amounts.astype(np.float32)
    influence *= envelope
    influence[np.abs(influence) < 1e-15] = 0  # their products would be subnormal, and slow
    sizes = np.linalg.norm(influence, axis=1) + 1e-15
    influence /= sizes[:, None]
    wanted = (np.sign(peaks) * target[oscillators] - peaks) / sizes
    errors = np.abs(np.abs(peaks) / target[oscillators] - 1) + 1e-9
    ridge = _RIDGE * np.minimum(errors.max() / errors, 10)  # the worst misfit is held to most firmly
    weights = np.linalg.solve(influence @ influence.T + np.diag(ridge), wanted)
    change: Floats = envelope * (weights.astype(np.float32) @ influence)
    return change


def _peaks_to_move(ratios: Floats) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Each oscillator's highest peak, and the other instants at which one is furthest above the target."""
    rows, highest = np.arange(len(ratios)), ratios.argmax(axis=1)
    lesser = ratios > 1 + _AIM / 2
    lesser[rows, highest] = False
    oscillators, instants = np.nonzero(lesser)
    worst = np.argsort(-ratios[oscillators, instants], kind="stable")[:_OTHER_INSTANTS]
    return np.append(rows, oscillators[worst]), np.append(highest, instants[worst])
