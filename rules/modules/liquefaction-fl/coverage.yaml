# Ground can be said not to liquefy only if every layer that could has been assessed.

layer_saturated_top:
  title: {en: Top of the saturated part of the layer, ja: 層の飽和部分の上端}
  clause: FL method
  symbol: z_s
  for: layer
  unit: m
  detail: true
  formula: Max(layer_top, water_depth)
  examples:
    - {given: {layer.thickness: [2, 2], water_depth: 1.5}, expect: [1.5, 2]}

layer_fines_trigger:
  title: {en: 'FC of the layer is 35% or less, or Ip is 15 or less', ja: 層の FC が35%以下、または Ip が15以下}
  clause: FL method
  for: layer
  detail: true
  use: fines_trigger
  with: {soil: layer.soil, fc: layer.fc, ip: layer.ip}
  examples:
    - {given: {layer.soil: [sand, sand, sand, clay], layer.fc: [35, 35.1, 35.1, null], layer.ip: [30, 15, 15.1, null]}, expect: [true, true, false, false]}

layer_grain_trigger:
  title: {en: D50 of the layer is 10 mm or less and D10 is 1 mm or less, ja: 層の D50 が10mm以下、かつ D10 が1mm以下}
  clause: FL method
  for: layer
  detail: true
  use: grain_trigger
  with: {fc: layer.fc, d50: layer.d50, d10: layer.d10}
  examples:
    - {given: {layer.d50: [10, 10.01, 5], layer.d10: [1, 1, 1.001]}, expect: [true, false, false]}

layer_triggers:
  title: {en: All three conditions hold in the layer, ja: 層が三つの条件すべてに該当する}
  clause: FL method
  for: layer
  detail: true
  formula: >-
    water_table_shallow and layer_top < liquefaction_depth_limit and water_depth < layer_bottom
    and not (Given(layer.soil) and layer.soil == 'rock') and layer_fines_trigger and layer_grain_trigger
  examples:
    - given: {water_depth: 2, liquefaction_depth_limit: 20, layer.thickness: [2, 3, 5, 5, 5, 5], layer.soil: [sand, sand, rock, clay, gravel, sand], layer.fc: [8, 8, null, null, 2, 8], layer.d50: [0.3, 0.3, null, null, 12, 0.3]}
      expect: [false, true, false, false, false, false]
    - {given: {water_depth: 10.1, layer.thickness: 15}, expect: false}

layer_untested:
  title: {en: The layer has no test in the part to be assessed, ja: 層の判定範囲に標準貫入試験がない}
  clause: FL method
  for: layer
  detail: true
  formula: >-
    has_tests and not Any(
    layer_saturated_top <= test.depth < layer_bottom and test.depth <= liquefaction_depth_limit, test)
  examples:
    - given: {water_depth: 1.5, liquefaction_depth_limit: 20, layer.thickness: [2, 3, 14, 5], test.depth: [1.3, 2, 20.1]}
      expect: [true, false, true, true]
    - {given: {water_depth: 1.5, liquefaction_depth_limit: 20, layer.thickness: 22, test.depth: [20]}, expect: false}
    - {given: {water_depth: 1.5, layer.thickness: 2}, expect: false}

layer_missed:
  title: {en: The layer should be assessed but has no test, ja: 判定が必要だが標準貫入試験のない層}
  clause: FL method
  for: layer
  detail: true
  formula: has_tests and layer_triggers and layer_untested and not layer_age_excluded
  examples:
    - given: {has_tests: true, layer_triggers: [true, false, null, null], layer_untested: [true, true, false, true], layer_age_excluded: [false, false, false, true]}
      expect: [true, false, false, false]

untested_layers_negligible:
  title: {en: Layers without a test are left out of the assessment, ja: 試験のない層の判定の省略}
  clause: FL method
  force: advice
  applies: has_tests and Any(layer_missed if Given(layer_missed) else layer_untested, layer)
  question:
    en: Some soil that may need assessing has no penetration test in it. Is it thin enough to be left out?
    ja: 判定対象となり得る土層に標準貫入試験がない。薄層として判定を省略してよいか。
  note:
    en: To assess such a layer instead, give it a test with N and a grading (site.spt, or site.spt_corrections with a log)
    ja: 省略せずに判定する場合は、その層にN値と粒度をもつ試験を与える（site.spt、柱状図では site.spt_corrections）
  about: ['Each(layer.index, layer, not Given(layer_missed) or layer_missed)']
  examples:
    - {given: {has_tests: true, layer_missed: [true]}, status: needs_judgement}
    - {given: {has_tests: true, layer_missed: [null], layer_untested: [true]}, answer: true, expect: true}
    - {given: {has_tests: true, layer_missed: [false]}, status: not_applicable}

log_reaches_bedrock:
  title: {en: The log reaches bedrock, ja: 柱状図が基盤面に達している}
  clause: FL method
  detail: true
  formula: Given(bedrock_depth) and Any(layer_bottom >= bedrock_depth, layer)
  examples:
    - {given: {layer.thickness: [4, 6], bedrock_depth: 10}, expect: true}
    - {given: {layer.thickness: [4, 6], bedrock_depth: 10.1}, expect: false}
    - {given: {layer.thickness: [4, 6]}, expect: false}

covered_to:
  title: {en: Every layer that needs it is assessed down to a depth, ja: 所定の深さまでの判定対象層の網羅}
  clause: FL method
  parameters: [depth]
  cases:
    - {when: Given(water_table_shallow) and not water_table_shallow, value: true}
    - when: not (Any(layer_bottom >= depth, layer) or log_reaches_bedrock)
      needs_input: site.layers
      note:
        en: The log ends above both bedrock and the depth to be assessed. Add the deeper layers
        ja: 柱状図が基盤面にも判定対象の深さにも達していない。深部の地層を追加する
    - when: Given(untested_layers_negligible) and untested_layers_negligible
      value: true
      assume: {en: 'Layers with no test are left out, as the engineer decided', ja: 試験のない層は技術者の判断により判定を省略した}
    - when: Any(layer_missed, layer, layer_top < depth)
      needs_input: site.spt
      note:
        en: A layer that must be assessed has no test below the water table. Add one, or answer untested_layers_negligible
        ja: 判定が必要な層の飽和部分に試験がない。試験値を追加するか、untested_layers_negligible に回答する
    - value: true

liquefaction_covered:
  title: {en: Every layer that needs assessing has an FL, ja: 判定対象層の網羅}
  clause: FL method
  force: required
  use: covered_to
  with: {depth: liquefaction_depth_limit}
  examples:
    - {given: {water_depth: 10.1}, expect: true}
    - {given: {water_depth: 2, liquefaction_depth_limit: 20, layer.thickness: 20}, expect: true}
    - {given: {water_depth: 2, liquefaction_depth_limit: 20, layer.thickness: 19.9}, status: needs_input}
    - {given: {water_depth: 2, layer.thickness: 12, bedrock_depth: 6}, expect: true}
    - {given: {water_depth: 2, layer.thickness: 30, layer_missed: true}, status: needs_input}
    - {given: {water_depth: 2, layer.thickness: 30, layer_missed: true, untested_layers_negligible: true}, expect: true, assumed: true}
    - {given: {water_depth: 2, liquefaction_depth_limit: 20, layer.thickness: [20, 5], layer_missed: [false, true]}, expect: true}
