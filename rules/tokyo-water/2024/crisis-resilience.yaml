terms:
  implement: {en: design it for this facility, ja: 実施する}
  study_separately: {en: leave it to a study of the whole works, ja: 別途検討とする}
  damage: {en: damage, ja: 被害概要}
  measure: {en: measure, ja: 対策}

crisis_example_table:
  title: {en: Examples of damage scenarios and measures, ja: 被災シナリオと対策の例}
  clause: 3.5.3, table 3.18
  table:
    columns: [scenario, damage, measure]
    rows:
      - - strength_exceeded
        - {en: Members are overloaded and may fail in shear, ja: 部材が耐力を超え、せん断破壊に至る}
        - {en: 'Spare deformation capacity, and stirrups that make bending govern', ja: 変形性能に余裕を持たせ、せん断補強で曲げ破壊型とする}
      - - deformation_grows
        - {en: Joints leak and members crack, ja: 目地が漏水し、部材がひび割れる}
        - {en: 'A continuous structure, or seismic expansion joints', ja: 目地のない一体構造か、耐震型の伸縮目地とする}
      - - pipe_pulls_out
        - {en: Ground movement breaks a connecting pipe and the basin drains, ja: 地盤変状で取合い管路が破断し、池の水が急に抜ける}
        - {en: Flexible pipe with offset to spare, ja: 偏心量に余裕のある伸縮可とう管を設ける}
  why: &added
    en: Crisis resilience is new. Every facility studies events beyond Level 2 and decides on measures.
    ja: 危機耐性を新たに導入し、すべての施設でレベル2地震動を超える事象と対策を検討することとした。

crisis_scenario:
  title: {en: Damage scenario, ja: 被災シナリオ}
  clause: 3.5.2(1)⑤
  rows: crisis.scenarios
  label: crisis_scenario.name
  why: *added

crisis_scenarios_check:
  title: {en: Damage scenarios and their measures are recorded, ja: 被災シナリオと対策の記録}
  clause: 3.5.2(1)⑤, ⑥
  applies: crisis_resilience_required
  check:
    - {when: Count(crisis_scenario) == 0, value: false}
    - otherwise: All(crisis_scenario.damage != '' and crisis_scenario.measure != '', crisis_scenario)
  note:
    en: Record at least one scenario, each with its damage and a measure. Table 3.18 gives examples.
    ja: 被災シナリオを一つ以上、被害概要と対策とともに記録する。表3.18に例がある。
  why: *added
  examples:
    - {given: {crisis_scenario.damage: leak, crisis_scenario.measure: repair}, status: pass}
    - {given: {crisis_scenario.damage: [leak, leak], crisis_scenario.measure: [repair, null]}, status: needs_input}
    - {given: {crisis_scenario: []}, status: fail}

crisis_scenarios_sufficient:
  title: {en: The damage scenarios are sufficient, ja: 被災シナリオの妥当性}
  clause: 3.5.1(2), table 3.17, 3.5.2(1)⑤
  applies: crisis_resilience_required
  question:
    en: >-
      Do the scenarios cover what shaking and ground deformation beyond the design motion could do here, given the
      site, past damage and any pushover? Tsunami, storm, landslide and power loss are studied separately.
    ja: >-
      立地条件、過去の被災事例、プッシュオーバー解析の結果に照らし、設計を超える揺れと地盤変状による被災を網羅していますか。津波、風水害、土砂崩れ、停電は別途検討です。
  accept: [true]
  about: ['Each(crisis_scenario.name, crisis_scenario)', 'Each(crisis_scenario.damage, crisis_scenario)']
  why: *added
  examples:
    - {status: needs_judgement}
    - {answer: true, status: pass}
    - {answer: false, status: fail}

crisis_measure_decision:
  title: {en: Decision on the measure, ja: 対策実施の判断}
  clause: 3.5.2(1)⑨, ⑩, ⑪
  for: crisis_scenario
  question:
    en: Is this measure to be designed for this facility, or left to duplication or a bypass across the works? Weigh importance, impact, cost and time.
    ja: この対策を当該施設で実施しますか、二重化やバイパス化など全体での対応に委ねますか。重要性、影響度、費用、期間から判断してください。
  options: [implement, study_separately]
  about: [crisis_scenario.damage, crisis_scenario.measure]
  why: *added
  examples:
    - {given: {crisis_scenario.measure: repair}, status: needs_judgement}
    - {given: {crisis_scenario.measure: repair}, answer: implement, expect: implement}
