water_table_shallow:
  title: {en: The water table is within 10 m of the surface, ja: 地下水位が地表面から10m以内にある}
  clause: FL method
  detail: true
  formula: water_depth <= 10
  examples:
    - {given: {water_depth: 10}, expect: true}
    - {given: {water_depth: 10.01}, expect: false}

fines_trigger:
  title: {en: Condition on fines and plasticity, ja: 細粒分含有率と塑性指数の条件}
  clause: FL method
  parameters: [soil, fc, ip]
  cases:
    - when: Given(soil) and soil == 'clay' and not Given(ip) and (not Given(fc) or fc > 35)
      value: false
      assume:
        en: Clay or silt with no plasticity test is taken to have FC over 35% and Ip over 15. Give ip for a silt of low plasticity
        ja: 塑性指数が不明の粘性土は FC が35%を超え Ip が15を超えるものとした。低塑性のシルトには ip を与える
    - when: Given(soil) and soil == 'clay' and not Given(fc) and ip > 15
      value: false
      assume: {en: Clay or silt with no grading is taken to have FC over 35%, ja: 粒度が不明の粘性土は FC が35%を超えるものとした}
    - when: Given(soil) and soil in ['sand', 'gravel'] and not Given(ip) and Given(fc) and fc > 35
      value: true
      assume:
        en: Sand or gravel with FC over 35% and no plasticity test is assessed, as if Ip were 15 or less
        ja: FC が35%を超え塑性指数が不明の砂質土・礫質土は、Ip が15以下として判定対象とした
    - otherwise: fc <= 35 or ip <= 15

grain_trigger:
  title: {en: Condition on grain size, ja: 粒径の条件}
  clause: FL method
  parameters: [fc, d50, d10]
  cases:
    - {when: Given(d50) and Given(d10), formula: d50 <= 10 and d10 <= 1}
    - otherwise: (Given(fc) and fc >= 50 or d50 <= 10) and (Given(fc) and fc >= 10 or Given(d50) and d50 <= 1 or d10 <= 1)
  reading:
    en: >-
      A size that was not reported is bounded from the rest of the grading. Fines of 50% put D50, and fines of 10%
      put D10, at 0.075 mm or less; and D10 never exceeds D50.
    ja: 報告のない粒径は他の粒度特性から判断する。FC が50%以上なら D50 が、10%以上なら D10 が 0.075mm 以下であり、D10 は D50 を超えない。

point_fines_trigger:
  title: {en: 'FC is 35% or less, or Ip is 15 or less', ja: FC が35%以下、または Ip が15以下}
  clause: FL method
  for: point
  detail: true
  use: fines_trigger
  with: {soil: point_soil, fc: point_fc, ip: point_ip}
  examples:
    - {given: {point_soil: sand, point_fc: 35.1, point_ip: null}, expect: true, assumed: true}
    - given: {point_soil: [sand, sand, sand, clay], point_fc: [35, 35.1, 35.1, 35], point_ip: [30, 15, 15.1, null]}
      expect: [true, true, false, true]
      assumed: false
    - {given: {point_soil: clay, point_fc: 35.1, point_ip: null}, expect: false, assumed: true}
    - {given: {point_soil: clay, point_fc: null, point_ip: null}, expect: false, assumed: true}
    - {given: {point_soil: clay, point_fc: null, point_ip: 15.1}, expect: false, assumed: true}
    - {given: {point_soil: clay, point_fc: null, point_ip: 15}, expect: true, assumed: false}
    - {given: {point_soil: sand, point_fc: 36, point_ip: null}, expect: true, assumed: true}
    - {given: {point_soil: null, point_fc: 36, point_ip: null}, status: needs_input}
    - {given: {point_soil: sand, point_fc: null, point_ip: null}, status: needs_input}

point_grain_trigger:
  title: {en: D50 is 10 mm or less and D10 is 1 mm or less, ja: D50 が10mm以下、かつ D10 が1mm以下}
  clause: FL method
  for: point
  detail: true
  use: grain_trigger
  with: {fc: point_fc, d50: point_d50, d10: point_d10}
  examples:
    - {given: {point_fc: [5, 5, 5], point_d50: [10, 10.01, 5], point_d10: [1, 1, 1.001]}, expect: [true, false, false]}
    - given: {point_fc: [50, 10, 5, 5], point_d50: [null, 10, 1, 10.01], point_d10: [null, null, null, null]}
      expect: [true, true, true, false]
    - {given: {point_fc: 5, point_d50: null, point_d10: 1.001}, expect: false}
    - {given: {point_fc: 5, point_d50: null, point_d10: 1}, status: needs_input}
    - {given: {point_fc: 49.9, point_d50: null, point_d10: null}, status: needs_input}
    - {given: {point_fc: 9.99, point_d50: 1.001, point_d10: null}, status: needs_input}

