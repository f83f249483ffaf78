"""A box in one load case: its mesh, its normal state, and what an earthquake adds to that."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from taishin.solvers import SolverError
from taishin.solvers.frame.conditions import Conditions
from taishin.solvers.frame.equilibrium import Solution
from taishin.solvers.frame.geometry import Box, read_layout
from taishin.solvers.frame.mesh import Line, Mesh, mesh_box
from taishin.solvers.frame.plane import Floats
from taishin.solvers.frame.stage import Stage, StageBuilder, Vector, end_positions, shares

_UP, _DOWN = (0.0, 1.0, 0.0), (0.0, -1.0, 0.0)


@dataclass(frozen=True, eq=False)
class BoxModel:
    box: Box
    mesh: Mesh
    given: Conditions

    def static_stage(self) -> Stage:
        """Weights, pressures at rest and still water. Only the foundation resists them."""
        stage, given = StageBuilder(self.mesh), self.given
        self._foundation(stage, given.base_spring_at_rest)
        self._weights(stage, _DOWN)
        base = self.mesh.slabs["base"]
        stage.load(base, _UP, self._across, given.uplift)
        for wall, outward in self._buried_walls():
            stage.load(wall, (-outward, 0, 0), self._heights, np.add(given.earth_at_rest, given.groundwater))
        for (left, right), heights, pressures in zip(
            self.box.basins, given.water_height, given.water_static, strict=False
        ):
            stage.load(base, _DOWN, self.box.between(left, right), max(pressures, default=0))
            for upright, push in ((left, -1), (right, 1)):
                stage.load(
                    self.mesh.uprights[upright], (push, 0, 0), np.add(heights, self.box.floor), pressures
                )
        return stage.finish()

    def seismic_stage(self, sign: int, rest: Solution) -> Stage:
        """What an earthquake adds, with inertia to the right (+1) or the left (-1)."""
        stage, given = StageBuilder(self.mesh), self.given
        self._foundation(stage, given.base_spring)
        self._weights(stage, (sign * given.kh, 0, 0))
        base = self.mesh.slabs["base"]
        stage.load(base, _UP, self._across, given.seismic_uplift)
        stage.load(base, (-sign, 0, -sign * self.box.floor / 2), self._across, given.base_shear)
        for basin, heights, pressures in zip(
            self.box.basins, given.water_height, given.water_dynamic, strict=False
        ):
            for upright in basin:
                stage.load(
                    self.mesh.uprights[upright], (sign, 0, 0), np.add(heights, self.box.floor), pressures
                )
        for wall, outward in self._buried_walls():
            self._ground_on_wall(stage, wall, outward, sign)
        if "roof" in self.mesh.slabs:
            self._ground_on_roof(stage, self.mesh.slabs["roof"], sign)
        return _preloaded(stage.finish(), rest)

    @property
    def _across(self) -> tuple[float, float]:
        return 0, self.box.span

    @property
    def _heights(self) -> Floats:
        return np.asarray(self.box.base_depth - np.array(self.given.depth, float))

    def _buried_walls(self) -> Iterator[tuple[Line, int]]:
        for index, outward, side in ((0, -1, "left_side"), (-1, 1, "right_side")):
            if self.given.depth and self.given.case["dug_side"] != side:
                yield self.mesh.uprights[index], outward

    def _weights(self, stage: StageBuilder, vector: Vector) -> None:
        box, given = self.box, self.given
        for part, line in self.mesh.slabs.items():
            fixed = given.roof_load if part == "roof" else 0
            stage.load(line, vector, self._across, box.unit_weight * box.parts[part].thickness + fixed)
        for basin in box.basins:
            stage.load(self.mesh.slabs["base"], vector, box.between(*basin), given.floor_load)
        for part, line in zip(box.uprights, self.mesh.uprights, strict=True):
            stage.load(line, vector, (box.floor, box.soffit), box.upright_weight(part))
            if haunch := box.parts[part].haunch:
                triangle = (2 * box.haunch_weight(part) / haunch, 0)
                stage.load(line, vector, (box.floor, box.floor + haunch), triangle)
                if "roof" in box.parts:
                    stage.load(line, vector, (box.soffit, box.soffit - haunch), triangle)

    def _foundation(self, stage: StageBuilder, subgrade: float) -> None:
        base, given, arm = self.mesh.slabs["base"], self.given, self.box.floor / 2
        if not given.pile_positions:
            bedding = shares(base, self._across, subgrade)
            stage.bed("bearing", base, _DOWN, bedding, pulls=False)
            stage.bed("sliding", base, (1, 0, arm), bedding * given.shear_spring_ratio)
            return
        axial, k1, k2, k4 = (spring / given.pile_spacing for spring in given.pile_springs)
        # A head with coupled springs is K1 acting K2/K1 below it, and what remains of K4.
        stage.props("pile_axial", base, _DOWN, given.pile_positions, axial)
        stage.props("pile_lateral", base, (1, 0, arm + k2 / k1), given.pile_positions, k1)
        stage.props("pile_rotation", base, (0, 0, 1), given.pile_positions, max(0, k4 - k2**2 / k1))

    def _ground_on_wall(self, stage: StageBuilder, wall: Line, outward: int, sign: int) -> None:
        given, heights = self.given, self._heights
        upward = (0, 1, outward * self.box.parts["wall"].thickness / 2)
        stage.load(wall, upward, heights, sign * outward * np.array(given.wall_shear))
        stage.bed("side", wall, upward, shares(wall, heights, given.wall_shear_spring))
        if outward != sign:
            stage.load(wall, (sign, 0, 0), heights, given.earth_increase)
        if outward == sign or given.ground_moves:
            moved = np.interp(end_positions(wall), heights[::-1], given.ground_displacement[::-1])
            stage.bed(
                "side",
                wall,
                (outward, 0, 0),
                shares(wall, heights, given.wall_spring),
                pulls=False,
                preload=shares(wall, heights, given.earth_at_rest) * given.ground_moves,
                ground=sign * outward * moved,
            )

    def _ground_on_roof(self, stage: StageBuilder, roof: Line, sign: int) -> None:
        given, along = self.given, (1, 0, -self.box.parts["roof"].thickness / 2)
        stage.load(roof, along, self._across, sign * given.roof_shear)
        if given.roof_spring or given.roof_shear_spring:
            area, moved = shares(roof, self._across, 1), sign * given.ground_displacement[0]
            stage.bed("cover", roof, along, area * given.roof_shear_spring, ground=moved)
            stage.bed(
                "cover", roof, _UP, area * given.roof_spring, pulls=False, preload=area * given.roof_load
            )


def build_model(conditions: Mapping[str, Any]) -> BoxModel:
    given = Conditions(**conditions)
    box = read_layout(given.layout)
    if given.pile_positions:
        _check_piles(box, given)
    return BoxModel(box, mesh_box(box, given.pile_positions), given)


def _preloaded(stage: Stage, rest: Solution) -> Stage:
    """The foundation's springs, which come first in both stages, start from their forces or gaps at rest."""
    springs, own = stage.springs, slice(len(rest.spring_forces))
    gaps = np.where(
        springs.pulls, 0, np.minimum(springs.stiffness * springs.shortening(rest.displacements), 0)
    )
    preload = springs.preload.copy()
    preload[own] = rest.spring_forces + gaps[own]
    return replace(stage, springs=replace(springs, preload=preload))


def _check_piles(box: Box, given: Conditions) -> None:
    positions = given.pile_positions
    if min(positions) < 0 or max(positions) > box.span or len(set(positions)) < len(positions):
        raise SolverError(
            f"structure.frame.piles.positions must be distinct and lie between 0 and {box.span:g} m",
            f"structure.frame.piles.positions には、0〜{box.span:g} m の互いに異なる位置を記入してください",
        )
    _, k1, k2, k4 = given.pile_springs
    if k2**2 > k1 * k4 * (1 + 1e-9):
        raise SolverError(
            "no pile has these springs: K2² cannot exceed K1 × K4. Check structure.frame.piles",
            "杭のばね定数が成り立ちません。K2² は K1 × K4 以下です。structure.frame.piles を確認してください",
        )
