terms:
  static_verification: {en: 'static analysis, as the edition asks', ja: 静的解析による照査（標準）}
  static_alternative: {en: 'static analysis, as a permitted alternative', ja: 静的解析による照査（認められた代替手法）}
  dynamic_elsewhere: {en: dynamic analysis made with another program, ja: 別途実施した動的解析による照査}
  screening: {en: 'screening only, as a dynamic analysis is required', ja: 概略検討（動的解析が必要）}

dynamic_level2_declared:
  title: {en: A dynamic analysis is declared for Level 2, ja: レベル2地震動の動的解析の申告の有無}
  clause: 3.1.2
  detail: true
  formula: Given(design.level2_analysis) and 'dynamic_nonlinear' in design.level2_analysis
  examples:
    - {given: {design.level2_analysis: [static_linear, dynamic_nonlinear]}, expect: true}
    - {given: {design.level2_analysis: [static_linear]}, expect: false}
    - {expect: false}

dynamic_level1_declared:
  title: {en: A dynamic analysis is declared for Level 1, ja: レベル1地震動の動的解析の申告の有無}
  clause: 3.1.2
  detail: true
  formula: Given(design.level1_analysis) and 'dynamic_nonlinear' in design.level1_analysis
  examples:
    - {given: {design.level1_analysis: [dynamic_nonlinear]}, expect: true}
    - {given: {design.level1_analysis: [static_linear]}, expect: false}
    - {expect: false}

dynamic_described:
  title: {en: The conditions of a dynamic analysis are given, ja: 動的解析の条件の入力の有無}
  clause: 3.1.5(2)
  detail: true
  formula: Given(dynamic.coupling) or Given(dynamic.method) or Given(dynamic.program)
  examples:
    - {given: {dynamic.coupling: coupled}, expect: true}
    - {given: {dynamic.method: modal}, expect: true}
    - {given: {dynamic.program: Example}, expect: true}
    - {expect: false}

dynamic_declared:
  title: {en: A dynamic analysis is declared, ja: 動的解析の申告の有無}
  clause: 3.1.2
  detail: true
  formula: dynamic_level1_declared or dynamic_level2_declared or dynamic_described
  examples:
    - {given: {dynamic_level1_declared: true}, expect: true}
    - {given: {dynamic_level2_declared: true}, expect: true}
    - {given: {dynamic_described: true}, expect: true}
    - {expect: false}

analysis_standing:
  title: {en: Standing of the Level 2 result, ja: レベル2地震動の照査の位置付け}
  clause: 3.1.2, table 3.1
  cases:
    - when: dynamic_level2_declared and dynamic_described
      value: dynamic_elsewhere
      note:
        en: The analysis was made with another program. Its declared conditions and results are checked, but it is not run again.
        ja: 動的解析は他のプログラムで実施されたものである。申告された条件と結果を確認しており、再計算はしていない。
    - {when: "not dynamic_level2_declared and 'dynamic_nonlinear' not in level2_analysis", value: static_verification}
    - when: not dynamic_level2_declared and Given(level2_analysis_check) and level2_analysis_check
      value: static_alternative
    - value: screening
      note:
        en: Level 2 rests on a dynamic nonlinear analysis, which taishin does not run, and none is supplied. Static results are only a screening. List the analysis in design.level2_analysis and give its conditions under `dynamic`.
        ja: レベル2地震動の照査には動的解析（非線形）を用いるが、taishin はこれを実行せず、別途の解析も入力されていない。静的解析の結果は概略検討にとどまる。design.level2_analysis に動的解析を加え、その条件を dynamic に記入すること。
  examples:
    - {given: {design.level2_analysis: [dynamic_nonlinear], dynamic_described: true}, expect: dynamic_elsewhere}
    - {given: {design.level2_analysis: [dynamic_nonlinear], level2_analysis: [static_linear]}, expect: screening}
    - {given: {level2_analysis: [static_linear]}, expect: static_verification}
    - {given: {level2_analysis: [dynamic_nonlinear], level2_analysis_check: true}, expect: static_alternative}
    - {given: {level2_analysis: [dynamic_nonlinear], level2_analysis_check: false}, expect: screening}
    - {given: {level2_analysis: [dynamic_nonlinear]}, expect: screening}
    - {status: needs_input}
