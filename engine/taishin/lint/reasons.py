"""Rules that an edition changes or removes without saying why."""

from collections.abc import Iterator, Mapping

from taishin.comparison.changes import compare_editions
from taishin.language import Text
from taishin.lint.findings import Finding
from taishin.lint.sources import Sources
from taishin.rulebook.edition import Edition


def unexplained(edition: Edition, loaded: Mapping[str, Edition], sources: Sources) -> Iterator[Finding]:
    parent = loaded.get(edition.ancestors[-1]) if edition.ancestors else None
    if parent is None:
        return
    for change in compare_editions(parent, edition):
        # A rule that leaves with its module has no entry in which to give a reason.
        if not change["why"] and (change["kind"] == "changed" or change["id"] in edition.data["removed"]):
            text = Text(
                f"it differs from {parent.id} without a reason; add `why`",
                f"{parent.id} から変更されていますが、理由がありません。`why` を追加してください",
            )
            yield Finding("reason", change["id"], next(sources.entries(edition, change["id"]))[0], text)
