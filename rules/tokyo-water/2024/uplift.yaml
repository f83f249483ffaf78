layer_wall_height: {clause: 3.3.4(4)カ}
layer_submerged_height: {clause: 3.3.4(4)カ}
uplift_liquefied: {clause: 3.3.4(4)カ}
layer_liquefied_level1: {clause: 3.3.4(4)カ}
layer_liquefied_level2: {clause: 3.3.4(4)カ}
submerged_height: {clause: 3.3.4(4)カ}
buoyancy_pressure: {clause: 3.3.4(4)カ}
uplift_pressure_level1: {clause: 3.3.4(4)カ}
uplift_pressure_level2: {clause: 3.3.4(4)カ}
uplift_level1: {clause: 3.3.4(4)カ}
uplift_level2: {clause: 3.3.4(4)カ}

layer_liquefied_unit_weight:
  clause: 3.3.4(4)カ
  formula: layer_unit_weight
  reading:
    en: The printed 16 to 20 kN/m³ is read as the usual range of the layer's own weight, not as limits on it.
    ja: 記載の16～20kN/m³は湿潤単位体積重量の一般的な範囲と解し、上下限とはしない。
  why:
    en: Following the 2015 sewerage design examples, liquefied soil weighs what its layer does.
    ja: 下水道施設耐震計算例（2015年版）に合わせ、液状化層の湿潤単位体積重量を用いることとした。
  examples:
    - {given: {layer_unit_weight: 19}, expect: 19}

uplift_weight:
  title: {en: Weight of the empty structure, ja: 構造物本体の重量（空水時）}
  clause: 3.3.4(4)カ
  symbol: W
  unit: kN
  detail: true
  cases:
    - {when: Given(uplift.weight) or not has_frame, formula: uplift.weight}
    - formula: frame_box.concrete_weight * frame_breadth
      assume:
        en: The weight against flotation is the concrete of the analysed section alone, without end walls, cover or fixed loads. Give uplift.weight to count more
        ja: 浮力に抵抗する重量は解析断面のコンクリートだけとし、妻壁、覆土、固定荷重は見込まないものとした。見込む場合は uplift.weight を与える
  why: &added
    en: Following the 2015 sewerage design examples, safety against flotation is now checked by formula.
    ja: 下水道施設耐震計算例（2015年版）に基づき、浮力に対する安全性の確認式を明記した。
  examples:
    - {given: {uplift.weight: 20000, has_frame: true}, expect: 20000}
    - {given: {has_frame: true, frame_box.concrete_weight: 700, frame_breadth: 30}, expect: 21000, assumed: true}
    - {status: needs_input}

uplift_water_weight:
  title: {en: Weight of the water when full, ja: 満水時の内容水の重量}
  clause: 3.3.4(4)カ
  symbol: W_w
  unit: kN
  detail: true
  formula: uplift.water_weight if Given(uplift.water_weight) or not has_frame else frame_water_weight * frame_breadth
  why: *added
  examples:
    - {given: {uplift.water_weight: 25000, has_frame: true}, expect: 25000}
    - {given: {has_frame: true, frame_water_weight: 800, frame_breadth: 30}, expect: 24000}

layer_wall_friction:
  title: {en: Unit friction on the walls, ja: 側壁面の単位摩擦力度}
  clause: 3.3.4(4)カ
  symbol: f
  for: layer
  unit: kN/m^2
  detail: true
  expects: {layer_n: ''}
  cases:
    - {when: "layer.soil in ['sand', 'gravel']", formula: 'Min(5 * layer_n, 200)'}
    - {when: layer.soil == 'clay' and Given(layer.cohesion), formula: 'Min(layer.cohesion, 150)'}
    - {when: layer.soil == 'clay', formula: 'Min(10 * layer_n, 150)'}
    - value: 0
      assume: {en: 'No wall friction is counted in rock, for which none is given', ja: 岩盤は摩擦力度の定めがないため、側壁の摩擦を見込まないものとした}
  reading:
    en: Gravel counts as sandy soil. In clay a measured cohesion comes before 10 N, and the limit of 150 holds for both.
    ja: 礫質土は砂質土として扱う。粘性土は粘着力の試験値を 10N に優先し、上限150はいずれにも適用する。
  why: *added
  examples:
    - given: {layer.soil: [sand, gravel, clay, clay, clay, clay], layer_n: [12, 50, 4, 20, 4, 4], layer.cohesion: [null, null, null, null, 25, 180]}
      expect: [60, 200, 40, 150, 25, 150]
    - {given: {layer.soil: rock}, expect: 0, assumed: true}

