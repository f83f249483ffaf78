"""Logs made for the test, read on their own and as a project's site."""

import hashlib
import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.errors import InputError, Place
from taishin.readers.borehole import read_borehole, site_from_borehole
from taishin.readers.project import read_project
from taishin.rulebook.input_files import load_vocabulary


def record(tag, **fields):
    return f"<{tag}>" + "".join(f"<{tag}_{k}>{v}</{tag}_{k}>" for k, v in fields.items()) + f"</{tag}>"


def layer(bottom, name="砂"):
    return record("岩石土区分", 下端深度=bottom, 岩石土名=name)


def spt(depth, blows, penetration=30, remark="", **steps):
    return record(
        "標準貫入試験", 開始深度=depth, 合計打撃回数=blows, 合計貫入量=penetration, 備考=remark, **steps
    )


def water(level, remark=""):
    return record("孔内水位", 孔内水位=level, 水位種別備考=remark)


def wave(top, bottom, speed):
    return record("S波試験", 上端深度=top, 下端深度=bottom, 速度=speed)


def sample(top, bottom, **results):
    fields = {"上端深度": top, "下端深度": bottom, **results}
    return "<試験情報>" + "".join(f"<{k}>{v}</{k}>" for k, v in fields.items()) + "</試験情報>"


def xml(*records, version="3.00"):
    """The first record is on line 3."""
    head = f'<?xml version="1.0" encoding="Shift_JIS"?>\n<ボーリング情報 DTD_version="{version}">\n'
    return head + "\n".join(records) + "\n</ボーリング情報>\n"


@pytest.fixture
def files(tmp_path):
    def write(*records, samples=None, version="3.00"):
        (tmp_path / "BED.XML").write_text(xml(*records, version=version), encoding="cp932")
        if samples is None:
            return {"borehole": "BED.XML"}
        (tmp_path / "STB.XML").write_text(
            f"<SOILTESTLIST>{''.join(samples)}</SOILTESTLIST>", encoding="cp932"
        )
        return {"borehole": "BED.XML", "soil_tests": "STB.XML"}

    return write


@pytest.fixture
def read(files, tmp_path):
    return lambda *records, **options: read_borehole(
        *(tmp_path / name for name in files(*records, **options).values())
    ).to_dict()


@pytest.fixture
def resolve(files, tmp_path):
    return lambda *records, samples=None, **site: site_from_borehole(
        {**files(*records, samples=samples), **site}, tmp_path
    )


def column(rows, key):
    return [row.get(key) for row in rows]


def warned(log, words):
    return any(words in text for text in log["warnings"])


@pytest.mark.parametrize(
    ("blows", "penetration", "remark", "n"),
    [
        (12, 30, "", 12),
        (50, 20, "", 75),
        (3, 45, "", 2),
        (50, 2, "", 300),
        (50, 0, "", 300),
        ("", "", "貫入不能", 300),
        ("00", 45, "", 0),
        ("", 50, "モンケン自沈", 0),
        (7, "", "", 7),
        ("１２", "030", "", 12),
    ],
)
def test_n_is_the_blow_count_for_thirty_centimetres(read, blows, penetration, remark, n):
    assert column(read(layer(5), spt(1.15, blows, penetration, remark))["spt"], "n") == [n]


@pytest.mark.parametrize(
    "test", [spt(1, ""), spt(1, 0, 0), spt(1, 2, 0), spt(1, -1), spt(1, "nan"), spt("", 5), spt("1,15", 5)]
)
def test_a_test_without_n_or_depth_is_left_out_with_its_line(read, test):
    log = read(layer(5), test)
    assert log["spt"] == []
    assert warned(log, "BED.XML:4: the test")


def test_blank_totals_come_from_the_steps(read):
    steps = {"0_10打撃回数": 2, "0_10貫入量": 10, "10_20打撃回数": 4, "10_20貫入量": 30}
    assert read(spt(1, "", "", **steps))["spt"][0]["n"] == 4.5


def test_version_four_gives_penetration_in_millimetres(read):
    assert column(read(spt(1, 8, 300), spt(2, 50, 250), version="4.00")["spt"], "n") == [8, 60]


