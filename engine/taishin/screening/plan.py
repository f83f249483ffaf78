"""What a run applies to every facility, in a form that another process can be sent."""

import hashlib
import json
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from taishin.argument_types import require
from taishin.errors import InputError
from taishin.language import Text
from taishin.rulebook.edition import Edition
from taishin.rulebook.loading import Folders, load_edition, rule_folders
from taishin.rulebook.rules import FACILITY
from taishin.shipped_data import RULES

DEFAULT_EDITIONS = ("2013", "2024")

_of_this_thread = threading.local()


@dataclass(frozen=True)
class Plan:
    editions: tuple[str, ...]  # full ids; the first is compared with the last
    rules: tuple[str, ...]  # absolute folders
    digest: str  # of the rules, and of the code that runs them


def plan_for(editions: str | Iterable[str], rules: Folders) -> Plan:
    folders = tuple(str(folder.absolute()) for folder in rule_folders(rules))
    several = isinstance(editions, Iterable) and not isinstance(editions, str | bytes)
    names: list[Any] = list(editions) if several else [editions]
    for name in names:
        require(
            "editions",
            name,
            str | int,
            Text("an edition's name, or a list of them", "版の名前またはそのリスト"),
        )
    loaded = list({(edition := load_edition(name, folders)).id: edition for name in names}.values())
    if not loaded:
        raise InputError(Text("name at least one edition", "版を 1 つ以上指定してください"), field="editions")
    return _kept(Plan(tuple(edition.id for edition in loaded), folders, _digest(loaded)), loaded)


def editions_of(plan: Plan) -> list[Edition]:
    if getattr(_of_this_thread, "plan", None) != plan:
        loaded = [load_edition(name, plan.rules) for name in plan.editions]
        if _digest(loaded) != plan.digest:
            raise InputError(
                Text(
                    "a worker has other rules or another taishin than the run began with; "
                    "install the same everywhere, and run again",
                    "ワーカーのルールまたは taishin が実行開始時のものと異なります。"
                    "同じものを導入して再実行してください",
                )
            )
        _kept(plan, loaded)
    editions: list[Edition] = _of_this_thread.editions
    return editions


def result_ids(edition: Edition) -> list[str]:
    """The results that a batch gives: those of the facility as a whole, and those that the edition names."""
    named = {*shown_ids(edition), *edition.data["screening"].get("lists", ())}
    return [
        rule.id
        for rule in edition.values()
        if rule.has_result and (rule.id in named or (rule.scope == FACILITY and not rule.detail))
    ]


def ranking_ids(edition: Edition) -> list[str]:
    """The results of which more is worse, the weightiest first."""
    return _of_the_facility(edition, edition.data["screening"].get("ranking", edition.data["governing"]))


def shown_ids(edition: Edition) -> list[str]:
    return _of_the_facility(edition, [*ranking_ids(edition), *edition.data["headline"]])


def _of_the_facility(edition: Edition, ids: Iterable[str]) -> list[str]:
    return [key for key in dict.fromkeys(ids) if edition[key].has_result and edition[key].scope == FACILITY]


def _kept(plan: Plan, loaded: list[Edition]) -> Plan:
    """By thread, so that runs side by side do not turn out each other's editions."""
    _of_this_thread.plan, _of_this_thread.editions = plan, loaded
    return plan


def _digest(editions: Sequence[Edition]) -> str:
    rules = json.dumps([edition.data for edition in editions], sort_keys=True)
    return hashlib.sha256(_code_digest() + rules.encode()).hexdigest()


@cache
def _code_digest() -> bytes:
    """With the data that readers use. Neither order nor line ends count, since those differ by system."""
    files = [*Path(__file__).parents[1].rglob("*.py"), *RULES.glob("*.yaml")]
    digests = (hashlib.sha256(file.read_bytes().replace(b"\r", b"")).digest() for file in files)
    return hashlib.sha256(b"".join(sorted(digests))).digest()
