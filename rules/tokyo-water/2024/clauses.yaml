# Static and dynamic analysis change places, the trench records go, and crisis resilience is added.

amends: true

renumber:
  2.4.4(4): null
  2.4.4(5): 2.4.4(4)
  2.4.4(6): 2.4.4(5)
  3.1.4(1): 3.1.4(2)
  3.1.4(2): 3.1.4(1)
  '3.2': '3.3'
  '3.3': '3.2'
  table 2.19: null
  table 3.2: null
  table 3.3: table 3.2
  table 3.4: table 3.3
  table 3.6: table 3.4
  table 3.8: table 3.6
  table 3.9: table 3.11
  table 3.10: table 3.12
  table 3.11: table 3.8
  table 3.12: table 3.9
  table 3.13: table 3.10
  table 3.14: table 3.13
  table 3.15: table 3.14
  table 3.16: table 3.15
  table 3.17: table 3.16

clauses:
  1.3(7):
    title: {en: Crisis resilience, ja: 危機耐性}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  '3.5': {title: {en: Crisis resilience, ja: 危機耐性}}
  3.5.1: {title: {en: Place in the guideline, ja: 危機耐性の位置付け}}
  3.5.1(1):
    title: {en: Definition, ja: 定義}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  3.5.1(2): {title: {en: Events considered, ja: 対象とする事象}, treatment: judgement}
  3.5.1(3):
    title: {en: Extent, ja: 扱う範囲}
    treatment: explanatory
    note: {en: Limits the study to the single facility, ja: 検討を個々の施設での対応に限る}
  3.5.2: {title: {en: Procedure, ja: 検討の手順}}
  3.5.2(1): {title: {en: 'Scenarios, measures and the need for analysis', ja: 被災シナリオ・対策・構造解析の要否}, treatment: checked}
  3.5.2(2): {title: {en: Pushover analysis, ja: プッシュオーバー解析}, treatment: computed}
  3.5.3:
    title: {en: Examples of measures, ja: 対策の例}
    treatment: judgement
    rules: [crisis_scenarios_sufficient, crisis_measure_decision]
  table 3.17: {title: {en: Events within the guideline, ja: 対象とする災害}, treatment: judgement}
  table 3.18:
    title: {en: Scenarios and measures, ja: 被災シナリオと対策の例}
    treatment: judgement
    note: {en: Examples for the engineer to draw on, ja: 技術者が対策を検討する際の参考例}
