"""One value as a person typed it, in canonical form. Every reader of project keys comes through here."""

import os
import re
import sys
import unicodedata
from collections.abc import Callable
from typing import Any

from taishin.errors import nearest
from taishin.readers.spelling import Spoilt, Unusable, fold, narrow, shown
from taishin.readers.text import refuse_url
from taishin.readers.typed_numbers import is_numeric, read_number
from taishin.rulebook.inputs import Input

MAX_TEXT = 10_000  # characters

_YES_NO = {"true": True, "yes": True, "はい": True, "false": False, "no": False, "いいえ": False}
_PRESENT = {"あり": True, "有": True, "有り": True, "なし": False, "無": False, "無し": False}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_DECOMPOSED = re.compile(".[\\u0300-\\u036f\\u3099\\u309a]{1,4}")
_POINT_ZERO = re.compile(r"(?<=[0-9])\.0+$")  # programs export level 2 as 2.0
_MOST_LISTED = 12
_ORDINARY = {str, float, int, bool, dict, list}


def plain(raw: Any) -> Any:
    """Python's own type for a NumPy value, tuple or path; None for what is blank."""
    if type(raw) not in _ORDINARY:
        if hasattr(raw, "dtype") and hasattr(raw, "tolist"):
            # Through text, so that a float32 0.1 stays 0.1.
            raw = float(str(raw)) if raw.shape == () and raw.dtype.kind == "f" else raw.tolist()
        elif isinstance(raw, tuple):
            raw = list(raw)
        elif isinstance(raw, os.PathLike):
            raw = os.fspath(raw)
    if isinstance(raw, str):
        return raw if narrow(raw) else None
    return float("inf") if type(raw) is int and abs(raw) > sys.float_info.max else raw


def read_value(raw: Any, declared: Input) -> Any:
    """The value of a key that is not a block or a list of blocks. `raw` is `plain` and not blank."""
    refuse_spoilt(raw)
    if isinstance(raw, str) and len(raw) > MAX_TEXT:
        raise Unusable(
            f"it is longer than the limit of {MAX_TEXT:,} characters; shorten it",
            f"上限の {MAX_TEXT:,} 文字を超えています。短くしてください",
        )
    return _READERS[declared.type](raw, declared)


def refuse_spoilt(raw: object) -> None:
    if isinstance(raw, Spoilt):
        raise Unusable(raw.cure.en, raw.cure.ja)


def _text(raw: object, declared: Input) -> str:
    """Names are compared, so が is one letter however it was stored, and a pasted space an ordinary one."""
    text = _as_typed(raw).replace("\xa0", " ")
    return _DECOMPOSED.sub(lambda found: unicodedata.normalize("NFC", found[0]), text)


def _as_typed(raw: object) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise Unusable("it must be text; put it in quotes", "文字列を引用符で囲んで書いてください")
    if type(raw) is float and raw != raw:
        raise Unusable(
            "it must be text; leave it out if it is unknown", "文字列で書くか、不明な場合は省いてください"
        )
    text = str(raw).replace("\r\n", "\n").strip()
    if _CONTROL.search(text):
        raise Unusable(
            "it holds a control character; delete it, and put text with backslashes in single quotes",
            "制御文字を含んでいます。削除してください。\\ を含む文字列は ' ' で囲んでください",
        )
    return text


def _file(raw: object, declared: Input) -> str:
    text = _as_typed(raw)
    if "\t" in text or "\n" in text:
        raise Unusable(
            "it holds a tab or line break; put a path with backslashes in single quotes",
            "タブまたは改行を含んでいます。\\ を含むパスは ' ' で囲んでください",
        )
    if len(text) > 2 and text[0] == text[-1] == '"':  # as Windows' "Copy as path" gives it
        text = text[1:-1]
    path = text.replace("\\", "/").replace("¥", "/")
    refuse_url(path)
    if path.startswith(("//", "/??/")):
        raise Unusable(
            "a network path is never opened from a project; "
            "copy the file beside the project file and give a relative path",
            "プロジェクトに書かれたネットワークパスは開きません。"
            "プロジェクトファイルと同じフォルダーにコピーし、相対パスで指定してください",
        )
    return path


