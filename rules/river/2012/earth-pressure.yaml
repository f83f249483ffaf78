# Active pressure on one wall with a uniform backfill. Static water pressure is a separate load.

has_earth_pressure:
  title: {en: Retained soil is described, ja: 地震時土圧の条件の入力の有無}
  clause: '5.4'
  detail: true
  formula: >-
    Given(river.earth_pressure.height) or Given(river.earth_pressure.backfill) or Given(river.earth_pressure.contact)
    or Given(river.earth_pressure.unit_weight) or Given(river.earth_pressure.submerged_unit_weight)
    or Given(river.earth_pressure.groundwater_depth) or Given(river.earth_pressure.surcharge)
  examples:
    - {given: {river.earth_pressure.height: 5}, expect: true}
    - {expect: false}

fitted_backfill:
  title: {en: Backfill for the coefficient, ja: 土圧係数の算定に用いる土質}
  clause: '5.4'
  detail: true
  cases:
    - {when: river.earth_pressure.backfill != 'cohesive_soil', formula: river.earth_pressure.backfill}
    - out_of_range:
        en: The guideline gives earth pressure coefficients only for sand, gravel and sandy soil
        ja: 指針の地震時主働土圧係数は、砂及び砂礫と砂質土についてのみ与えられている
  examples:
    - {given: {river.earth_pressure.backfill: sandy_soil}, expect: sandy_soil}
    - {given: {river.earth_pressure.backfill: cohesive_soil}, status: out_of_range}

backfill_dry_height:
  title: {en: Thickness of backfill above the water table, ja: 地下水位以浅の土層厚}
  clause: '5.4'
  symbol: h_1
  unit: m
  detail: true
  formula: Min(river.earth_pressure.groundwater_depth, river.earth_pressure.height)
  examples:
    - {given: {river.earth_pressure.groundwater_depth: 9, river.earth_pressure.height: 5}, expect: 5}

backfill_wet_height:
  title: {en: Thickness of backfill below the water table, ja: 地下水位以深の土層厚}
  clause: '5.4'
  symbol: h_2
  unit: m
  detail: true
  formula: river.earth_pressure.height - backfill_dry_height
  examples:
    - {given: {river.earth_pressure.groundwater_depth: 2, river.earth_pressure.height: 5}, expect: 3}

backfill_stress_at_water:
  title: {en: Vertical pressure at the foot of the dry backfill, ja: 地下水位以浅の土の下端の上載圧}
  clause: '5.4'
  unit: kN/m^2
  detail: true
  formula: river.earth_pressure.unit_weight * backfill_dry_height + river.earth_pressure.surcharge
  examples:
    - {given: {river.earth_pressure.unit_weight: 18, backfill_dry_height: 2, river.earth_pressure.surcharge: 4}, expect: 40}

backfill_stress_at_foot:
  title: {en: Effective vertical pressure at the foot of the wall, ja: 壁下端の有効上載圧}
  clause: '5.4'
  unit: kN/m^2
  detail: true
  formula: backfill_stress_at_water + river.earth_pressure.submerged_unit_weight * backfill_wet_height
  examples:
    - {given: {backfill_stress_at_water: 40, river.earth_pressure.submerged_unit_weight: 10, backfill_wet_height: 3}, expect: 70}

submerged_coefficient:
  clause: '5.4'
  provenance: printed
  source: null
  reading:
    en: h2 is read as the submerged thickness down to the foot of the wall, so one coefficient serves for all soil below the water table.
    ja: h2 は地下水位から壁下端までの土層厚と読み、地下水位以深の全体に一つの見かけの震度を用いる。

backfill_apparent_kh:
  title: {en: Apparent seismic coefficient under water, ja: 水中の見かけの水平震度}
  clause: '5.4'
  symbol: k_hg'
  for: motion
  applies: has_earth_pressure and backfill_wet_height > 0
  use: submerged_coefficient
  with: {kh: motion_ground_kh, effective: backfill_stress_at_foot, pore: water_unit_weight * backfill_wet_height}
  examples:
    - given: {has_earth_pressure: true, backfill_wet_height: 3, backfill_stress_at_foot: 70, motion_ground_kh: [0.2, 0.35, 0.7]}
      expect: [0.284, 0.497, 0.994]
    - {given: {has_earth_pressure: true, backfill_wet_height: 0}, status: not_applicable}

