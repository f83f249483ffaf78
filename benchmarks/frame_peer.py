"""A box from a project file as an OpenSeesPy model, for frame_reference.py. Units are m and kN."""

from itertools import count, pairwise

import numpy as np
import openseespy.opensees as ops

STEP = 0.05
YOUNG = 25e6  # fck = 24 N/mm²
STIFF = 500  # times a member's own stiffness, in its rigid zones


class Peer:
    """A line is "roof", "base", or the number of an upright from the left."""

    def __init__(self, project):
        structure = project["structure"]
        self.frame, sections = structure["frame"], structure["sections"]
        self.span, self.breadth, self.height = structure["width"], structure["length"], structure["height"]
        self.base_depth, self.groundwater = structure["base_depth"], project["site"]["groundwater_depth"]
        self.thickness = {part: own["thickness"] / 1000 for part, own in sections.items()}
        self.haunch = {part: own.get("haunch", 0) / 1000 for part, own in sections.items()}
        self.strip = {part: own.get("spacing", 1000) / 1000 for part, own in sections.items()}
        self.share = {
            part: own.get("width", 1000) / 1000 / self.strip[part] for part, own in sections.items()
        }
        inside = (["column"] * (self.frame["bays"] - 1) + ["partition"]) * self.frame["basins"]
        self.uprights = ["wall", *inside[:-1], "wall"]
        self.axes = np.linspace(
            self.thickness["wall"] / 2, self.span - self.thickness["wall"] / 2, len(inside) + 1
        )
        self.basins = list(pairwise(i for i, part in enumerate(self.uprights) if part != "column"))
        self.walls = [(0, -1), (len(inside), 1)]
        self.floor, self.soffit = self.thickness["base"], self.height - self.thickness.get("roof", 0)
        self.slabs = {"base": self.floor / 2} | (
            {"roof": (self.soffit + self.height) / 2} if "roof" in sections else {}
        )
        self._tags, self._nodes, self.lines = count(1), {}, {}
        self._build()

    def depth(self, y):
        return self.base_depth - y

    def between(self, left, right):
        near, far = (self.thickness[self.uprights[i]] / 2 for i in (left, right))
        return self.axes[left] + near, self.axes[right] - far

    def press(self, line, direction, intensity, low=0, high=np.inf, face=0):
        """A distributed load, on the centre line or on the face at its lower (-1) or higher (+1) side."""
        fx, fy = direction
        along, across = (fx, fy) if line in self.slabs else (fy, -fx)
        at, nodes, elements = self.lines[line]
        for middle, ends, element in zip(at[:-1] + STEP / 2, pairwise(nodes), elements, strict=True):
            if low < middle < high:
                load = float(intensity(middle))
                ops.eleLoad("-ele", element, "-type", "-beamUniform", across * load, along * load)
                dx, dy = self._offset(line, face)
                for node in ends:
                    ops.load(node, 0, 0, (dx * fy - dy * fx) * load * STEP / 2)

    def bed(self, line, towards, stiffness, top=np.inf, held=None, moved=None, face=0):
        """Springs to ground that lies in this direction. With `held`, they shed only that pressure."""
        at, nodes, _ = self.lines[line]
        kept = [(s, node) for s, node in zip(at, nodes, strict=True) if s < top + 1e-9]
        freedom = 1 if towards[0] else 2
        for i, (s, node) in enumerate(kept):
            k = stiffness * STEP / (2 if i in (0, len(kept) - 1) else 1)
            if face:
                node = self._outrigger(node, self._offset(line, face))
            ground, material = next(self._tags), next(self._tags)
            ops.node(ground, *ops.nodeCoord(node))
            ops.fix(ground, 0 if moved else 1, 1, 1)
            if moved:
                ops.sp(ground, 1, float(moved(s)))
            if held:
                slack = held(s) / stiffness
                strains, stresses = [-10, slack, 10], [-10 * k, slack * k, slack * k + 1e-8 * k]
                ops.uniaxialMaterial(
                    "ElasticMultiLinear", material, 0, "-strain", *strains, "-stress", *stresses
                )
            else:
                ops.uniaxialMaterial("Elastic", material, k)
            ends = (node, ground) if sum(towards) > 0 else (ground, node)
            ops.element("zeroLength", next(self._tags), *ends, "-mat", material, "-dir", freedom)
        return kept

    def found(self, stiffness, held):
        if "piles" not in self.frame:
            self.bed("base", (1, 0), stiffness / 3, face=-1)
            return self.bed("base", (0, -1), stiffness, held=held)
        piles = self.frame["piles"]
        length = 2 * piles["coupling_spring"] / piles["lateral_spring"]
        area, inertia = piles["axial_spring"] * length, piles["rotation_spring"] * length / 4
        for x in piles["positions"]:
            head, foot = (
                self._outrigger(self._node(x, self.floor / 2), (0, -self.floor / 2)),
                self._node(x, -length),
            )
            ops.fix(foot, 1, 1, 1)
            ops.element(
                "elasticBeamColumn", next(self._tags), foot, head, area, 1 / piles["spacing"], inertia, 1
            )
        return []

    def solve(self):
        """By line, (elements, 2, 3): compression, shear and sagging moment at both ends."""
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.test("NormDispIncr", 1e-8, 100)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.25)
        ops.analysis("Static")
        if ops.analyze(4):
            raise SystemExit("OpenSees did not converge")
        signs = np.array([[1, 1, -1], [-1, -1, 1]])
        return {
            line: np.array([ops.eleResponse(e, "localForce") for e in elements]).reshape(-1, 2, 3) * signs
            for line, (_, _, elements) in self.lines.items()
        }

    def places(self, forces):
        found = {}
        for slab in self.slabs:
            for bay, parts in enumerate(pairwise(self.uprights)):
                near, far = self.between(bay, bay + 1)
                first, last = (self.haunch[part] for part in parts)
                away = [(self.thickness[slab] + haunch / 3) / 2 for haunch in (first, last)]
                spots = {
                    "left_end": near,
                    "right_end": far,
                    "left_shear": near + away[0],
                    "right_shear": far - away[1],
                }
                scale = np.array([1, 1, 1] if slab == "roof" else [1, -1, -1])
                found |= self._read(
                    f"{slab}_{bay + 1}", slab, forces[slab] * scale, spots, (near + first, far - last)
                )
        for i, part in enumerate(self.uprights):
            name = f"{part}_{self.uprights[: i + 1].count(part)}"
            name = {"wall_1": "left_wall", "wall_2": "right_wall"}.get(name, name)
            spots = {"foot": self.floor} | ({"head": self.soffit} if "roof" in self.slabs else {})
            scale = np.array([1, -1, -1] if i else [1, 1, 1]) * self.strip[part]
            toes = self.floor + self.haunch[part], self.soffit - self.haunch[part]
            found |= self._read(name, i, forces[i] * scale, spots, toes)
        return found

    def _read(self, name, line, forces, spots, toes):
        at = self.lines[line][0]
        ends = np.concatenate([forces[:1, 0], (forces[1:, 0] + forces[:-1, 1]) / 2, forces[-1:, 1]])
        found = {}
        for place, s in spots.items():
            found[f"{name}.{place}"] = ends[round((s - at[0]) / STEP)].round(2).tolist()
        moments = ends[(at > toes[0] - 1e-9) & (at < toes[1] + 1e-9), 2]
        for place, peak in (("span_positive", moments.max()), ("span_negative", moments.min())):
            found[f"{name}.{place}"] = [None, None, round(peak, 2)]
        return found

    def _build(self):
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for slab, y in self.slabs.items():
            bays = [(self.between(i, i + 1), parts) for i, parts in enumerate(pairwise(self.uprights))]
            self._line(
                slab,
                slab,
                (0, self.span),
                [self._flexible(slab, *bay) for bay in bays],
                lambda s, y=y: (s, y),
            )
        for i, (part, x) in enumerate(zip(self.uprights, self.axes, strict=True)):
            ends = (
                (0, self.height)
                if part == "wall"
                else (self.slabs["base"], self.slabs.get("roof", self.height))
            )
            flexible = self._flexible(part, (self.floor, self.soffit), (part, part))
            self._line(i, part, ends, [flexible], lambda s, x=x: (x, s))

    def _flexible(self, part, faces, haunched):
        h = self.thickness[part]
        near, far = (max(-h / 4, self.haunch[other] - h / 2) for other in haunched)
        return faces[0] + near, faces[1] - far

    def _line(self, line, part, ends, flexible, point):
        at = np.arange(round(ends[0] / STEP), round(ends[1] / STEP) + 1) * STEP
        nodes, elements, h = [self._node(*point(s)) for s in at], [], self.thickness[part]
        for middle, pair in zip(at[:-1] + STEP / 2, pairwise(nodes), strict=True):
            young = YOUNG * self.share[part] * (1 if any(a < middle < b for a, b in flexible) else STIFF)
            elements.append(next(self._tags))
            ops.element("elasticBeamColumn", elements[-1], *pair, h, young, h**3 / 12, 1)
        self.lines[line] = at, nodes, elements

    def _node(self, x, y):
        key = round(x / STEP), round(y / STEP)
        if key not in self._nodes:
            self._nodes[key] = next(self._tags)
            ops.node(self._nodes[key], float(x), float(y))
        return self._nodes[key]

    def _offset(self, line, face):
        if line in self.slabs:
            return 0, face * self.thickness[line] / 2
        return face * self.thickness[self.uprights[line]] / 2, 0

    def _outrigger(self, node, offset):
        tip = next(self._tags)
        ops.node(tip, *np.add(ops.nodeCoord(node), offset).tolist())
        ops.element("elasticBeamColumn", next(self._tags), node, tip, 1, YOUNG * 10, 1, 1)
        return tip
