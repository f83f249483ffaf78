"""The language of this run. It is settled before the arguments are parsed, since help and errors need it."""

import locale
import os
import sys
from collections.abc import Sequence
from contextvars import ContextVar
from itertools import pairwise

from taishin.language import Language

_JAPANESE_WINDOWS = 0x11  # the primary language in a LANGID

current: ContextVar[Language] = ContextVar("language", default="en")


def choose_language(arguments: Sequence[str]) -> Language:
    """`--lang`, else TAISHIN_LANG, else the system's."""
    words = [part for word in arguments for part in (word.split("=", 1) if word[:7] == "--lang=" else [word])]
    given = [value for flag, value in pairwise(words) if flag == "--lang"]
    name = given[-1] if given else os.environ.get("TAISHIN_LANG") or _system_language()
    current.set("ja" if name.strip().lower().startswith(("ja", "jp")) else "en")
    return current.get()


def say(en: str, ja: str) -> str:
    return ja if current.get() == "ja" else en


def _system_language() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable):
            return os.environ[variable]
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _JAPANESE_WINDOWS:
            return "ja"
    try:
        return locale.getlocale()[0] or "en"
    except ValueError:
        return "en"
