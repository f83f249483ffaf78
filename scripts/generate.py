"""Write the files that are generated from the rules. A test holds each of them current."""

from collections.abc import Callable
from pathlib import Path

from taishin.atomic import write_atomically
from taishin.reports.key_reference import key_reference
from taishin.reports.project_schema import project_schema
from taishin.reports.rule_reference import changes_page, readings_page, unverified_page
from taishin.rulebook.input_files import load_vocabulary

ROOT = Path(__file__).resolve().parents[1]

GENERATED: dict[str, Callable[[], str]] = {
    "schemas/project.schema.json": lambda: project_schema(load_vocabulary()),
    "docs/reference/project-keys.md": lambda: key_reference(load_vocabulary(), "en"),
    "docs/reference/project-keys.ja.md": lambda: key_reference(load_vocabulary(), "ja"),
    "docs/reference/changed-rules.md": lambda: changes_page("2013", "2024"),
    "docs/reference/readings.md": readings_page,
    "docs/reference/unverified-values.md": unverified_page,
}


def main() -> None:
    for name, generate in GENERATED.items():
        write_atomically(ROOT / name, generate().encode("utf-8"))
        print(name)


if __name__ == "__main__":
    main()
