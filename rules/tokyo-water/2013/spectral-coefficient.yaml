# A structure other than a basin responds at its own period, so its coefficient comes from the surface spectrum.
spectral_structure:
  title: {en: The coefficient depends on the structure's period, ja: 固有周期に応じて設計震度を定める構造物}
  clause: '1.2'
  detail: true
  formula: Given(facility.kind) and facility.kind not in ['concrete_basin', 'other_basin']
  examples:
    - {given: {facility.kind: surface_tank}, expect: true}
    - {given: {facility.kind: concrete_basin}, expect: false}
    - {given: {facility.kind: other_basin}, expect: false}
    - {expect: false}

spectral_damping:
  title: {en: Damping of the structure, ja: 構造物の減衰定数}
  clause: '1.2'
  symbol: h
  detail: true
  value: 0.05
  provenance: unverified
  source:
    en: The usual damping of a design spectrum. The case study does not state its own
    ja: 設計用応答スペクトルの慣用の減衰定数。事例には記載がない
  examples:
    - {expect: 0.05}

scenario_surface_spectrum:
  title: {en: Surface spectrum at the structure's period, ja: 固有周期における地表面の応答スペクトル}
  clause: '1.2'
  for: scenario
  detail: true
  solver: spectra.ordinates
  with:
    acceleration: scenario_response.surface
    dt: scenario_response.dt
    periods: structure.period
    damping: structure.damping if Given(structure.damping) else spectral_damping
  expects: {acceleration: gal, dt: s, periods: s}
  gives: {sa: gal}
  examples:
    # Undamped, a sudden steady 100 gal is doubled after half a period.
    - given: {scenario: [tama], scenario_response.surface: [[100, 100, 100]], scenario_response.dt: [0.1], structure.period: 0.4, spectral_damping: 0}
      expect: {sa: 200}
    - given: {scenario: [tama], scenario_response.surface: [[100, 100, 100]], scenario_response.dt: [0.1], structure.period: 0.4, structure.damping: 0}
      expect: {sa: 200}

scenario_surface_sa:
  title: {en: Response acceleration at the structure's period, ja: 固有周期における応答加速度}
  clause: '1.2'
  for: scenario
  symbol: S_a
  unit: gal
  applies: spectral_structure and scenario_considered
  cases:
    - {when: scenario_has_wave, formula: scenario_surface_spectrum.sa}
    # This names the waveform that is lacking.
    - otherwise: motions[scenario.key].file
  examples:
    - {given: {facility.kind: surface_tank, scenario: [tama], scenario_applies: [true], scenario_has_wave: [true], scenario_surface_spectrum.sa: [868]}, expect: [868]}
    - {given: {facility.kind: surface_tank, scenario: [tama], scenario_applies: [true]}, status: needs_input}
    - {given: {scenario: [tama]}, status: not_applicable}

spectral_kh_method2:
  title: {en: Coefficient from the surface spectrum by method 2, ja: 方法2の応答スペクトルによる水平震度}
  clause: '1.2'
  applies: spectral_structure
  formula: Largest(scenario_surface_sa, scenario, scenario_applies) / 980
  round: 3
  provenance: cited
  source: &study
    en: 川井・前本「内閣府の強震動波形の業務利用事例」, which follows 水道施設耐震工法指針・解説 (2009)
    ja: 川井・前本「内閣府の強震動波形の業務利用事例」（水道施設耐震工法指針・解説 (2009) に準拠）
  examples:
    - {given: {facility.kind: surface_tank, scenario: [tama], scenario_applies: [true], scenario_surface_sa: [868]}, expect: 0.886}  # printed
    - {given: {facility.kind: shaft, scenario: [tama, tachikawa], scenario_applies: [true, true], scenario_surface_sa: [868, 1470]}, expect: 1.5}
    - {status: not_applicable}

spectral_kh_method4:
  title: {en: Coefficient at the period by method 4, ja: 方法4の応答スペクトルによる水平震度}
  clause: '1.2'
  applies: spectral_structure
  cases:
    - {when: Given(structure.method4_sa), formula: structure.method4_sa / 980}
    # The case study reads the surface coefficient at 0.1 s. At longer periods the spectrum rises well above it.
    - {when: structure.period > 0.1, needs_input: structure.method4_sa}
    - formula: kh02_method4
      assume:
        en: Without structure.method4_sa, method 4 takes its surface coefficient. That holds only up to a period of 0.1 s
        ja: structure.method4_sa の入力がないため、方法4は地表面の基準水平震度とした。固有周期0.1秒以下でのみ成り立つ
  round: 3
  provenance: cited
  source: *study
  examples:
    - {given: {facility.kind: surface_tank, structure.method4_sa: 1400}, expect: 1.429, assumed: false}
    - {given: {facility.kind: surface_tank, ground_class: II, structure.period: 0.1}, expect: 0.80, assumed: true}  # printed
    - {given: {facility.kind: surface_tank, ground_class: II, structure.period: 0.101}, status: needs_input}

spectral_kh:
  title: {en: 'Coefficient at the period, the larger of methods 2 and 4', ja: 応答スペクトルによる水平震度（方法2・4の大きい方）}
  clause: '1.2'
  applies: spectral_structure
  formula: Max(spectral_kh_method2, spectral_kh_method4)
  provenance: cited
  source: *study
  examples:
    - {given: {facility.kind: surface_tank, spectral_kh_method2: 0.886, spectral_kh_method4: 0.8}, expect: 0.886}
    - {given: {facility.kind: surface_tank, spectral_kh_method2: 0.5, spectral_kh_method4: 0.8}, expect: 0.8}
