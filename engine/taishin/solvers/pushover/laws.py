"""Piecewise-linear laws that give a force from a deformation, for many components at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

KNOTS = 7  # three on each side of the origin
# Past its peak a section holds its moment. This share of its first stiffness keeps the solution unique.
PLATEAU = 1e-6


@dataclass(frozen=True, slots=True)
class Skeleton:
    """Cracking, yield and peak of a section bent one way, as magnitudes."""

    curvatures: tuple[float, float, float]
    moments: tuple[float, float, float]


@dataclass(frozen=True, slots=True)
class Law:
    """The deformation and force at each knot, and the slope before, between and after the knots."""

    knots: Floats
    forces: Floats
    slopes: Floats

    def respond(self, deformations: Floats) -> tuple[Floats, Floats]:
        """Forces and tangent stiffnesses, where the arrays hold one row for each component."""
        rows = np.arange(len(deformations))
        branch = (deformations[:, None] >= self.knots).sum(axis=1)
        knot = np.maximum(branch - 1, 0)
        slope = self.slopes[rows, branch]
        return self.forces[rows, knot] + slope * (deformations - self.knots[rows, knot]), slope


def stack(laws: Sequence[Law]) -> Law:
    return Law(*(np.array([getattr(law, name) for law in laws]) for name in ("knots", "forces", "slopes")))


def join(first: Law, second: Law) -> Law:
    pairs = (first.knots, second.knots), (first.forces, second.forces), (first.slopes, second.slopes)
    return Law(*map(np.concatenate, pairs))


def springs(negative: Floats, positive: Floats) -> Law:
    """Linear on each side of the origin. A stiffness of 0 on one side makes a spring one-way."""
    origin = np.zeros((len(positive), KNOTS))
    return Law(origin, origin, np.column_stack([*[negative] * KNOTS, positive]))


def rising(skeleton: Skeleton) -> Skeleton:
    """The curve lowered wherever it would fall, as when a section cracks above its yield moment.

    The stiffness before cracking is kept. A section that crushes before it yields has its yield at the peak.
    """
    (crack, yielding, peak), (cracking_moment, yield_moment, peak_moment) = (
        skeleton.curvatures,
        skeleton.moments,
    )
    just_below = 0.999
    yielding, yield_moment = min(yielding, just_below * peak), min(yield_moment, just_below * peak_moment)
    share = min(1.0, just_below * yield_moment / cracking_moment, just_below * yielding / crack)
    return Skeleton((share * crack, yielding, peak), (share * cracking_moment, yield_moment, peak_moment))


def bending(negative: Skeleton, positive: Skeleton) -> Law:
    """The trilinear law of two rising curves."""
    knots = np.array([*(-x for x in negative.curvatures[::-1]), 0.0, *positive.curvatures])
    forces = np.array([*(-x for x in negative.moments[::-1]), 0.0, *positive.moments])
    slopes = np.diff(forces) / np.diff(knots)
    plateau = PLATEAU * slopes.max()
    return Law(knots, forces, np.array([plateau, *np.maximum(slopes, plateau), plateau]))
