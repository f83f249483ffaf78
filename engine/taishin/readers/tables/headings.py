"""Which project key a column's heading names."""

import difflib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from taishin.language import Text
from taishin.readers.placed import Steps, dotted
from taishin.readers.spelling import Unusable, fold, narrow
from taishin.readers.units import looks_like_unit, same_unit, unit_form
from taishin.rulebook.inputs import Input, Vocabulary

MAX_HEADING = 200  # characters

# They come first, so that a rulebook which adds a `height` of its own leaves existing tables readable.
_MAIN_BLOCKS = ("facility", "structure", "site", "motions", "design")
_DEEPEST = 6
_BRACKETED = re.compile(r"(.+?)\s*[(\[【〔]([^()\[\]]*)[)\]】〕]", re.S)
_LAST_WORD = re.compile(r"(.+)[\s_,]+([^\s_,]+)", re.S)
_NUMBERED = re.compile(r"(.+?)\[([1-9][0-9]{0,2})\][.\s]*(.+)", re.S)
_SYMBOL = re.compile(r"γt?|[HhzNMSV]")
_REMARK = re.compile(r"#.*|no\.?|番号|層番号?|層no\.?|備考|摘要|メモ|remarks?|notes?|comments?", re.S)


@dataclass(frozen=True)
class Key:
    steps: Steps
    declared: Input
    titles: tuple[Text, ...] = ()  # one for each step that is a word
    words: tuple[frozenset[str], ...] = ()  # likewise: its folded spellings

    @property
    def path(self) -> str:
        return dotted(self.steps)


class Headings:
    """The keys under `prefix` ("" or `site.layers[]`) that a cell can hold, and `extra` ones by name.

    A heading is a key or its title in either language, after as many of its parents as make it unique.
    Of several keys that it fits, one named in full is meant, else one of the main blocks, else the one
    nested least. A unit may follow it.
    """

    def __init__(
        self, vocabulary: Vocabulary, prefix: str = "", extra: Mapping[str, Input] | None = None
    ) -> None:
        self.vocabulary, self.prefix, self.extra = vocabulary, prefix, extra or {}
        self._inner: dict[str, Headings] = {}

    @cached_property
    def keys(self) -> list[Key]:
        top = Key((), Input("", Text("", "")))
        own = [key for key in self._under(self.prefix, top) if key.path not in self.extra]
        return [*own, *(_child(top, name, declared) for name, declared in self.extra.items())]

    @property
    def examples(self) -> list[Key]:
        """The plainest keys first, for a message."""
        first = {block: at for at, block in enumerate(("name", *_MAIN_BLOCKS))}
        return sorted(
            self.keys,
            key=lambda key: (first.get(str(key.steps[0]), len(first)), len(key.steps), "_" in key.path),
        )

    def within(self, key: Key) -> "Headings":
        """Those of the rows of a list."""
        prefix = f"{key.declared.like or key.declared.path}[]"
        return self._inner.setdefault(prefix, Headings(self.vocabulary, prefix))

    def match(self, heading: str) -> Key:
        """Raises Unusable for a heading that is unknown or ambiguous, or states another unit."""
        keys, unit = self.candidates(heading)
        if len(keys) > 1:
            paths = [key.path for key in keys[:6]]
            raise Unusable(
                f"that could be {' or '.join(paths)}; write the one you mean",
                f"{'、'.join(paths)} のどれか判別できません。いずれかを書いてください",
            )
        if not keys:
            raise self._unknown(heading)
        check_unit(unit, keys[0])
        return keys[0]

    def candidates(self, heading: str) -> tuple[list[Key], str]:
        """The keys that a heading may name, and the unit that it states."""
        text, unit = narrow(heading[:MAX_HEADING]).strip("*※ "), ""
        if keys := self.named(text):
            return keys, unit
        if split := _BRACKETED.fullmatch(text):
            text, unit = split.groups()
            if keys := self.named(text):
                return keys, "" if keys == self.named(unit) else unit
        if split := _LAST_WORD.fullmatch(text):
            keys, last = self.named(split[1]), split[2]
            if (_SYMBOL.fullmatch(last) and unit) or keys == self.named(last):  # 層厚 H (m), 細粒分含有率 Fc
                return keys, unit
            if not unit and looks_like_unit(last):
                return keys, last
        return [], ""

    def fits(self, label: str, key: Key) -> bool:
        """Whether a label is one that the key may have, even if others may too."""
        text = narrow(label[:MAX_HEADING])
        return key in self.candidates(label)[0] or any(
            last in key.words[-1] and _in_order(parents, key.words[:-1]) for *parents, last in _readings(text)
        )

    def named(self, text: str) -> list[Key]:
        """The keys that a name without a unit may stand for."""
        if numbered := _NUMBERED.fullmatch(text):
            return [
                replace(key, steps=(*outer.steps, int(numbered[2]) - 1, *key.steps))
                for outer in self.named(numbered[1])
                if outer.declared.type == "list"
                for key in self.within(outer).named(numbered[3])
            ]
        for *parents, last in _readings(text):
            if keys := [key for key in self._by_last.get(last, ()) if _in_order(parents, key.words[:-1])]:
                ranks = [
                    (len(key.steps) > len(parents) + 1, key.steps[0] not in _MAIN_BLOCKS, len(key.steps))
                    for key in keys
                ]
                best = min(ranks)
                return [key for key, rank in zip(keys, ranks, strict=True) if rank == best]
        return []

    @cached_property
    def _by_last(self) -> dict[str, list[Key]]:
        index: dict[str, list[Key]] = {}
        for key in self.keys:
            for word in sorted(key.words[-1]):
                index.setdefault(word, []).append(key)
        return index

    def _under(self, prefix: str, parent: Key) -> Iterator[Key]:
        for name, declared in self.vocabulary.children(prefix).items():
            yield from self._at(_child(parent, name, declared))

    def _at(self, key: Key) -> Iterator[Key]:
        declared = self.vocabulary.inputs[key.declared.like] if key.declared.like else key.declared
        if declared.type not in ("block", "keyed") or key.declared.notation == "bars":
            yield key
        if len(key.steps) > _DEEPEST:  # a block may be declared like one that holds it
            return
        if declared.type == "block":
            yield from self._under(declared.path, key)
        elif declared.type == "keyed":
            item = self.vocabulary.inputs[f"{declared.path}.*"]
            for name, others in declared.choices.items():
                title = Text(name, others[0] if others else name)
                yield from self._at(_child(key, name, replace(item, title=title), others))

    def _like(self, word: str, cutoff: float) -> Key | None:
        close = difflib.get_close_matches(word, self._by_last, n=1, cutoff=cutoff)
        return self._by_last[close[0]][0] if close else None

    def _holding(self, word: str) -> Key | None:
        """Japanese titles are compounds, of which people write a part: 地盤種別 for 設計に用いた地盤種別."""
        keys = self.examples if len(word) > 1 and not word.isascii() else ()
        main = (key for key in keys if key.steps[0] in _MAIN_BLOCKS)
        found = [(len(title.ja), key) for key in main for title in key.titles[-2:] if word in title.ja]
        return min(found, key=lambda pair: pair[0])[1] if found else None

    def _unknown(self, heading: str) -> Unusable:
        word = fold(re.split(r"[(\[]", narrow(heading[:MAX_HEADING]))[0].rpartition(".")[2])
        if key := self._like(word, 0.8) or self._holding(word) or self._like(word, 0.65):
            en, ja = f"Did you mean {key.path}?", f"{key.titles[-1].ja}（{key.path}）の誤りではありませんか。"
        else:
            some = self.examples[:12]
            en = f"The keys include {', '.join(key.path for key in some)}."
            ja = f"使える見出しは {'、'.join(key.titles[-1].ja for key in some)} などです。"
        return Unusable(
            f"no key has that name. {en} To keep it as a remark, start it with #",
            f"該当する項目がありません。{ja}備考として残す場合は先頭に # を付けてください",
        )


