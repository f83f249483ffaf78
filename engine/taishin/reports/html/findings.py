"""The first page: what fails, what deviates, and what is still open."""

from dataclasses import dataclass
from functools import partial

import numpy as np
from markupsafe import Markup, escape

from taishin.evaluation.explanation import excesses_of
from taishin.evaluation.plain import plain
from taishin.reports.html.calculation import Calculation
from taishin.reports.html.names import Term
from taishin.reports.html.symbols import value_text
from taishin.reports.wording import phrases
from taishin.reports.wording.numbers import digits_apart
from taishin.reports.wording.page import Json, Page
from taishin.reports.wording.results import groups_of, path_of
from taishin.rulebook.formula import Call, Constant, Name, Node, names_in

_MOST_OPERANDS = 4
_LIMITS = {
    "<=": ("limit ≤ {}", "制限値 {} 以下"),
    "<": ("limit < {}", "制限値 {} 未満"),
    ">=": ("limit ≥ {}", "制限値 {} 以上"),
    ">": ("limit > {}", "制限値 {} 超"),
}


@dataclass(frozen=True)
class Finding:
    id: str
    result: Json
    where: str  # how many rows, and the governing one
    operands: list[Markup]


@dataclass(frozen=True)
class Missing:
    path: str
    titles: str
    needed_by: list[str]


def findings_of(calculation: Calculation) -> dict[str, list[Finding]]:
    """By status, the most urgent first."""
    found: dict[str, list[Finding]] = {"fail": [], "deviation": [], "out_of_range": [], "needs_judgement": []}
    results = calculation.record["results"]
    for rule_id in sorted(results, key=partial(_urgency, calculation)):
        result = results[rule_id]
        status = result["status"]
        if status in ("fail", "deviation") or (status == "out_of_range" and result["force"]):
            found[status].append(_finding(calculation, rule_id))
        if rule_id in result["awaiting"] and status != "out_of_range":
            found["needs_judgement"].append(_finding(calculation, rule_id))
    return found


def _urgency(calculation: Calculation, rule_id: str) -> tuple[bool, float]:
    """Required checks lead, and among them the one whose worst row misses by most."""
    evaluation, result = calculation.evaluation, calculation.record["results"][rule_id]
    fails = result["for"] and result["kind"] == "check" and result["status"] == "fail"
    rows = [each.step.row for each in calculation.worked[rule_id][:1]] if fails else []
    misses = excesses_of(evaluation, evaluation.edition[rule_id], rows) if rows else ()
    return result["force"] != "required", -max((excess for _, excess, _ in misses), default=0)


def missing_inputs(calculation: Calculation, required: bool) -> list[Missing]:
    page = calculation.page
    entries = [entry for entry in calculation.record["missing"] if entry["required"] == required]
    return [
        Missing(
            path_of(group),
            phrases.listed(page, dict.fromkeys(page.of(entry["title"]) for entry in group)),
            list(dict.fromkeys(rule_id for entry in group for rule_id in entry["needed_by"])),
        )
        for group in groups_of(entries)
    ]


def _finding(calculation: Calculation, rule_id: str) -> Finding:
    page, evaluation = calculation.page, calculation.evaluation
    result, worked = calculation.record["results"][rule_id], calculation.worked[rule_id]
    if not worked:
        return Finding(rule_id, result, "", [])
    step, reads, where = worked[0].step, worked[0].reads, ""
    if result["for"]:
        count, total = result["row_statuses"].count(result["status"]), len(result["row_statuses"])
        name = calculation.numbered_row(result["for"], step.row)
        tally = page.say(f"{count} of {total} rows, as in ", f"{total} 行中 {count} 行。代表: ")
        where = (tally if total > 1 else "") + name
    values = {}
    for name, rows in reads.items() if result["kind"] == "check" else ():
        if len(rows) == 1 and evaluation.edition.resolve(name) and evaluation.reference(name).kind != "rows":
            reference = evaluation.reference(name)
            frame = evaluation.frame(reference.scope, np.array(sorted(rows), np.intp))
            (value,) = evaluation.pool.python(evaluation.read(name, frame))
            about = reference.input or (evaluation.edition[name] if reference.kind == "rule" else None)
            simple = isinstance(value, float | str) or (
                isinstance(value, tuple) and all(isinstance(item, str) for item in value)
            )
            if about and (simple or (reference.input and isinstance(value, bool))):
                values[name] = plain(value), about.unit
    limit = _missed_limit(page, step.worked.numbers) if step.worked and result["kind"] == "check" else []
    if limit and step.worked:  # what only chose the case is not held to it
        values = {name: values[name] for name in values if name in names_in(step.worked.formula)} or values
    terms = calculation.terms(map(Name, values), reads)
    digits = digits_apart([value for value, _ in values.values()])
    operands = [
        Markup("{} = <b>{}</b>").format(_spelt_out(terms[name]), value_text(page, value, unit, digits))
        for name, (value, unit) in values.items()
    ]
    return Finding(rule_id, result, where, operands[-_MOST_OPERANDS:] + limit)


def _spelt_out(term: Term) -> Markup:
    """The first page has no legend, so a symbol follows its title."""
    return (term.title + " " if term.symbol else "") + term.html


def _missed_limit(page: Page, numbers: Node) -> list[Markup]:
    """The limit that the rule itself states, where the check begins with one number against it."""
    match numbers:
        case Call("and", (first, *_)):
            return _missed_limit(page, first)
        case Call(op, (Constant(float()), Constant(float(), str() as limit))) if op in _LIMITS:
            return [escape(page.say(*_LIMITS[op]).format(limit))]
    return []
