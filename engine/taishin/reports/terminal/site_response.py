"""`taishin site-response`."""

from itertools import zip_longest
from typing import Any

from taishin.language import Text
from taishin.readers.records.record import SYNTHETIC
from taishin.reports.terminal.notes import write_assumptions, write_warnings
from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import column, number
from taishin.reports.wording.page import Json

NOT_CONVERGED = Text(
    "NOT CONVERGED: there is no result, and no profile, motion or plot is written.",
    "未収束: 結果は得られていません。深度分布、波形、図は出力しません。",
)
_MODELS = {
    "hardin_drnevich": Text("Hardin-Drnevich", "H-Dモデル"),
    "ramberg_osgood": Text("Ramberg-Osgood", "修正R-Oモデル"),
}
_MOST_ROWS = 45


def write_site_response(page: TextPage, result: Json) -> None:
    names = filter(None, (result["name"], result["boring"]))
    title = phrases.METHOD_NAMES[result["method"]][page.language]
    page.text(title + phrases.aside(page, phrases.listed(page, names)), style="bold")
    if result["record"]["synthetic"]:
        page.text(page.say(f"The input is a {SYNTHETIC.en}.", f"入力: {SYNTHETIC.ja}"), 2, "yellow")
    if result["converged"]:
        _findings(page, result)
    else:
        _unsettled(page, result)
    _borings(page, result["borings"])
    write_warnings(page, result["warnings"])
    _conditions(page, result)
    write_assumptions(page, result["assumptions"])
    for key, heading in (
        ("unverified", page.say("Unverified values", "未確認の値")),
        ("overrides", page.say("Values supplied by the project", "指定値")),
    ):
        if result[key]:
            page.heading(heading + phrases.aside(page, str(len(result[key]))))
        for rule in result[key]:
            page.item("-", page.of(rule["title"]) + phrases.aside(page, rule["id"]))
    if result["converged"]:
        _profiles(page, result["profiles"])


def _findings(page: TextPage, result: Json) -> None:
    strain = _percent(result["peak_strain"])
    if sublayers := result["profiles"]["sublayers"]:
        worst = max(sublayers, key=lambda sublayer: sublayer["peak_strain"])
        strain += phrases.aside(page, f"{number(worst['top'])} - {number(worst['bottom'])} m")
    rows = [
        (page.say("Surface peak", "地表面最大加速度"), _gal(result["surface_peak"])),
        (page.say("Peak at the base, 2E", "基盤の最大加速度（2E）"), _gal(result["base_outcrop_peak"])),
        (page.say("Peak at the base, E+F", "基盤の最大加速度（E+F）"), _gal(result["base_within_peak"])),
        (page.say("Peak strain", "最大せん断ひずみ"), strain),
        (page.say("Ground period TG", "地盤固有周期 TG"), f"{number(result['ground_period'], 3)} s"),
        (
            page.say("In the earthquake, TG'", "地震時の地盤固有周期 TG'"),
            f"{number(result['shaken_period'], 3)} s",
        ),
    ]
    if result["output"]["depth"]:
        label = page.say("Peak of the output", "出力波形の最大加速度")
        rows.append(
            (label, _gal(result["output"]["peak"]) + phrases.aside(page, _point(page, result["output"])))
        )
    if result["iterations"]:
        rows.append((page.say("Iterations to converge", "収束までの反復回数"), str(result["iterations"])))
    page.table(rows)


def _unsettled(page: TextPage, result: Json) -> None:
    page.text(NOT_CONVERGED[page.language], 2, "bold red")
    count, strain = result["iterations"], _percent(result["last_iteration"]["peak_strain"])
    cure = page.say("Use --method nonlinear.", "--method nonlinear を用いてください。")
    if "cutoff" in result["settings"]:
        cure = page.say(
            "Check the layers, or lower deconvolution_cutoff under overrides.",
            "地層を確認するか、overrides で deconvolution_cutoff を下げてください。",
        )
    elif result["method"] == "nonlinear":
        cure = page.say("Give the input as 2E at the base.", "基盤の 2E 波を入力してください。")
    stopped = page.say(
        f"It stopped after {count} iterations, with strain at {strain}. ",
        f"反復 {count} 回、ひずみ {strain} の時点で打ち切りました。",
    )
    page.text(stopped + cure, 2)


def _borings(page: TextPage, borings: list[Json]) -> None:
    rows = [
        [boring["name"] + phrases.aside(page, page.say("shown", "表示中") * boring["governs"])]
        + (
            [
                _gal(boring["surface_peak"]),
                _percent(boring["peak_strain"]),
                f"{boring['shaken_period']:.3f} s",
            ]
            if boring["converged"]
            else [page.say("not converged", "未収束"), "", ""]
        )
        for boring in borings
    ]
    headers = [
        ("Boring", "孔名"),
        ("Surface peak", "地表面最大加速度"),
        ("Peak strain", "最大ひずみ"),
        ("TG'", "TG'"),
    ]
    page.blank()
    page.table(rows, [page.say(*header) for header in headers], range(1, 4))


