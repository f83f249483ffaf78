soil_class_table:
  title: {en: Soil constants for earth pressure, ja: 土圧の計算に用いる土質諸数値}
  clause: 4.3.3(2), table 4.3.4
  table:
    columns: [soil_class, saturated, moist, submerged, phi]
    units: {saturated: kN/m^3, moist: kN/m^3, submerged: kN/m^3, phi: deg}
    rows:
      - [fines_under_5, 20, 18, 10, 30]
      - [fines_5_to_15, 20, 18, 10, 25]
      - [fines_15_to_50, 20, 18, 10, 20]

unit_weight_table:
  title: {en: Unit weights of soil, ja: 土の単位体積重量}
  clause: 4.3.3(1), table 4.3.2
  table:
    columns: [soil, loose, dense]  # embankments have the dense values
    units: {loose: kN/m^3, dense: kN/m^3}
    rows: [[sand_or_gravel, 18, 20], [sandy_soil, 17, 19], [clay, 14, 18]]

wall_phi:
  title: {en: Friction angle of the soil, ja: 背面土の内部摩擦角}
  clause: 4.3.3(2), table 4.3.4
  symbol: phi
  unit: deg
  detail: true
  cases:
    - {when: Given(wall.friction_angle) or not Given(wall.soil_class), formula: wall.friction_angle}
    - formula: Lookup(soil_class_table.phi, wall.soil_class)
      assume: &typical
        en: Soil constants are the typical ones of table 4.3.4, which is not for very important structures, large earthworks or unusual soil
        ja: 土質定数は表-4.3.4 の参考値とした（特に重要な構造物、大規模な土工事、特殊な土質には使えない）
  examples:
    - {given: {wall.friction_angle: 35, wall.soil_class: fines_under_5}, expect: 35}
    - {given: {wall.soil_class: fines_under_5}, expect: 30, assumed: true}
    - {given: {wall.soil_class: fines_5_to_15}, expect: 25}
    - {given: {wall.soil_class: fines_15_to_50}, expect: 20}

wall_gamma:
  title: {en: Unit weight of the soil, ja: 背面土の単位体積重量}
  clause: 4.3.3(1), (2), tables 4.3.2, 4.3.4
  symbol: gamma_t
  unit: kN/m^3
  detail: true
  cases:
    - {when: Given(wall.unit_weight), formula: wall.unit_weight}
    - when: Given(wall.dense_backfill)
      formula: Lookup(unit_weight_table.dense, wall.dense_backfill)
      assume: {en: The backfill has the unit weight of an embankment in table 4.3.2, ja: 背面土の単位体積重量は表-4.3.2 の盛土の値とした}
    - {when: Given(wall.soil_class), formula: 'Lookup(soil_class_table.moist, wall.soil_class)', assume: *typical}
    - needs_input: wall.unit_weight
  examples:
    - {given: {wall.unit_weight: 17}, expect: 17}
    - {given: {wall.dense_backfill: sandy_soil}, expect: 19, assumed: true}
    - {given: {wall.soil_class: fines_under_5}, expect: 18}
    - {given: {wall.soil_class: fines_5_to_15}, expect: 18}
    - {given: {wall.soil_class: fines_15_to_50}, expect: 18}
    - {status: needs_input}

wall_gamma_saturated:
  title: {en: Saturated unit weight, ja: 飽和単位体積重量}
  clause: 4.3.3(2), table 4.3.4
  symbol: gamma_sat
  unit: kN/m^3
  detail: true
  cases:
    - {when: Given(wall.saturated_unit_weight) or not Given(wall.soil_class), formula: wall.saturated_unit_weight}
    - {formula: 'Lookup(soil_class_table.saturated, wall.soil_class)', assume: *typical}
  examples:
    - {given: {wall.saturated_unit_weight: 19}, expect: 19}
    - {given: {wall.soil_class: fines_under_5}, expect: 20}
    - {given: {wall.soil_class: fines_5_to_15}, expect: 20}
    - {given: {wall.soil_class: fines_15_to_50}, expect: 20}

wall_gamma_submerged:
  title: {en: Submerged unit weight, ja: 水中単位体積重量}
  clause: 4.3.3(2), table 4.3.4
  symbol: gamma'
  unit: kN/m^3
  detail: true
  cases:
    - {when: Given(wall.submerged_unit_weight) or not Given(wall.soil_class), formula: wall.submerged_unit_weight}
    - {formula: 'Lookup(soil_class_table.submerged, wall.soil_class)', assume: *typical}
  examples:
    - {given: {wall.submerged_unit_weight: 9}, expect: 9}
    - {given: {wall.soil_class: fines_under_5}, expect: 10}
    - {given: {wall.soil_class: fines_5_to_15}, expect: 10}
    - {given: {wall.soil_class: fines_15_to_50}, expect: 10}

