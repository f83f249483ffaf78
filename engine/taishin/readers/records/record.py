"""A record as it is used, and a file's contents before one component is chosen."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taishin.language import Text

Floats = NDArray[np.float64]

MAX_SAMPLES = 1_000_000
MAX_PEAK = 10_000.0  # gal; more than twice the largest ever recorded, so beyond it lies a wrong unit
DT_RANGE = (0.0001, 0.1)  # s

SYNTHETIC = Text("synthetic motion, not an observed or official one", "模擬地震動（観測波・公表波ではない）")
NOT_CONVERGED = "NOT CONVERGED"  # in the header of a motion that missed its target
SOURCE = "# source: "  # begins a header line of names, in which nothing is taken as a statement


@dataclass(frozen=True)
class Record:
    """One component of acceleration, in gal, at equal steps of `dt` seconds."""

    acceleration: Floats = field(compare=False, repr=False)
    dt: float
    name: str
    sha256: str  # of the file
    unit: str = "gal"  # as the file has it
    component: str | None = None
    synthetic: bool = False
    warnings: tuple[Text, ...] = ()

    @property
    def peak(self) -> float:
        return float(np.abs(self.acceleration).max())

    @property
    def duration(self) -> float:
        return round(self.acceleration.size * self.dt, 9)

    def to_dict(self) -> dict[str, Any]:
        """All but the samples."""
        return {
            "name": self.name,
            "component": self.component,
            "unit": self.unit,
            "dt": self.dt,
            "samples": self.acceleration.size,
            "duration": self.duration,
            "peak": self.peak,
            "synthetic": self.synthetic,
            "sha256": self.sha256,
            "warnings": [warning.to_dict() for warning in self.warnings],
        }


@dataclass(frozen=True)
class Channel:
    values: Floats
    lines: NDArray[np.intp]  # where each value is in the file
    unit: str | None
    column: int = 1
    names: tuple[str, ...] = ()  # the first is shown


@dataclass(frozen=True)
class Contents:
    channels: tuple[Channel, ...]
    dt: float | None
    synthetic: bool = False
    warnings: tuple[Text, ...] = ()


class Fault(Exception):
    """What is wrong with a record. `read_record` adds the file."""

    def __init__(self, en: str, ja: str, line: int | None = None, field: str | None = None) -> None:
        super().__init__(en, ja)
        self.text, self.line, self.field = Text(en, ja), line, field
