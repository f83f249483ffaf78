wall_by_formula:
  title: {en: Pressures follow from the Mononobe-Okabe coefficients, ja: 物部・岡部の土圧係数から土圧を算定する}
  clause: 4.3.3(2)
  detail: true
  formula: wall_by_coefficient and wall_loaded and not wall_by_wedge
  examples:
    - {given: {wall: true, wall.height: 4, wall.type: channel}, expect: true}
    - {given: {wall: true, wall.height: 4, wall.type: gravity}, expect: false}

wall_submerged:
  title: {en: The formulas for saturated soil are used, ja: 飽和土の式による}
  clause: 4.3.3(2)
  detail: true
  cases:
    - when: wall_cohesive and wall.saturated
      out_of_range:
        en: The section has no formula for saturated soil with cohesion. Leave wall.cohesion out
        ja: 飽和土で粘着力を考慮する式は示されていません。wall.cohesion を省いてください
    - when: wall_cohesive and wall_kv != 0
      out_of_range:
        en: The formulas with cohesion have no term for vertical motion. Leave out wall.kv or wall.cohesion
        ja: 粘着力を考慮する式には鉛直震度の項がありません。wall.kv か wall.cohesion を省いてください
    - otherwise: wall.saturated
  examples:
    - {given: {wall.cohesion: 5, wall.saturated: true}, status: out_of_range}
    - {given: {wall.cohesion: 5, wall.saturated: false, wall.kv: 0.1}, status: out_of_range}
    - {given: {wall.cohesion: 5, wall.saturated: false}, expect: false}

wall_surcharge:
  title: {en: Surcharge term, ja: 載荷重の項}
  clause: 4.3.3(2), eq. 4.3.3, eq. 4.3.23
  unit: kN/m^2
  detail: true
  formula: wall.surcharge * cos(rad(wall.back_angle)) / cos(rad(wall.back_angle - wall.slope))
  examples:
    - {given: {wall.surcharge: 10, wall.back_angle: 60, wall.slope: 60}, expect: 5}

standing_height:
  title: {en: Height to which the cohesive soil stands, ja: 粘性土の自立高さ}
  clause: 4.3.3(2), eq. 4.3.13
  symbol: z_0
  unit: m
  applies: wall_by_formula and wall_cohesive and wall_active
  formula: 2 * wall.cohesion / wall_gamma * tan(rad(45 + wall_phi / 2))
  reading:
    en: Above z0 the soil term is 0. As printed, it would pull on the wall and its square would count as thrust.
    ja: 自立高さより浅い範囲では土の項を0とする。式のままでは土圧強度が負となり、その2乗が土圧に算入される。
  examples:
    - {given: {wall: true, wall.cohesion: 9, wall_gamma: 18, wall_phi: 30}, expect: 1.7320508}

passive_standing_height:
  title: {en: Height equivalent to cohesion in passive pressure, ja: 受働土圧における粘性土の自立高さ}
  clause: 4.3.3(2), eq. 4.3.22
  symbol: z_0'
  unit: m
  applies: wall_by_formula and wall_cohesive and wall_passive
  formula: 2 * wall.cohesion / wall_gamma * tan(rad(45 - wall_phi / 2))
  examples:
    - {given: {wall: true, wall.cohesion: 9, wall_gamma: 18, wall_phi: 30}, expect: 0.5773503}

