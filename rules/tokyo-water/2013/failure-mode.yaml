terms:
  flexure_first: {en: flexure, ja: 曲げ破壊モード}
  shear_first: {en: shear, ja: せん断破壊モード}
  strengthen_now: {en: strengthen now, ja: 今回補強する}
  strengthen_later: {en: strengthen later, ja: 時期を改めて補強する}
  leave_as_it_is: {en: leave as it is, ja: 補強しない}

section_is_worst_end:
  title: {en: The most heavily bent end of its member, ja: 部材端部のうち曲げモーメントが最大の断面}
  clause: 3.4.3(2), table 3.16
  for: frame_section
  detail: true
  formula: >-
    frame_section.checks_shear and Abs(frame_section.moment) >= Largest(Abs(frame_section.moment), frame_section,
    frame_section.checks_shear and frame_section.member == Outer(frame_section.member) and frame_section.level == 2)
  applies: frame_section.level == 2
  reading:
    en: In each load case, a member of the frame is judged at the end and in the direction with the largest moment. An end that is hardly bent has no meaningful shear span.
    ja: 骨組の部材は、荷重ケースごとに曲げモーメントが最大となる端部と載荷方向で判定する。曲げの小さい端部ではせん断スパンが意味を持たないためである。
  examples:
    - given: {frame_section.level: 2, frame_section.checks_shear: [true, true, false, true], frame_section.member: [a, a, a, b], frame_section.moment: [50, -80, 120, 10]}
      expect: [false, true, false, true]

member_judged_at_hinges:
  title: {en: The failure mode is judged at plastic hinges, ja: 塑性ヒンジ発生箇所での判定への該当}
  clause: 3.4.3(2), table 3.16
  for: member
  detail: true
  formula: member_analysis != 'static_linear' and facility.work != 'diagnosis'
  reading:
    en: The table has no row for a nonlinear diagnosis, so that is judged at member ends, as a linear one is.
    ja: 表に非線形解析による耐震診断の欄がないため、線形解析と同じく部材端部で判定する。
  examples:
    - {given: {member_analysis: [static_linear, static_nonlinear], facility.work: new}, expect: [false, true]}
    - {given: {member_analysis: dynamic_nonlinear, facility.work: diagnosis}, expect: false}

member_yielded:
  title: {en: The section has yielded, ja: 降伏への到達}
  clause: 3.4.3(2)
  for: member
  detail: true
  cases:
    - {when: not member_yield_known, formula: member_bending_utilisation >= 1}
    - {when: member_by_curvature, formula: Abs(member_curvature) >= member_points.yield_curvature}
    - otherwise: Abs(member_moment) >= member_points.yield_moment
  examples:
    - {given: {member_yield_known: false, member_bending_utilisation: [0.999, 1]}, expect: [false, true]}
    - {given: {member_yield_known: true, member_by_curvature: true, member_curvature: [0.003, -0.004], member_points.yield_curvature: 0.004}, expect: [false, true]}
    - {given: {member_yield_known: true, member_by_curvature: false, member_moment: [199, -200], member_points.yield_moment: 200}, expect: [false, true]}

member_mode_judged:
  title: {en: The failure mode is judged here, ja: 破壊モードの判定位置への該当}
  clause: 3.4.3(2), table 3.16
  for: member
  detail: true
  cases:
    - {when: member_level == 1, value: false}
    - {when: not member_is_listed, formula: 'member_shear_verified and At(section_is_worst_end, frame_section, member.index - listed_count)'}
    - {when: member_judged_at_hinges, formula: member_checks_bending and member_yielded}
    - {when: 'At(Given(listed_member.at_end), listed_member, member.index)', formula: 'At(listed_member.at_end, listed_member, member.index)'}
    - formula: member_shear_verified
      assume:
        en: A listed section is taken to be at a member's end if it is verified in shear
        ja: せん断を照査する入力断面を部材端部とした
  examples:
    - {given: {frame_section.level: [2, 2, 1], frame_section.checks_shear: true, section_is_worst_end: [true, false, true], has_frame: true, frame_section.key: [a, b, c]}, expect: [true, false, false]}
    - {given: {listed_member.level: [level1, level2, level2], listed_member.at_end: [true, true, false]}, expect: [false, true, false]}
    - {given: {listed_member.checks: [bending, shear], listed_member.level: level2, member_judged_at_hinges: false}, expect: [false, true], assumed: true}
    - {given: {listed_member.at_end: [true, false], member_judged_at_hinges: true, member_yielded: [false, true]}, expect: [false, true]}

