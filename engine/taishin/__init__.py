"""Seismic design guidelines as versioned rules.

The names in `__all__` are the public interface. Each is imported on first use, so that a command pays only
for what it runs.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from taishin.audit.verifying import verify as verify
    from taishin.checking import check as check
    from taishin.checking import explain as explain
    from taishin.diffing import diff as diff
    from taishin.errors import InputError as InputError
    from taishin.ground_response import site_response as site_response
    from taishin.lint import lint_rules as lint_rules
    from taishin.listing import list_rules as list_rules
    from taishin.listing import run_examples as run_examples
    from taishin.listing import show_rules as show_rules
    from taishin.motion_fitting import fit_spectrum as fit_spectrum
    from taishin.readers.borehole import read_borehole as read_borehole
    from taishin.readers.records import read_record as read_record
    from taishin.screening.running import batch as batch
    from taishin.spectra import response_spectrum as response_spectrum
    from taishin.starting import init as init

__version__ = "0.1.1"

_HOMES = {
    "InputError": "errors",
    "batch": "screening.running",
    "check": "checking",
    "diff": "diffing",
    "explain": "checking",
    "fit_spectrum": "motion_fitting",
    "init": "starting",
    "lint_rules": "lint",
    "list_rules": "listing",
    "read_borehole": "readers.borehole",
    "read_record": "readers.records",
    "response_spectrum": "spectra",
    "run_examples": "listing",
    "show_rules": "listing",
    "site_response": "ground_response",
    "verify": "audit.verifying",
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'taishin' has no attribute {name!r}")
    return getattr(import_module(f"taishin.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
