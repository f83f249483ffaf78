# Expected values with more than two figures come from the balance of forces on trial wedges.

mononobe_okabe_active:
  clause: 4.3.3(2), eq. 4.3.5, eq. 4.3.9
  reading:
    en: The square root over the fraction in braces is missing in print, and is restored. Without it φ = 30° at rest gives 0.48, not 1/3.
    ja: 中括弧内の分数に根号が抜けているため補う。根号がないと φ = 30° の常時の値が 1/3 ではなく 0.48 になる。

mononobe_okabe_passive:
  title: {en: Mononobe-Okabe passive coefficient, ja: 物部・岡部の受働土圧係数}
  clause: 4.3.3(2), eq. 4.3.16, eq. 4.3.19
  parameters: [phi, delta, alpha, beta, theta]
  cases:
    - when: phi + beta - theta < 0
      out_of_range:
        en: The formula does not apply when φ + β − θ is negative. If only active pressure is wanted, set wall.side to active
        ja: φ + β − θ が負のため、式を適用できません。主働土圧だけが必要なら wall.side を active とします
    - when: Max(phi + delta + beta - alpha, phi + alpha - theta, Abs(alpha - delta - theta), Abs(alpha - beta)) >= 90
      out_of_range:
        en: These angles leave the formula no plane passive wedge. If only active pressure is wanted, set wall.side to active
        ja: この角度の組合せでは、式が想定する直線すべりの受働くさびができません。主働土圧だけが必要なら wall.side を active とします
    - otherwise: >-
        cos(rad(phi + alpha - theta))**2 / (cos(rad(theta)) * cos(rad(alpha))**2 * cos(rad(alpha - delta - theta))
        * (1 - sqrt(sin(rad(phi + delta)) * sin(rad(Max(0, phi + beta - theta)))
        / (cos(rad(alpha - delta - theta)) * cos(rad(alpha - beta)))))**2)
  reading:
    en: The missing square root is restored. Equation 4.3.16 prints cos²(φ − α − θ), but the trial wedge and equation 4.3.19 have cos²(φ + α − θ). Equations 4.3.14 to 4.3.19 are passive, though their legends say active.
    ja: 抜けている根号を補う。式(4.3.16)の分子 cos²(φ−α−θ) は、式(4.3.19)と試行くさび法に合う cos²(φ+α−θ) の誤植とする。式(4.3.14)～(4.3.19)の記号説明の「主働」は「受働」と読む。
  examples:
    - {given: {phi: 30, delta: 0, alpha: 0, beta: 0, theta: 0}, expect: 3}
    - {given: {phi: 35, delta: 12, alpha: 10, beta: 8, theta: 14}, expect: 5.2728848}
    - {given: {phi: 30, delta: 0, alpha: 0, beta: -30, theta: 0}, expect: 0.75}
    - {given: {phi: 30, delta: 0, alpha: 0, beta: -20, theta: 10.01}, status: out_of_range}
    - {given: {phi: 40, delta: 25, alpha: 0, beta: 25, theta: 0}, status: out_of_range}
    - {given: {phi: 40, delta: 25, alpha: 0, beta: 24, theta: 0}, expect: 9852.753, tolerance: 0.0001}

seismic_angle:
  title: {en: Seismic angle, ja: 地震合成角}
  clause: 4.3.3(2), eq. 4.3.6, table 4.3.5
  symbol: theta
  unit: deg
  applies: wall_by_coefficient
  formula: deg(atan(wall.kh / (1 - wall_kv)))
  reading:
    en: θ is calculated. Table 4.3.5 is the same formula, rounded to about ten minutes of arc.
    ja: θ は式で求める。表-4.3.5 は同じ式を約10分単位に丸めたものである。
  examples:
    - {given: {wall: true, wall.kh: 0.2}, expect: 11.333, tolerance: 0.005}
    - {given: {wall: true, wall.kh: 0.4, wall.kv: 0.2}, expect: 26.5, tolerance: 0.005}

