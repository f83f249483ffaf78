effective_strain_ratio:
  title: {en: Effective strain over peak strain, ja: 有効ひずみ係数}
  clause: 3.3.7(2)
  symbol: alpha
  detail: true
  overridable: true
  value: 0.65
  reading:
    en: The text defines the ratio as peak over effective strain, but the usual 0.65 is effective over peak.
    ja: 本文は「最大ひずみ/有効ひずみ」とするが、一般値の0.65は有効ひずみを最大ひずみで除した値である。
  examples:
    - {expect: 0.65}

equivalent_linear_strain_limit:
  title: {en: Largest strain for an equivalent-linear analysis, ja: 等価線形法を適用できる最大ひずみ}
  clause: 3.3.7(3), table 3.12
  detail: true
  value: 0.01
  reading:
    en: About 1% is taken as a peak strain of 0.01 in any sublayer. The limit is applied to the frequency-dependent method too.
    ja: 「1%程度」は、いずれかの分割層の最大ひずみが0.01を超えるかどうかで判定する。周波数依存型にも同じ上限を用いる。
  examples:
    - {expect: 0.01}

scenario_has_wave:
  title: {en: The waveform of the scenario is supplied, ja: 想定地震の波形の有無}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  formula: Given(motions[scenario.key].file) and scenario_considered
  examples:
    - {given: {scenario: [tama, tachikawa], scenario_applies: [true, false], motions.tachikawa.file: wave}, expect: [false, false]}
    - {given: {scenario: [tama], scenario_applies: [true], motions.tama.file: wave}, expect: [true]}

first_response_method:
  title: {en: Method of site response tried first, ja: 最初に行う地盤応答解析の手法}
  clause: 2.4.3(2)
  detail: true
  cases:
    - {when: Given(site.response_method), formula: site.response_method}
    - value: equivalent_linear
  examples:
    - {given: {site.response_method: nonlinear}, expect: nonlinear}
    - {expect: equivalent_linear}

scenario_trial:
  title: {en: Equivalent-linear analysis of the scenario, ja: 想定地震の等価線形解析}
  clause: 3.3.7(3), table 3.12
  for: scenario
  detail: true
  use: ground_response
  with: {record: 'motions[scenario.key].file', method: first_response_method}
  gives: {converged: '', iterations: '', within_curves: '', peak_strain: '', surface_peak: gal}
  examples:
    # Elastic ground like its bedrock passes the wave on unchanged.
    - given: &transparent
        layer.thickness: [4, 5]
        layer.vs: [400, 400]
        layer.unit_weight: [20, 20]
        layer.reference_strain: [1.0e+9, null]
        layer.max_damping: [0.2, null]
        layer.min_damping: [0, 0]
        bedrock_depth: 4
        scenario: [tama]
        scenario_applies: [true]
        motions.tama.file: {acceleration: [0, 100, -200, 100, 0, 0], dt: 0.01}
      expect: {converged: true, surface_peak: 200}

scenario_response_method:
  title: {en: Method of site response adopted, ja: 採用した地盤応答解析の手法}
  clause: 3.3.7(3), table 3.12
  for: scenario
  applies: scenario_has_wave
  cases:
    - {when: first_response_method == 'nonlinear', value: nonlinear}
    - when: not scenario_trial.converged
      value: nonlinear
      note: {en: The equivalent-linear analysis did not converge, ja: 等価線形解析が収束しなかった}
    - when: scenario_trial.peak_strain > equivalent_linear_strain_limit
      value: nonlinear
      note: {en: Strain is beyond the range of equivalent-linear analysis, ja: ひずみが等価線形法の適用範囲を超えた}
    - when: not scenario_trial.within_curves
      value: nonlinear
      note: {en: 'Strain is beyond the end of a laboratory table, so its fitted model is used', ja: ひずみが試験結果の範囲を超えたため、フィッティングしたモデルを用いた}
    - otherwise: first_response_method
  examples:
    - given:
        scenario: [tama, tama_east, tachikawa, taisho_kanto, genroku_kanto]
        scenario_has_wave: [true, true, true, true, false]
        scenario_trial.converged: [true, true, false, true, null]
        scenario_trial.peak_strain: [0.01, 0.0101, 0.002, 0.002, null]
        scenario_trial.within_curves: [true, true, true, false, null]
      expect: [equivalent_linear, nonlinear, nonlinear, nonlinear, null]
    - {given: {scenario: [tama], scenario_has_wave: [true], site.response_method: nonlinear}, expect: [nonlinear]}