active_pressure:
  title: {en: Active pressure at the foot, ja: 壁下端の地震時主働土圧強度}
  clause: 4.3.3(2), eq. 4.3.3, eq. 4.3.7, eq. 4.3.11
  symbol: p_ea
  unit: kN/m^2
  force: required
  applies: wall_by_formula and wall_active
  cases:
    - when: wall_submerged
      formula: (1 - wall_kv) * (wall_gamma_submerged * wall.height + wall_surcharge) * saturated_active_coefficient
      note: &water {en: Water pressure acts as well, ja: このほかに水圧を考慮する}
    - when: wall_cohesive
      formula: (wall_gamma * Max(0, wall.height - standing_height) + wall_surcharge) * active_coefficient
    - otherwise: (1 - wall_kv) * (wall_gamma * wall.height + wall_surcharge) * active_coefficient
  examples:
    - given: &wet {wall: true, wall.height: 4, wall.saturated: true, wall.kv: 0.1, wall_gamma_submerged: 10, wall_surcharge: 10,
        saturated_active_coefficient: 0.6, saturated_passive_coefficient: 2}
      expect: 27
    - given: &clay {wall: true, wall.height: 4, wall.saturated: false, wall.cohesion: 9, wall_gamma: 18, wall_surcharge: 10,
        standing_height: 1, passive_standing_height: 0.5, active_coefficient: 0.5, passive_coefficient: 3}
      expect: 32
    - given: &standing {wall: true, wall.height: 1, wall.saturated: false, wall.cohesion: 9, wall_gamma: 18, wall_surcharge: 10,
        standing_height: 2, active_coefficient: 0.5}
      expect: 5
    - given: &dry {wall: true, wall.height: 4, wall.saturated: false, wall.kv: 0.1, wall_gamma: 20, wall_surcharge: 10,
        active_coefficient: 0.5, passive_coefficient: 3}
      expect: 40.5

active_thrust:
  title: {en: Active thrust, ja: 地震時主働土圧}
  clause: 4.3.3(2), eq. 4.3.4, eq. 4.3.8, eq. 4.3.12
  symbol: P_EA
  unit: kN/m
  force: required
  applies: wall_by_formula and wall_active
  cases:
    - when: wall_submerged
      formula: (1 - wall_kv) * (wall_gamma_submerged * wall.height / 2 + wall_surcharge) * wall.height * saturated_active_coefficient
      note: *water
    - when: wall_cohesive
      formula: (wall_gamma * Max(0, wall.height - standing_height)**2 / 2 + wall_surcharge * wall.height) * active_coefficient
    - otherwise: (1 - wall_kv) * (wall_gamma * wall.height / 2 + wall_surcharge) * wall.height * active_coefficient
  examples:
    - {given: *wet, expect: 64.8}
    - {given: *clay, expect: 60.5}
    - {given: *standing, expect: 5}
    - {given: *dry, expect: 90}

passive_pressure:
  title: {en: Passive pressure at the foot, ja: 壁下端の地震時受働土圧強度}
  clause: 4.3.3(2), eq. 4.3.14, eq. 4.3.17, eq. 4.3.20
  symbol: p_ep
  unit: kN/m^2
  force: required
  applies: wall_by_formula and wall_passive
  cases:
    - when: wall_submerged
      formula: (1 - wall_kv) * (wall_gamma_submerged * wall.height + wall_surcharge) * saturated_passive_coefficient
    - when: wall_cohesive
      formula: (wall_gamma * (wall.height + passive_standing_height) + wall_surcharge) * passive_coefficient
    - otherwise: (1 - wall_kv) * (wall_gamma * wall.height + wall_surcharge) * passive_coefficient
  examples:
    - {given: *wet, expect: 90}
    - {given: *clay, expect: 273}
    - {given: *dry, expect: 243}

passive_thrust:
  title: {en: Passive thrust, ja: 地震時受働土圧}
  clause: 4.3.3(2), eq. 4.3.15, eq. 4.3.18, eq. 4.3.21
  symbol: P_EP
  unit: kN/m
  force: required
  applies: wall_by_formula and wall_passive
  cases:
    - when: wall_submerged
      formula: (1 - wall_kv) * (wall_gamma_submerged * wall.height / 2 + wall_surcharge) * wall.height * saturated_passive_coefficient
    - when: wall_cohesive
      formula: (wall_gamma * (wall.height + 2 * passive_standing_height) / 2 + wall_surcharge) * wall.height * passive_coefficient
    - otherwise: (1 - wall_kv) * (wall_gamma * wall.height / 2 + wall_surcharge) * wall.height * passive_coefficient
  examples:
    - {given: *wet, expect: 216}
    - {given: *clay, expect: 660}
    - {given: *dry, expect: 540}
