"""Replacing each key that is declared with `reader: record` by the record that it names."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.project import Project
from taishin.readers.placed import Steps, dotted
from taishin.readers.project_blocks import refusal
from taishin.readers.records.reading import read_record
from taishin.readers.records.record import SYNTHETIC, Record
from taishin.readers.spelling import Unusable
from taishin.readers.typed_values import read_value
from taishin.rulebook.inputs import Input

Known = dict[tuple[Any, ...], Record]  # so that borings which share a record read it once


def with_records(project: Project, named: Sequence[Steps], folder: Path, known: Known) -> Project:
    for steps in named:
        path = dotted(steps)
        block: Any = project.data
        for step in steps[:-1]:
            block = block[step]
        try:  # again, since a declaration from an audit record may point at a key that was read as text
            file = read_value(block[steps[-1]], Input(path, Text(path, path), "file"))
        except Unusable as error:
            raise refusal(error, block[steps[-1]], path, project.origins.get(path, Place())) from None
        request = (folder / file, block.get("unit"), block.get("dt"), block.get("component"))
        try:
            record = known[request] = known.get(request) or read_record(*request)
        except InputError as error:
            raise InputError(
                error.text.after(error.place).after(path), project.origins.get(path), path
            ) from None
        label = Text(f"{record.name} is a {SYNTHETIC.en}", f"{record.name} は{SYNTHETIC.ja}")
        project = replace(
            project,
            data=_replaced(project.data, steps, record),
            assumptions=project.assumptions | ({path: label} if record.synthetic else {}),
            warnings=(*project.warnings, *(each.after(file) for each in record.warnings)),
            files=project.files | {file: record.sha256},
        )
    return project


def _replaced(data: Any, steps: Steps, record: Record) -> Any:
    """A copy along the path only, since borings share the rest."""
    if not steps:
        return record
    copy = data.copy()
    copy[steps[0]] = _replaced(data[steps[0]], steps[1:], record)
    return copy
