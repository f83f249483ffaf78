# Loads of the response displacement method.

terms:
  design_spectrum: {en: velocity response spectrum, ja: 速度応答スペクトル}
  site_response: {en: site response analysis, ja: 一次元地盤の地震応答解析}

sv_level1:
  title: {en: Level 1 velocity response per unit coefficient, ja: 単位震度当たりの速度応答スペクトル（レベル1）}
  clause: 3.2.4(4)キ(ア)
  symbol: S_v
  unit: m/s
  detail: true
  cases:
    - {when: ground_period_level1 >= 0.5, value: 0.8}
    - needs_input: structure.frame.level1_velocity
  provenance: unverified
  source:
    en: 水道施設耐震工法指針 (2009) 図-1.3.4; the plateau is not confirmed against the text, and the rest is not known
    ja: 水道施設耐震工法指針 (2009) 図-1.3.4。一定部の値は原文とは未照合で、その他の周期帯の値は不明
  examples:
    - {given: {ground_period_level1: 0.5}, expect: 0.8}
    - {given: {ground_period_level1: 0.499}, status: needs_input}

sv_level2:
  title: {en: Level 2 velocity response, ja: 速度応答スペクトル（レベル2）}
  clause: 3.2.4(4)キ(イ)
  symbol: S_v'
  unit: m/s
  detail: true
  expects: {shaken_period: s}
  cases:
    - {when: shaken_period >= 0.7, value: 1.0}
    - {when: shaken_period >= 0.1, formula: 0.08 * (shaken_period / 0.1)**1.298}
    - needs_input: structure.frame.level2_velocity
  reading: {en: The upper of the two curves is used., ja: 上限と下限のうち、上限の曲線を用いる。}
  provenance: unverified
  source:
    en: 水道施設耐震工法指針 (2009) 図-1.3.5; not confirmed against the text
    ja: 水道施設耐震工法指針 (2009) 図-1.3.5。原文とは未照合
  examples:
    - {given: {shaken_period: 0.7}, expect: 1}
    - {given: {shaken_period: 0.699}, expect: 0.99823, tolerance: 1e-4}
    - {given: {shaken_period: 0.1}, expect: 0.08}
    - {given: {shaken_period: 0.0999}, status: needs_input}

level2_ground_source:
  title: {en: Source of the Level 2 ground displacement, ja: レベル2地震動の地盤変位の算定方法}
  clause: 3.2.4(4)キ(イ)
  detail: true
  formula: "'site_response' if level2_method == 2 else 'design_spectrum'"
  examples:
    - {given: {level2_method: 2}, expect: site_response}
    - {given: {level2_method: 4}, expect: design_spectrum}

load_by_spectrum:
  title: {en: Ground displacement comes from the spectrum, ja: 速度応答スペクトルによる算定}
  clause: 3.2.4(4)キ
  for: frame_load
  detail: true
  formula: frame_load.level == 1 or level2_ground_source == 'design_spectrum'
  examples:
    - {given: {frame_load.level: [1, 2], level2_ground_source: site_response}, expect: [true, false]}
    - {given: {frame_load.level: 2, level2_ground_source: design_spectrum}, expect: true}

load_velocity_period:
  title: {en: Velocity response times period, ja: 速度応答と固有周期の積}
  clause: 3.2.4(4)キ
  for: frame_load
  unit: m
  detail: true
  cases:
    - when: frame_load.level == 1
      formula: (structure.frame.level1_velocity if Given(structure.frame.level1_velocity) else sv_level1) * ground_period_level1 * kh01_bedrock
    - otherwise: (structure.frame.level2_velocity if Given(structure.frame.level2_velocity) else sv_level2) * shaken_period
  examples:
    - {given: {frame_load.level: [1, 2], ground_period_level1: 0.5, kh01_bedrock: 0.15, shaken_period: 0.9}, expect: [0.06, 0.9]}
    - given: {frame_load.level: [1, 2], ground_period_level1: 0.4, kh01_bedrock: 0.15, shaken_period: 0.5, structure.frame.level1_velocity: 0.5, structure.frame.level2_velocity: 0.6}
      expect: [0.03, 0.3]

