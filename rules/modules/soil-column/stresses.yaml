water_unit_weight:
  title: {en: Unit weight of water, ja: 水の単位体積重量}
  clause: soil column
  symbol: gamma_w
  unit: kN/m^3
  detail: true
  overridable: true
  value: 9.8
  reading: {en: Water weighs 9.8 kN/m^3 unless the project states otherwise., ja: 水の単位体積重量は、指定がなければ 9.8 kN/m^3 とする。}
  examples:
    - {expect: 9.8}

layer_top_stress:
  title: {en: Total overburden pressure at the top of the layer, ja: 層上端の全上載圧}
  clause: soil column
  symbol: sigma_vt
  for: layer
  unit: kN/m^2
  detail: true
  formula: Sum(layer_unit_weight * layer.thickness, layer, layer.index < Outer(layer.index))
  examples:
    - {given: {layer.thickness: [2, 3, 1], layer_unit_weight: [18, 16, null]}, expect: [0, 36, 84]}

total_stress:
  title: {en: Total overburden pressure, ja: 全上載圧}
  clause: soil column
  symbol: sigma_v
  for: point
  unit: kN/m^2
  detail: true
  formula: >-
    At(layer_top_stress, layer, point_layer)
    + At(layer_unit_weight, layer, point_layer) * (point_depth - At(layer_top, layer, point_layer))
  examples:
    - {given: {layer.thickness: [2, 3], layer_unit_weight: [18, 16], test.depth: [1, 4.5]}, expect: [18, 76]}

pore_pressure:
  title: {en: Pore water pressure, ja: 静水圧}
  clause: soil column
  symbol: u
  for: point
  unit: kN/m^2
  detail: true
  formula: water_unit_weight * Max(0, point_depth - water_depth)
  examples:
    - {given: {point_depth: [1, 4.5], water_depth: 2}, expect: [0, 24.5]}

effective_stress:
  title: {en: Effective overburden pressure, ja: 有効上載圧}
  clause: soil column
  symbol: sigma_v'
  for: point
  unit: kN/m^2
  detail: true
  cases:
    - {when: total_stress > pore_pressure, formula: total_stress - pore_pressure}
    - out_of_range:
        en: There is no effective stress at this depth. Check the depth, and that the unit weights are total, not submerged
        ja: この深度の有効上載圧が0以下になる。深度と、単位体積重量が水中重量でないことを確認する
  examples:
    - {given: {total_stress: 76, pore_pressure: 24.5}, expect: 51.5}
    - {given: {total_stress: 9.8, pore_pressure: 9.8}, status: out_of_range}
