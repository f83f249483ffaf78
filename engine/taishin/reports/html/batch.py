"""A batch as one page: the tally, a chart, and the ranking with links to the reports."""

from urllib.parse import quote

from markupsafe import Markup

from taishin.reports.html.document import render, wording
from taishin.reports.html.figures import inline_svg
from taishin.reports.plots.figures import house_style
from taishin.reports.plots.figures import render as render_figure
from taishin.reports.plots.screening import screening_figure
from taishin.reports.wording.batch import BatchWords, by_number
from taishin.screening.result import BatchResult, overview_of


def batch_report(result: BatchResult, language: str) -> str:
    overview = overview_of(result)
    page = wording(language, overview["terms"])
    words, kind = BatchWords(page, overview), page.say("Screening of an inventory", "施設の一括照査")
    marks = (own["rests_on"].get(words.lead, ()) for f in words.ranked for own in f["editions"].values())
    return render(
        "batch.html",
        page,
        f"{overview['inventory']} – {kind}",
        kind=kind,
        overview=overview,
        words=words,
        chart=_chart(words, words.lead) if words.lead else None,
        marks={mark: True for own in marks for mark in own},
        links={row: quote(path, errors="surrogateescape") for row, path in result._reports.items()},
        missing_numbers=by_number(words.missing),
        assumption_numbers=by_number(words.assumptions),
    )


def _chart(words: BatchWords, key: str) -> Markup:
    with house_style():
        return inline_svg(render_figure(screening_figure(words, key), "svg"), "chart-", words.title(key))
