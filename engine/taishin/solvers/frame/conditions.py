"""What the rules say of one load case. Pressures are kN/m² and ground springs kN/m³."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

Profile = Sequence[float]


@dataclass(frozen=True)
class Conditions:
    layout: Mapping[str, Any]  # from `box`
    case: Mapping[str, Any]  # from `load_cases`
    kh: float
    # On the slabs.
    roof_load: float
    floor_load: float
    uplift: float
    base_spring_at_rest: float
    base_spring: float
    shear_spring_ratio: float  # of the base: along it over across it
    seismic_uplift: float = 0.0  # in addition to `uplift`
    roof_shear: float = 0.0
    base_shear: float = 0.0
    roof_spring: float = 0.0
    roof_shear_spring: float = 0.0
    # On the outside of the walls, at each depth below ground from the top down.
    depth: Profile = ()
    earth_at_rest: Profile = ()
    groundwater: Profile = ()
    earth_increase: Profile = ()  # on the wall that the inertia points away from
    wall_spring: Profile = ()
    wall_shear_spring: Profile = ()
    wall_shear: Profile = ()
    ground_displacement: Profile = ()  # relative to the ground under the base
    # True puts springs behind both walls, and lets them shed the pressure at rest. False has them only
    # behind the wall that the inertia points at, and they only add to that pressure.
    ground_moves: bool = False
    # Inside each basin, at each height above the floor.
    water_height: Sequence[Profile] = ()
    water_static: Sequence[Profile] = ()
    water_dynamic: Sequence[Profile] = ()
    # Springs of one pile: axial, then K1, K2 and K4 of its head.
    pile_positions: Profile = ()
    pile_spacing: float = 1.0
    pile_springs: Sequence[float] = ()
