"""Plane frames on ground springs, and the box structures built from them. Units are m and kN."""

from taishin.solvers.frame.analysis import analyse
from taishin.solvers.frame.geometry import box
from taishin.solvers.frame.increment import increment
from taishin.solvers.frame.load_cases import load_cases

__all__ = ["analyse", "box", "increment", "load_cases"]
