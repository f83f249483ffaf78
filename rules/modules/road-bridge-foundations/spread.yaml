sliding_factor:
  title: {en: Safety factor required against sliding, ja: 滑動に対する所要安全率}
  clause: spread foundations
  symbol: n_s
  detail: true
  cases:
    - {when: foundation_code_year == 2012, value: 1.2}
  provenance: unverified
  source: &one
    en: 道路橋示方書 IV (2012), recalled; one secondary source gives the same for 道路土工 擁壁工指針 (2012)
    ja: 道路橋示方書 IV (2012)。記憶による値で、原文とは未照合。道路土工 擁壁工指針 (2012) について同じ値を示す二次資料が1件ある
  examples:
    - {given: {foundation_code_year: 2012}, expect: 1.2}

eccentricity_limit:
  title: {en: Greatest eccentricity over the width of the base, ja: 偏心量の限界値と底面幅の比}
  clause: spread foundations
  detail: true
  cases:
    - {when: foundation_code_year == 2012, formula: 1 / 3}
  provenance: unverified
  source: *one
  examples:
    - {given: {foundation_code_year: 2012}, expect: 1/3}

bearing_factor:
  title: {en: Safety factor required on bearing, ja: 鉛直支持力に対する所要安全率}
  clause: spread foundations
  symbol: n_b
  detail: true
  cases:
    - {when: foundation_code_year == 2012, value: 2}
  provenance: unverified
  source: &recalled
    en: 道路橋示方書 IV (2012), recalled
    ja: 道路橋示方書 IV (2012)。記憶による値で、原文とは未照合
  examples:
    - {given: {foundation_code_year: 2012}, expect: 2}

usual_base_friction:
  title: {en: Friction coefficient estimated from the bed, ja: 底面の条件から推定した摩擦係数}
  clause: spread foundations
  detail: true
  cases:
    - {when: foundation.bed == 'soil_bed', formula: tan(rad(2 / 3 * foundation.friction_angle))}
    - {when: foundation.bed == 'crushed_stone', formula: 'Min(0.6, tan(rad(foundation.friction_angle)))'}
    - value: 0.6
  provenance: unverified
  source: *recalled
  examples:
    - {given: {foundation.bed: soil_bed, foundation.friction_angle: 45}, expect: 0.5773503}
    - {given: {foundation.bed: crushed_stone, foundation.friction_angle: 30}, expect: 0.5773503}
    - {given: {foundation.bed: crushed_stone, foundation.friction_angle: 35}, expect: 0.6}
    - {given: {foundation.bed: rock_bed}, expect: 0.6}

base_friction:
  title: {en: Friction coefficient of the base, ja: 底面と地盤の摩擦係数}
  clause: spread foundations
  symbol: mu
  detail: true
  cases:
    - {when: Given(foundation.friction) or not Given(foundation.bed), formula: foundation.friction}
    - otherwise: usual_base_friction
  examples:
    - {given: {foundation.friction: 0.5, foundation.bed: rock_bed}, expect: 0.5}
    - {given: {foundation.bed: rock_bed}, expect: 0.6}
    - {status: needs_input}

base_adhesion:
  title: {en: Adhesion of the base, ja: 底面と地盤の付着力}
  clause: spread foundations
  symbol: c_B
  unit: kN/m^2
  detail: true
  cases:
    - {when: Given(foundation.adhesion), formula: foundation.adhesion}
    - value: 0
      assume: {en: No adhesion is counted under the base, ja: 底面の付着力は見込まないものとした}
  examples:
    - {given: {foundation.adhesion: 20}, expect: 20, assumed: false}
    - {expect: 0, assumed: true}

base_eccentricity:
  title: {en: Eccentricity of the load on the base, ja: 底面における荷重の偏心量}
  clause: spread foundations
  symbol: e
  for: base_case
  unit: m
  detail: true
  cases:
    - {when: base_case_vertical > 0, formula: base_case_moment / base_case_vertical}
    - out_of_range: {en: Buoyancy lifts the base, ja: 浮力により底面が浮き上がる}
  examples:
    - {given: {base_case_vertical: [20000, 0.5], base_case_moment: [50000, 1]}, expect: [2.5, 2]}
    - {given: {base_case_vertical: 0}, status: out_of_range}

base_effective_area:
  title: {en: Effective area of the base, ja: 有効載荷面積}
  clause: spread foundations
  symbol: A_e
  for: base_case
  unit: m^2
  detail: true
  formula: Max(0, base_case_span - 2 * base_eccentricity) * base_case_breadth
  provenance: cited
  source: &wall
    en: 道路土工 擁壁工指針 (2012), from one secondary source
    ja: 道路土工 擁壁工指針 (2012)（二次資料1件による）
  examples:
    - {given: {base_case_span: 20, base_case_breadth: 30, base_eccentricity: [2.5, 11]}, expect: [450, 0]}

sliding_resistance:
  title: {en: Shear resistance of the base, ja: 底面のせん断抵抗力}
  clause: spread foundations
  symbol: H_u
  for: base_case
  unit: kN
  detail: true
  formula: base_adhesion * base_effective_area + base_case_vertical * base_friction
  provenance: cited
  source: *wall
  examples:
    - {given: {base_adhesion: 10, base_effective_area: [450], base_case_vertical: [20000], base_friction: 0.5}, expect: [14500]}

sliding_check:
  title: {en: Sliding at Level 1, ja: 滑動の照査（レベル1）}
  clause: spread foundations
  for: base_case
  force: standard
  check: base_case_vertical > 0 and sliding_resistance >= sliding_factor * base_case_horizontal
  note: {en: 'Add weight or a shear key, or improve the ground.', ja: 重量の付加、突起の設置、地盤改良を検討する。}
  examples:
    - given: {base_case_vertical: [0.5, 1, 0], sliding_resistance: [1200, 1199, 1200], base_case_horizontal: 1000, sliding_factor: 1.2}
      expect: [true, false, false]

overturning_check:
  title: {en: Overturning at Level 1, ja: 転倒の照査（レベル1）}
  clause: spread foundations
  for: base_case
  force: standard
  applies: overturning_checked
  check: base_case_vertical > 0 and base_eccentricity <= eccentricity_limit * base_case_span
  note: {en: Widen the base or add weight., ja: 底版の拡幅または重量の付加を検討する。}
  examples:
    - given: {overturning_checked: true, base_case_vertical: [0.5, 1, 0], base_eccentricity: [7, 7.01, 0], base_case_span: 21, eccentricity_limit: 1/3}
      expect: [true, false, false]
    - {given: {overturning_checked: false, base_case_vertical: [1]}, status: not_applicable}

bearing_check:
  title: {en: Bearing at Level 1, ja: 支持力の照査（レベル1）}
  clause: spread foundations
  for: base_case
  force: standard
  check: base_case_vertical > 0 and base_case_vertical <= foundation.ultimate_bearing * base_effective_area / bearing_factor
  note: {en: 'Widen the base, improve the ground, or use piles.', ja: 底版の拡幅、地盤改良、杭基礎を検討する。}
  examples:
    - given: {base_case_vertical: [90000, 90001, 0.5, 0], base_effective_area: 450, foundation.ultimate_bearing: 400, bearing_factor: 2}
      expect: [true, false, true, false]
