"""Public logs. Expected values are read from the XML itself."""

import re

import pytest

from taishin.readers.borehole import read_borehole, site_from_borehole


@pytest.fixture
def folder(shared):
    return shared / "data" / "boreholes"


def test_every_test_of_every_log_is_kept_or_named_in_a_warning(folder):
    paths = sorted(folder.glob("*BED*"))
    assert paths
    for path in paths:
        text = path.read_text(encoding="cp932" if path.name.startswith("mlit") else "utf-8")
        log = read_borehole(path).to_dict()
        left_out = sum(bool(re.search("the test at .* left out", warning)) for warning in log["warnings"])
        assert len(log["spt"]) + left_out == len(re.findall(r"<標準貫入試験_開始深度>\s*\d", text)), path.name
        site = site_from_borehole({"borehole": path.name}, folder).site
        assert len(site.get("spt", [])) == len(log["spt"]), path.name


@pytest.mark.parametrize(
    ("version", "layers", "bottom"),
    [("0110", 9, 30.15), ("0210", 10, 32.15), ("0300", 10, 32.15), ("0400", 10, 32.15)],
)
def test_the_specimen_reads_alike_in_every_version(folder, version, layers, bottom):
    log = read_borehole(folder / f"mlit_sample_BED{version}.XML").to_dict()
    assert (len(log["layers"]), log["layers"][-1]["bottom"], log["groundwater_depth"]) == (
        layers,
        bottom,
        5.05,
    )
    assert [test["n"] for test in log["spt"][:2]] == [2, 3]  # 3 blows in 45 cm, 4 in 40
    assert log["spt"][-1]["n"] == 100  # 50 blows in 15 cm
    assert (log["layers"][1]["age"], log["layers"][-1]["age"]) == ("alluvial", "diluvial")


def test_soft_alluvium_gets_its_gradings_and_unit_weights(folder):
    name = "fukui_18000230651401952_{}0001.XML"
    site = site_from_borehole({"borehole": name.format("BED"), "soil_tests": name.format("STB")}, folder).site
    test = next(test for test in site["spt"] if test["depth"] == 9.3)
    assert (test["fc"], test["d50"], test["d10"]) == (9.7, 0.7, 0.082)
    assert site["layers"][4]["unit_weight"] == pytest.approx(1.636 * 9.8)
    assert (len(site["layers"]), len(site["spt"]), site["groundwater_depth"]) == (22, 35, 2.1)


def test_a_ps_log_below_the_only_layer_keeps_its_travel_time(folder):
    layers = site_from_borehole({"borehole": "geostn_K-NET_BED10118000010010.xml"}, folder).site["layers"]
    time = sum(layer["thickness"] / layer["vs"] for layer in layers if "vs" in layer)
    assert time == pytest.approx(3 / 130 + 17 / 210)