def is_remark(heading: str) -> bool:
    """Whether a column is only for people: a running number, or notes."""
    return _REMARK.fullmatch(fold(heading)) is not None


def check_unit(unit: str, key: Key) -> None:
    own = key.declared.unit
    if key.declared.notation == "depth":
        unit = re.sub("^gl-?(?=.)", "", unit_form(unit))
    if not unit or same_unit(unit, own) or (key.declared.notation == "bars" and same_unit(unit, "mm2")):
        return
    if own:
        raise Unusable(
            f"{key.path} is in {own}; convert the values, and state that unit",
            f"{key.path} の単位は {own} です。値を換算し、単位の表記も直してください",
        )
    raise Unusable(
        f"{key.path} has no unit; give plain values (5% is 0.05), and state no unit",
        f"{key.path} に単位はありません。値をそのまま（5% は 0.05）書き、単位の表記を削除してください",
    )


def _child(parent: Key, name: str, declared: Input, others: tuple[str, ...] = ()) -> Key:
    spellings = (name, declared.title.en, declared.title.ja, *others)
    words = frozenset(fold(form) for each in spellings for form in (each, each.replace("_", "")))
    return Key((*parent.steps, name), declared, (*parent.titles, declared.title), (*parent.words, words))


def _readings(text: str) -> Iterator[list[str]]:
    """The ways to take a heading as parents and a key. A line break may also fall inside a word."""
    forms = [text], [text.replace("\n", "")], text.split("\n"), text.split(" / "), re.split("[./:>\n]", text)
    for parts in dict.fromkeys(map(tuple, (*forms, text.split() or [""]))):
        yield list(map(fold, parts))


def _in_order(parts: list[str], words: tuple[frozenset[str], ...]) -> bool:
    remaining = iter(words)
    return all(any(part in spellings for spellings in remaining) for part in parts)
