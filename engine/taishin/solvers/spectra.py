"""Response spectra: from rest, with the input linear between samples and peaks at the sample times."""

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from taishin.solvers import SolverError, rule_solver

Floats = NDArray[np.float64]

_BAND_PERIODS = 61
_RIGID = 1e-7  # period / dt, below which an oscillator moves with its base


class Motion(Protocol):
    """What a solver needs of a record."""

    @property
    def acceleration(self) -> Floats: ...
    @property
    def dt(self) -> float: ...
    @property
    def synthetic(self) -> bool: ...


@dataclass(frozen=True, eq=False)
class Spectrum:
    """For acceleration in gal: `sa` is absolute, in gal; `sv` and `sd` are relative, in cm/s and cm."""

    periods: Floats
    damping: float
    peak: float
    sa: Floats
    sv: Floats
    sd: Floats

    def to_dict(self) -> dict[str, Any]:
        columns = {name: getattr(self, name).tolist() for name in ("periods", "sa", "sv", "sd")}
        return {"peak": self.peak, "damping": self.damping, **columns}


def spectrum(acceleration: ArrayLike, dt: float, periods: ArrayLike, damping: float) -> Spectrum:
    from taishin.solvers.oscillators import peaks, step_coefficients

    samples = np.array(acceleration, np.float64)  # a copy: Numba would compile again for a read-only array
    periods = np.array(periods, np.float64, ndmin=1)
    if not (dt > 0 and damping >= 0 and np.all(periods >= 0) and np.all(np.isfinite(periods))):
        raise SolverError(
            "a spectrum needs a time step above 0, and periods and damping of 0 or more",
            "応答スペクトルの計算には、正の時間刻みと、0 以上の周期・減衰定数が必要です",
        )
    peak = float(np.abs(samples).max())
    flexible = periods > _RIGID * dt
    omega = 2 * np.pi / periods[flexible]
    x, y, absolute = peaks(samples, step_coefficients(omega * dt, damping))
    sa, sv, sd = np.full(periods.size, peak), np.zeros(periods.size), np.zeros(periods.size)
    sa[flexible], sv[flexible], sd[flexible] = absolute, y * dt, x * dt / omega
    return Spectrum(periods, float(damping), peak, sa, sv, sd)


@rule_solver
def ordinates(
    *, acceleration: ArrayLike, dt: float, periods: float | tuple[float, ...], damping: float
) -> dict[str, Any]:
    """Sa, Sv and Sd: numbers for one period, and lists for a list."""
    found = spectrum(acceleration, dt, periods, damping)
    columns = {"sa": found.sa.tolist(), "sv": found.sv.tolist(), "sd": found.sd.tolist()}
    return {name: tuple(values) if np.ndim(periods) else values[0] for name, values in columns.items()}


@rule_solver
def record_facts(*, record: Motion) -> dict[str, Any]:
    return {
        "peak": float(np.abs(record.acceleration).max()),
        "duration": record.acceleration.size * record.dt,
        "dt": record.dt,
        "synthetic": record.synthetic,
        "acceleration": record.acceleration,
    }


@rule_solver
def band_velocity(
    *, acceleration: ArrayLike, dt: float, band: tuple[float, float], damping: float
) -> dict[str, Any]:
    """Sv at periods evenly spaced on a log axis across a band, and its mean."""
    if not 0 < band[0] <= band[1]:
        raise SolverError("a band needs rising periods above 0", "周期帯は正の周期を昇順で指定してください")
    sv = spectrum(acceleration, dt, np.geomspace(*band, _BAND_PERIODS), damping).sv
    return {"mean": float(sv.mean()), "sv": tuple(sv.tolist())}


@rule_solver
def least_ratio(*, values: tuple[float, ...], others: tuple[float, ...]) -> dict[str, Any]:
    """The least of one spectrum over another: 1 or more where the first envelops the second."""
    if min(others) <= 0:
        raise SolverError("the spectrum compared with is zero", "比較するスペクトルが 0 です")
    return {"ratio": min(value / other for value, other in zip(values, others, strict=True))}
