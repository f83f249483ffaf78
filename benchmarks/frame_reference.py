"""Rebuild tests/frame/opensees.json: section forces of the boxes in tests/frame/boxes.yaml, by OpenSeesPy.

Nothing here comes from taishin. Loads and springs are worked out again from the project, on 50 mm elements
with distributed loads; rigid zones are stiff elements, and piles are real columns.
"""

import json
from pathlib import Path

import numpy as np
import openseespy.opensees as ops
import yaml
from frame_peer import STEP, Peer

FOLDER = Path(__file__).resolve().parents[1] / "tests" / "frame"
WATER, CONCRETE, SOIL, BEDROCK, MODULUS = 9.8, 24.5, 17.0, 18.0, 2800 * 10
BETA = ([0.5, 1, 1.5, 2, 3, 4, 4.001], [0.397, 0.670, 0.835, 0.921, 0.983, 0.996, 1])
# Box, load case, Kh, empty basins, and for the response displacement method Sv × T and the period for Vs.
# Class II ground has 0.20 and 0.80 at the surface; the buried centroid is 5/18 of the way to 0.15 and 0.50.
CASES = [
    ("half_buried", "level1.left_empty", 0.20, [0], None),
    ("half_buried", "level2.full", 0.80, [], None),
    ("buried", "level1.left_empty", 0.19, [0], (0.8 * 1.25 * 0.45 * 0.15, 0.45)),
    ("buried", "level2.full", 0.72, [], (1.0 * 0.8, 0.8)),
    ("rocking", "level2.full", 0.80, [], None),
    ("on_piles", "level2.full", 0.80, [], None),
]


def subgrade(alpha, area):
    return alpha * MODULUS / 0.3 * (area**0.5 / 0.3) ** -0.75


def add_weights(peer, fx, fy):
    frame, cover = peer.frame, peer.depth(peer.height)
    for slab in peer.slabs:
        extra = (
            frame["roof_load"] + (cover >= 0) * (SOIL * cover + frame["surcharge"]) if slab == "roof" else 0
        )
        peer.press(slab, (fx, fy), lambda x, w=CONCRETE * peer.thickness[slab] + extra: w)
    for left, right in peer.basins:
        peer.press("base", (fx, fy), lambda x: frame["floor_load"], *peer.between(left, right))
    for i, part in enumerate(peer.uprights):
        haunch, sides = peer.haunch[part], 1 if part == "wall" else 2

        def weight(y, part=part, haunch=haunch, sides=sides):
            flare = max(0, haunch - min(y - peer.floor, peer.soffit - y))
            return CONCRETE * (peer.thickness[part] * peer.share[part] + sides * flare)

        peer.press(i, (fx, fy), weight, peer.floor, peer.soffit)


def pore(peer, y):
    return WATER * max(0, peer.depth(y) - peer.groundwater)


def effective(peer, y):
    return SOIL * peer.depth(y) - pore(peer, y) + peer.frame["surcharge"]


def at_rest(project, empty):
    peer = Peer(project)
    surface = peer.floor + peer.frame["water_depth"]
    add_weights(peer, 0, -1)
    peer.press("base", (0, 1), lambda x: pore(peer, 0))
    for wall, outward in peer.walls:
        peer.press(wall, (-outward, 0), lambda y: effective(peer, y) / 2 + pore(peer, y), 0, peer.base_depth)
    for left, right in (basin for i, basin in enumerate(peer.basins) if i not in empty):
        peer.press("base", (0, -1), lambda x: WATER * peer.frame["water_depth"], *peer.between(left, right))
        for upright, push in ((left, -1), (right, 1)):
            peer.press(upright, (push, 0), lambda y: WATER * (surface - y), peer.floor, surface)
    stiffness = subgrade(1, peer.span * peer.breadth)
    bearing = peer.found(stiffness, lambda x: 0)
    forces = peer.solve()
    return forces, {round(x / STEP): -stiffness * ops.nodeDisp(node, 2) for x, node in bearing}


def shaken(project, kh, empty, ground, sign, pressures):
    peer = Peer(project)
    water = peer.frame["water_depth"]
    add_weights(peer, sign * kh, 0)
    for basin in (basin for i, basin in enumerate(peer.basins) if i not in empty):
        peak = np.interp(np.diff(peer.between(*basin))[0] / water, *BETA) * 7 / 8 * WATER * kh * water**0.5
        surface = peer.floor + water
        for upright in basin:
            peer.press(
                upright, (sign, 0), lambda y, p=peak, top=surface: p * (top - y) ** 0.5, peer.floor, surface
            )
    peer.found(subgrade(2, peer.span * peer.breadth), lambda x: pressures[round(x / STEP)])
    if peer.base_depth:
        spring = subgrade(2, min(peer.base_depth, peer.height) * peer.breadth)
        if ground:
            add_ground_displacement(peer, spring, sign, *ground)
        else:
            add_earth_pressure(peer, spring, sign, kh)
    return peer.solve()


def add_earth_pressure(peer, spring, sign, kh):
    def increase(y):
        apparent = kh * (1 + pore(peer, y) / effective(peer, y))
        return max(0, 0.24 + 1.08 * apparent - 0.5) * effective(peer, y)

    for wall, outward in peer.walls:
        if outward == sign:
            peer.bed(wall, (outward, 0), spring, top=peer.base_depth, held=lambda y: 0)
        else:
            peer.press(wall, (sign, 0), increase, 0, peer.base_depth)


def add_ground_displacement(peer, spring, sign, velocity_period, period):
    def moved(y):
        return sign * 2 / np.pi**2 * velocity_period * np.cos(np.pi * peer.depth(y) / 2 / BEDROCK)

    def shear(y):
        modulus = SOIL / 9.8 * (4 * BEDROCK / period) ** 2
        return (
            sign * modulus / np.pi / BEDROCK * velocity_period * np.sin(np.pi * peer.depth(y) / 2 / BEDROCK)
        )

    peer.press("roof", (1, 0), lambda x: shear(peer.height), face=1)
    peer.press("base", (-1, 0), lambda x: shear(0), face=-1)
    for wall, outward in peer.walls:
        peer.press(wall, (0, outward), shear, face=outward)
        peer.bed(wall, (0, 1), spring / 3, face=outward)
        peer.bed(
            wall,
            (outward, 0),
            spring,
            held=lambda y: effective(peer, y) / 2,
            moved=lambda y: moved(y) - moved(0),
        )


def main():
    projects = yaml.safe_load((FOLDER / "boxes.yaml").read_text(encoding="utf-8"))
    rows = {}
    for box, case, kh, empty, ground in CASES:
        still, pressures = at_rest(projects[box], empty)
        for direction, sign in (("rightward", 1), ("leftward", -1)):
            added = shaken(projects[box], kh, empty, ground, sign, pressures)
            places = Peer(projects[box]).places({line: still[line] + added[line] for line in still})
            rows |= {f"{box}/{case}.{direction}.{place}": values for place, values in places.items()}
    about = f"OpenSeesPy {ops.version()}, by benchmarks/frame_reference.py: [axial kN, shear kN, moment kN*m]"
    lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in {"about": about, **rows}.items()]
    (FOLDER / "opensees.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    print(f"{len(rows)} sections")


if __name__ == "__main__":
    main()
