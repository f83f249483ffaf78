"""A cold `taishin check` against `python -c "import numpy, sympy"`, in turns within one run.

    python benchmarks/cold_check.py [PROJECT ...] [--runs N]

Exits 1 if the median check is slower than the median import, or if any check takes over 150 MB. The first
check, which parses the rules and fills the cache, is reported apart. Memory is not measured on Windows.
The default projects need no solver: a site of layers, and a borehole log. whole_check.py times one that does.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[1]
PROJECTS = [ROOT / "tests/cases/worked-example.yaml", ROOT / "examples/borehole/project.yaml"]
PEER = ["-c", "import numpy, sympy"]
MOST_MEGABYTES = 150


def run(arguments: list[str], cache: str) -> tuple[float, float]:
    """Seconds and peak megabytes of a new Python process."""
    environment = {**os.environ, "TAISHIN_CACHE": cache}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package is compiled, as the peer is
    start = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, *arguments], stdout=subprocess.DEVNULL, env=environment
    ) as process:
        megabytes = 0.0
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    if process.returncode not in (0, 1, 3):
        sys.exit(f"{' '.join(arguments)} exited with {process.returncode}")
    return time.perf_counter() - start, megabytes


def measure(project: Path, runs: int) -> bool:
    check = ["-m", "taishin", "check", str(project)]
    with tempfile.TemporaryDirectory() as cache:
        first = run(check, cache)
        pairs = [(run(check, cache), run(PEER, cache)) for _ in range(runs)]
    ours, peer = (median(pair[side][0] for pair in pairs) for side in (0, 1))
    megabytes = max(pair[0][1] for pair in pairs)
    print(project)
    print(f"  import numpy, sympy  {peer:5.2f} s")
    print(f"  cold check           {ours:5.2f} s  x{ours / peer:.2f}  {megabytes:4.0f} MB")
    print(f"  very first check     {first[0]:5.2f} s  x{first[0] / peer:.2f}  {first[1]:4.0f} MB")
    return ours <= peer and max(megabytes, first[1]) <= MOST_MEGABYTES


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("projects", nargs="*", type=Path, default=PROJECTS)
    parser.add_argument("--runs", type=int, default=7)
    options = parser.parse_args()
    met = [measure(project, options.runs) for project in options.projects]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
