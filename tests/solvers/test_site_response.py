"""The solvers against closed forms."""

from types import SimpleNamespace

import numpy as np
import pytest

from taishin.solvers import SolverError, progress_listener
from taishin.solvers.site_response import divide, fit_curve, respond
from taishin.solvers.site_response.curves import modulus_ratio

G = 9.80665
DT = 0.01
TIMES = DT * np.arange(2048)
# A Ricker wavelet at 3 Hz: smooth, and at rest before and after.
PHASE = (np.pi * 3 * (TIMES - 2)) ** 2
PULSE = 300 * (1 - 2 * PHASE) * np.exp(-PHASE)
LINEAR = 1e9  # a reference strain that no soil reaches


def column(bottom=(20,), vs=(200,), thickest=1, strain=0.001, damping=0.02, points=None, **base):
    count = len(bottom)
    found = divide(
        bottom=bottom,
        thickest=[thickest] * count,
        vs=vs,
        unit_weight=[18] * count,
        reference_strain=[strain] * count,
        max_damping=[0.2] * count,
        min_damping=[damping] * count,
        points=[points] * count,
        **{"bedrock_depth": max(bottom, default=0), "base_vs": 500, "base_unit_weight": 20, "base_damping": 0}
        | base,
    )
    return {"layers": found["layers"], "base": found["base"]}


def shake(ground, acceleration=PULSE, method="equivalent_linear", dt=DT, **settings):
    usual = {"soil_model": "hardin_drnevich", "strain_ratio": 0.65, "tolerance": 1e-5, "most_iterations": 200}
    record = SimpleNamespace(acceleration=acceleration, dt=dt)
    settings.setdefault("rayleigh_frequencies", (0, 5))
    return respond(record=record, **ground, method=method, **usual | settings)


def uniform_layer(depth, damping):
    """The pulse within 20 m of Vs 200 on the half-space, by the textbook transfer function."""
    velocity = 200 * np.sqrt(1 - 2 * damping**2 + 2j * damping * np.sqrt(1 - damping**2))
    number = 2 * np.pi * np.fft.rfftfreq(len(PULSE), DT) / velocity
    contrast = 18 * velocity / (20 * 500)
    transfer = np.cos(number * depth) / (np.cos(number * 20) + 1j * contrast * np.sin(number * 20))
    return np.fft.irfft(transfer * np.fft.rfft(PULSE))


@pytest.mark.parametrize("depth", [0, 7.3, 20])
@pytest.mark.parametrize("method", ["equivalent_linear", "frequency_dependent"])
def test_a_uniform_layer_follows_its_transfer_function(method, depth):
    found = shake(column(strain=LINEAR, damping=0.05), method=method, output_depth=depth)
    assert found["output"] == pytest.approx(uniform_layer(depth, 0.05), abs=1e-5)
    assert found["shaken_period"] == pytest.approx(4 * 20 / 200)


@pytest.mark.parametrize("depth", [0, 7.3])
def test_stepping_in_time_follows_the_transfer_function_of_an_elastic_layer(depth):
    found = shake(column(strain=LINEAR, damping=0), method="nonlinear", output_depth=depth)
    assert found["output"] == pytest.approx(uniform_layer(depth, 0), abs=0.015 * 300)


def test_both_kinds_of_solver_give_the_same_elastic_ground_at_the_instant():
    ground = column(strain=LINEAR, damping=0)
    one, other = (shake(ground, method=m, racking_depths=(2, 8)) for m in ("equivalent_linear", "nonlinear"))
    assert one["instant"] == pytest.approx(other["instant"], abs=DT)
    for key in ("displacement_top", "stress_bottom"):
        expected = [row[key] for row in one["slices"]]
        assert [row[key] for row in other["slices"]] == pytest.approx(expected, abs=0.06 * max(expected))


