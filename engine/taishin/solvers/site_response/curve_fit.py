"""A laboratory table of G/G0 and damping, and the model parameters that come closest to it."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from taishin.solvers import SolverError, rule_solver
from taishin.solvers.site_response import curves
from taishin.solvers.site_response.curves import Floats


@rule_solver
def fit_curve(
    *, strain: Sequence[float], modulus_ratio: Sequence[float], damping: Sequence[float], soil_model: str
) -> dict[str, Any]:
    """Least squares on both curves, each scaled by its largest value."""
    from scipy.optimize import least_squares

    _require_table(strain, modulus_ratio, damping)
    strains, ratios, dampings = (np.array(values, float) for values in (strain, modulus_ratio, damping))

    def misfits(guess: Floats) -> tuple[Floats, Floats]:
        ratio = curves.modulus_ratio(soil_model, strains, np.exp(guess[:1]), guess[1:2])
        return ratio - ratios, guess[2] + guess[1] * (1 - ratio) - dampings

    def scaled(guess: Floats) -> Floats:
        of_ratio, of_damping = misfits(guess)
        return np.concatenate([of_ratio, of_damping / max(dampings.max(), 0.01)])

    start = [np.log(strains[np.abs(ratios - 0.5).argmin()]), 0.2, 0.02]
    # Ramberg-Osgood has no backbone at a damping of 0 or of 2/pi.
    best = least_squares(scaled, start, bounds=([-25, 0.01, 0], [0, 0.6, 0.3]), xtol=1e-12, ftol=1e-12).x
    of_ratio, of_damping = misfits(best)
    return {
        "points": tuple(zip(strain, modulus_ratio, damping, strict=True)),
        "reference_strain": float(np.exp(best[0])),
        "max_damping": float(best[1]),
        "min_damping": float(best[2]),
        "modulus_misfit": float(np.abs(of_ratio).max()),
        "damping_misfit": float(np.abs(of_damping).max()),
    }


def _require_table(strain: Sequence[float], ratio: Sequence[float], damping: Sequence[float]) -> None:
    if not len(strain) == len(ratio) == len(damping) or len(strain) < 3:
        counts = f"{len(strain)}, {len(ratio)}, {len(damping)}"
        raise SolverError(
            f"a soil curve needs three points or more, as many in each of its lists ({counts} given)",
            f"動的変形特性には 3つの値を同じ個数で3点以上与えてください（現在 {counts} 個）",
        )
    if (np.diff(strain) <= 0).any():
        raise SolverError(
            "the strains of a soil curve must increase", "動的変形特性のひずみは小さい順に並べてください"
        )
    if ratio[-1] >= ratio[0]:
        raise SolverError(
            "modulus_ratio of a soil curve must fall as strain grows; check its order",
            "動的変形特性の modulus_ratio がひずみとともに低下していません。並び順を確認してください",
        )
