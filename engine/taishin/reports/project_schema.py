"""The JSON Schema of a project file, for editors and other programs. The reader does not use it."""

import json
from typing import Any

from taishin.readers.project import FORMAT
from taishin.readers.project_blocks import ANSWER
from taishin.rulebook.inputs import Input, Vocabulary

Schema = dict[str, Any]

_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}
_SCALARS = {
    "number": ["number"],
    "integer": ["integer"],
    "boolean": ["boolean"],
    "text": ["string", "number"],
    "file": ["string"],
    "word": ["boolean", "string", "number"],
}
_LISTS = {"numbers": ["number"], "texts": ["string", "number"], "rows": ["string", "integer"]}


def project_schema(vocabulary: Vocabulary) -> str:
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": "Generated from rules/inputs by scripts/generate.py.",
        "title": "taishin project",
        "description": "A project with English keys and plain numbers. taishin itself also reads Japanese "
        "keys and numbers as people type them, such as 3,000 m3 and GL-1.5.",
        **_block(vocabulary, ""),
        "type": "object",
        "$defs": {"answer": _block(ANSWER, "")},
    }
    schema["properties"]["format"]["maximum"] = FORMAT
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


def _block(vocabulary: Vocabulary, prefix: str) -> Schema:
    keys = vocabulary.children(prefix)
    schema = _object({key: _key(declared, vocabulary) for key, declared in keys.items()})
    if required := [key for key, declared in keys.items() if declared.required]:
        schema["required"] = required
    if needs := {key: list(declared.needs) for key, declared in keys.items() if declared.needs}:
        schema["dependentRequired"] = needs
    if pairs := [[key, other] for key, declared in keys.items() for other in declared.excludes]:
        schema["not"] = {"type": "object", "anyOf": [{"required": pair} for pair in pairs]}
    return schema


def _object(properties: Schema) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _key(declared: Input, vocabulary: Vocabulary) -> Schema:
    unit = f" ({declared.unit})" if declared.unit else ""
    schema = {"title": f"{declared.title.en} / {declared.title.ja}{unit}"}
    if declared.help:
        schema["description"] = f"{declared.help.en} / {declared.help.ja}"
    if declared.notation == "bars":
        block = _block(vocabulary, declared.like or declared.path)
        return schema | block | {"type": ["object", "string", "number", "null"]}
    return schema | _shape(declared, vocabulary)


def _shape(declared: Input, vocabulary: Vocabulary) -> Schema:
    blank = [] if declared.required else [None]
    null = [] if declared.required else ["null"]
    bounds = {
        name: getattr(declared, key) for key, name in _BOUNDS.items() if getattr(declared, key) is not None
    }
    most = {} if declared.most is None else {"maxItems": declared.most}
    if declared.like:
        return {"$ref": f"#/properties/{declared.like.replace('.', '/properties/')}"}
    match declared.type:
        case "block":
            return _block(vocabulary, declared.path)
        case "list":
            items = _block(vocabulary, f"{declared.path}[]")
            return {"type": ["array", "string", *null], "items": items, **most}  # text names a table file
        case "keyed":
            item = _key(vocabulary.inputs[f"{declared.path}.*"], vocabulary)
            titles = {key: {"title": others[0]} if others else {} for key, others in declared.choices.items()}
            return _object(titles) | {"patternProperties": {f"^({'|'.join(declared.choices)})$": item}}
        case "choice":
            return {"enum": [*_spellings(declared), *blank]}
        case "choices":
            one = {"enum": [*_spellings(declared), *blank]}
            return {"anyOf": [one, {"type": "array", "items": one, **most}]}
        case "judgements":
            answer = {"$ref": "#/$defs/answer"}
            answers = {"anyOf": [answer, {"type": "array", "items": answer}]}
            return {"type": ["object", *null], "additionalProperties": answers}
        case "overrides":
            return {"type": ["object", *null], "additionalProperties": {"type": [*_SCALARS["word"], "null"]}}
        case kind if kind in _LISTS:
            item = {"type": _LISTS[kind], **bounds}
            return {**item, "type": [*_LISTS[kind], "array", *null], "items": item, **most}
    return {"type": [*_SCALARS[declared.type], *null], **bounds}


def _spellings(declared: Input) -> list[str | int]:
    """YAML reads an unquoted 7 or 13108 as a number. A spelling that two choices share is left out."""
    words = [word for key, others in declared.choices.items() for word in dict.fromkeys((key, *others))]
    distinct = [word for word in words if words.count(word) == 1]
    return [*distinct, *(int(word) for word in distinct if word.isdecimal())]
