"""Site response beside pystrata and OpenSeesPy, warm and in CPU time. Exits 1 if a target is missed."""

import sys
import tempfile
import time
import tracemalloc
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import openseespy.opensees as ops
import pystrata
import yaml

from taishin.readers.records import read_record
from taishin.solvers.site_response import divide, respond

DATA = Path(__file__).resolve().parents[1] / "tests" / "data" / "site-response"
*SOIL, BASE = yaml.safe_load((DATA / "reference.yaml").read_text("utf-8"))["soft"]["layers"]
SUBLAYERS = [layer for layer in SOIL for _ in range(layer["thickness"])]
MOTION = read_record(DATA / "motion.csv").acceleration
DT, G = 0.01, 9.80665
TOLERANCE = 1e-5


def ours(method, acceleration=MOTION, thickest=1.0):
    keys = ("vs", "unit_weight", "reference_strain", "max_damping", "min_damping")
    column = divide(
        bottom=np.cumsum([layer["thickness"] for layer in SOIL]),
        thickest=[thickest] * len(SOIL),
        points=[None] * len(SOIL),
        **{key: [layer[key] for layer in SOIL] for key in keys},
        bedrock_depth=len(SUBLAYERS),
        base_vs=BASE["vs"],
        base_unit_weight=BASE["unit_weight"],
        base_damping=BASE["min_damping"],
    )
    found = respond(
        record=SimpleNamespace(acceleration=acceleration, dt=DT),
        layers=column["layers"],
        base=column["base"],
        method=method,
        soil_model="hardin_drnevich",
        strain_ratio=0.65,
        tolerance=TOLERANCE,
        most_iterations=200,
        rayleigh_frequencies=(0, 5),
    )
    assert found["converged"]
    return found["surface_peak"]


def with_pystrata():
    site, strains = pystrata.site, np.geomspace(1e-7, 0.1, 401)
    layers = []
    for layer in SUBLAYERS:
        ratio = 1 / (1 + strains / layer["reference_strain"])
        damping = layer["min_damping"] + layer["max_damping"] * (1 - ratio)
        curves = (
            site.NonlinearProperty("", strains, ratio, "mod_reduc"),
            site.NonlinearProperty("", strains, damping, "damping"),
        )
        layers.append(site.Layer(site.SoilType("", layer["unit_weight"], *curves), 1, layer["vs"]))
    rock = site.SoilType("", BASE["unit_weight"], None, BASE["min_damping"])
    profile = site.Profile([*layers, site.Layer(rock, 0, BASE["vs"])])
    motion = pystrata.motion.TimeSeriesMotion("", "", DT, MOTION / (100 * G))
    # Its tolerance is in percent.
    solver = pystrata.propagation.EquivalentLinearCalculator(0.65, 100 * TOLERANCE, 200, strain_limit=None)
    base = profile.location("outcrop", index=-1)
    solver(motion, profile, base)
    return 100 * G * motion.calc_peak(solver.calc_accel_tf(base, profile.location("within", index=0)))


def with_opensees():
    """The same lumped masses, with the backbone in 160 straight pieces, at the record's own step."""
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    size, halves = len(SUBLAYERS), np.array([layer["unit_weight"] / G / 2 for layer in SUBLAYERS])
    for node, mass in enumerate(np.append(halves, 0) + np.append(0, halves)):
        ops.node(node, 0.0, "-mass", mass)
    ops.node(size + 1, 0.0)
    ops.fix(size + 1, 1)
    strains = np.geomspace(1e-6, 0.2, 160)
    for tag, layer in enumerate(SUBLAYERS, 1):
        modulus = layer["unit_weight"] / G * layer["vs"] ** 2
        stresses = modulus * strains / (1 + strains / layer["reference_strain"])
        ops.uniaxialMaterial("MultiLinear", tag, *np.column_stack([strains, stresses]).ravel().tolist())
        ops.element("zeroLength", tag, tag, tag - 1, "-mat", tag, "-dir", 1, "-doRayleigh", 1)
    ops.uniaxialMaterial("Viscous", size + 1, BASE["unit_weight"] / G * BASE["vs"], 1.0)
    ops.element("zeroLength", size + 1, size + 1, size, "-mat", size + 1, "-dir", 1)
    ops.rayleigh(0.0, 0.0, 2 * 0.02 / (2 * np.pi * 5), 0.0)
    ops.timeSeries("Path", 1, "-dt", DT, "-values", *(MOTION / 100).tolist())
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-8, 50)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    with tempfile.TemporaryDirectory() as folder:
        file = str(Path(folder) / "surface.txt")
        ops.recorder("EnvelopeNode", "-file", file, "-timeSeries", 1, "-node", 0, "-dof", 1, "accel")
        assert ops.analyze(len(MOTION) - 1, DT) == 0
        ops.wipe()
        return 100 * np.loadtxt(file)[-1]


def timed(work, *arguments, runs=3):
    best = np.inf
    for _ in range(runs):
        start = time.process_time()
        result = work(*arguments)
        best = min(best, time.process_time() - start)
    return best, result


def report(met, text):
    print(f"{'ok  ' if met else 'MISS'} {text}")
    return met


def race(method, name, peer):
    # In turns, since a shared machine's speed drifts.
    rounds = [(timed(ours, method, runs=5), timed(peer, runs=1)) for _ in range(4)]
    (own, peak), (other, expected) = (min(side) for side in zip(*rounds, strict=True))
    text = f"{method}: {other / own:.1f} x {name} (target 20); {own:.3f} s and {other:.2f} s"
    # The peers differ a little: pystrata in its complex modulus, and OpenSees in its step.
    return report(
        other / own >= 20 and abs(peak / expected - 1) < 0.05, f"{text}; {peak:.1f} and {expected:.1f} gal"
    )


def scaling(method):
    """30 s and 300 s of shaking on 100 sublayers."""
    short = MOTION[:3000]
    long, runs = np.tile(short, 10), 1 if method == "frequency_dependent" else 3
    times = [timed(ours, method, record, 0.4, runs=runs)[0] for record in (short, long)]
    tracemalloc.start()
    ours(method, long, 0.4)
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    growth = times[1] / times[0]
    text = f"{method}: 300 s takes {times[1]:.2f} s, {growth:.1f} x 30 s (target about 10, at most 15)"
    # The interpreter and its libraries take up to 200 MB of the 500.
    return report(growth <= 15 and megabytes < 300, f"{text}, and {megabytes:.0f} MB of arrays (target 300)")


if __name__ == "__main__":
    results = [
        race("equivalent_linear", "pystrata", with_pystrata),
        race("nonlinear", "OpenSeesPy", with_opensees),
        *map(scaling, ("equivalent_linear", "frequency_dependent", "nonlinear")),
    ]
    sys.exit(0 if all(results) else 1)
