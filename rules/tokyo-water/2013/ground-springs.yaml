load_base_spring:
  title: {en: Vertical subgrade reaction in an earthquake, ja: 鉛直方向地盤反力係数（地震時）}
  clause: 3.2.4(4)ケ
  symbol: k_V
  for: frame_load
  unit: kN/m^3
  detail: true
  cases:
    - when: load_base_reduction == 0
      out_of_range:
        en: The ground under the base liquefies and carries nothing (DE = 0), so a spread foundation has no support
        ja: 底面直下の地盤が液状化して支持力を失うため（DE = 0）、直接基礎として計算できません
    - otherwise: load_base_reduction * seismic_reaction_factor * base_spring_at_rest
  examples:
    - {given: {load_base_reduction: 0.5, base_spring_at_rest: 5000}, expect: 5000}
    - {given: {load_base_reduction: 0}, status: out_of_range}

station_spring:
  title: {en: Spring behind the wall, ja: 側壁の地盤ばね}
  clause: 3.2.4(4)ケ
  symbol: k_H
  for: station
  unit: kN/m^3
  detail: true
  formula: station_reduction * station_subgrade
  reading:
    en: Springs across a face do not pull. They are linear in compression, with no limit at the passive pressure.
    ja: 面に直角な地盤ばねは引張に抵抗しない。圧縮側は線形とし、受働土圧による上限は設けない。
  examples:
    - {given: {station_reduction: 0.5, station_subgrade: 8000}, expect: 4000}

station_shear_spring:
  title: {en: Shear spring along the wall, ja: 側壁のせん断ばね}
  clause: 3.2.4(4)ケ
  symbol: k_S
  for: station
  unit: kN/m^3
  detail: true
  formula: shear_spring_ratio * station_spring if frame_ground_moves else 0
  examples:
    - {given: {frame_ground_moves: true, station_spring: 9000}, expect: 3000}
    - {given: {frame_ground_moves: false}, expect: 0}

load_roof_spring:
  title: {en: Spring on the roof, ja: 頂版の地盤ばね}
  clause: 3.2.4(4)ケ
  for: frame_load
  unit: kN/m^3
  detail: true
  value: 0
  reading: {en: The soil cover loads the roof and does not support it., ja: 覆土は荷重として扱い、頂版には地盤ばねを設けない。}
  examples:
    - {expect: 0}

point_reduction_level1:
  title: {en: Reduction factor for soil constants at Level 1, ja: 土質定数の低減係数（レベル1）}
  clause: 3.2.4(4)イ(ウ)
  symbol: D_E
  for: point
  detail: true
  use: soil_reduction
  with: {level: 1, fl: fl_level1, resistance: rl, depth: point_depth}
  examples:
    - {given: {fl_level1: 0.3, rl: 0.1, point_depth: 5}, expect: 1/6}

point_reduction_level2:
  title: {en: Reduction factor for soil constants at Level 2, ja: 土質定数の低減係数（レベル2）}
  clause: 3.2.4(4)イ(ウ)
  symbol: D_E
  for: point
  detail: true
  use: soil_reduction
  with: {level: 2, fl: fl_level2, resistance: cw_inland * rl, depth: point_depth}
  examples:
    - {given: {fl_level2: 0.5, rl: 0.25, cw_inland: 1.5, point_depth: 5}, expect: 2/3}
    - {given: {fl_level2: 0.3, rl: 0.1, cw_inland: 1, point_depth: 5}, expect: 0}

spring_reduction:
  title: {en: Reduction of a ground spring by liquefaction, ja: 液状化による地盤ばねの低減}
  clause: 3.2.4(4)イ(ウ)
  parameters: [in_layer, depth]
  cases:
    - {when: 'Given(site.improved) and site.improved or not Any(point_layer == in_layer, point)', value: 1}
    - otherwise: >-
        AtSmallest(point_reduction_level1 if frame_load.level == 1 else point_reduction_level2,
        point, Abs(point_depth - depth), point_layer == in_layer)
  reading:
    en: A spring takes DE from the nearest depth assessed in its own layer. Improved ground is not reduced.
    ja: 地盤ばねには、同じ地層内で最も近い判定深度の DE を用いる。改良地盤は低減しない。

station_reduction:
  title: {en: Reduction of the wall spring by liquefaction, ja: 側壁の地盤ばねの低減係数}
  clause: 3.2.4(4)イ(ウ)
  symbol: D_E
  for: station
  detail: true
  use: spring_reduction
  with: {in_layer: station_layer, depth: station_depth}
  examples:
    - given: {frame_load.level: 2, station_layer: [1, 2, 3], station_depth: [2.9, 3.1, 9], point_layer: [1, 1, 2], point_depth: [1, 2, 5], point_reduction_level2: [0, 0.5, 0.25]}
      expect: [0.5, 0.25, 1]
    - {given: {site.improved: true}, expect: 1}

load_base_reduction:
  title: {en: Reduction of the base spring by liquefaction, ja: 底版の地盤ばねの低減係数}
  clause: 3.2.4(4)イ(ウ)
  symbol: D_E
  for: frame_load
  detail: true
  use: spring_reduction
  with: {in_layer: frame_base_layer, depth: structure.base_depth}
  examples:
    - given: {frame_load.level: 1, frame_base_layer: 1, structure.base_depth: 4, point_layer: [1, 1], point_depth: [1, 5], point_reduction_level1: [1, 0.5]}
      expect: 0.5

liquefaction_in_static_model:
  title: {en: The static model reflects liquefaction, ja: 静的解析への液状化の影響の反映}
  clause: 3.2.4(4)イ(ウ)
  applies: Any(member_static_forces, member) and not (Given(site.improved) and site.improved) and liquefies
  question:
    en: The ground liquefies. Were the listed static forces computed with reduced soil constants?
    ja: 液状化する地盤です。入力した静的解析の断面力は、土質定数を低減して求めたものですか。
  accept: [true]
  examples:
    - {given: {member_static_forces: [true], liquefies: true}, status: needs_judgement}
    - {given: {member_static_forces: [true], liquefies: true, site.improved: true}, status: not_applicable}
    - {given: {member_static_forces: [true], liquefies: false}, status: not_applicable}
    - {given: {member_static_forces: [false], liquefies: true}, status: not_applicable}
