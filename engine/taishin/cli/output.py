"""Sending a command's result, in the format asked for, to the console or a file."""

import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from taishin.atomic import write_atomically
from taishin.cli.language import current, say
from taishin.cli.progress import clear_progress
from taishin.cli.streams import complain, write_text, writing
from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.reports.json_text import json_text
from taishin.reports.terminal.text_page import TextPage

# Formats besides text and json, as (command, format): "module:function". The function takes the command's
# result and the language. It returns text, or bytes if the format can only go to a file.
FORMATS: dict[tuple[str, str], str] = {
    ("site-response", "csv"): "taishin.reports.site_response_csv:profiles_csv",
    ("check", "html"): "taishin.reports.html.check:check_report",
    ("diff", "html"): "taishin.reports.html.diff:diff_report",
    ("rules show", "html"): "taishin.reports.html.rulebook:rulebook_report",
    ("batch", "csv"): "taishin.reports.batch_table:batch_csv",
    ("batch", "html"): "taishin.reports.html.batch:batch_report",
    ("batch", "xlsx"): "taishin.reports.workbook.batch:batch_workbook",
    ("check", "xlsx"): "taishin.reports.workbook.check:check_workbook",
    ("diff", "xlsx"): "taishin.reports.workbook.diff:diff_workbook",
    ("spectrum", "csv"): "taishin.reports.spectrum_csv:spectrum_csv",
}

NARROWEST, WIDEST = 60, 100


@dataclass(frozen=True)
class Output:
    """Made before the work starts, so that a mistaken format is refused at once."""

    command: str
    format: str
    file: str | None
    everything: bool = False

    def __post_init__(self) -> None:
        if self.format not in self._known:
            names = ", ".join(self._known)
            raise InputError(
                Text(
                    f"--format {self.format}: the formats of {self.command} are {names}",
                    f"--format {self.format}: {self.command} で使える形式は {names} です",
                )
            )

    @property
    def _known(self) -> list[str]:
        return ["text", "json", *(name for command, name in FORMATS if command == self.command)]

    def send(
        self,
        result: Any,
        write: Callable[[TextPage, Any], None],
        inputs: Iterable[str | Path | None] = (),
        data: Callable[[Any], Any] = lambda result: result.to_dict(),
    ) -> None:
        """`write` puts `data(result)` on a page. `inputs` are the files and rule folders not to overwrite."""
        clear_progress()
        if self.file is not None:
            refuse_input(self.file, inputs)
        content: str | bytes
        if self.format == "text":
            columns = WIDEST if self.file else shutil.get_terminal_size((WIDEST + 1, 0)).columns - 1
            page = TextPage(current.get(), max(NARROWEST, min(WIDEST, columns)), self.everything)
            write(page, data(result))
            if self.file is None and sys.stdout.isatty():
                return _print_in_colour(page)
            content = page.plain()
        elif self.format == "json":
            # Escaped on a console or pipe, whose encoding the reader cannot know.
            content = json_text(result.to_dict(), ascii_only=not self.file) + "\n"
        else:
            module, _, function = FORMATS[self.command, self.format].partition(":")
            content = getattr(import_module(module), function)(result, current.get())
        return self._deliver(content)

    def _deliver(self, content: str | bytes) -> None:
        if self.file is not None:
            encoded = content if isinstance(content, bytes) else content.encode("utf-8", "backslashreplace")
            write_atomically(self.file, encoded)
            implied = Path(self.file).suffix.lower().removeprefix(".")
            if self.format == "text" and implied in self._known[1:]:
                complain(
                    say(
                        f"The file holds plain text. For {implied}, add --format {implied}.",
                        f"内容はテキストです。{implied} には --format {implied} が必要です。",
                    )
                )
        elif isinstance(content, str):
            if self.format == "html" and (sys.stdout.encoding or "").lower() != "utf-8":
                # The page declares UTF-8, of which ASCII is a part.
                content = content.encode("ascii", "xmlcharrefreplace").decode()
            # The stream has its own encoding and line ends, so a CSV file's are left out.
            write_text(content.removeprefix("\ufeff").replace("\r\n", "\n"))
        else:
            raise InputError(
                Text(
                    f"--format {self.format} writes a file; name it with -o FILE",
                    f"--format {self.format} はファイルに出力します。-o でファイル名を指定してください",
                )
            )


def files_of(project: str | None, edition: str, rules: tuple[str, ...]) -> Iterator[str | Path]:
    """The rule folders, the project and the files that it names. Lazy, as it reads the project again."""
    from taishin.readers.project import read_project
    from taishin.rulebook.loading import load_edition

    yield from rules
    if project is not None:
        yield project
        named = read_project(project, load_edition(edition, rules).vocabulary).files
        yield from (Path(project).parent / name for name in named)


def files_of_record(record: str, folder: str | None = None) -> Iterator[str | Path]:
    """An audit record and its input files. Lazy, as it reads the record again."""
    from taishin.audit.input_files import InputFiles
    from taishin.audit.reading import read_audit_record

    yield record
    files = InputFiles(read_audit_record(record), Path(folder) if folder else Path(record).parent)
    yield from filter(None, map(files.find, files.record["files"]))


def refuse_input(file: str, inputs: Iterable[str | Path | None]) -> None:
    if not os.path.isfile(file):  # noqa: PTH113 (unlike Path.is_file, this never raises)
        return
    for source in map(Path, filter(None, inputs)):
        with suppress(OSError):
            if any(map(Path(file).samefile, source.rglob("*.y*ml") if source.is_dir() else [source])):
                text = Text(
                    "this is an input of the command; give the output another file name",
                    "入力ファイルには上書きできません。出力に別のファイル名を指定してください",
                )
                raise InputError(text, Place(file))


def _print_in_colour(page: TextPage) -> None:
    from rich.console import Console
    from rich.text import Text as Styled

    console = Console(highlight=False, soft_wrap=True)
    with writing(sys.stdout):
        console.print(Styled("\n").join(Styled.assemble(*line) for line in page.lines))
