"""One record through a project's ground, with the column and the settings that the rules give."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from taishin.argument_types import require_text
from taishin.checking import FORMAT, Source, warnings_for
from taishin.errors import InputError, Place, nearest
from taishin.evaluation.borings import named
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json, assumptions_of
from taishin.evaluation.settings import Settings, template_settings
from taishin.language import Text
from taishin.readers.arguments import number_within
from taishin.readers.project import read_project
from taishin.readers.records import read_record
from taishin.readers.records.record import Floats, Record
from taishin.readers.spelling import narrow
from taishin.rulebook.loading import DEFAULT_EDITION, Folders, load_edition
from taishin.solvers import SolverError
from taishin.solvers.site_response.analysis import METHODS, respond
from taishin.solvers.site_response.column import SAME_DEPTH
from taishin.strain_cautions import strain_cautions

WAVES = ("2E", "E+F")
_DEEPEST = 3000.0  # m
_TEMPLATE, _CUTOFF, _LIMIT = "ground_response", "deconvolution_cutoff", "equivalent_linear_strain_limit"
_FINDINGS = ("surface_peak", "peak_strain", "shaken_period", "base_outcrop_peak", "base_within_peak")


@dataclass(frozen=True)
class _Run:
    boring: str | None
    settings: Settings
    response: Mapping[str, Any]
    input_depth: float
    output_depth: float

    def findings(self) -> Json:
        """An iteration that has not settled has no results."""
        converged = self.response["converged"]
        return {
            "converged": converged,
            **{key: self.response[key] if converged else None for key in _FINDINGS},
        }

    def cautions(self) -> list[Text]:
        return [_at(self.boring, text) for text in strain_cautions(self.response, self.settings)]


@dataclass(frozen=True, repr=False, eq=False)
class SiteResponse:
    """The outcome of `site_response`. `surface` and `motion` are accelerations in gal, at steps of `dt` s.

    `motion` is the one asked for with `output_depth` and `output_wave`. Both are None unless `converged`.
    """

    converged: bool
    surface: Floats | None
    motion: Floats | None
    dt: float
    _record: Record
    _data: Json

    def to_dict(self) -> Json:
        return self._data


def site_response(
    project: Source,
    record: str | os.PathLike[str],
    method: str = METHODS[0],
    *,
    edition: str = DEFAULT_EDITION,
    unit: str | None = None,
    dt: float | None = None,
    component: str | None = None,
    input_depth: float | None = None,
    input_wave: str = "2E",
    output_depth: float | None = 0.0,
    output_wave: str = "E+F",
    boring: str | None = None,
    rules: Folders = None,
) -> SiteResponse:
    """Run a record file through the ground of a project. A depth of None is the base of the column.

    With several borings, the result is that of `boring`, else of one that did not converge, else of the
    largest surface peak.
    """
    require_text("boring", boring, optional=True)
    method = _choice("method", method, METHODS)
    waves = _choice("input_wave", input_wave, WAVES), _choice("output_wave", output_wave, WAVES)
    depths = [
        None if depth is None else number_within(name, depth, 0, _DEEPEST)
        for name, depth in (("input_depth", input_depth), ("output_depth", output_depth))
    ]
    loaded = load_edition(edition, rules)
    if not {_TEMPLATE, _CUTOFF, _LIMIT} <= set(loaded):
        text = Text(
            f"{loaded.id} has no site response analysis; choose another edition",
            f"{loaded.id} には地盤応答解析の規定がありません。別の版を指定してください",
        )
        raise InputError(text, field="edition")
    read = read_project(project, loaded.vocabulary)
    warnings = warnings_for(read, loaded)
    motion = read_record(record, unit, dt, component)
    place = Place(None if isinstance(project, Mapping) else os.fspath(project))
    sites = [Evaluation(loaded, [site]) for site in read.sites]
    chosen = sites if boring is None else [named(sites, boring)]
    runs = [_run(site, place, motion, method, depths, waves) for site in chosen]
    run = max(runs, key=lambda run: (not run.response["converged"], run.response["surface_peak"]))

    response, converged = run.response, run.response["converged"]
    data = {
        "format": FORMAT,
        "edition": loaded.id,
        "name": read.data.get("name"),
        **_described(run, motion, method, waves),
        "borings": [{"name": r.boring, "governs": r is run, **r.findings()} for r in runs if len(runs) > 1],
        "assumptions": assumptions_of(run.settings.notes),
        "unverified": run.settings.resting_on("unverified"),
        "overrides": run.settings.resting_on("override"),
        "warnings": [*warnings, *motion.warnings, *(text for each in runs for text in each.cautions())],
    }
    surface, output = (response[key] if converged else None for key in ("surface", "output"))
    return SiteResponse(converged, surface, output, motion.dt, motion, plain(data))


def _described(run: _Run, record: Record, method: str, waves: Sequence[str]) -> Json:
    response, values, converged = run.response, run.settings.values, run.response["converged"]
    return {
        "boring": run.boring,
        "method": method,
        **run.findings(),
        "iterations": response["iterations"],
        "last_iteration": None if converged else {key: response[key] for key in _FINDINGS},
        "ground_period": response["ground_period"],
        "record": record.to_dict(),
        "input": {"depth": run.input_depth, "wave": waves[0]},
        "output": {
            "depth": run.output_depth,
            "wave": waves[1],
            "peak": abs(response["output"]).max() if converged else None,
        },
        "column": {"layers": values["layers"], "base": values["base"]},
        "settings": {key: values[key] for key in values if key not in ("layers", "base", "racking_depths")},
        "profiles": {key: response[key] for key in ("nodes", "sublayers")} if converged else None,
    }


def _run(
    site: Evaluation,
    place: Place,
    record: Record,
    method: str,
    depths: Sequence[float | None],
    waves: Sequence[str],
) -> _Run:
    settings = template_settings(site, _TEMPLATE, {"method": method}, ["record"], place)
    layers = settings.values["layers"]
    base = layers[-1]["bottom"] if layers else 0.0
    source, output = (base if depth is None else depth for depth in depths)
    if source < base - SAME_DEPTH:
        settings = settings.with_rule("cutoff", _CUTOFF)
    boring = site.facts.projects[0].boring
    try:
        response = respond(
            **settings.values,
            record=record,
            input_depth=source,
            input_outcrop=waves[0] == "2E",
            output_depth=output,
            output_outcrop=waves[1] == "2E",
        )
    except SolverError as error:
        raise InputError(_at(boring, Text(error.en, error.ja)), place) from None
    return _Run(boring, settings.with_rule("strain_limit", _LIMIT), response, source, output)


def _at(boring: str | None, text: Text) -> Text:
    return text.after(boring or "")


def _choice(name: str, word: object, choices: Sequence[str]) -> str:
    typed = narrow(str(word)).lower().replace("-", "_").replace(" ", "")
    for choice in choices:
        if typed == choice.lower():
            return choice
    names, hint = ", ".join(choices), nearest(typed, choices)
    text = Text(
        f"{name} is {word}; it must be one of {names}.{hint.en}",
        f"{name} が {word} です。{names} のいずれかにしてください。{hint.ja}",
    )
    raise InputError(text, field=name)
