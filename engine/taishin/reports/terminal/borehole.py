"""`taishin borehole`: a log as it was read."""

from taishin.reports.terminal.notes import write_assumptions, write_warnings
from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import column
from taishin.reports.wording.page import Json

_TERMS = {
    "clay": "粘性土",
    "sand": "砂質土",
    "gravel": "礫質土",
    "rock": "岩盤",
    "alluvial": "沖積層",
    "diluvial": "洪積層",
}
_HEADERS = {
    "top": ("Top (m)", "上端 (m)"),
    "bottom": ("Bottom (m)", "下端 (m)"),
    "name": ("Logged as", "土質名"),
    "soil": ("Soil", "土質区分"),
    "age": ("Age", "地質年代"),
    "depth": ("Depth (m)", "深度 (m)"),
    "blows": ("Blows", "打撃回数"),
    "penetration": ("Penetration (cm)", "貫入量 (cm)"),
    "n": ("N", "N値"),
    "vs": ("Vs (m/s)", "Vs (m/s)"),
    "vp": ("Vp (m/s)", "Vp (m/s)"),
    "unit_weight": ("Unit weight (kN/m3)", "単位体積重量 (kN/m3)"),
    "fc": ("FC (%)", "FC (%)"),
    "ip": ("Ip", "Ip"),
    "d50": ("D50 (mm)", "D50 (mm)"),
    "d10": ("D10 (mm)", "D10 (mm)"),
    "written": ("Logged as", "記載"),
    "date": ("Date", "測定日"),
    "remark": ("Remark", "備考"),
}
_GRADING = ("fc", "ip", "d50", "d10")
_TABLES = {
    "layers": (("Layers", "地層"), ("top", "bottom", "name", "soil", "age", "vs", "unit_weight", *_GRADING)),
    "spt": (
        ("Standard penetration tests", "標準貫入試験"),
        ("depth", "blows", "penetration", "n", *_GRADING, "remark"),
    ),
    "water_readings": (("Water readings", "孔内水位"), ("depth", "written", "date", "remark")),
    "vs": (("PS log: S wave", "PS検層（S波）"), ("top", "bottom", "vs")),
    "vp": (("PS log: P wave", "PS検層（P波）"), ("top", "bottom", "vp")),
    "samples": (("Samples", "土質試験の試料"), ("top", "bottom", "unit_weight", *_GRADING)),
}


def write_borehole(page: TextPage, log: Json) -> None:
    page.terms = {word: {"en": word, "ja": ja} for word, ja in _TERMS.items()}
    page.text(f"{page.say('Borehole', 'ボーリング')} {log['name'] or ''}", style="bold")
    facts = [
        (page.say("Format version", "DTD バージョン"), log["version"], None),
        (page.say("Elevation", "孔口標高"), log["elevation"], "m"),
        (page.say("Angle from the vertical", "鉛直からの角度"), log["angle"], "deg"),
        (page.say("Groundwater depth", "地下水位"), log["groundwater_depth"], "m"),
    ]
    unknown = page.say("unknown", "不明")
    page.table(
        [[name, unknown if v is None else phrases.value_of(page, v, unit, 6)] for name, v, unit in facts]
    )
    for key, (title, keys) in _TABLES.items():
        if log[key] or key in ("layers", "spt"):
            page.heading(page.say(*title) + phrases.aside(page, str(len(log[key]))))
            _table(page, log[key], keys)
    warnings = zip(log["warnings"], log["warnings_ja"], strict=True)
    write_warnings(page, [{"en": en, "ja": ja} for en, ja in warnings])
    write_assumptions(page, log["assumptions"], "paths")


def _table(page: TextPage, rows: list[Json], keys: tuple[str, ...]) -> None:
    columns, right = [[str(number) for number in range(1, len(rows) + 1)]], {0}
    for key in keys:
        values = [row.get(key) for row in rows]
        numbers = column(values)
        right |= {len(columns)} if any(numbers) else set()
        columns.append(
            [n or (phrases.value_of(page, v) if v else "") for n, v in zip(numbers, values, strict=True)]
        )
    headers = ["#", *(page.say(*_HEADERS[key]) for key in keys)]
    page.table(list(zip(*columns, strict=True)), headers, right, keys=2)
