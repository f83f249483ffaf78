"""A record as CSV that reads back with nothing to be asked."""

import re
from collections.abc import Iterable

from taishin.readers.records.record import SOURCE, SYNTHETIC, Floats

DECIMALS = 6


def record_csv(
    acceleration: Floats,
    dt: float,
    *,
    synthetic: bool,
    notes: Iterable[str] = (),
    sources: Iterable[str] = (),
) -> str:
    """`notes` must state no other unit or time step. Names that users chose go in `sources`."""
    remarks = [SYNTHETIC.en.replace(",", ":")] * synthetic + [
        *notes,
        f"dt = {dt:.10g} s",
        f"samples = {acceleration.size}",
    ]
    remarks = [*(f"# {remark}" for remark in remarks), *(SOURCE + source for source in sources)]
    places = len(f"{dt:.10f}".rstrip("0").partition(".")[2])
    rows = (
        f"{i * dt:.{places}f},{round(value, DECIMALS) + 0.0:.{DECIMALS}f}"
        for i, value in enumerate(acceleration.tolist())
    )
    # Without separators, a remark stays one cell in a spreadsheet.
    header = (" ".join(re.sub(r'[,;"\0]', " ", remark).split()) for remark in remarks)
    return "\n".join([*header, "time_s,acc_gal", *rows]) + "\n"
