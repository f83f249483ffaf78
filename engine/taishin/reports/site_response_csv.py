"""The depth profiles of a site response, and a motion within it, as CSV."""

from itertools import zip_longest

from taishin.ground_response import SiteResponse
from taishin.readers.records import record_csv
from taishin.reports.csv_table import csv_table

_NODES = {
    "depth": "depth_m",
    "acceleration": "peak_acceleration_gal",
    "displacement": "peak_displacement_m",
    "stress": "peak_stress_kN_m2",
}
_SUBLAYERS = {
    "bottom": "sublayer_bottom_m",
    "peak_strain": "peak_strain",
    "initial_vs": "initial_vs_m_s",
    "vs": "converged_vs_m_s",
    "shear_modulus": "shear_modulus_kN_m2",
    "damping": "damping",
}


def profiles_csv(result: SiteResponse, language: str) -> str:
    """A row for each boundary, with the sublayer below it. The headers are the same in both languages."""
    profiles = result.to_dict()["profiles"]
    rows = (
        [*(node[key] for key in _NODES), *(below and below[key] for key in _SUBLAYERS)]
        for node, below in zip_longest(profiles["nodes"], profiles["sublayers"])
    )
    return csv_table([*_NODES.values(), *_SUBLAYERS.values()], rows)


def motion_csv(result: SiteResponse) -> str:
    assert result.motion is not None
    data = result.to_dict()
    note = (
        f"site response ({data['method']}): {data['output']['wave']} at depth {data['output']['depth']:g} m"
    )
    return record_csv(result.motion, result.dt, synthetic=data["record"]["synthetic"], notes=[note])
