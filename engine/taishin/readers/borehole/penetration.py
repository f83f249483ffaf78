"""Standard penetration tests. Each is a span from its start depth over its penetration."""

import re
from dataclasses import dataclass
from itertools import pairwise

from taishin.language import Text
from taishin.readers.borehole.records import Fact, Span, tidy, warning
from taishin.readers.borehole.xml_document import Document, Element

STANDARD = 30.0  # cm, JIS A 1219
MAX_N = 300.0  # the customary ceiling of a converted N value
_REFUSAL = 50  # blows at which a test is normally stopped
_REBOUND = 10  # with fewer blows, a penetration of zero is more likely a blank than a refusal
_STEPS = (("0_10", "0_100"), ("10_20", "100_200"), ("20_30", "200_300"))

_CONVERTED = Text(
    f"Where the penetration is not 30 cm, N is blows × 30 cm / penetration, at most {MAX_N:g}",
    f"貫入量が 30 cm でない試験の N 値は 打撃回数 × 30 cm / 貫入量（上限 {MAX_N:g}）とした",
)
_IMPENETRABLE = Text(
    f"A test with no penetration is taken as N = {MAX_N:g}", f"貫入不能の試験は N = {MAX_N:g} とした"
)
_SANK = Text(
    "A test noted as sinking under its own weight is taken as N = 0", "自沈と記された試験は N = 0 とした"
)
_FULL_LENGTH = Text(
    "Where the penetration is blank, N is the blow count", "貫入量が空欄の試験は打撃回数を N 値とした"
)


@dataclass(frozen=True)
class _Count:
    record: Element
    blows: float | None
    length: float | None  # in the file's unit


def read_tests(document: Document, millimetres: bool, warnings: list[Text]) -> list[Span]:
    counts = [
        _Count(record, _total(record, "打撃回数"), _total(record, "貫入量"))
        for record in document.records("標準貫入試験")
    ]
    per_cm = 10 if _in_millimetres(counts, millimetres, warnings) else 1
    tests = [test for count in counts if (test := _test(count, per_cm, warnings))]
    for above, test in pairwise(tests):
        if test.top <= above.top:
            warnings.append(
                warning(
                    test.place,
                    f"the test at {test.top:g} m follows one at {above.top:g} m; both are kept, by depth",
                    f"深度 {test.top:g} m の試験が {above.top:g} m の試験の後にあります。深度順に並べました",
                )
            )
    if not tests:
        warnings.append(
            warning(
                document.root.place,
                "the log has no usable standard penetration test",
                "使用できる標準貫入試験の記録がありません",
            )
        )
    return sorted(tests, key=lambda test: test.top)


def _total(record: Element, quantity: str) -> float | None:
    """The total as written, or the sum of the three steps where it is blank or zero."""
    steps = [record.number(*(step + quantity for step in names)) for names in _STEPS]
    known = [step for step in steps if step is not None and step >= 0]
    total = record.number("合計" + quantity)
    if not total and known:
        total = sum(known)
    return total if total is not None and 0 <= total < 9999 and total != 999 else None


def _in_millimetres(counts: list[_Count], declared: bool, warnings: list[Text]) -> bool:
    """A test that ends before refusal has gone 30 cm, which shows a log written in the other unit."""
    lengths = [count.length for count in counts if count.length and 0 < (count.blows or 0) < _REFUSAL]
    other = STANDARD if declared else STANDARD * 10
    if declared and any(
        (count.blows or 0) >= _REFUSAL and (count.length or 0) > 2 * other for count in counts
    ):
        return True
    if sum(other <= length <= 2 * other for length in lengths) * 2 <= len(lengths):
        return declared
    unit = "cm" if declared else "mm"
    warnings.append(
        warning(
            counts[0].record.place,
            f"penetrations are read as {unit}, against the file's version: most tests show about {other:g}",
            f"貫入量の多くが {other:g} 前後のため、ファイルの版とは異なる {unit} 単位として読みました",
        )
    )
    return not declared


def _test(count: _Count, per_cm: int, warnings: list[Text]) -> Span | None:
    record, place, blows = count.record, count.record.place, count.blows
    length = None if count.length is None else count.length / per_cm
    start, remark = record.depth("開始深度"), record.written("備考")
    value = _n_value(blows, length, remark + record.written("合計打撃回数"))
    depth, written = (
        record.written("開始深度"),
        f"'{record.written('合計打撃回数')}' / '{record.written('合計貫入量')}'",
    )
    if start is None or value is None:
        warnings.append(
            warning(
                place,
                f"the test at '{depth}' m is left out, as it gives no {'depth' if value else 'N value'} "
                f"(blows / penetration: {written}); site.spt_corrections can supply it",
                f"深度「{depth}」m の試験は{'深度' if value else ' N 値'}が定まらないため除きました"
                f"（打撃回数 / 貫入量: {written}）。site.spt_corrections で補えます",
            )
        )
        return None
    n, assumption = value
    if blows and (blows < _REFUSAL <= n or (blows >= _REBOUND and (length or 0) > 3 * STANDARD)):
        warnings.append(
            warning(
                place,
                f"the test at {start:g} m has an unusual penetration for its blows ({written}), and gives "
                f"N = {n:.0f}; check it",
                f"深度 {start:g} m の試験は打撃回数と貫入量（{written}）が通常と異なり、"
                f"換算 N 値が {n:.0f} になります。確認してください",
            )
        )
    logged = {"blows": blows, "penetration": length, "remark": remark or None}
    facts = {key: Fact(known, place) for key, known in logged.items() if known is not None}
    bottom = tidy(start + (STANDARD if length is None else length) / 100)
    return Span(start, bottom, place, {"n": Fact(n, place, assumption), **facts})


def _n_value(blows: float | None, length: float | None, remark: str) -> tuple[float, Text | None] | None:
    if blows and length:
        return min(MAX_N, blows * STANDARD / length), None if length == STANDARD else _CONVERTED
    if blows == 0 and length:
        return 0.0, None
    if not blows and "自沈" in remark:
        return 0.0, _SANK
    if not length and (re.search("貫入不|反発", remark) or (length == 0 and (blows or 0) >= _REBOUND)):
        return MAX_N, _IMPENETRABLE
    if blows and length is None:
        return min(MAX_N, blows), _FULL_LENGTH
    return None
