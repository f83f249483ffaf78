"""What is logged by depth apart from the layers: wave velocities and ages."""

from collections.abc import Sequence
from dataclasses import replace

from taishin.language import Text
from taishin.readers.borehole.records import Fact, Span, warning
from taishin.readers.borehole.soil_names import ages_in
from taishin.readers.borehole.xml_document import Document, Element

_WAVES = {"vs": ("S波試験", 10, 5000), "vp": ("P波試験", 10, 9000)}  # with the possible range, m/s
_FROM_NAME = Text("The age is read from the name of the stratum", "地質年代は地層名から判定した")
_AVERAGED = Text(
    "A velocity that changes within a layer is averaged by travel time",
    "層内で変わる弾性波速度は走時で平均した",
)


def read_velocities(document: Document, key: str, warnings: list[Text]) -> list[Span]:
    """In order and without overlaps. Where two records overlap, the upper one holds."""
    tag, least, most = _WAVES[key]
    spans: list[Span] = []
    for record in sorted(document.records(tag), key=lambda record: record.depth("上端深度") or 0):
        span, speed = _range(record, warnings), record.number("速度")
        if span is None:
            continue
        if speed is None or not least <= speed <= most:
            written = record.written("速度")
            en, ja = (
                f"is left out: '{written}' is not a velocity in m/s",
                f"は速度「{written}」が不正なため除きました",
            )
            warnings.append(_about(record, en, ja))
            continue
        top = max(span.top, spans[-1].bottom) if spans else span.top
        if top > span.top:
            en, ja = (
                f"overlaps another, which is used down to {top:g} m",
                f"は重複しており、{top:g} m までは先の記録を使いました",
            )
            warnings.append(_about(record, en, ja))
        if top < span.bottom:
            spans.append(Span(top, span.bottom, span.place, {key: Fact(speed, span.place)}))
    return spans


def read_ages(document: Document, warnings: list[Text]) -> list[Span]:
    """Ranges that may overlap; the first that holds a depth gives its age."""
    stated, strata = [], []
    for record in document.records("地質時代"):
        name = record.written("地質時代名", "時代名")
        codes = [code for tag in ("コード", "形成年代上限", "形成年代下限") if (code := record.written(tag))]
        ages = ages_in(name, "names") or {age for code in codes for age in ages_in(code, "codes")}
        if (name or codes) and (span := _range(record, warnings)):
            if len(ages) == 1:
                stated.append(replace(span, facts={"age": Fact(ages.pop(), span.place)}))
            else:
                word = name or codes[0]
                en, ja = (
                    f"is '{word}', which is neither alluvial nor diluvial",
                    f"「{word}」は沖積・洪積を判別できません",
                )
                warnings.append(_about(record, en, ja))
    for record in document.records("地層岩体区分", "地層区分"):
        ages = ages_in(record.written("地層岩体名", "地層名"), "strata")
        if len(ages) == 1 and (span := _range(record, warnings)):
            strata.append(replace(span, facts={"age": Fact(ages.pop(), span.place, _FROM_NAME)}))
    # The base of the alluvium (七号地層) is Pleistocene in age, so where the two disagree alluvial wins.
    return sorted(stated + strata, key=lambda span: span.facts["age"].value != "alluvial")


def with_age(layer: Span, ages: Sequence[Span]) -> Span:
    """The age at the middle of the layer, or failing that the one in its own name (沖積粘土, 関東ローム)."""
    age = next((span.facts["age"] for span in ages if span.holds(layer.middle)), None)
    if age is None and "name" in layer.facts and "fill" not in layer.facts:
        name = layer.facts["name"]
        named = ages_in(name.value, "strata")
        age = Fact(named.pop(), name.place, _FROM_NAME) if len(named) == 1 else None
    return replace(layer, facts={"age": age, **layer.facts}) if age else layer


def with_velocity(layer: Span, key: str, profile: Sequence[Span]) -> Span:
    """The velocity that keeps the travel time through the layer, if all of the layer was measured."""
    parts = [
        (span.overlap(layer), span.facts[key])
        for span in profile
        if span.top < layer.bottom and span.bottom > layer.top
    ]
    if not parts or sum(length for length, _ in parts) < layer.thickness - 1e-5:
        return layer
    fact = parts[0][1]
    if any(other.value != fact.value for _, other in parts):
        time = sum(length / other.value for length, other in parts)
        fact = Fact(layer.thickness / time, fact.place, _AVERAGED)
    return replace(layer, facts={key: fact, **layer.facts})


def _range(record: Element, warnings: list[Text]) -> Span | None:
    top, bottom = record.depth("上端深度"), record.depth("下端深度")
    if top is not None and bottom is not None and top < bottom:
        return Span(top, bottom, record.place)
    warnings.append(
        _about(record, "is left out, as that is not a range of depth", "は深度の範囲が不正なため除きました")
    )
    return None


def _about(record: Element, en: str, ja: str) -> Text:
    top, bottom = record.written("上端深度"), record.written("下端深度")
    return warning(
        record.place,
        f"{record.tag} from '{top}' to '{bottom}' m {en}",
        f"深度「{top}～{bottom}」m の {record.tag} {ja}",
    )
