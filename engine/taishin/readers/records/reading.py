"""From a file to one component in gal. What neither the file nor the caller states is asked for."""

import hashlib
import math
import os
import re
from numbers import Real
from pathlib import Path

import numpy as np

from taishin.errors import InputError, Place
from taishin.language import Text
from taishin.readers.records.columns import read_columns
from taishin.readers.records.nied import is_nied, read_nied
from taishin.readers.records.peer import is_peer, read_peer
from taishin.readers.records.record import DT_RANGE, MAX_PEAK, Channel, Contents, Fault, Floats, Record
from taishin.readers.records.samples import check_length
from taishin.readers.records.statements import GAL, unit_named
from taishin.readers.spelling import fold, narrow, shown
from taishin.readers.text import MEGABYTE, decode, is_workbook, local_path, read_bytes

MAX_BYTES = 32 * MEGABYTE
ALONG_ROWS = "all"

_OFFSET = 0.02  # of the peak: a mean above it is worth a warning
_UNITS = ", ".join(GAL)
_PACKED = (b"PK\x03\x04", b"\x1f\x8b")


def read_record(
    path: str | os.PathLike[str],
    unit: str | None = None,
    dt: float | None = None,
    component: str | int | None = None,
) -> Record:
    """Read one component of a record, in gal.

    `unit`, `dt` (s) and `component` (a title, a column's number, or `all` for one series that runs along
    the rows) supply what the file does not state. One that contradicts the file is refused.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(
            Text("a record is named by its file's path", "波形はファイルのパスで指定してください")
        )
    file = os.fspath(path)
    try:
        content = read_bytes(local_path(file), MAX_BYTES)
        wanted = None if component is None else fold(str(component))
        contents = _contents(lines_of(content, file), wanted == ALONG_ROWS)
        channel = _channel(contents.channels, wanted)
        unit, dt = _unit_and_step(channel, contents.dt, given_unit(unit), _given_step(dt))
        acceleration = _in_gal(channel, unit)
    except Fault as fault:
        raise InputError(fault.text, Place(file, fault.line), fault.field) from None
    return Record(
        acceleration,
        dt,
        Path(file).name,
        hashlib.sha256(content).hexdigest(),
        unit,
        channel.names[0] if channel.names else str(channel.column) if len(contents.channels) > 1 else None,
        contents.synthetic,
        contents.warnings + _offset_warning(acceleration),
    )


def lines_of(content: bytes, file: str) -> list[str]:
    if is_workbook(content) and b"xl/workbook.xml" in content:
        return [narrow(line) for line in _sheet_lines(content, file)]
    if content.startswith(_PACKED):
        raise Fault("this is an archive; unpack it", "圧縮ファイルです。展開してください")
    # A leading tab may be an empty cell.
    return [
        "\t" + narrow(line) if line.startswith("\t") and line.strip() else narrow(line)
        for line in decode(content, file).split("\n")
    ]


def _sheet_lines(content: bytes, file: str) -> list[str]:
    """A workbook's one sheet as CSV, with each row on the line of its number."""
    from taishin.readers.tables.files import table_file

    sheets = [sheet for sheet in table_file(content, file).sheets if sheet.rows]
    if len(sheets) != 1:
        raise Fault(
            f"the workbook has {len(sheets)} sheets with values; save the one that is meant as CSV",
            f"値のあるシートが {len(sheets)} 枚あります。使うシートを CSV で保存してください",
        )
    rows = dict(sheets[0].rows)
    check_length(max(rows))
    return [
        ",".join(" ".join(re.split(r'[\s,;|"]+', str(cell))) for cell in rows.get(number, ()))
        for number in range(1, max(rows) + 2)
    ]


def _contents(lines: list[str], along_rows: bool) -> Contents:
    if is_nied(lines):
        return read_nied(lines)
    return read_peer(lines) if is_peer(lines) else read_columns(lines, along_rows)


def _channel(channels: tuple[Channel, ...], wanted: str | None) -> Channel:
    if len(channels) == 1 and wanted in (None, ALONG_ROWS):
        return channels[0]
    key = (wanted or "").replace("_", "").replace("-", "")
    named = [c for c in channels if key in (fold(n).replace("_", "").replace("-", "") for n in c.names)]
    chosen = named or [channel for channel in channels if wanted == str(channel.column)]
    if len(chosen) == 1:
        return chosen[0]
    listed = ", ".join(f"{c.column} ({shown(c.names[0]).en})" if c.names else str(c.column) for c in channels)
    en, ja = "", ""
    if not any(channel.names for channel in channels) and len(channels) > 1:
        en, ja = ", or all if one series runs along the rows", "。1 成分を横に並べた形式なら all です"
    given = shown(wanted)
    raise Fault(
        (f"the component {given.en} does not pick one column" if wanted else "there are several components")
        + f"; give --component (in a project, component) as one of the columns {listed}{en}",
        (f"成分「{given.ja}」に当たる列が 1 つに決まりません" if wanted else "成分が複数あります")
        + f"。--component（プロジェクトでは component）に列 {listed} のいずれかを指定してください{ja}",
        field="component",
    )


