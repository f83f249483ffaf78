earthquake_stress_increase:
  title: {en: Increase of allowable stresses in an earthquake, ja: 地震時の許容応力度の割増し係数}
  clause: 3.4.2(2)
  detail: true
  value: 1.5
  examples:
    - {expect: 1.5}

member_is_deep:
  title: {en: The member acts as a deep beam, ja: ディープビームへの該当}
  clause: 3.2.4(7), 3.4.2(3)
  for: member
  detail: true
  cases:
    - {when: not member_is_listed, value: false}
    - {when: Given(member_shear_span), formula: member_shear_span / member_effective_depth < 2}
    - value: false
      assume: {en: A member without a shear span is taken as a bar member, ja: せん断スパンの入力がない部材は棒部材とした}
  reading:
    en: The guideline allows the deep beam formula below a span of twice the height, and by the equivalent shear span. A listed member takes it where the shear span is under twice the effective depth. The frame's sections keep the bar member formula, which the guideline regards as the safe side.
    ja: ディープビームは、スパンが部材高の2倍未満の単純ばりと、等価せん断スパンによる場合に認められる。入力部材では、せん断スパンが有効高さの2倍未満の場合に適用する。骨組の断面には、安全側とされる棒部材の式を用いる。
  examples:
    - {given: {listed_member.shear_span: [999.9, 1000], member_effective_depth: 500}, expect: [true, false], assumed: false}
    - {given: {listed_member.width: 1000}, expect: false, assumed: true}
    - {given: {member_is_listed: false}, expect: false}

member_by_stress:
  title: {en: The section is verified by working stresses, ja: 許容応力度による照査への該当}
  clause: 3.4.1, table 3.14
  for: member
  detail: true
  formula: member_level == 1
  examples:
    - {given: {member_level: [1, 2], member_analysis: static_linear}, expect: [true, false]}
    - {given: {member_level: 1, member_analysis: dynamic_nonlinear}, expect: true}

member_by_curvature:
  title: {en: Bending is verified by curvature, ja: 曲率による照査への該当}
  clause: 3.4.1, table 3.14
  for: member
  detail: true
  formula: not member_by_stress and Given(member_curvature) and member_analysis != 'static_linear'
  examples:
    - given: {member_by_stress: false, member_curvature: [0.01, 0.01, null], member_analysis: [static_nonlinear, static_linear, dynamic_nonlinear]}
      expect: [true, false, false]

member_yield_known:
  title: {en: The bars yield before the concrete crushes, ja: コンクリートの圧壊より先に鉄筋が降伏すること}
  clause: 3.4.2(3)
  for: member
  detail: true
  formula: Applies(member_points.yield_moment)
  examples:
    - {given: {member_points.yield_moment: [200, not_applicable]}, expect: [true, false]}

member_bending_utilisation:
  title: {en: Bending utilisation, ja: 曲げの照査値}
  clause: 3.4.3(1), 3.4.2(2)
  symbol: R_M
  for: member
  applies: member_checks_bending
  cases:
    - when: member_by_stress
      formula: >-
        Max(member_stresses.concrete / member_allowable_compression, member_stresses.steel / member_allowable_tension)
        / earthquake_stress_increase
    - when: member_by_curvature and Given(member_moment) and member_moment * member_curvature < 0
      out_of_range: {en: the moment and the curvature differ in sign, ja: 曲げモーメントと曲率の符号が異なります}
    - when: member_level == 1 and not member_yield_known
      out_of_range: {en: the concrete crushes before the bars yield, ja: 鉄筋の降伏より先にコンクリートが圧壊します}
    - {when: member_level == 1, formula: structure_factor * Abs(member_curvature) / member_points.yield_curvature}
    - {when: member_by_curvature, formula: structure_factor * Abs(member_curvature) / member_points.ultimate_curvature}
    - when: Abs(member_moment) < member_points.least_moment
      out_of_range:
        en: the bars are too uneven to carry this axial force with so small a moment
        ja: 配筋が偏っているため、この軸力と曲げモーメントの組合せに抵抗できません
    - otherwise: structure_factor * Abs(member_moment) / flexural_capacity
  examples:
    - given: {member_checks_bending: true, member_by_stress: true, member_stresses.concrete: [6.75, 2], member_stresses.steel: [100, 220.5], member_fck: 24, member_fy: 345}
      expect: [0.5, 0.75]
    - given: {listed_member.moment: [150, -150], member_points.least_moment: -50, flexural_capacity: 200, structure_factor: 1.1}
      expect: [0.825, 0.825]
    - given: {listed_member.curvature: [0.02, -0.02], listed_member.moment: [0, -1], member_analysis: dynamic_nonlinear, member_points.ultimate_curvature: 0.08, structure_factor: 1.2}
      expect: [0.3, 0.3]
    - given: {listed_member.curvature: 0.002, member_level: 1, member_by_stress: false, member_analysis: dynamic_nonlinear, member_yield_known: true, member_points.yield_curvature: 0.004}
      expect: 0.5
    - {given: {listed_member.level: level1, member_by_stress: false, member_yield_known: false}, status: out_of_range}
    - {given: {listed_member.curvature: 0.0002, listed_member.moment: -1, member_analysis: dynamic_nonlinear}, status: out_of_range}
    - {given: {listed_member.moment: 10, member_points.least_moment: 40}, status: out_of_range}
    - {given: {listed_member.checks: shear}, status: not_applicable}

