"""Reading the `inputs/` folders."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.yaml_document import line_of
from taishin.rulebook.folders import read_document, yaml_files
from taishin.rulebook.inputs import Vocabulary
from taishin.shipped_data import RULES


def load_vocabulary(folders: Sequence[Path] = ()) -> Vocabulary:
    """The shipped project keys, with those that the user's rule folders add."""
    declarations: dict[str, dict[str, Any]] = {}
    places = {}
    for root in (RULES, *folders):
        for file in yaml_files(root / "inputs"):
            document = read_document(file, "inputs")
            for path, declared in document.items():
                known = declarations.get(path, {})
                declarations[path] = {**declared, **known}
                places[path] = Place(str(file), line_of(document, path))
                if "choices" in declared:
                    declarations[path]["choices"] = _merged(known.get("choices", {}), declared["choices"])
    for path, place in places.items():
        parent = path.rpartition(".")[0].removesuffix("[]")
        if parent and parent not in declarations:
            text = Text(
                f"{path}: declare {parent} too, as a block or a list",
                f"{path}: {parent} も block または list として宣言してください",
            )
            raise InputError(text, place, path)
    return Vocabulary(json.loads(json.dumps(declarations)))


def _merged(known: dict[str, list[str]], added: dict[str, Any]) -> dict[str, list[str]]:
    return {
        key: list(dict.fromkeys([*known.get(key, ()), *map(str, added.get(key) or ())]))
        for key in {**known, **added}
    }
