"""Laboratory results, and the layers and tests that they describe."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from taishin.language import Text
from taishin.readers.borehole.records import GRADINGS, Fact, Span, warning
from taishin.readers.borehole.xml_document import Document, Element, number
from taishin.readers.spelling import half_width

GRAVITY = 9.8  # kN/m³ for each g/cm³

# Each quantity's tags, and the range outside which a figure is a slip.
_FIELDS = {
    "density": (("湿潤密度",), 0.8, 3.5),
    "gravel": (("礫分", "粒度_礫"), 0, 100),
    "sand": (("砂分", "粒度_砂"), 0, 100),
    "silt": (("シルト分", "粒度_シルト"), 0, 100),
    "clay": (("粘土分", "粒度_粘土"), 0, 100),
    "d50": (("D50",), 1e-6, 300),
    "d10": (("D10",), 1e-6, 300),
    "ip": (("塑性指数",), 0, 500),
    "liquid": (("液性限界",), 0, 2000),
    "plastic": (("塑性限界",), 0, 2000),
}
_LIMITS = ("ip", "liquid", "plastic")
_ROUNDING = 0.5  # %, by which fractions may miss 100

_WHOLE_LAYER = Text(
    "Samples stand for their whole layer (their mean; for Ip, the lowest)",
    "試料の試験値（複数あれば平均値、塑性指数は最小値）をその層全体の値とした",
)


def read_samples(document: Document, warnings: list[Text]) -> list[Span]:
    """From a soil test file, or from a version 1.10 log, which holds its own results."""
    samples = []
    for record in document.records("試験情報", "土質試験結果"):
        top, bottom = record.depth("上端深度"), record.depth("下端深度")
        if top is None or (bottom and bottom < top):
            name = record.written("試料番号")
            warnings.append(
                warning(
                    record.place,
                    f"the sample '{name}' is left out, as its depths are blank or out of order",
                    f"試料「{name}」は深度が空欄または上下逆のため除きました",
                )
            )
            continue
        facts = {key: Fact(value, record.place) for key, value in _results(record, warnings).items()}
        samples.append(Span(top, bottom or top, record.place, facts))
    return samples


def sampled_layer(layer: Span, samples: Sequence[Span]) -> Span:
    inside = [sample for sample in samples if layer.holds(sample.middle)]
    facts = {}
    for key in ("unit_weight", *GRADINGS):
        if found := [sample.facts[key] for sample in inside if key in sample.facts]:
            values = [fact.value for fact in found]
            facts[key] = Fact(
                round(min(values) if key == "ip" else fmean(values), 8), found[0].place, _WHOLE_LAYER
            )
    return replace(layer, facts={**facts, **layer.facts})


def sampled_test(test: Span, samples: Sequence[Span], layers: Sequence[Span]) -> Span:
    """A test that crosses a boundary takes only a sample from the layer that its middle is in."""
    layer = next((layer for layer in layers if layer.holds(test.middle)), None)
    near = [
        sample
        for sample in samples
        if (sample.overlap(test) or test.top <= sample.middle <= test.bottom)
        and (layer is None or layer.holds(sample.middle))
    ]
    near.sort(key=test.overlap)
    facts = {key: sample.facts[key] for sample in near for key in GRADINGS if key in sample.facts}
    return replace(test, facts={**test.facts, **facts})


def _results(record: Element, warnings: list[Text]) -> dict[str, float]:
    measured = {key: value for key in _FIELDS if (value := _measurement(record, key, warnings)) is not None}
    results: dict[str, float] = {key: measured[key] for key in ("d50", "d10") if key in measured}
    if "density" in measured:
        results["unit_weight"] = round(measured["density"] * GRAVITY, 6)
    if any(_non_plastic(record.written(*_FIELDS[key][0])) for key in _LIMITS):
        results["ip"] = 0.0
    elif "ip" in measured:
        results["ip"] = measured["ip"]
    elif measured.get("liquid", 0) >= measured.get("plastic", 0) > 0:
        results["ip"] = round(measured["liquid"] - measured["plastic"], 6)

    gravel, sand, silt, clay = (measured.get(key, 0.0) for key in ("gravel", "sand", "silt", "clay"))
    if gravel + sand + silt + clay == 0:
        return results
    # Silt and clay are often blank, or repeat their sum, so they only confirm that a blank fraction is zero.
    complete = any(abs(gravel + sand + fines - 100) <= _ROUNDING for fines in (silt + clay, silt, clay))
    if (complete or {"gravel", "sand"} <= measured.keys()) and gravel + sand <= 100 + _ROUNDING:
        results["fc"] = max(0.0, round(100 - gravel - sand, 6))
    else:
        warnings.append(
            warning(
                record.place,
                "the sample gives no fines content: its gravel and sand are blank or come to over 100%",
                "礫分・砂分が空欄、または合計が 100% を超えるため、この試料の細粒分含有率は使いません",
            )
        )
    return results


def _non_plastic(written: str) -> bool:
    return half_width(written).upper().replace(".", "").replace(" ", "") == "NP"


def _measurement(record: Element, key: str, warnings: list[Text]) -> float | None:
    tags, least, most = _FIELDS[key]
    written = record.written(*tags)
    value = number(written)
    if value is not None and least <= value <= most:
        return value
    if value not in (-1, 0) and half_width(written).strip("-*") and not _non_plastic(written):
        warnings.append(
            warning(
                record.place,
                f"the sample's {tags[0]}, '{written}', is not a possible value and is not used",
                f"試料の {tags[0]}「{written}」はあり得ない値のため使いません",
            )
        )
    return None
