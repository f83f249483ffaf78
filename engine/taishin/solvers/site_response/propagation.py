"""Rising and falling waves in a linear column, frequency by frequency.

The growth of the waves with depth is kept apart from them, as a scale built from factors that decay.
Otherwise they would overflow in deep, soft ground at high frequency.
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
_CELLS = 50_000


@dataclass(frozen=True)
class Waves:
    """Rows are sublayers and then the half-space; columns are frequencies. Amplitudes are per unit input."""

    column: Column
    omega: Floats
    velocity: Complex  # one column, or one for each frequency
    half: Complex  # the change of a wave as it crosses half a sublayer
    rising: Complex  # x scale: at the bottom of a sublayer, or the top of the half-space
    falling: Complex  # x scale: at the top, before the change of crossing the sublayer is applied
    scale: Complex

    def mid_strain(self, rows: slice) -> Complex:
        """Of some sublayers, per unit velocity of the input."""
        half = self.half[rows]
        strain = half * half
        strain *= self.falling[rows]
        strain -= self.rising[rows]
        strain *= half
        strain *= self.scale[rows]
        strain *= (1 / self.velocity[rows]).astype(strain.dtype)
        return strain

    def motion(self, point: Point) -> Complex:
        column, row = self.column, self.column.sublayer_at(point.depth)
        below_top = point.depth - column.nodes[row]
        above_bottom = column.nodes[min(row + 1, column.size)] - point.depth
        scale = self.scale[row]
        if above_bottom:
            scale = scale * np.exp(-1j * self.omega / self.velocity[row] * above_bottom)
        if point.outcrop:
            falling = self.rising[row]
        else:
            falling = self.falling[row] * np.exp(-2j * self.omega / self.velocity[row] * below_top)
        motion: Complex = scale * (self.rising[row] + falling)
        return motion

    def at_node(self, node: int) -> tuple[Complex, Complex]:
        """The motion there per unit input, and the shear stress per unit velocity of the input."""
        in_soil = node < self.column.size
        scale = self.scale[node] * self.half[node] * self.half[node] if in_soil else self.scale[node]
        impedance = (self.column.density[node] if in_soil else self.column.base_density) * self.velocity[node]
        rising, falling = self.rising[node], self.falling[node]
        return scale * (rising + falling), impedance * scale * (falling - rising)


def storage(column: Column, omega: Floats, precision: type[np.complexfloating[Any, Any]]) -> Complex:
    """Room for the waves. It is used again at each iteration, since fresh memory is slow to obtain."""
    return np.empty((4, column.size + 1, -(-len(omega) // _BLOCK) * _BLOCK), precision)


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
    reflection = np.empty((size, ratio.shape[1]), room.dtype)
    velocity[size] = column.base_vs * _phase(np.array(column.base_damping))
    density = np.append(column.density, column.base_density)[:, None]
    # Where the soil differs at each frequency, whole arrays of working values would double the memory.
    batch = max(_CELLS // ratio.shape[1], 1)
    for first in reversed(range(0, size, batch)):
        end = min(first + batch, size)
        rows = slice(first, end)
        velocity[rows] = column.vs[rows, None] * np.sqrt(ratio[rows]) * _phase(damping[rows])
        impedance = density[first : end + 1] * velocity[first : end + 1]
        reflection[rows] = (impedance[1:] - impedance[:-1]) / (impedance[1:] + impedance[:-1])
        _exponentials(-0.5j * column.thickness[rows, None] / velocity[rows], omega, room[0, rows])

    half, rising, falling, scale = room[:, :, : len(omega)]
    rising[0] = falling[0] = 1
    for row in range(size):
        crossing = np.multiply(half[row], half[row], out=scale[row])
        returning = falling[row] * crossing
        returning *= crossing
        np.add(rising[row], reflection[row] * returning, out=rising[row + 1])
        np.add(reflection[row] * rising[row], returning, out=falling[row + 1])

    # Until it is set, a row of the scale holds the change of crossing that sublayer.
    start, waves = (
        column.sublayer_at(source.depth),
        Waves(column, omega, velocity, half, rising, falling, scale),
    )
    scale[size] = 1
    carried = scale[start].copy()
    scale[start] = 1
    scale[start] = 1 / waves.motion(source)
    carried *= scale[start]
    for row in range(start - 1, -1, -1):
        at_bottom = carried * (1 + reflection[row])
        np.multiply(at_bottom, scale[row], out=carried)
        scale[row] = at_bottom
    for row in range(start + 1, size + 1):
        scale[row, :kept] = scale[row - 1, :kept] / (scale[row, :kept] * (1 + reflection[row - 1, :kept]))
        scale[row, kept:] = 0
    return waves


def is_deconvolution(column: Column, source: Point) -> bool:
    return source.depth < column.depth - SAME_DEPTH


def _phase(damping: Floats) -> Complex:
    """The root of SHAKE91's complex modulus G*/G = 1 - 2h^2 + 2ih sqrt(1 - h^2)."""
    phase: Complex = np.sqrt(1 - damping**2) + 1j * damping
    return phase


def _exponentials(rate: Complex, omega: Floats, out: Complex) -> None:
    """exp(rate x omega). Frequencies are evenly spaced, so a constant rate needs few exponentials."""
    if rate.shape[1] > 1:
        np.exp(rate * omega, out=out[:, : len(omega)])
        return
    coarse = np.exp(rate * omega[::_BLOCK]).astype(out.dtype)
    fine = np.exp(rate * omega[1] * np.arange(_BLOCK)).astype(out.dtype)
    np.multiply(coarse[:, :, None], fine[:, None, :], out=out.reshape(*coarse.shape, _BLOCK))