@pytest.mark.parametrize(("version", "full", "short"), [("4.00", 30, 25), ("3.00", 300, 250)])
def test_a_log_in_the_wrong_unit_is_noticed(read, version, full, short):
    log = read(spt(1, 8, full), spt(2, 50, short), version=version)
    assert column(log["spt"], "n") == [8, 60]
    assert warned(log, "against the file's version")


@pytest.mark.parametrize("penetration", [3, 300])
def test_a_single_odd_penetration_is_pointed_out(read, penetration):
    assert warned(read(spt(1, 5), spt(2, 6), spt(3, 12, penetration)), "at 3 m has an unusual")


@pytest.mark.parametrize(
    "level",
    ["-99.99", "-99.90", "-9999", "99.99", "999", "999.99", "9999.00", "9999.99", "-", "", "0.00", "0-1.20"],
)
def test_marks_for_no_water_give_no_level_even_in_a_deep_hole(read, level):
    log = read(layer(2000), water(level))
    assert log["groundwater_depth"] is None
    assert warned(log, "site.groundwater_depth")


@pytest.mark.parametrize(
    ("readings", "depth"),
    [
        ([water(3.2), water(2.1), water(0), water(-0.3), water(-99.99)], 2.1),
        ([water(0.5, "泥水位"), water(0.8, "被圧"), water(2)], 2),
        ([water(1), water(2, "無水掘り")], 2),
        ([water(-0.3)], 0),
        ([water("1.5～2.0")], 1.5),
        (["<孔口標高>421.95</孔口標高>", water(419.75)], 2.2),
    ],
)
def test_a_chosen_water_level_is_an_assumption(resolve, readings, depth):
    resolved = resolve(layer(10), *readings)
    assert resolved.site["groundwater_depth"] == depth
    assert "site.groundwater_depth" in resolved.assumptions


def test_a_single_water_reading_is_no_assumption(resolve):
    resolved = resolve(layer(10), water("GL-1.50m"))
    assert resolved.site["groundwater_depth"] == 1.5
    assert "site.groundwater_depth" not in resolved.assumptions


def test_layers_out_of_order_are_left_out_and_named(read):
    log = read(layer("001.00"), layer(25, "礫"), layer(3), layer("", ""), layer(4), layer(4, "粘土"))
    assert column(log["layers"], "thickness") == [1, 2, 1]
    assert warned(log, "BED.XML:4: the layer '礫'")
    assert warned(log, "BED.XML:8: the layer '粘土'")
    assert ["layers[2].thickness"] in column(log["assumptions"], "paths")


def test_an_unknown_name_leaves_the_soil_absent(resolve):
    resolved = resolve(layer(2, "空洞"))
    assert resolved.site["layers"] == [{"thickness": 2, "name": "空洞"}]
    assert "空洞" in resolved.warnings[0].ja


@pytest.mark.parametrize(
    ("records", "age"),
    [
        (record("地質時代", 上端深度=0, 下端深度=5, 時代名="沖積世"), "alluvial"),
        (record("地質時代", 上端深度=0, 下端深度=5, コード=11200), "diluvial"),
        (record("地質時代", 上端深度=0, 下端深度=5, 形成年代上限=111010000), "alluvial"),
        (record("地質時代", 上端深度=0, 下端深度=5, 地質時代名="更新世～完新世"), None),
        (record("地質時代", 上端深度=0, 下端深度=5, 地質時代名="第四紀"), None),
        (record("地層岩体区分", 上端深度=0, 下端深度=5, 地層岩体名="東京礫層"), "diluvial"),
        (
            record("地質時代", 上端深度=0, 下端深度=5, 地質時代名="更新世")
            + record("地層岩体区分", 上端深度=0, 下端深度=5, 地層岩体名="七号地層"),
            "alluvial",
        ),
    ],
)
def test_age_comes_from_names_codes_and_strata(read, records, age):
    assert read(layer(5), records)["layers"][0]["age"] == age


