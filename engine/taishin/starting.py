"""Starting a project."""

import os
from dataclasses import dataclass
from typing import Any, get_args

from taishin.argument_types import require_path
from taishin.atomic import write_atomically
from taishin.errors import InputError, Place
from taishin.language import Language, Text
from taishin.reports.starter import starter_project, starter_workbook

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
    """Write a project of sample values: a workbook if the name ends in .xlsx, else commented YAML.

    An existing file is replaced only with `force`.
    """
    require_path("file", file)
    if language not in get_args(Language):
        text = Text("language must be en or ja", "language は en または ja にしてください")
        raise InputError(text, field="language")
    if os.path.isfile(file) and not force:  # noqa: PTH113 (unlike Path.is_file, this never raises)
        text = Text(
            "the file exists; choose another name, or replace it with --force",
            "同名のファイルがあります。別の名前にするか、--force で上書きしてください",
        )
        raise InputError(text, Place(os.fspath(file)))
    name = os.fspath(file).lower()
    if name.endswith((".xls", ".xlsm", ".csv")):
        text = Text("end the name in .yaml or .xlsx", "拡張子は .yaml または .xlsx にしてください")
        raise InputError(text, Place(os.fspath(file)))
    content = starter_workbook(language) if name.endswith(".xlsx") else starter_project(language).encode()
    write_atomically(file, content)
    return Started(os.fspath(file))
