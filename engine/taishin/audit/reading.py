"""Reading a record, which may come from anyone."""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import accumulate
from typing import Any

from taishin.checking import FORMAT, Source, file_of
from taishin.errors import InputError, Place
from taishin.evaluation.results import Json
from taishin.language import Text
from taishin.readers.text import MEGABYTE, local_path, read_text
from taishin.rulebook.schema_check import check_against_schema

MAX_BYTES = 100 * MEGABYTE
MAX_DEPTH = 60
_FOREIGN = Text(
    "this is not an audit record; make one with `taishin check PROJECT --format json -o RECORD.json`",
    "監査記録ではありません。`taishin check PROJECT --format json -o RECORD.json` で作成してください",
)
_TOO_DEEP = Text(
    f"this is not an audit record: it nests deeper than the limit of {MAX_DEPTH} levels",
    f"監査記録ではありません。入れ子が上限の {MAX_DEPTH} 段を超えています",
)


def read_audit_record(source: Source) -> Json:
    """From a path or a dict. The result is valid against the record's schema."""
    file = file_of(source)
    text = _text_of(source, file)
    if not re.match(r"\s*\{", text):
        raise InputError(_FOREIGN, Place(file))
    if _depth(text) > MAX_DEPTH:
        raise InputError(_TOO_DEEP, Place(file))
    with faults_named(file):
        try:
            record: Json = json.loads(
                text, object_pairs_hook=_block, parse_float=_finite, parse_int=_whole, parse_constant=_finite
            )
        except json.JSONDecodeError as error:
            line, column = error.lineno, error.colno
            raise InputError(
                Text(
                    f"its JSON is cut short or broken at line {line}, column {column}",
                    f"JSON が {line} 行 {column} 桁で途切れているか壊れています",
                )
            ) from None
    _check_kind(record, Place(file))
    with faults_named(file):
        check_against_schema(record, "record", "")
    return record


@contextmanager
def faults_named(file: str | None) -> Iterator[None]:
    """Whatever goes wrong on a record's contents is put down to that record."""

    def refusal(cause: Text, field: str | None = None) -> InputError:
        text = Text(
            f"the record cannot be used: {cause.en.rstrip('.')}. "
            "Get a fresh copy, or run `taishin check` again",
            f"この監査記録は使えません: {cause.ja.rstrip('。')}。"
            "入手し直すか、`taishin check` で作り直してください",
        )
        return InputError(text, Place(file), field)

    try:
        yield
    except InputError as error:
        raise refusal(error.text, error.field) from None
    except Exception as error:  # no schema can foresee every way in which its parts may not fit together
        cause = f"{type(error).__name__}: {error}"[:200]
        raise refusal(
            Text(f"its parts do not fit together ({cause})", f"内容が整合しません（{cause}）")
        ) from error


def _text_of(source: Source, file: str | None) -> str:
    if file is not None:
        return read_text(local_path(file), MAX_BYTES)
    if not isinstance(source, Mapping):
        raise InputError(_FOREIGN)
    level: list[Any] = [source]
    for _ in range(MAX_DEPTH):  # before the encoder, whose own recursion could exhaust the stack
        nested = {id(item): item for item in level if isinstance(item, Mapping | list | tuple)}
        level = [
            x for item in nested.values() for x in (item.values() if isinstance(item, Mapping) else item)
        ]
    if level:
        raise InputError(_TOO_DEEP)
    with faults_named(None):
        return json.dumps(dict(source))


def _depth(text: str) -> int:
    outside_strings = "".join(re.sub(r"\\.", "", text).split('"')[::2])
    brackets = re.sub(r"[^\[\]{}]+", "", outside_strings)
    depths = accumulate(1 if bracket in "[{" else -1 for bracket in brackets)
    return next((depth for depth in depths if depth > MAX_DEPTH), 0)


def _block(pairs: list[tuple[str, Any]]) -> Json:
    """A repeated key could show a reader one value, and the replay another."""
    block = dict(pairs)
    if len(block) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0][:80]
        raise InputError(Text(f"the key {key} is given twice", f"キー {key} が重複しています"))
    return block


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise InputError(
            Text(f"{text[:20]} is not a finite number", f"{text[:20]} は有限の数値ではありません")
        )
    return number


def _whole(text: str) -> int | float:
    return int(text) if len(text) < 20 else _finite(text)


def _check_kind(record: Json, place: Place) -> None:
    """The format comes first, since a later one may be laid out in any way."""
    version, product = record.get("format"), record.get("product")
    if not isinstance(product, dict) or product.get("name") != "taishin":
        raise InputError(_FOREIGN, place)
    if isinstance(version, int | float) and version > FORMAT:
        text = Text(
            f"the record has format {version}, but this release reads format {FORMAT}; upgrade taishin",
            f"監査記録の format が {version} ですが、この版が読めるのは {FORMAT} までです。"
            "taishin を更新してください",
        )
        raise InputError(text, place, "format")
