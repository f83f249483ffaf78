layer_wall_height:
  title: {en: Height of wall in the layer, ja: 層に接する側壁の高さ}
  clause: 3.2.4(4)カ
  symbol: h_i
  for: layer
  unit: m
  detail: true
  formula: Max(0, Min(layer_bottom, structure.base_depth) - Max(layer_top, structure.base_depth - structure.height))
  examples:
    - {given: {layer.thickness: [1, 2, 6, 3], structure.base_depth: 8, structure.height: 6}, expect: [0, 1, 5, 0]}

layer_submerged_height:
  title: {en: Height of wall in the layer below the water table, ja: 層に接する側壁のうち地下水位以深の高さ}
  clause: 3.2.4(4)カ
  symbol: h_wi
  for: layer
  unit: m
  detail: true
  formula: Max(0, Min(layer_wall_height, Min(layer_bottom, structure.base_depth) - site.groundwater_depth))
  examples:
    - {given: {layer.thickness: [2, 2, 6], structure.base_depth: 6, structure.height: 6, site.groundwater_depth: 2.5}, expect: [0, 1.5, 2]}

uplift_liquefied:
  title: {en: The layer counts as liquefied for uplift, ja: 浮力の算定で液状化層として扱う層}
  clause: 3.2.4(4)カ
  parameters: [fl]
  cases:
    - {when: layer_submerged_height <= 0, value: false}
    - when: Given(site.improved) and site.improved
      value: false
      assume: {en: The improved ground beside the walls is taken not to liquefy, ja: 側壁に接する改良地盤は液状化しないものとした}
    - {when: 'Any(fl <= 1.0, point, point_layer == layer.index and Applies(point_assessed))', value: true}
    - {when: liquefaction_covered, value: false}
  reading:
    en: A layer counts as liquefied, over all its depth below the water table, when any FL in it is 1 or less at that level.
    ja: その地震動レベルで層内の FL が一つでも1.0以下であれば、地下水位以深の全体を液状化層とする。

layer_liquefied_level1:
  title: {en: The layer is liquefied at Level 1, ja: レベル1地震動の液状化層}
  clause: 3.2.4(4)カ
  for: layer
  detail: true
  use: uplift_liquefied
  with: {fl: fl_level1}
  examples:
    - given: {layer_submerged_height: [0, 1, 1], point_layer: [1, 2, 2, 3], point_assessed: true, fl_level1: [0.5, 2, 1, 1.001], liquefaction_covered: true}
      expect: [false, true, false]
    - {given: {layer_submerged_height: 0.001, site.improved: true}, expect: false, assumed: true}
    - {given: {layer_submerged_height: 1, point_layer: 1, point_assessed: true, fl_level1: null}, status: needs_input}

layer_liquefied_level2:
  title: {en: The layer is liquefied at Level 2, ja: レベル2地震動の液状化層}
  clause: 3.2.4(4)カ
  for: layer
  detail: true
  use: uplift_liquefied
  with: {fl: fl_level2}
  examples:
    - given: {layer_submerged_height: [1, 1], point_layer: [1, 2], point_assessed: true, fl_level2: [1, 1.001], liquefaction_covered: true}
      expect: [true, false]

layer_liquefied_unit_weight:
  title: {en: Unit weight of liquefied soil, ja: 液状化した泥土の単位体積重量}
  clause: 3.2.4(4)カ
  symbol: gamma_l
  for: layer
  unit: kN/m^3
  detail: true
  value: 18
  examples:
    - {given: {layer.thickness: 1}, expect: 18}

submerged_height:
  title: {en: Height of the structure below the water table, ja: 構造物の地下水位以深の高さ}
  clause: 3.2.4(4)カ
  symbol: H_w
  unit: m
  detail: true
  formula: Max(0, Min(structure.height, structure.base_depth - site.groundwater_depth))
  reading:
    en: site.groundwater_depth is the design level WL1, so it must include any rise that is expected.
    ja: site.groundwater_depth を設計用計画地下水位 WL1 とする。水位の上昇が予測される場合は上昇後の水位を与える。
  examples:
    - {given: {structure.height: 6, structure.base_depth: 8, site.groundwater_depth: 1}, expect: 6}
    - {given: {structure.height: 6, structure.base_depth: 4, site.groundwater_depth: -1}, expect: 5}
    - {given: {structure.height: 6, structure.base_depth: 6, site.groundwater_depth: 12}, expect: 0}

buoyancy_pressure:
  title: {en: Buoyancy per unit of plan area, ja: 単位平面積当たりの浮力}
  clause: 3.2.4(4)カ
  parameters: [liquefied]
  cases:
    - {when: submerged_height <= 0, value: 0}
    - when: log_depth >= structure.base_depth
      formula: >-
        water_unit_weight * submerged_height
        + Sum((layer_liquefied_unit_weight - water_unit_weight) * layer_submerged_height, layer, liquefied)
    - needs_input: site.layers
      note: {en: The layers must reach the underside of the base, ja: 底版下面までの地層が必要である}

uplift_pressure_level1:
  title: {en: Buoyancy per unit of plan area at Level 1, ja: 単位平面積当たりの浮力（レベル1）}
  clause: 3.2.4(4)カ
  symbol: p_U
  unit: kN/m^2
  detail: true
  use: buoyancy_pressure
  with: {liquefied: layer_liquefied_level1}
  examples:
    # 2 m of water at 9.8 and 3 m of liquefied soil at 18.
    - given: {layer.thickness: [3, 3], structure.base_depth: 6, structure.height: 6, site.groundwater_depth: 1, layer_liquefied_level1: [false, true], layer_liquefied_unit_weight: 18}
      expect: 73.6
    - {given: {submerged_height: 0}, expect: 0}
    - {given: {submerged_height: 0.001, layer.thickness: 5.9, structure.base_depth: 6}, status: needs_input}

uplift_pressure_level2:
  title: {en: Buoyancy per unit of plan area at Level 2, ja: 単位平面積当たりの浮力（レベル2）}
  clause: 3.2.4(4)カ
  symbol: p_U
  unit: kN/m^2
  detail: true
  use: buoyancy_pressure
  with: {liquefied: layer_liquefied_level2}
  examples:
    - given: {layer.thickness: [3, 3], structure.base_depth: 6, structure.height: 6, site.groundwater_depth: 1, layer_liquefied_level2: [true, false], layer_liquefied_unit_weight: 18}
      expect: 65.4

uplift_level1:
  title: {en: Buoyancy at Level 1, ja: 浮力（レベル1）}
  clause: 3.2.4(4)カ
  symbol: U
  unit: kN
  applies: submerged_height > 0
  formula: uplift_pressure_level1 * structure.length * structure.width
  examples:
    - {given: {submerged_height: 0.001, uplift_pressure_level1: 49, structure.length: 30, structure.width: 20}, expect: 29400}
    - {given: {submerged_height: 0}, status: not_applicable}

uplift_level2:
  title: {en: Buoyancy at Level 2, ja: 浮力（レベル2）}
  clause: 3.2.4(4)カ
  symbol: U
  unit: kN
  applies: submerged_height > 0
  formula: uplift_pressure_level2 * structure.length * structure.width
  examples:
    - {given: {submerged_height: 0.001, uplift_pressure_level2: 90, structure.length: 30, structure.width: 20}, expect: 54000}
    - {given: {submerged_height: 0}, status: not_applicable}
