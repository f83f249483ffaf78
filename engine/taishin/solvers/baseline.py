"""Baseline correction: the slow curve whose removal leaves a motion at rest, having drifted least."""

from dataclasses import dataclass

import numpy as np

from taishin.solvers.spectra import Floats

_MOST_TERMS = 40


@dataclass(frozen=True, eq=False)
class Baseline:
    shapes: Floats  # by term and sample
    amounts: Floats  # likewise: how much of each term a unit sample calls for

    def removed(self, motion: Floats) -> Floats:
        corrected: Floats = motion - (self.amounts @ motion) @ self.shapes
        return corrected


def baseline_under(envelope: Floats, dt: float, shortest: float) -> Baseline:
    """Cosines under the envelope, of periods down to about `shortest` (s).

    Their amounts make the final velocity and displacement zero, and the mean square displacement least.
    """
    count = envelope.size
    terms = min(_MOST_TERMS, 2 + int(2 * count * dt / shortest))
    shapes = envelope * np.cos(np.outer(np.arange(terms), np.linspace(0, np.pi, count)))
    # Orthonormal displacements keep the equations well conditioned, however brief the strong motion.
    displacements, sizes, mixes = np.linalg.svd(_twice_summed(shapes).T, full_matrices=False)
    kept = sizes > 1e-9 * sizes[0]
    shapes = (mixes[kept] / sizes[kept, None]) @ shapes
    least_squares = _twice_summed(displacements.T[kept, ::-1])[:, ::-1]
    ends = _final_state(count)
    to_rest = np.linalg.pinv(ends @ shapes.T) @ (ends - ends @ shapes.T @ least_squares)
    return Baseline(shapes, least_squares + to_rest)


def _twice_summed(rows: Floats) -> Floats:
    return np.cumsum(np.cumsum(rows, axis=1), axis=1)


def _final_state(count: int) -> Floats:
    """What each sample adds to the final velocity and displacement, to scale, when linear between samples."""
    velocity, displacement = np.ones(count), np.arange(count - 1, -1, -1.0)
    velocity[[0, -1]] = 0.5
    displacement[[0, -1]] = (count - 1) / 2 - 1 / 6, 1 / 6
    return np.array([velocity, displacement / count])
