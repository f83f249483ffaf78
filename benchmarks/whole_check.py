"""The whole 2024 check of the example reservoir, pushover included, as a user runs it.

    python benchmarks/whole_check.py [PROJECT] [--runs N]

Each run is a new process, so no solver's result is remembered; warm means that the rules are cached. Time is
CPU time, which other work on the machine disturbs least. Exits 1 past 5 s or 400 MB. Needs Linux or macOS.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "reservoir.yaml"
MOST_SECONDS, MOST_MEGABYTES = 5, 400


def cpu_seconds(arguments: list[str], cache: str) -> float:
    environment = {**os.environ, "TAISHIN_CACHE": cache}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package is compiled
    before = os.times()
    code = subprocess.run([sys.executable, *arguments], env=environment, stdout=subprocess.DEVNULL).returncode
    after = os.times()
    if code not in (0, 1, 3):
        sys.exit(f"{' '.join(arguments)} exited with {code}")
    return after.children_user + after.children_system - before.children_user - before.children_system


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", nargs="?", type=Path, default=EXAMPLE)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as cache:
        output = Path(cache) / "result.json"
        check = ["-m", "taishin", "check", str(options.project), "--format", "json", "-o", str(output)]
        first = cpu_seconds(check, cache)
        warm = min(cpu_seconds(check, cache) for _ in range(options.runs))
        peer = min(cpu_seconds(["-c", "import numpy, sympy"], cache) for _ in range(options.runs))
        pushed = json.loads(output.read_text("utf-8"))["results"]["pushover_capacity"]["status"] == "computed"
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (
        1e6 if sys.platform == "darwin" else 1e3
    )
    print(f"first check  {first:5.2f} s")
    print(f"warm check   {warm:5.2f} s  (target {MOST_SECONDS} s; x{warm / peer:.1f} import numpy, sympy)")
    print(f"peak memory  {megabytes:5.0f} MB (target {MOST_MEGABYTES} MB)")
    if not pushed:
        print("the pushover did not run, so this is not the whole check")
    return 0 if pushed and warm <= MOST_SECONDS and megabytes <= MOST_MEGABYTES else 1


if __name__ == "__main__":
    sys.exit(main())
