"""Ground class and Kh2 of 100,000 facilities already in columns, against OpenFisca and zen-engine.

taishin runs the shipped 2024 rules through its evaluator. Each peer has the same clauses in its own terms.
The columns are TG, the depths, the height and the governing scenario's two coefficients. Each time covers
taking the columns in, and giving both results; loading the rules is left out for all three.
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import zen
from openfisca_core import entities, periods, taxbenefitsystems, variables
from openfisca_core.indexed_enums import Enum
from openfisca_core.simulations import SimulationBuilder

from taishin.evaluation.columns import NUMBER, Column, constant
from taishin.evaluation.evaluator import Evaluation
from taishin.evaluation.frames import Rows
from taishin.rulebook.loading import load_edition

SIZE = 100_000
TARGETS = {"OpenFisca": 1, "zen-engine": 20}
CLASSES = ("I", "II", "III")
YEAR = "2024"

Columns = dict[str, Any]
Work = Callable[[], Any]


def make_columns() -> Columns:
    """By taishin's names. The peers use the last part of each."""
    random = np.random.default_rng(7).uniform
    base = random(1, 9, SIZE)
    return {
        "ground_period": random(0.05, 1.0, SIZE),
        "bedrock_depth": random(3, 50, SIZE),
        "structure.base_depth": base,
        "structure.height": random(3, 9, SIZE),
        "structure.centroid_depth": base * random(0.3, 0.7, SIZE),
        "governing_kh02": random(0.4, 1.0, SIZE),
        "governing_kh02_bedrock": random(0.3, 0.7, SIZE),
    }


def with_taishin(columns: Columns) -> tuple[Work, Callable[[Any], Any]]:
    edition, no_rows = load_edition(YEAR), Rows([()] * SIZE)

    def work() -> Any:
        evaluation = Evaluation(edition, size=SIZE)
        for name, values in columns.items():
            evaluation.give(name, Column(values, NUMBER))
        evaluation.give_rows("scenario", no_rows)  # the governing one is among the columns
        evaluation.give("soft_surface_as_class_ii", inapplicable(evaluation))
        return evaluation.pool, evaluation.column("ground_class"), evaluation.column("kh2")

    return work, lambda found: (found[0].python(found[1]), found[2].values)


def inapplicable(evaluation: Evaluation) -> Column:
    """A question for the engineer, which turns on the layers. The columns have none."""
    return Column(constant(np.nan, SIZE), "empty", evaluation.notes.one("not_applicable", "layer"))


