"""Regenerate the OpenSeesPy pushover curves that the tests compare with, and print the difference.

    python benchmarks/pushover_reference.py

OpenSees takes taishin's nodes, nodal loads and springs. The members are its own: force-based, with three
Lobatto points, under control of the roof displacement. It runs twice: with taishin's law, which unloads along
its curve, and with a hysteretic one, to show what that leaves out. Exits 1 if the first differs by over 5%.
"""

import json
import os
import sys
import time
from importlib.metadata import version
from itertools import count
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from taishin.solvers import frame, pushover
from taishin.solvers.frame.equilibrium import solve
from taishin.solvers.frame.model import build_model

STORED = Path(__file__).resolve().parents[1] / "tests/solvers/data/pushover_opensees.json"
MODULUS = 2.5e7  # kN/m²
FINAL_DRIFT, STEPS, TARGET = 0.015, 600, 0.05
THICKNESS = {"roof": 0.4, "wall": 0.6, "base": 0.7, "column": 0.5}
STEEL = {"outer": 690.0, "inner": 500.0}  # kN per metre at yield


def box(span, bays, base_depth, haunch):
    parts = [part for part in THICKNESS if bays > 1 or part != "column"]
    zeros = [0.0] * len(parts)
    layout = frame.box(
        span=span, height=6.0, base_depth=base_depth, basins=1, bays=bays, spans=None,
        unit_weight=24.5, haunch_slope=1 / 3, part=parts,
        thickness=[THICKNESS[part] for part in parts],
        haunch=[haunch * (part == "wall") for part in parts],
        width=[0.5 if part == "column" else 1.0 for part in parts],
        strip=[4.0 if part == "column" else 1.0 for part in parts],
        modulus=[MODULUS] * len(parts), rigid_beyond=zeros, roof_rigid_beyond=zeros, base_rigid_beyond=zeros,
    )["layout"]  # fmt: skip
    conditions = {
        "layout": layout,
        "case": {"key": "level2.full", "level": 2, "dug_side": "neither_side"},
        "kh": 0.8, "roof_load": 10.0, "floor_load": 0.0, "uplift": 0.0,
        "base_spring_at_rest": 4e4, "base_spring": 4e4, "shear_spring_ratio": 0.3,
        "water_height": [[0.0, 2.0, 4.0]], "water_static": [[39.2, 19.6, 0.0]],
        "water_dynamic": [[27.4, 19.4, 0.0]],
    }  # fmt: skip
    if base_depth:
        ground = {
            "earth_at_rest": [0, 54],
            "groundwater": [0, 0],
            "earth_increase": [0, 65],
            "wall_spring": [3e3, 3e3],
        }
        unused = dict.fromkeys(["wall_shear_spring", "wall_shear", "ground_displacement"], (0, 0))
        conditions |= {"depth": [0.0, base_depth], **ground, **unused}
    return conditions


def curves(row):
    """Plausible points for a section. Both programs are given the same ones."""
    width, height = row["width"] / 1000, row["height"] / 1000
    depth, cracking = height - 0.1, 1800 * width * height**2 / 6
    yielding = (STEEL[row["face"]] + row["axial"] / 2) * 0.9 * depth
    points = {"yield_moment": yielding, "peak_moment": 1.1 * yielding}
    points |= {"yield_curvature": 0.0023 / depth, "peak_curvature": 0.035 / depth}
    return {
        "cracking_moment": cracking,
        "cracking_curvature": cracking / (MODULUS * width * height**3 / 12),
        **points,
        **{f"strong_{name}": value for name, value in points.items()},
        "limit_curvature": points["peak_curvature"],
        "shear_capacity": 1e5,
    }


def add_members(model, points, tags, law):
    mesh, bent = model.mesh.frame, set()
    ops.geomTransf("Linear", 1)
    for member in model.mesh.members:
        for i, element in enumerate(member.elements.tolist()):
            if mesh.rigid[element]:
                continue
            places = [member.at[i], member.at[i : i + 2].mean(), member.at[i + 1]]
            sections = [add_section(member, place, points, mesh.ea[element], tags, law) for place in places]
            ops.beamIntegration(
                "UserDefined", tag := next(tags), 3, *sections, 0.0, 0.5, 1.0, 1 / 6, 2 / 3, 1 / 6
            )
            ops.element(
                "forceBeamColumn", tag, *(mesh.elements[element] + 1).tolist(), 1, tag, "-iter", 50, 1e-10
            )
            bent.add(element)
    for element in set(range(len(mesh.elements))) - bent:
        add_rigid(*(mesh.elements[element] + 1).tolist(), tags)


def add_section(member, place, points, ea, tags, law):
    row = {**points[member.key], "height": member.height_at(place) * 1000}
    sides = []
    for face, sign in zip(("inner", "outer")[:: member.inner], (1, -1), strict=True):
        own = curves(row | {"face": face})
        pairs = [
            (own[f"{p}_moment"] / member.strip, own[f"{p}_curvature"]) for p in ("cracking", "yield", "peak")
        ]
        pairs.append((pairs[-1][0] * 1.01, pairs[-1][1] * 100))  # all but level
        sides.append([sign * float(value) for pair in pairs for value in pair])
    bending, (positive, negative) = next(tags), sides
    if law == "HystereticSM":
        ops.uniaxialMaterial(law, bending, "-posEnv", *positive, "-negEnv", *negative, "-pinch", 1.0, 1.0)
    else:
        moments, curvatures = ([*negative[i::2][::-1], 0.0, *positive[i::2]] for i in (0, 1))
        ops.uniaxialMaterial(law, bending, 0.0, "-strain", *curvatures, "-stress", *moments)
    ops.uniaxialMaterial("Elastic", axial := next(tags), float(ea))
    ops.section("Aggregator", bending, axial, "P", bending, "Mz")
    return bending


