terms:
  design_conditions_only: {en: 'design conditions, not the structure', ja: 設計条件のみ（構造物の照査は含まない）}
  zone: {en: zone, ja: 地域区分}
  zone_factor: {en: zone factor, ja: 地域別補正係数}
  strong: {en: strong, ja: 強震帯地域}
  moderate: {en: moderate, ja: 中震帯地域}
  weak: {en: weak, ja: 弱震帯地域}
  level1: {en: Level 1, ja: レベル1地震動}
  level2_1: {en: Level 2-1, ja: レベル2-1地震動}
  level2_2: {en: Level 2-2, ja: レベル2-2地震動}

verdict_covers:
  title: {en: The verdict covers, ja: 判定の対象}
  clause: '1.1'
  value: design_conditions_only
  examples:
    - {expect: design_conditions_only}

is_levee:
  title: {en: The structure is an earth levee, ja: 盛土による堤防である}
  clause: '1.1'
  detail: true
  formula: Given(river.kind) and river.kind == 'levee'
  examples:
    - {given: {river.kind: levee}, expect: true}
    - {given: {river.kind: weir}, expect: false}
    - {expect: false}

structure_responds:
  title: {en: The response of the structure is needed, ja: 構造物の応答に基づく震度の要否}
  clause: '5.1'
  detail: true
  formula: >-
    not is_levee or Given(structure.period) or Given(river.weight) or has_water_pressure
    or Given(design.kh1) or Given(design.kh2) or kh2_given_by_type
  reading:
    en: Soil takes the coefficients at the ground surface, so an earth levee is not asked for a natural period or Cs.
    ja: 土には地盤面の水平震度を用いるため、盛土による堤防には固有周期と Cs を求めない。
  examples:
    - {expect: true}
    - {given: {river.kind: levee}, expect: false}
    - {given: {river.kind: levee, design.kh2_2: 0.5}, expect: true}

design_motions:
  title: {en: Design motions, ja: 照査に用いる地震動}
  clause: '4.1'
  value: [level1, level2_1, level2_2]
  detail: true
  examples:
    - {expect: [level1, level2_1, level2_2]}

motion:
  title: {en: Motion, ja: 地震動}
  clause: '4.1'
  rows: design_motions

zone_factor:
  title: {en: Zone factor, ja: 地域別補正係数}
  clause: 4.4, table 4.4.1
  symbol: c_z
  table:
    by: [site.zone]
    columns: [zone, zone_factor]
    rows: [[strong, 1.0], [moderate, 0.85], [weak, 0.7]]
  reading:
    en: The zone map is only cited, so the project states the zone. On a boundary it states the stronger one.
    ja: 地域区分は告示によるため入力とする。境界線上では係数の大きい方の区分を入力する。
  examples:
    - {given: {site.zone: strong}, expect: 1}
    - {given: {site.zone: moderate}, expect: 0.85}
    - {given: {site.zone: weak}, expect: 0.7}
    - {status: needs_input}

cs:
  title: {en: Structural characteristic factor, ja: 構造物特性補正係数}
  clause: '5.8'
  symbol: c_S
  applies: structure_responds
  formula: design.cs
  reading:
    en: The guideline leaves Cs to the 2002 road bridge specifications. The designer's value is used, unchecked, for both Level 2 types.
    ja: Cs は道路橋示方書（平成14年）に委ねられている。設計者の値をそのままレベル2-1と2-2に用い、その妥当性は照査しない。
  why:
    en: The river guideline prints no value of Cs. The designer sets it from how far the members may yield.
    ja: 河川の指針は Cs の値を定めず、部材に許容する塑性化の程度から設計者が設定するため。
  examples:
    - {given: {design.cs: 0.45}, expect: 0.45}
    - {status: needs_input}
