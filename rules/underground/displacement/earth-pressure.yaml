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

standing_angle:
  title: {en: Seismic angle at which the backfill stands, ja: 裏込め土が安定する範囲の地震合成角}
  clause: 3.2.3(1), eq. 3.2.3
  symbol: theta_0
  unit: deg
  detail: true
  cases:
    - {when: resultant_angle <= buried.earth_pressure.friction_angle - buried.earth_pressure.slope, formula: resultant_angle}
    - out_of_range:
        en: No wedge is in equilibrium, because the seismic angle is too large for this slope
        ja: 地震合成角が裏込め面の傾きに対して大きすぎ、つり合う土くさびがありません
  examples:
    - {given: {resultant_angle: 20, buried.earth_pressure.friction_angle: 30, buried.earth_pressure.slope: 10}, expect: 20}
    - {given: {resultant_angle: 20.01, buried.earth_pressure.friction_angle: 30, buried.earth_pressure.slope: 10}, status: out_of_range}

mononobe_okabe_active: {clause: '3.2.3(1), eq. 3.2.3'}

seismic_pressure_coefficient:
  title: {en: Coefficient of seismic active pressure, ja: 地震時主働土圧係数}
  clause: 3.2.3(1), eqs. 3.2.1, 3.2.3
  symbol: K
  detail: true
  use: mononobe_okabe_active
  with:
    alpha: 90 - buried.earth_pressure.back_angle
    beta: buried.earth_pressure.slope
    phi: buried.earth_pressure.friction_angle
    delta: buried.earth_pressure.wall_friction
    theta: standing_angle
  reading:
    en: Eq. 3.2.1 divides KAE by sin α sin δ, which is infinite for a smooth wall. The divisor is read as sin α cos δ. The quotient is the usual Mononobe-Okabe coefficient, with the back at 90° − α from the vertical.
    ja: 式3.2.1の分母 sin α sin δ では、壁面摩擦角0で発散するため、sin α cos δ と読む。KAE をこれで除した値は、鉛直面からの角を 90° − α とした通常の物部・岡部の係数である。
  examples:   # by eq. 3.2.3 as printed, over sin α cos δ
    - given: {buried.earth_pressure.back_angle: 80, buried.earth_pressure.slope: 8, buried.earth_pressure.friction_angle: 35,
        buried.earth_pressure.wall_friction: 12, resultant_angle: 14}
      expect: 0.60109205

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
