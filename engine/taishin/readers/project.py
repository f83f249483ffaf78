"""Reading a project from a YAML file, a workbook or a dict."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.project import Project
from taishin.readers.borings import split_borings
from taishin.readers.placed import PlacedBlock
from taishin.readers.project_blocks import ANSWER, Walk, refusal
from taishin.readers.spelling import Unusable, fold
from taishin.readers.text import MEGABYTE, decode, is_workbook, local_path, read_bytes
from taishin.readers.yaml_document import MAX_BYTES, line_of, parse_yaml
from taishin.readers.yaml_slips import punctuation_slip
from taishin.rulebook.inputs import Vocabulary

FORMAT = 1
MAX_WORKBOOK_BYTES = 10 * MEGABYTE
_WORKBOOKS = (".xlsx", ".xlsm", ".xls")
_LOGGED_ROWS = ("site.layers[", "site.spt[")


def read_project(source: str | os.PathLike[str] | Mapping[str, Any], vocabulary: Vocabulary) -> Project:
    """Paths are relative to the project file or, in a dict, to the working directory."""
    if isinstance(source, PlacedBlock):
        project = _project(source, Walk(vocabulary, source.folder or Path()), source.place, {})
        return _with_warnings(project, source.warnings)
    if isinstance(source, Mapping):
        return _project(source, Walk(vocabulary), Place(), {})
    if not isinstance(source, str | os.PathLike):
        kind = type(source).__name__
        raise InputError(
            Text(
                f"a project is the path of a YAML or Excel file, or a dict, not {kind}",
                f"プロジェクトには {kind} ではなく、YAML・Excel ファイルのパスか dict を指定してください",
            )
        )
    file, path = os.fspath(source), local_path(source)
    content = read_bytes(path, MAX_WORKBOOK_BYTES if path.suffix.lower() in _WORKBOOKS else MAX_BYTES)
    files = {path.name: hashlib.sha256(content).hexdigest()}
    if is_workbook(content):
        return _from_workbook(content, path, vocabulary, files)
    document = parse_yaml(decode(content, file), file, lambda word: _is_key(fold(word), vocabulary))
    if not isinstance(document, Mapping):
        raise InputError(_not_a_project(document), Place(file, 1))
    return _project(document, Walk(vocabulary, path.parent), Place(file, getattr(document, "line", 1)), files)


def _is_key(word: str, vocabulary: Vocabulary) -> bool:
    return word in vocabulary.key_words or word in ANSWER.key_words


def _from_workbook(content: bytes, path: Path, vocabulary: Vocabulary, files: dict[str, str]) -> Project:
    from taishin.readers.project_workbook import not_read, read_workbook
    from taishin.readers.tables.files import table_file

    document, others = read_workbook(table_file(content, str(path)), vocabulary)
    walk = Walk(vocabulary, path.parent)
    project = _project(document, walk, document.place, files)
    unread = tuple(
        not_read(sheet) for sheet in others if (sheet.file, sheet.name) not in walk.tables.sheets_read
    )
    return _with_warnings(project, unread)


def _with_warnings(project: Project, first: tuple[Text, ...]) -> Project:
    if not first:
        return project
    borings = tuple(_with_warnings(boring, first) for boring in project.borings)
    return replace(project, warnings=(*first, *project.warnings), borings=borings)


def _project(document: Mapping[str, Any], walk: Walk, place: Place, files: dict[str, str]) -> Project:
    vocabulary, folder = walk.vocabulary, walk.folder
    _check_format(document, walk, place)
    data = walk.block(document, "", "", place, vocabulary)
    project = Project(data, walk.origins, walk.assumptions, tuple(walk.warnings), files | walk.files)
    records: dict[Any, Any] = {}
    if "borings" not in data:
        return _with_files(project, vocabulary, folder, records)
    borings = tuple(_with_files(boring, vocabulary, folder, records) for boring in split_borings(project))
    files = {name: digest for boring in borings for name, digest in boring.files.items()}
    together = tuple(boring.data for boring in borings)
    borings = tuple(replace(boring, at_each_boring=together) for boring in borings)
    return replace(project, files=files, borings=borings)


def _with_files(project: Project, vocabulary: Vocabulary, folder: Path, records: dict[Any, Any]) -> Project:
    if "borehole" in project.data.get("site", ()):
        project = _with_log(project, folder)
    named = [steps for keys in vocabulary.record_keys for steps in _given(project.data, keys)]
    if not named:
        return project
    from taishin.readers.records.in_project import with_records

    return with_records(project, named, folder, records)


def _given(data: Any, keys: tuple[str, ...]) -> list[tuple[str | int, ...]]:
    """The way to each value that the project gives for a declared key."""
    if not keys:
        return [()]
    steps = range(len(data)) if keys[0] == "[]" else data if keys[0] == "*" else data.keys() & keys[:1]
    return [(step, *rest) for step in steps for rest in _given(data[step], keys[1:])]


def _with_log(project: Project, folder: Path) -> Project:
    """The project with the layers, tests and water level of its borehole log filled in."""
    from taishin.readers.borehole import site_from_borehole

    logged = site_from_borehole(project.data["site"], folder, prefix="site", places=project.origins)
    # The log splits and renumbers rows, so what was recorded under their old paths no longer holds there.
    origins = {path: at for path, at in project.origins.items() if not path.startswith(_LOGGED_ROWS)}
    kept = {path: text for path, text in project.assumptions.items() if not path.startswith("site.")}
    moved = [text.after(path) for path, text in project.assumptions.items() if path not in kept]
    return Project(
        project.data | {"site": logged.site},
        origins | logged.origins,
        kept | logged.assumptions,
        (*project.warnings, *moved, *logged.warnings),
        project.files | logged.files,
        project.boring,
    )


def _check_format(document: Mapping[str, Any], walk: Walk, place: Place) -> None:
    """Comes first, since a later format may have keys that would be reported as unknown."""
    spellings = walk.vocabulary.spellings("")
    for key, raw in document.items():
        if spellings.get(fold(str(key))) != ("format",):
            continue
        placed = isinstance(document, PlacedBlock) and document.places.get(key, place)
        where = placed or Place(place.file, line_of(document, key))
        version = walk.value(raw, walk.vocabulary.inputs["format"], "format", where)
        if version is None:
            break
        if version > FORMAT:
            later = Unusable(
                f"this version of taishin reads format {FORMAT}; upgrade taishin",
                f"この版の taishin が読めるのは format {FORMAT} です。taishin を更新してください",
            )
            raise refusal(later, raw, "format", where)
        return
    walk.entries(document, walk.vocabulary.children(""), spellings, "", place)  # it may be misspelt
    raise InputError(
        Text(
            f"format is missing; begin the project with format: {FORMAT}",
            f"format がありません。先頭に format: {FORMAT} と書いてください",
        ),
        place,
        "format",
    )


def _not_a_project(document: object) -> Text:
    if document is None:
        return Text(
            "the file is empty; taishin init writes a project to start from",
            "ファイルが空です。taishin init でひな形を作成できます",
        )
    slip = (isinstance(document, str) and punctuation_slip(document)) or Text("", "")
    return Text(
        f"this is not a project, which is YAML that begins with format: {FORMAT}. {slip.en}".strip(),
        f"プロジェクトファイル（format: {FORMAT} で始まる YAML）ではありません。{slip.ja}",
    )
