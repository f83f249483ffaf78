# The chapter says which FL to take for uplift. It prints neither the formula for FL nor that for the safety factor.

liquefaction_depth_limit:
  title: {en: Depth to which FL is taken, ja: FL値の対象深度}
  clause: 3.4.13
  unit: m
  detail: true
  value: 20
  examples:
    - {expect: 20}

uplift_asked:
  title: {en: Uplift in liquefied ground is considered, ja: 液状化による浮上がりの検討の有無}
  clause: 3.4.13
  detail: true
  formula: Given(buried.liquefaction) or Given(buried.uplift_fl)
  examples:
    - {expect: false}
    - {given: {buried.uplift_fl: 0.8}, expect: true}

fl_point:
  title: {en: Depth with an FL, ja: FL値の深度}
  clause: 3.4.13
  rows: buried.liquefaction
  label: fl_point.depth

fl_counts:
  title: {en: The depth counts for uplift, ja: 浮上がりの検討の対象深度}
  clause: 3.4.13
  for: fl_point
  detail: true
  formula: water_depth <= fl_point.depth <= liquefaction_depth_limit and Last(layer.soil, layer, layer_top <= fl_point.depth) != 'clay'
  examples:
    - given: {water_depth: 2, layer.thickness: [5, 5, 15], layer.soil: [sand, clay, gravel], fl_point.depth: [1, 2, 5, 20, 21]}
      expect: [false, true, false, true, false]

layer_fl_needed:
  title: {en: Values of FL that the layer needs, ja: 層に必要なFL値の数}
  clause: 3.4.13
  for: layer
  detail: true
  expects: {layer_sliced_bottom - layer_slice_break: m}
  cases:
    - {when: "layer_sliced_bottom <= layer_slice_break or layer.soil in ['clay', 'rock']", value: 0}
    - otherwise: Max(1, floor(layer_sliced_bottom - layer_slice_break))
  examples:
    - {given: {water_depth: 2, layer.thickness: [5.5, 5, 0.5, 15, 3], layer.soil: [sand, clay, sand, gravel, sand]}, expect: [3, 0, 1, 9, 0]}

fl_repeats:
  title: {en: The depth is listed earlier too, ja: 深度の重複}
  clause: 3.4.13
  for: fl_point
  detail: true
  formula: Any(fl_point.depth == Outer(fl_point.depth), fl_point, fl_point.index < Outer(fl_point.index))
  examples:
    - {given: {fl_point.depth: [5, 6, 5]}, expect: [false, false, true]}

fl_listed:
  title: {en: FL is given for every metre, ja: 1mごとのFL値の入力}
  clause: 3.4.13
  detail: true
  cases:
    - when: log_depth < liquefaction_depth_limit
      needs_input: site.layers
      note: {en: Add the layers down to 20 m, ja: 深さ20mまでの地層を追加する}
    - when: >-
        All(Count(fl_point, fl_counts and not fl_repeats and layer_top <= fl_point.depth < layer_bottom) >= layer_fl_needed, layer)
      value: true
    - needs_input: buried.liquefaction
      note: {en: A layer has fewer values of FL than metres, ja: FL値が1mごとにそろっていない層がある}
  examples:
    - {given: {water_depth: 18, layer.thickness: [20], layer.soil: [sand], fl_point.depth: [18.5, 19.5]}, expect: true}
    - {given: {water_depth: 18, layer.thickness: [20], layer.soil: [sand], fl_point.depth: [17.5, 19.5]}, status: needs_input}
    - {given: {water_depth: 18, layer.thickness: [20], layer.soil: [sand], fl_point.depth: [18.5, 18.5]}, status: needs_input}
    - {given: {layer.thickness: 19}, status: needs_input}

mean_fl:
  title: {en: 'Mean FL, as the utility duct guideline takes it', ja: 共同溝設計指針によるFL値（平均値）}
  clause: 3.4.13
  applies: uplift_asked and fl_listed
  formula: Mean(fl_point.fl, fl_point, fl_counts)
  examples:
    - {given: {uplift_asked: true, fl_listed: true, fl_point.fl: [0.5, 0.9, 1.3], fl_counts: [false, true, true]}, expect: 1.1}

least_fl:
  title: {en: Least FL below the base, ja: 底面より下のFL値の最小値}
  clause: 3.4.13
  force: required
  applies: uplift_asked and fl_listed
  cases:
    - when: structure.base_depth >= liquefaction_depth_limit
      out_of_range: {en: The base lies below the 20 m to which FL is taken, ja: 底面が、FL値の対象とする深さ20m以深にあります}
    - when: Any(fl_counts and fl_point.depth >= structure.base_depth, fl_point)
      formula: Smallest(fl_point.fl, fl_point, fl_counts and fl_point.depth >= structure.base_depth)
    - when: Any(layer_fl_needed > 0 and layer_bottom > structure.base_depth, layer)
      needs_input: buried.liquefaction
      note: {en: Add an FL for the soil below the base, ja: 底面より下の土層のFL値を追加する}
    - not_applicable: {en: No saturated sand or gravel lies below the base within 20 m, ja: 底面より下の深さ20m以内に、飽和した砂質土・礫質土がない}
  reading:
    en: The least value is sought among the same depths as the mean. The "mean ground" of the text is read as level ground, away from the structure.
    ja: 最小値は、平均値と同じ対象深度の中から求める。本文の「平均地盤部」は「水平地盤部」と読む。
  examples:
    - given: {uplift_asked: true, fl_listed: true, structure.base_depth: 6, fl_point.depth: [5, 6, 7, 8], fl_point.fl: [0.5, 0.8, 0.9, 0.1], fl_counts: [true, true, true, false]}
      expect: 0.8
    - {given: {uplift_asked: true, fl_listed: true, structure.base_depth: 20}, status: out_of_range}
    - given: {uplift_asked: true, structure.base_depth: 6, water_depth: 5, layer.thickness: [6.2, 20], layer.soil: [sand, clay], fl_point.depth: [5.5]}
      status: needs_input
    - given: {uplift_asked: true, structure.base_depth: 6, water_depth: 5, layer.thickness: [6, 20], layer.soil: [sand, clay], fl_point.depth: [5.5]}
      status: not_applicable

uplift_fl_check:
  title: {en: Uplift was calculated with the least FL below the base, ja: 浮上がりの検討に用いたFL値}
  clause: 3.4.13
  force: standard
  applies: uplift_asked
  check: buried.uplift_fl <= least_fl
  note:
    en: The chapter finds the mean FL unsafe for the excess pore pressure. The safety factor against uplift is not calculated here.
    ja: この章は、過剰間隙水圧をFL値の平均で求めると危険側になるとしている。浮上がり安全率はここでは算定しない。
  examples:
    - {given: {buried.uplift_fl: 0.8, least_fl: 0.8}, status: pass}
    - {given: {buried.uplift_fl: 0.81, least_fl: 0.8}, status: fail}
