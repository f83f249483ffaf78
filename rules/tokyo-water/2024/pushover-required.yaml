pushover_required:
  title: {en: Pushover analysis is required, ja: プッシュオーバー解析の要否}
  clause: 3.5.2(1)
  force: required
  formula: facility.capacity >= 2000
  why:
    en: Crisis resilience is new. Its structural study is asked for at the same size as dynamic analysis.
    ja: 危機耐性を新たに導入した。構造解析による検討の対象は、動的解析の適用区分に揃えた。
  examples:
    - {given: {facility.capacity: 2000}, expect: true}
    - {given: {facility.capacity: 1999}, expect: false}

pushover_check:
  title: {en: Pushover analysis made in the design, ja: プッシュオーバー解析の実施の照査}
  clause: 3.5.2(1), (2)
  force: standard
  applies: pushover_required
  check:
    - when: pushover_runs and Any(pushover_case.final_drift < pushover_final_drift, pushover_case)
      formula: pushover_capacity > 0
      assume:
        en: A member collapses before the frame sways as far as the guideline asks. That collapse is taken as the end of the damage
        ja: 所定の変形に達する前に部材が局所的に崩壊するため、その崩壊までを損傷過程とした
    - {when: pushover_runs, formula: pushover_capacity > 0}
    - {when: Given(pushover.results.capacity), formula: pushover.results.final_drift >= pushover_final_drift}
    - when: design.pushover
      needs_input: pushover.results.capacity
      note:
        en: The study must find the margin over the design motion. Give the results of the analysis
        ja: 設計地震動に対する裕度の把握が必要である。解析の結果を記入する
    - value: false
  note:
    en: Push the main section to 1.5 times the roof displacement at a drift of 1/100, and record the order of damage and the margin.
    ja: 主要断面を、層間変形角1/100のときの頂版変位の1.5倍まで載荷し、損傷過程と裕度を確認する。
  why:
    en: Crisis resilience is new, and a large facility shows it by pushover analysis.
    ja: 危機耐性を新たに導入し、大規模施設ではプッシュオーバー解析で確認することとした。
  examples:
    - {given: {pushover_required: true, design.pushover: true}, status: needs_input}
    - {given: {pushover_required: true, design.pushover: false}, status: fail}
    - {given: {pushover_required: false, design.pushover: false}, status: not_applicable}
    - {given: {pushover_required: true}, status: needs_input}
    - {given: {pushover_required: true, pushover_runs: true, pushover_case.final_drift: [0.015], pushover_capacity: 0.001}, status: pass, assumed: false}
    - {given: {pushover_required: true, pushover_runs: true, pushover_case.final_drift: [0.015, 0.0149], pushover_capacity: 0.001}, status: pass, assumed: true}
    - {given: {pushover_required: true, pushover_runs: true, pushover_case.final_drift: [0.015], pushover_capacity: out_of_range}, status: out_of_range}
    - {given: {pushover_required: true, pushover.results.final_drift: 0.015, pushover.results.capacity: 0.001}, status: pass}
    - {given: {pushover_required: true, pushover.results.final_drift: 0.014, pushover.results.capacity: 1, design.pushover: true}, status: fail}
