scenario_considered:
  title: {en: The scenario applies or cannot be ruled out, ja: 想定地震を検討対象とするか}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  formula: not Given(scenario_applies) or scenario_applies
  examples:
    - {given: {scenario: [tama, tachikawa], scenario_applies: [true, false]}, expect: [true, false]}
    - {given: {scenario: [tachikawa]}, expect: [true]}

scenario_surface_peak:
  title: {en: Peak acceleration at the surface, ja: 地表面最大加速度}
  clause: 2.4.3(4), (5)
  for: scenario
  symbol: alpha_smax
  unit: gal
  detail: true
  applies: scenario_considered
  cases:
    - {when: scenario_has_wave, formula: scenario_response_peak}
    - otherwise: motions[scenario.key].surface_peak
  examples:
    - {given: {scenario: [tama], scenario_applies: [true], scenario_has_wave: [true], scenario_response_peak: [712]}, expect: [712]}
    - given: {scenario: [tama, tachikawa], scenario_applies: [true, false], motions.tama.surface_peak: 690, motions.tachikawa.surface_peak: 850}
      expect: [690, null]
    - {given: {scenario: [tama], scenario_applies: [true]}, status: needs_input}

scenario_bedrock_peak:
  title: {en: Peak acceleration on bedrock, ja: 工学的基盤面最大加速度}
  clause: 2.4.3(5)
  for: scenario
  symbol: alpha_Bmax
  unit: gal
  detail: true
  applies: scenario_considered
  cases:
    - {when: scenario_has_wave, formula: scenario_wave_peak}
    - otherwise: motions[scenario.key].bedrock_peak
  reading:
    en: With a waveform, this is the peak of the input wave (2E), as item 8 of table 2.13 says. The clause could also mean the motion within the ground (E+F), which is usually smaller; scenario_response gives that too.
    ja: 波形がある場合は、表2.13の⑧に従い入力波形（2E）の最大加速度とする。本文は地中波（E+F）とも読めるが、通常はこれより小さい。E+F の値は scenario_response に示す。
  examples:
    - {given: {scenario: [tama], scenario_applies: [true], scenario_has_wave: [true], scenario_wave_peak: [739]}, expect: [739]}
    - given: {scenario: [tama, tachikawa], scenario_applies: [true, false], motions.tama.bedrock_peak: 440, motions.tachikawa.bedrock_peak: 600}
      expect: [440, null]
    - {given: {scenario: [tama], scenario_applies: [true]}, status: needs_input}

scenario_kh02:
  title: {en: Surface coefficient of the scenario, ja: 想定地震ごとの地表面の基準水平震度}
  clause: 2.4.3(4), (5)
  for: scenario
  symbol: K_h02
  detail: true
  formula: scenario_surface_peak / 980
  round: 2
  reading:
    en: A coefficient from a peak is rounded half up to two decimals, as in the worked example.
    ja: 最大加速度から求める震度は、計算例にならい小数第3位を四捨五入する。
  examples:
    - {given: {scenario: [tama], scenario_surface_peak: [690]}, expect: [0.70]}  # the worked example
    - {given: {scenario: [tama, tachikawa], scenario_surface_peak: [788.9, 788.8]}, expect: [0.81, 0.80]}  # 0.805

kh02_method2:
  title: {en: Surface coefficient by method 2, ja: 方法2の地表面の基準水平震度}
  clause: 2.4.3(2), (4)
  symbol: K_h02
  force: required
  formula: Largest(scenario_kh02, scenario, scenario_applies)
  note:
    en: SHAKE can underestimate the peak. At large strain the standard is a code without that fault, such as FDEL or DYNEQ; with a waveform, set site.response_method to frequency_dependent.
    ja: SHAKE は加速度を小さめに与えることがある。ひずみが大きい地盤では、FDEL や DYNEQ などによるのが原則である（波形がある場合は site.response_method に frequency_dependent を指定する）。
  examples:
    - {given: {scenario: [tama, tachikawa], scenario_applies: [true, true], scenario_kh02: [0.70, 0.87]}, expect: 0.87}
    - {given: {scenario: [tama, tachikawa], scenario_applies: [true, false], scenario_kh02: [0.70, 0.87]}, expect: 0.70}
    - {given: {scenario: [tama, tachikawa], scenario_applies: [true, true], scenario_surface_peak: [690, null]}, status: needs_input}

scenario_settled:
  title: {en: Nothing is lacking for the scenario, ja: 想定地震の資料の充足}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  formula: Given(scenario_applies) and (not scenario_applies or Given(scenario_surface_peak))
  examples:
    - given: {scenario: [tama, tama_east, tachikawa, taisho_kanto], scenario_applies: [true, true, false, null], scenario_surface_peak: [690, null, null, 700]}
      expect: [true, false, true, false]

governing_scenario:
  title: {en: Scenario that stands for method 2, ja: 方法2を代表する想定地震}
  clause: 2.4.3(2)
  cases:
    - when: All(scenario_settled, scenario)
      formula: AtLargest(scenario.key, scenario, scenario_surface_peak, scenario_applies)
    - when: Any(Given(scenario_surface_peak), scenario)
      formula: AtLargest(scenario.key, scenario, scenario_surface_peak, Given(scenario_surface_peak))
      assume:
        en: The data for method 2 are incomplete, so the peaks given are compared, for every scenario not ruled out
        ja: 方法2の資料が揃っていないため、除外できない想定地震のうち最大加速度の入力があるものを比較した
    # With no peak at all, this names the inputs that are lacking.
    - otherwise: AtLargest(scenario.key, scenario, scenario_surface_peak, scenario_applies)
  reading:
    en: The scenario with the largest surface peak before rounding stands for method 2, with its own bedrock peak.
    ja: 丸める前の地表面最大加速度が最大の想定地震で方法2を代表させ、基盤面の加速度も同じ地震の値を用いる。
  examples:
    - {given: {scenario: [tama, tachikawa], scenario_applies: [true, true], scenario_surface_peak: [850, 851]}, expect: tachikawa, assumed: false}
    - {given: {scenario: [tama, tachikawa], scenario_applies: [true, true], scenario_surface_peak: [690, null]}, expect: tama, assumed: true}
    - {given: {scenario: [tama], scenario_applies: [true]}, status: needs_input}

governing_kh02:
  title: {en: Surface coefficient of the governing scenario, ja: 代表する想定地震の地表面の基準水平震度}
  clause: 2.4.3(4), (5)
  symbol: K_h02
  detail: true
  formula: At(scenario_kh02, scenario, governing_scenario)
  examples:
    - {given: {scenario: [tama, tachikawa], scenario_kh02: [0.70, 0.87], governing_scenario: tachikawa}, expect: 0.87}

governing_kh02_bedrock:
  title: {en: Bedrock coefficient of the governing scenario, ja: 代表する想定地震の基盤面の基準水平震度}
  clause: 2.4.3(5)
  symbol: K_h02'
  detail: true
  formula: At(scenario_bedrock_peak, scenario, governing_scenario) / 980
  round: 2
  examples:
    - {given: {scenario: [tama, tachikawa], scenario_bedrock_peak: [440, 600], governing_scenario: tama}, expect: 0.45}  # the worked example
    - {given: {scenario: [tama], scenario_bedrock_peak: [592.9], governing_scenario: tama}, expect: 0.61}  # 0.605
    - {given: {scenario: [tama], scenario_bedrock_peak: [592.8], governing_scenario: tama}, expect: 0.60}
