"""Site response from a project: the command, and method 2 within a check."""

import json
import subprocess
import sys

import numpy as np
import pytest
import yaml

import taishin
from taishin.cli import main, progress
from taishin.readers.records import read_record, record_csv


@pytest.fixture(scope="module")
def wave(root):
    return root / "tests" / "data" / "site-response" / "motion.csv"


@pytest.fixture(scope="module")
def reference(wave):
    return yaml.safe_load(wave.with_name("reference.yaml").read_text("utf-8"))


@pytest.fixture
def project(reference, wave):
    """In Koto, whose 2024 scenario has the peak of the test motion, 638 gal."""

    def project(column="stiff", site=None, motion=None, **blocks):
        ground = {"layers": reference[column]["layers"], "soil_model": "hardin_drnevich"}
        return {
            "format": 1,
            "facility": {"municipality": "江東区"},
            "structure": {"height": 6, "base_depth": 6},
            "site": {**ground, "intensity": {"taisho_kanto": "6-"}, **(site or {})},
            "motions": {"central_south": {"file": str(wave), **(motion or {})}},
            **blocks,
        }

    return project


@pytest.fixture
def command(tmp_path, capsys):
    def command(data, *arguments, language="en"):
        path = tmp_path / "project.yaml"
        path.write_text(yaml.safe_dump(data), "utf-8")
        return main(
            ["site-response", str(path), *map(str, arguments), "--lang", language]
        ), *capsys.readouterr()

    return command


@pytest.fixture
def scaled(wave, tmp_path):
    def scaled(factor):
        path = tmp_path / f"times-{factor}.csv"
        path.write_text(record_csv(factor * read_record(wave).acceleration, 0.01, synthetic=True), "utf-8")
        return str(path)

    return scaled


def results(data, edition="2024"):
    return taishin.check(data, edition).to_dict()["results"]


def only(result):
    (value,) = (value for value in result["value"] if value is not None)
    return value


def by_sublayer(found, key):
    return [row[key] for row in found["profiles"]["sublayers"]]


@pytest.mark.parametrize("column", ["stiff", "soft"])
def test_equivalent_linear_agrees_with_pystrata(project, wave, reference, column):
    expected, result = reference[column]["equivalent_linear"], taishin.site_response(project(column), wave)
    found = result.to_dict()
    for key in ("surface_peak", "base_within_peak", "shaken_period"):
        assert found[key] == pytest.approx(expected[key], rel=1e-4)
    for key in ("peak_strain", "vs"):
        assert by_sublayer(found, key) == pytest.approx(expected[key], rel=1e-3)
    spectrum = taishin.response_spectrum(result.surface, result.dt, list(map(float, expected["sa"])))
    assert spectrum.sa == pytest.approx(list(expected["sa"].values()), rel=1e-4)


@pytest.mark.parametrize("column", ["stiff", "soft"])
def test_the_frequency_dependent_method_agrees_with_pystrata(project, wave, reference, column):
    found = taishin.site_response(project(column), wave, "frequency_dependent").to_dict()
    expected = reference[column]["frequency_dependent"]
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("column", ["stiff", "soft"])
def test_the_nonlinear_method_agrees_with_opensees(project, wave, reference, column):
    found = taishin.site_response(project(column), wave, "nonlinear").to_dict()
    expected = reference[column]["nonlinear"]
    assert found["surface_peak"] == pytest.approx(expected["surface_peak"], rel=0.01)
    assert by_sublayer(found, "peak_strain") == pytest.approx(expected["peak_strain"], rel=0.02)


def test_a_surface_motion_written_out_deconvolves_to_the_input(command, project, wave, tmp_path):
    surface, base = tmp_path / "surface.csv", tmp_path / "base.csv"
    assert command(project(), wave, "--motion", surface)[0] == 0
    back = ("--input-depth", "0", "--output-depth", "base", "--output-wave", "2E", "--motion", base)
    code, out, _ = command(project(), surface, *back)
    assert code == 0
    assert "deconvolution_cutoff" in out
    assert read_record(base).synthetic
    assert read_record(base).acceleration == pytest.approx(read_record(wave).acceleration, abs=0.005 * 638)