def with_openfisca(columns: Columns) -> tuple[Work, Callable[[Any], Any]]:
    facility = entities.build_entity("facility", "facilities", "Facility", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([facility])
    ground = Enum("Ground", {name: name for name in CLASSES})

    def variable(name: str, kind: type = float, formula: Any = None, **more: Any) -> None:
        fields = {"value_type": kind, "entity": facility, "definition_period": periods.DateUnit.YEAR, **more}
        system.add_variable(
            type(name, (variables.Variable,), fields | ({"formula": formula} if formula else {}))
        )

    def period_class(f: Any, p: Any) -> Any:
        period = f("ground_period", p)
        return np.select([period < 0.2, period < 0.6], [0, 1], 2)

    def ground_class(f: Any, p: Any) -> Any:
        found = f("period_class", p)
        return np.where((found == ground.I) & f("soft_surface_as_class_ii", p), 1, found)

    def kh02_method4(f: Any, p: Any) -> Any:
        found = f("ground_class", p)
        return np.select([found == ground.I, found == ground.II], [0.7, 0.8], 0.6)

    def underground(f: Any, p: Any) -> Any:
        base = f("base_depth", p)
        return (base > 0) & (base >= 2 / 3 * f("height", p))

    def centroid(f: Any, p: Any) -> Any:
        given, base = f("centroid_depth", p), f("base_depth", p)
        return np.select(
            [given >= base, ~np.isnan(given)], [np.nan, np.maximum(0, given)], base - f("height", p) / 2
        )

    def kh2(f: Any, p: Any) -> Any:
        top = f("kh02", p)
        buried = top - f("depth_ratio", p) * (top - f("kh02_bedrock", p))
        return (
            np.floor(np.maximum(0.3, f("cs", p) * np.where(f("underground", p), buried, top)) * 100 + 0.5)
            / 100
        )

    def by_method(second: str, fourth: str) -> Any:
        return lambda f, p: np.where(f("level2_method", p) == 2, f(second, p), f(fourth, p))

    # One variable for each rule that taishin evaluates.
    for name in columns:
        variable(name.rpartition(".")[2])
    for formula in (period_class, ground_class):
        variable(formula.__name__, Enum, formula, possible_values=ground, default_value=ground.I)
    for formula in (kh02_method4, centroid, kh2):
        variable(formula.__name__, float, formula)
    variable("soft_surface_as_class_ii", bool)
    variable("cs", default_value=1.0)
    variable("kh02_bedrock_method4", default_value=0.5)
    variable("underground", bool, underground)
    variable("level2_method", int, lambda f, p: np.where(f("governing_kh02", p) > f("kh02_method4", p), 2, 4))
    variable("kh02", float, by_method("governing_kh02", "kh02_method4"))
    variable("kh02_bedrock", float, by_method("governing_kh02_bedrock", "kh02_bedrock_method4"))
    variable("depth_ratio", float, lambda f, p: np.minimum(1, f("centroid", p) / f("bedrock_depth", p)))

    def work() -> Any:
        simulation = SimulationBuilder().build_default_simulation(system, SIZE)
        for name, values in columns.items():
            simulation.set_input(name.rpartition(".")[2], YEAR, values)
        return simulation.calculate("ground_class", YEAR), simulation.calculate("kh2", YEAR)

    return work, lambda found: (found[0].decode_to_str().tolist(), found[1])


def with_zen(columns: Columns) -> tuple[Work, Callable[[Any], Any]]:
    steps = {
        "ground_class": "ground_period < 0.2 ? 'I' : ground_period < 0.6 ? 'II' : 'III'",
        "method4": "$.ground_class == 'I' ? 0.7 : $.ground_class == 'II' ? 0.8 : 0.6",
        "top": "max([governing_kh02, $.method4])",
        "bottom": "governing_kh02 > $.method4 ? governing_kh02_bedrock : 0.5",
        "ratio": "base_depth > 0 and base_depth >= 2 / 3 * height "
        "? min([1, centroid_depth / bedrock_depth]) : 0",
        "kh2": "floor(max([0.3, 1.0 * ($.top - $.ratio * ($.top - $.bottom))]) * 100 + 0.5) / 100",
    }
    expressions = [{"id": key, "key": key, "value": value} for key, value in steps.items()]
    model = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "kh2", "name": "kh2", "type": "expressionNode", "content": {"expressions": expressions}},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "kh2"), ("kh2", "out"))],
    }
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"kh2": model}}})
    names = [name.rpartition(".")[2] for name in columns]
    rows = zip(*(values.tolist() for values in columns.values()), strict=True)
    requests = [{"key": "kh2", "context": dict(zip(names, row, strict=True))} for row in rows]

    def results(found: Any) -> Any:
        answers = [each["data"]["result"] for each in found]
        return [each["ground_class"] for each in answers], np.array([each["kh2"] for each in answers])

    return lambda: engine.evaluate_batch(requests), results


def timed(work: Work, calls: int) -> float:
    """The less of elapsed and processor time, as zen-engine uses every core and the machine may be busy."""
    starts = time.perf_counter(), time.process_time()
    for _ in range(calls):  # many calls, since the processor's clock is coarse on Windows
        work()
    return min(time.perf_counter() - starts[0], time.process_time() - starts[1]) / calls


def main() -> int:
    columns, missed = make_columns(), False
    own_work, read = with_taishin(columns)
    classes, kh2 = read(own_work())
    for name, peer, rounds, calls in (("OpenFisca", with_openfisca, 15, 20), ("zen-engine", with_zen, 3, 1)):
        work, read = peer(columns)
        their_classes, their_kh2 = read(work())
        # In turns, since a shared machine's speed drifts.
        times = np.array([(timed(own_work, 20), timed(work, calls)) for _ in range(rounds)])
        (ours, theirs), ratios = np.median(times, axis=0), times[:, 1] / times[:, 0]
        apart = np.abs(their_kh2 - kh2)
        # OpenFisca's 32-bit numbers put a few values on the other side of a rounding step.
        differing = int(np.sum(~(apart < 1e-6))) + sum(
            a != b for a, b in zip(classes, their_classes, strict=True)
        )
        print(
            f"taishin {1000 * ours:.1f} ms, {name} {1000 * theirs:.1f} ms: x{np.median(ratios):.2f} "
            f"(target x{TARGETS[name]}; rounds from x{ratios.min():.2f} to x{ratios.max():.2f}); "
            f"{differing} results differ, by at most {apart.max():.2f}"
        )
        missed |= bool(np.median(ratios) < TARGETS[name]) or differing > 10 or not apart.max() < 0.0101
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