@pytest.mark.parametrize(
    ("results", "expected"),
    [
        ({"礫分": 10, "砂分": 60, "シルト分": 30, "粘土分": 30}, {"fc": 30}),
        ({"礫分": "", "砂分": 60, "シルト分": 25, "粘土分": 15}, {"fc": 40}),
        ({"礫分": -1, "砂分": 60, "D10": -1, "塑性指数": -1}, {"fc": None, "d10": None, "ip": None}),
        ({"礫分": 0, "砂分": 0, "シルト分": 0}, {"fc": None}),
        ({"礫分": 70, "砂分": 60}, {"fc": None}),
        ({"液性限界": "N.P.", "塑性指数": -1}, {"ip": 0}),
        ({"液性限界": 50, "塑性限界": 30}, {"ip": 20}),
        ({"湿潤密度": 1.75}, {"unit_weight": 17.15}),
        ({"湿潤密度": 17.5}, {"unit_weight": None}),
    ],
)
def test_a_sample_gives_only_what_was_measured(read, results, expected):
    found = read(layer(5), samples=[sample(1, 2, **results)])["samples"][0]
    assert {key: found[key] for key in expected} == expected


def test_a_soil_test_file_that_gives_nothing_is_pointed_out(read):
    assert warned(
        read(layer(5), samples=[sample(1, 2, 自然含水比=40)]), "STB.XML:1: the soil test file gives no"
    )


def test_a_test_takes_its_own_sample_and_the_layer_their_mean(resolve):
    samples = [sample(1, 1.45, 礫分=0, 砂分=90, 塑性指数=20), sample(3, 3.2, 礫分=0, 砂分=70, 塑性指数=10)]
    resolved = resolve(layer(3.25), layer(5), spt(1.15, 5), spt(2.15, 5), spt(3.15, 5), samples=samples)
    assert column(resolved.site["spt"], "fc") == [10, None, None]
    assert column(resolved.site["layers"], "fc") == [20, None]
    assert resolved.site["layers"][0]["ip"] == 10
    assert "site.layers[1].fc" in resolved.assumptions
    assert "site.spt[1].fc" not in resolved.assumptions


def test_the_site_is_cut_where_vs_steps_and_the_log_keeps_the_travel_time(read, resolve):
    records = layer(10), layer(14), wave(0, 2, 100), wave(2, 4, 100), wave(4, 12, 400)
    assert column(read(*records)["layers"], "vs") == [pytest.approx(10 / (4 / 100 + 6 / 400)), None]
    layers = resolve(*records).site["layers"]
    assert column(layers, "thickness") == [4, 6, 2, 2]
    assert column(layers, "vs") == [100, 400, 400, None]


def test_measurements_below_the_layers_are_kept_in_a_layer_of_unknown_soil(resolve):
    resolved = resolve(layer(1), spt(4.15, 9), wave(0, 8, 200))
    assert resolved.site["layers"][1] == {"thickness": 7, "vs": 200}
    assert any("unknown soil" in text.en for text in resolved.warnings)


def test_the_last_test_extends_the_last_layer(resolve):
    resolved = resolve(layer(10), spt(10, 50, 10))
    assert column(resolved.site["layers"], "thickness") == [10.1]
    assert resolved.site["spt"] == [{"depth": 10.05, "n": 150}]
    assert {"site.layers[1].thickness", "site.spt[1].n"} <= resolved.assumptions.keys()


def test_tests_are_sorted_and_a_repeated_depth_keeps_the_lower_n(resolve):
    site = resolve(layer(5), spt(2, 9), spt(1, 7), spt(2, 4)).site
    assert site["spt"] == [{"depth": 1.15, "n": 7}, {"depth": 2.15, "n": 4}]


def test_an_inclined_hole_is_made_vertical_unless_the_project_says_otherwise(resolve):
    records = "<掘進角度>60</掘進角度>", layer(10), spt(3.85, 5), water(3)
    site = resolve(*records, deeper_layers=[{"thickness": 2.0}]).site
    assert column(site["layers"], "thickness") == [5, 2]
    assert (site["spt"][0]["depth"], site["groundwater_depth"]) == (2, 1.5)
    assert resolve(*records, borehole_angle=0.0).site["layers"][0]["thickness"] == 10


