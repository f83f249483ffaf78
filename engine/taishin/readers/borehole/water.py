"""One groundwater depth from the readings in a hole."""

import re
from dataclasses import dataclass

from taishin.errors import Place
from taishin.language import Text
from taishin.readers.borehole.records import Fact, tidy, warning
from taishin.readers.borehole.xml_document import Document, Element, number
from taishin.readers.spelling import half_width

_NONE = re.compile(r"-*|-?0*(99\.9+0*|9{3,}(\.[09]*)?)|-99(\.0*)?|.*(なし|無し|無|不明|ず)")
_RANGE = re.compile(r"([0-9.]+)[-~〜]([0-9.]+)")
_BELOW_GROUND = re.compile(r"G\.?L\.?-")

_ELEVATION = Text(
    "The water reading is deeper than the hole, and is taken as an elevation",
    "孔内水位が孔底より深いため、標高で記載されたものとして深度に換算した",
)
_SHALLOW_END = Text(
    "A water reading given as a range is taken at its shallow end", "範囲で記載された孔内水位は浅い側とした"
)
_SURFACE = Text(
    "The water readings are negative; the water table is taken at the ground surface",
    "孔内水位が負の値のため、地下水位を地表面とした",
)


@dataclass(frozen=True)
class Reading:
    written: str
    date: str
    remark: str
    place: Place
    depth: float | None  # None for "no water", and for what cannot be read
    assumption: Text | None = None


def read_water(document: Document, hole_depth: float, warnings: list[Text]) -> list[Reading]:
    elevation = number(document.heading("孔口標高").text)
    return [_reading(record, hole_depth, elevation, warnings) for record in document.records("孔内水位")]


def choose_level(readings: list[Reading], place: Place, warnings: list[Text]) -> Fact | None:
    """The shallowest of the most trustworthy readings, which is the safe side for liquefaction and uplift."""
    usable = [(reading.depth, reading) for reading in readings if reading.depth and reading.depth > 0]
    above = [reading for reading in readings if reading.depth and reading.depth < 0]
    if not usable and above:
        return Fact(0.0, above[0].place, _SURFACE)
    if not usable:
        warnings.append(
            warning(
                readings[0].place if readings else place,
                "the log gives no usable water level; give site.groundwater_depth",
                "使用できる孔内水位がありません。site.groundwater_depth を与えてください",
            )
        )
        return None
    depth, chosen = min(usable, key=lambda pair: (_distrust(pair[1]), pair[0]))
    depths = sorted({depth for depth, _ in usable})
    if len(depths) == 1:
        return Fact(depth, chosen.place, chosen.assumption)
    why = Text("the shallowest", "最も浅い値")
    if depth > depths[0] and _distrust(chosen) == 0:
        why = Text("the shallowest noted as a natural level", "無水掘りまたは自然水位で最も浅い値")
    elif depth > depths[0]:
        why = Text(
            "the shallowest not noted as confined water or drilling mud", "被圧水位と泥水位を除いて最も浅い値"
        )
    en = f"Of water readings from {depths[0]:g} to {depths[-1]:g} m, {depth:g} m is taken: {why.en}"
    ja = f"孔内水位 {depths[0]:g}～{depths[-1]:g} m のうち、{why.ja}の {depth:g} m を地下水位とした"
    if chosen.assumption:
        en, ja = f"{en}. {chosen.assumption.en}", f"{ja}。{chosen.assumption.ja}"
    return Fact(depth, chosen.place, Text(en, ja))


def _distrust(reading: Reading) -> int:
    if re.search("泥水|被圧", reading.remark):
        return 2
    return 0 if re.search("無水|自然水位", reading.remark) else 1


def _reading(record: Element, hole_depth: float, elevation: float | None, warnings: list[Text]) -> Reading:
    written, remark = record.written("孔内水位"), record.written("水位種別備考", "水位種別")
    date = record.written("測定年月日") or "-".join(
        filter(None, (record.written(f"測定{x}") for x in "年月日"))
    )
    text = _BELOW_GROUND.sub("", half_width(written).replace(" ", "")).removesuffix("m")
    if _NONE.fullmatch(text) or (re.search("水位(無|な)し", remark) and not number(text)):
        return Reading(written, date, remark, record.place, None)

    depth, assumption, problem = number(text), None, None
    if ends := _RANGE.fullmatch(text):
        depth = min((end for end in map(number, ends.groups()) if end is not None), default=None)
        assumption = _SHALLOW_END
    if depth is None:
        problem = Text("is not a number, and is not used", "は数値でないため使いません")
    elif depth == 0:
        problem = Text(
            "may mean water at the surface or no reading, and is not used",
            "は地表面の水位とも未測定とも読めるため使いません",
        )
    elif depth < 0:
        problem = Text(
            "is negative: either a head above the ground, or a depth written with a minus sign",
            "は負の値です。地表より高い水頭か、負号を付けた深度か確認してください",
        )
    elif 0 < hole_depth < depth:
        if elevation is not None and 0 < elevation - depth <= hole_depth and depth > hole_depth + 1:
            depth, assumption = tidy(elevation - depth), _ELEVATION
            problem = Text(
                f"is deeper than the hole; as an elevation it is {depth:g} m below the top of the hole",
                f"は孔底より深いため、標高とみなして深度 {depth:g} m としました",
            )
        else:
            depth, problem = (
                None,
                Text("is deeper than the hole, and is not used", "は孔底より深いため使いません"),
            )
    if problem:
        warnings.append(
            warning(
                record.place,
                f"the water level '{written}' {problem.en}",
                f"孔内水位「{written}」{problem.ja}",
            )
        )
    return Reading(written, date, remark, record.place, depth, assumption)
