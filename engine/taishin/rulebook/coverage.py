"""Which rules cover each clause of an edition, and where the list of clauses and the rules disagree."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from taishin.language import Text
from taishin.rulebook.clause_list import Clause, is_within
from taishin.rulebook.edition import Edition

# A heading takes the first of these that any of its subclauses has.
TREATMENTS = ("checked", "computed", "judgement", "explanatory")

_CITATION = re.compile(r"(?:(?P<word>[A-Za-z.]+) )?(?P<number>\d+(?:[.-]\d+)*)?(?P<item>\(\d+\))?")
_BELOW_ITEM = re.compile(r"[①-⑳ア-ン() ]+")  # the marks of levels finer than (1), which are not listed


def citations(clause: str) -> list[str]:
    """`2.4.3(4), (5), tables 2.15, 2.16` cites 2.4.3(4), 2.4.3(5), table 2.15 and table 2.16."""
    found: list[str] = []
    plural = number = ""
    for part in filter(None, map(str.strip, re.split(r"[,;]", clause))):
        if found and _BELOW_ITEM.fullmatch(part):
            continue
        cited = _CITATION.match(part)
        if not cited or not (cited["number"] or cited["item"]):
            found.append(part)
            continue
        word = cited["word"] or ("" if cited["item"] else plural)
        plural, number = word if word.endswith("s") else "", cited["number"] or number
        found.append(f"{word.removesuffix('s')} {number}{cited['item'] or ''}".strip())
    return found


def coverage_of(edition: Edition, clauses: Sequence[Clause]) -> dict[str, Any]:
    """`counts` leaves headings out, so that nothing is counted twice."""
    citing: dict[str, list[str]] = defaultdict(list)
    for rule_id, definition in edition.definitions.items():
        for number in citations(definition["clause"]):
            citing[number].append(rule_id)
    entries, findings = [], []
    for clause in clauses:
        rules = [
            rule for rule in dict.fromkeys([*citing.get(clause.number, ()), *clause.rules]) if rule in edition
        ]
        below = {other.treatment for other in clauses if is_within(other.number, clause.number)}
        entries.append(
            {
                "clause": clause.number,
                "title": clause.title.to_dict(),
                "heading": clause.treatment is None,
                "treatment": clause.treatment or next((t for t in TREATMENTS if t in below), "explanatory"),
                "note": clause.note and clause.note.to_dict(),
                "rules": [{"id": r, "kind": edition[r].kind, "detail": edition[r].detail} for r in rules],
            }
        )
        findings += [(clause.number, problem) for problem in _unsupported(edition, clause, rules)]
    findings += _unlisted(citing, clauses)
    return {
        "counts": {name: sum(clause.treatment == name for clause in clauses) for name in TREATMENTS},
        "clauses": entries,
        "findings": [{"clause": number, "problem": problem.to_dict()} for number, problem in findings],
    }


def _unsupported(edition: Edition, clause: Clause, rules: list[str]) -> Iterator[Text]:
    kinds = {edition[rule_id].kind for rule_id in rules}
    for absent in (rule_id for rule_id in clause.rules if rule_id not in edition):
        yield Text(f"names {absent}, which is not a rule", f"{absent} というルールはありません")
    if clause.treatment == "computed" and not kinds - {"check", "question"}:
        yield Text(
            "is listed as computed, but no rule computes it",
            "算定とされていますが、算定するルールがありません",
        )
    if clause.treatment == "checked" and "check" not in kinds:
        yield Text(
            "is listed as checked, but no rule checks it", "照査とされていますが、照査するルールがありません"
        )
    if clause.treatment == "judgement" and "question" not in kinds and not clause.note:
        yield Text(
            "is left to judgement, with neither a question nor a note on what to decide",
            "判断とされていますが、判断事項のルールも、判断の内容を示す note もありません",
        )
    if clause.treatment == "explanatory" and not clause.note:
        yield Text(
            "is listed as explanatory, with no note to say why",
            "解説とされていますが、理由の note がありません",
        )
    if clause.treatment == "explanatory" and kinds & {"check", "question"}:
        yield Text(
            "is listed as explanatory, but a check or question cites it",
            "解説とされていますが、照査または判断事項のルールが引用しています",
        )


def _unlisted(citing: dict[str, list[str]], clauses: Sequence[Clause]) -> Iterator[tuple[str, Text]]:
    """Figures and equations need no entry, unless the list has some or a rule cites nothing else."""
    listed = {clause.number for clause in clauses}
    words = {"", "table", *(number.rpartition(" ")[0] for number in listed)}
    placed = {rule_id for number in listed for rule_id in citing.get(number, ())}
    for number, rules in citing.items():
        if number not in listed and (number.rpartition(" ")[0] in words or not placed.issuperset(rules)):
            names = ", ".join(rules)
            yield (
                number,
                Text(
                    f"is not in the list, but is cited by {names}",
                    f"一覧にありませんが、{names} が引用しています",
                ),
            )
