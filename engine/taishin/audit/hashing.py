"""Hashes of JSON data that survive reformatting."""

import hashlib
import json
from typing import Any

from taishin.evaluation.plain import plain_number, rounded


def hash_of(data: Any) -> str:
    """SHA-256 of compact ASCII JSON: keys sorted, numbers at 12 digits, whole ones without a point."""
    even = json.loads(json.dumps(data), parse_float=_number, parse_int=_number)
    return hashlib.sha256(json.dumps(even, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _number(text: str) -> float | int:
    return plain_number(rounded(float(text)))
