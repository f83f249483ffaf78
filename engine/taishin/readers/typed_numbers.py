"""Numbers as people type them: `３,０００m³`, `GL-1.5`, `50/12`."""

import decimal
import math
import numbers
import re

from taishin.language import Text
from taishin.readers.spelling import MADE_A_DATE, Unusable, narrow, shown
from taishin.readers.units import same_unit
from taishin.rulebook.inputs import Input

_NUMBER = re.compile(
    r"([-+]?) ?((?:[0-9][0-9,]*(?:\.[0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?)\s*(.*)", re.I | re.S
)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_NOT_FINITE = re.compile(r"[-+]?\.?(nan|inf|infinity|∞)", re.I)
_POWER = re.compile(r"[\d.．][⁰¹²³⁴-⁹⁻₀-₉]")  # narrowing would turn 10³ into 103
_FROM_GROUND = re.compile(r"g\.?l\.?\s*([-+±]?)\s*([0-9.].*)", re.I)
_BLOWS = re.compile(r"([0-9]{1,3})\s*回?\s*/\s*([0-9]{1,4}(?:\.[0-9]+)?)\s*(cm|mm)?", re.I)
_TEST_DRIVE = 30  # cm: the penetration that defines N (JIS A 1219)
_DATE = re.compile(
    r"[0-9]{4}([/-])[0-9]{1,2}\1[0-9]{1,2}|[0-9]+[年月][0-9]+[月日].*"
    r"|([0-9]+-)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(-[0-9]+)?",
    re.I,
)


def read_number(raw: object, declared: Input) -> float:
    """A finite number in the declared unit and within the declared bounds."""
    if isinstance(raw, str):
        number = _from_text(raw, declared)
    elif isinstance(raw, float | int | numbers.Real | decimal.Decimal) and not isinstance(raw, bool):
        number = float(raw)
    else:
        raise _not_a_number(declared)
    if not math.isfinite(number):
        raise Unusable(
            "it must be a finite number; leave it out if it is unknown",
            "有限の数値を書いてください。不明な場合は省いてください",
        )
    if declared.type == "integer" and not number.is_integer():
        raise Unusable("it must be a whole number", "整数で書いてください")
    _check_bounds(number, declared)
    return number + 0.0  # GL-0 is 0, not -0


def is_numeric(text: str) -> bool:
    """Whether text is meant as a bare number, usable or not."""
    text = narrow(text)
    return bool(_NOT_FINITE.fullmatch(text) or ((match := _NUMBER.fullmatch(text)) and not match[3]))


def assumption_about(raw: object, number: float, declared: Input) -> Text | None:
    """What had to be assumed to get `number` from what was typed."""
    if declared.notation != "blows" or not isinstance(raw, str) or not _BLOWS.fullmatch(narrow(raw)):
        return None
    typed = narrow(raw)
    if _penetration(typed)[1] == _TEST_DRIVE:
        return None
    return Text(
        f"N written {typed} is scaled to a penetration of {_TEST_DRIVE} cm, giving {number:.4g}",
        f"N値 {typed} は貫入量 {_TEST_DRIVE} cm に比例換算し、{number:.4g} とした",
    )


def warning_about(field: str, raw: object, number: float, declared: Input) -> Text | None:
    """A bare negative depth is above ground, though some people mean GL-1.5 by -1.5."""
    if declared.notation != "depth" or number >= 0 or _FROM_GROUND.fullmatch(narrow(str(raw))):
        return None
    size = f"{-number:g}"
    return Text(
        f"{field} is {shown(raw).en}, which is read as above ground; "
        f"write GL+{size} to confirm that, or GL-{size} if it is below ground",
        f"{field} の「{shown(raw).ja}」は地表面より上として扱いました。"
        f"そのとおりであれば GL+{size}、地表面より下であれば GL-{size} と書いてください",
    )


