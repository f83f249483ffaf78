terms:
  static_linear: {en: static linear, ja: 静的解析（線形）}
  static_nonlinear: {en: static nonlinear, ja: 静的解析（非線形）}
  dynamic_nonlinear: {en: dynamic nonlinear, ja: 動的解析（非線形）}

large_facility:
  title: {en: Large facility, ja: 大規模施設への該当}
  clause: 3.1.2, table 3.1
  cases:
    - when: >-
        facility.capacity >= 5000
        or (Given(facility.station_capacity) and facility.station_capacity >= 5000)
        or (Given(facility.plant_capacity) and facility.plant_capacity >= 100000)
      value: true
    - {when: Given(facility.station_capacity) or Given(facility.plant_capacity), value: false}
    - value: false
      assume:
        en: The basin is taken not to belong to a large treatment plant or supply station
        ja: 大規模な浄水場・給水所に属する池ではないものとした
  examples:
    - {given: {facility.capacity: 5000}, expect: true}
    - {given: {facility.capacity: 4999}, expect: false, assumed: true}
    - {given: {facility.capacity: 3000, facility.station_capacity: 5000}, expect: true}
    - {given: {facility.capacity: 3000, facility.station_capacity: 4999}, expect: false}
    - {given: {facility.plant_capacity: 100000}, expect: true}
    - {given: {facility.capacity: 3000, facility.plant_capacity: 99999}, expect: false, assumed: false}
    - {status: needs_input}

level1_analysis:
  title: {en: Standard analysis at Level 1, ja: レベル1地震動の耐震計算法}
  clause: 3.1.2, table 3.1
  value: [static_linear]
  examples:
    - {expect: [static_linear]}

level1_alternatives:
  title: {en: Other analyses permitted at Level 1, ja: レベル1地震動で適用できる他の耐震計算法}
  clause: 3.1.2, table 3.1
  detail: true
  value: [static_nonlinear]
  reading:
    en: A static nonlinear analysis is accepted wherever the table names a static linear one.
    ja: 表で静的解析（線形）とされる場合、静的解析（非線形）によってもよいと解釈した。
  examples:
    - {expect: [static_nonlinear]}

level1_analysis_check:
  title: {en: Level 1 analysis used in the design, ja: レベル1地震動の耐震計算法の照査}
  clause: 3.1.2, table 3.1
  force: standard
  applies: Given(design.level1_analysis)
  check: Size(Intersection(design.level1_analysis, Union(level1_analysis, level1_alternatives))) > 0
  note: {en: Verify Level 1 by static linear analysis., ja: レベル1地震動は静的解析（線形）で照査する。}
  examples:
    - {given: {design.level1_analysis: [static_linear]}, status: pass}
    - {given: {design.level1_analysis: [static_nonlinear]}, status: pass}
    - {given: {design.level1_analysis: [dynamic_nonlinear], level1_alternatives: [static_nonlinear]}, status: fail}
    - {status: not_applicable}

level2_analysis:
  title: {en: Standard analysis at Level 2, ja: レベル2地震動の耐震計算法}
  clause: 3.1.2, table 3.1
  force: required
  cases:
    - when: facility.work == 'new' or (facility.work == 'retrofit' and large_facility)
      value: [static_linear, dynamic_nonlinear]
      note: {en: Sections are designed statically and then verified dynamically, ja: 静的解析で断面を設計し、動的解析で照査する}
    - value: [static_linear]
  examples:
    - {given: {facility.work: new}, expect: [static_linear, dynamic_nonlinear]}
    - {given: {facility.work: retrofit, large_facility: true}, expect: [static_linear, dynamic_nonlinear]}
    - {given: {facility.work: retrofit, large_facility: false}, expect: [static_linear]}
    - {given: {facility.work: diagnosis, large_facility: true}, expect: [static_linear]}
    - {given: {facility.work: diagnosis}, expect: [static_linear]}

level2_analysis_check:
  title: {en: Level 2 analysis used in the design, ja: レベル2地震動の耐震計算法の照査}
  clause: 3.1.2, table 3.1
  force: standard
  check: >-
    ('static_linear' in design.level2_analysis or 'static_nonlinear' in design.level2_analysis)
    and ('dynamic_nonlinear' in design.level2_analysis or 'dynamic_nonlinear' not in level2_analysis)
  note:
    en: Make a static analysis, and add a dynamic nonlinear one for new work or the retrofit of a large facility.
    ja: 静的解析を行い、新設と大規模施設の耐震補強では動的解析（非線形）を併用する。
  reading:
    en: A static nonlinear analysis is accepted for the static linear one. A dynamic analysis adds to the static one and does not replace it.
    ja: 静的解析は非線形でもよいと解釈した。動的解析は静的解析との併用であり、その代わりにはならない。
  examples:
    - {given: {level2_analysis: [static_linear], design.level2_analysis: [static_linear]}, status: pass}
    - {given: {level2_analysis: [static_linear], design.level2_analysis: [static_nonlinear]}, status: pass}
    - {given: {level2_analysis: [static_linear], design.level2_analysis: [dynamic_nonlinear]}, status: fail}
    - {given: {level2_analysis: [static_linear, dynamic_nonlinear], design.level2_analysis: [static_linear, dynamic_nonlinear]}, status: pass}
    - {given: {level2_analysis: [static_linear, dynamic_nonlinear], design.level2_analysis: [static_linear]}, status: fail}
    - {given: {level2_analysis: [static_linear]}, status: needs_input}

level2_analysis_used:
  title: {en: 'Level 2 analysis declared, or else the standard', ja: 実施するレベル2地震動の耐震計算法}
  clause: 3.1.2
  detail: true
  formula: design.level2_analysis if Given(design.level2_analysis) else level2_analysis
  examples:
    - {given: {design.level2_analysis: [static_nonlinear], level2_analysis: [static_linear]}, expect: [static_nonlinear]}
    - {given: {level2_analysis: [static_linear]}, expect: [static_linear]}

dynamic_analysis_used:
  title: {en: Level 2 is analysed dynamically, ja: レベル2地震動の動的解析の有無}
  clause: 3.1.2
  detail: true
  formula: "'dynamic_nonlinear' in level2_analysis_used"
  examples:
    - {given: {level2_analysis_used: [static_linear, dynamic_nonlinear]}, expect: true}
    - {given: {level2_analysis_used: [static_linear]}, expect: false}

level1_dynamic_only:
  title: {en: Level 1 is declared to have no static analysis, ja: レベル1地震動を動的解析だけで照査するか}
  clause: 3.1.2
  detail: true
  formula: Given(design.level1_analysis) and design.level1_analysis == ['dynamic_nonlinear']
  examples:
    - {given: {design.level1_analysis: [dynamic_nonlinear]}, expect: true}
    - {given: {design.level1_analysis: [static_linear, dynamic_nonlinear]}, expect: false}
    - {expect: false}

level2_dynamic_only:
  title: {en: Level 2 is declared to have no static analysis, ja: レベル2地震動を動的解析だけで照査するか}
  clause: 3.1.2
  detail: true
  formula: Given(design.level2_analysis) and design.level2_analysis == ['dynamic_nonlinear']
  examples:
    - {given: {design.level2_analysis: [dynamic_nonlinear]}, expect: true}
    - {given: {design.level2_analysis: [static_linear, dynamic_nonlinear]}, expect: false}
    - {expect: false}