def _boolean(raw: object, declared: Input) -> bool:
    if isinstance(raw, bool):
        return raw
    if isinstance(raw, str) and (answer := (_YES_NO | _PRESENT).get(fold(raw))) is not None:
        return answer
    raise Unusable("it must be true or false", "true（はい）または false（いいえ）で書いてください")


def _choice(raw: object, declared: Input) -> str:
    word = ""
    if isinstance(raw, str | int | float):
        word = f"{raw:.0f}" if isinstance(raw, float) and raw.is_integer() else str(raw)
    if word in declared.choices:
        return word
    meanings = declared.spellings.get(fold(word)) or declared.spellings.get(
        _POINT_ZERO.sub("", fold(word)), ()
    )
    if len(meanings) == 1:
        return meanings[0]
    if meanings:
        raise Unusable(
            f"that could be {' or '.join(meanings)}; write the one you mean",
            f"{'、'.join(meanings)} のどれか判別できません。いずれかを書いてください",
        )
    close = nearest(fold(word), declared.spellings)
    if len(declared.choices) > _MOST_LISTED:
        advice = declared.help or declared.title
        raise Unusable(
            f"it is not among the {len(declared.choices)} choices ({advice.en}).{close.en}",
            f"選択肢にありません（{advice.ja}）。{close.ja}",
        )
    labelled = (f"{key}（{others[0]}）" if others else key for key, others in declared.choices.items())
    raise Unusable(
        f"it must be one of {', '.join(declared.choices)}.{close.en}",
        f"{'、'.join(labelled)} のいずれかにしてください。{close.ja}",
    )


def _word(raw: object, declared: Input) -> bool | str:
    """A boolean, or a word whose choices only the rule knows."""
    if isinstance(raw, bool):
        return raw
    if not isinstance(raw, str | int | float):
        raise Unusable("it must be a single value", "値を 1 つだけ書いてください")
    text = _text(raw, declared)
    return _YES_NO.get(fold(text), narrow(text) if narrow(text).isascii() else text)


def _number_or_word(raw: object, declared: Input) -> float | bool | str:
    if isinstance(raw, bool | list | dict) or (isinstance(raw, str) and not is_numeric(raw)):
        return _word(raw, declared)
    return read_number(raw, declared)


def _row(raw: object, declared: Input) -> str:
    if isinstance(raw, float):
        if not raw.is_integer():
            raise Unusable(
                "give a row's whole number or its name", "行の番号（整数）または名前で書いてください"
            )
        raw = int(raw)
    text = _text(raw, declared)
    return str(int(text)) if isinstance(raw, int) else narrow(text) if text.isdecimal() else text


def _several(item_type: str) -> Callable[[Any, Input], list[Any]]:
    """A reader of lists, which takes a single value as a list of one."""

    def read(raw: Any, declared: Input) -> list[Any]:
        if isinstance(raw, str) and item_type == "choice":
            raw = re.split("[,、，;；]", raw)
        items = [plain(item) for item in (raw if isinstance(raw, list) else [raw])]
        if declared.most is not None and len(items) > declared.most:
            raise too_many(len(items), declared.most)
        values = []
        for position, item in enumerate(items, 1):
            if item is None and item_type != "number":  # a gap among numbers would shift the rest
                continue
            try:
                values.append(_READERS[item_type](item, declared))
            except Unusable as error:
                if not isinstance(raw, list):
                    raise
                given = shown(item)
                raise Unusable(
                    f"item {position} is {given.en}, and {error.cure.en}",
                    f"{position} 番目が「{given.ja}」です。{error.cure.ja}",
                ) from None
        return list(dict.fromkeys(values)) if item_type == "choice" else values

    return read


def too_many(count: int, most: int) -> Unusable:
    return Unusable(
        f"it has {count:,} items, and the limit is {most:,}; merge or remove some",
        f"{count:,} 件あり、上限の {most:,} 件を超えています。統合するか減らしてください",
    )


_READERS: dict[str, Callable[[Any, Input], Any]] = {
    "number": read_number,
    "integer": read_number,
    "boolean": _boolean,
    "text": _text,
    "file": _file,
    "choice": _choice,
    "choices": _several("choice"),
    "numbers": _several("number"),
    # The rest serve judgements and overrides, and cannot be declared in `inputs/`.
    "word": _word,
    "number_or_word": _number_or_word,
    "row": _row,
    "rows": _several("row"),
    "texts": _several("text"),
}
