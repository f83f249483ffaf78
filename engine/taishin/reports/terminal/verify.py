"""`taishin verify`: whether the record replays, whose rules it holds, and whether its files have changed."""

import json
from typing import Any

from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.page import Json, Styled

MOST_LISTED = 10
_FILES = {
    "unchanged": ("unchanged", "変更なし", "green"),
    "line_ends": ("unchanged but for line ends", "改行コード以外は変更なし", "green"),
    "changed": ("CHANGED", "変更あり", "bold red"),
    "absent": ("not found, so not compared", "見つからないため未照合", "yellow"),
}
_PARTS = {
    "inputs": ("the inputs, file hashes or warnings", "入力値、ファイルのハッシュ値または注意"),
    "rules": ("the rules", "ルール"),
    "solvers": ("the solver results or the table of borings", "解析結果または孔別の結果"),
}


def write_verification(page: TextPage, found: Json) -> None:
    if not found["verified"]:
        label = Styled(page.say("NOT VERIFIED", "検証: 指摘あり"), "bold red")
    elif found["rules"]["status"] == "shipped" and not found["not_rerun"]:
        label = Styled(page.say("VERIFIED", "検証: 一致"), "bold green")
    else:
        label = Styled(
            page.say("VERIFIED, with the limits below", "検証: 一致（下記の留保あり）"), "bold yellow"
        )
    page.item(label, found["name"] or "", 0, style="bold")
    verdict = phrases.status(page, found["verdict"]).text
    about = [
        found["edition"],
        page.say(f"recorded verdict: {verdict}", f"記録された判定: {verdict}"),
        f"taishin {found['made_by']}",
        found["timestamp"],
    ]
    page.text(" | ".join(filter(None, about)), style="dim")
    _replay(page, found)
    _rules(page, found)
    _files(page, found)
    _solvers(page, found)
    page.blank()
    note = page.say(
        "A hash shows change, not authorship: not who made the record, nor that its inputs are true.",
        "ハッシュ値が示すのは変更の有無だけで、作成者や入力値の正しさは保証しない。",
    )
    page.text(note, style="dim")


def _replay(page: TextPage, found: Json) -> None:
    page.heading(page.say("Replay", "再計算"))
    first, count = found["first_difference"], found["steps"]
    if first is None:
        page.text(
            page.say(
                f"All {count} steps give the recorded results.",
                f"全 {count} ステップの結果が記録と一致した。",
            ),
            2,
        )
    else:
        where = first["step"] or first["path"]
        en = f"The first {'step' if first['step'] else 'item'} that differs is {where}."
        page.text(page.say(en, f"最初に相違する箇所は {where}。"), 2, "bold red")
        _differences(page, found["differences"], found["difference_count"], page.say("Replayed", "再計算"))
        verdict = phrases.status(page, found["replayed_verdict"]).text
        page.text(page.say(f"The replay's verdict is: {verdict}", f"再計算による判定: {verdict}"), 2)
        if found["made_by"] != found["verified_by"]:
            text = page.say(
                f"A method may have changed since taishin {found['made_by']}; verify with that release too.",
                f"taishin {found['made_by']} 以降に計算方法が変わった可能性がある。その版でも検証すること。",
            )
            page.text(text, 2)
    for part in found["broken_hashes"][: None if page.everything else MOST_LISTED]:
        rule = part.partition(".")[2]
        name = page.say(*_PARTS.get(part, (f"the rule {rule}", f"ルール {rule} ")))
        text = page.say(
            f"The hash of {name} does not match: the record was changed after it was made.",
            f"{name}のハッシュ値が合わない。記録は作成後に変更されている。",
        )
        page.text(text, 2, "red")


def _differences(page: TextPage, differences: list[Json], count: int, other: str) -> None:
    shown = differences if page.everything else differences[:MOST_LISTED]
    rows = [[each["path"], _brief(each["recorded"]), _brief(each["replayed"])] for each in shown]
    page.table(rows, [page.say("Where", "箇所"), page.say("Recorded", "記録"), other], indent=4)
    if rest := count - len(shown):
        page.text(page.say(f"and {rest} more", f"ほか {rest} 件"), 4, "dim")


