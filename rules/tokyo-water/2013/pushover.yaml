terms:
  yield: {en: yield, ja: 降伏}
  peak_moment: {en: peak moment, ja: 最大耐力}
  shear_failure: {en: shear failure, ja: せん断破壊}
  drift_limit: {en: drift limit, ja: 層間変形角の限界}

pushover_asked:
  title: {en: The project asks for a pushover, ja: プッシュオーバー解析の実行の指定}
  clause: 3.2.4(2)
  detail: true
  formula: Given(pushover.run) and pushover.run
  examples:
    - {given: {pushover.run: true}, expect: true}
    - {given: {pushover.run: false}, expect: false}
    - {expect: false}

pushover_wanted:
  title: {en: A pushover of the frame is wanted, ja: 骨組のプッシュオーバー解析の要否}
  clause: 3.2.4(2)
  detail: true
  formula: pushover_asked
  examples:
    - {given: {pushover_asked: true}, expect: true}

pushover_runs:
  title: {en: The pushover is run, ja: プッシュオーバー解析の実行}
  clause: 3.2.4(2)
  detail: true
  cases:
    - {when: not pushover_wanted, value: false}
    - {when: has_frame, value: true}
    - needs_input: structure.sections
  examples:
    - {given: {pushover_wanted: false}, expect: false}
    - {given: {pushover_wanted: true, has_frame: true}, expect: true}
    - {given: {pushover_wanted: true, has_frame: false}, status: needs_input}

load_pushed:
  title: {en: The load case is pushed, ja: プッシュオーバー解析の対象ケース}
  clause: 3.2.4(2)
  for: frame_load
  detail: true
  formula: pushover_runs and frame_load.level == 2 and (frame_load.unreduced or not pushover_reduced_too)
  reading:
    en: Each Level 2 load case is pushed with its seismic loads at Cs = 1.0 as the pattern, raised in proportion.
    ja: レベル2の各荷重ケースで、Cs=1.0 の地震時荷重の分布を比例的に増加させる。
  examples:
    - {given: {pushover_runs: true, frame_load.level: [1, 2, 2], frame_load.unreduced: [false, false, true]}, expect: [false, false, true]}
    - {given: {pushover_runs: true, frame_load.level: [1, 2], frame_load.unreduced: [false, false]}, expect: [false, true]}

pushover_reduced_too:
  title: {en: Level 2 is solved a second time at Cs = 1.0, ja: Cs=1.0 の荷重ケースが別にあるか}
  clause: 3.2.4(2)
  detail: true
  formula: Any(frame_load.unreduced, frame_load)

pushover_limit_drift:
  title: {en: Drift angle at the safety limit, ja: 安全限界の層間変形角}
  clause: 3.2.4(2)
  symbol: theta_u
  detail: true
  cases:
    - not_applicable: {en: This edition sets no drift limit, ja: この年版に層間変形角の限界の定めはない}
  examples:
    - {status: not_applicable}

pushover_final_drift:
  title: {en: Drift angle at which the run ends, ja: 載荷を終える層間変形角}
  clause: 3.2.4(2)
  detail: true
  cases:
    - not_applicable: {en: The run ends at the first failure, ja: 最初の破壊で載荷を終える}
  examples:
    - {status: not_applicable}

