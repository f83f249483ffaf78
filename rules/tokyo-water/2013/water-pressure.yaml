frame_full_depth:
  title: {en: Water depth when full, ja: 満水時の水深}
  clause: 3.2.4(4)ア
  symbol: H_f
  unit: m
  detail: true
  cases:
    - when: structure.frame.water_depth > frame_box.clear_height
      out_of_range:
        en: The water is deeper than the inside height of the structure. Check structure.frame.water_depth and structure.height
        ja: 水深が内空高を超えています。structure.frame.water_depth と structure.height を確認してください
    - otherwise: structure.frame.water_depth
  examples:
    - {given: {structure.frame.water_depth: 5, frame_box.clear_height: 5}, expect: 5}
    - {given: {structure.frame.water_depth: 5.01, frame_box.clear_height: 5}, status: out_of_range}

basin_water_depth:
  title: {en: Water depth, ja: 水深}
  clause: 3.2.4(4)ア
  symbol: H
  for: frame_basin
  unit: m
  detail: true
  cases:
    - {when: frame_basin.index in frame_load.empty_basins, value: 0}
    - {when: frame_load.load_case == 'lowest_operating', formula: structure.frame.lowest_water_depth}
    - otherwise: frame_full_depth
  examples:
    - {given: {frame_basin: [9, 9], frame_load.empty_basins: [[1]], frame_load.load_case: one_side_empty, frame_full_depth: 4}, expect: [0, 4]}
    - {given: {frame_basin: [9], frame_load.empty_basins: [[]], frame_load.load_case: lowest_operating, structure.frame.lowest_water_depth: 1}, expect: [1]}

westergaard_correction_table:
  title: {en: Correction of Westergaard's pressure for a short basin, ja: ウエスタガード式の補正係数}
  clause: 3.2.4(4)オ
  table:
    columns: [length_over_depth, beta]
    rows: [[0.5, 0.397], [1.0, 0.670], [1.5, 0.835], [2.0, 0.921], [3.0, 0.983], [4.0, 0.996]]
  provenance: unverified
  source:
    en: 水道施設耐震工法指針 (2009) 3.1.7; not confirmed against the text, but within 0.003 of the exact solution for a rigid tank
    ja: 水道施設耐震工法指針 (2009) 3.1.7。原文とは未照合だが、剛な水槽の厳密解との差は 0.003 以内である

basin_correction:
  title: {en: Correction for the length of the basin, ja: 池幅と水深による補正係数}
  clause: 3.2.4(4)オ
  symbol: beta
  for: frame_basin
  detail: true
  overridable: true
  cases:
    - {when: frame_basin.key > 4 * basin_water_depth, value: 1}
    - otherwise: Interpolate(westergaard_correction_table.beta, Max(0.5, frame_basin.key / basin_water_depth))
  reading:
    en: B is the inside length between walls or partitions. The table is interpolated linearly; below B/H = 0.5 its first value is kept, and above 4 there is no reduction.
    ja: B は側壁または隔壁の間の内のり長さとする。表は直線補間し、B/H が0.5未満では0.5の値を用い、4を超えれば低減しない。
  examples:
    - given: {frame_basin: [0.4, 1.5, 3, 4, 6, 8, 8.01], basin_water_depth: 2}
      expect: [0.397, 0.5335, 0.835, 0.921, 0.983, 0.996, 1]

water_station_static:
  title: {en: Hydrostatic pressure, ja: 静水圧}
  clause: 3.2.4(4)オ
  symbol: p_w
  for: water_station
  unit: kN/m^2
  detail: true
  formula: water_unit_weight * water_station_depth
  examples:
    - {given: {water_station_depth: 2}, expect: 19.6}

water_station_westergaard:
  title: {en: Hydrodynamic pressure before correction, ja: 補正前の地震時動水圧}
  clause: 3.2.4(4)オ
  symbol: p_d0
  for: water_station
  unit: kN/m^2
  detail: true
  use: westergaard
  with: {kh: load_kh, unit_weight: water_unit_weight, full_depth: basin_water_depth, depth: water_station_depth}
  examples:
    - {given: {load_kh: 0.4, basin_water_depth: 4, water_station: [1], water_station_depth: [1]}, expect: [6.86]}

water_station_dynamic:
  title: {en: Hydrodynamic pressure, ja: 地震時動水圧}
  clause: 3.2.4(4)オ
  symbol: p_d
  for: water_station
  unit: kN/m^2
  detail: true
  formula: basin_correction * water_station_westergaard
  reading:
    en: It acts on both ends of a basin, in the direction of the inertia. Columns take none.
    ja: 各池の両側の壁に、慣性力と同じ向きに作用させる。柱には作用させない。
  examples:
    - {given: {basin_correction: 0.9, water_station_westergaard: 10}, expect: 9}

sloshing_considered:
  title: {en: Sloshing has been considered, ja: 液面揺動の影響の検討}
  clause: 3.2.4(4)イ(イ)
  applies: Given(structure.sloshing) and structure.sloshing
  question:
    en: Sloshing is declared to matter, and the frame analysis leaves it out. Have its wave pressure on the roof and fittings, and any overflow, been studied?
    ja: スロッシングの影響があるとされていますが、骨組解析には含まれません。頂版や附属設備への波圧と越流を検討しましたか。
  accept: [true]
  examples:
    - {given: {structure.sloshing: true}, status: needs_judgement}
    - {given: {structure.sloshing: true}, answer: true, status: pass}
    - {given: {structure.sloshing: false}, status: not_applicable}

station_groundwater:
  title: {en: Groundwater pressure, ja: 地下水圧}
  clause: 3.2.4(4)カ
  symbol: u
  for: station
  unit: kN/m^2
  detail: true
  formula: water_unit_weight * Max(0, station_depth - load_groundwater_depth)
  examples:
    - {given: {station_depth: [1, 4], load_groundwater_depth: 2}, expect: [0, 19.6]}

load_uplift:
  title: {en: Uplift on the base, ja: 底版に作用する揚圧力}
  clause: 3.2.4(4)カ
  symbol: p_U
  for: frame_load
  unit: kN/m^2
  detail: true
  formula: water_unit_weight * Max(0, structure.base_depth - load_groundwater_depth)
  examples:
    - {given: {load_groundwater_depth: [2, 7], structure.base_depth: 6}, expect: [39.2, 0]}

load_seismic_uplift:
  title: {en: Further uplift from liquefied soil, ja: 液状化層による揚圧力の増分}
  clause: 3.2.4(4)カ
  for: frame_load
  unit: kN/m^2
  detail: true
  cases:
    - {when: load_uplift == 0, value: 0}
    - otherwise: >-
        Max(0, (uplift_pressure_level1 if frame_load.level == 1 else uplift_pressure_level2)
        - water_unit_weight * Max(0, structure.base_depth - Max(frame_cover, water_depth)))
  reading:
    en: Buoyancy beyond that of water alone is put on the base slab as a uniform pressure.
    ja: 水だけによる浮力を超える分を、底版に等分布の揚圧力として加える。
  examples:
    - {given: {load_uplift: 0}, expect: 0}
    - given: {load_uplift: 39.2, frame_load.level: [1, 2], uplift_pressure_level1: 39, uplift_pressure_level2: 72, structure.base_depth: 6, frame_cover: 0, water_depth: 2}
      expect: [0, 32.8]
    - {given: {load_uplift: 10, frame_load.level: 1, uplift_pressure_level1: 5, structure.base_depth: 6, frame_cover: 0, water_depth: 7}, expect: 5}
