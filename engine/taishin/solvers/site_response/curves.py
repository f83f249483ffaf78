"""Stiffness and damping against strain."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

MODELS = ("hardin_drnevich", "ramberg_osgood")
LEAST_STRAIN = 1e-12  # keeps logarithms finite where the ground is at rest


def ramberg_osgood_exponent(max_damping: Floats) -> Floats:
    """The exponent for which Masing loops dissipate max_damping x (1 - G/G0)."""
    return 2 * np.pi * max_damping / (2 - np.pi * max_damping)


def modulus_ratio(model: str, strain: Floats, reference_strain: Floats, max_damping: Floats) -> Floats:
    """G/G0, which in both models is 0.5 at the reference strain."""
    relative = np.maximum(strain, LEAST_STRAIN) / reference_strain
    if model == "hardin_drnevich":
        return 1 / (1 + relative)
    # With s = 2 tau / (G0 x reference strain), the backbone is s (1 + s^b) = 2 x relative strain. In log s
    # that is convex, so Newton's method falls steadily to the root from this upper bound.
    exponent, target = ramberg_osgood_exponent(max_damping), np.log(2 * relative)
    stress = np.minimum(target, target / (1 + exponent))
    for _ in range(30):
        power = np.exp(exponent * stress)
        step = (stress + np.log1p(power) - target) / (1 + exponent * power / (1 + power))
        stress = stress - step
        if not np.abs(step).max(initial=0) > 1e-8:
            break
    ratio: Floats = np.exp(stress - target)
    return ratio
