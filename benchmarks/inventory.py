"""Facilities of ten layers, from two CSV files to the ranked CSV table, under both editions, without solvers.

The command runs as a user would run it. Memory is the peak of the sum over it and its workers. With --quick,
the larger inventory is left out.
"""

import csv
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

SIZE = 10_000
MOST_SECONDS, MOST_BYTES = 20, 1e9
MOST_GROWTH = 12  # for ten times as many
PLACES = ("江東区", "足立区", "世田谷区", "練馬区", "八王子市", "立川市", "町田市", "大田区")


def write_inventory(folder: Path, size: int) -> None:
    dice = random.Random(size)
    facilities = [
        "name,kind,work,municipality,capacity,basins,structure.length,structure.width,structure.height,base_depth,structure.foundation,"
        "groundwater_depth,design.kh2"
    ]
    layers = ["facility,thickness,soil,age,n,unit_weight,fc,ip,d50,d10"]
    for number in range(size):
        height = dice.randint(4, 8)
        facilities.append(
            f"配水池{number},concrete_basin,diagnosis,{dice.choice(PLACES)},{dice.randint(500, 20000)},few,"
            f"{dice.randint(20, 60)},{dice.randint(10, 20)},{height},"
            f"{dice.uniform(1, height + 1):.1f},spread,"
            f"{dice.uniform(0.5, 12):.1f},{dice.uniform(0.3, 0.8):.2f}"
        )
        for layer in range(9):
            sand = (
                f"sand,{{}},{dice.randint(3, 40)},18,{dice.randint(5, 35)},,{dice.uniform(0.1, 0.6):.2f},0.05"
            )
            clay = f"clay,{{}},{dice.randint(1, 20)},16,{dice.randint(55, 98)},{dice.randint(16, 50)},,"
            soil = dice.choice((sand, clay)).format("alluvial" if layer < 6 else "diluvial")
            layers.append(f"配水池{number},{dice.uniform(0.5, 4):.2f},{soil}")
        layers.append(f"配水池{number},6,gravel,diluvial,50,20,5,,5,0.5")
    for name, lines in (("facilities", facilities), ("layers", layers)):
        (folder / f"{name}.csv").write_text("\n".join(lines), encoding="utf-8")


def measure(size: int) -> tuple[float, float]:
    """Elapsed seconds and peak bytes."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_inventory(folder, size)
        command = [sys.executable, "-m", "taishin", "batch", "facilities.csv", "--layers", "layers.csv"]
        start, peak, busy = time.perf_counter(), 0, {}
        process = psutil.Popen([*command, "--format", "csv", "-o", "ranked.csv", "--lang", "en"], cwd=folder)
        while process.poll() is None:
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(each.memory_info().rss for each in family))
                busy |= {each.pid: sum(each.cpu_times()[:2]) for each in family}
            time.sleep(0.1)
        seconds = time.perf_counter() - start
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)
        with (folder / "ranked.csv").open(encoding="utf-8-sig", newline="") as stream:
            assert sum(bool(row["Kh2 ratio"]) for row in csv.DictReader(stream)) == size
    print(
        f"{size:,} facilities: {seconds:.1f} s ({sum(busy.values()):.1f} s of processor), {peak / 1e9:.2f} GB"
    )
    return seconds, peak


def main() -> int:
    seconds, peak = measure(SIZE)
    print(f"targets: under {MOST_SECONDS} s and {MOST_BYTES / 1e9:.0f} GB")
    missed = seconds >= MOST_SECONDS or peak >= MOST_BYTES
    if "--quick" not in sys.argv:
        growth = measure(10 * SIZE)[0] / seconds
        print(f"ten times as many: x{growth:.1f} (at most x{MOST_GROWTH})")
        missed |= growth > MOST_GROWTH
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
