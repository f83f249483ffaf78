"""A spectrum as CSV. Its titles are the same in both languages, since programs read them."""

from taishin.reports.csv_table import csv_table
from taishin.spectra import RecordSpectrum


def spectrum_csv(result: RecordSpectrum, language: str) -> str:
    data = result.spectrum.to_dict()
    rows = zip(data["periods"], data["sa"], data["sv"], data["sd"], strict=True)
    header = ["period_s", "sa_gal", "sv_cm_s", "sd_cm", "damping", "synthetic"]
    return csv_table(header, ([*row, data["damping"], int(result.record.synthetic)] for row in rows))
