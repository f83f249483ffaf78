"""The response spectrum of an array, or of a record."""

from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike

from taishin.checking import FORMAT
from taishin.language import Text
from taishin.readers.arguments import number_within, numbers_within
from taishin.readers.records.record import Record
from taishin.solvers.spectra import Spectrum, spectrum

MAX_PERIODS = 10_000
MAX_PERIOD = 1e6  # s
MAX_SAMPLES = 10_000_000
AS_FRACTION = Text("a fraction of critical: 0.05 for 5%", "5% なら 0.05")

# The R40 preferred numbers: evenly spaced on a log axis, and round enough to print.
# fmt: off
_DECADE = (
    100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300,
    315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950,
)
# fmt: on
USUAL_PERIODS = (*(n / scale for scale in (10_000, 1000, 100) for n in _DECADE if n / scale >= 0.02), 10.0)


def response_spectrum(acc: ArrayLike, dt: float, periods: ArrayLike, damping: float = 0.05) -> Spectrum:
    """Peak responses of linear oscillators to the ground acceleration `acc`, sampled every `dt` seconds.

    `.sa` is absolute acceleration, in the unit of `acc`; `.sv` and `.sd` are relative velocity and
    displacement (cm/s and cm, for gal). Each has one value for each of `periods` (s), in their order.
    """
    return spectrum(
        numbers_within("acc", acc, -1e100, 1e100, (2, MAX_SAMPLES)),
        number_within("dt", dt, 1e-6, 10, Text("s", "秒")),
        numbers_within("periods", periods, 0, MAX_PERIOD, (1, MAX_PERIODS)),
        number_within("damping", damping, 0, 1, AS_FRACTION),
    )


@dataclass(frozen=True)
class RecordSpectrum:
    record: Record
    spectrum: Spectrum

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, "record": self.record.to_dict(), **self.spectrum.to_dict()}
