"""Fuzz our own parsers with atheris: `python scripts/fuzz.py TARGET --seconds N`.

Anything but a result or an InputError is a finding, and so is an input that takes over 20 s. Each distinct
finding is saved in --findings, and the exit status is then 1. `--replay FILE` runs one of them again.
Seconds are CPU seconds, so that a busy machine does not shorten the run.
"""

import argparse
import hashlib
import io
import os
import random
import re
import shutil
import signal
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["taishin"]):
    from taishin.errors import InputError
    from taishin.readers.project import read_project
    from taishin.readers.records.reading import read_record
    from taishin.readers.records.target import read_target
    from taishin.reports.starter import starter_project, with_optional_keys
    from taishin.rulebook.formula import parse_formula
    from taishin.rulebook.input_files import load_vocabulary
    from taishin.rulebook.loading import load_edition

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"
SLOW = 20  # s
WRITTEN = r"""
0 -0 -1 1e308 1e999 1e-320 nan .inf 99999999999999999999 3,000 1,5 GL-1.5 GL+ 50/12 50/0 NP 10³
３ ٣ ① Ⅱ種 6強 ： ， D19@200 4-D0 true null ~ [] {} [[1]] {a:1} *a &a !!x << # ' " \ % =1 #N/A
( ) [1] [0] . , ; : - _ * ** / < > &amp; &#0; lambda if else not Max() a.csv #Sheet
"""
WORDS = (*WRITTEN.split(), "", *" \t\n\r\u3000\x00\x1a\u2028\ufeff", "9" * 5000, "(" * 300)
TOKEN = re.compile(r"[-+]?[\w.]+|.", re.S)
LAYERS = '地層\nNo.,上端深度,下端深度,層厚,土質,N値,Vs\n,m,m,m,-,回,m/s\n1,0,2.5,2.5,砂質土,50/12,"1,200"\n'
MEMBERS = "name;引張鉄筋;;moment (kN·m)\n;呼び名;間隔;\nwall;D19;200;-12,5\n"
WAVE = " ".join(f"{(-1) ** i * (i % 7) / 100:.4E}" for i in range(10))
PEER = f"PEER NGA\nTrial\nACCELERATION IN UNITS OF G\nNPTS= 20, DT= .0100 SEC\n{WAVE}\n{WAVE}\n"
KNET = (
    "Origin Time       2000/01/01 00:00:00\nLat.  35.0\nLong.  139.0\nDepth. (km)  10\nMag.  5.0\n"
    "Station Code      XXX001\nStation Lat.  35.0\nStation Long.  139.0\nStation Height(m) 1\n"
    "Record Time       2000/01/01 00:00:10\nSampling Freq(Hz) 16Hz\nDuration Time(s)  1\nDir.  N-S\n"
    "Scale Factor      100(gal)/1000\nMax. Acc. (gal)   40.000\nLast Correction   2000/01/01\nMemo.\n"
) + "     100    -100     400    -400     200    -200      50     -50\n" * 2

Parser = tuple[Callable[[bytes], object], list[str]]  # and its seeds
vocabulary = cache(load_vocabulary)


def written(name: str, content: bytes) -> str:
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(content)
    return name


def texts(folder: Path, pattern: str) -> list[str]:
    from taishin.readers.text import decode

    return [decode(path.read_bytes(), "") for path in sorted(folder.glob(pattern))]


def as_project(content: bytes) -> object:
    # A mutated path must not lead out of the scratch folder.
    content = re.sub(rb"(?<![0-9])/|\\|\xc2\xa5|\.\.", b"_", content)
    return read_project(written("project.yaml", content), vocabulary())


def as_file_of(keys: Callable[[str], dict[str, object]], name: str, content: bytes) -> object:
    return read_project({"format": 1, **keys(written(name, content))}, vocabulary())


