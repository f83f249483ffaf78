"""A batch as a workbook: the ranking, and the lists that its numbers refer to."""

from taishin.reports.batch_table import flat_table
from taishin.reports.wording.batch import BatchWords, by_number
from taishin.reports.workbook.sheets import Book
from taishin.screening.result import BatchResult, overview_of


def batch_workbook(result: BatchResult, language: str) -> bytes:
    overview = overview_of(result)
    book = Book(language, overview["terms"])
    words, say = BatchWords(book.page, overview), book.page.say
    headers, rows = flat_table(words, by_number(words.missing), by_number(words.assumptions))
    book.table(say("Ranking", "順位表"), headers, rows, keys=2)
    key = say(
        "The numbers under Missing input and Assumptions are those of the sheets with these names.",
        "「不足している入力」「仮定」の番号は、同名のシートの番号である。",
    )
    book.form(
        say("Summary", "概要"),
        [
            (say("Inventory", "施設一覧"), overview["inventory"]),
            *words.tally(),
            (say("Order", "順位"), words.order()),
            (say("Key", "凡例"), key),
            *((say("Warning", "注意"), book.page.of(warning)) for warning in overview["warnings"]),
        ],
    )
    book.table(
        say("Causes", "原因の条項"),
        book.headers("Clause=条項|Rule=ルール|ID=ID|Facilities=施設数"),
        ([words.clause(rule), words.title(rule), rule, count] for rule, count in words.causes.items()),
    )
    book.table(
        say("Missing input", "不足している入力"),
        book.headers("No.=番号|Key=キー|Item=項目|Facilities=施設数"),
        (
            [n, path, words.input_title(path), count]
            for n, (path, count) in enumerate(words.missing.items(), 1)
        ),
    )
    book.table(
        say("Assumptions", "仮定"),
        book.headers("No.=番号|Assumption=仮定|Facilities=施設数"),
        ([n, *pair] for n, pair in enumerate(words.assumptions.items(), 1)),
    )
    return book.content()
