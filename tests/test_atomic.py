import errno

import pytest

from taishin.atomic import write_atomically
from taishin.errors import InputError


def test_a_file_is_replaced_and_nothing_else_is_left(tmp_path):
    write_atomically(tmp_path / "報告.txt", b"old")
    write_atomically(tmp_path / "報告.txt", b"new")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"報告.txt": b"new"}


@pytest.mark.parametrize(("name", "words"), [("absent/a.txt", "does not exist"), (".", "is a folder")])
def test_a_place_that_cannot_hold_the_file_is_named(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        write_atomically(tmp_path / name, b"new")


@pytest.mark.parametrize(
    ("step", "error", "words"),
    [
        ("pathlib.Path.replace", PermissionError(errno.EACCES, "in use"), "open in Excel"),
        ("os.fsync", OSError(errno.ENOSPC, "No space left"), "No space left"),
    ],
)
def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch, step, error, words):
    def fail(*_):
        raise error

    (tmp_path / "a.xlsx").write_bytes(b"old")
    monkeypatch.setattr(step, fail)
    with pytest.raises(InputError, match=words):
        write_atomically(tmp_path / "a.xlsx", b"new")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"a.xlsx": b"old"}
