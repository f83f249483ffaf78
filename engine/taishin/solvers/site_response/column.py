"""The soil column: layers divided into sublayers, over an elastic half-space."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from taishin.solvers import SolverError, rule_solver
from taishin.solvers.site_response.curves import LEAST_STRAIN, MODELS, Floats, modulus_ratio

GRAVITY = 9.80665  # m/s^2
MAX_SUBLAYERS = 2000
SAME_DEPTH = 1e-6  # m; thicknesses summed in floats miss a boundary by less


@rule_solver
def divide(
    *,
    bottom: Sequence[float],
    thickest: Sequence[float],
    vs: Sequence[float],
    unit_weight: Sequence[float],
    reference_strain: Sequence[float],
    max_damping: Sequence[float],
    min_damping: Sequence[float],
    points: Sequence[Any],
    bedrock_depth: float,
    base_vs: float,
    base_unit_weight: float,
    base_damping: float,
) -> dict[str, Any]:
    """Each layer in equal sublayers no thicker than `thickest`, with a boundary at `bedrock_depth`.

    `points` holds, for a layer with a laboratory table, its rows of strain, G/G0 and damping.
    """
    soils = {
        "vs": vs,
        "unit_weight": unit_weight,
        "reference_strain": reference_strain,
        "max_damping": max_damping,
        "min_damping": min_damping,
        "points": points,
    }
    layers: list[dict[str, Any]] = []
    for index, (top, end) in enumerate(pairwise([0.0, *bottom])):
        cut = [bedrock_depth] if top + SAME_DEPTH < bedrock_depth < end - SAME_DEPTH else []
        for upper, lower in pairwise([top, *cut, end]):
            if lower - upper > SAME_DEPTH:
                count = math.ceil((lower - upper) / max(thickest[index], SAME_DEPTH) - 1e-9)
                place = {"key": len(layers) + 1, "top": upper, "bottom": lower, "sublayers": max(count, 1)}
                layers.append({**place, **{name: values[index] for name, values in soils.items()}})
    if (total := sum(layer["sublayers"] for layer in layers)) > MAX_SUBLAYERS:
        raise SolverError(
            f"the column needs {total:,} sublayers, and the limit is {MAX_SUBLAYERS:,}; allow thicker ones",
            f"分割層数が {total:,} となり、上限の {MAX_SUBLAYERS:,} を超えます。分割層厚を大きくしてください",
        )
    base = {"vs": base_vs, "unit_weight": base_unit_weight, "damping": base_damping}
    return {"layers": layers, "base": {**base, "bedrock_depth": bedrock_depth}, "sublayer_count": total}


@dataclass(frozen=True)
class Column:
    """Arrays by sublayer, top first, in m, t and kN. Nodes are their boundaries."""

    nodes: Floats
    vs: Floats
    density: Floats
    reference_strain: Floats
    max_damping: Floats
    min_damping: Floats
    tables: tuple[tuple[slice, Floats], ...]  # sublayers, and their strain, G/G0 and damping in three rows
    model: str
    base_vs: float
    base_density: float
    base_damping: float
    bedrock_node: int

    @property
    def size(self) -> int:
        return len(self.vs)

    @property
    def thickness(self) -> Floats:
        return np.diff(self.nodes)

    @property
    def modulus(self) -> Floats:
        return self.density * self.vs**2

    @property
    def depth(self) -> float:
        return float(self.nodes[-1])

    def period(self, vs: Floats) -> float:
        """Four times the travel time from bedrock to the surface."""
        return float(4 * (self.thickness / vs)[: self.bedrock_node].sum())

    def sublayer_at(self, depth: float) -> int:
        """A boundary belongs to the sublayer below it. The half-space is numbered `size`."""
        return int(np.searchsorted(self.nodes, depth + SAME_DEPTH, side="right")) - 1

    def node_weights(self, depth: float) -> Floats:
        """Weights on the nodes that interpolate to this depth, or give the base below it."""
        weights, upper = np.zeros(self.size + 1), self.sublayer_at(depth)
        share = (depth - self.nodes[upper]) / self.thickness[upper] if upper < self.size else 0.0
        weights[upper] = 1 - share
        weights[min(upper + 1, self.size)] += share
        return weights

    def model_curves(self, strain: Floats) -> tuple[Floats, Floats]:
        """G/G0 and damping at strains with one row for each sublayer."""
        most = self.max_damping[:, None]
        ratio = modulus_ratio(self.model, strain, self.reference_strain[:, None], most)
        return ratio, self.min_damping[:, None] + most * (1 - ratio)

    def curves(self, strain: Floats) -> tuple[Floats, Floats]:
        """The same, but read from the laboratory table where there is one."""
        ratio, damping = self.model_curves(strain)
        for rows, (strains, ratios, dampings) in self.tables:
            wanted = np.log(np.maximum(strain[rows], LEAST_STRAIN))
            ratio[rows] = np.interp(wanted, np.log(strains), ratios)
            damping[rows] = np.interp(wanted, np.log(strains), dampings)
        return ratio, damping

    def within_tables(self, strain: Floats) -> bool:
        return all(strain[rows].max() <= table[0, -1] for rows, table in self.tables)


def column_of(layers: Sequence[Mapping[str, Any]], base: Mapping[str, float], model: str) -> Column:
    """From the result of `divide`."""
    if model not in MODELS:
        raise SolverError(f"there is no soil model {model}", f"土のモデル {model} はありません")
    if model == "ramberg_osgood" and any(layer["max_damping"] <= 0 for layer in layers):
        raise SolverError(
            "Ramberg-Osgood needs a max_damping above 0; give one, or use hardin_drnevich",
            "R-Oモデルには正の max_damping が必要です。値を与えるか hardin_drnevich を用いてください",
        )
    counts = [int(layer["sublayers"]) for layer in layers]

    def spread(name: str) -> Floats:
        return np.repeat(np.array([layer[name] for layer in layers], float), counts)

    bottoms = [np.linspace(x["top"], x["bottom"], n + 1)[1:] for x, n in zip(layers, counts, strict=True)]
    nodes = np.concatenate([[0.0], *bottoms])
    spans = (slice(*span) for span in pairwise(np.cumsum([0, *counts])))
    return Column(
        nodes=nodes,
        vs=spread("vs"),
        density=spread("unit_weight") / GRAVITY,
        reference_strain=spread("reference_strain"),
        max_damping=spread("max_damping"),
        min_damping=spread("min_damping"),
        tables=tuple(
            (rows, np.array(layer["points"], float).T)
            for rows, layer in zip(spans, layers, strict=True)
            if layer["points"]
        ),
        model=model,
        base_vs=base["vs"],
        base_density=base["unit_weight"] / GRAVITY,
        base_damping=base["damping"],
        bedrock_node=int(np.abs(nodes - base["bedrock_depth"]).argmin()),
    )
