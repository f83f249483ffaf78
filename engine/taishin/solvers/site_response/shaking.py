"""What every method is asked, and what it answers. Units are m, s and kN."""

from dataclasses import dataclass

from taishin.solvers.site_response.curves import Floats


@dataclass(frozen=True)
class Point:
    """Where a motion is defined: as twice the rising wave (2E), or as the motion within the ground (E+F)."""

    depth: float
    outcrop: bool


@dataclass(frozen=True)
class Loading:
    acceleration: Floats
    dt: float
    source: Point
    output: Point
    racking: Floats  # weights on the nodes' displacements; the instant reported is when their sum peaks


@dataclass(frozen=True)
class Shaking:
    """`peaks` and `instant` have three rows by node: displacement from bedrock, stress and acceleration.

    Stress is positive where the ground above is displaced further than the ground below.
    """

    surface: Floats
    output: Floats
    outcrop_peak: float  # of 2E at the base
    peaks: Floats
    instant: Floats
    instant_time: float
    peak_strain: Floats  # this and the next two are by sublayer
    modulus_ratio: Floats
    damping: Floats
    converged: bool = True
    iterations: int = 0
    iterated_strain: float = 0.0  # the peak strain of whatever was found by iteration
    within_tables: bool = True
