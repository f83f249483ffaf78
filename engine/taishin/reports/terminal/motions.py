"""`taishin spectrum` and `taishin fit`."""

from taishin.readers.records.record import SYNTHETIC
from taishin.reports.terminal.notes import write_warnings
from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import column, number
from taishin.reports.wording.page import Json

_MOST_ROWS = 40


def write_spectrum(page: TextPage, result: Json) -> None:
    record, periods = result["record"], result["periods"]
    page.text(f"{page.say('Response spectrum of', '応答スペクトル')} {record['name']}", style="bold")
    if record["synthetic"]:
        page.text(page.say(f"This is a {SYNTHETIC.en}.", SYNTHETIC.ja), 2, "yellow")
    facts = [(page.say("Component", "成分"), record["component"])] if record["component"] else []
    facts += [(page.say("Unit in the file", "ファイルの単位"), phrases.unit_of(record["unit"]))]
    facts += _facts(page, record, result["damping"])
    for key, name, unit in (("sa", "Sa", "gal"), ("sv", "Sv", "cm/s"), ("sd", "Sd", "cm")):
        value, period = max(zip(result[key], periods, strict=True))
        at = page.say(f" at {number(period)} s", f"（周期 {number(period)} s）")
        facts.append((page.say(f"Largest {name}", f"{name} の最大値"), f"{number(value)} {unit}{at}"))
    page.table(facts)
    headers = [
        page.say("Absolute Sa (gal)", "絶対加速度 Sa (gal)"),
        page.say("Relative Sv (cm/s)", "相対速度 Sv (cm/s)"),
        page.say("Relative Sd (cm)", "相対変位 Sd (cm)"),
    ]
    _table(page, periods, [result["sa"], result["sv"], result["sd"]], headers, 4)
    write_warnings(page, record["warnings"])


def write_fit(page: TextPage, result: Json) -> None:
    periods, record = result["periods"], result["record"]
    ratios = [sa / target for sa, target in zip(result["sa"], result["target"], strict=True)]
    worst = max(zip(ratios, periods, strict=True), key=lambda pair: abs(pair[0] - 1))[1]
    span, limit = f"{periods[0]:g} - {periods[-1]:g} s", f"{result['tolerance']:.0%}"
    if result["converged"]:
        verdict = page.say(f"Fitted within {limit} over {span}", f"周期 {span} で誤差 {limit} 以内に適合")
    else:
        verdict = page.say(
            f"NOT CONVERGED: not within {limit} over {span}. Try another seed or record, a longer motion, "
            "or a narrower range.",
            f"未収束: 周期 {span} で誤差が {limit} を超えています。"
            "乱数の種や初期波形、継続時間、周期の範囲を見直してください。",
        )
    page.text(verdict, style="bold green" if result["converged"] else "bold red")
    page.text(page.say(f"This is a {SYNTHETIC.en}.", SYNTHETIC.ja), 2, "yellow")
    noise = page.say(f"noise of seed {result['seed']}", f"乱数波（種 {result['seed']}）")
    at = page.say(f" at {worst:.3g} s", f"（周期 {worst:.3g} s）")
    page.table(
        [
            (page.say("Target", "目標スペクトル"), result["target_name"]),
            (page.say("Started from", "初期波形"), record["name"] if record else noise),
            *_facts(page, result, result["damping"]),
            (page.say("Largest misfit", "最大誤差"), f"{number(100 * result['misfit'], 3)}%{at}"),
        ]
    )
    headers = [page.say("Target (gal)", "目標 (gal)"), "Sa (gal)", page.say("Sa / target", "Sa / 目標")]
    columns = [result["target"], result["sa"], ratios]
    _table(page, [float(f"{period:.4g}") for period in periods], columns, headers, 40)
    if result["assumptions"]:
        page.heading(page.say("Assumptions in the target", "目標スペクトルの仮定"))
    for assumption in result["assumptions"]:
        page.item("-", page.of(assumption))
    write_warnings(page, record["warnings"] if record else [])


def _facts(page: TextPage, motion: Json, damping: float) -> list[tuple[str, str]]:
    return [
        (page.say("Time step", "時間刻み"), f"{motion['dt']:g} s"),
        (page.say("Duration", "継続時間"), f"{motion['duration']:g} s"),
        (page.say("Peak acceleration", "最大加速度"), f"{number(motion['peak'])} gal"),
        (page.say("Damping", "減衰定数"), f"{100 * damping:g}%"),
    ]


def _table(
    page: TextPage, periods: list[float], columns: list[list[float]], headers: list[str], every: int
) -> None:
    count = len(periods)
    rows = (
        range(count) if page.everything or count <= _MOST_ROWS else [*range(0, count - 1, every), count - 1]
    )
    cells = [[text or "" for text in column([values[i] for i in rows])] for values in (periods, *columns)]
    page.blank()
    page.table(list(zip(*cells, strict=True)), [page.say("Period (s)", "周期 (s)"), *headers], range(4))
    if len(rows) < count:
        en = f"{len(rows)} of {count} periods; --all shows every one."
        page.text(
            page.say(en, f"{count} 周期のうち {len(rows)} 周期を表示（--all ですべて表示）。"), 2, "dim"
        )
