terms:
  loads_only: {en: 'loads only, not the structure', ja: 荷重の算定のみ（構造物の照査は含まない）}
  inertia_force: {en: inertia, ja: 慣性力}
  ground_displacement_force: {en: ground displacement, ja: 地盤変位による外力}
  seismic_earth_pressure: {en: seismic earth pressure, ja: 地震時土圧}
  hydrodynamic_pressure: {en: hydrodynamic pressure, ja: 地震時動水圧}
  sloshing: {en: sloshing, ja: 水面動揺}
  dead_load: {en: dead load, ja: 死荷重}
  vehicle_load: {en: vehicles, ja: 自動車荷重等}
  horizontal_earth_pressure: {en: horizontal earth pressure, ja: 水平土圧}
  vertical_earth_pressure: {en: vertical earth pressure, ja: 鉛直土圧}
  outside_water: {en: outside water, ja: 外水圧}
  uplift_pressure: {en: uplift, ja: 揚圧力}
  inside_water: {en: inside water, ja: 内水圧}
  ground_reaction: {en: ground reaction, ja: 地盤反力}
  flotation: {en: flotation, ja: 浮上}
  normal_1: {en: normal I, ja: 常時ケースⅠ}
  normal_2: {en: normal II, ja: 常時ケースⅡ}
  normal_3: {en: normal III, ja: 常時ケースⅢ}
  seismic_1: {en: seismic I, ja: 地震時ケースⅠ}
  seismic_2: {en: seismic II, ja: 地震時ケースⅡ}
  seismic_3: {en: seismic III, ja: 地震時ケースⅢ}

verdict_covers:
  title: {en: The verdict covers, ja: 判定の対象}
  clause: 4.3(1)
  value: loads_only
  examples:
    - {expect: loads_only}

seismic_loads:
  title: {en: Seismic loads to consider, ja: 考慮する地震時荷重}
  clause: 4.3(1)
  value: [inertia_force, ground_displacement_force, seismic_earth_pressure, hydrodynamic_pressure, sloshing]
  note:
    en: Only the parts that the project describes are calculated. A pass means that those loads were found, not that the structure carries them.
    ja: 算定するのは入力のある部分だけです。判定は荷重を算定できたことを示し、構造物の安全性を示すものではありません。
  examples:
    - {expect: [inertia_force, ground_displacement_force, seismic_earth_pressure, hydrodynamic_pressure, sloshing]}

allowable_ductility:
  title: {en: Allowable ductility, ja: 許容塑性率}
  clause: 4.3.1, table 4.3.1
  symbol: mu_a
  applies: Given(inertia_load) and inertia_load.level == 2 and inertia_load.method == 'lateral_capacity'
  cases:
    - {when: Given(inertia_load.ductility), formula: inertia_load.ductility}
    - formula: >-
        1 + (inertia_load.ultimate_displacement - inertia_load.yield_displacement)
        / (inertia_load.safety_factor * inertia_load.yield_displacement)
      note: {en: The formula is for reinforced concrete, ja: 鉄筋コンクリートの場合の式による}
  examples:
    - {given: {inertia_load: true, inertia_load.level: 2, inertia_load.method: lateral_capacity, inertia_load.ductility: 3}, expect: 3}
    - given: {inertia_load: true, inertia_load.level: 2, inertia_load.method: lateral_capacity, inertia_load.ultimate_displacement: 0.2,
        inertia_load.yield_displacement: 0.05, inertia_load.safety_factor: 1.5}
      expect: 3

equal_energy_factor: {clause: '4.3.1, table 4.3.1'}

ductility_factor:
  title: {en: Factor for the allowable ductility, ja: 構造物特性補正係数}
  clause: 4.3.1, table 4.3.1
  symbol: C_s
  detail: true
  use: equal_energy_factor
  with: {ductility: allowable_ductility}

structure_factor:
  title: {en: Structural characteristic factor, ja: 構造物特性係数（補正係数）}
  clause: 4.3.1, table 4.3.1
  symbol: C_s
  applies: Given(inertia_load) and inertia_load.level == 2
  cases:
    - {when: inertia_load.method == 'seismic_coefficient', formula: 1 / sqrt(1 + 4 * inertia_load.eta)}
    - otherwise: ductility_factor
  examples:
    - {given: {inertia_load: true, inertia_load.level: 2, inertia_load.method: seismic_coefficient, inertia_load.eta: 2}, expect: 1/3}
    - {given: {inertia_load: true, inertia_load.level: 2, inertia_load.method: lateral_capacity, allowable_ductility: 2.5}, expect: 0.5}

inertia_kh:
  title: {en: Seismic coefficient for inertia, ja: 慣性力に用いる設計水平震度}
  clause: 4.3.1, table 4.3.1
  symbol: K_h
  applies: Given(inertia_load)
  cases:
    - {when: inertia_load.level == 1, formula: inertia_load.kh}
    - formula: inertia_load.cz * structure_factor * inertia_load.khc0
      note:
        en: Any rounding or lower limit set outside section 4.3 is not applied
        ja: 4.3 以外で定める丸めや下限値は適用していない
  reading:
    en: For the lateral capacity method the table defines Kh2 and then multiplies by Khc. They are taken as one coefficient.
    ja: 地震時保有水平耐力法の欄は Kh2 を定義して Khc を乗じているが、同じ震度とみなす。
  examples:
    - {given: {inertia_load: true, inertia_load.level: 1, inertia_load.kh: 0.2}, expect: 0.2}
    - {given: {inertia_load: true, inertia_load.level: 2, inertia_load.cz: 0.85, structure_factor: 0.5, inertia_load.khc0: 2}, expect: 0.85}