dry_active_coefficient:
  title: {en: Active coefficient above the water table, ja: 地震時主働土圧係数（地下水位以浅）}
  clause: '5.4'
  symbol: K_EA
  for: motion
  applies: has_earth_pressure
  use: modified_mononobe_okabe
  with: {contact: river.earth_pressure.contact, backfill: fitted_backfill, kh: motion_ground_kh}
  examples:
    - given: {river.earth_pressure.contact: soil_on_concrete, fitted_backfill: sand_or_gravel, motion_ground_kh: [0.2, 0.35, 0.7]}
      expect: [0.39, 0.525, 0.84]

wet_active_coefficient:
  title: {en: Active coefficient below the water table, ja: 地震時主働土圧係数（地下水位以深）}
  clause: '5.4'
  symbol: K_EA'
  for: motion
  applies: Applies(backfill_apparent_kh)
  use: modified_mononobe_okabe
  with: {contact: river.earth_pressure.contact, backfill: fitted_backfill, kh: backfill_apparent_kh}
  examples:
    - given: {river.earth_pressure.contact: soil_on_soil, fitted_backfill: sandy_soil, backfill_apparent_kh: [0.3, 0.5, 1]}
      expect: [0.551, 0.745, 1.23]

active_pressure_at_foot:
  title: {en: Active earth pressure at the foot, ja: 壁下端の地震時主働土圧強度}
  clause: '5.4'
  symbol: p_EA
  for: motion
  unit: kN/m^2
  applies: has_earth_pressure
  cases:
    - {when: backfill_wet_height > 0, formula: wet_active_coefficient * backfill_stress_at_foot}
    - otherwise: dry_active_coefficient * backfill_stress_at_water
  reading:
    en: Below the water table, the weight of soil is its full weight down to the water and its submerged weight from there.
    ja: 地下水位以深の γx は、地下水位までを湿潤重量、それ以深を水中重量として積算した値と読む。
  examples:
    - given: {has_earth_pressure: true, backfill_wet_height: 0.01, backfill_stress_at_foot: 70, wet_active_coefficient: [0.5, 0.7, 1]}
      expect: [35, 49, 70]
    - given: {has_earth_pressure: true, backfill_wet_height: 0, backfill_stress_at_water: 40, dry_active_coefficient: [0.4, 0.5, 0.8]}
      expect: [16, 20, 32]

active_earth_thrust:
  title: {en: Active earth force, ja: 地震時主働土圧の合力}
  clause: '5.4'
  symbol: P_EA
  for: motion
  unit: kN/m
  force: required
  applies: has_earth_pressure
  formula: >-
    dry_active_coefficient * (river.earth_pressure.surcharge + backfill_stress_at_water) / 2 * backfill_dry_height
    + (wet_active_coefficient * (backfill_stress_at_water + backfill_stress_at_foot) / 2 * backfill_wet_height
    if backfill_wet_height > 0 else 0)
  note: {en: Static water pressure acts in addition, ja: 静水圧は別に考慮する}
  examples:
    # 44 kN/m of vertical pressure above the water table, and 165 below.
    - given:
        river.earth_pressure.height: 5
        river.earth_pressure.groundwater_depth: 2
        river.earth_pressure.unit_weight: 18
        river.earth_pressure.submerged_unit_weight: 10
        river.earth_pressure.surcharge: 4
        dry_active_coefficient: [0.4, 0.5, 0.8]
        wet_active_coefficient: [0.5, 0.7, 1]
      expect: [100.1, 137.5, 200.2]
    - given:
        river.earth_pressure.height: 5
        river.earth_pressure.groundwater_depth: 5
        river.earth_pressure.unit_weight: 18
        river.earth_pressure.surcharge: 0
        dry_active_coefficient: [0.4, 0.5, 0.8]
      expect: [90, 112.5, 180]
