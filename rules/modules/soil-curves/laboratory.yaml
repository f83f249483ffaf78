soil_curve:
  title: {en: Laboratory soil curve, ja: 動的変形特性の試験結果}
  clause: soil curves
  rows: site.soil_curves

soil_curve_fit:
  title: {en: Hysteresis model fitted to the laboratory table, ja: 試験結果への非線形履歴モデルのフィッティング}
  clause: soil curves
  for: soil_curve
  detail: true
  solver: site_response.fit_curve
  with:
    strain: soil_curve.strain
    modulus_ratio: soil_curve.modulus_ratio
    damping: soil_curve.damping
    soil_model: hysteresis_model
  gives: {points: '', reference_strain: '', max_damping: '', min_damping: '', modulus_misfit: '', damping_misfit: ''}
  examples:
    # Points on G/G0 = 1 / (1 + strain / 0.001), with damping 0.02 + 0.2 (1 - G/G0).
    - given:
        site.soil_model: hardin_drnevich
        soil_curve.strain: [[0.00025, 0.001, 0.004]]
        soil_curve.modulus_ratio: [[0.8, 0.5, 0.2]]
        soil_curve.damping: [[0.06, 0.12, 0.18]]
      expect: {reference_strain: 0.001, max_damping: 0.2, min_damping: 0.02}

layer_curve_number:
  title: {en: Number of the layer's laboratory table, ja: 層に対応する試験結果の番号}
  clause: soil curves
  for: layer
  detail: true
  applies: Given(layer.soil_curve)
  cases:
    - when: Count(soil_curve, soil_curve.name == layer.soil_curve) == 1
      formula: First(soil_curve.index, soil_curve, soil_curve.name == layer.soil_curve)
    - out_of_range:
        en: A layer's soil_curve must be the name of exactly one item of site.soil_curves
        ja: 層の soil_curve には、site.soil_curves に1つだけある名称を指定する
  examples:
    - {given: {layer.soil_curve: [As, null, Ac], soil_curve.name: [Ac, As]}, expect: [2, null, 1]}
    - {given: {layer.soil_curve: Dc, soil_curve.name: [Ac, As]}, status: out_of_range}
    - {given: {layer.soil_curve: Ac, soil_curve.name: [Ac, Ac]}, status: out_of_range}

layer_curve_points:
  title: {en: 'Laboratory strain, G/G0 and damping of the layer', ja: 層の動的変形特性（ひずみ・G/G0・減衰定数）}
  clause: soil curves
  for: layer
  detail: true
  applies: Given(layer.soil_curve)
  formula: At(soil_curve_fit.points, soil_curve, layer_curve_number)
  examples:
    - given: {layer.soil_curve: Ac, soil_curve.name: [As, Ac], soil_curve_fit.points: [[[0.001, 0.5, 0.1]], [[0.002, 0.5, 0.08]]]}
      expect: [[[0.002, 0.5, 0.08]]]
    - {given: {layer.thickness: 2}, status: not_applicable}