active_coefficient:
  title: {en: Active earth pressure coefficient, ja: 地震時主働土圧係数}
  clause: 4.3.3(2), eq. 4.3.5
  symbol: K_EA
  force: required
  applies: wall_by_coefficient and wall_active
  use: mononobe_okabe_active
  with: {phi: wall_phi, delta: wall_delta, alpha: wall.back_angle, beta: wall.slope, theta: seismic_angle}
  examples:
    - {given: {wall: true, wall.friction_angle: 30, wall.wall_friction: 15, wall.back_angle: 0, wall.slope: 0, wall.kh: 0.2}, expect: 0.45203, tolerance: 0.00002}

passive_coefficient:
  title: {en: Passive earth pressure coefficient, ja: 地震時受働土圧係数}
  clause: 4.3.3(2), eq. 4.3.16
  symbol: K_EP
  force: required
  applies: wall_by_coefficient and wall_passive
  use: mononobe_okabe_passive
  with: {phi: wall_phi, delta: passive_delta, alpha: wall.back_angle, beta: wall.slope, theta: seismic_angle}
  examples:
    - {given: {wall: true, wall.friction_angle: 30, wall.wall_friction: 10, wall.back_angle: 10, wall.slope: 0, wall.kh: 0.2}, expect: 2.8493, tolerance: 0.00002}

submerged_coefficient: {clause: '4.3.3(2), eq. 4.3.10', provenance: printed, source: null}

saturated_kh:
  title: {en: Apparent seismic coefficient under water, ja: 水中の見かけの水平震度}
  clause: 4.3.3(2), eq. 4.3.10
  symbol: K_h'
  detail: true
  use: submerged_coefficient
  with: {kh: wall.kh, effective: wall_gamma_submerged, pore: wall_gamma_saturated - wall_gamma_submerged}
  examples:
    - {given: {wall.kh: 0.2, wall_gamma_saturated: 20, wall_gamma_submerged: 8}, expect: 0.5}

saturated_seismic_angle:
  title: {en: Seismic angle of saturated soil, ja: 飽和土の地震合成角}
  clause: 4.3.3(2), eq. 4.3.10
  symbol: theta'
  unit: deg
  applies: wall_by_coefficient and Given(wall.saturated) and wall.saturated
  formula: deg(atan(saturated_kh / (1 - wall_kv)))
  reading:
    en: The equation is printed for θ, and defines θ′. Its γt is the saturated unit weight, since the pore water moves with the soil.
    ja: 式の左辺の θ は θ′ の誤植とする。間隙水は土とともに動くため、γt には飽和単位体積重量を用いる。
  examples:
    - {given: {wall: true, wall.saturated: true, saturated_kh: 0.8, wall.kv: 0.2}, expect: 45}

saturated_active_coefficient:
  title: {en: Active coefficient of saturated soil, ja: 飽和土の地震時主働土圧係数}
  clause: 4.3.3(2), eq. 4.3.9
  symbol: K_EA'
  force: required
  applies: Applies(saturated_seismic_angle) and wall_active
  use: mononobe_okabe_active
  with: {phi: wall_phi, delta: wall_delta, alpha: wall.back_angle, beta: wall.slope, theta: saturated_seismic_angle}
  examples:
    - given: {wall: true, wall.saturated: true, wall.soil_class: fines_under_5, wall.wall_friction: 15, wall.back_angle: 0, wall.slope: 0, wall.kh: 0.1}
      expect: 0.45203
      tolerance: 0.00002

saturated_passive_coefficient:
  title: {en: Passive coefficient of saturated soil, ja: 飽和土の地震時受働土圧係数}
  clause: 4.3.3(2), eq. 4.3.19
  symbol: K_EP'
  force: required
  applies: Applies(saturated_seismic_angle) and wall_passive
  use: mononobe_okabe_passive
  with: {phi: wall_phi, delta: passive_delta, alpha: wall.back_angle, beta: wall.slope, theta: saturated_seismic_angle}
  examples:
    - given: {wall: true, wall.saturated: true, wall.soil_class: fines_under_5, wall.wall_friction: 10, wall.back_angle: 10, wall.slope: 0, wall.kh: 0.1}
      expect: 2.8493
      tolerance: 0.00002