wall_friction_resistance:
  title: {en: Friction on the walls outside liquefied layers, ja: 液状化層を除く側壁面の摩擦抵抗力}
  clause: 3.3.4(4)カ
  parameters: [liquefied]
  formula: >-
    2 * (structure.length + structure.width)
    * Sum(layer_wall_friction * layer_wall_height, layer, layer_wall_height > 0 and not liquefied)
  why: *added

uplift_friction_level1:
  title: {en: Friction on the walls at Level 1, ja: 側壁面の摩擦抵抗力（レベル1）}
  clause: 3.3.4(4)カ
  symbol: W_f
  unit: kN
  detail: true
  use: wall_friction_resistance
  with: {liquefied: layer_liquefied_level1}
  why: *added
  examples:
    - given: {structure.length: 30, structure.width: 20, layer_wall_height: [0.5, 4, 0], layer_wall_friction: [40, 60, null], layer_liquefied_level1: [false, true, false]}
      expect: 2000

uplift_friction_level2:
  title: {en: Friction on the walls at Level 2, ja: 側壁面の摩擦抵抗力（レベル2）}
  clause: 3.3.4(4)カ
  symbol: W_f
  unit: kN
  detail: true
  use: wall_friction_resistance
  with: {liquefied: layer_liquefied_level2}
  why: *added
  examples:
    - given: {structure.length: 30, structure.width: 20, layer_wall_height: [2, 4], layer_wall_friction: [40, 60], layer_liquefied_level2: [true, false]}
      expect: 24000

uplift_safety_level1:
  title: {en: 'Safety against flotation at Level 1, empty', ja: 浮力に対する安全率（レベル1・空水）}
  clause: 3.3.4(4)カ
  symbol: F_s
  applies: submerged_height > 0
  formula: (uplift_weight + uplift_friction_level1) / uplift_level1
  reading:
    en: The normal state has the same limit and no liquefied layer, so it is never worse than Level 1.
    ja: 常時は所要安全率が同じで液状化層がないため、レベル1地震動の確認で代表する。
  why: *added
  examples:
    - {given: {submerged_height: 0.001, uplift_weight: 20000, uplift_friction_level1: 16000, uplift_level1: 24000}, expect: 1.5}
    - {given: {submerged_height: 0}, status: not_applicable}

uplift_safety_level2:
  title: {en: 'Safety against flotation at Level 2, full', ja: 浮力に対する安全率（レベル2・満水）}
  clause: 3.3.4(4)カ
  symbol: F_s
  applies: submerged_height > 0
  formula: (uplift_weight + uplift_water_weight + uplift_friction_level2) / uplift_level2
  why: *added
  examples:
    - {given: {submerged_height: 0.001, uplift_weight: 20000, uplift_water_weight: 25000, uplift_friction_level2: 3600, uplift_level2: 54000}, expect: 0.9}
    - {given: {submerged_height: 0}, status: not_applicable}

uplift_level1_check:
  title: {en: Flotation at Level 1, ja: 浮力に対する安全性の照査（常時・レベル1）}
  clause: 3.3.4(4)カ
  check: uplift_safety_level1 >= 1.20
  note: &cure
    en: Add weight, hold the structure down, or improve the ground that liquefies.
    ja: 重量の付加、浮上り防止工、または液状化層の改良を検討する。
  why: *added
  examples:
    - {given: {uplift_safety_level1: 1.2}, status: pass}
    - {given: {uplift_safety_level1: 1.199}, status: fail}

uplift_level2_check:
  title: {en: Flotation at Level 2, ja: 浮力に対する安全性の照査（レベル2）}
  clause: 3.3.4(4)カ
  check: uplift_safety_level2 >= 1.00
  note: *cure
  why: *added
  examples:
    - {given: {uplift_safety_level2: 1}, status: pass}
    - {given: {uplift_safety_level2: 0.999}, status: fail}
