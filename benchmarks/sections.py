"""Ultimate moments against concreteproperties, in CPU time per section within one run.

    python benchmarks/sections.py [--store]

Exits 1 below 100 times the peer's speed, or where a moment differs by over 1%. The peer's time leaves out
building its sections. `--store` renews the reference values that the tests read.
"""

import argparse
import json
import sys
import time
import warnings
from importlib.metadata import version
from itertools import cycle, product
from pathlib import Path

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section

import taishin
from taishin.solvers.sections import bending_points

STORE = Path(__file__).resolve().parents[1] / "tests" / "solvers" / "sections_reference.json"
TARGET, TOLERANCE = 100, 0.01
SECTIONS_IN_A_CHECK = 500  # about as many as examples/reservoir.yaml has
STEEL_MODULUS, MODULAR_RATIO, WORKING_MOMENT = 200_000, 15, 50

# width, height, f'ck, fy, bar depths, bar areas
SHAPES = [
    (1000, 600, 24, 345, [500], [1435]),
    (1000, 400, 21, 295, [70, 330], [993, 1433]),
    (1000, 800, 30, 345, [100, 700], [2534, 2534]),
    (500, 500, 24, 345, [70, 250, 430], [1161, 774, 1161]),
    (400, 900, 40, 390, [70, 730, 830], [774, 2027, 2027]),
    (1000, 1200, 60, 490, [120, 1080], [2581, 5295]),
]
AXIAL_SHARES = (-0.01, 0, 0.1, 0.25)  # of the concrete's own capacity


def cases():
    for (width, height, fck, fy, depths, areas), share in product(SHAPES, AXIAL_SHARES):
        stress = min(0.85, 1 - 0.003 * fck) * fck / 1.3
        yield {
            "width": width,
            "height": height,
            "bar_depths": depths,
            "bar_areas": areas,
            "axial": round(share * stress * width * height / 1e3),
            "peak_stress": round(stress, 4),
            "peak_strain": 0.002,
            "ultimate_strain": round(min(0.0035, (155 - fck) / 30000), 6),
            "yield_stress": fy,
            "steel_modulus": STEEL_MODULUS,
        }


def peer_section(case):
    curve = profiles.EurocodeParabolicUltimate(
        case["peak_stress"], case["peak_strain"], case["ultimate_strain"], n=2
    )
    service = profiles.ConcreteLinearNoTension(STEEL_MODULUS / MODULAR_RATIO)
    concrete = Concrete("concrete", 2.4e-6, service, "grey", curve, flexural_tensile_strength=2)
    steel = profiles.SteelElasticPlastic(case["yield_stress"], STEEL_MODULUS, fracture_strain=1)
    geometry = rectangular_section(d=case["height"], b=case["width"], material=concrete)
    for depth, area in zip(case["bar_depths"], case["bar_areas"], strict=True):
        bar = SteelBar("steel", 7.85e-6, steel, "black")
        geometry = add_bar(geometry, area, bar, x=case["width"] / 2, y=case["height"] - depth)
    return ConcreteSection(geometry, moment_centroid=(case["width"] / 2, case["height"] / 2))


def peer_stresses(section):
    """The peer's cracked analysis keeps the neutral axis of pure bending, so no axial force is applied."""
    found = section.calculate_cracked_stress(section.calculate_cracked_properties(), m=WORKING_MOMENT * 1e6)
    return {
        "moment": WORKING_MOMENT,
        "concrete": round(max(float(part.max()) for part in found.concrete_stresses), 4),
        "steel": round(-float(min(found.lumped_reinforcement_stresses)), 3),
    }


def whole_check_time(given):
    """Seconds a member for `taishin.check`, with shear, failure mode and the audit record."""
    members = [
        {key: case[key] for key in ("width", "height", "axial")}
        | {"fck": 24, "fy": 345, "moment": 50 + number, "shear": 50, "shear_span": 3000}
        | {
            "bars": [
                {"depth": d, "area": a} for d, a in zip(case["bar_depths"], case["bar_areas"], strict=True)
            ]
        }
        for number, case in zip(range(SECTIONS_IN_A_CHECK), cycle(given))
    ]
    taishin.check({"format": 1, "members": members[:1]}).to_dict()
    start = time.process_time()
    taishin.check({"format": 1, "members": members}).to_dict()
    return (time.process_time() - start) / len(members)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--store", action="store_true")
    store = parser.parse_args().store
    warnings.simplefilter("ignore")
    given = list(cases())
    sections = [peer_section(case) for case in given]
    start = time.process_time()
    peer = [s.ultimate_bending_capacity(n=c["axial"] * 1e3) for s, c in zip(sections, given, strict=True)]
    peer_time = (time.process_time() - start) / len(given)

    def ours(count):
        columns = {key: [given[i % len(given)][key] for i in range(count)] for key in given[0]}
        start = time.process_time()
        for _ in range(20):
            answers = bending_points(**columns)
        return answers, (time.process_time() - start) / 20 / count

    answers, own_time = ours(SECTIONS_IN_A_CHECK)
    worst = max(abs(a["ultimate_moment"] * 1e6 / p.m_x - 1) for a, p in zip(answers, peer, strict=False))
    print(f"concreteproperties      {peer_time * 1e3:8.3f} ms a section")
    for count, each in ((1, ours(1)[1]), (len(given), ours(len(given))[1]), (SECTIONS_IN_A_CHECK, own_time)):
        print(f"taishin, {count:3} in a call  {each * 1e3:8.3f} ms a section  x{peer_time / each:.0f}")
    whole = whole_check_time(given)
    print(
        f"a whole check of {SECTIONS_IN_A_CHECK}    {whole * 1e3:8.3f} ms a section  x{peer_time / whole:.0f}"
    )
    print(
        f"target x{TARGET} at {SECTIONS_IN_A_CHECK}; largest difference {worst:.2%} (limit {TOLERANCE:.0%})"
    )
    if store:
        rows = [
            {
                "given": case,
                "ultimate_moment": round(found.m_x / 1e6, 3),
                "neutral_axis": round(found.d_n, 3),
                "working": None if case["axial"] else peer_stresses(section),
            }
            for case, found, section in zip(given, peer, sections, strict=True)
        ]
        method = f"concreteproperties {version('concreteproperties')}, by benchmarks/sections.py --store"
        lines = ",\n".join(map(json.dumps, rows))
        STORE.write_text(f'{{"method": "{method}", "sections": [\n{lines}\n]}}\n', encoding="utf-8")
    return 0 if peer_time / own_time >= TARGET and worst <= TOLERANCE else 1


if __name__ == "__main__":
    sys.exit(main())
