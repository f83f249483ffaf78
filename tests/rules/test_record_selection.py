import numpy as np
import pytest

import taishin
from taishin.readers.records import record_csv

# A steady sine is far stronger at its own period than at any other: (period in s, gal).
SINES = {
    "tokamachi": (0.2, 300),
    "takatori": (1.4, 100),
    "port_island": (0.5, 100),
    "kobe_jma": (0.2, 200),
    "higashi_kobe": (0.5, 50),
    "kariwa": (1.4, 50),
    "mashiki": (1.4, 200),
    "hitachi": (0.5, 400),
}
LEADERS = ["tokamachi", "takatori", "port_island"]


@pytest.fixture
def results(tmp_path, root):
    def results(edition, used, names=SINES, scale=1, position="site_surface", motions=None):
        candidates, times = [], np.arange(800) * 0.01
        for name in names:
            period, peak = SINES[name]
            wave = scale * peak * np.sin(2 * np.pi * times / period) * np.hanning(times.size)
            (tmp_path / name).write_text(record_csv(wave, 0.01, synthetic=True))
            candidates.append({"record": name, "file": tmp_path / name, "position": position})
        layers = [
            {"thickness": 18, "soil": "clay", "age": "diluvial", "n": 10, "vs": 180, "unit_weight": 17},
            {"thickness": 6, "soil": "gravel", "age": "diluvial", "n": 50, "vs": 520, "unit_weight": 20},
        ]
        intensity = {"taisho_kanto": "6-", "genroku_kanto": "6+"}
        project = {
            "format": 1,
            "facility": {"municipality": "Koto"},
            "site": {"layers": layers, "groundwater_depth": 12, "intensity": intensity},
            "motions": motions and {"central_south": {"file": root / "examples/motions/central_south.csv"}},
            "overrides": {"shaken_period": 0.5},
            "candidate_records": candidates,
            "design": {"level2_analysis": ["dynamic_nonlinear"], "records": used},
        }
        return taishin.check(project, edition).to_dict()["results"]

    return results


def test_each_band_takes_its_strongest_record_of_the_edition(results):
    old, new = results("2013", LEADERS), results("2024", LEADERS)
    assert old["proposed_records"]["value"] == LEADERS
    assert old["proposed_trench_record"]["value"] == "hitachi"
    assert (old["band_record_check"]["status"], old["records_compared"]["status"]) == (
        "pass",
        "not_applicable",
    )
    assert new["proposed_records"]["value"] == ["tokamachi", "mashiki", "port_island"]
    assert new["band_record_check"]["value"] == [True, False, True]
    assert any("synthetic" in words for words in new["proposed_records"]["assumptions"])


def test_bands_that_method_2_covers_need_no_record_but_two_are_still_proposed(results):
    found = results("2024", ["kariwa", "kobe_jma"], scale=0.01, motions=True)
    assert found["band_covered"]["value"] == [True, True, True]
    assert found["band_record_check"]["status"] == "pass"
    assert len(found["proposed_records"]["value"]) == 2


def test_a_bedrock_record_is_run_through_the_site_first(results):
    at_surface, at_bedrock = (
        results("2024", LEADERS, LEADERS, 0.05, position) for position in ("site_surface", "bedrock_outcrop")
    )
    ratio = at_bedrock["candidate_velocity"]["value"][-1] / at_surface["candidate_velocity"]["value"][-1]
    # The undamped layer amplifies by 1 / |cos kH + 0.294i sin kH|: 2.4 at 0.5 s, and 3.4 at most.
    assert 2.2 < ratio < 3.4


def test_a_partial_set_leaves_the_choice_to_be_confirmed(results):
    found = results("2024", LEADERS, LEADERS)
    assert found["records_compared"]["status"] == "needs_judgement"
    assert any("Not every record" in words for words in found["proposed_records"]["assumptions"])


def test_a_record_of_unstated_position_is_asked_about(results):
    check = results("2024", LEADERS, position=None)["band_record_check"]
    assert check["status"] == "needs_input"
    assert "candidate_records[1].position" in check["missing"]
