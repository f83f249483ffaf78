terms:
  westergaard: {en: Westergaard, ja: Westergaard法}
  housner: {en: Housner, ja: Housner法}
  filled_conduit: {en: inertia of the enclosed water, ja: 水の慣性力を考えた式}

water_weight:
  title: {en: Unit weight of water, ja: 水の単位体積重量}
  clause: 4.3.4, table 4.3.4
  symbol: gamma_w
  unit: kN/m^3
  detail: true
  overridable: true
  value: 9.8
  examples:
    - {expect: 9.8}

housner_pressure:
  title: {en: Housner's impulsive pressure, ja: Housner法の衝撃圧}
  clause: 4.3.4(1), (2), eq. 4.3.31
  parameters: [kh, half_span, full_depth, depth]
  unit: kN/m^2
  formula: >-
    sqrt(3) * water_weight * kh * full_depth * (depth / full_depth - (depth / full_depth)**2 / 2)
    * tanh(sqrt(3) * half_span / full_depth)
  examples:
    - {given: {kh: 0.2, half_span: 3, full_depth: 4, depth: 2}, expect: 4.38683}

housner_resultant:
  title: {en: Housner's impulsive force, ja: Housner法の全衝撃圧}
  clause: 4.3.4(1), (2), eq. 4.3.32
  parameters: [kh, half_span, full_depth]
  unit: kN/m
  formula: water_weight * kh * full_depth**2 * tanh(sqrt(3) * half_span / full_depth) / sqrt(3)
  reading:
    en: The equation is printed as a pressure, and its legend says kN. It is the resultant on a metre of wall, in kN/m.
    ja: 式は圧力の記号で書かれ、単位は kN とされているが、壁の幅1m当たりの合力（kN/m）である。
  examples:
    - {given: {kh: 0.2, half_span: 3, full_depth: 4}, expect: 15.597618}  # the pressure, integrated

housner_centre:
  title: {en: Depth at which Housner's force acts, ja: Housner法の合力の作用深さ}
  clause: 4.3.4(1), (2), eq. 4.3.32
  parameters: [full_depth]
  unit: m
  formula: 5 / 8 * full_depth
  examples:
    - {given: {full_depth: 4}, expect: 2.5}

waterway_method:
  title: {en: Formula for the rectangular section, ja: 矩形の動水圧の算定式}
  clause: 4.3.4(2), table 4.3.7
  force: required
  applies: Given(waterway)
  cases:
    - {when: waterway.free_surface, formula: waterway.method}
    - value: filled_conduit
  examples:
    - {given: {waterway: true, waterway.free_surface: true, waterway.method: housner}, expect: housner}
    - {given: {waterway: true, waterway.free_surface: false}, expect: filled_conduit}

conduit_pressure:
  title: {en: Pressure on an outer wall of a full conduit, ja: 自由水面のない場合の側壁の動水圧}
  clause: 4.3.4(2), eq. 4.3.36
  symbol: p
  unit: kN/m^2
  force: required
  applies: Given(waterway) and waterway_method == 'filled_conduit'
  formula: waterway.kh * water_weight * waterway.span / 2
  examples:
    - {given: {waterway: true, waterway.free_surface: false, waterway.kh: 0.25, waterway.span: 4}, expect: 4.9}

conduit_middle_pressure:
  title: {en: Pressure on a middle wall of a full conduit, ja: 自由水面のない場合の中間壁の動水圧}
  clause: 4.3.4(2), eq. 4.3.36
  symbol: p
  unit: kN/m^2
  force: required
  applies: Given(waterway.next_span) and waterway_method == 'filled_conduit'
  formula: waterway.kh * water_weight * (waterway.span + waterway.next_span) / 2
  examples:
    - {given: {waterway: true, waterway.free_surface: false, waterway.kh: 0.25, waterway.span: 5, waterway.next_span: 3}, expect: 9.8}

westergaard: {clause: '4.3.4(2), eq. 4.3.37'}

westergaard_force:
  title: {en: Hydrodynamic force by Westergaard, ja: 全地震時動水圧（Westergaard法）}
  clause: 4.3.4(2), eq. 4.3.37
  symbol: P_ew
  unit: kN
  force: required
  applies: Given(waterway) and waterway_method == 'westergaard'
  formula: 7 / 12 * waterway.kh * water_weight * waterway.breadth * waterway.water_depth**2
  note: &level1
    en: The road bridge code uses this formula at Level 1 only, and dynamic analysis at Level 2.
    ja: 道路橋示方書では、この式はレベル1地震動に限り、レベル2地震動は動的解析による。
  examples:
    - given: &open {waterway: true, waterway.free_surface: true, waterway.method: westergaard, waterway.kh: 0.2, waterway.breadth: 3, waterway.water_depth: 4}
      expect: 54.88

westergaard_height:
  title: {en: Height of Westergaard's force above the floor, ja: 底面から合力作用点までの距離（Westergaard法）}
  clause: 4.3.4(2), eq. 4.3.37
  symbol: H_ew
  unit: m
  applies: Applies(westergaard_force)
  formula: 2 / 5 * waterway.water_depth
  examples:
    - {given: *open, expect: 1.6}

westergaard_floor_pressure:
  title: {en: Westergaard's pressure at the floor, ja: 底面の地震時動水圧（Westergaard法）}
  clause: 4.3.4(2), eq. 4.3.37
  symbol: p_ew
  unit: kN/m^2
  applies: Applies(westergaard_force)
  use: westergaard
  with: {kh: waterway.kh, unit_weight: water_weight, full_depth: waterway.water_depth, depth: waterway.water_depth}
  examples:
    - {given: *open, expect: 6.86}

waterway_housner_force:
  title: {en: Hydrodynamic force by Housner, ja: 全動水圧（Housner法・矩形）}
  clause: 4.3.4(2), eq. 4.3.32
  symbol: P_ew
  unit: kN/m
  force: required
  applies: Given(waterway) and waterway_method == 'housner'
  use: housner_resultant
  with: {kh: waterway.kh, half_span: waterway.span / 2, full_depth: waterway.water_depth}
  examples:
    - given: &pond {waterway: true, waterway.free_surface: true, waterway.method: housner, waterway.kh: 0.2, waterway.span: 6, waterway.water_depth: 4}
      expect: 15.597618

waterway_housner_depth:
  title: {en: Depth of Housner's force, ja: 合力の作用深さ（Housner法・矩形）}
  clause: 4.3.4(2), eq. 4.3.32
  symbol: y_0
  unit: m
  applies: Applies(waterway_housner_force)
  use: housner_centre
  with: {full_depth: waterway.water_depth}
  examples:
    - {given: *pond, expect: 2.5}

waterway_housner_floor_pressure:
  title: {en: Housner's pressure at the floor, ja: 底面の動水圧（Housner法・矩形）}
  clause: 4.3.4(2), eq. 4.3.31
  symbol: p_ew
  unit: kN/m^2
  applies: Applies(waterway_housner_force)
  use: housner_pressure
  with: {kh: waterway.kh, half_span: waterway.span / 2, full_depth: waterway.water_depth, depth: waterway.water_depth}
  examples:
    - {given: *pond, expect: 5.8491066}

pier_ratio:
  title: {en: Breadth over water depth, ja: 躯体幅と水深の比}
  clause: 4.3.4(3), eq. 4.3.40
  detail: true
  formula: pier.breadth / pier.water_depth
  examples:
    - {given: {pier.breadth: 3, pier.water_depth: 6}, expect: 0.5}

pier_factor:
  title: {en: Factor for the breadth of the column, ja: 躯体幅と水深の比による係数}
  clause: 4.3.4(3), eq. 4.3.40
  detail: true
  continuous: true
  cases:
    - {when: pier_ratio <= 2.0, formula: 3 / 4 * (1 - pier_ratio / 4)}
    - {when: pier_ratio <= 4.0, formula: 3 / 4 * (0.7 - pier_ratio / 10)}
    - otherwise: 9 / 40
  examples:
    - {given: {pier_ratio: 1.98}, expect: 0.37875}
    - {given: {pier_ratio: 2.02}, expect: 0.3735}
    - {given: {pier_ratio: 3.96}, expect: 0.228}
    - {given: {pier_ratio: 4.04}, expect: 0.225}

pier_force:
  title: {en: Hydrodynamic force on the column, ja: 柱状構造物の地震時動水圧の合力}
  clause: 4.3.4(3), eq. 4.3.40
  symbol: P
  unit: kN
  force: required
  applies: Given(pier)
  formula: pier_factor * pier.kh * water_weight * pier.area * pier.water_depth * pier.breadth / pier.thickness
  note: *level1
  examples:
    - {given: {pier: true, pier.kh: 0.2, pier.area: 8, pier.water_depth: 4, pier.breadth: 4, pier.thickness: 2}, expect: 70.56}

pier_force_height:
  title: {en: Height of that force above the ground, ja: 地盤面から合力作用点までの距離}
  clause: 4.3.4(3), eq. 4.3.41
  symbol: H_g
  unit: m
  applies: Given(pier)
  formula: 3 / 7 * pier.water_depth
  examples:
    - {given: {pier: true, pier.water_depth: 7}, expect: 3}
