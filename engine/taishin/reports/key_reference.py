"""The reference page of every project key, in Markdown."""

from taishin.language import Text
from taishin.reports.markdown import markdown_table
from taishin.rulebook.inputs import CONTAINERS, Input, Vocabulary

_INTRODUCTION = Text(
    "# Project keys\n\nGenerated from `rules/inputs` by `scripts/generate.py`. "
    "`[]` marks an item of a list, and `*` one of the names listed for its parent. "
    "See [the project file](../project-file.md) for how values may be written.",
    "# プロジェクトのキー\n\n`rules/inputs` から `scripts/generate.py` で生成しています。"
    "`[]` はリストの各項目、`*` は親の欄に挙げた名前のいずれかです。"
    "値の書き方は[プロジェクトファイル](../project-file.md)を参照してください。",
)
_HEADER = {"Key": "キー", "Title": "名称", "Unit": "単位", "Values": "値", "Notes": "説明"}
_KINDS = {
    "number": Text("number", "数値"),
    "integer": Text("whole number", "整数"),
    "numbers": Text("list of numbers", "数値のリスト"),
    "boolean": Text("true or false", "true または false"),
    "text": Text("text", "文字列"),
    "file": Text("path", "パス"),
    "list": Text("list, or a table file", "リストまたは表ファイル"),
    "choices": Text("any of", "複数選択"),
    "keyed": Text("by name", "名前ごと"),
}
_BOUNDS = {"above": ">", "min": "≥", "below": "<", "max": "≤"}
_MOST_LISTED = 30


def key_reference(vocabulary: Vocabulary, language: str) -> str:
    inputs = vocabulary.inputs
    first = ("facility", "structure", "site", "motions", "design", "members")
    blocks = [key for key, declared in vocabulary.children("").items() if declared.type in CONTAINERS]
    blocks.sort(key=lambda key: (first.index(key) if key in first else len(first), key))
    sections = {
        Text("Top level", "最上位")[language]: [key for key in vocabulary.children("") if key not in blocks]
    }
    sections |= {f"`{key}`: {inputs[key].title[language]}": _below(vocabulary, key) for key in blocks}
    parts, header = [_INTRODUCTION[language]], [Text(*pair)[language] for pair in _HEADER.items()]
    for title, paths in sections.items():
        rows = (_row(inputs[path], language) for path in paths)
        parts += [f"## {title}", markdown_table(header, rows)]
    return "\n\n".join(parts) + "\n"


def _below(vocabulary: Vocabulary, path: str) -> list[str]:
    """A key and all under it, with plain values before blocks."""
    keys = [*vocabulary.children(path).values(), *vocabulary.children(f"{path}[]").values()]
    keys.sort(key=lambda declared: declared.type in CONTAINERS)
    return [path, *(each for declared in keys for each in _below(vocabulary, declared.path))]


def _row(declared: Input, language: str) -> tuple[str, ...]:
    values = [_KINDS[declared.type][language]] if declared.type in _KINDS else []
    values += [
        f"{sign} {at:.12g}" for key, sign in _BOUNDS.items() if (at := getattr(declared, key)) is not None
    ]
    if len(declared.choices) <= _MOST_LISTED:
        values += [
            f"`{key}` {others[0]}" if others and language == "ja" else f"`{key}`"
            for key, others in declared.choices.items()
        ]
    if declared.most is not None:
        values.append(Text(f"at most {declared.most:,}", f"{declared.most:,} 件まで")[language])
    if declared.like:
        values.append(Text(f"as `{declared.like}`", f"`{declared.like}` と同じ")[language])
    if declared.required:
        values.append(Text("required", "必須")[language])
    title = declared.title.ja if language == "ja" else f"{declared.title.en} ({declared.title.ja})"
    notes = declared.help[language] if declared.help else ""
    return (f"`{declared.path}`", title, (declared.unit or "").replace("*", "·"), ", ".join(values), notes)
