"""Nonlinear analysis in time: lumped masses, Masing hysteresis, Rayleigh damping and a viscous base."""

import math
from dataclasses import dataclass

import numpy as np

from taishin.solvers import SolverError, report_progress
from taishin.solvers.site_response.column import Column
from taishin.solvers.site_response.curves import Floats, ramberg_osgood_exponent
from taishin.solvers.site_response.shaking import Loading, Shaking

LONGEST_STEP = 0.002  # s
MAX_WORK = 2e9  # sublayers x steps
_REVERSALS = 1024  # open loops remembered for each sublayer
_CHUNK = 2_000_000  # sublayers x steps between reports of progress
_MARGIN = 1.25  # on the inertia that keeps a step stable


@dataclass(frozen=True)
class Rayleigh:
    """Each sublayer has its minimum damping at these frequencies (Hz). With `low` 0 there is no mass term."""

    low: float
    high: float


def nonlinear(column: Column, loading: Loading, rayleigh: Rayleigh, strain_ratio: float) -> Shaking:
    """The input is 2E at the base. The stiffness reported is the secant at the effective strain."""
    from taishin.solvers.site_response.stepping import advance

    size, samples = column.size, len(loading.acceleration)
    substeps = math.ceil(loading.dt / LONGEST_STEP - 1e-9)
    if size * samples * substeps > MAX_WORK:
        raise SolverError(
            "the record is too long for so many sublayers; shorten it, or allow thicker sublayers",
            "分割層数に対して波形が長すぎます。波形を短くするか、分割層厚を大きくしてください",
        )
    dt = loading.dt / substeps
    soil, system = _assemble(column, rayleigh, dt)
    weights = np.array([loading.racking, column.node_weights(loading.output.depth)])
    motion = np.zeros((2, size + 1))  # displacement and velocity, relative to the outcrop
    memory = np.zeros((4, size))  # strain, stress, direction of loading, peak strain
    reversals, counts = np.zeros((size, _REVERSALS, 2)), np.zeros(size, np.int64)
    peaks, instant = np.zeros((2, 3, size + 1))
    largest = np.zeros(2)  # the racking displacement, and its time
    histories = np.zeros((2, samples))  # acceleration at the surface and at the output
    chunk = max(_CHUNK // (size * substeps), 1)
    for first in range(0, samples, chunk):
        report_progress("Nonlinear analysis", "非線形解析", first / samples)
        advance(
            loading.acceleration, first, first + chunk, substeps, dt, soil, system, weights,
            column.bedrock_node, motion, memory, reversals, counts, peaks, instant, largest, histories,
        )  # fmt: skip
    if not np.isfinite(motion).all():
        raise SolverError("the nonlinear analysis diverged", "非線形解析が発散しました")
    ratio, damping = column.model_curves(strain_ratio * memory[3][:, None])
    return Shaking(
        surface=histories[0],
        output=histories[1],
        outcrop_peak=float(np.abs(loading.acceleration).max()),
        peaks=peaks,
        instant=instant * (-1 if largest[0] < 0 else 1),
        instant_time=float(largest[1]),
        peak_strain=memory[3],
        modulus_ratio=ratio[:, 0],
        damping=damping[:, 0],
    )


def _assemble(column: Column, rayleigh: Rayleigh, dt: float) -> tuple[Floats, Floats]:
    """The sublayers' constants, and by node the mass, the drag and the factors of a tridiagonal matrix."""
    low, high = 2 * np.pi * rayleigh.low, 2 * np.pi * rayleigh.high
    stiffness, half_mass = column.modulus / column.thickness, column.density * column.thickness / 2
    viscosity = 2 * column.min_damping / (low + high) * stiffness
    mass = _to_nodes(half_mass)
    drag = _to_nodes(2 * column.min_damping * low * high / (low + high) * half_mass)
    drag[-1] += column.base_density * column.base_vs
    # A sublayer that a wave crosses within one step would be unstable. Inertia against its own straining
    # cures that without adding weight, so that one thin layer does not shorten the step for all.
    coupling = viscosity * dt / 2 + np.maximum(_MARGIN * stiffness * dt**2 / 4 - half_mass / 2, 0)
    diagonal, lower = mass + drag * dt / 2 + _to_nodes(coupling), np.zeros(column.size + 1)
    for node in range(1, column.size + 1):
        lower[node] = -coupling[node - 1] / diagonal[node - 1]
        diagonal[node] += lower[node] * coupling[node - 1]
    hyperbolic = column.model == "hardin_drnevich"
    exponent = np.zeros(column.size) if hyperbolic else ramberg_osgood_exponent(column.max_damping)
    soil = [column.thickness, column.modulus, column.reference_strain, exponent, viscosity, half_mass]
    return np.array(soil), np.array([mass, drag, lower, 1 / diagonal])


def _to_nodes(values: Floats) -> Floats:
    nodes: Floats = np.append(values, 0) + np.append(0, values)
    return nodes
