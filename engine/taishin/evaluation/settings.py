"""What the rules would pass to a solver, for a command that runs that solver by itself."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from taishin.errors import InputError, Place
from taishin.evaluation.columns import Column, RuleFault
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.notes import Note, spread
from taishin.evaluation.results import Json, missing_of
from taishin.language import Text
from taishin.rulebook.formula import parse_formula, replace_names
from taishin.rulebook.rules import FACILITY

_MOST_NAMED = 8


@dataclass(frozen=True)
class Settings:
    evaluation: Evaluation
    values: Mapping[str, Any]
    notes: frozenset[Note]

    def with_column(self, name: str, column: Column) -> "Settings":
        notes = self.evaluation.notes.sets[int(spread(column.tags, 1)[0])]
        values = {**self.values, name: self.evaluation.pool.python(column)[0]}
        return replace(self, values=values, notes=self.notes | notes)

    def with_rule(self, name: str, rule_id: str) -> "Settings":
        return self.with_column(name, self.evaluation.column(rule_id))

    def resting_on(self, kind: str) -> list[Json]:
        """The rules that are unverified, or that the project overrides."""
        ids = sorted({note.subject for note in self.notes if note.kind == kind})
        return [{"id": rule_id, "title": self.evaluation.edition[rule_id].title} for rule_id in ids]


def template_settings(
    evaluation: Evaluation, template: str, words: Mapping[str, str], skipped: Collection[str], place: Place
) -> Settings:
    """A solver template's `with`, its parameters set to `words`. What is lacking is an InputError."""
    rule, settings = evaluation.edition[template], Settings(evaluation, {}, frozenset())
    parameters = {name: parse_formula(repr(word)) for name, word in words.items()}
    interpreter, frame = evaluation.interpreter(rule), evaluation.frame(FACILITY)
    try:
        for name, formula in rule.arguments.items():
            if name not in skipped:
                with np.errstate(all="ignore"):
                    column = interpreter.evaluate(replace_names(formula, parameters), frame)
                settings = settings.with_column(name, column)
    except RuleFault as fault:
        raise evaluation.edition.error(template, fault.text) from fault
    if any(value is None for value in settings.values.values()):
        missing = missing_of(evaluation, set(settings.notes), {})
        text = Text(*(_lacking(settings, rule.title, missing, language) for language in ("en", "ja")))
        raise InputError(text, place, missing[0]["path"] if missing else None)
    return settings


def _lacking(settings: Settings, work: Text, missing: list[Json], language: str) -> str:
    project, parts = settings.evaluation.facts.projects[0], []
    if missing:
        paths = ", ".join(entry["path"] for entry in missing[:_MOST_NAMED])
        paths += ", ..." * (len(missing) > _MOST_NAMED)
        parts.append(Text(f"{work.en} needs {paths}", f"{work.ja}には {paths} が必要です")[language])
        parts += dict.fromkeys(advice[language] for entry in missing for advice in entry["help"])
        if "borehole" in project.data.get("site", {}):
            cure = Text(
                "What the log lacks goes under site.corrections or site.deeper_layers",
                "柱状図にない値は site.corrections または site.deeper_layers に記入してください",
            )
            parts.append(cure[language])
    refusals = {note for note in settings.notes if note.kind in ("out_of_range", "needs_judgement")}
    parts += sorted({note.text[language] if note.text else note.subject for note in refusals})
    said = Text(". ", "。")[language].join(
        parts or [Text(f"{work.en} does not apply", f"{work.ja}は適用外です")[language]]
    )
    return f"{project.boring}: {said}" if project.boring else said
