"""The logged layers. Files mix the element names of the versions, so each is accepted in any."""

from taishin.language import Text
from taishin.readers.borehole.records import Fact, Span, warning
from taishin.readers.borehole.soil_names import classify
from taishin.readers.borehole.xml_document import DAMAGED, Document, Element

_RECORDS = ("工学的地質区分名現場土質名", "岩石土区分", "土質岩種区分", "地質区分")
_NAMES = (
    ("工学的地質区分名現場土質名", "岩石土名", "土質岩種区分1", "地質名称1"),
    ("土質岩種区分2", "地質名称2"),
)
_SYMBOLS = (("工学的地質区分名現場土質名記号", "岩石土記号", "土質岩種記号1"), ("土質岩種記号2",))
_BOTTOM = ("下端深度", "深度")

_SOILS = {"clay": "粘性土", "sand": "砂質土", "gravel": "礫質土", "rock": "岩盤"}
_BASES = {
    "noun": Text("The soil class is read from the logged soil name", "土質区分は柱状図の土質名から判定した"),
    "symbol": Text("The soil class is read from the logged symbol", "土質区分は柱状図の土質記号から判定した"),
    "alternating": Text(
        "Mixed beds are taken as sand if they include it, and otherwise as gravel",
        "互層や漸移する層は、砂を含めば砂質土、含まなければ礫質土とした",
    ),
}
_WIDENED = Text(
    "The layer also covers a record whose depth could not be used",
    "深度を使えない記録の区間は直下の層に含めた",
)


def read_layers(document: Document, warnings: list[Text]) -> list[Span]:
    records = next((found for tag in _RECORDS if (found := document.records(tag))), [])
    bottoms = [record.depth(*_BOTTOM) for record in records]
    layers: list[Span] = []
    top, widened = 0.0, False
    for index, (record, bottom) in enumerate(zip(records, bottoms, strict=True)):
        if bottom is None or bottom <= top or _is_spike(top, bottom, bottoms[index + 1 : index + 3]):
            name, written = "・".join(_fields(record, _NAMES)), record.written(*_BOTTOM)
            warnings.append(
                warning(
                    record.place,
                    f"the layer '{name}' is left out: its bottom, '{written}', is not a depth in order "
                    f"below {top:g} m",
                    f"地層「{name}」は、下端深度「{written}」が {top:g} m に続く深度でないため除きました",
                )
            )
            widened = widened or (bottom != top and bool(name))
            continue
        facts = _describe(record, top, bottom, warnings)
        layers.append(Span(top, bottom, record.place, facts, _WIDENED if widened else None))
        top, widened = bottom, False
    for other in document.records(*_RECORDS)[len(records) :][:1]:
        warnings.append(
            warning(
                other.place,
                f"a second list of layers ({other.tag}) is not used; {records[0].tag} is",
                f"地層の記録が 2 種類あります。{other.tag} は使わず、{records[0].tag} を使いました",
            )
        )
    if not layers:
        warnings.append(
            warning(
                document.root.place,
                "the log has no layers; give them in site.deeper_layers",
                "地層の記録がありません。site.deeper_layers で与えてください",
            )
        )
    return layers


def _is_spike(top: float, bottom: float, following: list[float | None]) -> bool:
    """One slip such as 25.0 for 2.50 must not swallow all the layers after it."""
    return len(following) == 2 and all(depth is not None and top < depth < bottom for depth in following)


def _fields(record: Element, fields: tuple[tuple[str, ...], ...]) -> list[str]:
    return list(dict.fromkeys(text for names in fields if (text := record.written(*names))))


def _describe(record: Element, top: float, bottom: float, warnings: list[Text]) -> dict[str, Fact]:
    names = _fields(record, _NAMES)
    name = "・".join(names)
    found = classify([] if DAMAGED in name else names, _fields(record, _SYMBOLS))
    facts = {"name": Fact(name, record.place)} if name else {}
    if found.fill:
        facts["fill"] = Fact(True, record.place)
    if found.soil:
        assumption = _BASES.get(found.basis) or Text(
            f"'{name}' does not say what the soil is made of; it is taken as {found.soil}",
            f"「{name}」は土質を特定できない名称のため、{_SOILS[found.soil]}とした",
        )
        facts["soil"] = Fact(found.soil, record.place, assumption)
    else:
        cause = Text(f"the name '{name}' is not known", f"土質名「{name}」を分類できません")
        cause = cause if name else Text("the name is blank", "土質名が空欄です")
        warnings.append(
            warning(
                record.place,
                f"the layer from {top:g} to {bottom:g} m has no soil class, as {cause.en}; "
                "give its soil in site.corrections",
                f"深度 {top:g}～{bottom:g} m の{cause.ja}。site.corrections で soil を与えてください",
            )
        )
    return facts
