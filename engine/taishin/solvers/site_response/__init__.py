"""One-dimensional response of layered ground to vertically travelling shear waves."""

from taishin.solvers.site_response.analysis import respond
from taishin.solvers.site_response.column import divide
from taishin.solvers.site_response.curve_fit import fit_curve

__all__ = ["divide", "fit_curve", "respond"]