load_ground_modulus:
  title: {en: Shear modulus of the surface layers, ja: 表層地盤のせん断剛性}
  clause: 3.2.4(4)ク
  symbol: G_D
  for: frame_load
  unit: kN/m^2
  detail: true
  formula: >-
    Sum(layer_unit_weight * (Min(layer_bottom, bedrock_depth) - layer_top), layer, layer_top < bedrock_depth)
    / Min(log_depth, bedrock_depth) / gravity_acceleration
    * (4 * bedrock_depth / (ground_period if frame_load.level == 1 else shaken_period))**2
  reading:
    en: The surface layers count as one, with their mean unit weight and Vs = 4H/T. That is the initial Vs at Level 1 (from TG), and the converged Vs at Level 2 (from TG').
    ja: 表層地盤を一層とみなし、平均単位体積重量と Vs = 4H/T を用いる。レベル1は TG による初期値、レベル2は TG' による収束値とする。
  examples:
    - given: {frame_load.level: [1, 2], layer.thickness: [10, 15], layer_unit_weight: [18.6, 20.6], bedrock_depth: 20, ground_period: 0.4, shaken_period: 0.8}
      expect: [80000, 20000]

supplied_response:
  title: {en: Ground response from an analysis done elsewhere, ja: 別途求めた地盤応答}
  clause: 3.2.4(4)キ(イ)
  rows: structure.frame.ground_response

supplied_response_current:
  title: {en: The supplied ground response is for this edition's motion, ja: 入力した地盤応答の地震動の確認}
  clause: 3.2.4(4)キ(イ)
  applies: Given(structure.frame.ground_response) and frame_ground_moves and level2_ground_source == 'site_response'
  question:
    en: The frame is loaded by structure.frame.ground_response. Was it computed for the most severe of this edition's scenario earthquakes?
    ja: 骨組には structure.frame.ground_response を載荷します。この版の想定地震のうち最も厳しいものに対する地盤応答ですか。
  accept: [true]
  about: [scenarios]
  examples:
    - {given: {structure.frame.ground_response: true, frame_ground_moves: true, level2_ground_source: site_response, scenarios: [tama]}, status: needs_judgement}
    - {given: {structure.frame.ground_response: true, frame_ground_moves: true, level2_ground_source: design_spectrum}, status: not_applicable}
    - {status: not_applicable}

station_supplied_above:
  title: {en: Supplied depth at or above this one, ja: 直上の入力深度}
  clause: 3.2.4(4)キ(イ)
  for: station
  detail: true
  cases:
    - when: Smallest(supplied_response.depth, supplied_response) <= station_depth <= Largest(supplied_response.depth, supplied_response)
      formula: AtLargest(supplied_response.index, supplied_response, supplied_response.depth, supplied_response.depth <= station_depth)
    - out_of_range:
        en: structure.frame.ground_response must reach from the top of the buried walls to the base
        ja: structure.frame.ground_response は、地中部の上端から底面までを含めてください
  examples:
    - {given: {supplied_response.depth: [0, 4, 8], station_depth: [0, 5, 8]}, expect: [1, 2, 3]}
    - {given: {supplied_response.depth: [0, 4], station_depth: 5}, status: out_of_range}

station_supplied_below:
  title: {en: Supplied depth at or below this one, ja: 直下の入力深度}
  clause: 3.2.4(4)キ(イ)
  for: station
  detail: true
  formula: AtSmallest(supplied_response.index, supplied_response, supplied_response.depth, supplied_response.depth >= station_depth)
  examples:
    - {given: {supplied_response.depth: [0, 4, 8], station_depth: [0, 5, 8]}, expect: [1, 3, 3]}

supplied_at_station:
  title: {en: Supplied value at a depth, ja: 入力値の直線補間}
  clause: 3.2.4(4)キ(イ)
  parameters: [quantity]
  cases:
    - {when: station_supplied_above == station_supplied_below, formula: 'At(quantity, supplied_response, station_supplied_above)'}
    - otherwise: >-
        (At(quantity, supplied_response, station_supplied_above) * (At(supplied_response.depth, supplied_response, station_supplied_below) - station_depth)
        + At(quantity, supplied_response, station_supplied_below) * (station_depth - At(supplied_response.depth, supplied_response, station_supplied_above)))
        / (At(supplied_response.depth, supplied_response, station_supplied_below) - At(supplied_response.depth, supplied_response, station_supplied_above))

station_supplied_displacement:
  title: {en: Supplied ground displacement, ja: 入力した地盤変位}
  clause: 3.2.4(4)キ(イ)
  symbol: U
  for: station
  unit: m
  detail: true
  use: supplied_at_station
  with: {quantity: supplied_response.displacement}
  examples:
    - {given: {supplied_response.depth: [0, 8], supplied_response.displacement: [0.1, 0.06], station_depth: [0, 2]}, expect: [0.1, 0.09]}

station_supplied_shear:
  title: {en: Supplied shear stress, ja: 入力したせん断応力}
  clause: 3.2.4(4)ク(イ)
  for: station
  unit: kN/m^2
  detail: true
  use: supplied_at_station
  with: {quantity: Abs(supplied_response.shear_stress)}
  examples:
    - {given: {supplied_response.depth: [0, 8], supplied_response.shear_stress: [0, -40], station_depth: 2}, expect: 10}

station_shaken_displacement:
  title: {en: Ground displacement from the site response, ja: 地盤応答解析による地盤変位}
  clause: 3.2.4(4)キ(イ)
  symbol: U
  for: station
  unit: m
  detail: true
  use: shaken_displacement_at
  with: {depth: station_depth}
  examples:
    - given: {station_depth: 1, shaken_slice.top: [0], shaken_slice.bottom: [4], shaken_slice.displacement_top: [0.1], shaken_slice.displacement_bottom: [0.06]}
      expect: 0.09

station_shaken_shear:
  title: {en: Shear stress from the site response, ja: 地盤応答解析によるせん断応力}
  clause: 3.2.4(4)ク(イ)
  for: station
  unit: kN/m^2
  detail: true
  use: shaken_stress_at
  with: {depth: station_depth}
  examples:
    - given: {station_depth: 1, shaken_slice.top: [0], shaken_slice.bottom: [4], shaken_slice.stress_top: [0], shaken_slice.stress_bottom: [40]}
      expect: 10

station_amplitude:
  title: {en: Horizontal ground displacement, ja: 地盤の水平変位振幅}
  clause: 3.2.4(4)キ
  symbol: U_h
  for: station
  unit: m
  detail: true
  cases:
    - {when: load_by_spectrum and station_depth >= bedrock_depth, value: 0}
    - {when: load_by_spectrum, formula: 2 / pi**2 * load_velocity_period * cos(pi * station_depth / (2 * bedrock_depth))}
    - {when: Given(structure.frame.ground_response), formula: station_supplied_displacement}
    - otherwise: station_shaken_displacement
  examples:
    - {given: {load_by_spectrum: true, load_velocity_period: 1.54, bedrock_depth: 18, station_depth: [0, 12, 19]}, expect: [0.3121, 0.15603, 0], tolerance: 2e-4}
    - {given: {load_by_spectrum: false, station_shaken_displacement: 0.05}, expect: 0.05}
    - {given: {load_by_spectrum: false, structure.frame.ground_response: true, station_supplied_displacement: 0.04}, expect: 0.04}

load_ground_sway:
  title: {en: Ground displacement at the top of the walls relative to the base, ja: 地中部上端の底面に対する地盤の相対変位}
  clause: 3.2.4(3)
  symbol: ΔU_t
  for: frame_load
  unit: m
  detail: true
  formula: First(station_amplitude, station) - Last(station_amplitude, station)
  examples:
    - {given: {station_amplitude: [0.1, 0.09, 0.07]}, expect: 0.03}

station_displacement:
  title: {en: Ground displacement relative to the base, ja: 底面に対する地盤の相対変位}
  clause: 3.2.4(3)
  symbol: ΔU
  for: station
  unit: m
  detail: true
  cases:
    - {when: not frame_ground_moves, value: 0}
    - otherwise: (station_amplitude - Last(station_amplitude, station)) * (-1 if load_ground_sway < 0 else 1)
  reading:
    en: Ground displacement, perimeter shear and inertia act together, all in the same sense.
    ja: 地盤変位、周面せん断力、慣性力は、同じ向きに同時に作用させる。
  examples:
    - {given: {frame_ground_moves: true, station_amplitude: [0.08, 0.075, 0.07]}, expect: [0.01, 0.005, 0]}
    - {given: {frame_ground_moves: true, station_amplitude: [-0.1, -0.07]}, expect: [0.03, 0]}
    - {given: {frame_ground_moves: false}, expect: 0}

station_shear:
  title: {en: Perimeter shear, ja: 地震時周面せん断力}
  clause: 3.2.4(4)ク
  symbol: tau
  for: station
  unit: kN/m^2
  detail: true
  cases:
    - {when: not frame_ground_moves or load_by_spectrum and bedrock_depth == 0, value: 0}
    - when: load_by_spectrum
      formula: load_ground_modulus / (pi * bedrock_depth) * load_velocity_period * sin(pi * Min(station_depth, bedrock_depth) / (2 * bedrock_depth))
    - {when: Given(structure.frame.ground_response), formula: station_supplied_shear}
    - otherwise: station_shaken_shear
  reading:
    en: Below the top of bedrock the shear stays at its value there. It is not limited to the strength of the soil.
    ja: 基盤面以深では基盤面の値を用いる。地盤のせん断強度による上限は設けない。
  examples:
    - given: {frame_ground_moves: true, load_by_spectrum: true, load_ground_modulus: 20000, load_velocity_period: 0.9, bedrock_depth: 18, station_depth: [6, 20]}
      expect: [159.15494, 318.30989]
    - {given: {frame_ground_moves: true, load_by_spectrum: true, bedrock_depth: 0}, expect: 0}
    - {given: {frame_ground_moves: true, load_by_spectrum: false, station_shaken_shear: 40}, expect: 40}
    - {given: {frame_ground_moves: true, load_by_spectrum: false, structure.frame.ground_response: true, station_supplied_shear: 30}, expect: 30}
    - {given: {frame_ground_moves: false}, expect: 0}

load_roof_shear:
  title: {en: Perimeter shear on the roof, ja: 頂版の周面せん断力}
  clause: 3.2.4(4)ク
  symbol: tau_U
  for: frame_load
  unit: kN/m^2
  detail: true
  formula: First(station_shear, station) if frame_cover > 0 else 0
  examples:
    - {given: {frame_cover: 0.001, station_shear: [5, 30]}, expect: 5}
    - {given: {frame_cover: 0}, expect: 0}

load_base_shear:
  title: {en: Perimeter shear under the base, ja: 底版の周面せん断力}
  clause: 3.2.4(4)ク
  symbol: tau_B
  for: frame_load
  unit: kN/m^2
  detail: true
  formula: Last(station_shear, station) if structure.base_depth > 0 else 0
  examples:
    - {given: {structure.base_depth: 0.001, station_shear: [5, 30]}, expect: 30}
    - {given: {structure.base_depth: 0}, expect: 0}
