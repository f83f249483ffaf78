liquefaction_depth_limit:
  title: {en: Depth to which liquefaction is assessed, ja: 液状化判定の対象深さ}
  clause: 2.3.5(1)
  symbol: z_max
  unit: m
  detail: true
  value: 25
  examples:
    - {expect: 25}

layer_diluvial:
  clause: 2.3.5(1)

soft_diluvial_n:
  title: {en: N below which diluvial soil may be soft, ja: 洪積土が軟弱かどうかの判断を求めるN値}
  clause: 2.3.5(1)
  detail: true
  value: 30
  reading:
    en: >-
      Soft diluvial soil must be assessed too, but soft is not defined. A diluvial layer that meets the three
      conditions with N below 30 is put to the engineer, and enters FL once judged soft.
    ja: 軟弱な洪積土も判定の対象だが、軟弱の定義はない。三つの条件に該当しN値が30未満の洪積層は技術者の判断とし、軟弱と判断されればFLを求める。
  examples:
    - {expect: 30}

layer_low_n:
  title: {en: The layer or a test in it has N below that value, ja: 層または層内の試験のN値がその値未満}
  clause: 2.3.5(1)
  for: layer
  detail: true
  cases:
    - {when: not Given(layer_n) and layer_measured_firm, value: false}
    - otherwise: >-
        layer_n < soft_diluvial_n
        or has_tests and Any(test.n < soft_diluvial_n, test, layer_top <= test.depth < layer_bottom and Given(test.n))
  examples:
    - {given: {layer.n: [29.9, 30]}, expect: [true, false]}
    - {given: {layer.thickness: [2, 2], layer.n: [40, 40], test.depth: [1, 2], test.n: [30, 29]}, expect: [false, true]}
    - {given: {layer.vs: 400}, expect: false}
    - {given: {layer.vs: 200}, status: needs_input}

layer_may_be_soft_diluvial:
  title: {en: Diluvial soil of low N that meets the three conditions, ja: 三つの条件に該当するN値の小さい洪積層}
  clause: 2.3.5(1)
  for: layer
  detail: true
  formula: >-
    water_table_shallow and layer_diluvial and layer_low_n and
    (Any(point_triggers, point, layer_top <= point_depth < layer_bottom) if has_tests and not layer_untested else layer_triggers)
  examples:
    - given: {water_depth: 1, layer_diluvial: [true, false, true, true], layer_low_n: [true, true, false, true], layer_triggers: [true, true, true, false]}
      expect: [true, false, false, false]
    - given: {water_depth: 1, layer.thickness: [3, 3], layer_diluvial: [true, true], layer_low_n: [true, true], test.depth: [2, 3], test.fc: [80, 8], test.ip: [30, 0], test.d50: [0.01, 0.3]}
      expect: [false, true]
    - {given: {water_depth: 12, layer.thickness: 18}, expect: false}

soft_diluvial:
  title: {en: Soft diluvial soil, ja: 軟弱な洪積土}
  clause: 2.3.5(1)
  for: layer
  applies: layer_may_be_soft_diluvial
  question:
    en: This diluvial layer meets the three conditions and has N below 30. Is it soft, so that FL must be found?
    ja: この洪積層は三つの条件に該当し、N値が30未満である。軟弱な洪積土として液状化判定を行うか。
  about: [layer_top, layer_bottom, layer_n]
  examples:
    - {given: {layer_may_be_soft_diluvial: true}, status: needs_judgement}
    - {given: {layer_may_be_soft_diluvial: false}, status: not_applicable}

layer_age_excluded:
  title: {en: The layer is diluvial and not soft, ja: 軟弱でない洪積層}
  clause: 2.3.5(1)
  for: layer
  detail: true
  formula: layer_diluvial and not (layer_may_be_soft_diluvial and soft_diluvial)
  examples:
    - {given: {layer_diluvial: false}, expect: false}
    - {given: {layer_diluvial: true, layer_may_be_soft_diluvial: false}, expect: true}
    - {given: {layer_diluvial: [true, true], layer_may_be_soft_diluvial: [true, true], soft_diluvial: [true, false]}, expect: [false, true]}
    - {given: {layer_diluvial: true, layer_may_be_soft_diluvial: true}, status: needs_judgement}

