"""Equivalent-linear analysis: stiffness and damping are iterated until they suit the strain they cause."""

from dataclasses import dataclass

import numpy as np

from taishin.solvers import SolverError, report_progress
from taishin.solvers.site_response.column import Column
from taishin.solvers.site_response.curves import LEAST_STRAIN, Floats
from taishin.solvers.site_response.propagation import Complex, Waves, is_deconvolution, propagate, storage
from taishin.solvers.site_response.shaking import Loading, Point, Shaking

MAX_CELLS = 20_000_000  # sublayers x samples, which bounds memory
_LARGE = 2_000_000  # sublayers x samples
_RUNAWAY = 1.0  # a strain at which the iteration is given up
_HISTORY = 5  # iterations that Anderson's method mixes
_ACCELERATED = 60  # after this many, plain steps are the surer way
_BATCH = 8  # sublayers transformed together: enough for vector instructions, and few enough for the cache
_ROUGH = 3e-5  # while strains change by more than this, single precision will do
_QUIET = 1e-3  # of the peak: where a record has ended
_RINGING = 20  # ground periods of silence, so that the end does not wrap round to the start


@dataclass(frozen=True)
class Iteration:
    strain_ratio: float
    tolerance: float  # on the relative change of effective strain in every sublayer
    most: int
    cutoff: float  # Hz; higher frequencies are not carried downwards
    by_frequency: bool = False


@dataclass(frozen=True)
class _Transform:
    length: int
    omega: Floats
    acceleration: Complex
    velocity: Complex
    displacement: Complex

    def history(self, spectrum: Complex) -> Floats:
        return np.fft.irfft(spectrum, self.length)


def equivalent_linear(column: Column, loading: Loading, iteration: Iteration) -> Shaking:
    motion = _transform(column, loading)
    kept = int(np.searchsorted(motion.omega, 2 * np.pi * iteration.cutoff, side="right"))
    room = storage(column, motion.omega, np.complex64)
    # Peak velocity over Vs is the strain of a plane wave.
    strain = np.maximum(np.abs(motion.history(motion.velocity)).max() / column.vs[:, None], LEAST_STRAIN)
    tried: list[tuple[Floats, Floats]] = []
    # With a soil for each frequency, a large problem stays in single precision to save memory.
    large = iteration.by_frequency and column.size * motion.length > _LARGE
    count, single, refine = 0, True, False
    with np.errstate(all="ignore"):
        while True:
            count += 1
            if single and refine:
                single, room = False, storage(column, motion.omega, np.complex128)
            waves = propagate(column, *column.curves(strain), motion.omega, loading.source, kept, room)
            peak, found = _strains(waves, motion, iteration)
            if single and not np.isfinite(peak).all():  # beyond the range of single precision
                refine = True
                continue
            change = float((np.abs(found - strain).max(axis=1) / found.max(axis=1)).max(initial=0))
            refine = count >= _ACCELERATED or (change <= _ROUGH and not large)
            runaway = not peak.max(initial=0) < _RUNAWAY
            if (
                runaway
                or count >= iteration.most
                or (change <= iteration.tolerance and not (single and refine))
            ):
                break
            del waves
            done = np.log(np.clip(change, iteration.tolerance, 1)) / np.log(iteration.tolerance)
            report_progress("Equivalent-linear analysis", "等価線形解析", float(done))
            if iteration.by_frequency or count > _ACCELERATED:
                strain = found if count <= _ACCELERATED else (strain + found) / 2
            else:
                strain = _anderson(tried, strain, found)
        if not np.isfinite(peak).all():
            raise _diverged(column, loading)
        converged = change <= iteration.tolerance and not runaway
        return _shaking(waves, motion, loading, peak, strain.max(axis=1), converged, count)


def _transform(column: Column, loading: Loading) -> _Transform:
    size = np.abs(loading.acceleration)
    ends = int(np.flatnonzero(size >= _QUIET * size.max())[-1])
    travel = float((column.thickness / column.vs).sum())
    needed = max(len(size), ends + int(_RINGING * 4 * travel / loading.dt), 16)
    unit = 1 << ((needed - 1).bit_length() - 3)
    length = next(n * unit for n in (5, 6, 8) if n * unit >= needed)
    if length * column.size > MAX_CELLS:
        raise SolverError(
            f"{column.size} sublayers by {length:,} samples is over the limit of {MAX_CELLS:,}; "
            "shorten or resample the record, or allow thicker sublayers",
            f"分割層数 {column.size} × データ数 {length:,} が上限の {MAX_CELLS:,} を超えます。"
            "波形を短くするか時間刻みを粗くする、または分割層厚を大きくしてください",
        )
    omega = 2 * np.pi * np.fft.rfftfreq(length, loading.dt)
    integral = np.concatenate([[0], 1 / (1j * omega[1:])])
    spectrum = np.fft.rfft(loading.acceleration, length)
    return _Transform(length, omega, spectrum, spectrum * integral, spectrum * integral**2)


