import pytest

from taishin.language import Text
from taishin.readers.spelling import Unusable
from taishin.readers.typed_values import read_value
from taishin.rulebook.input_files import load_vocabulary
from taishin.rulebook.inputs import Input

TITLE = Text("Example", "例")
INPUTS = {
    path.rpartition(".")[2]: declared
    for path, declared in load_vocabulary().inputs.items()
    if path.startswith(("site", "facility", "motions"))
}
INPUTS |= {
    "intensity": load_vocabulary().inputs["site.intensity.*"],
    "class": Input("class", TITLE, "choice", choices={"I": ("I種",), "II": ("II種",)}),
    "cases": Input("cases", TITLE, "choices", choices={"full": ("満水",), "empty": ("空水",)}),
    "periods": Input("periods", TITLE, "numbers", unit="s", above=0),
    "moment": Input("moment", TITLE, unit="kN*m"),
}


@pytest.mark.parametrize(
    ("key", "typed", "meant"),
    [
        ("capacity", "3,000", 3000),
        ("capacity", "３，０００ｍ³", 3000),
        ("capacity", "　3000 ㎥ ", 3000),
        ("capacity", "3e3 M^3", 3000),
        ("plant_capacity", "100,000 m3/日", 100_000),
        ("thickness", "18 m", 18),
        ("unit_weight", "17.5kN/m³", 17.5),
        ("fc", "２８％", 28),
        ("surface_peak", "690 cm/s²", 690),
        ("moment", "−1,200.5 kN・m", -1200.5),
        ("groundwater_depth", "GL-1.5", 1.5),
        ("groundwater_depth", "Ｇ．Ｌ．ー１．５ｍ", 1.5),
        ("groundwater_depth", "gl + 0.5", -0.5),
        ("groundwater_depth", "GL±0", 0),
        ("n", "50/12", 125),
        ("n", "５０／１２０ｍｍ", 125),
        ("n", "3/45", 2),
        ("ip", "NP", 0),
        ("soil", "砂質土", "sand"),
        ("soil", " SAND", "sand"),
        ("age", "沖積", "alluvial"),
        ("class", "Ⅱ種", "II"),
        ("class", "ii", "II"),
        ("intensity", "６強", "6+"),
        ("intensity", "震度 6弱", "6-"),
        ("intensity", "6−", "6-"),
        ("intensity", 7, "7"),
        ("soil_model", "Ramberg-Osgood", "ramberg_osgood"),
        ("improved", "はい", True),
        ("improved", "NO", False),
        ("cases", "満水、empty", ["full", "empty"]),
        ("cases", [], []),
        ("periods", ["0.1 s", 1], [0.1, 1]),
        ("borehole", "logs\\BED0001.XML", "logs/BED0001.XML"),
        *[
            ("municipality", typed, "江東区")
            for typed in ("Kōtō Ku", "koto", 13108, 13108.0, "１３１０８３", "東京都 江東区")
        ],
        ("municipality", "Toshima-mura", "利島村"),
    ],
)
def test_a_value_as_typed_gives_what_was_meant(key, typed, meant):
    assert read_value(typed, INPUTS[key]) == meant


@pytest.mark.parametrize(
    ("key", "typed", "words"),
    [
        ("thickness", "1,5", "ambiguous"),
        ("d50", "0,250", "ambiguous"),
        ("thickness", "18 mm", "a number in m"),
        ("thickness", "1 5", "a number in m"),
        ("thickness", "1_5", "a number in m"),
        ("thickness", "GL-1.5", "a number in m"),
        ("thickness", "50/12", "a number in m"),
        ("capacity", "10³", "power of ten"),
        ("unit_weight", "18 t/m3", "a number in kN/m^3"),
        ("max_damping", "0.2%", "without a unit"),
        ("max_damping", 17, "2% is 0.02"),
        ("groundwater_depth", "GL1.5", "GL-1.5 for below"),
        ("groundwater_depth", "TP+1.5", "a number in m"),
        ("n", "50/120", "cm or mm"),
        ("n", "50/0", "no penetration"),
        ("intensity", 6, "5-, 5+, 6-, 6+, 7"),
        ("soil", "snad", "Did you mean sand?"),
        ("soil", True, "one of clay, sand, gravel, rock"),
        ("improved", 2, "true or false"),
        ("municipality", "Toshima", "豊島区 or 利島村"),
        ("municipality", "横浜市", "62 choices"),
        ("periods", [0.1, None], "item 2 is blank"),
        ("name", "x" * 10_001, "limit of 10,000"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_an_ambiguous_or_wrong_value_is_refused_with_its_cause(key, typed, words):
    with pytest.raises(Unusable) as caught:
        read_value(typed, INPUTS[key])
    assert words in caught.value.cure.en


def test_all_62_municipality_codes_satisfy_the_modulus_11_check_digit():
    codes = [
        s for others in INPUTS["municipality"].choices.values() for s in others if s.isdigit() and len(s) == 6
    ]
    assert len(set(codes)) == 62
    for code in codes:
        weighted = sum(int(digit) * weight for digit, weight in zip(code[:5], (6, 5, 4, 3, 2), strict=True))
        assert (11 - weighted % 11) % 10 == int(code[5])
