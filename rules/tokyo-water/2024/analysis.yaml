large_facility:
  formula: facility.capacity >= 2000
  why:
    en: The national guideline draws the line at 1,000 to 2,000 m³, and the bureau takes the upper figure.
    ja: 指針の目安1,000～2,000m³のうち、上限の2,000m³を採用した。
  examples:
    - {given: {facility.capacity: 2000}, expect: true}
    - {given: {facility.capacity: 1999}, expect: false}
    - {given: {facility.capacity: 1999, facility.plant_capacity: 100000}, expect: false}

unimproved_liquefiable:
  title: {en: Liquefiable ground that is not improved, ja: 未改良の液状化地盤への該当}
  clause: 3.1.2
  detail: true
  formula: not (Given(site.improved) and site.improved) and liquefies
  why:
    en: Liquefaction now bears on the choice of analysis, unless the ground is improved.
    ja: 改良地盤を除き、液状化の有無を耐震計算法の選択に用いることとした。
  examples:
    - {given: {liquefies: true}, expect: true}
    - {given: {liquefies: true, site.improved: false}, expect: true}
    - {given: {site.improved: true}, expect: false}
    - {given: {liquefies: false}, expect: false}

ground_deformation:
  title: {en: Ground deformation affects the structure, ja: 周辺地盤変状の影響の有無}
  clause: 3.1.2
  cases:
    - when: >-
        structure.foundation == 'piles' or unimproved_liquefiable
        or (Given(site.ground_deformation) and site.ground_deformation)
      value: true
    - {when: Given(site.ground_deformation), value: false}
    - value: false
      assume:
        en: No ground deformation is expected from causes other than liquefaction
        ja: 液状化以外の原因による地盤変状は想定されないものとした
  why:
    en: As in the national guideline, the analysis is chosen by size and by whether ground deformation matters.
    ja: 指針に基づき、施設規模と周辺地盤変状の影響の有無で耐震計算法を選ぶこととした。
  examples:
    - {given: {structure.foundation: piles}, expect: true}
    - {given: {structure.foundation: spread, unimproved_liquefiable: true}, expect: true}
    - {given: {structure.foundation: spread, unimproved_liquefiable: false, site.ground_deformation: true}, expect: true}
    - {given: {structure.foundation: spread, unimproved_liquefiable: false}, expect: false, assumed: true}
    - {given: {structure.foundation: spread, unimproved_liquefiable: false, site.ground_deformation: false}, expect: false, assumed: false}

level1_alternatives:
  value: [static_nonlinear, dynamic_nonlinear]
  reading: null
  why:
    en: Level 1 may be run on the dynamic model built for Level 2, and a more advanced analysis is always allowed.
    ja: レベル2地震動と同じモデルでレベル1地震動も動的解析できることとし、より高度な手法の適用も認めた。
  examples:
    - {expect: [static_nonlinear, dynamic_nonlinear]}

level2_analysis:
  cases:
    - {when: large_facility or ground_deformation, value: [dynamic_nonlinear]}
    - value: [static_linear]
  why:
    en: The 2022 national guideline makes dynamic analysis the standard and limits static analysis, for new and existing structures alike.
    ja: 2022年版指針で動的解析が標準となり、静的解析は条件付きとなった。新設・既設の区別はなくした。
  examples:
    - {given: {large_facility: true}, expect: [dynamic_nonlinear]}
    - {given: {large_facility: false, ground_deformation: true}, expect: [dynamic_nonlinear]}
    - {given: {large_facility: false, ground_deformation: false}, expect: [static_linear]}

level2_alternative:
  title: {en: Simpler analysis permitted at Level 2, ja: レベル2地震動で適用できる簡易な耐震計算法}
  clause: 3.1.2, table 3.1
  cases:
    - when: large_facility and structure.base_depth <= 0 and not ground_deformation
      value: static_nonlinear
      note: {en: The whole structure is above ground, ja: 構造物の全体が地上にある}
    - when: not large_facility and ground_deformation
      value: static_linear
      note:
        en: Only where the ground deformation can be predicted, as by a one-dimensional response analysis
        ja: 一次元地盤応答解析などで地盤変状を予測できる場合に限る
    - not_applicable: {en: Table 3.1 offers nothing simpler than the standard, ja: 表3.1に標準より簡易な手法の定めはない}
  why:
    en: With dynamic analysis as the standard, the guideline says where a static one will still do.
    ja: 動的解析を標準としたうえで、静的解析を適用できる場合の目安を示した。
  examples:
    - {given: {large_facility: true, structure.base_depth: 0, ground_deformation: false}, expect: static_nonlinear}
    - {given: {large_facility: true, structure.base_depth: 0.001, ground_deformation: false}, status: not_applicable}
    - {given: {large_facility: true, structure.base_depth: 0, ground_deformation: true}, status: not_applicable}
    - {given: {large_facility: false, ground_deformation: true}, expect: static_linear}
    - {given: {large_facility: false, structure.base_depth: 0, ground_deformation: false}, status: not_applicable}

