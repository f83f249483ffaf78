station_overburden:
  title: {en: Effective overburden pressure with the surcharge, ja: 上載荷重を含む有効上載圧}
  clause: 3.2.4(4)エ
  symbol: sigma_v'
  for: station
  unit: kN/m^2
  detail: true
  cases:
    - when: log_depth < station_depth
      out_of_range:
        en: The log ends above the base. Add the layers down to structure.base_depth
        ja: 柱状図が底面に達していません。structure.base_depth までの地層を追加してください
    - otherwise: >-
        Sum(layer_unit_weight * (Min(layer_bottom, station_depth) - layer_top), layer, layer_top < station_depth)
        - station_groundwater + frame_surcharge
  examples:
    - {given: {layer.thickness: [2, 3], layer_unit_weight: [16, 18], station_depth: 4, station_groundwater: 10, frame_surcharge: 5}, expect: 63}
    - {given: {layer.thickness: [2, 3], station_depth: 5.1}, status: out_of_range}

at_rest_coefficient:
  title: {en: Coefficient of earth pressure at rest, ja: 静止土圧係数}
  clause: 3.2.4(2)
  symbol: K_0
  detail: true
  value: 0.5
  provenance: unverified
  source:
    en: The usual value for buried concrete structures; the guideline gives none
    ja: 地中コンクリート構造物の慣用値。ガイドラインに定めはない
  examples:
    - {expect: 0.5}

station_earth_at_rest:
  title: {en: Earth pressure at rest, ja: 静止土圧}
  clause: 3.2.4(2)
  symbol: p_0
  for: station
  unit: kN/m^2
  detail: true
  formula: at_rest_coefficient * station_overburden
  examples:
    - {given: {station_overburden: 60}, expect: 30}

frame_backfill:
  title: {en: Backfill, ja: 裏込め土}
  clause: 3.2.4(4)エ
  detail: true
  cases:
    - {when: Given(structure.frame.backfill), formula: structure.frame.backfill}
    - value: sandy_soil
      assume: {en: 'The backfill is taken as sandy soil, which presses harder than sand or gravel', ja: 裏込め土は、土圧の大きい砂質土とした}
  examples:
    - {given: {structure.frame.backfill: sand_or_gravel}, expect: sand_or_gravel}
    - {expect: sandy_soil, assumed: true}

station_kh:
  title: {en: Seismic coefficient for earth pressure, ja: 地震時土圧の算定に用いる水平震度}
  clause: 3.2.4(4)エ
  symbol: K_h'
  for: station
  detail: true
  use: submerged_coefficient
  with: {kh: load_kh, effective: station_overburden, pore: station_groundwater}
  examples:
    - {given: {load_kh: 0.2, station_overburden: 50, station_groundwater: 25}, expect: 0.3}

station_active_coefficient:
  title: {en: Active earth pressure coefficient in an earthquake, ja: 地震時主働土圧係数}
  clause: 3.2.4(4)エ
  symbol: K_EA
  for: station
  detail: true
  overridable: true
  use: modified_mononobe_okabe
  with: {contact: "'soil_on_concrete'", backfill: frame_backfill, kh: station_kh}
  reading:
    en: The guideline names the modified Mononobe-Okabe formula without printing it. The linear form of the road bridge code is used, with the structure's design coefficient. It has no case for clay backfill.
    ja: ガイドラインは修正物部・岡部式の名称だけを示すため、道路橋示方書の近似式に構造物の設計水平震度を用いる。粘性土の裏込めは式の対象外である。
  examples:
    - {given: {frame_backfill: sandy_soil, station_kh: 0.75}, expect: 1.05}

station_earth_seismic:
  title: {en: Earth pressure in an earthquake, ja: 地震時土圧}
  clause: 3.2.4(4)エ
  symbol: p_EA
  for: station
  unit: kN/m^2
  detail: true
  formula: station_active_coefficient * station_overburden
  examples:
    - {given: {station_active_coefficient: 0.6, station_overburden: 50}, expect: 30}

station_earth_increase:
  title: {en: Earth pressure that the earthquake adds, ja: 地震時土圧の増分}
  clause: 3.2.4(2), (4)エ
  symbol: Δp_E
  for: station
  unit: kN/m^2
  detail: true
  cases:
    - {when: frame_ground_moves, value: 0}
    - otherwise: Max(0, station_earth_seismic - station_earth_at_rest)
  reading:
    en: The normal state is the starting point. Behind the structure the pressure rises to the seismic one, all of it horizontal, and never falls below that at rest. In front, springs add to the pressure at rest.
    ja: 常時の状態を初期状態とする。主働側は地震時土圧を水平に作用させ、静止土圧を下回らないものとする。受働側は静止土圧に地盤ばねの反力を加える。
  examples:
    - {given: {frame_ground_moves: false, station_earth_seismic: [40, 20], station_earth_at_rest: 25}, expect: [15, 0]}
    - {given: {frame_ground_moves: true}, expect: 0}
