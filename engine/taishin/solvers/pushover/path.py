"""Stepping along the load-displacement curve."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from taishin.solvers.pushover.components import Loading
from taishin.solvers.pushover.equilibrium import NoEquilibrium, State, balance
from taishin.solvers.pushover.gauges import Gauges
from taishin.solvers.pushover.laws import Floats

MAX_STEPS = 1000
FACTOR_STEP = 0.05  # of the design loads, or of the present ones beyond them
DRIFT_STEP = 1 / 4000
CURVATURE_STEP = 0.2  # of a section's limit, or of its present curvature beyond that
COLLAPSE = 0.1  # rad at one hinge: a member has gone on bending while the frame hardly swayed
TOPPLED = 0.05  # drift angle: far past what small displacements describe
_NEAR = 0.001
_CUTS = 12


@dataclass(frozen=True, slots=True)
class Path:
    """One row for each step, from the state at rest."""

    factors: Floats
    progress: Floats  # what was controlled; it only rises
    usage: Mapping[str, Floats]  # of each gauge
    last: State


def push(loading: Loading, gauges: Gauges, final_drift: float | None, final_progress: float = np.inf) -> Path:
    """Run to a drift angle or, without one, to the first failure. `final_progress` also ends it."""
    states, usages = [loading.rest], [gauges.usage(loading.rest)]
    progress, seen = [0.0], dict.fromkeys(usages[0], 0.0)
    while True:
        seen = {kind: max(seen[kind], float(np.abs(values).max())) for kind, values in usages[-1].items()}
        ended = max(seen["peak"], seen["shear"]) >= 1 if final_drift is None else seen["drift"] >= final_drift
        hinges = (states[-1].deformations * loading.system.weights)[gauges.bent_rows]
        ended = ended or seen["drift"] >= TOPPLED
        if ended or np.abs(hinges).max() >= COLLAPSE or progress[-1] >= final_progress:
            break
        if len(states) > MAX_STEPS:
            raise NoEquilibrium
        limits = {kind: 1.0 for kind in ("yield", "peak", "shear") if seen[kind] < 1}
        state, usage = _step(
            loading, gauges, states[-1], usages[-1], limits | {"drift": final_drift or np.inf}
        )
        moved = float(loading.pattern @ (state.displacements - loading.rest.displacements))
        states.append(state)
        usages.append(usage)
        progress.append(state.factor if loading.ground.any() else moved)
    history = {kind: np.array([usage[kind] for usage in usages]) for kind in seen}
    return Path(np.array([state.factor for state in states]), np.array(progress), history, states[-1])


def _step(
    loading: Loading, gauges: Gauges, state: State, usage: Mapping[str, Floats], limits: Mapping[str, float]
) -> tuple[State, dict[str, Floats]]:
    """Go on along the tangent, no further than the next of `limits`, and then balance."""
    system = loading.system
    drive = loading.pattern + system.transposed @ (system.weights * state.slopes * loading.ground)
    unit = system.solve(state.slopes, drive)
    deforming = system.strain @ unit - loading.ground
    small = 1e-6 / max(1.0, float(np.abs(unit).max()))
    nudged = State(
        state.factor + small,
        state.displacements + small * unit,
        state.deformations + small * deforming,
        state.forces + small * deforming * state.slopes,
        state.slopes,
    )
    rates = {kind: (values - usage[kind]) / small for kind, values in gauges.usage(nudged).items()}
    allowed: dict[str, Floats | float] = {
        "drift": DRIFT_STEP,
        "peak": CURVATURE_STEP * np.maximum(1, np.abs(usage["peak"])),
    }
    paces = [np.abs(rates[kind]) / room for kind, room in allowed.items()]
    for kind, limit in limits.items():
        # Stop just short of a limit and then step over it: the curve has a kink there.
        gap = 1 - usage[kind] * np.sign(rates[kind]) / limit
        room = np.where(gap > 2 * _NEAR, gap - _NEAR, np.maximum(gap, 0) + _NEAR / 5)
        paces.append(np.abs(rates[kind]) / (room * limit))
    size = 1 / max(1 / (FACTOR_STEP * max(1, state.factor)), *(float(pace.max()) for pace in paces))
    for _ in range(_CUTS):
        try:
            found = _balanced(loading, state.displacements + size * unit, state.factor + size)
        except NoEquilibrium:
            size /= 4
            continue
        after = gauges.usage(found)
        if all((np.abs(after[kind] - usage[kind]) <= 3 * room).all() for kind, room in allowed.items()):
            return found, after
        size /= 4
    raise NoEquilibrium


def _balanced(loading: Loading, start: Floats, factor: float) -> State:
    """Where the ground itself is moved, that movement is the control. Otherwise the structure's is."""
    if not loading.ground.any():
        return balance(
            loading.system,
            start,
            loading.held,
            offsets=loading.offsets,
            factor=factor,
            pattern=loading.pattern,
        )
    loads, offsets = loading.held + factor * loading.pattern, loading.offsets + factor * loading.ground
    return balance(loading.system, start, loads, offsets=offsets, factor=factor)
