"""Project keys that nothing reads, so that a value given for them would be ignored."""

from collections.abc import Iterator, Mapping

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.lint.findings import Finding
from taishin.lint.sources import Sources
from taishin.readers.yaml_document import line_of
from taishin.rulebook.conditions import condition_rows
from taishin.rulebook.edition import Edition
from taishin.rulebook.formula import Call, Name, Node
from taishin.rulebook.inputs import CONTAINERS
from taishin.rulebook.loading import edition_ids, load_edition
from taishin.shipped_data import RULES

# The readers and the evaluator consume these, with all that is under them.
READ_BY_THE_ENGINE = (
    *("format", "name", "borings", "judgements", "overrides"),
    *("site.borehole", "site.soil_tests", "site.borehole_angle"),
    *("motions.*.unit", "motions.*.dt", "motions.*.component"),
    *("candidate_records[].unit", "candidate_records[].dt", "candidate_records[].component"),
    *("site.corrections", "site.deeper_layers", "site.spt_corrections"),
)


def unused_inputs(loaded: Mapping[str, Edition], sources: Sources, everything: bool) -> Iterator[Finding]:
    """Shipped keys are judged only when `everything` is linted. Any rulebook's use of a key counts."""
    places: dict[str, Place] = {}
    for file, document in sources.inputs.items():
        for path in document:
            places.setdefault(path, Place(str(file), line_of(document, path)))
    judged = [p for p in places if everything or not str(places[p].file).startswith(str(RULES / "inputs"))]
    if not judged:
        return
    try:
        editions = [
            loaded.get(name) or load_edition(name, sources.folders) for name in edition_ids(sources.folders)
        ]
    except InputError as error:
        text = Text(
            "unused project keys were not looked for, since an edition does not load",
            "読み込めない版があるため、使われない入力項目は調べていません",
        )
        yield Finding("unused_input", error.field, error.place, text, proved=False)
        return
    used = {*READ_BY_THE_ENGINE, *(path for edition in editions for path in _used(edition))}
    for path in judged:
        is_read = any(path == key or path.startswith((f"{key}.", f"{key}[]")) for key in used)
        if not is_read and editions[0].vocabulary.inputs[path].type not in CONTAINERS:
            text = Text(
                "no rule reads this project key; use it or remove it",
                "この入力項目を参照するルールがありません。使うか削除してください",
            )
            yield Finding("unused_input", path, places[path], text)


def _used(edition: Edition) -> Iterator[str]:
    yield from (name for row in condition_rows(edition) for name in row.show)
    for rule in edition.values():
        if rule.kind == "rows" and (source := edition.source_of(rule.id)) and source.input:
            yield f"{source.input.path}[].name"  # names the rows in reports
            formulas = [rule.applies, rule.label]
        else:
            formulas = [*rule.formulas(), rule.label]
        for formula in filter(None, formulas):
            yield from _read_in(formula, edition)


def _read_in(node: Node, edition: Edition, only_presence: bool = False) -> Iterator[str]:
    if isinstance(node, Name):
        reference = edition.resolve(node.id)
        if reference and reference.input and not (only_presence and reference.input.type in CONTAINERS):
            yield reference.input.path
    elif isinstance(node, Call):
        for argument in node.args:
            yield from _read_in(argument, edition, node.op in ("Given", "Applies", "Size"))
