# Most real logs have a thin bed without a test, or a test without a grading. PL is then known only within a range.

pl_over:
  title: {en: PL from a range of depth in which FL is 0, ja: FL が0の区間のPL値}
  clause: 2.3.5(2)
  parameters: [top, bottom]
  expects: {top: m, bottom: m}
  formula: (10 - 0.5 * (top + bottom) / 2) * (bottom - top) if top < bottom else 0
  provenance: cited
  source:
    en: PL method (Iwasaki and others), from two secondary sources that agree
    ja: PL法（岩崎ほか）。一致する二次資料2件による
  why: &added
    en: The PL method was added, with the revised national guideline, to grade the degree of liquefaction.
    ja: 指針の改定に伴い、液状化の程度を評価するPL法が追記されたため。

point_pl_most:
  title: {en: The most that this depth can add to PL, ja: 判定深度ごとのPL値の増分の上限}
  clause: 2.3.5(2)
  for: point
  detail: true
  use: pl_over
  with: {top: pl_top, bottom: pl_bottom}
  why: *added
  examples:
    - {given: {pl_top: [2, 21], pl_bottom: [6, 20]}, expect: [32, 0]}

layer_pl_most:
  title: {en: The most that this layer can add to PL, ja: 層ごとのPL値の増分の上限}
  clause: 2.3.5(2)
  for: layer
  detail: true
  use: pl_over
  with: {top: layer_saturated_top, bottom: 'Min(layer_bottom, pl_depth_limit)'}
  why: *added
  examples:
    - {given: {water_depth: 2, layer.thickness: [1, 5, 20, 3]}, expect: [0, 32, 49, 0]}

pl_unlogged_most:
  title: {en: The most that ground below the log can add to PL, ja: 柱状図より深い地盤によるPL値の増分の上限}
  clause: 2.3.5(2)
  detail: true
  use: pl_over
  with: {top: 'pl_depth_limit if log_reaches_bedrock else Max(log_depth, water_depth)', bottom: pl_depth_limit}
  why: *added
  examples:
    - {given: {water_depth: 2, log_depth: 10, log_reaches_bedrock: false}, expect: 25}
    - {given: {water_depth: 2, log_depth: 10, log_reaches_bedrock: true}, expect: 0}

pl_has_gaps:
  title: {en: FL is known at some depths but not at all that count in PL, ja: PL値の対象のうち一部の深度で FL が得られない}
  clause: 2.3.5(2)
  detail: true
  formula: Given(Count(point)) and Any(Given(fl_level2), point) and not (Given(pl_covered) and All(Given(pl_part), point))
  why: *added
  examples:
    - {given: {fl_level2: [0.5, null], pl_part: [3, null], pl_covered: true}, expect: true}
    - {given: {fl_level2: [0.5], pl_part: [3], pl_covered: null}, expect: true}
    - {given: {fl_level2: [0.5], pl_part: [3], pl_covered: true}, expect: false}
    - {given: {site.groundwater_depth: 12}, expect: false}

pl_level2_least:
  title: {en: Lower bound of PL at Level 2, ja: 液状化指数（レベル2）の下限}
  clause: 2.3.5(2)
  symbol: P_L,min
  applies: pl_has_gaps
  formula: Sum(pl_part, point, Given(pl_part))
  note: {en: From the depths that have an FL, ja: FL が得られた深度のみの合計}
  why: *added
  examples:
    - {given: {pl_has_gaps: true, pl_part: [3, null, 4]}, expect: 7}
    - {given: {pl_has_gaps: false}, status: not_applicable}

pl_level2_most:
  title: {en: Upper bound of PL at Level 2, ja: 液状化指数（レベル2）の上限}
  clause: 2.3.5(2)
  symbol: P_L,max
  applies: pl_has_gaps
  formula: >-
    pl_level2_least + Sum(point_pl_most / pl_sharing, point, not Given(pl_part))
    + Sum(layer_pl_most, layer, layer_untested and (not Given(layer_missed) or layer_missed)) + pl_unlogged_most
  note: {en: With FL = 0 in soil that may need assessing and has no FL, ja: 判定対象となり得るが FL のない土層を FL = 0 とした値}
  why: *added
  examples:
    - given:
        pl_has_gaps: true
        pl_part: [3, null]
        point_pl_most: [9, 8]
        pl_sharing: [1, 2]
        layer_pl_most: [50, 2, 1, 5]
        layer_untested: [false, true, true, true]
        layer_missed: [false, true, null, false]
        pl_unlogged_most: 25
      expect: 35
    - {given: {pl_has_gaps: false}, status: not_applicable}
