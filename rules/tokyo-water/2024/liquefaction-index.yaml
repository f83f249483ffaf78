pl_depth_limit:
  title: {en: Depth to which PL is summed, ja: PL値の積分範囲}
  clause: 2.3.5(2)
  unit: m
  detail: true
  value: 20
  provenance: cited
  source: &source
    en: PL method (Iwasaki and others), from two secondary sources that agree
    ja: PL法（岩崎ほか）。一致する二次資料2件による
  why: &added
    en: The PL method was added, with the revised national guideline, to grade the degree of liquefaction.
    ja: 指針の改定に伴い、液状化の程度を評価するPL法が追記されたため。
  examples:
    - {expect: 20}

test_above:
  title: {en: Depth of the next saturated test above in the same layer, ja: 同じ層で直上にある飽和土の試験深度}
  clause: 2.3.5(2)
  for: point
  unit: m
  detail: true
  formula: Largest(test.depth, test, At(layer_saturated_top, layer, point_layer) <= test.depth < point_depth)
  why: *added
  examples:
    - {given: {water_depth: 2, layer.thickness: [5, 5], test.depth: [4, 1, 2, 5, 7]}, expect: [2, null, null, null, 5]}

test_below:
  title: {en: Depth of the next assessed test below in the same layer, ja: 同じ層で直下にある判定範囲内の試験深度}
  clause: 2.3.5(2)
  for: point
  unit: m
  detail: true
  formula: >-
    Smallest(test.depth, test,
    point_depth < test.depth < At(layer_bottom, layer, point_layer) and test.depth <= liquefaction_depth_limit)
  why: *added
  examples:
    - {given: {layer.thickness: [5, 25], test.depth: [4, 2, 5, 25, 26]}, expect: [null, 4, 25, null, null]}

pl_top:
  title: {en: Top of the soil that this depth stands for, ja: 判定深度が代表する区間の上端}
  clause: 2.3.5(2)
  symbol: x_1
  for: point
  unit: m
  detail: true
  cases:
    - {when: not has_tests, formula: point_depth - point_slice / 2}
    - {when: Applies(test_above), formula: (test_above + point_depth) / 2}
    - otherwise: At(layer_saturated_top, layer, point_layer)
  why: *added
  examples:
    - {given: {water_depth: 1.5, layer.thickness: [5, 5], test.depth: [2, 4, 7]}, expect: [1.5, 3, 5]}
    - {given: {water_depth: 0, layer.thickness: 1.5}, expect: [0, 0.75]}

pl_bottom:
  title: {en: Bottom of the soil that this depth stands for, ja: 判定深度が代表する区間の下端}
  clause: 2.3.5(2)
  symbol: x_2
  for: point
  unit: m
  detail: true
  cases:
    - {when: not has_tests, formula: 'Min(point_depth + point_slice / 2, pl_depth_limit)'}
    - {when: Applies(test_below), formula: 'Min((point_depth + test_below) / 2, pl_depth_limit)'}
    - otherwise: Min(At(layer_bottom, layer, point_layer), pl_depth_limit)
  why: *added
  examples:
    - {given: {layer.thickness: [5, 20], test.depth: [2, 4, 19, 23]}, expect: [3, 5, 20, 20]}
    - {given: {water_depth: 0, layer.thickness: 1.5}, expect: [0.75, 1.5]}

pl_sharing:
  title: {en: Number of tests at this depth, ja: 同じ深度の試験の数}
  clause: 2.3.5(2)
  for: point
  detail: true
  formula: Count(test, test.depth == point_depth) if has_tests else 1
  why: *added
  examples:
    - {given: {test.depth: [2, 3, 2]}, expect: [2, 1, 2]}
    - {given: {layer.thickness: 1}, expect: [1]}

pl_part:
  title: {en: Share of PL from this depth, ja: 判定深度ごとのPL値の増分}
  clause: 2.3.5(2)
  for: point
  detail: true
  expects: {pl_top: m, pl_bottom: m}
  cases:
    - {when: not Applies(point_assessed) or pl_top >= pl_depth_limit or fl_level2 >= 1, value: 0}
    - otherwise: (1 - fl_level2) * (10 - 0.5 * (pl_top + pl_bottom) / 2) * (pl_bottom - pl_top) / pl_sharing
  provenance: cited
  source: *source
  why: *added
  examples:
    - given: {point_assessed: [true, true, true, true], fl_level2: [0.5, 0.999, 1.001, null], pl_top: [2, 2, 2, 20], pl_bottom: [6, 6, 6, 20], pl_sharing: [1, 2, 1, 1]}
      expect: [16, 0.016, 0, 0]
    - {given: {water_depth: 2, point_depth: 1.3}, expect: 0}

