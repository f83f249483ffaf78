"""Rectangular reinforced concrete sections under moment and axial force, many at a time.

Plane sections stay plane, concrete takes no tension, and bars do not displace concrete. Bar depths are from
the face that a positive moment compresses. Compression is positive, and moments are about mid-height.
Arguments and results are in mm, N/mm², kN, kN·m and 1/m; the work inside is in N and mm.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taishin.solvers import SolverError, column_solver

Floats = NDArray[np.float64]
Numbers = Sequence[float]
Answers = list[Mapping[str, Any] | SolverError]

_HALVINGS = 48
_GAUSS = (0.5 - 3**0.5 / 6, 0.5 + 3**0.5 / 6)  # exact for the moment of a parabola
_FLAT = 1e-30  # 1/mm: stands for no curvature, which cannot be divided by

_IMPOSSIBLE = (
    "the section is impossible: its size and strengths must be above 0, and its bars inside it",
    "断面が成立しません。寸法と強度は正の値とし、鉄筋は断面の内側に配置してください",
)
_CRUSHED = (
    "the axial force is beyond what the section can carry",
    "軸方向力が断面の軸方向耐力を超えています",
)
_NO_MOMENT = (
    "under this axial force the section cannot carry a moment of this sign",
    "この軸方向力のもとでは、この向きの曲げモーメントに抵抗できません",
)


@dataclass(frozen=True)
class _Shape:
    width: Floats
    height: Floats
    depths: Floats  # one row for each layer of bars, one column for each section
    areas: Floats
    possible: NDArray[np.bool_]


@dataclass(frozen=True)
class _Materials:
    """Concrete rises on a parabola to a plateau; steel is elastic, then perfectly plastic."""

    peak_stress: Floats
    peak_strain: Floats
    ultimate_strain: Floats
    yield_stress: Floats
    steel_modulus: Floats


@column_solver
def bending_points(
    *,
    width: Numbers,
    height: Numbers,
    bar_depths: Sequence[Numbers],
    bar_areas: Sequence[Numbers],
    axial: Numbers,
    peak_stress: Numbers,
    peak_strain: Numbers,
    ultimate_strain: Numbers,
    yield_stress: Numbers,
    steel_modulus: Numbers,
) -> Answers:
    """First yield of the deepest bars, and crushing of the compressed face.

    The yield point is None where the concrete crushes first. `least_moment` is the other edge of the
    interaction diagram: it is above 0 where uneven bars cannot carry the axial force without a moment.
    """
    shape = _shape(width, height, bar_depths, bar_areas)
    given = np.array([peak_stress, peak_strain, ultimate_strain, yield_stress, steel_modulus], np.float64)
    materials, force = _Materials(*given), np.array(axial, np.float64) * 1e3
    with np.errstate(all="ignore"):
        squash = _resultants(shape, materials, materials.ultimate_strain, np.zeros_like(force))[0]
        carried = (force < squash) & (force > -materials.yield_stress * shape.areas.sum(0))
        moment, curvature = _ultimate(shape, materials, force)
        reverse = _ultimate(replace(shape, depths=shape.height - shape.depths), materials, force)[0]
        yields, first_moment, first_curvature = _first_yield(shape, materials, force)
    possible = shape.possible & (given > 0).all(0)
    values = np.array(
        [moment / 1e6, curvature * 1e3, -reverse / 1e6, first_moment / 1e6, first_curvature * 1e3]
    )
    answers: Answers = []
    for sound, held, ductile, row in zip(possible, carried, yields, values.T.tolist(), strict=True):
        if not (sound and held and row[0] > 0):
            answers.append(SolverError(*(_IMPOSSIBLE if not sound else _NO_MOMENT if held else _CRUSHED)))
            continue
        answers.append(
            {
                "ultimate_moment": row[0],
                "ultimate_curvature": row[1],
                "least_moment": row[2],
                "yield_moment": row[3] if ductile else None,
                "yield_curvature": row[4] if ductile else None,
            }
        )
    return answers


@column_solver
def working_stresses(
    *,
    width: Numbers,
    height: Numbers,
    bar_depths: Sequence[Numbers],
    bar_areas: Sequence[Numbers],
    axial: Numbers,
    moment: Numbers,
    modular_ratio: Numbers,
) -> Answers:
    """The largest compression in the concrete and tension in the bars of a cracked elastic section."""
    shape, ratio = _shape(width, height, bar_depths, bar_areas), np.array(modular_ratio, np.float64)
    with np.errstate(all="ignore"):
        force, couple = np.array(axial, np.float64) * 1e3, np.array(moment, np.float64) * 1e6 / shape.height
        levels = 0.5 - shape.depths / shape.height

        def resultants(angle: Floats) -> tuple[Floats, Floats]:
            """Of the stress cos(angle) + sin(angle) × level, the level being ±0.5 at the faces."""
            centre, slope = np.cos(angle), np.sin(angle)
            neutral = np.clip(-centre / np.where(slope == 0, _FLAT, slope), -0.5, 0.5)
            low, high = np.where(slope >= 0, neutral, -0.5), np.where(slope >= 0, 0.5, neutral)
            area, first, second = (shape.width * shape.height * (high**n - low**n) / n for n in (1, 2, 3))
            bars = ratio * shape.areas * (centre + slope * levels)
            return (
                centre * area + slope * first + bars.sum(0),
                centre * first + slope * second + (bars * levels).sum(0),
            )

        def short(angle: Floats) -> NDArray[np.bool_]:
            found = resultants(angle)
            return found[0] * couple > found[1] * force

        # Stress is proportional to load, and does positive work: its direction is within 90° of the load's.
        direction = np.arctan2(couple, force)
        angle = _bisect(short, direction - np.pi / 2, direction + np.pi / 2)
        scale = np.hypot(force, couple) / np.hypot(*resultants(angle))
        concrete = scale * np.maximum(np.cos(angle) + np.abs(np.sin(angle)) / 2, 0)
        pull = np.where(shape.areas > 0, -(np.cos(angle) + np.sin(angle) * levels), 0)
        steel = scale * ratio * np.maximum(pull.max(0), 0)
    return [
        {"concrete": own_concrete, "steel": own_steel} if sound else SolverError(*_IMPOSSIBLE)
        for sound, own_concrete, own_steel in zip(
            shape.possible & (ratio > 0), concrete.tolist(), steel.tolist(), strict=True
        )
    ]


def _shape(width: Numbers, height: Numbers, depths: Sequence[Numbers], areas: Sequence[Numbers]) -> _Shape:
    """Sections with fewer layers than the rest are filled up with bars of no area."""
    if list(map(len, depths)) != list(map(len, areas)):
        raise ValueError("each bar needs a depth and an area")
    most = max([1, *map(len, depths)])
    at, steel = (
        np.array([[*own, *[0.0] * (most - len(own))] for own in lists], np.float64).reshape(-1, most).T.copy()
        for lists in (depths, areas)
    )
    b, h, total = np.array(width, np.float64), np.array(height, np.float64), steel.sum(0)
    placed = (steel == 0) | ((steel > 0) & (at > 0) & (at < h))
    return _Shape(b, h, at, steel, placed.all(0) & (h > 0) & (total > 0) & (total < b * h))


def _resultants(
    shape: _Shape, materials: _Materials, top: Floats, curvature: Floats
) -> tuple[Floats, Floats]:
    """Axial force and moment, given the strain of the compressed face."""
    curvature, middle = np.maximum(curvature, _FLAT), shape.height / 2
    plateau = np.clip((top - materials.peak_strain) / curvature, 0, shape.height)
    parabola = np.clip(top / curvature, 0, shape.height) - plateau
    force, moment = plateau, plateau * (middle - plateau / 2)
    for point in _GAUSS:
        depth = plateau + point * parabola
        strain = (top - curvature * depth) / materials.peak_strain
        share = strain * (2 - strain) * parabola / 2
        force, moment = force + share, moment + share * (middle - depth)
    elastic = materials.steel_modulus * (top - curvature * shape.depths)
    bars = shape.areas * np.clip(elastic, -materials.yield_stress, materials.yield_stress)
    block = materials.peak_stress * shape.width
    return block * force + bars.sum(0), block * moment + (bars * (middle - shape.depths)).sum(0)


def _ultimate(shape: _Shape, materials: _Materials, force: Floats) -> tuple[Floats, Floats]:
    top = materials.ultimate_strain

    def curvature(share: Floats) -> Floats:
        """From 0 to 1, the share moves the neutral axis from the compressed face to infinity."""
        return top * (1 - share) / (share * shape.height)

    share = _bisect(
        lambda trial: _resultants(shape, materials, top, curvature(trial))[0] < force,
        np.zeros_like(force),
        np.ones_like(force),
    )
    return _resultants(shape, materials, top, curvature(share))[1], curvature(share)


def _first_yield(
    shape: _Shape, materials: _Materials, force: Floats
) -> tuple[NDArray[np.bool_], Floats, Floats]:
    strain = materials.yield_stress / materials.steel_modulus
    deepest = np.where(shape.areas > 0, shape.depths, 0).max(0)

    def resultants(top: Floats) -> tuple[Floats, Floats]:
        return _resultants(shape, materials, top, (top + strain) / deepest)

    top = _bisect(lambda trial: resultants(trial)[0] < force, -strain, materials.ultimate_strain)
    return resultants(materials.ultimate_strain)[0] > force, resultants(top)[1], (top + strain) / deepest


def _bisect(short: Callable[[Floats], NDArray[np.bool_]], low: Floats, high: Floats) -> Floats:
    """Where `short` turns false. Every equation here is monotonic, so there is no iteration to fail."""
    step = high - low
    for _ in range(_HALVINGS):
        step = step / 2
        low = low + step * short(low + step)
    return low + step / 2
