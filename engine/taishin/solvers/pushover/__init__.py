"""Pushover analysis of a box whose members follow moment-curvature curves. Units are m and kN."""

from taishin.solvers.pushover.analysis import analyse
from taishin.solvers.pushover.sections import sections

__all__ = ["analyse", "sections"]
