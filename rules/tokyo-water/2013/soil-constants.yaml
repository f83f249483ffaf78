gravity_acceleration:
  title: {en: Acceleration of gravity, ja: 重力加速度}
  clause: 2.3.2(1)
  symbol: g
  unit: m/s^2
  detail: true
  value: 9.8
  examples:
    - {expect: 9.8}

layer_poisson_ratio:
  title: {en: Poisson's ratio, ja: ポアソン比}
  clause: 2.3.2(1)
  symbol: nu
  for: layer
  cases:
    - when: not (Given(layer.vp) and Given(layer.vs))
      not_applicable: {en: Without PS logging it is taken from the literature, ja: PS検層がない場合は文献等により設定する}
    - when: layer.vp >= sqrt(2) * layer.vs
      formula: (1 - 2 * (layer.vs / layer.vp)**2) / (2 - 2 * (layer.vs / layer.vp)**2)
    - out_of_range: {en: Vp is too low for this Vs. Check both, ja: Vsに対してVpが小さすぎる。両方の値を確認する}
  examples:
    - {given: {layer.vs: [200, 100], layer.vp: [400, 141.5]}, expect: [0.333333, 0.00111], tolerance: 1e-3}
    - {given: {layer.vs: 100, layer.vp: 300}, expect: 0.4375}
    - {given: {layer.vs: 100, layer.vp: 141.4}, status: out_of_range}
    - {given: {layer.vs: 200}, status: not_applicable}

layer_shear_modulus:
  title: {en: Shear modulus at small strain, ja: せん断弾性係数}
  clause: 2.3.2(1)
  symbol: G
  for: layer
  unit: kN/m^2
  formula: layer_unit_weight * layer_vs**2 / gravity_acceleration
  examples:
    - {given: {layer_unit_weight: 19.6, layer_vs: 200}, expect: 80000}

layer_young_modulus:
  title: {en: Young's modulus, ja: ヤング率}
  clause: 2.3.2(1)
  symbol: E
  for: layer
  unit: kN/m^2
  formula: 2 * (1 + layer_poisson_ratio) * layer_shear_modulus
  examples:
    - {given: {layer_poisson_ratio: 0.45, layer_shear_modulus: 80000}, expect: 232000}
