"""Verifying an audit record."""

import os
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from taishin import __version__
from taishin.argument_types import require_path
from taishin.audit.agreement import differences
from taishin.audit.input_files import AT_HAND
from taishin.audit.reading import faults_named, read_audit_record
from taishin.audit.releases import released_rules, rules_hash
from taishin.audit.replay import Replay
from taishin.audit.stored_inputs import FILE
from taishin.audit.stored_rules import differences_from, shipped_relative
from taishin.checking import FORMAT, Source, file_of
from taishin.errors import InputError, Place
from taishin.evaluation.results import Json
from taishin.language import Text

MOST_DIFFERENCES = 100


@dataclass(frozen=True, repr=False)
class Verification:
    """The outcome of `verify`. `verified` is false if anything was found; `to_dict()` says what."""

    verified: bool
    _data: Json

    def to_dict(self) -> Json:
        return self._data

    def __bool__(self) -> bool:
        return self.verified


def verify(record: Source, *, files: str | os.PathLike[str] | None = None) -> Verification:
    """Replay a record, given as a path or a dict. Its input files are in `files`, or else beside it."""
    require_path("files", files, optional=True)
    if files is not None and not os.path.isdir(files):  # noqa: PTH112 (unlike Path.is_dir, this never raises)
        text = Text(
            "no such folder; give the one that holds the project file",
            "フォルダーが見つかりません。プロジェクトファイルのあるフォルダーを指定してください",
        )
        raise InputError(text, Place(os.fspath(files)), "files")
    read, file = read_audit_record(record), file_of(record)
    with faults_named(file):
        replay = Replay(read, Path(files) if files is not None else Path(file).parent if file else None)
        rules, misread = standing_of_rules(replay), _misread(replay)
    statuses = replay.files.statuses
    found = [{"step": step, **asdict(each)} for step, each in replay.differences[:MOST_DIFFERENCES]]
    verified = (
        replay.consistent
        and rules["status"] not in ("altered", "unknown_release")
        and "changed" not in statuses.values()
        and not (misread and read["product"]["version"] == __version__)
    )
    data = {
        "format": FORMAT,
        "verified": verified,
        "consistent": replay.consistent,
        **{key: read[key] for key in ("name", "edition", "verdict", "timestamp")},
        "replayed_verdict": replay.outcome["verdict"],
        "made_by": read["product"]["version"],
        "verified_by": __version__,
        "steps": len(replay.outcome["steps"]),
        "first_difference": found[0] if found else None,
        "differences": found,
        "difference_count": len(replay.differences),
        "broken_hashes": replay.broken_hashes,
        "rules": rules,
        "files": [{"path": name, "status": status} for name, status in sorted(statuses.items())],
        "input_differences": misread,
        "solvers_rerun": sum(solver.rerun for solver in replay.solvers),
        "not_rerun": [step for solver in replay.solvers for step in solver.not_rerun],
    }
    return Verification(verified, data)


def standing_of_rules(replay: Replay) -> Json:
    """Only rules that equal this release's, one by one, are called shipped."""
    shipped = shipped_relative(replay.record)
    differing = differences_from(shipped, replay.edition) if shipped else []
    own = shipped is None or shipped.id != replay.edition.id
    version = replay.record["product"]["version"]
    if not own and not differing:
        status = "shipped"
    elif any(part.startswith("rules") for part in replay.broken_hashes):
        status = "altered"
    elif own:
        status = "own"
    elif version == __version__:
        status = "altered"
    elif released := released_rules().get(version):
        status = (
            "other_release" if released.get(replay.edition.id) == rules_hash(replay.edition) else "altered"
        )
    else:
        status = "unknown_release"
    return {"status": status, "compared_with": shipped.id if shipped else None, "differing": differing}


def _misread(replay: Replay) -> list[Json] | None:
    """Where unchanged files do not give the recorded inputs. None if they could not be read again."""
    reread, record = replay.files.reread, replay.record
    if reread is None or not all(
        replay.files.statuses.get(name, "unchanged") in AT_HAND for name in reread["files"]
    ):
        return None
    sides = [
        {"files": sorted(side["files"]), "inputs": _unhashed(side["inputs"])} for side in (record, reread)
    ]
    return [asdict(found) for found in differences(sides[0], sides[1], "")][:MOST_DIFFERENCES]


def _unhashed(value: Any) -> Any:
    """A waveform's hash moves with its line ends, and is checked as a file's."""
    if isinstance(value, dict):
        return {
            key: _unhashed(item) for key, item in value.items() if not (key == "sha256" and FILE in value)
        }
    return [_unhashed(item) for item in value] if isinstance(value, list) else value
