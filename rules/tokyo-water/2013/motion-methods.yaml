terms:
  method: {en: Method, ja: 設定方法}
  motion_source: {en: Source of the motion, ja: 地震動の定め方}

motion_method_table:
  title: {en: Ways to set the Level 2 motion, ja: レベル2地震動の設定方法}
  clause: 2.4.1(3), table 2.9
  detail: true
  table:
    columns: [method, motion_source]
    rows:
      - [1, {en: Simulation of a source fault, ja: 震源断層の地震動評価}]
      - [2, {en: Scenario of the regional disaster plan, ja: 地域防災計画の想定地震動}]
      - [3, {en: Records of intensity 6+ to 7 on like ground, ja: 同種の地盤での震度6強～7の強震記録}]
      - [4, {en: Design values drawn from the 1995 Kobe earthquake, ja: 兵庫県南部地震に基づく設計震度・スペクトル}]

level2_motion_source:
  title: {en: Source of the adopted Level 2 motion, ja: 採用したレベル2地震動の定め方}
  clause: 2.4.1(3), table 2.9
  formula: Lookup(motion_method_table.motion_source, level2_method)
  examples:
    - {given: {level2_method: 1}, expect: Simulation of a source fault}
    - {given: {level2_method: 2}, expect: Scenario of the regional disaster plan}
    - {given: {level2_method: 3}, expect: Records of intensity 6+ to 7 on like ground}
    - {given: {level2_method: 4}, expect: Design values drawn from the 1995 Kobe earthquake}

static_motion_methods:
  title: {en: Methods compared for static analysis, ja: 静的解析で比較する設定方法}
  clause: 2.4.1(3), table 2.7
  value: [2, 4]
  examples:
    - {expect: [2, 4]}

dynamic_motion_methods:
  title: {en: Methods used together for dynamic analysis, ja: 動的解析で併用する設定方法}
  clause: 2.4.1(3), table 2.7
  applies: dynamic_analysis_used
  value: [2, 3]
  examples:
    - {given: {dynamic_analysis_used: true}, expect: [2, 3]}
    - {given: {dynamic_analysis_used: false}, status: not_applicable}

wave_count_check:
  title: {en: Number of waves in the dynamic analysis, ja: 動的解析の波形数の照査}
  clause: 2.4.1(3), 2.4.4(1)
  applies: dynamic_analysis_used
  check: design.wave_count >= 3 and design.wave_count > Size(design.records)
  note:
    en: Use three waves or more, with at least one of method 2 besides the records of method 3.
    ja: 方法3の強震記録に方法2の波形を1つ以上加え、合計3波形以上を用いる。
  examples:
    - {given: {dynamic_analysis_used: true, design.wave_count: 3, design.records: [takatori, kariwa]}, status: pass}
    - {given: {dynamic_analysis_used: true, design.wave_count: 3, design.records: [takatori, kariwa, tokamachi]}, status: fail}
    - {given: {dynamic_analysis_used: true, design.wave_count: 2}, status: fail}
    - {given: {dynamic_analysis_used: false, design.wave_count: 0}, status: not_applicable}
    - {given: {dynamic_analysis_used: true}, status: needs_input}

scenario_bedrock_vs:
  title: {en: Vs of the bedrock on which the scenario waves are defined, ja: 想定地震の波形を定義する基盤のせん断弾性波速度}
  clause: 2.4.1(4)
  symbol: V_s
  unit: m/s
  value: 500
  examples:
    - {expect: 500}
