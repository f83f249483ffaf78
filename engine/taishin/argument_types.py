"""Refusing an argument of the wrong type by its name, before it can fail somewhere inside."""

import os
from types import UnionType

from taishin.errors import InputError
from taishin.language import Text

_PATH = Text("a path", "パス")
_TEXT = Text("text", "文字列")


def wrong_type(name: str, value: object, wanted: Text) -> InputError:
    given = "None" if value is None else type(value).__name__
    text = Text(
        f"{name} must be {wanted.en}, not {given}",
        f"{name} には {given} ではなく、{wanted.ja}を指定してください",
    )
    return InputError(text, field=name)


def require(name: str, value: object, kinds: type | UnionType, wanted: Text) -> None:
    if not isinstance(value, kinds):
        raise wrong_type(name, value, wanted)


def require_path(name: str, value: object, optional: bool = False) -> None:
    require(name, value, str | os.PathLike | None if optional else str | os.PathLike, _PATH)


def require_text(name: str, value: object, optional: bool = False) -> None:
    require(name, value, str | None if optional else str, _TEXT)
