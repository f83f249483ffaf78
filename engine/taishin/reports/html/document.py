"""Filling a template. Everything is escaped, and the page's policy lets it load nothing."""

import base64
import hashlib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from taishin import __version__
from taishin.errors import InputError
from taishin.language import Text
from taishin.reports.html.symbols import symbol_html, title_html, unit_text, value_text
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.letters import visible
from taishin.reports.wording.page import Page
from taishin.rulebook.edition import Edition

_FORMULA_WIDTH = 84  # letters: the widest fraction or root that fits a line


def wording(language: str, terms: Mapping[str, Mapping[str, str]], edition: Edition | None = None) -> Page:
    """With the edition, the choices of project keys have their Japanese too."""
    if language not in ("en", "ja"):
        raise InputError(
            Text(
                f"lang is {language!r}; use en or ja",
                f"lang が {language!r} です。en か ja を指定してください",
            ),
            field="lang",
        )
    page = Page(language, _FORMULA_WIDTH)
    page.terms = {**(_choice_labels(edition) if edition else {}), **terms}
    return page


def _choice_labels(edition: Edition) -> dict[str, dict[str, str]]:
    """The Japanese for each choice of a project key, where all the keys that have it agree."""
    labels: dict[str, set[str]] = {}
    for declared in edition.vocabulary.inputs.values():
        for word, spellings in declared.choices.items():
            labels.setdefault(word, set()).update(spellings[:1])
    return {word: {"en": word, "ja": min(own)} for word, own in labels.items() if len(own) == 1}


def render(template: str, page: Page, title: str, **values: Any) -> str:
    """`template` extends base.html. `title` heads the window and every printed page."""
    script = _asset("report.js")
    document = _environment().get_template(template)
    html = document.render(
        page=page,
        say=page.say,
        of=page.of,
        title=title,
        running_head=Markup("".join(f"\\{ord(letter):06x}" for letter in visible(title)[:100])),
        style=_asset("report.css"),
        script=script,
        script_hash=Markup(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()),
        **values,
    )
    return "\n".join(map(visible, html.split("\n")))


@cache
def _asset(name: str) -> Markup:
    return Markup((files(__package__) / "templates" / name).read_text("utf-8"))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(
        phrases=phrases,
        outline=outline,
        version=__version__,
        symbol_html=symbol_html,
        title_html=title_html,
        unit_text=unit_text,
        value_text=value_text,
    )
    return environment
