"""The exact step of a linear oscillator whose base acceleration is linear between samples.

This is the recursion of Nigam and Jennings (1969). The state is (omega * u, v) / dt, in the unit of
acceleration, with u and v relative to the base.
"""

import numpy as np
from numpy.typing import NDArray

from taishin.solvers.compilation import compiled

Floats = NDArray[np.float64]

_TAYLOR_TERMS = 12  # for a norm of 1/4, the first term left out is 2e-18
_FLUSH_EVERY = 128  # samples


def step_coefficients(angles: Floats, damping: float) -> Floats:
    """Ten rows, by oscillator: both next states from (x, y, a0, a1), and absolute acceleration from (x, y).

    `angles` is omega * dt. The printed closed forms lose their digits at long periods and divide by zero
    at critical damping; the matrix exponential that they stand for does neither.
    """
    system = np.zeros((angles.size, 4, 4))
    system[:, 0, 1], system[:, 1, 0], system[:, 1, 1] = angles, -angles, -2 * damping * angles
    system[:, 1, 2], system[:, 2, 3] = -1, 1
    halvings = np.ceil(np.log2(4 * (1 + angles * (1 + 2 * damping))))
    system /= np.exp2(halvings)[:, None, None]
    step = identity = np.broadcast_to(np.eye(4), system.shape)
    for order in range(_TAYLOR_TERMS, 0, -1):
        step = identity + system @ step / order
    for done in range(int(halvings.max(initial=0))):
        step = np.where((halvings > done)[:, None, None], step @ step, step)
    step = step.copy()
    step[:, :, 2] -= step[:, :, 3]  # from (a0, a1 - a0) to (a0, a1)
    return np.ascontiguousarray(np.vstack([step[:, :2].reshape(-1, 8).T, -angles, -2 * damping * angles]))


@compiled
def peaks(acceleration: Floats, c: Floats) -> tuple[Floats, Floats, Floats]:
    """The largest size of each state, and of the absolute acceleration."""
    count = c.shape[1]
    xs, ys = np.zeros(count), np.zeros(count)
    most_x, most_y, most_a = np.zeros(count), np.zeros(count), np.zeros(count)
    for i in range(1, acceleration.size):
        a0, a1 = acceleration[i - 1], acceleration[i]
        # Oscillators are the inner loop so that the processor steps several at once.
        for j in range(count):
            x = c[0, j] * xs[j] + c[1, j] * ys[j] + c[2, j] * a0 + c[3, j] * a1
            y = c[4, j] * xs[j] + c[5, j] * ys[j] + c[6, j] * a0 + c[7, j] * a1
            xs[j], ys[j] = x, y
            most_x[j] = max(most_x[j], abs(x))
            most_y[j] = max(most_y[j], abs(y))
            most_a[j] = max(most_a[j], abs(c[8, j] * x + c[9, j] * y))
        if i % _FLUSH_EVERY == 0:
            # In a tail of zeros the states decay into subnormal numbers, which are very slow.
            for j in range(count):
                if abs(xs[j]) + abs(ys[j]) < 1e-150:
                    xs[j] = ys[j] = 0.0
    return most_x, most_y, most_a


@compiled
def histories(acceleration: Floats, c: Floats) -> Floats:
    """Absolute acceleration, by oscillator and sample."""
    response = np.zeros((c.shape[1], acceleration.size))
    for j in range(c.shape[1]):
        x = y = 0.0
        for i in range(1, acceleration.size):
            a0, a1 = acceleration[i - 1], acceleration[i]
            x, y = (
                c[0, j] * x + c[1, j] * y + c[2, j] * a0 + c[3, j] * a1,
                c[4, j] * x + c[5, j] * y + c[6, j] * a0 + c[7, j] * a1,
            )
            if abs(x) + abs(y) < 1e-150:
                x = y = 0.0
            response[j, i] = c[8, j] * x + c[9, j] * y
    return response