def test_a_level_hole_is_no_soil_column(resolve):
    with pytest.raises(InputError, match=r"BED\.XML:3: .*site\.borehole_angle"):
        resolve("<掘進角度>90</掘進角度>", layer(10))


def test_a_correction_cuts_layers_and_replaces_guesses_and_samples(files, tmp_path):
    site = files(layer(6), spt(1.15, 5), spt(3.15, 5), samples=[sample(1, 4, 礫分=0, 砂分=90)])
    site["corrections"] = [{"from": 2.0, "to": 4.0, "soil": "clay", "fc": 80.0}]
    resolved = site_from_borehole(site, tmp_path, places={"site.corrections[1].soil": Place("p.yaml", 9)})
    assert column(resolved.site["layers"], "soil") == ["sand", "clay", "sand"]
    assert column(resolved.site["layers"], "fc") == [10, 80, 10]
    assert column(resolved.site["spt"], "fc") == [10, None]
    assert [f"site.layers[{i}].soil" in resolved.assumptions for i in (1, 2, 3)] == [True, False, True]
    assert resolved.origins["site.layers[2].soil"] == Place("p.yaml", 9)
    assert resolved.origins["site.layers[3].soil"].line == 3
    assert "layers" not in site


def test_single_tests_can_be_corrected_discarded_and_added(resolve):
    changes = [{"depth": 1.0, "n": 9.0}, {"depth": 2.15, "discard": True}, {"depth": 3.3, "n": 4.0}]
    resolved = resolve(layer(5), spt(1.15, 50, 10), spt(2.15, 6), spt_corrections=changes)
    assert resolved.site["spt"] == [{"depth": 1.2, "n": 9}, {"depth": 3.3, "n": 4}]
    assert "site.spt[1].n" not in resolved.assumptions


@pytest.mark.parametrize(
    ("key", "item", "words"),
    [
        ("corrections", {"from": 3.0, "to": 2.0, "n": 5.0}, "must be deeper"),
        ("corrections", {"from": 5.0, "to": 8.0, "n": 5.0}, "deeper_layers"),
        ("corrections", {"from": 1.0, "to": 2.0}, "changes nothing"),
        ("spt_corrections", {"depth": 4.0, "discard": True}, "finds no test"),
        ("spt_corrections", {"depth": 1.15, "discard": True, "n": 3.0}, "keep one"),
    ],
)
def test_a_correction_that_cannot_apply_is_refused(resolve, key, item, words):
    with pytest.raises(InputError, match=rf"site\.{key}\[1\].*{words}"):
        resolve(layer(5), spt(1.15, 5), **{key: [item]})


@pytest.mark.parametrize("key", ["layers", "deeper_layers"])
def test_a_log_without_layers_takes_them_from_the_project(resolve, key):
    layers = [{"thickness": 5.0, "soil": "sand"}]
    site = resolve(spt(1.15, 5), water(3), groundwater_depth=1.0, **{key: layers}).site
    assert (site["layers"], site["spt"], site["groundwater_depth"]) == (layers, [{"depth": 1.3, "n": 5}], 1)


def test_a_windows_path_is_found_and_hashed(files, tmp_path):
    files(layer(5))
    resolved = site_from_borehole({"borehole": f"{tmp_path.name}\\BED.XML"}, tmp_path.parent)
    digest = hashlib.sha256((tmp_path / "BED.XML").read_bytes()).hexdigest()
    assert resolved.files == {f"{tmp_path.name}/BED.XML": digest}


def test_corrections_take_every_key_of_a_layer_on_the_same_terms():
    vocabulary = load_vocabulary()
    for key in vocabulary.children("site.layers[]").keys() - {"thickness"}:
        for block in ("corrections", "deeper_layers"):
            declared = vocabulary.declarations
            assert declared[f"site.{block}[].{key}"] == declared[f"site.layers[].{key}"]


