"""The figures that an edition declares, drawn from a check and made fit to stand inside a page."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from markupsafe import Markup

from taishin.language import Text
from taishin.reports.html.calculation import Calculation
from taishin.reports.html.symbols import value_text
from taishin.reports.wording import phrases
from taishin.reports.wording.letters import visible
from taishin.rulebook.figures import declared_figures

Fields = Mapping[str, Any]
Drawn = Iterator[tuple[str, bytes]]  # what tells it from the others of its kind, and its SVG

_TAG = re.compile(r"<[^>]+>")
_ID = re.compile(r'(\bid="|url\(#|href="#)')
_OWN_SHEET = re.compile(r"<defs>\s*<style.*?</defs>", re.DOTALL)  # it would apply to the whole page
_FONT = re.compile(r"""font: ([\d.]+px) '[^;"]*sans-serif|font-family: [^;"]+;?""")  # the page's is used


@dataclass(frozen=True)
class Figure:
    caption: str
    svg: Markup
    sources: list[str]  # rule ids


def figures_of(calculation: Calculation) -> list[Figure]:
    """A figure for which the project has no results is left out."""
    page, results = calculation.page, calculation.record["results"]
    figures: list[Figure] = []
    for name, fields in declared_figures(calculation.evaluation.edition).items():
        title = Text.of(fields.get("title", name))[page.language]
        named = [fields.get(key) for key in ("n", "vs", "analysis", "utilisation")] + list(
            fields.get("safety", ())
        )
        for which, svg in _KINDS[fields["kind"]](calculation, fields):
            caption = title + phrases.aside(page, which)
            inline = inline_svg(svg, f"f{len(figures) + 1}-", caption)
            figures.append(Figure(caption, inline, [key for key in named if key and key in results]))
    return figures


def inline_svg(svg: bytes, prefix: str, caption: str) -> Markup:
    """Only tags are rewritten: Matplotlib has escaped the text between them."""

    def rewritten(tag: re.Match[str]) -> str:
        return _FONT.sub(
            lambda font: f"font-size: {font[1]}" if font[1] else "", _ID.sub(rf"\1{prefix}", tag[0])
        )

    body = _TAG.sub(rewritten, _OWN_SHEET.sub("", svg.decode().partition("<svg")[2], count=1))
    body = re.sub(r' xmlns(?::xlink)?="[^"]+"', "", body, count=2)
    return Markup('<svg role=img aria-label="{}"').format(caption) + Markup(re.sub(r"\s*\n\s*", " ", body))


def _column(calculation: Calculation, name: str | None) -> list[Any]:
    """Row by row. Empty for a name that the edition lacks, or a rule that the check had no use for."""
    evaluation = calculation.evaluation
    reference = evaluation.edition.resolve(name) if name else None
    if not name or not reference or reference.kind not in ("rule", "field", "input"):
        return []
    if reference.kind == "rule" and evaluation.edition[name].kind == "solver":
        return evaluation.pool.python(evaluation.progress[name].column) if name in evaluation.progress else []
    return evaluation.pool.python(evaluation.column(name))


def _title(calculation: Calculation, name: str) -> str:
    edition = calculation.evaluation.edition
    reference = edition.resolve(name)
    about = reference.input if reference and reference.input else edition[name.partition(".")[0]]
    return about.title[calculation.page.language]


def _analyses(calculation: Calculation, fields: Fields, needs: str) -> Iterator[tuple[int, str, Any]]:
    """Each row that was solved, with its name."""
    for row, found in enumerate(_column(calculation, fields.get("analysis"))):
        if isinstance(found, Mapping) and needs in found:
            yield (
                row,
                calculation.row_name(calculation.evaluation.reference(fields["analysis"]).scope, row),
                found,
            )


def _soil_column(calculation: Calculation, fields: Fields) -> Drawn:
    def pairs(first: str | None, second: str | None) -> list[tuple[float, float]]:
        both = zip(_column(calculation, first), _column(calculation, second), strict=False)
        return [(one, other) for one, other in both if isinstance(one, float) and isinstance(other, float)]

    if not pairs(fields.get("top"), fields.get("bottom")):
        return
    from taishin.reports.plots.soil_column import Stratum, plot_soil_column

    columns = [_column(calculation, fields.get(key)) for key in ("top", "bottom", "soil", "n", "vs")]
    strata = [
        Stratum(top, bottom, soil, visible(value_text(calculation.page, soil)), n, vs)
        for top, bottom, soil, n, vs in zip_longest(*columns)
        if top is not None and bottom is not None
    ]
    safety = {
        _title(calculation, name): points
        for name in fields.get("safety", ())
        if (points := pairs(fields.get("depth"), name))
    }
    levels = {
        _title(calculation, name): depth
        for name in fields.get("levels", ())
        for depth in _column(calculation, name)[:1]
        if isinstance(depth, float)
    }
    tests = pairs(fields.get("test_depth"), fields.get("test_n"))
    yield (
        calculation.record["boring"] or "",
        plot_soil_column(strata, tests, safety, levels, calculation.page.language),
    )


def _site_response(calculation: Calculation, fields: Fields) -> Drawn:
    for row, name, response in _analyses(calculation, fields, "nodes"):
        from taishin.reports.plots.shaking import plot_shaking

        record = next(iter(_column(calculation, fields.get("record"))[row:]), None)
        yield name, plot_shaking(response, record, fields.get("damping"), calculation.page.language)


def _frame(calculation: Calculation, fields: Fields) -> Drawn:
    for _, name, analysis in _analyses(calculation, fields, "drawing"):
        from taishin.reports.plots.frame import plot_frame

        values = _column(calculation, fields.get("utilisation"))
        scope = calculation.evaluation.reference(fields["utilisation"]).scope if values else ""
        by_section = dict(zip(_column(calculation, f"{scope}.key"), values, strict=False))
        yield name, plot_frame(analysis, by_section, calculation.page.language)


def _pushover(calculation: Calculation, fields: Fields) -> Drawn:
    for row, name, analysis in _analyses(calculation, fields, "curves"):
        from taishin.reports.plots.pushover import plot_pushover

        demand = next(iter(_column(calculation, fields.get("demand"))[row:]), None)
        yield name, plot_pushover(analysis, demand, calculation.page.language)


_KINDS = {
    "soil_column": _soil_column,
    "site_response": _site_response,
    "frame": _frame,
    "pushover": _pushover,
}
