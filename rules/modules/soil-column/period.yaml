layer_vs:
  title: {en: Shear wave velocity, ja: せん断弾性波速度}
  clause: soil column
  symbol: V_s
  for: layer
  unit: m/s
  cases:
    - {when: Given(layer.vs), formula: layer.vs, note: {en: Measured, ja: 実測値}}
    - {formula: layer_vs_from_n, note: {en: Estimated from N, ja: N値からの推定値}}
  examples:
    - {given: {layer.vs: [180, null], layer_vs_from_n: [150, 160]}, expect: [180, 160]}
    - {given: {layer.thickness: 2}, status: needs_input}

ground_period:
  title: {en: Natural period of the ground, ja: 地盤固有周期}
  clause: soil column
  symbol: T_G
  unit: s
  force: required
  cases:
    - {when: bedrock_depth == 0, value: 0, note: {en: Bedrock is at the surface, ja: 地表面が基盤面と一致する}}
    - when: Any(layer_bottom >= bedrock_depth, layer)
      formula: 4 * Sum((Min(layer_bottom, bedrock_depth) - layer_top) / layer_vs, layer, layer_top < bedrock_depth)
    - needs_input: site.layers
      note: {en: The layers end above bedrock. Add those down to it, ja: 地層が基盤面に達していない。基盤面までの地層を追加する}
  examples:
    - {given: {bedrock_depth: 0}, expect: 0}
    - {given: {bedrock_depth: 5, layer.thickness: [2, 3], layer_vs: [100, 150]}, expect: 0.16}
    - {given: {bedrock_depth: 3.5, layer.thickness: [2, 3], layer_vs: [100, 150]}, expect: 0.12}
    - {given: {bedrock_depth: 2, layer.thickness: [2, 3], layer_vs: [100, null]}, expect: 0.08}
    - {given: {bedrock_depth: 5.1, layer.thickness: [2, 3], layer_vs: [100, 150]}, status: needs_input}