def given_unit(unit: object) -> str | None:
    known = unit_named(unit) if isinstance(unit, str) else None
    if unit is not None and known is None:
        given = shown(unit)
        raise Fault(
            f"unit is {given.en}; it must be one of {_UNITS}",
            f"unit が「{given.ja}」です。{_UNITS} のいずれかにしてください",
            field="unit",
        )
    return known


def _given_step(dt: object) -> float | None:
    if dt is None:
        return None
    if isinstance(dt, bool) or not isinstance(dt, Real) or not DT_RANGE[0] <= float(dt) <= DT_RANGE[1]:
        given, (least, most) = shown(dt), DT_RANGE
        raise Fault(
            f"the time step is {given.en}; it must be a number of seconds from {least:g} to {most:g}",
            f"時間刻みが「{given.ja}」です。{least:g}～{most:g} 秒の数値にしてください",
            field="dt",
        )
    return float(dt)


def _unit_and_step(
    channel: Channel, stated_dt: float | None, unit: str | None, dt: float | None
) -> tuple[str, float]:
    if channel.values.size < 2:
        raise Fault(
            "a record needs at least two samples; check that the file is complete",
            "データが 2 個以上必要です。ファイルが完全か確認してください",
        )
    if unit and channel.unit and unit != channel.unit:
        raise _contradiction("unit", unit, channel.unit)
    if dt and stated_dt and not math.isclose(dt, stated_dt, rel_tol=1e-3):
        raise _contradiction("dt", f"{dt:g} s", f"{stated_dt:g} s")
    unit, dt = unit or channel.unit, dt or _given_step(stated_dt)
    if unit and dt:
        return unit, dt
    asked = [("unit", f"unit ({_UNITS})", f"単位（{_UNITS}）")] * (not unit)
    asked += [("dt", "time step (s)", "時間刻み（秒）")] * (not dt)
    keys, en, ja = zip(*asked, strict=True)
    raise Fault(
        f"the file does not state its {' or its '.join(en)}; "
        f"give --{' and --'.join(keys)} (in a project, {' and '.join(keys)})",
        f"ファイルから{'と'.join(ja)}が分かりません。"
        f"--{' と --'.join(keys)}（プロジェクトでは {' と '.join(keys)}）で指定してください",
        field=keys[0],
    )


def _contradiction(key: str, given: str, stated: str) -> Fault:
    return Fault(
        f"{key} is given as {given}, but the file states {stated}; leave {key} out, or correct the file",
        f"{key} の指定は {given} 、ファイルの記載は {stated} です。指定を外すか、記載を直してください",
        field=key,
    )


def _in_gal(channel: Channel, unit: str) -> Floats:
    at = int(np.abs(channel.values).argmax())
    largest = float(channel.values[at])
    if abs(largest) * GAL[unit] > MAX_PEAK:
        raise Fault(
            f"a value is {largest:g} {unit}, beyond the limit of {MAX_PEAK:,.0f} gal; "
            "check the unit, and that the record is not damaged",
            f"値 {largest:g} {unit} が上限の {MAX_PEAK:,.0f} gal を超えています。"
            "単位と、記録の破損の有無を確認してください",
            int(channel.lines[at]),
        )
    if largest == 0:
        raise Fault(
            "every sample is zero; check the file and the component",
            "データがすべて 0 です。ファイルと成分を確認してください",
        )
    acceleration = channel.values * GAL[unit]
    acceleration.flags.writeable = False
    return acceleration


def _offset_warning(acceleration: Floats) -> tuple[Text, ...]:
    mean = float(acceleration.mean())
    if abs(mean) <= _OFFSET * np.abs(acceleration).max():
        return ()
    return (
        Text(
            f"the mean acceleration is {mean:.3g} gal, and was not removed; check the baseline",
            f"加速度の平均が {mean:.3g} gal です。補正せずに用いているため、基線を確認してください",
        ),
    )