def test_the_formats_show_the_same_result(command, project, wave, tmp_path):
    assert (
        json.loads(command(project(), wave, "--format", "json")[1])
        == taishin.site_response(project(), wave).to_dict()
    )
    assert "837.5 gal" in command(project(), wave, "--plot", tmp_path / "plot.svg", language="ja")[1]
    assert "837.5 gal" in (tmp_path / "plot.svg").read_text("utf-8")
    rows = command(project(), wave, "--format", "csv")[1].splitlines()
    assert len(rows) == 1 + 19
    assert rows[1].startswith("0,837.5")


def test_without_convergence_there_is_no_number_and_no_file(command, project, wave, tmp_path):
    data = project(overrides={"response_iterations": 2})
    code, out, err = command(data, wave, "--format", "json", "--motion", tmp_path / "surface.csv")
    assert (code, json.loads(out)["converged"], json.loads(out)["surface_peak"]) == (3, False, None)
    assert "NOT CONVERGED" in err
    assert not (tmp_path / "surface.csv").exists()
    assert "NOT CONVERGED" in command(data, wave)[1]
    assert command(data, wave, "--format", "csv")[:2] == (3, "")


def test_the_command_warns_of_strain_beyond_the_method(command, project, scaled):
    assert "beyond the 1%" in " ".join(command(project("soft"), scaled(1.5))[1].split())


@pytest.mark.parametrize(
    ("site", "arguments", "words"),
    [
        (
            {"layers": [{"thickness": 5, "vs": 150}, {"thickness": 9, "vs": 400}]},
            (),
            "site.layers[2].unit_weight",
        ),
        ({"bedrock_depth": 28}, (), "the bedrock layer itself"),
        ({}, ("--method", "nonlinaer"), "Did you mean nonlinear?"),
        ({}, ("--input-depth", "deep"), "--input-depth"),
        ({}, ("--input-depth", "nan"), "input_depth"),
        ({}, ("--method", "nonlinear", "--output-depth", "5", "--output-wave", "2E"), "only E+F"),
    ],
)
def test_what_cannot_be_run_is_named(command, project, wave, site, arguments, words):
    code, out, err = command(project(site=site), wave, *arguments)
    assert (code, out) == (2, "")
    assert words in err


def test_bedrock_at_the_surface_gives_the_input_back(command, project, wave, tmp_path):
    data = project(site={"layers": [{"thickness": 10, "vs": 600, "unit_weight": 21}]})
    assert "638.0 gal" in command(data, wave, "--plot", tmp_path / "plot.svg")[1]
    assert results(data)["kh02_method2"]["value"] == 0.65


def test_a_laboratory_table_reaches_a_borehole_log_through_corrections(root, wave):
    folder = root / "examples" / "borehole"
    strains = np.geomspace(1e-6, 0.1, 11)
    ratios = 1 / (1 + strains / 0.003)
    curve = {"strain": strains, "modulus_ratio": ratios, "damping": 0.01 + 0.15 * (1 - ratios)}
    site = {
        "borehole": str(folder / "BED0001.XML"),
        "soil_model": "hardin_drnevich",
        "soil_curves": [{"name": "Ac", **{key: values.tolist() for key, values in curve.items()}}],
        "corrections": [{"from": 0, "to": 4, "soil_curve": "Ac"}],
    }
    layers = taishin.site_response({"format": 1, "site": site}, wave).to_dict()["column"]["layers"]
    assert layers[0]["reference_strain"] == pytest.approx(0.003)
    assert [bool(layer["points"]) for layer in layers] == [layer["bottom"] <= 4 for layer in layers]
    site["corrections"][0]["soil_curve"] = "As"
    with pytest.raises(taishin.InputError, match="exactly one item"):
        taishin.site_response({"format": 1, "site": site}, wave)


def test_a_check_derives_both_coefficients_from_the_waveform(project):
    found = results(project())
    assert only(found["scenario_response_method"]) == "equivalent_linear"
    assert found["scenario_wave_check"]["status"] == "pass"
    # 837.5 / 980, and the input's 638 / 980.
    assert [found[key]["value"] for key in ("level2_method", "kh02", "kh02_bedrock")] == [2, 0.85, 0.65]
    assert found["shaken_period"]["value"] == pytest.approx(0.3805083, rel=1e-4)
    assert found["shaken_surface_displacement"]["value"] > 0


