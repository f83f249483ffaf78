member_by_stress:
  clause: 3.4.1, table 3.13
  formula: member_level == 1 and member_analysis != 'dynamic_nonlinear'
  why:
    en: As in the national guideline, a dynamic analysis at Level 1 is verified against the yield curvature and the shear capacity.
    ja: 指針に合わせ、レベル1地震動の動的解析は降伏曲率とせん断耐力で照査することとした。
  examples:
    - {given: {member_level: [1, 1, 2], member_analysis: [static_linear, dynamic_nonlinear, static_linear]}, expect: [true, false, false]}

member_judged_at_hinges:
  clause: 3.4.3(2), table 3.15
  formula: member_analysis != 'static_linear'
  reading: null
  why:
    en: The table gains a row for a diagnosis by nonlinear analysis.
    ja: 耐震診断時に非線形解析の欄を追加した。
  examples:
    - {given: {member_analysis: [static_linear, dynamic_nonlinear], facility.work: diagnosis}, expect: [false, true]}

member_damage_level:
  title: {en: Damage level, ja: 損傷レベル}
  clause: 3.4.1, figure 3.55
  for: member
  applies: member_level == 2 and member_checks_bending
  cases:
    - {when: member_bending_utilisation > 1, value: 4}
    - {when: member_yielded, value: 3}
    - {when: member_by_curvature, formula: 2 if Abs(member_curvature) > member_cracking_curvature else 1}
    - otherwise: 2 if Abs(member_moment) > member_cracking_moment else 1
  note:
    en: Level 1 is uncracked, 2 cracked, 3 yielded, and 4 past the maximum.
    ja: 損傷レベル1はひび割れ前、2は初降伏前、3は最大耐力点まで、4はそれ以降である。
  reading:
    en: The skeleton is not followed past its maximum, so 4 stands for level 4 or worse. A linear analysis is graded by its moment.
    ja: 最大耐力点以降の骨格曲線は求めないため、4は損傷レベル4以上を表す。線形解析では曲げモーメントで区分する。
  why:
    en: The four damage levels of the national guideline are now described.
    ja: 指針に合わせ、4段階の損傷レベルを示した。
  examples:
    - given: {listed_member.moment: [90, -91, 200, 260], member_bending_utilisation: [0.4, 0.4, 1, 1.001], member_yielded: [false, false, true, true], member_cracking_moment: 90}
      expect: [1, 2, 3, 4]
    - given: {listed_member.curvature: [0.0002, -0.0003], member_by_curvature: true, member_bending_utilisation: 0.1, member_yielded: false, member_cracking_curvature: 0.0002}
      expect: [1, 2]
    - {given: {listed_member.level: level1}, status: not_applicable}

shear_mode_advice:
  title: {en: Members that would fail in shear are strengthened, ja: せん断破壊モードの部材の補強}
  clause: 3.4.3(2), table 3.15
  force: advice
  applies: Given(shear_mode_strengthening)
  check: shear_mode_strengthening != 'leave_as_it_is'
  note:
    en: Strengthening for a flexural mode is desirable. Plant that must be moved, an outage or cost may weigh against it, and walled structures are highly redundant.
    ja: 曲げ破壊モードとなるよう補強するのが望ましい。設備の移転、運用停止、費用のほか、壁式構造は不静定次数が高いことも判断の材料となる。
  why:
    en: A note now says how to decide on strengthening for the failure mode.
    ja: 破壊モードに対する補強の判断方法を追記した。
  examples:
    - {given: {shear_mode_strengthening: strengthen_later}, status: pass}
    - {given: {shear_mode_strengthening: leave_as_it_is}, status: deviation}
    - {status: not_applicable}
