# For the seismic coefficient method. The frame does not take this load.

resultant_angle:
  title: {en: Angle of the resultant seismic coefficient, ja: 地震合成角}
  clause: 3.2.3(1), eq. 3.2.4
  symbol: theta_0
  unit: deg
  detail: true
  formula: deg(atan(buried.earth_pressure.kh / (1 - buried.earth_pressure.kv)))
  examples:
    - {given: {buried.earth_pressure.kh: 0.5, buried.earth_pressure.kv: 0.5}, expect: 45}

normal_pressure_coefficient:
  title: {en: Mononobe-Okabe coefficient of the normal component, ja: 物部・岡部式の係数（壁面直角成分）}
  clause: 3.2.3(1), eq. 3.2.3
  parameters: [alpha, beta, phi, delta, theta]
  cases:
    - when: phi - beta - theta < 0 or alpha - theta - delta <= 0
      out_of_range:
        en: No wedge is in equilibrium, because the seismic angle is too large for this slope or wall
        ja: 地震合成角が裏込め面または壁面の傾きに対して大きすぎ、つり合う土くさびがありません
    - otherwise: >-
        sin(rad(alpha - theta + phi))**2 * cos(rad(delta)) / (cos(rad(theta)) * sin(rad(alpha)) * sin(rad(alpha - theta - delta))
        * (1 + sqrt(sin(rad(phi + delta)) * sin(rad(phi - beta - theta)) / (sin(rad(alpha - theta - delta)) * sin(rad(alpha + beta)))))**2)
  examples:
    - {given: {alpha: 90, beta: 0, phi: 30, delta: 0, theta: 0}, expect: 1/3}
    - {given: {alpha: 90, beta: 0, phi: 30, delta: 0, theta: 30}, expect: 4/3}
    - {given: {alpha: 90, beta: 0, phi: 30, delta: 0, theta: 30.01}, status: out_of_range}
    - {given: {alpha: 60, beta: 0, phi: 40, delta: 30, theta: 30}, status: out_of_range}

seismic_pressure_coefficient:
  title: {en: Coefficient of seismic active pressure, ja: 地震時主働土圧係数（壁面直角成分）}
  clause: 3.2.3(1), eq. 3.2.3
  symbol: K_AE
  detail: true
  use: normal_pressure_coefficient
  with:
    alpha: buried.earth_pressure.back_angle
    beta: buried.earth_pressure.slope
    phi: buried.earth_pressure.friction_angle
    delta: buried.earth_pressure.wall_friction
    theta: resultant_angle

seismic_thrust:
  title: {en: Seismic active thrust, ja: 地震時主働土圧の合力}
  clause: 3.2.3(1), eqs. 3.2.1, 3.2.2
  symbol: P_AE
  unit: kN/m
  force: required
  applies: Given(buried.earth_pressure)
  formula: >-
    (1 - buried.earth_pressure.kv) / 2 * buried.earth_pressure.height**2 * seismic_pressure_coefficient
    * (buried.earth_pressure.unit_weight + 2 * buried.earth_pressure.surcharge / buried.earth_pressure.height
    * sin(rad(buried.earth_pressure.back_angle)) / sin(rad(buried.earth_pressure.back_angle + buried.earth_pressure.slope)))
    / (sin(rad(buried.earth_pressure.back_angle)) * cos(rad(buried.earth_pressure.wall_friction)))
  reading:
    en: Eq. 3.2.1 prints sin α sin δ as its denominator, which is infinite for a smooth wall. It is read as sin α cos δ, which gives Coulomb's thrust.
    ja: 式3.2.1の分母 sin α sin δ では、壁面摩擦角0で発散する。Coulomb の土圧に一致する sin α cos δ と読む。
  examples:   # the usual K of 0.452, times 0.9 × (18 × 25 / 2 + 10 × 5)
    - given:
        buried.earth_pressure: true
        buried.earth_pressure.height: 5
        buried.earth_pressure.unit_weight: 18
        buried.earth_pressure.surcharge: 10
        buried.earth_pressure.back_angle: 90
        buried.earth_pressure.slope: 0
        buried.earth_pressure.friction_angle: 30
        buried.earth_pressure.wall_friction: 15
        buried.earth_pressure.kh: 0.18
        buried.earth_pressure.kv: 0.1
      expect: 111.87
      tolerance: 5e-4
