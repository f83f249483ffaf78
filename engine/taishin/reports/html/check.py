"""`taishin check --format html`: the calculation report (計算書)."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from taishin.checking import CheckResult
from taishin.evaluation.plain import plain
from taishin.readers.records.record import Record
from taishin.reports.html.aspects import Aspects, aspects_of
from taishin.reports.html.calculation import Calculation
from taishin.reports.html.clauses import by_section, clause_list
from taishin.reports.html.document import render, wording
from taishin.reports.html.figures import figures_of
from taishin.reports.html.findings import findings_of, missing_inputs
from taishin.reports.html.inputs import input_rows
from taishin.reports.html.names import Term
from taishin.reports.html.row_tables import Grid, RowTables, field_table, row_tables
from taishin.reports.html.steps import Working, outcome_html, workings_of
from taishin.reports.html.worked_rows import worked_rows
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.letters import width_of
from taishin.reports.wording.numbers import is_number
from taishin.reports.wording.page import Json, Page
from taishin.reports.wording.results import rested_on, tally_of
from taishin.rulebook.description import describe_rule
from taishin.rulebook.formula import Name
from taishin.rulebook.rules import Rule

_ONE_LINE = 120  # letters

Remark = tuple[str, str, str | None]  # its label, its text, and the rule to which it refers the reader


@dataclass(frozen=True)
class Entry:
    """One rule with a result."""

    rule: Rule
    result: Json
    workings: list[Working]
    symbols: list[Term]
    outcome: Markup
    remarks: list[Remark] = field(default_factory=list)


@dataclass(frozen=True)
class Definition:
    """A table or a kind of row, which formulas name but which has no result."""

    aspects: Aspects
    fields: Grid | None


@dataclass(frozen=True)
class Section:
    number: str
    title: str
    entries: list[Entry]  # printed
    folded: list[Entry]
    excluded: list[Entry]  # results proper that do not apply, which are folded but named
    definitions: list[Definition]
    tables: list[RowTables]


def check_report(result: CheckResult, language: str) -> str:
    record = result.to_dict()  # first, since tracing can evaluate rows that the check did not need
    evaluation = result._evaluation
    page = wording(language, record["terms"], evaluation.edition)
    calculation = Calculation(page, evaluation, record, worked_rows(evaluation, record["results"]))
    findings = findings_of(calculation)
    sections = _sections(calculation)
    inputs, absent = input_rows(calculation)  # last, once every link to an input is known
    results = record["results"]
    kind = page.say("Seismic calculation report", "耐震計算書")
    return render(
        "check.html",
        page,
        " – ".join(filter(None, (record["name"], kind))),
        kind=kind,
        record=record,
        results=results,
        tally=tally_of(page, record),
        findings=findings,
        missing=missing_inputs(calculation, required=True),
        optional=missing_inputs(calculation, required=False),
        synthetic=list(dict.fromkeys(_synthetic_files(evaluation.facts.projects[0].data))),
        resting={key: rested_on(results, key) for key in ("unverified", "overrides")},
        judgements={entry["id"]: entry for entry in record["judgements"]},
        rule_hashes={entry["id"]: entry["sha256"] for entry in record["rules"]["definitions"]},
        edition=evaluation.edition,
        figures=figures_of(calculation),
        sections=sections,
        inputs=inputs,
        absent=absent,
    )


def _sections(calculation: Calculation) -> list[Section]:
    evaluation, results = calculation.evaluation, calculation.record["results"]
    edition, titles = evaluation.edition, clause_list(evaluation.edition)
    # The record's steps are in an order in which they can be redone.
    entries = {step["id"]: _entry(calculation, edition[step["id"]]) for step in calculation.record["steps"]}
    definitions = _definitions(calculation)
    sections = []
    for number, ids in by_section(edition, [*entries, *definitions]).items():
        own = [entries[rule_id] for rule_id in ids if rule_id in entries]
        scopes: dict[str, Json] = {}
        for entry in own:
            if entry.rule.scope:
                scopes.setdefault(entry.rule.scope, {})[entry.rule.id] = results[entry.rule.id]
        folded = [entry for entry in own if not _is_printed(entry)]
        sections.append(
            Section(
                number,
                titles[number].title[calculation.page.language] if number in titles else "",
                [entry for entry in own if _is_printed(entry)],
                folded,
                [e for e in folded if not e.rule.detail and e.result["status"] == "not_applicable"],
                [definitions[rule_id] for rule_id in ids if rule_id in definitions],
                list(filter(None, (row_tables(calculation, scope, each) for scope, each in scopes.items()))),
            )
        )
    told: dict[str, Rule] = {}
    for section in sections:
        for entry in section.entries:
            entry.remarks.extend(_remarks(calculation.page, entry.rule, told))
    for entry in (entry for section in sections for entry in section.folded):
        entry.remarks.extend(_remarks(calculation.page, entry.rule, {}))
    return sections


def _remarks(page: Page, rule: Rule, told: dict[str, Rule]) -> Iterator[Remark]:
    """Provenance and reading. A long text that an earlier step has printed is referred to."""
    described = {"provenance": rule.provenance, "source": plain(rule.source)}
    source = [line for key in described for line in outline.lines_of(page, described, key)]
    texts = {
        page.say("source", "出典"): ": ".join(source) if rule.source or rule.provenance != "printed" else "",
        page.say("reading", "解釈"): page.of(plain(rule.reading)),
    }
    for label, text in texts.items():
        earlier = told.setdefault(text, rule) if width_of(text) > _ONE_LINE else rule
        if earlier is not rule:
            place = f"{phrases.section_of(earlier.clause)} {earlier.title[page.language]}"
            lead = f"{source[0]}: " if text.startswith(source[0]) else ""
            yield label, lead + page.say(f"as for {place}", f"{place} に同じ"), earlier.id
        elif text:
            yield label, text, None


def _entry(calculation: Calculation, rule: Rule) -> Entry:
    page, result = calculation.page, calculation.record["results"][rule.id]
    single = not rule.scope and rule.kind != "solver"
    shown = result if single else {**result, "for": None, "value": None}
    outcome = outcome_html(page, shown, digits=4) if single or result["status"] != "computed" else Markup()
    return Entry(rule, result, *workings_of(calculation, rule), outcome)


def _is_printed(entry: Entry) -> bool:
    """Results proper, checks, and the working steps that carry a quantity, an assumption or a reading."""
    rule, result = entry.rule, entry.result
    if result["status"] == "not_applicable":
        return False
    if rule.binding or rule.kind in ("check", "question"):
        return True
    if result["status"] in ("needs_input", "needs_judgement") and not any(_values(result)):
        return not rule.detail and rule.id in result["awaiting"]
    assumes = any(line.style == "assumed" for working in entry.workings for line in working.lines)
    quantity = bool(rule.symbol or rule.unit) and any(map(is_number, _values(result)))
    return not rule.detail or quantity or assumes or bool(rule.reading) or rule.provenance == "unverified"


def _values(result: Json) -> list[object]:
    return list(result["value"] or ()) if result["for"] else [result["value"]]


def _definitions(calculation: Calculation) -> dict[str, Definition]:
    """Those that links lead to, and those that they lead to in turn."""
    page, edition = calculation.page, calculation.evaluation.edition
    found: dict[str, Definition] = {}

    def anchor_of(name: str) -> str | None:
        return calculation.terms([Name(name)], {})[name].anchor

    while fresh := [rule_id for rule_id in calculation.linked_rules if rule_id not in found]:
        for rule_id in fresh:
            aspects = aspects_of(page, edition, describe_rule(edition, rule_id), anchor_of)
            found[rule_id] = Definition(aspects, field_table(calculation, rule_id))
    return found


def _synthetic_files(value: object) -> list[str]:
    if isinstance(value, Record):
        return [value.name] if value.synthetic else []
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ()
    return [name for item in items for name in _synthetic_files(item)]
