terms:
  equivalent_linear: {en: equivalent-linear, ja: 等価線形解析}
  frequency_dependent: {en: frequency-dependent equivalent-linear, ja: 周波数依存型等価線形解析}
  nonlinear: {en: nonlinear, ja: 逐次非線形解析}

response_tolerance:
  title: {en: Change of strain at which iteration stops, ja: 収束判定値（ひずみの変化率）}
  clause: site response
  detail: true
  overridable: true
  value: 1.0e-5
  reading:
    en: The customary stop at a change of 5% can leave strain wrong by more than 15%, so iteration goes on until it has settled.
    ja: 慣用の変化率5%で打ち切るとひずみに15%を超える誤差が残ることがあるため、十分に収束するまで反復する。
  examples:
    - {expect: 0.00001}

response_iterations:
  title: {en: Most iterations, ja: 反復回数の上限}
  clause: site response
  detail: true
  overridable: true
  value: 200
  examples:
    - {expect: 200}

deconvolution_cutoff:
  title: {en: Highest frequency carried downwards, ja: 引き戻し解析の上限振動数}
  clause: site response
  unit: Hz
  detail: true
  value: 25
  provenance: unverified
  source:
    en: No standard gives it. Undoing the soil's damping amplifies noise at high frequency
    ja: 基準に定めはない。引戻し計算では高振動数のノイズが増幅される
  examples:
    - {expect: 25}

rayleigh_low_frequency:
  title: {en: Lower frequency of Rayleigh damping, ja: レーリー減衰の第1振動数}
  clause: site response
  unit: Hz
  detail: true
  value: 0
  provenance: unverified
  source:
    en: No standard gives it. At 0, damping is proportional to stiffness alone, and hysteresis damps the first mode
    ja: 基準に定めはない。0 とすると剛性比例型の減衰となり、1次モードは履歴減衰が受け持つ
  examples:
    - {expect: 0}

rayleigh_high_frequency:
  title: {en: Upper frequency of Rayleigh damping, ja: レーリー減衰の第2振動数}
  clause: site response
  unit: Hz
  detail: true
  value: 5
  provenance: unverified
  source:
    en: No standard gives it. Each layer has its min_damping at this frequency
    ja: 基準に定めはない。この振動数で各層の減衰が最小減衰定数（min_damping）となる
  examples:
    - {expect: 5}

racking_depths:
  title: {en: Depths whose relative displacement picks the instant, ja: 相対変位が最大となる時刻を求める深度}
  clause: site response
  unit: m
  detail: true
  cases:
    - when: Given(structure.base_depth) and Given(structure.height) and structure.base_depth > 0
      formula: '[Max(0, structure.base_depth - structure.height), structure.base_depth]'
    - formula: '[0, bedrock_depth]'
  examples:
    - {given: {structure.base_depth: 8, structure.height: 6}, expect: [2, 8]}
    - {given: {structure.base_depth: 0.5, structure.height: 6}, expect: [0, 0.5]}
    - {given: {structure.base_depth: 0, structure.height: 6, bedrock_depth: 18}, expect: [0, 18]}

# `taishin site-response` takes its settings from this template too. The record is 2E at the base.
ground_response:
  title: {en: Site response analysis, ja: 一次元地盤応答解析}
  clause: site response
  parameters: [record, method]
  solver: site_response.respond
  with:
    record: record
    method: method
    layers: response_column.layers
    base: response_column.base
    soil_model: hysteresis_model if method == 'nonlinear' else curve_model
    strain_ratio: effective_strain_ratio
    tolerance: response_tolerance
    most_iterations: response_iterations
    rayleigh_frequencies: "[rayleigh_low_frequency, rayleigh_high_frequency] if method == 'nonlinear' else []"
    racking_depths: racking_depths
  expects: {rayleigh_frequencies: Hz, racking_depths: m}
  gives: {converged: '', within_curves: '', peak_strain: '', surface_peak: gal, shaken_period: s, surface: gal, dt: s}
  examples:
    # Elastic ground like its bedrock only delays the wave, here by one step.
    - given:
        layer.thickness: [4, 5]
        layer.vs: [400, 400]
        layer.unit_weight: [20, 20]
        layer.reference_strain: [1.0e+9, null]
        layer.max_damping: [0.2, null]
        layer.min_damping: [0, 0]
        bedrock_depth: 4
        record: {acceleration: [0, 100, -200, 100, 0, 0], dt: 0.01}
        method: equivalent_linear
      expect: {converged: true, surface: [0, 0, 100, -200, 100, 0], shaken_period: 0.04}
    # With bedrock at the surface, the surface is the outcrop.
    - given:
        layer.thickness: 5
        layer.vs: 400
        layer.unit_weight: 20
        bedrock_depth: 0
        record: {acceleration: [0, 100, -200, 100], dt: 0.01}
        method: nonlinear
      expect: {surface_peak: 200, peak_strain: 0}
