"""The places along a member where its section is checked, and the forces there."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from taishin.solvers.frame.mesh import Member, nearest
from taishin.solvers.frame.plane import Floats

_MM = 1000
_NEGLIGIBLE = 1e-6  # kN or kN·m
_NAMES = {
    "foot": ("foot", "下端"),
    "head": ("head", "上端"),
    "left_end": ("left end", "左端"),
    "right_end": ("right end", "右端"),
    "left_shear": ("h/2 from the left", "左 h/2 点"),
    "right_shear": ("h/2 from the right", "右 h/2 点"),
    "span_positive": ("span, +M", "中間部 正曲げ"),
    "span_negative": ("span, -M", "中間部 負曲げ"),
    "span_shear": ("span, shear", "中間部 せん断"),
}


def checked_places(member: Member, forces: Floats) -> Iterator[dict[str, Any]]:
    """A row for each place. `forces` is (e, 2, 3) for the whole mesh, per metre of strip."""
    values = forces[member.elements].reshape(-1, 3) * member.strip * np.array([1, member.inner, member.inner])
    at = np.repeat(member.at, 2)[1:-1]
    clear = member.faces[1] - member.faces[0]
    for place, index, bending, shear in _places(member, values):
        en, ja = _NAMES[place]
        yield {
            "key": f"{member.key}.{place}",
            "name": {"en": f"{member.name['en']}, {en}", "ja": f"{member.name['ja']} {ja}"},
            "member": member.key,
            "part": member.part,
            "position": float(at[index] - member.faces[0]),
            "width": round(member.width * _MM, 3),
            "height": round(member.height_at(float(at[index])) * _MM, 3),
            "thickness": round(member.thickness * _MM, 3),
            **dict(zip(("axial", "shear", "moment"), values[index].round(6).tolist(), strict=True)),
            "checks_bending": bending,
            "checks_shear": shear,
            "clear_span": clear,
            "shear_span": _shear_span(member, at, values[:, 2], index) if shear else clear,
        }


def _inside(member: Member, ends: tuple[float, float]) -> tuple[int, int]:
    """The first and last element end between two positions."""
    near, far = (nearest(member.at, position) for position in ends)
    return 2 * near, max(2 * far - 1, 2 * near)


def _places(member: Member, values: Floats) -> Iterator[tuple[str, int, bool, bool]]:
    """Name, element end, and whether bending and shear are checked there."""
    faces, shears, toes = (_inside(member, ends) for ends in (member.faces, member.shear_places, member.toes))
    if member.is_slab:
        yield "left_end", faces[0], True, False
        yield "left_shear", shears[0], False, True
    else:
        yield "foot", faces[0], True, True
    # The search takes in the toes of the haunches, where the plain section meets its largest end moment.
    for place, sign in (("span_positive", 1), ("span_negative", -1)):
        index = toes[0] + int(np.argmax(sign * values[toes[0] : toes[1] + 1, 2]))
        if sign * values[index, 2] > _NEGLIGIBLE and index not in faces:
            yield place, index, True, False
    shear = np.abs(values[:, 1])
    index = shears[0] + int(np.argmax(shear[shears[0] : shears[1] + 1]))
    if shear[index] > shear[list(shears)].max() + _NEGLIGIBLE:
        yield "span_shear", index, False, True
    if member.is_slab:
        yield "right_shear", shears[1], False, True
        yield "right_end", faces[1], True, False
    elif member.faces[1] < member.centres[1]:  # the top of an open basin's wall is free
        yield "head", faces[1], True, True


def _shear_span(member: Member, at: Floats, moments: Floats, index: int) -> float:
    """From the nearer face to the first point of zero moment beyond the section, or else the clear span."""
    first, last = _inside(member, member.faces)
    from_near = at[index] <= sum(member.faces) / 2
    path = np.arange(index, last + 1) if from_near else np.arange(index, first - 1, -1)
    crossed = np.flatnonzero(moments[path] * moments[index] < 0)
    if not crossed.size:
        return member.faces[1] - member.faces[0]
    before, after = path[crossed[0] - 1], path[crossed[0]]
    zero = at[before] + (at[after] - at[before]) * moments[before] / (moments[before] - moments[after])
    return float(abs(zero - member.faces[0 if from_near else 1]))
