"""A project's resolved inputs as a record holds them, and the project that they stand for."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from taishin.errors import Place
from taishin.evaluation.plain import FILE_IDENTITY, Summary, plain
from taishin.evaluation.results import Json
from taishin.language import Text
from taishin.project import Project

FILE = "$file"  # marks a waveform, whose samples stay in its file

# Given a waveform's entry and the block that names it: the waveform, or None if it is not at hand.
OpenWaveform = Callable[[Json, Json], Any]


def stored_inputs(project: Project, file: str | None) -> Json:
    folder = Path(file).parent if file else Path()
    own = Path(file).name if file else None
    names = {str(folder / name): name for name in project.files} | {file: own}

    def written(place: Place) -> str:
        name = names.get(place.file) or (place.file and Path(place.file).name)
        return str(replace(place, file=name))

    return {
        "project_file": own,
        "files": dict(sorted(project.files.items())),
        "inputs": [
            {
                "boring": site.boring,
                "values": stored_values(site),
                "origins": {path: written(place) for path, place in site.origins.items() if place.file},
                "assumptions": plain(site.assumptions),
            }
            for site in project.sites
        ],
    }


def stored_values(site: Project) -> Any:
    names = {digest: name for name, digest in sorted(site.files.items(), reverse=True)}

    def stored(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: stored(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [stored(item) for item in value]
        if hasattr(value, "sha256"):
            return {FILE: names[value.sha256], **plain(value)}
        return plain(value)

    return stored(site.data)


def restored_sites(record: Json, open_waveform: OpenWaveform) -> list[Project]:
    """One project for each boring. Origins are left in the record, as no rule reads them."""

    def restored(value: Any, block: Json) -> Any:
        if isinstance(value, dict) and FILE in value:
            return open_waveform(value, block) or Summary({key: value[key] for key in FILE_IDENTITY})
        if isinstance(value, dict):
            return {key: restored(item, value) for key, item in value.items()}
        if isinstance(value, list):
            return [restored(item, block) for item in value]
        return float(value) if type(value) is int else value

    together = tuple(restored(site["values"], {}) for site in record["inputs"])
    return [
        Project(
            data,
            assumptions={path: Text.of(text) for path, text in site["assumptions"].items()},
            boring=site["boring"],
            at_each_boring=together,
        )
        for site, data in zip(record["inputs"], together, strict=True)
    ]
