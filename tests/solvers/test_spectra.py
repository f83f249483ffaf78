import csv
import os
import subprocess
import sys

import numpy as np
import pytest
from scipy import signal

import taishin

NOISE = np.random.default_rng(3).standard_normal(600) * np.hanning(600) * 100


@pytest.mark.parametrize("name", ["a", "b"])
def test_spectra_match_the_reference_set(shared, name):
    folder = shared / "data" / "site-response"
    record = taishin.read_record(folder / f"motion_{name}.csv")
    rows = csv.reader((folder / "spectra.csv").read_text().splitlines())
    expected = np.array([row[1:5] for row in rows if row[0] == name], float)
    found = taishin.response_spectrum(record.acceleration, record.dt, expected[:, 0])
    assert np.c_[found.sa, found.sv, found.sd] == pytest.approx(expected[:, 1:], rel=1e-6)


@pytest.mark.parametrize("damping", [0, 0.05, 0.7, 0.999999, 1])
@pytest.mark.parametrize("period", [0.003, 0.31, 2000])
def test_any_damping_and_period_match_scipy(period, damping):
    omega = 2 * np.pi / period
    forces = [-(omega**2), -2 * damping * omega]
    system = signal.StateSpace([[0, 1], forces], [[0], [-1]], [forces, [0, 1], [1, 0]], np.zeros((3, 1)))
    expected = np.abs(signal.lsim(system, NOISE, 0.01 * np.arange(NOISE.size))[1]).max(axis=0)
    found = taishin.response_spectrum(NOISE, 0.01, [period], damping)
    assert [found.sa[0], found.sv[0], found.sd[0]] == pytest.approx(expected, rel=1e-7)


def test_a_sudden_constant_acceleration_is_doubled_without_damping():
    found = taishin.response_spectrum([100] * 101, 0.01, 1, damping=0)
    omega = 2 * np.pi
    assert [found.sa[0], found.sv[0], found.sd[0]] == pytest.approx([200, 100 / omega, 200 / omega**2])


def test_sa_tends_to_the_peak_at_short_periods_in_the_order_given():
    found = taishin.response_spectrum(NOISE, 0.01, [1e-4, 0, 1e-300])
    assert found.sa == pytest.approx(np.abs(NOISE).max(), rel=1e-4)
    assert (found.sv[1], found.sd[1]) == (0, 0)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(
            ("acc", bad)
            for bad in ([], [1], [1, np.nan], [[1, 2], [3, 4]], [[1], [2, 3]], "12", None, [1j, 2])
        ),
        *(("dt", bad) for bad in (0, -0.01, np.nan, np.inf, "0.01", None, True)),
        *(("periods", bad) for bad in ([], [-1], [np.inf], ["1"], np.ones(10_001))),
        *(("damping", bad) for bad in (-0.01, 5, np.nan, [0.05])),
    ],
)
def test_a_bad_argument_is_named(field, value):
    with pytest.raises(taishin.InputError, match=f"^{field}"):
        taishin.response_spectrum(**{"acc": NOISE, "dt": 0.01, "periods": [1], field: value})


def test_numba_waits_for_a_spectrum_and_needs_no_cache_folder(root):
    script = f"""
import sys, taishin
record = taishin.read_record({str(root / "examples/motions/central_south.csv")!r})
taishin.response_spectrum
assert "numba" not in sys.modules
import numba.core.caching
numba.core.caching._CacheLocator.ensure_cache_path = lambda self: open("", "w")  # no folder is writable
print(round(taishin.response_spectrum([100] * 101, 0.01, 1, 0).sa[0]))
"""
    environment = {**os.environ, "PYTHONPATH": str(root / "engine")}
    ran = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True)
    assert (ran.stdout.strip(), ran.stderr) == ("200", "")
