"""What a project adds to a log, or corrects in it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.borehole.records import GRADINGS, Fact, Span, tidy, warning

_SEATING = 0.15  # m driven before the count starts, so "the test at 2 m" is the one logged at 2.15


@dataclass(frozen=True)
class Entry:
    """An item of one of the project's lists."""

    path: str
    place: Place
    facts: Mapping[str, Fact]

    def without(self, *keys: str) -> dict[str, Fact]:
        return {key: fact for key, fact in self.facts.items() if key not in keys}

    def error(self, en: str, ja: str) -> InputError:
        return InputError(Text(f"{self.path} {en}", f"{self.path} {ja}"), self.place, self.path)

    def number(self, key: str) -> float:
        if key not in self.facts:
            raise self.error(f"has no {key}; give it (m)", f"に {key} がありません。指定してください（m）")
        return float(self.facts[key].value)


def entries(site: Mapping[str, Any], key: str, prefix: str, places: Mapping[str, Place]) -> list[Entry]:
    found = []
    for index, item in enumerate(site.get(key, ()), 1):
        path = f"{prefix}.{key}[{index}]"
        place = places.get(path, Place())
        facts = {name: Fact(value, places.get(f"{path}.{name}", place)) for name, value in item.items()}
        found.append(Entry(path, place, facts))
    return found


def stacked(layers: Sequence[Span], below: Sequence[Entry], cosine: float) -> list[Span]:
    """The project's thicknesses are vertical, and spans are measured along the hole."""
    column = list(layers)
    for entry in below:
        top = column[-1].bottom if column else 0.0
        bottom = tidy(top + entry.number("thickness") / cosine)
        place = entry.facts["thickness"].place
        column.append(Span(top, bottom, place, entry.without("thickness")))
    return column


def split(layers: Sequence[Span], depths: Iterable[float]) -> list[Span]:
    cuts = sorted(set(depths))
    return [
        replace(layer, top=top, bottom=bottom)
        for layer in layers
        for top, bottom in pairwise(
            [layer.top, *(z for z in cuts if layer.top < z < layer.bottom), layer.bottom]
        )
    ]


def correction_ranges(corrections: Sequence[Entry], end: float, warnings: list[Text]) -> list[Span]:
    ranges = []
    for entry in corrections:
        top, bottom = tidy(entry.number("from")), tidy(entry.number("to"))
        facts = entry.without("from", "to")
        if bottom <= top:
            raise entry.error(
                f"runs from {top:g} to {bottom:g} m; `to` must be deeper than `from`",
                f"の範囲が {top:g}～{bottom:g} m です。to は from より深くしてください",
            )
        if not facts:
            raise entry.error(
                "changes nothing; add a key such as soil or age",
                "に修正内容がありません。soil や age などを加えてください",
            )
        if top >= end:
            raise entry.error(
                f"starts at {top:g} m, but the layers end at {end:g} m; add layers in site.deeper_layers",
                f"は {top:g} m からですが、地層は {end:g} m までです。site.deeper_layers で追加してください",
            )
        if bottom > end:
            en = f"{entry.path} runs to {bottom:g} m, and applies only to {end:g} m, where the layers end"
            ja = f"{entry.path} は {bottom:g} m までですが、地層の下端 {end:g} m まで適用しました"
            warnings.append(warning(entry.place, en, ja))
        ranges.append(Span(top, bottom, entry.place, facts))
    return ranges


def corrected_layer(layer: Span, ranges: Sequence[Span]) -> Span:
    """Where corrections overlap, the later one wins."""
    facts = {key: fact for span in ranges if span.holds(layer.middle) for key, fact in span.facts.items()}
    return replace(layer, facts={**layer.facts, **facts})


def without_overridden_samples(test: Span, ranges: Sequence[Span]) -> Span:
    """The test then takes the corrected value from its layer."""
    overridden = {key for span in ranges if span.holds(test.middle) for key in span.facts if key in GRADINGS}
    return replace(test, facts={key: fact for key, fact in test.facts.items() if key not in overridden})


def corrected_tests(tests: Sequence[Span], corrections: Sequence[Entry], warnings: list[Text]) -> list[Span]:
    result = list(tests)
    for entry in corrections:
        depth, facts = entry.number("depth"), entry.without("depth", "discard")
        discard = "discard" in entry.facts and entry.facts["discard"].value
        if discard and facts:
            raise entry.error(
                "both discards the test and gives it values; keep one of the two",
                "に除外と値の両方があります。どちらか一方にしてください",
            )
        near = [test for test in result if tidy(test.top - _SEATING) <= depth <= test.bottom]
        if near:
            top = min(near, key=lambda test: (test.top != depth, abs(test.middle - depth))).top
            changed = [replace(test, facts={**test.facts, **facts}) for test in result if test.top == top]
            result = [test for test in result if test.top != top] + ([] if discard else changed)
            if discard:
                en, ja = (
                    f"the test at {top:g} m is left out by {entry.path}",
                    f"{entry.path} により深度 {top:g} m の試験を除きました",
                )
                warnings.append(warning(entry.place, en, ja))
        elif "n" in facts:
            result.append(Span(depth, depth, entry.place, facts))
            en = f"the log has no usable test at {depth:g} m, so {entry.path} adds one"
            warnings.append(
                warning(
                    entry.place,
                    en,
                    f"深度 {depth:g} m に試験がないため、{entry.path} を試験として追加しました",
                )
            )
        else:
            raise entry.error(
                f"finds no test at {depth:g} m; give a depth that taishin borehole lists, or n to add one",
                f"の深度 {depth:g} m に試験がありません。"
                "taishin borehole が示す深度を指定するか、n を与えて追加してください",
            )
    return result