@pytest.mark.parametrize("method", ["equivalent_linear", "nonlinear"])
def test_the_stress_at_the_instant_carries_the_inertia_above_it(method):
    slices = shake(column(), method=method, racking_depths=(2, 8))["slices"]
    inertia = np.cumsum(
        [18 / G * (row["acceleration_top"] + row["acceleration_bottom"]) / 200 for row in slices]
    )
    assert [row["stress_bottom"] for row in slices] == pytest.approx(inertia, abs=0.01 * inertia.max())
    assert slices[2]["displacement_top"] > slices[8]["displacement_top"]
    assert slices[4]["stress_top"] > 0


@pytest.mark.parametrize(
    ("depth", "outcrop"), [(0, False), (5.5, False), (8, True), (20, False), (35, False)]
)
def test_a_motion_found_anywhere_leads_back_to_the_input(depth, outcrop):
    ground = column(bottom=(8, 20), vs=(130, 220))
    there = shake(ground, output_depth=depth, output_outcrop=outcrop)
    back = shake(
        ground,
        there["output"],
        input_depth=depth,
        input_outcrop=outcrop,
        output_depth=20,
        output_outcrop=True,
        cutoff=25,
    )
    assert back["converged"]
    assert back["output"] == pytest.approx(PULSE, abs=0.05)
    assert back["surface_peak"] == pytest.approx(there["surface_peak"], rel=1e-3)


def test_a_nonlinear_analysis_converts_a_surface_record_first():
    ground = column()
    direct, surface = shake(ground, method="nonlinear"), shake(ground)["surface"]
    converted = shake(ground, surface, "nonlinear", input_depth=0, cutoff=25)
    assert converted["surface_peak"] == pytest.approx(direct["surface_peak"], rel=1e-3)


def test_a_record_that_ends_while_shaking_does_not_wrap_round():
    found = shake(column(strain=LINEAR, damping=0), PULSE[:256])
    assert np.abs(found["surface"][:100]).max() < 1e-3


@pytest.mark.parametrize("model", ["hardin_drnevich", "ramberg_osgood"])
@pytest.mark.parametrize("amplitude", [100, 200])
def test_slow_cycles_trace_the_backbone_and_close_their_loops(model, amplitude):
    # So slow that the one sublayer is in equilibrium. Inner loops come between two equal outer peaks.
    times = DT * np.arange(12000)
    turns = amplitude * np.array([0, 1, -0.5, 0.6, -0.2, 0.3, -1, 0])
    load = np.interp(times, np.linspace(0, times[-1], len(turns)), turns)
    found = shake(column(bottom=(1,), vs=(40,), damping=0.1), load, "nonlinear", soil_model=model)
    stress = (amplitude / 100 / 2) / 40**2 / 0.001  # over G0 x the reference strain
    exponent = 2 * np.pi * 0.2 / (2 - np.pi * 0.2)
    expected = (
        stress / (1 - stress) if model == "hardin_drnevich" else stress * (1 + (2 * stress) ** exponent)
    )
    assert found["peak_strain"] == pytest.approx(0.001 * expected, rel=0.02)


@pytest.mark.parametrize(("frequencies", "damping"), [((2.5, 7.5), 0.03), ((0, 5), 0.015)])
def test_the_first_mode_on_a_rigid_base_decays_as_rayleigh_damping_says(frequencies, damping):
    ground = column(strain=LINEAR, damping=0.03, base_vs=1e8)
    surface = shake(ground, method="nonlinear", rayleigh_frequencies=frequencies)["surface"]
    # The period is 0.4 s, so these two cycles are ten apart.
    earlier, later = (np.linalg.norm(surface[start : start + 40]) for start in (800, 1200))
    assert np.log(earlier / later) / (2 * np.pi * 10) == pytest.approx(damping, rel=0.01)


