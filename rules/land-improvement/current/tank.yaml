tank_shaken:
  title: {en: Pressures on the tank are wanted, ja: 円形水槽の動水圧を算定する}
  clause: 4.3.4(1)
  detail: true
  formula: Given(tank.kh) or (Given(tank.very_important) and tank.very_important)
  examples:
    - {given: {tank.very_important: true}, expect: true}
    - {given: {tank.radius: 10}, expect: false}

tank_by_housner:
  title: {en: Housner's method is used, ja: Housner法による}
  clause: 4.3.4(1), table 4.3.7
  detail: true
  formula: not Given(tank.method) or tank.method == 'housner'
  examples:
    - {given: {tank.method: velocity_potential}, expect: false}

tank_by_potential:
  title: {en: The velocity potential is used, ja: 速度ポテンシャル法による}
  clause: 4.3.4(1), table 4.3.7
  detail: true
  formula: not Given(tank.method) or tank.method == 'velocity_potential'
  examples:
    - {given: {tank.method: housner}, expect: false}

tank_station:
  title: {en: Depth in the tank, ja: 動水圧の算定位置}
  clause: 4.3.4(1)
  detail: true
  applies: tank_shaken
  rows: Range(11)

tank_depth:
  title: {en: Depth below the water surface, ja: 水面からの深さ}
  clause: 4.3.4(1)
  symbol: y
  for: tank_station
  unit: m
  formula: tank.water_depth * (tank_station.index - 1) / 10
  examples:
    - {given: {tank.kh: 0.2, tank.water_depth: 10}, expect: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}

housner_impulsive:
  title: {en: Impulsive pressure by Housner, ja: 衝撃圧（Housner法）}
  clause: 4.3.4(1), eq. 4.3.31
  symbol: p_wr
  for: tank_station
  unit: kN/m^2
  force: required
  applies: tank_by_housner
  use: housner_pressure
  with: {kh: tank.kh, half_span: tank.radius, full_depth: tank.water_depth, depth: tank_depth}
  examples:
    - {given: {tank.kh: 0.2, tank.radius: 3, tank.water_depth: 4, tank_depth: [0, 4]}, expect: [0, 5.8491066]}

tank_housner_force:
  title: {en: Impulsive force by Housner, ja: 全衝撃圧（Housner法）}
  clause: 4.3.4(1), eq. 4.3.32
  symbol: P_wr
  unit: kN/m
  applies: tank_shaken and tank_by_housner
  use: housner_resultant
  with: {kh: tank.kh, half_span: tank.radius, full_depth: tank.water_depth}
  examples:
    - {given: {tank.kh: 0.2, tank.radius: 3, tank.water_depth: 4}, expect: 15.597618}

tank_housner_depth:
  title: {en: Depth of the impulsive force, ja: 全衝撃圧の作用深さ}
  clause: 4.3.4(1), eq. 4.3.32
  symbol: y_0
  unit: m
  applies: tank_shaken and tank_by_housner
  use: housner_centre
  with: {full_depth: tank.water_depth}
  examples:
    - {given: {tank.kh: 0.2, tank.water_depth: 8}, expect: 5}

housner_convective:
  title: {en: Convective pressure by Housner, ja: 振動圧（Housner法）}
  clause: 4.3.4(1), eq. 4.3.33
  symbol: p_ws
  for: tank_station
  unit: kN/m^2
  force: required
  applies: tank_sloshes and tank_by_housner
  formula: >-
    0.3402 * water_weight * (tank.radius / gravity_acceleration)**2 * sloshing_frequency**3 * tank.sv
    * cosh(1.837 * (tank.water_depth - tank_depth) / tank.radius) / sinh(1.837 * tank.water_depth / tank.radius)
  reading:
    en: ωs is that of the first mode, from section 4.3.5.
    ja: ωs には 4.3.5 の一次の値を用いる。
  examples:
    - given: &sloshing {tank.kh: 0.2, tank.radius: 10, tank.water_depth: 6, tank.sv: 1.5, sloshing_frequency: 1.2, tank_depth: [0, 6]}
      expect: [11.229351, 6.7182848]

bessel_root_table:
  title: {en: Roots of the derivative of J1, ja: J1 の導関数の正根}
  clause: 4.3.4(1), table 4.3.8
  table:
    columns: [order, root]
    rows: [[1, 1.841], [2, 5.331], [3, 8.536], [4, 11.706], [5, 14.863]]

tank_mode:
  title: {en: Mode of the water, ja: 自由水の次数}
  clause: 4.3.4(1), eq. 4.3.34
  detail: true
  applies: tank_shaken
  rows: Range(100)

mode_root:
  title: {en: Root for the mode, ja: 各次数の根}
  clause: 4.3.4(1), table 4.3.8
  symbol: k_s
  for: tank_mode
  detail: true
  cases:
    - {when: tank_mode.index <= 5, formula: 'Lookup(bessel_root_table.root, tank_mode.index)'}
    - otherwise: (tank_mode.index - 1 / 4) * pi - 7 / (8 * (tank_mode.index - 1 / 4) * pi)
  examples:
    - {given: {tank_mode: [1, 2, 3, 4, 5]}, expect: [1.841, 5.331, 8.536, 11.706, 14.863]}
    - {given: {tank_mode: [1, 2, 3, 4, 5, 6]}, expect: [1.841, 5.331, 8.536, 11.706, 14.863, 18.01553], tolerance: 0.00003}

potential_impulsive:
  title: {en: Impulsive pressure by the velocity potential, ja: 衝撃圧（速度ポテンシャル法）}
  clause: 4.3.4(1), eq. 4.3.34
  symbol: p_wr
  for: tank_station
  unit: kN/m^2
  force: required
  applies: tank_by_potential
  cases:
    - {when: tank_depth == 0, value: 0, note: {en: At the surface the whole series cancels the first term, ja: 水面では級数の和が第1項と打ち消し合う}}
    - when: tank.radius > 20 * tank.water_depth
      out_of_range:
        en: The series, with its roots as printed, loses accuracy where the radius is over 20 times the depth. Set tank.method to housner
        ja: 半径が水深の20倍を超えると、表の根による級数の精度が落ちます。tank.method を housner とします
    # The ratio of the two cosh, in exponentials that cannot overflow.
    - otherwise: >-
        water_weight * tank.kh * tank.radius * (1 - 2 * Sum(
        (exp(-mode_root * tank_depth / tank.radius) + exp(-mode_root * (2 * tank.water_depth - tank_depth) / tank.radius))
        / (1 + exp(-2 * mode_root * tank.water_depth / tank.radius)) / (mode_root**2 - 1), tank_mode))
  reading:
    en: The series is infinite and the table has five roots. It is summed to 100 terms, with McMahon's expansion for the later roots. The first term alone, which the text allows, gives more pressure, most of all near the surface.
    ja: 無限級数に対し表の根は5個であるため、6次以降は McMahon の漸近式で求めて100項まで加える。本文が認める1項だけの計算は、特に水面付近でこれより大きい値となる。
  examples:
    # From the other form of the solution, a cosine series in modified Bessel functions.
    - {given: {tank.kh: 0.2, tank.radius: 10, tank.water_depth: 6, tank_depth: [0, 3, 6]}, expect: [0, 7.9206231, 9.6832369], tolerance: 0.001}
    # A wide tank nears Westergaard's exact 0.742 γw Kh H at the floor; the wall's curvature adds 1.5%.
    - {given: {tank.kh: 0.2, tank.radius: 20, tank.water_depth: 1, tank_depth: [1]}, expect: [1.478], tolerance: 0.01}
    - {given: {tank.kh: 0.2, tank.radius: 20.1, tank.water_depth: 1, tank_depth: [1]}, status: out_of_range}

potential_convective:
  title: {en: Convective pressure by the velocity potential, ja: 振動圧（速度ポテンシャル法）}
  clause: 4.3.4(1), eq. 4.3.35
  symbol: p_ws
  for: tank_station
  unit: kN/m^2
  force: required
  applies: tank_sloshes and tank_by_potential
  formula: >-
    2 * water_weight * tank.radius / gravity_acceleration * sloshing_frequency * tank.sv / (first_root**2 - 1)
    * cosh(first_root * (tank.water_depth - tank_depth) / tank.radius) / cosh(first_root * tank.water_depth / tank.radius)
  reading:
    en: The capital Ks in the denominator is the root ks. The first mode is used, as the text allows.
    ja: 分母の Ks は根 ks の誤植とする。本文のとおり一次だけを用いる。
  examples:
    - {given: *sloshing, expect: [15.067294, 8.9971173]}

housner_combined:
  title: {en: Combined pressure by Housner, ja: 合成動水圧（Housner法）}
  clause: 4.3.4(1)
  symbol: p_w
  for: tank_station
  unit: kN/m^2
  applies: Applies(housner_convective)
  formula: housner_impulsive + housner_convective
  reading: &added
    en: The text adds the convective pressure without saying how. The two peaks are summed, which is the upper bound.
    ja: 合成の方法は示されていないため、上限となる最大値どうしの和とする。
  examples:
    - {given: {housner_impulsive: 8, housner_convective: 3}, expect: 11}

potential_combined:
  title: {en: Combined pressure by the velocity potential, ja: 合成動水圧（速度ポテンシャル法）}
  clause: 4.3.4(1)
  symbol: p_w
  for: tank_station
  unit: kN/m^2
  applies: Applies(potential_convective)
  formula: potential_impulsive + potential_convective
  reading: *added
  examples:
    - {given: {potential_impulsive: 8, potential_convective: 3}, expect: 11}
