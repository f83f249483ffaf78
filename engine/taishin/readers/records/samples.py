"""Numbers in the body of a record, and the signs that some are damaged or lost."""

import math
import re
from collections.abc import Sequence

import numpy as np

from taishin.readers.records.record import MAX_SAMPLES, Channel, Fault
from taishin.readers.spelling import shown

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?"
_NUMBER = re.compile(NUMBER, re.ASCII)
_RUN_TOGETHER = re.compile(r"(?<=\d)(?=-\d*\.)")  # fixed-width fields leave no space before a minus
_DIGIT = re.compile(r"\d")
_ALIKE = 20  # values of one shape that show a fixed format


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None


def number(word: str, line: int) -> float:
    value = float(word.replace("D", "e").replace("d", "e")) if _NUMBER.fullmatch(word) else math.nan
    if not math.isfinite(value):
        given = shown(word)
        raise Fault(
            f"a value is {given.en}, which is not a finite number; correct it, or obtain the record again",
            f"値「{given.ja}」は有限の数値ではありません。修正するか、記録を入手し直してください",
            line,
        )
    return value


def words_of(line: str) -> list[str]:
    return _RUN_TOGETHER.sub(" ", line).split()


def series(rows: Sequence[tuple[int, Sequence[str]]], unit: str | None) -> Channel:
    """One channel from values that run along each numbered row, then down."""
    check_length(sum(len(words) for _, words in rows))
    values = np.array([number(word, line) for line, words in rows for word in words])
    lines = np.repeat(np.array([line for line, _ in rows], np.intp), [len(words) for _, words in rows])
    return Channel(values, lines, unit)


def body_rows(lines: Sequence[str], start: int) -> list[tuple[int, list[str]]]:
    return [(at, words) for at, line in enumerate(lines[start:], start + 1) if (words := words_of(line))]


def check_length(count: int) -> None:
    if count > MAX_SAMPLES:
        raise Fault(
            f"the record is longer than the limit of {MAX_SAMPLES:,} samples; cut it to the strong motion",
            f"データ数が上限の {MAX_SAMPLES:,} 個を超えています。主要動の範囲を切り出してください",
        )


def check_count(found: int, stated: int, last_line: int) -> None:
    if found != stated:
        en, ja = ("cut short", "途中で切れています") if found < stated else ("damaged", "壊れています")
        raise Fault(
            f"the header states {stated:,} samples, but {found:,} follow; "
            f"the record is {en}, so obtain it again",
            f"ヘッダーのデータ数は {stated:,} 個ですが、{found:,} 個あります。"
            f"記録が{ja}。入手し直してください",
            last_line,
        )


def check_last_value(words: Sequence[str], line: int) -> None:
    """For a file that ends without a line break: `.336` may be what is left of `.3362115E-03`."""
    *shapes, last = (_DIGIT.sub("0", word.lstrip("+-").lstrip("0123456789")) for word in words[-_ALIKE - 1 :])
    if len(shapes) == _ALIKE and len(set(map(len, shapes))) == 1 and len(last) < len(shapes[0]):
        raise Fault(
            f"the file ends in the middle of a value ({words[-1]}); it is cut short, so obtain it again",
            f"ファイルが値（{words[-1]}）の途中で終わっています。記録を入手し直してください",
            line,
        )
