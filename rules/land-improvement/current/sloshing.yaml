gravity_acceleration:
  title: {en: Acceleration of gravity, ja: 重力加速度}
  clause: 4.3.5
  symbol: g
  unit: m/s^2
  detail: true
  value: 9.8
  reading:
    en: The section gives g no value; 9.8 m/s² matches its 9.8 kN/m³ for water. The formulas hold in any units, so metres replace centimetres.
    ja: g の値は示されていないため、水の 9.8 kN/m³ に合わせて 9.8 m/s² とする。式は単位系によらないので、cm に代えて m を用いる。
  examples:
    - {expect: 9.8}

first_root:
  title: {en: Root for the first mode, ja: 一次の根}
  clause: 4.3.5, table 4.3.8
  symbol: k_1
  detail: true
  formula: Lookup(bessel_root_table.root, 1)
  examples:
    - {expect: 1.841}

tank_sloshes:
  title: {en: Sloshing is considered, ja: 水面動揺を考慮する}
  clause: 4.3.5
  detail: true
  formula: Given(tank.sv) or (Given(tank.very_important) and tank.very_important)
  examples:
    - {given: {tank.very_important: true}, expect: true}
    - {given: {tank.very_important: false}, expect: false}

sloshing_depth_factor:
  title: {en: Factor for the depth of water, ja: 水深の影響を表す係数}
  clause: 4.3.5, eq. 4.3.44
  detail: true
  formula: tanh(first_root * tank.water_depth / tank.radius)
  examples:
    - {given: {tank.radius: 10, tank.water_depth: 5}, expect: 0.72613387}

sloshing_frequency:
  title: {en: First circular frequency of sloshing, ja: スロッシングの一次角振動数}
  clause: 4.3.5(1), eq. 4.3.44
  symbol: omega
  unit: 1/s
  applies: Given(tank)
  formula: sqrt(first_root * gravity_acceleration / tank.radius * sloshing_depth_factor)
  examples:
    - {given: {tank: true, tank.radius: 9.8, sloshing_depth_factor: 1}, expect: 1.3568346}

sloshing_period:
  title: {en: First period of sloshing, ja: スロッシング一次固有周期}
  clause: 4.3.5(2), eq. 4.3.46
  symbol: T
  unit: s
  force: required
  applies: Given(tank)
  formula: 2 * pi / sloshing_frequency
  reading:
    en: The legend describes R and H the wrong way round. R is the radius and H the depth of water.
    ja: 記号説明の R と H は入れ違いである。R を半径、H を水深とする。
  examples:
    - {given: {tank: true, tank.radius: 10, tank.water_depth: 5}, expect: 5.4894848}

sloshing_angle:
  title: {en: Angle of the water surface in radians, ja: 液面の振動角（rad）}
  clause: 4.3.5(1), eq. 4.3.43
  symbol: theta_h
  detail: true
  formula: 1.531 * tank.sv / (tank.radius * sloshing_frequency) * sloshing_depth_factor
  examples:
    - {given: {tank.sv: 1, tank.radius: 10, sloshing_frequency: 1.2, sloshing_depth_factor: 0.6}, expect: 0.07655}

housner_wave_height:
  title: {en: Wave height by Housner, ja: 最大波高（Housner理論）}
  clause: 4.3.5(1), eq. 4.3.42
  symbol: eta
  unit: m
  force: required
  applies: tank_sloshes and tank_by_housner
  cases:
    - when: sloshing_frequency**2 * sloshing_angle * tank.radius >= gravity_acceleration
      out_of_range:
        en: The water's vertical acceleration reaches gravity, where Housner's formula has no answer. Check tank.sv (m/s), or set tank.method to velocity_potential
        ja: 液面の鉛直加速度が重力加速度に達し、Housner の式が成り立ちません。tank.sv（m/s）を確認するか、tank.method を velocity_potential とします
    - otherwise: >-
        0.408 * tank.radius / sloshing_depth_factor
        / (gravity_acceleration / (sloshing_frequency**2 * sloshing_angle * tank.radius) - 1)
  examples:
    - {given: {tank.sv: 1, tank.radius: 10, sloshing_frequency: 1.4, sloshing_angle: 0.1, sloshing_depth_factor: 0.8}, expect: 1.275}
    - {given: {tank.sv: 1, tank.radius: 10, sloshing_frequency: 1.4, sloshing_angle: 0.5}, status: out_of_range}

potential_wave_height:
  title: {en: Wave height by the velocity potential, ja: 最大波高（速度ポテンシャル理論）}
  clause: 4.3.5(2), eq. 4.3.45
  symbol: eta_max
  unit: m
  force: required
  applies: tank_sloshes and tank_by_potential
  formula: 0.245 * sloshing_period * sloshing_depth_factor * tank.sv
  examples:
    - {given: {tank.sv: 1.5, sloshing_period: 5, sloshing_depth_factor: 0.8}, expect: 1.47}