def add_rigid(first, second, tags):
    ops.element("elasticBeamColumn", next(tags), first, second, 100.0, MODULUS, 10.0, 1)


def add_springs(model, springs, first, tags):
    """Each acts on the end of a stiff arm, which gives it its lever."""
    for i in range(first, len(springs.node)):
        if springs.stiffness[i] > 0:
            (x, y, lever), node = springs.vector[i].tolist(), int(springs.node[i]) + 1
            place = (model.mesh.frame.nodes[node - 1] + [lever * y, -lever * x]).tolist()
            if lever:
                ops.node(arm := next(tags), *place)
                add_rigid(node, arm, tags)
                node = arm
            ops.node(ground := next(tags), *place)
            ops.fix(ground, 1, 1, 1)
            stiffness = float(springs.stiffness[i])
            ops.uniaxialMaterial("Elastic", ground, stiffness, 0.0, stiffness if springs.pulls[i] else 1e-9)
            ops.element(
                "zeroLength", ground, ground, node, "-mat", ground, "-dir", 1, "-orient", x, y, 0, -y, x, 0
            )


def add_loads(tag, loads):
    ops.timeSeries("Linear", tag)
    ops.pattern("Plain", tag, tag)
    for node, load in enumerate(loads.tolist(), 1):
        ops.load(node, *load)


def advance(integrator, size, depth=0):
    ops.integrator(*integrator, size)
    for algorithm in ("Newton", "KrylovNewton", "NewtonLineSearch"):
        ops.algorithm(algorithm)
        if ops.analyze(1) == 0:
            return
    if depth == 4:
        sys.exit("OpenSees did not converge")
    for _ in range(4):
        advance(integrator, size / 4, depth + 1)


def opensees_curve(conditions, rows, law):
    model, tags = build_model(conditions), count(10_000)
    static = model.static_stage()
    quake = model.seismic_stage(1, solve(model.mesh.frame, static.springs, static.loads))
    ops.wipe()
    ops.logFile(os.devnull, "-noEcho")  # steps that fail are retried
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, place in enumerate(model.mesh.frame.nodes.tolist(), 1):
        ops.node(node, *place)
    add_members(model, {row["key"].partition(".")[0]: row for row in rows}, tags, law)
    add_springs(model, static.springs, 0, tags)
    add_loads(1, static.loads)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-8, 30)
    ops.integrator("LoadControl", 0.1)
    ops.algorithm("Newton")
    ops.analysis("Static")
    for _ in range(10):
        advance(["LoadControl"], 0.1)
    ops.loadConst("-time", 0.0)
    add_springs(model, quake.springs, len(static.springs.node), tags)
    add_loads(2, quake.loads)
    foot, head = (node + 1 for node in model.mesh.drift_nodes[0])
    height = ops.nodeCoord(head, 2) - ops.nodeCoord(foot, 2)
    start, found = ops.nodeDisp(head, 1) - ops.nodeDisp(foot, 1), [(0.0, 0.0)]
    while found[-1][0] < FINAL_DRIFT * height:
        advance(["DisplacementControl", head, 1], FINAL_DRIFT * height / STEPS)
        found.append(
            (ops.nodeDisp(head, 1) - ops.nodeDisp(foot, 1) - start, ops.getTime() * conditions["kh"])
        )
    drifts = np.array([0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1.0, 1.2, 1.45]) / 100
    return (drifts * height).round(6).tolist(), np.interp(drifts * height, *np.array(found).T).round(
        5
    ).tolist()


def main():
    stored, worst = {}, 0.0
    for name, conditions in {"above_ground": box(8.0, 1, 0.0, 0.0), "buried": box(16.0, 3, 6.0, 0.3)}.items():
        rows = pushover.sections(conditions=conditions)["rows"]
        columns = {key: [round(curves(row)[key], 9) for row in rows] for key in curves(rows[0])}
        given = {"conditions": conditions, "section": [row["key"] for row in rows], **columns}
        start = time.process_time()
        ours = pushover.analyse(
            **given, demand=0.8, equal_energy=True, limit_drift=0.01, final_drift=FINAL_DRIFT
        )
        print(f"{name}: taishin took {time.process_time() - start:.2f} s")
        stored[name], curve = {"given": given}, ours["curves"][0]
        for law in ("ElasticMultiLinear", "HystereticSM"):
            displacements, coefficients = opensees_curve(conditions, rows, law)
            stored[name][law] = {"displacement": displacements, "kh": coefficients}
            differences = np.interp(displacements, curve["displacement"], curve["kh"]) / coefficients - 1
            print(f"  {law:19}", *(f"{difference:+.1%}" for difference in differences))
            worst = max(worst, np.abs(differences).max() * (law == "ElasticMultiLinear"))
    print(f"largest difference with the same law {worst:.1%} (target {TARGET:.0%})")
    method = f"OpenSeesPy {version('openseespy')}, by benchmarks/pushover_reference.py"
    STORED.write_text(json.dumps({"method": method, "boxes": stored}) + "\n", encoding="utf-8")
    return int(worst > TARGET)


if __name__ == "__main__":
    sys.exit(main())
