"""The results of a check: their tally, the input that they lack, and the rows that tell most."""

from collections import Counter

from taishin.evaluation.notes import OPEN
from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import is_number
from taishin.reports.wording.page import Json, Page

MOST_ROWS = 40
UNMET = ("fail", "deviation")


def is_binding(result: Json) -> bool:
    return result["force"] in ("required", "standard")


def rested_on(results: Json, key: str) -> list[str]:
    """Each rule or input that any result names under `unverified` or `overrides`."""
    return list(dict.fromkeys(subject for result in results.values() for subject in result[key]))


def tally_of(page: Page, check: Json) -> str:
    results = check["results"].values()
    counts = Counter(result["status"] for result in results)
    binding = Counter(result["status"] for result in results if is_binding(result))
    parts = [
        (counts["fail"], "failed", "不適合"),
        (counts["deviation"], "deviating", "逸脱"),
        (counts["pass"], "passed", "適合"),
        (binding["out_of_range"], "out of range", "適用範囲外"),
        (binding["needs_judgement"], "waiting for judgement", "判断待ち"),
        (binding["needs_input"], "waiting for input", "入力待ち"),
    ]
    found = [page.say(f"{count} {en}", f"{ja} {count} 件") for count, en, ja in parts if count]
    if not found and check["verdict"] != "pass":
        return page.say("No clause of this edition could be checked.", "この版で照査できる項目がありません。")
    if not found:
        return page.say(
            "Values were computed, but nothing was verified against them.",
            "値を算定しただけで、照査した項目はありません。",
        )
    return page.say("Checks: ", "照査: ") + phrases.listed(page, found)


def groups_of(missing: list[Json]) -> list[list[Json]]:
    """A key in all the rows that lack it, together with the other keys that just those rows lack."""
    by_key: dict[str, list[Json]] = {}
    # What the design used comes last: it can only be checked once the site is known.
    for entry in sorted(missing, key=lambda entry: entry["path"].startswith("design.")):
        by_key.setdefault(phrases.pattern_of(entry["path"]), []).append(entry)
    groups: dict[str, list[Json]] = {}
    for pattern, entries in by_key.items():
        path = path_of(entries)
        alike = "[]." in pattern and entries[0]["type"] == "number"
        groups.setdefault(path.rpartition(".")[0] if alike else path, []).extend(entries)
    return list(groups.values())


def path_of(entries: list[Json]) -> str:
    first, *others = phrases.grouped_paths(entry["path"] for entry in entries)
    return ", ".join([first, *(f".{path.rpartition('.')[2]}" for path in others)])


def telling_rows(rows: list[int], unmet: list[bool], results: Json) -> list[int]:
    """Both ends are kept: a utilisation governs where it is largest, a safety factor where it is least."""
    kept = set([row for row in rows if unmet[row]][:MOST_ROWS])
    for result in results.values():
        numbered = [(result["value"][row], row) for row in rows if is_number(result["value"][row])]
        kept |= {min(numbered)[1], max(numbered)[1]} if numbered else set()
        kept.update([row for row in rows if result["row_statuses"][row] in OPEN][:1])
    return sorted(kept) or rows[:1]


def remark_of(page: Page, results: Json, row: int) -> str:
    remarks = []
    for result in results.values():
        state = result["row_statuses"][row]
        reasons = [page.of(words) for words in result["row_reasons"][row]] if result["row_reasons"] else []
        remarks += reasons if state != "needs_input" else []
    return page.say("; ", "。").join(dict.fromkeys(remarks))
