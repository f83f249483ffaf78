motion_kh:
  title: {en: Seismic coefficient of the structure, ja: 構造物の水平震度}
  clause: '5.2'
  for: motion
  detail: true
  cases:
    - {when: motion.key == 'level1', formula: kh_level1}
    - {when: motion.key == 'level2_1', formula: kh_level2_1}
    - otherwise: kh_level2_2
  examples:
    - {given: {kh_level1: 0.25, kh_level2_1: 0.4, kh_level2_2: 0.79}, expect: [0.25, 0.4, 0.79]}

motion_ground_kh:
  title: {en: Seismic coefficient at the ground surface, ja: 地盤面における水平震度}
  clause: 5.2, 5.4
  symbol: k_hg
  for: motion
  detail: true
  cases:
    - {when: motion.key == 'level1', formula: ground_kh_level1}
    - {when: motion.key == 'level2_1', formula: ground_kh_level2_1}
    - otherwise: ground_kh_level2_2
  examples:
    - {given: {site.zone: strong, ground_class: II}, expect: [0.2, 0.35, 0.7]}

structure_inertia:
  title: {en: Inertia force of the structure, ja: 構造物の慣性力}
  clause: '5.2'
  for: motion
  unit: kN
  force: required
  applies: Given(river.weight)
  formula: motion_kh * river.weight
  examples:
    - {given: {river.weight: 2000, motion_kh: [0.25, 0.4, 0.79]}, expect: [500, 800, 1580]}

soil_inertia:
  title: {en: Inertia force of soil that moves with it, ja: 土塊の慣性力}
  clause: 5.1, 5.2
  for: motion
  unit: kN
  force: required
  applies: Given(river.soil_weight)
  formula: motion_ground_kh * river.soil_weight
  examples:
    - {given: {river.soil_weight: 1000, site.zone: strong, ground_class: II}, expect: [200, 350, 700]}

has_water_pressure:
  title: {en: Water against the structure is described, ja: 地震時動水圧の条件の入力の有無}
  clause: '5.5'
  detail: true
  formula: Given(river.water_pressure.depth) or Given(river.water_pressure.response_kh2_1) or Given(river.water_pressure.response_kh2_2)
  examples:
    - {given: {river.water_pressure.depth: 4}, expect: true}
    - {expect: false}

response_kh:
  title: {en: Coefficient of the structure's response, ja: 構造物の応答に相当する水平震度}
  clause: '5.5'
  symbol: k_hs
  for: motion
  applies: has_water_pressure
  cases:
    - {when: motion.key == 'level2_1' and (Given(river.water_pressure.response_kh2_1) or cs < 1), formula: river.water_pressure.response_kh2_1}
    - {when: motion.key == 'level2_2' and (Given(river.water_pressure.response_kh2_2) or cs < 1), formula: river.water_pressure.response_kh2_2}
    - otherwise: motion_kh
  reading:
    en: >-
      An elastic structure responds at its seismic coefficient, which is taken to hold at Level 1 and where Cs is 1.
      The response of one that yields depends on its strength, so the project must state it.
    ja: 弾性域に留まる構造物（レベル1、および Cs が1の場合）は水平震度をそのまま用いる。塑性化する構造物の応答は耐力で決まるため、入力を求める。
  examples:
    - {given: {has_water_pressure: true, cs: 1, motion_kh: [0.25, 0.85, 1.75]}, expect: [0.25, 0.85, 1.75]}
    - {given: {has_water_pressure: true, cs: 0.99, motion_kh: [0.25, 0.84, 1.73]}, expect: [0.25, null, null], status: needs_input}
    - given: {river.water_pressure.response_kh2_1: 0.6, river.water_pressure.response_kh2_2: 0.9, motion_kh: [0.25, 0.4, 0.79]}
      expect: [0.25, 0.6, 0.9]

hydrodynamic_pressure_at_bed:
  title: {en: Hydrodynamic pressure at the bed, ja: 水底の地震時動水圧}
  clause: '5.5'
  symbol: p_d
  for: motion
  unit: kN/m^2
  force: required
  applies: has_water_pressure
  use: westergaard
  with: {kh: response_kh, unit_weight: water_unit_weight, full_depth: river.water_pressure.depth, depth: river.water_pressure.depth}
  examples:
    - {given: {river.water_pressure.depth: 4, response_kh: [0.2, 0.5, 1]}, expect: [6.86, 17.15, 34.3]}

hydrodynamic_thrust:
  title: {en: Hydrodynamic force on one face, ja: 地震時動水圧の合力（片面）}
  clause: '5.5'
  symbol: P_d
  for: motion
  unit: kN/m
  formula: 2 / 3 * hydrodynamic_pressure_at_bed * river.water_pressure.depth
  applies: has_water_pressure
  reading:
    en: The integral of the pressure over the depth. It acts with the inertia force, 0.4 H above the bed, on each face that has water.
    ja: 動水圧を水深方向に積分した値である。水に接する面ごとに、水底から 0.4H の高さで慣性力と同じ向きに作用する。
  examples:
    - {given: {river.water_pressure.depth: 3, response_kh: [0.2, 0.5, 1]}, expect: [10.29, 25.725, 51.45]}
