import runpy

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

import taishin

TARGET = ([0.1, 0.2, 1.3, 3], [200, 250, 250, 108])
RULES = """
curve: {NEW, unit: gal, formula: 't.a * Min(1, 0.5 / structure.period)'}
coefficient: {NEW, formula: 0.2 / sqrt(structure.period)}
constant: {NEW, unit: gal, value: 200}
"""


def misfit(acceleration, dt, target):
    """At periods of its own, which the fitting never saw."""
    periods = np.exp(np.random.default_rng(0).uniform(*np.log([target[0][0], target[0][-1]]), 1500))
    wanted = np.exp(np.interp(np.log(periods), *np.log(target)))
    return np.abs(taishin.response_spectrum(acceleration, dt, periods).sa / wanted - 1).max()


@pytest.fixture(scope="module")
def fitted():
    return taishin.fit_spectrum(TARGET, duration=15)


def test_seeded_noise_is_fitted_within_ten_percent(fitted):
    assert fitted.converged
    assert misfit(fitted.acceleration, fitted.dt, TARGET) < 0.1


def test_a_fitted_motion_ends_at_rest_without_wandering(fitted):
    velocity = cumulative_trapezoid(fitted.acceleration, dx=fitted.dt)
    displacement = cumulative_trapezoid(velocity, dx=fitted.dt)
    assert [velocity[-1], displacement[-1]] == pytest.approx([0, 0], abs=0.01)
    assert np.abs(displacement).max() < 108 * (3 / 2 / np.pi) ** 2  # the target's largest Sd


def test_the_seed_decides_the_motion(fitted):
    same, other = (taishin.fit_spectrum(TARGET, duration=15, seed=seed) for seed in (1, 2))
    assert same.to_csv() == fitted.to_csv() != other.to_csv()


def test_a_supplied_record_is_fitted_and_keeps_its_phases(shared):
    record = taishin.read_record(shared / "data/motions/NIS090.AT2")
    result = taishin.fit_spectrum(TARGET, record)
    assert misfit(result.acceleration, result.dt, TARGET) < 0.1
    cross = np.fft.rfft(result.acceleration) * np.fft.rfft(record.acceleration).conj()
    assert cross.real.sum() / np.abs(cross).sum() > 0.7  # 1 for the same phases, 0 for unrelated ones


def test_a_written_motion_reads_back_as_synthetic_whatever_its_target_is_called(tmp_path):
    target = tmp_path / "dt=0.02 (g) x10.csv"
    target.write_text("Sa (m/s2),周期 (s)\n2,0\n2.5,0.5\n2,0.2\n", encoding="cp932")
    result = taishin.fit_spectrum(target, duration=5, dt=0.005)
    (tmp_path / "wave.csv").write_text(result.to_csv(), encoding="utf-8")
    record = taishin.read_record(tmp_path / "wave.csv")
    assert (record.synthetic, record.dt, record.warnings) == (True, 0.005, ())
    assert misfit(record.acceleration, record.dt, ([0.2, 0.5], [200, 250])) < 0.1


def test_an_impossible_target_is_not_converged_and_its_file_says_so(tmp_path):
    result = taishin.fit_spectrum(([0.5, 0.51, 0.52], [100, 900, 100]), duration=4)
    (tmp_path / "wave.csv").write_text(result.to_csv(), encoding="utf-8")
    assert not result.to_dict()["converged"]
    assert "did not converge" in taishin.read_record(tmp_path / "wave.csv").warnings[0].en


def test_a_rule_of_the_period_is_a_target(rulebook):
    rulebook.edition(RULES)
    options = {"edition": "trial@1", "rules": rulebook.folder, "period_range": (0.25, 1), "duration": 8}
    result = taishin.fit_spectrum(rule="curve", project={"format": 1, "t": {"a": 300}}, **options)
    assert misfit(result.acceleration, result.dt, ([0.25, 0.5, 1], [300, 300, 150])) < 0.1
    in_g = taishin.fit_spectrum(rule="coefficient", target_unit="g", **options).to_dict()
    assert in_g["target"][0] == pytest.approx(0.4 * 980.665)
    refusals = {
        "curve": r"t\.a",
        "constant": "depends on",
        "coefficient": "--target-unit",
        "curv": "mean curve",
    }
    for rule, words in refusals.items():
        with pytest.raises(taishin.InputError, match=words):
            taishin.fit_spectrum(rule=rule, **options)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"target": None}, "either --target"),
        ({"target": ([0.1, 0.1, 1], [1, 2, 3])}, "each period once"),
        ({"target": ([0.1, 1], [1, 0])}, "above 0"),
        ({"period_range": (0.05, 3)}, "covers only"),
        ({"period_range": (3, 1)}, "rising"),
        ({"duration": 5}, "holds only"),
        ({"dt": 0.1}, "holds only"),
        ({"duration": 1e6}, "duration"),
        ({"damping": 5}, "0.05 for 5%"),
        ({"record": "wave.csv"}, "read_record"),
    ],
)
def test_what_cannot_be_fitted_is_refused(options, words):
    with pytest.raises(taishin.InputError, match=words):
        taishin.fit_spectrum(**{"target": TARGET, **options})


@pytest.mark.parametrize(("name", "peak"), [("tokyo_bay_north", 697), ("central_south", 638)])
def test_the_example_motions_have_the_peak_of_table_2_17_and_their_scripts_spectrum(root, name, peak):
    script = runpy.run_path(str(root / "examples/motions/generate.py"))
    file = root / "examples/motions" / f"{name}.csv"
    record, scale = taishin.read_record(file), float(file.read_text().split(" times")[0].split()[-1])
    assert (record.peak, record.synthetic) == (peak, True)
    assert misfit(record.acceleration / scale, record.dt, (script["PERIODS"], script["SA"])) < 0.1