def _from_text(raw: str, declared: Input) -> float:
    if raw.isascii() and raw.replace(".", "", 1).isdigit():  # nearly every cell of a large table
        return float(raw)
    if _POWER.search(raw):
        raise Unusable("write a power of ten as in 1.5e3", "べき乗は 1.5e3 のように書いてください")
    text = narrow(raw)
    if _NOT_FINITE.fullmatch(text):
        return math.nan
    if _DATE.fullmatch(text):
        raise Unusable(MADE_A_DATE.en, MADE_A_DATE.ja)
    if declared.notation == "plasticity" and text.upper().replace(".", "") in ("NP", "非塑性"):
        return 0.0
    if declared.notation == "blows" and _BLOWS.fullmatch(text):
        blows, penetration = _penetration(text)
        return blows * _TEST_DRIVE / penetration
    if declared.notation == "depth" and (level := _FROM_GROUND.fullmatch(text)):
        size = _with_unit(level[2], declared)
        if size and level[1] not in ("-", "+"):
            raise Unusable(
                f"write GL-{size:g} for below ground, or GL+{size:g} for above",
                f"地表面より下なら GL-{size:g}、上なら GL+{size:g} と書いてください",
            )
        return size if level[1] == "-" else -size
    return _with_unit(text, declared)


def _with_unit(text: str, declared: Input) -> float:
    match = _NUMBER.fullmatch(text)
    if not match:
        raise _not_a_number(declared)
    sign, digits, unit = match.groups()
    if "," in digits and not _THOUSANDS.fullmatch(digits):
        raise Unusable(
            "the comma is ambiguous; write one number, with a point for decimals (1.5)",
            "カンマの意味を判別できません。数値は 1 つだけ、小数点はピリオドで（1.5）書いてください",
        )
    if unit and not (unit != "-" and same_unit(unit, declared.unit)):
        raise _not_a_number(declared)
    return float(sign + digits.replace(",", ""))


def _penetration(text: str) -> tuple[float, float]:
    """Blows, and penetration in cm."""
    match = _BLOWS.fullmatch(text)
    assert match
    blows, length, unit = float(match[1]), float(match[2]), (match[3] or "").lower()
    if length == 0:
        raise Unusable(
            "with no penetration N cannot be scaled; write the N value to adopt",
            "貫入量が 0 では換算できません。採用する N値を書いてください",
        )
    # Newer logs use mm. A drive only overruns 30 cm in soft ground, by a few blows and under a metre.
    if not unit and length > _TEST_DRIVE and (blows > 5 or length >= 100):
        raise Unusable(
            f"the penetration could be cm or mm; add the unit, as in {match[1]}/{match[2]}mm",
            f"貫入量が cm か mm か判別できません。{match[1]}/{match[2]}mm のように単位を付けてください",
        )
    return blows, length / 10 if unit == "mm" else length


def _not_a_number(declared: Input) -> Unusable:
    if declared.unit:
        return Unusable(
            f"it must be a number in {declared.unit}", f"単位を {declared.unit} とした数値で書いてください"
        )
    return Unusable("it must be a plain number, without a unit", "単位のない数値で書いてください")


def _check_bounds(number: float, declared: Input) -> None:
    if declared.above is not None and number <= declared.above:
        bound, en, ja = declared.above, "above", "より大きい値"
    elif declared.min is not None and number < declared.min:
        bound, en, ja = declared.min, "at least", "以上"
    elif declared.below is not None and number >= declared.below:
        bound, en, ja = declared.below, "below", "未満"
    elif declared.max is not None and number > declared.max:
        bound, en, ja = declared.max, "at most", "以下"
    else:
        return
    unit, unit_ja = (f" ({declared.unit})", f"（{declared.unit}）") if declared.unit else ("", " ")
    en, ja = f"it must be {en} {bound:.12g}{unit}", f"{bound:.12g}{unit_ja}{ja}にしてください"
    if number > 0 and declared.help:
        en, ja = f"{en}. {declared.help.en}", f"{ja}。{declared.help.ja}"
    elif number > 0 and declared.unit:
        en, ja = f"{en}. Check the unit", f"{ja}。単位を確認してください"
    raise Unusable(en, ja)