inertia_force:
  title: {en: Inertia of own weight and surcharge, ja: 自重及び上載荷重による慣性力}
  clause: 4.3.1, table 4.3.1
  symbol: F
  unit: kN
  force: required
  applies: Given(inertia_load)
  formula: (inertia_load.weight + inertia_load.carried_weight) * inertia_kh
  reading:
    en: The table calls W the own weight, but the clause also counts what the structure carries. W is their sum.
    ja: 表は W を躯体自重とするが、本文は上載するものの慣性力も求めているため、両者の和とする。
  examples:
    - {given: {inertia_load: true, inertia_load.weight: 900, inertia_load.carried_weight: 100, inertia_kh: 0.2}, expect: 200}

ground_displacement_acts:
  title: {en: Ground displacement loads the structure, ja: 地盤変位による外力の要否}
  clause: 4.3.2
  force: required
  applies: Given(ground_loads)
  formula: >-
    ground_loads.structure == 'buried_line'
    or (ground_loads.structure == 'suction_tank' and ground_loads.response_displacement)
  examples:
    - {given: {ground_loads: true, ground_loads.structure: buried_line}, expect: true}
    - {given: {ground_loads: true, ground_loads.structure: suction_tank, ground_loads.response_displacement: true}, expect: true}
    - {given: {ground_loads: true, ground_loads.structure: suction_tank, ground_loads.response_displacement: false}, expect: false}

ground_displacement_considered:
  title: {en: Ground displacement is in the design, ja: 地盤変位による外力の考慮}
  clause: 4.3.2
  applies: Given(ground_loads) and ground_displacement_acts
  question:
    en: Does the design apply the ground's displacement through springs, with inertia and, on a box, the shear on its faces?
    ja: 地盤ばねを介した地盤変位を、慣性力および（函体では）周面せん断力とともに作用させていますか。
  accept: [true]

liquefied_ground_considered:
  title: {en: Liquefaction is in the design, ja: 液状化の影響の考慮}
  clause: 4.3(1)
  applies: Given(ground_loads) and ground_loads.may_flow
  question:
    en: The ground may liquefy and flow. Does the design prevent that, or allow for it and take no support from that ground?
    ja: 液状化により地盤が流動するおそれがあります。液状化を防止しているか、その地盤の支持を見込まずに影響を考慮していますか。
  accept: [true]
  examples:
    - {given: {ground_loads: true, ground_loads.may_flow: true}, status: needs_judgement}
    - {given: {ground_loads: true, ground_loads.may_flow: false}, status: not_applicable}

channel_case_table:
  title: {en: Load combinations of an open channel, ja: 開水路の荷重の組合せ}
  clause: 4.3.6, table 4.3.10
  table:
    columns: [case, loads]
    rows:
      - [flotation, [dead_load, uplift_pressure, ground_reaction]]
      - [normal_1, [dead_load, vehicle_load, horizontal_earth_pressure, outside_water, uplift_pressure, ground_reaction]]
      - [normal_2, [dead_load, horizontal_earth_pressure, inside_water, ground_reaction]]
      - [normal_3, [dead_load, horizontal_earth_pressure, inside_water, ground_reaction]]
      - [seismic_1, [dead_load, inertia_force, seismic_earth_pressure, outside_water, uplift_pressure, ground_reaction]]
      - [seismic_2, [dead_load, inertia_force, inside_water, hydrodynamic_pressure, ground_reaction]]
      - [seismic_3, [dead_load, inertia_force, seismic_earth_pressure, inside_water, hydrodynamic_pressure, ground_reaction]]

channel_case:
  title: {en: Load case, ja: 荷重ケース}
  clause: 4.3.6, table 4.3.10
  applies: Given(open_channel)
  rows: channel_case_table

channel_loads:
  title: {en: Loads combined, ja: 組み合わせる荷重}
  clause: 4.3.6, table 4.3.10
  for: channel_case
  force: required
  cases:
    - {when: open_channel.base_projects, formula: "Union(channel_case.loads, ['vertical_earth_pressure'])"}
    - otherwise: channel_case.loads
  reading:
    en: Section 4.3.6 is printed once, and is taken for both editions with the table number printed there. The seismic cases serve Levels 1 and 2.
    ja: 4.3.6 は新旧の区別なく一度だけ示されるため、表番号も含めて両方の版に用いる。地震時のケースはレベル1・レベル2に共通である。
  examples:
    - given: {open_channel: true, open_channel.base_projects: false}
      expect:
        - [dead_load, uplift_pressure, ground_reaction]
        - [dead_load, vehicle_load, horizontal_earth_pressure, outside_water, uplift_pressure, ground_reaction]
        - [dead_load, horizontal_earth_pressure, inside_water, ground_reaction]
        - [dead_load, horizontal_earth_pressure, inside_water, ground_reaction]
        - [dead_load, inertia_force, seismic_earth_pressure, outside_water, uplift_pressure, ground_reaction]
        - [dead_load, inertia_force, inside_water, hydrodynamic_pressure, ground_reaction]
        - [dead_load, inertia_force, seismic_earth_pressure, inside_water, hydrodynamic_pressure, ground_reaction]
    - given: {open_channel: true, open_channel.base_projects: true, channel_case: [flotation]}
      expect: [[dead_load, uplift_pressure, ground_reaction, vertical_earth_pressure]]
