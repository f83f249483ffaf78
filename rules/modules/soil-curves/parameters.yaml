# G/G0 is 0.5 at the reference strain, and damping is min_damping + max_damping x (1 - G/G0).
terms:
  reference_strain: {en: reference strain, ja: 基準ひずみ}
  max_damping: {en: maximum damping, ja: 最大減衰定数}

usual_soil_curves:
  title: {en: Usual soil curves, ja: 動的変形特性の一般値}
  clause: soil curves
  provenance: unverified
  source:
    en: Recalled as the Hardin-Drnevich fit of 古山田ほか (2003); the paper was not consulted
    ja: 古山田ほか (2003) の Hardin-Drnevich モデルによる近似。記憶による値で、原論文とは未照合
  table:
    columns: [soil, reference_strain, max_damping]
    rows: [[clay, 0.0018, 0.17], [sand, 0.0010, 0.21]]

usual_min_damping:
  title: {en: Usual damping at small strain, ja: 微小ひずみ時の減衰定数の一般値}
  clause: soil curves
  detail: true
  value: 0.02
  provenance: unverified
  source:
    en: No standard gives it. It is customary in site response analysis
    ja: 基準に定めはない。地盤応答解析の慣用値
  examples:
    - {expect: 0.02}

layer_curve_soil:
  title: {en: Soil whose usual curves the layer takes, ja: 動的変形特性の一般値を選ぶ土質}
  clause: soil curves
  for: layer
  detail: true
  cases:
    - {when: not Given(layer.soil), needs_input: [layer.reference_strain, layer.max_damping, layer.soil]}
    - when: layer.soil == 'gravel'
      value: sand
      assume: {en: Gravel takes the usual curves of sand, ja: 礫質土の動的変形特性は砂質土の一般値とした}
    - when: layer.soil == 'rock'
      value: clay
      assume: {en: Rock above bedrock takes the usual curves of clay, ja: 基盤面より浅い岩の動的変形特性は粘性土の一般値とした}
    - otherwise: layer.soil
  examples:
    - {given: {layer.soil: [clay, sand, gravel, rock]}, expect: [clay, sand, sand, clay]}
    - {given: {layer.thickness: 2}, status: needs_input}

layer_reference_strain:
  title: {en: Reference strain, ja: 基準ひずみ}
  clause: soil curves
  symbol: gamma_r
  for: layer
  detail: true
  cases:
    - {when: Given(layer.reference_strain), formula: layer.reference_strain}
    - {when: Given(layer.soil_curve), formula: 'At(soil_curve_fit.reference_strain, soil_curve, layer_curve_number)'}
    - formula: Lookup(usual_soil_curves.reference_strain, layer_curve_soil)
      assume: &usual {en: A layer without soil curves takes the usual ones for its soil, ja: 動的変形特性の入力がない層は土質ごとの一般値とした}
  examples:
    - {given: {layer.reference_strain: 0.0012, layer.soil: clay}, expect: 0.0012, assumed: false}
    - {given: {layer.soil_curve: Ac, soil_curve.name: [As, Ac], soil_curve_fit.reference_strain: [0.001, 0.002]}, expect: 0.002}
    - {given: {layer.soil: [clay, sand]}, expect: [0.0018, 0.0010], assumed: true}

layer_max_damping:
  title: {en: Maximum damping, ja: 最大減衰定数}
  clause: soil curves
  symbol: h_max
  for: layer
  detail: true
  cases:
    - {when: Given(layer.max_damping), formula: layer.max_damping}
    - {when: Given(layer.soil_curve), formula: 'At(soil_curve_fit.max_damping, soil_curve, layer_curve_number)'}
    - formula: Lookup(usual_soil_curves.max_damping, layer_curve_soil)
      assume: *usual
  examples:
    - {given: {layer.max_damping: 0.19, layer.soil: clay}, expect: 0.19, assumed: false}
    - {given: {layer.soil_curve: Ac, soil_curve.name: [As, Ac], soil_curve_fit.max_damping: [0.2, 0.15]}, expect: 0.15}
    - {given: {layer.soil: [clay, sand]}, expect: [0.17, 0.21], assumed: true}

layer_min_damping:
  title: {en: Minimum damping, ja: 最小減衰定数}
  clause: soil curves
  symbol: h_min
  for: layer
  detail: true
  cases:
    - {when: Given(layer.min_damping), formula: layer.min_damping}
    - {when: Given(layer.soil_curve), formula: 'At(soil_curve_fit.min_damping, soil_curve, layer_curve_number)'}
    - formula: usual_min_damping
      assume: {en: A layer without min_damping takes the usual damping at small strain, ja: 最小減衰定数の入力がない層は一般値とした}
  examples:
    - {given: {layer.min_damping: 0.01}, expect: 0.01, assumed: false}
    - {given: {layer.soil_curve: Ac, soil_curve.name: [As, Ac], soil_curve_fit.min_damping: [0.01, 0.03]}, expect: 0.03}
    - {given: {layer.soil: clay}, expect: 0.02, assumed: true}
