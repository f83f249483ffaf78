# The liquefaction assessment treats inland and trench motions differently, so it needs their coefficients apart.

scenario_inland:
  title: {en: The scenario is an inland earthquake, ja: 直下型の想定地震への該当}
  clause: 2.4.1(4)
  for: scenario
  detail: true
  formula: scenario.key not in ['taisho_kanto', 'genroku_kanto']
  examples:
    - {given: {scenario: [tama, tachikawa, taisho_kanto, genroku_kanto]}, expect: [true, true, false, false]}

kh02_inland_known:
  title: {en: Largest inland coefficient among the peaks given, ja: 入力のある直下型地震動の最大の基準水平震度}
  clause: 2.4.3(4)
  detail: true
  cases:
    - when: Any(scenario_inland and Given(scenario_kh02), scenario)
      formula: Max(kh02_method4, Largest(scenario_kh02, scenario, scenario_inland and Given(scenario_kh02)))
    - otherwise: kh02_method4
  examples:
    - {given: {scenario: [tama, tachikawa, taisho_kanto], scenario_kh02: [0.70, 0.87, 0.93], kh02_method4: 0.8}, expect: 0.87}
    - {given: {scenario: [tama, tachikawa], scenario_kh02: [0.70, null], kh02_method4: 0.8}, expect: 0.8}
    - {given: {scenario: [tama], scenario_kh02: [null], kh02_method4: 0.6}, expect: 0.6}

kh02_inland:
  title: {en: Level 2 surface coefficient for inland motion, ja: 直下型地震動の地表面の基準水平震度}
  clause: 2.4.3(4)
  symbol: K_h02
  detail: true
  cases:
    - {when: 'All(scenario_settled, scenario, scenario_inland)', formula: kh02_inland_known}
    - formula: kh02_inland_known
      assume:
        en: The data for method 2 are incomplete, so method 4 and the peaks given are used. A missing scenario may give more
        ja: 方法2の資料が揃っていないため、方法4と入力のある最大加速度で計算した。未入力の想定地震が上回る可能性がある
  examples:
    - {given: {scenario: [tama, taisho_kanto], scenario_settled: [true, false], kh02_inland_known: 0.87}, expect: 0.87, assumed: false}
    - {given: {scenario: [tama, tachikawa], scenario_settled: [true, false], kh02_inland_known: 0.8}, expect: 0.8, assumed: true}
