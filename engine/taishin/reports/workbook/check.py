"""A check as a workbook: the verdict, the results, a table for each kind of row, the steps and the inputs."""

from collections.abc import Iterator
from typing import Any

from taishin.audit.input_changes import leaves_of
from taishin.checking import CheckResult
from taishin.language import Text
from taishin.reports.wording import phrases
from taishin.reports.wording.page import Json, Styled
from taishin.reports.wording.results import is_binding, rested_on, tally_of
from taishin.reports.workbook.row_tables import table_titles, write_row_table
from taishin.reports.workbook.sheets import Book
from taishin.rulebook.inputs import Vocabulary
from taishin.rulebook.printing import natural_key

Rows = Iterator[list[Any]]
_UNMET = ("fail", "deviation", "out_of_range", "needs_input", "needs_judgement")


def check_workbook(result: CheckResult, language: str) -> bytes:
    record = result.to_dict()
    book = Book(language, record["terms"])
    say, headers = book.page.say, book.headers
    book.form(say("Summary", "概要"), list(_summary(book, record)))
    book.table(
        say("Design conditions", "設計条件"),
        headers("Group=区分|Item=項目|Quantity=内容|Value=値|Unit=単位"),
        _conditions(book, record),
    )
    book.table(
        say("Results", "結果"),
        headers(
            "Clause=条項|Item=項目|Symbol=記号|Value=値|Unit=単位|Status=判定|Force=区分|Remarks=備考"
            "|Rests on=仮定等|Rule=ルール ID"
        ),
        _results(book, record),
        2,
    )
    for scope, title in table_titles(book, record).items():
        write_row_table(book, record, result._evaluation, scope, title)
    book.table(
        say("Steps", "計算過程"),
        headers(
            "No.=番号|Clause=条項|Item=項目|Row=対象|Conditions=条件|Formula=式|With numbers=数値代入"
            "|Value=値|Unit=単位|Reading=解釈|Rule=ルール ID"
        ),
        _steps(book, record),
        3,
    )
    book.table(
        say("Inputs", "入力値"),
        headers("Boring=孔名|Key=キー|Item=項目|Value=値|Unit=単位|Origin=出所|Assumption=仮定")[
            not record["boring"] :
        ],
        (row[not record["boring"] :] for row in _inputs(book, record)),
    )
    book.table(
        say("Judgements", "技術者の判断"),
        headers(
            "Item=項目|Decision=判断|Who decided=判断者|Reason=理由|Rows=対象|Remarks=備考|Rule=ルール ID"
        ),
        _judgements(book, record),
    )
    return book.content()


def _summary(book: Book, record: Json) -> Rows:
    page, say, results = book.page, book.page.say, record["results"]
    titles = {entry["id"]: Text.of(entry["rule"]["title"]) for entry in record["rules"]["definitions"]}
    yield [say("Project", "件名"), record["name"]]
    yield [say("Edition", "適用基準"), f"{page.of(record['edition_title'])} [{record['edition']}]"]
    yield [say("Verdict", "判定"), book.status(record["verdict"]), tally_of(page, record)]
    for boring in record["borings"]:
        marks = [say("governs", "支配")] * boring["governs"]
        marks += [say("shown in this workbook", "本書に表示")] * (boring["name"] == record["boring"])
        yield [boring["name"], book.status(boring["verdict"]), phrases.listed(page, marks)]
    yield []
    for result in (results[rule_id] for rule_id in record["headline"] if rule_id in results):
        if result["status"] != "not_applicable":
            label = phrases.title_of(page, result) + phrases.aside(page, phrases.unit_of(result["unit"]))
            yield [label, book.outcome(result["status"], result["value"]), book.lines(result["notes"])]
    yield []
    for state in _UNMET:
        for result in results.values():
            if result["status"] == state and (is_binding(result) or state == "deviation"):
                label = f"{phrases.clause_of(page, result['clause'])} {phrases.title_of(page, result)}"
                yield [label, book.status(state), _remarks(book, result)]
    yield []
    for assumption in record["assumptions"]:
        yield [
            say("Assumption", "仮定"),
            page.of(assumption),
            ", ".join(phrases.grouped_paths(assumption["made_for"])),
        ]
    for key, label in (
        ("unverified", say("Unverified value", "未確認の値")),
        ("overrides", say("Supplied value", "指定値")),
    ):
        for subject in rested_on(results, key):
            yield [label, titles[subject][page.language], subject]
    for warning in record["warnings"]:
        yield [say("Warning", "注意"), page.of(warning)]
    yield []
    yield ["taishin", record["product"]["version"], record["timestamp"]]
    yield [say("Hash of the rules", "ルールのハッシュ値"), record["hashes"]["rules"]]
    yield [say("Hash of the inputs", "入力値のハッシュ値"), record["hashes"]["inputs"]]
    for name, digest in record["files"].items():
        yield [name, digest]


