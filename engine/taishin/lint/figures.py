"""Names under `figures` that stand for nothing, and so would be left out of a report without a word."""

from collections.abc import Collection, Iterator

from taishin.errors import Place
from taishin.language import Text
from taishin.lint.findings import Finding
from taishin.lint.sources import Sources, read
from taishin.readers.yaml_document import line_of
from taishin.rulebook.edition import Edition


def unknown_names(editions: Collection[Edition], sources: Sources, everything: bool) -> Iterator[Finding]:
    """A module may name what only some of its importers have, so it is judged only against all of them."""
    by_id = {edition.id: edition for edition in editions}
    for layer in dict.fromkeys(layer for edition in editions for layer in edition.data["layers"]):
        if layer not in by_id and not everything:
            continue
        users = [by_id[layer]] if layer in by_id else [e for e in editions if layer in e.data["layers"]]
        file = sources.headings[layer]
        for figure, fields in read(file).get("figures", {}).items():
            for key, given in (fields or {}).items():
                names = () if key in ("kind", "title") else given if isinstance(given, list) else [given]
                for name in names:
                    if isinstance(name, str) and not any(user.resolve(name) for user in users):
                        text = Text(
                            f"`{key}` names {name}, which is not a rule, a row's field or a project key",
                            f"`{key}` の {name} は、ルール、行の項目、入力キーのいずれにもありません",
                        )
                        place = Place(str(file), line_of(fields, key))
                        yield Finding("figure", figure, place, text, edition=users[0].id)
