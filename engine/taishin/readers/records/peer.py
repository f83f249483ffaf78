"""PEER AT2: four lines of header, the last in either of two styles, then values along each line."""

import re
from collections.abc import Sequence
from dataclasses import replace

from taishin.readers.records.record import Contents, Fault
from taishin.readers.records.samples import NUMBER, body_rows, check_count, check_last_value, number, series
from taishin.readers.records.statements import says_synthetic, stated_unit

_SIZE_STYLES = (
    re.compile(rf"NPTS\s*=\s*(\d{{1,9}})\s*,?\s*DT\s*=\s*({NUMBER})\s*(?:SEC|,|$)", re.I),
    re.compile(rf"(\d{{1,9}})[\s,]+({NUMBER})\s+NPTS\s*,\s*DT", re.I),
)
_QUANTITY = re.compile(r"(ACCELERATION|VELOCITY|DISPLACEMENT) TIME (?:SERIES|HISTORY)", re.I)


def is_peer(lines: Sequence[str]) -> bool:
    head = [line for line in lines[:12] if line][:4]
    return len(head) > 2 and bool(_QUANTITY.match(head[2]) or _size(head[-1])) and head[-1][0] not in "#%"


def read_peer(lines: Sequence[str]) -> Contents:
    places = [at for at, line in enumerate(lines[:12], 1) if line][:4]
    head = [lines[at - 1] for at in places]
    if (quantity := _QUANTITY.match(head[2])) and quantity[1].upper() != "ACCELERATION":
        raise Fault(
            f"this is a record of {quantity[1].lower()}; give the acceleration file (.AT2)",
            "速度または変位の記録です。加速度のファイル（.AT2）を指定してください",
            places[2],
        )
    if not (size := _size(head[-1])):
        raise Fault(
            "the PEER header's NPTS and DT are missing or damaged; obtain the record again",
            "PEER 形式のヘッダーの NPTS と DT がないか、壊れています。記録を入手し直してください",
            places[-1],
        )
    rows = body_rows(lines, places[-1])
    channel = series(rows, stated_unit(head[2:3]))
    check_count(channel.values.size, int(size[1]), rows[-1][0] if rows else places[-1])
    if rows and lines[-1]:
        check_last_value([word for _, words in rows[-30:] for word in words], rows[-1][0])
    direction = head[1].rpartition(",")[2].split()[:1] if "," in head[1] else []
    channel = replace(channel, names=tuple(direction))
    return Contents((channel,), number(size[2], places[-1]), says_synthetic(head))


def _size(line: str) -> re.Match[str] | None:
    return _SIZE_STYLES[0].match(line) or _SIZE_STYLES[1].match(line)
