"""Rising and falling waves in a linear column, frequency by frequency.

The recursion runs on the ratio of the falling wave to the rising one, and only on factors that decay. Unlike
the amplitudes themselves, these cannot overflow in deep, soft ground at high frequency.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taishin.solvers.site_response.column import SAME_DEPTH, Column
from taishin.solvers.site_response.curves import Floats
from taishin.solvers.site_response.shaking import Point

Complex = NDArray[np.complexfloating[Any, Any]]
_BLOCK = 64


@dataclass(frozen=True)
class Waves:
    """Rows are sublayers and then the half-space; columns are frequencies. Amplitudes are per unit input."""

    column: Column
    omega: Floats
    velocity: Complex  # one column, or one for each frequency
    half: Complex  # the change of a wave as it crosses half a sublayer
    falling: Complex  # over the rising wave, at the top
    rising: Complex  # at the bottom of a sublayer, and at the top of the half-space

    def mid_strain(self, rows: slice) -> Complex:
        """Of some sublayers, per unit velocity of the input."""
        half = self.half[rows]
        strain = half * half
        strain *= self.falling[rows]
        strain -= 1
        strain *= half
        strain *= self.rising[rows]
        strain *= (1 / self.velocity[rows]).astype(strain.dtype)
        return strain

    def motion(self, point: Point) -> Complex:
        column, row = self.column, self.column.sublayer_at(point.depth)
        delay = -1j * self.omega / self.velocity[row]
        rising = self.rising[row] * np.exp(delay * (column.nodes[min(row + 1, column.size)] - point.depth))
        falling = self.falling[row] * np.exp(2 * delay * (point.depth - column.nodes[row]))
        motion: Complex = rising * (2 if point.outcrop else 1 + falling)
        return motion

    def at_node(self, node: int) -> tuple[Complex, Complex]:
        """The motion there per unit input, and the shear stress per unit velocity of the input."""
        in_soil = node < self.column.size
        rising = self.rising[node] * self.half[node] ** 2 if in_soil else self.rising[node]
        density = self.column.density[node] if in_soil else self.column.base_density
        stress = density * self.velocity[node] * rising * (self.falling[node] - 1)
        return rising * (1 + self.falling[node]), stress


def storage(column: Column, omega: Floats, precision: type[np.complexfloating[Any, Any]]) -> Complex:
    """Room for the waves. Using it again at each iteration saves a third of the time."""
    return np.empty((3, column.size + 1, -(-len(omega) // _BLOCK) * _BLOCK), precision)


def propagate(
    column: Column,
    ratio: Floats,
    damping: Floats,
    omega: Floats,
    source: Point,
    kept: int,
    room: Complex,
) -> Waves:
    """Waves for a unit motion at `source`. Below it, only the first `kept` frequencies are carried down."""
    size = column.size
    velocity = np.empty((size + 1, ratio.shape[1]), complex)
    velocity[:-1] = column.vs[:, None] * np.sqrt(ratio) * _phase(damping)
    velocity[-1] = column.base_vs * _phase(np.array(column.base_damping))
    impedance = np.append(column.density, column.base_density)[:, None] * velocity
    reflection = ((impedance[1:] - impedance[:-1]) / (impedance[1:] + impedance[:-1])).astype(room.dtype)
    del impedance
    _exponentials(-0.5j * column.thickness[:, None] / velocity[:-1], omega, room[0, :size])

    half, falling, rising = room[:, :, : len(omega)]
    falling[0] = rising[size] = 1
    for row in range(size):
        crossing = half[row] * half[row]
        returning = falling[row] * crossing * crossing
        share = _reciprocal(1 + reflection[row] * returning)
        np.multiply(reflection[row] + returning, share, out=falling[row + 1])
        # For now: the rising wave at the bottom of this sublayer over that at the top of the next.
        np.multiply(1 + reflection[row], share, out=rising[row])

    start = column.sublayer_at(source.depth)
    passed = rising[start].copy()
    rising[start] = 1
    waves = Waves(column, omega, velocity, half, falling, rising)
    rising[start] = 1 / waves.motion(source)
    for row in range(start - 1, -1, -1):
        rising[row] *= rising[row + 1]
        if row + 1 < size:
            rising[row] *= half[row + 1] * half[row + 1]
    for row in range(start + 1, size + 1):
        below = rising[row - 1, :kept] / passed[:kept]
        passed = rising[row].copy()
        rising[row, :kept] = below / half[row, :kept] ** 2 if row < size else below
        rising[row, kept:] = 0
    return waves


def is_deconvolution(column: Column, source: Point) -> bool:
    return source.depth < column.depth - SAME_DEPTH


def _phase(damping: Floats) -> Complex:
    """The root of SHAKE91's complex modulus G*/G = 1 - 2h^2 + 2ih sqrt(1 - h^2)."""
    return np.sqrt(1 - damping**2) + 1j * damping


def _reciprocal(values: Complex) -> Complex:
    """Faster than NumPy's, which guards against an overflow that these values cannot reach."""
    mirrored: Complex = values.conj()
    mirrored *= 1 / (values * mirrored).real
    return mirrored


def _exponentials(rate: Complex, omega: Floats, out: Complex) -> None:
    """exp(rate x omega). Frequencies are evenly spaced, so a constant rate needs few exponentials."""
    if rate.shape[1] > 1:
        np.exp(rate * omega, out=out[:, : len(omega)])
        return
    coarse = np.exp(rate * omega[::_BLOCK]).astype(out.dtype)
    fine = np.exp(rate * omega[1] * np.arange(_BLOCK)).astype(out.dtype)
    np.multiply(coarse[:, :, None], fine[:, None, :], out=out.reshape(*coarse.shape, _BLOCK))
