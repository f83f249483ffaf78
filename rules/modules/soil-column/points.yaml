# The depths at which liquefaction is assessed. Slices break at each layer boundary and at the water table,
# and stop at the edition's depth limit.

water_depth:
  title: {en: Depth of the water table, ja: 地下水位の深さ}
  clause: soil column
  symbol: h_w
  unit: m
  detail: true
  cases:
    - {when: site.groundwater_depth >= 0, formula: site.groundwater_depth}
    - value: 0
      assume: {en: Water above the ground is taken at the surface, ja: 地表面より高い水位は地表面にあるものとした}
  examples:
    - {given: {site.groundwater_depth: 0.1}, expect: 0.1, assumed: false}
    - {given: {site.groundwater_depth: 0}, expect: 0, assumed: false}
    - {given: {site.groundwater_depth: -0.1}, expect: 0, assumed: true}

slice_limit:
  title: {en: Greatest thickness of a slice, ja: 分割層厚の上限}
  clause: soil column
  unit: m
  detail: true
  value: 1
  examples:
    - {expect: 1}

layer_sliced_bottom:
  title: {en: Bottom of the sliced part of the layer, ja: 層の分割範囲の下端}
  clause: soil column
  for: layer
  unit: m
  detail: true
  formula: Min(layer_bottom, liquefaction_depth_limit) if layer_top < liquefaction_depth_limit else layer_top
  examples:
    - {given: {layer.thickness: [18, 4, 3], liquefaction_depth_limit: 20}, expect: [18, 20, 22]}

layer_slice_break:
  title: {en: Depth in the layer at which slices become saturated, ja: 層の分割範囲のうち飽和部分の上端}
  clause: soil column
  for: layer
  unit: m
  detail: true
  formula: Min(Max(layer_top, water_depth), layer_sliced_bottom) if Given(water_depth) else layer_top
  examples:
    - {given: {layer.thickness: [1, 2, 3], water_depth: 1.6}, expect: [1, 1.6, 3]}
    - {given: {layer.thickness: [1, 2]}, expect: [0, 1]}

layer_dry_slices:
  title: {en: Slices above the water table, ja: 地下水位以浅の分割数}
  clause: soil column
  for: layer
  detail: true
  formula: ceiling((layer_slice_break - layer_top) / slice_limit)
  examples:
    - {given: {layer.thickness: [1, 2, 3], water_depth: 2.1}, expect: [1, 2, 0]}

layer_wet_slices:
  title: {en: Slices below the water table, ja: 地下水位以深の分割数}
  clause: soil column
  for: layer
  detail: true
  formula: ceiling((layer_sliced_bottom - layer_slice_break) / slice_limit)
  examples:
    - {given: {layer.thickness: [1, 2, 3], water_depth: 1.9}, expect: [0, 2, 3]}

layer_slices_above:
  title: {en: Slices in the layers above, ja: 上位の層の分割数の合計}
  clause: soil column
  for: layer
  detail: true
  formula: Sum(layer_dry_slices + layer_wet_slices, layer, layer.index < Outer(layer.index))
  examples:
    - {given: {layer.thickness: [1, 2, 3], water_depth: 1.9}, expect: [0, 1, 4]}

point_count:
  title: {en: Number of depths assessed, ja: 判定深度の数}
  clause: soil column
  detail: true
  formula: Count(test) if has_tests else Sum(layer_dry_slices + layer_wet_slices, layer)
  examples:
    - {given: {test.depth: [3, 1, 1]}, expect: 3}
    - {given: {layer.thickness: [1, 2, 3], water_depth: 1.9}, expect: 7}

point:
  title: {en: Depth assessed, ja: 判定深度}
  clause: soil column
  rows: Range(point_count)
  label: Round(point_depth, 2)

slice_layer:
  title: {en: Layer of the slice, ja: 分割層が属する層の番号}
  clause: soil column
  for: point
  detail: true
  formula: Count(layer, layer_slices_above < point.index)
  examples:
    - {given: {layer.thickness: [2, 1.5], water_depth: 0}, expect: [1, 1, 2, 2]}

point_wet_slice:
  title: {en: Number of the slice below the water table in its layer, ja: 層内の飽和部分での分割番号}
  clause: soil column
  for: point
  detail: true
  formula: point.index - At(layer_slices_above + layer_dry_slices, layer, slice_layer)
  examples:
    - {given: {layer.thickness: [3, 1], water_depth: 2}, expect: [-1, 0, 1, 1]}

point_slice:
  title: {en: Thickness of the slice, ja: 分割層厚}
  clause: soil column
  symbol: Δx
  for: point
  unit: m
  detail: true
  cases:
    - {when: point_wet_slice > 0, formula: 'At((layer_sliced_bottom - layer_slice_break) / layer_wet_slices, layer, slice_layer)'}
    - otherwise: At((layer_slice_break - layer_top) / layer_dry_slices, layer, slice_layer)
  examples:
    - {given: {layer.thickness: [2, 1.5], water_depth: 1.6}, expect: [0.8, 0.8, 0.4, 0.75, 0.75]}

point_depth:
  title: {en: Depth, ja: 判定深度}
  clause: soil column
  symbol: x
  for: point
  unit: m
  cases:
    - {when: has_tests, formula: 'At(test.depth, test, point.index)'}
    - otherwise: At(layer_slice_break, layer, slice_layer) + (point_wet_slice - 1/2) * point_slice
  examples:
    - {given: {test.depth: [3.3, 1.3, 1.3]}, expect: [3.3, 1.3, 1.3]}
    - {given: {layer.thickness: [2, 1.5], water_depth: 1.6}, expect: [0.4, 1.2, 1.8, 2.375, 3.125]}
    - {given: {layer.thickness: [3, 4], water_depth: 0, liquefaction_depth_limit: 2}, expect: [0.5, 1.5]}

point_layer:
  title: {en: Layer at this depth, ja: 判定深度の層番号}
  clause: soil column
  for: point
  detail: true
  cases:
    - {when: not has_tests, formula: slice_layer}
    - {when: 'Any(point_depth <= layer_bottom, layer)', formula: 'Count(layer, layer_top <= point_depth)'}
    - needs_input: site.layers
      note: {en: This test lies below the last layer. Add the layer it is in, ja: 最下層より深い試験である。この深度の地層を追加する}
  examples:
    - {given: {layer.thickness: [2, 3], test.depth: [5, 2, 1.9]}, expect: [2, 2, 1]}
    - {given: {layer.thickness: [2, 3], test.depth: [5.1]}, status: needs_input}
    - {given: {layer.thickness: [2, 1.5], water_depth: 0}, expect: [1, 1, 2, 2]}

point_n:
  title: {en: N value at this depth, ja: 判定深度のN値}
  clause: soil column
  symbol: N
  for: point
  detail: true
  formula: At(test.n, test, point.index) if has_tests else At(layer_n, layer, point_layer)
  examples:
    - {given: {layer.thickness: 4, layer.n: 9, test.depth: [1, 2], test.n: [0, 5]}, expect: [0, 5]}
    - {given: {layer.thickness: [1, 1], layer.n: [9, 4]}, expect: [9, 4]}