def project() -> list[Parser]:
    from taishin.readers.spelling import Unusable
    from taishin.readers.typed_values import plain, read_value

    keys = [key for key in vocabulary().inputs.values() if key.notation or key.type in ("choices", "numbers")]

    def as_value(content: bytes) -> None:
        raw = plain(content.decode(errors="replace"))
        for key in {(key.type, key.notation): key for key in keys if key.type != "block"}.values():
            try:
                _ = raw is None or read_value(raw, key)
            except Unusable as error:
                error.about(key.path, raw)

    seeds = [*texts(EXAMPLES, "*.yaml"), *texts(ROOT / "tests" / "cases", "l*.yaml")]
    seeds = [re.sub(r"file: [\w/.]+(, reference_vs: \d+)?", "", seed) for seed in seeds]
    seeds += [with_optional_keys(starter_project("ja")), "format：1\n地盤：\n　地層：\n　- {N値：1}　# a\n"]
    return [(as_project, seeds), (as_value, ["GL-1.5m", "50/12cm", "３,０００", "full, empty"])]


def tables() -> list[Parser]:
    from openpyxl import Workbook

    book = Workbook()
    sheets = {
        "基本条件": [["項目", "値", "単位", "キー"], [None, 1, None, "format"], ["高さ", 5.5, "m"]],
        "地層": [["層厚", "土質", "fill", "備考"], ["m"], [2, "砂質土", None, "=1+1"], [3, None, True]],
        "judgements": [["id", "decision", "name", "reason", "rows"], ["a", "yes", "b", "c", "1, 2"]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["地層"].merge_cells("B3:B4")
    book.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if "theme" not in name}

    def as_part(part: str, content: bytes) -> object:
        with zipfile.ZipFile("project.xlsx", "w") as archive:
            for name, old in parts.items():
                archive.writestr(name, content if name == part else old)
        return read_project("project.xlsx", vocabulary())

    return [
        (partial(as_file_of, lambda file: {"site": {"layers": file}}, "t.csv"), [LAYERS]),
        (partial(as_file_of, lambda file: {"members": file}, "t.csv"), [MEMBERS]),
        *(
            (partial(as_part, name), [parts[name].decode()])
            for name in parts
            if re.search("sheet[2-4]|Str", name)
        ),
    ]


def borehole() -> list[Parser]:
    log = shutil.copy(EXAMPLES / "borehole" / "BED0001.XML", "log.xml")
    return [
        (
            partial(as_file_of, lambda file: {"site": {"borehole": file}}, "b.xml"),
            texts(EXAMPLES, "*/BED*.XML"),
        ),
        (
            partial(as_file_of, lambda file: {"site": {"borehole": log, "soil_tests": file}}, "s.xml"),
            texts(EXAMPLES, "*/STB*.XML"),
        ),
    ]


def records() -> list[Parser]:
    columns = "time (s),NS (gal)\n" + "".join(f"{i / 100},{(-1) ** i * i}\n" for i in range(25))
    return [
        (lambda content: read_record(written("r.txt", content)), [PEER, KNET, columns]),
        (lambda content: read_record(written("r.txt", content), "gal", 0.01, "all"), [f"{WAVE}\n{WAVE}\n"]),
        (lambda content: read_target(written("t.csv", content), None), ["period_s,sa_gal\n0.1,500\n1,900\n"]),
    ]


def rules() -> list[Parser]:
    modules = ROOT / "rules" / "modules"
    names = ("equal-energy/*r*.yaml", "jsce-concrete/bars.yaml", "seismic-pressures/pressures.yaml")
    heading = "format: 1\ntitle: Trial\n"
    seeds = {
        "trial/1/edition.yaml": [heading, heading + "imports: [seismic-pressures]\n"],
        "trial/1/rules.yaml": [
            "a: {title: a, clause: 1, unit: m, cases: [{when: t.x > 1, formula: 2 * t.x}, {otherwise: 0}]}\n",
            *(text for name in names for text in texts(modules, name)),
        ],
        "inputs/t.yaml": ["t: {title: t, type: block}\nt.x: {title: {en: x, ja: x}, unit: m, min: 0}\n"],
    }

    def as_rule_file(changed: str, content: bytes) -> object:
        for name, (clean, *_) in seeds.items():
            written(f"own/{name}", content if name == changed else clean.encode())
        return load_edition("trial@1", "own")

    formulas = ["Max(0.3, cs * (a - b.c ** 2)) if x in ['a', 'b'] and not y else sqrt(-1e3) / Sum(n, layer)"]
    return [
        (lambda content: parse_formula(content.decode(errors="replace")), formulas),
        *((partial(as_rule_file, name), own) for name, own in seeds.items()),
    ]


TARGETS = {target.__name__: target for target in (project, tables, borehole, records, rules)}


def mutated(data: bytes, most: int, seed: int) -> bytes:
    """Mostly whole words and lines, since a changed byte seldom leaves Japanese text readable."""
    chance = random.Random(seed)
    if len(data) < 2 or chance.random() < 0.25:
        return data[:1] + atheris.Mutate(data[1:] or b" ", most - 1)
    text = data[1:].decode(errors="ignore")
    pieces = (text.splitlines(keepends=True) if chance.random() < 0.3 else TOKEN.findall(text)) or [""]
    for _ in range(chance.choice((1, 1, 2, 4))):
        at = max(chance.choices(range(len(pieces)), k=3), key=lambda at: pieces[at][-1:].isalnum())
        new = chance.choice(chance.choice((WORDS, pieces)))
        pieces[at] = chance.choice((new, new, pieces[at] + new))
    return (data[:1] + "".join(pieces).encode())[:most]


def fuzz(parsers: list[Parser], seconds: float, findings: Path, scratch: str) -> None:
    started, runs, accepted, reported = time.process_time(), 0, 0, -1
    found: set[str] = set()

    def too_slow(*_: object) -> None:
        raise TimeoutError

    def run(data: bytes) -> None:
        nonlocal runs, accepted, reported
        runs += 1
        signal.setitimer(signal.ITIMER_VIRTUAL, SLOW)
        try:
            parsers[(data or b"\0")[0] % len(parsers)][0](data[1:])
            accepted += 1
        except InputError:
            pass
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            frame = next((each for each in frames[::-1] if "taishin" in each.filename), frames[-1])
            if (where := f"{type(error).__name__} at {frame.filename}:{frame.lineno}") not in found:
                found.add(where)
                name = written(str(findings / hashlib.sha256(data).hexdigest()[:12]), data)
                print(f"FINDING {name}: {where}: {ascii(error)[:200]}", flush=True)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        spent = time.process_time() - started
        if spent >= seconds or spent // 30 > reported:
            reported = int(spent // 30)
            state = "done" if spent >= seconds else "so far"
            print(f"{state}: {runs} executions, {accepted} read, {spent:.0f} s of CPU, {len(found)} findings")
            sys.stdout.flush()
        if spent >= seconds:
            shutil.rmtree(scratch)
            os._exit(bool(found))  # libFuzzer's loop never returns

    for index, (_, seeds) in enumerate(parsers):
        for number, seed in enumerate(seeds):
            written(f"corpus/{index}-{number}", bytes([index]) + seed.encode())
    signal.signal(signal.SIGVTALRM, too_slow)
    options = [
        "corpus",
        "-max_len=30000",
        "-mutate_depth=1",
        "-timeout=3600",
        "-report_slow_units=3600",
        "-verbosity=0",
    ]
    atheris.Setup([sys.argv[0], *options], run, custom_mutator=mutated)
    atheris.Fuzz()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=float, default=600)
    parser.add_argument("--findings", type=Path, default=Path(tempfile.gettempdir(), "taishin-findings"))
    parser.add_argument("--replay", type=Path)
    options = parser.parse_args()
    findings, replay = options.findings.resolve(), options.replay and options.replay.read_bytes()
    with tempfile.TemporaryDirectory(prefix="taishin-fuzz-") as scratch:
        os.chdir(scratch)
        with atheris.instrument_imports(include=["taishin"]):
            import taishin.readers.borehole
            import taishin.readers.project_workbook
            import taishin.readers.tables.xlsx  # noqa: F401
        parsers = TARGETS[options.target]()
        if replay:
            parsers[replay[0] % len(parsers)][0](replay[1:])
        else:
            fuzz(parsers, options.seconds, findings / options.target, scratch)


if __name__ == "__main__":
    main()
