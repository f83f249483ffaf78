"""Fitting a seeded or supplied motion to a target spectrum."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from taishin.argument_types import require_text
from taishin.checking import FORMAT, Source
from taishin.design_spectra import rule_target
from taishin.errors import InputError
from taishin.fitting_targets import Span, Target, tabulated_target
from taishin.language import Text
from taishin.readers.arguments import number_within
from taishin.readers.records import Record, record_csv
from taishin.readers.records.record import DT_RANGE, NOT_CONVERGED, Floats
from taishin.rulebook.loading import DEFAULT_EDITION, Folders, load_edition
from taishin.solvers.fitting import Fit, fit_motion, seeded_noise
from taishin.spectra import AS_FRACTION

MAX_SAMPLES = 60_000
DAMPING_RANGE = (0.01, 0.3)
_STEPS_PER_PERIOD = 2  # the shortest period that the samples can hold
_PERIODS_PER_RECORD = 2
_SEED, _DURATION, _DT = 1, 40.0, 0.01


@dataclass(frozen=True, eq=False)
class FittedMotion:
    fit: Fit
    target: Target
    start: Record | int  # the record that was changed, or the seed of the noise

    @property
    def acceleration(self) -> Floats:
        return self.fit.acceleration

    @property
    def dt(self) -> float:
        return self.fit.dt

    @property
    def converged(self) -> bool:
        return self.fit.converged

    def to_dict(self) -> dict[str, Any]:
        """All but the samples."""
        fit, record = self.fit, self.start if isinstance(self.start, Record) else None
        return {
            "format": FORMAT,
            "converged": fit.converged,
            "misfit": fit.misfit,
            "tolerance": fit.tolerance,
            "synthetic": True,
            "target_name": self.target.name,
            "assumptions": [assumption.to_dict() for assumption in self.target.assumptions],
            "record": record and record.to_dict(),
            "seed": None if record else self.start,
            "peak": float(np.abs(fit.acceleration).max()),
            "dt": fit.dt,
            "duration": round(fit.acceleration.size * fit.dt, 9),
            "damping": fit.damping,
            "periods": fit.periods.tolist(),
            "target": fit.target.tolist(),
            "sa": fit.sa.tolist(),
        }

    def to_csv(self) -> str:
        """The motion as a file that `read_record` reads, labelled synthetic."""
        fit, start = self.fit, self.start
        notes = [
            f"{'fitted' if fit.converged else NOT_CONVERGED}: largest misfit {fit.misfit:.1%} over "
            f"periods {fit.periods[0]:g} to {fit.periods[-1]:g} s at {100 * fit.damping:g}% damping"
        ]
        origin = f"{start.name} (SHA-256 {start.sha256})" if isinstance(start, Record) else f"seed {start}"
        sources = [f"target {self.target.name}", origin]
        return record_csv(fit.acceleration, fit.dt, synthetic=True, notes=notes, sources=sources)


def fit_spectrum(
    target: Any = None,
    record: Record | None = None,
    *,
    period_range: Span = None,
    damping: float = 0.05,
    target_unit: str | None = None,
    rule: str | None = None,
    project: Source | None = None,
    edition: str = DEFAULT_EDITION,
    rules: Folders = None,
    seed: int | None = None,
    duration: float | None = None,
    dt: float | None = None,
) -> FittedMotion:
    """A motion whose spectrum is within 10% of the target over `period_range`, if `.converged`.

    The target is a file, a pair (periods, Sa in gal), or a `rule` that depends on `structure.period`. The
    motion starts as `record`, or as noise of a `seed` (1), `duration` (40 s) and `dt` (0.01 s).
    """
    require_text("target_unit", target_unit, optional=True)
    damping = number_within("damping", damping, *DAMPING_RANGE, AS_FRACTION)
    if (target is None) == (rule is None) or (rule is None and project is not None):
        raise InputError(
            Text(
                "give either --target FILE, or --rule RULE with its --edition and --project",
                "--target FILE か、--rule RULE（と --edition、--project）のどちらか一方を指定してください",
            )
        )
    if rule is None:
        aim = tabulated_target(target, target_unit, period_range)
    else:
        aim = rule_target(
            load_edition(edition, rules), str(rule), project, target_unit, period_range, damping
        )
    start: Record | int
    if record is None:
        start = int(number_within("seed", _SEED if seed is None else seed, 0, 2**32 - 1))
        dt = number_within("dt", _DT if dt is None else dt, *DT_RANGE)
        duration = number_within("duration", _DURATION if duration is None else duration, 1, MAX_SAMPLES * dt)
        samples = seeded_noise(start, round(duration / dt))
    elif isinstance(record, Record) and (seed, duration, dt) == (None, None, None):
        start, samples, dt = record, np.array(record.acceleration), record.dt
    else:
        raise InputError(
            Text(
                "start either from a record, as read_record gives it, or from a seed and duration",
                "初期波形は、記録（read_record の結果）か、seed と duration のどちらか一方で指定してください",
            )
        )
    _check_samples(samples.size, dt, aim.periods)
    fit = fit_motion(samples, dt, aim.periods, aim.sa, damping, from_noise=record is None)
    return FittedMotion(fit, aim, start)


def _check_samples(count: int, dt: float, periods: Floats) -> None:
    if count > MAX_SAMPLES:
        raise InputError(
            Text(
                f"the record has {count:,} samples, and fitting is limited to {MAX_SAMPLES:,}; shorten it",
                f"データ数が {count:,} 個で、適合の上限 {MAX_SAMPLES:,} 個を超えています。切り出してください",
            )
        )
    shortest, longest = _STEPS_PER_PERIOD * dt, count * dt / _PERIODS_PER_RECORD
    if periods[0] < shortest * (1 - 1e-9) or periods[-1] > longest * (1 + 1e-9):
        held = f"{shortest:g}:{longest:g}"
        raise InputError(
            Text(
                f"{count * dt:g} s of motion in steps of {dt:g} s holds only the periods {held} s; "
                "keep --range within them, or use a longer motion or a shorter step",
                f"継続時間 {count * dt:g} 秒、時間刻み {dt:g} 秒の波形で扱える周期は {held} 秒です。"
                "--range をこの範囲内にするか、継続時間や時間刻みを見直してください",
            ),
            field="period_range",
        )
