"""Where recorded data and replayed data disagree by more than two machines would."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeGuard

ARITHMETIC = 1e-9  # relative, for a formula on the same operands
SOLVER = 1e-3  # of the largest value of the same quantity: an iteration may stop one step sooner or later
_ZERO, _SOLVER_ZERO = 1e-12, 1e-6  # what cancellation leaves behind
_PRINTED = 1.1e-5  # the last of six digits
_DIAGNOSTICS = ("iterations", "residual")  # of a solver: they tell how it got there, and vary by machine
_NUMBER = re.compile(r"(\d+(?:\.\d+)?(?:e[-+]?\d+)?)")
# Blocks to which a later release may add keys. The schema holds a record to those that they have today.
_OPEN_BLOCKS = re.compile(
    r"|(results|rows)\.\w+|steps\.\w+(\.worked)?|(missing|assumptions|judgements|borings|conditions)\[\d+\]"
)


@dataclass(frozen=True)
class Difference:
    path: str
    recorded: Any
    replayed: Any


def differences(
    recorded: Any, replayed: Any, path: str, tolerance: float = ARITHMETIC
) -> Iterator[Difference]:
    if isinstance(recorded, dict) and isinstance(replayed, dict):
        for key in {**recorded, **replayed}:
            own = f"{path}.{key}" if path else key
            if key in recorded and key in replayed:
                # A waveform that a solver gave is stood for by its peak, which is not taken from the record.
                loose = key == "peak" and recorded.keys() == {"length", "peak"}
                yield from differences(recorded[key], replayed[key], own, SOLVER if loose else tolerance)
            elif key in recorded or not _OPEN_BLOCKS.fullmatch(path):
                yield Difference(own, recorded.get(key), replayed.get(key))
    elif isinstance(recorded, list) and isinstance(replayed, list) and len(recorded) == len(replayed):
        if path.endswith(".choices"):  # their order is that of a block's keys
            recorded, replayed = sorted(recorded, key=str), sorted(replayed, key=str)
        for number, pair in enumerate(zip(recorded, replayed, strict=True), 1):
            yield from differences(*pair, f"{path}[{number}]", tolerance)
    elif not _same(recorded, replayed, path, tolerance):
        yield Difference(path, recorded, replayed)


def solver_agrees(recorded: Any, replayed: Any) -> bool:
    """Both are plain. A quantity is a key, across all the lists that it is in."""
    pairs = list(_leaves(recorded, replayed, ()))
    scales: dict[tuple[str, ...], float] = {}
    for keys, _, value in pairs:
        if _is_number(value):
            scales[keys] = max(scales.get(keys, 0.0), abs(value))
    return all(
        abs(old - new) <= SOLVER * scales[keys] + _SOLVER_ZERO or bool(keys and keys[-1] in _DIAGNOSTICS)
        if _is_number(old) and _is_number(new)
        else type(old) is type(new) and old == new
        for keys, old, new in pairs
    )


def _leaves(left: Any, right: Any, keys: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    if isinstance(left, dict) and isinstance(right, dict) and left.keys() == right.keys():
        for key in left:
            yield from _leaves(left[key], right[key], (*keys, key))
    elif isinstance(left, list) and isinstance(right, list) and len(left) == len(right):
        for one, other in zip(left, right, strict=True):
            yield from _leaves(one, other, keys)
    else:
        yield keys, left, right


def _same(recorded: Any, replayed: Any, path: str, tolerance: float) -> bool:
    if _is_number(recorded) and _is_number(replayed):
        return _close(recorded, replayed, tolerance)
    if type(recorded) is not type(replayed):
        return False
    if recorded == replayed or not (isinstance(recorded, str) and path.endswith(".numbers")):
        return bool(recorded == replayed)
    left, right = _NUMBER.split(recorded), _NUMBER.split(replayed)
    numbers = zip(map(float, left[1::2]), map(float, right[1::2]), strict=False)
    return left[::2] == right[::2] and all(_close(a, b, _PRINTED) for a, b in numbers)


def _close(left: float, right: float, tolerance: float) -> bool:
    return abs(left - right) <= tolerance * min(abs(left), abs(right)) + _ZERO


def _is_number(value: Any) -> TypeGuard[float]:
    return type(value) in (int, float)
