"""When and where members yield, pass their peak and fail in shear."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from taishin.solvers.pushover.components import End
from taishin.solvers.pushover.laws import Floats

_ZONES = {
    True: (("left_end", "left end", "左端"), ("span", "span", "中間部"), ("right_end", "right end", "右端")),
    False: (("foot", "foot", "下端"), ("span", "span", "中間部"), ("head", "head", "上端")),
}
_END_ZONE = 0.25  # of the clear span


@dataclass(frozen=True, slots=True)
class Event:
    progress: float
    kind: str  # yield, peak, shear or drift
    place: str
    name: tuple[str, str]  # English and Japanese


def crossings(progress: Floats, usage: Floats) -> Floats:
    """For each column of `usage`, the progress at which its size first reaches 1, or infinity."""
    sizes = np.abs(usage)
    after, columns = (sizes >= 1).argmax(axis=0), np.arange(sizes.shape[1])
    before = np.maximum(after - 1, 0)
    low, high = sizes[before, columns], sizes[after, columns]
    share = (1 - low) / np.where(high > low, high - low, np.inf)
    return np.where(high >= 1, progress[before] + share * (progress[after] - progress[before]), np.inf)


def member_events(kind: str, ends: Sequence[End], reached: Floats) -> list[Event]:
    """The first event of a kind at each end and in the span of each member."""
    first: dict[str, Event] = {}
    for i in np.argsort(reached, kind="stable")[: np.isfinite(reached).sum()].tolist():
        member = ends[i].member
        along = (ends[i].position - member.faces[0]) / (member.faces[1] - member.faces[0])
        zone, en, ja = _ZONES[member.is_slab][(along > _END_ZONE) + (along >= 1 - _END_ZONE)]
        name = f"{member.name['en']}, {en}", f"{member.name['ja']} {ja}"
        first.setdefault(f"{member.key}.{zone}", Event(float(reached[i]), kind, f"{member.key}.{zone}", name))
    return list(first.values())
