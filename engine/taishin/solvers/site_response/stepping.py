"""The compiled inner loop of the nonlinear analysis. Importing this module imports Numba."""

import numpy as np
from numpy.typing import NDArray

from taishin.solvers.compilation import compiled
from taishin.solvers.site_response.curves import Floats


@compiled
def _ramberg_osgood(strain: float, exponent: float, guess: float) -> float:
    """The root of s (1 + (2s)^b) = strain, for stress and strain in units of the reference strain."""
    stress = min(guess, strain) if guess > 0 else min(strain, 1.0)
    for _ in range(200):
        power = (2 * stress) ** exponent
        step = (stress * (1 + power) - strain) / (1 + (1 + exponent) * power)
        stress -= step
        if abs(step) <= 1e-5 * stress:  # the error left is about the square of this
            break
    return stress


@compiled
def advance(
    ground: Floats,
    first: int,
    last: int,
    substeps: int,
    dt: float,
    soil: Floats,
    system: Floats,
    weights: Floats,
    bedrock: int,
    motion: Floats,
    memory: Floats,
    reversals: Floats,
    counts: NDArray[np.int64],
    peaks: Floats,
    instant: Floats,
    largest: Floats,
    histories: Floats,
) -> None:
    """Central differences from sample `first` up to `last`. `nonlinear.py` describes the arrays."""
    thickness, modulus, reference, exponent, viscosity, half_mass = soil
    mass, drag, lower, pivot = system
    displacement, velocity = motion
    strain, stress, direction, peak_strain = memory
    size, room = len(thickness), reversals.shape[1]
    change, total = np.zeros(size + 1), np.zeros(size)
    per_thickness, per_reference = 1 / thickness, 1 / reference
    for step in range(first * substeps, min(last * substeps, (len(ground) - 1) * substeps + 1)):
        sample, part = divmod(step, substeps)
        shaking = ground[sample]
        if part:
            shaking += (ground[sample + 1] - shaking) * part / substeps

        above = carried = 0.0
        for i in range(size):
            now = (displacement[i] - displacement[i + 1]) * per_thickness[i]
            count = counts[i]
            if (now - strain[i]) * direction[i] < 0:
                if count == room:  # forget the innermost loop
                    count -= 2
                reversals[i, count, 0], reversals[i, count, 1] = strain[i], stress[i]
                count += 1
                direction[i] = -direction[i]
            elif direction[i] == 0:
                direction[i] = np.sign(now)
            # Masing's rules: a closed loop resumes the branch that it left, and in the end the backbone.
            while count:
                closing = reversals[i, count - 2, 0] if count > 1 else -reversals[i, 0, 0]
                if (now - closing) * direction[i] < 0:
                    break
                count = max(count - 2, 0)
            origin, offset, scale = 0.0, 0.0, 1.0
            if count:
                origin, offset, scale = reversals[i, count - 1, 0], reversals[i, count - 1, 1], 0.5
            reach = abs(now - origin) * scale * per_reference[i]
            if exponent[i] == 0:
                stress[i] = offset + modulus[i] * (now - origin) / (1 + reach)
            else:
                unit = modulus[i] * reference[i] / scale
                found = _ramberg_osgood(reach, exponent[i], abs(stress[i] - offset) / unit)
                stress[i] = offset + direction[i] * unit * found
            strain[i], counts[i] = now, count
            peak_strain[i] = max(peak_strain[i], abs(now))
            total[i] = stress[i] + viscosity[i] * (velocity[i] - velocity[i + 1])
            carried = above - total[i] - mass[i] * shaking - drag[i] * velocity[i] - lower[i] * carried
            change[i], above = carried, total[i]

        carried = above - mass[size] * shaking - drag[size] * velocity[size] - lower[size] * carried
        change[size] = carried = carried * pivot[size]
        for i in range(size - 1, -1, -1):
            change[i] = carried = change[i] * pivot[i] - lower[i + 1] * carried

        drift = 0.0
        for i in range(size + 1):
            drift += weights[0, i] * displacement[i]
        is_largest = abs(drift) > abs(largest[0])
        if is_largest:
            largest[0], largest[1] = drift, step * dt
        base, shear = displacement[bedrock], 0.0
        for i in range(size + 1):
            absolute = change[i] + shaking
            if i:  # the stress at a node carries the inertia of all the soil above it
                shear -= half_mass[i - 1] * (change[i - 1] + shaking + absolute)
            relative = displacement[i] - base
            peaks[0, i] = max(peaks[0, i], abs(relative))
            peaks[1, i] = max(peaks[1, i], abs(shear))
            peaks[2, i] = max(peaks[2, i], abs(absolute))
            if is_largest:
                instant[0, i], instant[1, i], instant[2, i] = relative, shear, absolute
            velocity[i] += dt * change[i]
            displacement[i] += dt * velocity[i]
        if not part:
            histories[0, sample], histories[1, sample] = change[0] + shaking, shaking
            for i in range(size + 1):
                histories[1, sample] += weights[1, i] * change[i]
