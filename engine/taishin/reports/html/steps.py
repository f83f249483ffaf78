"""One rule as formula = numbers = result, in the rows that are worked."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from markupsafe import Markup, escape

from taishin.evaluation.explanation import kept_apart
from taishin.evaluation.plain import plain
from taishin.evaluation.trace import Step, Worked
from taishin.reports.html.calculation import Calculation
from taishin.reports.html.mathml import mathml
from taishin.reports.html.names import Term
from taishin.reports.html.symbols import symbol_html, unit_text, value_text
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.numbers import WORKED_DIGITS
from taishin.reports.wording.page import Json, Page
from taishin.reports.wording.phrases import field_text
from taishin.rulebook.formula import Call, Constant, Name, Node
from taishin.rulebook.printing import format_formula
from taishin.rulebook.rules import Rule

_MOST_ITEMS = 12
_LONG_GUARDS = 120  # letters of formula


@dataclass(frozen=True)
class Line:
    label: str
    html: Markup
    style: str = ""


@dataclass(frozen=True)
class Working:
    """Rows that come out the same, number for number, share one."""

    lines: tuple[Line, ...]
    rows: list[str] = field(default_factory=list)


def workings_of(calculation: Calculation, rule: Rule) -> tuple[list[Working], list[Term]]:
    """The workings, and the symbols that they use."""
    workings: dict[tuple[Line, ...], Working] = {}
    symbols: dict[tuple[str, str], Term] = {}
    # A solver's arguments fill half a page, and its results for the other rows are in the table.
    for worked in calculation.worked[rule.id][: 1 if rule.solver else None]:
        step = worked.step
        shown = [
            *step.conditions,
            *(argument for _, argument in step.arguments),
            *filter(None, [step.worked]),
        ]
        # An expanded sum keeps the names that it could not fill in.
        terms = calculation.terms(
            [tree for each in shown for tree in (each.formula, each.numbers)], worked.reads, rule.symbol
        )
        symbols |= {(term.symbol, term.title): term for term in terms.values() if term.symbol}
        lines = tuple(_lines(calculation, rule, step, terms))
        working = workings.setdefault(lines, Working(lines))
        if rule.scope:
            working.rows.append(calculation.numbered_row(rule.scope, step.row))
    return list(workings.values()), list(symbols.values())


def outcome_html(page: Page, result: Json, row: int = 0, digits: int = WORKED_DIGITS) -> Markup:
    """The value where there is one to show, else the status."""
    status = result["row_statuses"][row] if result["for"] else result["status"]
    value = result["value"][row] if result["for"] else result["value"]
    text = phrases.outcome(page, status, value, unit_text(result["unit"]), digits).text
    if status == "computed" and _is_data(value):
        text = _brief(page, value)
    return Markup('<b class="{}">{}</b>').format(status, text)


def _lines(calculation: Calculation, rule: Rule, step: Step, terms: Mapping[str, Term]) -> list[Line]:
    page, result = calculation.page, calculation.record["results"][rule.id]
    lines = _conditions(page, rule, step, terms)
    for name, argument in step.arguments:
        label = "" if rule.kind == "question" else Markup("<code>{}</code> = ").format(name)
        value = "" if isinstance(argument.formula, Constant) else f" = {_brief(page, argument.value)}"
        lines.append(
            Line(page.say("with", "入力"), label + mathml(page, argument.formula, terms) + value, "given")
        )
    for found in step.table_rows:
        names = {k: terms[k].title if k in terms else field_text(page, found.table, k) for k in found.cells}
        table = calculation.evaluation.edition[found.table].table
        units = table.units if table else {}
        cells = (
            f"{names[k]}: {value_text(page, v, units.get(k), outline.EXACT)}"
            for k, v in plain(found.cells).items()
        )
        lines.append(Line(page.say("table", "表"), escape(page.say("; ", "、").join(cells))))
    if step.worked:
        # The heading has the value of a rule for the facility, and a bare value needs no more.
        if rule.scope or rule.round is not None or not _is_literal(step.worked.formula):
            lines.append(_formula(page, rule, result, step.row, step.worked, terms))
    elif rule.kind == "solver" and step.case and not step.case.refusal:
        lines.append(_solved(page, rule, result, step.row))
    else:
        reason = page.of(plain(step.case and step.case.reason))
        given = page.say("supplied by the project", "指定値") * (rule.id in result["overrides"])
        html = outcome_html(page, result, step.row) + phrases.aside(page, reason or given)
        lines.append(Line(page.say("so", "結果"), html))
    if step.case and step.case.assume:
        lines.append(Line(page.say("assumed", "仮定"), escape(step.case.assume[page.language]), "assumed"))
    if step.case and step.case.note:
        lines.append(Line(page.say("note", "注記"), escape(step.case.note[page.language]), "remark"))
    return lines


def _conditions(page: Page, rule: Rule, step: Step, terms: Mapping[str, Term]) -> list[Line]:
    """Long tests for missing input that found nothing missing share one line, and are folded under it."""
    asking = [case.when for case in rule.cases if case.refusal == "needs_input"]
    guards = [each for each in step.conditions if each.value is False and each.formula in asking]
    if sum(len(format_formula(each.formula)) for each in guards) <= _LONG_GUARDS:
        return [_condition(page, each, terms) for each in step.conditions]
    count = len(guards)
    title = page.say(f"input is missing (cases tried: {count})", f"入力不足となる条件（全 {count} 件）")
    folded = (_condition(page, each, terms) for each in guards)
    html = Markup("<details><summary>{}</summary>{}</details>").format(
        title,
        Markup().join(Markup("<p><em>{}:</em> {}</p>").format(line.label, line.html) for line in folded),
    )
    lines = [_condition(page, each, terms) for each in step.conditions if each not in guards]
    lines.insert(step.conditions.index(guards[0]), Line(phrases.holding(page, False), html, "untaken"))
    return lines


def _condition(page: Page, condition: Worked, terms: Mapping[str, Term]) -> Line:
    formula = condition.formula
    if condition.value is False and isinstance(formula, Call) and formula.op == "not":
        numbers = condition.numbers  # "not x" does not hold, so x does
        inner = numbers.args[0] if isinstance(numbers, Call) and numbers.op == "not" else formula.args[0]
        return _condition(page, Worked(formula.args[0], inner, True), terms)
    html = mathml(page, formula, terms)
    if _says_more(condition):
        html += Markup(" <span class=numbers>{}</span>").format(
            mathml(page, kept_apart(condition.numbers), terms)
        )
    return Line(phrases.holding(page, condition.value), html, "" if condition.value else "untaken")


def _formula(
    page: Page, rule: Rule, result: Json, row: int, worked: Worked, terms: Mapping[str, Term]
) -> Line:
    final, truth = outcome_html(page, result, row), isinstance(worked.value, bool)
    parts = [] if _is_literal(worked.formula) else [_side(page, worked.formula, terms)]
    if _says_more(worked):
        parts.append(_side(page, kept_apart(worked.numbers) if truth else worked.numbers, terms))
    if rule.round is not None and isinstance(worked.value, float):
        unrounded = value_text(page, worked.value, rule.unit, WORKED_DIGITS)
        if unrounded != final.striptags():
            final = unrounded + " ≒ " + final
    name = symbol_html(rule.symbol) if rule.symbol and not truth and worked.value is not None else None
    sign = "⇒" if truth or rule.kind == "check" or worked.value is None else "="
    first, *rest = [*parts, final]
    html = name + " = " + first if name else first
    html += Markup().join(Markup(" <span class=part>{} {}</span>").format(sign, part) for part in rest)
    return Line(page.say("check", "照査") if rule.kind == "check" else "", html, "formula")


def _side(page: Page, node: Node, terms: Mapping[str, Term]) -> Markup:
    """A choice is bracketed, or its last branch would seem to equal what follows."""
    html = mathml(page, node, terms)
    return Markup("({})").format(html) if isinstance(node, Call) and node.op == "If" else html


def _solved(page: Page, rule: Rule, result: Json, row: int) -> Line:
    given = result["value"][row] if rule.scope else result["value"]
    if not given:
        return Line(page.say("so", "結果"), outcome_html(page, result, row))
    parts = (
        Markup("{} = <b>{}</b>").format(
            field_text(page, rule.id, name), _brief(page, value, rule.fields[name])
        )
        for name, value in given.items()
        if value is not None
    )
    return Line(page.say("gives", "出力"), Markup(page.say("; ", "、")).join(parts))


def _brief(page: Page, value: object, unit: str | None = None) -> str:
    """A solver's arrays and tables are counted, not printed: they are in the audit record."""
    if hasattr(value, "sha256"):
        return str(getattr(value, "name", ""))
    if isinstance(value, list | tuple) and (_is_data(value) or len(value) > _MOST_ITEMS):
        return page.say(f"({len(value)} item{'s' * (len(value) != 1)})", f"（{len(value)} 個）")
    return (
        page.say("(data)", "（データ）")
        if _is_data(value)
        else value_text(page, plain(value), unit, WORKED_DIGITS)
    )


def _is_data(value: object) -> bool:
    if isinstance(value, list | tuple):
        return any(map(_is_data, value))
    return isinstance(value, np.ndarray) or phrases.is_record(value)


def _says_more(worked: Worked) -> bool:
    """Whether the numbers are neither the formula again nor already the result."""
    return (
        worked.numbers != worked.formula
        and not isinstance(worked.numbers, Name)
        and not _is_literal(worked.numbers)
    )


def _is_literal(node: Node) -> bool:
    if isinstance(node, Call) and node.op == "List":
        return all(map(_is_literal, node.args))
    return isinstance(node, Constant)
