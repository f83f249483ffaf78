# A dynamic analysis made with another program: when effective stress is needed, and what it then asks for.

dynamic_liquefiable:
  title: {en: The coupled model stands in liquefiable ground, ja: 連成系モデルの地盤の液状化の可能性}
  clause: 3.3.9(1)
  detail: true
  formula: dynamic_coupled and not (Given(site.improved) and site.improved) and liquefies
  examples:
    - {given: {dynamic_coupled: true, liquefies: true}, expect: true}
    - {given: {dynamic_coupled: true, liquefies: false}, expect: false}
    - {given: {dynamic_coupled: true, liquefies: true, site.improved: true}, expect: false}
    - {expect: false}

dynamic_effective:
  title: {en: The analysis is in effective stress, ja: 有効応力解析の適用}
  clause: 3.3.5(1)
  detail: true
  formula: dynamic_coupled and dynamic.soil_analysis == 'effective_stress'
  examples:
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: effective_stress}, expect: true}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: total_stress}, expect: false}
    - {expect: false}

dynamic_liquefaction_study_check:
  title: {en: One-dimensional effective stress analysis, ja: 1次元の有効応力解析}
  clause: 3.3.9(1)
  force: standard
  applies: dynamic_liquefiable and facility.work != 'new'
  check: dynamic.free_field.soil_analysis == 'effective_stress' and dynamic.liquefaction_settlement >= 0
  note:
    en: Where FL shows liquefaction, find its extent and the ground displacement by a 1D effective stress analysis with consolidation.
    ja: FL 法で液状化の可能性がある場合は、1次元の有効応力解析と圧密解析で液状化の範囲と地盤の変位量を求める。
  examples:
    - {given: {dynamic_liquefiable: true, facility.work: retrofit, dynamic.free_field.soil_analysis: effective_stress, dynamic.liquefaction_settlement: 0}, status: pass}
    - {given: {dynamic_liquefiable: true, facility.work: retrofit, dynamic.free_field.soil_analysis: effective_stress}, status: needs_input}
    - {given: {dynamic_liquefiable: true, facility.work: retrofit, dynamic.free_field.soil_analysis: total_stress}, status: fail}
    - {given: {dynamic_liquefiable: false}, status: not_applicable}

dynamic_liquefaction_slight:
  title: {en: Liquefaction moves the ground only slightly, ja: 液状化による地盤の変化が小さい場合への該当}
  clause: 3.3.9(1), 3.3.5(1)
  detail: true
  formula: (Given(dynamic.like_total_stress) and dynamic.like_total_stress) or dynamic.liquefaction_settlement <= 0.03
  reading:
    en: The guide of 2 to 3 cm is taken at 3 cm. Within it, the engineer still decides whether the facility is affected.
    ja: 「2、3cm以内」は3cm以下とした。その範囲でも、施設性能への影響の有無は技術者が判断する。
  examples:
    - {given: {dynamic.liquefaction_settlement: 0.03}, expect: true}
    - {given: {dynamic.liquefaction_settlement: 0.030001}, expect: false}
    - {given: {dynamic.liquefaction_settlement: 0.1, dynamic.like_total_stress: true}, expect: true}
    - {status: needs_input}

dynamic_liquefaction_harmless:
  title: {en: Liquefaction hardly affects the facility, ja: 液状化が施設性能にほとんど影響しないとする判断}
  clause: 3.3.9(1)
  applies: dynamic_liquefiable and not dynamic_effective and dynamic_liquefaction_slight
  question:
    en: Total stress is used in liquefiable ground. Can the structure, its joints and its pipes take the ground displacement with hardly any effect on performance?
    ja: 液状化の可能性がある地盤に全応力モデルを用いています。構造物、構造目地、取合い管路は、地盤の変位に対して施設性能にほとんど影響がないと判断できますか。
  about: [dynamic.liquefaction_settlement]
  accept: [true]
  examples:
    - {given: {dynamic_liquefiable: true, dynamic_effective: false, dynamic_liquefaction_slight: true}, status: needs_judgement}
    - {given: {dynamic_liquefiable: true, dynamic_effective: false, dynamic_liquefaction_slight: true}, answer: true, status: pass}
    - {given: {dynamic_liquefiable: true, dynamic_effective: false, dynamic_liquefaction_slight: true}, answer: false, status: fail}
    - {given: {dynamic_liquefiable: false}, status: not_applicable}
    - {given: {dynamic_liquefiable: true, dynamic_effective: true}, status: not_applicable}

