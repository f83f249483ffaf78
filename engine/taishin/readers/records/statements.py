"""What the words of a header state: unit, time step, sample count, and that a motion is synthetic."""

import re
from collections.abc import Sequence

from taishin.readers.records.record import Fault
from taishin.readers.records.samples import NUMBER, number
from taishin.readers.spelling import narrow

GAL = {"gal": 1.0, "g": 980.665, "m/s^2": 100.0, "mm/s^2": 0.1}  # in one of each unit

_PER_SECOND_SQUARED = r"[/_ ]?s(?:ec)?(?:\^?-?2|\*\*2|[/_]s(?:ec)?|s)"
_UNITS = {
    "gal": rf"gals?|ガル|cm{_PER_SECOND_SQUARED}",
    "m/s^2": rf"m{_PER_SECOND_SQUARED}",
    "mm/s^2": rf"mm{_PER_SECOND_SQUARED}",
    "g": r"g(?:'s)?",
}
_UNIT_WORDS = {unit: re.compile(rf"(?<![a-zμ%])(?:{words})(?![a-z0-9])") for unit, words in _UNITS.items()}
# A lone g is a unit only where a unit is expected.
_BEFORE_G = re.compile(r"(?:[(\[_]|\bin|\bunits? of|(?:units?|単位)\s*[:=,]?|^)\s*$")
# `818 gal` is a value and `0.01 gal` a scale: neither is the unit of the samples.
_AFTER_NUMBER = re.compile(r"(?:(?<![a-z\d])\d[\d.]*\)?\s*|(?:milli|micro|%)[- ]?)$")
_SCALED = re.compile(r"[x×*/]\s*(?:10|0?\.\d|1e)|10\s*\^|1e-?\d|scale factor|normali[sz]ed|正規化|倍率")
_ABOUT_PEAK = re.compile(r"max|peak|pga|最大")
_STEP_WORDS = r"(?<![a-z])(?:dt|δt|delta[ _]?t|time[ _]?(?:step|interval|increment)|sampling[ _]interval)"
_STEP = re.compile(
    rf"(?:{_STEP_WORDS}|時間刻み|時間間隔|サンプリング間隔)(?:_s)?\s*(?:[(\[](ms|msec|s|sec|秒)[)\]])?"
    rf"[\s=:,;\"]*({NUMBER})(?![\d./]|,\d)\s*(ms|ミリ秒)?"
)
_RATE = re.compile(rf"(?:sampl\w+[ _](?:rate|freq\w*)|サンプリング周波数)[\s=:,;\"]*({NUMBER})\s*hz")
_COUNT = re.compile(r"(?:npts|samples|データ数|データ個数)\s*[=:]\s*(\d{1,3}(?:,\d{3})+(?!\d)|\d{1,9})")
_SYNTHETIC = re.compile(
    r"(?<!not )(?<!non-)(?:synthetic|artificial|模擬地震|模擬波|人工地震)(?!\s*[:=]\s*(?:no|false))"
)


def plain_words(text: str) -> str:
    return narrow(text[:2000]).casefold()


def unit_named(word: str) -> str | None:
    """The unit that the whole of `word` spells."""
    return next((unit for unit, words in _UNIT_WORDS.items() if words.fullmatch(plain_words(word))), None)


def stated_unit(lines: Sequence[str]) -> str | None:
    """The unit of acceleration, where these lines name one, no other, and no factor."""
    found = set()
    for line in map(plain_words, lines):
        if _SCALED.search(line):
            return None
        for unit, words in _UNIT_WORDS.items():
            for match in words.finditer(line):
                before = line[: match.start()]
                incidental = _AFTER_NUMBER.search(before) or _ABOUT_PEAK.search(re.split("[,;]", before)[-1])
                if not incidental and (unit != "g" or _BEFORE_G.search(before)):
                    found.add(unit)
    return found.pop() if len(found) == 1 else None


def stated_step(lines: Sequence[str]) -> float | None:
    steps = {}
    for at, line in enumerate(map(plain_words, lines), 1):
        for match in _STEP.finditer(line):
            milliseconds = match[3] or (match[1] or "").startswith("ms")
            steps[round(number(match[2], at) / (1000 if milliseconds else 1), 12)] = at
        for match in _RATE.finditer(line):
            rate = number(match[1], at)
            steps[round(1 / rate, 12) if rate else 0.0] = at
    if len(steps) > 1:
        both = ", ".join(f"{step:g} s" for step in steps)
        raise Fault(
            f"the header states more than one time step ({both}); keep the one that applies",
            f"ヘッダーに時間刻みが複数（{both}）あります。該当するものだけを残してください",
            max(steps.values()),
        )
    return next(iter(steps), None)


def stated_count(lines: Sequence[str]) -> int | None:
    counts = (_COUNT.search(plain_words(line)) for line in lines)
    return next((int(count[1].replace(",", "")) for count in counts if count), None)


def says_synthetic(lines: Sequence[str]) -> bool:
    return any(_SYNTHETIC.search(plain_words(line)) for line in lines)
