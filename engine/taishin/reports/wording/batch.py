"""A batch in the reader's language, for every format."""

from collections import Counter
from collections.abc import Callable, Iterable

from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import is_number
from taishin.reports.wording.page import Json, Page, Styled

TRENDS = {
    "worse": ("worse", "悪化", "red"),
    "unknown": ("cannot be compared", "比較不能", "yellow"),
    "not_worse": ("no worse so far", "悪化なし（評価できた範囲）", ""),
}


class BatchWords:
    def __init__(self, page: Page, overview: Json) -> None:
        page.terms = overview["terms"]
        self.page, self.overview = page, overview
        self.rules: Json = overview["rules"]
        self._titles = {key: phrases.title_of(page, rule) for key, rule in self.rules.items()}
        self._symbols = {
            key: phrases.symbol_of(rule) or self._titles[key] for key, rule in self.rules.items()
        }
        self._clauses = {key: phrases.clause_of(page, rule["clause"]) for key, rule in self.rules.items()}
        self.editions: list[str] = list(overview["editions"])
        self.compares = len(self.editions) > 1
        self.ranked: list[Json] = [overview["facilities"][number] for number in overview["ranking"]]
        self.bad: list[Json] = [facility for facility in overview["facilities"] if "error" in facility]
        self.numbers = [key for key in overview["ranked_by"] if self.valued(key)]
        self.lead: str | None = next(iter(self.numbers), None)  # the result that is tabled and drawn
        # How many facilities have each, the commonest first.
        self.missing = self._counted(map(self.missing_of, self.ranked))
        self.assumptions = self._counted(map(self.assumptions_of, self.ranked))
        self.causes = self._counted(map(self.causes_of, self.ranked))

    def last(self, facility: Json) -> Json:
        found: Json = facility["editions"][self.editions[-1]]
        return found

    def valued(self, rule_id: str) -> list[Json]:
        """The facilities for which the last edition gives it a number."""
        return [own for own in self.ranked if is_number(self.last(own)["values"].get(rule_id))]

    def edition(self, edition: str) -> str:
        """Without its rulebook, if all share one."""
        rulebooks = {each.partition("@")[0] for each in self.editions}
        return edition.partition("@")[2] if len(rulebooks) == 1 else edition

    def title(self, rule_id: str) -> str:
        return self._titles[rule_id]

    def symbol(self, rule_id: str) -> str:
        return self._symbols[rule_id]

    def clause(self, rule_id: str) -> str:
        return self._clauses[rule_id]

    def trend(self, name: str) -> Styled:
        en, ja, style = TRENDS[name]
        return Styled(self.page.say(en, ja), style)

    def value(self, found: Json, rule_id: str) -> str:
        """With its marks; or why there is none."""
        value = found["values"].get(rule_id)
        if value is None:
            status = found["statuses"].get(rule_id)
            return phrases.status(self.page, status).text if status else "-"
        decimals, text = self.rules[rule_id]["round"], phrases.outcome(self.page, "computed", value).text
        if is_number(value) and decimals is not None and round(value, decimals) == value:
            text = f"{value:.{max(decimals, 0)}f}"
        return f"{text} {self.marks(found, rule_id)}".rstrip()

    def marks(self, found: Json, rule_id: str) -> str:
        return phrases.marks_of(self.page, dict.fromkeys(found["rests_on"].get(rule_id, ()), True))

    def ratio(self, facility: Json, rule_id: str | None) -> float | None:
        ratio: float | None = facility["change"]["ratios"].get(rule_id) if facility["change"] else None
        return ratio

    def demands(self, facility: Json) -> list[str]:
        """What is newly required or found: the ranked results that got worse and are not numbers."""
        change = facility["change"] or {"worse": ()}
        new = {key: change["added"].get(key, True) for key in change["worse"] if key not in self.numbers}
        return [f"{self.title(key)}: {phrases.outcome(self.page, 'computed', new[key]).text}" for key in new]

    def titles(self, facility: Json, kind: str) -> list[str]:
        """Of the rules under a key of its `change`."""
        return [self.title(key) for key in facility["change"][kind]] if facility["change"] else []

    def causes_of(self, facility: Json) -> list[str]:
        by_result = facility["change"]["caused_by"].values() if facility["change"] else ()
        return list(dict.fromkeys(key for causes in by_result for key in causes))

    def missing_of(self, facility: Json) -> list[str]:
        return list(dict.fromkeys(path for own in facility["editions"].values() for path in own["missing"]))

    def assumptions_of(self, facility: Json) -> list[str]:
        texts = (text for own in facility["editions"].values() for text in own["assumptions"])
        return list(dict.fromkeys(map(self.page.of, texts)))

    def input_title(self, path: str) -> str:
        """Keys that share a title, as those of each scenario do, get the part that tells them apart."""
        page, titles, parts = self.page, self.overview["inputs"], path.split(".")
        twins = [other.split(".") for other in titles if titles[other] == titles.get(path)]
        own = (part for part in parts if part in page.terms and any(part not in twin for twin in twins))
        return page.of(titles.get(path)) + phrases.aside(page, phrases.value_of(page, next(own, "")))

    def error(self, facility: Json) -> str:
        return self.page.say(facility["error"], facility["error_ja"])

    def tally(self) -> list[tuple[str, str]]:
        """Labels, and counts in words."""
        say = self.page.say
        count = f"{len(self.ranked) + len(self.bad):,}"
        if self.bad:
            count += phrases.aside(
                self.page, say(f"{len(self.bad):,} not evaluated", f"うち評価不能 {len(self.bad):,}")
            )
        lines = [(say("Facilities", "施設数"), count)]
        for edition in self.editions:
            verdicts = Counter(facility["editions"][edition]["verdict"] for facility in self.ranked)
            counts = (
                f"{phrases.status(self.page, v).text} {verdicts[v]:,}" for v in ("fail", "incomplete", "pass")
            )
            lines.append((edition, phrases.listed(self.page, counts)))
        if self.compares:
            trends = Counter(facility["change"]["trend"] for facility in self.ranked)
            span = f"{self.edition(self.editions[0])} -> {self.edition(self.editions[-1])}"
            lines.append(
                (span, phrases.listed(self.page, (f"{self.trend(t).text} {trends[t]:,}" for t in TRENDS)))
            )
        return lines

    def order(self) -> str:
        titles = phrases.listed(self.page, map(self.title, self.overview["ranked_by"])) or "-"
        if not self.compares:
            return self.page.say(
                f"Ranked by verdict, then by: {titles}.", f"順位は判定、次いで {titles} の順による。"
            )
        return self.page.say(
            f"Ranked by a worse verdict, then a newly failed check, then the rise in: {titles}. "
            "Where a verdict is incomplete, more may have changed than is shown.",
            f"順位は、判定の悪化、新たな不適合、次いで {titles} の増加の順による。"
            "判定が未完了の施設には、ここに示す以外の影響もあり得る。",
        )

    @staticmethod
    def _counted(lists: Iterable[list[str]]) -> dict[str, int]:
        return dict(Counter(item for items in lists for item in items).most_common())


def by_number(catalogue: Iterable[str]) -> Callable[[list[str]], str]:
    """Writes items as their numbers in the catalogue: 1-3, 7."""
    numbers = {item: number for number, item in enumerate(catalogue, 1)}
    return lambda items: phrases.ranges(numbers[item] for item in items).replace(",", ", ")
