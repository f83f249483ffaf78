"""What fuzz.py runs: for each target, its parsers and the readable inputs that they start from."""

import io
import re
import shutil
import zipfile
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from taishin.errors import InputError
from taishin.readers.project import read_project
from taishin.readers.records.reading import read_record
from taishin.readers.records.target import read_target
from taishin.readers.spelling import Unusable
from taishin.readers.text import decode
from taishin.readers.typed_values import plain, read_value
from taishin.reports.starter import starter_project, with_optional_keys
from taishin.rulebook.formula import parse_formula
from taishin.rulebook.input_files import load_vocabulary
from taishin.rulebook.loading import load_edition
from taishin.screening.entries import read_entry
from taishin.screening.inventory import read_inventory

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"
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
    return [decode(path.read_bytes(), "") for path in sorted(folder.glob(pattern))]


def confined(content: bytes) -> bytes:
    """A mutated path must not lead out of the scratch folder."""
    return re.sub(rb"(?<![0-9a-zA-Z])/|\\|\xc2\xa5|\.\.", b"_", content)


def as_project(content: bytes) -> object:
    return read_project(written("project.yaml", confined(content)), vocabulary())


def as_file_of(keys: Callable[[str], dict[str, object]], name: str, content: bytes) -> object:
    return read_project({"format": 1, **keys(written(name, content))}, vocabulary())


def project() -> list[Parser]:
    keys = [key for key in vocabulary().inputs.values() if key.notation or key.type in ("choices", "numbers")]

    kinds = {(key.type, key.notation): key for key in keys if key.type != "block"}.values()

    def as_value(content: bytes) -> None:
        raw, refusals = plain(content.decode(errors="replace")), []
        for key in kinds:
            try:
                _ = raw is None or read_value(raw, key)
            except Unusable as error:
                refusals.append(error.about(key.path, raw))
        if len(refusals) == len(kinds):
            raise InputError(refusals[0])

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


def inventory() -> list[Parser]:
    facilities, layers = texts(EXAMPLES / "inventory", "*.csv")
    facilities = "".join(line for line in facilities.splitlines(keepends=True) if "../" not in line)
    borings = (
        "施設名,孔名,下端深度,土質,N値\nろ過池,B1,3,clay,4\n,,9,sand,50/12\n,B2,5,sand,9\n調整池,,4,rock,50\n"
    )
    columns = (
        "name,height,site.layers[1].thickness,site.layers[2].soil,borings[1].name\nろ過池,6,,,\nA,5,2,clay,\n"
    )

    def as_table(changed: str, content: bytes) -> None:
        """Readable only if every row is."""
        for name, clean in (("i.csv", facilities), ("l.csv", layers)):
            written(name, confined(content) if name == changed else clean.encode())
        found, errors = read_inventory("i.csv", "l.csv", vocabulary()), []
        for entry in found.entries:
            try:
                read_entry(entry, found.layout, vocabulary())
            except InputError as error:
                errors.append(error)
        if errors:
            raise errors[0]

    return [
        (partial(as_table, "i.csv"), [facilities, columns]),
        (partial(as_table, "l.csv"), [layers, borings]),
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


TARGETS = {target.__name__: target for target in (project, tables, inventory, borehole, records, rules)}
