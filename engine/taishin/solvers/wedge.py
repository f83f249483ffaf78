"""The plane slip surface that governs the earth pressure on a wall, under any polygonal ground surface.

The foot of the wall is the origin, x runs into the soil and y upwards. Arguments are in degrees.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from taishin.solvers import SolverError, rule_solver

Floats = NDArray[np.float64]

_FAR = 1e7  # wall heights: where the endless last stretch of the surface is cut off
_HAIR = 1e-9  # rad
_TRIALS = 2001


@rule_solver
def critical(
    *,
    side: str,
    height: float,
    back_angle: float,
    distances: Sequence[float],
    rises: Sequence[float],
    surcharges: Sequence[float],
    far_slope: float,
    far_surcharge: float,
    unit_weight: float,
    friction_angle: float,
    wall_friction: float,
    seismic_angle: float,
) -> dict[str, float]:
    """The slip `angle` and the `weight`, with surcharge, of the largest active or least passive thrust.

    `distances` and `rises` place the corners of the surface from the top of the wall. Each surcharge lies
    on the stretch that ends at its corner, per unit of sloping length.
    """
    alpha, phi, delta, theta = map(math.radians, (back_angle, friction_angle, wall_friction, seismic_angle))
    points = _surface(height, alpha, distances, rises, math.radians(far_slope))
    bearings = np.arctan2(points[:, 1], points[:, 0])
    if (bearings[1:] >= bearings[0]).any():
        raise SolverError(
            "The ground surface crosses the plane of the wall's back",
            "地表面が壁背面の延長線と交差しています",
        )
    loads = np.array([*surcharges, far_surcharge])
    sense = 1 if side == "active" else -1
    low, high = _slip_range(sense, bearings, phi, delta, theta)

    def weight(omega: Floats) -> Floats:
        return _wedge_weights(points, bearings, loads, unit_weight, omega)

    def severity(omega: Floats) -> Floats:
        driving = np.sin(omega - sense * (phi - theta))
        return sense * weight(omega) * driving / np.cos(omega - sense * (phi + delta) - alpha)

    angle = _peak(severity, low + _HAIR, high - _HAIR, bearings)
    return {"angle": math.degrees(angle), "weight": float(weight(np.array([angle]))[0])}


def _surface(
    height: float, alpha: float, distances: Sequence[float], rises: Sequence[float], far_slope: float
) -> Floats:
    corners = np.array([[0.0, *distances], [0.0, *rises]]).T
    if (np.diff(corners[:, 0]) <= 0).any():
        raise SolverError(
            "List the corners of the ground surface in order of increasing distance from the wall",
            "地表面の折れ点は、壁からの水平距離が増える順に記入してください",
        )
    end = corners[-1] + _FAR * height * np.array([math.cos(far_slope), math.sin(far_slope)])
    points: Floats = np.vstack([corners, end]) + np.array([-height * math.tan(alpha), height])
    return points


def _slip_range(sense: int, bearings: Floats, phi: float, delta: float, theta: float) -> tuple[float, float]:
    """The angles at which a wedge is finite and presses on the wall."""
    flattest, back = float(bearings.min()), float(bearings[0])
    if flattest > phi - theta if sense > 0 else flattest < theta - phi:
        raise SolverError(
            "The ground slides by itself at this seismic coefficient, so no wedge governs",
            "この震度では地盤自体がすべるため、土圧の極値を与える土くさびがありません",
        )
    if sense > 0:
        low, high, closes = phi - theta, back, back + delta + theta < math.pi - _HAIR
    else:
        low, high, closes = flattest, back - max(phi + delta, 0), True
    if not closes or high - low < 1e3 * _HAIR:
        raise SolverError(
            "No plane wedge is in equilibrium with these angles of wall, ground and friction",
            "この壁面・地表面の傾きと摩擦角では、釣り合う直線すべりの土くさびがありません",
        )
    return low, high


def _wedge_weights(
    points: Floats, bearings: Floats, loads: Floats, unit_weight: float, omega: Floats
) -> Floats:
    """Each wedge ends where its slip line first comes out of the ground."""
    starts, steps = points[:-1], np.diff(points, axis=0)
    fans = (starts[:, 1] * steps[:, 0] - starts[:, 0] * steps[:, 1]) / 2
    stretches = unit_weight * fans + loads * np.hypot(steps[:, 0], steps[:, 1])
    before = np.concatenate([[0.0], np.cumsum(stretches[:-1])])
    cut = np.searchsorted(-np.minimum.accumulate(bearings[1:]), -omega)
    above = points[:, 1] * np.cos(omega)[:, None] - points[:, 0] * np.sin(omega)[:, None]
    trial = np.arange(len(omega))
    share = above[trial, cut] / (above[trial, cut] - above[trial, cut + 1])
    weights: Floats = before[cut] + share * stretches[cut]
    return weights


def _peak(function: Callable[[Floats], Floats], low: float, high: float, kinks: Floats) -> float:
    """The function may have several peaks, and may jump at a kink, so both sides of each are tried."""
    sides = np.concatenate([kinks - _HAIR, kinks + _HAIR])
    for _ in range(2):
        trials = np.union1d(np.linspace(low, high, _TRIALS), sides[(low < sides) & (sides < high)])
        best = int(np.argmax(function(trials)))
        low, high = trials[max(best - 1, 0)], trials[min(best + 1, len(trials) - 1)]
    return float(trials[best])
