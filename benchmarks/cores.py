"""Facilities with site responses, through `taishin batch` on one core and on two.

Each time is the whole command's, with the start of its workers. Run it on a machine that is otherwise idle.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TARGET = 1.7
SIZE = int(sys.argv[1]) if len(sys.argv) > 1 else 200
MOTIONS = Path(__file__).resolve().parents[1] / "examples" / "motions"
SCENARIOS = {"tokyo_bay_north": 500, "central_south": 350}  # with the Vs that each is given for


def write_inventory(file: Path, size: int) -> None:
    """No two columns are alike, so no response is remembered from another."""
    dice = random.Random(1)
    header = ["name", "municipality", "base_depth", "structure.height", "groundwater_depth"]
    header += [f"motions.{key}.{field}" for key in SCENARIOS for field in ("file", "reference_vs")]
    header += [
        f"layers[{n}].{key}" for n in (1, 2, 3) for key in ("thickness", "soil", "age", "vs", "unit_weight")
    ]
    motions = ",".join(f'"{MOTIONS / key}.csv",{vs}' for key, vs in SCENARIOS.items())
    rows = [
        f"F{number},江東区,6,6,12,{motions},"
        f"{dice.uniform(5, 9):.2f},clay,diluvial,{dice.uniform(160, 200):.1f},16,"
        f"{dice.uniform(8, 14):.2f},clay,diluvial,{dice.uniform(200, 260):.1f},17,6,gravel,diluvial,420,20"
        for number in range(size)
    ]
    file.write_text("\n".join([",".join(header), *rows]), encoding="utf-8")


def run(file: Path, jobs: int) -> tuple[float, bytes]:
    command = [sys.executable, "-m", "taishin", "batch", str(file), "--jobs", str(jobs), "--format", "json"]
    one_core = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    start = time.perf_counter()
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, env=os.environ | one_core).stdout
    return time.perf_counter() - start, output


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "inventory.csv"
        write_inventory(file, 1)
        run(file, 1)  # so that neither run compiles the solvers
        write_inventory(file, SIZE)
        (one, first), (two, second) = run(file, 1), run(file, 2)
    checks = [check for row in json.loads(first)["facilities"] for check in row["editions"].values()]
    solved = sum(check["values"]["shaken_period"] is not None for check in checks)
    print(f"{SIZE} facilities: one core {one:.1f} s, two {two:.1f} s: x{one / two:.2f} (target x{TARGET})")
    print(f"{solved} of {2 * SIZE} checks have a site response; the two outputs are equal: {first == second}")
    return 0 if one / two >= TARGET and first == second and solved == 2 * SIZE else 1


if __name__ == "__main__":
    sys.exit(main())
