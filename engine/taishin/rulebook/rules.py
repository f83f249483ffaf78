"""A rule as the evaluator sees it, built from its plain definition."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from taishin.language import Text
from taishin.rulebook.formula import Call, Name, Node, literal

FACILITY = ""  # the scope of a rule without `for`
BODIES = ("value", "formula", "cases", "table", "check", "question", "rows", "solver", "use")
BODY_PARTS = ("with", "gives", "optional", "options", "accept", "about", "fields", "expects", "continuous")
REFUSALS = ("not_applicable", "out_of_range", "needs_input", "needs_judgement")
EXACTLY = 1e-9  # what `continuous: true` allows

Definition = Mapping[str, Any]
Parser = Callable[[str], Node]


@dataclass(frozen=True)
class Case:
    when: Node | None = None
    formula: Node | None = None  # None when the case refuses to give a value
    refusal: str | None = None  # one of REFUSALS
    reason: Text | None = None
    needs: tuple[str, ...] = ()
    assume: Text | None = None
    note: Text | None = None


@dataclass(frozen=True)
class Table:
    columns: tuple[str, ...]
    rows: tuple[tuple[Any, ...], ...]
    keys: int
    units: Mapping[str, str]


@dataclass(frozen=True)
class Rule:
    """`kind` is value, check, question, solver, rows, table (data alone) or template.

    A value, a formula, a looked-up table, a check and a `rows` formula are all held as `cases`.
    """

    id: str
    kind: str
    title: Text
    clause: str
    scope: str = FACILITY
    symbol: str | None = None
    unit: str | None = None
    applies: Node | None = None
    cases: tuple[Case, ...] = ()
    round: int | None = None
    force: str | None = None
    detail: bool = False
    provenance: str = "printed"
    overridable: bool = False
    source: Text | None = None
    reading: Text | None = None
    note: Text | None = None
    why: Text | None = None
    table: Table | None = None
    question: Text | None = None
    options: tuple[Any, ...] = ()
    accept: tuple[Any, ...] | None = None
    about: tuple[Node, ...] = ()
    solver: str | None = None
    arguments: Mapping[str, Node] = field(default_factory=dict)
    optional: tuple[str, ...] = ()
    fields: Mapping[str, str] = field(default_factory=dict)  # unit by field, of a solver's result or of a row
    label: Node | None = None
    parameters: tuple[str, ...] = ()
    template: str | None = None
    expects: tuple[tuple[Node, str], ...] = ()  # the units in which an empirical formula takes its values
    continuous: float | None = None  # the relative step allowed where two pieces of a curve meet
    examples: tuple[Mapping[str, Any], ...] = ()

    @property
    def has_result(self) -> bool:
        return self.kind in ("value", "check", "question", "solver")

    @property
    def binding(self) -> bool:
        """Whether the verdict waits for this rule."""
        return self.force in ("required", "standard")

    def formulas(self) -> list[Node]:
        """Every tree that the rule's value can depend on."""
        in_cases = [node for case in self.cases for node in (case.when, case.formula)]
        return [node for node in (self.applies, *in_cases, *self.about, *self.arguments.values()) if node]


def build_rule(rule_id: str, definition: Definition, parse: Parser) -> Rule:
    """`parse` turns formulas into trees; a template's user passes one that fills in the parameters."""
    get = definition.get
    kind = _kind(definition)
    return Rule(
        id=rule_id,
        kind=kind,
        title=Text.of(definition["title"]),
        clause=definition["clause"],
        scope=get("for", FACILITY),
        symbol=get("symbol"),
        unit=get("unit") or None,
        applies=parse(definition["applies"]) if "applies" in definition else None,
        cases=_cases(rule_id, definition, parse),
        round=get("round"),
        force=get("force", "required" if kind in ("check", "question") else None),
        detail=get("detail", False),
        provenance=get("provenance", "printed"),
        overridable=get("overridable", False) or get("provenance") == "unverified",
        source=_text(get("source")),
        reading=_text(get("reading")),
        note=_text(get("note")),
        why=_text(get("why")),
        table=_table(definition["table"]) if "table" in definition else None,
        question=_text(get("question")),
        options=tuple(get("options", (True, False) if "question" in definition else ())),
        accept=tuple(definition["accept"]) if "accept" in definition else None,
        about=tuple(parse(formula) for formula in get("about", ())),
        solver=get("solver"),
        arguments={name: parse(formula) for name, formula in get("with", {}).items()},
        optional=tuple(get("optional", ())),
        fields=get("gives", get("fields", {})),
        label=parse(definition["label"]) if "label" in definition else None,
        parameters=tuple(get("parameters", ())),
        template=get("use"),
        expects=tuple((parse(name), str(unit)) for name, unit in get("expects", {}).items()),
        continuous=EXACTLY if get("continuous") is True else get("continuous") or None,
        examples=tuple(get("examples", ())),
    )


def _kind(definition: Definition) -> str:
    if "parameters" in definition:
        return "template"
    if "table" in definition and "by" not in definition["table"]:
        return "table"
    return next((body for body in ("check", "question", "rows", "solver") if body in definition), "value")


def _cases(rule_id: str, definition: Definition, parse: Parser) -> tuple[Case, ...]:
    if "by" in definition.get("table", ()):
        column = Name(f"{rule_id}.{definition['table']['columns'][-1]}")
        return (Case(formula=Call("Lookup", (column, *map(parse, definition["table"]["by"])))),)
    if "value" in definition:
        return (Case(formula=literal(definition["value"])),)
    body: Any = next((definition[k] for k in ("formula", "cases", "check", "rows") if k in definition), [])
    if isinstance(body, str):
        return (Case(formula=parse(body)),)
    return tuple(_case(case, parse) for case in body)


def _case(case: Definition, parse: Parser) -> Case:
    refusal = next((key for key in REFUSALS if key in case), None)
    written = case.get("formula", case.get("otherwise"))
    needs = case.get("needs_input", ())
    return Case(
        when=parse(case["when"]) if "when" in case else None,
        formula=None if refusal else literal(case["value"]) if written is None else parse(written),
        refusal=refusal,
        reason=_text(case[refusal]) if refusal and refusal != "needs_input" else None,
        needs=(needs,) if isinstance(needs, str) else tuple(needs),
        assume=_text(case.get("assume")),
        note=_text(case.get("note")),
    )


def _table(table: Definition) -> Table:
    rows = tuple(tuple(cell_value(cell) for cell in row) for row in table["rows"])
    return Table(tuple(table["columns"]), rows, key_count(table), table.get("units", {}))


def key_count(table: Definition) -> int:
    return int(table.get("keys", len(table.get("by", ())) or 1))


def cell_value(cell: Any) -> Any:
    """Plain data as a formula's value: floats, tuples and Text."""
    if isinstance(cell, list):
        return tuple(cell_value(item) for item in cell)
    if isinstance(cell, Mapping) and set(cell) <= {"en", "ja"}:
        return Text.of(cell)
    return float(cell) if isinstance(cell, int) and not isinstance(cell, bool) else cell


def _text(words: Any) -> Text | None:
    return Text.of(words) if words else None
