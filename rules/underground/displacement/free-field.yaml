# The first mode of the surface layers, without the structure.

bedrock_kh:
  title: {en: Seismic coefficient at bedrock, ja: 基盤面の設計水平震度}
  clause: 3.2.3(2), eq. 3.2.6
  symbol: k_h
  detail: true
  cases:
    - {when: Given(buried.standard_kh), formula: buried.zone_factor * buried.ground_factor * buried.other_factor * buried.standard_kh}
    - formula: buried.zone_factor * buried.ground_factor * buried.other_factor * 0.2
      assume: {en: The standard seismic coefficient is taken as the usual 0.2, ja: 標準設計水平震度は通例の0.2とした}
  examples:
    - {given: {buried.zone_factor: 0.85, buried.ground_factor: 1.2, buried.other_factor: 0.5, buried.standard_kh: 0.15}, expect: 0.0765}
    - {given: {buried.zone_factor: 1, buried.ground_factor: 1, buried.other_factor: 0.75}, expect: 0.15, assumed: true}

design_velocity:
  title: {en: Velocity response at bedrock, ja: 基盤面の速度応答スペクトル}
  clause: 3.2.3(2), eq. 3.2.5
  symbol: S_V
  unit: m/s
  applies: has_frame
  formula: buried.unit_velocity * bedrock_kh if Given(buried.unit_velocity) else buried.velocity
  reading:
    en: Sv is per unit coefficient in eq. 3.2.5, and includes the coefficient in the shear formulas. One product serves both, so that the shear is G times the strain.
    ja: 式3.2.5の Sv は単位震度当たりの値、せん断力の式の Sv は震度を含む値である。せん断力が G とひずみの積になるよう、両方に同じ積を用いる。
  examples:
    - {given: {has_frame: true, buried.velocity: 0.24}, expect: 0.24}
    - {given: {has_frame: true, buried.unit_velocity: 0.8, bedrock_kh: 0.15}, expect: 0.12}
    - {given: {has_frame: true}, status: needs_input}

mode_angle:
  title: {en: Phase of the first mode at a depth, ja: 1次モードの位相}
  clause: 3.2.3(2), 3.4.4
  for: station
  detail: true
  cases:
    - {when: structure.base_depth <= bedrock_depth, formula: pi * station_depth / (2 * bedrock_depth)}
    - out_of_range:
        en: The box reaches below the top of bedrock, where the formulas for displacement and shear do not hold. Use a response analysis
        ja: 躯体が基盤面より深く、地盤変位とせん断力の式の適用範囲外です。地震応答解析によってください
  examples:
    - {given: {structure.base_depth: 20, bedrock_depth: 20, station_depth: [0, 20]}, expect: [0, 1.5707963]}
    - {given: {structure.base_depth: 20.1, bedrock_depth: 20, station_depth: 5}, status: out_of_range}

free_field_displacement:
  title: {en: Horizontal displacement of the ground, ja: 地盤の水平変位振幅}
  clause: 3.2.3(2), eq. 3.2.5
  symbol: u
  for: station
  unit: m
  detail: true
  formula: 2 / pi**2 * design_velocity * surface_period * cos(mode_angle)
  reading:
    en: The text calls the cosine a distribution of vertical displacement. It is read as the vertical distribution of horizontal displacement.
    ja: 本文の「鉛直変位の分布」は、水平変位の鉛直方向の分布と読む。
  examples:
    - {given: {design_velocity: 0.5, surface_period: 0.8, structure.base_depth: 12, bedrock_depth: 18, station_depth: [0, 12]}, expect: [0.08105695, 0.04052847]}

free_field_shear:
  title: {en: Shear stress in the ground, ja: 自然地盤のせん断応力}
  clause: 3.3.2(3), eqs. 3.3.2, 3.4.1
  symbol: tau
  for: station
  unit: kN/m^2
  detail: true
  formula: surface_modulus / (pi * bedrock_depth) * design_velocity * surface_period * sin(mode_angle)
  examples:
    - given: {surface_modulus: 18000, design_velocity: 0.5, surface_period: 0.8, structure.base_depth: 18, bedrock_depth: 18, station_depth: [6, 18]}
      expect: [63.661977, 127.323954]

relative_displacement:
  title: {en: Ground displacement relative to the underside, ja: 躯体底面に対する地盤の相対変位}
  clause: 3.3.2(1), eq. 3.3.1
  for: station
  unit: m
  detail: true
  formula: free_field_displacement - Last(free_field_displacement, station)
  reading:
    en: Moving the far ends of the springs by this much is the same as applying the earth pressure of eq. 3.3.1.
    ja: ばねの固定端にこの変位を与えることは、式3.3.1の地震時土圧を載荷することと等価である。
  examples:
    - {given: {free_field_displacement: [0.08, 0.07, 0.05]}, expect: [0.03, 0.02, 0]}

ground_racking:
  title: {en: Ground displacement between top and underside, ja: 躯体上下面間の地盤の相対変位}
  clause: 3.3.2(1)
  unit: mm
  applies: has_frame
  formula: 1000 * First(relative_displacement, station)
  examples:
    - {given: {has_frame: true, relative_displacement: [0.03, 0]}, expect: 30}

free_field_kh:
  title: {en: Seismic coefficient at the depth of the box, ja: 躯体位置の地中震度}
  clause: table 3.4.5
  symbol: k_h
  detail: true
  cases:
    - {when: Given(buried.kh), formula: buried.kh}
    - otherwise: (Last(free_field_shear, station) - First(free_field_shear, station)) / (surface_unit_weight * structure.height)
  reading:
    en: Unless the project states one, the coefficient is the equivalent one of table 3.4.5, taken over the height of the box.
    ja: 震度の指定がなければ、表3.4.5の等価震度を躯体の高さの範囲について求める。
  examples:
    - {given: {buried.kh: 0.2}, expect: 0.2}
    - {given: {free_field_shear: [20, 35, 47], surface_unit_weight: 18, structure.height: 5}, expect: 0.3}
