"""An edition as a record holds it, and how it stands to the rules of this release."""

from collections.abc import Mapping
from typing import Any

from taishin.audit.hashing import hash_of
from taishin.errors import InputError, Place
from taishin.evaluation.plain import plain
from taishin.evaluation.results import Json
from taishin.language import Text
from taishin.rulebook.edition import Edition
from taishin.rulebook.inheritance import check_shape
from taishin.rulebook.loading import check_edition, edition_ids, load_edition
from taishin.rulebook.schema_check import check_against_schema

# Of an edition's data: what the record has elsewhere, or a replay has no use for.
_NOT_HEADING = (
    "id",
    "title",
    "terms",
    "layers",
    "inputs",
    "rules",
    "origins",
    "removed",
    "reasons",
    "screening",
)


def stored_rules(edition: Edition) -> Json:
    """The rules are a list, since their order counts and JSON tools may sort keys."""
    definitions = {rule_id: _needed(definition) for rule_id, definition in edition.definitions.items()}
    return {
        "layers": edition.data["layers"],
        "heading": _heading(edition),
        "inputs": edition.data["inputs"],
        "definitions": [
            {"id": key, "origin": edition.data["origins"][key], "sha256": hash_of(rule), "rule": rule}
            for key, rule in definitions.items()
        ],
    }


def restored_edition(record: Json) -> Edition:
    """Raises InputError for whatever would be refused in a rule folder."""
    stored = record["rules"]
    rules = {entry["id"]: entry["rule"] for entry in stored["definitions"]}
    if len(rules) != len(stored["definitions"]) or "terms" in rules:
        raise InputError(Text("a rule id is used twice", "ルール ID が重複しています"))
    shipped = shipped_relative(record)
    # Validation is slow, and the test suite vouches for what is shipped.
    known = shipped.definitions if shipped else {}
    fresh = {
        key: rule
        for key, rule in rules.items()
        if key not in known or repr(_needed(known[key])) != repr(rule)
    }
    check_against_schema({**fresh, "terms": record["terms"]}, "rules", "")
    check_against_schema(stored["inputs"], "inputs", "")
    check_against_schema({**stored["heading"], "title": record["edition_title"]}, "edition", "")
    for rule_id, rule in fresh.items():
        check_shape(rule_id, rule, Place())
    edition = Edition(
        {
            **stored["heading"],
            "id": record["edition"],
            "title": record["edition_title"],
            "terms": record["terms"],
            "layers": stored["layers"],
            "inputs": stored["inputs"],
            "rules": rules,
            "origins": {entry["id"]: entry["origin"] for entry in stored["definitions"]},
            "removed": {},
            "reasons": {},
        }
    )
    check_edition(edition, Place())
    return edition


def shipped_relative(record: Json) -> Edition | None:
    """The shipped edition that the record names or, failing that, the nearest one that it extends."""
    shipped = edition_ids()
    found = [name for name in (*record["rules"]["layers"], record["edition"]) if name in shipped]
    return load_edition(found[-1]) if found else None


def differences_from(shipped: Edition, edition: Edition) -> list[str]:
    """Rule ids, then `inputs.<key>`, `terms.<word>` and `heading.<key>`. Stored hashes play no part."""

    def hashes(side: Edition) -> dict[str, str]:
        return {key: hash_of(_needed(definition)) for key, definition in side.definitions.items()}

    found = _unequal(hashes(edition), hashes(shipped))
    found += [
        f"inputs.{path}"
        for path, declared in shipped.data["inputs"].items()
        if not _extends(edition.data["inputs"].get(path, {}), declared)
    ]
    found += [f"terms.{word}" for word in _unequal(edition.data["terms"], plain(shipped.data["terms"]))]
    if edition.id == shipped.id:
        headings = ({**_heading(e), "title": e.title, "layers": e.data["layers"]} for e in (edition, shipped))
        found += [f"heading.{key}" for key in _unequal(*headings)]
    return found


def _needed(definition: Mapping[str, Any]) -> Json:
    return {key: value for key, value in definition.items() if key not in ("examples", "why")}


def _heading(edition: Edition) -> Json:
    return {key: value for key, value in edition.data.items() if key not in _NOT_HEADING}


def _unequal(left: Mapping[str, Any], right: Mapping[str, Any]) -> list[str]:
    return [key for key in {**left, **right} if left.get(key) != right.get(key)]


def _extends(own: Mapping[str, Any], shipped: Mapping[str, Any]) -> bool:
    """A user's folder may add to a shipped project key, and to its choices."""
    return all(
        value.keys() <= own.get(key, {}).keys() if key == "choices" else own.get(key) == value
        for key, value in shipped.items()
    )
