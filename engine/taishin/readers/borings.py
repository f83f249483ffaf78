"""A project with several borings, as one project for each."""

from dataclasses import replace
from typing import TypeVar

from taishin.errors import InputError
from taishin.language import Text
from taishin.project import Project

_Value = TypeVar("_Value")
_OF_ONE_BORING = ("borehole", "soil_tests", "layers", "spt", "corrections", "spt_corrections")


def split_borings(project: Project) -> list[Project]:
    """Each boring's `site` and `motions` are laid, key by key, over the project's own."""
    for key in _OF_ONE_BORING:
        if key in project.data.get("site", ()):
            text = Text(
                f"site.{key} describes one boring; move it into an item of borings",
                f"site.{key} は 1 本のボーリングの情報です。borings の項目の中に移してください",
            )
            raise InputError(text, project.origins.get(f"site.{key}"), f"site.{key}")
    shared = {key: value for key, value in project.data.items() if key != "borings"}
    projects: dict[str, Project] = {}
    for number, boring in enumerate(project.data["borings"], 1):
        prefix, name = f"borings[{number}].", boring["name"]
        if name in projects:
            text = Text(
                f"{prefix}name repeats {name}; give each boring its own name",
                f"{prefix}name の {name} が重複しています。別の孔名にしてください",
            )
            raise InputError(text, project.origins.get(f"{prefix}name"), f"{prefix}name")
        own = {key: shared.get(key, {}) | boring[key] for key in ("site", "motions") if key in boring}
        own["site"].setdefault("boring_count", float(len(project.data["borings"])))
        projects[name] = replace(
            project,
            data=shared | own,
            origins=_seen_from(prefix, project.origins),
            assumptions=_seen_from(prefix, project.assumptions),
            boring=name,
        )
    return list(projects.values())


def _seen_from(prefix: str, by_path: dict[str, _Value]) -> dict[str, _Value]:
    shared = {path: value for path, value in by_path.items() if not path.startswith("borings")}
    own = {path.removeprefix(prefix): value for path, value in by_path.items() if path.startswith(prefix)}
    return shared | {path: value for path, value in own.items() if path != "name"}