def test_the_example_project_reaches_gravel_at_the_logged_depth(root):
    site = read_project(root / "examples/borehole/project.yaml", load_vocabulary()).data["site"]
    assert column(site["layers"], "thickness") == [1.8, 2.9, 3.1, 4.2, 2.7, 3.9, 6.4]
    assert column(site["layers"], "vs") == [130, 150, 150, 110, 160, 160, 420]
    assert site["groundwater_depth"] == 1.5


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_the_declared_encoding_and_the_dtd_are_ignored(tmp_path, encoding):
    (tmp_path / "BED.DTD").write_text("not a DTD <<<")
    text = xml(layer(2, "ｼﾙﾄ①")).replace("?>", '?><!DOCTYPE ボーリング情報 SYSTEM "BED.DTD" []>')
    (tmp_path / "a.xml").write_text("\n" + text, encoding=encoding, newline="\r\n")
    found = read_borehole(tmp_path / "a.xml").to_dict()["layers"][0]
    assert (found["name"], found["soil"], found["line"]) == ("ｼﾙﾄ①", "clay", 4)


def test_a_bare_ampersand_is_read_with_a_warning(read):
    log = read("<調査名>A&B</調査名>", layer(2))
    assert len(log["layers"]) == 1
    assert warned(log, "BED.XML:3: a bare &")


@pytest.mark.parametrize(("encoding", "half"), [("cp932", b"\x8d"), ("utf-8", b"\xe7\xa0")])
def test_half_a_character_costs_only_the_name_that_holds_it(tmp_path, encoding, half):
    content = xml(layer(1, "シルト質@"), layer(2, "粘土")).encode(encoding).replace(b"@<", half + b"<")
    (tmp_path / "a.xml").write_bytes(content)
    log = read_borehole(tmp_path / "a.xml").to_dict()
    assert column(log["layers"], "soil") == [None, "clay"]
    assert warned(log, "a.xml:3: a character cannot be read")


REFUSED = {
    "a.xml:2: entities": '\n<!DOCTYPE a [<!ENTITY x "y">]><ボーリング情報>&x;</ボーリング情報>',
    "a.xml:3: nesting": xml("<a>" * 30),
    "150,000 tags": xml("<a/>" * 150_001),
    "1,000 岩石土区分": xml(*[layer(1)] * 1001),
    "limit is 8 MB": " " * 9_000_000,
    "a.xml:3: this is not well-formed": xml(layer(1))[:-20],
    "a.xml:1: this is not well-formed": "",
    "later than 4.00": xml(version="5.00"),
    "this is a soil test file": "<SOILTESTLIST/>",
    "another kind (<html>)": "<html/>",
}


@pytest.mark.parametrize("words", REFUSED)
def test_an_unusable_file_is_refused_with_the_cause(tmp_path, words):
    (tmp_path / "a.xml").write_text(REFUSED[words], encoding="utf-8")
    with pytest.raises(InputError, match=re.escape(words)):
        read_borehole(tmp_path / "a.xml")


def test_a_log_is_refused_as_a_soil_test_file(files, tmp_path):
    files(layer(1))
    with pytest.raises(InputError, match="this is a borehole log"):
        read_borehole(tmp_path / "BED.XML", tmp_path / "BED.XML")


FIELD = st.sampled_from(
    ["", "-", "0", "-1", "1e99", "inf", "9999", "x", "0.0001", "1.15", "3", "30", "50", ".-."]
)


@given(
    st.lists(
        st.one_of(*(st.builds(f, *[FIELD] * n) for f, n in ((layer, 1), (spt, 3), (water, 1), (wave, 3))))
    )
)
def test_any_fields_give_positive_layers_that_hold_every_test(tmp_path_factory, records):
    path = tmp_path_factory.getbasetemp() / "any.xml"
    path.write_text(xml(*records), encoding="utf-8")
    json.dumps(read_borehole(path).to_dict(), allow_nan=False)
    site = site_from_borehole({"borehole": path.name}, path.parent).site
    thicknesses = column(site.get("layers", []), "thickness")
    assert all(thickness > 0 for thickness in thicknesses)
    assert all(
        test["depth"] <= sum(thicknesses) + 1e-9 and 0 <= test["n"] <= 300 for test in site.get("spt", [])
    )
