"""Validation against the shipped JSON Schemas, reported by file, line and field."""

import json
import math
from collections.abc import Iterator
from functools import cache
from typing import Any

from taishin.errors import InputError, Place, field_error, nearest
from taishin.language import Text
from taishin.readers.placed import Steps, dotted
from taishin.readers.yaml_document import line_of
from taishin.shipped_data import SCHEMAS


def check_against_schema(document: Any, schema: str, file: str) -> None:
    from jsonschema.exceptions import best_match

    for path in _non_finite(document, ()):
        raise _error(document, file, path, Text("must be a finite number", "有限の数値にしてください"))
    error = best_match(_validator(schema).iter_errors(document))
    if error is None:
        return
    path = tuple(error.absolute_path)
    if error.validator == "additionalProperties":
        known = error.schema.get("properties", {})
        key = next(key for key in error.instance if key not in known)
        hint = nearest(key, known)
        if error.instance[key] is None:
            hint = Text(
                " Inside braces, quote text that holds a comma.",
                "{ } の中でカンマを含む文は引用符で囲んでください。",
            )
        raise _error(
            document, file, (*path, key), Text(f"unknown key.{hint.en}", f"不明なキーです。{hint.ja}")
        )
    if "propertyNames" in error.absolute_schema_path:
        path = (*path, error.instance)
    raise _error(document, file, path, _complaint(error))


@cache
def _validator(schema: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(json.loads((SCHEMAS / f"{schema}.schema.json").read_text("utf-8")))


def _complaint(error: Any) -> Text:
    wanted = error.validator_value
    if "complaint" in error.schema:
        return Text.of(error.schema["complaint"])
    if error.validator == "required":
        absent = ", ".join(key for key in wanted if key not in error.instance)
        return Text(f"add {absent}", f"{absent} を追加してください")
    if error.validator in ("enum", "type"):
        options = wanted if isinstance(wanted, str) else ", ".join(str(o) for o in wanted if o is not None)
        return Text(f"must be one of: {options}", f"次のいずれかにしてください: {options}")
    return Text(error.message[:200], f"形式が正しくありません（{error.message[:200]}）")


def _non_finite(value: Any, path: Steps) -> Iterator[Steps]:
    spelt = isinstance(value, str) and value.lower().lstrip("+-") in (".nan", ".inf")
    if spelt or (isinstance(value, float) and not math.isfinite(value)):
        yield path
    elif isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _non_finite(item, (*path, key))


def _error(document: Any, file: str, path: Steps, text: Text) -> InputError:
    line, container = 1, document
    for key in path:
        line, container = line_of(container, key) or line, container[key]
    return field_error(dotted(path), Place(file, line), text.en, text.ja)
