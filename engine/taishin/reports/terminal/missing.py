"""The inputs that a project lacks, and how to supply them."""

from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import number
from taishin.reports.wording.page import Json, Styled
from taishin.reports.wording.results import groups_of, path_of

# With a borehole log, a key of these lists is supplied by depth.
_CORRECTIONS = {
    "site.layers[].": ("corrections", "from: ..., to: ..."),
    "site.spt[].": ("spt_corrections", "depth: ..."),
}
MOST_NAMED = 4


def write_missing(page: TextPage, check: Json) -> None:
    required = groups_of([entry for entry in check["missing"] if entry["required"]])
    optional = groups_of([entry for entry in check["missing"] if not entry["required"]])
    if required:
        count = phrases.aside(page, str(len(required)))
        page.heading(page.say("Missing input", "不足している入力") + count, "yellow")
    for entries in required:
        _entry(page, check, entries)
    if optional and page.everything:
        page.heading(page.say("Optional input", "任意の入力"))
        for entries in optional:
            _entry(page, check, entries)
    elif optional:
        paths = [path_of(entries) for entries in optional]
        if len(paths) > MOST_NAMED:
            rest = len(paths) - MOST_NAMED
            paths[MOST_NAMED:] = [page.say(f"and {rest} more", f"ほか {rest} 件")]
        page.blank()
        text = page.say(
            f"Optional, for further results: {', '.join(paths)} (--all describes them).",
            f"任意の入力（判定には影響しない）: {'、'.join(paths)}。詳細は --all。",
        )
        page.text(text, 2 if required else 0, "dim")


def _entry(page: TextPage, check: Json, entries: list[Json]) -> None:
    first = entries[0]
    titles = (
        page.of(entry["title"]) + phrases.aside(page, phrases.unit_of(entry["unit"])) for entry in entries
    )
    path = path_of(entries)
    page.item(Styled(path, "bold"), phrases.listed(page, dict.fromkeys(titles)), hang=len(path) + 2)
    for advice in dict.fromkeys(page.of(words) for entry in entries for words in entry["help"]):
        page.text(advice, 6)
    choices = ["true", "false"] if first["type"] == "boolean" else first["choices"]
    if 0 < len(choices) <= 12:
        label = (
            page.say("Any of:", "複数選択:") if first["type"] == "choices" else page.say("One of:", "選択肢:")
        )
        page.item(label, ", ".join(_choice(page, choice) for choice in choices), 6)
    if check["log"]:
        _correction(page, check["log"], entries)
    waiting = list(dict.fromkeys(rule_id for entry in entries for rule_id in entry["needed_by"]))
    if waiting:
        named = ", ".join(waiting if page.everything else waiting[:MOST_NAMED])
        more = ", ..." * (len(waiting) > MOST_NAMED and not page.everything)
        page.item(Styled(page.say("Needed by:", "用途:"), "dim"), named + more, 6, style="dim")


def _choice(page: TextPage, choice: str) -> str:
    return choice + phrases.aside(page, page.of(page.terms.get(choice)) if page.language == "ja" else "")


def _correction(page: TextPage, log: Json, entries: list[Json]) -> None:
    pattern = phrases.pattern_of(entries[0]["path"])
    for prefix, (block, where) in _CORRECTIONS.items():
        if pattern.startswith(prefix):
            depths = [log[block][(phrases.index_of(entry["path"]) or 1) - 1] for entry in entries]
            spans = ", ".join("-".join(map(number, depth)) for depth in dict.fromkeys(depths))
            text = page.say(
                f"The log lacks it at {spans} m. Supply it under site.{block}, by the log's depths:",
                f"深度 {spans} m の値が柱状図にない。site.{block} に柱状図の深度で記入する。",
            )
            page.text(text, 6)
            keys = dict.fromkeys(f"{entry['path'].rpartition('.')[2]}: ..." for entry in entries)
            page.code([f"- {{{where}, {', '.join(keys)}}}"], 8)
