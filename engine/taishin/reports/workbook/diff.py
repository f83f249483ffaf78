"""A diff as a workbook: the results that move, the inputs that changed, and the rules old and new."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from taishin.diffing import DiffResult
from taishin.reports.wording import outline, phrases
from taishin.reports.wording.changes import CARRIED, KINDS, SIDES
from taishin.reports.wording.page import Json, Styled
from taishin.reports.workbook.sheets import Book

Rows = Iterator[list[Any]]


def diff_workbook(result: DiffResult, language: str) -> bytes:
    diff = result.to_dict()
    book = Book(language, diff["terms"])
    say, headers = book.page.say, book.headers
    book.form(say("Summary", "概要"), list(_summary(book, diff)))
    book.table(
        say("Inputs", "入力値の変更"),
        headers(
            "Key=キー|Item=項目|Old=旧|New=新|Unit=単位|Old origin=旧の出所|New origin=新の出所"
            "|Results moved=変化した結果"
        ),
        (_input(book, change) for change in diff.get("inputs", ())),
    )
    book.table(
        say("Carried answers", "引き継がれた判断"),
        headers("Item=項目|Decision=判断|Who decided=判断者|Reason=理由|Changed=変更された入力|Remarks=備考"),
        (_answer(book, answer) for answer in diff.get("carried_answers", ())),
    )
    traced = [(say("Results", "結果の変化"), diff.get("effects", ()), [diff[s].get("rows") for s in SIDES])]
    for other in diff.get("other_borings", ()):
        traced.append(
            (f"{traced[0][0]} {other['boring']}", other["effects"], [other[f"{s}_rows"] for s in SIDES])
        )
    for title, effects, rows in traced:
        book.table(
            title,
            headers(
                "Clause=条項|Item=項目|Row=対象|Old=旧|New=新|Unit=単位|Old status=旧の判定"
                "|New status=新の判定"
                "|Caused by=原因|Rests on=仮定等|Rule=ルール ID"
            ),
            (row for effect in effects for row in _effect(book, effect, rows)),
            2,
        )
    book.table(
        say("Rules", "新旧対照表"),
        headers("Clause=条項|Item=項目|Change=区分|Old=旧|New=新|Reason=理由|Rule=ルール ID"),
        (_change(book, change) for change in diff["changes"]),
        2,
    )
    book.table(
        say("Table cells", "表の変更"),
        headers("Table=表|Row=行|Column=列|Old=旧|New=新|Rule=ルール ID"),
        (
            [
                book.page.of(change["title"]),
                book.value(cell["row"]),
                cell["column"] and phrases.field_text(book.page, change["id"], cell["column"]),
                *(book.value(cell[side]) for side in SIDES),
                change["id"],
            ]
            for change in diff["changes"]
            for cell in change["cells"]
        ),
    )
    return book.content()


def _summary(book: Book, diff: Json) -> Rows:
    page, say, sides = book.page, book.page.say, [diff[side] for side in SIDES]
    yield ["", Styled(say("Old", "旧"), "head"), Styled(say("New", "新"), "head")]
    yield [say("Edition", "適用基準"), *(f"{page.of(side['title'])} [{side['edition']}]" for side in sides)]
    if "inputs" in diff:
        yield [say("Record", "監査記録"), *(side["file"] for side in sides)]
    if "effects" in diff:
        yield [say("Project", "件名"), *(side.get("name", diff["name"]) for side in sides)]
        yield [say("Verdict", "判定"), *(book.status(side["verdict"]) for side in sides)]
        verdicts = [{boring["name"]: boring["verdict"] for boring in side["borings"]} for side in sides]
        for name in verdicts[1] | verdicts[0]:
            yield [name, *(book.status(own.get(name)) for own in verdicts)]
        if diff["boring"]:
            yield [say("Boring shown", "表示する孔"), *(side.get("boring", diff["boring"]) for side in sides)]
        for effect in diff["effects"]:
            if effect["id"] in diff["headline"]:
                yield [
                    phrases.title_of(page, effect),
                    *(book.outcome(effect[f"{s}_status"], effect[s]) for s in SIDES),
                ]
    yield []
    for kind, (en, ja, _) in KINDS.items():
        yield [say(f"Rules {en}", f"ルール: {ja}"), sum(change["kind"] == kind for change in diff["changes"])]
    for warning in diff.get("warnings", ()):
        yield [say("Warning", "注意"), Styled(page.of(warning), "yellow")]


def _input(book: Book, change: Json) -> list[Any]:
    return [
        " ".join(filter(None, (change["boring"], change["path"]))),
        book.page.of(change["title"]),
        *(book.value(change[side]) for side in SIDES),
        phrases.unit_of(change["unit"]),
        *(change[f"{side}_origin"] for side in SIDES),
        ", ".join(change["moved"]),
    ]


def _answer(book: Book, answer: Json) -> list[Any]:
    return [
        book.page.of(answer["title"]),
        book.value(answer["decision"]),
        answer["name"],
        answer["reason"],
        ", ".join(phrases.grouped_paths(answer["changed_inputs"])),
        Styled(book.page.say(*CARRIED[answer["state"]]), "yellow"),
    ]


def _effect(book: Book, effect: Json, rows: list[Json]) -> Rows:
    page = book.page
    for name, *values in _moved_rows(book, effect, rows):
        yield [
            phrases.clause_of(page, effect["clause"]),
            phrases.title_of(page, effect),
            name,
            *(None if effect["kind"] == "solver" else _value(book, effect, value) for value in values),
            phrases.unit_of(effect["unit"]),
            *(None if name else book.status(effect[f"{side}_status"]) for side in SIDES),
            ", ".join(phrases.grouped_paths(effect["caused_by"])),
            "\n".join(phrases.meanings_of(page, effect)),
            effect["id"],
        ]


def _value(book: Book, effect: Json, value: Any) -> Any:
    if effect["kind"] != "check" or value is None:
        return book.value(value)
    return Styled(phrases.met(book.page, value), "" if value else "red")


def _moved_rows(book: Book, effect: Json, rows: list[Json]) -> Iterator[tuple[Any, ...]]:
    """The rule as a whole, then each of its rows that differs. Rows are matched by label."""
    scope = effect["for"]
    yield (None, None, None) if scope else (None, effect["old"], effect["new"])
    if not scope or effect["kind"] == "solver":
        return
    by_label: dict[str, tuple[list[Any], list[Any]]] = {}
    for position, (side, own) in enumerate(zip(SIDES, rows, strict=True)):
        values = effect[side] if scope in own and isinstance(effect[side], list) else ()
        for row, value in enumerate(values):
            label = phrases.row_name(book.page, own, scope, row) or f"#{row + 1}"
            by_label.setdefault(label, ([], []))[position].append(value)
    for label, sides in by_label.items():
        yield from ((label, old, new) for old, new in zip_longest(*sides) if old != new)


def _change(book: Book, change: Json) -> list[Any]:
    page = book.page
    en, ja, colour = KINDS[change["kind"]]

    def written(rule: Json | None) -> str | None:
        if rule is None:
            return None
        parts = ((key, outline.lines_of(page, rule, key)) for key in change["aspects"] or outline.BODY)
        return "\n".join(
            f"{outline.label_of(page, key)}: " + "\n".join(lines) for key, lines in parts if lines
        )

    return [
        phrases.clause_of(page, change["clause"]),
        page.of(change["title"]),
        Styled(page.say(en, ja), colour),
        *(written(change[side]) for side in SIDES),
        page.of(change["why"]),
        change["id"],
    ]
