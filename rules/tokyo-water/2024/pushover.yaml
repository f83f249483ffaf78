allowable_ductility: &removed
  removed: true
  why:
    en: A linear analysis no longer takes credit for ductility, and the road bridge specifications have dropped the formula.
    ja: 線形解析で非線形性を見込まないこととし、道路橋示方書からも式が削除されたため、削除した。
cs_from_ductility: *removed
equal_energy_factor: *removed

pushover_wanted:
  clause: 3.5.2(1)
  formula: pushover.run if Given(pushover.run) else has_frame and not Given(pushover.results.capacity) and pushover_required
  why: &added
    en: Crisis resilience is new. A large facility is pushed past its safety limit to find its margin and its weak members.
    ja: 危機耐性を新たに導入し、大規模施設では安全限界を超えるまで載荷して裕度と弱点を確認することとした。
  examples:
    - {given: {has_frame: true, pushover_required: true}, expect: true}
    - {given: {has_frame: true, pushover_required: false}, expect: false}
    - {given: {has_frame: true, pushover_required: true, pushover.run: false}, expect: false}
    - {given: {has_frame: true, pushover_required: true, pushover.results.capacity: 1}, expect: false}
    - {given: {has_frame: false}, expect: false}

pushover_limit_drift:
  clause: 3.5.2(2)
  formula: 1 / 100
  why: *added
  examples:
    - {expect: 0.01}

pushover_final_drift:
  clause: 3.5.2(2)
  formula: 1.5 * pushover_limit_drift
  reading:
    en: The roof's displacement is measured from the base slab, so 1.5 times it is a drift of 1.5/100.
    ja: 頂版の水平変位は底版からの相対変位とし、その1.5倍を層間変形角1.5/100とする。
  why: *added
  examples:
    - {expect: 0.015}

pushover_drift_reached:
  title: {en: Drift angle reached, ja: 載荷終了時の層間変形角}
  clause: 3.5.2(2)
  for: pushover_case
  cases:
    - {when: pushover_case.final_drift >= pushover_final_drift, formula: pushover_case.final_drift}
    - formula: pushover_case.final_drift
      note: {en: 'A member collapsed on its own, which ended the run early', ja: 部材が局所的に崩壊したため、途中で載荷を終えた}
  why: *added
  examples:
    - {given: {pushover_case.final_drift: [0.015, 0.004]}, expect: [0.015, 0.004]}

pushover_margin:
  title: {en: Margin over the design motion, ja: 設計地震動に対する裕度}
  clause: 3.5.2(1), (2)
  applies: pushover_runs or Given(pushover.results.capacity) or pushover_required
  formula: (pushover_capacity if pushover_runs else pushover.results.capacity) / kh2_unreduced
  reading:
    en: >-
      The guideline gives no formula. The margin is the factor on the Level 2 motion that takes the frame to its safety
      limit: a drift of 1/100, or sooner the first peak curvature or shear failure. The worst case and direction count.
    ja: 算定式の定めはない。安全限界（層間変形角1/100、またはそれより早い最大耐力点到達・せん断破壊）に達する地震動のレベル2地震動に対する倍率とし、最も不利なケースと方向の値を採る。
  why: *added
  examples:
    - {given: {pushover_runs: true, pushover_capacity: 0.9, kh2_unreduced: 0.75}, expect: 1.2}
    - {given: {pushover_runs: false, pushover.results.capacity: 0.6, kh2_unreduced: 0.75}, expect: 0.8}
    - {given: {pushover_runs: false, pushover_required: true, kh2_unreduced: 0.75}, status: needs_input}
    - {given: {pushover_runs: false, pushover_required: false}, status: not_applicable}

pushover_margin_check:
  title: {en: The safety limit lies beyond the design motion, ja: 設計地震動に対する裕度の確認}
  clause: 3.5.2(2)
  force: advice
  check: pushover_margin >= 1
  note:
    en: The guideline sets no least margin. Below 1, the design motion itself passes the safety limit in this analysis.
    ja: 裕度の下限の定めはないが、1未満では、この解析上は設計地震動で安全限界を超える。
  why: *added
  examples:
    - {given: {pushover_margin: 1}, status: pass}
    - {given: {pushover_margin: 0.999}, status: deviation}
