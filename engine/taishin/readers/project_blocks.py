"""The walk through a project's blocks and lists, led by the vocabulary."""

from collections.abc import Collection, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.bar_notation import read_bars
from taishin.readers.placed import PlacedBlock
from taishin.readers.project_keys import unknown_key
from taishin.readers.spelling import Spellings, Unusable, fold, narrow, shown
from taishin.readers.typed_numbers import assumption_about, warning_about
from taishin.readers.typed_values import plain, read_value, refuse_spoilt, too_many
from taishin.readers.yaml_slips import punctuation_slip
from taishin.rulebook.inputs import Input, Vocabulary

if TYPE_CHECKING:
    from taishin.readers.tables.lists import ListFiles

ANSWER = Vocabulary(
    {
        "decision": {"title": {"en": "Decision", "ja": "判断"}, "type": "word", "required": True},
        "name": {"title": {"en": "Who decided", "ja": "判断者"}, "type": "text", "required": True},
        "reason": {"title": {"en": "Reason", "ja": "理由"}, "type": "text", "required": True},
        "basis": {"title": {"en": "Basis", "ja": "根拠"}, "type": "texts", "most": 100},
        "rows": {"title": {"en": "Rows", "ja": "対象"}, "type": "rows", "most": 2000},
    }
)
_OVERRIDE = Input("overrides.*", Text("Override", "指定値"), "number_or_word")
_NESTED = frozenset(("block", "list", "keyed", "judgements", "overrides"))

Entry = tuple[str, Any, Place]  # canonical key, value as written, where