def _strains(waves: Waves, motion: _Transform, iteration: Iteration) -> tuple[Floats, Floats]:
    """The peak strain of each sublayer, and its effective strain: one column, or one for each frequency."""
    size, velocity = waves.column.size, motion.velocity.astype(waves.half.dtype)
    peak, shape = np.empty(size), np.ones((size, len(velocity) if iteration.by_frequency else 1))
    for first in range(0, size, _BATCH):
        rows = slice(first, min(first + _BATCH, size))
        spectra = waves.mid_strain(rows)
        spectra *= velocity
        histories = motion.history(spectra)
        peak[rows] = np.maximum(histories.max(axis=1), -histories.min(axis=1))
        if iteration.by_frequency:
            amplitude = np.abs(spectra)
            shape[rows] = amplitude / np.maximum(amplitude.max(axis=1, keepdims=True), LEAST_STRAIN)
    return peak, np.maximum(iteration.strain_ratio * peak[:, None] * shape, LEAST_STRAIN)


def _anderson(tried: list[tuple[Floats, Floats]], strain: Floats, found: Floats) -> Floats:
    """The next strains to try, mixed in logarithms from the latest results, which `tried` keeps."""
    result, residual = np.log(found[:, 0]), np.log(found[:, 0] / strain[:, 0])
    if tried and np.linalg.norm(residual) > np.linalg.norm(tried[-1][1]):
        tried.clear()
    tried.append((result, residual))
    del tried[: -_HISTORY - 1]
    if len(tried) == 1:
        return found
    results, residuals = np.diff(np.array(tried), axis=0).transpose(1, 2, 0)
    step = results @ np.linalg.lstsq(residuals, residual, rcond=1e-8)[0]
    # A long leap could land on another solution than the one that plain iteration reaches.
    mixed: Floats = np.exp(result - step * min(1.0, 0.3 / max(np.abs(step).max(), LEAST_STRAIN)))
    return mixed[:, None]


def _shaking(
    waves: Waves,
    motion: _Transform,
    loading: Loading,
    peak: Floats,
    effective: Floats,
    converged: bool,
    count: int,
) -> Shaking:
    column = waves.column
    bedrock = waves.at_node(column.bedrock_node)[0]
    racking = sum(
        (loading.racking[node] * waves.at_node(int(node))[0] for node in np.flatnonzero(loading.racking)),
        start=np.zeros_like(bedrock),
    )
    drift = motion.history(racking * motion.displacement)
    moment = int(np.abs(drift).argmax())
    peaks, instant = np.empty((2, 3, column.size + 1))
    for node in range(column.size + 1):
        moved, stress = waves.at_node(node)
        spectra = [
            (moved - bedrock) * motion.displacement,
            stress * motion.velocity,
            moved * motion.acceleration,
        ]
        histories = motion.history(np.array(spectra))
        peaks[:, node], instant[:, node] = np.abs(histories).max(axis=1), histories[:, moment]

    def history_at(point: Point) -> Floats:
        return motion.history(waves.motion(point) * motion.acceleration)

    ratio, damping = column.curves(effective[:, None])
    samples = len(loading.acceleration)
    return Shaking(
        surface=history_at(Point(0.0, False))[:samples],
        output=history_at(loading.output)[:samples],
        outcrop_peak=float(np.abs(history_at(Point(column.depth, True))).max()),
        peaks=peaks,
        instant=instant * (-1 if drift[moment] < 0 else 1),
        instant_time=moment * loading.dt,
        peak_strain=peak,
        modulus_ratio=ratio[:, 0],
        damping=damping[:, 0],
        converged=converged,
        iterations=count,
        iterated_strain=float(peak.max(initial=0)),
        within_tables=column.within_tables(effective),
    )


def _diverged(column: Column, loading: Loading) -> SolverError:
    if is_deconvolution(column, loading.source):
        return SolverError(
            "the deconvolution grows without bound; lower its cut-off frequency",
            "引き戻し解析が発散しました。上限振動数を下げてください",
        )
    return SolverError(
        "the response grows without bound; give the soil some damping",
        "応答が発散しました。地盤に減衰を与えてください",
    )
