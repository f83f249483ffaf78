"""Writing a file so that it is either complete or untouched."""

import contextlib
import os
import shutil
from pathlib import Path

from taishin.errors import InputError, Place
from taishin.language import Text


def write_atomically(path: str | os.PathLike[str], content: bytes) -> None:
    """Write beside the target, then rename over it. A failure leaves an existing file as it was."""
    try:
        _write(Path(path), content)
    except (OSError, ValueError) as error:
        raise InputError(_cause(Path(path), error), Place(os.fspath(path))) from None


def _write(path: Path, content: bytes) -> None:
    if path.exists() and not path.is_file():
        path.write_bytes(content)  # a device or pipe must not be replaced; a folder fails here
        return
    target = path.resolve()
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError
    draft = target.with_name(f".taishin-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        with contextlib.suppress(OSError):  # a new file, or a drive without permissions
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _cause(path: Path, error: Exception) -> Text:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return Text(
            f"the folder {path.parent} does not exist; create it, or choose another",
            f"フォルダー {path.parent} がありません。作成するか、別の場所を指定してください",
        )
    if os.path.isdir(path):  # noqa: PTH112 (unlike Path.is_dir, this never raises)
        return Text("this is a folder; give a file name", "フォルダーです。ファイル名を指定してください")
    if isinstance(error, PermissionError):
        return Text(
            "the file cannot be written; close it if it is open in Excel or another program, "
            "and check that it and its folder are not read-only",
            "ファイルに書き込めません。Excel などで開いていれば閉じ、"
            "ファイルやフォルダーが読み取り専用でないか確認してください",
        )
    cause = getattr(error, "strerror", None) or error
    return Text(
        f"the file cannot be written ({cause}); check the name and the free space",
        f"ファイルに書き込めません（{cause}）。ファイル名と空き容量を確認してください",
    )
