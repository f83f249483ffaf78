"""The one way in for files: a size limit, then the encodings and line ends that Windows programs write."""

import codecs
import os
import re
import stat
from pathlib import Path

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.spelling import Unusable

MEGABYTE = 1024 * 1024
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_URL = re.compile(r"[a-z][a-z0-9+.-]+:/|file:", re.I)
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def refuse_url(path: str) -> None:
    if _URL.match(path):
        raise Unusable(
            "a URL is never opened; download the file and give its path",
            "URL は開きません。ファイルをダウンロードし、そのパスを指定してください",
        )


def local_path(file: str | os.PathLike[str]) -> Path:
    """A path that the caller gave."""
    try:
        refuse_url(os.fspath(file))
    except Unusable as error:
        raise InputError(error.cure, Place(os.fspath(file))) from None
    return Path(file)


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    place = Place(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError(
                Text(
                    "this is not a file; give a file's path",
                    "ファイルではありません。ファイルのパスを指定してください",
                ),
                place,
            )
        if status.st_size > limit:
            size, most = f"{status.st_size / MEGABYTE:.1f} MB", f"{limit / MEGABYTE:g} MB"
            raise InputError(
                Text(
                    f"the file is {size}; the limit is {most}. Check that it is the right file, or split it",
                    f"ファイルが {size} あり、上限 {most} を超えています。確認するか分割してください",
                ),
                place,
            )
        return path.read_bytes()
    except InputError:
        raise
    except FileNotFoundError:
        raise InputError(
            Text("no such file; check the path", "ファイルが見つかりません。パスを確認してください"), place
        ) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(
            Text(
                f"the file cannot be read ({cause}); check the path, and close programs that hold it",
                f"ファイルを読めません（{cause}）。パスを確認し、使用中のプログラムを閉じてください",
            ),
            place,
        ) from None


def decode(content: bytes, file: str) -> str:
    """Text with `\\n` line ends, from UTF-8, UTF-16 or cp932. What the content declares is not trusted."""
    if content.startswith(_OLD_OFFICE):
        raise InputError(
            Text(
                "this is an old .xls workbook, or one with a password; save it as .xlsx without a password",
                "旧形式（.xls）またはパスワード付きのブックです。パスワードなしの .xlsx で保存してください",
            ),
            Place(file),
        )
    failures = []
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            failures.append(error.start)
            continue
        if "\0" not in text:
            # Ctrl-Z is the end-of-file mark of DOS programs.
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise InputError(
        Text(
            "this is not text in UTF-8, UTF-16 or Shift_JIS; save it again as UTF-8",
            "UTF-8、UTF-16、Shift_JIS のテキストとして読めません。UTF-8 で保存し直してください",
        ),
        Place(file, content.count(b"\n", 0, max(failures, default=0)) + 1),
    )


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:2000]
    if b"\0" in head:
        return ("utf-16-le",) if head[1::2].count(0) >= head[::2].count(0) else ("utf-16-be",)
    return ("utf-8", "cp932")
