terms:
  suits_dynamic: {en: Dynamic analysis, ja: 動的解析}
  suits_static_linear: {en: Static linear analysis as standard, ja: 静的線形解析（原則）}

motion_method_table:
  table:
    columns: [method, motion_source, suits_dynamic, suits_static_linear]
    rows:
      - [1, {en: Simulation of a source fault, ja: 震源断層の地震動評価}, true, false]
      - [2, {en: Scenario of the regional disaster plan, ja: 地域防災計画の想定地震動}, true, false]
      - [3, {en: Records of intensity 6+ to 7 on like ground, ja: 同種の地盤での震度6強～7の強震記録}, true, false]
      - [4, {en: Design values drawn from the 1995 Kobe earthquake, ja: 兵庫県南部地震に基づく設計震度・スペクトル}, false, true]
  why:
    en: The national guideline now says which method suits which analysis.
    ja: 指針に合わせ、解析手法ごとに適用できる設定方法を示した。

methods_suiting_dynamic:
  title: {en: Methods that table 2.9 admits for dynamic analysis, ja: 動的解析に適用できる設定方法}
  clause: 2.4.1(3), table 2.9
  applies: dynamic_analysis_used
  formula: Each(motion_method.method, motion_method, motion_method.suits_dynamic)
  note:
    en: Method 4 is for static analysis only. Of the others, methods 2 and 3 are used.
    ja: 方法4は静的解析にだけ用いる。残りのうち、方法2と方法3を用いる。
  why:
    en: The national guideline now says which method suits which analysis.
    ja: 指針に合わせ、解析手法ごとに適用できる設定方法を示した。
  examples:
    - {given: {dynamic_analysis_used: true}, expect: [1, 2, 3]}
    - {given: {dynamic_analysis_used: false}, status: not_applicable}

motion_method:
  title: {en: Way to set the Level 2 motion, ja: レベル2地震動の設定方法の区分}
  clause: 2.4.1(3), table 2.9
  rows: motion_method_table
  why:
    en: The national guideline now says which method suits which analysis.
    ja: 指針に合わせ、解析手法ごとに適用できる設定方法を示した。

motion_suits_static_linear:
  title: {en: Suitability of the adopted motion for static linear analysis, ja: 採用した地震動への静的線形解析の適用可否}
  clause: 2.4.1(3), table 2.9
  applies: "'static_linear' in level2_analysis_used and not Lookup(motion_method_table.suits_static_linear, level2_method)"
  question:
    en: Method 2 governs. Do the response characteristics of this motion allow a static linear analysis?
    ja: 方法2が採用されています。この地震動の応答特性から、静的線形解析を適用できると判断しますか。
  about: [governing_scenario, kh02, kh02_method4]
  reading:
    en: The note to table 2.9 and 3.3.4(2) make method 4 the standard for static linear work, while 2.4.3 takes the larger of methods 2 and 4. The larger is kept, and the engineer is asked when that is method 2.
    ja: 表2.9の注と3.3.4(2)は静的線形解析で方法4を標準とするが、2.4.3は方法2と方法4の大きい方を採る。大きい方を採用し、それが方法2のときは技術者の判断を求める。
  why:
    en: Following the national guideline, methods 1 to 3 go with static linear analysis only where the motion is found suitable.
    ja: 指針に合わせ、方法1～3に静的線形解析を用いるのは、適用できると判断した場合に限った。
  examples:
    - {given: {level2_analysis_used: [static_linear], level2_method: 2}, status: needs_judgement}
    - {given: {level2_analysis_used: [static_linear], level2_method: 2}, answer: true, expect: true}
    - {given: {level2_analysis_used: [static_linear], level2_method: 2}, answer: false, expect: false}
    - {given: {level2_analysis_used: [static_linear], level2_method: 1}, status: needs_judgement}
    - {given: {level2_analysis_used: [static_linear], level2_method: 3}, status: needs_judgement}
    - {given: {level2_analysis_used: [static_linear], level2_method: 4}, status: not_applicable}
    - {given: {level2_analysis_used: [dynamic_nonlinear], level2_method: 2}, status: not_applicable}

motion_method_check:
  title: {en: Motion used with static linear analysis, ja: 静的線形解析に用いる地震動の照査}
  clause: 2.4.1(3), table 2.9
  force: standard
  applies: Given(motion_suits_static_linear)
  check: motion_suits_static_linear
  note:
    en: Where the motion does not suit static linear analysis, verify Level 2 by a nonlinear analysis.
    ja: 静的線形解析を適用できない地震動では、レベル2地震動を非線形解析で照査する。
  why:
    en: Following the national guideline, a motion found unsuitable is not used with static linear analysis.
    ja: 指針に合わせ、適用できないと判断した地震動には静的線形解析を用いないこととした。
  examples:
    - {given: {motion_suits_static_linear: true}, status: pass}
    - {given: {motion_suits_static_linear: false}, status: fail}
    - {given: {level2_analysis_used: [static_linear], level2_method: 4}, status: not_applicable}

scenario_bedrock_vs:
  value: 350
  why:
    en: The waves of Tokyo's 2022 damage estimate are given on bedrock of 350 m/s.
    ja: 令和4年の東京都被害想定の波形は、Vs=350m/s の基盤面で与えられている。
  examples:
    - {expect: 350}
