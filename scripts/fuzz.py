"""Fuzz our own parsers with atheris: `python scripts/fuzz.py TARGET --seconds N`.

Anything but a result or an InputError is a finding, and so is an input that takes over 20 s. Each distinct
finding is saved in --findings, and the exit status is then 1. `--replay FILE` runs one of them again.
Seconds are CPU seconds, so that a busy machine does not shorten the run.
"""

import argparse
import hashlib
import os
import random
import re
import shutil
import signal
import sys
import tempfile
import time
import traceback
from functools import partial
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["taishin"]):
    from fuzz_targets import TARGETS, Parser, written

    import taishin.readers.borehole
    import taishin.readers.project_workbook
    import taishin.readers.tables.xlsx  # noqa: F401
    from taishin.errors import InputError

SLOW = 20  # s
WRITTEN = r"""
0 -0 -1 1e308 1e999 1e-320 nan .inf 99999999999999999999 3,000 1,5 GL-1.5 GL+ 50/12 50/0 NP 10³
３ ٣ ① Ⅱ種 6強 ： ， D19@200 4-D0 true null ~ [] {} [[1]] {a:1} *a &a !!x << # ' " \ % =1 #N/A
( ) [1] [0] . , ; : - _ * ** / < > &amp; &#0; lambda if else not Max() a.csv #Sheet
"""
WORDS = (*WRITTEN.split(), "", *" \t\n\r\u3000\x00\x1a\u2028\ufeff", "9" * 5000, "(" * 300)
KEPT = 100  # readable inputs of each parser, besides its seeds
NUMBER = re.compile(r"(?<![\w.\"])-?[0-9]*\.?[0-9]+(?:E[-+][0-9]+)?(?![\w.\"])")
VALUE = re.compile(
    r"(?<=>)[^<>\n]+(?=</)|(?<=: )[^\s,{}\[\]]+|(?<=[,;])[^\s,;:]*(?=[,;\n])"
)  # XML, YAML, CSV
TOKEN = re.compile(r"[-+]?[\w.]+|.", re.S)


def with_another_value(text: str, chance: random.Random) -> str:
    """One number or value changed, which leaves the file's structure sound."""
    pattern = chance.choice((NUMBER, NUMBER, VALUE))
    if not (found := list(pattern.finditer(text))):
        return text + chance.choice(WORDS)
    old = chance.choice(found)
    new = chance.choice((chance.choice(found)[0], chance.choice(WORDS), ""))
    if pattern is NUMBER and chance.random() < 0.8:
        new = f"{float(old[0]) * chance.choice((0, -1, 0.5, 0.9, 1.1, 2, 10, 1e-3, 1e3, 1e-300)):.4g}"
    return text[: old.start()] + new + text[old.end() :]


def mutated(readable: list[list[bytes]], data: bytes, most: int, seed: int) -> bytes:
    """Mostly values, words and lines, since a changed byte seldom leaves Japanese text readable.

    Most start from a readable input, since those in the corpus of libFuzzer are nearly all refused.
    """
    chance = random.Random(seed)
    if chance.random() < 0.8:
        data = chance.choice(chance.choice(readable))
    if len(data) < 2 or chance.random() < 0.1:
        return data[:1] + atheris.Mutate(data[1:] or b" ", most - 1)
    text = data[1:].decode(errors="ignore")
    if chance.random() < 0.6:
        return (data[:1] + with_another_value(text, chance).encode())[:most]
    pieces = (text.splitlines(keepends=True) if chance.random() < 0.3 else TOKEN.findall(text)) or [""]
    for _ in range(chance.choice((1, 1, 2, 4))):
        at = max(chance.choices(range(len(pieces)), k=3), key=lambda at: pieces[at][-1:].isalnum())
        new = chance.choice(chance.choice((WORDS, pieces)))
        pieces[at] = chance.choice((new, new, pieces[at] + new))
    return (data[:1] + "".join(pieces).encode())[:most]


def fuzz(parsers: list[Parser], seconds: float, findings: Path, scratch: str) -> None:
    started, runs, accepted, reported = time.process_time(), 0, 0, -1
    found: set[str] = set()
    readable = [
        [bytes([index]) + seed.encode() for seed in seeds] for index, (_, seeds) in enumerate(parsers)
    ]

    def too_slow(*_: object) -> None:
        raise TimeoutError

    def run(data: bytes) -> None:
        nonlocal runs, accepted, reported
        runs += 1
        signal.setitimer(signal.ITIMER_VIRTUAL, SLOW)
        try:
            parse, seeds = parsers[index := (data or b"\0")[0] % len(parsers)]
            parse(data[1:])
            accepted += 1
            if len(readable[index]) >= len(seeds) + KEPT:  # start afresh, before inputs dwindle to nothing
                del readable[index][len(seeds) :]
            readable[index].append(data)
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

    for number, seed in enumerate(seed for seeds in readable for seed in seeds):
        written(f"corpus/{number}", seed)
    signal.signal(signal.SIGVTALRM, too_slow)
    options = [
        "corpus",
        "-max_len=30000",
        "-mutate_depth=1",
        "-timeout=3600",
        "-report_slow_units=3600",
        "-verbosity=0",
    ]
    atheris.Setup([sys.argv[0], *options], run, custom_mutator=partial(mutated, readable))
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
        parsers = TARGETS[options.target]()
        if replay:
            parsers[replay[0] % len(parsers)][0](replay[1:])
        else:
            fuzz(parsers, options.seconds, findings / options.target, scratch)


if __name__ == "__main__":
    main()
