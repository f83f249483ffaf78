"""What a name in a formula looks like, and where it leads."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from markupsafe import Markup, escape

from taishin.reports.html.symbols import symbol_html
from taishin.reports.wording import phrases
from taishin.reports.wording.letters import width_of
from taishin.reports.wording.page import Page
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import Node, names_in

_LONG = 60  # letters: a longer title wraps within its formula in a narrow column


@dataclass(frozen=True)
class Term:
    """A name as it is shown: by its symbol where it has one of its own, else by its title."""

    title: str
    symbol: str | None = None
    anchor: str | None = None
    clause: str = ""

    @property
    def html(self) -> Markup:
        shown = (
            symbol_html(self.symbol)
            if self.symbol
            else Markup("<span class={}>{}</span>").format(
                "ww" if width_of(self.title) > _LONG else "w", self.title
            )
        )
        if not self.anchor:  # within <mi>, a letter and its subscript would be stacked unless wrapped
            return Markup("<bdi>{}</bdi>").format(shown) if self.symbol else shown
        hint = Markup(' title="{}"').format(self.title) if self.symbol else ""
        return Markup('<a href="#{}"{}>{}</a>').format(escape(self.anchor), hint, shown)


def terms_of(
    page: Page,
    edition: Edition | None,
    formulas: Iterable[Node],
    anchor_of: Callable[[str], str | None],
    own_symbol: str | None = None,
) -> dict[str, Term]:
    """The names of formulas that are read together. A symbol that would mean two things is not used."""
    names = dict.fromkeys(name for formula in formulas for name in names_in(formula))
    found = {name: _term(page, edition, name, anchor_of(name)) for name in names}
    counts = Counter([own_symbol, *(term.symbol for term in found.values())])
    return {
        name: Term(term.title, None, term.anchor) if counts[term.symbol] > 1 else term
        for name, term in found.items()
    }


def _term(page: Page, edition: Edition | None, name: str, anchor: str | None) -> Term:
    reference = edition.resolve(name) if edition else None
    if edition is None or reference is None:
        return Term(name, None, anchor)
    if reference.input:
        title = reference.input.title[page.language]
        return Term(page.say(f"{title} (input)", f"{title}（入力）"), reference.input.symbol, anchor)
    rule = edition[str(reference.rule)]
    title = rule.title[page.language]
    if reference.field:
        field = (
            page.say("no.", "番号") if reference.field == "index" else phrases.value_of(page, reference.field)
        )
        usual = title if reference.field == "key" else f"{title}: {field}"
        return Term(page.of(page.terms.get(f"{rule.id}.{reference.field}")) or usual, None, anchor)
    return Term(title, rule.symbol, anchor, phrases.section_of(rule.clause))
