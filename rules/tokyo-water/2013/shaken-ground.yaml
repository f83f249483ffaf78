# The ground under method 2, for the response displacement method. The templates read it at any depth.
shaken_profile:
  title: {en: Ground response by depth, ja: 地盤応答の深度分布}
  clause: 3.2.4(4)
  detail: true
  cases:
    - when: not Applies(governing_scenario)
      out_of_range: {en: No scenario applies at the site, ja: 該当する想定地震がない}
    - when: At(scenario_has_wave, scenario, governing_scenario)
      formula: At(scenario_response.slices, scenario, governing_scenario)
    # This names the waveform that is lacking.
    - otherwise: motions[governing_scenario].file
  reading:
    en: The guideline names no instant. Displacement, stress and acceleration are taken together, when the roof and the base of the structure are furthest apart, in the scenario that stands for method 2. Acceleration is signed as the inertia force.
    ja: 時刻の規定はない。方法2を代表する想定地震で、構造物の上面と底面の深度の相対変位が最大となる時刻の変位・せん断応力・加速度を用いる。加速度の符号は慣性力の向きとする。
  examples:
    - given: {scenario: [tama], governing_scenario: tama, scenario_has_wave: [true], scenario_response.slices: [[{top: 0, bottom: 1}]]}
      expect: [{top: 0, bottom: 1}]
    - {given: {governing_scenario: not_applicable}, status: out_of_range}
    - {given: {scenario: [tama], governing_scenario: tama}, status: needs_input}

shaken_slice:
  title: {en: Sublayer of the site response analysis, ja: 地盤応答解析の分割層}
  clause: 3.2.4(4)
  rows: shaken_profile
  fields:
    top: m
    bottom: m
    vs: m/s
    shear_modulus: kN/m^2
    peak_strain: ''
    displacement_top: m
    displacement_bottom: m
    stress_top: kN/m^2
    stress_bottom: kN/m^2
    acceleration_top: gal
    acceleration_bottom: gal

shaken_displacement_at:
  title: {en: Ground displacement from bedrock, ja: 基盤面に対する地盤の水平変位}
  clause: 3.2.4(4)
  unit: m
  parameters: [depth]
  cases:
    - when: Any(shaken_slice.bottom >= depth, shaken_slice)
      formula: >-
        First(shaken_slice.displacement_top + (shaken_slice.displacement_bottom - shaken_slice.displacement_top)
        * (Max(depth, 0) - shaken_slice.top) / (shaken_slice.bottom - shaken_slice.top), shaken_slice, shaken_slice.bottom >= depth)
    - value: 0
  examples:
    - given: {depth: -1, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.displacement_top: [30, 20], shaken_slice.displacement_bottom: [20, 4]}
      expect: 30
    - given: {depth: 1.5, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.displacement_top: [30, 20], shaken_slice.displacement_bottom: [20, 4]}
      expect: 16
    - given: {depth: 3.1, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.displacement_top: [30, 20], shaken_slice.displacement_bottom: [20, 4]}
      expect: 0

shaken_stress_at:
  title: {en: Shear stress in the ground, ja: 地盤のせん断応力}
  clause: 3.2.4(4)
  unit: kN/m^2
  parameters: [depth]
  cases:
    - when: Any(shaken_slice.bottom >= depth, shaken_slice)
      formula: >-
        First(shaken_slice.stress_top + (shaken_slice.stress_bottom - shaken_slice.stress_top)
        * (Max(depth, 0) - shaken_slice.top) / (shaken_slice.bottom - shaken_slice.top), shaken_slice, shaken_slice.bottom >= depth)
    - out_of_range: &below
        en: The depth is below the base of the site response analysis. Deepen it with site.response_base_depth
        ja: 地盤応答解析の入力基盤より深い。site.response_base_depth で解析範囲を広げる
  examples:
    - given: {depth: -1, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.stress_top: [30, 20], shaken_slice.stress_bottom: [20, 4]}
      expect: 30
    - given: {depth: 1.5, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.stress_top: [30, 20], shaken_slice.stress_bottom: [20, 4]}
      expect: 16
    - given: {depth: 3.1, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.stress_top: [30, 20], shaken_slice.stress_bottom: [20, 4]}
      status: out_of_range

shaken_acceleration_at:
  title: {en: Acceleration of the ground, ja: 地盤の加速度}
  clause: 3.2.4(4)
  unit: gal
  parameters: [depth]
  cases:
    - when: Any(shaken_slice.bottom >= depth, shaken_slice)
      formula: >-
        First(shaken_slice.acceleration_top + (shaken_slice.acceleration_bottom - shaken_slice.acceleration_top)
        * (Max(depth, 0) - shaken_slice.top) / (shaken_slice.bottom - shaken_slice.top), shaken_slice, shaken_slice.bottom >= depth)
    - out_of_range: *below
  examples:
    - given: {depth: -1, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.acceleration_top: [30, 20], shaken_slice.acceleration_bottom: [20, 4]}
      expect: 30
    - given: {depth: 1.5, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.acceleration_top: [30, 20], shaken_slice.acceleration_bottom: [20, 4]}
      expect: 16
    - given: {depth: 3.1, shaken_slice.top: [0, 1], shaken_slice.bottom: [1, 3], shaken_slice.acceleration_top: [30, 20], shaken_slice.acceleration_bottom: [20, 4]}
      status: out_of_range

shaken_vs_at:
  title: {en: Converged Vs, ja: せん断弾性波速度の収束値}
  clause: 2.4.4(6)
  unit: m/s
  parameters: [depth]
  cases:
    - when: Any(shaken_slice.bottom > depth, shaken_slice)
      formula: First(shaken_slice.vs, shaken_slice, shaken_slice.bottom > depth)
    - otherwise: base_vs
  examples:
    - {given: {depth: 1, shaken_slice.bottom: [1, 3], shaken_slice.vs: [90, 120]}, expect: 120}
    - given: {depth: 3, shaken_slice.bottom: [1, 3], base_vs: 350}
      expect: 350

shaken_modulus_at:
  title: {en: Converged shear modulus, ja: せん断弾性係数の収束値}
  clause: 2.4.4(6)
  unit: kN/m^2
  parameters: [depth]
  cases:
    - when: Any(shaken_slice.bottom > depth, shaken_slice)
      formula: First(shaken_slice.shear_modulus, shaken_slice, shaken_slice.bottom > depth)
    - otherwise: At(layer_unit_weight, layer, base_layer) * base_vs**2 / gravity_acceleration
  examples:
    - {given: {depth: 1, shaken_slice.bottom: [1, 3], shaken_slice.shear_modulus: [90, 120]}, expect: 120}
    - given: {depth: 3, shaken_slice.bottom: [1, 3], base_vs: 350, base_layer: 1, layer.unit_weight: 20}
      expect: 250000

shaken_surface_displacement:
  title: {en: Surface displacement at the instant of greatest racking, ja: 相対変位が最大となる時刻の地表面変位}
  clause: 3.2.4(4)
  applies: Any(scenario_has_wave, scenario) and Given(shaken_profile)
  use: shaken_displacement_at
  with: {depth: 0}
  examples:
    - given:
        scenario: [tama]
        scenario_has_wave: [true]
        shaken_profile: [1, 2]
        shaken_slice.top: [0, 1]
        shaken_slice.bottom: [1, 2]
        shaken_slice.displacement_top: [0.03, 0.02]
        shaken_slice.displacement_bottom: [0.02, 0]
      expect: 0.03
    - {given: {scenario: [tama]}, status: not_applicable}
