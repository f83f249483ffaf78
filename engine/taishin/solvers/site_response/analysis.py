"""One record through one column, by any of the methods. Acceleration comes and goes in gal."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from taishin.solvers import SolverError, rule_solver
from taishin.solvers.site_response.column import SAME_DEPTH, Column, column_of
from taishin.solvers.site_response.curves import Floats
from taishin.solvers.site_response.equivalent_linear import Iteration, equivalent_linear
from taishin.solvers.site_response.nonlinear import Rayleigh, nonlinear
from taishin.solvers.site_response.shaking import Loading, Point, Shaking
from taishin.solvers.spectra import Motion

METHODS = ("equivalent_linear", "frequency_dependent", "nonlinear")
GAL = 100.0  # in 1 m/s^2


@rule_solver
def respond(
    *,
    record: Motion,
    layers: Sequence[Mapping[str, Any]],
    base: Mapping[str, float],
    method: str,
    soil_model: str,
    strain_ratio: float,
    tolerance: float,
    most_iterations: float,
    rayleigh_frequencies: Sequence[float] = (),
    racking_depths: Sequence[float] = (),
    input_depth: float | None = None,
    input_outcrop: bool = True,
    output_depth: float = 0.0,
    output_outcrop: bool = False,
    cutoff: float = np.inf,
) -> dict[str, Any]:
    """`layers` and `base` are from `divide`. The record is 2E at the base unless told otherwise.

    `slices` gives the ground at the instant when the two `racking_depths` (else the surface and bedrock)
    are furthest apart. `nodes` and `sublayers` give the peaks over the whole record.
    """
    _require_settings(method, strain_ratio, tolerance, most_iterations, cutoff)
    column = column_of(layers, base, soil_model)
    upper, lower = racking_depths or (0.0, 0.0)
    if min(lower, column.depth) - upper <= SAME_DEPTH:
        upper, lower = 0.0, column.nodes[column.bedrock_node]
    loading = Loading(
        np.asarray(record.acceleration, float) / GAL,
        record.dt,
        Point(column.depth if input_depth is None else input_depth, input_outcrop),
        Point(output_depth, output_outcrop),
        column.node_weights(upper) - column.node_weights(lower),
    )
    iteration = Iteration(strain_ratio, tolerance, int(most_iterations), cutoff, method == METHODS[1])
    if method == "nonlinear" and column.size:
        shaking = _in_time(column, loading, iteration, _rayleigh(rayleigh_frequencies))
    else:
        shaking = equivalent_linear(column, loading, iteration)
    return {"method": method, "dt": record.dt, **_results(column, shaking)}


def _in_time(column: Column, loading: Loading, iteration: Iteration, rayleigh: Rayleigh) -> Shaking:
    """Time cannot be stepped backwards, so any other input is first turned into 2E at the base."""
    base, output = Point(column.depth, True), loading.output
    wants_base = output.outcrop and abs(output.depth - base.depth) <= SAME_DEPTH
    if not wants_base and output.depth > (SAME_DEPTH if output.outcrop else base.depth + SAME_DEPTH):
        raise SolverError(
            f"a nonlinear analysis gives only E+F, down to the base at {base.depth:g} m; "
            "for this output use an equivalent-linear method",
            f"非線形解析で出力できるのは基盤（{base.depth:g} m）までの E+F 波です。"
            "この出力には等価線形解析を用いてください",
        )
    converted = None
    if not loading.source.outcrop or abs(loading.source.depth - base.depth) > SAME_DEPTH:
        converted = equivalent_linear(column, replace(loading, output=base), iteration)
        loading = replace(loading, acceleration=converted.output, source=base)
    shaking = nonlinear(column, loading, rayleigh, iteration.strain_ratio)
    if converted:
        shaking = replace(
            shaking,
            converged=converted.converged,
            iterations=converted.iterations,
            iterated_strain=converted.iterated_strain,
            within_tables=converted.within_tables,
        )
    return replace(shaking, output=loading.acceleration) if wants_base else shaking


def _results(column: Column, shaking: Shaking) -> dict[str, Any]:
    vs = column.vs * np.sqrt(shaking.modulus_ratio)
    soil = {
        "top": column.nodes[:-1],
        "bottom": column.nodes[1:],
        "vs": vs,
        "shear_modulus": column.modulus * shaking.modulus_ratio,
        "peak_strain": shaking.peak_strain,
    }
    names = ("displacement", "stress", "acceleration")
    peaks = dict(zip(names, shaking.peaks * [[1], [1], [GAL]], strict=True))
    # Acceleration is turned round, to point the way that the inertia force does.
    instant = dict(zip(names, shaking.instant * [[1], [1], [-GAL]], strict=True))
    ends = {f"{name}_top": values[:-1] for name, values in instant.items()}
    ends |= {f"{name}_bottom": values[1:] for name, values in instant.items()}
    return {
        "converged": shaking.converged,
        "iterations": shaking.iterations,
        "iterated_strain": shaking.iterated_strain,
        "within_curves": shaking.within_tables,
        "surface_peak": float(peaks["acceleration"][0]),
        "base_outcrop_peak": shaking.outcrop_peak * GAL,
        "base_within_peak": float(peaks["acceleration"][-1]),
        "peak_strain": float(shaking.peak_strain.max(initial=0)),
        "ground_period": column.period(column.vs),
        "shaken_period": column.period(vs),
        "instant": shaking.instant_time,
        "surface": shaking.surface * GAL,
        "output": shaking.output * GAL,
        "nodes": _rows({"depth": column.nodes, **peaks}),
        "sublayers": _rows({**soil, "initial_vs": column.vs, "damping": shaking.damping}),
        "slices": [{"key": number, **row} for number, row in enumerate(_rows(soil | ends), 1)],
    }


def _rows(columns: Mapping[str, Floats]) -> list[dict[str, float]]:
    return [dict(zip(columns, row, strict=True)) for row in np.array(list(columns.values())).T.tolist()]


def _rayleigh(frequencies: Sequence[float]) -> Rayleigh:
    if len(frequencies) != 2 or min(frequencies) < 0 or max(frequencies) <= 0:
        raise SolverError(
            "Rayleigh damping needs two frequencies, neither negative and one above 0",
            "レーリー減衰の2つの振動数は 0 以上とし、少なくとも一方を正にしてください",
        )
    return Rayleigh(*sorted(frequencies))


def _require_settings(method: str, ratio: float, tolerance: float, most: float, cutoff: float) -> None:
    if method not in METHODS:
        names = ", ".join(METHODS)
        raise SolverError(
            f"the methods are {names}, not {method}", f"解析法 {method} はありません（{names}）"
        )
    if not (0 < ratio <= 1 and 0 < tolerance < 1 and 1 <= most <= 10_000 and cutoff > 0):
        raise SolverError(
            "the strain ratio and the tolerance must lie between 0 and 1, the iterations from 1 to 10,000, "
            "and the cut-off frequency above 0",
            "有効ひずみ係数と収束判定値は 0～1、反復回数は 1～10,000、上限振動数は正の値にしてください",
        )
