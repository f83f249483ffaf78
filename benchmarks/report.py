"""What the HTML report of the example reservoir costs beyond its check.

    python benchmarks/report.py [PROJECT] [--runs N]

Each run is a new process, timed in CPU seconds, and the best is taken. The check is the one in text.
Exits 1 past 5 s or 3 MB, in either language. Needs Linux or macOS.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from whole_check import EXAMPLE, cpu_seconds

MOST_SECONDS, MOST_MEGABYTES = 5, 3


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", nargs="?", type=Path, default=EXAMPLE)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    met = True
    with tempfile.TemporaryDirectory() as cache:
        check = ["-m", "taishin", "check", str(options.project)]
        cpu_seconds(check, cache)  # fills the cache of rules
        alone = min(cpu_seconds(check, cache) for _ in range(options.runs))
        print(f"check        {alone:5.2f} s")
        for language in ("en", "ja"):
            output = Path(cache) / "report.html"
            report = [*check, "--format", "html", "--lang", language, "-o", str(output)]
            extra = min(cpu_seconds(report, cache) for _ in range(options.runs)) - alone
            megabytes = output.stat().st_size / 1e6
            print(
                f"report {language}   +{extra:5.2f} s (target {MOST_SECONDS} s; x{extra / alone:.1f} check), "
                f"{megabytes:.2f} MB (target {MOST_MEGABYTES} MB)"
            )
            met = met and extra <= MOST_SECONDS and megabytes < MOST_MEGABYTES
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
