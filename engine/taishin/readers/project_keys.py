"""Matching what was written as a key to a declared one, and saying what was probably meant."""

import difflib
import re

from taishin.errors import nearest
from taishin.language import Text
from taishin.readers.spelling import Spellings, fold, shown
from taishin.readers.yaml_slips import punctuation_slip
from taishin.rulebook.inputs import Vocabulary

_MOST_LISTED = 16


def unknown_key(written: str, parent: str, spellings: Spellings, vocabulary: Vocabulary, bare: bool) -> Text:
    """The message for a key under `parent` that is not in `spellings`. A `bare` key has no value."""
    key = shown(written)
    field = f"{parent}.{key.en}" if parent else key.en
    cure = (
        punctuation_slip(written)
        or _other_meaning(fold(written), spellings, vocabulary)
        or _known_keys(spellings, bare)
    )
    return Text(f"unknown key {field}. {cure.en.strip()}", f"{field} というキーはありません。{cure.ja}")


def _other_meaning(word: str, spellings: Spellings, vocabulary: Vocabulary) -> Text | None:
    """The same key in another block, else a similar key here, else a similar key in another block."""
    if meanings := spellings.get(word):
        return Text(f"Write {' or '.join(meanings)}.", f"{'、'.join(meanings)} のいずれかを書いてください。")
    homes: dict[str, list[str]] = {}
    for path, declared in vocabulary.inputs.items():
        for spelling in {fold(path), fold(path.rpartition(".")[2]), fold(declared.title.ja)}:
            homes.setdefault(spelling, []).append(path)
    if word not in homes:
        keys = [key for key in spellings if len(word) > 3 and len(key) > 3 and (word in key or key in word)]
        if close := difflib.get_close_matches(word, spellings, n=1, cutoff=0.7) or keys:
            meant = spellings[close[0]][0]
            return nearest(meant, [meant])
        if not (close := difflib.get_close_matches(word, homes, n=1, cutoff=0.8)):
            return None
        word = close[0]
    key = homes[word][0].rpartition(".")[2]
    parents = [re.sub(r"\[]|\.\*", "", path.rpartition(".")[0]) for path in homes[word]]
    en = " or ".join(f"under {parent}" if parent else "at the top level" for parent in parents)
    ja = "、または".join(f"{parent} の下" if parent else "最上位" for parent in parents)
    return Text(
        f"The key {key} belongs {en}; move it there, and check the indentation.",
        f"{key} は {ja}に書くキーです。位置と字下げを確認してください。",
    )


def _known_keys(spellings: Spellings, bare: bool) -> Text:
    keys = list(dict.fromkeys(key for meanings in spellings.values() for key in meanings))
    listed = ", ".join(keys[:_MOST_LISTED]) + (", ..." if len(keys) > _MOST_LISTED else "")
    en, ja = f"The keys here are {listed}.", f"ここに書けるキーは {listed} です。"
    if not keys:
        en, ja = "No key is declared here; delete it.", "ここに書けるキーはありません。削除してください。"
    if bare:
        en += " Inside braces, put text that holds a comma in quotes."
        ja += "{ } の中でカンマを含む文字列は、引用符で囲んでください。"
    return Text(en, ja)
