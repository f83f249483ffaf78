"""A project's site from a log: vertical depths, layers cut where the ground changes, and corrections."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path
from types import MappingProxyType
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.borehole import corrections
from taishin.readers.borehole.log import Borehole, read_borehole
from taishin.readers.borehole.records import GRADINGS, Fact, Span, tidy, warning
from taishin.readers.borehole.samples import sampled_layer, sampled_test

MAX_ANGLE = 60.0  # degrees from the vertical; a flatter hole does not describe a soil column
_OVERRUN = 0.5  # m; the last test is driven from the bottom of the hole, and so passes the last layer

_MIDDLE = Text("A test stands for the middle of its penetration", "標準貫入試験の深度は貫入区間の中央とした")
_EXTENDED = Text(
    "The last layer is extended to the end of the measurements", "最下層は試験・検層の下端まで続くものとした"
)


@dataclass(frozen=True)
class ResolvedSite:
    """Paths are dotted and count list items from 1: `site.layers[3].soil`."""

    site: dict[str, Any]
    assumptions: dict[str, Text] = field(default_factory=dict)
    origins: dict[str, Place] = field(default_factory=dict)
    warnings: tuple[Text, ...] = ()
    files: dict[str, str] = field(default_factory=dict)  # SHA-256 by path, relative to the project's folder


def site_from_borehole(
    site: dict[str, Any],
    folder: Path,
    prefix: str = "site",
    places: Mapping[str, Place] = MappingProxyType({}),
) -> ResolvedSite:
    """Fill in `layers`, `spt` and `groundwater_depth` of a valid site. What the project gives wins."""
    names = [str(site[key]).replace("\\", "/") for key in ("borehole", "soil_tests") if key in site]
    try:
        log = read_borehole(*(folder / name for name in names))
    except InputError as error:
        if error.place.line:
            raise
        # With no line of its own to point at, as for a file that is not there, point at what names it.
        field = f"{prefix}.{'borehole' if error.place.file == str(folder / names[0]) else 'soil_tests'}"
        raise InputError(error.text.after(error.place).after(field), places.get(field), field) from None
    warnings = list(log.warnings)
    cosine, tilt = _inclination(log, site.get("borehole_angle"), prefix)
    given = {
        key: corrections.entries(site, key, prefix, places)
        for key in ("layers", "spt", "deeper_layers", "corrections", "spt_corrections")
    }
    for key in ("layers", "spt"):
        if given[key] and getattr(log, key):
            en, ja = (
                f"{prefix}.{key} is used in place of the log's",
                f"柱状図の記録に代えて {prefix}.{key} を使いました",
            )
            warnings.append(warning(given[key][0].place, en, ja))

    layers = corrections.stacked(
        () if given["layers"] else log.layers, given["layers"] + given["deeper_layers"], cosine
    )
    tests = [_given_test(entry, cosine) for entry in given["spt"]] or [
        replace(sampled_test(test, log.samples, layers), assumption=_MIDDLE) for test in log.spt
    ]
    # Found twice: corrections to tests decide how deep the layers must go, but must outrank those by depth.
    kept = corrections.corrected_tests(tests, given["spt_corrections"], [])
    layers = _reaching(layers, kept, log.vs, warnings)
    ranges = corrections.correction_ranges(
        given["corrections"], layers[-1].bottom if layers else 0.0, warnings
    )
    tests = [corrections.without_overridden_samples(test, ranges) for test in tests]
    tests = _one_to_a_depth(corrections.corrected_tests(tests, given["spt_corrections"], warnings), warnings)

    cuts = [
        *_steps(log.vs),
        *_steps(log.ages),
        *(depth for span in ranges for depth in (span.top, span.bottom)),
    ]
    layers = corrections.split([sampled_layer(layer, log.samples) for layer in layers], cuts)
    layers = [corrections.corrected_layer(log.described(layer), ranges) for layer in layers]

    resolved = ResolvedSite(
        dict(site), warnings=tuple(warnings), files=dict(zip(names, log.sha256, strict=True))
    )
    _put_rows(resolved, prefix, "layers", [_layer_row(layer, cosine, tilt) for layer in layers])
    _put_rows(resolved, prefix, "spt", [_test_row(test, cosine, tilt) for test in tests])
    if "groundwater_depth" not in site and log.water:
        level = Fact(tidy(log.water.value * cosine), log.water.place, _both(log.water.assumption, tilt))
        _put(resolved, resolved.site, prefix, {"groundwater_depth": level})
    return resolved


def _inclination(log: Borehole, stated: float | None, prefix: str) -> tuple[float, Text | None]:
    """The factor from depth along the hole to vertical depth, and the guess behind it."""
    if stated is not None or log.angle is None:
        return math.cos(math.radians(stated or 0)), None
    angle = log.angle.value
    if angle <= MAX_ANGLE:
        return math.cos(math.radians(angle)), Text(
            f"Depths along the inclined hole are made vertical with cos {angle:g}°",
            f"斜め孔の深度は cos {angle:g}° を乗じて鉛直深度とした",
        )
    if angle in (90, 180) and log.spt:
        # A drop hammer cannot work level or upward, so the angle was measured from another axis.
        return 1.0, Text(
            f"The hole is logged at {angle:g}° but has penetration tests, and is taken as vertical",
            f"掘進角度は {angle:g}° と記載されているが、標準貫入試験があるため鉛直孔とした",
        )
    raise InputError(
        Text(
            f"a hole {angle:g}° from the vertical does not describe a soil column; "
            f"if that angle is wrong, give {prefix}.borehole_angle",
            f"鉛直から {angle:g}° の孔は地層構成に使えません。"
            f"角度が誤りであれば {prefix}.borehole_angle を与えてください",
        ),
        log.angle.place,
        f"{prefix}.borehole",
    )


def _given_test(entry: corrections.Entry, cosine: float) -> Span:
    depth = tidy(entry.number("depth") / cosine)
    return Span(depth, depth, entry.place, entry.without("depth"))


def _reaching(
    layers: list[Span], tests: Sequence[Span], vs: Sequence[Span], warnings: list[Text]
) -> list[Span]:
    """Layers that go deep enough to hold every test and the whole PS log."""
    end = layers[-1].bottom if layers else 0.0
    below = [test for test in tests if test.middle > end] + [span for span in vs if span.bottom > end]
    if not below:
        return layers
    bottom = max(span.bottom for span in below)
    if layers and tidy(bottom - end) <= _OVERRUN:
        return [
            *layers[:-1],
            replace(layers[-1], bottom=bottom, assumption=_both(layers[-1].assumption, _EXTENDED)),
        ]
    warnings.append(
        warning(
            below[0].place,
            f"the measurements from {end:g} to {bottom:g} m are kept in a layer of unknown soil; "
            "describe it in site.deeper_layers or site.corrections",
            f"深度 {end:g}～{bottom:g} m の試験・検層は土質不明の層として残しました。"
            "site.deeper_layers または site.corrections で土質を与えてください",
        )
    )
    return [*layers, Span(end, bottom, below[0].place)]


def _one_to_a_depth(tests: Sequence[Span], warnings: list[Text]) -> list[Span]:
    kept = []
    for depth, group in groupby(sorted(tests, key=lambda test: test.top), key=lambda test: test.top):
        lowest, *others = sorted(group, key=lambda test: test.values().get("n", math.inf))
        if others:
            en = f"of the {len(others) + 1} tests at {depth:g} m, the one with the lowest N is used"
            ja = f"深度 {depth:g} m の {len(others) + 1} 件の試験のうち、N 値が最小のものを使いました"
            warnings.append(warning(others[0].place, en, ja))
        kept.append(lowest)
    return sorted(kept, key=lambda test: test.middle)


def _steps(profile: Sequence[Span]) -> list[float]:
    """The depths at which a profile starts, changes or ends."""

    def at(depth: float) -> dict[str, Any]:
        return next((span.values() for span in profile if span.holds(depth)), {})

    edges = {depth for span in profile for depth in (span.top, span.bottom)}
    return [depth for depth in edges if at(depth - 1e-4) != at(depth)]


def _both(first: Text | None, second: Text | None) -> Text | None:
    return (
        Text(f"{first.en}. {second.en}", f"{first.ja}。{second.ja}") if first and second else first or second
    )


def _layer_row(layer: Span, cosine: float, tilt: Text | None) -> dict[str, Fact]:
    thickness = tidy(tidy(layer.bottom * cosine) - tidy(layer.top * cosine))
    return {"thickness": Fact(thickness, layer.place, _both(layer.assumption, tilt)), **layer.facts}


def _test_row(test: Span, cosine: float, tilt: Text | None) -> dict[str, Fact]:
    facts = {key: test.facts[key] for key in ("n", *GRADINGS) if key in test.facts}
    return {"depth": Fact(tidy(test.middle * cosine), test.place, _both(test.assumption, tilt)), **facts}


def _put_rows(resolved: ResolvedSite, prefix: str, key: str, rows: Sequence[Mapping[str, Fact]]) -> None:
    if rows:
        resolved.site[key] = [{} for _ in rows]
    for index, row in enumerate(rows):
        path = f"{prefix}.{key}[{index + 1}]"
        resolved.origins[path] = next(iter(row.values())).place
        _put(resolved, resolved.site[key][index], path, row)


def _put(resolved: ResolvedSite, block: dict[str, Any], path: str, facts: Mapping[str, Fact]) -> None:
    for key, fact in facts.items():
        block[key] = fact.value
        resolved.origins[f"{path}.{key}"] = fact.place
        if fact.assumption:
            resolved.assumptions[f"{path}.{key}"] = fact.assumption
