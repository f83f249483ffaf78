"""Reading the `inputs/` folders."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from taishin.readers.text import read_text
from taishin.readers.yaml_document import MAX_BYTES, parse_yaml
from taishin.rulebook.inputs import Vocabulary
from taishin.shipped_data import RULES


def load_vocabulary(folders: Sequence[Path] = ()) -> Vocabulary:
    """The shipped project keys, with those that the user's rule folders add."""
    declarations: dict[str, dict[str, Any]] = {}
    for root in (RULES, *folders):
        for file in sorted((root / "inputs").glob("*.yaml")):
            for path, declared in (parse_yaml(read_text(file, MAX_BYTES), str(file)) or {}).items():
                merged = {**declared, **declarations.get(path, {})}
                if "choices" in declared:
                    added = {key: [str(s) for s in others or ()] for key, others in declared["choices"].items()}
                    merged["choices"] = {**added, **declarations.get(path, {}).get("choices", {})}
                declarations[path] = merged
    return Vocabulary(declarations)
