"""Units as people write them, beside a number or in a heading."""

import re

from taishin.readers.spelling import narrow

_SAME = {
    "": ("-", "無次元", "回", "本", "個", "blows"),
    "deg": ("°", "度", "degree", "degrees"),
    "gal": ("cm/s2", "cm/sec2", "ガル"),
    "s": ("sec", "秒"),
    "m/s": ("m/sec", "m/秒"),
    "m3/day": ("m3/d", "m3/日"),
    "n/mm2": ("mpa",),
    "kn/m2": ("kpa",),
}
_ATOM = r"(?:[kcm]?m|[km]?n|[kmg]?pa|tf?|k?gf?|gal|s|sec|d|day|deg|rad|ft|in|kine|[%°度秒日回本個])[23]?"
_UNIT = re.compile(rf"(?:gl-?)?(?:1|{_ATOM}(?:[cm]?m)?)(?:/{_ATOM}){{0,2}}|-|無次元|blows")


def unit_form(unit: str) -> str:
    return re.sub(r"[\s^*·・･⋅.()\[\]]", "", narrow(unit)).casefold()


def same_unit(written: str, own: str | None) -> bool:
    given, form = unit_form(written), unit_form(own or "")
    return given == form or given in _SAME.get(form, ())


def looks_like_unit(text: str) -> bool:
    form = unit_form(text[:40])
    return form != "1" and _UNIT.fullmatch(form) is not None
