"""One load case pushed in each direction: the curve, the order of damage, and the limit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from taishin.solvers import SolverError, rule_solver
from taishin.solvers.frame.directions import SIGNS, directed, heading
from taishin.solvers.frame.model import BoxModel, build_model
from taishin.solvers.pushover.components import at_rest, build_members, seismic_loading
from taishin.solvers.pushover.energy import elastic_coefficients, response
from taishin.solvers.pushover.equilibrium import NoEquilibrium
from taishin.solvers.pushover.events import Event, crossings, member_events
from taishin.solvers.pushover.gauges import Gauges, fit_gauges
from taishin.solvers.pushover.path import Path, push
from taishin.solvers.pushover.sections import Section, read_sections

# As results name them: the bare words also name a record's peak, a shear force and a drift angle.
_KINDS = {"yield": "yield", "peak": "peak_moment", "shear": "shear_failure", "drift": "drift_limit"}
_UNSTABLE = (
    "the frame is a mechanism under its static loads: the members or the ground cannot hold them. "
    "Check the reinforcement, the loads and the buoyancy",
    "常時荷重だけで骨組が不安定になります。部材または地盤が荷重を支持できません。配筋、荷重と浮力を確認してください",
)
_TOPPLES = (
    "the structure tips over before any member fails, so the pushover gives no result. Check the foundation",
    "部材が破壊する前に構造物が転倒するため、プッシュオーバー解析の結果はありません。基礎を確認してください",
)
_UNSETTLED = (
    "the pushover did not converge, so it gives no result. Check the sections and the ground springs",
    "プッシュオーバー解析が収束しないため、結果はありません。部材断面と地盤ばねを確認してください",
)


@dataclass(frozen=True, slots=True)
class Run:
    path: Path
    gauges: Gauges
    events: list[Event]


@rule_solver
def analyse(
    *,
    conditions: Mapping[str, Any],
    demand: float,
    equal_energy: bool,
    limit_drift: float | None,
    final_drift: float | None,
    section: Sequence[str],
    **columns: Sequence[float | None],
) -> dict[str, Any]:
    """Hold the static loads and raise the seismic ones in proportion.

    `demand` is the seismic coefficient of the elastic response. `columns` have a value for each `section`:
    the moment and curvature at cracking, yield and peak, the last two again as `strong_`, `limit_curvature`
    and `shear_capacity`. Without `final_drift` the run ends at the first failure.
    """
    model = build_model(conditions)
    sections = read_sections(model.mesh.members, section, columns)
    found: dict[str, Any] = {"cases": [], "events": [], "curves": [], "shapes": {}}
    key = model.given.case["key"]
    for direction, sign in list(SIGNS.items())[: 1 if _symmetric(model) else 2]:
        run = _run(model, sections, sign, final_drift)
        events = _all_events(model, sections, sign, run, limit_drift)
        case, rows, curve = _results(run, events, model.given.kh, demand, equal_energy)
        found["cases"].append({**heading(key, direction), **case})
        found["events"] += [directed(row, key, direction) for row in rows]
        found["curves"].append({"key": f"{key}.{direction}", "direction": direction, **curve})
        frame = model.mesh.frame
        moved = (frame.reduction @ run.path.last.displacements).reshape(-1, 3)[:, :2]
        found["shapes"][direction] = {
            "nodes": frame.nodes,
            "elements": frame.elements,
            "displacements": moved,
        }
    return found


def _symmetric(model: BoxModel) -> bool:
    box, given = model.box, model.given
    lines = (np.array(box.axes), np.sort(given.pile_positions))
    water = [
        [list(basin) for basin in profile]
        for profile in (given.water_height, given.water_static, given.water_dynamic)
    ]
    return (
        given.case["dug_side"] == "neither_side"
        and all(np.allclose(line, box.span - line[::-1]) for line in lines)
        and all(
            np.shape(a) == np.shape(b) and np.allclose(a, b)
            for p in water
            for a, b in zip(p, p[::-1], strict=True)
        )
    )


def _run(
    model: BoxModel,
    sections: Mapping[str, Section],
    sign: int,
    final_drift: float | None,
    strong_until: float | None = None,
) -> Run:
    members = build_members(model.mesh, sections, strong=strong_until is not None)
    try:
        loading = seismic_loading(model, members, at_rest(model, members), sign)
    except NoEquilibrium:
        raise SolverError(*_UNSTABLE) from None
    gauges = fit_gauges(model.mesh, members, loading)
    _check_standing(gauges, gauges.usage(loading.rest))
    try:
        path = push(loading, gauges, final_drift, np.inf if strong_until is None else strong_until)
    except NoEquilibrium:
        raise SolverError(*_UNSETTLED) from None
    watched = {"yield": gauges.bent, "peak": gauges.bent, "shear": gauges.sheared}
    found = [
        member_events(kind, ends, crossings(path.progress, path.usage[kind]))
        for kind, ends in watched.items()
    ]
    return Run(path, gauges, [event for events in found for event in events])


def _check_standing(gauges: Gauges, usage: Mapping[str, Any]) -> None:
    for kind, ends, en, ja in (
        ("peak", gauges.bent, "bending", "曲げ"),
        ("shear", gauges.sheared, "shear", "せん断"),
    ):
        worst = int(np.abs(usage[kind]).argmax())
        if abs(usage[kind][worst]) >= 1:
            name = ends[worst].member.name
            raise SolverError(
                f"the {name['en']} fails in {en} under the static loads, "
                "so there is nothing to push. Check its section",
                f"{name['ja']}が常時荷重だけで{ja}の限界を超えるため、載荷できません。断面と配筋を確認してください",
            )


def _all_events(
    model: BoxModel, sections: Mapping[str, Section], sign: int, run: Run, limit_drift: float | None
) -> list[Event]:
    """Adds the drift limit, and any shear failure that comes sooner when the bars are stronger."""
    events = list(run.events)
    if limit_drift is not None:
        reached = float(crossings(run.path.progress, run.path.usage["drift"] / limit_drift).min())
        events += (
            [Event(reached, "drift", "frame", ("whole frame", "構造物全体"))] if np.isfinite(reached) else []
        )
    limit = min((event.progress for event in events if event.kind != "yield"), default=0.0)
    if any(event.kind == "yield" and event.progress < limit for event in events):
        stronger = _run(model, sections, sign, np.inf, strong_until=limit)
        events += [event for event in stronger.events if event.kind == "shear" and event.progress <= limit]
    first: dict[tuple[str, str], Event] = {}
    for event in sorted(events, key=lambda event: event.progress):
        first.setdefault((event.kind, event.place), event)
    return list(first.values())


def _results(
    run: Run, events: Sequence[Event], kh: float, demand: float, equal_energy: bool
) -> tuple[dict[str, Any], list[dict[str, Any]], dict[str, Any]]:
    path, drifts = run.path, run.path.usage["drift"]
    limit = next((event for event in events if event.kind != "yield"), None)
    if limit is None:
        raise SolverError(*_TOPPLES)
    yielding = next(
        (event for event in events if event.kind == "yield" and event.progress < limit.progress), None
    )
    marks = np.unique([*path.progress, limit.progress, *([yielding.progress] if yielding else [])])
    # The upright that has swayed most by the limit is the one followed.
    swayed = (drifts - drifts[0]) * run.gauges.heights
    at_limit = swayed[np.searchsorted(path.progress, limit.progress)]
    followed = int(np.abs(at_limit).argmax())
    shifts = np.interp(marks, path.progress, swayed[:, followed] * np.sign(at_limit[followed]))
    loads = np.interp(marks, path.progress, path.factors) * kh
    angles = np.interp(marks, path.progress, np.abs(drifts).max(axis=1))
    sound = marks <= limit.progress
    first_yield = int(np.searchsorted(marks, yielding.progress)) if yielding and equal_energy else None
    elastic = elastic_coefficients(shifts[sound], loads[sound], first_yield)
    reached = response(shifts[sound], loads[sound], elastic, demand)

    def point(event: Event) -> dict[str, float]:
        values = {"kh": loads, "displacement": shifts, "drift": angles}
        return {name: float(np.interp(event.progress, marks, column)) for name, column in values.items()}

    case = {
        "limit": _KINDS[limit.kind],
        "limit_place": dict(zip(("en", "ja"), limit.name, strict=True)),
        **{f"limit_{name}": value for name, value in point(limit).items()},
        "yield_kh": point(yielding)["kh"] if yielding else None,
        "yield_displacement": point(yielding)["displacement"] if yielding else None,
        "elastic_capacity": float(elastic[-1]),
        "response_displacement": reached[0] if reached else None,
        "response_kh": reached[1] if reached else None,
        "final_drift": float(angles[-1]),
    }
    rows = [
        {
            "key": f"{event.place}.{event.kind}",
            "name": dict(zip(("en", "ja"), event.name, strict=True)),
            "kind": _KINDS[event.kind],
            "order": order,
            "past_limit": event.progress > limit.progress,
            **point(event),
        }
        for order, event in enumerate(events, 1)
    ]
    return case, rows, {"displacement": shifts.round(7).tolist(), "kh": loads.round(6).tolist()}
