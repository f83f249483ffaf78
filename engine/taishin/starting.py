"""Starting a project."""

import os
from dataclasses import dataclass
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Language, Text
from taishin.reports.atomic import write_atomically
from taishin.reports.starter import starter_project

DEFAULT_FILE = "project.yaml"


@dataclass(frozen=True)
class Started:
    """The outcome of `init`."""

    file: str

    def to_dict(self) -> dict[str, Any]:
        return {"format": 1, "file": self.file}


def init(
    file: str | os.PathLike[str] = DEFAULT_FILE, *, language: Language = "en", force: bool = False
) -> Started:
    """Write a commented project of sample values. An existing file is replaced only with `force`."""
    if os.path.isfile(file) and not force:  # noqa: PTH113 (unlike Path.is_file, this never raises)
        text = Text(
            "the file exists; choose another name, or replace it with --force",
            "同名のファイルがあります。別の名前にするか、--force で上書きしてください",
        )
        raise InputError(text, Place(os.fspath(file)))
    write_atomically(file, starter_project(language).encode())
    return Started(os.fspath(file))
