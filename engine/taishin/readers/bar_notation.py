"""Reinforcement as drawings write it: `D19@200`, `4-D19`, `2-D13 ctc 200`, `D13@250x500`."""

import re

from taishin.readers.spelling import Unusable, narrow

_LENGTH = r"[0-9]{1,5}(?:\.[0-9]{1,3})?"
_BARS = re.compile(
    rf"(?:(?P<count>{_LENGTH}) ?(?:本|組)? ?[-x×*]? ?)?"
    r"(?P<kind>[dφϕør]) ?(?P<size>[0-9]{1,2})(?![0-9])"
    rf"(?: ?[-x×*,]? ?(?P<count_after>{_LENGTH}) ?本)?"
    rf"(?: ?[-,]? ?(?:@|c\.?t\.?c\.?|c/c|ピッチ) ?(?P<spacing>{_LENGTH}) ?(?:mm)?"
    rf"(?: ?[x×*] ?@? ?(?P<across>{_LENGTH}) ?(?:mm)?)?"
    rf"| ?- ?(?P<spacing_first>{_LENGTH}) ?(?:mm)? ?@)?"
)
_AREA = re.compile(r"[-+]?[0-9][0-9,.]* ?(?:[a-z]{1,2}\^?2)?")
_LONGEST = 60  # characters


def read_bars(raw: object) -> dict[str, object]:
    """The keys of the block that the notation stands for. A bare number is an area."""
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        return {"area": raw}
    text = " ".join(narrow(raw).lower().split()) if isinstance(raw, str) and len(raw) <= _LONGEST else ""
    if _AREA.fullmatch(text) and not _BARS.fullmatch(text):
        return {"area": raw}
    match = _BARS.fullmatch(text)
    if not match or (match["count"] and match["count_after"]):
        raise Unusable(
            "write bars as D19@200 or 4-D19, and stirrups as 2-D13@200 or D13@250x500; "
            "for mixed sizes give the total area in mm2",
            "主鉄筋は D19@200、4-D19、せん断補強鉄筋は 2-D13@200、D13@250x500 のように書いてください。"
            "径が混在する場合は合計の断面積（mm2）を書きます",
        )
    found = {
        "size": ("D" if match["kind"] == "d" else "R") + str(int(match["size"])),
        "count": match["count"] or match["count_after"],
        "spacing": match["spacing"] or match["spacing_first"],
        "across": match["across"],
    }
    return {key: value for key, value in found.items() if value is not None}
