"""The keys that the frame solvers make up. They are numbered, so an edition's `terms` cannot list them."""

import re
from typing import Any

from taishin.reports.wording.page import Page

_MEMBER = re.compile(r"(?P<side>left|right)_wall|(?P<part>roof|base|partition|column)_(?P<number>\d+)")
_SECTION = re.compile(rf"(?P<member>{_MEMBER.pattern})\.(?P<height>\d+)\.(?P<face>outer|inner)")
_SIDES = {"left": "左側壁", "right": "右側壁"}
_FACES = {"outer": "外側引張", "inner": "内側引張"}


def section_name(page: Page, label: Any) -> str | None:
    """Of a pushover's `column_1.500.outer`. None for any other label."""
    found = _SECTION.fullmatch(label) if isinstance(label, str) else None
    if found is None:
        return None
    member, height, face = _member_name(page, found["member"]), found["height"], found["face"]
    return page.say(
        f"{member}, h = {height} mm, {face} face in tension", f"{member} h = {height} mm {_FACES[face]}"
    )


def named_members(page: Page, field: str, values: list[Any]) -> list[Any]:
    """One field of a solver's rows. Only `member` holds such keys; a name elsewhere may be the user's."""
    return [_member_name(page, value) for value in values] if field == "member" else values


def _member_name(page: Page, key: Any) -> Any:
    found = _MEMBER.fullmatch(key) if isinstance(key, str) else None
    if found is None:
        return key
    part = page.of(page.terms.get(found["part"])) or found["part"]
    return page.say(key.replace("_", " "), _SIDES.get(found["side"]) or f"{part}{found['number']}")