def _conditions(book: Book, record: Json) -> Rows:
    of = book.page.of
    for row in record["conditions"]:
        for each in row["values"]:
            stopped = each["value"] is None
            value = of(each["words"]) or (
                book.status(each["status"]) if stopped else book.value(each["value"])
            )
            yield [
                of(row["group"]),
                of(row["heading"]),
                of(each["title"]),
                value,
                phrases.unit_of(each["unit"]),
            ]


def _results(book: Book, record: Json) -> Rows:
    page, titles = book.page, table_titles(book, record)
    for rule_id, result in sorted(record["results"].items(), key=lambda pair: natural_key(pair[1]["clause"])):
        if result["detail"] and not result["force"]:
            continue
        value = None if result["kind"] in ("check", "solver") else book.value(result["value"])
        if result["for"]:
            rows = titles[result["for"]]
            applies = set(result["row_statuses"]) - {"not_applicable"}
            value = page.say(f"see sheet: {rows}", f"「{rows}」参照") if applies else None
        yield [
            phrases.clause_of(page, result["clause"]),
            page.of(result["title"]),
            phrases.symbol_of(result),
            value,
            phrases.unit_of(result["unit"]),
            book.status(result["status"]),
            phrases.force(page, result["force"]),
            _remarks(book, result),
            "\n".join(phrases.meanings_of(page, result)),
            rule_id,
        ]


def _remarks(book: Book, result: Json) -> str:
    missing = ", ".join(phrases.grouped_paths(result["missing"]))
    wanted = {"en": f"Missing: {missing}", "ja": f"不足: {missing}"} if missing else None
    return book.lines([wanted, *result["reasons"], *result["notes"]])


def _steps(book: Book, record: Json) -> Rows:
    page = book.page
    for number, step in enumerate(record["steps"], 1):
        result, worked = record["results"][step["id"]], step["worked"]
        if worked is None:
            continue
        row, status, value, name = worked["row"], result["status"], result["value"], None
        if row:
            status, value = result["row_statuses"][row - 1], value[row - 1]
            name = f"#{row} {phrases.row_name(page, record['rows'], result['for'], row - 1)}".strip()
        arguments = worked["arguments"].items()
        formulas = [worked["formula"], *(f"{key} = {each['formula']}" for key, each in arguments)]
        numbers = [worked["numbers"], *(f"{key} = {each['numbers']}" for key, each in arguments)]
        if isinstance(value, dict) and result["kind"] == "solver":
            value = {key: own for key, own in value.items() if not isinstance(own, list | dict)} or None
        yield [
            number,
            phrases.clause_of(page, result["clause"]),
            phrases.title_of(page, result),
            name,
            "\n".join(f"{each['formula']} → {book.value(each['value'])}" for each in worked["conditions"]),
            "\n".join(filter(None, formulas)),
            "\n".join(filter(None, numbers)),
            book.outcome(status, value),
            phrases.unit_of(result["unit"]),
            page.of(result["reading"]),
            step["id"],
        ]


def _inputs(book: Book, record: Json) -> Rows:
    page, vocabulary = book.page, Vocabulary(record["rules"]["inputs"])
    for site in record["inputs"]:
        for path, value in leaves_of({k: v for k, v in site["values"].items() if k != "judgements"}):
            declared = vocabulary.find(path)
            yield [
                site["boring"],
                path,
                declared and declared.title[page.language],
                value
                if declared and declared.type in ("text", "file") and isinstance(value, str)
                else book.value(value),
                phrases.unit_of(declared.unit if declared else None),
                site["origins"].get(path),
                page.of(site["assumptions"].get(path)),
            ]


def _judgements(book: Book, record: Json) -> Rows:
    page = book.page
    stale = page.say("Decided for other inputs; it no longer counts", "変更前の入力に対する判断であり、無効")
    for entry in record["judgements"]:
        title = page.of(entry["question"] or record["results"][entry["id"]]["title"])
        if not entry["answers"]:
            yield [title, Styled(page.say("not answered", "未回答"), "yellow"), *[None] * 4, entry["id"]]
        for answer in entry["answers"]:
            remark = (
                stale if answer["stale"] else "" if answer["basis"] else phrases.untied(page, entry["basis"])
            )
            said = [
                book.value(answer["decision"]),
                answer["name"],
                answer["reason"],
                ", ".join(answer["rows"]),
            ]
            yield [title, *said, Styled(remark, "yellow" if remark else ""), entry["id"]]