pushover_analysis:
  title: {en: Pushover analysis, ja: プッシュオーバー解析}
  clause: 3.2.4(2), (3)
  for: frame_load
  detail: true
  applies: load_pushed
  solver: pushover.analyse
  with:
    conditions: frame_analysis.conditions
    demand: load_kh
    equal_energy: not frame_ground_moves
    limit_drift: pushover_limit_drift
    final_drift: pushover_final_drift
    section: Each(pushover_section.key, pushover_section)
    cracking_moment: Each(pushover_cracking_moment, pushover_section)
    cracking_curvature: Each(pushover_cracking_curvature, pushover_section)
    yield_moment: Each(pushover_points.yield_moment, pushover_section)
    yield_curvature: Each(pushover_points.yield_curvature, pushover_section)
    peak_moment: Each(pushover_points.ultimate_moment, pushover_section)
    peak_curvature: Each(pushover_points.ultimate_curvature, pushover_section)
    strong_yield_moment: Each(pushover_strong_points.yield_moment, pushover_section)
    strong_yield_curvature: Each(pushover_strong_points.yield_curvature, pushover_section)
    strong_peak_moment: Each(pushover_strong_points.ultimate_moment, pushover_section)
    strong_peak_curvature: Each(pushover_strong_points.ultimate_curvature, pushover_section)
    limit_curvature: Each(pushover_limit_points.ultimate_curvature / bending_member_factor / structure_factor, pushover_section)
    shear_capacity: Each(pushover_shear_capacity / structure_factor, pushover_section)
  optional: [limit_drift, final_drift]
  expects:
    cracking_moment: kN*m
    cracking_curvature: 1/m
    yield_moment: kN*m
    yield_curvature: 1/m
    peak_moment: kN*m
    peak_curvature: 1/m
    strong_yield_moment: kN*m
    strong_yield_curvature: 1/m
    strong_peak_moment: kN*m
    strong_peak_curvature: 1/m
    limit_curvature: 1/m
    shear_capacity: kN
  gives: {cases: '', events: '', curves: ''}
  reading:
    en: >-
      Nothing is credited past the first peak curvature or shear failure. For equal energy the frame is elastic on the
      secant to its first yield, as in the guideline's figure. The response displacement method takes no such reduction.
    ja: >-
      最初の最大耐力点到達またはせん断破壊より先の変形は見込まない。エネルギー一定則では、図のとおり初降伏点までを割線剛性の弾性とする。応答変位法にはこの低減を適用しない。

pushover_case:
  title: {en: Direction of the pushover, ja: プッシュオーバー解析の載荷方向}
  clause: 3.2.4(2)
  for: frame_load
  rows: pushover_analysis.cases
  label: pushover_case.name
  fields:
    name: ''
    direction: ''
    yield_kh: ''
    yield_displacement: m
    limit: ''
    limit_place: ''
    limit_kh: ''
    limit_displacement: m
    limit_drift: ''
    elastic_capacity: ''
    response_kh: ''
    response_displacement: m
    final_drift: ''

pushover_event:
  title: {en: Damage in the pushover, ja: プッシュオーバー解析の損傷過程}
  clause: 3.2.4(2)
  for: frame_load
  rows: pushover_analysis.events
  label: pushover_event.name
  fields: {name: '', direction: '', order: '', kind: '', kh: '', displacement: m, drift: '', past_limit: ''}

pushover_event_kind:
  title: {en: Order of damage, ja: 損傷の順序}
  clause: 3.2.4(2)
  for: pushover_event
  formula: pushover_event.kind
  examples:
    - {given: {pushover_event.kind: [yield, peak_moment]}, expect: [yield, peak_moment]}

pushover_event_kh:
  title: {en: Seismic coefficient at that damage, ja: 損傷時の水平震度}
  clause: 3.2.4(2)
  symbol: K_h
  for: pushover_event
  formula: pushover_event.kh
  examples:
    - {given: {pushover_event.kh: [0.3, 0.4]}, expect: [0.3, 0.4]}

pushover_event_past_limit:
  title: {en: Past the limit, ja: 限界到達後}
  clause: 3.2.4(2)
  for: pushover_event
  formula: pushover_event.past_limit
  note:
    en: Failed sections keep their strength in the model, so a coefficient past the limit shows the order of damage and is no capacity.
    ja: 破壊した断面も耐力を保つモデルであるため、限界到達後の震度は損傷の順序を示すだけで、耐力ではない。
  examples:
    - {given: {pushover_event.past_limit: [false, true]}, expect: [false, true]}