wall_kv:
  title: {en: Vertical seismic coefficient, ja: 設計鉛直震度}
  clause: 4.3.3(2), eq. 4.3.6
  symbol: K_v
  detail: true
  cases:
    - {when: Given(wall.kv), formula: wall.kv}
    - {value: 0, assume: {en: Vertical motion is not considered (Kv = 0), ja: 鉛直方向の地震動は考慮しない（Kv = 0）}}
  examples:
    - {given: {wall.kv: 0.1}, expect: 0.1}
    - {expect: 0, assumed: true}

wall_cohesive:
  title: {en: Cohesion is counted, ja: 粘着力を考慮する}
  clause: 4.3.3(2), (3)
  detail: true
  formula: Given(wall.cohesion) and wall.cohesion > 0
  examples:
    - {given: {wall.cohesion: 0}, expect: false}
    - {given: {wall.cohesion: 0.01}, expect: true}

mononobe_okabe_table: {clause: '4.3.3(1), eq. 4.3.2', provenance: printed, source: null}
modified_mononobe_okabe: {clause: '4.3.3(1), eq. 4.3.2', provenance: printed, source: null}

modified_coefficient:
  title: {en: Active coefficient by the modified method, ja: 地震時主働土圧係数（修正物部・岡部法）}
  clause: 4.3.3(1), eq. 4.3.2
  symbol: K_EA
  force: required
  applies: wall_by_modified
  use: modified_mononobe_okabe
  with: {contact: wall_contact, backfill: wall.dense_backfill, kh: modified_kh}
  reading:
    en: The approximation was fitted for ordinary abutments, taken to mean level ground and a vertical back. It has no term for Kv, and its friction angles already include cohesion.
    ja: 近似式は一般的な橋台を対象とするため、水平な地表面と鉛直な背面に用いる。鉛直震度の項はなく、粘着力はせん断抵抗角に含まれている。
  examples:
    - {given: {wall.dense_backfill: sandy_soil, wall.contact: soil_on_concrete, wall.kh: 0.5}, expect: 0.78}

modified_kh:
  title: {en: Seismic coefficient for the modified method, ja: 修正物部・岡部法に用いる設計水平震度}
  clause: 4.3.3(1), eq. 4.3.2
  symbol: K_h
  detail: true
  cases:
    - when: (Given(wall.slope) and wall.slope > 0) or (Given(wall.back_angle) and wall.back_angle > 0)
      out_of_range:
        en: The modified formula has no term for rising ground or an inclined back, which both add pressure. At Level 1, leave out wall.dense_backfill to use Mononobe-Okabe
        ja: 修正物部・岡部法の近似式には、土圧を増やす地表面の上り勾配や背面の傾きの項がありません。レベル1地震動では、wall.dense_backfill を省くと物部・岡部法で算定します
    - otherwise: horizontal_only_kh
  examples:
    - {given: {wall.slope: 0, wall.back_angle: 0, wall.kh: 0.5}, expect: 0.5}
    - {given: {wall.slope: 0.01}, status: out_of_range}
    - {given: {wall.back_angle: 0.01}, status: out_of_range}

modified_pressure:
  title: {en: Active pressure at the foot by the modified method, ja: 壁下端の地震時主働土圧強度（修正物部・岡部法）}
  clause: 4.3.3(1), eq. 4.3.1
  symbol: p_ea
  unit: kN/m^2
  force: required
  applies: wall_by_modified and wall_loaded
  cases:
    - when: wall.saturated
      out_of_range:
        en: The section gives the modified method no form for soil below the water table
        ja: 修正物部・岡部法には、地下水位以下の土に対する式が示されていません
    - otherwise: (wall_gamma * wall.height + wall.surcharge) * modified_coefficient
  examples:
    - {given: {wall.dense_backfill: sandy_soil, wall.saturated: false, wall.height: 5, wall.surcharge: 5, modified_coefficient: 0.5}, expect: 50}
    - {given: {wall.dense_backfill: sandy_soil, wall.saturated: true, wall.height: 5}, status: out_of_range}