def _conditions(page: TextPage, result: Json) -> None:
    record, settings, base = result["record"], result["settings"], result["column"]["base"]
    page.heading(page.say("Conditions", "解析条件"))
    wave = [record["name"], record["component"], _gal(record["peak"]), _point(page, result["input"])]
    half_space = f"Vs {number(base['vs'])} m/s, {number(base['unit_weight'])} kN/m3"
    if result["method"] != "nonlinear":
        half_space += f", h = {number(base['damping'])}"
    rows = [
        (page.say("Input", "入力波形"), phrases.listed(page, filter(None, wave))),
        (page.say("Half-space", "半無限基盤"), half_space),
        (page.say("Soil model", "土のモデル"), _MODELS[settings["soil_model"]][page.language]),
        (page.say("Effective strain ratio", "有効ひずみ係数"), number(settings["strain_ratio"])),
    ]
    if settings["rayleigh_frequencies"]:
        frequencies = ", ".join(f"{number(hertz)} Hz" for hertz in settings["rayleigh_frequencies"])
        rows.append((page.say("Rayleigh damping at", "レーリー減衰の振動数"), frequencies))
    if "cutoff" in settings:
        rows.append(
            (page.say("Carried down up to", "引き戻しの上限振動数"), f"{number(settings['cutoff'])} Hz")
        )
    page.table(rows)
    layers = result["column"]["layers"]
    columns = {
        page.say("Bottom (m)", "下端 (m)"): "bottom",
        page.say("Sublayers", "分割数"): "sublayers",
        "Vs (m/s)": "vs",
        page.say("Unit weight (kN/m3)", "単位体積重量 (kN/m3)"): "unit_weight",
        page.say("Reference strain", "基準ひずみ"): "reference_strain",
        "hmax": "max_damping",
        "hmin": "min_damping",
    }
    table = {header: [layer[key] for layer in layers] for header, key in columns.items()}
    _table(page, table)
    if tested := [layer["key"] for layer in layers if layer["points"]]:
        which = phrases.ranges(tested)
        en = f"Rows {which} have a laboratory table. Their parameters are the fit for nonlinear analysis."
        ja = f"{which} 行目は試験結果による。表の定数は、逐次非線形解析用にフィッティングした値。"
        page.text(page.say(en, ja), 2, "dim")


def _profiles(page: TextPage, profiles: Json) -> None:
    page.heading(page.say("Peaks by depth", "最大値の深度分布"))
    pairs = list(zip_longest(profiles["nodes"], profiles["sublayers"]))
    table = {
        page.say("Depth (m)", "深度 (m)"): [node["depth"] for node, _ in pairs],
        page.say("Acceleration (gal)", "加速度 (gal)"): [node["acceleration"] for node, _ in pairs],
        page.say("Displacement (cm)", "相対変位 (cm)"): [
            round(100 * node["displacement"], 2) for node, _ in pairs
        ],
        page.say("Stress (kN/m2)", "せん断応力 (kN/m2)"): [round(node["stress"], 1) for node, _ in pairs],
        page.say("Strain (%)", "ひずみ (%)"): [
            below and round(100 * below["peak_strain"], 4) for _, below in pairs
        ],
        page.say("Vs (m/s)", "収束 Vs (m/s)"): [below and below["vs"] for _, below in pairs],
        page.say("Damping", "減衰定数"): [below and round(below["damping"], 3) for _, below in pairs],
    }
    _table(page, table)
    en = "Displacement is from bedrock. Strain, Vs and damping are those of the sublayer below each depth."
    page.text(
        page.say(en, "変位は基盤面に対する値。ひずみ、Vs、減衰定数は各深度の直下の分割層の値。"), 2, "dim"
    )


def _table(page: TextPage, table: dict[str, list[Any]]) -> None:
    cells = [[text or "" for text in column(values)] for values in table.values()]
    rows = list(zip(*cells, strict=True))
    every = 1 if page.everything else -(-len(rows) // _MOST_ROWS)
    page.blank()
    page.table(rows[: -1 : every or 1] + rows[-1:], list(table), range(len(table)))
    if every > 1:
        en = f"One row in {every} is shown; --all shows every one."
        page.text(page.say(en, f"{every} 行ごとに表示（--all ですべて表示）。"), 2, "dim")


def _point(page: TextPage, point: Json) -> str:
    depth = number(point["depth"])
    return page.say(f"{point['wave']} at {depth} m", f"深度 {depth} m の {point['wave']} 波")


def _gal(value: float) -> str:
    return f"{value:.1f} gal"


def _percent(strain: float) -> str:
    return f"{number(100 * strain, 3)}%"
