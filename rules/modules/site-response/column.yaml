response_base_depth:
  title: {en: Depth of the base of the analysis, ja: 地盤応答解析の入力基盤の深度}
  clause: site response
  unit: m
  detail: true
  cases:
    - {when: not Given(site.response_base_depth), formula: bedrock_depth}
    - {when: site.response_base_depth >= bedrock_depth, formula: site.response_base_depth}
    - out_of_range:
        en: site.response_base_depth is above engineering bedrock
        ja: site.response_base_depth が工学的基盤面より浅い
  examples:
    - {given: {bedrock_depth: 18}, expect: 18}
    - {given: {bedrock_depth: 18, site.response_base_depth: 18}, expect: 18}
    - {given: {bedrock_depth: 18, site.response_base_depth: 40}, expect: 40}
    - {given: {bedrock_depth: 18, site.response_base_depth: 17}, status: out_of_range}

layer_shaken:
  title: {en: The layer lies above the base of the analysis, ja: 入力基盤より浅い層}
  clause: site response
  for: layer
  detail: true
  formula: layer_top < response_base_depth
  examples:
    - {given: {layer.thickness: [2, 3, 4], response_base_depth: 5}, expect: [true, true, false]}

base_layer:
  title: {en: Number of the layer that forms the half-space, ja: 半無限基盤とする層の番号}
  clause: site response
  detail: true
  cases:
    - when: Any(layer_bottom > response_base_depth, layer)
      formula: First(layer.index, layer, layer_bottom > response_base_depth)
    - needs_input: site.layers
      note:
        en: Site response needs the layers down to bedrock and the bedrock layer itself, with its Vs and unit weight
        ja: 地盤応答解析には、基盤面までの地層に加えて、基盤層（Vs と単位体積重量）が必要である
  examples:
    - {given: {layer.thickness: [2, 3, 4], response_base_depth: 2}, expect: 2}
    - {given: {layer.thickness: [2, 3, 4], response_base_depth: 0}, expect: 1}
    - {given: {layer.thickness: [2, 3], response_base_depth: 5}, status: needs_input}

base_vs:
  title: {en: Vs of the half-space, ja: 半無限基盤のせん断弾性波速度}
  clause: site response
  unit: m/s
  detail: true
  cases:
    - {when: 'At(Given(layer.vs), layer, base_layer)', formula: 'At(layer.vs, layer, base_layer)'}
    - when: At(not layer_shaken and Given(layer_vs) and layer_vs > bedrock_vs, layer, base_layer)
      formula: At(layer_vs, layer, base_layer)
      assume: {en: The Vs of the half-space is estimated from N, ja: 半無限基盤のVsはN値から推定した}
    - formula: bedrock_vs
      assume: {en: The half-space takes the Vs that defines bedrock, ja: 半無限基盤のVsは工学的基盤の定義の値とした}
  examples:
    - {given: {layer.thickness: [2, 3], layer.vs: [100, 420], response_base_depth: 2}, expect: 420, assumed: false}
    - {given: {layer.thickness: [2, 3], layer_vs: [100, 360], bedrock_vs: 350, response_base_depth: 2}, expect: 360, assumed: true}
    - {given: {layer.thickness: [2, 3], layer_vs: [100, 340], bedrock_vs: 350, response_base_depth: 2}, expect: 350, assumed: true}
    - {given: {layer.thickness: [2, 3], layer_vs: [100, 360], bedrock_vs: 350, response_base_depth: 3}, expect: 350}

base_damping:
  title: {en: Damping of the half-space, ja: 半無限基盤の減衰定数}
  clause: site response
  detail: true
  formula: At(layer_min_damping, layer, base_layer)
  examples:
    - {given: {layer.min_damping: [0.03, 0.01], base_layer: 2}, expect: 0.01, assumed: false}
    - {given: {layer.min_damping: [0.03, null], base_layer: 2}, expect: 0.02, assumed: true}

sublayer_limit:
  title: {en: Thickest sublayer, ja: 分割層厚の上限}
  clause: site response
  unit: m
  detail: true
  value: 1
  provenance: unverified
  source:
    en: No standard gives it. Strain gathers in a soft layer, which thicker sublayers would average away
    ja: 基準に定めはない。軟弱層に集中するひずみは、分割が粗いと平均化される
  examples:
    - {expect: 1}

sublayer_frequency:
  title: {en: Frequency that eight sublayers to a wavelength carry, ja: 1波長を8分割して表す振動数}
  clause: site response
  unit: Hz
  detail: true
  value: 15
  provenance: unverified
  source:
    en: No standard gives it. Five to ten elements to the shortest wavelength are customary
    ja: 基準に定めはない。最短波長を5～10要素に分割するのが通例である
  examples:
    - {expect: 15}

layer_sublayer_limit:
  title: {en: Thickest sublayer of the layer, ja: 層ごとの分割層厚の上限}
  clause: site response
  for: layer
  unit: m
  detail: true
  cases:
    - when: sublayer_limit > 0 and sublayer_frequency > 0
      formula: Min(sublayer_limit, layer_vs / (8 * sublayer_frequency))
    - out_of_range:
        en: sublayer_limit and sublayer_frequency must be above 0
        ja: sublayer_limit と sublayer_frequency は正の値とする
  examples:
    - {given: {layer.vs: [60, 120, 300]}, expect: [0.5, 1, 1]}
    - {given: {layer.vs: 60, sublayer_limit: 0.01, sublayer_frequency: 0.01}, expect: 0.01}
    - {given: {layer.vs: 60, sublayer_limit: 0}, status: out_of_range}
    - {given: {layer.vs: 60, sublayer_frequency: 0}, status: out_of_range}

response_column:
  title: {en: Soil column of the site response analysis, ja: 一次元地盤モデル}
  clause: site response
  detail: true
  solver: site_response.divide
  with:
    bottom: Each(Min(layer_bottom, response_base_depth), layer, layer_shaken)
    thickest: Each(layer_sublayer_limit, layer, layer_shaken)
    vs: Each(layer_vs, layer, layer_shaken)
    unit_weight: Each(layer_unit_weight, layer, layer_shaken)
    reference_strain: Each(layer_reference_strain, layer, layer_shaken)
    max_damping: Each(layer_max_damping, layer, layer_shaken)
    min_damping: Each(layer_min_damping, layer, layer_shaken)
    points: Each(layer_curve_points, layer, layer_shaken)
    bedrock_depth: bedrock_depth
    base_vs: base_vs
    base_unit_weight: At(layer_unit_weight, layer, base_layer)
    base_damping: base_damping
  expects: {bottom: m, thickest: m, vs: m/s, unit_weight: kN/m^3, bedrock_depth: m, base_vs: m/s, base_unit_weight: kN/m^3}
  gives: {layers: '', base: '', sublayer_count: ''}
  examples:
    - given: {layer.thickness: [2, 5, 9], layer.vs: [60, 200, 400], layer.soil: [clay, sand, gravel], bedrock_depth: 5.5}
      expect:
        layers:
          - {top: 0, bottom: 2, sublayers: 4, vs: 60, unit_weight: 16, reference_strain: 0.0018}
          - {top: 2, bottom: 5.5, sublayers: 4, vs: 200, unit_weight: 18, max_damping: 0.21}
        base: {vs: 200, unit_weight: 18, damping: 0.02}