member_expected_points:
  title: {en: Yield and maximum points for the shear response, ja: せん断応答値に用いる初降伏点と最大耐荷力点}
  clause: 3.4.3(2), table 3.17
  for: member
  detail: true
  use: section_points
  with:
    b: member_width
    h: member_height
    depths: Each(member_bar_depth, member_bar)
    areas: Each(member_bar_area, member_bar)
    fck: member_fck
    gamma_c: response_concrete_factor
    fyd: member_fy * (linear_steel_correction if member_analysis == 'static_linear' else nonlinear_steel_correction)
    N: member_axial
  examples:
    - given: {member_width: 1000, member_height: 600, member_bar_depth: 500, member_bar_count: 1, member_bar_area: 1700, member_fck: 21, member_axial: 0,
        member_fy: [340, 340/1.2], member_analysis: [static_linear, dynamic_nonlinear]}
      expect: [{ultimate_moment: 279.382}, {ultimate_moment: 279.382}]
      tolerance: 1.0e-5

member_mode_ratio:
  title: {en: Shear at flexural capacity over shear capacity, ja: 曲げ耐力時のせん断力とせん断耐力の比}
  clause: 3.4.3(2)
  symbol: R_mode
  for: member
  detail: true
  formula: structure_factor * member_expected_points.ultimate_moment / (member_shear_span / 1000) / shear_capacity
  provenance: unverified
  source:
    en: The guideline prints no formula. This is the usual one of コンクリート標準示方書, not confirmed against the text
    ja: ガイドラインに式の記載はない。コンクリート標準示方書の通常の式で、原文とは未照合
  reading:
    en: The shear at flexural capacity is a shear response, so it takes the response factors of the table of safety factors.
    ja: 曲げ耐力に達するときのせん断力はせん断の応答値とみなし、安全係数の表の応答値の係数を用いる。
  examples:
    - {given: {member_expected_points.ultimate_moment: 300, member_shear_span: 2000, shear_capacity: 200, structure_factor: 1.2}, expect: 0.9}

member_failure_mode:
  title: {en: Failure mode, ja: 破壊モード}
  clause: 3.4.3(2), table 3.16
  force: required
  for: member
  applies: member_mode_judged
  formula: "'flexure_first' if member_mode_ratio <= 1 else 'shear_first'"
  examples:
    - {given: {member_mode_judged: [true, true, false], member_mode_ratio: [1, 1.001, 2]}, expect: [flexure_first, shear_first, null]}

member_failure_mode_check:
  title: {en: Flexure governs, ja: 曲げ破壊モードの確認}
  clause: 3.4.3(2), table 3.16
  for: member
  detail: true
  applies: member_mode_judged and facility.work != 'retrofit'
  check: member_mode_ratio <= 1 and member_axial_stated and member_forces_current
  note:
    en: A member must reach its flexural capacity before it breaks in shear. One that does not needs more shear capacity.
    ja: せん断破壊より先に曲げ耐力に達すること。満たさない部材はせん断耐力を高める。
  examples:
    - {given: {member_mode_judged: true, facility.work: new, member_mode_ratio: [1, 1.001], member_given_axial: 0, member_forces_current: true}, expect: [true, false]}
    - {given: {member_mode_judged: true, facility.work: new, member_mode_ratio: 0.9, listed_member.width: 1000, member_forces_current: true}, status: needs_input}
    - {given: {member_mode_judged: true, facility.work: diagnosis, member_mode_ratio: 1.2}, status: fail}
    - {given: {member_mode_judged: true, facility.work: retrofit, member_mode_ratio: 1.2}, status: not_applicable}

shear_mode_strengthening:
  title: {en: Strengthening of members that would fail in shear, ja: せん断破壊モードの部材に対する補強の判断}
  clause: 3.4.3(2), table 3.16
  applies: Any(member_mode_judged and member_failure_mode == 'shear_first', member) and facility.work == 'retrofit'
  question:
    en: Some members would fail in shear first. Weighing importance, structural behaviour, buildability and cost, are they to be strengthened, and when?
    ja: せん断破壊モードの部材があります。施設の重要度、構造特性、施工性、経済性を踏まえ、補強の有無と時期をどうしますか。
  options: [strengthen_now, strengthen_later, leave_as_it_is]
  about: ['Largest(member_mode_ratio, member, member_mode_judged)']
  examples:
    - {given: {member_mode_judged: true, member_mode_ratio: 1.2, facility.work: retrofit}, status: needs_judgement}
    - {given: {member_mode_judged: true, member_mode_ratio: 1.2, facility.work: retrofit}, answer: strengthen_later, expect: strengthen_later}
    - {given: {member_mode_judged: true, member_mode_ratio: 0.9, facility.work: retrofit}, status: not_applicable}
    - {given: {member_mode_judged: true, member_mode_ratio: 1.2, facility.work: new}, status: not_applicable}
