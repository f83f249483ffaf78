"""What a rule says, in HTML: for the rulebook, and for setting two editions side by side."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass

from markupsafe import Markup, escape

from taishin.errors import InputError
from taishin.reports.html.mathml import mathml
from taishin.reports.html.names import Term, terms_of
from taishin.reports.html.symbols import symbol_html, unit_text
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.page import Json, Page
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import Node, parse_formula


@dataclass(frozen=True)
class Aspects:
    """Of one described rule. `trees` has each of its formulas, by its text."""

    page: Page
    rule: Json
    trees: dict[str, Node]
    terms: dict[str, Term]

    @property
    def symbols(self) -> list[Term]:
        return [term for term in self.terms.values() if term.symbol]

    def lines(self, key: str) -> list[Markup]:
        """Empty where the rule has no such aspect."""
        page, value = self.page, self.rule.get(key)
        if value and key in ("applies", "label"):
            return [self._formula(value)]
        if value and key == "cases":
            return [self._case(case) for case in value]
        if value and key == "solver":
            given = (
                Markup("<code>{}</code> = {}").format(k, self._formula(f)) for k, f in value["with"].items()
            )
            return [Markup("<code>{}</code>").format(value["name"]), *given]
        if value and key == "table":
            keys = Markup(", ").join(map(self._formula, value["by"]))
            return [Markup(page.say("by {}", "{} で引く")).format(keys)] if keys else []
        if value and key in ("symbol", "unit"):
            return [symbol_html(value) if key == "symbol" else escape(unit_text(value))]
        if value and key == "for" and value in self.terms:
            return [self.terms[value].html]
        return [escape(line) for line in outline.lines_of(page, self.rule, key)]

    def _formula(self, text: str) -> Markup:
        if text not in self.trees:
            return Markup("<code>{}</code>").format(text)
        return mathml(self.page, self.trees[text], self.terms)

    def _case(self, case: Json) -> Markup:
        page, rule = self.page, self.rule
        if case["outcome"] == "formula" and case["value"] is None:
            html = self._formula(case["formula"])
        else:
            bare = {
                **rule,
                "unit": unit_text(rule["unit"]),
                "cases": [{**case, "when": None, "assume": None}],
            }
            html = escape(outline.lines_of(page, bare, "cases")[0])
        if case["outcome"] == "formula" and rule["symbol"] and rule["kind"] != "check":
            html = symbol_html(rule["symbol"]) + " = " + html
        assumed = case["assume"] and page.say("assumed: ", "仮定: ") + page.of(case["assume"])
        if remarks := list(filter(None, (assumed, page.of(case["note"])))):
            html += Markup("<small>{}</small>").format(phrases.aside(page, " ".join(remarks)))
        if case["when"]:
            when = Markup(page.say("<em>if</em> {}<em>:</em> ", "{} <em>のとき:</em> "))
            return when.format(self._formula(case["when"])) + html
        otherwise = Markup("<em>{}:</em> ").format(page.say("otherwise", "それ以外"))
        return otherwise + html if len(rule["cases"]) > 1 else html


def aspects_of(
    page: Page, edition: Edition | None, rule: Json, anchor_of: Callable[[str], str | None]
) -> Aspects:
    """Without the edition, names are shown as they are written."""
    trees: dict[str, Node] = {}
    for text in filter(None, _formulas(rule)):
        # A filled-in template can pass the limits on what an author may write. It is then shown as text.
        with suppress(InputError):
            trees[text] = parse_formula(text)
    return Aspects(page, rule, trees, terms_of(page, edition, trees.values(), anchor_of, rule["symbol"]))


def _formulas(rule: Json) -> Iterable[str | None]:
    yield from (rule["for"], rule["applies"], rule["label"])
    for case in rule["cases"]:
        yield from (case["when"], case["formula"])
    yield from rule["table"]["by"] if rule["table"] else ()
    yield from rule["solver"]["with"].values() if rule["solver"] else ()