member_shear_utilisation:
  title: {en: Shear utilisation, ja: せん断の照査値}
  clause: 3.4.3(1), 3.4.2(2)
  symbol: R_V
  for: member
  applies: member_shear_verified
  cases:
    - {when: member_by_stress, formula: Abs(member_shear) / (earthquake_stress_increase * member_allowable_shear)}
    - when: shear_capacity <= 0
      out_of_range: {en: axial tension leaves the section no shear capacity, ja: 軸引張力のためせん断耐力が0になります}
    - otherwise: structure_factor * Abs(member_shear) / shear_capacity
  examples:
    - {given: {listed_member.shear: -150, member_by_stress: [true], member_allowable_shear: 200}, expect: 0.5}
    - {given: {listed_member.shear: -0.15, shear_capacity: 0.2, structure_factor: 1.1}, expect: 0.825}
    - {given: {listed_member.shear: 10, shear_capacity: 0}, status: out_of_range}
    - {given: {listed_member.checks: bending}, status: not_applicable}

member_curvature_supplied:
  title: {en: A dynamic analysis gives its curvature, ja: 動的解析の発生曲率の入力}
  clause: 3.4.1, table 3.14
  for: member
  detail: true
  formula: member_by_stress or member_analysis != 'dynamic_nonlinear' or Abs(member_curvature) >= 0
  examples:
    - {given: {listed_member.analysis: [static_nonlinear, dynamic_nonlinear], listed_member.curvature: [null, 0]}, expect: [true, true]}
    - {given: {listed_member.analysis: dynamic_nonlinear}, status: needs_input}

member_bending_check:
  title: {en: Bending, ja: 曲げの照査}
  clause: 3.4.3(1), 3.4.2(2)
  for: member
  applies: member_checks_bending
  check: >-
    member_bending_utilisation <= 1 and member_axial_carried and member_axial_stated
    and member_forces_current and member_curvature_supplied
  note:
    en: The utilisation must be 1.0 or less, and the axial force within the section's capacity.
    ja: 照査値が1.0以下で、軸力が断面の軸方向耐力以内であること。
  examples:
    - given: {listed_member.width: [1000, 1000], member_bending_utilisation: [1, 1.001], member_given_axial: 0, member_axial_carried: true, member_forces_current: true}
      expect: [true, false]
    - {given: {listed_member.width: 1000, member_bending_utilisation: 0.5, member_given_axial: 0, member_axial_carried: true, member_forces_current: out_of_range}, status: out_of_range}
    - {given: {listed_member.width: 1000, member_bending_utilisation: 1.2, member_forces_current: out_of_range}, status: fail}
    - {given: {listed_member.width: 1000, member_bending_utilisation: out_of_range, member_axial_carried: false}, status: fail}
    - {given: {listed_member.width: 1000, member_bending_utilisation: 0.5, member_axial_carried: true, member_forces_current: true}, status: needs_input}

member_shear_check:
  title: {en: Shear, ja: せん断の照査}
  clause: 3.4.3(1), 3.4.2(2)
  for: member
  applies: member_shear_verified
  check: member_shear_utilisation <= 1 and member_axial_carried and member_axial_stated and member_forces_current
  note:
    en: The utilisation must be 1.0 or less, and the axial force within the section's capacity.
    ja: 照査値が1.0以下で、軸力が断面の軸方向耐力以内であること。
  examples:
    - given: {member_shear_verified: true, member_shear_utilisation: [1, 1.001], member_given_axial: 0, member_axial_carried: true, member_forces_current: true}
      expect: [true, false]
    - {given: {member_shear_verified: true, member_shear_utilisation: 0.5, member_given_axial: 0, member_axial_carried: true, member_forces_current: needs_input}, status: needs_input}
    - {given: {listed_member.width: 1000, member_shear_utilisation: 0.5, member_axial_carried: true, member_forces_current: true}, status: needs_input}

skeleton_moments:
  title: {en: 'Moments at cracking, yield and maximum', ja: 骨格曲線の曲げモーメント（ひび割れ・降伏・最大）}
  clause: 3.3.7(4)
  unit: kN*m
  for: member
  applies: member_is_listed and member_analysis != 'static_linear'
  formula: '[member_cracking_moment, member_points.yield_moment, member_points.ultimate_moment]'
  reading:
    en: The skeleton is shown with design strengths, as the limit values are.
    ja: 骨格曲線は、限界値と同じ設計強度で求めた値を示す。
  examples:
    - given: {listed_member.analysis: static_nonlinear, member_cracking_moment: 90, member_points.yield_moment: 230, member_points.ultimate_moment: 250}
      expect: [[90, 230, 250]]

skeleton_curvatures:
  title: {en: 'Curvatures at cracking, yield and maximum', ja: 骨格曲線の曲率（ひび割れ・降伏・最大）}
  clause: 3.3.7(4)
  unit: 1/m
  for: member
  applies: member_is_listed and member_analysis != 'static_linear'
  formula: '[member_cracking_curvature, member_points.yield_curvature, member_points.ultimate_curvature]'
  examples:
    - given: {listed_member.analysis: static_nonlinear, member_cracking_curvature: 0.0002, member_points.yield_curvature: 0.004, member_points.ultimate_curvature: 0.08}
      expect: [[0.0002, 0.004, 0.08]]
