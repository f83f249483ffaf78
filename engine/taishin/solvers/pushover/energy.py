"""The equal-energy rule, on a curve of seismic coefficient against displacement.

Cracking earns nothing: the structure counts as elastic, on the secant, up to its first yield.
"""

import numpy as np

from taishin.solvers.pushover.laws import Floats


def elastic_coefficients(displacements: Floats, coefficients: Floats, first_yield: int | None) -> Floats:
    """For each point of a curve from the origin, the elastic coefficient that holds as much energy.

    A curve that turns back after yielding is no measure of ductility, and earns none.
    """
    if first_yield is None:
        return coefficients
    start = max(first_yield, 1)
    shifts, loads = displacements[start:], coefficients[start:]
    if not len(shifts) or shifts[0] <= 0 or (np.diff(shifts) < -1e-6 * shifts[0]).any():
        return coefficients
    areas = shifts[0] * loads[0] / 2 + np.concatenate(
        [[0], np.cumsum(np.diff(shifts) * (loads[1:] + loads[:-1]) / 2)]
    )
    elastic = np.sqrt(2 * areas * loads[0] / shifts[0])
    return np.concatenate([coefficients[:start], np.maximum(elastic, loads)])


def response(
    displacements: Floats, coefficients: Floats, elastic: Floats, demand: float
) -> tuple[float, float] | None:
    """The displacement and equivalent coefficient under an elastic `demand`; None past the curve's end."""
    if demand > elastic[-1]:
        return None
    shift, equivalent = (
        float(np.interp(demand**2, elastic**2, values)) for values in (displacements, coefficients)
    )
    reduced = np.interp(demand, elastic, elastic - coefficients) > 0
    return shift, min(equivalent, demand) if reduced else demand
