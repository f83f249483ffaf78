"""K-NET and KiK-net ASCII: a header of labelled lines, then counts."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from taishin.readers.records.record import Contents, Fault
from taishin.readers.records.samples import NUMBER, body_rows, check_count, number, series

_HEADER_LINES = 17
_KIK_NET = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}  # 1 borehole, 2 surface
_PEAK_TOLERANCE = (0.002, 0.01)  # gal, and a fraction: sound files agree to the header's three decimals


def is_nied(lines: Sequence[str]) -> bool:
    return any(line.startswith(("Origin Time", "Sampling Freq(Hz)")) for line in lines[:_HEADER_LINES])


def read_nied(lines: Sequence[str]) -> Contents:
    (rate,), rate_line = _numbers(lines, "Sampling Freq(Hz)", rf"({NUMBER})\s*(?:Hz)?")
    (duration,), _ = _numbers(lines, "Duration Time(s)", f"({NUMBER})")
    (gal, counts), scale_line = _numbers(lines, "Scale Factor", rf"({NUMBER})\s*\(gal\)\s*/\s*({NUMBER})")
    (stated_peak,), peak_line = _numbers(lines, "Max. Acc. (gal)", f"({NUMBER})")
    direction = _entry(lines, "Dir.", r"(\S+)")[0][1]
    if not (0 < rate < 1e6 and 0 < duration < 1e6):
        raise _damaged("Sampling Freq(Hz), Duration Time(s)", rate_line)
    if not (0 < gal < 1e12 and 1e-6 < counts < 1e12):
        raise _damaged("Scale Factor", scale_line)
    rows = body_rows(lines, _entry(lines, "Memo.", ".*")[1])
    channel = series(rows, "gal")
    check_count(channel.values.size, max(1, round(rate * duration)), rows[-1][0] if rows else len(lines))
    # Counts are whole numbers from a converter of at most 32 bits.
    if (odd := (channel.values % 1 != 0) | (np.abs(channel.values) > 2**32)).any():
        raise Fault(
            "a value is not a recorder's count; the record is damaged, so obtain it again",
            "カウント値として読めない値があります。記録が壊れているため、入手し直してください",
            int(channel.lines[odd.argmax()]),
        )
    values = (channel.values - channel.values.mean()) * (gal / counts)
    peak = float(np.abs(values).max())
    if abs(peak - stated_peak) > max(_PEAK_TOLERANCE[0], _PEAK_TOLERANCE[1] * stated_peak):
        raise Fault(
            f"the peak is {peak:.3f} gal, but line {peak_line} states {stated_peak:g}; "
            "the record is damaged or edited, so obtain it again",
            f"最大加速度が {peak:.3f} gal で、{peak_line} 行目の {stated_peak:g} と一致しません。"
            "記録が破損または編集されているため、入手し直してください",
            int(channel.lines[np.abs(values).argmax()]),
        )
    name = _KIK_NET.get(direction, direction.replace("-", ""))
    return Contents((replace(channel, values=values, names=(name, name[:2])),), 1 / rate)


def _entry(lines: Sequence[str], label: str, form: str) -> tuple[re.Match[str], int]:
    for at, line in enumerate(lines[: 3 * _HEADER_LINES], 1):
        if line.startswith(label):
            if match := re.fullmatch(form, line.removeprefix(label).strip()):
                return match, at
            raise _damaged(label, at)
    raise _damaged(label, min(len(lines), _HEADER_LINES))


def _numbers(lines: Sequence[str], label: str, form: str) -> tuple[list[float], int]:
    match, at = _entry(lines, label, form)
    return [number(word, at) for word in match.groups()], at


def _damaged(label: str, line: int) -> Fault:
    return Fault(
        f"the K-NET header's {label} is missing or damaged; obtain the record again",
        f"K-NET 形式のヘッダーの {label} がないか、壊れています。記録を入手し直してください",
        line,
    )
