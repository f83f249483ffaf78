terms:
  seismic_coefficient: {en: seismic coefficient method, ja: 震度法}
  response_displacement: {en: response displacement method, ja: 応答変位法}
  both_methods: {en: both methods, ja: 震度法と応答変位法の併用}
  inertia: {en: inertia, ja: 慣性力}
  ground_displacement: {en: ground displacement, ja: 地盤変位}

static_method:
  title: {en: Static method, ja: 静的解析の手法}
  clause: 3.2.3(1), 2.4.2(2)
  force: required
  cases:
    - when: Given(design.dominant_effect)
      formula: "'seismic_coefficient' if design.dominant_effect == 'inertia' else 'response_displacement'"
      note: {en: By the effect declared to dominate, ja: 支配的と判断された影響による}
    - {when: structure.base_depth > 10 and underground, value: response_displacement}
    - value: seismic_coefficient
  reading:
    en: The guide of about 10 m is read as an underground structure whose base is deeper than 10 m. It yields where the project declares which effect dominates.
    ja: 「おおむね10m」は、底版下面が10mより深い地中構造物と解釈した。支配的な影響の入力がある場合はそれによる。
  examples:
    - {given: {underground: true, structure.base_depth: 10}, expect: seismic_coefficient}
    - {given: {underground: true, structure.base_depth: 10.001}, expect: response_displacement}
    - {given: {underground: false, structure.base_depth: 12}, expect: seismic_coefficient}
    - {given: {underground: true, structure.base_depth: 12, design.dominant_effect: inertia}, expect: seismic_coefficient}
    - {given: {underground: true, structure.base_depth: 6, design.dominant_effect: ground_displacement}, expect: response_displacement}

inertia_dominates:
  title: {en: Inertia dominates despite the depth, ja: 深い地中構造物で慣性力が支配的とする判断}
  clause: 3.2.3(1), 2.4.2(2)
  applies: Given(design.dominant_effect) and design.dominant_effect == 'inertia' and structure.base_depth > 10 and underground
  question:
    en: The base is deeper than 10 m, yet inertia is declared to dominate, which lowers Cs from 1.0 to 0.45. Has a study shown that it does?
    ja: 底版下面が10mより深い構造物で慣性力を支配的としており、Cs が1.0から0.45に下がります。検討により確認していますか。
  about: [structure.base_depth, structure.height]
  accept: [true]
  examples:
    - {given: {design.dominant_effect: inertia, underground: true, structure.base_depth: 10.001}, status: needs_judgement}
    - {given: {design.dominant_effect: inertia, underground: true, structure.base_depth: 12}, answer: true, status: pass}
    - {given: {design.dominant_effect: inertia, underground: true, structure.base_depth: 12}, answer: false, status: fail}
    - {given: {design.dominant_effect: inertia, underground: true, structure.base_depth: 10}, status: not_applicable}
    - {given: {underground: true, structure.base_depth: 12}, status: not_applicable}

static_method_used:
  title: {en: 'Static method declared, or else the standard', ja: 実施する静的解析の手法}
  clause: 3.2.3(1)
  detail: true
  cases:
    - when: Given(design.static_method) and design.static_method != 'both_methods'
      formula: design.static_method
    - otherwise: static_method
  examples:
    - {given: {design.static_method: response_displacement, static_method: seismic_coefficient}, expect: response_displacement}
    - {given: {design.static_method: both_methods, static_method: seismic_coefficient}, expect: seismic_coefficient}
    - {given: {static_method: response_displacement}, expect: response_displacement}

static_method_check:
  title: {en: Static method used in the design, ja: 静的解析の手法の照査}
  clause: 3.2.3(1)
  force: standard
  applies: Given(design.static_method) or not (level1_dynamic_only and level2_dynamic_only)
  check: design.static_method == 'both_methods' or design.static_method == static_method
  note:
    en: Use the standard method, or run both and take the more severe result.
    ja: 標準の手法を用いるか、両方の手法で計算して厳しい方の結果を採る。
  examples:
    - {given: {design.static_method: seismic_coefficient, static_method: seismic_coefficient}, status: pass}
    - {given: {design.static_method: seismic_coefficient, static_method: response_displacement}, status: fail}
    - {given: {design.static_method: both_methods}, status: pass}
    - {given: {static_method: seismic_coefficient}, status: needs_input}
    - {given: {level1_dynamic_only: true, level2_dynamic_only: true}, status: not_applicable}