scenario_response:
  title: {en: Site response to the scenario, ja: 想定地震の一次元地盤応答解析}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  applies: scenario_has_wave
  use: ground_response
  with: {record: 'motions[scenario.key].file', method: scenario_response_method}
  gives:
    method: ''
    converged: ''
    iterations: ''
    surface_peak: gal
    base_within_peak: gal
    peak_strain: ''
    shaken_period: s
    instant: s
    surface: gal
    dt: s
    slices: ''
  examples:
    # At the base, half the wave meets its own reflection, two steps later: (100 + 100) / 2.
    - {given: *transparent, expect: {method: equivalent_linear, surface_peak: 200, base_within_peak: 100, shaken_period: 0.04}}

scenario_response_peak:
  title: {en: Surface peak from the analysis, ja: 地盤応答解析による地表面最大加速度}
  clause: 2.4.3(2)
  for: scenario
  symbol: alpha_smax
  unit: gal
  formula: scenario_response.surface_peak
  examples:
    - {given: {scenario: [tama], scenario_response.surface_peak: [690]}, expect: [690]}
    - {given: {scenario: [tama]}, status: not_applicable}

scenario_peak_strain:
  title: {en: Largest shear strain in the ground, ja: 地盤の最大応答ひずみ}
  clause: 2.4.3(2)
  for: scenario
  symbol: gamma_max
  formula: scenario_response.peak_strain
  examples:
    - {given: {scenario: [tama], scenario_response.peak_strain: [0.004]}, expect: [0.004]}
    - {given: {scenario: [tama]}, status: not_applicable}

scenario_shaken_period:
  title: {en: Ground period during the scenario, ja: 想定地震ごとの地震時の地盤固有周期}
  clause: 2.3.4, 2.4.4(6)
  for: scenario
  symbol: T_G'
  unit: s
  detail: true
  applies: scenario_considered
  cases:
    - {when: scenario_has_wave, formula: scenario_response.shaken_period}
    - otherwise: motions[scenario.key].shaken_period
  reading:
    en: A nonlinear analysis has no converged Vs, so it takes the secant stiffness at the effective strain of each sublayer.
    ja: 逐次非線形解析には Vs の収束値がないため、各分割層の有効ひずみにおける割線剛性から求める。
  examples:
    - given:
        scenario: [tama, tachikawa]
        scenario_applies: [true, true]
        scenario_has_wave: [true, false]
        scenario_response.shaken_period: [0.97, null]
        motions.tachikawa.shaken_period: 1.1
      expect: [0.97, 1.1]
    - {given: {scenario: [tama], scenario_applies: [true]}, status: needs_input}

shaken_period:
  title: {en: Ground period during the earthquake, ja: 地震時の地盤固有周期}
  clause: 2.3.4, 2.4.4(6)
  symbol: T_G'
  unit: s
  overridable: true
  cases:
    - {when: Applies(governing_scenario), formula: 'At(scenario_shaken_period, scenario, governing_scenario)'}
    - out_of_range:
        en: No scenario applies at the site. Give shaken_period under overrides
        ja: 該当する想定地震がない。overrides に shaken_period を指定する
  reading:
    en: It is that of the scenario which stands for method 2.
    ja: 方法2を代表する想定地震の値とする。
  examples:
    - {given: {scenario: [tama, tachikawa], scenario_shaken_period: [0.97, 1.1], governing_scenario: tama}, expect: 0.97}
    - {given: {governing_scenario: not_applicable}, status: out_of_range}
    - {given: {scenario: [tama], scenario_applies: [true]}, status: needs_input}