dynamic_effective_stress_check:
  title: {en: Effective stress in liquefiable ground, ja: 液状化地盤への有効応力モデルの適用}
  clause: 3.3.9(1), 3.3.5(1), tables 3.6, 3.11
  force: standard
  applies: dynamic_liquefiable
  check: dynamic_effective or (dynamic_liquefaction_slight and dynamic_liquefaction_harmless)
  note:
    en: Unless liquefaction hardly affects the facility, either prevent it or analyse in effective stress.
    ja: 施設性能への影響がほとんどない場合を除き、液状化を防止する対策を行うか、有効応力解析による。
  examples:
    - {given: {dynamic_liquefiable: true, dynamic_effective: true}, status: pass}
    - {given: {dynamic_liquefiable: true, dynamic_effective: false, dynamic_liquefaction_slight: false}, status: fail}
    - {given: {dynamic_liquefiable: true, dynamic_effective: false, dynamic_liquefaction_slight: true}, status: needs_judgement}
    - {given: {dynamic_liquefiable: true, dynamic_effective: false, dynamic_liquefaction_slight: true, dynamic_liquefaction_harmless: true}, status: pass}
    - {given: {dynamic_liquefiable: false}, status: not_applicable}

dynamic_liquefaction_tests_check:
  title: {en: Tests behind the effective stress model, ja: 有効応力モデルのための土質試験}
  clause: 3.3.9(1)
  force: standard
  applies: dynamic_effective
  check: dynamic.liquefaction_tests
  note:
    en: Set the model from undrained cyclic triaxial and cyclic deformation tests. Read its displacements as orders of magnitude.
    ja: 繰返し非排水三軸試験や動的変形特性試験に基づいて設定する。変位量はオーダーとして評価するのがよい。
  examples:
    - {given: {dynamic_effective: true, dynamic.liquefaction_tests: true}, status: pass}
    - {given: {dynamic_effective: true, dynamic.liquefaction_tests: false}, status: fail}
    - {given: {dynamic_effective: false}, status: not_applicable}

dynamic_consolidation_check:
  title: {en: Consolidation after the shaking, ja: 地震後の圧密解析}
  clause: 3.3.9(1)
  applies: dynamic_effective
  check: dynamic.consolidation or (dynamic.response_settled and not dynamic_liquefiable)
  note:
    en: Follow the analysis with consolidation where liquefaction is allowed to occur, or the response has not settled.
    ja: 液状化の発生を許容する場合や応答値が安定していない場合は、続けて圧密解析を行う。
  examples:
    - {given: {dynamic_effective: true, dynamic.consolidation: true}, status: pass}
    - {given: {dynamic_effective: true, dynamic.consolidation: false, dynamic.response_settled: true, dynamic_liquefiable: false}, status: pass}
    - {given: {dynamic_effective: true, dynamic.consolidation: false, dynamic.response_settled: false}, status: fail}
    - {given: {dynamic_effective: true, dynamic.consolidation: false, dynamic.response_settled: true, dynamic_liquefiable: true}, status: fail}
    - {given: {dynamic_effective: false}, status: not_applicable}

dynamic_drainage_check:
  title: {en: Drainage, ja: 排水条件}
  clause: 3.3.7(9)
  force: standard
  applies: dynamic_effective
  check: dynamic.drained == ['soil_elements', 'water_table']
  note:
    en: The soil elements and the water table drain, and the outer boundary does not.
    ja: 地盤要素と地下水位面は排水条件、解析領域境界は非排水条件とする。
  examples:
    - {given: {dynamic_effective: true, dynamic.drained: [water_table, soil_elements]}, status: pass}
    - {given: {dynamic_effective: true, dynamic.drained: [soil_elements]}, status: fail}
    - {given: {dynamic_effective: true, dynamic.drained: [soil_elements, water_table, outer_boundary]}, status: fail}
    - {given: {dynamic_effective: false}, status: not_applicable}