class Walk:
    """Gathers the origins, assumptions and warnings of one project while its values are read."""

    def __init__(self, vocabulary: Vocabulary, folder: Path = Path()) -> None:
        self.vocabulary, self.folder = vocabulary, folder
        self.files: dict[str, str] = {}
        self.origins: dict[str, Place] = {}
        self.assumptions: dict[str, Text] = {}
        self.warnings: list[Text] = []

    @cached_property
    def tables(self) -> "ListFiles":
        from taishin.readers.tables.lists import ListFiles

        return ListFiles(self.vocabulary, self.folder, self.files)

    def block(self, raw: Any, prefix: str, path: str, place: Place, vocabulary: Vocabulary) -> dict[str, Any]:
        """`prefix` is the block's declaration (`site.layers[]`), and `path` this one (`site.layers[2]`)."""
        keys = vocabulary.children(prefix)
        values = {}
        for key, item, where in self.entries(raw, keys, vocabulary.spellings(prefix), path, place):
            value = self.value(item, keys[key], f"{path}.{key}" if path else key, where)
            if value is not None:
                values[key] = value
        if values:
            for key, declared in vocabulary.constrained(prefix).items():
                self.check_against_block(key, declared, values, f"{path}." if path else "", place)
        return values

    def value(self, raw: Any, declared: Input, path: str, place: Place) -> Any:
        """The canonical value, or None for what counts as left out."""
        raw = plain(raw)
        if raw is None:
            return None
        try:
            if declared.type in _NESTED:
                refuse_spoilt(raw)
                value = self.nested(raw, declared, path, place)
                if not value:
                    return None
            else:
                value = read_value(raw, declared)
        except Unusable as error:
            raise refusal(error, raw, path, place) from None
        if declared.notation and (isinstance(raw, str) or (declared.type == "number" and value < 0)):
            if assumption := assumption_about(raw, value, declared):
                self.assumptions[path] = assumption
            if declared.type == "number" and (warning := warning_about(path, raw, value, declared)):
                self.warnings.append(warning)
        self.origins[path] = place
        return value

    def nested(self, raw: Any, declared: Input, path: str, place: Place) -> Any:
        if declared.notation == "bars" and not isinstance(raw, Mapping):
            raw = read_bars(raw)
        if declared.like:
            declared = self.vocabulary.inputs[declared.like]
        if declared.type == "block":
            return self.block(raw, declared.path, path, place, self.vocabulary)
        if declared.type == "list":
            if isinstance(raw, str):
                raw = self.tables.rows(raw, declared, place) or raw
            return self.rows(raw, declared.most, f"{declared.path}[]", path, place, self.vocabulary)
        if declared.type == "keyed":
            item = self.vocabulary.inputs[f"{declared.path}.*"]
            entries = self.entries(raw, declared.choices, declared.spellings, path, place)
        else:
            item = _OVERRIDE
            entries = self.entries(raw, (), None, path, place)
        if declared.most is not None and len(entries) > declared.most:
            raise too_many(len(entries), declared.most)
        read = self.answers if declared.type == "judgements" else self.value
        values = {key: read(value, item, f"{path}.{key}", where) for key, value, where in entries}
        return {key: value for key, value in values.items() if value is not None}

    def rows(
        self, raw: Any, most: int | None, prefix: str, path: str, place: Place, vocabulary: Vocabulary
    ) -> list[dict[str, Any]]:
        if not isinstance(raw, list):
            raise Unusable(
                "it must be a list; start each item with a dash and a space, or name a .csv or .xlsx file",
                "リストにしてください。各項目を「- 」で始めるか、.csv または .xlsx ファイルを指定します",
            )
        if most is not None and len(raw) > most:
            raise too_many(len(raw), most)
        rows: list[dict[str, Any]] = []
        lines = getattr(raw, "lines", None)
        for index, item in enumerate(map(plain, raw)):
            where = Place(place.file, lines[index]) if lines else place
            where = item.place if isinstance(item, PlacedBlock) else where
            row_path = f"{path}[{len(rows) + 1}]"
            if item is not None and (row := self.block(item, prefix, row_path, where, vocabulary)):
                rows.append(row)
                self.origins[row_path] = where
        return rows

    def answers(self, raw: Any, _: Input, path: str, place: Place) -> list[dict[str, Any]] | None:
        raw = plain(raw)
        answers = self.rows(raw if isinstance(raw, list) else [raw], None, "", path, place, ANSWER)
        if not answers:
            return None
        self.origins[path] = place
        return [{"basis": [], "rows": [], **answer} for answer in answers]

    def entries(
        self, raw: Any, keys: Collection[str], spellings: Spellings | None, path: str, place: Place
    ) -> list[Entry]:
        """A mapping's items under their canonical keys. Without `spellings`, the keys are rule ids."""
        if not isinstance(raw, dict | Mapping):
            raise refusal(self.not_a_block(spellings), raw, path, place)
        lines = getattr(raw, "lines", None)
        entries: list[Entry] = []
        seen: dict[str, object] = {}
        for written, value in raw.items():
            where = Place(place.file, lines[written]) if lines and lines[written] != place.line else place
            where = raw.places.get(written, where) if isinstance(raw, PlacedBlock) else where
            key = written if written in keys else self.key(str(written), value, spellings, path, where)
            if key in seen:
                field, both = f"{path}.{key}".lstrip("."), (shown(seen[key]).en, shown(written).en)
                en = f"{field} is given twice, as {both[0]} and as {both[1]}; keep one of the two"
                ja = f"{field} が {both[0]} と {both[1]} で重複しています。どちらか一方にしてください"
                raise InputError(Text(en, ja), where, field)
            seen[key] = written
            entries.append((key, value, where))
        return entries

    def key(self, written: str, value: Any, spellings: Spellings | None, path: str, place: Place) -> str:
        if spellings is None:
            if (key := narrow(written)).isidentifier():
                return key
            cure = Unusable("each key must be the id of a rule", "キーにはルール ID を書いてください")
            raise refusal(cure, written, f"{path}.<id>", place)
        meanings = spellings.get(fold(written), ())
        if len(meanings) == 1:
            return meanings[0]
        message = unknown_key(written, path, spellings, self.vocabulary, bare=value is None)
        raise InputError(message, place, f"{path}.{written}".lstrip("."))

    @staticmethod
    def not_a_block(spellings: Spellings | None) -> Unusable:
        keys = list(dict.fromkeys(meanings[0] for meanings in (spellings or {}).values()))
        such = f" ({', '.join(keys[:3])}, ...)" if keys else ""
        return Unusable(
            f"it must hold keys{such}, each written as key: value",
            f"「キー: 値」の形でキー{such}を並べてください",
        )

    def check_against_block(
        self, key: str, declared: Input, values: dict[str, Any], parent: str, place: Place
    ) -> None:
        field = parent + key
        if key not in values:
            if declared.required:
                title = declared.title
                text = Text(
                    f"{field} ({title.en}) is missing; add it",
                    f"{field}（{title.ja}）がありません。追加してください",
                )
                raise InputError(text, place, field)
            return
        if other := next((other for other in declared.needs if other not in values), None):
            en = f"{field} is given without {parent}{other}; add that, or delete {key}"
            ja = f"{field} には {parent}{other} が必要です。追加するか、{key} を削除してください"
        elif other := next((other for other in declared.excludes if other in values), None):
            en = f"{field} and {parent}{other} contradict each other; keep one of the two"
            ja = f"{field} と {parent}{other} は同時に指定できません。どちらか一方にしてください"
        elif (other := declared.at_most) in values and values[key] > values[other]:
            en = f"{field} is {values[key]:g}; it cannot be above {other}, which is {values[other]:g}"
            ja = f"{field} が {values[key]:g} です。{other}（{values[other]:g}）以下にしてください"
        else:
            return
        raise InputError(Text(en, ja), self.origins[field], field)


def refusal(error: Unusable, raw: object, path: str, place: Place) -> InputError:
    text = error.about(path, raw)
    if place.line and isinstance(raw, str) and (slip := punctuation_slip(raw)):
        text = Text(f"{text.en.rstrip('.')}. {slip.en}", f"{text.ja.rstrip('。')}。{slip.ja}")
    return InputError(text, place, path)