point_age_excluded:
  clause: 2.3.5(1)
  cases:
    - when: >-
        has_tests and Given(bedrock_depth) and At(layer_top, layer, point_layer) < bedrock_depth <= point_depth
        and not Given(point_fc) and Given(point_n) and point_n >= soft_diluvial_n
        and At(not Given(layer.age) and not (Given(layer.fill) and layer.fill), layer, point_layer)
      value: true
      assume:
        en: The part of a layer within bedrock, with neither an age nor a grading, is taken as diluvial for liquefaction
        ja: 年代も粒度も不明な層のうち工学的基盤面以深の部分は、液状化判定では洪積層とした
    - otherwise: At(layer_age_excluded, layer, point_layer)
  examples:
    - {given: {layer.thickness: [2, 2], layer_age_excluded: [false, true], test.depth: [1, 3]}, expect: [false, true]}
    - {given: {layer.thickness: 9, bedrock_depth: 3, test.depth: [2, 3, 8], test.n: [40, 50, 29]}, expect: [false, true, false]}

fl_kh_level1:
  title: {en: Seismic coefficient for FL at Level 1, ja: 液状化判定に用いる水平震度（レベル1）}
  clause: 2.3.5(2)
  symbol: k_hg
  detail: true
  overridable: true
  formula: kh01
  reading:
    en: L uses the surface coefficient Kh01, which a project may override, and cw is 1.
    ja: L には地表面の基準水平震度 Kh01 を用い（別途指定も可）、cw は1とする。
  examples:
    - {given: {kh01: 0.2}, expect: 0.2}

fl_kh_inland:
  title: {en: Seismic coefficient for FL in an inland earthquake, ja: 液状化判定に用いる水平震度（レベル2・直下型）}
  clause: 2.3.5(2)
  symbol: k_hg
  detail: true
  overridable: true
  formula: kh02_inland
  reading:
    en: >-
      L uses the surface coefficient before Cs, which a project may override. The inland form of cw goes with the
      largest coefficient among method 4 and the inland scenarios.
    ja: L には Cs を乗じる前の地表面の震度を用いる（別途指定も可）。直下型の cw には、方法4と直下型の想定地震のうち最大の震度を組み合わせる。
  examples:
    - {given: {kh02_inland: 0.8}, expect: 0.8}

fl_level1:
  title: {en: Liquefaction resistance FL at Level 1, ja: 液状化に対する抵抗率（レベル1）}
  clause: 2.3.5(2)
  symbol: F_L
  for: point
  force: required
  use: fl_at
  with: {kh: fl_kh_level1, cw: 1}
  examples:
    - {given: {point_assessed: true, rl: 0.255, point_depth: 10, kh01: 0.2, total_stress: 180, effective_stress: 90}, expect: 0.75}
    - {given: {water_depth: 2, point_depth: 25.1}, status: not_applicable}

fl_inland:
  clause: 2.3.5(2)

fl_level2:
  title: {en: Liquefaction resistance FL at Level 2, ja: 液状化に対する抵抗率（レベル2）}
  clause: 2.3.5(2)
  symbol: F_L
  for: point
  force: required
  formula: fl_inland
  reading:
    en: The national guideline that this edition cites is taken to use the 2002 road bridge form of the FL method.
    ja: 参照先の指針のFL法は、道路橋示方書（平成14年）の式と読む。
  examples:
    - {given: {fl_inland: 0.4}, expect: 0.4}
    - {given: {water_depth: 2, point_depth: 1.3}, status: not_applicable}

point_liquefies:
  title: {en: FL is 1 or less at this depth, ja: この深度で FL が1.0以下}
  clause: 2.3.5(2)
  for: point
  detail: true
  formula: Applies(point_assessed) and (fl_level1 <= 1.0 or fl_inland <= 1.0 or fl_level2 <= 1.0)
  examples:
    - given:
        point_assessed: [true, true, true, true]
        fl_level1: [1, 2, 2, 1.001]
        fl_inland: [null, 1, 2, 1.001]
        fl_level2: [null, null, 1, 1.001]
      expect: [true, true, true, false]
    - {given: {water_depth: 2, point_depth: 1.3}, expect: false}

liquefies:
  clause: 2.3.5(2)
  reading:
    en: True when any FL is 1 or less, at either level. It describes the ground as logged, whether or not it has been improved.
    ja: いずれかのレベルで FL が1.0以下の深度があれば液状化するとみなす。地盤改良の有無によらず、柱状図の地盤についての判定である。
