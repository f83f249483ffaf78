liquefaction_depth_limit:
  title: {en: Depth to which liquefaction is assessed, ja: 液状化判定の対象深さ}
  clause: '6.2'
  unit: m
  detail: true
  value: 20
  why:
    en: The river guideline assesses liquefaction down to 20 m.
    ja: 河川の指針は現地盤面から20m以内を液状化判定の対象とするため。
  examples:
    - {expect: 20}

layer_age_excluded:
  title: {en: The layer is not alluvial, ja: 沖積層でない層}
  clause: 6.1, 6.2
  for: layer
  detail: true
  formula: layer_diluvial
  reading:
    en: >-
      Sandy soil is told by its grading and plasticity, not its name. The layers are the foundation ground, fill
      included. The body of a levee is assessed under part II instead.
    ja: 砂質土層かどうかは土質名でなく粒度と塑性で判断する。地層は埋土を含む基礎地盤とし、堤体の液状化は堤防編による。
  why:
    en: The river guideline assesses alluvial soil only.
    ja: 河川の指針は沖積層だけを液状化判定の対象とするため。
  examples:
    - {given: {layer.thickness: [2, 3], layer.age: [alluvial, diluvial], bedrock_depth: 0}, expect: [false, true], assumed: false}
    - {given: {layer.thickness: [2, 3, 1], layer.fc: [null, null, 8], bedrock_depth: 2}, expect: [false, true, false], assumed: true}

effective_stress:
  clause: '6.2'
  reading:
    en: >-
      Equation 6.2.6 of the commentary primes the unit weight above the water table, a symbol that it never defines.
      That soil takes its full weight. Both pressures are summed layer by layer.
    ja: 式(解6.2.6)の γ't1 には定義がない。地下水位以浅の土には γt1 を用いる。上載圧は層ごとに積算する。

sand_na:
  clause: '6.2'
  provenance: printed
  source: null
  why: &form
    en: The river guideline uses the 2002 road bridge form of the FL method.
    ja: 河川の指針のFL法は、道路橋示方書（平成14年）の式であるため。

loose_rl: {clause: '6.2', provenance: printed, source: null, why: *form}

fl_kh_trench:
  title: {en: Seismic coefficient for FL at Level 2-1, ja: 液状化判定に用いる水平震度（レベル2-1）}
  clause: '6.2'
  symbol: k_hg
  detail: true
  formula: ground_kh_level2_1
  why: &surface
    en: The river guideline finds FL for both Level 2 types, from surface coefficients set by ground class and zone.
    ja: 河川の指針は、地盤種別と地域区分で定まる地盤面の水平震度により、レベル2-1と2-2の両方で FL を求めるため。
  examples:
    - {given: {site.zone: strong, ground_class: III}, expect: 0.4}

fl_kh_inland:
  title: {en: Seismic coefficient for FL at Level 2-2, ja: 液状化判定に用いる水平震度（レベル2-2）}
  clause: '6.2'
  symbol: k_hg
  detail: true
  formula: ground_kh_level2_2
  why: *surface
  examples:
    - {given: {site.zone: strong, ground_class: III}, expect: 0.6}

fl_trench:
  title: {en: FL at Level 2-1, ja: FL（レベル2-1）}
  clause: '6.2'
  detail: false

fl_inland:
  title: {en: FL at Level 2-2, ja: FL（レベル2-2）}
  clause: '6.2'
  detail: false

fl_level2:
  title: {en: Liquefaction resistance FL at Level 2, ja: 液状化に対する抵抗率（レベル2）}
  clause: '6.2'
  symbol: F_L
  for: point
  force: required
  formula: Min(fl_inland, fl_trench)
  why: *surface
  examples:
    - {given: {fl_inland: [0.4, 1.2], fl_trench: [0.5, 0.9]}, expect: [0.4, 0.9]}
    - {given: {water_depth: 2, point_depth: 20.1}, status: not_applicable}

point_liquefies:
  title: {en: FL is 1 or less at this depth, ja: この深度で FL が1.0以下}
  clause: '6.2'
  for: point
  detail: true
  formula: Applies(point_assessed) and fl_level2 <= 1.0
  why:
    en: The river guideline assesses liquefaction at Level 2 only.
    ja: 河川の指針はレベル2地震動だけで液状化を判定するため。
  examples:
    - {given: {point_assessed: [true, true], fl_level2: [1, 1.001]}, expect: [true, false]}