def test_a_thin_stiff_layer_neither_upsets_the_steps_nor_changes_the_answer():
    plain = shake(column(), method="nonlinear")
    seamed = shake(column(bottom=(10, 10.01, 20), vs=(200, 1500, 200)), method="nonlinear")
    assert seamed["surface_peak"] == pytest.approx(plain["surface_peak"], rel=0.005)


def test_deep_soft_ground_at_a_fine_step_does_not_overflow():
    fine = np.interp(np.arange(0, 4, 0.0005), TIMES, PULSE)
    found = shake(column(bottom=(150,), vs=(80,), thickest=15, strain=LINEAR, damping=0.25), fine, dt=0.0005)
    assert found["converged"]
    assert 0 < found["surface_peak"] < 30


@pytest.mark.parametrize("method", ["equivalent_linear", "frequency_dependent", "nonlinear"])
def test_bedrock_at_the_surface_moves_as_the_outcrop(method):
    found = shake(column(bottom=(), vs=()), method=method)
    assert found["surface"] == pytest.approx(PULSE)
    assert (found["peak_strain"], found["shaken_period"], found["converged"]) == (0, 0, True)


def test_an_iteration_cut_short_says_so():
    assert not shake(column(), most_iterations=2)["converged"]


def test_the_period_counts_only_the_ground_above_bedrock():
    found = shake(column(strain=LINEAR, bedrock_depth=12.5))
    assert found["shaken_period"] == pytest.approx(4 * 12.5 / 200)
    assert next(node for node in found["nodes"] if node["depth"] == 12.5)["displacement"] == 0


def test_ramberg_osgood_halves_its_stiffness_at_the_reference_strain():
    # At twice that stress the strain is 1 + 2^0.91613 times the reference strain.
    strains = np.array([0.001, 0.00288705])
    ratios = modulus_ratio("ramberg_osgood", strains, np.array(0.001), np.array(0.2))
    assert ratios == pytest.approx([0.5, 1 / 2.88705], rel=1e-5)


def hyperbola(strains):
    ratios = 1 / (1 + strains / 0.001)
    return {"strain": strains, "modulus_ratio": ratios, "damping": 0.02 + 0.2 * (1 - ratios)}


def test_fitting_recovers_the_parameters_of_a_table():
    fit = fit_curve(**hyperbola(np.geomspace(1e-6, 1e-2, 9)), soil_model="hardin_drnevich")
    found = [fit[key] for key in ("reference_strain", "max_damping", "min_damping")]
    assert found == pytest.approx([0.001, 0.2, 0.02], rel=1e-5)


def test_a_table_is_used_in_place_of_the_parameters_and_its_end_is_noticed():
    def tabled(last):
        points = tuple(zip(*hyperbola(np.geomspace(1e-7, last, 400)).values(), strict=True))
        return shake(column(strain=LINEAR, points=points))

    assert tabled(0.1)["surface_peak"] == pytest.approx(shake(column())["surface_peak"], rel=1e-4)
    assert tabled(0.1)["within_curves"]
    assert not tabled(1e-4)["within_curves"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"strain": (1e-4, 1e-3)}, "three points"),
        ({"strain": (1e-2, 1e-3, 1e-4)}, "must increase"),
        ({"modulus_ratio": (0.1, 0.5, 0.9)}, "must fall"),
    ],
)
def test_a_faulty_table_is_refused(change, words):
    with pytest.raises(SolverError, match=words):
        fit_curve(**hyperbola(np.array([1e-4, 1e-3, 1e-2])) | change, soil_model="ramberg_osgood")


def test_work_past_the_limits_is_refused():
    with pytest.raises(SolverError, match="limit is 2,000"):
        column(thickest=0.001)
    with pytest.raises(SolverError, match="over the limit"):
        shake(column(thickest=0.02), np.ones(30_000))


def test_progress_goes_to_the_listener():
    shares = []
    token = progress_listener.set(lambda en, ja, done: shares.append(done))
    shake(column())
    progress_listener.reset(token)
    assert 0 <= shares[0] < shares[-1] <= 1