pl_covered:
  title: {en: Every layer that counts in PL has an FL, ja: PL値の対象層の網羅}
  clause: 2.3.5(2)
  detail: true
  use: covered_to
  with: {depth: pl_depth_limit}
  why: *added
  examples:
    - {given: {water_depth: 2, layer.thickness: 20}, expect: true}
    - {given: {water_depth: 2, layer.thickness: 19.9}, status: needs_input}

pl_level2:
  title: {en: Liquefaction index PL at Level 2, ja: 液状化指数（レベル2）}
  clause: 2.3.5(2)
  symbol: P_L
  force: required
  cases:
    - {when: Given(water_table_shallow) and not water_table_shallow, value: 0}
    - {when: pl_covered, formula: 'Sum(pl_part, point)'}
  provenance: cited
  source: *source
  reading:
    en: >-
      PL integrates (1 - FL)(10 - 0.5x) down to 20 m. Each test stands for the saturated soil of its own layer,
      as far as halfway to the next test; tests at one depth share it equally.
    ja: PL は (1 - FL)(10 - 0.5x) を深さ20mまで積分する。各試験は同じ層の飽和部分のうち隣の試験との中点までを代表し、同じ深度の試験は等分する。
  why: *added
  examples:
    - {given: {site.groundwater_depth: 12}, expect: 0}
    - {given: {water_depth: 0, layer.thickness: 30, test.depth: [3, 10, 24], point_assessed: [true, true, true], fl_level2: [0, 0, 0], pl_covered: true}, expect: 100}
    - {given: {water_depth: 2, layer.thickness: 6, test.depth: [3, 3, 5], point_assessed: [true, true, true], fl_level2: [0.4, 0.6, 0.5], pl_covered: true}, expect: 16}
    - {given: {water_depth: 2, layer.thickness: 12, layer.soil: clay, layer.n: 2}, status: needs_input}

pl_class:
  title: {en: Likelihood of liquefaction by PL, ja: PL値による液状化の可能性}
  clause: 2.3.5(2)
  cases:
    - when: pl_has_gaps and pl_level2_least > 15
      value: pl_high
      note: &bounds {en: Both bounds of PL fall in this class, ja: PL値の下限と上限がともにこの区分に入る}
    - {when: pl_has_gaps and Given(pl_level2_most) and 5 < pl_level2_least and pl_level2_most <= 15, value: pl_medium, note: *bounds}
    - {when: pl_has_gaps and Given(pl_level2_most) and pl_level2_most <= 5, value: pl_below_medium, note: *bounds}
    - {when: pl_level2 > 15, value: pl_high}
    - {when: 5 < pl_level2 <= 15, value: pl_medium}
    - {when: pl_level2 <= 5, value: pl_below_medium}
  reading: {en: The guideline names no class for a PL of 5 or less., ja: PL が5以下の区分の名称はガイドラインに示されていない。}
  why: *added
  examples:
    - {given: {pl_level2: 15.01}, expect: pl_high}
    - {given: {pl_level2: 15}, expect: pl_medium}
    - {given: {pl_level2: 5.01}, expect: pl_medium}
    - {given: {pl_level2: 5}, expect: pl_below_medium}
    - {given: {pl_has_gaps: true, pl_level2_least: 15.1, pl_level2_most: 30, pl_level2: null}, expect: pl_high}
    - {given: {pl_has_gaps: true, pl_level2_least: 5.1, pl_level2_most: 15, pl_level2: null}, expect: pl_medium}
    - {given: {pl_has_gaps: true, pl_level2_least: 0, pl_level2_most: 5, pl_level2: null}, expect: pl_below_medium}
    - {given: {pl_has_gaps: true, pl_level2_least: 15, pl_level2_most: 15.1, pl_level2: null}, status: needs_input}
    - {given: {pl_has_gaps: true, pl_level2_least: 5, pl_level2_most: 5.1, pl_level2: null}, status: needs_input}

terms:
  pl_high: {en: high, ja: 大}
  pl_medium: {en: medium, ja: 中}
  pl_below_medium: {en: below medium, ja: 「中」未満}