pushover_limit:
  title: {en: What ends the frame's capacity, ja: 限界を決める損傷}
  clause: 3.2.4(2)
  for: pushover_case
  formula: pushover_case.limit
  examples:
    - {given: {pushover_case.limit: shear_failure}, expect: shear_failure}

pushover_limit_place:
  title: {en: Where the capacity ends, ja: 限界に達する箇所}
  clause: 3.2.4(2)
  for: pushover_case
  formula: pushover_case.limit_place
  examples:
    - {given: {pushover_case.limit_place: wall}, expect: wall}

pushover_capacity:
  title: {en: Elastic coefficient that takes the frame to its limit, ja: 限界に相当する弾性応答の水平震度}
  clause: 3.2.4(2)
  symbol: K_ha
  applies: pushover_runs
  formula: Smallest(pushover_case.elastic_capacity, pushover_case)
  examples:
    - {given: {pushover_runs: true, pushover_case.elastic_capacity: [1.2, 0.9]}, expect: 0.9}
    - {given: {pushover_runs: false}, status: not_applicable}
    # An open, empty basin. Each wall weighs 24.5 x 0.4 x 5 = 49 kN/m and fails in shear at 19.6 kN/m.
    - given:
        pushover_runs: true
        has_frame: true
        frame_roofed: false
        frame_on_piles: false
        frame_ground_moves: false
        structure.width: 10
        structure.height: 6
        structure.base_depth: 0
        level1_load_cases: []
        level2_load_cases: [empty]
        kh2: 0.8
        frame_thickness: [400, 1000]
        structure.sections.base.thickness: 1000
        frame_modulus: 25000
        base_spring_at_rest: 50000
        load_base_spring: 50000
        load_uplift: 0
        load_seismic_uplift: 0
        part_fck: 24
        part_fy: 345
        part_outer_cover: 100
        part_inner_cover: 100
        part_outer_area: 2000
        part_inner_area: 2000
        pushover_shear_capacity: [19.6, 19.6, 19.6, 19.6, 500, 500]
      expect: 0.4
      tolerance: 1.0e-4

pushover_kheq:
  title: {en: Equivalent seismic coefficient, ja: 等価水平震度}
  clause: 3.2.4(2)
  symbol: K_heq
  applies: pushover_runs and not frame_ground_moves
  cases:
    - {when: pushover_capacity >= kh2_unreduced, formula: 'Largest(pushover_case.response_kh, pushover_case)'}
    - not_applicable:
        en: The frame reaches its limit before it has absorbed the design motion, so no reduction is earned
        ja: 設計地震動のエネルギーを吸収する前に限界に達するため、震度の低減は見込めない
  examples:
    - {given: {pushover_runs: true, frame_ground_moves: false, pushover_capacity: 0.8, kh2_unreduced: 0.8, pushover_case.response_kh: [0.3, 0.34]}, expect: 0.34}
    - {given: {pushover_runs: true, frame_ground_moves: false, pushover_capacity: 0.79, kh2_unreduced: 0.8}, status: not_applicable}
    - {given: {pushover_runs: true, frame_ground_moves: true}, status: not_applicable}

pushover_cs:
  title: {en: Structural characteristic factor from the pushover, ja: プッシュオーバー解析による全体系の構造物特性係数}
  clause: 3.2.4(2)
  symbol: C_s
  applies: Applies(pushover_kheq)
  formula: pushover_kheq / kh2_unreduced
  examples:
    - {given: {pushover_kheq: 0.34, kh2_unreduced: 0.80}, expect: 0.425}  # printed

pushover_response_check:
  title: {en: No member fails under the design motion, ja: 静的非線形解析による耐力の照査}
  clause: 3.2.4(2), (3)
  applies: pushover_runs and Given(design.level2_analysis) and 'static_nonlinear' in design.level2_analysis
  check: pushover_capacity >= kh2_unreduced
  note:
    en: Strengthen the member that reaches its limit first; where that is in shear, add stirrups.
    ja: 最初に限界に達する部材を補強する。せん断破壊であれば、せん断補強を行う。
  examples:
    - {given: {pushover_runs: true, design.level2_analysis: [static_nonlinear], pushover_capacity: 0.8, kh2_unreduced: 0.8}, status: pass}
    - {given: {pushover_runs: true, design.level2_analysis: [static_nonlinear], pushover_capacity: 0.79, kh2_unreduced: 0.8}, status: fail}
    - {given: {pushover_runs: true, design.level2_analysis: [static_linear]}, status: not_applicable}

allowable_ductility:
  title: {en: Ductility behind the usual Cs, ja: Cs=0.45 の前提となる許容塑性率}
  clause: 3.2.4(2)
  symbol: mu_a
  detail: true
  value: 3
  examples:
    - {expect: 3}

equal_energy_factor: {clause: 3.2.4(2)}

cs_from_ductility:
  title: {en: Cs at that ductility by equal energy, ja: 許容塑性率からエネルギー一定則で求めた構造物特性係数}
  clause: 3.2.4(2)
  symbol: C_s
  applies: pushover_asked
  use: equal_energy_factor
  with: {ductility: allowable_ductility}
  round: 2
  examples:
    - {given: {pushover_asked: true}, expect: 0.45}  # printed
    - {given: {pushover_asked: true, allowable_ductility: 1}, expect: 1}