def _brief(value: Any) -> str:
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 120 else f"{text[:117]}..."


def rules_sentence(page: TextPage, rules: Json, made_by: str) -> str:
    shipped = rules["compared_with"]
    sentences = {
        "shipped": (f"They are {shipped} as shipped.", f"同梱の {shipped} と同一である。"),
        "altered": (
            "They are ALTERED: they are not the rules that the record says they are.",
            "変更されている。記録が名乗るルールと内容が一致しない。",
        ),
        "other_release": (
            f"They are {shipped} as taishin {made_by} shipped it. This release's rules differ.",
            f"taishin {made_by} に同梱の {shipped} と同一である。この版の同梱ルールとは異なる。",
        ),
        "unknown_release": (
            f"They differ from {shipped} as shipped in this release. The record says that taishin {made_by} "
            "made it, a release that this one does not know. Upgrade taishin and verify again.",
            f"この版に同梱の {shipped} とは異なる。記録によれば作成したのは taishin {made_by} である。"
            "この版はその版を知らないため確認できない。taishin を更新して検証し直すこと。",
        ),
        "own": (
            "They are a user's own, not shipped with this release. Review them as you would the calculation.",
            "利用者独自のルールで、この版に同梱のものではない。計算と同様に内容を確認すること。",
        ),
    }
    return page.say(*sentences[rules["status"]])


def _rules(page: TextPage, found: Json) -> None:
    rules = found["rules"]
    page.heading(page.say("Rules", "ルール"))
    style = {"shipped": "", "altered": "bold red"}.get(rules["status"], "yellow")
    page.text(rules_sentence(page, rules, found["made_by"]), 2, style)
    if differing := rules["differing"]:
        names = differing if page.everything else differing[: 4 * MOST_LISTED]
        if rest := len(differing) - len(names):
            names = [*names, page.say(f"and {rest} more (--all)", f"ほか {rest} 件（--all で表示）")]
        shipped = rules["compared_with"]
        page.item(page.say(f"Unlike {shipped}:", f"{shipped} との相違:"), phrases.listed(page, names))


def _files(page: TextPage, found: Json) -> None:
    page.heading(page.say("Input files", "入力ファイル"))
    files, misread = found["files"], found["input_differences"]
    if not files:
        page.text(page.say("The record names none.", "記録に入力ファイルはない。"), 2)
    page.table(
        [[f["path"], Styled(page.say(*_FILES[f["status"]][:2]), _FILES[f["status"]][2])] for f in files]
    )
    if any(file["status"] == "absent" for file in files):
        page.text(
            page.say("--files DIR names the project's folder.", "場所は --files DIR で指定できる。"), 2, "dim"
        )
    elif misread is None and files and all(file["status"] != "changed" for file in files):
        text = page.say(
            "The recorded inputs were not compared with the files, as no project could be read from them.",
            "プロジェクトとして読み直せなかったため、記録された入力値とは照合していない。",
        )
        page.text(text, 2, "yellow")
    if misread:
        text = page.say(
            "As this release reads them, they do not give the recorded inputs:",
            "この版で読み直した値が、記録された入力値と異なる:",
        )
        page.text(text, 2, "bold red")
        _differences(page, misread, len(misread), page.say("In the files", "ファイル"))
    elif misread is not None:
        page.text(page.say("Read again, they give the recorded inputs.", "読み直した値は記録と一致した。"), 2)


def _solvers(page: TextPage, found: Json) -> None:
    rerun, rows = found["solvers_rerun"], dict[str, list[int]]()
    for step in found["not_rerun"]:
        rows.setdefault(step["id"] + phrases.aside(page, step["boring"] or ""), []).append(step["row"])
    if rerun or rows:
        page.heading(page.say("Solver steps", "数値解析"))
        page.text(page.say(f"Rerun: {rerun}", f"再実行: {rerun} 件"), 2)
    if rows:
        text = page.say(
            "Not rerun, as their files are not at hand. Their results were taken from the record:",
            "次の解析は入力ファイルがないため再実行せず、記録の値を用いた:",
        )
        page.text(text, 2, "yellow")
        page.table(
            [[name, page.say("rows ", "行 ") + phrases.ranges(own)] for name, own in rows.items()], indent=4
        )