point_saturated:
  title: {en: Saturated and within the depth assessed, ja: 判定範囲内の飽和土である}
  clause: FL method
  for: point
  detail: true
  formula: water_table_shallow and water_depth <= point_depth and point_depth <= liquefaction_depth_limit
  examples:
    - {given: {water_depth: 2, liquefaction_depth_limit: 20, point_depth: [1.9, 2, 20, 20.1]}, expect: [false, true, true, false]}
    - {given: {water_depth: 11, point_depth: 12}, expect: false}

point_triggers:
  title: {en: All three conditions hold, ja: 三つの条件すべてに該当する}
  clause: FL method
  for: point
  detail: true
  formula: point_saturated and not (Given(point_soil) and point_soil == 'rock') and point_fines_trigger and point_grain_trigger
  examples:
    - given:
        point_saturated: [true, false, true, true, true]
        point_soil: [sand, sand, rock, sand, sand]
        point_fines_trigger: [true, null, null, false, null]
        point_grain_trigger: [true, null, null, null, false]
      expect: [true, false, false, false, false]

point_age_excluded:
  title: {en: Left out as diluvial soil, ja: 洪積層のため判定対象外}
  clause: FL method
  for: point
  detail: true
  formula: At(layer_age_excluded, layer, point_layer)
  examples:
    - {given: {layer.thickness: [2, 2], layer_age_excluded: [false, true], test.depth: [1, 3]}, expect: [false, true]}

point_under_log_in_bedrock:
  title: {en: Below the last layer and in bedrock, ja: 最下層より深く、基盤内にある}
  clause: FL method
  for: point
  detail: true
  formula: has_tests and point_depth > log_depth and log_reaches_bedrock and point_n >= refusal_n
  examples:
    - given: {has_tests: true, log_depth: 10, log_reaches_bedrock: true, point_depth: [10, 10.3, 10.3], point_n: [50, 50, 49]}
      expect: [false, true, false]
    - {given: {has_tests: true, log_depth: 10, log_reaches_bedrock: false, point_depth: 11, point_n: 50}, expect: false}

# Each reason is tested with Given, so that a fact that is missing cannot hide another that excludes the depth.
point_assessed:
  title: {en: Liquefaction must be assessed at this depth, ja: 液状化判定の要否}
  clause: FL method
  for: point
  detail: true
  cases:
    - when: Given(water_table_shallow) and not water_table_shallow
      not_applicable: {en: The water table is deeper than 10 m, ja: 地下水位が10mより深い}
    - when: point_depth > liquefaction_depth_limit
      not_applicable: {en: Below the depth to which liquefaction is assessed, ja: 判定対象の深さより深い}
    - when: Given(water_depth) and point_depth < water_depth
      not_applicable: {en: Above the water table, ja: 地下水位より浅い}
    - when: Given(point_under_log_in_bedrock) and point_under_log_in_bedrock
      not_applicable: {en: 'Below the last layer, in bedrock with N of 50 or more', ja: 最下層より深く、N値50以上の基盤内}
    - when: Given(point_soil) and point_soil == 'rock'
      not_applicable: {en: Rock, ja: 岩盤}
    - when: Given(point_fines_trigger) and not point_fines_trigger
      not_applicable: {en: 'Plastic fine soil (FC over 35% and Ip over 15, tested or assumed)', ja: FC が35%を超え、Ip が15を超える（試験値または仮定）}
    - when: Given(point_grain_trigger) and not point_grain_trigger
      not_applicable: {en: Too coarse (D50 over 10 mm or D10 over 1 mm), ja: D50 が10mmを超えるか、D10 が1mmを超える}
    - when: not point_triggers or point_age_excluded
      not_applicable: {en: Diluvial soil that need not be assessed, ja: 判定を要しない洪積層}
    - value: true
  examples:
    - {given: {water_depth: 2, liquefaction_depth_limit: 20, point_depth: 2, point_soil: sand, point_fc: 8, point_d50: 0.3, point_age_excluded: false}, expect: true}
    - {given: {water_depth: 2, liquefaction_depth_limit: 20, point_depth: 20, point_fc: 8, point_d50: 0.3, point_age_excluded: false}, expect: true}
    - {given: {water_depth: 10.1, point_depth: 12}, status: not_applicable}
    - {given: {liquefaction_depth_limit: 20, point_depth: 20.1}, status: not_applicable}
    - {given: {water_depth: 2, point_depth: 1.9}, status: not_applicable}
    - {given: {point_depth: 5, point_under_log_in_bedrock: true}, status: not_applicable}
    - {given: {point_depth: 5, point_soil: rock}, status: not_applicable}
    - {given: {point_depth: 5, point_fc: 60, point_ip: 20}, status: not_applicable}
    - {given: {point_depth: 5, point_d50: 12}, status: not_applicable}
    - {given: {point_depth: 5, point_age_excluded: true}, status: not_applicable}
    - {given: {water_depth: 2, point_depth: 5, point_soil: sand, point_age_excluded: false}, status: needs_input}
    - {given: {point_depth: 5, point_fc: 8, point_d50: 0.3, point_age_excluded: false}, status: needs_input}
