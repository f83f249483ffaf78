# Where the method of a site response analysis may mislead.

large_ground_strain:
  title: {en: Strain from which the choice of code is examined, ja: 解析コードの影響を確認するせん断ひずみ}
  clause: 2.4.3(2)
  detail: true
  value: 0.001
  provenance: unverified
  source:
    en: The guideline says only that the strain is large. Usual soils have lost about half their stiffness here
    ja: ガイドラインは、ひずみが大きい場合とのみ記す。通常の土では剛性がおよそ半減するひずみである
  examples:
    - {expect: 0.001}

scenario_comparison:
  title: {en: Frequency-dependent analysis of the scenario, ja: 想定地震の周波数依存型等価線形解析}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  use: ground_response
  with: {record: 'motions[scenario.key].file', method: "'frequency_dependent'"}
  gives: {converged: '', surface_peak: gal}
  examples:
    # Elastic ground like its bedrock passes the wave on unchanged.
    - given:
        layer.thickness: [4, 5]
        layer.vs: [400, 400]
        layer.unit_weight: [20, 20]
        layer.reference_strain: [1.0e+9, null]
        layer.max_damping: [0.2, null]
        layer.min_damping: [0, 0]
        bedrock_depth: 4
        scenario: [tama]
        motions.tama.file: {acceleration: [0, 100, -200, 100, 0, 0], dt: 0.01}
      expect: {converged: true, surface_peak: 200}

scenario_compared:
  title: {en: A SHAKE-type analysis is adopted at large strain, ja: 大ひずみで等価線形解析を採用した場合への該当}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  formula: scenario_has_wave and scenario_response_method == 'equivalent_linear' and scenario_peak_strain > large_ground_strain
  examples:
    - given:
        scenario: [tama, tama_east, tachikawa, taisho_kanto]
        scenario_has_wave: [true, true, true, false]
        scenario_response_method: [equivalent_linear, equivalent_linear, nonlinear, null]
        scenario_peak_strain: [0.00101, 0.001, 0.02, null]
      expect: [true, false, false, false]

scenario_comparison_peak:
  title: {en: 'Frequency-dependent surface peak, for comparison', ja: 周波数依存型による地表面最大加速度（参考）}
  clause: 2.4.3(2)
  for: scenario
  unit: gal
  applies: scenario_compared and scenario_comparison.converged
  formula: scenario_comparison.surface_peak
  examples:
    - given: {scenario: [tama, tachikawa], scenario_compared: [true, true], scenario_comparison.converged: [true, false], scenario_comparison.surface_peak: [992, 700]}
      expect: [992, null]

response_code_check:
  title: {en: A frequency-dependent code would not raise Kh02, ja: 解析コードによる加速度の過小評価の確認}
  clause: 2.4.3(2)
  for: scenario
  force: advice
  applies: scenario_compared
  check: Applies(scenario_comparison_peak) and Round(scenario_comparison_peak / 980, 2) <= kh02
  note:
    en: At large strain the guideline's standard is a code such as FDEL or DYNEQ, since SHAKE underestimates acceleration. Here such an analysis exceeds the adopted Kh02, or does not converge. If you judge the strain large, set site.response_method to frequency_dependent.
    ja: SHAKE は加速度を小さく評価するため、ひずみが大きい場合は FDEL・DYNEQ 等によるのが原則である。この地盤では、周波数依存型の結果が採用した Kh02 を上回るか、収束しない。ひずみが大きいと判断する場合は、site.response_method に frequency_dependent を指定する。
  reading:
    en: The clause is a standard but names no strain, and equivalent-linear analysis is allowed elsewhere up to about 1%. So this is advice, and the engineer chooses. Frequency-dependent methods can also overestimate the peak.
    ja: 本文は原則とするがひずみの値を示さず、別の条項は1%程度まで等価線形法を認めている。このため推奨事項とし、手法は技術者が選ぶ。周波数依存型は加速度を大きめに与えることもある。
  examples:
    - given: {scenario: [tama, tama_east, tachikawa], scenario_compared: [true, true, true], scenario_comparison_peak: [788.8, 788.9, not_applicable], kh02: 0.8}
      expect: [true, false, false]
    - {given: {scenario: [tama]}, status: not_applicable}

nonlinear_strain_limit:
  title: {en: Largest strain for a nonlinear total stress analysis, ja: 全応力の逐次非線形解析を適用できる最大ひずみ}
  clause: 3.3.7(3)
  detail: true
  value: 0.1
  provenance: unverified
  source:
    en: No standard gives it. The soil has failed by this strain, far beyond the tests that its curves come from
    ja: 基準に定めはない。土が破壊に至るひずみで、動的変形特性の試験範囲を大きく超える
  examples:
    - {expect: 0.1}

scenario_strain_check:
  title: {en: Strain is within the range of the soil model, ja: 地盤の最大応答ひずみの適用範囲の確認}
  clause: 3.3.7(3)
  for: scenario
  applies: scenario_has_wave and scenario_response_method == 'nonlinear'
  check:
    - {when: scenario_peak_strain <= nonlinear_strain_limit, value: true}
    - out_of_range:
        en: The ground fails in the analysis, and the failed layer shields the surface, so the peak may be far too low. Check the soil curves and the unit of the wave, or give the peaks from another analysis
        ja: 解析上地盤が破壊し、その層より上に地震動が伝わらないため、地表面最大加速度を過小評価するおそれがある。動的変形特性と波形の単位を確認するか、別の解析による最大加速度を入力する
  examples:
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_response_method: [nonlinear], scenario_peak_strain: [0.1]}, status: pass}
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_response_method: [nonlinear], scenario_peak_strain: [0.101]}, status: out_of_range}
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_response_method: [equivalent_linear]}, status: not_applicable}