def test_the_nonlinear_solver_takes_over_beyond_one_percent(project, scaled):
    found = results(project("soft", motion={"file": scaled(1.5)}))
    assert only(found["scenario_trial"])["peak_strain"] > 0.01
    assert only(found["scenario_response"])["method"] == "nonlinear"


def test_a_check_shows_where_a_frequency_dependent_code_would_raise_the_coefficient(project, scaled):
    found = results(project("soft"))
    assert found["response_code_check"]["status"] == "deviation"
    assert max(filter(None, found["scenario_comparison_peak"]["value"])) == pytest.approx(992, rel=0.005)
    weak = results(project("soft", motion={"file": scaled(0.1)}))
    assert weak["response_code_check"]["status"] == "not_applicable"


def test_the_command_cautions_against_shake_only_at_large_strain(project, wave, scaled):
    large, small = (taishin.site_response(project("soft"), w).to_dict() for w in (wave, scaled(0.1)))
    assert "frequency_dependent" in str(large["warnings"])
    assert "frequency_dependent" not in str(small["warnings"])


def test_ground_that_fails_in_the_nonlinear_analysis_is_out_of_range(project, scaled):
    data = project("soft", motion={"file": scaled(6)})
    assert results(data)["scenario_strain_check"]["status"] == "out_of_range"
    assert "failed" in str(taishin.site_response(data, scaled(6), "nonlinear").to_dict()["warnings"])


def test_the_nonlinear_solver_takes_over_without_convergence(project, reference):
    found = results(project(overrides={"response_iterations": 2}))
    expected = reference["stiff"]["nonlinear"]["surface_peak"]
    assert only(found["scenario_surface_peak"]) == pytest.approx(expected, rel=0.01)


def test_a_wave_weaker_than_the_table_or_from_other_bedrock_fails(project, scaled):
    assert results(project(motion={"file": scaled(0.99)}))["scenario_wave_check"]["status"] == "fail"
    assert results(project(motion={"reference_vs": 500}))["scenario_wave_vs_check"]["status"] == "fail"


def test_a_waveform_without_the_ground_to_run_it_leaves_method_2_open(project):
    found = results(project(site={"layers": [{"thickness": 5, "vs": 150}, {"thickness": 9, "vs": 400}]}))
    assert found["kh02_method2"]["status"] == "needs_input"
    assert "site.layers[1].reference_strain" in found["kh02_method2"]["missing"]


def test_each_boring_has_its_coefficient_at_the_period_and_the_largest_governs(project, reference, wave):
    data = project(
        facility={"municipality": "江東区", "kind": "surface_tank"},
        structure={"height": 6, "base_depth": 0, "period": 1.0, "method4_sa": 1400},
        borings=[{"name": name, "site": {"layers": reference[name]["layers"]}} for name in ("stiff", "soft")],
    )
    del data["site"]["layers"]
    borings = taishin.check(data).to_dict()["borings"]
    # Sa at 1 s is 927.2 and 1579.9 gal.
    assert [boring["values"]["spectral_kh_method2"] for boring in borings] == [0.946, 1.612]
    assert [boring["values"]["spectral_kh_method4"] for boring in borings] == [1.429, 1.429]
    assert [boring["governs"] for boring in borings] == [False, True]
    assert taishin.site_response(data, wave).to_dict()["boring"] == "stiff"
    assert taishin.site_response(data, wave, boring="soft").to_dict()["surface_peak"] == pytest.approx(
        605.94, abs=0.1
    )


@pytest.mark.parametrize("with_wave", [False, True])
def test_a_check_imports_only_what_its_waveforms_need(project, root, with_wave):
    data = project() if with_wave else project(motions={})
    code = f"import sys; sys.path.insert(0, {str(root / 'engine')!a}); import taishin"
    code += f"; taishin.check({data!a}); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert ("taishin.solvers.site_response" in modules) == with_wave
    assert not {"numba", "scipy"} & set(modules)


def test_progress_shows_only_on_a_terminal_and_is_erased(command, project, wave, monkeypatch):
    monkeypatch.setattr(progress, "PATIENCE", 0)
    assert command(project(), wave)[2] == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    shown = command(project(), wave)[2]
    assert "Equivalent-linear analysis [" in shown
    assert shown.split("\r")[-2].isspace()
