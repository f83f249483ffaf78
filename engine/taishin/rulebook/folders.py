"""Finding editions and modules in rule folders, and reading their files."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.text import read_text
from taishin.readers.yaml_document import MAX_BYTES, line_of, parse_yaml
from taishin.rulebook.schema_check import check_against_schema
from taishin.shipped_data import RULES

FORMAT = 1
MAX_FILES = 500  # in one edition or module
CLAUSE_LIST = "clauses.yaml"
_NOT_RULES = ("edition.yaml", "module.yaml", CLAUSE_LIST)


@dataclass(frozen=True)
class Catalogue:
    """The heading file of each edition (by `rulebook@edition`) and module."""

    editions: Mapping[str, Path]
    modules: Mapping[str, Path]


def find_rulebooks(folders: Sequence[Path] = ()) -> Catalogue:
    editions: dict[str, Path] = {}
    modules: dict[str, Path] = {}
    for root in (RULES, *folders):
        found = [(editions, f"{h.parents[1].name}@{h.parent.name}", h) for h in _edition_headings(root)]
        found += [
            (modules, heading.parent.name, heading) for heading in sorted(root.glob("modules/*/module.yaml"))
        ]
        if not found and not (root / "inputs").is_dir():
            text = Text(
                "no rules here; a rule folder holds <rulebook>/<edition>/edition.yaml",
                "ルールがありません。<ルールブック>/<版>/edition.yaml を含むフォルダーを指定してください",
            )
            raise InputError(text, Place(str(root)))
        for known, name, heading in found:
            if known.setdefault(name, heading).resolve() != heading.resolve():
                text = Text(
                    f"{name} already exists; give this folder another name, and let it extend {name}",
                    f"{name} は既にあります。フォルダー名を変え、{name} を extends してください",
                )
                raise InputError(text, Place(str(heading)))
    return Catalogue(editions, modules)


def _edition_headings(root: Path) -> list[Path]:
    """The user may also point at one rulebook, or at one edition."""
    patterns = ("*/*/edition.yaml", "*/edition.yaml", "edition.yaml")
    return [heading.resolve() for pattern in patterns for heading in sorted(root.glob(pattern))]


def yaml_files(folder: Path) -> list[Path]:
    files = sorted(
        (file for file in folder.glob("*") if file.suffix.lower() in (".yaml", ".yml")),
        key=lambda file: file.name,
    )
    if len(files) > MAX_FILES:
        text = Text(
            f"the folder holds more than the limit of {MAX_FILES} files; merge some",
            f"ファイル数が上限の {MAX_FILES} を超えています。まとめてください",
        )
        raise InputError(text, Place(str(folder)))
    return files


def rule_files(heading: Path) -> list[Path]:
    return [file for file in yaml_files(heading.parent) if file.name not in _NOT_RULES]


def read_document(file: Path, schema: str, validate_shipped: bool = False) -> Any:
    """A YAML file, valid against `schemas/<schema>.schema.json`. The test suite vouches for shipped files."""
    document = parse_yaml(read_text(file, MAX_BYTES), str(file))
    document = {} if document is None else document
    version = document.get("format") if schema == "edition" and isinstance(document, dict) else None
    if isinstance(version, int | float) and version > FORMAT:
        text = Text(
            f"format is {version}, but this release reads format {FORMAT}; upgrade taishin",
            f"format が {version} ですが、この版が読めるのは {FORMAT} までです。taishin を更新してください",
        )
        raise InputError(text, Place(str(file), line_of(document, "format")), "format")
    if validate_shipped or not file.is_relative_to(RULES):
        check_against_schema(document, schema, str(file))
    return document
