"""A box as components with one deformation each: ends that bend, elements that stretch, and springs.

Each end stands for half of its element, so curvature is integrated by the trapezoidal rule and every moment
is one at a node, where the loads act.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy import sparse

from taishin.solvers.frame.equilibrium import Solution
from taishin.solvers.frame.mesh import Member, Mesh
from taishin.solvers.frame.model import BoxModel
from taishin.solvers.frame.plane import Indices
from taishin.solvers.frame.springs import Springs
from taishin.solvers.frame.stage import Stage
from taishin.solvers.pushover.equilibrium import State, System, assemble, balance
from taishin.solvers.pushover.laws import Floats, Law, bending, join, springs, stack
from taishin.solvers.pushover.sections import FACES, Section, section_key


@dataclass(frozen=True, slots=True)
class End:
    """One end of an element."""

    member: Member
    element: int
    far: int  # 0 or 1
    position: float
    sections: tuple[Section, Section]  # under a negative and a positive moment
    yields: bool  # not inside a joint


@dataclass(frozen=True, slots=True)
class Members:
    """The first components: one for each of `bending`, then one for each flexible element."""

    ends: list[End]
    bending: list[End]
    strain: sparse.csr_array
    weights: Floats
    law: Law


@dataclass(frozen=True, slots=True)
class Loading:
    """The earthquake in one direction. Loads are `held + factor * pattern`."""

    system: System
    rest: State
    held: Floats
    pattern: Floats
    offsets: Floats
    ground: Floats  # displacement behind each component at a factor of 1
    stage: Stage
    held_actions: Floats  # (e, 2, 3), as in Stage
    settled: Floats  # force of each spring that `held_actions` already counts


def build_members(mesh: Mesh, sections: Mapping[str, Section], *, strong: bool) -> Members:
    frame = mesh.frame
    ends = []
    for member in mesh.members:
        at = member.at.tolist()
        for i, element in enumerate(member.elements.tolist()):
            clear = member.faces[0] < (at[i] + at[i + 1]) / 2 < member.faces[1]
            for far in (0, 1):
                outer, inner = (sections[section_key(member, at[i + far], face)] for face in FACES)
                ends.append(End(member, element, far, at[i + far], (outer, inner), clear))
    bent = [end for end in ends if not frame.rigid[end.element]]
    elements, far_ends, inner_signs = np.array([(end.element, end.far, end.member.inner) for end in bent]).T
    flexible, halves = elements[::2], frame.lengths[elements] / 2
    curving = (
        frame.compatibility[elements, 1 + far_ends] * (inner_signs * (2 * far_ends - 1) / halves)[:, None]
    )
    rows = np.concatenate([curving, frame.compatibility[flexible, 0]])
    law_of = cache(bending)
    laws = [
        law_of(*(s.strong if strong else s.skeleton for s in end.sections))
        if end.yields
        else _elastic(frame.ei[end.element])
        for end in bent
    ]
    axial = frame.ea[flexible] / frame.lengths[flexible]
    return Members(
        ends,
        bent,
        _reduced(mesh, rows, np.concatenate([elements, flexible])),
        np.concatenate([halves, np.ones(len(flexible))]),
        join(stack(laws), springs(axial, axial)),
    )


def _elastic(rigidity: float) -> Law:
    law = springs(np.array([rigidity]), np.array([rigidity]))
    return Law(law.knots[0], law.forces[0], law.slopes[0])


def _reduced(mesh: Mesh, rows: Floats, elements: Indices) -> sparse.csr_array:
    places = np.repeat(np.arange(len(rows)), 6), mesh.frame.freedoms[elements].ravel()
    full = sparse.csr_array((rows.ravel(), places), shape=(len(rows), 3 * len(mesh.frame.nodes)))
    return sparse.csr_array(full @ mesh.frame.reduction)


def _on_springs(mesh: Mesh, members: Members, ground: Springs) -> System:
    coupling = ground.matrix(3 * len(mesh.frame.nodes)) @ mesh.frame.reduction
    return assemble(
        sparse.csr_array(sparse.vstack([members.strain, coupling])),
        np.concatenate([members.weights, np.ones(len(ground.stiffness))]),
        join(members.law, springs(ground.stiffness * ground.pulls, ground.stiffness)),
    )


def at_rest(model: BoxModel, members: Members) -> State:
    stage, transform = model.static_stage(), model.mesh.frame.reduction
    system = _on_springs(model.mesh, members, stage.springs)
    return balance(system, np.zeros(transform.shape[1]), transform.T @ stage.loads.ravel())


def seismic_loading(model: BoxModel, members: Members, rest: State, sign: int) -> Loading:
    """Buoyancy from liquefaction does not grow with the shaking, so it is held with the static loads."""
    transform, count = model.mesh.frame.reduction, len(members.weights)
    resting = Solution((transform @ rest.displacements).reshape(-1, 3), rest.forces[count:], 0.0)
    stage = replace(model, given=replace(model.given, seismic_uplift=0.0)).seismic_stage(sign, resting)
    whole = model.seismic_stage(sign, resting) if model.given.seismic_uplift else stage
    ground, none = stage.springs, np.zeros(count)
    system = _on_springs(model.mesh, members, ground)
    squeezed = np.divide(
        ground.preload, ground.stiffness, out=np.zeros_like(ground.preload), where=ground.stiffness > 0
    )
    offsets = np.concatenate([none, (system.strain @ rest.displacements)[count:] - squeezed])
    forces = system.law.respond(system.strain @ rest.displacements - offsets)[0]
    held = system.transposed @ (system.weights * forces) + transform.T @ (whole.loads - stage.loads).ravel()
    settled = forces[count:].copy()
    settled[: len(resting.spring_forces)] = 0  # the foundation's reactions are no part of the static loads
    return Loading(
        system,
        balance(system, rest.displacements, held, offsets=offsets),
        held,
        transform.T @ stage.loads.ravel(),
        offsets,
        np.concatenate([none, ground.ground]),
        stage,
        model.static_stage().actions + whole.actions - stage.actions,
        settled,
    )
