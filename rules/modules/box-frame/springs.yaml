base_spring_at_rest:
  title: {en: Vertical subgrade reaction in the normal state, ja: 鉛直方向地盤反力係数（常時）}
  clause: ground springs
  symbol: k_V
  unit: kN/m^3
  detail: true
  overridable: true
  use: subgrade_reaction
  with: {modulus: 'At(layer_reaction_modulus, layer, frame_base_layer)', area: structure.length * structure.width}
  examples:
    - {given: {layer_reaction_modulus: [100, 19600], frame_base_layer: 2, structure.length: 20, structure.width: 3}, expect: 5703.862}

station_layer:
  title: {en: Layer beside the wall, ja: 側壁に接する地層}
  clause: ground springs
  for: station
  detail: true
  formula: Min(Count(layer), 1 + Count(layer, layer_bottom < station_depth))
  examples:
    - {given: {layer.thickness: [2, 3], station_depth: [0, 2, 2.1, 6]}, expect: [1, 1, 2, 2]}

station_subgrade:
  title: {en: Horizontal subgrade reaction in an earthquake, ja: 水平方向地盤反力係数（地震時）}
  clause: ground springs
  symbol: k_H
  for: station
  unit: kN/m^3
  detail: true
  overridable: true
  use: subgrade_reaction
  with:
    modulus: seismic_reaction_factor * At(layer_reaction_modulus, layer, station_layer)
    area: (structure.base_depth - frame_cover) * frame_breadth
  examples:
    - {given: {layer_reaction_modulus: [19600], station_layer: 1, station: [1], structure.base_depth: 4, frame_cover: 1, frame_breadth: 20}, expect: [11407.725]}
