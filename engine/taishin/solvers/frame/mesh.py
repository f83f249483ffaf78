"""Cutting the members of a box into elements, with a node at every place that matters."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from taishin.solvers.frame.geometry import JAPANESE, Box
from taishin.solvers.frame.plane import Floats, Indices, PlaneFrame

# Loads act at nodes only. With this many elements a fixed-end moment is 0.2% short.
DIVISIONS = 24
_SAME_PLACE = 0.01  # m; a shorter element would spoil the stiffness matrix


@dataclass(frozen=True, eq=False)
class Line:
    """A straight run of elements: a whole slab, or an upright. Positions are x or y."""

    elements: Indices
    at: Floats  # one more than the elements


@dataclass(frozen=True, eq=False)
class Member:
    """From the centre of one joint to the centre of the next."""

    key: str
    part: str
    name: Mapping[str, str]
    inner: int  # turns an element's moment into one that is positive with the inner (or left) face in tension
    thickness: float
    width: float
    strip: float
    centres: tuple[float, float]
    faces: tuple[float, float]
    flexible: tuple[float, float]
    haunches: tuple[float, float]
    taper: float  # effective height gained per metre of haunch
    elements: Indices
    at: Floats

    @property
    def is_slab(self) -> bool:
        return self.part in ("roof", "base")

    @property
    def toes(self) -> tuple[float, float]:
        return self.faces[0] + self.haunches[0], self.faces[1] - self.haunches[1]

    @property
    def shear_places(self) -> tuple[float, float]:
        """In a slab, half its height at the face away from the face; in an upright, the faces."""
        if not self.is_slab:
            return self.faces
        (near, far), middle = self.faces, sum(self.faces) / 2
        return min(near + self.height_at(near) / 2, middle), max(far - self.height_at(far) / 2, middle)

    def height_at(self, position: float) -> float:
        return self.thickness + self.taper * max(0, self.toes[0] - position, position - self.toes[1])


@dataclass(frozen=True, eq=False)
class Mesh:
    frame: PlaneFrame
    members: Sequence[Member]
    slabs: Mapping[str, Line]
    uprights: Sequence[Line]
    drift_nodes: Sequence[tuple[int, int]]  # foot and head of each upright


def mesh_box(box: Box, pile_positions: Sequence[float] = ()) -> Mesh:
    levels = {"base": box.floor / 2} | (
        {"roof": (box.soffit + box.height) / 2} if "roof" in box.parts else {}
    )
    grid = _Grid()
    uprights = []
    for i, (part, x) in enumerate(zip(box.uprights, box.axes, strict=True)):
        member = _upright(box, i, (levels["base"], levels.get("roof", box.height)))
        # A wall runs on to the outer corners, so that the ground can press on its whole height.
        uprights.append(grid.add([member], (0, box.height) if part == "wall" else (), x, box))
    slabs = {}
    for part, y in levels.items():
        bays = [_bay(box, part, i) for i in range(len(box.axes) - 1)]
        slabs[part] = grid.add(bays, (0, box.span, *(pile_positions if part == "base" else ())), y, box)
    nodes = np.array(list(grid.nodes))
    master = np.array([grid.masters.get(i, i) for i in range(len(nodes))])
    ea, ei = np.array(grid.rigidities).T
    frame = PlaneFrame(nodes, np.array(grid.elements), ea, ei, master)
    standing = [member.elements for member in grid.members if not member.is_slab]
    ends = [(int(frame.elements[own[0], 0]), int(frame.elements[own[-1], 1])) for own in standing]
    return Mesh(frame, grid.members, slabs, uprights, ends)


class _Grid:
    """The nodes and elements so far."""

    def __init__(self) -> None:
        self.nodes: dict[tuple[float, float], int] = {}
        self.masters: dict[int, int] = {}
        self.elements: list[tuple[int, int]] = []
        self.rigidities: list[tuple[float, float]] = []
        self.members: list[Member] = []

    def add(self, members: Sequence[Member], extra: Sequence[float], offset: float, box: Box) -> Line:
        first, start = members[0], len(self.elements)
        at = _cuts(members, extra)
        points = [(s, offset) if first.is_slab else (offset, s) for s in at.tolist()]
        nodes = np.array([self.nodes.setdefault(point, len(self.nodes)) for point in points])
        self.elements += pairwise(nodes.tolist())
        ea = box.parts[first.part].modulus * first.thickness * first.width / first.strip
        self.rigidities += [(ea, ea * first.thickness**2 / 12)] * (len(at) - 1)
        for member in members:
            near, far, begins, ends = (nearest(at, s) for s in (*member.centres, *member.flexible))
            own = (
                slice(0 if member is first else near, begins + 1),
                slice(ends, None if member is members[-1] else far),
            )
            for zone, joint in zip(own, (near, far), strict=True):
                self.masters.update(dict.fromkeys(nodes[zone].tolist(), int(nodes[joint])))
            self.members.append(replace(member, elements=start + np.arange(near, far), at=at[near : far + 1]))
        return Line(np.arange(start, len(self.elements)), at)


def nearest(at: Floats, position: float) -> int:
    return int(np.abs(at - position).argmin())


def _cuts(members: Sequence[Member], extra: Sequence[float]) -> Floats:
    wanted = [s for member in members for s in member.centres]
    wanted += [s for m in members for s in (*m.faces, *m.flexible, *m.toes, *m.shear_places)]
    kept: list[float] = []
    for position in (*wanted, *extra):
        if all(abs(position - other) > _SAME_PLACE for other in kept):
            kept.append(position)
    kept.sort()
    starts = [member.centres[0] for member in members[1:]]
    pieces = []
    for near, far in pairwise(kept):
        member = members[int(np.searchsorted(starts, near, side="right"))]
        longest = max((member.faces[1] - member.faces[0]) / DIVISIONS, 2 * _SAME_PLACE)
        pieces.append(np.linspace(near, far, int(np.ceil((far - near) / longest - 1e-9)), endpoint=False))
    return np.concatenate([*pieces, kept[-1:]])


def _upright(box: Box, i: int, centres: tuple[float, float]) -> Member:
    part = box.uprights[i]
    own, roofed = box.parts[part], "roof" in box.parts
    if part == "wall":
        key, ja = ("right_wall", "右側壁") if i else ("left_wall", "左側壁")
    else:
        number = box.uprights[: i + 1].count(part)
        key, ja = f"{part}_{number}", f"{JAPANESE[part]}{number}"
    return _member(
        box,
        key,
        part,
        ja,
        inner=-1 if i else 1,
        centres=centres,
        faces=(box.floor, box.soffit),
        beyond=(own.rigid_beyond, own.rigid_beyond * roofed),
        haunches=(own.haunch, own.haunch * roofed),
    )


def _bay(box: Box, part: str, i: int) -> Member:
    left, right = (box.parts[name] for name in box.uprights[i : i + 2])
    return _member(
        box,
        f"{part}_{i + 1}",
        part,
        f"{JAPANESE[part]}{i + 1}",
        inner=1 if part == "roof" else -1,
        centres=(box.axes[i], box.axes[i + 1]),
        faces=box.between(i, i + 1),
        beyond=(getattr(left, f"{part}_rigid_beyond"), getattr(right, f"{part}_rigid_beyond")),
        haunches=(left.haunch, right.haunch),
    )


def _member(box: Box, key: str, part: str, ja: str, *, inner: int, **ends: tuple[float, float]) -> Member:
    own, centres, faces, beyond = box.parts[part], ends["centres"], ends["faces"], ends["beyond"]
    return Member(
        key=key,
        part=part,
        name={"en": key.replace("_", " "), "ja": ja},
        inner=inner,
        thickness=own.thickness,
        width=own.width,
        strip=own.strip,
        centres=centres,
        faces=faces,
        flexible=(max(centres[0], faces[0] + beyond[0]), min(centres[1], faces[1] - beyond[1])),
        haunches=ends["haunches"],
        taper=box.haunch_slope * (2 if part == "partition" else 1),
        elements=np.zeros(0, np.intp),
        at=np.zeros(0),
    )
