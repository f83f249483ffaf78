"""A record as CSV that reads back with nothing to be asked."""

from collections.abc import Iterable

from taishin.readers.records.record import SYNTHETIC, Floats

DECIMALS = 6


def record_csv(acceleration: Floats, dt: float, *, synthetic: bool, notes: Iterable[str] = ()) -> str:
    """`notes` are lines of the product's own words, which must state no other unit or time step."""
    remarks = [SYNTHETIC.en] * synthetic + [*notes, f"dt = {dt:.10g} s", f"samples = {acceleration.size}"]
    places = len(f"{dt:.10f}".rstrip("0").partition(".")[2])
    rows = (
        f"{i * dt:.{places}f},{round(value, DECIMALS) + 0.0:.{DECIMALS}f}"
        for i, value in enumerate(acceleration.tolist())
    )
    # Without commas, a remark stays one cell in a spreadsheet.
    header = (f"# {' '.join(remark.replace(',', ';').split())}" for remark in remarks)
    return "\n".join([*header, "time_s,acc_gal", *rows]) + "\n"
