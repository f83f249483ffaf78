"""A log as it was written: its own layers, and depths along the hole."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.argument_types import require_path
from taishin.errors import InputError
from taishin.language import Text
from taishin.readers.borehole.layers import read_layers
from taishin.readers.borehole.penetration import read_tests
from taishin.readers.borehole.profiles import read_ages, read_velocities, with_age, with_velocity
from taishin.readers.borehole.records import GRADINGS, MAX_DEPTH, Fact, Span, warning
from taishin.readers.borehole.samples import read_samples, sampled_layer, sampled_test
from taishin.readers.borehole.water import Reading, choose_level, read_water
from taishin.readers.borehole.xml_document import Document, number, read_document
from taishin.readers.spelling import half_width
from taishin.readers.text import local_path

_LOG, _SOIL_TESTS = "ボーリング情報", "SOILTESTLIST"
_KINDS = {
    _LOG: Text("a borehole log (BED….XML)", "ボーリング交換用データ（BED….XML）"),
    _SOIL_TESTS: Text("a soil test file (STB….XML)", "土質試験結果一覧表データ（STB….XML）"),
}
_LAYER_KEYS = ("name", "soil", "age", "vs", "vp", "unit_weight", *GRADINGS)
_TEST_KEYS = ("n", "blows", "penetration", "remark", *GRADINGS)


@dataclass(frozen=True)
class Borehole:
    name: str
    version: str
    elevation: float | None  # of the top of the hole, m
    angle: Fact | None  # from the vertical, degrees; None for a vertical hole
    layers: tuple[Span, ...]
    spt: tuple[Span, ...]
    water: Fact | None
    water_readings: tuple[Reading, ...]
    vs: tuple[Span, ...]
    vp: tuple[Span, ...]
    ages: tuple[Span, ...]
    samples: tuple[Span, ...]
    warnings: tuple[Text, ...]
    sha256: tuple[str, ...]  # of the log, then of the soil test file

    @property
    def groundwater_depth(self) -> float | None:
        return float(self.water.value) if self.water else None

    def described(self, layer: Span) -> Span:
        """A layer, or a part of one, with the age and velocities logged at its depth."""
        return with_velocity(with_velocity(with_age(layer, self.ages), "vs", self.vs), "vp", self.vp)

    def to_dict(self) -> dict[str, Any]:
        layers = [self.described(sampled_layer(layer, self.samples)) for layer in self.layers]
        tests = [sampled_test(test, self.samples, self.layers) for test in self.spt]
        guesses = {**_guesses("layers", layers), **_guesses("spt", tests)}
        if self.water and self.water.assumption:
            guesses["groundwater_depth"] = self.water.assumption
        paths: dict[Text, list[str]] = {}
        for path, text in guesses.items():
            paths.setdefault(text, []).append(path)
        return {
            "format": 1,
            "name": self.name,
            "version": self.version,
            "elevation": self.elevation,
            "angle": self.angle.value if self.angle else 0.0,
            "layers": [
                {**_row(layer, _LAYER_KEYS), "thickness": layer.thickness, "fill": "fill" in layer.facts}
                for layer in layers
            ],
            "spt": [
                {
                    "depth": test.top,
                    "middle": test.middle,
                    **_values(test, _TEST_KEYS),
                    "line": test.place.line,
                }
                for test in tests
            ],
            "groundwater_depth": self.groundwater_depth,
            "water_readings": [
                {"written": found.written, "depth": found.depth, "date": found.date, "remark": found.remark}
                for found in self.water_readings
            ],
            "vs": [_row(span, ("vs",)) for span in self.vs],
            "vp": [_row(span, ("vp",)) for span in self.vp],
            "samples": [_row(sample, ("unit_weight", *GRADINGS)) for sample in self.samples],
            "assumptions": [{**text.to_dict(), "paths": where} for text, where in paths.items()],
            "warnings": [text.en for text in self.warnings],
            "warnings_ja": [text.ja for text in self.warnings],
        }


def read_borehole(path: str | os.PathLike[str], soil_tests: str | os.PathLike[str] | None = None) -> Borehole:
    """Read a borehole log, and any soil test file. A record that cannot be used is a warning."""
    require_path("path", path)
    require_path("soil_tests", soil_tests, optional=True)
    warnings: list[Text] = []
    log = _open(local_path(path), _LOG, warnings)
    name = log.heading("ボーリング名").text
    layers = read_layers(log, warnings)
    tests = read_tests(log, _uses_millimetres(log, warnings), warnings)
    vs, vp = read_velocities(log, "vs", warnings), read_velocities(log, "vp", warnings)
    ages, samples, hashes = read_ages(log, warnings), read_samples(log, warnings), [log.sha256]
    if soil_tests is not None:
        laboratory = _open(local_path(soil_tests), _SOIL_TESTS, warnings)
        results = read_samples(laboratory, warnings)
        samples += results
        hashes.append(laboratory.sha256)
        _check_soil_tests(laboratory, results, name, warnings)

    drilled = number(log.heading("総掘進長", "総削孔長").text) or 0.0
    deepest = max([drilled if drilled <= MAX_DEPTH else 0.0, *(span.bottom for span in layers + tests)])
    readings = read_water(log, deepest, warnings)
    water = choose_level(readings, log.root.place, warnings)
    if layers:
        warnings += _below_layers(layers[-1].bottom, tests, vs, samples)
    angle = _angle(log, warnings)
    return Borehole(
        name=name,
        version=log.version,
        elevation=number(log.heading("孔口標高").text),
        angle=angle,
        layers=tuple(layers),
        spt=tuple(tests),
        water=water,
        water_readings=tuple(readings),
        vs=tuple(vs),
        vp=tuple(vp),
        ages=tuple(ages),
        samples=tuple(samples),
        warnings=tuple(warnings),
        sha256=tuple(hashes),
    )


def _open(path: Path, root: str, warnings: list[Text]) -> Document:
    document = read_document(path, warnings)
    tag, wanted = document.root.tag, _KINDS[root]
    if tag != root:
        found = _KINDS.get(tag, Text(f"XML of another kind (<{tag}>)", f"別の種類の XML（<{tag}>）"))
        raise InputError(
            Text(
                f"this is {found.en}; give {wanted.en} here",
                f"これは{found.ja}です。ここには{wanted.ja}を指定してください",
            ),
            document.root.place,
        )
    if (number(document.version) or 0) > 4:
        raise InputError(
            Text(
                f"DTD_version {document.version} is later than 4.00, the last that can be read; "
                "export the file as 4.00, or update taishin",
                f"DTD_version {document.version} には未対応です（4.00 まで）。"
                "4.00 で出力するか、taishin を更新してください",
            ),
            document.root.place,
        )
    return document


def _uses_millimetres(log: Document, warnings: list[Text]) -> bool:
    if (version := number(log.version)) is not None:
        return version == 4
    millimetres = "工学的地質区分名現場土質名" in log.filled or "標準貫入試験_0_100貫入量" in log.filled
    unit = "mm" if millimetres else "cm"
    warnings.append(
        warning(
            log.root.place,
            f"the file states no DTD_version; its element names suggest penetration in {unit}",
            f"DTD_version の記載がありません。要素名から貫入量の単位を {unit} と判断しました",
        )
    )
    return millimetres


def _angle(log: Document, warnings: list[Text]) -> Fact | None:
    field = log.heading("掘進角度", "角度")
    angle = number(field.text)
    if angle == 0 or not field.text:
        return None
    if angle is None or abs(angle) > 180:
        en = f"the hole's angle, '{field.text}', cannot be read; the hole is taken as vertical"
        warnings.append(warning(field.place, en, f"掘進角度「{field.text}」を読めないため、鉛直孔としました"))
        return None
    en = f"the hole is logged as inclined {angle:g}° from the vertical; the log's depths are along the hole"
    ja = f"掘進角度が鉛直から {angle:g}° の斜め孔です。柱状図の深度は孔に沿った長さです"
    warnings.append(warning(field.place, en, ja))
    return Fact(abs(angle), field.place)


def _check_soil_tests(laboratory: Document, samples: list[Span], name: str, warnings: list[Text]) -> None:
    def letters(text: str) -> str:
        return re.sub(r"[\W_]", "", half_width(text)).lower()

    point = laboratory.heading("地点名")
    if name and point.text and letters(name) != letters(point.text):
        en = f"the soil tests are of '{point.text}', the log of '{name}'; check that they belong together"
        ja = f"土質試験の地点名「{point.text}」がボーリング名「{name}」と異なります。同じ孔か確認してください"
        warnings.append(warning(point.place, en, ja))
    if not any(sample.facts for sample in samples):
        en = "the soil test file gives no density, grading or plasticity"
        warnings.append(warning(laboratory.root.place, en, "湿潤密度、粒度、塑性指数の記録がありません"))


def _below_layers(bottom: float, tests: list[Span], vs: list[Span], samples: list[Span]) -> list[Text]:
    kinds = (
        (Text("penetration tests go", "標準貫入試験"), [test for test in tests if test.top > bottom]),
        (Text("the PS log goes", "PS 検層"), [span for span in vs if span.bottom > bottom]),
        (Text("samples go", "試料"), [sample for sample in samples if sample.middle >= bottom]),
    )
    return [
        warning(
            spans[0].place,
            f"the logged layers end at {bottom:g} m, but {kind.en} on to {max(s.bottom for s in spans):g} m",
            f"地層の記録は {bottom:g} m までですが、"
            f"{kind.ja}は {max(s.bottom for s in spans):g} m まであります",
        )
        for kind, spans in kinds
        if spans
    ]


def _values(span: Span, keys: Sequence[str]) -> dict[str, Any]:
    known = span.values()
    return {key: known.get(key) for key in keys}


def _row(span: Span, keys: Sequence[str]) -> dict[str, Any]:
    return {"top": span.top, "bottom": span.bottom, **_values(span, keys), "line": span.place.line}


def _guesses(name: str, spans: Sequence[Span]) -> dict[str, Text]:
    guesses = {}
    for index, span in enumerate(spans, 1):
        texts = {"thickness": span.assumption, **{key: fact.assumption for key, fact in span.facts.items()}}
        guesses.update({f"{name}[{index}].{key}": text for key, text in texts.items() if text})
    return guesses