deformation_predictable:
  title: {en: The ground deformation can be predicted, ja: 地盤変状の予測の可否}
  clause: 3.1.2, table 3.1
  applies: Given(design.level2_analysis) and not dynamic_analysis_used and not large_facility and ground_deformation
  question:
    en: A static analysis is used where ground deformation matters. Has that deformation been predicted, as by a one-dimensional response analysis?
    ja: 周辺地盤変状の影響がある施設に静的解析を用いています。一次元地盤応答解析などで地盤変状を予測できていますか。
  about: [structure.foundation, unimproved_liquefiable]
  why:
    en: A small facility may be analysed statically despite ground deformation, where that deformation can be predicted.
    ja: 大規模施設以外では、地盤変状を予測できる場合に静的解析を認めることとした。
  examples:
    - {given: {design.level2_analysis: [static_linear], large_facility: false, ground_deformation: true}, status: needs_judgement}
    - {given: {design.level2_analysis: [static_linear], large_facility: false, ground_deformation: true}, answer: true, expect: true}
    - {given: {design.level2_analysis: [dynamic_nonlinear], large_facility: false, ground_deformation: true}, status: not_applicable}
    - {given: {design.level2_analysis: [static_linear], large_facility: true, ground_deformation: true}, status: not_applicable}
    - {given: {design.level2_analysis: [static_linear], large_facility: false, ground_deformation: false}, status: not_applicable}
    - {given: {large_facility: false, ground_deformation: true}, status: not_applicable}

level2_analysis_check:
  check:
    - {when: "'dynamic_nonlinear' in design.level2_analysis", value: true}
    - {when: "'static_linear' not in design.level2_analysis and 'static_nonlinear' not in design.level2_analysis", value: false}
    - {when: "'static_linear' in level2_analysis", value: true}
    - {when: not large_facility, formula: deformation_predictable}
    - otherwise: "'static_nonlinear' in design.level2_analysis and Applies(level2_alternative) and level2_alternative == 'static_nonlinear'"
  note:
    en: A large facility, or one affected by ground deformation, needs a dynamic nonlinear analysis unless table 3.1 permits a simpler one. So does a detailed check of displacement at joints and pipes.
    ja: 大規模施設と周辺地盤変状の影響がある施設は、表3.1の代替手法に該当しない限り動的解析（非線形）による。目地や取合い管路の変位を詳しく照査する場合も同様である。
  reading: null
  why:
    en: Dynamic analysis now stands alone. Table 3.1 permits two static alternatives, and any more advanced analysis.
    ja: 静的解析との併用をやめて動的解析を標準とし、表3.1で2つの代替手法と、より高度な手法の適用を認めた。
  examples:
    - {given: {design.level2_analysis: [dynamic_nonlinear]}, status: pass}
    - {given: {design.level2_analysis: [static_linear], large_facility: false, ground_deformation: false}, status: pass}
    - {given: {design.level2_analysis: [static_nonlinear], large_facility: false, ground_deformation: false}, status: pass}
    - {given: {design.level2_analysis: [], large_facility: false, ground_deformation: false}, status: fail}
    - {given: {design.level2_analysis: [static_linear], large_facility: false, ground_deformation: true}, status: needs_judgement}
    - {given: {design.level2_analysis: [static_linear], large_facility: false, ground_deformation: true, deformation_predictable: true}, status: pass}
    - {given: {design.level2_analysis: [static_linear], large_facility: false, ground_deformation: true, deformation_predictable: false}, status: fail}
    - {given: {design.level2_analysis: [static_nonlinear], large_facility: true, ground_deformation: false, structure.base_depth: 0}, status: pass}
    - {given: {design.level2_analysis: [static_nonlinear], large_facility: true, ground_deformation: false, structure.base_depth: 1}, status: fail}
    - {given: {design.level2_analysis: [static_nonlinear], large_facility: true, ground_deformation: false}, status: needs_input}
    - {given: {design.level2_analysis: [static_linear], large_facility: true, ground_deformation: false, structure.base_depth: 0}, status: fail}
    - {given: {large_facility: true}, status: needs_input}
